//! What can go wrong, with the values that caused it.

mod algebra;
mod integer;
mod transform;

use std::fmt;

pub use algebra::AlgebraError;
pub use integer::IntegerError;
pub use transform::TransformError;

/// The result of anything in this crate that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call gave no result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The modulus is zero.
    ZeroModulus,
    /// The modulus is negative.
    NegativeModulus,
    /// A length that must be positive is zero.
    ZeroLength,
    /// A slice does not have the length that the call needs.
    WrongLength {
        /// The length needed.
        expected: usize,
        /// The length given.
        found: usize,
    },
    /// A true coefficient of the result does not fit its type.
    Overflow {
        /// The first such coefficient.
        index: usize,
    },
    /// The system refused to allocate memory.
    OutOfMemory {
        /// The size of the request.
        bytes: u128,
    },
    /// Even the smallest pieces of the product need more scratch than the context allows.
    MemoryLimit {
        /// The context's limit, in bytes.
        limit: usize,
        /// The smallest limit that would do.
        needed: usize,
    },
    /// No back end has this name.
    UnknownBackend {
        /// The name given.
        name: String,
    },
    /// This CPU lacks the back end's instructions.
    UnsupportedBackend {
        /// The back end's name.
        name: &'static str,
    },
    /// The system refused to start threads. No call returns it: a product is shared among the
    /// threads that it gets.
    Threads {
        /// How many were asked for.
        count: usize,
        /// What the system said.
        reason: String,
    },
    /// The call needs a prime modulus.
    NotPrime {
        /// The modulus given.
        modulus: u64,
    },
    /// A division by zero.
    DivisionByZero,
    /// A fault in big-integer arithmetic or text.
    Integer(IntegerError),
    /// A fault in a ring, a set of points or a polynomial.
    Algebra(AlgebraError),
    /// A fault in a transform plan, a root of unity or a search for primes.
    Transform(TransformError),
    /// The call was stopped: see [`Context::set_cancel_flag`](crate::Context::set_cancel_flag).
    Cancelled,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ZeroModulus => write!(f, "the modulus is 0; it must be at least 1"),
            Self::NegativeModulus => write!(f, "the modulus is negative; it must be at least 1"),
            Self::ZeroLength => write!(f, "the length is 0; it must be at least 1"),
            Self::WrongLength { expected, found } => {
                write!(f, "wrong length: expected {expected} values, found {found}")
            }
            Self::Overflow { index } => {
                write!(f, "the coefficient at index {index} overflows its type; use a wider one")
            }
            Self::OutOfMemory { bytes } => {
                write!(f, "out of memory: cannot allocate {bytes} bytes")
            }
            Self::MemoryLimit { limit, needed } => write!(
                f,
                "the memory limit of {limit} bytes is too low; this product needs {needed}"
            ),
            Self::UnknownBackend { name } => write!(
                f,
                "unknown back end {name:?}; use portable, avx2, avx512, avx512ifma or neon"
            ),
            Self::UnsupportedBackend { name } => write!(f, "this CPU lacks the {name} back end"),
            Self::Threads { count, reason } => write!(f, "cannot start {count} threads: {reason}"),
            Self::NotPrime { modulus } => write!(f, "the modulus {modulus} is not prime"),
            Self::DivisionByZero => write!(f, "division by zero"),
            Self::Integer(error) => error.fmt(f),
            Self::Algebra(error) => error.fmt(f),
            Self::Transform(error) => error.fmt(f),
            Self::Cancelled => write!(f, "cancelled"),
        }
    }
}

impl std::error::Error for Error {}

/// Fails unless a slice has the length that the call needs.
pub(crate) fn check_length(expected: usize, found: usize) -> Result<()> {
    if expected == found { Ok(()) } else { Err(Error::WrongLength { expected, found }) }
}
