//! Allocation that fails with an error, aligned scratch, and views of plain data.

use std::alloc;
use std::ops::Range;
use std::sync::Arc;

use super::pages::{HUGE_PAGE, advise};
use crate::cancel::{poll, poll_step};
use crate::error::{Error, Result};

/// How far ahead of a sequential loop memory is fetched. The hardware stops at each page.
pub const STREAM_AHEAD_BYTES: usize = 4 << 10;
/// Up to this size, the allocator's `calloc` is slower than `malloc` and clearing.
const CLEARED_BYTES: usize = 1 << 10;
/// A plain pass over this much fresh memory ends in well under half a second.
const UNINTERRUPTED_BYTES: usize = 128 << 20;

/// Data that is nothing but its bytes.
///
/// # Safety
/// The type has a positive size and no padding, and every bit pattern is a value of it.
pub unsafe trait Plain: Copy + Send + Sync + 'static {}

macro_rules! plain_integers {
    ($($integer:ty),*) => {$(
        // SAFETY: an integer has no padding and no invalid bit pattern.
        unsafe impl Plain for $integer {}
    )*};
}
plain_integers!(u8, u32, i32, u64, i64, usize, u128, i128);

// SAFETY: an array adds no padding to its elements; `zeros` and the casts refuse an empty one.
unsafe impl<T: Plain, const N: usize> Plain for [T; N] {}

/// A vector that is aligned no more than a `u32`, so that any slice of words can be viewed as such
/// vectors. An unaligned load costs nothing extra where the address happens to be aligned.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub struct Packed<V: Copy>(pub V);

// SAFETY: it has the bytes of its one field, and no others.
unsafe impl<V: Plain> Plain for Packed<V> {}

/// A value that starts a cache line, so that the fewest unaligned loads from it span two.
#[repr(align(64))]
pub struct CacheAligned<T>(pub T);

/// The dimensions of a vector.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    /// The width of the multiplier.
    pub bits: u32,
    /// The number of lanes.
    pub count: usize,
    /// The size of a vector.
    pub bytes: usize,
}

/// How many whole `U` the values hold.
#[inline(always)]
fn cast_len<T, U>(values: &[T]) -> usize {
    assert!(values.as_ptr().cast::<U>().is_aligned());
    size_of_val(values) / size_of::<U>()
}

/// The same bytes as another type, for which they must be aligned.
#[inline(always)]
pub fn cast<T: Plain, U: Plain>(values: &[T]) -> &[U] {
    // SAFETY: `cast_len` checks the alignment and stays inside `values`; any bytes are a `U`.
    unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), cast_len::<T, U>(values)) }
}

/// [`cast`], for writing.
#[inline(always)]
pub fn cast_mut<T: Plain, U: Plain>(values: &mut [T]) -> &mut [U] {
    let len = cast_len::<T, U>(values);
    // SAFETY: as in `cast`; whatever is written is a `T` as well.
    unsafe { std::slice::from_raw_parts_mut(values.as_mut_ptr().cast(), len) }
}

/// The value whose bytes start `values`, at any alignment.
#[inline(always)]
pub fn read<T: Plain, U: Plain>(values: &[T]) -> U {
    assert!(size_of::<U>() <= size_of_val(values));
    // SAFETY: the bytes lie inside `values`, and any bytes are a `U`.
    unsafe { values.as_ptr().cast::<U>().read_unaligned() }
}

/// Puts the bytes of `value` at the start of `values`, at any alignment.
#[inline(always)]
pub fn write<T: Plain, U: Plain>(values: &mut [T], value: U) {
    assert!(size_of::<U>() <= size_of_val(values));
    // SAFETY: the bytes lie inside `values`, and any bytes are a `T`.
    unsafe { values.as_mut_ptr().cast::<U>().write_unaligned(value) }
}

/// The same word. The compiler must have it in a register of its own, so it cannot merge its load
/// with that of its neighbour.
#[inline(always)]
#[allow(unused_mut)]
pub fn in_register(mut word: u64) -> u64 {
    #[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(exact_ntt_bundle)))]
    // SAFETY: there is no instruction.
    unsafe {
        std::arch::asm!("/* {} */", inout(reg) word, options(pure, nomem, nostack, preserves_flags));
    }
    word
}

/// Starts to load whatever memory lies `bytes` past `values`.
#[inline(always)]
pub fn prefetch<T: ?Sized>(values: &T, bytes: usize) {
    let start = std::ptr::from_ref(values).cast::<i8>().wrapping_add(bytes);
    for line in 0..size_of_val(values).div_ceil(64) {
        let _address = start.wrapping_add(64 * line);
        #[cfg(target_arch = "x86_64")]
        // SAFETY: every x86-64 CPU has the instruction, and it faults on no address.
        unsafe {
            std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T1 }>(_address);
        }
    }
}

#[cold]
fn out_of_memory<T>(len: usize) -> Error {
    Error::OutOfMemory { bytes: len as u128 * size_of::<T>() as u128 }
}

/// An empty vector with room for `capacity` values, from `allocate`.
///
/// # Safety
/// `allocate` is one of the global allocator's functions.
#[inline(always)]
unsafe fn allocate_with<T>(
    capacity: usize,
    allocate: unsafe fn(alloc::Layout) -> *mut u8,
) -> Result<Vec<T>> {
    let layout = alloc::Layout::array::<T>(capacity).map_err(|_| out_of_memory::<T>(capacity))?;
    if layout.size() == 0 {
        return Ok(Vec::new());
    }
    // Memory is allocated to be filled, so this counts the work of most loops over short steps.
    poll(layout.size())?;
    // SAFETY: the layout is not empty.
    let start = unsafe { allocate(layout) }.cast::<T>();
    if start.is_null() {
        return Err(out_of_memory::<T>(capacity));
    }
    // SAFETY: the global allocator gave room for `capacity` values of `T`.
    let mut values = unsafe { Vec::from_raw_parts(start, 0, capacity) };
    if layout.size() >= HUGE_PAGE {
        advise(values.spare_capacity_mut(), false);
    }
    Ok(values)
}

/// An empty vector with room for `capacity` values.
#[inline]
pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    // SAFETY: it is the global allocator's.
    unsafe { allocate_with(capacity, alloc::alloc) }
}

/// The items of an iterator, in a vector.
pub fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut values = with_capacity(items.len())?;
    if items.len() <= UNINTERRUPTED_BYTES / size_of::<T>().max(1) {
        values.extend(items);
        return Ok(values);
    }
    // Mapping this much memory takes long enough that it must be possible to cancel on the way.
    for item in items {
        poll_step(values.len(), size_of::<T>())?;
        values.push(item);
    }
    Ok(values)
}

/// The items of an iterator, in a vector, or the first error among them. Unlike [`collect`], it
/// takes iterators of unknown length, and suits items that are slow to make.
#[inline]
pub fn try_collect<T>(items: impl Iterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut values = with_capacity(items.size_hint().0)?;
    for item in items {
        poll_step(values.len(), size_of::<T>())?;
        push(&mut values, item?)?;
    }
    Ok(values)
}

/// Makes room for exactly `more` further values.
#[inline(never)]
pub fn reserve<T>(values: &mut Vec<T>, more: usize) -> Result<()> {
    let len = values.len().saturating_add(more);
    values.try_reserve_exact(more).map_err(|_| out_of_memory::<T>(len))
}

/// The values without their spare capacity, unless the allocator refuses even that.
pub fn shrunk<T>(values: Vec<T>) -> Vec<T> {
    let (bytes, len) = (size_of_val(&values[..]), values.len());
    let Ok(layout) = alloc::Layout::array::<T>(values.capacity()) else { return values };
    if bytes == 0 {
        return values;
    }
    let mut values = std::mem::ManuallyDrop::new(values);
    // SAFETY: the vector has this block from the global allocator, with this layout, and the new
    // size is positive and no larger. The vector is used again only if the block is as it was.
    unsafe {
        match alloc::realloc(values.as_mut_ptr().cast(), layout, bytes).cast::<T>() {
            start if start.is_null() => std::mem::ManuallyDrop::into_inner(values),
            start => Vec::from_raw_parts(start, len, len),
        }
    }
}

/// Appends `value`. A full vector doubles.
#[inline(always)]
pub fn push<T>(values: &mut Vec<T>, value: T) -> Result<()> {
    if values.len() == values.capacity() {
        reserve(values, values.len().max(4))?;
    }
    values.push(value);
    Ok(())
}

/// `Box::new`, for a value large enough that its memory may well be refused.
pub fn boxed<T>(value: T) -> Result<Box<T>> {
    let one = collect(std::iter::once(value))?.into_boxed_slice();
    // SAFETY: a slice of one value has that value's layout.
    Ok(unsafe { Box::from_raw(Box::into_raw(one).cast()) })
}

/// `Arc::new`, for values so many that one of them may meet the end of memory. That call has no way
/// to fail, so a block of its size is first taken and freed, for the allocator to hand out again.
pub fn shared<T>(value: T) -> Result<Arc<T>> {
    std::hint::black_box(with_capacity::<([usize; 2], T)>(1)?);
    Ok(Arc::new(value))
}

/// `len` zeros. Fresh pages are zero already, so a long vector is not written to.
#[inline]
pub fn zeros<T: Plain>(len: usize) -> Result<Vec<T>> {
    let is_short = len <= CLEARED_BYTES / size_of::<T>();
    // SAFETY: both are the global allocator's.
    let mut values: Vec<T> =
        unsafe { allocate_with(len, if is_short { alloc::alloc } else { alloc::alloc_zeroed })? };
    // SAFETY: there is room for `len` values, all their bytes get cleared, and zero bytes are a `T`.
    unsafe {
        if is_short {
            // Hidden from the compiler, which would turn the two calls into `calloc` again.
            std::hint::black_box(values.as_mut_ptr()).write_bytes(0, len);
        }
        values.set_len(len);
    }
    Ok(values)
}

/// [`zeros`], for a result that is about to be written whole.
#[inline]
pub fn result_buffer<T: Plain>(len: usize) -> Result<Vec<T>> {
    let mut values = zeros(len)?;
    if size_of_val(&values[..]) >= HUGE_PAGE {
        advise(&mut values, true);
    }
    Ok(values)
}

/// Memory that starts on a cache line, to be viewed as vectors of any back end. A long stretch
/// starts on a huge page, so that none of it has to be made of small ones.
#[derive(Default)]
pub struct Aligned {
    words: Vec<u64>,
    /// The words that are aligned, and in use.
    used: Range<usize>,
}

impl Aligned {
    /// At least `bytes` zero bytes.
    pub fn new(bytes: usize) -> Result<Self> {
        let (len, alignment) =
            (bytes.div_ceil(8), if bytes < 2 * HUGE_PAGE { 64 } else { HUGE_PAGE });
        let words: Vec<u64> = zeros(len + alignment / 8)?;
        let skipped = words.as_ptr().addr().wrapping_neg() % alignment / 8;
        Ok(Self { words, used: skipped..skipped + len })
    }

    /// Makes room for `bytes`, giving up the contents if it must grow.
    #[inline]
    pub fn reserve(&mut self, bytes: usize) -> Result<()> {
        if self.bytes() < bytes {
            *self = Self::default();
            *self = Self::new(bytes)?;
        }
        Ok(())
    }

    /// How many bytes it holds.
    #[inline]
    pub fn bytes(&self) -> usize {
        8 * self.used.len()
    }

    /// The contents. `Aligned::default()` has none to view.
    #[inline]
    pub fn view<T: Plain>(&self) -> &[T] {
        cast(&self.words[self.used.clone()])
    }

    /// [`Self::view`], for writing.
    #[inline]
    pub fn view_mut<T: Plain>(&mut self) -> &mut [T] {
        cast_mut(&mut self.words[self.used.clone()])
    }
}
