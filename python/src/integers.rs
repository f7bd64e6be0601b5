//! Arithmetic on Python's `int`, with Python's signs and rounding.

use exact_ntt::{BigInt, Error, IntegerError};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::call::{LONG, run};
use crate::failure::{Result, value_error};
use crate::input::Input;
use crate::object::Object;
use crate::scalar::{Int, Measured, to_int};

/// With a factor, a divisor or a quotient this short, Python's own schoolbook takes less time than
/// converting the other operand and the result would.
const SCHOOLBOOK_BITS: usize = 512;

/// x * y.
///
/// >>> mul(-3**40, 10**6)
/// -12157665459056928801000000
#[pyfunction]
pub fn mul<'py>(x: &Object<'py>, y: &Object<'py>) -> Result<Object<'py>> {
    let (py, x, y) = (x.py(), Measured::new(x)?, Measured::new(y)?);
    if x.bits.min(y.bits) <= SCHOOLBOOK_BITS {
        return Ok(x.int.mul(y.int)?);
    }
    let a = x.to_big()?;
    let b = if x.int.is(&y.int) { None } else { Some(y.to_big()?) };
    let product =
        run(py, (x.bits + y.bits) / 64, move || Ok(a.try_mul(b.as_ref().unwrap_or(&a))?))?;
    to_int(py, &product)
}

/// (x // y, x % y): the quotient is rounded down, and the remainder has the sign of y.
///
/// >>> divmod(-7, 2)
/// (-4, 1)
#[pyfunction]
pub fn divmod<'py>(x: &Object<'py>, y: &Object<'py>) -> Result<Object<'py>> {
    let (py, x, y) = (x.py(), Measured::new(x)?, Measured::new(y)?);
    if y.bits.min(x.bits.saturating_sub(y.bits)) <= SCHOOLBOOK_BITS {
        return Ok(x.int.divmod(y.int)?);
    }
    let (a, b) = (x.to_big()?, y.to_big()?);
    let (quotient, remainder) = run(py, x.bits / 64, move || {
        // The library rounds toward zero, which is up where the signs differ.
        let (quotient, remainder) = a.div_rem(&b)?;
        if remainder.is_zero() || a.is_negative() == b.is_negative() {
            return Ok((quotient, remainder));
        }
        Ok((quotient.try_sub(&1.into())?, remainder.try_add(&b)?))
    })?;
    Ok((Int(quotient), Int(remainder)).into_bound_py_any(py)?)
}

/// base**exp, or that modulo `mod`, as the built-in pow gives them.
///
/// A negative exponent needs a modulus, and inverts the base. The time depends on the values.
///
/// >>> pow(3, 40)
/// 12157665459056928801
/// >>> pow(3, -1, 7)
/// 5
#[pyfunction]
#[pyo3(signature = (base, exp, r#mod=None))]
pub fn pow(py: Python<'_>, base: Int, exp: Int, r#mod: Option<Int>) -> Result<Int> {
    let (Int(base), Int(exponent)) = (base, exp);
    let Some(Int(modulus)) = r#mod else { return plain_power(py, &base, &exponent).map(Int) };
    // Each bit of the exponent costs a product.
    let words = (exponent.bits() as usize).saturating_mul(modulus.limbs().len());
    run(py, words.max(base.limbs().len()), || {
        let (is_negative, modulus) = (modulus.is_negative(), modulus.abs());
        let base = if exponent.is_negative() { base.inverse_mod(&modulus)? } else { base };
        let power = base.pow_mod(&exponent.abs(), &modulus)?;
        Ok(Int(if is_negative && !power.is_zero() { power.try_sub(&modulus)? } else { power }))
    })
}

fn plain_power(py: Python<'_>, base: &BigInt, exponent: &BigInt) -> Result<BigInt> {
    if exponent.is_negative() {
        return Err(value_error("exp is negative, so the power is no integer; give a modulus"));
    }
    let exponent = match *exponent.limbs() {
        [] => 0,
        [exponent] => exponent,
        // For 0, 1 and −1, only the parity of a positive exponent matters.
        [low, ..] if base.bits() <= 1 => 2 + low % 2,
        _ => {
            let bits = u128::try_from(exponent).unwrap_or(u128::MAX);
            return Err(
                Error::from(IntegerError::TooLarge { bits, limit: BigInt::MAX_BITS }).into()
            );
        }
    };
    let words = usize::try_from(base.bits().saturating_mul(exponent) / 64).unwrap_or(LONG);
    run(py, words, || Ok(base.pow(exponent)?))
}

/// The square root of `n`, rounded down.
///
/// >>> isqrt(2 * 10**20)
/// 14142135623
#[pyfunction]
pub fn isqrt(py: Python<'_>, n: Int) -> Result<Int> {
    run(py, n.0.limbs().len(), || Ok(Int(n.0.isqrt()?)))
}

/// The greatest common divisor of the integers, which is never negative; 0 for none.
///
/// >>> gcd(2**100 - 1, 2**60 - 1, -15)
/// 15
#[pyfunction]
#[pyo3(signature = (*integers))]
pub fn gcd(integers: &Bound<'_, PyTuple>) -> Result<Int> {
    let mut divisor = BigInt::ZERO;
    for integer in integers {
        let Int(next) = integer.extract()?;
        let words = divisor.limbs().len() + next.limbs().len();
        divisor = run(integers.py(), words, || Ok(divisor.gcd(&next)?))?;
    }
    Ok(Int(divisor))
}

/// The product of the integers, by a balanced tree; 1 for none.
///
/// >>> prod(range(1, 21))
/// 2432902008176640000
#[pyfunction]
pub fn prod(integers: &Object<'_>) -> Result<Int> {
    let input = Input::flat(integers, "integers")?;
    let values = input.values();
    run(integers.py(), values.words(), || Ok(Int(BigInt::try_product(values.as_big()?.iter())?)))
}

/// Solve x = residues[i] modulo moduli[i] for every i, by the Chinese remainder theorem.
///
/// Returns (x, m), where m is the least common multiple of the moduli and x is in range(m). The
/// moduli may share factors; congruences that contradict each other raise ValueError.
///
/// >>> crt([2, 3, 2], [3, 5, 7])
/// (23, 105)
#[pyfunction]
pub fn crt(residues: &Object<'_>, moduli: &Object<'_>) -> Result<(Int, Int)> {
    let py = residues.py();
    let (residues, moduli) = (Input::flat(residues, "residues")?, Input::flat(moduli, "moduli")?);
    let (residues, moduli) = (residues.values(), moduli.values());
    run(py, residues.words() + moduli.words(), || {
        let (x, modulus) = exact_ntt::crt::solve_big(&residues.as_big()?, &moduli.as_big()?)?;
        Ok((Int(x), Int(modulus)))
    })
}
