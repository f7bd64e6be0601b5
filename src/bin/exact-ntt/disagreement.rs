//! What `--check` found wrong.

use std::fmt;

use exact_ntt::complex::Verdict;

/// A mismatch between two computations of one value. It ends the tool with status 3.
#[derive(Debug)]
pub enum Disagreement {
    /// The value parsed from the named input differs from its digits.
    Read(String),
    /// The complex FFT gives another result.
    Computed(Verdict),
    /// The digits about to be printed differ from the result.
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
