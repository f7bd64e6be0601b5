//! What we print: complaints, and on request the count of calls.

use std::fmt::Arguments;
use std::io::{Cursor, Write};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::settings::Job;

static TAKEN: [AtomicU64; Job::ALL.len()] = [const { AtomicU64::new(0) }; _];
/// The long calls that failed here, or came from a handler that had interrupted another.
static PASSED_ON: AtomicU64 = AtomicU64::new(0);

/// Writes a line to the standard error, in one piece, with no lock and no allocation.
pub fn say(text: Arguments) {
    let mut line = Cursor::new([0; 512]);
    let _ = writeln!(line, "exact-ntt: {text}");
    // SAFETY: the cursor has written that many bytes.
    unsafe {
        libc::write(libc::STDERR_FILENO, line.get_ref().as_ptr().cast(), line.position() as _)
    };
}

pub fn count(job: Job, is_taken: bool) {
    if is_taken { &TAKEN[job as usize] } else { &PASSED_ON }.fetch_add(1, Relaxed);
}

/// Has the counts printed at exit. The child of a `fork` counts and prints its own.
pub fn at_exit() {
    extern "C" fn print() {
        let taken = TAKEN.each_ref().map(|count| count.load(Relaxed));
        let [products, squares, divisions, quotients, roots, printed, parsed] = taken;
        say(format_args!(
            "took {} calls from GMP (products {products}, squares {squares}, divisions {divisions}, \
             quotients {quotients}, roots {roots}, to text {printed}, from text {parsed}) \
             and passed {} long ones on",
            taken.iter().sum::<u64>(),
            PASSED_ON.load(Relaxed),
        ));
    }
    extern "C" fn clear() {
        TAKEN.iter().chain([&PASSED_ON]).for_each(|count| count.store(0, Relaxed));
    }
    // SAFETY: this library is never unloaded, so both functions stay.
    unsafe {
        libc::atexit(print);
        libc::pthread_atfork(None, None, Some(clear));
    }
}
