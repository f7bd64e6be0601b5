//! A tighter bound on the coefficients of a product, from the operands' Euclidean norms.
//!
//! The plain bound, n·max|a|·max|b|, supposes that every term is as large as the largest. By the
//! Cauchy–Schwarz inequality, |Σ a_i·b_(k−i)| ≤ ‖a‖·‖b‖ too, and that is a third as much for
//! uniform values. It is a worst case for the given operands, not an estimate. Where it saves a
//! prime, or shows that every coefficient fits its word, it repays the extra pass many times.

use super::word::Word;
use crate::backend::{Engine, Engines};
use crate::choose::{Basis, Bound};
use crate::modular::Int192;
use crate::product::{Operand, Words};

/// Norms are taken only if a bound this many times smaller would save work. They gain a factor of 3
/// on uniform values, and of about 16 on normally distributed ones.
const NORM_GAIN: usize = 16;

/// Norms are taken of values below 2^28 in size, so that [`SUMMED_SQUARES`] squares fit a word.
const NORMED_BITS: u32 = 28;
const SUMMED_SQUARES: usize = 1 << (64 - 2 * NORMED_BITS);

/// A bound on the coefficients of a·b, which are to be written as `W`.
pub fn sharp_bound<W: Word>(engines: Engines, a: &Operand<'_>, b: &Operand<'_>) -> Bound {
    let (plain, short) = (a.bound(b), a.len().min(b.len()));
    if a.max.max(b.max) >> NORMED_BITS != 0 {
        return plain;
    }
    // All that a bound decides: the primes on either kind of lanes, and the check for overflow.
    let consequences = |magnitude: Int192| {
        let primes = |engine: Engine| {
            let basis = Basis::exact(engine.layout().bits, Bound { magnitude, ..plain });
            basis.map(|basis| basis.primes().len())
        };
        let fits = magnitude.narrow::<W>().is_some();
        (primes(engines.narrow), primes(engines.wide), fits)
    };
    let hoped = Bound::new(short / NORM_GAIN, a.max, b.max).magnitude;
    if consequences(hoped) == consequences(plain.magnitude) {
        return plain;
    }
    // Rounded up, each norm is at most 2^60.
    let norm = |operand| squared_norm(engines.wide, operand).isqrt() + 1;
    Bound { magnitude: Int192::unsigned(norm(a) * norm(b)).min(plain.magnitude), ..plain }
}

/// The sum of the squares of values below 2^28 in size.
fn squared_norm(engine: Engine, operand: &Operand<'_>) -> u128 {
    /// Signed or not, such a value is its own low half, read as signed.
    #[inline(always)]
    fn sum_of_squares<T: Copy + Into<u64>>(words: &[T]) -> u128 {
        let mut total = 0;
        for words in words.chunks(SUMMED_SQUARES) {
            let mut sum = 0;
            for &word in words {
                let value = i64::from(word.into() as i32);
                sum += (value * value) as u64;
            }
            total += u128::from(sum);
        }
        total
    }
    debug_assert!(operand.max >> NORMED_BITS == 0);
    let words = operand.words;
    kernel!(
        engine,
        match words {
            Words::Narrow(words) => sum_of_squares(words),
            Words::Wide(words) => sum_of_squares(words),
        }
    )
}
