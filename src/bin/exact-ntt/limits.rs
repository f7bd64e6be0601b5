//! The sizes that the tool refuses at once, rather than after filling the memory.

/// An input, in bytes: 4 GiB.
pub const INPUT_BYTES: u64 = 1 << 32;
/// A power, in bits: about ten billion digits.
pub const POWER_BITS: u64 = 1 << 35;
/// A number of terms that is given as an option.
pub const TERMS: u64 = 1 << 28;
/// A solution to bundle, in bytes. Judges take less, and the parser cannot allocate fallibly.
pub const SOLUTION_BYTES: usize = 1 << 20;
pub const THREADS: u64 = 1024;

/// One value in a formula, in bits: about 323 million digits. Larger powers are a job for `pow`.
pub const FORMULA_VALUE_BITS: u64 = 1 << 30;
/// All the values that the formulas of one input compute, in bits.
pub const FORMULA_TOTAL_BITS: u64 = 1 << 32;
/// An exponent in a formula, in bits. It is computed before the other limits can be tested.
pub const FORMULA_EXPONENT_BITS: u64 = 1 << 22;
pub const FORMULA_DEGREE: u64 = 1 << 24;
/// Brackets, signs and exponents inside one another. The parser recurses once for each.
pub const FORMULA_DEPTH: usize = 100;
