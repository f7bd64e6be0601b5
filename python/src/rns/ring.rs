//! The class `RnsRing`.

use std::fmt;

use pyo3::prelude::*;
use pyo3::types::{PyString, PyType};

use crate::call::{LONG, run};
use crate::failure::Result;
use crate::input::Input;
use crate::object::Object;
use crate::output::{list, string};
use crate::scalar::{Int, Short, word};
use crate::values::try_collect;

/// The ring of polynomials modulo x**degree + 1 and modulo a product of distinct `primes`.
///
/// The degree is a power of two, and the primes are below 2**64; those of `ntt_primes(bits,
/// 2 * degree, count)` are the fastest. Calling the ring on `degree` integers makes an RnsPoly.
/// Nothing runs in constant time.
///
/// >>> ring = RnsRing(4, ntt_primes(50, 8, 3))
/// >>> a = ring([1, 2, 3, 4])
/// >>> (a * a.automorphism(-1)).coefficients()
/// [30, 16, 0, -16]
#[pyclass(frozen, module = "exact_ntt")]
pub struct RnsRing(pub exact_ntt::RnsRing);

impl fmt::Display for RnsRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "RnsRing({}, {:?})", self.0.degree(), self.0.primes())
    }
}

#[pymethods]
impl RnsRing {
    #[new]
    fn new(py: Python<'_>, degree: Short, primes: &Object<'_>) -> Result<Self> {
        let (degree, primes) = (degree.count("degree")?, Input::flat(primes, "primes")?);
        let primes = primes.values().to_big()?;
        let primes = try_collect(primes.iter().map(|prime| word(prime, "a prime")))?;
        run(py, LONG, || Ok(Self(exact_ntt::RnsRing::new(degree, &primes)?)))
    }

    /// The number of coefficients.
    #[getter]
    fn degree(&self) -> usize {
        self.0.degree()
    }

    /// The primes, in the order given.
    #[getter]
    fn primes<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        list(py, self.0.primes())
    }

    /// The product of the primes.
    #[getter(r#mod)]
    fn modulus(&self) -> Result<Int> {
        Ok(Int(self.0.modulus().try_clone()?))
    }

    fn __repr__<'py>(&self, py: Python<'py>) -> Result<Bound<'py, PyString>> {
        string(py, self.0.primes().len(), self)
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.0 == other.0
    }

    fn __hash__(&self, py: Python<'_>) -> Result<isize> {
        Ok((self.degree(), self.modulus()?).into_pyobject(py)?.hash()?)
    }

    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> Result<(Bound<'py, PyType>, (usize, Object<'py>))> {
        Ok((py.get_type::<Self>(), (self.degree(), self.primes(py)?)))
    }
}
