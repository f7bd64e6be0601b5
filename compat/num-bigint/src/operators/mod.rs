//! The operators. Each has exactly the original's impls: one more or less would change which
//! programs the compiler can infer types for.

mod binary;
mod magnitudes;
mod shifts;

use std::ops::{Neg, Not};

use crate::BigInt;
use crate::wrapper::Wrapper;

macro_rules! unary {
    ($($Op:ident $op:ident),+) => {$(
        impl $Op for BigInt {
            type Output = BigInt;
            #[inline]
            fn $op(self) -> BigInt {
                BigInt::wrap(self.into_int().$op())
            }
        }

        impl $Op for &BigInt {
            type Output = BigInt;
            #[inline]
            fn $op(self) -> BigInt {
                BigInt::wrap(self.stored().$op())
            }
        }
    )+};
}
unary!(Neg neg, Not not);

/// Implements `Left op Right` for each line, with the result that follows its arrow.
macro_rules! implement {
    (
        $Op:ident $op:ident -> $Output:ty:
        $(|$left:ident: $Left:ty, $right:ident: $Right:ty| $result:expr;)+
    ) => {$(
        impl $Op<$Right> for $Left {
            type Output = $Output;
            #[inline]
            fn $op(self, $right: $Right) -> $Output {
                let $left = self;
                $result
            }
        }
    )+};
}
pub(crate) use implement;

/// The same for `Left op= Right`.
macro_rules! implement_assign {
    ($Op:ident $op:ident: $(|$left:ident: $Left:ty, $right:ident: $Right:ty| $work:expr;)+) => {$(
        impl $Op<$Right> for $Left {
            #[inline]
            fn $op(&mut self, $right: $Right) {
                let $left = self;
                $work
            }
        }
    )+};
}
use implement_assign;
