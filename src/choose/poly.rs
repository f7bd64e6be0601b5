//! How polynomials choose between a plain loop and fast products.
//!
//! The unit is a *step*: one product of two coefficients, added to a running sum. A plain loop
//! counts its own steps. A fast method is a known number of polynomial products, and
//! [`RingShape::product_steps`] says what those cost in the ring at hand. That one ratio comes from
//! the table; the constants here count operations, which is the same on every CPU.

use super::costs::*;
use super::sequences::{SequenceMethod, SequenceShape};
use super::transforms::{self, narrow_time};
use super::wide_terms::many_primes_engine;
use super::{Algorithm, Length, Method, Plan, Settings, Target, Wanted};
use crate::backend::Engine;
use crate::error::Result;
use crate::modular::{Modulus, Narrow};

/// What a step on big integers costs beyond its products of limbs, counted in those.
const STEP_OVERHEAD: u64 = 6;
/// From this length on, a product of integers is no longer quadratic in its shorter factor.
const LONG_FACTOR_LIMBS: u64 = 50;
/// The steps that pass while a sum is reduced modulo a word, for each 32 bits of the modulus.
const WORD_REDUCTION_STEPS: usize = 8;
/// Modulo a word, starting the products of one block of a series costs as much as this many terms.
const BLOCK_START_TERMS: usize = 160;
/// An exponential by blocks costs about this many quotients.
const EXPONENTIAL_QUOTIENTS: usize = 2;
/// Modulo a word, the steps that pass in its first block's inverse and in each block's inversion of
/// the indices, however short the blocks are.
const EXPONENTIAL_START_STEPS: usize = 5000;
/// One of Graeffe's steps, down and back, costs about this many products of series.
const GRAEFFE_STEP_PRODUCTS: usize = 4;
/// The fixed cost of a product of series, as a number of terms.
const PRODUCT_CALL_TERMS: usize = 24;
/// One product of residues costs about as much as this many terms in a sum of prepared products.
const TRANSFORMS_PER_RESIDUE_PRODUCT: usize = 4;
/// One product of residues of degree n takes about as long as this many times n word products.
const WORD_PRODUCTS_PER_TERM: usize = 100;
/// Lifting is quadratic in the width, so wider quotients of integer polynomials are found by
/// halves.
const LIFTED_QUOTIENT_BITS: u64 = 600;
/// Up to this length, a plain product costs less than the shortest transform.
const PLAIN_PLAN_LEN: usize = 16;
/// Up to this length it beats transforms that are kept, too.
const PLAIN_BINARY_PLAN_LEN: usize = 1 << 14;
/// No back end rounds a shorter cyclic plan up to more than this.
const SHORTEST_CYCLE: usize = 64;
/// Under a memory limit, polynomials keep transforms only of up to this fraction of it, since a
/// Newton step holds a dozen at once.
const KEPT_SPECTRUM_FRACTION: usize = 16;

/// In shorter blocks of a series, starting the products costs more than their butterflies.
pub const SHORTEST_BLOCK: usize = 256;
/// A block is up to this many times as long as a short divisor, whose feedback is then a quarter of
/// a product. Longer blocks gain less than their extra levels cost.
pub const SHORT_SERIES_BLOCKS: usize = 4;
/// Up to here, the additions and allocations of a split cost more than the products it saves.
pub const SCHOOLBOOK_TERMS: usize = 24;
/// A recurrence on vectors takes this many products in the time of one step.
pub const VECTOR_PRODUCTS_PER_STEP: usize = 4;
/// A shorter run of terms does not repay entering a vectorized loop.
pub const VECTOR_RUN_TERMS: usize = 16;
/// A logarithm and an exponential cost about this many products.
pub const LOGARITHM_POWER_PRODUCTS: usize = 5;
/// The steps that each term of a power's recurrence spends on dividing by its index.
pub const POWER_RECURRENCE_STEPS: usize = 12;
/// Up to here, Horner's rule beats building a table of powers.
pub const HORNER_TERMS: usize = 12;
/// On vectors and across n points at once, Horner's rule wins up to this many times n² terms.
const VECTOR_HORNER_TERMS: usize = 8;
/// Up to this many bits for each point, lifting an interpolant costs less than Newton's form, which
/// is quadratic in the points.
pub const LIFTED_BITS_PER_POINT: u64 = 2;
/// Up to here, n²/4 plain steps find a square root faster than a round of Newton's iteration.
pub const PLAIN_ROOT_TERMS: usize = 100;
/// Up to here, n²/2 plain steps shift a polynomial faster than products do.
pub const PLAIN_SHIFT_TERMS: usize = 16;
/// The same over the integers, where a step is linear in the length of the coefficients.
pub const PLAIN_INTEGER_SHIFT_TERMS: usize = 64;
/// Up to this many terms, n³/6 plain steps compose two series faster than products do.
pub const PLAIN_COMPOSITION_TERMS: usize = 16;
/// The same steps revert a series, which otherwise takes two compositions.
pub const PLAIN_REVERSION_TERMS: usize = 32;
/// Up to this many terms or points, Horner's rule beats three chirps and a product.
pub const PLAIN_CHIRP_TERMS: usize = 16;
/// From this length of the quotient, Barrett's two products beat a plain division.
pub const BARRETT_QUOTIENT_TERMS: usize = 24;
/// A modulus with up to this many terms that are not zero is divided by directly, in linear time.
pub const SPARSE_MODULUS_TERMS: usize = 8;

/// What the elements of a ring are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Elements {
    Words(Modulus),
    /// Residues modulo an integer of so many bits.
    WideResidues(u64),
    Integers,
    Other,
}

/// What becomes of an operand that takes part in many products.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "a box would cost each plan an allocation")]
pub enum Reuse {
    /// It stays as it is.
    Nothing,
    /// It is transformed at once.
    Transforms(Plan),
    /// It keeps its transforms modulo many primes, from the first product for which those pay.
    #[cfg(not(exact_ntt_bundle))]
    ManyPrimes(Engine, Length),
}

/// How a quotient of series over the integers is found, if not by a recurrence.
pub enum IntegerQuotient {
    Halves,
    /// From its images modulo primes, as far as coefficients of so many bits need.
    #[cfg(not(exact_ntt_bundle))]
    Images(u64),
}

/// All that a choice knows of a ring, and the settings.
#[derive(Clone, Copy, Debug)]
pub struct RingShape {
    pub settings: Settings,
    pub elements: Elements,
}

impl RingShape {
    /// Whether plain loops run on vectors.
    #[inline]
    fn has_vectors(self) -> bool {
        matches!(self.elements, Elements::Words(modulus) if Narrow::serves(modulus.value()))
    }

    /// The steps that a fast product of two polynomials of `len` terms costs, divided by `len`. So a
    /// plain product is faster if one of them has fewer nonzero terms than this.
    ///
    /// Over the integers, `bits` are the widths of the two operands' coefficients.
    #[inline]
    pub fn product_steps(self, len: usize, bits: [u64; 2]) -> usize {
        // The ratio settles long before these caps, which keep a wild guess from overflowing.
        let (len, settings) = (len.clamp(1, 1 << 20), &self.settings);
        let bits = match self.elements {
            Elements::Words(modulus) => {
                // A prime with roots of unity takes one transform. Any other modulus takes enough
                // primes to hold the product over the integers.
                let (bits, is_friendly) =
                    (modulus.value().ilog2() + 1, modulus.value() % (1 << 16) == 1);
                let needs_one = is_friendly && bits + 2 <= settings.engines.narrow.layout().bits;
                let time = narrow_time(
                    settings,
                    if needs_one { 1 } else { 2 * bits + len.ilog2() },
                    len as u64,
                );
                let step = settings.at(if self.has_vectors() { &VECTOR_STEP } else { &WORD_STEP });
                return (time / (len as u64 * step as u64)) as usize;
            }
            Elements::WideResidues(modulus_bits) => [modulus_bits; 2],
            Elements::Integers => bits,
            Elements::Other => {
                // Karatsuba's method takes three products of half the length.
                let halvings = (len / SCHOOLBOOK_TERMS).max(1).ilog2();
                return (0..halvings).fold(len >> halvings, |steps, _| steps + steps / 2);
            }
        };
        // A step multiplies the two widths, where a transform only adds them.
        let [a, b] = bits.map(|bits| bits.min(1 << 16) / 64 + 1);
        let step = (STEP_OVERHEAD + a.max(b) * a.min(b).min(LONG_FACTOR_LIMBS))
            * settings.at(&LIMB_STEP) as u64;
        (narrow_time(settings, 130, len as u64 * (a + b)) / (len as u64 * step)) as usize + 1
    }

    /// The products for each term that a recurrence may take before blocks are faster, in a quotient
    /// of `terms` terms by a known series of `known` terms. Blocks cost about one fast product if
    /// the known series is short, and otherwise two.
    #[inline]
    pub fn block_steps(self, terms: usize, known: usize, bits: [u64; 2]) -> usize {
        let steps = self.product_steps(terms.min(known.max(SHORTEST_BLOCK)), bits);
        let (are_residues, halves) = match self.elements {
            Elements::Words(modulus) => (true, modulus.value().ilog2() as usize / 32 + 1),
            elements => (matches!(elements, Elements::WideResidues(_)), 0),
        };
        let is_short = are_residues && known <= terms / (2 * SHORT_SERIES_BLOCKS);
        // A short series is padded to two blocks, whose length is a power of two.
        let padded = if halves > 0 && terms <= 2 * SHORTEST_BLOCK {
            terms.next_power_of_two()
        } else {
            terms
        };
        // A series of three terms or fewer has no blocks, and so must always count as plain.
        if is_short { steps } else { (2 * steps).saturating_mul(padded) / terms.max(1) }
            .saturating_sub(halves * WORD_REDUCTION_STEPS)
            .max(3)
    }

    /// The same for an exponential of `terms` terms, whose exponent has `known`.
    pub fn exponential_steps(self, terms: usize, known: usize) -> usize {
        let start =
            if matches!(self.elements, Elements::Words(_)) { EXPONENTIAL_START_STEPS } else { 0 };
        EXPONENTIAL_QUOTIENTS * self.block_steps(terms, known, [0; 2]) + start / terms.max(1)
    }

    /// The best of these `counts` of blocks for a series of `terms`, and their length.
    pub fn cut_into_blocks(self, terms: usize, counts: &[usize]) -> (usize, usize) {
        let start = if matches!(self.elements, Elements::Words(_)) { BLOCK_START_TERMS } else { 0 };
        let cuts = counts.iter().map(|&count| (count, terms.div_ceil(count).next_power_of_two()));
        cuts.min_by_key(|(count, len)| count * (len + start)).unwrap_or((1, terms))
    }

    /// Whether a tree with `leaf` points to a leaf evaluates in fewer steps than one for each term
    /// and point.
    pub fn is_tree_faster(self, terms: usize, points: usize, leaf: usize) -> bool {
        // One quotient of `terms` terms; two products on each level, to build it and to descend; and
        // quadratic formulas in the leaves.
        let levels = (leaf.ilog2()..points.ilog2()).map(|k| self.product_steps(1 << k, [0; 2]));
        let quotient = 2 * self.product_steps(terms.min(points.max(SHORTEST_BLOCK)), [0; 2]);
        let tree = terms.saturating_mul(quotient) + points * (2 * levels.sum::<usize>() + 3 * leaf);
        terms.saturating_mul(points) / if self.has_vectors() { 2 } else { 1 } > tree
    }

    /// Whether Horner's rule should run across all points at once: if they are many, or if the
    /// polynomial is too short to repay a table of powers for each.
    pub fn is_horner_side_by_side(self, terms: usize, points: usize) -> bool {
        let (is_short, are_many) = (terms <= HORNER_TERMS, points > HORNER_TERMS);
        match self.has_vectors() {
            true => is_short || are_many && terms / points <= VECTOR_HORNER_TERMS * points,
            false => is_short && are_many,
        }
    }

    /// Whether to lower this `degree` to 0 by Euclid's steps, whose cost grows with the number of
    /// `followers`, the pairs of cofactors that take the same steps.
    pub fn is_plain_gcd(self, degree: usize, followers: usize) -> bool {
        let products =
            self.settings.at(if self.has_vectors() { &VECTOR_GCD_PRODUCTS } else { &GCD_PRODUCTS });
        degree <= self.plain_fall()
            || degree * (1 + followers) <= products * self.product_steps(degree, [0; 2])
    }

    /// The fall in degree up to which a half-gcd takes Euclid's steps.
    pub fn plain_fall(self) -> usize {
        let fall =
            self.settings.at(if self.has_vectors() { &VECTOR_PLAIN_FALL } else { &PLAIN_FALL });
        match self.elements {
            // A step multiplies the widths, where a transform only adds them. The table's fall is
            // for words: take a half of it from 200 bits, a third from 400, and a quarter from 600.
            Elements::WideResidues(bits) => fall / (1 + bits.min(600) as usize / 200),
            _ => fall,
        }
    }

    /// What to keep of an operand, for sums of up to `summands` products of this `length`.
    pub fn reuse(self, length: Length, summands: usize) -> Result<Reuse> {
        let (settings, len) = (&self.settings, length.get());
        if len <= PLAIN_PLAN_LEN || settings.algorithm == Algorithm::Schoolbook {
            return Ok(Reuse::Nothing);
        }
        let room = settings.memory_limit.map_or(usize::MAX, |limit| limit / KEPT_SPECTRUM_FRACTION);
        match self.elements {
            #[cfg(not(exact_ntt_bundle))]
            Elements::Words(modulus)
                if modulus.value() == 2
                    && len <= PLAIN_BINARY_PLAN_LEN
                    && matches!(
                        SequenceShape::new(len, len, Wanted::Residues(modulus))
                            .method_modulo(settings, modulus)?
                            .method,
                        Method::Direct(SequenceMethod::Carryless(_))
                    ) =>
            {
                Ok(Reuse::Nothing)
            }
            Elements::Words(modulus) => {
                let longest_operand = len.max(SHORTEST_CYCLE);
                let plan = transforms::reusable_plan(
                    settings,
                    Target::residues(modulus, summands * longest_operand),
                    length,
                )?;
                debug_assert!(matches!(length, Length::Linear(_)) || plan.len() <= longest_operand);
                Ok(if plan.spectrum_bytes() <= room {
                    Reuse::Transforms(plan)
                } else {
                    Reuse::Nothing
                })
            }
            // How many primes they will take is not known yet, so these have no place under a limit.
            #[cfg(not(exact_ntt_bundle))]
            Elements::WideResidues(_) | Elements::Integers
                if len >= SHORTEST_CYCLE && room == usize::MAX =>
            {
                Ok(many_primes_engine(settings)
                    .map_or(Reuse::Nothing, |engine| Reuse::ManyPrimes(engine, length)))
            }
            _ => Ok(Reuse::Nothing),
        }
    }
}

/// The method for a dividend and a divisor whose coefficients have about so many bits.
pub fn integer_quotient([dividend, divisor]: [u64; 2]) -> IntegerQuotient {
    // The quotient of an exact product is about as wide as the difference of the widths.
    match dividend.saturating_sub(divisor) + 20 {
        #[cfg(not(exact_ntt_bundle))]
        bits @ ..=LIFTED_QUOTIENT_BITS => IntegerQuotient::Images(bits),
        _ => IntegerQuotient::Halves,
    }
}

/// Whether composing by halves does less work on series of these lengths than Graeffe's steps.
/// The work is counted in terms of products.
pub fn are_halves_cheaper(outer: usize, inner: usize, terms: usize) -> bool {
    let levels = outer.next_power_of_two().ilog2();
    let product = |len: u128| len.min(terms as u128) + PRODUCT_CALL_TERMS as u128;
    let level = |k: u32| outer.div_ceil(2 << k) as u128 * product((inner as u128 - 1) << k);
    // Once the rows are as many as the outer series has terms, the tables halve at each step.
    let steps = u128::from(levels + 2) * GRAEFFE_STEP_PRODUCTS as u128;
    (0..levels).map(level).sum::<u128>() <= steps * product(u128::MAX)
}

/// How to apply `uses` times the map a ↦ a^(p^k), on residues of degree `n`: by a table of so many
/// powers, or with `None` by k powerings. See `poly/factor/frobenius.rs`.
pub fn frobenius_powers(n: usize, p: u64, k: usize, uses: usize) -> Option<usize> {
    // In products of residues: s + t to prepare, and for each use t transforms and the matrix.
    let per_leap = TRANSFORMS_PER_RESIDUE_PRODUCT + uses;
    let s = (n * per_leap / TRANSFORMS_PER_RESIDUE_PRODUCT).isqrt().clamp(1, n);
    let t = n.div_ceil(s);
    let per_use = 1 + t / TRANSFORMS_PER_RESIDUE_PRODUCT + n / WORD_PRODUCTS_PER_TERM;
    let per_power = (p.ilog2() + p.count_ones() - 1) as usize;
    (uses * k * per_power > s + t + uses * per_use).then_some(s)
}
