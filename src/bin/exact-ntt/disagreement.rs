//! What `--check` found wrong.

use std::fmt;

use exact_ntt::complex::Verdict;

/// The failure that has its own exit status.
#[derive(Debug)]
pub enum Disagreement {
    /// In the input of this name.
    Read(String),
    Computed(Verdict),
    Printed,
}

impl fmt::Display for Disagreement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Read(name) => write!(f, "{name}: the value read disagrees with the digits"),
            Self::Computed(verdict) => verdict.fmt(f),
            Self::Printed => write!(f, "the digits to print disagree with the value"),
        }?;
        write!(f, ", so the result is withheld")
    }
}

impl std::error::Error for Disagreement {}

/// Usage errors never get here: clap ends them with status 2.
pub fn exit_status(error: &anyhow::Error) -> u8 {
    if error.is::<Disagreement>() { 3 } else { 1 }
}
