//! From residues to coefficients, in each form of [`Output`].
//!
//! Garner's algorithm gives each coefficient as x + y·W₁ + z·W₂, with three *columns* x, y, z and
//! their weights, in [0, M) for the product M of the primes. In a signed product, values above M/2
//! stand for that value minus M. This file writes the integers themselves or their low words;
//! `carry` sums them into limbs, and `reduce` reduces them modulo the caller's modulus.

use std::hint::select_unpredictable;

use super::Output;
use super::carry::add_carry;
use super::garner::{PrimeResidues, product};
use crate::backend::memory::{Plain, cast, cast_mut};
use crate::backend::{LaneWord, Lanes};
use crate::cancel::{WORK_BETWEEN_CHECKS, poll};
use crate::choose::{Basis, Prime, Recombination, Wanted};
use crate::context::Workers;
use crate::error::Result;
use crate::modular::{Int192, Modulus};

/// The parts that a long output is written in, for threads to share and for cancelling between.
const OUTPUT_PARTS: usize = 32;

impl<L: Lanes> PrimeResidues<'_, L> {
    /// Writes the coefficients from `first` on, and returns the carry of [`Output::Limbs`].
    pub fn recombine(
        &self,
        first: usize,
        mut output: Output<'_>,
        workers: &Workers,
    ) -> Result<u128> {
        if workers.count() == 1 && output.len() <= WORK_BETWEEN_CHECKS {
            return Ok(self.write(first, output));
        }
        let part = output.len().div_ceil(OUTPUT_PARTS).max(1);
        let (mut carries, mut rest) = ([0; OUTPUT_PARTS], output.reborrow());
        let jobs =
            carries.iter_mut().enumerate().map(|(index, carry)| (index, carry, rest.take(part, 0)));
        workers.share(jobs, |(index, carry, output)| {
            *carry = self.write(first + index * part, output);
            poll(part)
        })?;
        // The parts were summed independently, so each one's carry is still to be added to the
        // next.
        let Output::Limbs(limbs, given) = output else { return Ok(0) };
        let start = if limbs.is_empty() { given } else { 0 };
        let parts = limbs.chunks_mut(part).zip(carries);
        Ok(parts.fold(start, |carry, (limbs, own)| add_carry(limbs, carry) + own))
    }

    fn write(&self, first: usize, output: Output<'_>) -> u128 {
        match output {
            Output::Limbs(limbs, carry) => {
                return match self.plan.recombination(Wanted::Limbs) {
                    Recombination::LimbHalves if const { L::BITS == 32 } => {
                        self.write_limbs_by_halves(first, limbs, carry)
                    }
                    _ => self.write_limbs(first, limbs, carry),
                };
            }
            Output::Narrow(words, modulus) => self.write_words(first, words, modulus),
            Output::Wide(words, modulus) => self.write_words(first, words, modulus),
            Output::Whole(triples) => self.write_values(first, triples, Int192::limbs),
            Output::Digits(words) => self.write_digits(first, words),
        }
        0
    }

    fn write_digits(&self, first: usize, words: &mut [u64]) {
        self.each_tile(first, words, |words, digits| {
            let len = words.len();
            for (words, digits) in cast_mut::<_, L::Word>(words).chunks_mut(len).zip(digits) {
                words.copy_from_slice(&cast(digits)[..len]);
            }
        });
    }

    /// M, the product of the primes.
    fn range(&self) -> Int192 {
        self.plan.basis.primes().last().map_or(Int192::unsigned(0), Prime::product)
    }

    fn is_signed(&self) -> bool {
        matches!(self.plan.basis, Basis::Exact { signed: true, .. })
    }

    fn write_words<T: LaneWord>(&self, first: usize, words: &mut [T], modulus: Option<Modulus>) {
        match modulus {
            Some(modulus) => self.write_reduced(first, words, modulus),
            #[cfg(not(exact_ntt_bundle))]
            None if self.weights()[1].low == 0 => self.write_one_column(first, words),
            #[cfg(not(exact_ntt_bundle))]
            None => self.write_low_words(first, words),
            #[cfg(exact_ntt_bundle)]
            None => self.write_values(first, words, |value| T::truncate(value.low as u64)),
        }
    }

    /// The true coefficients, where the product of the primes is below 2^62.
    fn write_one_column<T: LaneWord>(&self, first: usize, words: &mut [T]) {
        let range = self.range().low as i64;
        let largest = if self.is_signed() { range / 2 } else { range };
        self.map_columns(
            first,
            words,
            #[inline(always)]
            move |[x, _, _]| {
                T::truncate((x as i64 - if x as i64 > largest { range } else { 0 }) as u64)
            },
        );
    }

    /// The low word of each true coefficient, in a loop that the compiler puts on vectors.
    fn write_low_words<T: LaneWord>(&self, first: usize, words: &mut [T]) {
        let [_, second, third] = self.weights().map(|w| w.low as u64);
        let (range, primes) = (self.range().low as u64, self.plan.basis.primes());
        // A coefficient is negative if it exceeds (M − 1)/2. Each column of that number is half the
        // column's radix, rounded down, so the two are compared column by column.
        let mut halves = [0; 3];
        for (half, primes) in halves.iter_mut().zip(primes.chunks(64 / L::BITS as usize)) {
            *half = (primes.iter().map(|prime| prime.modulus.value()).product::<u64>() / 2) as i64;
        }
        if !self.is_signed() {
            halves[2] = i64::MAX;
        }
        self.map_columns(
            first,
            words,
            #[inline(always)]
            move |[x, y, z]| {
                // A tie in one column is broken by the columns below it.
                let above = i64::from(y as i64 + i64::from(x as i64 > halves[0]) > halves[1]);
                let excess = if z as i64 + above > halves[2] { range } else { 0 };
                let sum =
                    x.wrapping_add(y.wrapping_mul(second)).wrapping_add(z.wrapping_mul(third));
                T::truncate(sum.wrapping_sub(excess))
            },
        );
    }

    /// Writes a function of each true coefficient.
    fn write_values<T: Plain>(
        &self,
        first: usize,
        output: &mut [T],
        convert: impl Fn(Int192) -> T,
    ) {
        let [_, second, third] = self.weights();
        let (range, signed) = (self.range(), self.is_signed());
        self.map_columns(
            first,
            output,
            #[inline(always)]
            move |[x, y, z]| {
                let low = product(y, second.low as u64) + x as u128;
                let value = third.times(z).plus(Int192::unsigned(low));
                let negative = signed && value.plus(value) > range;
                convert(select_unpredictable(negative, value.plus(range.negated()), value))
            },
        );
    }
}
