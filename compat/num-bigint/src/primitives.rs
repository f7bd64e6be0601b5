//! Conversions between big integers, primitive ones and floats.

use num_traits::{FromPrimitive, ToPrimitive};

use crate::wrapper::Wrapper;
use crate::{BigInt, BigUint, Int, TryFromBigIntError};

/// A number that may have a value as a [`BigInt`].
pub trait ToBigInt {
    /// That value, rounded toward zero; `None` for an infinity or a NaN.
    fn to_bigint(&self) -> Option<BigInt>;
}

/// A number that may have a value as a [`BigUint`].
pub trait ToBigUint {
    /// That value, rounded toward zero; `None` if it is negative, an infinity or a NaN.
    fn to_biguint(&self) -> Option<BigUint>;
}

#[inline]
fn fit<B: Wrapper>(value: Int) -> Option<B> {
    (B::IS_SIGNED || !value.is_negative()).then(|| B::wrap(value))
}

#[inline]
fn narrow<T: TryFrom<u128> + TryFrom<i128>>(value: &impl Wrapper) -> Option<T> {
    let magnitude = match *value.limbs() {
        [] => 0,
        [low] => low.into(),
        [low, high] if size_of::<T>() > 8 => u128::from(high) << 64 | u128::from(low),
        _ => return None,
    };
    if value.is_below_zero() {
        T::try_from(0i128.checked_sub_unsigned(magnitude)?).ok()
    } else {
        T::try_from(magnitude).ok()
    }
}

/// `TryFrom` a reference, and a value, which the error hands back.
macro_rules! narrowing {
    ($Big:ty => $Target:ty) => {
        impl TryFrom<&$Big> for $Target {
            type Error = TryFromBigIntError<()>;
            #[inline]
            fn try_from(value: &$Big) -> Result<Self, Self::Error> {
                narrow(value).ok_or(TryFromBigIntError { original: () })
            }
        }

        impl TryFrom<$Big> for $Target {
            type Error = TryFromBigIntError<$Big>;
            #[inline]
            fn try_from(original: $Big) -> Result<Self, Self::Error> {
                narrow(&original).ok_or(TryFromBigIntError { original })
            }
        }
    };
}

macro_rules! widening {
    ($Big:ty: $($Small:ty)+) => {$(
        impl From<$Small> for $Big {
            #[inline]
            fn from(value: $Small) -> Self {
                Self::wrap(value.into())
            }
        }
    )+};
}
widening!(BigUint: u8 u16 u32 u64 u128 usize);
widening!(BigInt: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// `ToBigInt` and `ToBigUint`, given the value as an `Option<Int>`.
macro_rules! to_big {
    ($($Source:ty)+, |$value:ident| $int:expr) => {$(
        impl ToBigInt for $Source {
            #[inline]
            fn to_bigint(&self) -> Option<BigInt> {
                let $value = self;
                $int.and_then(fit)
            }
        }

        impl ToBigUint for $Source {
            #[inline]
            fn to_biguint(&self) -> Option<BigUint> {
                let $value = self;
                $int.and_then(fit)
            }
        }
    )+};
}
to_big!(BigUint, |value| Some(value.clone().into_int()));
to_big!(BigInt, |value| Some(value.stored().clone()));
to_big!(f32, |value| Int::from_float((*value).into()));
to_big!(f64, |value| Int::from_float(*value));

macro_rules! integers {
    ($($Small:ty)+) => {$(
        narrowing!(BigUint => $Small);
        narrowing!(BigInt => $Small);
        to_big!($Small, |value| Some(Int::from(*value)));
    )+};
}
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! unless_negative {
    ($($Signed:ty)+) => {$(
        impl TryFrom<$Signed> for BigUint {
            type Error = TryFromBigIntError<()>;
            #[inline]
            fn try_from(value: $Signed) -> Result<Self, Self::Error> {
                value.to_biguint().ok_or(TryFromBigIntError { original: () })
            }
        }
    )+};
}
unless_negative!(i8 i16 i32 i64 i128 isize &BigInt);

impl TryFrom<BigInt> for BigUint {
    type Error = TryFromBigIntError<BigInt>;
    #[inline]
    fn try_from(original: BigInt) -> Result<Self, Self::Error> {
        if original.is_below_zero() {
            return Err(TryFromBigIntError { original });
        }
        Ok(Self::wrap(original.into_int()))
    }
}

macro_rules! primitive_traits {
    ($($Big:ty)+) => {$(
        primitive_traits! {
            @ $Big: u64 to_u64 from_u64, i64 to_i64 from_i64,
            u128 to_u128 from_u128, i128 to_i128 from_i128
        }

        impl From<bool> for $Big {
            #[inline]
            fn from(value: bool) -> Self {
                u8::from(value).into()
            }
        }
    )+};
    (@ $Big:ty: $($Small:ident $to:ident $from:ident),+) => {
        impl ToPrimitive for $Big {
            $(#[inline]
            fn $to(&self) -> Option<$Small> {
                narrow(self)
            })+

            #[inline]
            fn to_f32(&self) -> Option<f32> {
                let nearest = self.stored().nearest_f32();
                Some(if Self::IS_SIGNED { nearest } else { nearest.abs() })
            }

            #[inline]
            fn to_f64(&self) -> Option<f64> {
                let nearest = self.stored().nearest_f64();
                Some(if Self::IS_SIGNED { nearest } else { nearest.abs() })
            }
        }

        impl FromPrimitive for $Big {
            $(#[inline]
            fn $from(n: $Small) -> Option<Self> {
                fit(n.into())
            })+

            #[inline]
            fn from_f64(n: f64) -> Option<Self> {
                fit(Int::from_float(n)?)
            }
        }
    };
}
primitive_traits!(BigUint BigInt);
