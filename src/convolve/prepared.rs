//! A sequence that is transformed once and convolved many times.

use std::fmt;
use std::sync::Arc;

use super::linear::{self, Measured, product_len};
use super::word::{self, Word};
use crate::backend::memory::{collect, result_buffer};
use crate::choose::sequences::{Magnitudes, SequenceShape};
use crate::choose::{Method, Target, Wanted};
use crate::context::Context;
use crate::error::{Result, check_length};
use crate::modular::Modulus;
use crate::product::Spectrum;

/// A factor of [`modular`](super::modular) products that is transformed once, which saves up to a
/// third of each.
///
/// ```
/// use exact_ntt::convolve::Prepared;
///
/// let filter = Prepared::new(&[1u32; 500], 500, 998_244_353)?;
/// for level in 1..4 {
///     assert_eq!(filter.mul(&[level; 500])?[499], 500 * level);
/// }
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone)]
pub struct Prepared<W> {
    values: Vec<W>,
    modulus: Modulus,
    spectrum: Option<Arc<Spectrum>>,
}

impl<W: Word> Prepared<W> {
    /// Prepares `values` for products modulo `modulus` with sequences of about `other_len` terms.
    /// Other lengths work too, but may gain nothing.
    ///
    /// # Errors
    /// As for [`modular`](super::modular).
    pub fn new(values: &[W], other_len: usize, modulus: W) -> Result<Self> {
        let (modulus, len) = (word::modulus(modulus)?, values.len());
        Context::with_local(|context| {
            let (mut spectrum, Target { bound, wanted }) = (None, Target::residues(modulus, len));
            // The estimates count on lengths that a slice can have.
            let shape = SequenceShape::new(len, other_len.min(isize::MAX as usize / 4), wanted);
            let shape = SequenceShape { is_prepared: true, ..shape };
            let terms = Magnitudes { max: modulus.value() - 1, bound };
            if shape.short > 0
                && let Method::Transform(strategy) = shape.method(&context.settings, terms)?.method
            {
                let reduced = Measured::new(context, values, Some(modulus))?;
                spectrum = strategy.prepare(context, reduced.operand(), other_len)?;
            }
            Ok(Self {
                values: collect(values.iter().copied())?,
                modulus,
                spectrum: spectrum.map(Arc::new),
            })
        })
    }

    /// The values that were prepared.
    pub fn values(&self) -> &[W] {
        &self.values
    }

    /// Its product with `other`.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    pub fn mul(&self, other: &[W]) -> Result<Vec<W>> {
        let mut product = result_buffer(product_len(&self.values, other))?;
        self.mul_into(&mut product, other).map(|()| product)
    }

    /// Writes that product to `product`, as [`modular_into`](super::modular_into) does.
    pub fn mul_into(&self, product: &mut [W], other: &[W]) -> Result<()> {
        check_length(product_len(&self.values, other), product.len())?;
        let (len, modulus) = (self.values.len(), Some(self.modulus));
        Context::with_local(|context| match &self.spectrum {
            Some(spectrum) if spectrum.suits(context, len, other.len()) => {
                let reduced = Measured::new(context, other, modulus)?;
                spectrum
                    .stream(context, reduced.operand(), len, word::output(product, modulus))
                    .map(drop)
            }
            _ => linear::write(context, product, &self.values, other, Wanted::modulo(modulus)),
        })
    }
}

impl<W: fmt::Debug> fmt::Debug for Prepared<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Prepared")
            .field("values", &self.values)
            .field("modulus", &self.modulus.value())
            .finish_non_exhaustive()
    }
}
