//! Convolutions for `conv`, and their cross-checks.
//!
//! Each product uses the narrowest type that holds its result: `i64`, `i128` or `BigInt` if it is
//! exact, and words or `BigInt` if there is a modulus. Other shapes come from the linear product: a
//! correlation reverses `b` first, and a cyclic or negacyclic product is folded afterwards.

use exact_ntt::complex::{Shape, Verdict, check_convolution};
use exact_ntt::{BigInt, BigModulus, Modulus, Poly, Result, convolve};

use crate::memory::{collect, resized};
use crate::residue;
use crate::values::Values;

/// The complex FFT pads every value to the widest. Up to this many bits in all, that costs little.
const SMALL_PADDED_BITS: u64 = 1 << 22;
/// Beyond that, the padding may be this many times the size of the operands and the result.
const PADDING_RATIO: u64 = 4;

/// The product of this shape, exact or reduced.
pub fn product(a: Values, mut b: Values, shape: Shape, modulus: Option<&BigInt>) -> Result<Values> {
    if shape == Shape::Correlation {
        b.reverse();
    }
    let linear = linear(a, b, modulus)?;
    let (Shape::Cyclic(len) | Shape::Negacyclic(len)) = shape else { return Ok(linear) };
    let wrapped = wrap(linear, len, shape == Shape::Negacyclic(len))?;
    match modulus {
        Some(modulus) => wrapped.reduce(modulus),
        None => Ok(wrapped),
    }
}

/// The complex FFT's verdict on a result of [`product`].
pub fn check(
    a: Values,
    b: Values,
    result: &Values,
    shape: Shape,
    modulus: Option<&BigInt>,
) -> Result<Verdict> {
    if let (Values::Small(a), Values::Small(b), Values::Small(result)) = (&a, &b, result) {
        return check_convolution(a, b, result, shape, modulus);
    }
    let result = result.try_clone()?.into_big()?;
    check_convolution(&a.into_big()?, &b.into_big()?, &result, shape, modulus)
}

/// Whether [`check`] would need memory out of proportion, since a few values dwarf the others.
pub fn are_uneven(a: &Values, b: &Values, result: &Values) -> bool {
    let padded = ((a.len() + b.len()) as u64).saturating_mul(a.max_bits() + b.max_bits());
    let held: u64 = [a, b, result].into_iter().flat_map(Values::widths).map(|bits| bits + 64).sum();
    padded > SMALL_PADDED_BITS.max(PADDING_RATIO * held)
}

/// As [`check`], but with every value reduced modulo `residue::PRIME`, so that none needs padding.
pub fn check_residues(
    a: Values,
    b: Values,
    result: &Values,
    shape: Shape,
    modulus: Option<&BigInt>,
) -> Result<Verdict> {
    let residues = |values: &Values| collect((0..values.len()).map(|i| values.check_residue(i)));
    let (a_residues, b_residues) = (residues(&a)?, residues(&b)?);
    let claimed = match modulus {
        None => residues(result)?,
        // Residues modulo the prime say nothing about those modulo another number. So the exact
        // product is checked, and must reduce to the result.
        Some(modulus) => {
            let exact = product(a, b, shape, None)?;
            let claimed = residues(&exact)?;
            let (reduced, result) = (residues(&exact.reduce(modulus)?)?, residues(result)?);
            let mut indices = 0..reduced.len().max(result.len());
            if let Some(index) = indices.find(|&i| reduced.get(i) != result.get(i)) {
                return Ok(Verdict::Differs { index });
            }
            claimed
        }
    };
    check_convolution(&a_residues, &b_residues, &claimed, shape, Some(&residue::PRIME.into()))
}

/// The linear convolution, reduced if there is a modulus.
fn linear(a: Values, b: Values, modulus: Option<&BigInt>) -> Result<Values> {
    let Some(modulus) = modulus else { return exact(a, b) };
    if let Ok(word) = u64::try_from(modulus) {
        let residues = |values: Values| values.residues(Modulus::new(word)?);
        return Values::from_words(&convolve::modular(&residues(a)?, &residues(b)?, word)?);
    }
    // Multiply narrow values first and reduce afterwards. Reducing first would widen −1 to M − 1.
    if a.max_bits() + b.max_bits() <= modulus.bits() {
        return exact(a, b)?.reduce(modulus);
    }
    match (a.reduce(modulus)?, b.reduce(modulus)?) {
        // The modulus is 2^64.
        (Values::Small(a), Values::Small(b)) if modulus.limbs() == [0, 1] => {
            let words = |values: Vec<i128>| collect(values.iter().map(|&value| value as u64));
            Values::from_words(&convolve::wrapping(&words(a)?, &words(b)?)?)
        }
        (a, b) if a.is_empty() || b.is_empty() => Ok(Values::default()),
        (a, b) => {
            let (len, ring) = (a.len() + b.len() - 1, BigModulus::new(modulus.try_clone()?)?);
            let (a, b) = (Poly::new(ring.clone(), a.into_big()?), Poly::new(ring, b.into_big()?));
            // A polynomial drops the zeros at its top, and a list keeps them.
            resized(a.try_mul(&b)?.into_coefficients(), len, BigInt::default).map(Values::Big)
        }
    }
}

/// The exact linear convolution. No coefficient exceeds max|a|·max|b| times the shorter length.
fn exact(a: Values, b: Values) -> Result<Values> {
    if let (Values::Small(a), Values::Small(b)) = (&a, &b) {
        let terms = a.len().min(b.len()).next_power_of_two();
        let product_bits = bits(a) + bits(b) + terms.ilog2();
        if product_bits < i64::BITS {
            let words = |values: &[i128]| collect(values.iter().map(|&value| value as i64));
            return Values::from_words(&convolve::exact(&words(a)?, &words(b)?)?);
        } else if product_bits < i128::BITS {
            return convolve::exact(a, b).map(Values::Small);
        }
    }
    convolve::exact(&a.into_big()?, &b.into_big()?).map(Values::Big)
}

/// The bits of the largest magnitude.
fn bits(values: &[i128]) -> u32 {
    u128::BITS - values.iter().fold(0, |all, value| all | value.unsigned_abs()).leading_zeros()
}

/// The `len` coefficients of the polynomial modulo x^len − 1, or x^len + 1 if `is_negacyclic`.
fn wrap(values: Values, len: usize, is_negacyclic: bool) -> Result<Values> {
    let laps = values.len().div_ceil(len).next_power_of_two();
    match values {
        Values::Small(values) if bits(&values) + laps.ilog2() < i128::BITS => {
            let sum = |&x: &i128, &y: &i128, negate| Ok(if negate { x - y } else { x + y });
            wrap_with(values, len, is_negacyclic, sum).map(Values::Small)
        }
        values => {
            let sum = |x: &BigInt, y: &_, negate| if negate { x.try_sub(y) } else { x.try_add(y) };
            wrap_with(values.into_big()?, len, is_negacyclic, sum).map(Values::Big)
        }
    }
}

/// Folds from the top down, by x^len = ±1. `sum(x, y, negate)` is x − y if `negate`, else x + y.
fn wrap_with<T: Default>(
    mut values: Vec<T>,
    len: usize,
    is_negacyclic: bool,
    sum: impl Fn(&T, &T, bool) -> Result<T>,
) -> Result<Vec<T>> {
    for high in (len..values.len()).rev() {
        values[high - len] = sum(&values[high - len], &values[high], is_negacyclic)?;
    }
    resized(values, len, T::default)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_check_by_residues_finds_a_wrong_coefficient() {
        let huge = || BigInt::from(3).pow(500).unwrap();
        let (a, b) =
            (|| Values::Big(vec![huge(), (-1).into(), 1.into()]), || Values::Small(vec![1, 2]));
        for modulus in [None, Some(&(huge() + 2))] {
            let mut result = product(a(), b(), Shape::Linear, modulus).unwrap().into_big().unwrap();
            let verdict = |result: &[BigInt]| {
                check_residues(a(), b(), &Values::Big(result.into()), Shape::Linear, modulus)
                    .unwrap()
            };
            assert!(matches!(verdict(&result), Verdict::Agrees { .. }));
            result[2] += 1;
            assert_eq!(verdict(&result), Verdict::Differs { index: 2 });
        }
    }
}
