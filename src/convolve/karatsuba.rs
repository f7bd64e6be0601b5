//! Products of some hundred small terms by [`Karatsuba`]'s method, which beats both schoolbook and
//! transforms modulo two primes there.

use super::groups::store;
use super::word::Word;
use crate::backend::memory::{read, zeros};
use crate::backend::{Quad, Quads};
use crate::context::{Algorithm, Context};
use crate::error::Result;
use crate::product::Operand;
use crate::product::karatsuba::{self, Karatsuba, MIN_RUNS, RUN_TERMS};
use crate::thresholds::product::{MAX_KARATSUBA_TERMS, SHORT_TERMS};

const _: () = assert!(SHORT_TERMS >= MIN_RUNS * RUN_TERMS);

impl Context {
    /// The instructions that [`Self::mul_by_karatsuba`] takes, and its lanes, if it can do the
    /// product in fewer than `to_beat`.
    pub(super) fn karatsuba_if_cheaper(
        &self,
        to_beat: u128,
        [a, b]: [&Operand<'_>; 2],
    ) -> Option<(u128, Quads)> {
        let quads = self.engines.narrow.quads().filter(|_| self.algorithm == Algorithm::Auto)?;
        let len = a.len().max(b.len());
        let runs =
            (SHORT_TERMS..=MAX_KARATSUBA_TERMS).contains(&len).then(|| len.div_ceil(RUN_TERMS))?;
        // Terms of both signs lie up to twice as far apart.
        let bits = |x: &Operand<'_>| u64::BITS - x.max.leading_zeros() + u32::from(x.signed);
        let cost = (karatsuba::cost(runs, a.is(b)) + 120 * runs + 500) as u128;
        (runs <= karatsuba::max_runs(bits(a).max(bits(b))) && cost < to_beat)
            .then_some((cost, quads))
    }

    /// What `convert` makes of each coefficient's low word, where the above allows.
    pub(super) fn mul_by_karatsuba<W: Word>(
        &mut self,
        quads: Quads,
        [a, b]: [&[W]; 2],
        convert: impl Fn(u64) -> u64,
    ) -> Result<Vec<W>> {
        let (runs, is_square) = (a.len().max(b.len()).div_ceil(RUN_TERMS), std::ptr::eq(a, b));
        let mut product = zeros(a.len() + b.len() - 1)?;
        let scratch = self.work_space(karatsuba::scratch_quads(runs) * size_of::<Quad>())?;
        let mut blocks = product.chunks_mut(2 * RUN_TERMS);
        quads.enter(
            #[inline(always)]
            move || {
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
            },
        );
        Ok(product)
    }
}

/// The first run of the terms, padded with zeros.
#[inline(always)]
fn run_of_terms<W: Word>(terms: &[W]) -> [Quad; 2] {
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
