//! Defers the signals that would end the process, while there is a temporary file to delete.

use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::{fs, io};

use signal_hook::consts::signal::*;
use signal_hook::{flag, low_level};

#[cfg(unix)]
const ENDING: &[c_int] = &[SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU];
#[cfg(not(unix))]
const ENDING: &[c_int] = &[SIGINT, SIGTERM];

/// While this lives, a signal is only recorded. Dropping it lets the signal end the process.
pub struct HeldSignals {
    /// The signal that has come, or 0.
    arrived: Arc<AtomicUsize>,
    is_released: Arc<AtomicBool>,
}

impl HeldSignals {
    pub fn new() -> io::Result<Self> {
        let held = Self { arrived: Arc::default(), is_released: Arc::default() };
        let ignored = ignored_signals();
        for &signal in ENDING.iter().filter(|&signal| ignored >> (signal - 1) & 1 == 0) {
            flag::register_usize(signal, Arc::clone(&held.arrived), signal as usize)?;
            flag::register_conditional_default(signal, Arc::clone(&held.is_released))?;
        }
        // With a handler, a write past `ulimit -f` fails like one to a full disk.
        #[cfg(unix)]
        flag::register(SIGXFSZ, Arc::default())?;
        Ok(held)
    }

    pub fn has_arrived(&self) -> bool {
        self.arrived.load(Ordering::SeqCst) != 0
    }
}

impl Drop for HeldSignals {
    fn drop(&mut self) {
        self.is_released.store(true, Ordering::SeqCst);
        if self.has_arrived() {
            drop(low_level::emulate_default_handler(self.arrived.load(Ordering::SeqCst) as c_int));
        }
    }
}

/// The mask of signals that the process ignores, such as SIGHUP under `nohup`: bit n − 1 for signal
/// n. They must stay ignored. It is 0 on systems without Linux's `/proc`.
fn ignored_signals() -> u64 {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    mask.and_then(|mask| u64::from_str_radix(mask.trim(), 16).ok()).unwrap_or(0)
}
