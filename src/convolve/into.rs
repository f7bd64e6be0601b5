//! Products into a slice that the caller owns, which saves an allocation and its page faults.

use super::linear::{product_len, write};
use super::word::{self, Coefficient, Word};
use super::wrapped::Wrap;
use crate::choose::Wanted;
use crate::context::Context;
use crate::error::{Result, check_length};

/// Writes [`modular`](super::modular)'s result to `product`, whatever that holds. Its length must be
/// `a.len() + b.len() − 1`, or 0 if either operand is empty.
///
/// With reduced operands, a call like the one before allocates nothing, unless the modulus is 2.
///
/// # Errors
/// [`Error::WrongLength`](crate::Error::WrongLength) or a modulus below 1, with `product` untouched.
/// After any other error its values are unspecified.
///
/// ```
/// let mut product = [0; 4];
/// exact_ntt::convolve::modular_into(&mut product, &[1, 2, 3], &[-4, 5], 7)?;
/// assert_eq!(product, [3, 4, 5, 1]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn modular_into<W: Word>(product: &mut [W], a: &[W], b: &[W], modulus: W) -> Result<()> {
    Context::with_local(|context| context.modular_into(product, a, b, modulus))
}

/// Writes [`wrapping`](super::wrapping)'s result to `product`, as [`modular_into`] does.
pub fn wrapping_into<W: Word>(product: &mut [W], a: &[W], b: &[W]) -> Result<()> {
    Context::with_local(|context| context.wrapping_into(product, a, b))
}

/// Writes [`exact`](super::exact)'s result to `product`, as [`modular_into`] does. Only a [`Word`]
/// is written in place; wider results are computed first and then moved there.
pub fn exact_into<T: Coefficient>(product: &mut [T], a: &[T], b: &[T]) -> Result<()> {
    Context::with_local(|context| context.exact_into(product, a, b))
}

/// Writes [`cyclic`](super::cyclic)'s result to `product`, whose length is the `len`.
pub fn cyclic_into<W: Word>(product: &mut [W], a: &[W], b: &[W], modulus: W) -> Result<()> {
    Context::with_local(|context| context.cyclic_into(product, a, b, modulus))
}

/// Writes [`negacyclic`](super::negacyclic)'s result to `product`, whose length is the `len`.
pub fn negacyclic_into<W: Word>(product: &mut [W], a: &[W], b: &[W], modulus: W) -> Result<()> {
    Context::with_local(|context| context.negacyclic_into(product, a, b, modulus))
}

impl Context {
    /// [`convolve::modular_into`](modular_into) on this context.
    pub fn modular_into<W: Word>(
        &mut self,
        product: &mut [W],
        a: &[W],
        b: &[W],
        modulus: W,
    ) -> Result<()> {
        check_length(product_len(a, b), product.len())?;
        let _watch = self.watch();
        let modulus = self.prepared_modulus(word::positive(modulus)?);
        write(self, product, a, b, Wanted::Residues(modulus))
    }

    /// [`convolve::wrapping_into`](wrapping_into) on this context.
    pub fn wrapping_into<W: Word>(&mut self, product: &mut [W], a: &[W], b: &[W]) -> Result<()> {
        check_length(product_len(a, b), product.len())?;
        let _watch = self.watch();
        write(self, product, a, b, Wanted::LowWords)
    }

    /// [`convolve::exact_into`](exact_into) on this context.
    pub fn exact_into<T: Coefficient>(
        &mut self,
        product: &mut [T],
        a: &[T],
        b: &[T],
    ) -> Result<()> {
        check_length(product_len(a, b), product.len())?;
        let _watch = self.watch();
        T::convolve_into(self, product, a, b)
    }

    /// [`convolve::cyclic_into`](cyclic_into) on this context.
    pub fn cyclic_into<W: Word>(
        &mut self,
        product: &mut [W],
        a: &[W],
        b: &[W],
        modulus: W,
    ) -> Result<()> {
        Wrap::new(product.len(), false, Some(word::modulus(modulus)?))?.write(self, product, a, b)
    }

    /// [`convolve::negacyclic_into`](negacyclic_into) on this context.
    pub fn negacyclic_into<W: Word>(
        &mut self,
        product: &mut [W],
        a: &[W],
        b: &[W],
        modulus: W,
    ) -> Result<()> {
        Wrap::new(product.len(), true, Some(word::modulus(modulus)?))?.write(self, product, a, b)
    }
}
