//! The quadratic product of a few wide terms, with each coefficient summed in place.

use std::ops::RangeInclusive;

use crate::backend::memory::{with_capacity, zeros};
use crate::bigint::{BigInt, natural};
use crate::cancel::{poll, poll_step};
use crate::choose::wide_terms::UNROLLED_LIMBS;
use crate::context::Context;
use crate::error::Result;

/// The indices into `a` of the pairs that belong to coefficient `k`.
#[inline]
fn overlap(k: usize, a: usize, b: usize) -> RangeInclusive<usize> {
    k.saturating_sub(b - 1)..=k.min(a - 1)
}

/// Writes all coefficients of a·b, whose terms have at most these widths.
pub fn mul_by_schoolbook(
    context: &mut Context,
    [(a, a_width), (b, b_width)]: [(&[BigInt], u64); 2],
    product: &mut [BigInt],
) -> Result<()> {
    let engine = context.settings.engines.narrow;
    let (a_len, b_len) = (a_width.div_ceil(64), b_width.div_ceil(64));
    match a_len.max(b_len) {
        ..=1 => kernel!(engine, unrolled::<1, 3>(a, b, product)),
        2 => kernel!(engine, unrolled::<2, 5>(a, b, product)),
        3 => kernel!(engine, unrolled::<3, 7>(a, b, product)),
        UNROLLED_LIMBS => kernel!(engine, unrolled::<4, 9>(a, b, product)),
        _ => by_pairs(context, a, b, (a_len + b_len) as usize, product),
    }
}

/// For terms of any width, whose products have up to `len` limbs. The positive and the negative
/// products are summed apart, and subtracted once for each coefficient.
fn by_pairs(
    context: &mut Context,
    a: &[BigInt],
    b: &[BigInt],
    len: usize,
    product: &mut [BigInt],
) -> Result<()> {
    let mut room = zeros(3 * len + 2)?;
    let (term, sums) = room.split_at_mut(len);
    let is_square = std::ptr::eq(a, b);
    for (k, coefficient) in product.iter_mut().enumerate() {
        sums.fill(0);
        let (positive, negative) = sums.split_at_mut(len + 1);
        // In a square, each pair but the middle one stands for its mirror image too.
        for i in overlap(k, a.len(), b.len()).take_while(|&i| !is_square || 2 * i <= k) {
            let (x, y) = (&a[i], &b[k - i]);
            let term = &mut term[..x.limbs().len() + y.limbs().len()];
            context.mul(term, x.limbs(), y.limbs())?;
            poll(8 * len)?;
            let sum =
                if x.is_negative() == y.is_negative() { &mut *positive } else { &mut *negative };
            natural::add(sum, term);
            if is_square && 2 * i < k {
                natural::add(sum, term);
            }
        }
        let is_negative = natural::distance(positive, negative);
        *coefficient = BigInt::from_slice(is_negative, positive)?;
    }
    Ok(())
}

/// For terms of up to `N` limbs, summed in two's complement in `SUM` = 2·`N` + 1.
#[inline(always)]
fn unrolled<const N: usize, const SUM: usize>(
    a: &[BigInt],
    b: &[BigInt],
    product: &mut [BigInt],
) -> Result<()> {
    // Each term's limbs, and all ones if it is negative.
    let mut terms: Vec<([u64; N], u64)> = with_capacity(a.len() + b.len())?;
    for values in [a, b] {
        terms.extend(values.iter().map(|value| {
            let mut limbs = [0; N];
            for (index, limb) in limbs.iter_mut().enumerate() {
                *limb = value.limbs().get(index).copied().unwrap_or(0);
            }
            (limbs, u64::from(value.is_negative()).wrapping_neg())
        }));
    }
    let (a, b) = terms.split_at(a.len());
    for (k, coefficient) in product.iter_mut().enumerate() {
        let (first, last) = overlap(k, a.len(), b.len()).into_inner();
        let mut sum = [0; SUM];
        for (&(x, x_sign), &(y, y_sign)) in
            a[first..last + 1].iter().zip(b[..k - first + 1].iter().rev())
        {
            let mut term = [0; SUM];
            for i in 0..N {
                for j in 0..N {
                    let wide =
                        x[i] as u128 * y[j] as u128 + term[i + j] as u128 + term[i + N] as u128;
                    (term[i + j], term[i + N]) = (wide as u64, (wide >> 64) as u64);
                }
            }
            add_with_sign(&mut sum, term, x_sign ^ y_sign);
        }
        let (sign, mut magnitude) = ((sum[SUM - 1] as i64 >> 63) as u64, [0; SUM]);
        add_with_sign(&mut magnitude, sum, sign);
        *coefficient = BigInt::from_slice(sign != 0, &magnitude)?;
        poll_step(k, (last + 1 - first) * SUM * N)?;
    }
    Ok(())
}

/// Adds `term`, or subtracts it if `sign` is all ones, wrapping.
#[inline(always)]
fn add_with_sign<const N: usize>(sum: &mut [u64; N], term: [u64; N], sign: u64) {
    let mut carry = sign != 0;
    for (limb, word) in sum.iter_mut().zip(term) {
        let (partial, first) = limb.overflowing_add(word ^ sign);
        let (total, second) = partial.overflowing_add(carry.into());
        (*limb, carry) = (total, first | second);
    }
}
