//! Heap memory for limbs, of which each thread keeps a few short pieces for its next numbers.
//!
//! An allocation and its release take as long as a sum of fifty limbs, and most results are dropped
//! a step later. A piece that is used again need not be cleared either. Pieces are boxed slices,
//! since those travel in two registers, where a vector is copied through memory.

use std::cell::Cell;
use std::mem::take;
use std::ops::{Deref, DerefMut};

use crate::backend::memory;
use crate::cancel::poll;
use crate::error::Result;

type Piece = Box<[u64]>;

/// Class k holds lengths from 2^k to below 2^(k + 1), so a thread keeps under 32 KiB.
const CLASSES: usize = 10;

/// What debug builds put into limbs that may have any values, so that no code counts on zeros.
pub const JUNK: u64 = if cfg!(debug_assertions) { 0xdead_beef_dead_beef } else { 0 };

thread_local! {
    /// For each class, the last two pieces that were dropped, the newer first.
    static SPARE: [[Cell<Option<Piece>>; 2]; CLASSES] =
        const { [const { [const { Cell::new(None) }; 2] }; CLASSES] };
}

/// Exchanges a piece of a length's class for `piece`. That comes back if there is no such class, or
/// the thread is ending.
#[inline(always)]
fn exchange(len: usize, age: usize, piece: Option<Piece>) -> Option<Piece> {
    let (class, mut piece) = ((len | 1).ilog2() as usize, piece);
    if class < CLASSES {
        let _ = SPARE.try_with(
            #[inline(always)]
            |spare| piece = spare[class][age].replace(piece.take()),
        );
    }
    piece
}

/// A kept piece of at least `len` limbs.
#[inline(always)]
fn spare(len: usize) -> Option<Piece> {
    match exchange(len, 0, None) {
        Some(piece) if piece.len() >= len => Some(piece),
        newer => older_spare(len, newer),
    }
}

/// Pieces that are too short are freed, so that each class comes to hold pieces that fit.
#[inline(never)]
fn older_spare(len: usize, _too_short: Option<Piece>) -> Option<Piece> {
    exchange(len, 1, None).filter(|piece| piece.len() >= len)
}

#[inline(never)]
fn keep(piece: Piece) {
    #[inline(never)]
    fn keep_as_older(piece: Piece) {
        exchange(piece.len(), 1, Some(piece));
    }
    if let Some(displaced) = exchange(piece.len(), 0, Some(piece)) {
        keep_as_older(displaced);
    }
}

/// Frees the pieces that the calling thread has kept.
pub fn release_buffers() {
    let _ = SPARE.try_with(|spare| spare.as_flattened().iter().for_each(|slot| slot.set(None)));
}

/// Limbs whose memory is kept when they are dropped. It may have more than were asked for.
pub struct Buffer(Piece);

impl Buffer {
    /// At least `len` limbs with any values. That many are zeros if they are to be `cleared`.
    #[inline(always)]
    pub fn new(len: usize, cleared: bool) -> Result<Self> {
        let mut buffer = Self(match spare(len) {
            Some(mut piece) => {
                // As an allocation does, this counts the work of filling it.
                poll(8 * len)?;
                if cleared {
                    piece[..len].fill(0);
                }
                piece
            }
            None => fresh(len)?,
        });
        if cfg!(debug_assertions) && !cleared {
            buffer.fill(JUNK);
        }
        Ok(buffer)
    }

    /// Starts with a copy of the limbs. As `clone` does, it aborts when memory runs out.
    #[inline]
    pub fn cloned(limbs: &[u64]) -> Self {
        let Some(mut piece) = spare(limbs.len()) else { return Self(limbs.into()) };
        piece[..limbs.len()].copy_from_slice(limbs);
        Self(piece)
    }

    /// [`Self::cloned`], with an error instead.
    #[inline]
    pub fn copied(limbs: &[u64]) -> Result<Self> {
        let Some(mut piece) = spare(limbs.len()) else {
            let mut copy = memory::with_capacity(limbs.len())?;
            copy.extend_from_slice(limbs);
            return Ok(Self(copy.into()));
        };
        poll(8 * limbs.len())?;
        piece[..limbs.len()].copy_from_slice(limbs);
        Ok(Self(piece))
    }

    /// Makes it at least `len` limbs long, and keeps its values.
    #[cold]
    pub fn grow(&mut self, len: usize) -> Result<()> {
        let mut limbs = take(&mut self.0).into_vec();
        // Some to spare, so that a number that grows limb by limb is seldom moved.
        let more = len.saturating_sub(limbs.len()) + (len / 8).min(4 * len.ilog2() as usize) + 2;
        let result = memory::reserve(&mut limbs, more);
        *self = limbs.into();
        result
    }

    /// The first `len` limbs, without a copy.
    pub fn into_vec(mut self, len: usize) -> Vec<u64> {
        let mut limbs = take(&mut self.0).into_vec();
        limbs.truncate(len);
        limbs
    }
}

#[inline(never)]
fn fresh(len: usize) -> Result<Piece> {
    memory::zeros(len).map(Vec::into_boxed_slice)
}

impl From<Vec<u64>> for Buffer {
    /// Fills the spare capacity, since shedding it would take an allocation that cannot fail.
    #[inline]
    fn from(mut limbs: Vec<u64>) -> Self {
        limbs.resize(limbs.capacity(), 0);
        Self(limbs.into())
    }
}

impl Drop for Buffer {
    #[inline(always)]
    fn drop(&mut self) {
        keep(take(&mut self.0));
    }
}

impl Deref for Buffer {
    type Target = [u64];
    #[inline(always)]
    fn deref(&self) -> &[u64] {
        &self.0
    }
}

impl DerefMut for Buffer {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u64] {
        &mut self.0
    }
}
