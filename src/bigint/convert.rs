//! Conversions to and from primitives and bytes.

use super::BigInt;
use super::storage::{InlineLen, Storage};
use crate::backend::memory;
use crate::convolve::wide::narrow;
use crate::error::{Error, IntegerError, Result};
use crate::modular::Int192;

/// A number of one limb. A constant made by a call could not be borrowed for `'static`, since the
/// compiler would not see that it has nothing to drop.
macro_rules! one_limb {
    ($negative:expr, $limb:expr) => {
        Self(Storage::Inline { negative: $negative, len: InlineLen::One, limbs: [$limb, 0, 0, 0] })
    };
}

impl BigInt {
    /// The number 1.
    pub const ONE: Self = one_limb!(false, 1);

    /// The number −1.
    pub const NEG_ONE: Self = one_limb!(true, 1);

    /// `BigInt::from(value)`, for constants.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// const MINUS_TEN: BigInt = BigInt::constant(-10);
    /// assert_eq!(MINUS_TEN, BigInt::from(-10));
    /// ```
    #[inline]
    pub const fn constant(value: i64) -> Self {
        if value == 0 { Self::ZERO } else { one_limb!(value < 0, value.unsigned_abs()) }
    }

    #[inline]
    pub(crate) fn from_magnitude(negative: bool, magnitude: u128) -> Self {
        Self::from_padded(negative, [magnitude as u64, (magnitude >> 64) as u64, 0, 0])
    }

    /// The integer of three limbs in two's complement, without a branch on the sign.
    #[inline(always)]
    pub(crate) fn from_triple(value: Int192) -> Self {
        // The magnitude of a negative one is its complement plus 1.
        let (negative, mask) = (value.is_negative(), u64::from(value.is_negative()).wrapping_neg());
        let flipped = Int192::from_limbs(value.limbs().map(|limb| limb ^ mask));
        let [low, middle, high] = flipped.plus(Int192::unsigned(negative.into())).limbs();
        Self::from_padded(negative, [low, middle, high, 0])
    }

    /// The non-negative integer with these bytes, least significant first.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// let x = BigInt::from_bytes_le(&[1, 2, 0])?;
    /// assert_eq!(x, BigInt::from(0x0201));
    /// assert_eq!(x.to_bytes_be()?, [2, 1]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn from_bytes_le(bytes: &[u8]) -> Result<Self> {
        let (whole, top) = bytes.as_chunks();
        Self::from_parts(whole.iter().map(|&bytes| u64::from_le_bytes(bytes)), top.iter().rev())
    }

    /// The non-negative integer with these bytes, most significant first.
    pub fn from_bytes_be(bytes: &[u8]) -> Result<Self> {
        let (top, whole) = bytes.as_rchunks();
        Self::from_parts(whole.iter().rev().map(|&bytes| u64::from_be_bytes(bytes)), top.iter())
    }

    /// The integer with these limbs, and above them under eight bytes, most significant first.
    #[inline]
    fn from_parts<'a>(
        whole: impl ExactSizeIterator<Item = u64>,
        top: impl Iterator<Item = &'a u8>,
    ) -> Result<Self> {
        let top = top.fold(0, |limb, &byte| limb << 8 | u64::from(byte));
        let len = whole.len();
        Self::written(false, len + 1, |limbs| {
            limbs.iter_mut().zip(whole).for_each(|(limb, value)| *limb = value);
            limbs[len] = top;
            Ok(())
        })
    }

    /// The bytes of the magnitude, least significant first, with no zero on top; none for 0.
    pub fn to_bytes_le(&self) -> Result<Vec<u8>> {
        let mut bytes = memory::with_capacity(8 * self.limbs().len())?;
        bytes.extend(self.limbs().iter().flat_map(|limb| limb.to_le_bytes()));
        bytes.truncate(self.bits().div_ceil(8) as usize);
        Ok(bytes)
    }

    /// The bytes of the magnitude, most significant first, with no leading zero; none for 0.
    pub fn to_bytes_be(&self) -> Result<Vec<u8>> {
        let mut bytes = self.to_bytes_le()?;
        bytes.reverse();
        Ok(bytes)
    }
}

macro_rules! primitives {
    ($($primitive:ident)+; |$value:ident| $negative:expr, $magnitude:expr) => {$(
        impl From<$primitive> for BigInt {
            #[inline]
            fn from($value: $primitive) -> Self {
                Self::from_magnitude($negative, $magnitude as u128)
            }
        }

        impl TryFrom<&BigInt> for $primitive {
            type Error = Error;
            fn try_from(value: &BigInt) -> Result<Self> {
                let (negative, target) = (value.is_negative(), stringify!($primitive));
                let error = || IntegerError::OutOfRange { negative, bits: value.bits(), target };
                Ok(narrow(negative, value.limbs()).ok_or_else(error)?)
            }
        }

        impl TryFrom<BigInt> for $primitive {
            type Error = Error;
            fn try_from(value: BigInt) -> Result<Self> {
                Self::try_from(&value)
            }
        }
    )+};
}
primitives!(u8 u16 u32 u64 u128 usize; |value| false, value);
primitives!(i8 i16 i32 i64 i128 isize; |value| value < 0, value.unsigned_abs());
