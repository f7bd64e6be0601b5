//! Inverses modulo a polynomial f.
//!
//! Over a field, the extended gcd gives s·a + t·f = 1, so s is the inverse of a. Other rings use
//! that modulo primes. Modulo a composite, Newton's iteration (Hensel lifting) goes from its prime
//! factors to their powers. Over the integers, the Chinese remainder theorem joins the inverses
//! modulo many primes.

use crate::backend::memory::collect;
use crate::error::{Error, Result};
use crate::modular::Modulus;
use crate::poly::Poly;
use crate::poly::lifting::lift_until;
use crate::poly::residues::Residues;
use crate::rings::hints::Kind;
use crate::rings::{Ring, report};

/// 1 / a for a residue, or `None` if there is none. An [`Error::Algebra`] means that this cannot be
/// told: Euclid's algorithm met an element without an inverse, in a ring with no known primes.
pub fn invert<R: Ring>(residues: &Residues<R>, a: &Poly<R>) -> Result<Option<Poly<R>>> {
    if residues.degree() == 0 {
        return Ok(Some(a.try_clone()?));
    } else if a.ring.hints().kind() == Kind::Growing {
        return over_integers(residues, a);
    }
    match by_euclid(residues.modulus(), a) {
        Err(error @ Error::Algebra(_)) => match &a.ring.hints().prime_parts()?[..] {
            [] => Err(error),
            parts => by_newton(residues, a, parts),
        },
        result => result,
    }
}

fn by_euclid<R: Ring>(f: &Poly<R>, a: &Poly<R>) -> Result<Option<Poly<R>>> {
    let (gcd, _, inverse) = f.extended_gcd_in_field(a)?;
    Ok((gcd.len() == 1).then_some(inverse))
}

/// 1 / a modulo a composite m. `parts` holds each prime p of m, and m with all factors p removed.
fn by_newton<R: Ring>(
    residues: &Residues<R>,
    a: &Poly<R>,
    parts: &[(u64, R::Element)],
) -> Result<Option<Poly<R>>> {
    let ring = &a.ring;
    // u = Σ part · (1 / (part · a) mod prime) inverts a modulo each prime, since all the other
    // terms vanish there.
    let mut u = Poly::zero(ring.clone());
    for (prime, part) in parts {
        let prime = Modulus::nonzero(*prime);
        let image = a.image(prime)?.try_scaled(&ring.hints().word_residue(part, prime))?;
        let Some(inverse) = by_euclid(&residues.modulus().image(prime)?, &image)? else {
            return Ok(None);
        };
        let inverse = collect(inverse.coefficients.iter().map(|&c| ring.integer(c)))?;
        u = u.try_add(&a.with_coefficients(inverse).try_scaled(part)?)?;
    }
    // Every prime divides the error 1 − a·u. Newton's step u ← u + u·error squares it, so it is 0
    // after log k steps, where k is the highest exponent in m.
    loop {
        let error = Poly::one(ring.clone()).try_sub(&residues.mul(a, &u)?)?;
        if error.is_zero() {
            return Ok(Some(u));
        }
        u = u.try_add(&residues.mul(&u, &error)?)?;
    }
}

/// An inverse over the integers is also one modulo every prime. Its coefficients are minors of the
/// Sylvester matrix of a and f, so Hadamard's bound says when to stop looking for it.
fn over_integers<R: Ring>(residues: &Residues<R>, a: &Poly<R>) -> Result<Option<Poly<R>>> {
    let f = residues.modulus();
    let norm_bits = |p: &Poly<R>| p.widest_bits() + u64::from(p.len().max(1).ilog2()) / 2 + 1;
    let bound = f.len() as u64 * norm_bits(a) + a.len() as u64 * norm_bits(f);
    let image = |prime| {
        let inverse = by_euclid(&f.image(prime)?, &a.image(prime)?)?;
        inverse.ok_or_else(|| report::not_invertible(&prime, "the resultant", &0))
    };
    lift_until(&a.ring, bound, image, |u| Ok(residues.mul(a, u)? == Poly::one(a.ring.clone())))
}
