//! Faults in a ring, a set of points or a polynomial.

use std::fmt;

use super::Error;

/// A fault in a ring, a set of points or a polynomial.
///
/// Elements of a ring appear as their `Debug` text, shortened if it is long.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AlgebraError {
    /// The operands belong to different rings.
    DifferentRings {
        /// The left operand's ring.
        left: String,
        /// The right operand's ring.
        right: String,
    },
    /// The call needs an exact field, such as the residues modulo a prime.
    NotAField {
        /// The ring given.
        ring: String,
    },
    /// The call must divide by an element that has no inverse.
    NotInvertible {
        /// The part that the element plays, such as "the constant term".
        role: &'static str,
        /// The element.
        element: String,
        /// Its ring.
        ring: String,
    },
    /// A root of unity does not have the order needed.
    WrongOrder {
        /// The root given.
        root: String,
        /// The order needed.
        order: usize,
    },
    /// The size of a collapsible set must be a power of two.
    NotPowerOfTwo {
        /// The size asked for.
        len: usize,
    },
    /// Squaring fails to halve a set of points.
    NotCollapsible {
        /// Which squaring fails, counted from 1.
        squaring: u32,
        /// How many points are left before it.
        len: usize,
        /// One of them whose negative is not another.
        point: String,
    },
    /// A point occurs twice.
    RepeatedPoint {
        /// The point.
        point: String,
        /// The index of one occurrence.
        first: usize,
        /// The index of a later one.
        second: usize,
    },
    /// The operands are given on different points, or on the same points in another order.
    DifferentPoints,
    /// The points are too few to determine a polynomial of this degree.
    TooFewPoints {
        /// The degree, or the bound on it.
        degree: usize,
        /// How many points there are.
        points: usize,
    },
    /// Only polynomials with fractions among their coefficients take the given values.
    NoInterpolant {
        /// The ring of the coefficients.
        ring: String,
    },
    /// A term of the result needs a division by its index, which the ring does not allow.
    TooManyTerms {
        /// The number of terms in the result.
        terms: usize,
        /// The first index that cannot be divided by.
        index: usize,
        /// The ring of the coefficients.
        ring: String,
    },
    /// A series has a logarithm only if its constant term is 1.
    NoLogarithm {
        /// The constant term.
        constant: String,
    },
    /// A series has an exponential only if its constant term is 0.
    NoExponential {
        /// The constant term.
        constant: String,
    },
    /// A series has a term that no square of a series has.
    NoSquareRoot {
        /// The term's coefficient.
        coefficient: String,
        /// The term's power of x.
        index: usize,
    },
    /// The ring offers no square roots, and the lowest coefficient of the series is not 1.
    UnknownSquareRoot {
        /// The lowest coefficient that is not zero.
        coefficient: String,
    },
    /// Every element is a root of the zero polynomial, and every polynomial a factor.
    ZeroPolynomial,
    /// A series has an inverse under composition only if its constant term is 0.
    NoReversion {
        /// The constant term.
        constant: String,
    },
    /// Two arrays, or an array and a shape, have different numbers of axes.
    DifferentDimensions {
        /// The number of the first one's axes.
        left: usize,
        /// The number of the other's.
        right: usize,
    },
}

impl fmt::Display for AlgebraError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DifferentRings { left, right } => {
                write!(f, "the operands belong to different rings: {left} and {right}")
            }
            Self::NotAField { ring } => {
                write!(f, "{ring} are not an exact field; use a prime modulus")
            }
            Self::NotInvertible { role, element, ring } => {
                write!(f, "{role}, {element}, is not invertible in {ring}")
            }
            Self::WrongOrder { root, order } => {
                write!(f, "{root} is not a primitive root of unity of order {order}")
            }
            Self::NotPowerOfTwo { len } => {
                write!(f, "no collapsible set has {len} points; use a power of two")
            }
            Self::NotCollapsible { squaring, len, point } => write!(
                f,
                "the set is not collapsible: squaring {squaring} fails to halve its {len} points, \
                 since no other is the negative of {point}"
            ),
            Self::RepeatedPoint { point, first, second } => {
                write!(f, "the point {point} is repeated, at indices {first} and {second}")
            }
            Self::DifferentPoints => write!(f, "the operands are given on different points"),
            Self::TooFewPoints { degree, points } => write!(
                f,
                "{points} points cannot determine a polynomial of degree {degree}; use at least {}",
                degree + 1
            ),
            Self::NoInterpolant { ring } => {
                write!(f, "no polynomial over {ring} takes these values; it would need fractions")
            }
            Self::TooManyTerms { terms, index, ring } => write!(
                f,
                "{terms} terms are too many: {index} is not invertible in {ring}, \
                 so the limit is {index}"
            ),
            Self::NoLogarithm { constant } => {
                write!(f, "the series has no logarithm: its constant term is {constant}, not 1")
            }
            Self::NoExponential { constant } => {
                write!(f, "the series has no exponential: its constant term is {constant}, not 0")
            }
            Self::NoSquareRoot { coefficient, index } => write!(
                f,
                "the series has no square root: its term {coefficient}*x^{index} is not a square"
            ),
            Self::UnknownSquareRoot { coefficient } => write!(
                f,
                "cannot take the square root of the lowest coefficient, {coefficient}, \
                 in this ring; scale the series so that it is 1"
            ),
            Self::ZeroPolynomial => {
                write!(f, "the zero polynomial has no finite list of roots or factors")
            }
            Self::NoReversion { constant } => write!(
                f,
                "the series has no compositional inverse: its constant term is {constant}, not 0"
            ),
            Self::DifferentDimensions { left, right } => {
                write!(f, "the shapes have different numbers of axes: {left} and {right}")
            }
        }
    }
}

impl std::error::Error for AlgebraError {}

impl From<AlgebraError> for Error {
    fn from(error: AlgebraError) -> Self {
        Self::Algebra(error)
    }
}
