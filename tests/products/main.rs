//! Products of limbs and of sequences of words, on every back end that the CPU has.

mod context;
mod edge_cases;
mod into;
mod limbs;
mod modulus;
mod norms;
mod properties;
mod scope;
mod sequences;
mod short;
#[path = "../support/mod.rs"]
mod support;
mod vectors;
