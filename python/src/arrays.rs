//! Work that numpy does for this module. It looks for no signals, so long work is cut into parts.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use numpy::prelude::*;
use numpy::{PyArrayDescr, PyUntypedArray};
use pyo3::intern;
use pyo3::prelude::*;

use crate::failure::Result;
use crate::interrupt::poll;
use crate::object::Object;

/// numpy converts this many values within some tens of milliseconds, in any layout.
const PART: usize = 1 << 22;

/// Whether the program has imported numpy. Until it has, nothing is an array, and numpy need not
/// be installed.
pub fn has_numpy(py: Python<'_>) -> PyResult<bool> {
    static IS_IMPORTED: AtomicBool = AtomicBool::new(false);
    if !IS_IMPORTED.load(Relaxed) {
        let numpy = py.import("sys")?.getattr("modules")?.call_method1("get", ("numpy",))?;
        IS_IMPORTED.store(numpy.hasattr("ndarray")?, Relaxed);
    }
    Ok(IS_IMPORTED.load(Relaxed))
}

/// Whether it is a `numpy.ndarray`, and of no subclass.
pub fn is_plain_array(object: &Object<'_>) -> PyResult<bool> {
    Ok(has_numpy(object.py())? && object.is_exact_instance_of::<PyUntypedArray>())
}

/// A row-major array whose values are yet to be set.
pub fn empty<'py>(py: Python<'py>, shape: &[usize], dtype: &Object<'py>) -> PyResult<Object<'py>> {
    py.import(intern!(py, "numpy"))?.call_method1(intern!(py, "empty"), (shape, dtype))
}

/// A row-major copy of another type.
pub fn converted<'py>(
    array: &Bound<'py, PyUntypedArray>,
    dtype: &Bound<'py, PyArrayDescr>,
) -> Result<Object<'py>> {
    let py = array.py();
    if array.len() <= PART {
        return Ok(array.call_method1(intern!(py, "astype"), (dtype, intern!(py, "C")))?);
    }
    let copy = empty(py, array.shape(), dtype)?;
    copy_by_halves(array, &copy)?;
    Ok(copy)
}

fn copy_by_halves(source: &Bound<'_, PyUntypedArray>, target: &Object<'_>) -> Result<()> {
    let py = source.py();
    if source.len() <= PART {
        poll()?;
        return Ok(target.set_item(py.Ellipsis(), source)?);
    }
    let axis = source.shape().iter().position(|&len| len > 1);
    let split = py.import("numpy")?.getattr("array_split")?;
    let (sources, targets) = (split.call1((source, 2, axis))?, split.call1((target, 2, axis))?);
    (0..2).try_for_each(|half| {
        let source = sources.get_item(half)?.cast_into().map_err(PyErr::from)?;
        copy_by_halves(&source, &targets.get_item(half)?)
    })
}
