//! The quadratic product, limb by limb.

use super::SHORT_LIMBS;
use crate::backend::carry::{add_mul_fixed, mul_add, mul_block};

/// The rows that are summed in one pass: their carries still fit the registers.
pub const ROWS: usize = 6;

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
        _ if !std::ptr::eq(long, short) || long.len() > SHORT_LIMBS => {
            mul_by_blocks(product, long, short)
        }
        // The shortest squares have no time to clear the room of the longest.
        _ if long.len() <= ROWS => square::<ROWS>(product, long),
        _ => square::<SHORT_LIMBS>(product, long),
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

/// Writes a², for 1 to `MAX` ≤ 32 limbs, from the lowest limb up: a limb x above the number r
/// adds x·2r and x², which takes each product of different limbs once. The rows of a short square
/// are thus the first rows of a long one, and each has code of its own length.
#[inline(never)]
fn square<const MAX: usize>(square: &mut [u64], a: &[u64]) {
    let (square, mut twice) = (&mut square[..2 * a.len()], [0; MAX]);
    (square[0], square[1]) = mul_add(a[0], a[0], 0, 0);
    twice[0] = a[0] << 1;
    macro_rules! rows {
        ($($row:literal)+) => {$(
            if a.len().min(MAX) <= $row {
                return;
            }
            square_row::<$row>(square, &mut twice, a);
        )+};
    }
    rows!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
}

/// Extends the square of the lowest N limbs of `a`, and `twice` those limbs, by one limb.
#[inline(always)]
fn square_row<const N: usize>(square: &mut [u64], twice: &mut [u64], a: &[u64]) {
    let (x, top_bit) = (a[N], a[N - 1] >> 63);
    let carry = add_mul_fixed::<N>(&mut square.as_chunks_mut().0[1], &twice.as_chunks().0[0], x);
    twice[N] = x << 1 | top_bit;
    // The top bit of r is missing from `twice`.
    (square[2 * N], square[2 * N + 1]) = mul_add(x, x, carry, x & top_bit.wrapping_neg());
}
