//! Functions with GMP's names, which the dynamic linker finds before GMP's own.
//!
//! Each looks at one length. A short call jumps straight on to the real GMP (`real`). A long one goes
//! to our version (`mpn`, `mpz`), which may still decline it, and then it goes on to GMP too.
//!
//! The program does not know that we are here, and may leave a call by `longjmp` at any instruction.
//! So our versions run inside `guard::attempt`, take no lock, and keep all their state in the calling
//! thread's own variables and `heap`. After a jump, `thread_state` throws both away unread.
//!
//! # Safety
//! Every function's contract is the one in GMP's manual.

#[cfg(not(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64")))]
compile_error!("this needs Linux, glibc and 64 bits; `make WITH_GMP=` builds the C library alone");

mod guard;
mod heap;
mod interruptions;
mod mpn;
mod mpz;
mod real;
mod report;
mod settings;
mod thread_state;

use std::ffi::{c_char, c_int, c_long};
use std::sync::atomic::{AtomicUsize, Ordering};

use mpz::Mpz;
use real::Real;
use settings::Job::*;

/// GMP's `mp_size_t`.
type Size = c_long;

/// Exports functions. Each tries `$ours`, which returns an `Option`, unless `$limbs` already shows
/// that the call is too short for its job.
///
/// They may unwind, since GMP's own may: by a C++ allocator's exception, or as a thread is cancelled.
macro_rules! take_over {
    ($(
        fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?
            = $ours:path, for $job:ident of $limbs:expr;
    )*) => {
        fn find_all_early() {
            $($name::REAL.find_early();)*
        }

        $(mod $name {
            use super::*;

            pub static REAL: Real<unsafe extern "C-unwind" fn($($type),*) $(-> $result)?> =
                Real::new(concat!(stringify!($name), "\0"));
            /// Shorter calls go straight on. It is 0 until GMP's function has been found.
            static FEWEST_LIMBS: AtomicUsize = AtomicUsize::new(0);

            #[unsafe(no_mangle)]
            unsafe extern "C-unwind" fn $name($($argument: $type),*) $(-> $result)? {
                // SAFETY: the caller keeps GMP's contract, and no call is short before `REAL` is found.
                unsafe {
                    if $limbs as usize >= FEWEST_LIMBS.load(Ordering::Acquire) {
                        return long($($argument),*);
                    }
                    REAL.found()($($argument),*)
                }
            }

            /// Apart, so that the short path saves no register.
            #[cold]
            #[inline(never)]
            unsafe extern "C-unwind" fn long($($argument: $type),*) $(-> $result)? {
                let real = REAL.get();
                if FEWEST_LIMBS.load(Ordering::Relaxed) == 0
                    && let Some(settings) = settings::get()
                {
                    FEWEST_LIMBS.store(settings.fewest_limbs($job), Ordering::Release);
                }
                // SAFETY: the caller keeps GMP's contract.
                unsafe { $ours($($argument),*).unwrap_or_else(|| real($($argument),*)) }
            }
        })*
    };
}

/// Runs as we are loaded. Setting up needs the loader's locks, which a first call may find held by a
/// plug-in's constructor, or from before a `fork`. Only a GMP that comes later must wait for that call.
extern "C" fn set_up() {
    if real::is_gmp_linked() {
        find_all_early();
        mpz::find_helpers_early();
        settings::get();
    }
}

/// The Makefile names this, so that the linker keeps it.
#[unsafe(no_mangle)]
#[unsafe(link_section = ".init_array")]
static exact_ntt_gmp_constructor: extern "C" fn() = set_up;

take_over! {
    fn __gmpn_mul(product: *mut u64, a: *const u64, a_len: Size, b: *const u64, b_len: Size) -> u64
        = mpn::mul, for Product of b_len;
    fn __gmpn_mul_n(product: *mut u64, a: *const u64, b: *const u64, len: Size)
        = mpn::mul_n, for Product of len;
    fn __gmpn_sqr(square: *mut u64, a: *const u64, len: Size)
        = mpn::sqr, for Square of len;
    fn __gmpn_tdiv_qr(
        quotient: *mut u64, rest: *mut u64, fraction_len: Size,
        a: *const u64, a_len: Size, b: *const u64, b_len: Size
    ) = mpn::tdiv_qr, for Division of b_len;
    fn __gmpn_sqrtrem(root: *mut u64, rest: *mut u64, a: *const u64, len: Size) -> Size
        = mpn::sqrtrem, for Root of len;
    fn __gmpn_get_str(digits: *mut u8, base: c_int, a: *mut u64, len: Size) -> usize
        = mpn::get_str, for Printing of len;
    fn __gmpn_set_str(limbs: *mut u64, digits: *const u8, count: usize, base: c_int) -> Size
        = mpn::set_str, for Parsing of count;

    // GMP computes a quotient without a remainder by functions that its manual does not list. For its
    // other jobs it calls those above, but we miss them if it was linked with `-Bsymbolic-functions`.
    fn __gmpz_tdiv_q(quotient: *mut Mpz, a: *const Mpz, b: *const Mpz)
        = mpz::tdiv_q, for Quotient of (*b).len();
    fn __gmpz_divexact(quotient: *mut Mpz, a: *const Mpz, b: *const Mpz)
        = mpz::divexact, for Quotient of (*b).len();
    fn __gmpz_mul(product: *mut Mpz, a: *const Mpz, b: *const Mpz)
        = mpz::mul, for Product of (*b).len();
    fn __gmpz_tdiv_r(rest: *mut Mpz, a: *const Mpz, b: *const Mpz)
        = mpz::tdiv_r, for Division of (*b).len();
    fn __gmpz_tdiv_qr(quotient: *mut Mpz, rest: *mut Mpz, a: *const Mpz, b: *const Mpz)
        = mpz::tdiv_qr, for Division of (*b).len();
    fn __gmpz_fdiv_q(quotient: *mut Mpz, a: *const Mpz, b: *const Mpz)
        = mpz::fdiv_q, for Quotient of (*b).len();
    fn __gmpz_fdiv_r(rest: *mut Mpz, a: *const Mpz, b: *const Mpz)
        = mpz::fdiv_r, for Division of (*b).len();
    fn __gmpz_fdiv_qr(quotient: *mut Mpz, rest: *mut Mpz, a: *const Mpz, b: *const Mpz)
        = mpz::fdiv_qr, for Division of (*b).len();
    fn __gmpz_mod(rest: *mut Mpz, a: *const Mpz, b: *const Mpz)
        = mpz::modulo, for Division of (*b).len();
    fn __gmpz_sqrt(root: *mut Mpz, a: *const Mpz)
        = mpz::sqrt, for Root of (*a).len();
    fn __gmpz_sqrtrem(root: *mut Mpz, rest: *mut Mpz, a: *const Mpz)
        = mpz::sqrtrem, for Root of (*a).len();
    fn __gmpz_get_str(text: *mut c_char, base: c_int, a: *const Mpz) -> *mut c_char
        = mpz::get_str, for Printing of (*a).len();
    fn __gmpz_set_str(number: *mut Mpz, text: *const c_char, base: c_int) -> c_int
        = mpz::set_str, for Parsing of libc::strlen(text);
}
