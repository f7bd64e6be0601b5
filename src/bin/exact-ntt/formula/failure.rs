//! Why a well-formed formula has no value.

use std::fmt;

use crate::limits::{
    FORMULA_DEGREE, FORMULA_EXPONENT_BITS, FORMULA_TOTAL_BITS, FORMULA_VALUE_BITS,
};

pub type Computed<'a, T> = Result<T, Failure<'a>>;

pub enum Failure<'a> {
    /// The text of the part that has no value, and why.
    Part(&'a str, Cause),
    Library(exact_ntt::Error),
    /// The value was computed, but its residue is not that of the formula.
    Disagreement,
}

pub enum Cause {
    Inexact,
    ZeroDivisor,
    VariableExponent,
    NegativePower,
    NotInvertible,
    BadFactorial,
    BadIndex,
    BadJacobi,
    BadRoot,
    VariableOperand,
    TooLarge,
    TooHighDegree,
    HugeExponent,
    TooMuchWork,
}

impl Cause {
    pub fn at(self, text: &str) -> Failure<'_> {
        Failure::Part(text, self)
    }
}

impl fmt::Display for Cause {
    #[rustfmt::skip]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Inexact => write!(f, "divides with a remainder, so it is a fraction; // rounds down, and with --mod a power ^-1 inverts"),
            Self::ZeroDivisor => write!(f, "divides by zero"),
            Self::VariableExponent => write!(f, "has a variable in an exponent, so it is no polynomial"),
            Self::NegativePower => write!(f, "has a negative exponent, so it is a fraction, not an integer"),
            Self::NotInvertible => write!(f, "has a negative exponent, but its base has no inverse modulo the modulus"),
            Self::BadFactorial => write!(f, "is not the factorial or primorial of an integer from 0 up"),
            Self::BadIndex => write!(f, "takes only integers from 0 to 2^64 - 1"),
            Self::BadJacobi => write!(f, "is no Jacobi symbol: the second operand must be odd and positive"),
            Self::BadRoot => write!(f, "is no root: the degree must be from 1 to 2^32 - 1, and odd for a negative number"),
            Self::VariableOperand => write!(f, "has a variable, but a function takes only integers"),
            Self::TooLarge => write!(f, "is too large: a value in a formula has at most {FORMULA_VALUE_BITS} bits"),
            Self::TooHighDegree => write!(f, "is too large: the degree of a formula is at most {FORMULA_DEGREE}"),
            Self::HugeExponent => write!(f, "is too large: an exponent has at most {FORMULA_EXPONENT_BITS} bits"),
            Self::TooMuchWork => write!(f, "is too large: the formulas of one input may compute {FORMULA_TOTAL_BITS} bits in all"),
        }
    }
}

impl From<exact_ntt::Error> for Failure<'_> {
    fn from(error: exact_ntt::Error) -> Self {
        Self::Library(error)
    }
}
