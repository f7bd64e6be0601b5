//! Square roots, by Zimmermann's recursion.
//!
//! It is the method taught at school, with half the number for a digit. Write the number as
//! t·β² + a₁·β + a₀, where β is a power of B near its fourth root, and let t = s² + r. Then
//!
//! ```text
//! q, u = (r·β + a₁) / 2s, with its remainder
//! number = (s·β + q)² + (u·β + a₀ − q²)
//! ```
//!
//! If t starts with one of its top two bits set, s·β + q is the root, or 1 more. The sign of the
//! last bracket, the remainder, tells which.

use super::divisor::divide_by_normal;
use super::{add, add_mul_limb, bits, join, shift_left, shift_right, sub, trimmed, with_scratch};
use crate::error::Result;
use crate::limbs;

/// Writes ⌊√a⌋ to `root`, which has ⌈`a.len()` / 2⌉ limbs, for a positive, trimmed `a`. If there is
/// a `rest`, of one limb more, it gets a − root².
#[inline]
pub fn sqrt(root: &mut [u64], rest: Option<&mut [u64]>, a: &[u64]) -> Result<()> {
    let len = root.len();
    let shift = (128 * len as u64 - bits(a)) / 2;
    with_scratch(4 * len + 2, |scratch| {
        let (shifted, scratch) = scratch.split_at_mut(2 * len + 1);
        let (shifted_root, scratch) = scratch.split_at_mut(len);
        shifted[0] = 0;
        shift_left(&mut shifted[(shift / 32) as usize..], a, 2 * shift % 64);
        sqrt_rem(shifted_root, &mut shifted[..2 * len], scratch, rest.is_some())?;
        shift_right(root, shifted_root, shift);
        if let Some(rest) = rest {
            // Let a·4^k = s² + r, and t = s mod 2^k. Then (a − root²)·4^k = r + 2st − t², in which
            // t² < 4^k. The sum r + 2st is at most B·s, since r ≤ 2s and k < 64.
            let dropped = shifted_root[0] & ((1 << shift) - 1);
            shifted[len] += add_mul_limb(&mut shifted[..len], shifted_root, 2 * dropped);
            let skipped = (shift / 32) as usize;
            rest[len] = 0;
            shift_right(&mut rest[..=len - skipped], &shifted[skipped..=len], 2 * shift % 64);
        }
        Ok(())
    })
}

/// Writes ⌊√a⌋ to `root`, where `a` is twice as long and has one of its top two bits set. If the
/// remainder is `wanted`, it is left in the low `root.len() + 1` limbs of `a`. `scratch` has at
/// least that many limbs.
fn sqrt_rem(root: &mut [u64], a: &mut [u64], scratch: &mut [u64], wanted: bool) -> Result<()> {
    let len = root.len();
    if len == 1 {
        root[0] = normal_word_root(a[1], a[0]);
        let rest = join(a[1], a[0]) - u128::from(root[0]).pow(2);
        (a[0], a[1]) = (rest as u64, (rest >> 64) as u64);
        return Ok(());
    }
    // A shorter q makes it nearly certain that u·β exceeds q², so the square can be skipped.
    let low_len = if wanted || len == 2 { len / 2 } else { (len - 1) / 2 };
    let (q, s) = root.split_at_mut(low_len);
    sqrt_rem(s, &mut a[2 * low_len..], scratch, true)?;

    // Divide by s, whose top bit is set, and halve the quotient.
    let doubled = &mut scratch[..=low_len];
    divide_by_normal(doubled, &mut a[low_len..=len + low_len], s)?;
    let u = &mut a[low_len..=len];
    if doubled[0] & 1 == 1 {
        add(u, s);
    }
    if doubled[low_len] > 1 {
        // q = β is certainly too large, since the root starts with s.
        q.fill(u64::MAX);
        add(u, s);
        add(u, s);
    } else {
        shift_right(q, &doubled[..low_len], 1);
        q[low_len - 1] |= doubled[low_len] << 63;
    }
    if !wanted && trimmed(u).len() > low_len {
        return Ok(());
    }

    let (rest, square) = (&mut a[..=len], &mut scratch[..2 * low_len]);
    limbs::square(square, q)?;
    if sub(rest, square) {
        // x² − (x − 1)² = x + (x − 1)
        add(rest, root);
        sub(root, &[1]);
        add(rest, root);
    }
    Ok(())
}

/// The same step with β = 2^32, for two limbs that have one of their top two bits set.
#[inline(always)]
fn normal_word_root(high: u64, low: u64) -> u64 {
    let s = high.isqrt();
    // r has up to 33 bits, so both sides of the division are halved.
    let q = ((high - s * s) << 31 | low >> 33) / s;
    let root = (s << 32) + q.min(u32::MAX.into());
    root - u64::from(u128::from(root).pow(2) > join(high, low))
}

/// ⌊√a⌋ for two limbs, of which the top one is positive.
#[inline]
pub fn double_word_sqrt(a: u128) -> u64 {
    let shift = a.leading_zeros() / 2;
    let normal = a << (2 * shift % 64);
    normal_word_root((normal >> 64) as u64, normal as u64) >> shift
}
