//! Products of some hundred small terms by [`Karatsuba`]'s method, which beats both schoolbook and
//! transforms modulo two primes there.

use super::{Karatsuba, MIN_RUNS, RUN_TERMS};
use crate::backend::memory::read;
use crate::backend::{Quad, Quads};
use crate::direct::window::store;
use crate::direct::word::Machine;

/// The most terms in a factor. The scratch then fits the smallest memory limit.
pub const MAX_TERMS: usize = 640;

/// The runs that hold so many terms.
#[inline]
pub fn runs(terms: usize) -> usize {
    terms.div_ceil(RUN_TERMS).max(MIN_RUNS)
}

/// Writes what `convert` makes of each coefficient's low word. The terms must be small enough for
/// their number of [`runs`]: see [`max_runs`](super::max_runs).
pub fn mul<W: Machine>(
    quads: Quads,
    scratch: &mut [Quad],
    product: &mut [W],
    [a, b]: [&[W]; 2],
    convert: impl Fn(u64) -> u64,
) {
    let (runs, is_square) = (runs(a.len().max(b.len())), std::ptr::eq(a, b));
    let mut blocks = product.chunks_mut(2 * RUN_TERMS);
    kernel!(quads, {
        let mut karatsuba = Karatsuba::new(quads, runs, scratch);
        for (index, factor) in [a, b][..if is_square { 1 } else { 2 }].iter().enumerate() {
            karatsuba.load(
                index,
                #[inline(always)]
                |run| run_of_terms(&factor[factor.len().min(run * RUN_TERMS)..]),
            );
        }
        karatsuba.multiply(
            is_square,
            #[inline(always)]
            |_, block| {
                let mut words: [u64; 2 * RUN_TERMS] = read(&quads.transpose(block));
                for word in &mut words {
                    *word = convert(*word);
                }
                store(blocks.next().unwrap_or_default(), &words);
            },
        );
    });
}

/// The first run of the terms, padded with zeros.
#[inline(always)]
fn run_of_terms<W: Machine>(terms: &[W]) -> [Quad; 2] {
    let mut padded = [W::from_low_bits(0); RUN_TERMS];
    let terms = terms.first_chunk().unwrap_or_else(|| {
        padded[..terms.len()].copy_from_slice(terms);
        &padded
    });
    let mut words = [0; RUN_TERMS];
    for (word, term) in words.iter_mut().zip(terms) {
        *word = term.to_i128() as i64;
    }
    read(&words)
}
