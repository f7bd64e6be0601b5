//! Convolutions in which the indices are sets, written as bit masks.
//!
//! For `xor`, `and` and `or`, each bit of the index is an axis of length two, and a 2×2 butterfly
//! along every axis makes the product pointwise: the Walsh–Hadamard transform, and the sums over
//! supersets or subsets. None needs a root of unity, or any multiplication.

mod residues;
mod transform;

use super::word::{self, Word};
use crate::backend::Engine;
use crate::backend::memory::{collect, with_capacity, zeros};
use crate::cancel::{WORK_BETWEEN_CHECKS, poll, poll_step};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{Modulus, word_inverse};
use residues::{AnyWord, MaskRing, SmallOdd, Wrapping};
use transform::{BLOCK, Butterfly, Hadamard, Subsets, Supersets, transform};

/// c\[k\] = Σ a\[i\]·b\[j\] over i XOR j = k, modulo any `modulus` ≥ 1, in O(n log n).
///
/// The result's length is the smallest power of two that holds both operands, which are padded
/// with zeros. If either is empty, so is the result. Inputs may be negative or unreduced.
///
/// # Errors
/// If the modulus is not positive.
///
/// ```
/// assert_eq!(exact_ntt::convolve::xor(&[1, 2, 3], &[10, 1], 1000)?, [12, 21, 30, 3]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn xor<W: Word>(a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
    Context::with_local(|context| context.xor(a, b, modulus))
}

/// c\[k\] = Σ a\[i\]·b\[j\] over i AND j = k, with the lengths and the cost of [`xor`].
///
/// # Errors
/// If the modulus is not positive.
///
/// ```
/// assert_eq!(exact_ntt::convolve::and(&[1, 2, 3], &[10, 1], 1000)?, [64, 2, 0, 0]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn and<W: Word>(a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
    Context::with_local(|context| context.and(a, b, modulus))
}

/// c\[k\] = Σ a\[i\]·b\[j\] over i OR j = k, with the lengths and the cost of [`xor`].
///
/// # Errors
/// If the modulus is not positive.
///
/// ```
/// assert_eq!(exact_ntt::convolve::or(&[1, 2, 3], &[10, 1], 1000)?, [10, 23, 30, 3]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn or<W: Word>(a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
    Context::with_local(|context| context.or(a, b, modulus))
}

/// c\[k\] = Σ a\[i\]·b\[j\] over i OR j = k and i AND j = 0, with the lengths of [`xor`].
///
/// It takes O(n log² n), and memory for 2n·(log₂ n + 1) residues.
///
/// # Errors
/// If the modulus is not positive.
///
/// ```
/// assert_eq!(exact_ntt::convolve::subset(&[1, 2, 3], &[10, 1], 1000)?, [10, 21, 30, 3]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn subset<W: Word>(a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
    Context::with_local(|context| context.subset(a, b, modulus))
}

impl Context {
    /// [`convolve::xor`](xor) on this context.
    ///
    /// # Errors
    /// If the modulus is not positive, or memory runs out.
    pub fn xor<W: Word>(&mut self, a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
        let _watch = self.watch();
        let job = MaskProduct::new(self, a, b, modulus)?;
        let (m, levels) = (job.modulus.value(), job.len.trailing_zeros());
        // Transforming twice multiplies by the length, 2^levels. With m = odd·2^t, that factor has
        // an inverse modulo the odd part. For the part 2^t, a second product modulo 2^128 has
        // enough spare bits to shift it out. The Chinese remainder theorem joins the two.
        let odd = Modulus::nonzero(m >> m.trailing_zeros());
        let half = odd.value() / 2 + 1;
        let scale = odd.pow(half, levels.into());
        let mut product = MaskProduct { modulus: odd, ..job }.run::<Hadamard, Hadamard>(scale)?;
        if odd != job.modulus {
            let multiples = job.pointwise::<_, Hadamard, Hadamard>(Wrapping, 1)?;
            let mask = m / odd.value() - 1;
            let inverse = word_inverse(odd.value());
            for (index, (term, multiple)) in product.iter_mut().zip(multiples).enumerate() {
                poll_step(index, 4)?;
                let (low, residue) = ((multiple >> levels) as u64, term.to_i128() as u64);
                let steps = low.wrapping_sub(residue).wrapping_mul(inverse) & mask;
                *term = W::from_low_bits(residue + steps * odd.value());
            }
        }
        Ok(product)
    }

    /// [`convolve::and`](and) on this context.
    ///
    /// # Errors
    /// If the modulus is not positive, or memory runs out.
    pub fn and<W: Word>(&mut self, a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
        let _watch = self.watch();
        MaskProduct::new(self, a, b, modulus)?.run::<Supersets<false>, Supersets<true>>(1)
    }

    /// [`convolve::or`](or) on this context.
    ///
    /// # Errors
    /// If the modulus is not positive, or memory runs out.
    pub fn or<W: Word>(&mut self, a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
        let _watch = self.watch();
        MaskProduct::new(self, a, b, modulus)?.run::<Subsets<false>, Subsets<true>>(1)
    }

    /// [`convolve::subset`](subset) on this context.
    ///
    /// # Errors
    /// If the modulus is not positive, or memory runs out.
    pub fn subset<W: Word>(&mut self, a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
        let _watch = self.watch();
        let job = MaskProduct::new(self, a, b, modulus)?;
        match SmallOdd::new(job.modulus) {
            Some(ring) => job.words(job.ranked(ring)?),
            None => job.words(job.ranked(AnyWord(job.modulus))?),
        }
    }
}

/// The operands of one product.
#[derive(Clone, Copy)]
struct MaskProduct<'a, W> {
    engine: Engine,
    operands: [&'a [W]; 2],
    modulus: Modulus,
    /// The length of the result: a power of two, or 0.
    len: usize,
}

impl<'a, W: Word> MaskProduct<'a, W> {
    fn new(context: &Context, a: &'a [W], b: &'a [W], modulus: W) -> Result<Self> {
        let is_empty = a.is_empty() || b.is_empty();
        let len = if is_empty { 0 } else { a.len().max(b.len()).next_power_of_two() };
        let (engine, modulus) = (context.settings.engines.narrow, word::modulus(modulus)?);
        Ok(Self { engine, operands: [a, b], modulus, len })
    }

    /// The product times `scale`, in the fastest arithmetic for the modulus.
    fn run<Forward: Butterfly, Back: Butterfly>(self, scale: u64) -> Result<Vec<W>> {
        match SmallOdd::new(self.modulus) {
            Some(ring) => self.words(self.pointwise::<_, Forward, Back>(ring, scale)?),
            None => self.words(self.pointwise::<_, Forward, Back>(AnyWord(self.modulus), scale)?),
        }
    }

    /// Transforms both operands, multiplies them and `scale`, and transforms back.
    fn pointwise<A: MaskRing, Forward: Butterfly, Back: Butterfly>(
        self,
        ring: A,
        scale: u64,
    ) -> Result<Vec<A::Residue>> {
        let [a, b] = self.operands.map(|operand| self.residues(ring, operand));
        let (mut a, mut b, factor) = (a?, b?, ring.factor(scale));
        transform::<A, Forward>(self.engine, ring, &mut a)?;
        transform::<A, Forward>(self.engine, ring, &mut b)?;
        for (a, b) in a.chunks_mut(WORK_BETWEEN_CHECKS).zip(b.chunks(WORK_BETWEEN_CHECKS)) {
            poll(a.len())?;
            kernel!(self.engine, {
                for (x, &y) in a.iter_mut().zip(b) {
                    *x = ring.mul(ring.mul(*x, y), factor);
                }
            });
        }
        transform::<A, Back>(self.engine, ring, &mut a)?;
        Ok(a)
    }

    /// The subset convolution, after Björklund, Husfeldt, Kaski and Koivisto. Two sets are disjoint
    /// exactly if their sizes add up to that of their union. So each operand is split into layers
    /// by size, and layer s of the result is the `or` product of all layers i and s − i.
    fn ranked<A: MaskRing>(self, ring: A) -> Result<Vec<A::Residue>> {
        let Some(bits) = self.len.checked_ilog2().map(|bits| bits as usize) else {
            return Ok(Vec::new());
        };
        let size = |mask: usize| mask.count_ones() as usize;
        // A stride that is no power of two keeps the layers in different cache sets.
        let (len, stride) = (self.len, self.len + BLOCK);
        let [a, b] = self.operands.map(|operand| -> Result<_> {
            let mut layers = zeros(stride.saturating_mul(bits + 1))?;
            for (mask, x) in self.residues(ring, operand)?.into_iter().enumerate() {
                layers[size(mask) * stride + mask] = x;
            }
            for layer in layers.chunks_exact_mut(stride) {
                transform::<A, Subsets<false>>(self.engine, ring, &mut layer[..len])?;
            }
            Ok(layers)
        });
        let (mut a, b, factor) = (a?, b?, ring.factor(1));
        let layers = &mut a[..];
        kernel!(self.engine, {
            for start in (0..len).step_by(BLOCK) {
                // The masks of this block, in whatever order the transform left them, have from
                // `least` to `most` bits. So the operands' layers above `most` are zero here. A
                // result layer below `least` is not needed, since it is read only at masks of its
                // own size, and none of those contains these. Going down lets each layer overwrite
                // a's.
                let (least, most) = (size(start), bits.min(size(start + BLOCK - 1)));
                for layer in (least..=bits.min(2 * most)).rev() {
                    let mut sums = [A::Residue::default(); BLOCK];
                    for i in layer.saturating_sub(most)..=layer.min(most) {
                        let x = &layers[i * stride + start..][..BLOCK];
                        let y = &b[(layer - i) * stride + start..][..BLOCK];
                        for ((sum, &x), &y) in sums.iter_mut().zip(x).zip(y) {
                            *sum = ring.add(*sum, ring.mul(x, y));
                        }
                    }
                    for (x, &sum) in layers[layer * stride + start..].iter_mut().zip(&sums) {
                        *x = ring.mul(sum, factor);
                    }
                }
                poll(bits * bits * BLOCK)?;
            }
            Result::Ok(())
        })?;
        for layer in a.chunks_exact_mut(stride) {
            transform::<A, Subsets<true>>(self.engine, ring, &mut layer[..len])?;
        }
        collect((0..len).map(|mask| a[size(mask) * stride + mask]))
    }

    /// An operand in `ring`, padded to the result's length.
    fn residues<A: MaskRing>(self, ring: A, operand: &[W]) -> Result<Vec<A::Residue>> {
        let (mut residues, range) = (with_capacity(self.len)?, word::operand(self.engine, operand));
        for values in operand[..operand.len().min(self.len)].chunks(WORK_BETWEEN_CHECKS) {
            if range.signed || range.max >= self.modulus.value() {
                residues
                    .extend(values.iter().map(|&x| ring.residue(word::residue(x, self.modulus))));
            } else {
                residues.extend(values.iter().map(|&x| ring.residue(x.to_i128() as u64)));
            }
            poll(values.len())?;
        }
        residues.resize(self.len, A::Residue::default());
        Ok(residues)
    }

    /// The residues as the caller's words. Where both have one size, the memory is reused.
    fn words<T: Into<u64>>(self, residues: Vec<T>) -> Result<Vec<W>> {
        let is_same_size = size_of::<T>() == size_of::<W>();
        let words = residues.into_iter().map(|x| W::from_low_bits(x.into()));
        if is_same_size { Ok(words.collect()) } else { collect(words) }
    }
}
