//! What both directions of divide-and-conquer radix conversion share: the tree's shape and powers.
//!
//! A node of the tree stands for a run of groups, and its *span* is their count. Each level doubles
//! the span, from the leaves up to a few roots. A node's value is low + high·base^(span / 2), where
//! low and high are its children's. All the nodes of a level use the same power, and are otherwise
//! independent, so threads share them out.

use crate::bigint::natural::{self, LOG_FRACTION_BITS};
use crate::context::Context;
use crate::error::Result;

/// How many groups one pass over a leaf's limbs converts. With more, the carries spill registers.
pub const GROUPS_PER_PASS: usize = 4;
/// The tree stops growing at this many nodes, its roots. They are joined by Horner's rule, or split
/// off by repeated division, with their own level's power. A further level would need the square of
/// that power, the longest of all, for only one or two nodes.
pub const MAX_ROOTS: usize = 3;
/// A level is cut into this many jobs for each thread, so that none waits long for the last.
const BATCHES_PER_THREAD: usize = 16;
/// The transform length, in limbs, of the products just above the leaves. Below it, the quadratic
/// method of the leaves is faster.
const LOWEST_TRANSFORM: usize = 128;
/// Threads are used from this many groups on. Fewer are converted before another thread wakes.
const SHARED_GROUPS: usize = 8000;
/// The products of a node of this many groups are long enough to use the threads themselves.
const SHARED_NODE_GROUPS: usize = 100_000;

/// The limbs of a transform that are set aside for a fraction's guard limb, carries and rounding.
const SLACK: usize = 4;

/// The span of a leaf, chosen so that the products at every level nearly fill a transform whose
/// length is a power of two. A transform must hold base^span twice: once whole, and once without
/// its trailing zero bits. That is 2·log₂(base) − v₂(base) bits for each group.
pub fn leaf_span(base: u64) -> usize {
    let fixed = |bits: usize| (bits as u128) << LOG_FRACTION_BITS;
    let bits_per_group = 2 * natural::log2(&[base]) - fixed(base.trailing_zeros() as usize);
    (fixed(64 * (LOWEST_TRANSFORM - SLACK)) / bits_per_group) as usize
}

/// How many of a level's `count` nodes, of this span, go into one job for a thread. All of them
/// make a single job, whose products may then use every thread.
#[inline]
pub fn batch_len(count: usize, span: usize) -> Result<usize> {
    if count * span < SHARED_GROUPS {
        return Ok(count.max(1));
    }
    let threads = Context::with_local(|context| Ok(context.threads()))?;
    let is_shared = threads > 1 && (count >= 2 * threads || span < SHARED_NODE_GROUPS);
    Ok(if is_shared { count.div_ceil(BATCHES_PER_THREAD * threads) } else { count })
}

/// A power of the base, as `limbs` · B^`zeros`. In decimal, the zeros are 30% of the whole.
pub struct Power {
    pub limbs: Vec<u64>,
    pub zeros: usize,
}

impl Power {
    /// base^exponent, in quadratic time: the exponent is only the span of a leaf.
    pub fn new(base: u64, exponent: usize) -> Result<Self> {
        let mut limbs = natural::zeros(exponent + 1)?;
        limbs[0] = 1;
        for done in 1..=exponent {
            [limbs[done]] = natural::mul_limb(&mut limbs[..done], base, [0]);
        }
        Ok(Self::trimmed(limbs, 0))
    }

    /// `limbs` · B^`zeros`, with the zero limbs at both ends of `limbs` removed.
    pub fn trimmed(mut limbs: Vec<u64>, zeros: usize) -> Self {
        let more = (natural::trailing_zeros(&limbs) / 64) as usize;
        limbs.drain(..more);
        natural::trim(&mut limbs);
        Self { limbs, zeros: zeros + more }
    }

    pub fn square(&self) -> Result<Self> {
        Ok(Self::trimmed(natural::mul(&self.limbs, &self.limbs)?, 2 * self.zeros))
    }

    /// The length with the zeros.
    pub fn len(&self) -> usize {
        self.zeros + self.limbs.len()
    }
}
