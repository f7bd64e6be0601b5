//! Products of values that fit an `i32`, by [`Groups`](super::groups::Groups).
//!
//! Vector units multiply such values into 64 bits with one instruction. The sums wrap, so the result
//! is the low word of each coefficient.

use super::groups::{MAX_SHORT_TERMS, store};
use super::word::Word;
use crate::backend::Engine;
use crate::backend::memory::zeros;
use crate::context::Context;
use crate::error::Result;
use crate::product::Operand;

/// The coefficients that are summed at once: four vectors of AVX2.
const GROUP_TERMS: usize = 16;

/// About how many instructions [`Context::mul_half_words`] takes, if it can do the product.
pub fn cost(engine: Engine, a: &Operand<'_>, b: &Operand<'_>) -> Option<u128> {
    let (long, short) = (a.len().max(b.len()), a.len().min(b.len()));
    let per_term = (6 * short + 30) >> engine.layout().count.ilog2();
    let fits = short <= MAX_SHORT_TERMS && a.max.max(b.max) <= i32::MAX as u64;
    fits.then(|| (long + GROUP_TERMS) as u128 * per_term as u128)
}

impl Context {
    /// The low word of each coefficient of a·b, where [`cost`] allows.
    pub(super) fn mul_half_words<W: Word>(&mut self, a: &[W], b: &[W]) -> Result<Vec<W>> {
        debug_assert!(a.iter().chain(b).all(|x| i32::try_from(x.to_i128()).is_ok()));
        let (engine, mut product) = (self.engines.narrow, zeros(a.len() + b.len() - 1)?);
        let sides = if a.len() < b.len() { [b, a] } else { [a, b] };
        let groups = self.groups(&mut product, sides)?;
        engine.vectorize(
            #[inline(always)]
            || {
                groups.each(
                    [GROUP_TERMS, 1],
                    #[inline(always)]
                    |words, values| {
                        for (word, value) in words.iter_mut().zip(values) {
                            *word = value.to_i128() as u64;
                        }
                    },
                    #[inline(always)]
                    |group, factors, window| store(group, &sums(factors, window)),
                )
            },
        )?;
        Ok(product)
    }
}

/// The last coefficients of the product of `window` and `factors` in which all factors count.
#[inline(always)]
fn sums(factors: &[u64], window: &[u64]) -> [u64; GROUP_TERMS] {
    let mut sums = [0u64; GROUP_TERMS];
    for (&factor, terms) in factors.iter().zip(window.windows(GROUP_TERMS).rev()) {
        for (sum, &term) in sums.iter_mut().zip(terms) {
            *sum = sum.wrapping_add((i64::from(factor as i32) * i64::from(term as i32)) as u64);
        }
    }
    sums
}
