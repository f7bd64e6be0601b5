//! A number that is transformed once and multiplied many times.

use std::fmt;
use std::sync::Arc;

use super::with_top_limb;
use crate::backend::memory::collect;
use crate::choose::limbs::{LimbShape, is_short};
use crate::choose::{Method, Target};
use crate::context::Context;
use crate::error::{Result, check_length};
use crate::product::{Operand, Spectrum};

/// A factor that is transformed once, which saves up to a third of each product with it.
///
/// ```
/// use exact_ntt::limbs::Prepared;
///
/// let factor = Prepared::new(&[u64::MAX; 1000], 1000)?;
/// let mut product = [0; 2000];
/// for limb in 1..4 {
///     factor.mul(&mut product, &[limb; 1000])?;
///     assert_eq!(product[0], limb.wrapping_neg());
/// }
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone)]
pub struct Prepared {
    limbs: Vec<u64>,
    spectrum: Option<Arc<Spectrum>>,
}

impl Prepared {
    /// Prepares `limbs` for products with numbers of about `other_len` limbs. Other lengths work
    /// too, but may gain nothing.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    pub fn new(limbs: &[u64], other_len: usize) -> Result<Self> {
        Context::with_local(|context| {
            // The estimates count on lengths that a slice can have.
            let shape = LimbShape::new(limbs.len(), other_len.min(isize::MAX as usize / 8));
            let mut spectrum = None;
            if !is_short(&context.settings, limbs.len(), other_len)
                && let Method::Transform(strategy) =
                    shape.method(&context.settings, Target::limbs(limbs.len()))?.method
            {
                spectrum = strategy.prepare(context, Operand::limbs(limbs), other_len)?;
            }
            Ok(Self { limbs: collect(limbs.iter().copied())?, spectrum: spectrum.map(Arc::new) })
        })
    }

    /// The limbs that were prepared.
    pub fn limbs(&self) -> &[u64] {
        &self.limbs
    }

    /// Writes its product with `other` to `product`, whose length must be the sum of theirs.
    ///
    /// # Errors
    /// As for [`mul`](super::mul).
    pub fn mul(&self, product: &mut [u64], other: &[u64]) -> Result<()> {
        let len = self.limbs.len();
        check_length(len + other.len(), product.len())?;
        Context::with_local(|context| match &self.spectrum {
            Some(spectrum) if spectrum.suits(context, len, other.len()) => {
                with_top_limb(product, |output| {
                    spectrum.stream(context, Operand::limbs(other), len, output)
                })
            }
            _ => context.mul(product, &self.limbs, other),
        })
    }
}

impl fmt::Debug for Prepared {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Prepared").field("limbs", &self.limbs).finish_non_exhaustive()
    }
}
