//! The peers that choose their vector code at compile time, built with `-C target-cpu=native`.
//!
//! Generic and inline code is compiled in the crate that uses it, with that crate's flags. So these
//! peers leave this crate only as trait objects.

#[cfg(feature = "ark")]
pub mod ark;
#[cfg(feature = "bignums")]
pub mod bignums;
#[cfg(feature = "fhe")]
pub mod fhe;
#[cfg(feature = "plonky3")]
pub mod plonky3;

const _: &str = env!("BUILT_FOR_THIS_CPU", "build this package with scripts/race");

/// A peer's computation on inputs that it already holds in its own form.
pub trait Entrant {
    /// Computes the result: the part to time.
    fn run(&mut self);

    /// The last result, as limbs or as reduced residues.
    fn result(&self) -> Vec<u64>;
}
