//! Our versions of GMP's functions on signed integers. `None` leaves the call to GMP, with its inputs
//! as they were.
//!
//! An output may be the same variable as an input. So each function first makes room in its outputs,
//! which keeps their values; then looks at the inputs' limbs; and writes last. Making room runs the
//! program's allocator, which must stay outside the attempt.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::null_mut;

use exact_ntt::{BigInt, Result, limbs};

use crate::guard::attempt;
use crate::mpn::{self, limbs_of_digits, slow_base, with_capacity};
use crate::real::Real;
use crate::{Size, settings::Job};

/// For a quotient alone, GMP reads only the operands' top limbs, where we copy them whole. That costs
/// more than we gain once the divisor is this many times as long as the quotient.
const LOPSIDED_RATIO: usize = 30;

/// GMP's allocator. The last two functions take the block's size.
type Allocate = unsafe extern "C-unwind" fn(usize) -> *mut c_char;
type Reallocate = unsafe extern "C-unwind" fn(*mut c_char, usize, usize) -> *mut c_char;
type Free = unsafe extern "C-unwind" fn(*mut c_char, usize);
type GetAllocator =
    unsafe extern "C" fn(&mut Option<Allocate>, &mut Option<Reallocate>, &mut Option<Free>);

static GET_ALLOCATOR: Real<GetAllocator> = Real::new("__gmp_get_memory_functions\0");
static REALLOC: Real<unsafe extern "C-unwind" fn(*mut Mpz, Size) -> *mut c_void> =
    Real::new("__gmpz_realloc\0");
static SIZE_IN_BASE: Real<unsafe extern "C-unwind" fn(*const Mpz, c_int) -> usize> =
    Real::new("__gmpz_sizeinbase\0");

pub fn find_helpers_early() {
    GET_ALLOCATOR.find_early();
    REALLOC.find_early();
    SIZE_IN_BASE.find_early();
}

/// What an `mpz_t` holds, as `gmp.h` has it.
#[repr(C)]
pub struct Mpz {
    capacity: c_int,
    /// The number of limbs, negated for a negative integer.
    signed_len: c_int,
    limbs: *mut u64,
}

impl Mpz {
    pub fn len(&self) -> usize {
        self.signed_len.unsigned_abs() as usize
    }

    fn is_negative(&self) -> bool {
        self.signed_len < 0
    }

    fn set_len(&mut self, is_negative: bool, len: usize) {
        self.signed_len = if is_negative { -(len as c_int) } else { len as c_int };
    }

    /// The integer without so many of its lowest limbs.
    unsafe fn top(&self, unused: usize) -> Result<BigInt> {
        // SAFETY: GMP's integer has its limbs.
        let magnitude = unsafe { mpn::load(self.limbs.add(unused), self.len() - unused)? };
        Ok(if self.is_negative() { -magnitude } else { magnitude })
    }
}

/// Makes room for `len` limbs, unless the output is null.
unsafe fn reserve(output: *mut Mpz, len: usize) {
    // SAFETY: it is one of GMP's integers.
    unsafe {
        if !output.is_null() && ((*output).capacity as usize) < len {
            REALLOC.get()(output, len as Size);
        }
    }
}

/// Sets an output that has room for the value, unless it is null.
unsafe fn set(output: *mut Mpz, value: &BigInt) {
    // SAFETY: it is one of GMP's integers, with that room.
    unsafe {
        if let Some(output) = output.as_mut() {
            let len = mpn::store(output.limbs, 0, value);
            output.set_len(value.is_negative(), len as usize);
        }
    }
}

pub unsafe fn mul(product: *mut Mpz, a: *const Mpz, b: *const Mpz) -> Option<()> {
    // SAFETY: GMP's contract.
    unsafe {
        let (a_len, b_len) = ((*a).len(), (*b).len());
        let (len, shorter) = (a_len + b_len, a_len.min(b_len));
        let job = if a == b { Job::Square } else { Job::Product };
        job.is_long(shorter).then(|| reserve(product, len))?;
        let is_negative = (*a).is_negative() != (*b).is_negative();
        let (output, a, b) = ((*product).limbs, (*a).limbs, (*b).limbs);
        let top = if output != a && output != b {
            mpn::mul(output, a, a_len as Size, b, b_len as Size)?
        } else {
            attempt(job, shorter, || {
                let factor = |limbs, len| std::slice::from_raw_parts(limbs, len);
                let mut result = with_capacity(len)?;
                result.resize(len, 0);
                limbs::mul(&mut result, factor(a, a_len), factor(b, b_len))?;
                output.copy_from_nonoverlapping(result.as_ptr(), len);
                Ok(result[len - 1])
            })?
        };
        (*product).set_len(is_negative, len - usize::from(top == 0));
        Some(())
    }
}

/// What a division is to give.
#[derive(Clone, Copy, PartialEq)]
enum Rounding {
    TowardZero,
    Down,
    /// A remainder that is never negative.
    Euclidean,
    /// The caller promises that there is no remainder.
    Exact,
}

/// Either output may be null.
unsafe fn divide(
    rounding: Rounding,
    [quotient, rest]: [*mut Mpz; 2],
    a: *const Mpz,
    b: *const Mpz,
) -> Option<()> {
    // SAFETY: GMP's contract.
    unsafe {
        // We round toward zero, and decline where the signs make that wrong.
        let agrees = match rounding {
            Rounding::TowardZero | Rounding::Exact => true,
            Rounding::Down => (*a).is_negative() == (*b).is_negative(),
            Rounding::Euclidean => !(*a).is_negative(),
        };
        let (job, b_len) = (if rest.is_null() { Job::Quotient } else { Job::Division }, (*b).len());
        let len = (*a).len().checked_sub(b_len)? + 1;
        let shorter = Some(len.min(b_len)).filter(|&limbs| agrees && job.is_long(limbs))?;
        // An exact quotient q stays the same if both numbers lose their low limbs, provided that
        // what is left of the divisor is greater than q.
        let unused = if rounding == Rounding::Exact { b_len.saturating_sub(len + 1) } else { 0 };
        if rest.is_null() && b_len - unused > LOPSIDED_RATIO * len {
            return None;
        }
        reserve(quotient, len);
        reserve(rest, b_len);
        attempt(job, shorter, || {
            let (a, b) = ((*a).top(unused)?, (*b).top(unused)?);
            let results =
                if rest.is_null() { (a.try_div(&b)?, BigInt::ZERO) } else { a.div_rem(&b)? };
            set(quotient, &results.0);
            set(rest, &results.1);
            Ok(())
        })
    }
}

macro_rules! divisions {
    ($($name:ident($($output:ident),+) = $rounding:ident $outputs:expr;)+) => {$(
        pub unsafe fn $name($($output: *mut Mpz,)+ a: *const Mpz, b: *const Mpz) -> Option<()> {
            // SAFETY: GMP's contract.
            unsafe { divide(Rounding::$rounding, $outputs, a, b) }
        }
    )+};
}

divisions! {
    tdiv_q(quotient) = TowardZero [quotient, null_mut()];
    tdiv_r(rest) = TowardZero [null_mut(), rest];
    tdiv_qr(quotient, rest) = TowardZero [quotient, rest];
    fdiv_q(quotient) = Down [quotient, null_mut()];
    fdiv_r(rest) = Down [null_mut(), rest];
    fdiv_qr(quotient, rest) = Down [quotient, rest];
    modulo(rest) = Euclidean [null_mut(), rest];
    divexact(quotient) = Exact [quotient, null_mut()];
}

pub unsafe fn sqrt(root: *mut Mpz, a: *const Mpz) -> Option<()> {
    // SAFETY: GMP's contract.
    unsafe { sqrtrem(root, null_mut(), a) }
}

pub unsafe fn sqrtrem(root: *mut Mpz, rest: *mut Mpz, a: *const Mpz) -> Option<()> {
    // SAFETY: GMP's contract.
    unsafe {
        // GMP has its own way to report a negative number.
        let len = usize::try_from((*a).signed_len).ok().filter(|&len| Job::Root.is_long(len))?;
        reserve(root, len.div_ceil(2));
        reserve(rest, len.min(len.div_ceil(2) + 1));
        attempt(Job::Root, len, || {
            let a = (*a).top(0)?;
            let results = if rest.is_null() { (a.isqrt()?, BigInt::ZERO) } else { a.isqrt_rem()? };
            set(root, &results.0);
            set(rest, &results.1);
            Ok(())
        })
    }
}

/// The base, if `BigInt` writes and reads it as GMP does: up to 36, and in small letters.
fn text_base(base: c_int) -> Option<u32> {
    slow_base(base).filter(|&base| base <= 36)
}

pub unsafe fn get_str(text: *mut c_char, base: c_int, a: *const Mpz) -> Option<*mut c_char> {
    // SAFETY: GMP's contract, by which the digits, a sign and a zero fit the text.
    unsafe {
        let radix = text_base(base).filter(|_| Job::Printing.is_long((*a).len()))?;
        let write = |text: *mut c_char| {
            attempt(Job::Printing, (*a).len(), || {
                let found = (*a).top(0)?.to_str_radix(radix)?;
                text.copy_from_nonoverlapping(found.as_ptr().cast(), found.len());
                text.add(found.len()).write(0);
                Ok(found.len() + 1)
            })
        };
        if !text.is_null() {
            return write(text).map(|_| text);
        }
        // A new text comes from GMP's allocator, and must fill its block exactly.
        let (mut allocate, mut reallocate, mut free) = (None, None, None);
        GET_ALLOCATOR.get()(&mut allocate, &mut reallocate, &mut free);
        let (allocate, reallocate, free) = (allocate?, reallocate?, free?);
        let most = SIZE_IN_BASE.get()(a, base) + usize::from((*a).is_negative()) + 1;
        let text = allocate(most);
        let Some(bytes) = write(text) else {
            free(text, most);
            return None;
        };
        Some(if bytes < most { reallocate(text, most, bytes) } else { text })
    }
}

pub unsafe fn set_str(number: *mut Mpz, text: *const c_char, base: c_int) -> Option<c_int> {
    // SAFETY: GMP's contract.
    unsafe {
        let text = CStr::from_ptr(text).to_bytes();
        let digits = text.strip_prefix(b"-").unwrap_or(text);
        // Base 0 is decimal, unless the digits start with a zero.
        let radix = text_base(if base == 0 && *digits.first()? != b'0' { 10 } else { base })?;
        let len =
            Some(limbs_of_digits(digits.len(), radix)).filter(|&len| Job::Parsing.is_long(len))?;
        let text = str::from_utf8(text).ok()?;
        // GMP has its own rules for white space. A fold is vectorized, where `all` is not.
        let is_plain = digits.iter().fold(true, |is_plain, &byte| is_plain & (byte >= b'0'));
        is_plain.then(|| reserve(number, len))?;
        attempt(Job::Parsing, len, || {
            set(number, &BigInt::from_str_radix(text, radix)?);
            Ok(0)
        })
    }
}
