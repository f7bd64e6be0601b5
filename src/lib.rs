#![doc = include_str!("../docs/reference.md")]

#[macro_use]
mod backend;
mod bigint;
mod cancel;
mod choose;
pub mod complex;
mod context;
pub mod convolve;
pub mod crt;
mod direct;
mod error;
#[cfg(test)]
mod lemmas;
pub mod limbs;
// Some pages show what the features add.
#[cfg(all(
    doctest,
    feature = "num-bigint",
    feature = "num-traits",
    feature = "rand",
    feature = "rug"
))]
mod manual;
pub mod modular;
mod ntt;
mod operators;
mod poly;
mod product;
mod rings;
mod rns;
mod transform;

pub use backend::Backend;
pub use bigint::BigInt;
#[cfg(any(feature = "rug", feature = "num-bigint", feature = "num-bigint-04"))]
pub use bigint::interop;
pub use choose::Algorithm;
pub use context::{Context, release_memory};
pub use convolve::{Coefficient, Grid, Online, Transformed, Word, WrappedRing};
pub use error::{AlgebraError, Error, IntegerError, Result, TransformError};
pub use modular::Modulus;
pub use ntt::{Negacyclic, Ntt, NttWord, Order, WideNtt};
pub use poly::{
    PointValues, Points, Poly, Quotient, find_recurrence, recurrence_term, recurrence_terms,
    shift_samples,
};
pub use rings::{BigModulus, CollapsibleSet, ComplexNumbers, Integers, Ring};
pub use rns::{CoefficientForm, EvaluationForm, RnsForm, RnsPoly, RnsRing};
