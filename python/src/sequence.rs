//! Which Python objects are sequences of integers, and running through an iterable.

use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyFrozenSet, PyInt, PyIterator, PyList, PyRange, PySet, PyString, PyTuple};

use crate::failure::{Result, unless_type_error};
use crate::interrupt::{Progress, STRIDE};
use crate::object::Object;
use crate::scalar::Measured;
use crate::values::reserve;

pub fn is_built_in_row(object: &Object<'_>) -> bool {
    object.is_exact_instance_of::<PyList>()
        || object.is_exact_instance_of::<PyTuple>()
        || object.is_exact_instance_of::<PyRange>()
}

/// Whether it is no row of integers, even if it has a length and can be iterated. gmpy2's `mpz`
/// has a length, that of its bits.
pub fn is_never_a_row(object: &Object<'_>) -> PyResult<bool> {
    static MAPPING: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    Ok(object.is_instance_of::<PyString>()
        || object.is_instance_of::<PySet>()
        || object.is_instance_of::<PyFrozenSet>()
        || object.is_instance(MAPPING.import(object.py(), "collections.abc", "Mapping")?)?
        || Measured::if_integer(object)?.is_some())
}

/// Whether an item is a row of further items.
pub fn is_sequence(item: &Object<'_>) -> PyResult<bool> {
    Ok(is_built_in_row(item)
        || !item.is_instance_of::<PyInt>()
            && unless_type_error(item.py(), item.len())?.is_some()
            && !is_never_a_row(item)?)
}

/// Appends all the `items` to `list`. Unlike Python's `list.extend`, it stops on Ctrl-C.
pub fn gather(list: &Bound<'_, PyList>, items: &Bound<'_, PyIterator>) -> Result<()> {
    let (py, mut progress) = (list.py(), Progress::default());
    for (index, item) in items.into_iter().enumerate() {
        list.append(item?)?;
        // An iterator in C, such as a `map`, may take long over each item.
        progress.add(STRIDE / 32)?;
        if index == STRIDE {
            // What could never be held is refused before it has filled the memory.
            let left = py.import("operator")?.call_method1("length_hint", (items,))?;
            reserve(&mut Vec::<usize>::new(), left.extract()?)?;
        }
    }
    Ok(())
}
