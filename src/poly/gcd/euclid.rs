//! Single steps of Euclid's algorithm: (a, b) ← (b, a − q·b), up to a constant factor.
//!
//! Each step is also applied to the *followers*: pairs of cofactors, which express the two
//! remainders in terms of the original operands. A plain gcd has none, and an extended gcd or a
//! half-gcd has two, the columns of its matrix.

use super::PolyPair;
use crate::cancel::poll;
use crate::error::Result;
use crate::poly::Poly;
use crate::rings::elementwise::{Elementwise, vectorized};
use crate::rings::hints::Kind;
use crate::rings::slices::{add_multiple, padded};
use crate::rings::{Ring, report};

/// One step, with a quotient of any degree.
pub fn divide_once<R: Ring>(pair: &mut PolyPair<R>, followers: &mut [PolyPair<R>]) -> Result<()> {
    if pair[0].len() <= pair[1].len() + 1 {
        return plain_steps(pair, pair[1].len() - 1, followers);
    }
    let (quotient, remainder) = pair[0].div_rem(&pair[1])?;
    pair[0] = remainder;
    pair.swap(0, 1);
    for follower in followers {
        follower[0] = follower[0].try_sub(&quotient.try_mul(&follower[1])?)?;
        follower.swap(0, 1);
    }
    Ok(())
}

/// Steps in place, until the second remainder has at most `len` terms.
pub fn plain_steps<R: Ring>(
    pair: &mut PolyPair<R>,
    len: usize,
    followers: &mut [PolyPair<R>],
) -> Result<()> {
    let ring = &pair[0].ring.clone();
    let (kernel, mut divisors) = (Elementwise::scalar(ring), ring.one());
    while pair[1].len() > len {
        let [a, b] = &mut *pair;
        if let ([.., a1, a0], [.., b1, b0]) = (&a.coefficients[..], &b.coefficients[..])
            && a.len() == b.len() + 1
            && ring.hints().kind() == Kind::Finite
        {
            // The usual case, a quotient of degree 1. An inversion would cost more than the rest of
            // the step, so take a pseudo-remainder: with a₀, a₁ and b₀, b₁ the top coefficients,
            // b₀²·a + (a₀b₁ − a₁b₀ − a₀b₀·x)·b cancels a's top two terms.
            let minus_b0 = kernel.neg(b0)?;
            let constant = kernel.short_dot([(a0, b1), (a1, &minus_b0)])?;
            let factors = [kernel.mul(b0, b0)?, constant, kernel.mul(a0, &minus_b0)?];
            divisors = kernel.mul(&divisors, b0)?;
            combine(pair, &factors)?;
            followers.iter_mut().try_for_each(|follower| combine(follower, &factors))?;
        } else {
            let unit = kernel.neg(&b.leading_inverse()?)?;
            while let Some(shift) = a.len().checked_sub(b.len()) {
                let top = a.len() - 1;
                let factor = kernel.mul(&a.coefficients[top], &unit)?;
                a.add_term_times(&factor, shift, b)?;
                a.truncate(top);
                followers.iter_mut().try_for_each(|[a, b]| a.add_term_times(&factor, shift, b))?;
            }
        }
        poll(size_of_val(&pair[1].coefficients[..]))?;
        pair.swap(0, 1);
        followers.iter_mut().for_each(|follower| follower.swap(0, 1));
    }
    // Pseudo-remainders are valid only if every b₀ is invertible, which is not certain in a ring
    // that was only assumed to be a field. Inverting their product checks them all.
    report::invert(ring, "a product of leading coefficients", &divisors).map(drop)
}

/// a ← u·a + (v + w·x)·b, in one pass.
fn combine<R: Ring>([a, b]: &mut PolyPair<R>, [u, v, w]: &[R::Element; 3]) -> Result<()> {
    let len = a.len().max(b.len() + 1);
    a.pad_to(len)?;
    b.pad_to(len)?;
    let (sums, terms) = (&mut a.coefficients[..len], &b.coefficients[..len]);
    vectorized(
        &b.ring,
        #[inline(always)]
        move |kernel| -> Result<()> {
            // Local copies cannot alias the sums, so the compiler can vectorize the loop.
            let (u, v, w) = (&kernel.copy(u)?, &kernel.copy(v)?, &kernel.copy(w)?);
            sums[0] = kernel.short_dot([(u, &sums[0]), (v, &terms[0])])?;
            for ((sum, term), below) in sums[1..].iter_mut().zip(&terms[1..]).zip(terms) {
                *sum = kernel.short_dot([(u, sum), (v, term), (w, below)])?;
            }
            Ok(())
        },
    )?;
    a.truncate(len);
    b.truncate(len);
    Ok(())
}

impl<R: Ring> Poly<R> {
    /// Appends zeros up to `len` terms, which the caller must truncate again.
    fn pad_to(&mut self, len: usize) -> Result<()> {
        if len > self.coefficients.capacity() {
            self.coefficients = padded(&self.ring, &self.coefficients, 2 * len + 8)?;
        }
        self.coefficients.resize_with(len, || self.ring.zero());
        Ok(())
    }

    /// self += factor · x^shift · other.
    fn add_term_times(&mut self, factor: &R::Element, shift: usize, other: &Self) -> Result<()> {
        let len = self.len().max(shift + other.len());
        self.pad_to(len)?;
        add_multiple(&self.ring, &mut self.coefficients[shift..], factor, &other.coefficients)?;
        self.truncate(len);
        Ok(())
    }
}
