//! Comparing a claimed product with one recomputed through the complex transform.

use std::fmt;
use std::slice;

use num_complex::Complex64;

use crate::bigint::BigInt;
use crate::cancel::{poll, poll_step};
use crate::complex::difference::{Difference, SplitModulus};
use crate::complex::integer::{Checkable, SignMagnitude};
use crate::complex::split::{OperandSize, Split};
use crate::error::{Error, Result};

/// What the cross-check found. `Display` says it in a sentence.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[must_use]
pub enum Verdict {
    /// The claimed result is right.
    Agrees {
        /// The proved bound on every rounding error; below 1/2.
        error_bound: f64,
    },
    /// The claimed result is wrong.
    Differs {
        /// The first coefficient of a convolution that is wrong, missing or extra; for a product
        /// of integers, the lowest limb of the error that is not zero.
        index: usize,
    },
    /// No split of the operands meets the bound, so nothing was computed and nothing is claimed.
    Undecided {
        /// The bound for pieces of one bit; 1/2 or more.
        error_bound: f64,
    },
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Agrees { error_bound } => {
                // Rounded up, to stay a bound.
                let shown = (error_bound * 1e3).ceil() / 1e3;
                write!(f, "the complex FFT agrees; its rounding errors are proved below {shown}")
            }
            Self::Differs { index } => write!(f, "the complex FFT disagrees at index {index}"),
            Self::Undecided { error_bound } => write!(
                f,
                "the complex FFT cannot check this: its error bound is {error_bound:.2} at best, \
                 and must be below 0.5"
            ),
        }
    }
}

/// Which product of two sequences is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shape {
    /// The whole product of the polynomials; empty if an operand is.
    Linear,
    /// The product modulo x^n − 1, of n coefficients.
    Cyclic(usize),
    /// The product modulo x^n + 1, of n coefficients.
    Negacyclic(usize),
    /// All sliding dot products: the linear product with the second operand reversed.
    Correlation,
}

/// Checks that `product` = a · b.
///
/// # Errors
/// [`Error::OutOfMemory`]. A wrong product is a [`Verdict`], not an error.
///
/// ```
/// use exact_ntt::BigInt;
/// use exact_ntt::complex::{Verdict, check_product};
///
/// let (a, b) = (BigInt::from(3).pow(5000)?, BigInt::from(-7).pow(3001)?);
/// assert!(matches!(check_product(&a, &b, &(&a * &b))?, Verdict::Agrees { .. }));
/// assert_eq!(check_product(&a, &b, &(&a * &b + 1))?, Verdict::Differs { index: 0 });
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn check_product(a: &BigInt, b: &BigInt, product: &BigInt) -> Result<Verdict> {
    judge(slice::from_ref(a), slice::from_ref(b), Shape::Linear, |recomputed| {
        Ok(recomputed.minus(0, product)?.lowest_limb())
    })
}

/// Checks that `result` is the convolution of `a` and `b`: exactly, or reduced to [0, `modulus`).
///
/// # Errors
/// [`Error::ZeroModulus`], [`Error::NegativeModulus`], [`Error::ZeroLength`] for a wrap after no
/// coefficients, or [`Error::OutOfMemory`]. A wrong result is a [`Verdict`], not an error.
///
/// ```
/// use exact_ntt::BigInt;
/// use exact_ntt::complex::{Shape, Verdict, check_convolution};
///
/// let (a, b, modulus) = ([1, 2, 3, 4], [5, 6, 7, 8], BigInt::from(17));
/// let verdict = check_convolution(&a, &b, &[12, 15, 2, 9], Shape::Negacyclic(4), Some(&modulus))?;
/// assert!(matches!(verdict, Verdict::Agrees { .. }));
///
/// let verdict = check_convolution(&[1, 2], &[3, -4], &[3, 2, 8], Shape::Linear, None)?;
/// assert_eq!(verdict, Verdict::Differs { index: 2 });
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn check_convolution<T: Checkable>(
    a: &[T],
    b: &[T],
    result: &[T],
    shape: Shape,
    modulus: Option<&BigInt>,
) -> Result<Verdict> {
    let divisor = modulus.map(SplitModulus::new).transpose()?;
    judge(a, b, shape, |recomputed| {
        let len = recomputed.len;
        for (index, claimed) in result.iter().enumerate().take(len) {
            let difference = recomputed.minus(index, claimed)?;
            let is_right = match &divisor {
                Some(divisor) => divisor.reduces(claimed) && difference.is_multiple_of(divisor),
                None => difference.lowest_limb().is_none(),
            };
            if !is_right {
                return Ok(Some(index));
            }
        }
        Ok((result.len() != len).then_some(result.len().min(len)))
    })
}

/// Recomputes the product, if the bound allows, and lets `first_fault` compare.
fn judge<T: SignMagnitude>(
    a: &[T],
    b: &[T],
    shape: Shape,
    first_fault: impl FnOnce(&mut Recomputed) -> Result<Option<usize>>,
) -> Result<Verdict> {
    let rows = if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 };
    let len = match shape {
        Shape::Linear | Shape::Correlation => rows,
        Shape::Cyclic(0) | Shape::Negacyclic(0) => return Err(Error::ZeroLength),
        Shape::Cyclic(len) | Shape::Negacyclic(len) => len,
    };
    let split = Split::choose(OperandSize::of(a), OperandSize::of(b));
    let error_bound = split.error_bound;
    if !split.is_exact() {
        return Ok(Verdict::Undecided { error_bound });
    }
    let mut places = match shape {
        Shape::Correlation => split.convolve(a.iter(), b.iter().rev())?,
        _ => split.convolve(a.iter(), b.iter())?,
    };
    places.truncate(rows * split.stride as usize);
    let wrap_sign = if matches!(shape, Shape::Negacyclic(_)) { -1 } else { 1 };
    let mut recomputed = Recomputed { split, places, len, wrap_sign, sum: Difference::default() };
    Ok(match first_fault(&mut recomputed)? {
        Some(index) => Verdict::Differs { index },
        None => Verdict::Agrees { error_bound },
    })
}

/// The rows of a linear product, to be read modulo x^`len` − `wrap_sign`.
struct Recomputed {
    split: Split,
    places: Vec<Complex64>,
    len: usize,
    wrap_sign: i64,
    sum: Difference,
}

impl Recomputed {
    /// The coefficient at `index`, less `claimed`.
    fn minus(&mut self, index: usize, claimed: &impl SignMagnitude) -> Result<&mut Difference> {
        let (width, stride) = (u64::from(self.split.width), self.split.stride);
        self.sum.reset(claimed, width * stride)?;
        let mut sign = 1;
        for row in self.places.chunks(stride as usize).skip(index).step_by(self.len) {
            for (place, value) in (0..).zip(row) {
                self.sum.add(sign * value.re.round() as i64, place * width);
                poll_step(place as usize, 16)?;
            }
            sign *= self.wrap_sign;
            poll(size_of_val(row))?;
        }
        Ok(&mut self.sum)
    }
}
