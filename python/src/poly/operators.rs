//! The operators and the other special methods of `Poly`.

use std::hash::{DefaultHasher, Hash, Hasher};

use exact_ntt::{BigInt, Poly as Generic, Quotient, Ring};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::{PyIterator, PyString, PyType};

use super::domain::{AnyPoly, Domain, copy_terms, with_poly};
use super::{Poly, PolyOperand, compute};
use crate::call::{LONG, run};
use crate::failure::{Failure, Result, is_type_error, type_error, unless_type_error, value_error};
use crate::input::Input;
use crate::interrupt::Progress;
use crate::modulus::Element;
use crate::object::Object;
use crate::operand::Deferred;
use crate::output::{Form, abbreviated, list, string};
use crate::scalar::{Int, Short, brief, word};
use crate::values::{Values, with_elements};

/// The other operand of an operator.
type OtherPoly = Deferred<PolyOperand>;

/// [`compute`], for an operator whose work goes by the size of its operands.
macro_rules! operate {
    ($py:ident, $f:ident = $this:ident, $g:ident = $other:ident => $body:expr) => {{
        let other = $other.0?;
        compute!($py, $this.words() + other.words(), $f = $this, $g = other => $body)
    }};
}

fn pair<R: Domain>((a, b): (Generic<R>, Generic<R>)) -> (Poly, Poly) {
    (a.into(), b.into())
}

/// base^exponent modulo `divisor`, for an exponent of any size and sign.
fn power_modulo<R: Domain>(
    base: &Generic<R>,
    exponent: &BigInt,
    divisor: &Generic<R>,
) -> exact_ntt::Result<Generic<R>> {
    let mut base = base.div_rem(divisor)?.1;
    if exponent.is_negative() {
        base = Quotient::new(copy_terms(divisor, usize::MAX)?)?.try_inverse(&base)?;
    }
    let mut progress = Progress::default();
    let mut power = Generic::one(base.ring().clone()).div_rem(divisor)?.1;
    for bit in (0..exponent.bits() as usize).rev() {
        progress.add(divisor.coefficients().len())?;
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

impl Poly {
    fn evaluate_many<'py>(
        &self,
        x: &Object<'py>,
        dtype: Option<&Object<'py>>,
    ) -> Result<Object<'py>> {
        let (py, input, modulus) = (x.py(), Input::new(x, "x")?, self.ring_modulus());
        input.check_modulus(modulus.as_ref())?;
        let form = Form::usual(py, input.origin, modulus.as_ref()).or_dtype(dtype)?;
        let points = input.values();
        let values =
            compute!(py, LONG, f = self => f.evaluate_many(&f.ring().elements(&points)?)?)?;
        form.build(py, values, &input.shape)
    }

    /// It names `inverse_series` only where that works.
    fn negative_power_message(&self) -> String {
        let has_series = with_poly!(&self.0, f => {
            f.coefficients().first().is_some_and(|constant| f.ring().inverse(constant).is_some())
        });
        let series =
            if has_series { ", or f.inverse_series(terms) for a power series" } else { "" };
        format!(
            "the exponent is negative; use pow(f, -1, g) for 1 / f modulo a polynomial g{series}"
        )
    }
}

#[pymethods]
impl Poly {
    /// The value at an integer, the values at a sequence or an array of them, or the composition
    /// with a polynomial. `dtype` asks for an array of that type, as for `convolve`.
    #[pyo3(signature = (x, /, *, dtype=None))]
    fn __call__<'py>(&self, x: &Object<'py>, dtype: Option<&Object<'py>>) -> Result<Object<'py>> {
        let py = x.py();
        let one = match x.cast::<Self>() {
            Ok(inner) => Ok(PolyOperand::Poly(inner.clone().unbind())),
            Err(_) => Element::new(x).map(PolyOperand::Constant),
        };
        match one {
            Err(Failure::Raised(error))
                if is_type_error(py, &error) && unless_type_error(py, x.try_iter())?.is_some() =>
            {
                self.evaluate_many(x, dtype)
            }
            Err(failure) => Err(failure),
            Ok(_) if dtype.is_some() => Err(type_error("dtype needs a sequence or an array")),
            Ok(PolyOperand::Constant(x)) => {
                let words = self.words().saturating_mul(x.value.limbs().len().max(1));
                let value: BigInt =
                    compute!(py, words, f = self => f.evaluate(&f.ring().element(&x)?))?;
                Ok(Int(value).into_pyobject(py)?)
            }
            Ok(inner) => {
                let result: Self = compute!(py, LONG, f = self, g = inner => compose(f, g)?)?;
                Ok(result.into_bound_py_any(py)?)
            }
        }
    }

    fn __add__(&self, py: Python<'_>, other: OtherPoly) -> Result<Self> {
        operate!(py, f = self, g = other => f.try_add(g)?)
    }

    fn __radd__(&self, py: Python<'_>, other: OtherPoly) -> Result<Self> {
        self.__add__(py, other)
    }

    fn __sub__(&self, py: Python<'_>, other: OtherPoly) -> Result<Self> {
        operate!(py, f = self, g = other => f.try_sub(g)?)
    }

    fn __rsub__(&self, py: Python<'_>, other: OtherPoly) -> Result<Self> {
        operate!(py, f = self, g = other => g.try_sub(f)?)
    }

    fn __mul__(&self, py: Python<'_>, other: OtherPoly) -> Result<Self> {
        operate!(py, f = self, g = other => f.try_mul(g)?)
    }

    fn __rmul__(&self, py: Python<'_>, other: OtherPoly) -> Result<Self> {
        self.__mul__(py, other)
    }

    fn __divmod__(&self, py: Python<'_>, other: OtherPoly) -> Result<(Self, Self)> {
        operate!(py, f = self, g = other => pair(f.div_rem(g)?))
    }

    fn __rdivmod__(&self, py: Python<'_>, other: OtherPoly) -> Result<(Self, Self)> {
        operate!(py, f = self, g = other => pair(g.div_rem(f)?))
    }

    fn __floordiv__(&self, py: Python<'_>, other: OtherPoly) -> Result<Self> {
        Ok(self.__divmod__(py, other)?.0)
    }

    fn __rfloordiv__(&self, py: Python<'_>, other: OtherPoly) -> Result<Self> {
        Ok(self.__rdivmod__(py, other)?.0)
    }

    fn __mod__(&self, py: Python<'_>, other: OtherPoly) -> Result<Self> {
        Ok(self.__divmod__(py, other)?.1)
    }

    fn __rmod__(&self, py: Python<'_>, other: OtherPoly) -> Result<Self> {
        Ok(self.__rdivmod__(py, other)?.1)
    }

    fn __pow__(
        &self,
        py: Python<'_>,
        exponent: Deferred<Int>,
        divisor: Option<OtherPoly>,
    ) -> Result<Self> {
        let Int(exponent) = exponent.0?;
        match divisor.map(|divisor| divisor.0).transpose()? {
            Some(divisor) => {
                compute!(py, LONG, f = self, g = divisor => power_modulo(f, &exponent, g)?)
            }
            None if exponent.is_negative() => {
                run(py, self.words(), || Err(value_error(self.negative_power_message())))
            }
            None => compute!(py, LONG, f = self => f.pow(word(&exponent, "the exponent")?)?),
        }
    }

    fn __neg__(&self, py: Python<'_>) -> Result<Self> {
        compute!(py, self.words(), f = self => f.try_neg()?)
    }

    fn __pos__(this: Py<Self>) -> Py<Self> {
        this
    }

    /// A constant equals its reduced value and no other, so that the two can hash alike.
    fn __eq__(&self, other: OtherPoly) -> Result<bool> {
        Ok(match other.0? {
            PolyOperand::Poly(other) => {
                with_poly!(&self.0, f => Domain::recover(&other.get().0) == Some(f))
            }
            PolyOperand::Constant(Element { value, own_modulus }) => {
                own_modulus.is_none_or(|own| Some(own) == self.ring_modulus())
                    && self.__len__() <= 1
                    && self.__getitem__(Short(0))?.0 == value
            }
        })
    }

    fn __hash__(&self, py: Python<'_>) -> Result<isize> {
        if self.__len__() <= 1 {
            return Ok(self.__getitem__(Short(0))?.into_pyobject(py)?.hash()?);
        }
        run(py, self.words(), || {
            let (mut hasher, mut progress) = (DefaultHasher::new(), Progress::default());
            with_elements!(self.values(), terms => for part in terms.chunks(64) {
                part.hash(&mut hasher);
                progress.add(Values::from(part).words())?;
            });
            Ok(hasher.finish() as isize)
        })
    }

    fn __len__(&self) -> usize {
        self.values().len()
    }

    fn __getitem__(&self, index: Short) -> Result<Int> {
        let index = usize::try_from(index.0)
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

    fn __str__<'py>(&self, py: Python<'py>) -> Result<Bound<'py, PyString>> {
        with_poly!(&self.0, f => string(py, self.words(), f))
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
