//! The trees over a number's groups, and the powers of the base at their levels.
//!
//! Each level doubles the *span* of a node, its count of groups, from the leaves up to a few roots.
//! A node's value is its low half plus its high half times base^(span / 2). All the nodes of a level
//! use the same power, and are otherwise independent, so threads share them out.

use crate::bigint::natural::{self, LOG_FRACTION_BITS};
use crate::context::Context;
use crate::error::Result;

/// How many groups one pass over a leaf's limbs takes in or gives out. More spill registers.
pub const GROUPS_PER_PASS: usize = 4;
/// The most roots. They are handled one after another, which saves the longest power.
pub const MAX_ROOTS: usize = 3;
/// A level is cut into this many jobs for each thread, so that none waits long for the last.
const BATCHES_PER_THREAD: usize = 16;
/// The length of the shortest transforms. Below it, multiplying by the base again and again wins.
const LOWEST_TRANSFORM: usize = 128;
/// Text of fewer groups is converted before another thread has woken.
const SHARED_GROUPS: usize = 8000;
/// The products of a node of this many groups are long enough to use the threads themselves.
const SHARED_NODE_GROUPS: usize = 100_000;

/// What a spare limb, carries and rounding up add to the length of a product.
const SLACK: usize = 4;

/// The longest span for a leaf with which every level fits a transform of a power-of-two length,
/// and so nearly fills it. It must hold a span's limbs, and those of a power without its zeros.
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
    /// base^exponent, for the length of a leaf.
    pub fn new(base: u64, exponent: usize) -> Result<Self> {
        let mut limbs = natural::zeros(exponent + 1)?;
        limbs[0] = 1;
        for done in 1..=exponent {
            [limbs[done]] = natural::mul_limb(&mut limbs[..done], base, [0]);
        }
        Ok(Self::trimmed(limbs, 0))
    }

    /// `limbs` · B^`zeros`, where there may be more zeros at either end of the limbs.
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
