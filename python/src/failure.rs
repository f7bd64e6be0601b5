//! The library's errors, and its panics, as Python's built-in exceptions.

use std::panic::{AssertUnwindSafe, catch_unwind};

use exact_ntt::{Error, IntegerError};
use pyo3::exceptions::{
    PyMemoryError, PyOverflowError, PyRuntimeError, PyTypeError, PyValueError, PyZeroDivisionError,
};
use pyo3::prelude::*;

/// An exception on its way to Python. It can be made without the GIL.
pub struct Failure(PyErr);

pub type Result<T> = std::result::Result<T, Failure>;

pub fn value_error(message: impl Into<String>) -> Failure {
    Failure(PyValueError::new_err(message.into()))
}

pub fn type_error(message: impl Into<String>) -> Failure {
    Failure(PyTypeError::new_err(message.into()))
}

pub fn overflow_error(message: impl Into<String>) -> Failure {
    Failure(PyOverflowError::new_err(message.into()))
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let message = error.to_string();
        Self(match error {
            Error::OutOfMemory { .. }
            | Error::MemoryLimit { .. }
            | Error::Integer(IntegerError::TooLarge { .. }) => PyMemoryError::new_err(message),
            Error::Overflow { .. } | Error::Integer(IntegerError::OutOfRange { .. }) => {
                PyOverflowError::new_err(message)
            }
            Error::DivisionByZero => PyZeroDivisionError::new_err(message),
            // As `threading` does, when it cannot start a thread.
            Error::Threads { .. } => PyRuntimeError::new_err(message),
            _ => PyValueError::new_err(message),
        })
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self(error)
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        failure.0
    }
}

/// Runs `work`, and turns a panic into an ordinary exception. pyo3's own `PanicException` would
/// pass through `except Exception`.
///
/// Two kinds of code have no way but a panic to say that memory ran out: the library's operators,
/// and pyo3's constructors of ints and lists. Any other panic is a bug.
pub fn catching<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        let owned = payload.downcast_ref::<String>().map(String::as_str);
        Err(from_panic(owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("a panic")))
    })
}

#[cold]
fn from_panic(message: &str) -> Failure {
    Failure(if message.starts_with("out of memory") || message == "PyObject pointer is null" {
        PyMemoryError::new_err("out of memory")
    } else {
        PyRuntimeError::new_err(format!("a bug in exact_ntt: {message}"))
    })
}
