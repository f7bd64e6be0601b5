//! Handing results to Python, as lists or as arrays. No value is ever wrapped to fit.

use std::borrow::Cow;

use bytemuck::Pod;
use exact_ntt::BigInt;
use numpy::prelude::*;
use numpy::{PyArray1, PyArrayDescr};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyList, PyMemoryView, PyTuple};

use crate::failure::{Result, catching, overflow_error, type_error};
use crate::input::{Origin, position};
use crate::modulus::Mod;
use crate::object::Object;
use crate::scalar::{brief, to_int};
use crate::values::{Values, with_elements};

/// From this length on, a list repays the 0.3 µs that it takes to make a `memoryview`.
const VIEWED_WORDS: usize = 128;

/// What a result is returned as.
pub enum Form<'py> {
    List,
    ObjectArray,
    /// An array of this integer type.
    Array(Bound<'py, PyArrayDescr>),
}

impl<'py> Form<'py> {
    /// The form for results that come from this `origin` and lie below `modulus`, if there is one.
    /// It never depends on the values.
    pub fn usual(py: Python<'py>, origin: Origin, modulus: Option<&Mod>) -> Self {
        match (origin, modulus) {
            (Origin::List, _) => Self::List,
            (Origin::ObjectArray, _) => Self::ObjectArray,
            (_, Some(big @ Mod::Big(_))) if !big.is_wrapping() => Self::ObjectArray,
            (_, Some(Mod::Big(_))) => Self::Array(numpy::dtype::<u64>(py)),
            (_, Some(Mod::Word(word))) if word.value() > 1 << 63 => {
                Self::Array(numpy::dtype::<u64>(py))
            }
            _ => Self::Array(numpy::dtype::<i64>(py)),
        }
    }

    /// This form, unless the caller gave a `dtype`.
    pub fn or_dtype(self, dtype: Option<&Object<'py>>) -> Result<Self> {
        let Some(dtype) = dtype else { return Ok(self) };
        let dtype = dtype.py().import("numpy")?.call_method1("dtype", (dtype,))?;
        let dtype = dtype.cast_into::<PyArrayDescr>().map_err(PyErr::from)?;
        match dtype.kind() {
            b'O' => Ok(Self::ObjectArray),
            b'i' | b'u' => Ok(Self::Array(dtype)),
            _ => Err(type_error(format!("dtype must be an integer type or object, not {dtype}"))),
        }
    }

    /// The row-major `values`, in this form and `shape`.
    pub fn build(
        &self,
        py: Python<'py>,
        values: Values<'_>,
        shape: &[usize],
    ) -> Result<Object<'py>> {
        catching(|| {
            let flat = match self {
                Self::List => return nest(to_list(py, &values)?, shape),
                Self::ObjectArray => {
                    let arguments = (to_list(py, &values)?, intern!(py, "O"));
                    py.import(intern!(py, "numpy"))?
                        .call_method1(intern!(py, "array"), arguments)?
                }
                Self::Array(dtype) => to_array(values, dtype, shape)?,
            };
            Ok(match shape {
                [_] => flat,
                _ => flat.call_method1(intern!(py, "reshape"), (PyTuple::new(py, shape)?,))?,
            })
        })
    }

    /// [`Self::build`], in one dimension.
    pub fn build_flat(&self, py: Python<'py>, values: Values<'_>) -> Result<Object<'py>> {
        let len = values.len();
        self.build(py, values, &[len])
    }
}

/// A flat list of `int`.
pub fn list<'py, 'a>(py: Python<'py>, values: impl Into<Values<'a>>) -> Result<Object<'py>> {
    Form::List.build_flat(py, values.into())
}

fn to_list<'py>(py: Python<'py>, values: &Values<'_>) -> PyResult<Bound<'py, PyList>> {
    struct Item<'a>(&'a BigInt);

    impl<'py> IntoPyObject<'py> for Item<'_> {
        type Target = PyAny;
        type Output = Object<'py>;
        type Error = PyErr;

        fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
            Ok(to_int(py, self.0)?)
        }
    }

    match values {
        Values::U32(values) => word_list(py, values, "I"),
        Values::I64(values) => word_list(py, values, "q"),
        Values::U64(values) => word_list(py, values, "Q"),
        Values::Big(values) => PyList::new(py, values.iter().map(Item)),
    }
}

/// A list of words, whose code in Python's `struct` is `format`.
///
/// A long one comes from `memoryview.tolist`. That is faster than the stable ABI's call for each
/// item, and raises `MemoryError` without first printing it, as pyo3's constructors do.
fn word_list<'py, W: Pod + IntoPyObject<'py>>(
    py: Python<'py>,
    words: &[W],
    format: &str,
) -> PyResult<Bound<'py, PyList>> {
    if words.len() < VIEWED_WORDS {
        return PyList::new(py, words.iter().copied());
    }
    let bytes = PyBytes::new_with(py, size_of_val(words), |bytes| {
        bytes.copy_from_slice(bytemuck::cast_slice(words));
        Ok(())
    })?;
    let view = PyMemoryView::from(&bytes)?.call_method1(intern!(py, "cast"), (format,))?;
    Ok(view.call_method0(intern!(py, "tolist"))?.cast_into()?)
}

/// Groups a flat list into rows, from the last axis outward.
fn nest<'py>(mut items: Bound<'py, PyList>, shape: &[usize]) -> Result<Object<'py>> {
    for (axis, &len) in shape.iter().enumerate().skip(1).rev() {
        let rows = 0..shape[..axis].iter().product();
        items =
            PyList::new(items.py(), rows.map(|row| items.get_slice(row * len, (row + 1) * len)))?;
    }
    Ok(items.into_any())
}

/// A flat array. One of 64-bit words takes over the vector's memory.
fn to_array<'py>(
    values: Values<'_>,
    dtype: &Bound<'py, PyArrayDescr>,
    shape: &[usize],
) -> Result<Object<'py>> {
    let (py, bits, is_signed) = (dtype.py(), 8 * dtype.itemsize() as u32, dtype.kind() == b'i');
    let fits_always = match values {
        Values::U32(_) => bits == 64,
        Values::I64(_) => bits == 64 && is_signed,
        Values::U64(_) => bits == 64 && !is_signed,
        Values::Big(_) => false,
    };
    if !fits_always {
        let range = if is_signed { -1 << (bits - 1)..1 << (bits - 1) } else { 0..1i128 << bits };
        let outlier = with_elements!(&values, elements => {
            elements.iter().position(|x| !range.contains(&x.saturated()))
        });
        if let Some(index) = outlier {
            return Err(overflow_error(format!(
                "the result at {} is {}, which does not fit {dtype}; use dtype=object",
                position(index, shape),
                brief(&values.get(index)?)
            )));
        }
    }
    // Every value fits, so its low bits are the value.
    let words: Vec<u64> = match values {
        Values::I64(Cow::Owned(words)) => bytemuck::cast_vec(words),
        Values::U64(Cow::Owned(words)) => words,
        _ => values.wrapped()?.into_owned(),
    };
    let array = match is_signed {
        true => PyArray1::<i64>::from_vec(py, bytemuck::cast_vec(words)).as_untyped().clone(),
        false => PyArray1::from_vec(py, words).as_untyped().clone(),
    };
    Ok(match array.dtype().is_equiv_to(dtype) {
        true => array.into_any(),
        false => array.call_method1(intern!(py, "astype"), (dtype,))?,
    })
}

/// An element that can be compared with the limits of a dtype.
trait Saturating {
    /// The value if it fits an `i128`, and else something that fits no dtype.
    fn saturated(&self) -> i128;
}

macro_rules! saturating_words {
    ($($word:ty),*) => {$(
        impl Saturating for $word {
            fn saturated(&self) -> i128 {
                (*self).into()
            }
        }
    )*};
}
saturating_words!(u32, i64, u64);

impl Saturating for BigInt {
    fn saturated(&self) -> i128 {
        self.try_into().unwrap_or(i128::MAX)
    }
}

/// A list for a `repr`. Of a long one it shows only both ends, as numpy does.
pub fn abbreviated(values: &Values<'_>) -> Result<String> {
    const WHOLE: usize = 100;
    const END: usize = 3;
    let show = |indices: std::ops::Range<usize>| -> Result<String> {
        let items = indices.map(|index| Ok(brief(&values.get(index)?)));
        Ok(items.collect::<Result<Vec<_>>>()?.join(", "))
    };
    Ok(match values.len() {
        len @ ..=WHOLE => format!("[{}]", show(0..len)?),
        len => {
            let hidden = len - 2 * END;
            format!("[{}, ...{hidden} more..., {}]", show(0..END)?, show(len - END..len)?)
        }
    })
}
