//! Moving the values of a row-major array into an array of another shape.

use std::borrow::Cow;

use crate::backend::memory::with_capacity;
use crate::cancel::poll;
use crate::convolve::Summand;
use crate::error::Result;

/// The number of values in an array of this shape, or `usize::MAX` if there are more.
pub fn volume(shape: &[usize]) -> usize {
    shape.iter().fold(1, |volume, &len| volume.saturating_mul(len))
}

/// Pads the array with zeros to the `larger` shape, and stops after its last value.
pub fn spread<'a, T: Clone + Summand>(
    values: &'a [T],
    shape: &[usize],
    larger: &[usize],
) -> Result<Cow<'a, [T]>> {
    if shape.get(1..) == larger.get(1..) {
        return Ok(values.into());
    }
    let last = shape.iter().zip(larger).fold(0usize, |position, (&len, &stride)| {
        position.saturating_mul(stride).saturating_add(len - 1)
    });
    let mut spread = with_capacity(last.saturating_add(1))?;
    for (start, row) in rows(values, shape, larger) {
        spread.resize(start + row.len(), T::default());
        for (copy, value) in spread[start..].iter_mut().zip(row) {
            *copy = value.checked_copy()?;
        }
        poll(4 * (row.len() + shape.len()))?;
    }
    Ok(spread.into())
}

/// Wraps the array into the shape `folded`: each index is taken modulo the length of its axis
/// there, and values that meet are added.
pub fn fold<'a, T: Clone + Default>(
    values: Cow<'a, [T]>,
    shape: &[usize],
    folded: &[usize],
    add: impl Fn(&T, &T) -> Result<T>,
) -> Result<Cow<'a, [T]>> {
    let Some(&width) = folded.last().filter(|_| shape != folded) else { return Ok(values) };
    let mut sums = with_capacity(volume(folded))?;
    sums.resize(volume(folded), T::default());
    for (start, row) in rows(&values, shape, folded) {
        for lap in row.chunks(width) {
            for (sum, value) in sums[start..].iter_mut().zip(lap) {
                *sum = add(sum, value)?;
            }
        }
        poll(4 * (row.len() + shape.len()))?;
    }
    Ok(sums.into())
}

/// Each run along the last axis, with its start in an array of the shape `target`, where indices
/// wrap around. There is at least one axis.
fn rows<'a, T>(
    values: &'a [T],
    shape: &'a [usize],
    target: &'a [usize],
) -> impl Iterator<Item = (usize, &'a [T])> {
    let last = shape.len() - 1;
    values.chunks(shape[last].max(1)).enumerate().map(move |(mut number, row)| {
        let (mut start, mut stride) = (0, target[last]);
        for axis in (0..last).rev() {
            start += number % shape[axis] % target[axis] * stride;
            (number, stride) = (number / shape[axis], stride.saturating_mul(target[axis]));
        }
        (start, row)
    })
}
