//! Horner's rule on limbs, with no `BigInt` until the end.
//!
//! The running value is in two's complement, so the signs of the coefficients take no branch. A
//! negative point flips the sign of every odd term instead.

use std::hint::select_unpredictable;

use crate::backend::carry::mul_add;
use crate::bigint::{BigInt, natural};
use crate::cancel::poll;
use crate::error::Result;
use crate::limbs;

/// The sign extension of a number with this top limb: all zeros or all ones.
#[inline(always)]
fn sign_limb(top: u64) -> u64 {
    (top as i64 >> 63) as u64
}

/// f(x), in time quadratic in the length of the result.
pub fn value_at(f: &[BigInt], x: &BigInt) -> Result<BigInt> {
    let (factor, widest) = (x.limbs(), f.iter().map(|c| c.limbs().len()).max().unwrap_or(0));
    // With n terms, |f(x)| ≤ n·max |c|·|x|^n. The four spare limbs are for the factor n, the sign,
    // a step's growth before it is trimmed, and rounding.
    let room = widest + (x.bits() as usize * f.len()).div_ceil(64) + factor.len() + 4;
    let word = (x.bits() < 64).then(|| signed_limb(x).unsigned_abs() as u64);
    natural::with_scratch(if word.is_some() { room } else { 2 * room }, |scratch| {
        let ((mut value, mut spare), mut len) = (scratch.split_at_mut(room), 1);
        value[0] = 0;
        let flips = |index: usize| x.is_negative() & (index % 2 == 1);
        if let Some(word) = word.filter(|_| widest <= 1) {
            // Take `count` terms in each step, with |x|^count < 2^63, so that their value fits an
            // `i128`.
            let count = if word <= 1 { f.len().max(1) } else { 63 / x.bits() as usize };
            let power = if word <= 1 { word } else { word.pow(count as u32) };
            let point = i128::from(signed_limb(x) as i64);
            for (index, terms) in f.chunks(count).enumerate().rev() {
                let sum = terms.iter().rfold(0, |sum, c| sum * point + signed_limb(c));
                let magnitude = [sum.unsigned_abs() as u64, (sum.unsigned_abs() >> 64) as u64];
                len = step(value, len, power, (sum < 0) != flips(index * count), &magnitude);
            }
        } else {
            for (index, c) in f.iter().enumerate().rev() {
                if word.is_none() {
                    len = multiply(spare, &value[..len], factor)?;
                    (value, spare) = (spare, value);
                }
                let negative = c.is_negative() != flips(index);
                len = step(value, len, word.unwrap_or(1), negative, c.limbs());
                poll(len)?;
            }
        }
        let (negative, value) = (sign_limb(value[len - 1]) != 0, &mut value[..len]);
        if negative {
            natural::negate(value);
        }
        BigInt::from_slice(negative, value)
    })
}

/// The value of an integer of at most one limb.
#[inline(always)]
fn signed_limb(x: &BigInt) -> i128 {
    let limb = x.single_limb().unwrap_or_else(|| x.limbs().first().copied().unwrap_or(0));
    select_unpredictable(x.is_negative(), -i128::from(limb), limb.into())
}

/// Writes value·factor, for a positive factor, and returns its length.
fn multiply(product: &mut [u64], value: &[u64], factor: &[u64]) -> Result<usize> {
    let product = &mut product[..value.len() + factor.len()];
    limbs::mul(product, value, factor)?;
    // Read as unsigned, a negative value of k limbs is too large by 2^(64k).
    if sign_limb(value[value.len() - 1]) != 0 {
        natural::sub(&mut product[value.len()..], factor);
    }
    Ok(product.len())
}

/// Replaces the first `len` limbs by their product with `factor` < 2^63, plus a signed term.
/// Returns the fewest limbs that hold that.
#[inline(always)]
fn step(value: &mut [u64], mut len: usize, factor: u64, negative: bool, term: &[u64]) -> usize {
    let extension = sign_limb(value[len - 1]);
    // Sign-extend to one limb more than the longer of the value and the term.
    loop {
        (value[len], len) = (extension, len + 1);
        if len > term.len() {
            break;
        }
    }
    // A negative term is its complement plus 1.
    let (mask, mut carry) = (u64::from(negative).wrapping_neg(), u64::from(negative));
    let (low, high) = value[..len].split_at_mut(term.len());
    for (limb, &own) in low.iter_mut().zip(term) {
        (*limb, carry) = mul_add(*limb, factor, own ^ mask, carry);
    }
    for limb in high {
        (*limb, carry) = mul_add(*limb, factor, mask, carry);
    }
    while len > 1 && value[len - 1] == sign_limb(value[len - 2]) {
        len -= 1;
    }
    len
}
