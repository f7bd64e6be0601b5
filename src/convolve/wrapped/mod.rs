//! Products modulo x^n − 1 and x^n + 1.
//!
//! Where n is a power of two, these polynomials are blocks 0 and 1 of the transform's own tree, so
//! a transform of length n wraps by itself. Any other product is computed whole, and folded.

mod ring;
mod wrap;

pub use self::ring::{Transformed, WrappedRing};
pub(super) use self::wrap::Wrap;
use super::word::{self, Word};
use crate::context::Context;
use crate::error::Result;

/// The `len` coefficients of the product modulo x^`len` − 1, and modulo 2^32 or 2^64 by the width
/// of `W`.
///
/// ```
/// let product = exact_ntt::convolve::wrapping_cyclic(&[1, 2], &[u32::MAX, 4], 2)?;
/// assert_eq!(product, [7, 2]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
///
/// # Errors
/// [`Error::ZeroLength`](crate::Error::ZeroLength).
pub fn wrapping_cyclic<W: Word>(a: &[W], b: &[W], len: usize) -> Result<Vec<W>> {
    Context::with_local(|context| context.wrapping_cyclic(a, b, len))
}

/// The `len` coefficients of the product modulo x^`len` + 1, and modulo 2^32 or 2^64 by the width
/// of `W`: the product of TFHE's torus polynomials.
///
/// ```
/// let product = exact_ntt::convolve::wrapping_negacyclic(&[1u64, 2], &[3, 4], 2)?;
/// assert_eq!(product, [5u64.wrapping_neg(), 10]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
///
/// # Errors
/// [`Error::ZeroLength`](crate::Error::ZeroLength).
pub fn wrapping_negacyclic<W: Word>(a: &[W], b: &[W], len: usize) -> Result<Vec<W>> {
    Context::with_local(|context| context.wrapping_negacyclic(a, b, len))
}

impl Context {
    /// [`convolve::cyclic`](super::cyclic) on this context.
    ///
    /// # Errors
    /// `len` is 0, the modulus is below 1, or memory runs out.
    pub fn cyclic<W: Word>(&mut self, a: &[W], b: &[W], len: usize, modulus: W) -> Result<Vec<W>> {
        Wrap::new(len, false, Some(word::modulus(modulus)?))?.product(self, a, b)
    }

    /// [`convolve::negacyclic`](super::negacyclic) on this context.
    ///
    /// # Errors
    /// `len` is 0, the modulus is below 1, or memory runs out.
    pub fn negacyclic<W: Word>(
        &mut self,
        a: &[W],
        b: &[W],
        len: usize,
        modulus: W,
    ) -> Result<Vec<W>> {
        Wrap::new(len, true, Some(word::modulus(modulus)?))?.product(self, a, b)
    }

    /// [`convolve::wrapping_cyclic`](wrapping_cyclic) on this context.
    ///
    /// # Errors
    /// `len` is 0, or memory runs out.
    pub fn wrapping_cyclic<W: Word>(&mut self, a: &[W], b: &[W], len: usize) -> Result<Vec<W>> {
        Wrap::new(len, false, None)?.product(self, a, b)
    }

    /// [`convolve::wrapping_negacyclic`](wrapping_negacyclic) on this context.
    ///
    /// # Errors
    /// `len` is 0, or memory runs out.
    pub fn wrapping_negacyclic<W: Word>(&mut self, a: &[W], b: &[W], len: usize) -> Result<Vec<W>> {
        Wrap::new(len, true, None)?.product(self, a, b)
    }
}
