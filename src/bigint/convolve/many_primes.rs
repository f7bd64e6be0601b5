//! Products of wide coefficients modulo as many primes as they need.
//!
//! Both operands are reduced modulo every prime, each prime's residues are convolved as any
//! sequence of words is, and the coefficients are recovered from all of them. Coefficients of 255
//! bits take 18 primes. Packed into limbs, with room for their products, they would take the work
//! of 41. But reducing and recombining are quadratic in the width, so Kronecker wins again later.

use std::sync::{Arc, Mutex, PoisonError};

use super::recombine::recombine_wide;
use super::residues::{ResidueMatrix, reduce_wide};
use super::weights::{TILE_TERMS, Weights};
use crate::backend::Engine;
use crate::backend::memory::{collect, push, shared, try_collect, with_capacity};
use crate::bigint::BigInt;
use crate::choose::many_primes::primes_for;
use crate::choose::sequences::SequenceMethod;
use crate::choose::wide_terms::{Extent, WideShape, kept_transforms_pay};
use crate::choose::{Basis, Length, Plan, Prime, Strategy, Wanted};
use crate::context::Context;
use crate::convolve::linear::write_directly;
use crate::error::Result;
use crate::product::{Factor, Operand, Output, Spectrum, Words};

fn operand<'a>(residues: &'a [u32], prime: &Prime) -> Operand<'a> {
    Operand::unsigned(Words::Narrow(residues), prime.modulus.value() - 1)
}

/// Writes all coefficients of a·b, modulo `modulus` if there is one.
pub fn mul_by_many_primes(
    context: &mut Context,
    (count, strategy): (usize, Option<Strategy>),
    [(long, long_extent), (short, short_extent)]: [(&[BigInt], &Extent); 2],
    modulus: Option<&BigInt>,
    product: &mut [BigInt],
) -> Result<()> {
    let engine = context.settings.engines.narrow;
    let weights = &*Weights::get(context, count, modulus)?;
    // Row i + 1 holds both operands modulo prime i, side by side. Their product goes to row i,
    // whose own operands are no longer needed, so one matrix serves for input and output.
    let is_square = std::ptr::eq(long, short);
    let second = long.len().next_multiple_of(TILE_TERMS);
    let mut matrix = ResidueMatrix::new(context, count + 1, second + short.len())?;
    reduce_wide(context, engine, weights, (long, long_extent.width), matrix.rows_mut().skip(1))?;
    if !is_square {
        let rows = matrix.rows_mut().skip(1).map(|row| &mut row[second..]);
        reduce_wide(context, engine, weights, (short, short_extent.width), rows)?;
    }

    let mut rows = matrix.rows_mut();
    let mut free = rows.next().unwrap_or_default();
    for (row, prime) in rows.zip(&weights.primes) {
        let (a, output) = (&row[..long.len()], &mut free[..product.len()]);
        let b = if is_square { a } else { &row[second..][..short.len()] };
        match strategy {
            None => {
                let method = SequenceMethod::LaneWindow(engine);
                write_directly(context, method, output, [a, b], Wanted::Residues(prime.modulus))?;
            }
            Some(mut strategy) => {
                strategy.plan = strategy.plan.with_prime(prime);
                let output = Output::Narrow(output, Some(prime.modulus));
                strategy.convolve(context, operand(a, prime), operand(b, prime), output)?;
            }
        }
        free = row;
    }
    let bits = long_extent.product_bits(short_extent);
    recombine_wide(context, engine, weights, (&matrix, bits), product)
}

/// A sequence's transforms modulo the first primes, made when a product first needs them. Over the
/// integers, how many that is depends on the other factor.
#[derive(Default)]
pub struct PrimeSpectra(Mutex<Vec<Arc<Spectrum>>>);

/// One side of a product in a sum: its terms, and where their transforms are kept, if anywhere.
pub type WideFactor<'a> = (&'a [BigInt], Option<&'a PrimeSpectra>);

/// A factor modulo every prime: as residues, with its number of terms, or already transformed.
enum ReadyFactor {
    Residues(ResidueMatrix, usize),
    Spectra(Vec<Arc<Spectrum>>),
}

/// Writes the terms of Σ a·b from `first` on, by transforms of this `length` on `engine`, which
/// must be the same for every use of a [`PrimeSpectra`]. Returns false and does nothing where
/// separate products would be faster.
pub fn sum_of_wide_products(
    context: &mut Context,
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
    let weights = &*Weights::get(context, count, modulus)?;
    let plans =
        weights.primes.iter().map_while(|prime| Plan::new(engine, Basis::Friendly(*prime), length));
    let plans = try_collect(plans.map(Ok))?;
    let modulus_bits = modulus.map_or(0, BigInt::bits);
    let shapes = collect(extents.iter().map(|&sides| WideShape::new(sides, modulus_bits)))?;
    if plans.len() < count || !kept_transforms_pay(&context.settings, &plans[0], count, &shapes) {
        return Ok(false);
    }

    let mut factors = with_capacity(2 * pairs.len())?;
    for (&factor, extent) in pairs.as_flattened().iter().zip(extents.as_flattened()) {
        factors.push(make_ready(context, engine, weights, &plans, factor, extent.width)?);
    }
    let mut matrix = ResidueMatrix::new(context, count, sum.len())?;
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
        plans[index].sum_of_products(context, terms.as_chunks().0, first, output)?;
    }
    recombine_wide(context, engine, weights, (&matrix, bits), sum)?;
    Ok(true)
}

/// Reduces a factor, and if it keeps its transforms, makes those that it still lacks.
fn make_ready(
    context: &mut Context,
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
    let mut matrix = ResidueMatrix::new(context, plans.len(), terms.len())?;
    reduce_wide(context, engine, weights, (terms, width), matrix.rows_mut())?;
    let Some(spectra) = &mut spectra else {
        return Ok(ReadyFactor::Residues(matrix, terms.len()));
    };
    for ((row, prime), plan) in matrix.rows().zip(&weights.primes).zip(plans).skip(spectra.len()) {
        push(spectra, shared(plan.transform(context, operand(&row[..terms.len()], prime))?)?)?;
    }
    Ok(ReadyFactor::Spectra(collect(spectra.iter().cloned())?))
}
