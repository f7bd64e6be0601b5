//! Reading a list, an array or any other sequence of integers, of any number of dimensions.
//!
//! A C-contiguous array of `int64`, `uint64` or `uint32` is borrowed as it is. numpy converts any
//! other integer array to one of those. Everything else is read one item at a time.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use exact_ntt::BigInt;
use numpy::prelude::*;
use numpy::{Element, PyArrayDyn, PyReadonlyArrayDyn, PyUntypedArray};
use pyo3::exceptions::{PyOverflowError, PyTypeError};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyFrozenSet, PyInt, PyList, PyMapping, PyRange, PySet, PyString, PyTuple};

use crate::failure::{Failure, Result, type_error, value_error};
use crate::object::Object;
use crate::scalar::Measured;
use crate::values::{Values, reserve};

/// numpy's own limit. It also stops the descent into a list that contains itself.
const MAX_DIMENSIONS: usize = 64;

/// What an operand was. A result takes the greatest kind among its operands.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    List,
    Array,
    ObjectArray,
}

/// An operand, in row-major order.
pub struct Input<'py> {
    held: Held<'py>,
    pub shape: Vec<usize>,
    pub origin: Origin,
}

enum Held<'py> {
    U32(PyReadonlyArrayDyn<'py, u32>),
    I64(PyReadonlyArrayDyn<'py, i64>),
    U64(PyReadonlyArrayDyn<'py, u64>),
    Items(Values<'static>),
}

impl<'py> Input<'py> {
    /// Reads the argument `name`.
    pub fn new(object: &Object<'py>, name: &str) -> Result<Self> {
        let py = object.py();
        if is_built_in_row(object) {
            return Self::from_items(object, name);
        }
        if has_numpy(py)? {
            if let Ok(array) = object.cast_exact::<PyUntypedArray>() {
                return Self::from_array(array, name);
            }
            // Subclasses of arrays, and tables, whose iterators may not give their values.
            if object.hasattr(intern!(py, "__array__"))? && is_sequence(object) {
                if py.import("numpy.ma")?.call_method1("is_masked", (object,))?.is_truthy()? {
                    return Err(value_error(format!("{name} has masked values; fill them first")));
                }
                let array = py.import("numpy")?.call_method1("asarray", (object,))?;
                return Self::from_array(array.cast().map_err(PyErr::from)?, name);
            }
        }
        if is_text_or_unordered(object)
            || object.try_iter().is_err()
            || Measured::new(object).is_ok()
        {
            let found = object.get_type().name()?;
            return Err(type_error(format!("{name} must be a sequence of integers, not {found}")));
        }
        Self::from_items(&py.get_type::<PyList>().call1((object,))?, name)
    }

    /// [`Self::new`], for an argument that must have one dimension.
    pub fn flat(object: &Object<'py>, name: &str) -> Result<Self> {
        let input = Self::new(object, name)?;
        match input.shape.len() {
            1 => Ok(input),
            found => Err(value_error(format!("{name} must have 1 dimension, not {found}"))),
        }
    }

    pub fn values(&self) -> Values<'_> {
        const CHECKED: &str = "only contiguous, aligned arrays are borrowed";
        match &self.held {
            Held::U32(array) => array.as_slice().expect(CHECKED).into(),
            Held::I64(array) => array.as_slice().expect(CHECKED).into(),
            Held::U64(array) => array.as_slice().expect(CHECKED).into(),
            Held::Items(values) => values.view(),
        }
    }

    fn from_array(array: &Bound<'py, PyUntypedArray>, name: &str) -> Result<Self> {
        let (shape, dtype) = (array.shape().to_vec(), array.dtype());
        let held = match (dtype.kind(), dtype.itemsize()) {
            (b'O', _) => {
                let items = array.call_method0("ravel")?.call_method0("tolist")?;
                let mut reader = ItemReader::new(name, &shape)?;
                reader.read_row(&items)?;
                let held = Held::Items(reader.values);
                return Ok(Self { held, shape, origin: Origin::ObjectArray });
            }
            // `numpy.array([])` is of floats, but holds none.
            _ if shape.contains(&0) => Held::Items(Vec::<i64>::new().into()),
            (b'u', 4) => Held::U32(borrow(array)?),
            (b'u', 8) => Held::U64(borrow(array)?),
            (b'i' | b'u' | b'b', _) => Held::I64(borrow(array)?),
            _ => {
                return Err(type_error(format!(
                    "{name} must hold integers, not {dtype}; exact_ntt never rounds"
                )));
            }
        };
        Ok(Self { held, shape, origin: Origin::Array })
    }

    /// Takes the shape from the first item at each depth, and holds all the others to it.
    fn from_items(items: &Object<'py>, name: &str) -> Result<Self> {
        let (mut shape, mut first) = (Vec::new(), items.clone());
        loop {
            let len = first.len()?;
            shape.push(len);
            if len == 0 {
                break;
            }
            first = first.get_item(0)?;
            if !is_sequence(&first) {
                break;
            }
            if shape.len() == MAX_DIMENSIONS {
                return Err(value_error(format!("{name} has over {MAX_DIMENSIONS} dimensions")));
            }
        }
        let mut reader = ItemReader::new(name, &shape)?;
        reader.read_nested(items, &shape)?;
        let held = Held::Items(reader.values);
        Ok(Self { held, shape, origin: Origin::List })
    }
}

/// Whether the program has imported numpy. Until it has, nothing is an array, and numpy need not
/// be installed.
fn has_numpy(py: Python<'_>) -> PyResult<bool> {
    static IS_IMPORTED: AtomicBool = AtomicBool::new(false);
    if !IS_IMPORTED.load(Relaxed) {
        let numpy = py.import("sys")?.getattr("modules")?.call_method1("get", ("numpy",))?;
        IS_IMPORTED.store(numpy.hasattr("ndarray")?, Relaxed);
    }
    Ok(IS_IMPORTED.load(Relaxed))
}

fn is_built_in_row(object: &Object<'_>) -> bool {
    object.is_exact_instance_of::<PyList>()
        || object.is_exact_instance_of::<PyTuple>()
        || object.is_exact_instance_of::<PyRange>()
}

/// Whether these are no row of integers, although they have a length and can be iterated.
fn is_text_or_unordered(object: &Object<'_>) -> bool {
    object.is_instance_of::<PyString>()
        || object.is_instance_of::<PySet>()
        || object.is_instance_of::<PyFrozenSet>()
        || object.cast::<PyMapping>().is_ok()
}

/// Whether an item is a row of further items. A length is not enough: gmpy2's `mpz` has one, that
/// of its bits.
fn is_sequence(item: &Object<'_>) -> bool {
    is_built_in_row(item)
        || !item.is_instance_of::<PyInt>()
            && item.len().is_ok()
            && !is_text_or_unordered(item)
            && Measured::new(item).is_err()
}

/// The array's own memory if it is a row-major slice of `T`, and else a converted copy.
fn borrow<'py, T: Element>(
    array: &Bound<'py, PyUntypedArray>,
) -> Result<PyReadonlyArrayDyn<'py, T>> {
    let typed = match array.cast::<PyArrayDyn<T>>() {
        Ok(typed) if array.is_c_contiguous() && array.is_aligned() => typed.clone(),
        _ => {
            let py = array.py();
            let arguments = (numpy::dtype::<T>(py), intern!(py, "C"));
            array
                .call_method1(intern!(py, "astype"), arguments)?
                .cast_into()
                .map_err(PyErr::from)?
        }
    };
    Ok(typed.try_readonly().map_err(PyErr::from)?)
}

/// Gathers integers in the first of `i64`, `u64` and `BigInt` that holds all of them so far.
struct ItemReader<'a> {
    name: &'a str,
    shape: &'a [usize],
    /// How many values the shape holds. `values` always has room for them.
    volume: usize,
    values: Values<'static>,
}

impl<'a> ItemReader<'a> {
    fn new(name: &'a str, shape: &'a [usize]) -> Result<Self> {
        let volume = shape.iter().fold(1, |volume: usize, &len| volume.saturating_mul(len));
        let mut words = Vec::<i64>::new();
        reserve(&mut words, volume)?;
        Ok(Self { name, shape, volume, values: words.into() })
    }

    fn read_nested(&mut self, items: &Object<'_>, shape: &[usize]) -> Result<()> {
        let expected = self.values.len() + shape.iter().product::<usize>();
        if !is_sequence(items) || items.len()? != shape[0] {
            return Err(self.ragged());
        }
        match shape {
            [_] => self.read_row(items)?,
            _ => items.try_iter()?.try_for_each(|row| self.read_nested(&row?, &shape[1..]))?,
        }
        // An `__index__` method can change the list that holds its object.
        if self.values.len() == expected { Ok(()) } else { Err(self.ragged()) }
    }

    fn read_row(&mut self, items: &Object<'_>) -> Result<()> {
        for item in items.try_iter()?.take(self.volume - self.values.len()) {
            let item = item?;
            let pushed = match &mut self.values {
                Values::I64(words) => item.extract().map(|x| words.to_mut().push(x)),
                Values::U64(words) => item.extract().map(|x| words.to_mut().push(x)),
                _ => Measured::new(&item).and_then(|int| Ok(self.push(int.to_big()?)?)),
            };
            if let Err(error) = pushed {
                self.recover(&item, error)?;
            }
        }
        Ok(())
    }

    /// Takes an item that the present type refused, or says what is wrong with it.
    #[cold]
    fn recover(&mut self, item: &Object<'_>, error: PyErr) -> Result<()> {
        let py = item.py();
        if error.is_instance_of::<PyOverflowError>(py) {
            return self.push(Measured::new(item)?.to_big()?);
        }
        if !error.is_instance_of::<PyTypeError>(py) {
            return Err(error.into());
        }
        // numpy's booleans have no `__index__`.
        if has_numpy(py)? && item.get_type().is(numpy::dtype::<bool>(py).typeobj()) {
            return self.push(u8::from(item.is_truthy()?).into());
        }
        if is_sequence(item) {
            return Err(self.ragged());
        }
        let (place, found) = (position(self.values.len(), self.shape), item.get_type().name()?);
        Err(type_error(format!("{}{place} must be an integer, not {found}", self.name)))
    }

    /// Appends any value, after widening the type of the others if need be.
    fn push(&mut self, value: BigInt) -> Result<()> {
        let (signed, unsigned) = (|| i64::try_from(&value), || u64::try_from(&value));
        match &mut self.values {
            Values::Big(values) => values.to_mut().push(value),
            Values::I64(words) if signed().is_ok() => words.to_mut().push(signed()?),
            Values::U64(words) if unsigned().is_ok() => words.to_mut().push(unsigned()?),
            Values::I64(words) if unsigned().is_ok() && words.iter().all(|&x| x >= 0) => {
                self.values = bytemuck::cast_vec::<_, u64>(std::mem::take(words.to_mut())).into();
                self.push(value)?;
            }
            _ => {
                let mut values = self.values.to_big()?;
                reserve(&mut values, self.volume - self.values.len())?;
                values.push(value);
                self.values = values.into();
            }
        }
        Ok(())
    }

    fn ragged(&self) -> Failure {
        value_error(format!("{} is ragged: its rows differ in length or in depth", self.name))
    }
}

/// A row-major index as a subscript, such as `[2, 0]`.
pub fn position(mut index: usize, shape: &[usize]) -> String {
    let mut indices = vec![0; shape.len()];
    for (place, &len) in indices.iter_mut().zip(shape).rev() {
        (index, *place) = (index / len, index % len);
    }
    format!("{indices:?}")
}
