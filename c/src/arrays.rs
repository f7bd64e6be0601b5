//! From C's pointers and lengths to slices, with every check that can be made.

use std::ops::Range;

use exact_ntt::Error;

use crate::status::{Result, Status};

/// An argument whose pointer and length are plausible.
pub struct Array<T> {
    name: &'static str,
    start: *mut T,
    len: usize,
}

/// An array of any type, as far as overlaps go.
pub struct Extent {
    name: &'static str,
    addresses: Range<usize>,
}

impl<T> Array<T> {
    #[inline]
    pub fn new(name: &'static str, start: *const T, len: usize) -> Result<Self> {
        let start = if len == 0 { std::ptr::dangling_mut() } else { start.cast_mut() };
        let most_bytes = (isize::MAX as usize).min(usize::MAX - start.addr());
        if start.is_null() || !start.is_aligned() {
            let fault = if start.is_null() { "null" } else { "misaligned" };
            Err(Status::BadPointer.because(format_args!("`{name}` is a {fault} pointer")))
        } else if len > most_bytes / size_of::<T>() {
            let cause = format_args!("no memory holds the {len} elements of `{name}`");
            Err(Status::BadLength.because(cause))
        } else {
            Ok(Self { name, start, len })
        }
    }

    #[inline]
    pub fn extent(&self) -> Extent {
        let start = self.start.addr();
        Extent { name: self.name, addresses: start..start + self.len * size_of::<T>() }
    }

    /// # Safety
    /// The crate's contract holds for the array.
    #[inline]
    pub unsafe fn input(&self) -> &[T] {
        // SAFETY: `new` has checked the pointer and the size, and the caller vouches for the rest.
        unsafe { std::slice::from_raw_parts(self.start, self.len) }
    }

    /// The elements, for writing, unless one of the `others` overlaps them.
    ///
    /// # Safety
    /// As for [`Self::input`], and `others` has every other array that the call uses.
    #[inline]
    pub unsafe fn output(&mut self, others: &[Extent]) -> Result<&mut [T]> {
        let Extent { name, addresses: own } = self.extent();
        for Extent { name: other, addresses } in others {
            if own.start.max(addresses.start) < own.end.min(addresses.end) {
                return Err(Status::Overlap.because(format_args!("`{name}` overlaps `{other}`")));
            }
        }
        // SAFETY: as in `input`, and no other slice of the call shares an element.
        Ok(unsafe { std::slice::from_raw_parts_mut(self.start, self.len) })
    }
}

/// `to_vec`, with an error where that would abort.
pub fn copied<T: Copy>(values: &[T]) -> Result<Vec<T>> {
    let mut copy = Vec::new();
    let refused = |_| Error::OutOfMemory { bytes: size_of_val(values) as u128 };
    copy.try_reserve_exact(values.len()).map_err(refused)?;
    copy.extend_from_slice(values);
    Ok(copy)
}
