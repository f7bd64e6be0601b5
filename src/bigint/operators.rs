//! The operators, each of which panics where its checked twin returns an error.

use std::borrow::{Borrow, Cow};
use std::iter::{Product, Sum};
use std::ops::{Add, Div, Mul, Neg, Not, Rem, Sub};

use super::BigInt;
use crate::operators::{operators, or_panic};

/// What may stand to the right of `+ - * / % & | ^`: a `BigInt`, a reference to one, or a primitive
/// integer. No other crate can name or implement it.
pub trait RightOperand {
    /// The value as a `BigInt`.
    fn as_big(&self) -> Cow<'_, BigInt>;
}

impl RightOperand for BigInt {
    #[inline]
    fn as_big(&self) -> Cow<'_, BigInt> {
        Cow::Borrowed(self)
    }
}

impl<T: RightOperand> RightOperand for &T {
    #[inline]
    fn as_big(&self) -> Cow<'_, BigInt> {
        T::as_big(self)
    }
}

// With one generic `impl` for all right sides, the compiler knows the type of `x + 1` before it
// knows that of `1`.
operators! {
    BigInt, [[T: RightOperand] T], (|right| &right.as_big(), BigInt::moved), {
        Add add, AddAssign add_assign: try_add increase;
        Sub sub, SubAssign sub_assign: try_sub decrease;
        Mul mul, MulAssign mul_assign: try_mul multiply;
        Div div, DivAssign div_assign: try_div divide;
        Rem rem, RemAssign rem_assign: remainder;
        BitAnd bitand, BitAndAssign bitand_assign: try_and and_with;
        BitOr bitor, BitOrAssign bitor_assign: try_or or_with;
        BitXor bitxor, BitXorAssign bitxor_assign: try_xor xor_with;
    }
}

operators! {
    BigInt, [[T: TryInto<u64>] T],
    (|bits| bits.try_into().ok().expect("a negative or impossible shift"), BigInt::moved), {
        Shl shl, ShlAssign shl_assign: try_shl shift_left;
        Shr shr, ShrAssign shr_assign: try_shr shift_right;
    }
}

/// Primitives on the right of every operator, and on the left of `+ - * / %`.
///
/// They cannot stand on the left of `& | ^`. That would be a second way to read `x & &y.into()` for
/// a primitive x, and programs that compile without it would stop.
macro_rules! primitive_operands {
    ($($primitive:ty)+) => {$(
        impl RightOperand for $primitive {
            #[inline]
            fn as_big(&self) -> Cow<'_, BigInt> {
                Cow::Owned(BigInt::from(*self))
            }
        }

        primitive_operands!(@left $primitive: Add add, Sub sub, Mul mul, Div div, Rem rem);
    )+};
    (@left $primitive:ty: $($Op:ident $op:ident),+) => {$(
        impl $Op<&BigInt> for $primitive {
            type Output = BigInt;
            #[inline]
            #[track_caller]
            fn $op(self, right: &BigInt) -> BigInt {
                BigInt::from(self).$op(right)
            }
        }

        impl $Op<BigInt> for $primitive {
            type Output = BigInt;
            #[inline]
            #[track_caller]
            fn $op(self, right: BigInt) -> BigInt {
                BigInt::from(self).$op(right)
            }
        }
    )+};
}
primitive_operands!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl Neg for BigInt {
    type Output = BigInt;
    #[inline]
    fn neg(self) -> BigInt {
        let negative = !self.is_negative();
        self.with_sign(negative)
    }
}

impl Neg for &BigInt {
    type Output = BigInt;
    #[inline]
    #[track_caller]
    fn neg(self) -> BigInt {
        -or_panic(self.try_clone())
    }
}

impl Not for BigInt {
    type Output = BigInt;
    #[track_caller]
    fn not(self) -> BigInt {
        -(self + 1)
    }
}

impl Not for &BigInt {
    type Output = BigInt;
    #[track_caller]
    fn not(self) -> BigInt {
        or_panic(self.try_not())
    }
}

impl<T: Borrow<BigInt>> Sum<T> for BigInt {
    fn sum<I: Iterator<Item = T>>(terms: I) -> BigInt {
        terms.fold(BigInt::ZERO, |sum, term| sum + term.borrow())
    }
}

/// Multiplies by a balanced tree, as [`BigInt::try_product`] does.
impl<T: Borrow<BigInt>> Product<T> for BigInt {
    #[track_caller]
    fn product<I: Iterator<Item = T>>(factors: I) -> BigInt {
        or_panic(BigInt::try_product(factors))
    }
}
