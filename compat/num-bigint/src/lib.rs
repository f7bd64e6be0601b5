//! The interface of `num-bigint` 0.4.8, on the integers of `exact-ntt`. It stands in for that crate
//! in a program and in all its dependencies:
//!
//! ```toml
//! [patch.crates-io]
//! num-bigint = { path = "exact-ntt/compat/num-bigint" }
//! ```
//!
//! It needs `std`, whether or not the feature of that name is on. The features `serde`, `rand`,
//! `quickcheck` and `arbitrary` give the same formats and values as the original's.
//! `docs/num-bigint.md` in the repository lists what differs.
//!
//! ```
//! use num_bigint::{BigInt, BigUint};
//!
//! let factorial: BigUint = (1..=25u32).product();
//! assert_eq!(factorial.to_string(), "15511210043330985984000000");
//! assert_eq!(BigInt::from(-7).pow(3) % 10, BigInt::from(-3));
//! ```

#[cfg(any(feature = "arbitrary", feature = "quickcheck"))]
mod arbitrary;
mod bytes;
mod digits;
mod error;
mod integer;
mod operators;
mod powers;
mod primitives;
#[cfg(feature = "rand")]
mod random;
#[cfg(feature = "serde")]
mod serde;
mod sign;
mod signed;
mod text;
mod traits;
mod unsigned;
mod wrapper;

pub use digits::{U32Digits, U64Digits};
pub use error::{ParseBigIntError, TryFromBigIntError};
pub use primitives::{ToBigInt, ToBigUint};
#[cfg(feature = "rand")]
pub use random::{RandBigInt, RandomBits, UniformBigInt, UniformBigUint};
pub use sign::Sign;
pub use signed::BigInt;
pub use unsigned::BigUint;
pub(crate) use wrapper::Int;
