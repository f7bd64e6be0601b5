//! Arithmetic on Python's `int`, with Python's signs and rounding.
//!
//! A star import puts `pow`, `divmod` and `prod` in the place of Python's own, so they hand over to
//! those whatever is no integer.

use exact_ntt::{BigInt, Error, IntegerError};
use pyo3::IntoPyObjectExt;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyInt, PyList, PyTuple};

use crate::arrays::is_plain_array;
use crate::call::{LONG, run};
use crate::failure::{Failure, Result, is_type_error, type_error};
use crate::fields::is_galois;
use crate::input::Input;
use crate::object::Object;
use crate::scalar::{Int, Measured, to_int};
use crate::sequence::{gather, is_built_in_row};
use crate::shutdown::guard_thread;

/// With a factor, a divisor or a quotient this short, Python's own schoolbook takes less time than
/// converting the other operand and the result would.
const SCHOOLBOOK_BITS: usize = 512;

/// The special methods behind the built-ins that a star import hides.
const METHODS: [&str; 6] =
    ["__mul__", "__rmul__", "__pow__", "__rpow__", "__divmod__", "__rdivmod__"];

/// The answer of the `built_in` operation, unless the `operands` are integers for this module to
/// compute on.
fn hand_over<'py>(
    operands: &[&Object<'py>],
    built_in: impl FnOnce() -> PyResult<Object<'py>>,
) -> PyResult<Option<Object<'py>>> {
    guard_thread();
    let all = |test: &dyn Fn(&Object<'py>) -> PyResult<bool>| {
        operands.iter().try_fold(true, |so_far, operand| PyResult::Ok(so_far && test(operand)?))
    };
    if all(&is_ordinary_integer)? {
        return Ok(None);
    }
    // An object that has only an `__index__` is an integer here, though not for the built-in.
    let has_index = |operand: &Object<'py>| {
        Ok(Measured::if_integer(operand)?.is_some() && !is_galois(operand)?)
    };
    match built_in() {
        Err(error) if is_type_error(operands[0].py(), &error) && all(&has_index)? => Ok(None),
        answer => answer.map(Some),
    }
}

/// Whether the object's arithmetic is that of the integers, but for overflow. An `__index__` does
/// not show it, since residues and polynomials over finite fields have one too. A `denominator`
/// with it does: numpy's, gmpy2's, python-flint's and sympy's integers have both.
#[inline]
fn is_ordinary_integer(object: &Object<'_>) -> PyResult<bool> {
    if object.is_exact_instance_of::<PyInt>() {
        return Ok(true);
    }
    let (py, class) = (object.py(), object.get_type());
    if object.is_instance_of::<PyInt>() {
        let int = py.get_type::<PyInt>();
        return METHODS.into_iter().try_fold(true, |so_far, method| {
            Ok(so_far && class.getattr(method)?.is(int.getattr(method)?))
        });
    }
    if class.hasattr(intern!(py, "denominator"))? {
        return class.hasattr(intern!(py, "__index__"));
    }
    Ok(is_plain_array(object)? && Measured::if_integer(object)?.is_some())
}

/// x * y.
///
/// >>> mul(-3**40, 10**6)
/// -12157665459056928801000000
#[pyfunction]
pub fn mul<'py>(x: &Object<'py>, y: &Object<'py>) -> Result<Object<'py>> {
    guard_thread();
    if is_galois(x)? || is_galois(y)? {
        return Err(type_error("mul takes integers; for elements of a field, use x * y"));
    }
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
/// Anything but integers goes to the built-in divmod.
///
/// >>> divmod(-7, 2)
/// (-4, 1)
#[pyfunction]
pub fn divmod<'py>(x: &Object<'py>, y: &Object<'py>) -> Result<Object<'py>> {
    let py = x.py();
    if let Some(answer) = hand_over(&[x, y], || x.divmod(y))? {
        return Ok(answer);
    }
    let (x, y) = (Measured::new(x)?, Measured::new(y)?);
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
/// With a modulus, a negative exponent inverts the base. Without one it goes to the built-in pow,
/// as does anything but integers. The time depends on the values.
///
/// >>> pow(3, 40)
/// 12157665459056928801
/// >>> pow(3, -1, 7)
/// 5
#[pyfunction]
#[pyo3(signature = (base, exp, r#mod=None))]
pub fn pow<'py>(
    base: &Object<'py>,
    exp: &Object<'py>,
    r#mod: Option<&Object<'py>>,
) -> Result<Object<'py>> {
    let (py, built_in) = (base.py(), || base.pow(exp, r#mod));
    let operands = [base, exp, r#mod.unwrap_or(exp)];
    if let Some(answer) = hand_over(&operands, built_in)? {
        return Ok(answer);
    }
    let (Int(base), Int(exponent)) = (base.extract()?, exp.extract()?);
    let power = match r#mod {
        Some(modulus) => modular_power(py, base, exponent, modulus.extract::<Int>()?.0)?,
        None if exponent.is_negative() => return Ok(built_in()?),
        None => plain_power(py, &base, &exponent)?,
    };
    to_int(py, &power)
}

fn modular_power(
    py: Python<'_>,
    base: BigInt,
    exponent: BigInt,
    modulus: BigInt,
) -> Result<BigInt> {
    // Each bit of the exponent costs a product.
    let words = (exponent.bits() as usize).saturating_mul(modulus.limbs().len());
    run(py, words.max(base.limbs().len()), || {
        let (is_negative, modulus) = (modulus.is_negative(), modulus.abs());
        let base = if exponent.is_negative() { base.inverse_mod(&modulus)? } else { base };
        let power = base.pow_mod(&exponent.abs(), &modulus)?;
        Ok(if is_negative && !power.is_zero() { power.try_sub(&modulus)? } else { power })
    })
}

fn plain_power(py: Python<'_>, base: &BigInt, exponent: &BigInt) -> Result<BigInt> {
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
// Only with both stars does pyo3 take Python's tuple as it is. Its own copy panics without memory.
#[pyo3(signature = (*integers, **keywords), text_signature = "(*integers)")]
pub fn gcd(integers: &Bound<'_, PyTuple>, keywords: Option<&Bound<'_, PyDict>>) -> Result<Int> {
    if keywords.is_some_and(|keywords| !keywords.is_empty()) {
        return Err(type_error("gcd() takes no keyword arguments"));
    }
    let mut divisor = BigInt::ZERO;
    for integer in integers {
        let Int(next) = integer.extract()?;
        let words = divisor.limbs().len() + next.limbs().len();
        divisor = run(integers.py(), words, || Ok(divisor.gcd(&next)?))?;
        integers.py().check_signals()?;
    }
    Ok(Int(divisor))
}

/// The product of `start`, by default 1, and the integers, by a balanced tree.
///
/// Anything but integers goes to math.prod.
///
/// >>> prod(range(1, 21))
/// 2432902008176640000
#[pyfunction]
#[pyo3(signature = (integers, *, start=None))]
pub fn prod<'py>(integers: &Object<'py>, start: Option<&Object<'py>>) -> Result<Object<'py>> {
    guard_thread();
    let py = integers.py();
    // The factors may be needed twice, which an iterator does not allow.
    let is_reusable = is_built_in_row(integers) || integers.hasattr(intern!(py, "__array__"))?;
    let factors = if is_reusable && start.is_none() {
        integers.clone()
    } else {
        let list = PyList::new(py, start)?;
        gather(&list, &integers.try_iter()?)?;
        list.into_any()
    };
    let built_in = || py.import("math")?.call_method1("prod", (&factors,));
    let input = match Input::flat(&factors, "integers") {
        Err(Failure::Refusal(_)) => return Ok(built_in()?),
        input => input?,
    };
    if input.check_modulus(None).is_err() {
        return Ok(built_in()?);
    }
    for factor in &input.foreign.samples {
        if Measured::if_integer(factor)?.is_some()
            && let Some(answer) = hand_over(&[factor], built_in)?
        {
            return Ok(answer);
        }
    }
    let values = input.values();
    to_int(py, &run(py, values.words(), || Ok(BigInt::try_product(values.as_big()?.iter())?))?)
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
