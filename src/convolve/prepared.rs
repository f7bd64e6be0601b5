//! A sequence that is transformed once and convolved many times.

use std::fmt;
use std::sync::Arc;

use super::linear::Reduced;
use super::word::{self, Word};
use crate::backend::memory::{collect, zeros};
use crate::context::Context;
use crate::error::Result;
use crate::modular::Modulus;
use crate::product::{Spectrum, Target};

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
            let mut spectrum = None;
            let (long, short) = (len.max(other_len), len.min(other_len));
            let target = Target::residues(modulus, len);
            if short > 0
                && let Some(cost) = context.modular_cost_to_beat(modulus, long, short)
                // A prepared product takes two of the three transforms that the estimate counts.
                && let Some(strategy) =
                    context.transform_if_cheaper(cost + cost / 3, target, len, other_len)?
            {
                let reduced = Reduced::new(context, values, modulus)?;
                spectrum = context.prepare(&strategy, reduced.operand(), other_len)?;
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
        let len = self.values.len();
        Context::with_local(|context| match &self.spectrum {
            Some(spectrum) if context.suits(spectrum, len, other.len()) => {
                let reduced = Reduced::new(context, other, self.modulus)?;
                let mut product = zeros(len + other.len() - 1)?;
                let output = word::output(&mut product, Some(self.modulus));
                context.stream(reduced.operand(), spectrum, len, output)?;
                Ok(product)
            }
            _ => context.modular_product(&self.values, other, self.modulus),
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
