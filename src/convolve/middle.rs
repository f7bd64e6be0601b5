//! The middle product: those terms of a product to which the whole shorter operand contributes.
//!
//! ```text
//! long · short:  ◢■■■■■■■■■■◣     the slopes have short.len() − 1 terms each
//! ```
//!
//! In a cyclic product of `long.len()` terms one slope wraps onto the other, and the middle stays
//! intact. For 2n terms by n, that saves a third of the length. Where the middle and the short
//! operand differ much in length, the longer of the two is cut into blocks.

use super::linear::{self, Measured};
use super::word::{self, Word};
use crate::backend::memory::{collect, result_buffer, try_collect, zeros};
use crate::cancel::poll_step;
use crate::choose::middle::{MiddleMethod, MiddleShape};
use crate::choose::{Plan, Wanted};
use crate::context::Context;
use crate::error::Result;
use crate::modular::Modulus;
use crate::product::Factor;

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
        let modulus = self.prepared_modulus(word::positive(modulus)?);
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        if short.is_empty() {
            return Ok(Vec::new());
        }
        let mut middle = zeros(long.len() + 1 - short.len())?;
        write(self, &mut middle, [long, short], modulus)?;
        Ok(middle)
    }
}

/// Fills `middle`, of `long.len() + 1 − short.len()` terms. Neither it nor `short` is empty.
pub fn write<W: Word>(
    context: &mut Context,
    middle: &mut [W],
    sides: [&[W]; 2],
    modulus: Modulus,
) -> Result<()> {
    let shape = MiddleShape { short: sides[1].len(), middle: middle.len(), modulus };
    write_by(context, &shape.method(&context.settings)?, middle, sides, modulus)
}

/// [`write`], by a method that was offered for these factors.
#[inline(always)]
pub fn write_by<W: Word>(
    context: &mut Context,
    method: &MiddleMethod,
    middle: &mut [W],
    [long, short]: [&[W]; 2],
    modulus: Modulus,
) -> Result<()> {
    match method {
        MiddleMethod::Dots => {
            for (k, (term, window)) in middle.iter_mut().zip(long.windows(short.len())).enumerate()
            {
                *term = W::from_low_bits(word::reversed_dot(window, short).residue(modulus));
                poll_step(k, short.len())?;
            }
            Ok(())
        }
        MiddleMethod::Whole(direct) => {
            let mut product = result_buffer(linear::product_len(long, short))?;
            linear::write_by(
                context,
                *direct,
                &mut product,
                [long, short],
                Wanted::Residues(modulus),
            )?;
            middle.copy_from_slice(&product[short.len() - 1..long.len()]);
            Ok(())
        }
        MiddleMethod::Cyclic(plan) => by_cycles(context, plan, middle, [long, short], modulus),
    }
}

#[inline(never)]
fn by_cycles<W: Word>(
    context: &mut Context,
    plan: &Plan,
    middle: &mut [W],
    [long, short]: [&[W]; 2],
    modulus: Modulus,
) -> Result<()> {
    let cycle = plan.len();
    if short.len() <= middle.len() {
        // Each block of the result comes from its own window of `long`.
        let reduced = Measured::new(context, short, Some(modulus))?;
        let spectrum = plan.transform(context, reduced.operand())?;
        let block = cycle + 1 - short.len();
        for (index, terms) in middle.chunks_mut(block).enumerate() {
            let window = &long[index * block..][..terms.len() + short.len() - 1];
            let window = Measured::new(context, window, Some(modulus))?;
            let factors = [Factor::Words(window.operand()), Factor::Spectrum(&spectrum)];
            let output = word::output(terms, Some(modulus));
            plan.sum_of_products(context, &[factors], short.len() - 1, output)?;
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
        Ok([
            Measured::new(context, window, Some(modulus))?,
            Measured::new(context, terms, Some(modulus))?,
        ])
    });
    let pairs = try_collect(pairs)?;
    let factors =
        collect(pairs.iter().map(|pair| pair.each_ref().map(|x| Factor::Words(x.operand()))))?;
    plan.sum_of_products(context, &factors, block - 1, word::output(middle, Some(modulus)))?;
    Ok(())
}
