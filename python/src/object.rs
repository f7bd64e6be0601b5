//! Making and reading `int`s and lists. Where memory runs out these raise `MemoryError`; pyo3's own
//! constructors print it and panic.

#![allow(unsafe_code)]

use std::ops::Range;

use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList};
use pyo3::{Borrowed, ffi};

use crate::failure::Result;

/// Any Python object.
pub type Object<'py> = Bound<'py, PyAny>;

#[inline]
pub fn signed_int(py: Python<'_>, value: i64) -> Result<Object<'_>> {
    // SAFETY: the thread is attached, and the call gives a new reference or sets an exception.
    Ok(unsafe { Bound::from_owned_ptr_or_err(py, ffi::PyLong_FromLongLong(value)) }?)
}

#[inline]
pub fn unsigned_int(py: Python<'_>, value: u64) -> Result<Object<'_>> {
    // SAFETY: the thread is attached, and the call gives a new reference or sets an exception.
    Ok(unsafe { Bound::from_owned_ptr_or_err(py, ffi::PyLong_FromUnsignedLongLong(value)) }?)
}

/// The value of an `int`, of no subclass, that fits an `i64`. It runs no Python code.
#[inline]
pub fn plain_word(object: &Object<'_>) -> Option<i64> {
    if !object.is_exact_instance_of::<PyInt>() {
        return None;
    }
    let mut overflow = 0;
    // SAFETY: the thread is attached. For an `int` the call cannot fail.
    let word = unsafe { ffi::PyLong_AsLongLongAndOverflow(object.as_ptr(), &mut overflow) };
    (overflow == 0).then_some(word)
}

/// Appends the items at these `indices`, up to the first that is no [`plain_word`].
pub fn copy_plain_words(list: &Bound<'_, PyList>, indices: Range<usize>, words: &mut Vec<i64>) {
    words.extend((indices.start..indices.end.min(list.len())).map_while(|index| {
        // SAFETY: the index is within the list. It keeps the item alive, since this thread holds
        // the GIL and runs no Python code in this loop.
        let item = unsafe {
            Borrowed::from_ptr(list.py(), ffi::PyList_GetItem(list.as_ptr(), index as isize))
        };
        plain_word(&item)
    }));
}

/// The list of `item(index)` for each index below `len`.
#[inline]
pub fn new_list<'py>(
    py: Python<'py>,
    len: usize,
    mut item: impl FnMut(usize) -> Result<Object<'py>>,
) -> Result<Object<'py>> {
    let len = isize::try_from(len).unwrap_or(isize::MAX);
    // SAFETY: the thread is attached, and the call gives a new reference or sets an exception.
    let list = unsafe { Bound::from_owned_ptr_or_err(py, ffi::PyList_New(len)) }?;
    // SAFETY: a list may be untracked, and freed so with empty slots. Only through the garbage
    // collector could a signal handler or another thread find it before it is full.
    unsafe { ffi::PyObject_GC_UnTrack(list.as_ptr().cast()) };
    for index in 0..len {
        let item = item(index as usize)?;
        // SAFETY: the index is within the list, which takes over the reference.
        unsafe { ffi::PyList_SetItem(list.as_ptr(), index, item.into_ptr()) };
    }
    // SAFETY: the list is full, and untracked.
    unsafe { ffi::PyObject_GC_Track(list.as_ptr().cast()) };
    Ok(list)
}
