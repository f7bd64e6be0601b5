//! Polynomials over any ring, in coefficient and point-value form.
//!
//! Most operations have a plain method (`sparse.rs`, `leaves.rs`, `gcd/euclid.rs`) and one built on
//! fast products (`blocks.rs`, `tree.rs`, `gcd/mod.rs`). `choose/poly.rs` chooses between them from
//! what `cost.rs` measures, and `spectra.rs` lets a product reuse the transform of an operand.

mod arithmetic;
mod blocks;
mod calculus;
mod composition;
mod cost;
mod display;
mod division;
mod evaluation;
mod exponential;
mod factor;
mod gcd;
mod geometric;
mod leaves;
mod lifting;
mod middle;
mod operators;
mod point_values;
mod points;
mod polynomial;
mod power;
mod quotient;
mod recurrence;
mod residues;
mod series;
mod sparse;
mod spectra;
mod square_root;
mod tree;

pub use point_values::PointValues;
pub use points::Points;
pub use polynomial::Poly;
pub use quotient::Quotient;
pub use recurrence::{find_recurrence, recurrence_term, recurrence_terms, shift_samples};
