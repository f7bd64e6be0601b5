//! The order of the passes: depth first, so that a block is finished while it is in the cache.
//!
//! A textbook transform sweeps the whole array once for each level. Here one pass splits a long
//! block, and then its first child goes all the way down before the second is touched. A product
//! takes both operands down together, multiplies their leaves, and joins them on the way back up.

use super::field::Butterflies;
use super::pass::{Slot, Transform};
use crate::cancel::poll;
use crate::error::Result;

/// What a traversal does to its main operand.
#[derive(Clone, Copy)]
pub struct Directions {
    /// Split it on the way down.
    pub forward: bool,
    /// Join it on the way up.
    pub inverse: bool,
}

/// What to do at the bottom of the tree. It gets a run of leaves of the main operand, the same
/// leaves of the two other operands, and the offset of the run.
pub type Visit<'a, V> = &'a (dyn Fn(&mut [V], [&[V]; 2], usize) + Sync);

/// The radix of the first pass on the way from blocks of `len` to blocks of `stop`.
pub(super) fn radix(len: usize, stop: usize) -> usize {
    if (len.trailing_zeros() - stop.trailing_zeros()).is_multiple_of(2) { 4 } else { 2 }
}

impl<A: Butterflies> Transform<'_, A> {
    /// Splits blocks of `len` into blocks of `stop`, level by level. Loose in, loose out.
    pub fn forward(self, values: &mut [Slot<A>], offset: usize, mut len: usize, stop: usize) {
        while len > stop && !values.is_empty() {
            if const { A::LEVELS_PER_PASS == 2 } && radix(len, stop) == 4 {
                self.pass::<4, false>(values, offset, len);
                len /= 4;
            } else {
                self.pass::<2, false>(values, offset, len);
                len /= 2;
            }
        }
    }

    /// Undoes [`Self::forward`], up to a factor of `len` / `stop`. Tight in, tight out.
    pub fn inverse(self, values: &mut [Slot<A>], offset: usize, len: usize, mut stop: usize) {
        while const { A::LEVELS_PER_PASS == 2 } && 4 * stop <= len {
            stop *= 4;
            self.pass::<4, true>(values, offset, stop);
        }
        while stop < len {
            stop *= 2;
            self.pass::<2, true>(values, offset, stop);
        }
    }

    /// Splits blocks of `len` down to the leaves, visits those, and joins them again.
    ///
    /// `others` are only split, and each is as long as `values` or empty. Inputs are loose;
    /// `visit` must leave `values` tight if they are to be joined.
    pub fn traverse(
        self,
        values: &mut [Slot<A>],
        mut others: [&mut [Slot<A>]; 2],
        offset: usize,
        len: usize,
        directions: Directions,
        visit: Visit<'_, Slot<A>>,
    ) -> Result<()> {
        let batch_bits = (A::BATCH_BYTES / size_of::<Slot<A>>()).ilog2();
        let batch = self.leaf << batch_bits.saturating_sub(self.leaf.ilog2());
        let run = len.max(batch);
        if values.len() > run {
            // Several blocks: finish each before the next is touched.
            for (index, values) in values.chunks_mut(run).enumerate() {
                let others = others.each_mut().map(|other| {
                    other.get_mut(index * run..index * run + values.len()).unwrap_or_default()
                });
                self.traverse(values, others, offset + index * run, len, directions, visit)?;
            }
            return Ok(());
        }
        poll(size_of_val(values))?;
        // One long block takes a single pass, and a batch of short ones all that remain.
        let stop = if len <= batch { self.leaf } else { len / radix(len, self.leaf) };
        if directions.forward {
            self.forward(values, offset, len, stop);
        }
        for other in &mut others {
            self.forward(other, offset, len, stop);
        }
        if len <= batch {
            visit(values, [others[0], others[1]], offset);
        } else {
            self.traverse(values, others, offset, stop, directions, visit)?;
            poll(size_of_val(values))?;
        }
        if directions.inverse {
            self.inverse(values, offset, len, stop);
        }
        Ok(())
    }
}
