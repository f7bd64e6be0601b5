//! Modular products with a short factor: [`Groups`] with one reduction for each coefficient.
//!
//! Modulo less than 2^30 a group is two vectors. Modulo more it is four double words.

use super::groups::{Groups, MAX_SHORT_TERMS, store};
use super::word::{self, Word};
use crate::backend::memory::{cast, read};
use crate::backend::{Engine, LaneWord, Lanes, PairedLanes, Task};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{Int192, Modulus};

#[inline]
fn fits_lanes(engine: Engine, modulus: Modulus) -> bool {
    engine.layout().bits == 32 && modulus.value() >> 30 == 0
}

/// Whether sums of `count` products fit a double word, as 2^(128 − 2r) of residues of r bits do,
/// and the modulus leaves their reduction two spare bits.
#[inline]
fn fits_double_word(modulus: Modulus, count: usize) -> bool {
    let spare_bits = 2 * (modulus.value() - 1).leading_zeros();
    modulus.value() >> 62 == 0
        && usize::BITS - count.saturating_sub(1).leading_zeros() <= spare_bits
}

/// About how many instructions [`Context::mul_short_modular`] takes, if it can do the product.
#[inline]
pub fn cost(engine: Engine, modulus: Modulus, long: usize, short: usize) -> Option<u128> {
    let lanes = engine.layout().count;
    let per_term = if fits_lanes(engine, modulus) {
        (8 * short + 50) >> lanes.ilog2()
    } else if fits_double_word(modulus, short) {
        5 * short + 35
    } else {
        6 * short + 80
    };
    (short <= MAX_SHORT_TERMS).then(|| (long as u128 + 2 * lanes as u128) * per_term as u128)
}

impl Context {
    /// Writes long·short, in [0, m), where [`cost`] allows. The factors may be any words.
    pub(crate) fn mul_short_modular<W: Word>(
        &mut self,
        product: &mut [W],
        [long, short]: [&[W]; 2],
        modulus: Modulus,
    ) -> Result<()> {
        if short.len() <= 2 && long.len() > 16 && (30..62).contains(&modulus.value().ilog2()) {
            mul_by_two_terms(product, long, short, modulus);
            return Ok(());
        }
        let engine = self.engines.narrow;
        let job = ShortProduct { groups: self.groups(product, [long, short])?, modulus };
        if fits_lanes(engine, modulus) { engine.run(job) } else { job.on_words() }
    }
}

struct ShortProduct<'a, W> {
    groups: Groups<'a, W>,
    modulus: Modulus,
}

/// Fills `residues` with the first values, in [0, m).
#[inline(always)]
fn load<T: LaneWord, W: Word>(residues: &mut [T], values: &[W], modulus: Modulus) {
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

impl<W: Word> Task for ShortProduct<'_, W> {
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
        lanes.enter(
            #[inline(always)]
            move || {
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
            },
        )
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

impl<W: Word> ShortProduct<'_, W> {
    /// The product on the CPU's 64-bit multiplier, for any modulus.
    fn on_words(self) -> Result<()> {
        let (modulus, m) = (self.modulus, self.modulus.value());
        let fits_double_word = fits_double_word(modulus, self.groups.short.len());
        // As on vectors, with halves of 64 bits. This has no branch to mispredict.
        let reciprocal = u128::MAX / m as u128;
        let radix = ((reciprocal >> 64) as u64).wrapping_mul(m).wrapping_neg();
        let reduce = move |sum: u128| {
            let (low, high) = (sum as u64, (sum >> 64) as u64);
            let quotient = mul_high(low, (reciprocal >> 64) as u64)
                .wrapping_add(mul_high(high, reciprocal as u64));
            let rest = high.wrapping_mul(radix).wrapping_add(low);
            shoup_remainder(rest, quotient, m)
        };
        self.groups.each(
            [4, 1],
            #[inline(always)]
            |residues, values| load(residues, values, modulus),
            #[inline(always)]
            |group, factors: &[u64], window| {
                let mut residues = [0; 4];
                if fits_double_word {
                    for (residue, sum) in residues.iter_mut().zip(sums(factors, window)) {
                        *residue = reduce(sum);
                    }
                } else {
                    for (half, residues) in residues.chunks_exact_mut(2).enumerate() {
                        let window = &window[..window.len() - 2 + 2 * half];
                        for (residue, sum) in residues.iter_mut().zip(wide_sums(factors, window)) {
                            *residue = reduce_triple(sum, modulus);
                        }
                    }
                }
                store(group, &residues);
            },
        )
    }
}

/// The last four coefficients of the product of `window` and `factors` in which all factors count.
#[inline(never)]
fn sums(factors: &[u64], window: &[u64]) -> [u128; 4] {
    let mut sums = [0; 4];
    for (&factor, terms) in factors.iter().zip(window.windows(4).rev()) {
        for (sum, &term) in sums.iter_mut().zip(terms) {
            *sum += factor as u128 * term as u128;
        }
    }
    sums
}

/// Likewise the last two, of any size. More would not fit the registers.
#[inline(never)]
fn wide_sums(factors: &[u64], window: &[u64]) -> [Int192; 2] {
    let mut sums = [Int192::unsigned(0); 2];
    for (&factor, terms) in factors.iter().zip(window.windows(2).rev()) {
        for (sum, &term) in sums.iter_mut().zip(terms) {
            *sum = sum.plus(Int192::unsigned(factor as u128 * term as u128));
        }
    }
    sums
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

#[inline(always)]
fn mul_high(x: u64, y: u64) -> u64 {
    ((x as u128 * y as u128) >> 64) as u64
}

/// A sum of two of Shoup's products, in [0, m), from its low word and the sum of their quotients.
#[inline(always)]
fn shoup_remainder(sum: u64, quotient: u64, m: u64) -> u64 {
    let loose = sum.wrapping_sub(quotient.wrapping_mul(m));
    debug_assert!(loose < 4 * m);
    let tight = loose.min(loose.wrapping_sub(2 * m));
    tight.min(tight.wrapping_sub(m))
}

/// The product with one or two terms modulo m < 2^62, by Shoup's method, which takes any words.
fn mul_by_two_terms<W: Word>(product: &mut [W], long: &[W], short: &[W], modulus: Modulus) {
    let m = modulus.value();
    let [(u, u_quotient), (v, v_quotient)] = [0, 1].map(|index| {
        let term = short.get(index).map_or(0, |&term| word::residue(term, modulus));
        (term, (((term as u128) << 64) / m as u128) as u64)
    });
    let coefficient = |x: u64, before: u64| {
        let quotient = mul_high(x, u_quotient).wrapping_add(mul_high(before, v_quotient));
        let sum = x.wrapping_mul(u).wrapping_add(before.wrapping_mul(v));
        W::from_low_bits(shoup_remainder(sum, quotient, m))
    };
    let mut before = 0;
    for (result, &x) in product.iter_mut().zip(long) {
        let x = if W::SIGNED { word::residue(x, modulus) } else { x.to_i128() as u64 };
        (*result, before) = (coefficient(x, before), x);
    }
    if let Some(last) = product.get_mut(long.len()) {
        *last = coefficient(0, before);
    }
}
