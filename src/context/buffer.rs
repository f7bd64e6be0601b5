//! Heap memory for limbs, of which each thread keeps some short pieces for its next numbers.
//!
//! An allocation and its release take as long as a sum of fifty limbs, and most results are dropped
//! a step later. A piece that is used again need not be cleared either. Pieces are boxed slices,
//! since those travel in two registers, where a vector is copied through memory.

#![allow(improper_ctypes_definitions, reason = "only Rust calls these functions")]

use std::cell::{Cell, RefCell};
use std::mem::take;
use std::ops::{Deref, DerefMut, Range};

use crate::backend::memory;
use crate::cancel::poll;
use crate::error::Result;

type Piece = Box<[u64]>;

/// Class k holds lengths from 2^k to below 2^(k + 1).
const CLASSES: usize = 10;
const KEPT_LENS: Range<usize> = 4..1 << CLASSES;
/// A class holds this many limbs' worth of its shortest pieces.
const CLASS_LIMBS: usize = 1 << 14;
/// A bound on what a thread keeps, with the lists.
pub const SPARE_BYTES: usize = 3 << 20;

/// Up to this much spare capacity is cleared sooner than it is given back.
const FILLED_LIMBS: usize = 64;

/// What debug builds put into limbs that may have any values, so that no code counts on zeros.
pub const JUNK: u64 = if cfg!(debug_assertions) { 0xdead_beef_dead_beef } else { 0 };

thread_local! {
    static SPARE: [RefCell<Vec<Piece>>; CLASSES] = const { [const { RefCell::new(Vec::new()) }; CLASSES] };
    /// The piece that was dropped last. Finding a class takes longer than a short sum.
    static LATEST: Cell<Option<Piece>> = const { Cell::new(None) };
}

/// Runs `work` on the pieces of a length's class, and on how many it may have. It does not run if
/// there is no such class, or the thread is ending.
#[inline(always)]
fn with_class<T>(len: usize, work: impl FnOnce(&mut Vec<Piece>, usize) -> Option<T>) -> Option<T> {
    let class = KEPT_LENS.contains(&len).then(|| len.ilog2() as usize)?;
    SPARE
        .try_with(
            #[inline(always)]
            |spare| work(&mut *spare[class].try_borrow_mut().ok()?, CLASS_LIMBS >> class),
        )
        .ok()?
}

/// A kept piece of at least `len` limbs. One of its class that is too short is freed, so that each
/// class comes to hold pieces that fit.
#[inline(always)]
fn spare(len: usize) -> Option<Piece> {
    let latest = LATEST.try_with(|slot| {
        let mut latest = slot.take();
        let fitting = latest.take_if(|piece| (len..2 * len).contains(&piece.len()));
        slot.set(latest);
        fitting
    });
    let from_class =
        || with_class(len, |pieces, _| pieces.pop().filter(|piece| piece.len() >= len));
    latest.ok()?.or_else(from_class)
}

/// Keeps a piece as the latest, or frees it.
///
/// `extern "C"` tells the compiler that this never unwinds. Otherwise each `*x = y` on integers would
/// first copy y to memory, to be able to drop it if dropping x panicked.
#[inline(never)]
extern "C" fn keep(piece: Piece) {
    if !KEPT_LENS.contains(&piece.len()) {
        return;
    }
    if let Ok(Some(older)) = LATEST.try_with(|slot| slot.replace(Some(piece))) {
        keep_in_class(older);
    }
}

/// Keeps a piece if its class has room, and otherwise frees it.
#[inline(never)]
extern "C" fn keep_in_class(piece: Piece) {
    with_class(piece.len(), |pieces, most| {
        (pieces.len() < most).then(|| memory::push(pieces, piece).is_ok())
    });
}

/// Frees the pieces that the calling thread has kept.
pub fn release_buffers() {
    let _ = LATEST.try_with(Cell::take);
    let _ = SPARE.try_with(|spare| spare.iter().for_each(|pieces| drop(pieces.take())));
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
        *self = Self::filled(limbs);
        result
    }

    /// The limbs, and zeros in their spare capacity.
    #[inline]
    fn filled(mut limbs: Vec<u64>) -> Self {
        limbs.resize(limbs.capacity(), 0);
        Self(limbs.into())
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
    #[inline]
    fn from(limbs: Vec<u64>) -> Self {
        let is_roomy = limbs.capacity() - limbs.len() > FILLED_LIMBS;
        Self::filled(if is_roomy { memory::shrunk(limbs) } else { limbs })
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
