//! Modular products with a short factor, by the sliding [window](super::window), with one reduction
//! for each coefficient. The factors may be any words, and the results are in [0, m).
//!
//! Modulo less than 2^30 a group is two vectors. Modulo more it is four double words.

use super::window::{Groups, slide, store};
use super::word::{self, Machine};
use crate::backend::memory::{cast, read};
use crate::backend::{Engine, LaneWord, Lanes, PairedLanes, Task};
use crate::error::Result;
use crate::modular::{Int192, Modulus, WordFactor};

/// Whether [`on_lanes`] takes this modulus.
#[inline]
pub fn fits_lanes(engine: Engine, modulus: Modulus) -> bool {
    engine.layout().bits == 32 && modulus.value() >> 30 == 0
}

/// Whether sums of `count` products fit a double word, as 2^(128 − 2r) of residues of r bits do,
/// and the modulus leaves their reduction two spare bits.
#[inline]
pub fn fits_double_word(modulus: Modulus, count: usize) -> bool {
    let spare_bits = 2 * (modulus.value() - 1).leading_zeros();
    modulus.value() >> 62 == 0
        && usize::BITS - count.saturating_sub(1).leading_zeros() <= spare_bits
}

/// The product on vectors.
#[inline(always)]
pub fn on_lanes<W: Machine>(engine: Engine, groups: Groups<'_, W>, modulus: Modulus) -> Result<()> {
    debug_assert!(fits_lanes(engine, modulus));
    engine.run(ShortProduct { groups, modulus })
}

struct ShortProduct<'a, W> {
    groups: Groups<'a, W>,
    modulus: Modulus,
}

/// Fills `residues` with the first values, in [0, m).
#[inline(always)]
fn load<T: LaneWord, W: Machine>(residues: &mut [T], values: &[W], modulus: Modulus) {
    let (zero, limit) = (W::from_low_bits(0), W::from_low_bits(modulus.value()));
    let mut is_reduced = true;
    for (residue, &value) in residues.iter_mut().zip(values) {
        is_reduced &= (zero <= value) & (value < limit);
        *residue = T::truncate(value.to_i128() as u64);
    }
    if !is_reduced {
        for (residue, &value) in residues.iter_mut().zip(values) {
            *residue = T::truncate(word::residue(value, modulus));
        }
    }
}

impl<W: Machine> Task for ShortProduct<'_, W> {
    type Output = Result<()>;

    fn run<L: Lanes>(self, _: L) -> Result<()> {
        unreachable!("the modulus fits 32-bit lanes");
    }

    fn run_32<L: PairedLanes>(self, lanes: L) -> Result<()> {
        let (m, count) = (self.modulus.value(), L::COUNT);
        // A sum is low + 2^32·high, and each half takes one of Shoup's products. Their quotients
        // are the halves of the reciprocal, and `radix` is 2^32 mod m, or m in place of 0.
        let reciprocal = self.modulus.word_reciprocal();
        let radix = (1 << 32) - (reciprocal >> 32) * m;
        kernel!(lanes, {
            // Sums stay below 2m·2^32, which leaves room for eight more products.
            let bound = lanes.repeat(&[0, 2 * m as u32]);
            self.groups.each(
                [2 * count, count],
                #[inline(always)]
                |residues, values| load(residues, values, self.modulus),
                #[inline(always)]
                |group, factors: &[u32], mut window| {
                    let mut sums = [lanes.zero_sum(); 2];
                    let mut rows = factors.chunks_exact(count);
                    for row in &mut rows {
                        let last = &window[window.len() - 3 * count..];
                        for (half, sum) in sums.iter_mut().enumerate() {
                            let terms =
                                lanes.convolve(lanes.zero_sum(), &last[half * count..], row);
                            *sum = add_below(lanes, *sum, terms, bound);
                        }
                        window = &window[..window.len() - count];
                    }
                    let mut terms = [lanes.zero_sum(); 2];
                    for (j, &factor) in rows.remainder().iter().enumerate() {
                        let last = &window[window.len() - 2 * count - j..][..2 * count];
                        terms[0] = lanes.mul_add_words(terms[0], last, factor);
                        terms[1] = lanes.mul_add_words(terms[1], &last[count..], factor);
                    }
                    let mut residues = [bound; 2];
                    for half in 0..2 {
                        let sum = add_below(lanes, sums[half], terms[half], bound);
                        let (low, high) = lanes.halves(lanes.sum_to_wide(sum, sum));
                        let low = lanes.mul_shoup(
                            low,
                            lanes.constant(1),
                            lanes.constant(reciprocal >> 32),
                            lanes.constant(m),
                        );
                        let high = lanes.mul_shoup(
                            high,
                            lanes.constant(radix),
                            lanes.constant(reciprocal),
                            lanes.constant(m),
                        );
                        let tight = lanes.correct(lanes.add(low, high), lanes.constant(2 * m));
                        residues[half] = lanes.correct(tight, lanes.constant(m));
                    }
                    store(group, cast::<_, u32>(&residues));
                },
            )
        })
    }
}

/// The sum of `sum` < 2m·2^32 and of up to `COUNT` products, brought below 2m·2^32 again. `bound`
/// is that number in each pair of lanes, so a correction changes only the high halves.
#[inline(always)]
fn add_below<L: PairedLanes>(lanes: L, sum: L::Sum, terms: L::Sum, bound: L::Vector) -> L::Sum {
    let (mut sum, terms): ([L::Vector; 2], [L::Vector; 2]) = (read(&[sum]), read(&[terms]));
    for (sum, terms) in sum.iter_mut().zip(terms) {
        let terms = if L::COUNT > 8 { lanes.correct(terms, bound) } else { terms };
        *sum = lanes.correct(lanes.add_pairs(*sum, terms), bound);
    }
    read(&sum)
}

/// The product on the CPU's 64-bit multiplier, for any modulus.
pub fn on_words<W: Machine>(groups: Groups<'_, W>, modulus: Modulus) -> Result<()> {
    let (m, fits_double_word) = (modulus.value(), fits_double_word(modulus, groups.short.len()));
    // As on vectors, with halves of 64 bits. This has no branch to mispredict.
    let reciprocal = u128::MAX / m as u128;
    let radix = ((reciprocal >> 64) as u64).wrapping_mul(m).wrapping_neg();
    let one = WordFactor { modulus, value: 1, quotient: (reciprocal >> 64) as u64 };
    let radix = WordFactor { modulus, value: radix, quotient: reciprocal as u64 };
    let reduce = move |x: u128| WordFactor::sum_of([(one, x as u64), (radix, (x >> 64) as u64)]);
    groups.each(
        [4, 1],
        #[inline(always)]
        |residues, values| load(residues, values, modulus),
        #[inline(always)]
        |group, factors: &[u64], window| {
            let mut residues = [0; 4];
            if fits_double_word {
                for (residue, sum) in residues.iter_mut().zip(double_sums(factors, window)) {
                    *residue = reduce(sum);
                }
            } else {
                for (half, residues) in residues.chunks_exact_mut(2).enumerate() {
                    let window = &window[..window.len() - 2 + 2 * half];
                    for (residue, sum) in residues.iter_mut().zip(triple_sums(factors, window)) {
                        *residue = reduce_triple(sum, modulus);
                    }
                }
            }
            store(group, &residues);
        },
    )
}

/// A group of four double words. On its own, it has all the registers.
#[inline(never)]
fn double_sums(factors: &[u64], window: &[u64]) -> [u128; 4] {
    slide([0; 4], factors, window, |sum, x, y| sum + x as u128 * y as u128)
}

/// A group of two triple words. More would not fit the registers.
#[inline(never)]
fn triple_sums(factors: &[u64], window: &[u64]) -> [Int192; 2] {
    slide([Int192::unsigned(0); 2], factors, window, |sum, x, y| sum.plus(word::product(x, y)))
}

/// A sum whose top word is below m, modulo m. Unlike [`Int192::residue`] it has no cases to tell apart.
#[inline(always)]
fn reduce_triple(sum: Int192, modulus: Modulus) -> u64 {
    let [low, middle, high] = sum.limbs();
    let append = |rest: u64, word: u64| {
        modulus.reduce_scaled((u128::from(rest) << 64 | u128::from(word)) << modulus.scale())
    };
    append(append(high, middle), low)
}

/// The product with one or two terms modulo m < 2^62, by Shoup's method, which takes any words.
pub fn by_two_terms<W: Machine>(product: &mut [W], long: &[W], short: &[W], modulus: Modulus) {
    let [u, v] = [0, 1].map(|index| {
        WordFactor::new(short.get(index).map_or(0, |&term| word::residue(term, modulus)), modulus)
    });
    let coefficient = |x, before| W::from_low_bits(WordFactor::sum_of([(u, x), (v, before)]));
    let mut before = 0;
    for (result, &x) in product.iter_mut().zip(long) {
        let x = if W::SIGNED { word::residue(x, modulus) } else { x.to_i128() as u64 };
        (*result, before) = (coefficient(x, before), x);
    }
    if let Some(last) = product.get_mut(long.len()) {
        *last = coefficient(0, before);
    }
}
