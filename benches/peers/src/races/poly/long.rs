//! Long dense polynomials modulo 998244353.

use super::families::ModuloWord;
use super::operands::Draw;
use super::operation::{Family, Operation};
use crate::harness::{Race, Run, Target, input};
use crate::races::convolve::FRIENDLY;

pub const TRIPLE: Target = Target::Speedup { mean: 3.0, worst: 2.0 };
pub const LEVEL: Target = Target::speedup(1.0);

/// Races `operation` at `count` lengths.
pub fn race(run: &mut Run, operation: Operation, target: Target, count: usize) {
    let field = ModuloWord(FRIENDLY as u64);
    let shape = if matches!(operation, Operation::DivRem) { ", 2n by n" } else { "" };
    let title = format!("`{}`{shape}, {}, 30,000 to 500,000 terms", operation.name(), field.name());
    let race = Race { title: &title, peer: "FLINT", unit: "Terms", target };
    run.race(race, &input::spread(30_000, 500_000, count), |timer, n| {
        let draw = Draw(&field);
        let operands = match operation {
            Operation::Inverse => [draw.dense(n), vec![]],
            Operation::Exp => [draw.series(0, n), vec![]],
            Operation::Interpolate => [draw.points(n), draw.dense(n)],
            Operation::DivRem => [draw.dense(2 * n), draw.dense(n)],
            // A short common factor gives the results something to disagree about.
            Operation::Gcd => draw.multiples(n, 100),
            _ => [draw.dense(n), draw.dense(n)],
        };
        operation.duel(&field, timer, n, operands)
    });
}
