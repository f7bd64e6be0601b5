//! Handing results to Python, as lists, arrays or text. No value is ever wrapped to fit.

use std::borrow::Cow;
use std::fmt::{self, Display, Write};

use exact_ntt::{BigInt, Error};
use numpy::prelude::*;
use numpy::{PyArray1, PyArrayDescr};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PySlice, PyString, PyTuple, PyType};

use crate::arrays::{converted, empty};
use crate::call::run;
use crate::failure::{Result, catching, overflow_error, type_error};
use crate::input::{Input, Origin, common_modulus, position};
use crate::interrupt::{Progress, STRIDE};
use crate::modulus::Mod;
use crate::object::{Object, new_list, signed_int, unsigned_int};
use crate::scalar::{brief, to_int};
use crate::shutdown::guard_thread;
use crate::values::{Values, with_elements};

/// What a result is returned as.
pub enum Form<'py> {
    List,
    ObjectArray,
    /// An array of this integer type.
    Array(Bound<'py, PyArrayDescr>),
    /// An array of this class of galois's, made from one in the inner form.
    Field(Bound<'py, PyType>, Box<Self>),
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

    /// The modulus of a convolution of `a` and `b`, and the form of its result. With no `given`
    /// modulus, an array of galois's supplies it, and the result stays in that field.
    #[inline(always)]
    pub fn of_product(
        py: Python<'py>,
        [a, b]: [&Input<'py>; 2],
        given: Option<Mod>,
        dtype: Option<&Object<'py>>,
    ) -> Result<(Option<Mod>, Self)> {
        let field =
            a.foreign.field.as_ref().or(b.foreign.field.as_ref()).filter(|_| given.is_none());
        let modulus = common_modulus(given, &[a, b])?;
        let mut form = Self::usual(py, a.origin.max(b.origin), modulus.as_ref());
        if let Some(field) = field {
            form = Self::Field(field.clone(), Box::new(form));
        }
        Ok((modulus, form.or_dtype(dtype)?))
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
        guard_thread();
        catching(|| {
            let flat = match self {
                Self::List => return nested(py, &values, 0, shape, &mut Progress::default()),
                Self::ObjectArray => to_object_array(py, &values)?,
                Self::Array(dtype) => to_array(values, dtype, shape)?,
                Self::Field(field, form) => {
                    return Ok(field.call1((form.build(py, values, shape)?,))?);
                }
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

/// The values from `start` on, as lists of lists of this `shape`.
fn nested<'py>(
    py: Python<'py>,
    values: &Values<'_>,
    start: usize,
    shape: &[usize],
    progress: &mut Progress,
) -> Result<Object<'py>> {
    progress.add(1)?;
    let (&len, inner) = shape.split_first().unwrap_or((&1, &[]));
    if !inner.is_empty() {
        let row: usize = inner.iter().product();
        return new_list(py, len, |index| nested(py, values, start + index * row, inner, progress));
    }
    with_elements!(values, elements => new_list(py, len, |index| {
        elements[start + index].to_object(py, progress)
    }))
}

fn to_object_array<'py>(py: Python<'py>, values: &Values<'_>) -> Result<Object<'py>> {
    let array = empty(py, &[values.len()], intern!(py, "O"))?;
    let mut progress = Progress::default();
    for start in (0..values.len()).step_by(STRIDE) {
        let len = STRIDE.min(values.len() - start);
        let places = PySlice::new(py, start as isize, (start + len) as isize, 1);
        array.set_item(places, nested(py, values, start, &[len], &mut progress)?)?;
    }
    Ok(array)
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
        false => converted(&array, dtype)?,
    })
}

/// An element of a result.
trait Output {
    /// The value if it fits an `i128`, and else something that fits no dtype.
    fn saturated(&self) -> i128;

    fn to_object<'py>(&self, py: Python<'py>, progress: &mut Progress) -> Result<Object<'py>>;
}

macro_rules! output_words {
    ($($word:ty => $int:ident),*) => {$(
        impl Output for $word {
            fn saturated(&self) -> i128 {
                (*self).into()
            }

            #[inline]
            fn to_object<'py>(&self, py: Python<'py>, progress: &mut Progress) -> Result<Object<'py>> {
                progress.add(1)?;
                $int(py, (*self).into())
            }
        }
    )*};
}
output_words!(u32 => signed_int, i64 => signed_int, u64 => unsigned_int);

impl Output for BigInt {
    fn saturated(&self) -> i128 {
        self.try_into().unwrap_or(i128::MAX)
    }

    fn to_object<'py>(&self, py: Python<'py>, progress: &mut Progress) -> Result<Object<'py>> {
        progress.add(1 + self.limbs().len())?;
        to_int(py, self)
    }
}

/// `str(value)`, for a value of about this many `words` whose text may be long.
pub fn string<'py>(
    py: Python<'py>,
    words: usize,
    value: &(impl Display + Sync),
) -> Result<Bound<'py, PyString>> {
    let text = run(py, words, || {
        let mut text = Text::default();
        write!(text, "{value}").map_err(|_| Error::OutOfMemory { bytes: text.wanted as u128 })?;
        Ok(text.written)
    })?;
    Ok(PyString::from_bytes(py, text.as_bytes())?)
}

/// A `String` whose writes fail for lack of memory, and on Ctrl-C.
#[derive(Default)]
struct Text {
    written: String,
    /// The length that the last write would give it.
    wanted: usize,
    progress: Progress,
}

impl Write for Text {
    fn write_str(&mut self, part: &str) -> fmt::Result {
        self.wanted = self.written.len() + part.len();
        self.progress.add(part.len()).map_err(|_| fmt::Error)?;
        self.written.try_reserve(part.len()).map_err(|_| fmt::Error)?;
        self.written.write_str(part)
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
