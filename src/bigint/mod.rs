//! Signed integers of any size.

mod convert;
pub(crate) mod convolve;
mod counting;
mod division;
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
mod primes;
mod product;
#[cfg(feature = "rand")]
mod random;
mod roots;
#[cfg(feature = "serde")]
mod serde;
mod shift;
mod sieve;
mod storage;
mod sum;
mod text;

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use crate::backend::memory;
use crate::error::{IntegerError, Result};
use storage::Storage;

/// A result this short is found so soon that it need not be checked for beforehand.
const UNCHECKED_BITS: u128 = 1 << 20;

/// A signed integer of any size. A value of up to 256 bits needs no allocation.
///
/// `+ - * / %` take values, references and primitive integers on either side; `& | ^` take
/// primitives on the right. They round as Rust's own operators do, and bitwise logic is that of
/// two's complement. An operator panics where its checked twin ([`try_mul`](Self::try_mul),
/// [`div_rem`](Self::div_rem) and so on) returns an error: on division by zero, when memory runs
/// out, or when `EXACT_NTT_BACKEND` is not usable. The twin of `Display` is
/// [`to_str_radix`](Self::to_str_radix).
///
/// Nothing here runs in constant time. The features `rug`, `num-bigint` and `num-bigint-04` convert
/// to and from those crates' integers, and `num-traits` implements the traits of `num-traits` and
/// `num-integer`.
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

    /// [`from_limbs`](Self::from_limbs) with a copy of the limbs.
    ///
    /// # Errors
    /// [`OutOfMemory`](crate::Error::OutOfMemory).
    #[inline]
    pub fn try_from_limbs(limbs: &[u64]) -> Result<Self> {
        Self::from_slice(false, limbs)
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
        match self.single_limbs(other) {
            Some((a, b)) => a.cmp(&b),
            None => natural::compare_trimmed(self.limbs(), other.limbs()),
        }
    }

    /// The magnitude.
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        self.with_sign(false)
    }
}

/// The limbs that a result of `bits` bits takes, if it may be that long.
#[inline]
fn checked_len(bits: u128) -> Result<usize> {
    let too_large = || IntegerError::TooLarge { bits, limit: BigInt::MAX_BITS }.into();
    let len = usize::try_from(bits.div_ceil(64)).ok();
    len.filter(|_| bits <= u128::from(BigInt::MAX_BITS)).ok_or_else(too_large)
}

/// Fails now if a result of at least `bits` bits cannot be held, before the work that leads to it.
fn check_room(bits: u128) -> Result<()> {
    if bits > UNCHECKED_BITS {
        std::hint::black_box(memory::with_capacity::<u64>(checked_len(bits)?)?);
    }
    Ok(())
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
                // Limb by limb: a load of a whole vector would wait for fresh stores.
                (Some(a), Some(b)) => a[0] == b[0] && a[1] == b[1] && a[2] == b[2] && a[3] == b[3],
                _ => self.limbs() == other.limbs(),
            }
    }
}

impl Eq for BigInt {}

impl Hash for BigInt {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        // The first word has the sign, and a bit that tells a short magnitude from a length.
        let sign = u64::from(self.is_negative()) << 1;
        match *self.limbs() {
            [limb] if limb >> 62 == 0 => state.write_u64(limb << 2 | sign | 1),
            ref limbs => {
                state.write_u64((limbs.len() as u64) << 2 | sign);
                u64::hash_slice(limbs, state);
            }
        }
    }
}

impl Ord for BigInt {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.is_negative(), other.is_negative()) {
            (false, false) => self.cmp_abs(other),
            (true, true) => other.cmp_abs(self),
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
