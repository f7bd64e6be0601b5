//! Products of sequences of words: modular, wrapping and exact.

use std::borrow::Cow;

use super::groups::MAX_SHORT_TERMS;
use super::word::{self, Word};
use super::{half_words, schoolbook, short};
use crate::backend::memory::{collect, result_buffer, try_collect, zeros};
use crate::cancel::poll;
use crate::context::{Algorithm, Context};
use crate::error::{Error, Result};
use crate::modular::{Int192, Modulus};
use crate::product::{Bound, Operand, Output, Strategy, Target};
use crate::thresholds::product::{
    DIVIDING_PAIRS, MEASURED_PAIRS, MIN_TRANSFORM_COST, MIN_TRANSFORM_TERMS, SHORT_TERMS,
    WRAPPING_PIECE_TERMS,
};

/// A product that is to go through transforms.
struct Job<'a> {
    a: Operand<'a>,
    b: Operand<'a>,
    strategy: Strategy,
}

/// How the true coefficients of a product, or their low words, are found.
#[allow(clippy::large_enum_variant, reason = "a box would cost each product an allocation")]
enum ExactMethod<'a> {
    /// The caller's own quadratic loop.
    Plain,
    /// One that gives each coefficient's low word, without transforms.
    LowWords(SmallTerms),
    /// Transforms, for coefficients within this bound.
    Transform(Job<'a>, Bound),
}

/// The methods for terms that fit an `i32`.
#[derive(Clone, Copy)]
enum SmallTerms {
    HalfWords,
    #[cfg(not(exact_ntt_bundle))]
    Karatsuba(crate::backend::Quads),
}

/// What is wanted of each coefficient.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    LowWord,
    Whole,
}

/// A sequence with every value below a modulus: the caller's own, where it was already.
pub(super) struct Reduced<'a, W: Clone> {
    values: Cow<'a, [W]>,
    max: u64,
}

impl<'a, W: Word> Reduced<'a, W> {
    pub fn new(context: &Context, values: &'a [W], modulus: Modulus) -> Result<Self> {
        let Operand { max, signed, .. } = word::operand(context.engines.wide, values);
        if !signed && max < modulus.value() {
            // Rounded up, so that similar operands ask for the same strategy.
            let max = (u64::MAX >> (max | 1).leading_zeros()).min(modulus.value() - 1);
            return Ok(Self { values: values.into(), max });
        }
        let residues = values.iter().map(|&x| W::from_low_bits(word::residue(x, modulus)));
        Ok(Self { values: collect(residues)?.into(), max: modulus.value() - 1 })
    }

    pub fn operand(&self) -> Operand<'_> {
        Operand::unsigned(word::words(&self.values), self.max)
    }
}

impl Context {
    /// Whether to multiply by schoolbook without even looking at the values.
    #[inline]
    pub(super) fn is_short_sequence(&self, a: usize, b: usize) -> bool {
        a.max(b) < SHORT_TERMS && self.algorithm != Algorithm::Transform
    }

    fn job<'a>(
        &mut self,
        a: Operand<'a>,
        b: Operand<'a>,
        target: Target,
        quadratic_cost: u128,
    ) -> Result<Option<Job<'a>>> {
        let strategy = self.transform_if_cheaper(quadratic_cost, target, a.len(), b.len())?;
        Ok(strategy.map(|strategy| Job { a, b, strategy }))
    }

    /// The fastest method, where the caller's own loop takes `plain_cost` instructions.
    #[inline]
    fn exact_method<'a, W: Word>(
        &mut self,
        [a, b]: [&'a [W]; 2],
        wanted: Wanted,
        plain_cost: u128,
    ) -> Result<ExactMethod<'a>> {
        let is_short = self.is_short_sequence(a.len(), b.len());
        if is_short && a.len() * b.len() < MEASURED_PAIRS {
            return Ok(ExactMethod::Plain);
        }
        let engine = self.engines.wide;
        let (a, b) = (word::operand(engine, a), word::operand(engine, b));
        #[cfg(exact_ntt_bundle)]
        let bound = a.bound(&b);
        #[cfg(not(exact_ntt_bundle))]
        let bound = self.sharp_bound::<W>(&a, &b);
        let low_word_serves = wanted == Wanted::LowWord || bound.magnitude.narrow::<W>().is_some();
        let (cost, quadratic) = match self.small_terms_method(&a, &b) {
            Some((cost, method)) if low_word_serves && cost < plain_cost => {
                (cost, ExactMethod::LowWords(method))
            }
            _ => (plain_cost, ExactMethod::Plain),
        };
        if is_short {
            return Ok(quadratic);
        }
        let job = self.job(a, b, Target { bound, modulus: None }, cost)?;
        Ok(job.map_or(quadratic, |job| ExactMethod::Transform(job, bound)))
    }

    /// The cheapest of those methods that can do the product, and its cost.
    #[inline]
    fn small_terms_method(&self, a: &Operand<'_>, b: &Operand<'_>) -> Option<(u128, SmallTerms)> {
        let cost = half_words::cost(self.engines.narrow, a, b)?;
        #[cfg(not(exact_ntt_bundle))]
        if let Some((cost, quads)) = self.karatsuba_if_cheaper(cost, [a, b]) {
            return Some((cost, SmallTerms::Karatsuba(quads)));
        }
        Some((cost, SmallTerms::HalfWords))
    }

    fn low_words<W: Word>(&mut self, method: SmallTerms, a: &[W], b: &[W]) -> Result<Vec<W>> {
        match method {
            SmallTerms::HalfWords => self.mul_half_words(a, b),
            #[cfg(not(exact_ntt_bundle))]
            SmallTerms::Karatsuba(quads) => self.mul_by_karatsuba(quads, [a, b], |word| word),
        }
    }

    fn run_to_words<W: Word>(&mut self, job: &Job<'_>, modulus: Option<Modulus>) -> Result<Vec<W>> {
        let mut product = result_buffer(job.a.len() + job.b.len() - 1)?;
        self.convolve(&job.strategy, job.a, job.b, word::output(&mut product, modulus))?;
        Ok(product)
    }

    fn run_to_triples(&mut self, job: &Job<'_>) -> Result<Vec<[u64; 3]>> {
        let mut product = zeros(job.a.len() + job.b.len() - 1)?;
        self.convolve(&job.strategy, job.a, job.b, Output::Whole(&mut product))?;
        Ok(product)
    }

    /// [`convolve::modular`](super::modular) on this context.
    ///
    /// # Errors
    /// [`Error::ZeroModulus`], [`Error::NegativeModulus`] or [`Error::OutOfMemory`].
    pub fn modular<W: Word>(&mut self, a: &[W], b: &[W], modulus: W) -> Result<Vec<W>> {
        let (long, short) = (a.len().max(b.len()), a.len().min(b.len()));
        if self.is_short_sequence(long, short) && (1..=DIVIDING_PAIRS).contains(&(long * short)) {
            let (modulus, mut product) = (word::positive(modulus)?, zeros(long + short - 1)?);
            schoolbook::add_dividing(&mut product, a, b, modulus);
            return Ok(product);
        }
        let _watch = self.watch();
        let modulus = self.prepared_modulus(word::positive(modulus)?.get());
        self.modular_product(a, b, modulus)
    }

    /// What schoolbook costs modulo `modulus`, unless no transform can be cheaper.
    #[inline]
    pub(super) fn modular_cost_to_beat(
        &self,
        modulus: Modulus,
        long: usize,
        short: usize,
    ) -> Option<u128> {
        if self.is_short_sequence(long, short) {
            return None;
        }
        let cost = short::cost(self.engines.narrow, modulus, long, short)
            .unwrap_or_else(|| schoolbook::cost(long, short));
        let is_cheap = cost <= MIN_TRANSFORM_COST || short < MIN_TRANSFORM_TERMS;
        (!is_cheap || self.algorithm == Algorithm::Transform).then_some(cost)
    }

    /// [`Self::modular`], for a prepared modulus that `W` holds.
    pub(crate) fn modular_product<W: Word>(
        &mut self,
        a: &[W],
        b: &[W],
        modulus: Modulus,
    ) -> Result<Vec<W>> {
        if a.is_empty() || b.is_empty() {
            return Ok(Vec::new());
        }
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        #[cfg(not(exact_ntt_bundle))]
        if modulus.value() == 2
            && let Some(product) = self.mul_binary(long, short)?
        {
            return Ok(product);
        }
        if let Some(cost) = self.modular_cost_to_beat(modulus, long.len(), short.len()) {
            let first = Reduced::new(self, a, modulus)?;
            let second =
                if std::ptr::eq(a, b) { None } else { Some(Reduced::new(self, b, modulus)?) };
            let second = second.as_ref().unwrap_or(&first);
            let (x, y) = (first.operand(), second.operand());
            let target = Target { bound: x.bound(&y), modulus: Some(modulus) };
            #[cfg(not(exact_ntt_bundle))]
            if target.bound.magnitude.narrow::<u64>().is_some()
                && let Some((cost, quads)) = self.karatsuba_if_cheaper(cost, [&x, &y])
                && self.job(x, y, target, cost)?.is_none()
            {
                let factors = [&*first.values, &second.values];
                return self.mul_by_karatsuba(quads, factors, |sum| modulus.reduce(sum));
            }
            if let Some(job) = self.job(x, y, target, cost)? {
                return self.run_to_words(&job, Some(modulus));
            }
        }
        if short.len() > MAX_SHORT_TERMS {
            let sums = schoolbook::coefficients(a, b);
            return try_collect(sums.map(|sum| Ok(W::from_low_bits(sum?.residue(modulus)))));
        }
        let mut product = zeros(a.len() + b.len() - 1)?;
        self.mul_short_modular(&mut product, [long, short], modulus)?;
        Ok(product)
    }

    /// [`convolve::wrapping`](super::wrapping) on this context.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    pub fn wrapping<W: Word>(&mut self, a: &[W], b: &[W]) -> Result<Vec<W>> {
        if a.is_empty() || b.is_empty() {
            return Ok(Vec::new());
        }
        let _watch = self.watch();
        // Only the low half of each product is needed, and the compiler vectorizes the loop.
        let cost = a.len() as u128 * b.len() as u128 * size_of::<W>() as u128 / 2;
        match self.exact_method([a, b], Wanted::LowWord, cost)? {
            ExactMethod::Transform(job, _) => return self.run_to_words(&job, None),
            ExactMethod::LowWords(method) => return self.low_words(method, a, b),
            ExactMethod::Plain => {}
        }
        let mut product = zeros(a.len() + b.len() - 1)?;
        for (i, a) in a.chunks(WRAPPING_PIECE_TERMS).enumerate() {
            for (j, b) in b.chunks(WRAPPING_PIECE_TERMS).enumerate() {
                let sums = &mut product[(i + j) * WRAPPING_PIECE_TERMS..];
                self.engines.narrow.vectorize(
                    #[inline(always)]
                    move || schoolbook::add_wrapping(sums, a, b),
                );
                poll(a.len() * b.len())?;
            }
        }
        Ok(product)
    }

    pub(super) fn exact_words<W: Word>(&mut self, a: &[W], b: &[W]) -> Result<Vec<W>> {
        if a.is_empty() || b.is_empty() {
            return Ok(Vec::new());
        }
        match self.exact_method([a, b], Wanted::Whole, schoolbook::cost(a.len(), b.len()))? {
            ExactMethod::Transform(job, bound) if bound.magnitude.narrow::<W>().is_some() => {
                self.run_to_words(&job, None)
            }
            ExactMethod::Transform(job, _) => {
                narrow(self.run_to_triples(&job)?.into_iter().map(Int192::from_limbs).map(Ok))
            }
            ExactMethod::LowWords(method) => self.low_words(method, a, b),
            ExactMethod::Plain => narrow(schoolbook::coefficients(a, b)),
        }
    }

    /// The true coefficients of a·b, each as three limbs in two's complement.
    pub(crate) fn whole_coefficients<W: Word>(
        &mut self,
        a: &[W],
        b: &[W],
    ) -> Result<Vec<[u64; 3]>> {
        if a.is_empty() || b.is_empty() {
            return Ok(Vec::new());
        }
        match self.exact_method([a, b], Wanted::Whole, schoolbook::cost(a.len(), b.len()))? {
            ExactMethod::Transform(job, _) => self.run_to_triples(&job),
            ExactMethod::LowWords(method) => {
                let product = self.low_words(method, a, b)?;
                collect(product.into_iter().map(|word| Int192::signed(word.to_i128()).limbs()))
            }
            ExactMethod::Plain => {
                try_collect(schoolbook::coefficients(a, b).map(|sum| sum.map(Int192::limbs)))
            }
        }
    }
}

fn narrow<W: Word>(sums: impl ExactSizeIterator<Item = Result<Int192>>) -> Result<Vec<W>> {
    try_collect(sums.enumerate().map(|(index, sum)| match sum?.narrow() {
        Some(word) => Ok(word),
        None => Err(Error::Overflow { index }),
    }))
}
