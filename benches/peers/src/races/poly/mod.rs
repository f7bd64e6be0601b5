//! Polynomials modulo a word, over the integers, and modulo wide primes.

mod cases;
mod families;
mod forms;
mod long;
mod operands;
mod operation;
mod products;

use crate::harness::{Job, Race, Run, Target};
use crate::races::convolve::FRIENDLY;
use cases::Case;
use families::{ModuloWide, ModuloWord, OverIntegers};
use long::{LEVEL, TRIPLE, race};
use operation::{Family, Operation};

pub const JOBS: &[Job] = &[
    Job { name: "poly-inverse", run: |run| race(run, Operation::Inverse, TRIPLE, 9) },
    Job { name: "poly-exp", run: |run| race(run, Operation::Exp, TRIPLE, 9) },
    Job { name: "poly-evaluate", run: |run| race(run, Operation::EvaluateMany, TRIPLE, 5) },
    Job { name: "poly-interpolate", run: |run| race(run, Operation::Interpolate, TRIPLE, 5) },
    Job { name: "poly-divide", run: |run| race(run, Operation::DivRem, LEVEL, 7) },
    Job { name: "poly-gcd", run: |run| race(run, Operation::Gcd, LEVEL, 3) },
    Job { name: "poly-word-linear", run: |run| words(run, cases::linear()) },
    Job { name: "poly-word-division", run: |run| words(run, cases::division()) },
    Job { name: "poly-word-series", run: |run| words(run, cases::series()) },
    Job { name: "poly-word-powers", run: |run| words(run, cases::powers()) },
    Job { name: "poly-word-points", run: |run| words(run, cases::points()) },
    Job { name: "poly-word-gcd", run: |run| words(run, cases::gcds()) },
    Job {
        name: "poly-word-short",
        run: |run| cases::race_short_operands(run, &ModuloWord(FRIENDLY as u64)),
    },
    Job { name: "poly-word-values", run: forms::point_values },
    Job { name: "poly-word-collapsible", run: forms::collapsible_sets },
    Job { name: "poly-word-factors", run: forms::many_factors },
    Job { name: "poly-word-quotient", run: forms::quotients },
    Job { name: "poly-integer-product", run: products::over_integers },
    Job { name: "poly-integer-linear", run: |run| integers(run, cases::linear()) },
    Job { name: "poly-integer-division", run: |run| integers(run, cases::division()) },
    Job { name: "poly-integer-series", run: |run| integers(run, cases::series()) },
    Job { name: "poly-integer-powers", run: |run| integers(run, cases::powers()) },
    Job { name: "poly-integer-points", run: |run| integers(run, cases::points()) },
    Job { name: "poly-integer-gcd", run: |run| integers(run, cases::gcds()) },
    Job { name: "poly-wide-product", run: products::modulo_wide },
    Job { name: "poly-wide-linear", run: |run| wide(run, cases::linear()) },
    Job { name: "poly-wide-division", run: |run| wide(run, cases::division()) },
    Job { name: "poly-wide-series", run: |run| wide(run, cases::series()) },
    Job { name: "poly-wide-powers", run: |run| wide(run, cases::powers()) },
    Job { name: "poly-wide-points", run: |run| wide(run, cases::points()) },
    Job { name: "poly-wide-gcd", run: |run| wide(run, cases::gcds()) },
];

/// For every operation on big coefficients but the product.
const BIG: Target = Target::Speedup { mean: 1.2, worst: 0.33 };

fn words(run: &mut Run, cases: Vec<Case<ModuloWord>>) {
    race_rings(run, [FRIENDLY as u64, (1 << 61) - 1].map(ModuloWord), &cases, Target::None);
}

fn integers(run: &mut Run, cases: Vec<Case<OverIntegers>>) {
    race_rings(run, [13, 170].map(OverIntegers), &cases, BIG);
}

fn wide(run: &mut Run, cases: Vec<Case<ModuloWide>>) {
    race_rings(run, [ModuloWide::new(255, 19), ModuloWide::new(607, 1)], &cases, BIG);
}

fn race_rings<F: Family>(run: &mut Run, families: [F; 2], cases: &[Case<F>], target: Target) {
    let duels = families.map(|family| cases::race(run, &family, cases)).concat();
    run.judge(Race { title: "All of these", peer: "FLINT", unit: "Terms", target }, &duels);
}
