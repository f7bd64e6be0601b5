//! Faults in big-integer arithmetic or text.

use std::fmt;

use super::Error;
use crate::bigint::BigInt;

/// A fault in big-integer arithmetic or text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IntegerError {
    /// The text is empty, or only a sign.
    NoDigits,
    /// A character is not a digit of the radix.
    BadDigit {
        /// The first such character.
        character: char,
        /// How many characters, and so bytes, stand before it.
        position: usize,
        /// The radix of the text.
        radix: u32,
    },
    /// The radix is outside 2 to 36.
    BadRadix {
        /// The radix given.
        radix: u32,
    },
    /// The square root of a negative number, or another root of even degree.
    NegativeSquareRoot,
    /// A power with a negative exponent.
    NegativeExponent,
    /// The result would be longer than [`BigInt::MAX_BITS`](crate::BigInt::MAX_BITS).
    TooLarge {
        /// About how long it would be.
        bits: u128,
        /// The longest allowed.
        limit: u64,
    },
    /// The value does not fit the primitive type asked for.
    OutOfRange {
        /// Whether the value is negative.
        negative: bool,
        /// The length of its magnitude.
        bits: u64,
        /// The name of the type.
        target: &'static str,
    },
    /// A number has no inverse, because it shares a factor with the modulus.
    NotInvertible {
        /// Their greatest common divisor.
        factor: BigInt,
    },
    /// A root of degree 0.
    ZeroDegree,
    /// The radix of a list of digits is outside 2 to 256.
    BadDigitRadix {
        /// The radix given.
        radix: u32,
    },
    /// A digit in a list is not below the radix.
    LargeDigit {
        /// The first such digit.
        digit: u8,
        /// Its place in the list.
        index: usize,
        /// The radix of the list.
        radix: u32,
    },
    /// The lower argument of a Jacobi symbol is even.
    EvenModulus,
}

impl fmt::Display for IntegerError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoDigits => write!(f, "the number has no digits"),
            Self::BadDigit { character, position, radix } => write!(
                f,
                "bad digit {character:?} at position {position} (counting from 0) of a number in \
                 radix {radix}"
            ),
            Self::BadRadix { radix } => write!(f, "the radix is {radix}; it must be from 2 to 36"),
            Self::NegativeSquareRoot => {
                write!(f, "a negative number has no square root, nor any root of even degree")
            }
            Self::ZeroDegree => write!(f, "there is no root of degree 0"),
            Self::BadDigitRadix { radix } => {
                write!(f, "the radix is {radix}; it must be from 2 to 256")
            }
            Self::LargeDigit { digit, index, radix } => {
                write!(f, "the digit {digit} at index {index} is not below the radix {radix}")
            }
            Self::EvenModulus => write!(f, "the modulus is even; it must be odd"),
            Self::NegativeExponent => write!(f, "the exponent is negative; it must be at least 0"),
            Self::TooLarge { bits, limit } => {
                write!(f, "the result is too large: about {bits} bits, where the limit is {limit}")
            }
            Self::OutOfRange { negative, bits, target } => {
                let sign = if *negative { "negative" } else { "positive" };
                write!(f, "a {sign} integer of {bits} bits does not fit {target}")
            }
            Self::NotInvertible { factor } => {
                write!(f, "there is no inverse: the number and the modulus have ")?;
                // Any factor of an RSA modulus is printed, but not pages of digits.
                match factor.bits() {
                    ..=8192 => write!(f, "the common factor {factor}"),
                    bits => write!(f, "a common factor of {bits} bits"),
                }
            }
        }
    }
}

impl std::error::Error for IntegerError {}

impl From<IntegerError> for Error {
    fn from(error: IntegerError) -> Self {
        Self::Integer(error)
    }
}
