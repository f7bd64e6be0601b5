//! What only a fresh process can show: a first call's time, and peak memory.

use std::time::Instant;

use exact_ntt::Context;

use crate::harness::{Duel, Job, Probe, Race, Run, Target, show_count, show_time, verdict};
use crate::peers::flint::{Fmpz, fmpz_mul};
use crate::races::convolve::{CONTEST_LEN, Convolution, FRIENDLY};
use crate::races::limbs::Product;

pub const JOBS: &[Job] = &[Job { name: "cold", run: cold }, Job { name: "huge", run: huge }];

pub const PROBES: &[Probe] = &[CONVOLUTION, PRODUCT, FLINT_PRODUCT];

const CONVOLUTION: Probe = Probe { name: "convolution", measure: cold_and_warm };
const PRODUCT: Probe = Probe { name: "product", measure: our_footprint };
const FLINT_PRODUCT: Probe = Probe { name: "flint-product", measure: flint_footprint };

/// ⌈10^9 · log₂10 / 64⌉.
const BILLION_DIGITS: usize = 51_905_127;
/// At this many limbs, scratch may be at most so many times the product.
const SCRATCH_TARGET: (usize, f64) = (10_000_000, 2.6);

fn seconds(call: impl FnOnce()) -> f64 {
    let start = Instant::now();
    call();
    start.elapsed().as_secs_f64()
}

fn cold_and_warm(len: usize) -> Vec<f64> {
    let mut convolution = Convolution::new(len, FRIENDLY);
    let mut times: Vec<f64> = (0..6).map(|_| seconds(|| convolution.compute())).collect();
    convolution.beside_flint(|_, flint| flint());
    times[1..].sort_by(f64::total_cmp);
    vec![times[0], times[3]]
}

fn cold(run: &mut Run) {
    let title = "A process's first 2^19 × 2^19 terms mod 998244353";
    let race = Race { title, peer: "a warm call", unit: "Terms", target: Target::cost(1.35) };
    run.race(race, &[CONTEST_LEN], |_, len| {
        let processes = (0..9).map(|_| CONVOLUTION.in_fresh_process::<2>(len).into());
        let (cold, warm): (Vec<f64>, Vec<f64>) = processes.unzip();
        Duel::from_rounds(&cold, &warm)
    });
    run.text(
        "Medians of nine processes. The warm time is the median of each one's next five calls.",
    );
}

/// A field of /proc/self/status, in bytes.
fn memory(field: &str) -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let value = status.lines().find_map(|line| line.strip_prefix(field)).unwrap();
    1024.0 * value.trim_matches(|c: char| !c.is_ascii_digit()).parse::<f64>().unwrap()
}

/// The time of a first and of a second call, the peak resident memory, and the calls' part in it.
fn footprint(mut call: impl FnMut()) -> Vec<f64> {
    let before = memory("VmRSS");
    let (first, second) = (seconds(&mut call), seconds(&mut call));
    vec![first, second, memory("VmHWM"), memory("VmHWM") - before]
}

fn our_footprint(len: usize) -> Vec<f64> {
    let mut product = Product::new(len, len);
    let footprint = footprint(|| product.compute());
    product.check_residues();
    footprint
}

fn flint_footprint(len: usize) -> Vec<f64> {
    // Each vector is freed once FLINT has its copy. The result's pages are then mapped, as ours are.
    let Product { a, b, result } = Product::new(len, len);
    let [a, b, mut result] = [a, b, result].map(|limbs| Fmpz::from_limbs(&limbs));
    footprint(|| fmpz_mul(&mut result, &a, &b))
}

fn huge(run: &mut Run) {
    run.heading("Huge products: time and memory");
    run.text(
        "Each row is a process that multiplies two numbers twice. Ours are checked modulo two \
         64-bit primes; 51,905,127 limbs hold 10^9 digits. Scratch is the rise in peak resident \
         memory, tables included, over the size of the product. Growth is the second call's time \
         per limb over that of the first row.",
    );
    let columns =
        ["By", "Limbs", "First call", "Second", "Per limb", "Growth", "Peak memory", "Scratch"];
    run.table(&columns);
    let (target_len, target) = SCRATCH_TARGET;
    let sizes = run.sizes(&[100_000, 1_000_000, target_len, BILLION_DIGITS]);
    let mut scratch_at_target = None;
    for (name, probe) in [("exact-ntt", PRODUCT), ("FLINT", FLINT_PRODUCT)] {
        let mut smallest = None;
        for &len in sizes.iter().filter(|&&len| probe.name == PRODUCT.name || len <= target_len) {
            let [first, second, peak, rise] = probe.in_fresh_process(len);
            let (per_limb, scratch) = (second / len as f64, rise / (16 * len) as f64);
            run.row(&[
                name.into(),
                show_count(len),
                show_time(first),
                show_time(second),
                show_time(per_limb),
                format!("{:.2}", per_limb / *smallest.get_or_insert(per_limb)),
                format!("{} MB", show_count((peak / 1e6) as usize)),
                format!("{scratch:.1}"),
            ]);
            if len == target_len {
                scratch_at_target.get_or_insert(scratch);
            }
        }
    }
    if let Some(scratch) = scratch_at_target {
        let foretold = Context::new().unwrap().mul_scratch_bytes(target_len, target_len).unwrap();
        let foretold = foretold as f64 / (16 * target_len) as f64;
        run.text(&format!(
            "At 10,000,000 limbs, `Context::mul_scratch_bytes` foretells {foretold:.1}."
        ));
        let (shown, verdict) =
            (format!("{scratch:.2} (≤ {target:.2})"), verdict(scratch <= target));
        run.summarize([
            "Scratch at 10,000,000 limbs",
            "the product",
            "size",
            &shown,
            &shown,
            verdict,
        ]);
    }
}
