//! The tool's reader. It is private to the tool, so the targets compile it again.
#![allow(dead_code, unused_imports)]

#[path = "../../src/bin/exact-ntt"]
mod source {
    pub mod formula;
    pub mod memory;
    pub mod parse;
    pub mod residue;
    pub mod values;
}
pub use source::*;

/// Far below the tool's own, so that no input takes long and the fuzzer reaches every limit.
pub mod limits {
    pub const FORMULA_VALUE_BITS: u64 = 1 << 15;
    pub const FORMULA_TOTAL_BITS: u64 = 1 << 17;
    pub const FORMULA_EXPONENT_BITS: u64 = 1 << 10;
    pub const FORMULA_DEGREE: u64 = 1 << 9;
    pub const FORMULA_DEPTH: usize = 20;
}

/// The value, unless the text was refused. No text may fail the confirmation of its digits.
pub fn accepted<T>(outcome: Result<T, parse::Refusal>) -> Option<T> {
    assert!(!matches!(outcome, Err(parse::Refusal::Misread)));
    outcome.ok()
}
