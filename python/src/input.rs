//! Reading a list, an array or any other sequence of integers, of any number of dimensions.
//!
//! A C-contiguous array of `int64`, `uint64` or `uint32` is borrowed as it is. numpy converts any
//! other integer array to one of those. Everything else is read one item at a time.

use std::borrow::Cow;

use exact_ntt::BigInt;
use numpy::prelude::*;
use numpy::{Element, PyArrayDyn, PyReadonlyArrayDyn, PyUntypedArray};
use pyo3::exceptions::PyOverflowError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList, PyType};

use crate::arrays::{converted, has_numpy};
use crate::failure::{Failure, Result, is_type_error, type_error, unless_type_error, value_error};
use crate::fields::{galois_prime, is_galois};
use crate::interrupt::{Progress, STRIDE, restart_clock};
use crate::modulus::{self, Mod, check_own_modulus};
use crate::object::{Object, copy_plain_words};
use crate::sequence::{gather, is_built_in_row, is_never_a_row, is_sequence};
use crate::shutdown::guard_thread;
use crate::values::{Values, reserve};

/// numpy's own limit. It also stops the descent into a list that contains itself.
const MAX_DIMENSIONS: usize = 64;

/// What the few calls into Python take that start a row or read a wide value, in operations on words.
const CALL_WORK: usize = 16;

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
    name: &'static str,
    pub foreign: Foreign<'py>,
}

/// What an operand holds from other packages.
#[derive(Default)]
pub struct Foreign<'py> {
    /// The first two different moduli that its values brought with them. Integers bring none.
    moduli: Vec<Mod>,
    /// The class of one of galois's arrays.
    pub field: Option<Bound<'py, PyType>>,
    /// One item of each class but `int`.
    pub samples: Vec<Object<'py>>,
}

enum Held<'py> {
    U32(PyReadonlyArrayDyn<'py, u32>),
    I64(PyReadonlyArrayDyn<'py, i64>),
    U64(PyReadonlyArrayDyn<'py, u64>),
    Items(Values<'static>),
}

impl<'py> Input<'py> {
    /// Reads the argument `name`.
    pub fn new(object: &Object<'py>, name: &'static str) -> Result<Self> {
        guard_thread();
        restart_clock();
        let py = object.py();
        if is_built_in_row(object) {
            return Self::from_items(object, name);
        }
        if has_numpy(py)? {
            if let Ok(array) = object.cast_exact::<PyUntypedArray>() {
                return Self::from_array(array, name);
            }
            // Subclasses of arrays, and tables, whose iterators may not give their values.
            if object.hasattr(intern!(py, "__array__"))? && is_sequence(object)? {
                return Self::from_array_like(object, name);
            }
        }
        let items = match is_never_a_row(object)? {
            true => None,
            false => unless_type_error(py, object.try_iter())?,
        };
        let Some(items) = items else {
            let found = object.get_type().name()?;
            return Err(type_error(format!("{name} must be a sequence of integers, not {found}")));
        };
        let list = PyList::empty(py);
        gather(&list, &items)?;
        Self::from_items(&list, name)
    }

    /// [`Self::new`], for an argument that must have one dimension.
    #[inline]
    pub fn flat(object: &Object<'py>, name: &'static str) -> Result<Self> {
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

    /// Refuses residues whose own modulus is not this one.
    #[inline]
    pub fn check_modulus(&self, modulus: Option<&Mod>) -> Result<()> {
        self.foreign.moduli.iter().try_for_each(|own| check_own_modulus(self.name, own, modulus))
    }

    fn from_array_like(object: &Object<'py>, name: &'static str) -> Result<Self> {
        let py = object.py();
        if py.import("numpy.ma")?.call_method1("is_masked", (object,))?.is_truthy()? {
            return Err(value_error(format!("{name} has masked values; use {name}.filled(0)")));
        }
        let array = py.import("numpy")?.call_method1("asarray", (object,))?;
        let mut input = Self::from_array(array.cast().map_err(PyErr::from)?, name)?;
        if is_galois(object)? {
            input.foreign.moduli = vec![galois_prime(object)?.extract()?];
            input.foreign.field = Some(object.get_type());
        }
        Ok(input)
    }

    fn from_array(array: &Bound<'py, PyUntypedArray>, name: &'static str) -> Result<Self> {
        let (shape, dtype) = (array.shape().to_vec(), array.dtype());
        let held = match (dtype.kind(), dtype.itemsize()) {
            (b'O', _) => {
                let mut reader = ItemReader::new(name, &shape)?;
                reader.read_row(&array.getattr(intern!(array.py(), "flat"))?)?;
                let (held, foreign) = (Held::Items(reader.values), reader.foreign);
                let origin = Origin::ObjectArray;
                return Ok(Self { held, shape, origin, name, foreign });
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
        Ok(Self { held, shape, origin: Origin::Array, name, foreign: Foreign::default() })
    }

    /// Takes the shape from the first item at each depth, and holds all the others to it.
    fn from_items(items: &Object<'py>, name: &'static str) -> Result<Self> {
        let (mut shape, mut first) = (Vec::new(), items.clone());
        loop {
            let len = first.len()?;
            shape.push(len);
            if len == 0 {
                break;
            }
            first = first.get_item(0)?;
            if !is_sequence(&first)? {
                break;
            }
            if shape.len() == MAX_DIMENSIONS {
                return Err(value_error(format!("{name} has over {MAX_DIMENSIONS} dimensions")));
            }
        }
        let mut reader = ItemReader::new(name, &shape)?;
        reader.read_nested(items, &shape)?;
        let (held, foreign) = (Held::Items(reader.values), reader.foreign);
        Ok(Self { held, shape, origin: Origin::List, name, foreign })
    }
}

/// The modulus of a call on these `inputs`: the `given` one, or else that of their residues.
#[inline(always)]
pub fn common_modulus(given: Option<Mod>, inputs: &[&Input<'_>]) -> Result<Option<Mod>> {
    let modulus =
        given.or_else(|| inputs.iter().find_map(|input| input.foreign.moduli.first()).cloned());
    inputs.iter().try_for_each(|input| input.check_modulus(modulus.as_ref()))?;
    Ok(modulus)
}

/// The array's own memory if it is a row-major slice of `T`, and else a converted copy.
fn borrow<'py, T: Element>(
    array: &Bound<'py, PyUntypedArray>,
) -> Result<PyReadonlyArrayDyn<'py, T>> {
    let typed = match array.cast::<PyArrayDyn<T>>() {
        Ok(typed) if array.is_c_contiguous() && array.is_aligned() => typed.clone(),
        _ => converted(array, &numpy::dtype::<T>(array.py()))?.cast_into().map_err(PyErr::from)?,
    };
    Ok(typed.try_readonly().map_err(PyErr::from)?)
}

/// Gathers integers in the first of `i64`, `u64` and `BigInt` that holds all of them so far.
struct ItemReader<'a, 'py> {
    name: &'a str,
    shape: &'a [usize],
    /// How many values the shape holds. `values` always has room for them.
    volume: usize,
    values: Values<'static>,
    foreign: Foreign<'py>,
    progress: Progress,
}

impl<'a, 'py> ItemReader<'a, 'py> {
    fn new(name: &'a str, shape: &'a [usize]) -> Result<Self> {
        let volume = shape.iter().fold(1, |volume: usize, &len| volume.saturating_mul(len));
        let mut words = Vec::<i64>::new();
        reserve(&mut words, volume)?;
        let (foreign, progress) = Default::default();
        Ok(Self { name, shape, volume, values: words.into(), foreign, progress })
    }

    fn read_nested(&mut self, items: &Object<'py>, shape: &[usize]) -> Result<()> {
        let expected = self.values.len() + shape.iter().product::<usize>();
        self.progress.add(CALL_WORK)?;
        if !is_sequence(items)? || items.len()? != shape[0] {
            return Err(self.ragged());
        }
        match shape {
            [_] => self.read_row(items)?,
            _ => items.try_iter()?.try_for_each(|row| self.read_nested(&row?, &shape[1..]))?,
        }
        // An `__index__` method can change the list that holds its object.
        if self.values.len() == expected { Ok(()) } else { Err(self.ragged()) }
    }

    fn read_row(&mut self, items: &Object<'py>) -> Result<()> {
        let room = self.volume - self.values.len();
        let Ok(list) = items.cast_exact::<PyList>() else {
            return items.try_iter()?.take(room).try_for_each(|item| self.read_item(item?));
        };
        // Most lists hold only words, and those need no reference of their own.
        let (len, mut read) = (list.len().min(room), 0);
        while let Values::I64(Cow::Owned(words)) = &mut self.values
            && read < len
        {
            let (before, wanted) = (words.len(), STRIDE.min(len - read));
            copy_plain_words(list, read..read + wanted, words);
            let copied = words.len() - before;
            read += copied;
            self.progress.add(copied)?;
            if copied < wanted {
                break;
            }
        }
        if read == len {
            return Ok(());
        }
        list.iter().take(len).skip(read).try_for_each(|item| self.read_item(item))
    }

    #[inline]
    fn read_item(&mut self, item: Object<'py>) -> Result<()> {
        self.progress.add(1)?;
        let is_alike = |sample: &Object<'py>| sample.get_type_ptr() == item.get_type_ptr();
        if !item.is_exact_instance_of::<PyInt>() && !self.foreign.samples.iter().any(is_alike) {
            self.foreign.samples.push(item.clone());
        }
        let pushed = match &mut self.values {
            _ if is_galois(&item)? => None,
            Values::I64(words) => Some(item.extract().map(|x| words.to_mut().push(x))),
            Values::U64(words) => Some(item.extract().map(|x| words.to_mut().push(x))),
            _ => None,
        };
        match pushed {
            Some(Ok(())) => Ok(()),
            Some(Err(error)) if !is_misfit(item.py(), &error) => Err(error.into()),
            _ => self.read_element(&item),
        }
    }

    /// Takes an item that is not just a word of the present type, or says what is wrong with it.
    #[inline(never)]
    fn read_element(&mut self, item: &Object<'_>) -> Result<()> {
        let py = item.py();
        match modulus::Element::new(item) {
            Ok(modulus::Element { value, own_modulus }) => {
                if self.foreign.moduli.len() < 2 {
                    let new = own_modulus.filter(|own| !self.foreign.moduli.contains(own));
                    self.foreign.moduli.extend(new);
                }
                self.progress.add(CALL_WORK + value.limbs().len())?;
                return self.push(value);
            }
            Err(Failure::Raised(error)) if is_type_error(py, &error) => {}
            Err(failure) => return Err(failure),
        }
        // numpy's booleans have no `__index__`.
        if has_numpy(py)? && item.get_type().is(numpy::dtype::<bool>(py).typeobj()) {
            return self.push(u8::from(item.is_truthy()?).into());
        }
        if is_sequence(item)? {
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

/// Whether this error says only that an object is no word of the type that was tried.
fn is_misfit(py: Python<'_>, error: &PyErr) -> bool {
    error.is_instance_of::<PyOverflowError>(py) || is_type_error(py, error)
}

/// A row-major index as a subscript, such as `[2, 0]`.
pub fn position(mut index: usize, shape: &[usize]) -> String {
    let mut indices = vec![0; shape.len()];
    for (place, &len) in indices.iter_mut().zip(shape).rev() {
        (index, *place) = (index / len, index % len);
    }
    format!("{indices:?}")
}
