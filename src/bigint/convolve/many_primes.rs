//! Products of wide coefficients modulo as many primes as they need.
//!
//! Both operands are reduced modulo every prime, each prime's residues are convolved as any
//! sequence of words is, and the coefficients are recovered from all of them. Coefficients of 255
//! bits take 18 primes. Packed into limbs, with room for their products, they would take the work
//! of 41. But reducing and recombining are quadratic in the width, so Kronecker wins again later.

use std::sync::{Arc, Mutex, PoisonError};

use super::extent::Extent;
use super::primes::{prime, primes_for};
use super::residues::ResidueMatrix;
use super::weights::{TILE_TERMS, Weights};
use crate::backend::Engine;
use crate::backend::memory::{collect, push, shared, try_collect, with_capacity};
use crate::bigint::BigInt;
use crate::context::{Algorithm, Context};
use crate::convolve::short;
use crate::error::Result;
use crate::modular::Modulus;
use crate::product::{Factor, Length, Operand, Output, Plan, Prime, Spectrum, Strategy, Words};
use crate::thresholds::product::MIN_TRANSFORM_COST;

/// The decisions about one product.
#[derive(Clone, Copy)]
pub struct ManyPrimes {
    pub count: usize,
    /// For the last prime, which has the fewest roots. `None` stands for schoolbook.
    strategy: Option<Strategy>,
    /// The instructions that one prime's convolution takes.
    pub cost_per_prime: u128,
}

impl ManyPrimes {
    /// Whether it takes transforms.
    pub fn transforms(&self) -> bool {
        self.strategy.is_some()
    }
}

fn operand<'a>(residues: &'a [u32], prime: &Prime) -> Operand<'a> {
    Operand::unsigned(Words::Narrow(residues), prime.modulus.value() - 1)
}

impl Context {
    /// The lanes for many primes, if this back end has any.
    pub(crate) fn many_primes_engine(&self) -> Option<Engine> {
        Some(self.engines.narrow).filter(|engine| engine.layout().bits == 32)
    }

    /// How to multiply modulo many primes, if there are enough of them.
    pub(super) fn plan_many_primes(&self, a: &Extent, b: &Extent) -> Option<ManyPrimes> {
        let (engine, count) = (self.many_primes_engine()?, primes_for(a.product_bits(b))?);
        let (long, short) = (a.span.max(b.span), a.span.min(b.span));
        let quadratic = short::cost(engine, const { Modulus::nonzero(prime(0)) }, long, short);
        let quadratic = quadratic.filter(|_| self.algorithm != Algorithm::Transform);
        let mut best = quadratic.map(|cost| (cost, None));
        if quadratic.is_none_or(|cost| cost > MIN_TRANSFORM_COST) {
            let last = Prime::alone(Modulus::nonzero(prime(count - 1)));
            let (cost, strategy) = self.strategy_modulo(engine, &last, long, short)?;
            best = best.filter(|best| best.0 < cost).or(Some((cost, Some(strategy))));
        }
        best.map(|(cost_per_prime, strategy)| ManyPrimes { count, strategy, cost_per_prime })
    }

    /// Writes all coefficients of a·b, modulo `modulus` if there is one.
    pub(super) fn mul_by_many_primes(
        &mut self,
        plan: &ManyPrimes,
        [(long, long_extent), (short, short_extent)]: [(&[BigInt], &Extent); 2],
        modulus: Option<&BigInt>,
        product: &mut [BigInt],
    ) -> Result<()> {
        let (engine, weights) = (self.engines.narrow, &*Weights::get(self, plan.count, modulus)?);
        // Row i + 1 holds both operands modulo prime i, and their product goes to row i.
        let is_square = std::ptr::eq(long, short);
        let second = long.len().next_multiple_of(TILE_TERMS);
        let mut matrix = ResidueMatrix::new(self, plan.count + 1, second + short.len())?;
        self.reduce_wide(engine, weights, (long, long_extent.width), matrix.rows_mut().skip(1))?;
        if !is_square {
            let rows = matrix.rows_mut().skip(1).map(|row| &mut row[second..]);
            self.reduce_wide(engine, weights, (short, short_extent.width), rows)?;
        }

        let mut rows = matrix.rows_mut();
        let mut free = rows.next().unwrap_or_default();
        for (row, prime) in rows.zip(&weights.primes) {
            let (a, output) = (&row[..long.len()], &mut free[..product.len()]);
            let b = if is_square { a } else { &row[second..][..short.len()] };
            match plan.strategy {
                None => self.mul_short_modular(output, [a, b], prime.modulus)?,
                Some(mut strategy) => {
                    strategy.plan = strategy.plan.with_prime(prime);
                    let output = Output::Narrow(output, Some(prime.modulus));
                    self.convolve(&strategy, operand(a, prime), operand(b, prime), output)?;
                }
            }
            free = row;
        }
        self.recombine_wide(
            engine,
            weights,
            (&matrix, long_extent.product_bits(short_extent)),
            product,
        )
    }
}

/// A sequence's transforms modulo the first primes, made when a product first needs them. Over the
/// integers, how many that is depends on the other factor.
#[derive(Default)]
pub struct PrimeSpectra(Mutex<Vec<Arc<Spectrum>>>);

/// One side of a product in a sum: its terms, and where their transforms are kept, if anywhere.
pub type WideFactor<'a> = (&'a [BigInt], Option<&'a PrimeSpectra>);

/// A factor made ready for every prime.
enum ReadyFactor {
    Residues(ResidueMatrix, usize),
    Spectra(Vec<Arc<Spectrum>>),
}

impl Context {
    /// Writes the terms of Σ a·b from `first` on, by transforms of this `length` on `engine`, which
    /// must be the same for every use of a [`PrimeSpectra`]. Returns false and does nothing where
    /// separate products would be faster.
    pub(crate) fn sum_of_wide_products(
        &mut self,
        (engine, length): (Engine, Length),
        pairs: &[[WideFactor<'_>; 2]],
        modulus: Option<&BigInt>,
        (first, sum): (usize, &mut [BigInt]),
    ) -> Result<bool> {
        let extents = collect(pairs.iter().map(|pair| pair.map(|(terms, _)| Extent::of(terms))))?;
        let widest = extents.iter().map(|[a, b]| a.width + b.width).max().unwrap_or(0);
        let overlap: usize = extents.iter().map(|[a, b]| a.count.min(b.count)).sum();
        let bits = widest + u64::from(overlap.next_power_of_two().ilog2());
        let Some(count) = primes_for(bits) else { return Ok(false) };
        let weights = &*Weights::get(self, count, modulus)?;
        let plans = weights.primes.iter().map_while(|prime| Plan::modulo(engine, prime, length));
        let plans = try_collect(plans.map(Ok))?;
        if plans.len() < count || !self.shared_transforms_pay(&plans[0], count, &extents, modulus) {
            return Ok(false);
        }

        let mut factors = with_capacity(2 * pairs.len())?;
        for (&factor, extent) in pairs.as_flattened().iter().zip(extents.as_flattened()) {
            factors.push(self.make_ready(engine, weights, &plans, factor, extent.width)?);
        }
        let mut matrix = ResidueMatrix::new(self, count, sum.len())?;
        let mut terms = with_capacity(factors.len())?;
        for (index, (row, prime)) in matrix.rows_mut().zip(&weights.primes).enumerate() {
            terms.clear();
            terms.extend(factors.iter().map(|factor| match factor {
                ReadyFactor::Spectra(spectra) => Factor::Spectrum(&spectra[index]),
                ReadyFactor::Residues(matrix, len) => {
                    Factor::Words(operand(&matrix.rows().nth(index).unwrap_or(&[])[..*len], prime))
                }
            }));
            let output = Output::Narrow(&mut row[..sum.len()], Some(prime.modulus));
            self.sum_of_products(&plans[index], terms.as_chunks().0, first, output)?;
        }
        self.recombine_wide(engine, weights, (&matrix, bits), sum)?;
        Ok(true)
    }

    /// Reduces a factor, and if it keeps its transforms, makes those that it still lacks.
    fn make_ready(
        &mut self,
        engine: Engine,
        weights: &Weights,
        plans: &[Plan],
        (terms, store): WideFactor<'_>,
        width: u64,
    ) -> Result<ReadyFactor> {
        let mut spectra = store.map(|store| store.0.lock().unwrap_or_else(PoisonError::into_inner));
        if let Some(spectra) = spectra.as_ref().filter(|spectra| spectra.len() >= plans.len()) {
            return Ok(ReadyFactor::Spectra(collect(spectra.iter().cloned())?));
        }
        let mut matrix = ResidueMatrix::new(self, plans.len(), terms.len())?;
        self.reduce_wide(engine, weights, (terms, width), matrix.rows_mut())?;
        let Some(spectra) = &mut spectra else {
            return Ok(ReadyFactor::Residues(matrix, terms.len()));
        };
        for ((row, prime), plan) in
            matrix.rows().zip(&weights.primes).zip(plans).skip(spectra.len())
        {
            push(spectra, shared(self.transform(plan, operand(&row[..terms.len()], prime))?)?)?;
        }
        Ok(ReadyFactor::Spectra(collect(spectra.iter().cloned())?))
    }
}
