//! Our versions of GMP's functions on arrays of limbs. `None` leaves the call to GMP, with its inputs
//! as they were.
//!
//! All but products work on copies, and write only when nothing can fail any more. That covers the
//! overlaps which GMP allows.

use std::ffi::c_int;
use std::slice::{from_raw_parts, from_raw_parts_mut};

use exact_ntt::{BigInt, Error, Result, limbs};

use crate::Size;
use crate::guard::attempt;
use crate::settings::Job;

/// `Vec::with_capacity`, with an error where that would abort.
pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut values = Vec::new();
    let refused = |_| Error::OutOfMemory { bytes: capacity as u128 * size_of::<T>() as u128 };
    values.try_reserve_exact(capacity).map_err(refused)?;
    Ok(values)
}

/// # Safety
/// There are `len` limbs to read.
pub unsafe fn load(limbs: *const u64, len: usize) -> Result<BigInt> {
    // SAFETY: the caller's promise.
    BigInt::try_from_limbs(unsafe { from_raw_parts(limbs, len) })
}

/// Writes a number's magnitude, and zeros on top up to `len` limbs. Returns its own length.
///
/// # Safety
/// There is room for the longer of the two.
pub unsafe fn store(limbs: *mut u64, len: usize, number: &BigInt) -> Size {
    let own = number.limbs();
    // SAFETY: the caller's promise.
    let (low, high) =
        unsafe { from_raw_parts_mut(limbs, len.max(own.len())) }.split_at_mut(own.len());
    low.copy_from_slice(own);
    high.fill(0);
    own.len() as Size
}

pub unsafe fn mul(
    product: *mut u64,
    a: *const u64,
    a_len: Size,
    b: *const u64,
    b_len: Size,
) -> Option<u64> {
    let (a_len, b_len) = (usize::try_from(a_len).ok()?, usize::try_from(b_len).ok()?);
    let len = a_len + b_len;
    // The manual forbids this, but GMP's longest products survive it, and a program may count on that.
    let overlaps = |factor: *const u64, factor_len| {
        factor < product.wrapping_add(len) && product.cast_const() < factor.wrapping_add(factor_len)
    };
    if overlaps(a, a_len) || overlaps(b, b_len) {
        return None;
    }
    // SAFETY: GMP's contract, and the product is apart from both factors.
    let (product, a, b) = unsafe {
        (from_raw_parts_mut(product, len), from_raw_parts(a, a_len), from_raw_parts(b, b_len))
    };
    let job = if std::ptr::eq(a, b) { Job::Square } else { Job::Product };
    attempt(job, a_len.min(b_len), || limbs::mul(product, a, b).map(|()| product[len - 1]))
}

pub unsafe fn mul_n(product: *mut u64, a: *const u64, b: *const u64, len: Size) -> Option<()> {
    // SAFETY: GMP's contract.
    unsafe { mul(product, a, len, b, len).map(drop) }
}

pub unsafe fn sqr(square: *mut u64, a: *const u64, len: Size) -> Option<()> {
    // SAFETY: GMP's contract.
    unsafe { mul_n(square, a, a, len) }
}

pub unsafe fn tdiv_qr(
    quotient: *mut u64,
    rest: *mut u64,
    fraction_len: Size,
    a: *const u64,
    a_len: Size,
    b: *const u64,
    b_len: Size,
) -> Option<()> {
    let (a_len, b_len) = (a_len as usize, b_len as usize);
    let quotient_len = a_len.checked_sub(b_len).filter(|_| fraction_len == 0)? + 1;
    // SAFETY: GMP's contract.
    attempt(Job::Division, quotient_len.min(b_len), || unsafe {
        let results = load(a, a_len)?.div_rem(&load(b, b_len)?)?;
        store(quotient, quotient_len, &results.0);
        store(rest, b_len, &results.1);
        Ok(())
    })
}

pub unsafe fn sqrtrem(root: *mut u64, rest: *mut u64, a: *const u64, len: Size) -> Option<Size> {
    let len = len as usize;
    // SAFETY: GMP's contract.
    attempt(Job::Root, len, || unsafe {
        let results = load(a, len)?.isqrt_rem()?;
        store(root, len.div_ceil(2), &results.0);
        Ok(if rest.is_null() {
            Size::from(!results.1.is_zero())
        } else {
            store(rest, 0, &results.1)
        })
    })
}

/// The base, unless it is a power of two, which takes GMP only linear time.
pub fn slow_base(base: c_int) -> Option<u32> {
    u32::try_from(base).ok().filter(|&base| base > 2 && !base.is_power_of_two())
}

pub unsafe fn get_str(digits: *mut u8, base: c_int, a: *mut u64, len: Size) -> Option<usize> {
    let (base, len) = (slow_base(base)?, len as usize);
    // SAFETY: GMP's contract.
    attempt(Job::Printing, len, || unsafe {
        let mut found = load(a, len)?.to_digits(base)?;
        found.reverse();
        digits.copy_from_nonoverlapping(found.as_ptr(), found.len());
        Ok(found.len())
    })
    // Zero has no digits here, and is outside the contract.
    .filter(|&count| count > 0)
}

/// The most limbs that these digits make, in a base of 2 or more.
pub fn limbs_of_digits(count: usize, base: u32) -> usize {
    count.div_ceil(u64::MAX.ilog(base.into()) as usize)
}

pub unsafe fn set_str(
    limbs: *mut u64,
    digits: *const u8,
    count: usize,
    base: c_int,
) -> Option<Size> {
    let base = slow_base(base)?;
    // SAFETY: GMP's contract.
    attempt(Job::Parsing, limbs_of_digits(count, base), || unsafe {
        let mut reversed = with_capacity(count)?;
        reversed.extend(from_raw_parts(digits, count).iter().rev());
        Ok(store(limbs, 0, &BigInt::from_digits(&reversed, base)?))
    })
    // The manual does not say how many limbs zero has.
    .filter(|&len| len > 0)
}
