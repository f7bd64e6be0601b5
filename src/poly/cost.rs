//! The one estimate by which polynomials choose between a plain loop and fast products.
//!
//! The unit is a *step*: one product of two coefficients, added to a running sum. A plain loop
//! counts its own steps. A fast method is a known number of polynomial products, and
//! [`product_steps`] says what those cost in the ring at hand.

use crate::rings::Ring;
use crate::rings::elementwise::has_vectors;
use crate::rings::hints::Kind;
use crate::thresholds::poly::{
    CALL_STEPS, LIMB_TRANSFORM_COST, LONG_FACTOR_LIMBS, SCHOOLBOOK_TERMS, STEP_OVERHEAD,
    VECTOR_PRODUCTS_PER_STEP,
};

/// The steps that a fast product of two polynomials of `len` terms costs, divided by `len`. So a
/// plain product is faster if one of them has fewer nonzero terms than this.
///
/// Over the integers, `bits` are the widths of the two operands' coefficients.
pub fn product_steps<R: Ring>(ring: &R, len: usize, bits: [u64; 2]) -> usize {
    let (hints, len) = (ring.hints(), len.max(1));
    let (levels, modulus_bits) = (len.ilog2() as usize, hints.modulus_bits());
    if let Some(words) = hints.words() {
        // A small prime with roots of unity takes one transform. Any other modulus takes enough
        // 30-bit primes to hold the product over the integers.
        let is_friendly = modulus_bits <= 30 && words.modulus.value() % (1 << 16) == 1;
        let primes = if is_friendly { 1 } else { (2 * modulus_bits as usize + levels) / 30 + 1 };
        return primes * (3 + levels / 2) + CALL_STEPS / len;
    }
    if modulus_bits > 0 || hints.kind() == Kind::Growing {
        // A step multiplies the two widths, where a transform only adds them. Their ratio
        // settles long before the cap, which keeps a wild guess from overflowing.
        let [a, b] = bits.map(|bits| bits.max(modulus_bits).min(1 << 24) as usize / 64 + 1);
        let step = STEP_OVERHEAD + a.max(b) * a.min(b).min(LONG_FACTOR_LIMBS);
        let transform = (a + b + 1) * (LIMB_TRANSFORM_COST + levels + (a + b).min(32) / 2);
        return (transform + CALL_STEPS * STEP_OVERHEAD / len) / step + 1;
    }
    // Karatsuba's method takes three products of half the length.
    let halvings = (len / SCHOOLBOOK_TERMS).max(1).ilog2();
    (0..halvings).fold(len >> halvings, |steps, _| steps + steps / 2)
}

/// About how many bits the coefficients have, where they grow; otherwise 0.
pub fn sampled_bits<R: Ring>(ring: &R, values: &[R::Element]) -> u64 {
    let samples = [0, values.len() / 2, values.len().saturating_sub(1)];
    let bits = samples.iter().filter_map(|&i| values.get(i)).map(|c| ring.hints().bits(c));
    bits.max().unwrap_or(0)
}

/// Whether a plain loop finds `terms` terms of a product by `f` within `steps` for each.
pub fn is_plain_within<R: Ring>(ring: &R, f: &[R::Element], terms: usize, steps: usize) -> bool {
    let (zero, mut left) = (ring.zero(), terms.saturating_mul(steps));
    // The term in x^i takes part in the terms from x^i up.
    let mut uses = f.iter().zip((1..=terms).rev()).filter(|(c, _)| **c != zero);
    uses.all(|(_, uses)| left.checked_sub(uses).map(|rest| left = rest).is_some())
}

/// The same for a recurrence by `f`, which may run on vectors, zeros and all.
pub fn is_recurrence_within<R: Ring>(
    ring: &R,
    f: &[R::Element],
    terms: usize,
    steps: usize,
) -> bool {
    let len = f.len().min(terms);
    // The first terms have fewer before them.
    let products = len - len.saturating_mul(len) / terms.max(1) / 2;
    has_vectors(ring) && products <= steps * VECTOR_PRODUCTS_PER_STEP
        || is_plain_within(ring, f, terms, steps)
}
