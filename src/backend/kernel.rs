//! Kernels: inner loops that are compiled once for each instruction set.
//!
//! The compiler uses an instruction set only inside a function that is marked with it, so a kernel
//! must be inlined into such an *entry point*. Each kernel declares entry points of its own, since
//! a profile shows the time under the entry point's name.

/// Calls a kernel with one instruction set switched on.
///
/// # Safety
/// The CPU must have the instruction set that an `unsafe` method is named after.
pub trait EntryPoints {
    fn portable<R>(self, kernel: impl FnOnce() -> R) -> R;
    #[cfg(target_arch = "x86_64")]
    unsafe fn avx2<R>(self, kernel: impl FnOnce() -> R) -> R;
    #[cfg(target_arch = "x86_64")]
    unsafe fn avx512<R>(self, kernel: impl FnOnce() -> R) -> R;
    #[cfg(target_arch = "x86_64")]
    unsafe fn ifma<R>(self, kernel: impl FnOnce() -> R) -> R;
    #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
    unsafe fn neon<R>(self, kernel: impl FnOnce() -> R) -> R;
}

#[cfg(not(exact_ntt_bundle))]
macro_rules! entry_points {
    ($($name:ty)*) => {$(
        #[allow(unsafe_code)]
        impl $crate::backend::EntryPoints for $name {
            #[inline(never)]
            fn portable<R>(self, kernel: impl FnOnce() -> R) -> R { kernel() }
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt")]
            unsafe fn avx2<R>(self, kernel: impl FnOnce() -> R) -> R { kernel() }
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx512f,avx512dq,bmi1,bmi2,lzcnt")]
            unsafe fn avx512<R>(self, kernel: impl FnOnce() -> R) -> R { kernel() }
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx512f,avx512dq,avx512ifma,bmi1,bmi2,lzcnt")]
            unsafe fn ifma<R>(self, kernel: impl FnOnce() -> R) -> R { kernel() }
            #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
            #[target_feature(enable = "neon")]
            unsafe fn neon<R>(self, kernel: impl FnOnce() -> R) -> R { kernel() }
        }
    )*};
}

/// A bundle has no bytes for names, so there all kernels share these, and the macros are left out.
#[cfg(exact_ntt_bundle)]
impl EntryPoints for () {
    #[inline(never)]
    fn portable<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt")]
    unsafe fn avx2<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }
}

/// Evaluates `body` with the instruction set of `lanes`, which are any value with a method `enter`.
/// The body is that of a `move` closure. All that it calls on vectors must be `#[inline(always)]`.
#[cfg(not(exact_ntt_bundle))]
macro_rules! kernel {
    ($lanes:expr, $body:expr $(,)?) => {{
        struct NamedKernel;
        entry_points!(NamedKernel);
        $lanes.enter(
            NamedKernel,
            #[inline(always)]
            move || $body,
        )
    }};
}

/// Methods of a type whose values prove an instruction set. Their bodies may call its intrinsics,
/// and nothing else that is unsafe.
macro_rules! intrinsics {
    ($($(#[$doc:meta])* $vis:vis fn $name:ident $arguments:tt -> $output:ty $body:block)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        #[allow(unused_unsafe)]
        $vis fn $name $arguments -> $output {
            // SAFETY: `self` proves that the CPU has the instructions.
            unsafe { $body }
        }
    )*};
}
