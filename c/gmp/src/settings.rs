//! Which calls we take, and what the environment asks for.

use std::ffi::CStr;
use std::ptr::NonNull;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use exact_ntt::Backend;

use crate::interruptions::undisturbed;
use crate::report;
use crate::thread_state::ThreadState;

/// With threads, each call makes two system calls, which shorter ones would not repay.
const FEWEST_LIMBS_WITH_THREADS: usize = 150;

/// A kind of call. Its length is that of the shorter factor; for a division, the shorter of the
/// divisor and the quotient; and otherwise the number's.
#[derive(Clone, Copy)]
pub enum Job {
    Product,
    Square,
    Division,
    /// A division whose remainder is not wanted.
    Quotient,
    Root,
    Printing,
    Parsing,
}

impl Job {
    pub const ALL: [Self; 7] = {
        use Job::*;
        [Product, Square, Division, Quotient, Root, Printing, Parsing]
    };

    /// Whether we take a call of this length.
    #[inline]
    pub fn is_long(self, limbs: usize) -> bool {
        get().is_some_and(|settings| limbs >= settings.fewest_limbs(self))
    }

    /// The length from which we beat a GMP that is tuned for the CPU, on AVX2: see the race
    /// `preload-calls`. Below it, GMP still sends us the long products inside its other jobs.
    fn break_even(self) -> usize {
        match self {
            Self::Product => 40,
            Self::Square => 44,
            Self::Division => 140,
            Self::Quotient => 800,
            Self::Root => 8000,
            Self::Printing => 1200,
            Self::Parsing => 800,
        }
    }
}

pub struct Settings {
    fewest_limbs: [usize; Job::ALL.len()],
    /// As for `Context::set_threads`.
    pub threads: usize,
    pub reports: bool,
    pub thread_state: ThreadState,
}

static SETTINGS: OnceLock<Settings> = OnceLock::new();

/// The settings, which the first caller reads. Other threads get none meanwhile, rather than wait: in
/// the child of a `fork`, they might wait for ever.
#[inline]
pub fn get() -> Option<&'static Settings> {
    SETTINGS.get().or_else(start)
}

/// Whether the settings have been read, and ask for threads.
#[inline]
pub fn use_threads() -> bool {
    SETTINGS.get().is_some_and(Settings::uses_threads)
}

#[cold]
#[inline(never)]
fn start() -> Option<&'static Settings> {
    static HAS_STARTED: AtomicBool = AtomicBool::new(false);
    if !HAS_STARTED.load(Relaxed) {
        undisturbed(|| {
            if !HAS_STARTED.swap(true, Relaxed) {
                Settings::read().map(|settings| SETTINGS.set(settings));
            }
        });
    }
    SETTINGS.get()
}

impl Settings {
    pub fn uses_threads(&self) -> bool {
        self.threads != 1
    }

    /// The shortest call of this kind that we take.
    pub fn fewest_limbs(&self, job: Job) -> usize {
        self.fewest_limbs[job as usize]
    }

    /// `None` leaves all calls to GMP.
    #[inline(never)]
    fn read() -> Option<Self> {
        let complain = |error| report::say(format_args!("{error}; all calls go to GMP"));
        let backend = Backend::detect().map_err(complain).ok()?;
        let threads = number(c"EXACT_NTT_GMP_THREADS").unwrap_or(1);
        let floor = match backend {
            // The portable back end is no faster than GMP, and NEON has never been timed.
            Backend::Portable | Backend::Neon => usize::MAX,
            _ if threads == 1 => 0,
            _ => FEWEST_LIMBS_WITH_THREADS,
        };
        let chosen = number(c"EXACT_NTT_GMP_MIN_LIMBS").map(|limbs| limbs.max(1));
        let fewest_limbs = |job: Job| chosen.unwrap_or(job.break_even().max(floor));
        let settings = Self {
            fewest_limbs: Job::ALL.map(fewest_limbs),
            threads,
            reports: number(c"EXACT_NTT_GMP_REPORT").is_some_and(|value| value > 0),
            thread_state: ThreadState::find()?,
        };
        if settings.reports {
            report::at_exit();
        }
        // A panic counts as a failure, and GMP takes over. Printing it would take locks.
        std::panic::set_hook(Box::new(|_| {}));
        Some(settings)
    }
}

/// The value of an environment variable, if it is set to a number. Unlike `std::env`, this needs no
/// memory.
fn number(name: &CStr) -> Option<usize> {
    // SAFETY: `getenv` gives null or a C string.
    let value = unsafe { CStr::from_ptr(NonNull::new(libc::getenv(name.as_ptr()))?.as_ptr()) };
    let number = value.to_str().ok().and_then(|text| text.parse().ok());
    if number.is_none() && !value.is_empty() {
        let name = name.to_bytes().escape_ascii();
        report::say(format_args!("{name} is {value:?}, which is no whole number; ignoring it"));
    }
    number
}
