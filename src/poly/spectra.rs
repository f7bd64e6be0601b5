//! Products whose operands are transformed once and used many times.
//!
//! A [`ProductPlan`] fixes the ring and the length, and a [`PreparedPoly`] is an operand in the
//! form that the plan multiplies fastest. Modulo a word, that is its transform. Over the integers
//! and wide moduli it is the coefficients, and their transforms modulo many primes once a product
//! has made those. Over any other ring it is only the coefficients, and each product calls
//! [`Ring::convolve`]. The same holds for very short plans, and where the context forces schoolbook
//! or its memory limit leaves no room for stored transforms.

use std::borrow::Cow;

use crate::backend::Engine;
use crate::backend::memory::collect;
use crate::bigint::convolve::{PrimeSpectra, sum_of_wide_products};
use crate::choose::Length;
use crate::choose::poly::Reuse;
use crate::context::Context;
use crate::error::Result;
use crate::poly::cost::shape;
use crate::product::{self, Output, Spectrum};
use crate::rings::Ring;
use crate::rings::hints::WordElements;
use crate::rings::slices::{add_to, padded, tail};

/// Products of one length over one ring.
pub struct ProductPlan<R: Ring> {
    ring: R,
    len: usize,
    reuse: Reuse,
}

/// A polynomial made ready for the products of one plan.
pub enum PreparedPoly<R: Ring> {
    Transformed(Spectrum),
    /// Its terms, and for big integers their transforms so far.
    Plain(Vec<R::Element>, PrimeSpectra),
}

/// One side of a product.
pub enum PolyFactor<'a, R: Ring> {
    /// At most [`ProductPlan::len`] coefficients that are used only once.
    Terms(&'a [R::Element]),
    Prepared(&'a PreparedPoly<R>),
}

/// The factors of one product in a sum.
pub type FactorPair<'a, R> = (PolyFactor<'a, R>, &'a PreparedPoly<R>);

impl<R: Ring> ProductPlan<R> {
    /// For sums of up to `summands` products modulo x^n − 1, where n is a power of two of at least
    /// `len`.
    pub fn cyclic(ring: &R, len: usize, summands: usize) -> Result<Self> {
        Self::new(ring, Length::Cyclic(len.next_power_of_two()), summands)
    }

    /// For sums of up to `summands` products that have at most `len` terms.
    pub fn linear(ring: &R, len: usize, summands: usize) -> Result<Self> {
        Self::new(ring, Length::Linear(len), summands)
    }

    fn new(ring: &R, length: Length, summands: usize) -> Result<Self> {
        let reuse = shape(ring).reuse(length, summands)?;
        let len = if let Reuse::Transforms(plan) = &reuse { plan.len() } else { length.get() };
        Ok(Self { ring: ring.clone(), len, reuse })
    }

    /// How many terms it holds; for a cyclic plan, where products wrap.
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    fn tuned(&self) -> Option<(&crate::choose::Plan, WordElements<R::Element>)> {
        let Reuse::Transforms(plan) = &self.reuse else { return None };
        Some((plan, self.ring.hints().words()?))
    }

    /// `a` modulo x^len − 1.
    pub fn wrap<'a>(&self, a: &'a [R::Element]) -> Result<Cow<'a, [R::Element]>> {
        if a.len() <= self.len {
            return Ok(a.into());
        }
        let mut sum = padded(&self.ring, a, self.len)?;
        a[self.len..].chunks(self.len).try_for_each(|lap| add_to(&self.ring, &mut sum, lap))?;
        Ok(sum.into())
    }

    /// Makes `a` ready for many products. A cyclic plan takes any length.
    pub fn prepare(&self, a: &[R::Element]) -> Result<PreparedPoly<R>> {
        let a = self.wrap(a)?;
        let Some((plan, words)) = self.tuned() else {
            let terms = padded(&self.ring, &a, a.len())?;
            return Ok(PreparedPoly::Plain(terms, PrimeSpectra::default()));
        };
        let operand = product::Operand::residues((words.view)(&a), words.modulus);
        Context::with_local(|context| plan.transform(context, operand))
            .map(PreparedPoly::Transformed)
    }

    /// Fills `product` with the terms of a · b from x^start up.
    pub fn mul(
        &self,
        a: &[R::Element],
        b: &PreparedPoly<R>,
        start: usize,
        product: &mut [R::Element],
    ) -> Result<()> {
        self.sum(&[(PolyFactor::Terms(&self.wrap(a)?), b)], start, product)
    }

    /// Fills `sum` with the terms from x^start up of the sum of at least one product.
    pub fn sum(
        &self,
        pairs: &[FactorPair<'_, R>],
        start: usize,
        sum: &mut [R::Element],
    ) -> Result<()> {
        let Some((plan, words)) = self.tuned() else {
            match self.reuse {
                Reuse::ManyPrimes(engine, length)
                    if self.sum_on_many_primes((engine, length), pairs, start, sum)? =>
                {
                    return Ok(());
                }
                _ => {}
            }
            sum.fill(self.ring.zero());
            for (a, b) in pairs {
                let product = self.ring.convolve(a.plain(), PolyFactor::Prepared(b).plain())?;
                product
                    .chunks(self.len)
                    .try_for_each(|lap| add_to(&self.ring, sum, tail(lap, start)))?;
            }
            return Ok(());
        };
        let output = Output::Wide((words.view_mut)(sum), Some(words.modulus));
        let run = |terms: &[_]| {
            Context::with_local(|context| plan.sum_of_products(context, terms, start, output))
        };
        match pairs {
            // No allocation for one or two pairs: it would show in the short products of a tree.
            [only] => run(&[tuned_pair(only, &words)]),
            [first, second] => run(&[tuned_pair(first, &words), tuned_pair(second, &words)]),
            _ => run(&collect(pairs.iter().map(|pair| tuned_pair(pair, &words)))?),
        }?;
        Ok(())
    }

    /// [`Self::sum`] for big integers. Returns false, and leaves the sum to the caller, if separate
    /// products are faster.
    fn sum_on_many_primes<'a>(
        &self,
        transforms: (Engine, Length),
        pairs: &[FactorPair<'a, R>],
        start: usize,
        sum: &mut [R::Element],
    ) -> Result<bool> {
        let Some(integers) = self.ring.hints().integers() else { return Ok(false) };
        let side = |factor: &PolyFactor<'a, R>| match *factor {
            PolyFactor::Prepared(PreparedPoly::Plain(terms, spectra)) => {
                ((integers.view)(terms), Some(spectra))
            }
            _ => ((integers.view)(factor.plain()), None),
        };
        let pairs = collect(pairs.iter().map(|(a, b)| [side(a), side(&PolyFactor::Prepared(b))]))?;
        let output = (start, (integers.view_mut)(sum));
        Context::with_local(|context| {
            sum_of_wide_products(context, transforms, &pairs, integers.modulus, output)
        })
    }
}

#[inline]
fn tuned_pair<'a, R: Ring>(
    (a, b): &FactorPair<'a, R>,
    words: &WordElements<R::Element>,
) -> [product::Factor<'a>; 2] {
    [a.tuned(words), PolyFactor::Prepared(b).tuned(words)]
}

impl<'a, R: Ring> PolyFactor<'a, R> {
    fn plain(&self) -> &'a [R::Element] {
        match *self {
            Self::Terms(terms) => terms,
            Self::Prepared(PreparedPoly::Plain(terms, _)) => terms,
            Self::Prepared(PreparedPoly::Transformed(_)) => {
                unreachable!("prepared by another plan")
            }
        }
    }

    #[inline]
    fn tuned(&self, words: &WordElements<R::Element>) -> product::Factor<'a> {
        if let Self::Prepared(PreparedPoly::Transformed(spectrum)) = *self {
            return product::Factor::Spectrum(spectrum);
        }
        let residues = (words.view)(self.plain());
        product::Factor::Words(product::Operand::residues(residues, words.modulus))
    }
}
