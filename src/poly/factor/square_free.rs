//! Square-free factorization modulo a prime p.
//!
//! The derivative sees multiplicities only modulo p. So Yun's method finds their lowest digits in
//! base p. What is left after dividing those powers out is a p-th power, whose root gives the next
//! digits in the same way.

use crate::backend::memory::{collect, push, try_collect};
use crate::error::Result;
use crate::poly::Poly;
use crate::poly::factor::FieldPoly;

/// Square-free parts, each with an exponent, whose powers multiply to the monic `f`.
/// Parts may share factors.
pub fn split(mut f: FieldPoly) -> Result<Vec<(FieldPoly, usize)>> {
    let p = usize::try_from(f.ring.value()).unwrap_or(usize::MAX);
    let (mut parts, mut weight) = (Vec::new(), 1usize);
    while f.len() > 1 {
        let found = by_multiplicity_modulo_p(&f)?;
        let covered: usize = found.iter().map(|(part, times)| (part.len() - 1) * times).sum();
        f = if covered + 1 == f.len() {
            Poly::one(f.ring)
        } else {
            // What is left is g(x)^p = g(x^p).
            let powers = found.iter().map(|(part, times)| part.pow(*times as u64));
            let rest = f.quotient(&Poly::product(f.ring, try_collect(powers)?)?)?;
            f.with_coefficients(collect(rest.coefficients.iter().copied().step_by(p))?)
        };
        found.into_iter().try_for_each(|(part, times)| push(&mut parts, (part, times * weight)))?;
        weight = weight.saturating_mul(p);
    }
    Ok(parts)
}

/// For each i from 1 to p − 1, the product of the factors whose multiplicity is i modulo p, if any.
///
/// Yun's method: each step works on distinct factors only, so high multiplicities cost little.
fn by_multiplicity_modulo_p(f: &FieldPoly) -> Result<Vec<(FieldPoly, usize)>> {
    let derivative = f.derivative()?;
    let repeated = f.gcd_in_field(&derivative)?;
    let (mut distinct, mut slope) = (f.quotient(&repeated)?, derivative.quotient(&repeated)?);
    let (mut parts, mut multiplicity) = (Vec::new(), 0);
    while distinct.len() > 1 {
        multiplicity += 1;
        // Now slope / distinct = Σ (e − multiplicity) · g′/g, over the remaining factors g^e.
        slope = slope.try_sub(&distinct.derivative()?)?;
        let part = distinct.gcd_in_field(&slope)?;
        if part.len() > 1 {
            (distinct, slope) = (distinct.quotient(&part)?, slope.quotient(&part)?);
            push(&mut parts, (part, multiplicity))?;
        }
    }
    Ok(parts)
}
