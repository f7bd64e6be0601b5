//! Rings as values, and the readable transform over any of them.
//!
//! `ring.rs` is the public trait. Generic algorithms see a ring through two more layers: `hints.rs`
//! tells them what kind of ring it is, and `elementwise.rs` and `slices.rs` give them its
//! arithmetic in the fastest form that it has.

mod big_modulus;
pub(crate) mod checked;
mod collapsible;
mod complex;
pub(crate) mod elementwise;
pub(crate) mod hints;
mod integers;
mod karatsuba;
pub(crate) mod pairing;
pub(crate) mod report;
mod ring;
pub(crate) mod slices;
mod tonelli;
pub(crate) mod word_loops;
mod words;

pub use big_modulus::BigModulus;
pub use collapsible::CollapsibleSet;
pub use complex::ComplexNumbers;
pub use integers::Integers;
pub use ring::Ring;
pub(crate) use ring::bits_from_top;
