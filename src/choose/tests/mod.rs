//! The choices as data, and every method that is offered against an oracle.
//!
//! `scripts/tune` rewrites the costs, so no test may depend on where two methods cross. They look at
//! shapes where any sane table agrees, or set the costs that they need.

mod choices;
mod forced;

use super::Settings;
use crate::backend::{Backend, Engines};

fn each_backend() -> impl Iterator<Item = Settings> {
    Backend::available().map(|backend| Settings::new(Engines::detect(backend).unwrap()))
}
