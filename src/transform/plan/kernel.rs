//! What a plan is, and what its kernel can do, with the lanes and the arithmetic hidden.

use crate::backend::LaneWord;
use crate::backend::memory::zeros;
use crate::cancel::{WORK_BETWEEN_CHECKS, poll, poll_step};
use crate::error::Result;
use crate::modular::Modulus;
use crate::transform::twiddles::fill_with_powers;

/// One [`PlanSpec`] on one back end. Every method takes any words and leaves them in [0, p).
pub trait Kernel<W>: Send + Sync {
    /// Splits the spec's `len` coefficients into its leaves, in bit-reversed order.
    fn forward(&self, values: &mut [W]) -> Result<()>;
    /// Undoes [`Self::forward`].
    fn inverse(&self, values: &mut [W]) -> Result<()>;
    /// values·b, or with `a` values + a·b, for slices of any one length.
    fn multiply(&self, values: &mut [W], a: Option<&[W]>, b: &[W]);
    /// values·b·`factor`, for a factor below p.
    fn multiply_scaled(&self, values: &mut [W], b: &[W], factor: u64);
    /// [`Self::multiply`] for the whole transform of a spec whose leaves have two coefficients.
    /// Returns whether it could; if not, nothing has changed.
    fn multiply_linear_leaves(&self, _values: &mut [W], _a: Option<&[W]>, _b: &[W]) -> bool {
        false
    }
    /// Splits a block of a cyclic spec's tree, in each column of a matrix, down to single rows; or
    /// joins it. There are at least two rows, and they [fill vectors](RowBlock::fills_vectors).
    fn transform_rows(&self, values: &mut [W], block: RowBlock) -> Result<()>;
    /// The number of words in a vector.
    fn lanes(&self) -> usize;
    /// Sets `a` to a·b in the ring of a spec whose leaves are values, and spoils `b`.
    fn multiply_polynomials(&self, a: &mut [W], b: &mut [W]) -> Result<()> {
        multiply_by_steps(self, a, b)
    }
    /// Moves each value to its index in reverse, and reduces none.
    fn bit_reverse(&self, values: &mut [W]) -> Result<()>;
}

/// One block of the tree, whose coefficients are the rows of a matrix.
#[derive(Clone, Copy)]
pub struct RowBlock {
    /// The words in a row.
    pub width: usize,
    /// The block's number in its level.
    pub number: usize,
    pub inverse: bool,
    /// Whether an inverse also divides by the spec's length, as the top block's must.
    pub divides: bool,
    /// Whether the words are known to be below p, so that they need no check.
    pub is_reduced: bool,
}

impl RowBlock {
    /// Whether a kernel with this many `lanes` can take `words` words of such rows. Either each row
    /// is whole pairs of vectors, or a pair is whole rows and there are enough pairs to shuffle.
    pub fn fills_vectors(self, words: usize, lanes: usize) -> bool {
        self.width.is_multiple_of(2 * lanes) || self.width.is_power_of_two() && words >= 16 * lanes
    }
}

/// A transform modulo x^`len` − 1, or x^`len` + 1, down to residues of `leaf` coefficients.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PlanSpec {
    pub prime: Modulus,
    pub len: usize,
    pub leaf: usize,
    pub negacyclic: bool,
    /// Its order is the number of leaves, or twice that if `negacyclic`.
    pub root: u64,
}

impl PlanSpec {
    /// The number of twiddles.
    pub fn twiddles(&self) -> usize {
        if self.negacyclic { self.len / self.leaf } else { self.len.div_ceil(2) }
    }

    /// The w of each leaf x^leaf − w of a negacyclic spec.
    #[inline(never)]
    pub fn leaf_constants<W: LaneWord>(&self) -> Result<Vec<W>> {
        // Leaf i has w = root^(2·rev(i) + 1), and twiddle i is root^rev(i).
        let (prime, mut constants) = (self.prime, zeros::<W>(self.twiddles())?);
        fill_with_powers(&mut constants, prime, self.root)?;
        for (index, w) in constants.iter_mut().enumerate() {
            poll_step(index, 16)?;
            *w = W::truncate(prime.mul(prime.pow((*w).into(), 2), self.root));
        }
        Ok(constants)
    }

    /// The twiddle of x^len + 1, a square root of −1.
    pub(super) fn twiddle_of_block_one(&self) -> u64 {
        self.prime.pow(self.root, self.twiddles() as u64 / 2)
    }

    /// 1 over the number of leaves, which divides p − 1.
    pub(super) fn scale(&self) -> u64 {
        self.prime.neg((self.prime.value() - 1) / (self.len / self.leaf) as u64)
    }
}

// The functions below serve every arithmetic. They are not inlined, so that each is compiled once.

/// Reduces any words.
#[inline(never)]
pub fn reduce_words<W: LaneWord>(prime: Modulus, values: &mut [W]) -> Result<()> {
    values.chunks_mut(WORK_BETWEEN_CHECKS).try_for_each(|part| {
        part.iter_mut().for_each(|x| *x = W::truncate(prime.reduce((*x).into())));
        poll(part.len())
    })
}

/// [`Kernel::multiply`], a word at a time.
#[inline(never)]
pub fn multiply_words<W: LaneWord>(prime: Modulus, values: &mut [W], a: Option<&[W]>, b: &[W]) {
    for (index, (value, &b)) in values.iter_mut().zip(b).enumerate() {
        *value = W::truncate(match a {
            None => prime.mul((*value).into(), b.into()),
            Some(a) => prime.add((*value).into(), prime.mul(a[index].into(), b.into())),
        });
    }
}

/// [`Kernel::multiply_scaled`], a word at a time.
#[inline(never)]
pub fn scale_words<W: LaneWord>(prime: Modulus, values: &mut [W], b: &[W], factor: u64) {
    for (value, &b) in values.iter_mut().zip(b) {
        *value = W::truncate(prime.mul(prime.mul((*value).into(), b.into()), factor));
    }
}

/// [`Kernel::multiply_polynomials`], from the other methods.
pub fn multiply_by_steps<W>(
    kernel: &(impl Kernel<W> + ?Sized),
    a: &mut [W],
    b: &mut [W],
) -> Result<()> {
    kernel.forward(a)?;
    kernel.forward(b)?;
    kernel.multiply(a, None, b);
    kernel.inverse(a)
}
