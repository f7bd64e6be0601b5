//! Natural numbers as arrays of limbs.

use std::ffi::{c_char, c_int};

use exact_ntt::{BigInt, Error, limbs};

use crate::arrays::Array;
use crate::status::{Status, report};

/// Copies a number into limbs that hold it, and fills the top with zeros.
fn store(limbs: &mut [u64], number: &BigInt) {
    let (low, high) = limbs.split_at_mut(number.limbs().len());
    low.copy_from_slice(number.limbs());
    high.fill(0);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_mul(
    product: *mut u64,
    a: *const u64,
    a_len: usize,
    b: *const u64,
    b_len: usize,
) -> c_int {
    report(|| {
        let (a, b) = (Array::new("a", a, a_len)?, Array::new("b", b, b_len)?);
        let mut product = Array::new("product", product, a_len + b_len)?;
        // SAFETY: the crate's contract.
        unsafe { Ok(limbs::mul(product.output(&[a.extent(), b.extent()])?, a.input(), b.input())?) }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_square(square: *mut u64, a: *const u64, a_len: usize) -> c_int {
    report(|| {
        let a = Array::new("a", a, a_len)?;
        let mut square = Array::new("square", square, 2 * a_len)?;
        // SAFETY: the crate's contract.
        unsafe { Ok(limbs::square(square.output(&[a.extent()])?, a.input())?) }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_div_rem(
    quotient: *mut u64,
    remainder: *mut u64,
    a: *const u64,
    a_len: usize,
    b: *const u64,
    b_len: usize,
) -> c_int {
    report(|| {
        let (a, b) = (Array::new("a", a, a_len)?, Array::new("b", b, b_len)?);
        // SAFETY: the crate's contract.
        let (dividend, divisor) = unsafe { (a.input(), b.input()) };
        if divisor.iter().all(|&limb| limb == 0) {
            return Err(Error::DivisionByZero.into());
        } else if divisor[b_len - 1] == 0 {
            return Err(Status::BadLength.because("the top limb of `b` is 0; pass a smaller b_len"));
        } else if a_len < b_len {
            let cause = format_args!("`a` has {a_len} limbs, fewer than the {b_len} of `b`");
            return Err(Status::BadLength.because(cause));
        }
        let mut quotient = Array::new("quotient", quotient, a_len - b_len + 1)?;
        let mut remainder = Array::new("remainder", remainder, b_len)?;
        // SAFETY: the crate's contract. The first check covers the two outputs for both.
        let outputs = unsafe {
            let quotient = quotient.output(&[a.extent(), b.extent(), remainder.extent()])?;
            (quotient, remainder.output(&[a.extent(), b.extent()])?)
        };
        let results =
            BigInt::try_from_limbs(dividend)?.div_rem(&BigInt::try_from_limbs(divisor)?)?;
        store(outputs.0, &results.0);
        store(outputs.1, &results.1);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_to_decimal(
    text: *mut c_char,
    capacity: usize,
    a: *const u64,
    a_len: usize,
) -> c_int {
    report(|| {
        let a = Array::new("a", a, a_len)?;
        let mut text = Array::new("text", text.cast::<u8>(), capacity)?;
        // SAFETY: the crate's contract.
        let (text, a) = unsafe { (text.output(&[a.extent()])?, a.input()) };
        let digits = BigInt::try_from_limbs(a)?.to_str_radix(10)?;
        let needed = digits.len() + 1;
        if needed > capacity {
            let cause = format_args!("the text needs {needed} bytes, and has room for {capacity}");
            return Err(Status::BadLength.because(cause));
        }
        text[..digits.len()].copy_from_slice(digits.as_bytes());
        text[digits.len()] = 0;
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_from_decimal(
    limbs: *mut u64,
    len: usize,
    text: *const c_char,
    text_len: usize,
) -> c_int {
    report(|| {
        let text = Array::new("text", text.cast::<u8>(), text_len)?;
        let mut limbs = Array::new("limbs", limbs, len)?;
        // SAFETY: the crate's contract.
        let (limbs, text) = unsafe { (limbs.output(&[text.extent()])?, text.input()) };
        let bad_byte = |position: usize| {
            let byte = text[position].escape_ascii();
            let cause = format_args!("bad digit '{byte}' at position {position} (counting from 0)");
            Status::BadArgument.because(cause)
        };
        // `BigInt` would take a sign.
        if text.first().is_some_and(|first| !first.is_ascii_digit()) {
            return Err(bad_byte(0));
        }
        let digits = str::from_utf8(text).map_err(|error| bad_byte(error.valid_up_to()))?;
        let number: BigInt = digits.parse()?;
        let needed = number.limbs().len();
        if needed > len {
            let cause = format_args!("the number needs {needed} limbs, and has room for {len}");
            return Err(Status::BadLength.because(cause));
        }
        store(limbs, &number);
        Ok(())
    })
}
