//! Rings and their elements as text, for errors.

use std::fmt::{self, Debug, Write};

use crate::error::{AlgebraError, Error, Result};
use crate::rings::Ring;
use crate::rings::elementwise::Elementwise;

/// Enough for an element of a 256-bit field.
const LONGEST_TEXT: usize = 80;

/// The value's `Debug` text, cut short if it is long.
pub fn quote(value: &impl Debug) -> String {
    let mut excerpt = Excerpt { text: String::new(), room: LONGEST_TEXT };
    // Writing also fails where a big integer has no memory to become text.
    if write!(excerpt, "{value:?}").is_err() {
        excerpt.text += "...";
    }
    excerpt.text
}

/// Takes `room` more characters, and then fails, so that the rest of a long value is never written.
struct Excerpt {
    text: String,
    room: usize,
}

impl Write for Excerpt {
    fn write_str(&mut self, more: &str) -> fmt::Result {
        for character in more.chars() {
            self.room = self.room.checked_sub(1).ok_or(fmt::Error)?;
            self.text.push(character);
        }
        Ok(())
    }
}

/// The ring in words.
pub fn name(ring: &impl Ring) -> String {
    ring.hints().name().unwrap_or_else(|| quote(ring))
}

/// The error for an element that plays `role` and has no inverse.
pub fn not_invertible<R: Ring>(ring: &R, role: &'static str, element: &R::Element) -> Error {
    AlgebraError::NotInvertible { role, element: quote(element), ring: name(ring) }.into()
}

/// 1 / element, or an error that names its `role`.
pub fn invert<R: Ring>(ring: &R, role: &'static str, element: &R::Element) -> Result<R::Element> {
    Elementwise::scalar(ring).inverse(element)?.ok_or_else(|| not_invertible(ring, role, element))
}

/// Turns an [`Error::Algebra`] into `None`, for a method that the ring may not allow.
pub fn if_possible<T>(result: Result<T>) -> Result<Option<T>> {
    if matches!(result, Err(Error::Algebra(_))) { Ok(None) } else { result.map(Some) }
}

/// The error for a point that stands at both indices.
pub fn repeated_point(points: &[impl Debug], i: usize, j: usize) -> Error {
    let (first, second) = (i.min(j), i.max(j));
    AlgebraError::RepeatedPoint { point: quote(&points[first]), first, second }.into()
}

/// Fails unless two operands share their ring.
pub fn check_same_ring<R: Ring>(left: &R, right: &R) -> Result<()> {
    if left == right {
        return Ok(());
    }
    Err(AlgebraError::DifferentRings { left: name(left), right: name(right) }.into())
}
