//! Linear recurrences.

use pyo3::prelude::*;

use super::domain::{Domain, with_ring};
use crate::call::{LONG, run};
use crate::failure::Result;
use crate::input::{Input, common_modulus};
use crate::modulus::Mod;
use crate::object::Object;
use crate::output::list;
use crate::scalar::{Int, word};
use crate::values::Values;

/// The term a[index] of the sequence that starts with `initial`, and continues by
/// a[n] = coefficients[0] * a[n - 1] + coefficients[1] * a[n - 2] + ...
///
/// >>> recurrence_term([1, 1], [0, 1], 100)
/// 354224848179261915075
/// >>> recurrence_term([1, 1], [0, 1], 10**18, mod=10**9 + 7)
/// 209783453
#[pyfunction]
#[pyo3(signature = (coefficients, initial, index, r#mod=None))]
pub fn recurrence_term(
    coefficients: &Object<'_>,
    initial: &Object<'_>,
    index: Int,
    r#mod: Option<Mod>,
) -> Result<Int> {
    let (py, index) = (initial.py(), word(&index.0, "index")?);
    let (c, initial) =
        (Input::flat(coefficients, "coefficients")?, Input::flat(initial, "initial")?);
    let modulus = common_modulus(r#mod, &[&c, &initial])?;
    let (c, initial) = (c.values(), initial.values());
    run(py, LONG, || {
        with_ring!(&modulus, ring => {
            let (c, initial) = (ring.elements(&c)?, ring.elements(&initial)?);
            Ok(exact_ntt::recurrence_term(ring.to_owned(), &c, &initial, index).map(Int::new)?)
        })
    })
}

/// The coefficients of the shortest recurrence that the `terms` satisfy modulo the prime `mod`, as
/// `recurrence_term` takes them. 2*d terms determine d coefficients.
///
/// >>> find_recurrence([0, 1, 1, 2, 3, 5, 8], 998244353)
/// [1, 1]
#[pyfunction]
pub fn find_recurrence<'py>(terms: &Object<'py>, r#mod: Mod) -> Result<Object<'py>> {
    let (py, input) = (terms.py(), Input::flat(terms, "terms")?);
    input.check_modulus(Some(&r#mod))?;
    let terms = input.values();
    let coefficients = run(py, LONG, || {
        with_ring!(Some(&r#mod), ring => {
            Ok(Values::from(exact_ntt::find_recurrence(ring.to_owned(), &ring.elements(&terms)?)?))
        })
    })?;
    list(py, coefficients)
}
