//! The two butterflies, after Harvey: Cooley and Tukey's forward, Gentleman and Sande's inverse.
//!
//! Modulo x^(n/2) ∓ w, the polynomial low + x^(n/2)·high is low ± w·high. A butterfly does that
//! for one coefficient in each lane. `None` stands for the twiddle of block 0, which is 1.

use super::field::Butterflies;

/// (x + w·y, x − w·y). Loose in, loose out.
#[inline(always)]
pub fn forward<A: Butterflies>(
    field: A,
    x: A::Value,
    y: A::Value,
    w: Option<A::Factor>,
) -> (A::Value, A::Value) {
    let x = field.tighten(x);
    let y = match w {
        Some(w) => field.mul(y, w),
        None => field.tighten(y),
    };
    (field.add(x, y), field.sub(x, y))
}

/// (x + y, (x − y) / w), twice the inverse of [`forward`], given −1/w. Tight in, tight out.
#[inline(always)]
pub fn inverse<A: Butterflies>(
    field: A,
    x: A::Value,
    y: A::Value,
    negated_reciprocal: Option<A::Factor>,
) -> (A::Value, A::Value) {
    let difference = match negated_reciprocal {
        Some(w) => field.mul(field.sub(y, x), w),
        None => field.tighten(field.sub(x, y)),
    };
    (field.tighten(field.add(x, y)), difference)
}
