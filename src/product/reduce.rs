//! From residues to coefficients modulo the caller's modulus.
//!
//! Garner's algorithm gives a coefficient as Σ d_i·W_i, so modulo m it is Σ d_i·(W_i mod m). The
//! methods here differ in how they reduce that sum, which depends on how m fits the lanes. If m is
//! itself the plan's only prime, there is nothing to recombine.

use super::garner::{PrimeResidues, TILE, product, reciprocal_of_leaves};
use crate::backend::memory::{STREAM_AHEAD_BYTES, cast, prefetch, read};
use crate::backend::{LaneWord, Lanes};
use crate::choose::{FEW_PRIMES, MAX_PRIMES, Recombination, Wanted};
use crate::modular::Modulus;
use crate::transform::{Arithmetic, Lazy, Twiddle};

impl<L: Lanes> PrimeResidues<'_, L> {
    /// Writes the coefficients from `first` on, in [0, m).
    pub fn write_reduced<T: LaneWord>(&self, first: usize, words: &mut [T], modulus: Modulus) {
        match self.plan.recombination(Wanted::Residues(modulus)) {
            Recombination::Scaled => self.write_scaled(first, words, modulus),
            Recombination::SmallResidues => self.write_small_residues(first, words, modulus),
            Recombination::TwoLaneResidues if const { L::BITS == 32 } => {
                self.write_two_lane_residues(first, words, modulus)
            }
            _ => self.write_by_division(first, words, modulus),
        }
        debug_assert!(words.iter().all(|&word| word.into() < modulus.value()));
    }

    /// Residues modulo the only prime, which need nothing but their scale removed.
    fn write_scaled<T: LaneWord>(&self, first: usize, words: &mut [T], prime: Modulus) {
        let (lanes, field) = (self.lanes, Lazy::new(self.lanes, prime.value()));
        let radix = prime.reduce_wide(1 << L::BITS);
        let scale = prime.mul(radix, reciprocal_of_leaves(self.plan, prime));
        let (scale, residues) = (Twiddle::new::<L>(scale, prime.value()), &self.words[first..]);
        kernel!(lanes, {
            let mut outputs = words.chunks_exact_mut(L::COUNT);
            let mut residues = residues.chunks_exact(L::COUNT);
            let (offset, scale) = (field.multiple(self.offset), scale.splat(lanes));
            for (words, residues) in outputs.by_ref().zip(&mut residues) {
                prefetch(residues, STREAM_AHEAD_BYTES);
                prefetch(words, STREAM_AHEAD_BYTES);
                let scaled = field.finish(field.mul(lanes.add(read(residues), offset), scale));
                copy_words::<L, T>(words, &[scaled]);
            }
            if let Some(residues) = residues.next() {
                let last = field.finish(field.mul(lanes.add(read(residues), offset), scale));
                copy_words::<L, T>(outputs.into_remainder(), &[last]);
            }
        });
    }

    /// Residues that fit the lanes. Shoup's multiplication needs no odd modulus.
    fn write_small_residues<T: LaneWord>(&self, first: usize, words: &mut [T], modulus: Modulus) {
        let (lanes, field) = (self.lanes, Lazy::new(self.lanes, modulus.value()));
        let primes = self.plan.basis.primes();
        let mut weights = [Twiddle::new::<L>(0, 1); MAX_PRIMES];
        for (weight, prime) in weights.iter_mut().zip(primes) {
            *weight = Twiddle::new::<L>(prime.weight.residue(modulus), modulus.value());
        }
        kernel!(self.lanes, {
            self.each_tile(
                first,
                words,
                #[inline(always)]
                move |words, digits| {
                    let mut sums = [lanes.constant(0); TILE];
                    let sums = &mut sums[..words.len().div_ceil(L::COUNT)];
                    for (digits, weight) in digits[..primes.len()].iter().zip(weights) {
                        for (sum, &digit) in sums.iter_mut().zip(digits) {
                            let term = field.mul(digit, weight.splat(lanes));
                            *sum = field.tighten(field.add(*sum, term));
                        }
                    }
                    for sum in &mut *sums {
                        *sum = field.finish(*sum);
                    }
                    copy_words::<L, T>(words, sums);
                },
            )
        });
    }

    /// Residues modulo 2^30 ≤ m < 2^62, by Shoup's method on the whole sum of digits times weights.
    ///
    /// With w_i = W_i mod m, a third sum Σ d_i·⌊2^32·w_i/m⌋ estimates the quotient of Σ d_i·w_i by
    /// m. The remainder is below 3m, so its low 64 bits suffice, and those come from two sums: over
    /// the low and over the high halves of the weights.
    fn write_two_lane_residues<T: LaneWord>(
        &self,
        first: usize,
        words: &mut [T],
        modulus: Modulus,
    ) {
        let (lanes, m, primes) = (self.lanes, modulus.value(), self.plan.basis.primes());
        // Each weight's halves and quotient. The first digit is below m, and needs no quotient.
        let mut weights = [[1, 0, 0]; FEW_PRIMES];
        for (parts, prime) in weights.iter_mut().zip(primes).skip(1) {
            let weight = prime.weight.residue(modulus);
            *parts = [weight, weight >> 32, (((weight as u128) << 32) / m as u128) as u64];
        }
        let (weights, negated) = (&weights[..primes.len()], m.wrapping_neg());
        kernel!(lanes, {
            let [mut lows, mut highs] = [[read::<_, L::Wide>(&[0u64; 16]); TILE]; 2];
            self.each_tile(
                first,
                words,
                #[inline(always)]
                |words, digits| {
                    for i in 0..words.len().div_ceil(L::COUNT).min(TILE) {
                        let mut sums = [lanes.zero_sum(); 3];
                        for (digits, parts) in digits.iter().zip(weights) {
                            for (sum, &part) in sums.iter_mut().zip(parts) {
                                *sum = lanes.mul_add(*sum, digits[i], lanes.constant(part));
                            }
                        }
                        let [low, high, quotient] = sums;
                        let quotient = lanes.halves(lanes.sum_to_wide(quotient, quotient)).1;
                        let low = lanes.mul_add(low, quotient, lanes.constant(negated));
                        let high = lanes.mul_add(high, quotient, lanes.constant(negated >> 32));
                        lows[i] = lanes.sum_to_wide(low, low);
                        highs[i] = lanes.sum_to_wide(high, high);
                    }
                    let halves = cast::<_, u64>(&lows).iter().zip(cast::<_, u64>(&highs));
                    for (word, (low, high)) in words.iter_mut().zip(halves) {
                        let correct = |x: u64| x.min(x.wrapping_sub(m));
                        let rest = low.wrapping_add(high << 32);
                        debug_assert!(rest < 3 * m);
                        *word = T::truncate(correct(correct(rest)));
                    }
                },
            )
        });
    }

    /// Residues modulo any word, one at a time.
    fn write_by_division<T: LaneWord>(&self, first: usize, words: &mut [T], modulus: Modulus) {
        let weights = self.weights().map(|weight| weight.residue(modulus) << modulus.scale());
        self.map_columns(
            first,
            words,
            #[inline(always)]
            move |[x, y, z]| {
                // Each term is below 2^62·m, before the scale.
                let sum = product(x, weights[0]) + product(y, weights[1]) + product(z, weights[2]);
                T::truncate(modulus.reduce_scaled(sum))
            },
        );
    }
}

/// Copies as many lanes as there are words.
#[inline(always)]
fn copy_words<L: Lanes, T: LaneWord>(words: &mut [T], vectors: &[L::Vector]) {
    for (word, &lane) in words.iter_mut().zip(cast::<_, L::Word>(vectors)) {
        *word = T::truncate(lane.into());
    }
}
