//! What every race needs: inputs, a timer, a command line, and a place for its figures.

mod command;
mod figures;
pub mod input;
mod probe;
mod run;
mod sweep;
mod target;
mod timer;

use std::path::{Path, PathBuf};

pub use command::Program;
pub use figures::{Setting, cpu, rustc};
pub use probe::Probe;
pub use run::{Race, Run, show_count};
pub use target::{Target, verdict};
pub use timer::{Duel, Timer, show_time};

/// A few measurements that run, and are recorded, together.
#[derive(Clone, Copy)]
pub struct Job {
    pub name: &'static str,
    pub run: fn(&mut Run),
}

/// A path given from the root of the checkout.
pub fn in_checkout(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}
