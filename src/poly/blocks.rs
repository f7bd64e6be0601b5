//! Blockwise Newton iteration, for quotients and exponentials of power series.
//!
//! Newton's iteration, in its usual form, doubles the precision and so wastes up to half of its
//! last step. Here the unknown series g is cut into a few equal blocks g₀, g₁, … instead. A
//! recursive call gives an inverse to the length of one block, and each further block takes a
//! product with it. Every block is transformed once, however often it is used.
//!
//! Each step needs the *feedback*: what the blocks found so far contribute to the next block of
//! f·g, for a known series f. The share of g_j is a middle product: the upper half of a cyclic
//! product, of twice the block length, with a *window* of two neighbouring blocks of f:
//!
//! ```text
//! feedback for block 3 = upper half of  g₀·[f₂ f₃] + g₁·[f₁ f₂] + g₂·[f₀ f₁]
//! ```
//!
//! What wraps around lands in the lower half. The sum is taken on transformed values, so it costs
//! one inverse transform.

use crate::backend::memory::{push, try_collect};
use crate::choose::poly::{SHORT_SERIES_BLOCKS, SHORTEST_BLOCK};
use crate::error::Result;
use crate::poly::cost::shape;
use crate::poly::spectra::{PolyFactor, PreparedPoly, ProductPlan};
use crate::rings::Ring;
use crate::rings::slices::{head, tail};

/// The length of the blocks, and the plans for their products.
pub struct Blocks<R: Ring> {
    /// The terms in a block: a power of two, and fewer than the series has.
    pub len: usize,
    /// The terms in the series.
    terms: usize,
    /// For products of two blocks.
    pub plan: ProductPlan<R>,
    /// If f's *reach*, its degree rounded up to a power of two, is less than a block: that reach,
    /// and a shorter plan for the feedback.
    near: Option<(usize, ProductPlan<R>)>,
    zero: R::Element,
}

impl<R: Ring> Blocks<R> {
    /// Blocks for a g of `terms` terms and an f of `known` terms, both more than 2. Of the given
    /// `counts` of blocks, it takes the fastest.
    pub fn new(ring: &R, terms: usize, counts: &[usize], known: usize) -> Result<Self> {
        let (count, len) = shape(ring).cut_into_blocks(terms, counts);
        // With a short f, the feedback comes from the newest block alone, so there may be any
        // number of blocks. Modulo an integer, blocks a few times as long as f make the feedback a
        // small part of the work.
        let reach = (known - 1).next_power_of_two();
        let are_residues = ring.hints().modulus_bits() > 0;
        let longest =
            if are_residues { SHORTEST_BLOCK.max(SHORT_SERIES_BLOCKS * reach) } else { reach };
        let len = len.min(longest);
        let near = (reach < len)
            .then(|| ProductPlan::cyclic(ring, 2 * reach, 1).map(|plan| (reach, plan)));
        let summands = if reach <= len { 1 } else { count };
        Ok(Self {
            len,
            terms,
            plan: ProductPlan::cyclic(ring, 2 * len, summands)?,
            near: near.transpose()?,
            zero: ring.zero(),
        })
    }
}

/// The feedback in f·g, for the `known` series f and a g whose blocks arrive in order.
pub struct RunningProduct<'a, R: Ring> {
    blocks: &'a Blocks<R>,
    known: &'a [R::Element],
    /// Window j holds blocks j and j + 1 of the known series.
    windows: Vec<PreparedPoly<R>>,
    /// g₀, which the caller has transformed already.
    first: &'a PreparedPoly<R>,
    /// g₁, g₂, …, transformed.
    later: Vec<PreparedPoly<R>>,
}

impl<'a, R: Ring> RunningProduct<'a, R> {
    pub fn new(blocks: &'a Blocks<R>, known: &'a [R::Element], first: &'a PreparedPoly<R>) -> Self {
        Self { blocks, known, windows: Vec::new(), first, later: Vec::new() }
    }

    /// Writes the feedback of the blocks in `so_far` to `next`. The first call passes one block,
    /// and each later call one more.
    pub fn next_block(&mut self, so_far: &[R::Element], next: &mut [R::Element]) -> Result<()> {
        let Blocks { len, terms, ref plan, ref near, ref zero } = *self.blocks;
        let window = |j: usize| head(tail(self.known, j * len), 2 * len);
        let (count, newest) = (so_far.len() / len, &so_far[so_far.len() - len..]);
        if self.known.len() <= len + 1 {
            // deg f ≤ reach ≤ len. So only the last `reach` terms of the newest block contribute,
            // and only to the first `reach` terms of the next: one short middle product.
            let (reach, plan) = near.as_ref().map_or((len, plan), |(reach, plan)| (*reach, plan));
            let (reached, beyond) = next.split_at_mut(reach.min(next.len()));
            beyond.fill(zero.clone());
            if count == 1 {
                push(&mut self.windows, plan.prepare(window(0))?)?;
            }
            return plan.mul(&newest[len - reach..], &self.windows[0], reach, reached);
        }
        // Store the new window and block for later calls. The last call stores nothing, and
        // transforms them inside its products.
        if so_far.len() + len < terms {
            push(&mut self.windows, plan.prepare(window(count - 1))?)?;
            if count > 1 {
                push(&mut self.later, plan.prepare(newest)?)?;
            }
        }
        // Block i pairs with window count − 1 − i.
        let stored = std::iter::once(self.first).chain(&self.later);
        let pairs = stored.zip((0..count).rev()).map(|(block, j)| match self.windows.get(j) {
            Some(window) => (PolyFactor::Prepared(window), block),
            None => (PolyFactor::Terms(window(j)), block),
        });
        // The oldest blocks pair with windows past the end of f, and are skipped. So is a window of
        // one term, since that term contributes only to the lower half.
        let skipped = count.saturating_sub((self.known.len() - 1).div_ceil(len));
        let mut pairs = try_collect(pairs.skip(skipped).map(Ok))?;
        if self.later.len() + 1 < count {
            // The newest block was not stored.
            push(&mut pairs, (PolyFactor::Terms(newest), &self.windows[0]))?;
        }
        plan.sum(&pairs, len, next)
    }
}
