//! The quadratic product, limb by limb.

use crate::backend::carry::{mul_add, mul_block};

/// The rows that are summed in one pass: their carries still fit the registers.
const ROWS: usize = 6;

/// About how many instructions [`mul`] takes.
pub fn cost(long: usize, short: usize) -> u128 {
    long as u128 * short as u128 * 6
}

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
        3 => square_by_blocks::<1>(&mut square[..6], &a[..3]),
        4 => square_by_blocks::<1>(&mut square[..8], &a[..4]),
        5 => square_by_blocks::<1>(&mut square[..10], &a[..5]),
        6 => square_by_blocks::<1>(&mut square[..12], &a[..6]),
        7 => square_by_blocks::<1>(&mut square[..14], &a[..7]),
        8 => square_by_blocks::<1>(&mut square[..16], &a[..8]),
        _ => square_by_blocks::<ROWS>(square, a),
    }
}

/// Twice the products of different blocks of `N` limbs, plus the blocks' squares.
#[inline(always)]
fn square_by_blocks<const N: usize>(square: &mut [u64], a: &[u64]) {
    let (blocks, last) = a.as_chunks::<N>();
    square.fill(0);
    for (index, block) in blocks.iter().enumerate() {
        let above = (index + 1) * N;
        rows::<N, true>(&mut square[2 * above - N..], &a[above..], block);
    }
    let mut carry = 0;
    let mut double_and_add = |limbs: &mut [u64], diagonal: &[u64]| {
        for (limb, &diagonal) in limbs.iter_mut().zip(diagonal) {
            (*limb, carry) = mul_add(*limb, 2, diagonal, carry);
        }
    };
    let (whole, top) = square.split_at_mut(2 * N * blocks.len());
    let mut diagonal = [0; 2 * ROWS];
    for (limbs, block) in whole.chunks_exact_mut(2 * N).zip(blocks) {
        rows::<N, false>(&mut diagonal, block, block);
        double_and_add(limbs, &diagonal);
    }
    if !last.is_empty() {
        mul(&mut diagonal, last, last);
        double_and_add(top, &diagonal);
    }
}
