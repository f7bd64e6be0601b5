//! Polynomials in residue-number form.

mod poly;
mod ring;

pub use poly::RnsPoly;
pub use ring::RnsRing;
