//! The same expressions on this crate and on the original, for what the original's tests leave out.

#[macro_use]
mod compare;

mod arithmetic;
mod conversions;
mod features;
mod layout;
mod operators;
