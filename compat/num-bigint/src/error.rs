//! Errors and panics. Programs can see their texts, so those are the original's.

use std::error::Error;
use std::fmt;

/// Why a text is not an integer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseBigIntError {
    kind: TextFault,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum TextFault {
    Empty,
    InvalidDigit,
}

impl ParseBigIntError {
    pub(crate) const EMPTY: Self = Self { kind: TextFault::Empty };
    pub(crate) const INVALID_DIGIT: Self = Self { kind: TextFault::InvalidDigit };

    fn text(&self) -> &'static str {
        match self.kind {
            TextFault::Empty => "cannot parse integer from empty string",
            TextFault::InvalidDigit => "invalid digit found in string",
        }
    }
}

impl fmt::Display for ParseBigIntError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text())
    }
}

impl Error for ParseBigIntError {
    fn description(&self) -> &str {
        self.text()
    }
}

/// A value did not fit the type that was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromBigIntError<T> {
    pub(crate) original: T,
}

const OUT_OF_RANGE: &str = "out of range conversion regarding big integer attempted";

impl<T> TryFromBigIntError<T> {
    /// Gives back the big integer that the conversion consumed; `()` if it consumed none.
    pub fn into_original(self) -> T {
        self.original
    }
}

impl<T> fmt::Display for TryFromBigIntError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(OUT_OF_RANGE)
    }
}

impl<T: fmt::Debug> Error for TryFromBigIntError<T> {
    fn description(&self) -> &str {
        OUT_OF_RANGE
    }
}

#[inline]
pub fn check_divisor(is_zero: bool) {
    assert!(!is_zero, "attempt to divide by zero");
}

/// The value of a call whose arguments were checked, so that it fails only for want of memory.
#[inline]
pub fn or_panic<T>(result: exact_ntt::Result<T>) -> T {
    result.unwrap_or_else(|error| fail(error))
}

#[cold]
pub fn fail(error: exact_ntt::Error) -> ! {
    panic!("{error}")
}
