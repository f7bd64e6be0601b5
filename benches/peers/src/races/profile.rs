//! Where a product's time goes, from `perf` samples by symbol.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use crate::harness::{Job, Probe, Run, show_count};
use crate::races::convolve::{Convolution, FRIENDLY};
use crate::races::limbs::Product;

pub const JOBS: &[Job] = &[Job { name: "profile", run: profile }];
pub const PROBES: &[Probe] = &[LIMBS, FRIENDLY_TERMS, UNFRIENDLY_TERMS];

const LIMBS: Probe = Probe { name: "repeat-limbs", measure: repeat_limbs };
const FRIENDLY_TERMS: Probe =
    Probe { name: "repeat-friendly", measure: |len| repeat_terms(len, FRIENDLY) };
const UNFRIENDLY_TERMS: Probe =
    Probe { name: "repeat-unfriendly", measure: |len| repeat_terms(len, 1_000_000_007) };

/// Each stage with the modules that hold its kernels. A symbol counts for the first stage that it
/// mentions a module of: the leaves' symbols mention the transform too.
const STAGES: [(&str, &[&str]); 4] = [
    ("Leaves", &["leaves", "scheduled_leaves"]),
    ("Splitting", &["split", "operand"]),
    ("CRT", &["garner"]),
    ("Butterflies", &["pass", "tree", "truncated"]),
];

/// Long enough to drown out making the operands.
const DURATION: Duration = Duration::from_millis(1500);

fn repeat(mut call: impl FnMut()) -> Vec<f64> {
    let start = Instant::now();
    while start.elapsed() < DURATION {
        call();
    }
    Vec::new()
}

fn repeat_limbs(len: usize) -> Vec<f64> {
    let mut product = Product::new(len, len);
    repeat(|| product.compute())
}

fn repeat_terms(len: usize, modulus: u32) -> Vec<f64> {
    let mut convolution = Convolution::new(len, modulus);
    repeat(|| convolution.compute())
}

/// The mangled symbol of each sample, a line each.
fn sample(probe: Probe, size: usize) -> String {
    let workload = probe.command(size);
    let mut record = Command::new("perf")
        .args(["record", "--quiet", "--event=cpu-clock", "--freq=3000", "--output=-", "--"])
        .arg(workload.get_program())
        .args(workload.get_args())
        .stdout(Stdio::piped())
        .spawn()
        .expect("perf is installed");
    let script = Command::new("perf")
        .args(["script", "--input=-", "--fields=ip,sym", "--no-demangle"])
        .stdin(record.stdout.take().unwrap())
        .output()
        .unwrap();
    let succeeded = record.wait().unwrap().success() && script.status.success();
    assert!(succeeded, "perf failed; see kernel.perf_event_paranoid");
    String::from_utf8(script.stdout).unwrap()
}

/// The index of a sample's stage, or one past the stages.
fn stage(sample: &str) -> usize {
    // Mangling puts a name's length before it, or within a type's path two dots on each side.
    let mentions = |module: &&str| {
        sample.contains(&format!("{}{module}", module.len()))
            || sample.contains(&format!("..{module}.."))
    };
    STAGES.iter().position(|(_, modules)| modules.iter().any(mentions)).unwrap_or(STAGES.len())
}

fn profile(run: &mut Run) {
    run.heading("Where the time goes");
    run.text(
        "Shares of `perf` clock samples over 1.5 s of repeated calls, by the module that each \
         kernel comes from. The rest is planning, copying, page faults and making the operands.",
    );
    run.table(&[&["Job", "Size"], &STAGES.map(|stage| stage.0)[..], &["The rest"]].concat());
    for (job, probe, sizes) in [
        ("`limbs::mul`", LIMBS, &[3_000, 100_000, 1_500_000][..]),
        ("mod 998244353", FRIENDLY_TERMS, &[3_000, 1 << 19]),
        ("mod 10^9+7", UNFRIENDLY_TERMS, &[1 << 19]),
    ] {
        for size in run.sizes(sizes) {
            let mut counts = [0; STAGES.len() + 1];
            sample(probe, size).lines().for_each(|sample| counts[stage(sample)] += 1);
            let total: u32 = counts.iter().sum();
            assert!(2 * counts[STAGES.len()] < total, "most samples fit no stage: update STAGES");
            let shares =
                counts.map(|count| format!("{:.0}%", 100.0 * f64::from(count) / f64::from(total)));
            run.row(&[&[job.into(), show_count(size)], &shares[..]].concat());
        }
    }
}
