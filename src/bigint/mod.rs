//! Signed integers of any size.

mod arithmetic;
mod convert;
pub(crate) mod convolve;
mod float;
mod gcd;
#[cfg(feature = "num-traits")]
mod generic;
#[cfg(any(feature = "rug", feature = "num-bigint", feature = "num-bigint-04"))]
pub mod interop;
mod logic;
pub(crate) mod natural;
mod operators;
mod pow_mod;
mod power;
#[cfg(feature = "rand")]
mod random;
mod roots;
#[cfg(feature = "serde")]
mod serde;
mod storage;
mod sum;
mod text;

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use crate::error::{IntegerError, Result};
use storage::Storage;

/// A signed integer of any size, made for huge products. A value of up to 256 bits needs no
/// allocation.
///
/// `+ - * / %` take values, references and primitive integers on either side; `& | ^` take
/// primitives on the right. They round as Rust's own operators do, and bitwise logic is that of
/// two's complement. An operator panics where its checked twin ([`try_mul`](Self::try_mul),
/// [`div_rem`](Self::div_rem) and so on) returns an error: on division by zero, when memory runs
/// out, or when `EXACT_NTT_BACKEND` is not usable. The twin of `Display` is
/// [`to_str_radix`](Self::to_str_radix).
///
/// Primality and constant-time arithmetic are left to general libraries. The features `rug`,
/// `num-bigint` and `num-bigint-04` convert to and from theirs, and `num-traits` implements the
/// traits of `num-traits` and `num-integer`.
///
/// ```
/// use exact_ntt::BigInt;
///
/// let a: BigInt = "-123456789012345678901234567890".parse()?;
/// let b = BigInt::from(10).pow(20)? + 1;
/// assert_eq!((&a * &b).to_string(), "-12345678901234567890246913578012345678901234567890");
/// assert_eq!(&a * &b / &a, b);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub struct BigInt(Storage);

impl BigInt {
    /// The number 0.
    pub const ZERO: Self = Self(Storage::ZERO);

    /// A power or a shift longer than this, 128 GiB, is refused before any allocation.
    pub const MAX_BITS: u64 = 1 << 40;

    /// The non-negative integer with these little-endian limbs.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// let x = -BigInt::from_limbs(vec![5, 1, 0]);
    /// assert_eq!(x, BigInt::from(-(1i128 << 64) - 5));
    /// assert_eq!(x.limbs(), [5, 1]);
    /// ```
    pub fn from_limbs(limbs: Vec<u64>) -> Self {
        Self::signed(false, limbs)
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.limbs().is_empty()
    }

    /// The length of the magnitude in bits; 0 for 0.
    #[inline]
    pub fn bits(&self) -> u64 {
        let limbs = self.limbs();
        limbs.last().map_or(0, |top| 64 * limbs.len() as u64 - u64::from(top.leading_zeros()))
    }

    /// The order of the two magnitudes.
    #[inline]
    pub fn cmp_abs(&self, other: &Self) -> Ordering {
        natural::compare(self.limbs(), other.limbs())
    }

    /// The magnitude.
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        self.with_sign(false)
    }
}

/// The limbs that a result of `bits` bits takes, if it may be that long.
fn checked_len(bits: u128) -> Result<usize> {
    let too_large = IntegerError::TooLarge { bits, limit: BigInt::MAX_BITS };
    let len = usize::try_from(bits.div_ceil(64)).ok();
    len.filter(|_| bits <= u128::from(BigInt::MAX_BITS)).ok_or(too_large.into())
}

impl Default for BigInt {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl PartialEq for BigInt {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.is_negative() == other.is_negative()
            && match (self.padded(), other.padded()) {
                (Some(a), Some(b)) => a == b,
                _ => self.limbs() == other.limbs(),
            }
    }
}

impl Eq for BigInt {}

impl Hash for BigInt {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.is_negative(), self.limbs()).hash(state);
    }
}

impl Ord for BigInt {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.is_negative(), other.is_negative()) {
            (false, false) => natural::compare(self.limbs(), other.limbs()),
            (true, true) => natural::compare(other.limbs(), self.limbs()),
            (left, right) => right.cmp(&left),
        }
    }
}

impl PartialOrd for BigInt {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
