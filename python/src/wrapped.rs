//! Products modulo x^n − 1 and x^n + 1, for any modulus.

use exact_ntt::convolve::{self as library, Grid};
use exact_ntt::{BigInt, Error, Ring};
use pyo3::prelude::*;

use crate::call::run;
use crate::failure::Result;
use crate::input::Input;
use crate::interrupt::Progress;
use crate::modulus::Mod;
use crate::object::Object;
use crate::output::Form;
use crate::scalar::Short;
use crate::values::{Values, collect, reduce_all};

/// What x^n is.
#[derive(Clone, Copy, PartialEq)]
pub enum Wrap {
    /// 1.
    Cyclic,
    /// −1.
    Negacyclic,
}

/// The `len` coefficients of a·b, in `[0, modulus)`.
pub fn wrapped_product(
    a: &Values<'_>,
    b: &Values<'_>,
    len: usize,
    wrap: Wrap,
    modulus: &Mod,
) -> exact_ntt::Result<Values<'static>> {
    let is_cyclic = wrap == Wrap::Cyclic;
    Ok(match modulus {
        &Mod::Word(modulus) => {
            let product = if is_cyclic { library::cyclic::<u64> } else { library::negacyclic };
            product(&a.congruent(modulus)?, &b.congruent(modulus)?, len, modulus.value())?.into()
        }
        _ if modulus.is_wrapping() => {
            let product =
                if is_cyclic { library::wrapping_cyclic } else { library::wrapping_negacyclic };
            product(&a.wrapped()?, &b.wrapped()?, len)?.into()
        }
        _ if len == 0 => return Err(Error::ZeroLength),
        Mod::Big(ring) => {
            let mut sums = collect((0..len).map(|_| BigInt::ZERO))?;
            let product = ring.convolve(&a.reduced(ring)?, &b.reduced(ring)?)?;
            let mut progress = Progress::default();
            for (turn, terms) in product.chunks(len).enumerate() {
                let adds = is_cyclic || turn % 2 == 0;
                for (sum, term) in sums.iter_mut().zip(terms) {
                    *sum = if adds { sum.try_add(term)? } else { sum.try_sub(term)? };
                    progress.add(modulus.words())?;
                }
            }
            reduce_all(sums, ring)?.into()
        }
    })
}

fn exact_cyclic(a: &Values<'_>, b: &Values<'_>, len: usize) -> exact_ntt::Result<Values<'static>> {
    let (m, n) = ([a.len()], [b.len()]);
    if let (Some(a), Some(b)) = (a.signed()?, b.signed()?) {
        match Grid::new(&a, &m)?.exact_cyclic(Grid::new(&b, &n)?, &[len]) {
            Err(Error::Overflow { .. }) => {}
            product => return Ok(product?.into()),
        }
    }
    Ok(Grid::new(&a.as_big()?, &m)?.exact_cyclic(Grid::new(&b.as_big()?, &n)?, &[len])?.into())
}

/// The circular convolution of two sequences: their product modulo x**length - 1.
///
/// `length` is by default that of the longer one. `mod`, `dtype` and the type of the result are as
/// for `convolve`.
///
/// >>> cyclic_convolve([1, 2, 3, 4], [5, 6, 7, 8])
/// [66, 68, 66, 60]
#[pyfunction]
#[pyo3(signature = (a, b, length=None, *, r#mod=None, dtype=None))]
pub fn cyclic_convolve<'py>(
    a: &Object<'py>,
    b: &Object<'py>,
    length: Option<Short>,
    r#mod: Option<Mod>,
    dtype: Option<&Object<'py>>,
) -> Result<Object<'py>> {
    let py = a.py();
    let (a, b) = (Input::flat(a, "a")?, Input::flat(b, "b")?);
    let (modulus, form) = Form::of_product(py, [&a, &b], r#mod, dtype)?;
    let modulus = modulus.as_ref();
    let (x, y) = (a.values(), b.values());
    let len = match length {
        Some(length) => length.count("length")?,
        None if x.len() + y.len() == 0 => return form.build_flat(py, x),
        None => x.len().max(y.len()),
    };
    let words = len.max(x.words() + y.words()).saturating_mul(modulus.map_or(1, Mod::words));
    let product = run(py, words, || {
        Ok(match modulus {
            Some(modulus) => wrapped_product(&x, &y, len, Wrap::Cyclic, modulus)?,
            None => exact_cyclic(&x, &y, len)?,
        })
    })?;
    form.build_flat(py, product)
}
