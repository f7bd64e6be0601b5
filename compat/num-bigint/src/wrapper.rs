//! How both types hold the library's integer.
//!
//! A `BigInt` is one such integer, sign included, so its operations are the library's own. But
//! `BigInt::magnitude` must lend a `&BigUint` out of it. So a `BigInt` holds a `BigUint`, which
//! holds the integer and ignores its sign. A `BigUint` whose integer is negative is *flipped*.
//!
//! Only a shared reference can be flipped, since `clone` drops the sign. So code that owns a
//! `BigUint`, or has `&mut`, need not care; code that reads [`Wrapper::stored`] must.

use std::borrow::Cow;

use crate::{BigInt, BigUint};

/// The library's integer.
pub type Int = exact_ntt::BigInt;

pub trait Wrapper: Clone {
    const IS_SIGNED: bool;

    /// For a `BigUint`, the value must not be negative.
    fn wrap(value: Int) -> Self;

    fn into_int(self) -> Int;

    fn int_mut(&mut self) -> &mut Int;

    /// The value, or its negative if this is flipped.
    fn stored(&self) -> &Int;

    #[inline]
    fn limbs(&self) -> &[u64] {
        self.stored().limbs()
    }

    #[inline]
    fn is_flipped(&self) -> bool {
        !Self::IS_SIGNED && self.stored().is_negative()
    }

    #[inline]
    fn is_below_zero(&self) -> bool {
        Self::IS_SIGNED && self.stored().is_negative()
    }

    /// The value, for work that takes much longer than the copy of a flipped one.
    #[inline]
    fn value(&self) -> Cow<'_, Int> {
        if self.is_flipped() { Cow::Owned(-self.stored()) } else { Cow::Borrowed(self.stored()) }
    }

    /// Wraps a result that is right but for the signs of flipped operands.
    #[inline]
    fn wrap_unflipped(value: Int) -> Self {
        Self::wrap(if Self::IS_SIGNED { value } else { value.abs() })
    }
}

macro_rules! wrapper {
    ($Big:ident $is_signed:literal, |$value:ident| $wrapped:expr, $($field:tt)+) => {
        impl Wrapper for $Big {
            const IS_SIGNED: bool = $is_signed;

            #[inline]
            fn wrap($value: Int) -> Self {
                $wrapped
            }

            #[inline]
            fn into_int(self) -> Int {
                self$(.$field)+
            }

            #[inline]
            fn int_mut(&mut self) -> &mut Int {
                &mut self$(.$field)+
            }

            #[inline]
            fn stored(&self) -> &Int {
                &self$(.$field)+
            }
        }
    };
}
wrapper!(BigUint false, |value| BigUint(value), 0);
wrapper!(BigInt true, |value| BigInt(BigUint(value)), 0 0);
