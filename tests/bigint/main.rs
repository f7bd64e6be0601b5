//! `BigInt` and the convolution of wide coefficients, against `rug`.

mod arithmetic;
mod convolution;
mod division;
mod float;
mod gcd;
#[cfg(feature = "num-traits")]
mod generic;
#[cfg(any(feature = "rug", feature = "num-bigint", feature = "num-bigint-04"))]
mod interop;
mod large;
mod logic;
mod number_theory;
mod powers;
#[cfg(feature = "rand")]
mod random;
#[cfg(feature = "serde")]
mod serde;
mod short;
#[path = "../support/mod.rs"]
mod support;
mod text;
mod vectors;
