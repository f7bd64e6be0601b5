//! Measuring a ring and its polynomials, for [`choose`](crate::choose::poly) to decide on.

use crate::choose::poly::{Elements, RingShape, VECTOR_PRODUCTS_PER_STEP};
use crate::context::Context;
use crate::rings::Ring;
use crate::rings::elementwise::has_vectors;
use crate::rings::hints::Kind;

/// What the choice of method needs to know of the ring and of the calling thread's settings.
#[inline]
pub fn shape<R: Ring>(ring: &R) -> RingShape {
    let elements = match (ring.hints().words(), ring.hints().modulus_bits()) {
        (Some(words), _) => Elements::Words(words.modulus),
        (_, bits @ 1..) => Elements::WideResidues(bits),
        _ if ring.hints().kind() == Kind::Growing => Elements::Integers,
        _ => Elements::Other,
    };
    RingShape { settings: Context::local_settings(), elements }
}

/// The width of integer coefficients in bits, estimated from three samples; 0 in other rings.
pub fn sampled_bits<R: Ring>(ring: &R, values: &[R::Element]) -> u64 {
    let samples = [0, values.len() / 2, values.len().saturating_sub(1)];
    let bits = samples.iter().filter_map(|&i| values.get(i)).map(|c| ring.hints().bits(c));
    bits.max().unwrap_or(0)
}

/// Whether a loop over the nonzero terms of `f` finds `terms` terms of a product by `f` with at
/// most `steps` multiplications for each, on average.
pub fn is_plain_within<R: Ring>(ring: &R, f: &[R::Element], terms: usize, steps: usize) -> bool {
    let (zero, mut left) = (ring.zero(), terms.saturating_mul(steps));
    // The term in x^i takes part in the terms from x^i up.
    let mut uses = f.iter().zip((1..=terms).rev()).filter(|(c, _)| **c != zero);
    uses.all(|(_, uses)| left.checked_sub(uses).map(|rest| left = rest).is_some())
}

/// The same for a recurrence by `f`. That may also run on vectors, which skip no zeros.
pub fn is_recurrence_within<R: Ring>(
    ring: &R,
    f: &[R::Element],
    terms: usize,
    steps: usize,
) -> bool {
    let len = f.len().min(terms);
    // The average products for each term: term k takes min(k, len).
    let products = len - len.saturating_mul(len) / terms.max(1) / 2;
    has_vectors(ring) && products <= steps * VECTOR_PRODUCTS_PER_STEP
        || is_plain_within(ring, f, terms, steps)
}
