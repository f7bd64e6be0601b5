//! Rings, collapsible sets and polynomials, against schoolbook versions.

mod arithmetic;
mod collapsible;
mod factoring;
mod gcd;
mod integers;
mod large;
mod memory;
mod points;
mod quotient;
mod rings;
mod schoolbook;
mod series;
mod sparse;
#[path = "../support/mod.rs"]
mod support;
mod vectors;
