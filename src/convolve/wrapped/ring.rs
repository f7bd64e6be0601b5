//! Sums of wrapped products, of operands that are transformed once.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use super::wrap::Wrap;
use crate::backend::memory::{try_collect, zeros};
use crate::choose::{Bound, Length, Plan, Target, Wanted, transforms};
use crate::context::Context;
use crate::convolve::word::{self, Word};
use crate::error::{Result, TransformError};
use crate::product::{Factor, Spectrum};

/// A `WrappedRing` takes enough primes for sums of this many products, and adds up longer sums in
/// batches. It costs five bits of capacity, and a batch's inverse transform is 1/32 of its terms.
const WRAPPED_BATCH_TERMS: usize = 32;

/// Polynomials modulo x^n − 1 or x^n + 1, and modulo any word, 2^32 or 2^64.
///
/// It transforms each operand once, adds up any number of products, and transforms back once: the
/// external product of bootstrapping, or a matrix of polynomials times a vector. Any n works, and
/// a power of two takes half the time of its neighbours. It keeps the back end of the thread that
/// made it, and takes no notice of a memory limit.
///
/// ```
/// use exact_ntt::convolve::WrappedRing;
///
/// let ring = WrappedRing::<u64>::wrapping_negacyclic(2)?;
/// let key = [ring.transform(&[1, 2])?, ring.transform(&[3, 4])?];
/// let digits = [ring.transform(&[5, 0])?, ring.transform(&[0, 1])?];
/// // 5·(1 + 2x) + x·(3 + 4x), where x² = −1.
/// assert_eq!(ring.sum_of_products(key.iter().zip(&digits))?, [1, 13]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone)]
pub struct WrappedRing<W> {
    wrap: Wrap,
    /// The worst case of one batch of products.
    bound: Bound,
    plan: Plan,
    /// Whether the plan wraps as the ring does. If not, it holds whole products.
    wraps: bool,
    word: PhantomData<W>,
}

/// A polynomial as [`WrappedRing::transform`] leaves it. It is cheap to clone.
#[derive(Clone)]
pub struct Transformed<W> {
    wrap: Wrap,
    spectrum: Arc<Spectrum>,
    word: PhantomData<W>,
}

/// Each constructor fails if `len` is 0 or too long for one transform, or the modulus is below 1.
impl<W: Word> WrappedRing<W> {
    /// The ring of [`cyclic`](crate::convolve::cyclic) products.
    pub fn cyclic(len: usize, modulus: W) -> Result<Self> {
        Self::new(Wrap::new(len, false, Some(word::modulus(modulus)?))?)
    }

    /// The ring of [`negacyclic`](crate::convolve::negacyclic) products.
    pub fn negacyclic(len: usize, modulus: W) -> Result<Self> {
        Self::new(Wrap::new(len, true, Some(word::modulus(modulus)?))?)
    }

    /// The ring of [`wrapping_cyclic`](crate::convolve::wrapping_cyclic) products.
    pub fn wrapping_cyclic(len: usize) -> Result<Self> {
        Self::new(Wrap::new(len, false, None)?)
    }

    /// The ring of [`wrapping_negacyclic`](crate::convolve::wrapping_negacyclic) products.
    pub fn wrapping_negacyclic(len: usize) -> Result<Self> {
        Self::new(Wrap::new(len, true, None)?)
    }

    fn new(wrap: Wrap) -> Result<Self> {
        let Wrap { len, modulus, .. } = wrap;
        let max = modulus.map_or(u64::MAX >> (64 - 8 * size_of::<W>()), |m| m.value() - 1);
        // Without a modulus, an operand may be read as signed.
        let bound = Bound::new(len.saturating_mul(WRAPPED_BATCH_TERMS), max, max);
        let bound = Bound { signed: modulus.is_none(), ..bound };
        Context::with_local(|context| {
            let wrapping = wrap.wrapping_plan(&context.settings, bound);
            let plan = match wrapping {
                Some(plan) => plan,
                None => transforms::reusable_plan(
                    &context.settings,
                    Target { bound, wanted: Wanted::modulo(modulus) },
                    Length::Linear(len.saturating_mul(2)),
                )?,
            };
            Ok(Self { wrap, bound, plan, wraps: wrapping.is_some(), word: PhantomData })
        })
    }
}

impl<W: Word> WrappedRing<W> {
    /// The number of coefficients, n.
    pub fn degree(&self) -> usize {
        self.wrap.len
    }

    /// Transforms a polynomial. It may have any number of coefficients, negative or unreduced.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    pub fn transform(&self, coefficients: &[W]) -> Result<Transformed<W>> {
        let (wrap, coefficients) = (self.wrap, self.wrap.shorten(coefficients)?);
        let spectrum = Context::with_local(|context| {
            let measured = wrap.measure(context, &coefficients)?;
            self.plan.transform(context, measured.operand())
        })?;
        Ok(Transformed { wrap, spectrum: Arc::new(spectrum), word: PhantomData })
    }

    /// The n reduced coefficients of Σ a·b over the pairs (a, b).
    ///
    /// # Errors
    /// An operand comes from a ring that differs from this one, or memory runs out.
    pub fn sum_of_products<'a>(
        &self,
        pairs: impl IntoIterator<Item = (&'a Transformed<W>, &'a Transformed<W>)>,
    ) -> Result<Vec<W>> {
        let factor = |x: &'a Transformed<W>| -> Result<Factor<'a>> {
            if (x.wrap, x.spectrum.plan()) != (self.wrap, &self.plan) {
                return Err(TransformError::ForeignOperand.into());
            }
            Ok(Factor::Spectrum(&x.spectrum))
        };
        let terms = pairs.into_iter().map(|(a, b)| Ok([factor(a)?, factor(b)?]));
        let terms = try_collect(terms)?;
        let mut batches = terms.chunks(WRAPPED_BATCH_TERMS).map(|batch| self.sum_of_batch(batch));
        let mut sum = batches.next().unwrap_or_else(|| zeros(self.wrap.len))?;
        for batch in batches {
            self.wrap.add(&mut sum, &batch?, false);
        }
        Ok(sum)
    }

    fn sum_of_batch(&self, terms: &[[Factor<'_>; 2]]) -> Result<Vec<W>> {
        let Self { wrap, bound, ref plan, .. } = *self;
        let mut sum = zeros(wrap.len)?;
        Context::with_local(|context| {
            if self.wraps {
                return wrap.sum(context, plan, bound, terms, &mut sum);
            }
            let mut whole = zeros(2 * wrap.len - 1)?;
            plan.sum_of_products(context, terms, 0, word::output(&mut whole, wrap.modulus))?;
            wrap.fold(&mut sum, &whole)
        })?;
        Ok(sum)
    }
}

impl<W> fmt::Debug for WrappedRing<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WrappedRing")
            .field("degree", &self.wrap.len)
            .field("negacyclic", &self.wrap.negacyclic)
            .field("modulus", &self.wrap.modulus.map(|modulus| modulus.value()))
            .finish()
    }
}

impl<W> fmt::Debug for Transformed<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Transformed").field("degree", &self.wrap.len).finish_non_exhaustive()
    }
}
