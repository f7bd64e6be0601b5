//! The other operand of a method or an operator of a polynomial.

use pyo3::prelude::*;
use pyo3::{Borrowed, PyTypeCheck};

use crate::failure::is_type_error;
use crate::modulus::Element;

/// A polynomial of the class `P`, or a constant.
pub enum Operand<P> {
    Poly(Py<P>),
    Constant(Element),
}

impl<'py, P: PyTypeCheck> FromPyObject<'_, 'py> for Operand<P> {
    type Error = PyErr;

    #[inline(always)]
    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        Ok(match object.cast::<P>() {
            Ok(poly) => Self::Poly(poly.to_owned().unbind()),
            Err(_) => Self::Constant(object.extract()?),
        })
    }
}

/// An operator's argument. pyo3 answers any failure to extract one with `NotImplemented`, which is
/// right only for a `TypeError`. Others, such as `MemoryError`, are kept for the operator to raise.
pub struct Deferred<T>(pub PyResult<T>);

impl<'a, 'py, T: FromPyObject<'a, 'py, Error = PyErr>> FromPyObject<'a, 'py> for Deferred<T> {
    type Error = PyErr;

    #[inline(always)]
    fn extract(object: Borrowed<'a, 'py, PyAny>) -> PyResult<Self> {
        match T::extract(object) {
            Err(error) if is_type_error(object.py(), &error) => Err(error),
            outcome => Ok(Self(outcome)),
        }
    }
}
