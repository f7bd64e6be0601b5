//! Python's objects.

use pyo3::prelude::*;

/// Any Python object.
pub type Object<'py> = Bound<'py, PyAny>;
