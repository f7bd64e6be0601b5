//! The operands and sizes at which each operation is raced, by subject.

use super::operands::Draw;
use super::operation::Operation::{self, *};
use super::operation::{Element, Family};
use crate::harness::{Duel, Race, Run, Target};

/// An operation, the shape of its operands in words, how to draw them at a size, and the sizes:
/// modulo a word, over the integers, and modulo a wide prime.
pub type Case<F> = (
    Operation,
    &'static str,
    fn(Draw<'_, F>, usize) -> [Vec<Element<F>>; 2],
    [&'static [usize]; 3],
);

/// Races each case that has sizes for this ring.
pub fn race<F: Family>(run: &mut Run, family: &F, cases: &[Case<F>]) -> Vec<Duel> {
    let mut duels = Vec::new();
    for &(operation, shape, draw, sizes) in
        cases.iter().filter(|case| !case.3[F::COLUMN].is_empty())
    {
        let title = format!("`{}`, {shape}, {}", operation.name(), family.name());
        let unit = if matches!(operation, Pow) { "Exponent" } else { "Terms" };
        let race = Race { title: &title, peer: "FLINT", unit, target: Target::None };
        duels.extend(run.race(race, sizes[F::COLUMN], |timer, n| {
            operation.duel(family, timer, n, draw(Draw(family), n))
        }));
    }
    duels
}

/// Races a fixed, long result over the length of a short operand, where methods take turns.
pub fn race_short_operands<F: Family>(run: &mut Run, family: &F) {
    const TERMS: usize = 23_000;
    for operation in [Inverse, Exp, Sqrt, PowSeries(1_000_003), EvaluateMany] {
        let title = format!("`{}`, 23,000 terms, {}", operation.name(), family.name());
        let race =
            Race { title: &title, peer: "FLINT", unit: "Short operand", target: Target::None };
        run.race(race, &[2, 13, 64, 610], |timer, len| {
            let draw = Draw(family);
            let operands = match operation {
                EvaluateMany => [draw.dense(TERMS), draw.dense(len)],
                Exp => [draw.series(0, len), vec![]],
                _ => [draw.series(1, len), vec![]],
            };
            operation.duel(family, timer, TERMS, operands)
        });
    }
}

const NONE: &[usize] = &[];

/// Operations in linear time.
#[rustfmt::skip]
pub fn linear<F: Family>() -> Vec<Case<F>> {
    const SIZES: &[usize] = &[130, 61_000];
    vec![
        (Add, "equal lengths", |d, n| [d.dense(n), d.dense(n)], [SIZES; 3]),
        (Sub, "equal lengths", |d, n| [d.dense(n), d.dense(n)], [&[2_900]; 3]),
        (Neg, "one operand", |d, n| [d.dense(n), vec![]], [&[2_900]; 3]),
        (Scale, "by a constant", |d, n| [d.dense(n), d.dense(1)], [SIZES; 3]),
        (Derivative, "dense", |d, n| [d.dense(n), vec![]], [SIZES; 3]),
        (Integral, "dense", |d, n| [d.dense(n), vec![]], [SIZES, NONE, &[2_900]]),
        (Evaluate, "at 1", |d, n| [d.dense(n), d.points(1)], [NONE, SIZES, NONE]),
        (Evaluate, "at any point", |d, n| [d.dense(n), d.dense(1)], [SIZES, &[130, 4_700], SIZES]),
    ]
}

#[rustfmt::skip]
pub fn division<F: Family>() -> Vec<Case<F>> {
    vec![
        (DivRem, "2n by n", |d, n| d.division(n, d.dense(n)), [&[27, 430], &[27, 430, 9_100], &[27, 430, 9_100]]),
        (DivRem, "by 64 terms", |d, n| d.division(n, d.dense(64)), [&[900, 30_000], &[30_000], &[10_000]]),
        (DivRem, "by 3 terms", |d, n| d.division(n, d.dense(3)), [&[9_100]; 3]),
        (DivRem, "a quotient of 5 terms", |d, n| d.division(5, d.dense(n)), [&[4_700]; 3]),
        (DivRem, "sparse", |d, n| d.division(n, d.scattered(1, n)), [&[9_100]; 3]),
        (DivSeries, "dense", |d, n| [d.dense(n), d.series(1, n)], [&[45, 1_700, 70_000], &[45, 310], &[45, 5_300]]),
        (DivSeries, "by 1 − x^63", |d, n| [d.dense(n), d.sparse(&[(0, 1), (63, -1)])], [&[200_000], &[23_000], &[23_000]]),
    ]
}

#[rustfmt::skip]
pub fn series<F: Family>() -> Vec<Case<F>> {
    fn square<F: Family>(d: Draw<'_, F>, n: usize) -> [Vec<Element<F>>; 2] {
        let root = d.series(1, n);
        [d.product(&root, &root)[..n].to_vec(), vec![]]
    }
    vec![
        (Inverse, "dense", |d, n| [d.series(1, n), vec![]], [&[45, 1_700], &[45, 310], &[45, 610, 13_000]]),
        (Inverse, "of 64 terms", |d, _| [d.series(1, 64), vec![]], [&[230_000], &[410], &[7_900]]),
        (Inverse, "of 1 − x^63", |d, _| [d.sparse(&[(0, 1), (63, -1)]), vec![]], [&[100_000]; 3]),
        (Inverse, "sparse", |d, n| [d.scattered(1, n), vec![]], [&[70_000], &[2_900], &[7_900]]),
        (Log, "dense", |d, n| [d.series(1, n), vec![]], [&[45, 1_700, 70_000], NONE, &[3_300]]),
        (Log, "sparse", |d, n| [d.scattered(1, n), vec![]], [&[70_000], NONE, NONE]),
        (Exp, "dense", |d, n| [d.series(0, n), vec![]], [&[45, 1_700], NONE, &[45, 3_300]]),
        (Exp, "of 128 terms", |d, _| [d.series(0, 128), vec![]], [&[230_000], NONE, NONE]),
        (Exp, "sparse", |d, n| [d.scattered(0, n), vec![]], [&[70_000], NONE, &[3_300]]),
        (Sqrt, "dense", square, [&[45, 1_700, 70_000], &[45, 3_300], &[45, 3_300]]),
        (Sqrt, "of 1 − 4x", |d, _| [d.sparse(&[(0, 1), (1, -4)]), vec![]], [&[70_000], &[1_130], &[3_300]]),
    ]
}

#[rustfmt::skip]
pub fn powers<F: Family>() -> Vec<Case<F>> {
    vec![
        (Pow, "of 1 + x", |d, _| [d.sparse(&[(0, 1), (1, 1)]), vec![]], [&[170, 1_000_000], &[170, 3_000], &[170, 9_100]]),
        (Pow, "of 1 + x^1000", |d, _| [d.sparse(&[(0, 1), (1000, 1)]), vec![]], [&[310], &[310], &[31]]),
        (Pow, "of 7 terms", |d, _| [d.dense(7), vec![]], [&[4_700], &[13, 130], &[610]]),
        (Pow, "of 300 terms", |d, _| [d.dense(300), vec![]], [&[3, 170], &[3, 13], &[3, 23]]),
        (PowSeries(13), "dense, to the 13th", |d, n| [d.dense(n), vec![]], [&[9_100], &[610], &[1_700]]),
        (PowSeries(1_000_003), "dense, to the 1,000,003rd", |d, n| [d.dense(n), vec![]], [&[130, 9_100], NONE, &[1_130]]),
        (PowSeries(1_000_003), "sparse, to the 1,000,003rd", |d, n| [d.scattered(1, n), vec![]], [&[23_000], &[130], &[1_130]]),
    ]
}

#[rustfmt::skip]
pub fn points<F: Family>() -> Vec<Case<F>> {
    vec![
        (EvaluateMany, "as many points", |d, n| [d.dense(n), d.points(n)], [&[45, 310, 2_900], &[23, 310], &[23, 170, 1_700]]),
        (EvaluateMany, "128 points", |d, n| [d.dense(n), d.dense(128)], [&[230_000], NONE, &[7_900]]),
        (EvaluateMany, "9 terms", |d, n| [d.dense(9), d.dense(n)], [&[9_100]; 3]),
        (FromRoots, "any roots", |d, n| [d.dense(n), vec![]], [&[45, 23_000], &[45, 410], &[45, 3_300]]),
        (Interpolate, "small points", |d, n| d.samples(n), [&[45, 1_700], &[23, 230], &[45, 1_130]]),
        (Shift, "by 1", |d, n| [d.dense(n), d.points(1)], [NONE, &[45, 310, 1_700], NONE]),
        (Shift, "by any element", |d, n| [d.dense(n), d.dense(1)], [&[45, 23_000], &[45, 230], &[45, 3_300]]),
    ]
}

#[rustfmt::skip]
pub fn gcds<F: Family>() -> Vec<Case<F>> {
    vec![
        (Gcd, "coprime", |d, n| d.multiples(n, 1), [&[13, 100, 610, 4_700], &[13, 100, 1_700], &[13, 100, 1_130]]),
        (Gcd, "half in common", |d, n| d.multiples(n, n / 2), [NONE, &[13, 100, 1_700], &[410]]),
        (ExtendedGcd, "coprime", |d, n| d.multiples(n, 1), [&[13, 100, 610, 4_700], NONE, &[45, 610]]),
    ]
}
