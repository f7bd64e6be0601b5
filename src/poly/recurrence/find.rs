//! The shortest recurrence of a sequence: Berlekamp and Massey's problem, solved by a half-gcd.
//!
//! Let B hold the N terms from the highest power down. A polynomial v is the characteristic
//! polynomial of a recurrence exactly if the terms of v·B from x^(deg v) to x^(N − 1) vanish.
//! Euclid's algorithm on x^N and B gives remainders r ≡ v·B modulo x^N. So the answer is the first
//! v with deg r < deg v, which comes where the remainders pass degree N/2.

use crate::error::Result;
use crate::poly::Poly;
use crate::poly::gcd::half_gcd;
use crate::rings::Ring;
use crate::rings::slices::{negate, reduced};

/// The coefficients c of the shortest recurrence a(n) = c(0)·a(n − 1) + c(1)·a(n − 2) + … that the
/// `terms` satisfy, as [`recurrence_term`](crate::recurrence_term) takes them.
///
/// 2d terms determine a recurrence of d coefficients. If fewer are given, the result is one of
/// several that are equally short. It takes O(n log² n).
///
/// # Errors
/// Unless the ring is a field.
///
/// ```
/// use exact_ntt::{Modulus, find_recurrence};
///
/// let pell = [0, 1, 2, 5, 12, 29, 70];
/// assert_eq!(find_recurrence(Modulus::new(998_244_353)?, &pell)?, [2, 1]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn find_recurrence<R: Ring>(ring: R, terms: &[R::Element]) -> Result<Vec<R::Element>> {
    ring.hints().check_field()?;
    let mut sequence = reduced(&ring, terms)?;
    sequence.reverse();
    let len = terms.len();
    let pair = [Poly::one(ring.clone()).shifted_up(len)?, Poly::from_reduced(&ring, sequence)];
    let [[u0, u1], [v0, mut v1]] = half_gcd(&pair, len / 2)?;

    // The two remainders u·x^N + v·B now have degrees on either side of N/2. If deg v1 ≥ N/2, as is
    // usual, then deg r < deg v1 and v1 is the answer. Otherwise compute r, and take one more of
    // Euclid's steps if deg r ≥ deg v1.
    let remainder = |u: Poly<R>, v: &Poly<R>| u.shifted_up(len)?.try_add(&v.try_mul(&pair[1])?);
    if v1.len() <= len.div_ceil(2) {
        let last = remainder(u1, &v1)?;
        if last.len() >= v1.len() {
            let quotient = remainder(u0, &v0)?.quotient(&last)?;
            v1 = v0.try_sub(&quotient.try_mul(&v1)?)?;
        }
    }
    let mut coefficients = v1.monic()?.coefficients;
    coefficients.pop();
    coefficients.reverse();
    negate(&ring, &mut coefficients)?;
    Ok(coefficients)
}
