//! Single integers between Python and Rust. Wide ones cross as bytes, in linear time.

use exact_ntt::BigInt;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyInt, PyString};
use pyo3::{Borrowed, intern};

use crate::failure::{Result, type_error, unless_type_error, value_error};
use crate::object::{Object, plain_word, signed_int, unsigned_int};
use crate::shutdown::guard_thread;
use crate::values::collect;

/// A `repr` gives only the size of an integer that is longer than this.
const SHOWN_BITS: u64 = 1024;

/// An argument or a result that is an `int` of any size, or anything with `__index__`.
pub struct Int(pub BigInt);

impl Int {
    pub fn new(value: impl Into<BigInt>) -> Self {
        Self(value.into())
    }
}

impl<'py> FromPyObject<'_, 'py> for Int {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        Ok(Self(Measured::new(&object)?.to_big()?))
    }
}

impl<'py> IntoPyObject<'py> for Int {
    type Target = PyAny;
    type Output = Object<'py>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        Ok(to_int(py, &self.0)?)
    }
}

/// An argument that fits an `i64`. Unlike that type, it guards the thread before an `__index__` runs.
#[derive(Clone, Copy)]
pub struct Short(pub i64);

impl Short {
    /// The argument `name`, which counts something.
    pub fn count(self, name: &str) -> Result<usize> {
        usize::try_from(self.0)
            .map_err(|_| value_error(format!("{name} is {}; it must be at least 0", self.0)))
    }
}

impl<'py> FromPyObject<'_, 'py> for Short {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        guard_thread();
        object.extract().map(Self)
    }
}

/// A plain `int`, and the length of its magnitude.
pub struct Measured<'py> {
    pub int: Object<'py>,
    pub bits: usize,
}

impl<'py> Measured<'py> {
    /// Takes `operator.index` of the object, which also strips a subclass of its overrides.
    pub fn new(object: &Object<'py>) -> PyResult<Self> {
        static INDEX: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let py = object.py();
        guard_thread();
        let int = match object.is_exact_instance_of::<PyInt>() {
            true => object.clone(),
            false => INDEX.import(py, "operator", "index")?.call1((object,))?,
        };
        let bits = match plain_word(&int) {
            Some(word) => (u64::BITS - word.unsigned_abs().leading_zeros()) as usize,
            None => int.call_method0(intern!(py, "bit_length"))?.extract()?,
        };
        Ok(Self { int, bits })
    }

    /// [`Self::new`], or `None` for an object that is no integer.
    pub fn if_integer(object: &Object<'py>) -> PyResult<Option<Self>> {
        unless_type_error(object.py(), Self::new(object))
    }

    pub fn to_big(&self) -> Result<BigInt> {
        if self.bits < 64 {
            return Ok(self.int.extract::<i64>()?.into());
        }
        let py = self.int.py();
        let is_negative = self.int.lt(0)?;
        let magnitude = if is_negative { &self.int.neg()? } else { &self.int };
        let arguments = (self.bits.div_ceil(64) * 8, intern!(py, "little"));
        let bytes = magnitude.call_method1(intern!(py, "to_bytes"), arguments)?;
        let (limbs, _) = bytes.extract::<&[u8]>().map_err(PyErr::from)?.as_chunks();
        let magnitude = BigInt::from_limbs(collect(limbs.iter().map(|&x| u64::from_le_bytes(x)))?);
        Ok(if is_negative { -magnitude } else { magnitude })
    }
}

pub fn to_int<'py>(py: Python<'py>, value: &BigInt) -> Result<Object<'py>> {
    static FROM_BYTES: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let magnitude = match *value.limbs() {
        [] => signed_int(py, 0)?,
        [limb] => unsigned_int(py, limb)?,
        ref limbs => {
            let bytes = PyBytes::new_with(py, 8 * limbs.len(), |bytes| {
                for (bytes, limb) in bytes.as_chunks_mut().0.iter_mut().zip(limbs) {
                    *bytes = limb.to_le_bytes();
                }
                Ok(())
            })?;
            let find = || py.get_type::<PyInt>().getattr("from_bytes").map(Bound::unbind);
            FROM_BYTES.get_or_try_init(py, find)?.bind(py).call1((bytes, intern!(py, "little")))?
        }
    };
    Ok(if value.is_negative() { magnitude.neg()? } else { magnitude })
}

/// An argument that names one of a few choices, and stands where a modulus might be expected.
pub fn choice<'a>(object: &'a Object<'_>) -> PyResult<&'a str> {
    match object.cast::<PyString>() {
        Ok(name) => name.to_str(),
        Err(_) => {
            let found = object.get_type().name()?;
            Err(type_error(format!("expected a str, not {found}; give a modulus as mod=")).into())
        }
    }
}

/// The argument `name`, which must fit an unsigned word.
pub fn word(value: &BigInt, name: &str) -> Result<u64> {
    u64::try_from(value).map_err(|_| {
        value_error(format!("{name} is {}; it must be from 0 to 2**64 - 1", brief(value)))
    })
}

/// An integer for a `repr` or a message.
pub fn brief(value: &BigInt) -> String {
    match value.bits() {
        ..=SHOWN_BITS => value.to_string(),
        bits => format!("{}<int of {bits} bits>", if value.is_negative() { "-" } else { "" }),
    }
}
