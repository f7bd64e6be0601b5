//! The middle product: those terms of a product to which the whole shorter operand contributes.
//!
//! ```text
//! long · short:  ◢■■■■■■■■■■◣     the slopes have short.len() − 1 terms each
//! ```
//!
//! In a cyclic product of `long.len()` terms one slope wraps onto the other, and the middle stays
//! intact. For 2n terms by n, that saves a third of the length. Where the middle and the short
//! operand differ much in length, the longer of the two is cut into blocks.

use super::linear::Reduced;
use super::word::{self, Word};
use crate::backend::memory::{collect, try_collect, zeros};
use crate::cancel::poll;
use crate::context::{Algorithm, Context};
use crate::error::Result;
use crate::modular::{Int192, Modulus};
use crate::product::{Factor, Length};
use crate::thresholds::special::{PLAIN_MIDDLE_TERMS, SHORT_MIDDLE_FACTOR};

/// The terms of the product modulo `modulus` to which every term of the shorter operand
/// contributes: entries `short − 1..long` of [`modular`](super::modular), numpy's "valid" mode.
///
/// It costs about as much as a product whose result is as long as the longer operand.
///
/// # Errors
/// [`Error::ZeroModulus`](crate::Error::ZeroModulus) or
/// [`Error::NegativeModulus`](crate::Error::NegativeModulus).
///
/// ```
/// assert_eq!(exact_ntt::convolve::middle(&[1, 2, 3, 4], &[10, 1], 1000)?, [21, 32, 43]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn middle<W: Word>(a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
    Context::with_local(|context| context.middle(a, b, modulus))
}

impl Context {
    /// [`convolve::middle`](middle) on this context.
    ///
    /// # Errors
    /// If the modulus is not positive, or memory runs out.
    pub fn middle<W: Word>(&mut self, a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
        let _watch = self.watch();
        let modulus = word::modulus(modulus)?;
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        if short.is_empty() {
            return Ok(Vec::new());
        }
        let mut middle = zeros(long.len() + 1 - short.len())?;
        self.write_middle(long, short, modulus, &mut middle)?;
        Ok(middle)
    }

    /// Fills `middle`, of `long.len() + 1 − short.len()` terms. Neither it nor `short` is empty.
    pub(crate) fn write_middle<W: Word>(
        &mut self,
        long: &[W],
        short: &[W],
        modulus: Modulus,
        middle: &mut [W],
    ) -> Result<()> {
        if middle.len() <= PLAIN_MIDDLE_TERMS {
            for (term, window) in middle.iter_mut().zip(long.windows(short.len())) {
                *term = W::from_low_bits(reversed_dot(window, short).residue(modulus));
                poll(short.len())?;
            }
            return Ok(());
        }
        let may_choose = self.algorithm != Algorithm::Schoolbook && self.memory_limit().is_none();
        let Some(cycle) = cheapest_cycle(short.len(), middle.len()).filter(|_| may_choose) else {
            let product = self.modular_product(long, short, modulus)?;
            middle.copy_from_slice(&product[short.len() - 1..long.len()]);
            return Ok(());
        };
        let plan = self.modular_plan(modulus, Length::Cyclic(cycle), short.len())?;

        if short.len() <= middle.len() {
            // Each block of the result comes from its own window of `long`.
            let reduced = Reduced::new(self, short, modulus)?;
            let spectrum = self.transform(&plan, reduced.operand())?;
            let block = cycle + 1 - short.len();
            for (index, terms) in middle.chunks_mut(block).enumerate() {
                let window = &long[index * block..][..terms.len() + short.len() - 1];
                let window = Reduced::new(self, window, modulus)?;
                let factors = [Factor::Words(window.operand()), Factor::Spectrum(&spectrum)];
                let output = word::output(terms, Some(modulus));
                self.sum_of_products(&plan, &[factors], short.len() - 1, output)?;
            }
            return Ok(());
        }
        // Each block of `short` meets its own window of `long`, and the products are added.
        // The last window may begin before `long` does.
        let block = (cycle + 1 - middle.len()).min(short.len());
        let (width, missing) = (block + middle.len() - 1, short.len().next_multiple_of(block));
        let missing = missing - short.len();
        let mut overhanging = zeros(if missing > 0 { width } else { 0 })?;
        overhanging.iter_mut().skip(missing).zip(long).for_each(|(to, &from)| *to = from);
        let pairs = short.chunks(block).enumerate().map(|(index, terms)| {
            let end = long.len() - index * block;
            let window = end.checked_sub(width).map_or(&overhanging[..], |start| &long[start..end]);
            Ok([Reduced::new(self, window, modulus)?, Reduced::new(self, terms, modulus)?])
        });
        let pairs = try_collect(pairs)?;
        let factors =
            collect(pairs.iter().map(|pair| pair.each_ref().map(|x| Factor::Words(x.operand()))))?;
        self.sum_of_products(&plan, &factors, block - 1, word::output(middle, Some(modulus)))?;
        Ok(())
    }
}

/// Σ a[i] · b[n − 1 − i], for slices of n words.
#[inline]
pub(super) fn reversed_dot<W: Word>(a: &[W], b: &[W]) -> Int192 {
    let pairs = a.iter().zip(b.iter().rev());
    pairs.fold(Int192::unsigned(0), |sum, (&x, &y)| sum.plus(word::product(x, y)))
}

/// The length of the cyclic products that take the least work, unless the whole product takes less.
fn cheapest_cycle(short: usize, middle: usize) -> Option<usize> {
    if short < SHORT_MIDDLE_FACTOR {
        return None;
    }
    // Loading and storing cost about as much as six levels, and a call as much as 200 terms.
    let transform = |len: usize| (len as u128 + 200) * u128::from(len.ilog2() + 6);
    let (kept, cut) = (short.min(middle), short.max(middle));
    let cycles = (kept.ilog2() + 1..=(kept + cut - 1).next_power_of_two().ilog2()).map(|k| 1 << k);
    let cost = |cycle: usize| (1 + 2 * cut.div_ceil(cycle + 1 - kept) as u128) * transform(cycle);
    let best = cycles.min_by_key(|&cycle| cost(cycle))?;
    (cost(best) < 3 * transform(2 * short + middle)).then_some(best)
}
