//! Transform plans, roots, primes, the Chinese remainder theorem and residue-number rings.

mod crt;
mod cyclic;
mod edge_cases;
mod matrix;
mod negacyclic;
mod primes;
mod ring;
#[cfg(feature = "rand")]
mod sampling;
#[path = "../support/mod.rs"]
mod support;
mod vectors;
mod wide;
mod wrapped;
