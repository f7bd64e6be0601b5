//! Integers that were written as floats: `12.0`, `1.200000000000000000e+01`, `1e6`.
//!
//! The point is moved in the text, so no float is involved. A value is refused if it has a
//! fraction, or if the program that printed it probably rounded it: `1.23457e+08` may have been
//! 123456789.

use std::borrow::Cow;
use std::iter::repeat_n;

use super::fault::{Parsed, Problem};
use super::syntax::{first_char, split_digits};
use crate::memory::string_with_capacity;

/// An `f64` holds every integer below this, and rounds some from here on.
const EXACT_FLOATS: u64 = 1 << 53;
/// C's `%g` rounds to six digits. From here on, zeros that an exponent adds may hide lost digits.
const SHORT_FLOATS: u64 = 1_000_000;
/// The largest exponent, so that a typing slip cannot fill the memory.
const MAX_EXPONENT: i64 = 10_000;

/// The digits of the integer `body`, which is `text` without its sign, and whether the program that
/// wrote it may have rounded it.
pub fn digits<'a>(text: &'a str, body: &'a str) -> Parsed<'a, (Cow<'a, str>, bool)> {
    let (whole, rest) = split_digits(body, 10);
    let (decimals, rest) = rest.strip_prefix('.').map_or(("", rest), |r| split_digits(r, 10));
    let exponent = rest.strip_prefix(['e', 'E']).unwrap_or("");
    let (exponent_digits, tail) =
        split_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent), 10);
    let stray = match (whole.len() + decimals.len(), exponent_digits) {
        (0, _) => body,
        (_, "") => rest,
        _ => tail,
    };
    if !stray.is_empty() {
        return Err(Problem::BadDigit.within(text, first_char(stray)));
    }
    if rest.is_empty() {
        let whole = if whole.is_empty() { "0" } else { whole };
        return is_zero(decimals).then(|| (whole.into(), false)).ok_or(Problem::Fraction.at(text));
    }

    let too_large =
        if exponent.starts_with('-') { Problem::Fraction } else { Problem::LongExponent };
    let power = exponent.parse::<i32>().map(i64::from).ok().filter(|&power| power <= MAX_EXPONENT);
    let shift = power.ok_or(too_large.at(text))? - decimals.len() as i64;
    let (added_zeros, dropped) = (shift.max(0) as usize, (-shift).max(0) as usize);
    let mut digits = string_with_capacity(1 + body.len() + added_zeros)?;
    digits.extend(["0", whole, decimals].into_iter().chain(repeat_n("0", added_zeros)));
    let len = digits.len().saturating_sub(dropped).max(1);
    if !is_zero(&digits[len..]) {
        return Err(Problem::Fraction.at(text));
    }
    digits.truncate(len);

    // Programs write a point or a signed exponent. A person who types 1e18 means just that.
    let is_typed = !body.contains(['.', '+', '-']);
    let may_be_rounded = !is_typed && added_zeros > 0 && !is_zero(&digits);
    let limit = if added_zeros > 0 { SHORT_FLOATS } else { EXACT_FLOATS };
    if is_typed || digits.parse().is_ok_and(|value: u64| value < limit) {
        Ok((digits.into(), may_be_rounded))
    } else {
        Err(Problem::LostDigits.at(text))
    }
}

fn is_zero(digits: &str) -> bool {
    digits.bytes().all(|digit| digit == b'0')
}
