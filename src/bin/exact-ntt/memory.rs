//! Allocation that fails with an error instead of ending the process.

use exact_ntt::{Error, Result};

pub fn out_of_memory<T>(len: usize) -> Error {
    Error::OutOfMemory { bytes: len as u128 * size_of::<T>() as u128 }
}

/// Makes room for `more` values.
pub fn reserve<T>(values: &mut Vec<T>, more: usize) -> Result<()> {
    values.try_reserve(more).map_err(|_| out_of_memory::<T>(values.len().saturating_add(more)))
}

/// Makes room for `more` bytes.
pub fn reserve_text(text: &mut String, more: usize) -> Result<()> {
    text.try_reserve(more).map_err(|_| out_of_memory::<u8>(text.len().saturating_add(more)))
}

pub fn string_with_capacity(bytes: usize) -> Result<String> {
    let mut text = String::new();
    reserve_text(&mut text, bytes).map(|()| text)
}

/// The first `len` values, with `zero()` for those that are missing.
pub fn resized<T>(mut values: Vec<T>, len: usize, zero: impl FnMut() -> T) -> Result<Vec<T>> {
    let missing = len.saturating_sub(values.len());
    reserve(&mut values, missing)?;
    values.resize_with(len, zero);
    Ok(values)
}

/// The items in a vector, or the first error among them.
pub fn try_collect<T>(items: impl ExactSizeIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut values = Vec::new();
    reserve(&mut values, items.len())?;
    for item in items {
        values.push(item?);
    }
    Ok(values)
}

pub fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut values = Vec::new();
    reserve(&mut values, items.len())?;
    values.extend(items);
    Ok(values)
}
