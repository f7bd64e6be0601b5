//! The bit-reversal permutation, in place.

use crate::backend::Lanes;
use crate::backend::memory::{read, write};
use crate::cancel::{poll, poll_step};
use crate::error::Result;

/// The low `bits` bits of `index`, in reverse.
#[inline(always)]
pub fn reverse_bits(index: usize, bits: u32) -> usize {
    index.reverse_bits().checked_shr(usize::BITS - bits).unwrap_or(0)
}

/// Gives `visit` each pair of indices below `len` that are each other's reverse, once. An index may
/// be its own reverse. Each index stands for `width` values.
///
/// The pairs come in square tiles, whose top and bottom bits vary and whose middle bits do not.
/// So both sides of a tile are short runs of neighbours, and no cache line is fetched twice.
#[inline(always)]
fn each_reversed_pair(len: usize, width: usize, mut visit: impl FnMut(usize, usize)) -> Result<()> {
    const REVERSED: [usize; 8] = [0, 4, 2, 6, 1, 5, 3, 7];
    let bits = len.ilog2();
    let side_bits = (bits / 2).min(3);
    let (middle_bits, top) = (bits - 2 * side_bits, bits - side_bits);
    let sides = || (0..1 << side_bits).map(|side| (side, REVERSED[side] >> (3 - side_bits)));
    for middle in 0..1 << middle_bits {
        let other = reverse_bits(middle, middle_bits);
        for (high, other_low) in sides().filter(|_| middle <= other) {
            for (low, other_high) in sides() {
                let i = high << top | middle << side_bits | low;
                let j = other_high << top | other << side_bits | other_low;
                if middle < other || i <= j {
                    visit(i, j);
                }
            }
        }
        poll(width << (2 * side_bits))?;
    }
    Ok(())
}

/// Moves each of a power of two of values to its index in reverse.
#[inline(never)]
pub fn reverse_by_swaps<T>(values: &mut [T]) -> Result<()> {
    each_reversed_pair(values.len(), 1, |i, j| values.swap(i, j))
}

/// Calls `work` with a `width` that the compiler knows, where it is a small power of two. Moving a
/// short row then takes a few instructions instead of a call.
#[inline(always)]
fn with_known_width(width: usize, mut work: impl FnMut(usize) -> Result<()>) -> Result<()> {
    match width {
        2 => work(2),
        4 => work(4),
        8 => work(8),
        16 => work(16),
        _ => work(width),
    }
}

/// [`reverse_by_swaps`], for the rows of a matrix.
pub fn reverse_rows<T>(values: &mut [T], width: usize) -> Result<()> {
    with_known_width(
        width,
        #[inline(always)]
        |width| {
            each_reversed_pair(
                values.len() / width,
                width,
                #[inline(always)]
                |i, j| {
                    if i != j {
                        let (low, high) = values.split_at_mut(i.max(j) * width);
                        low[i.min(j) * width..][..width].swap_with_slice(&mut high[..width]);
                    }
                },
            )
        },
    )
}

/// [`reverse_rows`], into another matrix.
pub fn copy_rows_reversed<T: Copy>(copy: &mut [T], values: &[T], width: usize) -> Result<()> {
    with_known_width(
        width,
        #[inline(always)]
        |width| {
            each_reversed_pair(
                values.len() / width,
                width,
                #[inline(always)]
                |i, j| {
                    copy[i * width..][..width].copy_from_slice(&values[j * width..][..width]);
                    copy[j * width..][..width].copy_from_slice(&values[i * width..][..width]);
                },
            )
        },
    )
}

/// Words on a side of a tile: its rows are whole cache lines, and whole vectors of any lanes.
const SIDE: usize = 16;

/// [`reverse_by_swaps`], a cache line at a time.
///
/// Cut an index into its top four bits, the *row*; its middle bits, the *tile*; and its low four,
/// the *column*. Its reverse is (rev column, rev tile, rev row). So a tile changes places with one
/// other, and is transposed on the way, with its rows taken and put back in reversed order.
pub fn bit_reverse<L: Lanes>(lanes: L, values: &mut [L::Word]) -> Result<()> {
    let bits = values.len().ilog2();
    let Some(tile_bits) = bits.checked_sub(2 * SIDE.ilog2()) else {
        return reverse_by_swaps(values);
    };
    let rows = values.as_chunks_mut::<SIDE>().0;
    kernel!(lanes, {
        let at = |tile: usize, row: usize| reverse_bits(row, SIDE.ilog2()) << tile_bits | tile;
        let mut tiles = [[rows[0]; SIDE]; 2];
        for tile in 0..1 << tile_bits {
            poll_step(tile, SIDE * SIDE)?;
            let pair = [tile, reverse_bits(tile, tile_bits)];
            if pair[0] > pair[1] {
                continue;
            }
            for (copy, tile) in tiles.iter_mut().zip(pair) {
                for (row, copy) in copy.iter_mut().enumerate() {
                    *copy = rows[at(tile, row)];
                }
            }
            for (copy, tile) in tiles.iter_mut().rev().zip(pair) {
                for (row, &transposed) in transpose(lanes, copy).iter().enumerate() {
                    rows[at(tile, row)] = transposed;
                }
            }
        }
        Ok(())
    })
}

/// Zips the two halves of the tile once for each bit of a row's number.
#[inline(always)]
fn transpose<L: Lanes>(lanes: L, tile: &[[L::Word; SIDE]; SIDE]) -> [[L::Word; SIDE]; SIDE] {
    let mut tile = *tile;
    for _ in 0..SIDE.ilog2() {
        let before = tile;
        let (low, high) = before.as_flattened().split_at(SIDE * SIDE / 2);
        for start in (0..low.len()).step_by(L::COUNT) {
            let zipped = lanes.zip(read(&low[start..]), read(&high[start..]));
            write(&mut tile.as_flattened_mut()[2 * start..], zipped);
        }
    }
    tile
}
