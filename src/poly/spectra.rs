//! Products whose operands are transformed once and used many times.
//!
//! Modulo a word they run on the tuned transforms. Over the integers and wide moduli an operand
//! also keeps its transforms modulo many primes, from the first product for which those pay. Over
//! any other ring it stays as it is, and each product is a call of [`Ring::convolve`]. So it is too
//! where the context forces schoolbook, or its memory limit leaves no room for stored transforms.

use std::borrow::Cow;

#[cfg(not(exact_ntt_bundle))]
use crate::backend::Engine;
use crate::backend::memory::collect;
#[cfg(not(exact_ntt_bundle))]
use crate::bigint::convolve::{PrimeSpectra, WideFactor};
use crate::context::{Algorithm, Context};
use crate::error::Result;
use crate::product::{self, Length, Output, Spectrum};
use crate::rings::Ring;
use crate::rings::hints::Words;
use crate::rings::slices::{add_to, padded, tail};
use crate::thresholds::product::{KEPT_SPECTRUM_FRACTION, PLAIN_PLAN_LEN};

/// No back end rounds a shorter cyclic plan up to more than this.
const SHORTEST_CYCLE: usize = 64;

/// Products of one length over one ring.
pub struct Plan<R: Ring> {
    ring: R,
    len: usize,
    tuned: Option<product::Plan>,
    /// The lanes and the length of the transforms modulo many primes, for big integers.
    #[cfg(not(exact_ntt_bundle))]
    wide: Option<(Engine, Length)>,
}

/// A polynomial made ready for the products of one plan.
pub enum Prepared<R: Ring> {
    Transformed(Spectrum),
    Plain(Vec<R::Element>),
    #[cfg(not(exact_ntt_bundle))]
    Wide(Vec<R::Element>, PrimeSpectra),
}

/// One side of a product.
pub enum Factor<'a, R: Ring> {
    /// At most [`Plan::len`] coefficients that are used only once.
    Terms(&'a [R::Element]),
    Prepared(&'a Prepared<R>),
}

/// The factors of one product in a sum.
pub type Pair<'a, R> = (Factor<'a, R>, &'a Prepared<R>);

impl<R: Ring> Plan<R> {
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
        let mut plan = Self {
            ring: ring.clone(),
            len: length.get(),
            tuned: None,
            #[cfg(not(exact_ntt_bundle))]
            wide: None,
        };
        if plan.len > PLAIN_PLAN_LEN {
            Context::with_local(|context| plan.choose_transforms(context, length, summands))?;
        }
        Ok(plan)
    }

    fn choose_transforms(
        &mut self,
        context: &mut Context,
        length: Length,
        summands: usize,
    ) -> Result<()> {
        if context.algorithm == Algorithm::Schoolbook {
            return Ok(());
        }
        let room =
            context.memory_limit().map_or(usize::MAX, |limit| limit / KEPT_SPECTRUM_FRACTION);
        if let Some(words) = self.ring.hints().words() {
            #[cfg(not(exact_ntt_bundle))]
            if words.modulus.value() == 2
                && self.len <= crate::thresholds::product::PLAIN_BINARY_PLAN_LEN
                && context.binary_multiplier(self.len).is_some()
            {
                return Ok(());
            }
            let longest_operand = self.len.max(SHORTEST_CYCLE);
            let plan = context.modular_plan(words.modulus, length, summands * longest_operand)?;
            debug_assert!(matches!(length, Length::Linear(_)) || plan.len() <= longest_operand);
            if plan.spectrum_bytes() <= room {
                (self.len, self.tuned) = (plan.len(), Some(plan));
            }
        }
        // How many primes they will take is not known yet, so these have no place under a limit.
        #[cfg(not(exact_ntt_bundle))]
        if self.ring.hints().integers().is_some()
            && self.len >= SHORTEST_CYCLE
            && room == usize::MAX
        {
            self.wide = context.many_primes_engine().map(|engine| (engine, length));
        }
        Ok(())
    }

    /// How many terms it holds; for a cyclic plan, where products wrap.
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    fn tuned(&self) -> Option<(&product::Plan, Words<R::Element>)> {
        self.tuned.as_ref().zip(self.ring.hints().words())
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
    pub fn prepare(&self, a: &[R::Element]) -> Result<Prepared<R>> {
        let a = self.wrap(a)?;
        let Some((plan, words)) = self.tuned() else {
            let terms = padded(&self.ring, &a, a.len())?;
            #[cfg(not(exact_ntt_bundle))]
            if self.wide.is_some() {
                return Ok(Prepared::Wide(terms, PrimeSpectra::default()));
            }
            return Ok(Prepared::Plain(terms));
        };
        let operand = product::Operand::residues((words.view)(&a), words.modulus);
        Context::with_local(|context| context.transform(plan, operand)).map(Prepared::Transformed)
    }

    /// Fills `product` with the terms of a · b from x^start up.
    pub fn mul(
        &self,
        a: &[R::Element],
        b: &Prepared<R>,
        start: usize,
        product: &mut [R::Element],
    ) -> Result<()> {
        self.sum(&[(Factor::Terms(&self.wrap(a)?), b)], start, product)
    }

    /// Fills `sum` with the terms from x^start up of the sum of at least one product.
    pub fn sum(&self, pairs: &[Pair<'_, R>], start: usize, sum: &mut [R::Element]) -> Result<()> {
        let Some((plan, words)) = self.tuned() else {
            #[cfg(not(exact_ntt_bundle))]
            if self.sum_on_many_primes(pairs, start, sum)? {
                return Ok(());
            }
            sum.fill(self.ring.zero());
            for (a, b) in pairs {
                let product = self.ring.convolve(a.plain(), Factor::Prepared(b).plain())?;
                product
                    .chunks(self.len)
                    .try_for_each(|lap| add_to(&self.ring, sum, tail(lap, start)))?;
            }
            return Ok(());
        };
        let output = Output::Wide((words.view_mut)(sum), Some(words.modulus));
        let run = |terms: &[_]| {
            Context::with_local(|context| context.sum_of_products(plan, terms, start, output))
        };
        match pairs {
            // The lower levels of a tree are short enough to notice an allocation.
            [only] => run(&[tuned_pair(only, &words)]),
            [first, second] => run(&[tuned_pair(first, &words), tuned_pair(second, &words)]),
            _ => run(&collect(pairs.iter().map(|pair| tuned_pair(pair, &words)))?),
        }?;
        Ok(())
    }

    /// [`Self::sum`] for big integers, unless separate products are faster.
    #[cfg(not(exact_ntt_bundle))]
    fn sum_on_many_primes(
        &self,
        pairs: &[Pair<'_, R>],
        start: usize,
        sum: &mut [R::Element],
    ) -> Result<bool> {
        let Some((transforms, integers)) = self.wide.zip(self.ring.hints().integers()) else {
            return Ok(false);
        };
        let (view, output) = (integers.view, (start, (integers.view_mut)(sum)));
        let sides = pairs.iter().map(|(a, b)| [a.wide(view), Factor::Prepared(b).wide(view)]);
        let pairs = collect(sides)?;
        Context::with_local(|context| {
            context.sum_of_wide_products(transforms, &pairs, integers.modulus, output)
        })
    }
}

#[inline]
fn tuned_pair<'a, R: Ring>(
    (a, b): &Pair<'a, R>,
    words: &Words<R::Element>,
) -> [product::Factor<'a>; 2] {
    [a.tuned(words), Factor::Prepared(b).tuned(words)]
}

impl<'a, R: Ring> Factor<'a, R> {
    fn plain(&self) -> &'a [R::Element] {
        match *self {
            Self::Terms(terms) => terms,
            Self::Prepared(Prepared::Plain(terms)) => terms,
            #[cfg(not(exact_ntt_bundle))]
            Self::Prepared(Prepared::Wide(terms, _)) => terms,
            Self::Prepared(Prepared::Transformed(_)) => unreachable!("prepared by another plan"),
        }
    }

    #[cfg(not(exact_ntt_bundle))]
    fn wide(&self, view: fn(&[R::Element]) -> &[crate::bigint::BigInt]) -> WideFactor<'a> {
        match *self {
            Self::Prepared(Prepared::Wide(terms, spectra)) => (view(terms), Some(spectra)),
            _ => (view(self.plain()), None),
        }
    }

    #[inline]
    fn tuned(&self, words: &Words<R::Element>) -> product::Factor<'a> {
        if let Self::Prepared(Prepared::Transformed(spectrum)) = *self {
            return product::Factor::Spectrum(spectrum);
        }
        let residues = (words.view)(self.plain());
        product::Factor::Words(product::Operand::residues(residues, words.modulus))
    }
}
