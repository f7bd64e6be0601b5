//! The class `RnsRing`.

mod poly;

use exact_ntt::{CoefficientForm, EvaluationForm, Modulus};
use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::Object;
use crate::call::{LONG, run};
use crate::failure::{Result, value_error};
use crate::input::Input;
use crate::output::list;
use crate::scalar::{Int, count, word};
use crate::values::{Values, reserve, with_elements};
pub use poly::RnsPoly;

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
pub struct RnsRing(exact_ntt::RnsRing);

#[pymethods]
impl RnsRing {
    #[new]
    fn new(py: Python<'_>, degree: i64, primes: &Object<'_>) -> Result<Self> {
        let (degree, primes) = (count(degree, "degree")?, Input::flat(primes, "primes")?);
        let primes = primes.values().to_big()?;
        let primes =
            primes.iter().map(|prime| word(prime, "a prime")).collect::<Result<Vec<_>>>()?;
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

    /// The polynomial with these coefficients.
    #[pyo3(signature = (coefficients, /))]
    fn __call__(&self, py: Python<'_>, coefficients: &Object<'_>) -> Result<RnsPoly> {
        let input = Input::flat(coefficients, "coefficients")?;
        let values = input.values();
        run(py, values.words() * self.0.primes().len(), || {
            Ok(match values.signed()? {
                Some(words) => self.0.from_signed(&words)?.into(),
                None => self.0.from_integers(&values.as_big()?)?.into(),
            })
        })
    }

    /// The polynomial with these `RnsPoly.residues`: a row of `degree` integers for each prime.
    #[pyo3(name = "from_residues", signature = (residues, transformed=false))]
    fn poly_from_residues(&self, residues: &Object<'_>, transformed: bool) -> Result<RnsPoly> {
        let (py, input) = (residues.py(), Input::new(residues, "residues")?);
        let (found, shape) = (&input.shape, [self.0.primes().len(), self.0.degree()]);
        if *found != shape {
            return Err(value_error(format!("residues has the shape {found:?}, not {shape:?}")));
        }
        let values = input.values();
        run(py, values.words(), || {
            let mut words = Vec::new();
            reserve(&mut words, values.len())?;
            for (row, &prime) in self.0.primes().iter().enumerate() {
                let row = with_elements!(&values, all => Values::from(&all[row * shape[1]..][..shape[1]]));
                words.extend(row.congruent::<u64>(Modulus::new(prime)?)?);
            }
            Ok(match transformed {
                true => self.0.from_residues::<EvaluationForm>(&words)?.into(),
                false => self.0.from_residues::<CoefficientForm>(&words)?.into(),
            })
        })
    }

    fn __repr__(&self) -> String {
        format!("RnsRing({}, {:?})", self.0.degree(), self.0.primes())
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
