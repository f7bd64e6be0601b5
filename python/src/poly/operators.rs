//! The operators and the other special methods of `Poly`.

use exact_ntt::{BigInt, Poly as Generic, Ring};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::{PyIterator, PyTuple, PyType};

use super::domain::{AnyPoly, Domain, with_poly};
use super::{Operand, Poly, compute};
use crate::call::{LONG, run};
use crate::failure::{Result, value_error};
use crate::input::Input;
use crate::object::Object;
use crate::output::{Form, abbreviated, list};
use crate::scalar::{Int, brief, word};

fn pair<R: Domain>((a, b): (Generic<R>, Generic<R>)) -> (Poly, Poly) {
    (a.into(), b.into())
}

/// base^exponent modulo `divisor`, for an exponent of any size that is not negative.
fn power_modulo<R: Ring>(
    base: &Generic<R>,
    exponent: &BigInt,
    divisor: &Generic<R>,
) -> exact_ntt::Result<Generic<R>> {
    let base = base.div_rem(divisor)?.1;
    let mut power = Generic::one(base.ring().clone()).div_rem(divisor)?.1;
    for bit in (0..exponent.bits() as usize).rev() {
        power = power.try_mul(&power)?.div_rem(divisor)?.1;
        if exponent.limbs()[bit / 64] >> (bit % 64) & 1 == 1 {
            power = power.try_mul(&base)?.div_rem(divisor)?.1;
        }
    }
    Ok(power)
}

/// The whole of outer(inner).
fn compose<R: Ring>(outer: &Generic<R>, inner: &Generic<R>) -> exact_ntt::Result<Generic<R>> {
    let degree = outer.degree().unwrap_or(0).saturating_mul(inner.degree().unwrap_or(0));
    outer.compose_series(inner, degree.saturating_add(1))
}

#[pymethods]
impl Poly {
    /// The value at an integer, the values at a sequence or an array of them, or the composition
    /// with a polynomial.
    #[pyo3(signature = (x, /))]
    fn __call__<'py>(&self, py: Python<'py>, x: &Object<'py>) -> Result<Object<'py>> {
        if x.is_instance_of::<Self>() {
            let inner: Operand = x.extract()?;
            let result: Self = compute!(py, LONG, f = self, g = inner => compose(f, g)?)?;
            return Ok(result.into_bound_py_any(py)?);
        }
        let one = x.extract::<Int>();
        if one.is_ok() || x.try_iter().is_err() {
            let Int(x) = one?;
            let words = self.words().saturating_mul(x.limbs().len().max(1));
            let value: BigInt =
                compute!(py, words, f = self => f.evaluate(&f.ring().element(&x)?))?;
            return Ok(Int(value).into_pyobject(py)?);
        }
        let input = Input::new(x, "x")?;
        let points = input.values();
        let values =
            compute!(py, LONG, f = self => f.evaluate_many(&f.ring().elements(&points)?)?)?;
        Form::usual(py, input.origin, self.ring_modulus().as_ref()).build(py, values, &input.shape)
    }

    fn __add__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        compute!(py, self.words() + other.words(), f = self, g = other => f.try_add(g)?)
    }

    fn __radd__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        self.__add__(py, other)
    }

    fn __sub__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        compute!(py, self.words() + other.words(), f = self, g = other => f.try_sub(g)?)
    }

    fn __rsub__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        compute!(py, self.words() + other.words(), f = self, g = other => g.try_sub(f)?)
    }

    fn __mul__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        compute!(py, self.words() + other.words(), f = self, g = other => f.try_mul(g)?)
    }

    fn __rmul__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        self.__mul__(py, other)
    }

    fn __divmod__(&self, py: Python<'_>, other: Operand) -> Result<(Self, Self)> {
        compute!(py, self.words() + other.words(), f = self, g = other => pair(f.div_rem(g)?))
    }

    fn __rdivmod__(&self, py: Python<'_>, other: Operand) -> Result<(Self, Self)> {
        compute!(py, self.words() + other.words(), f = self, g = other => pair(g.div_rem(f)?))
    }

    fn __floordiv__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        Ok(self.__divmod__(py, other)?.0)
    }

    fn __rfloordiv__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        Ok(self.__rdivmod__(py, other)?.0)
    }

    fn __mod__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        Ok(self.__divmod__(py, other)?.1)
    }

    fn __rmod__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        Ok(self.__rdivmod__(py, other)?.1)
    }

    fn __pow__(&self, py: Python<'_>, exponent: Int, divisor: Option<Operand>) -> Result<Self> {
        if exponent.0.is_negative() {
            return Err(value_error("the exponent is negative; for 1 / f, use inverse_series"));
        }
        match divisor {
            Some(divisor) => {
                compute!(py, LONG, f = self, g = divisor => power_modulo(f, &exponent.0, g)?)
            }
            None => compute!(py, LONG, f = self => f.pow(word(&exponent.0, "the exponent")?)?),
        }
    }

    fn __neg__(&self, py: Python<'_>) -> Result<Self> {
        compute!(py, self.words(), f = self => f.try_neg()?)
    }

    fn __pos__(this: Py<Self>) -> Py<Self> {
        this
    }

    /// A constant equals its reduced value and no other, so that the two can hash alike.
    fn __eq__(&self, other: Operand) -> Result<bool> {
        Ok(match other {
            Operand::Poly(other) => {
                with_poly!(&self.0, f => Domain::recover(&other.get().0) == Some(f))
            }
            Operand::Constant(value) => self.__len__() <= 1 && self.__getitem__(0)?.0 == value,
        })
    }

    fn __hash__(&self, py: Python<'_>) -> Result<isize> {
        let key = match self.__len__() {
            ..=1 => self.__getitem__(0)?.into_pyobject(py)?,
            _ => py.get_type::<PyTuple>().call1((list(py, self.values())?,))?,
        };
        Ok(key.hash()?)
    }

    fn __len__(&self) -> usize {
        self.values().len()
    }

    fn __getitem__(&self, index: i64) -> Result<Int> {
        let index = usize::try_from(index)
            .map_err(|_| PyIndexError::new_err("a polynomial has no negative powers of x"))?;
        Ok(Int(if index < self.__len__() { self.values().get(index)? } else { BigInt::ZERO }))
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> Result<Bound<'py, PyIterator>> {
        Ok(list(py, self.values())?.try_iter()?)
    }

    /// Keeps numpy from taking a polynomial for an array in `numpy.int64(2) * f`.
    #[classattr]
    fn __array_ufunc__() -> Option<bool> {
        None
    }

    fn __str__(&self, py: Python<'_>) -> Result<String> {
        compute!(py, self.words(), f = self => f.to_string())
    }

    fn __repr__(&self) -> Result<String> {
        let coefficients = abbreviated(&self.values())?;
        Ok(match self.modulus_int()? {
            Some(Int(modulus)) => format!("Poly({coefficients}, mod={})", brief(&modulus)),
            None => format!("Poly({coefficients})"),
        })
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> Result<(Bound<'py, PyType>, Object<'py>)> {
        let arguments = (list(py, self.values())?, self.modulus_int()?);
        Ok((py.get_type::<Self>(), arguments.into_bound_py_any(py)?))
    }
}
