//! The Walsh–Hadamard, zeta and Möbius transforms: one level of butterflies for each bit of the
//! index.
//!
//! The levels commute. High bits pair values that are far apart, so whole vectors meet. The lowest
//! three bits would pair lanes of one vector, so a block of 64 goes through Pease's step instead,
//! which pairs neighbours and writes the two results half a block apart. That rotates the bits of
//! the index by one, and each step treats the next bit:
//!
//! ```text
//! index bits   5 4 3 2 1 0  →  0 5 4 3 2 1  →  1 0 5 4 3 2  →  2 1 0 5 4 3
//! ```
//!
//! Every block is left transposed, as 8 × 8. A pointwise product does not mind, and the transform
//! back transposes it again.

use super::residues::MaskRing;
use crate::backend::Engine;
use crate::cancel::poll_step;
use crate::error::Result;

/// The length of the blocks that are transposed.
pub const BLOCK: usize = 64;

/// What happens to the two values whose indices differ in one bit; the first has it clear.
pub trait Butterfly {
    fn apply<A: MaskRing>(ring: A, x: A::Residue, y: A::Residue) -> (A::Residue, A::Residue);
}

/// The Walsh–Hadamard transform, which is its own inverse but for a factor of the length.
pub struct Hadamard;

/// Sums over the subsets of each index (the zeta transform), or Möbius's inverse of them.
pub struct Subsets<const INVERSE: bool>;

/// Sums over the supersets of each index, or their inverse.
pub struct Supersets<const INVERSE: bool>;

impl Butterfly for Hadamard {
    #[inline(always)]
    fn apply<A: MaskRing>(ring: A, x: A::Residue, y: A::Residue) -> (A::Residue, A::Residue) {
        (ring.add(x, y), ring.sub(x, y))
    }
}

impl<const INVERSE: bool> Butterfly for Subsets<INVERSE> {
    #[inline(always)]
    fn apply<A: MaskRing>(ring: A, x: A::Residue, y: A::Residue) -> (A::Residue, A::Residue) {
        (x, if INVERSE { ring.sub(y, x) } else { ring.add(y, x) })
    }
}

impl<const INVERSE: bool> Butterfly for Supersets<INVERSE> {
    #[inline(always)]
    fn apply<A: MaskRing>(ring: A, x: A::Residue, y: A::Residue) -> (A::Residue, A::Residue) {
        let (y, x) = Subsets::<INVERSE>::apply(ring, y, x);
        (x, y)
    }
}

/// Transforms `values` in place. Their number is a power of two, or 0.
pub fn transform<A: MaskRing, B: Butterfly>(
    engine: Engine,
    ring: A,
    values: &mut [A::Residue],
) -> Result<()> {
    kernel!(engine, {
        let len = values.len();
        if len < BLOCK {
            for half in (0..len.max(1).ilog2()).map(|level| 1 << level) {
                values.chunks_exact_mut(2 * half).for_each(|pair| one_level::<A, B>(ring, pair));
            }
            return Ok(());
        }
        // Depth first, without recursion: when a block completes a group of 4, 16, 64, … blocks,
        // that group's top two levels run at once, while its values are still in the cache.
        for end in (BLOCK..=len).step_by(BLOCK) {
            low_levels::<A, B>(ring, &mut values[end - BLOCK..][..BLOCK]);
            let mut group = 4 * BLOCK;
            while end & (group - 1) == 0 {
                two_levels::<A, B>(ring, &mut values[end - group..end]);
                group *= 4;
            }
            poll_step(end / BLOCK, 4 * BLOCK)?;
        }
        if (len / BLOCK).ilog2() % 2 == 1 {
            one_level::<A, B>(ring, values);
        }
        Ok(())
    })
}

/// All levels of one block.
#[inline(always)]
fn low_levels<A: MaskRing, B: Butterfly>(ring: A, block: &mut [A::Residue]) {
    let mut spare = [A::Residue::default(); BLOCK];
    two_levels::<A, B>(ring, block);
    for rows in block.chunks_exact_mut(BLOCK / 4) {
        one_level::<A, B>(ring, rows);
    }
    pease_step::<A, B>(ring, block, &mut spare);
    pease_step::<A, B>(ring, &spare, block);
    pease_step::<A, B>(ring, block, &mut spare);
    block.copy_from_slice(&spare);
}

#[inline(always)]
fn pease_step<A: MaskRing, B: Butterfly>(ring: A, from: &[A::Residue], to: &mut [A::Residue]) {
    let (low, high) = to.split_at_mut(to.len() / 2);
    for ((low, high), pair) in low.iter_mut().zip(high).zip(from.chunks_exact(2)) {
        (*low, *high) = B::apply(ring, pair[0], pair[1]);
    }
}

/// The level of the highest bit.
#[inline(always)]
fn one_level<A: MaskRing, B: Butterfly>(ring: A, values: &mut [A::Residue]) {
    let (low, high) = values.split_at_mut(values.len() / 2);
    for (x, y) in low.iter_mut().zip(high) {
        (*x, *y) = B::apply(ring, *x, *y);
    }
}

/// The levels of the two highest bits, in one pass.
#[inline(always)]
fn two_levels<A: MaskRing, B: Butterfly>(ring: A, values: &mut [A::Residue]) {
    let quarter = values.len() / 4;
    let (low, high) = values.split_at_mut(2 * quarter);
    let ((a, b), (c, d)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
    for ((a, b), (c, d)) in a.iter_mut().zip(b).zip(c.iter_mut().zip(d)) {
        let ((p, q), (r, s)) = (B::apply(ring, *a, *b), B::apply(ring, *c, *d));
        ((*a, *c), (*b, *d)) = (B::apply(ring, p, r), B::apply(ring, q, s));
    }
}
