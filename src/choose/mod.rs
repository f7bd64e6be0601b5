//! Every choice of a method, as pure functions from [`Settings`] and a shape to plain data.
//!
//! A *shape* is all that the speed of a job depends on: lengths, moduli and widths, but no values.
//! For each family of jobs, a function *offers* every method that accepts the shape, with the time
//! that it is expected to take. The library takes the fastest offer and `match`es on it. Tests and
//! `scripts/tune` take them all, and run each.
//!
//! A time is a sum of counts times prices, such as 6,000 pairs of limbs at 300 ps each. The prices
//! stand in [`costs`], with a column for each back end. No choice affects a result.

mod basis;
#[rustfmt::skip]
pub mod costs;
mod geometry;
pub mod integers;
pub mod limbs;
pub mod many_primes;
pub mod middle;
mod plan;
pub mod poly;
pub mod sequences;
pub mod table;
#[cfg(test)]
mod tests;
pub mod transforms;
#[cfg(any(test, exact_ntt_tune))]
pub mod trial;
pub mod wide_terms;

pub use basis::{Basis, Bound, MAX_PRIMES, Prime};
pub use geometry::{Geometry, Length, MAX_ROWS};
pub use plan::{FEW_PRIMES, Plan, Recombination, Strategy, Target, Tiling, Values, Wanted};
#[cfg(test)]
pub use {
    basis::{ROOMY_PRIMES, built_in},
    plan::TWO_LANE_BITS,
};

use crate::backend::Engines;

/// Which algorithm a [`Context`](crate::Context) multiplies with. All give the same results.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// The fastest for the operands' lengths.
    #[default]
    Auto,
    /// The quadratic method, at any length.
    Schoolbook,
    /// Number-theoretic transforms, at any length.
    Transform,
}

/// What a choice depends on besides the shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub engines: Engines,
    pub algorithm: Algorithm,
    pub threads: usize,
    pub memory_limit: Option<usize>,
}

impl Settings {
    /// The defaults on these lanes.
    pub const fn new(engines: Engines) -> Self {
        Self { engines, algorithm: Algorithm::Auto, threads: 1, memory_limit: None }
    }
}

/// How a product is computed: by a method `D` of [`direct`](crate::direct), or by transforms.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "a box would cost each product an allocation")]
pub enum Method<D> {
    Direct(D),
    Transform(Strategy),
}

/// An expected time, in picoseconds.
pub type Time = u128;

/// Takes the methods that are offered for a job.
pub trait Offers<M> {
    fn offer(&mut self, time: Time, method: M);

    /// A method that is sure to take this long need not be worked out.
    fn to_beat(&self) -> Time;
}

/// Keeps the fastest method. One that is there from the start, at `Time::MAX`, is the last resort.
#[derive(Clone, Copy)]
pub struct Fastest<M> {
    pub time: Time,
    pub method: M,
}

impl<M> Fastest<M> {
    #[inline(always)]
    fn or_else(method: M) -> Self {
        Self { time: Time::MAX, method }
    }
}

impl<D> From<Fastest<D>> for Fastest<Method<D>> {
    #[inline(always)]
    fn from(Fastest { time, method }: Fastest<D>) -> Self {
        Self { time, method: Method::Direct(method) }
    }
}

impl<M> Offers<M> for Fastest<M> {
    #[inline(always)]
    fn offer(&mut self, time: Time, method: M) {
        if time < self.time {
            *self = Self { time, method };
        }
    }

    #[inline(always)]
    fn to_beat(&self) -> Time {
        self.time
    }
}
