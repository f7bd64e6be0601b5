//! The library's errors, and its panics, as Python's built-in exceptions.

use std::panic::{AssertUnwindSafe, catch_unwind};

use exact_ntt::{Error, IntegerError};
use pyo3::exceptions::{
    PyMemoryError, PyOverflowError, PyRuntimeError, PyTypeError, PyValueError, PyZeroDivisionError,
};
use pyo3::ffi;
use pyo3::prelude::*;

use crate::interrupt::take_raised;

/// An exception on its way to Python. It can be made without the GIL.
pub enum Failure {
    /// It gets its message only when the call has freed its memory, since there may be none left.
    Library(Error),
    /// This module's verdict on an argument.
    Refusal(PyErr),
    /// What Python or the user's code raised.
    Raised(PyErr),
}

pub type Result<T> = std::result::Result<T, Failure>;

pub fn value_error(message: impl Into<String>) -> Failure {
    Failure::Refusal(PyValueError::new_err(message.into()))
}

pub fn type_error(message: impl Into<String>) -> Failure {
    Failure::Refusal(PyTypeError::new_err(message.into()))
}

pub fn overflow_error(message: impl Into<String>) -> Failure {
    Failure::Refusal(PyOverflowError::new_err(message.into()))
}

pub fn is_type_error(py: Python<'_>, error: &PyErr) -> bool {
    error.is_instance_of::<PyTypeError>(py)
}

/// The result of trying whether an object supports an operation. Any exception but a `TypeError`
/// is passed on, since it may be a `KeyboardInterrupt`.
pub fn unless_type_error<T>(py: Python<'_>, outcome: PyResult<T>) -> PyResult<Option<T>> {
    match outcome {
        Err(error) if is_type_error(py, &error) => Ok(None),
        other => other.map(Some),
    }
}

impl From<Error> for Failure {
    #[cold]
    fn from(error: Error) -> Self {
        take_raised().map_or(Self::Library(error), Self::Raised)
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self::Raised(error)
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        let error = match failure {
            Failure::Library(Error::OutOfMemory { bytes }) if bytes <= u64::MAX.into() => {
                return Python::attach(|py| out_of_memory(py, bytes as u64));
            }
            Failure::Library(error) => error,
            Failure::Refusal(error) | Failure::Raised(error) => return error,
        };
        let message = error.to_string();
        match error {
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
        }
    }
}

/// A `MemoryError` that is made without Rust's allocator, which would abort if nothing is left.
#[allow(unsafe_code)]
fn out_of_memory(py: Python<'_>, bytes: u64) -> PyErr {
    let format = c"out of memory: cannot allocate %llu bytes";
    // SAFETY: the thread is attached, and the argument has the type that the format names.
    unsafe { ffi::PyErr_Format(ffi::PyExc_MemoryError, format.as_ptr(), bytes) };
    PyErr::fetch(py)
}

/// Runs `work`, and turns a panic into an ordinary exception. pyo3's own `PanicException` would
/// pass through `except Exception`.
///
/// The library's operators have no way but a panic to say that memory ran out or that they were
/// cancelled, and pyo3's constructors none for the former. Any other panic is a bug.
#[inline(always)]
pub fn catching<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        let owned = payload.downcast_ref::<String>().map(String::as_str);
        Err(from_panic(owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("a panic")))
    })
}

#[cold]
fn from_panic(message: &str) -> Failure {
    Failure::Raised(take_raised().unwrap_or_else(|| {
        if message.starts_with("out of memory") || message == "PyObject pointer is null" {
            PyMemoryError::new_err("out of memory")
        } else {
            PyRuntimeError::new_err(format!("a bug in exact_ntt: {message}"))
        }
    }))
}
