//! The constructors and the named methods of `Poly`.

use exact_ntt::Poly as Generic;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyList;

use super::domain::{AnyPoly, Domain, copy_terms, with_poly, with_ring};
use super::{Poly, PolyOperand, compute};
use crate::call::{LONG, run};
use crate::failure::Result;
use crate::input::{Input, common_modulus};
use crate::interrupt::Progress;
use crate::modulus::{Element, Mod};
use crate::object::{Object, new_list};
use crate::output::list;
use crate::scalar::{Int, Short, word};
use crate::sequence::gather;
use crate::shutdown::guard_thread;
use crate::values::{Values, try_collect};

/// Computes a polynomial over the ring that `$modulus` stands for, from flat sequences.
macro_rules! construct {
    ($py:ident, $ring:ident = $modulus:ident, $($input:ident),* => $body:expr) => {{
        $(let $input = Input::flat($input, stringify!($input))?;)*
        let modulus = common_modulus($modulus, &[$(&$input),*])?;
        $(let $input = $input.values();)*
        run($py, LONG, || with_ring!(&modulus, $ring => {
            $(let $input = $ring.elements(&$input)?;)*
            Ok($body.into())
        }))
    }};
}

#[pymethods]
impl Poly {
    #[new]
    #[pyo3(signature = (coefficients, r#mod=None))]
    fn new(py: Python<'_>, coefficients: &Object<'_>, r#mod: Option<Mod>) -> Result<Self> {
        let input = Input::flat(coefficients, "coefficients")?;
        let (values, modulus) = (input.values(), common_modulus(r#mod, &[&input])?);
        run(py, values.words(), || Self::from_values(&values, modulus.as_ref()))
    }

    /// The modulus, or None over the integers.
    #[getter(r#mod)]
    fn modulus(&self) -> Result<Option<Int>> {
        self.modulus_int()
    }

    /// The coefficients from x**0 up to the degree; none for the zero polynomial.
    fn coefficients<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        list(py, self.values())
    }

    /// The highest power of x, or -1 for the zero polynomial.
    fn degree(&self) -> isize {
        self.values().len() as isize - 1
    }

    /// The polynomial without its terms from x**terms up.
    fn truncate(&self, py: Python<'_>, terms: Short) -> Result<Self> {
        let len = terms.count("terms")?.min(self.values().len());
        compute!(py, len, f = self => copy_terms(f, len)?)
    }

    /// The polynomial over the integers whose coefficients are congruent to these, and lie in
    /// (-mod/2, mod/2].
    ///
    /// >>> Poly([1, 6], mod=7).centered()
    /// Poly([1, -1])
    fn centered(&self, py: Python<'_>) -> Result<Self> {
        run(py, self.words(), || {
            let mut values = self.values().to_big()?;
            if let Some(Int(modulus)) = self.modulus()? {
                let (half, mut progress) = (modulus.try_shr(1)?, Progress::default());
                for value in values.iter_mut().filter(|value| **value > half) {
                    *value = value.try_sub(&modulus)?;
                    progress.add(modulus.limbs().len())?;
                }
            }
            Ok(Generic::new(exact_ntt::Integers, values).into())
        })
    }

    /// The derivative.
    fn derivative(&self, py: Python<'_>) -> Result<Self> {
        compute!(py, self.words(), f = self => f.derivative()?)
    }

    /// The integral whose constant term is 0. ValueError if it needs a fraction.
    fn integral(&self, py: Python<'_>) -> Result<Self> {
        compute!(py, self.words(), f = self => f.integral()?)
    }

    /// f(x + shift).
    fn taylor_shift(&self, py: Python<'_>, shift: Element) -> Result<Self> {
        compute!(py, LONG, f = self => f.taylor_shift(&f.ring().element(&shift)?)?)
    }

    /// The monic greatest common divisor, modulo a prime.
    fn gcd(&self, py: Python<'_>, other: PolyOperand) -> Result<Self> {
        compute!(py, LONG, f = self, g = other => f.gcd(g)?)
    }

    /// (g, s, t), where g is the gcd and s * self + t * other == g.
    fn extended_gcd(&self, py: Python<'_>, other: PolyOperand) -> Result<(Self, Self, Self)> {
        compute!(py, LONG, f = self, g = other => {
            f.extended_gcd(g).map(|(d, s, t)| (Self::from(d), Self::from(s), Self::from(t)))?
        })
    }

    /// The distinct roots in ascending order, modulo a prime below 2**64.
    ///
    /// >>> Poly([-1, 0, 0, 1], mod=7).roots()
    /// [1, 2, 4]
    fn roots<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        list(py, run(py, LONG, || Ok(self.over_word("roots")?.roots()?))?)
    }

    /// The monic irreducible factors with their multiplicities, modulo a prime below 2**64.
    ///
    /// >>> Poly([1, 0, 1], mod=2).factor()
    /// [(Poly([1, 1], mod=2), 2)]
    fn factor<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        let mut factors = run(py, LONG, || Ok(self.over_word("factor")?.factor()?))?.into_iter();
        new_list(py, factors.len(), |_| {
            let pair = factors.next().map(|(factor, times)| (Self::from(factor), times));
            Ok(pair.into_bound_py_any(py)?)
        })
    }

    /// 1 / self. The constant term must be invertible.
    fn inverse_series(&self, py: Python<'_>, terms: Short) -> Result<Self> {
        compute!(py, LONG, f = self => f.inverse_series(terms.count("terms")?)?)
    }

    /// self / divisor. The divisor's constant term must be invertible.
    fn div_series(&self, py: Python<'_>, divisor: PolyOperand, terms: Short) -> Result<Self> {
        compute!(py, LONG, f = self, g = divisor => f.div_series(g, terms.count("terms")?)?)
    }

    /// log(self). The constant term must be 1, and each index below `terms` invertible.
    fn log_series(&self, py: Python<'_>, terms: Short) -> Result<Self> {
        compute!(py, LONG, f = self => f.log_series(terms.count("terms")?)?)
    }

    /// exp(self). The constant term must be 0, and each index below `terms` invertible.
    ///
    /// >>> Poly([0, 6], mod=101).exp_series(4)
    /// Poly([1, 6, 18, 36], mod=101)
    fn exp_series(&self, py: Python<'_>, terms: Short) -> Result<Self> {
        compute!(py, LONG, f = self => f.exp_series(terms.count("terms")?)?)
    }

    /// The square root whose lowest nonzero coefficient is the smaller residue.
    fn sqrt_series(&self, py: Python<'_>, terms: Short) -> Result<Self> {
        compute!(py, LONG, f = self => f.sqrt_series(terms.count("terms")?)?)
    }

    /// self**exponent.
    fn pow_series(&self, py: Python<'_>, exponent: Int, terms: Short) -> Result<Self> {
        let exponent = word(&exponent.0, "exponent")?;
        compute!(py, LONG, f = self => f.pow_series(exponent, terms.count("terms")?)?)
    }

    /// self(inner), for any constant term.
    fn compose_series(&self, py: Python<'_>, inner: PolyOperand, terms: Short) -> Result<Self> {
        compute!(py, LONG, f = self, g = inner => f.compose_series(g, terms.count("terms")?)?)
    }

    /// The series h with self(h) == x. The constant term must be 0, and the next invertible.
    ///
    /// >>> Poly([0, 1, -1]).revert_series(6)
    /// Poly([0, 1, 1, 2, 5, 14])
    fn revert_series(&self, py: Python<'_>, terms: Short) -> Result<Self> {
        compute!(py, LONG, f = self => f.revert_series(terms.count("terms")?)?)
    }

    /// The list of the values at start * ratio**k, for k in range(count).
    fn evaluate_geometric<'py>(
        &self,
        py: Python<'py>,
        start: Element,
        ratio: Element,
        count: Short,
    ) -> Result<Object<'py>> {
        let count = count.count("count")?;
        let values: Values<'_> = compute!(py, LONG, f = self => {
            f.evaluate_geometric(&f.ring().element(&start)?, &f.ring().element(&ratio)?, count)?
        })?;
        list(py, values)
    }

    /// The polynomial of the least degree that takes the `values` at the distinct `points`.
    ///
    /// >>> Poly.interpolate([0, 1, 2], [1, 2, 5])
    /// Poly([1, 0, 1])
    #[staticmethod]
    #[pyo3(signature = (points, values, r#mod=None))]
    fn interpolate(
        py: Python<'_>,
        points: &Object<'_>,
        values: &Object<'_>,
        r#mod: Option<Mod>,
    ) -> Result<Self> {
        construct!(py, ring = r#mod, points, values => {
            Generic::interpolate(ring.to_owned(), &points, &values)?
        })
    }

    /// `interpolate`, at the points start * ratio**k.
    #[staticmethod]
    #[pyo3(signature = (start, ratio, values, r#mod=None))]
    fn interpolate_geometric(
        py: Python<'_>,
        start: Element,
        ratio: Element,
        values: &Object<'_>,
        r#mod: Option<Mod>,
    ) -> Result<Self> {
        construct!(py, ring = r#mod, values => {
            let (start, ratio) = (ring.element(&start)?, ring.element(&ratio)?);
            Generic::interpolate_geometric(ring.to_owned(), &start, &ratio, &values)?
        })
    }

    /// The product of x - root over the `roots`.
    #[staticmethod]
    #[pyo3(signature = (roots, r#mod=None))]
    fn from_roots(py: Python<'_>, roots: &Object<'_>, r#mod: Option<Mod>) -> Result<Self> {
        construct!(py, ring = r#mod, roots => Generic::from_roots(ring.to_owned(), &roots)?)
    }

    /// The product of many polynomials, by a balanced tree. For none, it is 1 modulo `mod`.
    #[staticmethod]
    #[pyo3(signature = (factors, r#mod=None))]
    fn product(py: Python<'_>, factors: &Object<'_>, r#mod: Option<Mod>) -> Result<Self> {
        fn multiply<R: Domain>(ring: &R, factors: &[Py<Poly>]) -> Result<Poly> {
            let copy = |f: &Py<Poly>| Result::Ok(copy_terms(f.get().over(ring)?, usize::MAX)?);
            Ok(Generic::product(ring.clone(), try_collect(factors.iter().map(copy))?)?.into())
        }
        guard_thread();
        let list = PyList::empty(py);
        gather(&list, &factors.try_iter()?)?;
        let cast = |factor: Object<'_>| Result::Ok(factor.extract().map_err(PyErr::from)?);
        let factors: Vec<Py<Self>> = try_collect(list.iter().map(cast))?;
        let modulus = r#mod.or_else(|| factors.first()?.get().ring_modulus());
        run(py, LONG, || with_ring!(&modulus, ring => multiply(ring, &factors)))
    }
}
