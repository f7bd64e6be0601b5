//! Linear recurrences: their far terms, the shortest one for given terms, and the special case of a
//! polynomial's values at consecutive integers.
//!
//! A sequence with a(n) = c(0)·a(n − 1) + … + c(d − 1)·a(n − d) is the power series P / Q, where
//! Q = 1 − c(0)·x − … − c(d − 1)·x^d and P has at most d terms.

mod find;
mod fraction;
mod samples;
mod terms;

pub use find::find_recurrence;
pub use samples::shift_samples;
pub use terms::{recurrence_term, recurrence_terms};
