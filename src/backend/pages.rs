//! Advice to the system about fresh memory, whose first touch can cost more than transforming it.

use std::ffi::c_void;

/// The size of a huge page on the systems that get advice.
pub const HUGE_PAGE: usize = 2 << 20;

/// Asks for huge pages within `values`. Those that will soon be `written` whole also have the
/// small pages at their ends mapped in one call, rather than by a fault each.
#[inline]
pub fn advise<T>(values: &mut [T], written: bool) {
    advise_range(values.as_mut_ptr().cast(), size_of_val(values), written);
}

#[cfg(target_os = "linux")]
#[cold]
fn advise_range(pointer: *mut c_void, bytes: usize, written: bool) {
    use std::ffi::c_int;
    const MADV_HUGEPAGE: c_int = 14;
    const MADV_POPULATE_WRITE: c_int = 23;
    /// A multiple of every size of small page.
    const PAGE: usize = 64 << 10;
    unsafe extern "C" {
        fn madvise(start: *mut c_void, bytes: usize, advice: c_int) -> c_int;
    }
    let advise = |from: usize, to: usize, advice| {
        if from < to {
            // SAFETY: neither advice changes what any memory holds.
            unsafe { madvise(pointer.with_addr(from), to - from, advice) };
        }
    };
    let (start, end) = (pointer.addr(), pointer.addr() + bytes);
    let (first, last) = (start.next_multiple_of(HUGE_PAGE), end / HUGE_PAGE * HUGE_PAGE);
    advise(first, last, MADV_HUGEPAGE);
    if written && first <= last {
        advise(start.next_multiple_of(PAGE), first, MADV_POPULATE_WRITE);
        advise(last, end / PAGE * PAGE, MADV_POPULATE_WRITE);
    }
}

/// Other systems get no advice.
#[cfg(not(target_os = "linux"))]
fn advise_range(_: *mut c_void, _: usize, _: bool) {}
