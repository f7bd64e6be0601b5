//! Exact products of sequences, which are polynomials with coefficients from x⁰ up.
//!
//! The product of `a` and `b` has c\[k\] = Σ a\[i\]·b\[k − i\], for `a.len() + b.len() − 1` values
//! of k; if either is empty, so is the product. Any lengths work, in O(n log n) time. Every function
//! fails with [`Error::OutOfMemory`] where memory runs out, and is also a method of [`Context`].
//!
//! [`modular_into`] and its like write to a slice of the caller's.
//! [`Grid`] has the products in several dimensions, and [`Online`] one whose operands arrive a term
//! at a time. [`xor`], [`and`], [`or`] and [`subset`] combine the indices as bit masks instead.

mod bitwise;
mod grid;
mod into;
pub(crate) mod linear;
pub(crate) mod middle;
mod norms;
mod online;
mod prepared;
mod summand;
pub(crate) mod wide;
mod word;
mod wrapped;

pub use bitwise::{and, or, subset, xor};
pub use grid::Grid;
pub use into::{cyclic_into, exact_into, modular_into, negacyclic_into, wrapping_into};
pub use middle::middle;
pub use online::Online;
pub use prepared::Prepared;
pub(crate) use summand::Summand;
pub(crate) use word::Convolve;
pub use word::{Coefficient, Word};
pub use wrapped::{Transformed, WrappedRing, wrapping_cyclic, wrapping_negacyclic};

use crate::backend::memory::{collect, try_collect, zeros};
use crate::choose::Wanted;
use crate::context::Context;
use crate::error::{Error, Result};

/// The product modulo any `modulus` ≥ 1, in `[0, modulus)`. Inputs may be negative or unreduced.
///
/// # Errors
/// [`Error::ZeroModulus`] or [`Error::NegativeModulus`].
///
/// ```
/// assert_eq!(exact_ntt::convolve::modular(&[1, 2, 3], &[-4, 5], 7)?, [3, 4, 5, 1]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn modular<W: Word>(a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
    Context::with_local(|context| context.modular(a, b, modulus))
}

/// The product modulo 2^32 or 2^64, by the width of `W`.
///
/// ```
/// assert_eq!(exact_ntt::convolve::wrapping(&[u64::MAX, 2], &[u64::MAX])?, [1, u64::MAX - 1]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn wrapping<W: Word>(a: &[W], b: &[W]) -> Result<Vec<W>> {
    Context::with_local(|context| context.wrapping(a, b))
}

/// The product over the integers.
///
/// # Errors
/// [`Error::Overflow`], only where a true coefficient does not fit `T`.
///
/// ```
/// use exact_ntt::{Error, convolve};
///
/// assert_eq!(convolve::exact(&[1i64 << 62, 1 << 62], &[1, -1])?, [1 << 62, 0, -1 << 62]);
/// assert_eq!(convolve::exact(&[1, 1 << 16], &[1u32 << 16]), Err(Error::Overflow { index: 1 }));
/// # Ok::<(), Error>(())
/// ```
pub fn exact<T: Coefficient>(a: &[T], b: &[T]) -> Result<Vec<T>> {
    Context::with_local(|context| context.exact(a, b))
}

/// The `len` coefficients of the product modulo x^`len` − 1 and `modulus`.
///
/// # Errors
/// [`Error::ZeroLength`], [`Error::ZeroModulus`] or [`Error::NegativeModulus`].
///
/// ```
/// assert_eq!(exact_ntt::convolve::cyclic(&[1, 2, 3, 4], &[5, 6, 7, 8], 4, 17)?, [15, 0, 15, 9]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn cyclic<W: Word>(a: &[W], b: &[W], len: usize, modulus: W) -> Result<Vec<W>> {
    Context::with_local(|context| context.cyclic(a, b, len, modulus))
}

/// The `len` coefficients of the product modulo x^`len` + 1 and `modulus`.
///
/// # Errors
/// [`Error::ZeroLength`], [`Error::ZeroModulus`] or [`Error::NegativeModulus`].
///
/// ```
/// use exact_ntt::convolve::negacyclic;
///
/// assert_eq!(negacyclic(&[1, 2, 3, 4], &[5, 6, 7, 8], 4, 17)?, [12, 15, 2, 9]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn negacyclic<W: Word>(a: &[W], b: &[W], len: usize, modulus: W) -> Result<Vec<W>> {
    Context::with_local(|context| context.negacyclic(a, b, len, modulus))
}

/// The dot product of `pattern` with `signal` at every shift where they overlap, in the order of
/// numpy's "full" mode: the pattern starts at `signal[i]` in entry `i + pattern.len() − 1`.
///
/// # Errors
/// [`Error::Overflow`], only where a true sum does not fit `T`.
///
/// ```
/// let sums = exact_ntt::convolve::correlate(&[1, 2, 3, 4], &[3, 7, 9, 15])?;
/// assert_eq!(sums, [15, 39, 70, 104, 63, 37, 12]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn correlate<T: Coefficient>(signal: &[T], pattern: &[T]) -> Result<Vec<T>> {
    Context::with_local(|context| context.correlate(signal, pattern))
}

/// Entry s is the number of pairs (i, j) with `a[i] + b[j] == s`, up to the largest sum.
///
/// Time and memory grow with that sum.
///
/// ```
/// assert_eq!(exact_ntt::convolve::count_sums(&[1, 2, 2], &[0, 1])?, [0, 1, 3, 2]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn count_sums(a: &[usize], b: &[usize]) -> Result<Vec<u64>> {
    Context::with_local(|context| context.count_sums(a, b))
}

impl Context {
    /// [`convolve::modular`](modular) on this context.
    ///
    /// # Errors
    /// [`Error::ZeroModulus`], [`Error::NegativeModulus`] or [`Error::OutOfMemory`].
    pub fn modular<W: Word>(&mut self, a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
        let _watch = self.watch();
        let modulus = self.prepared_modulus(word::positive(modulus)?);
        linear::product(self, a, b, Wanted::Residues(modulus))
    }

    /// [`convolve::wrapping`](wrapping) on this context.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    pub fn wrapping<W: Word>(&mut self, a: &[W], b: &[W]) -> Result<Vec<W>> {
        let _watch = self.watch();
        linear::product(self, a, b, Wanted::LowWords)
    }

    /// [`convolve::exact`](exact) on this context.
    ///
    /// # Errors
    /// [`Error::Overflow`] where a true coefficient does not fit `T`, or if memory runs out.
    pub fn exact<T: Coefficient>(&mut self, a: &[T], b: &[T]) -> Result<Vec<T>> {
        let _watch = self.watch();
        T::convolve(self, a, b)
    }

    /// [`convolve::correlate`](correlate) on this context.
    ///
    /// # Errors
    /// [`Error::Overflow`] where a true sum does not fit `T`, or if memory runs out.
    pub fn correlate<T: Coefficient>(&mut self, signal: &[T], pattern: &[T]) -> Result<Vec<T>> {
        let reversed = match std::mem::needs_drop::<T>() {
            true => try_collect(pattern.iter().rev().map(T::checked_copy))?,
            false => collect(pattern.iter().rev().cloned())?,
        };
        self.exact(signal, &reversed)
    }

    /// [`convolve::count_sums`](count_sums) on this context.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn count_sums(&mut self, a: &[usize], b: &[usize]) -> Result<Vec<u64>> {
        if a.is_empty() || b.is_empty() {
            return Ok(Vec::new());
        }
        self.exact(&histogram(a)?, &histogram(b)?)
    }
}

fn histogram(values: &[usize]) -> Result<Vec<u64>> {
    let largest = values.iter().copied().max().unwrap_or(0);
    let too_long = Error::OutOfMemory { bytes: (largest as u128 + 1) * 8 };
    let mut counts = zeros(largest.checked_add(1).ok_or(too_long)?)?;
    for &value in values {
        counts[value] += 1;
    }
    Ok(counts)
}
