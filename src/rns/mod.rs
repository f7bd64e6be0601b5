//! Residue-number rings: Z_Q\[x\] / (x^n + 1), with Q a product of word-sized primes.
//!
//! By the Chinese remainder theorem, a number modulo Q is a list of residues, one for each prime,
//! and sums and products work on each residue alone. A polynomial is kept as one *row* of n
//! residues for each prime. Only a change of modulus needs the rows together.
//!
//! From the bottom up: `words` and `rounding` are arithmetic, `lift` is the theorem, `ring` and
//! `poly` are the types, and the other files each add a family of methods to them.

mod arithmetic;
mod automorphism;
mod construct;
mod gadget;
mod lift;
mod poly;
mod ring;
mod rounding;
#[cfg(feature = "rand")]
mod sample;
mod switch;
mod words;

pub use poly::{CoefficientForm, EvaluationForm, RnsForm, RnsPoly};
pub use ring::RnsRing;
