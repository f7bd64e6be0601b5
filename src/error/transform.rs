//! Faults in a transform plan, a search for primes, a system of congruences or a ring of residues.

use std::fmt;

use super::Error;

/// A fault in a transform plan, a search for primes, a system of congruences or a ring of residues.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TransformError {
    /// The prime has no root of unity of this order, and so no transform of this length.
    NoRoot {
        /// The order asked for.
        order: u64,
        /// The modulus.
        prime: u64,
    },
    /// A root of unity does not have the order that the plan needs.
    WrongOrder {
        /// The root given.
        root: u64,
        /// The order needed.
        order: u64,
        /// The modulus.
        prime: u64,
        /// A root that has this order.
        example: u64,
    },
    /// A negacyclic transform, or a bit-reversed order, needs a power of two.
    NotPowerOfTwo {
        /// The length given.
        len: usize,
    },
    /// No machine could hold a plan this long.
    TooLong {
        /// The length given.
        len: usize,
        /// The longest accepted.
        limit: u64,
    },
    /// A coset's shift is a multiple of the prime.
    ZeroShift {
        /// The shift given.
        shift: u64,
        /// The modulus.
        prime: u64,
    },
    /// Two plans that must share a prime do not.
    DifferentPrimes {
        /// The first plan's prime.
        expected: u64,
        /// The second plan's prime.
        found: u64,
    },
    /// An extension would have fewer points than its input.
    ShortTarget {
        /// The input's length.
        len: usize,
        /// The target plan's length.
        target: usize,
    },
    /// No prime that fits a word has this many bits.
    PrimeBits {
        /// The number given.
        bits: u32,
    },
    /// There are fewer NTT-friendly primes than were asked for.
    TooFewPrimes {
        /// Their size.
        bits: u32,
        /// Their transform length.
        len: u64,
        /// How many were asked for.
        count: usize,
        /// How many there are.
        found: usize,
    },
    /// A congruence contradicts those before it.
    Inconsistent {
        /// The first such congruence, counted from 0.
        index: usize,
    },
    /// The least common multiple of the moduli does not fit a word.
    ModulusOverflow {
        /// The first modulus that takes it too far, counted from 0.
        index: usize,
    },
    /// A residue-number ring has no prime.
    NoPrimes,
    /// A residue-number ring has a prime twice.
    RepeatedPrime {
        /// That prime.
        prime: u64,
    },
    /// Two polynomials belong to different residue-number rings.
    DifferentRings,
    /// x ↦ x^k is an automorphism only for odd k.
    EvenExponent {
        /// The k given.
        exponent: i64,
    },
    /// A slice is not a matrix of the plan's number of rows and the given width.
    MatrixSize {
        /// The plan's length.
        rows: usize,
        /// The width given.
        width: usize,
        /// The length of the slice.
        found: usize,
    },
    /// The modulus of a [`WideNtt`](crate::WideNtt) is even, or not prime.
    NotOddPrime {
        /// The modulus, in decimal.
        modulus: String,
    },
    /// The prime of a [`WideNtt`](crate::WideNtt) has no root of unity of this order.
    NoWideRoot {
        /// The order asked for.
        order: usize,
        /// The exponent of the highest power of two in the prime less 1.
        two_adicity: u32,
    },
    /// The root of a [`WideNtt`](crate::WideNtt) does not have the plan's length as its order.
    WrongWideOrder {
        /// The order needed.
        order: usize,
    },
    /// The shift of a [`WideNtt`](crate::WideNtt)'s coset is a multiple of the prime.
    ZeroWideShift,
    /// A ring does not have that many primes to keep, or none would be left.
    PrimeCount {
        /// How many were to be kept.
        count: usize,
        /// How many the ring has.
        primes: usize,
    },
    /// A polynomial cannot move to a ring of another degree.
    DifferentDegrees {
        /// The degree of its own ring.
        expected: usize,
        /// The degree of the other.
        found: usize,
    },
    /// The digits of a gadget decomposition have 1 to 64 bits.
    GadgetBits {
        /// The number given.
        bits: u32,
    },
    /// The width of a Gaussian distribution is not a number above 0 and up to 2^48.
    GaussianWidth,
    /// An operand was transformed by a different [`WrappedRing`](crate::convolve::WrappedRing).
    ForeignOperand,
}

impl fmt::Display for TransformError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NoRoot { order, prime } => {
                let group = prime.saturating_sub(1);
                write!(
                    f,
                    "there is no root of unity of order {order} modulo {prime}; the lengths that \
                     exist are the divisors of {group}, with powers of two up to {}",
                    group & group.wrapping_neg()
                )
            }
            Self::WrongOrder { root, order, prime, example } => write!(
                f,
                "the root {root} does not have order {order} modulo {prime}; {example} does"
            ),
            Self::NotPowerOfTwo { len } => write!(
                f,
                "the length {len} is not a power of two; the next one is {}",
                (len as u128).next_power_of_two()
            ),
            Self::TooLong { len, limit } => {
                write!(f, "a plan of {len} points is too long; the limit is {limit}")
            }
            Self::ZeroShift { shift, prime } => {
                write!(f, "the shift {shift} is 0 modulo {prime}; a coset needs a nonzero one")
            }
            Self::DifferentPrimes { expected, found } => {
                write!(f, "the plans have different primes, {expected} and {found}")
            }
            Self::ShortTarget { len, target } => {
                write!(f, "cannot extend {len} values to {target}; the target needs at least {len}")
            }
            Self::PrimeBits { bits } => {
                write!(f, "cannot search for primes of {bits} bits; ask for 2 to 64")
            }
            Self::TooFewPrimes { bits, len, count, found } => write!(
                f,
                "too few primes of {bits} bits are 1 modulo {len}: asked for {count}, found \
                 {found}; use more bits or a shorter length"
            ),
            Self::Inconsistent { index } => write!(
                f,
                "no solution: the congruence at index {index} contradicts those before it"
            ),
            Self::ModulusOverflow { index } => write!(
                f,
                "the moduli up to index {index} have no common multiple below 2^64; \
                 use crt::solve_big"
            ),
            Self::NoPrimes => write!(f, "a residue-number ring needs at least one prime"),
            Self::RepeatedPrime { prime } => {
                write!(f, "the prime {prime} occurs twice; a ring's primes must differ")
            }
            Self::DifferentRings => {
                write!(f, "the polynomials belong to rings of different degrees or primes")
            }
            Self::EvenExponent { exponent } => {
                write!(f, "x -> x^{exponent} is not an automorphism; the exponent must be odd")
            }
            Self::MatrixSize { width: 0, .. } => {
                write!(f, "the width is 0; a matrix needs at least one column")
            }
            Self::MatrixSize { width, found, .. } if found % width != 0 => {
                write!(f, "the width {width} does not divide the matrix's {found} values")
            }
            Self::MatrixSize { rows, width, found } => {
                let height = found / width;
                write!(f, "the matrix has {height} rows of width {width}; the plan needs {rows}")
            }
            Self::NotOddPrime { ref modulus } => {
                write!(f, "the modulus {modulus} is not an odd prime")
            }
            Self::NoWideRoot { order, two_adicity } => write!(
                f,
                "there is no root of unity of order {order} modulo this prime; its powers of two \
                 go up to 2^{two_adicity}"
            ),
            Self::WrongWideOrder { order } => {
                write!(f, "the root does not have order {order} modulo the prime")
            }
            Self::ZeroWideShift => {
                write!(f, "the shift is 0 modulo the prime; a coset needs a nonzero one")
            }
            Self::PrimeCount { count: 0, primes: 1 } => {
                write!(f, "the ring has only one prime, and cannot do without it")
            }
            Self::PrimeCount { count, primes } => write!(
                f,
                "cannot keep {count} of a ring's {primes} primes; it must be from 1 to {primes}"
            ),
            Self::DifferentDegrees { expected, found } => {
                write!(f, "the rings have different degrees, {expected} and {found}")
            }
            Self::GadgetBits { bits } => {
                write!(f, "cannot decompose into digits of {bits} bits; ask for 1 to 64")
            }
            Self::GaussianWidth => {
                write!(f, "the standard deviation must be a number above 0 and up to 2^48")
            }
            Self::ForeignOperand => write!(
                f,
                "an operand was transformed for another ring: its length, sign, modulus or back \
                 end differs"
            ),
        }
    }
}

impl std::error::Error for TransformError {}

impl From<TransformError> for Error {
    fn from(error: TransformError) -> Self {
        Self::Transform(error)
    }
}
