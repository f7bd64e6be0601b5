//! Parsing and printing.

use std::fmt;
use std::str::FromStr;

use exact_ntt::Error;
use num_traits::Num;

use crate::error::{fail, or_panic};
use crate::wrapper::Wrapper;
use crate::{BigInt, BigUint, Int, ParseBigIntError};

#[inline]
fn check_radix(radix: u32) {
    assert!((2..=36).contains(&radix), "The radix must be within 2...36");
}

/// Reads a sign that the type can have, a digit, and then digits and underscores.
#[inline]
fn parse<B: Wrapper>(text: &str, radix: u32) -> Result<B, ParseBigIntError> {
    check_radix(radix);
    let digits = match text.as_bytes() {
        [b'+', digits @ ..] => digits,
        [b'-', digits @ ..] if B::IS_SIGNED => digits,
        digits => digits,
    };
    if !digits.first().ok_or(ParseBigIntError::EMPTY)?.is_ascii_alphanumeric() {
        return Err(ParseBigIntError::INVALID_DIGIT);
    }
    match Int::from_str_radix(text, radix) {
        Ok(value) => Ok(B::wrap(value)),
        Err(error) => without_underscores(text, radix, error).map(B::wrap),
    }
}

/// The second try at a text that the library refused with `error`.
#[cold]
fn without_underscores(text: &str, radix: u32, error: Error) -> Result<Int, ParseBigIntError> {
    let result = if text.contains('_') {
        Int::from_str_radix(&text.replace('_', ""), radix)
    } else {
        Err(error)
    };
    result.map_err(|error| match error {
        Error::Integer(_) => ParseBigIntError::INVALID_DIGIT,
        error => fail(error),
    })
}

macro_rules! formats {
    ($Big:ty: $($Format:ident as $Shown:ident),+) => {$(
        impl fmt::$Format for $Big {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$Shown::fmt(&*self.value(), f)
            }
        }
    )+};
}

macro_rules! text {
    ($($Big:ty)+) => {$(
        impl $Big {
            /// The number that the ASCII text in `buf` spells, as for [`Num::from_str_radix`]: an
            /// optional sign, and digits in either case, which underscores may follow. It panics
            /// for a radix outside 2 to 36.
            #[inline]
            pub fn parse_bytes(buf: &[u8], radix: u32) -> Option<Self> {
                parse(str::from_utf8(buf).ok()?, radix).ok()
            }

            /// The number as text in lower case. It panics for a radix outside 2 to 36.
            #[inline]
            pub fn to_str_radix(&self, radix: u32) -> String {
                check_radix(radix);
                or_panic(self.value().to_str_radix(radix))
            }
        }

        impl Num for $Big {
            type FromStrRadixErr = ParseBigIntError;
            #[inline]
            fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseBigIntError> {
                parse(text, radix)
            }
        }

        impl FromStr for $Big {
            type Err = ParseBigIntError;
            #[inline]
            fn from_str(text: &str) -> Result<Self, ParseBigIntError> {
                parse(text, 10)
            }
        }

        formats! {
            $Big: Debug as Display, Display as Display, Binary as Binary, Octal as Octal,
            LowerHex as LowerHex, UpperHex as UpperHex
        }
    )+};
}
text!(BigUint BigInt);
