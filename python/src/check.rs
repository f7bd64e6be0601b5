//! The cross-check by a complex FFT.

use exact_ntt::complex::{self, Shape, Verdict};
use pyo3::prelude::*;

use crate::call::{LONG, run};
use crate::failure::{Result, value_error};
use crate::input::{Input, common_modulus};
use crate::modulus::Mod;
use crate::object::Object;
use crate::scalar::{Int, Short, choice};

/// The package's `Verdict`, a dataclass.
fn to_verdict(py: Python<'_>, verdict: Verdict) -> Result<Object<'_>> {
    let (agrees, index, error_bound) = match verdict {
        Verdict::Agrees { error_bound } => (Some(true), None, Some(error_bound)),
        Verdict::Differs { index } => (Some(false), Some(index), None),
        Verdict::Undecided { error_bound } => (None, None, Some(error_bound)),
        _ => (None, None, None),
    };
    let fields = (agrees, index, error_bound, verdict.to_string());
    Ok(py.import("exact_ntt._verdict")?.call_method1("Verdict", fields)?)
}

/// Check that x * y == product by a complex FFT, which shares no arithmetic with `mul`.
///
/// The Verdict is true only if they agree and the FFT's rounding errors are proved harmless.
///
/// >>> bool(check_product(3**500, 3**700, 3**1200))
/// True
/// >>> check_product(6, 7, 43).agrees
/// False
#[pyfunction]
pub fn check_product(py: Python<'_>, x: Int, y: Int, product: Int) -> Result<Object<'_>> {
    to_verdict(py, run(py, LONG, || Ok(complex::check_product(&x.0, &y.0, &product.0)?))?)
}

/// Check by a complex FFT that `result` is a product of the sequences `a` and `b`.
///
/// `kind` is "linear" or "correlation", both in "full" mode, or "cyclic" or "negacyclic", which
/// wrap at `length`: by default that of the longer operand.
///
/// >>> bool(check_convolution([1, 2, 3], [4, 5], [4, 13, 22, 15]))
/// True
/// >>> check_convolution([1, 2, 3], [4, 5], [4, 6, 0, 1], mod=7).index
/// 2
#[pyfunction]
#[pyo3(signature = (a, b, result, kind="linear", *, length=None, r#mod=None))]
pub fn check_convolution<'py>(
    a: &Object<'py>,
    b: &Object<'py>,
    result: &Object<'py>,
    #[pyo3(from_py_with = choice)] kind: &str,
    length: Option<Short>,
    r#mod: Option<Mod>,
) -> Result<Object<'py>> {
    let py = a.py();
    let (a, b, result) =
        (Input::flat(a, "a")?, Input::flat(b, "b")?, Input::flat(result, "result")?);
    let modulus = common_modulus(r#mod, &[&a, &b, &result])?;
    let modulus = modulus.as_ref().map(Mod::value).transpose()?;
    let (a, b, result) = (a.values(), b.values(), result.values());
    let len = length.map_or(Ok(a.len().max(b.len())), |length| length.count("length"))?;
    let shape = match kind {
        "linear" | "correlation" if length.is_some() => {
            return Err(value_error(format!("a product of the kind '{kind}' takes no length")));
        }
        "linear" => Shape::Linear,
        "correlation" => Shape::Correlation,
        "cyclic" => Shape::Cyclic(len),
        "negacyclic" => Shape::Negacyclic(len),
        _ => {
            return Err(value_error(format!(
                "kind is '{kind:.40}'; it must be 'linear', 'correlation', 'cyclic' or \
                 'negacyclic'"
            )));
        }
    };
    let verdict = run(py, LONG, || {
        Ok(complex::check_convolution(
            &a.as_big()?,
            &b.as_big()?,
            &result.as_big()?,
            shape,
            modulus.as_ref(),
        )?)
    })?;
    to_verdict(py, verdict)
}
