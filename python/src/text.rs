//! Integers to and from text, without Python's limit on the number of digits.

use std::borrow::Cow;

use exact_ntt::{BigInt, Error, IntegerError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyString};

use crate::call::run;
use crate::failure::{Failure, Result, type_error, value_error};
use crate::interrupt::Progress;
use crate::object::Object;
use crate::scalar::{Int, Short};
use crate::values::reserve;

/// The digits of a word, in base 10.
const WORD_DIGITS: usize = 19;

fn radix(Short(base): Short) -> Result<u32> {
    match base {
        2..=36 => Ok(base as u32),
        _ => Err(value_error(format!("base is {base}; it must be from 2 to 36"))),
    }
}

/// The digits of `x` in a base from 2 to 36, in lower case and without a prefix.
///
/// >>> to_str(-255, 16)
/// '-ff'
/// >>> len(to_str(10**5000))
/// 5001
#[pyfunction]
#[pyo3(signature = (x, base=Short(10)), text_signature = "(x, base=10)")]
pub fn to_str(py: Python<'_>, x: Int, base: Short) -> Result<Bound<'_, PyString>> {
    let radix = radix(base)?;
    let text = run(py, x.0.limbs().len(), move || Ok(x.0.to_str_radix(radix)?))?;
    Ok(PyString::from_bytes(py, text.as_bytes())?)
}

/// The integer that `text`, a str or bytes, spells in a base from 2 to 36.
///
/// Like int(text, base), it allows white space around the number, a sign, the base's prefix and
/// single underscores, and base 0 takes the base from the prefix. Digits must be ASCII.
///
/// >>> from_str(" -1_000\n")
/// -1000
/// >>> from_str("0xff", 0)
/// 255
#[pyfunction]
#[pyo3(signature = (text, base=Short(10)), text_signature = "(text, base=10)")]
pub fn from_str(text: &Object<'_>, base: Short) -> Result<Int> {
    let py = text.py();
    let radix = if base.0 == 0 { None } else { Some(radix(base)?) };
    let text = if let Ok(text) = text.cast::<PyString>() {
        text.to_str()?
    } else if let Ok(bytes) = text.cast::<PyBytes>() {
        str::from_utf8(bytes.as_bytes())
            .map_err(|error| value_error(format!("text has {error}")))?
    } else {
        return Err(type_error(format!(
            "text must be str or bytes, not {}",
            text.get_type().name()?
        )));
    };
    run(py, text.len() / WORD_DIGITS, || parse(text, radix).map(Int))
}

fn parse(text: &str, radix: Option<u32>) -> Result<BigInt> {
    let text = text.trim_end();
    let signed = text.trim_start();
    let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let prefixed = match unsigned.as_bytes() {
        [b'0', b'b' | b'B', ..] => Some(2),
        [b'0', b'o' | b'O', ..] => Some(8),
        [b'0', b'x' | b'X', ..] => Some(16),
        _ => None,
    };
    let has_prefix = prefixed.is_some() && (radix.is_none() || radix == prefixed);
    let digits = match has_prefix {
        true => unsigned[2..].strip_prefix('_').unwrap_or(&unsigned[2..]),
        false => unsigned,
    };
    let base = radix.or(prefixed).unwrap_or(10);

    // Only once something is wrong is its place in the whole text looked for.
    let refuse = || first_fault(text, text.len() - digits.len(), base);
    if digits.starts_with(['+', '-']) {
        return Err(refuse());
    }
    let magnitude = match BigInt::from_str_radix(&without_underscores(digits)?, base) {
        Err(Error::Integer(IntegerError::BadDigit { .. })) => return Err(refuse()),
        other => other?,
    };
    if radix.is_none() && !has_prefix && digits.starts_with('0') && !magnitude.is_zero() {
        return Err(value_error("with base 0, a decimal number must not start with 0"));
    }
    Ok(if signed.starts_with('-') { -magnitude } else { magnitude })
}

/// Whether the underscore at this index stands between two other characters.
fn is_separator(digits: &str, index: usize) -> bool {
    index > 0 && digits.as_bytes().get(index + 1).is_some_and(|&next| next != b'_')
}

/// The digits without their separators. A misplaced underscore stays, as a bad digit.
fn without_underscores(digits: &str) -> Result<Cow<'_, str>> {
    if !digits.contains('_') {
        return Ok(digits.into());
    }
    let mut bytes = Vec::new();
    reserve(&mut bytes, digits.len())?;
    let mut kept = String::from_utf8(bytes).expect("no bytes are valid text");
    let mut progress = Progress::default();
    for (index, character) in digits.char_indices() {
        if character != '_' || !is_separator(digits, index) {
            kept.push(character);
        }
        progress.add(1)?;
    }
    Ok(kept.into())
}

/// The error for the first character of `text`, from the byte `start` on, that is out of place.
fn first_fault(text: &str, start: usize, radix: u32) -> Failure {
    let digits = &text[start..];
    let mut progress = Progress::default();
    for (index, character) in digits.char_indices() {
        if !character.is_digit(radix) && (character != '_' || !is_separator(digits, index)) {
            let position = text[..start + index].chars().count();
            return Error::from(IntegerError::BadDigit { character, position, radix }).into();
        }
        if let Err(error) = progress.add(1) {
            return error.into();
        }
    }
    unreachable!("a digit was refused")
}
