//! Equal-degree factorization, by Cantor and Zassenhaus's randomized method.
//!
//! Modulo each irreducible factor of degree d, the residues are the field of p^d elements. The
//! trace of a random residue is thus a random constant t modulo each factor, independently. About
//! half of the constants have t^((p − 1)/2) = 1, or t = 0 if p = 2. So a gcd with
//! t^((p − 1)/2) − 1, or with t, collects about half of the factors.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use crate::backend::memory::{collect, push, with_capacity};
use crate::error::Result;
use crate::poly::Poly;
use crate::poly::factor::frobenius::{Frobenius, x_to_the_p};
use crate::poly::factor::{FieldPoly, FieldResidues};
use crate::rings::bits_from_top;

/// The factors of a monic product of distinct irreducibles that all have this `degree`.
pub fn split(product: FieldPoly, degree: usize) -> Result<Vec<FieldPoly>> {
    let mut factors = with_capacity((product.len() - 1) / degree)?;
    // Chance decides only the running time, so a fixed sequence will do.
    let mut random = (0u64..).map(|i| BuildHasherDefault::<DefaultHasher>::new().hash_one(i));
    let mut pending = vec![product];
    while let Some(f) = pending.pop() {
        if f.len() > degree + 1 {
            let part = proper_factor(&f, degree, &mut random)?;
            push(&mut pending, f.quotient(&part)?)?;
            push(&mut pending, part)?;
        } else if f.len() > 1 {
            factors.push(f);
        }
    }
    Ok(factors)
}

/// The product of some but not all of the factors of `f`, which has at least two.
fn proper_factor(
    f: &FieldPoly,
    degree: usize,
    random: &mut impl Iterator<Item = u64>,
) -> Result<FieldPoly> {
    let residues = FieldResidues::new(f.try_clone()?)?;
    let mut draw = || f.ring.reduce(random.next().unwrap_or_default());
    loop {
        // Modulo each factor this is a random constant. For roots, x + c is the cheapest such.
        let constants = if degree == 1 {
            f.with_coefficients(vec![draw(), 1])
        } else {
            trace(&residues, &f.with_coefficients(collect((1..f.len()).map(|_| draw()))?), degree)?
        };
        // This vanishes modulo about half of the factors, since half the constants are squares.
        let test = match f.ring.value() {
            2 => constants,
            p => residues.pow(&constants, p / 2)?.try_sub(&Poly::one(f.ring))?,
        };
        let part = f.gcd_in_field(&test)?;
        if 1 < part.len() && part.len() < f.len() {
            return Ok(part);
        }
    }
}

/// a + a^p + … + a^(p^(degree − 1)), by doubling the number of terms.
fn trace(residues: &FieldResidues, a: &FieldPoly, degree: usize) -> Result<FieldPoly> {
    // `sum` has k terms, and `image` is x^(p^k).
    let (mut k, mut sum, mut image) = (1, a.try_clone()?, x_to_the_p(residues)?);
    let step = Frobenius::new(residues, 1, &image, 2 * degree.count_ones() as usize - 2)?;
    for bit in bits_from_top(degree as u64).skip(1) {
        let leap = Frobenius::new(residues, k, &image, 2)?;
        sum = sum.try_add(&leap.apply(residues, &sum)?)?;
        k = 2 * k + usize::from(bit);
        if bit {
            sum = a.try_add(&step.apply(residues, &sum)?)?;
        }
        if k < degree {
            image = leap.apply(residues, &image)?;
            image = if bit { step.apply(residues, &image)? } else { image };
        }
    }
    Ok(sum)
}
