//! Transforms of one column and of a matrix, against the fastest of Plonky3's at each size.

use exact_ntt::modular::primitive_root;
use exact_ntt::{Ntt, NttWord, Order};
use native_peers::Entrant;
use native_peers::plonky3::{self, Workload};

use super::{GOLDILOCKS, residues};
use crate::harness::{Duel, Race, Run, Target, Timer};

const BABY_BEAR: u32 = 2_013_265_921;
const KOALA_BEAR: u32 = 2_130_706_433;

/// The most values in a matrix, which keeps each side's copies within a few hundred megabytes.
const MAX_VALUES: usize = 1 << 22;

type Entrants = fn(&[u64], Workload) -> Vec<Box<dyn Entrant>>;

pub fn one_column(run: &mut Run) {
    for (order, name) in
        [(plonky3::Order::Natural, "natural"), (plonky3::Order::BitReversed, "bit-reversed")]
    {
        let workload = Workload { width: 1, order, added_bits: 0 };
        for field in ["Goldilocks", "BabyBear"] {
            let title = &format!("`Ntt` of one column, {field}, {name} order");
            let race =
                Race { title, peer: "Plonky3", unit: "Points", target: Target::speedup(1.0) };
            run.race(race, &[1 << 16, 1 << 20], |timer, len| duel_in(field, timer, len, workload));
        }
    }
    run.text("At each size, Plonky3 runs the fastest of its transforms.");
}

pub fn transforms(run: &mut Run) {
    matrices(run, "`Ntt::forward_columns`", 0);
    run.text(
        "Rows end in bit-reversed order. At each size, Plonky3 runs the fastest of its transforms.",
    );
}

pub fn extensions(run: &mut Run) {
    matrices(run, "`Ntt::extend_columns`", 1);
    run.text("Both sides keep their input, and return twice the rows, on a coset, in bit-reversed order.");
}

fn matrices(run: &mut Run, job: &str, added_bits: usize) {
    let target = Target::Speedup { mean: 1.25, worst: 0.9 };
    let all = Race { title: &format!("{job}, all fields"), peer: "Plonky3", unit: "Rows", target };
    let shapes = [
        ("BabyBear", 4),
        ("KoalaBear", 45),
        ("BabyBear", 256),
        ("Goldilocks", 4),
        ("Goldilocks", 135),
    ];
    let mut duels = Vec::new();
    for (field, width) in shapes {
        let race = Race {
            title: &format!("{job}, {field}, {width} columns"),
            target: Target::None,
            ..all
        };
        let workload = Workload { width, order: plonky3::Order::BitReversed, added_bits };
        let sizes = [1 << 12, 1 << (MAX_VALUES / width).ilog2()];
        duels.extend(run.race(race, &sizes, |timer, len| duel_in(field, timer, len, workload)));
    }
    run.heading(all.title);
    run.judge(all, &duels);
}

fn duel_in(field: &str, timer: Timer, len: usize, workload: Workload) -> Duel {
    match field {
        "BabyBear" => duel(timer, len, workload, BABY_BEAR, plonky3::baby_bear),
        "KoalaBear" => duel(timer, len, workload, KOALA_BEAR, plonky3::koala_bear),
        _ => duel(timer, len, workload, GOLDILOCKS, plonky3::goldilocks),
    }
}

fn duel<W: NttWord + TryFrom<u64>>(
    timer: Timer,
    len: usize,
    workload: Workload,
    prime: W,
    entrants: Entrants,
) -> Duel {
    let Workload { width, added_bits, .. } = workload;
    let order = match workload.order {
        plonky3::Order::Natural => Order::Natural,
        plonky3::Order::BitReversed => Order::BitReversed,
    };
    let [plan, target] = [len, len << added_bits].map(|len| Ntt::new(len, prime).unwrap());
    let shift =
        primitive_root(prime.into()).unwrap().try_into().ok().expect("it is below the prime");
    let (mut rows, mut extension) = (residues::<W>(len * width, prime.into()), Vec::new());
    let widened = |values: &[W]| values.iter().map(|&value| value.into()).collect::<Vec<u64>>();
    let mut entrants = entrants(&widened(&rows), workload);
    let ours = |rows: &mut [W], extension: &mut Vec<W>| match (added_bits, width, order) {
        (0, 1, Order::Natural) => plan.forward(rows).unwrap(),
        (0, 1, Order::BitReversed) => plan.forward_bit_reversed(rows).unwrap(),
        (0, ..) => plan.forward_columns(rows, width, order).unwrap(),
        _ => {
            *extension = Vec::new();
            *extension = plan.extend_columns(rows, width, &target, shift, order).unwrap();
        }
    };

    ours(&mut rows, &mut extension);
    let expected = widened(if added_bits == 0 { &rows } else { &extension });
    for entrant in &mut entrants {
        entrant.run();
        assert!(entrant.result() == expected, "Plonky3 disagrees at {len} rows of {width}");
    }
    let mut runs: Vec<_> = entrants.iter_mut().map(|entrant| || entrant.run()).collect();
    let mut ours = || ours(&mut rows, &mut extension);
    let mut sides: Vec<&mut dyn FnMut()> = vec![&mut ours];
    sides.extend(runs.iter_mut().map(|run| run as &mut dyn FnMut()));
    let rounds = timer.rounds(&mut sides);
    let duels = rounds[1..].iter().map(|theirs| Duel::from_rounds(&rounds[0], theirs));
    duels.min_by(|a, b| a.speedup.total_cmp(&b.speedup)).expect("Plonky3 has a transform")
}
