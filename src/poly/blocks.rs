//! Power series found a block at a time, each block from the ones before it.
//!
//! Newton's iteration, in its usual form, doubles the precision and so wastes up to half of its
//! last step. Here the first block comes from a recursive call, and serves as the approximate
//! inverse in several equal steps. Every block is transformed once, however often it is used.
//!
//! Each step needs the *feedback*: what the blocks g₀, g₁, … found so far contribute to the next
//! block of f·g, for a known series f. Block k of that product takes from g_j the upper half of one
//! cyclic product of twice the block length, with a *window* of two neighbouring blocks of f:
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
use crate::poly::spectra::{PolyFactor, PreparedPoly, ProductPlan};
use crate::rings::Ring;
use crate::rings::slices::{head, tail};

/// How a series is cut up.
pub struct Blocks<R: Ring> {
    /// The terms in a block: a power of two, and fewer than the series has.
    pub len: usize,
    /// The terms in the series.
    terms: usize,
    /// For products of two blocks.
    pub plan: ProductPlan<R>,
    /// Where the known series is much shorter than a block: how far back it reaches, rounded up
    /// to a power of two, and the plan for its feedback.
    near: Option<(usize, ProductPlan<R>)>,
    zero: R::Element,
}

impl<R: Ring> Blocks<R> {
    /// For a series of `terms` terms that is multiplied by one of `known` terms, both over 2.
    /// Of the `counts` of blocks it takes the one that passes the end by least.
    pub fn new(ring: &R, terms: usize, counts: &[usize], known: usize) -> Result<Self> {
        let cuts = counts.iter().map(|&count| (count, terms.div_ceil(count).next_power_of_two()));
        let (count, len) = cuts.min_by_key(|(count, len)| count * len).unwrap_or((1, terms));
        // A short known series reaches back only one block, however many there are. Among residues,
        // blocks some times longer than that reach make the feedback a small part of the work.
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

/// The product of a known series with one whose blocks arrive in order.
pub struct RunningProduct<'a, R: Ring> {
    blocks: &'a Blocks<R>,
    known: &'a [R::Element],
    /// Window j holds blocks j and j + 1 of the known series.
    windows: Vec<PreparedPoly<R>>,
    /// The blocks that have arrived.
    first: &'a PreparedPoly<R>,
    later: Vec<PreparedPoly<R>>,
}

impl<'a, R: Ring> RunningProduct<'a, R> {
    pub fn new(blocks: &'a Blocks<R>, known: &'a [R::Element], first: &'a PreparedPoly<R>) -> Self {
        Self { blocks, known, windows: Vec::new(), first, later: Vec::new() }
    }

    /// Writes what the blocks in `so_far` contribute to the next block of the product.
    /// Each call must bring one more block.
    pub fn next_block(&mut self, so_far: &[R::Element], next: &mut [R::Element]) -> Result<()> {
        let Blocks { len, terms, ref plan, ref near, ref zero } = *self.blocks;
        let window = |j: usize| head(tail(self.known, j * len), 2 * len);
        let (count, newest) = (so_far.len() / len, &so_far[so_far.len() - len..]);
        if self.known.len() <= len + 1 {
            // Only the end of the newest block is within reach, and only of the next one's start.
            let (reach, plan) = near.as_ref().map_or((len, plan), |(reach, plan)| (*reach, plan));
            let (reached, beyond) = next.split_at_mut(reach.min(next.len()));
            beyond.fill(zero.clone());
            if count == 1 {
                push(&mut self.windows, plan.prepare(window(0))?)?;
            }
            return plan.mul(&newest[len - reach..], &self.windows[0], reach, reached);
        }
        // What no later call needs is transformed inside its product, and never stored.
        if so_far.len() + len < terms {
            push(&mut self.windows, plan.prepare(window(count - 1))?)?;
            if count > 1 {
                push(&mut self.later, plan.prepare(newest)?)?;
            }
        }
        let stored = std::iter::once(self.first).chain(&self.later);
        let pairs = stored.zip((0..count).rev()).map(|(block, j)| match self.windows.get(j) {
            Some(window) => (PolyFactor::Prepared(window), block),
            None => (PolyFactor::Terms(window(j)), block),
        });
        // A window's first term never reaches the upper half of a product.
        let skipped = count.saturating_sub((self.known.len() - 1).div_ceil(len));
        let mut pairs = try_collect(pairs.skip(skipped).map(Ok))?;
        if self.later.len() + 1 < count {
            push(&mut pairs, (PolyFactor::Terms(newest), &self.windows[0]))?;
        }
        plan.sum(&pairs, len, next)
    }
}
