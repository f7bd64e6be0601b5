//! The quadratic product, limb by limb.

use super::SHORT_LIMBS;
use super::carry::add;
use crate::backend::carry::{mul_add, mul_block};

/// The rows that are summed in one pass: their carries still fit the registers.
pub const ROWS: usize = 6;

/// The same in a square, where wider blocks repeat more products.
const SQUARE_ROWS: usize = 4;

/// From this length on, a square gains from taking the products of different blocks only once.
const MIN_BLOCK_SQUARE_LIMBS: usize = 14;

/// Sets the first `a.len() + N` limbs of `sum` to a·b, plus with `ADD` its first `a.len()` limbs.
#[inline(always)]
fn rows<const N: usize, const ADD: bool>(sum: &mut [u64], a: &[u64], b: &[u64; N]) {
    let (low, high) = sum.split_at_mut(a.len());
    high[..N].copy_from_slice(&mul_block::<N, ADD>(low, a, b));
}

/// Writes long·short to `product`, which is as long as both.
#[inline]
pub fn mul(product: &mut [u64], long: &[u64], short: &[u64]) {
    match *short {
        [] => product.fill(0),
        [a] => rows::<1, false>(product, long, &[a]),
        [a, b] => rows::<2, false>(product, long, &[a, b]),
        _ if std::ptr::eq(long, short) => square(product, long),
        _ => mul_by_blocks(product, long, short),
    }
}

fn mul_by_blocks(product: &mut [u64], long: &[u64], short: &[u64]) {
    let (first, rest) = short.split_at((short.len() - 1) % ROWS + 1);
    match *first {
        [a, b, c] => rows::<3, false>(product, long, &[a, b, c]),
        [a, b, c, d] => rows::<4, false>(product, long, &[a, b, c, d]),
        [a, b, c, d, e] => rows::<5, false>(product, long, &[a, b, c, d, e]),
        [a, b, c, d, e, f] => rows::<6, false>(product, long, &[a, b, c, d, e, f]),
        _ => mul(&mut product[..long.len() + first.len()], long, first),
    }
    for (index, block) in rest.as_chunks().0.iter().enumerate() {
        rows::<ROWS, true>(&mut product[first.len() + index * ROWS..], long, block);
    }
}

/// Writes a² for an `a` of three limbs or more. Known lengths unroll.
fn square(square: &mut [u64], a: &[u64]) {
    match a.len() {
        3 => square_by_limbs(&mut square[..6], &a[..3]),
        4 => square_by_limbs(&mut square[..8], &a[..4]),
        5 => square_by_limbs(&mut square[..10], &a[..5]),
        6 => square_by_limbs(&mut square[..12], &a[..6]),
        7 => square_by_limbs(&mut square[..14], &a[..7]),
        8 => square_by_limbs(&mut square[..16], &a[..8]),
        MIN_BLOCK_SQUARE_LIMBS..SHORT_LIMBS => square_by_blocks(square, a),
        _ => mul_by_blocks(square, a, a),
    }
}

/// Twice the products of different limbs, plus the limbs' squares.
#[inline(always)]
fn square_by_limbs(square: &mut [u64], a: &[u64]) {
    square.fill(0);
    for (index, &limb) in a.iter().enumerate() {
        rows::<1, true>(&mut square[2 * index + 1..], &a[index + 1..], &[limb]);
    }
    let mut carry = 0;
    for ([low, high], &limb) in square.as_chunks_mut().0.iter_mut().zip(a) {
        let diagonal = mul_add(limb, limb, 0, 0);
        (*low, carry) = mul_add(*low, 2, diagonal.0, carry);
        (*high, carry) = mul_add(*high, 2, diagonal.1, carry);
    }
}

/// Squares by blocks of limbs. With the block b at the bottom of a = b + X·r, the square is
/// b·(b + 2X·r) + X²·r². So each block takes one pass over itself and twice the limbs above it.
fn square_by_blocks(square: &mut [u64], a: &[u64]) {
    let (len, mut factor) = (a.len(), [0; SHORT_LIMBS]);
    for (twice, pair) in factor[1..].iter_mut().zip(a.windows(2)) {
        *twice = pair[1] << 1 | pair[0] >> 63;
    }
    factor[len] = a[len - 1] >> 63;
    // The doubled number has one more limb, so each pass reaches one limb further too.
    let blocks = a[..len - 1].as_chunks::<SQUARE_ROWS>().0;
    for (start, block) in (0..).step_by(SQUARE_ROWS).zip(blocks) {
        let (factor, sum) = (&mut factor[start..=len], &mut square[2 * start..]);
        factor[..SQUARE_ROWS].copy_from_slice(block);
        factor[SQUARE_ROWS] &= !1;
        if start == 0 {
            rows::<SQUARE_ROWS, false>(sum, factor, block);
        } else {
            rows::<SQUARE_ROWS, true>(sum, factor, block);
        }
    }
    let (last, mut diagonal) = (&a[SQUARE_ROWS * blocks.len()..], [0; 2 * SQUARE_ROWS]);
    let (top, diagonal) = (&mut square[2 * (len - last.len())..], &mut diagonal[..2 * last.len()]);
    mul(diagonal, last, last);
    add(diagonal, &top[..=last.len()]);
    top.copy_from_slice(diagonal);
}
