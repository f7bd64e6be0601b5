//! Every tuning constant: where one algorithm or layout gives way to the next.
//!
//! None of them affects a result. A constant that a proof depends on stands beside its proof.

pub mod bigint;
pub mod plans;
pub mod poly;
pub mod product;
pub mod special;
