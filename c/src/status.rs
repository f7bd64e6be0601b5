//! From errors and panics to a code, and a message for the calling thread.

use std::cell::Cell;
use std::ffi::{c_char, c_int};
use std::fmt::Display;
use std::io::Write;
use std::panic::{AssertUnwindSafe, catch_unwind};

use exact_ntt::{Error, TransformError};

/// Longer than any of the library's messages.
const MESSAGE_BYTES: usize = 512;

thread_local! {
    /// An array, so that a lack of memory can be reported too.
    static MESSAGE: Cell<[u8; MESSAGE_BYTES]> = const { Cell::new([0; MESSAGE_BYTES]) };
}

/// The failures of `enum exact_ntt_status`.
#[derive(Clone, Copy)]
pub enum Status {
    BadPointer = 1,
    Overlap = 2,
    BadLength = 3,
    BadModulus = 4,
    BadArgument = 5,
    DivisionByZero = 6,
    Overflow = 7,
    OutOfMemory = 8,
    InternalError = 9,
}

/// A failure whose message has been stored.
pub struct Failure(Status);

pub type Result<T> = std::result::Result<T, Failure>;

impl Status {
    /// Stores the thread's message.
    #[cold]
    pub fn because(self, cause: impl Display) -> Failure {
        let mut message = [0; MESSAGE_BYTES];
        // Only a panic's text can be too long. It is cut, and the last byte stays 0.
        let _ = write!(&mut message[..MESSAGE_BYTES - 1], "{cause}");
        MESSAGE.set(message);
        Failure(self)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        use TransformError::{NoRoot, NotPowerOfTwo, TooLong};
        let status = match error {
            Error::ZeroLength
            | Error::WrongLength { .. }
            | Error::Transform(NotPowerOfTwo { .. } | TooLong { .. }) => Status::BadLength,
            Error::ZeroModulus | Error::NotPrime { .. } | Error::Transform(NoRoot { .. }) => {
                Status::BadModulus
            }
            Error::DivisionByZero => Status::DivisionByZero,
            Error::Overflow { .. } => Status::Overflow,
            Error::OutOfMemory { .. } => Status::OutOfMemory,
            _ => Status::BadArgument,
        };
        status.because(error)
    }
}

/// Runs the body of a C function, and returns its code. No panic gets past this.
#[inline]
pub fn report(body: impl FnOnce() -> Result<()>) -> c_int {
    let outcome = catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let text = text.or(panic.downcast_ref().copied()).unwrap_or("a panic");
        Err(Status::InternalError.because(format_args!("internal error: {text}")))
    });
    outcome.map_or_else(|Failure(status)| status as c_int, |()| 0)
}

#[unsafe(no_mangle)]
pub extern "C" fn exact_ntt_error_message() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn message() -> String {
        let bytes = MESSAGE.get();
        std::ffi::CStr::from_bytes_until_nul(&bytes).unwrap().to_str().unwrap().into()
    }

    #[test]
    fn a_panic_becomes_a_code() {
        assert_eq!(report(|| panic!("a literal")), Status::InternalError as c_int);
        assert_eq!(message(), "internal error: a literal");
        let long = "x".repeat(1000);
        assert_eq!(report(|| panic!("{long}")), Status::InternalError as c_int);
        assert_eq!(message(), format!("internal error: {long}")[..MESSAGE_BYTES - 1]);
    }
}
