//! The sliding window: schoolbook for a short factor b, with the sums in registers.
//!
//! Coefficient k is Σ b_j·a_(k−j). For a run of neighbouring k, the a_(k−j) are a run of `a` too.
//! So a *group* of coefficients is summed at once: for each j, one load from `a` times b_j, with
//! the load one place further down each time. For a group of three:
//!
//! ```text
//! c₄ c₅ c₆  =  b₀·(a₄ a₅ a₆)  +  b₁·(a₃ a₄ a₅)  +  b₂·(a₂ a₃ a₄)
//! ```
//!
//! The long factor is copied piece by piece into a buffer, with zeros at its ends, so that the
//! loads need no special cases.

use std::ops::Range;

use super::word::Machine;
use crate::backend::LaneWord;
use crate::backend::memory::{cast, cast_mut};
use crate::cancel::poll;
use crate::error::Result;

/// Where both factors are shorter than this, their product needs no scratch.
pub const SHORT_TERMS: usize = 64;
/// The most terms in the shorter factor.
pub const MAX_SHORT_TERMS: usize = 1024;
/// The coefficients that are computed from one filling of the buffer.
const PIECE_TERMS: usize = 2048;
/// The most zeros at each end of the long factor: a group and a row, on the widest lanes.
const MAX_MARGIN: usize = 48;
/// The words of a buffer that takes no time to clear.
const TINY_WORDS: usize = 48;

/// The terms of buffer for factors of up to these lengths.
const fn room(long: usize, short: usize, margin: usize) -> usize {
    long + short + 2 * margin
}

/// The scratch that [`Groups`] needs.
#[inline]
pub const fn scratch_bytes(long: usize) -> usize {
    if long < SHORT_TERMS {
        0
    } else {
        8 * room(PIECE_TERMS + MAX_SHORT_TERMS, MAX_SHORT_TERMS, MAX_MARGIN)
    }
}

/// One group: to each of the `sums`, `step` adds `factors[j]`·`window[window.len() − N + i − j]`
/// for all j, where i is the sum's index.
#[inline(always)]
pub fn slide<T: Copy, S: Copy, const N: usize>(
    mut sums: [S; N],
    factors: &[T],
    window: &[T],
    step: impl Fn(S, T, T) -> S,
) -> [S; N] {
    for (&factor, terms) in factors.iter().zip(window.windows(N).rev()) {
        for (sum, &term) in sums.iter_mut().zip(terms) {
            *sum = step(*sum, factor, term);
        }
    }
    sums
}

/// A product that is about to be summed by groups.
pub struct Groups<'a, W> {
    pub product: &'a mut [W],
    pub long: &'a [W],
    /// From 1 to [`MAX_SHORT_TERMS`] terms.
    pub short: &'a [W],
    pub scratch: &'a mut [u64],
}

impl<'a, W: Machine> Groups<'a, W> {
    /// The same product, of words of another type of the same size.
    #[inline(always)]
    pub fn cast<T: Machine>(self) -> Groups<'a, T> {
        let Self { product, long, short, scratch } = self;
        Groups { product: cast_mut(product), long: cast(long), short: cast(short), scratch }
    }

    /// Has `sum` write each group of `len` coefficients. It gets those terms of the short factor
    /// that reach the group, from a multiple of `row` on, and a window of the long one, as [`slide`]
    /// takes them.
    ///
    /// `load` fills its first argument with the first terms of its second.
    #[inline(always)]
    pub fn each<T: LaneWord>(
        self,
        [len, row]: [usize; 2],
        load: impl Fn(&mut [T], &[W]),
        sum: impl Fn(&mut [W], &[T], &[T]),
    ) -> Result<()> {
        let (Self { product, long, short, scratch }, margin) = (self, len + row);
        debug_assert!((1..=long.len().min(MAX_SHORT_TERMS)).contains(&short.len()));
        let (mut tiny, mut on_stack);
        let buffer = if room(long.len(), short.len(), margin) * size_of::<T>() <= 8 * TINY_WORDS {
            tiny = [0; TINY_WORDS];
            &mut tiny[..]
        } else if long.len() < SHORT_TERMS {
            on_stack = [0; room(SHORT_TERMS, SHORT_TERMS, MAX_MARGIN)];
            &mut on_stack[..]
        } else {
            scratch
        };
        let (factors, buffer) = cast_mut::<_, T>(buffer).split_at_mut(short.len());
        load(factors, short);
        // Positions count from the start of the zeros before the long factor.
        let (reach, end) = (short.len() + row, margin + long.len());
        for (index, piece) in product.chunks_mut(PIECE_TERMS).enumerate() {
            if index > 0 {
                poll(PIECE_TERMS * short.len())?;
            }
            let first = margin + index * PIECE_TERMS;
            let held = first.saturating_sub(reach)..(first + PIECE_TERMS).min(end + margin);
            let terms = held.start.max(margin)..held.end.min(end);
            let within = |range: Range<usize>| range.start - held.start..range.end - held.start;
            let buffer = &mut buffer[..held.len()];
            // The buffers on the stack start as zeros.
            if long.len() >= SHORT_TERMS {
                buffer[within(held.start..terms.start)].fill(T::truncate(0));
                buffer[within(terms.end..held.end)].fill(T::truncate(0));
            }
            load(&mut buffer[within(terms.clone())], &long[terms.start - margin..]);
            for (index, group) in piece.chunks_mut(len).enumerate() {
                let k = first + index * len;
                let reaching = (k + 1).saturating_sub(end) / row * row..k + len - margin;
                let factors = &factors[reaching.start..reaching.end.min(short.len())];
                sum(group, factors, &buffer[..k + len - reaching.start - held.start]);
            }
        }
        Ok(())
    }
}

/// Copies as many words as the group has room for.
#[inline(always)]
pub fn store<W: Machine, T: LaneWord>(group: &mut [W], words: &[T]) {
    let copy = |group: &mut [W]| {
        for (coefficient, &word) in group.iter_mut().zip(words) {
            *coefficient = W::from_low_bits(word.into());
        }
    };
    // A whole group has a length that the compiler knows.
    match group.get_mut(..words.len()) {
        Some(whole) => copy(whole),
        None => copy(group),
    }
}
