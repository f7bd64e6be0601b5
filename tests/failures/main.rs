//! Every family of public calls, when memory runs out and when it is cancelled.
//!
//! A call must then return that error, not panic or abort, and work again afterwards.

mod allocator;
mod cancelling;
mod integers;
mod polynomials;
mod sequences;
#[path = "../support/mod.rs"]
mod support;
mod transforms;

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use exact_ntt::{Context, Error, Result};

use crate::allocator::rationed;

/// Smaller requests are not refused: those of `Arc::new` and its like cannot fail with an error.
const LARGE_BYTES: usize = 1024;

/// A call that polls at all has asked the check several times within so many runs.
const MAX_REPEATS: usize = 100_000;

/// Runs [`check_call`] on each expression, in which `?` may be used.
macro_rules! survive {
    ($($call:expr;)+) => {$(
        $crate::check_call(stringify!($call), &|| $call);
    )+};
}
pub(crate) use survive;

fn check_call<T: PartialEq>(name: &str, call: &dyn Fn() -> Result<T>) {
    // An abort shows no more than what was printed, and only with `--nocapture`.
    println!("{name}");
    let expected = call().unwrap_or_else(|error| panic!("{name}: {error}"));
    let is_right = &|| call().map(|result| result == expected);
    refuse_each_request(name, is_right);
    cancel_at_several_points(name, is_right);
}

/// Refuses the first large request, then the second, and so on until the call makes no more.
fn refuse_each_request(name: &str, is_right: &dyn Fn() -> Result<bool>) {
    for refused in 0.. {
        // With its scratch and tables gone, the call must ask for them too.
        exact_ntt::release_memory();
        let (result, requests) = rationed(LARGE_BYTES, refused, is_right);
        let is_reported = matches!(result, Err(Error::OutOfMemory { .. })) && refused < requests;
        assert!(is_reported || result == Ok(true), "{name}, request {refused}: {result:?}");
        if requests <= refused {
            return assert!(refused > 0, "{name} asks for no memory");
        }
    }
}

/// Repeats the call until the context's check has been asked once, then twice more, and so on. The
/// check says to stop only that one time, so the call must not lose the answer.
fn cancel_at_several_points(name: &str, is_right: &dyn Fn() -> Result<bool>) {
    let (mut context, left) = (Context::new().unwrap(), Arc::new(AtomicUsize::new(0)));
    let countdown = Arc::clone(&left);
    context.set_cancel_check(Some(Arc::new(move || countdown.fetch_sub(1, Relaxed) == 1)));
    context.install();
    for questions in 1..=5 {
        left.store(questions, Relaxed);
        for repeats in (0..).take_while(|_| (1..=questions).contains(&left.load(Relaxed))) {
            assert!(repeats < MAX_REPEATS, "{name} never asks whether to stop");
            let result = is_right();
            let expected = if left.load(Relaxed) == 0 { Err(Error::Cancelled) } else { Ok(true) };
            assert_eq!(result, expected, "{name}");
        }
    }
    assert_eq!(is_right(), Ok(true), "{name}, after it was cancelled");
    Context::new().unwrap().install();
}

/// Counts text, and keeps none.
struct Length(usize);

impl fmt::Write for Length {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.len();
        Ok(())
    }
}
