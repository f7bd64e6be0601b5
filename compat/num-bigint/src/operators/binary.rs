//! `+ - * / %` and `& | ^`, on values, references and primitives.

use std::borrow::Cow;
use std::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Rem, RemAssign, Sub, SubAssign,
};

use super::{implement, implement_assign, magnitudes};
use crate::error::check_divisor;
use crate::wrapper::Wrapper;
use crate::{BigInt, BigUint, Int};

/// A right operand that is only read: a reference or a primitive.
trait Operand: Copy {
    /// What the library's operators take.
    type Plain;

    fn plain(self) -> Self::Plain;
    fn as_int(&self) -> Cow<'_, Int>;
    fn is_nought(self) -> bool;
    fn has_flipped_sign(self) -> bool;
}

impl<'a, B: Wrapper> Operand for &'a B {
    type Plain = &'a Int;

    #[inline]
    fn plain(self) -> &'a Int {
        self.stored()
    }

    #[inline]
    fn as_int(&self) -> Cow<'_, Int> {
        Cow::Borrowed(self.stored())
    }

    #[inline]
    fn is_nought(self) -> bool {
        self.stored().is_zero()
    }

    #[inline]
    fn has_flipped_sign(self) -> bool {
        self.is_flipped()
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Commutative,
    Difference,
    Division,
}

impl Kind {
    #[inline(always)]
    fn check_right(self, right: impl Operand) {
        check_divisor(self == Self::Division && right.is_nought());
    }

    #[inline(always)]
    fn check_result<B: Wrapper>(self, result: &mut B) {
        if self == Self::Difference && result.is_flipped() {
            underflow(result.int_mut());
        }
    }

    #[inline(always)]
    fn wrap<B: Wrapper>(self, result: Int) -> B {
        if self == Self::Difference && !B::IS_SIGNED && result.is_negative() {
            underflow(&mut Int::default());
        }
        B::wrap(result)
    }
}

/// Leaves a valid `BigUint` to a program that catches the panic.
#[cold]
fn underflow(difference: &mut Int) -> ! {
    *difference = Int::ZERO;
    panic!("Cannot subtract b from a because b is larger than a.")
}

/// `Big op= Right`, `Big op Right` and `&Big op Right`, for an [`Operand`] on the right.
macro_rules! with_operand {
    ($Big:ty, $Right:ty, [$Op:ident $op:ident $Assign:ident $assign:ident $kind:ident]) => {
        implement_assign! { $Assign $assign:
            |a: $Big, b: $Right| {
                Kind::$kind.check_right(b);
                if b.has_flipped_sign() {
                    *a.int_mut() = magnitudes::$op(a.stored(), &b.as_int());
                } else {
                    a.int_mut().$assign(b.plain());
                }
                Kind::$kind.check_result(a);
            };
        }
        implement! { $Op $op -> $Big:
            |a: $Big, b: $Right| {
                Kind::$kind.check_right(b);
                Kind::$kind.wrap(if b.has_flipped_sign() {
                    a.into_int().$op(-&*b.as_int())
                } else {
                    a.into_int().$op(b.plain())
                })
            };
            |a: &$Big, b: $Right| {
                Kind::$kind.check_right(b);
                Kind::$kind.wrap(if a.is_flipped() || b.has_flipped_sign() {
                    magnitudes::$op(a.stored(), &b.as_int())
                } else {
                    a.stored().$op(b.plain())
                })
            };
        }
    };
}

/// An operator between two big integers. It works in the memory of an owned one where it can.
macro_rules! with_big {
    ($Big:ty, [$Op:ident $op:ident $Assign:ident $assign:ident $kind:ident]) => {
        with_operand!($Big, &$Big, [$Op $op $Assign $assign $kind]);
        implement_assign! { $Assign $assign: |a: $Big, b: $Big| a.$assign(&b); }
        implement! { $Op $op -> $Big:
            |a: $Big, b: $Big| a.$op(&b);
            |a: &$Big, b: $Big| match Kind::$kind {
                Kind::Commutative => b.$op(a),
                Kind::Difference if !a.is_flipped() => {
                    Kind::Difference.wrap(-(b.into_int() - a.stored()))
                }
                _ => a.$op(&b),
            };
        }
    };
}

/// An operator between a big integer and a primitive, on either side.
macro_rules! with_primitive {
    ($Big:ty, $Small:ty, [$Op:ident $op:ident $Assign:ident $assign:ident $kind:ident]) => {
        with_operand!($Big, $Small, [$Op $op $Assign $assign $kind]);
        implement! { $Op $op -> $Big:
            |a: $Small, b: $Big| match Kind::$kind {
                Kind::Commutative => b.$op(a),
                _ => (&<$Big>::from(a)).$op(b),
            };
            |a: $Small, b: &$Big| match Kind::$kind {
                Kind::Commutative => b.$op(a),
                _ => (&<$Big>::from(a)).$op(b),
            };
            |a: $Big, b: &$Small| a.$op(*b);
            |a: &$Big, b: &$Small| a.$op(*b);
            |a: &$Small, b: $Big| (*a).$op(b);
            |a: &$Small, b: &$Big| (*a).$op(b);
        }
    };
}

/// Calls a macro for each of `+ - * / %`.
macro_rules! arithmetic {
    ($each:ident!($($Type:ty),+)) => {
        $each!($($Type),+, [Add add AddAssign add_assign Commutative]);
        $each!($($Type),+, [Sub sub SubAssign sub_assign Difference]);
        $each!($($Type),+, [Mul mul MulAssign mul_assign Commutative]);
        $each!($($Type),+, [Div div DivAssign div_assign Division]);
        $each!($($Type),+, [Rem rem RemAssign rem_assign Division]);
    };
}

macro_rules! operators {
    ($($Big:ty: $($Small:ty)+;)+) => {$(
        arithmetic!(with_big!($Big));
        with_big!($Big, [BitAnd bitand BitAndAssign bitand_assign Commutative]);
        with_big!($Big, [BitOr bitor BitOrAssign bitor_assign Commutative]);
        with_big!($Big, [BitXor bitxor BitXorAssign bitxor_assign Commutative]);
        $(arithmetic!(with_primitive!($Big, $Small));)+
    )+};
}
operators! {
    BigUint: u8 u16 u32 u64 u128 usize;
    BigInt: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize;
}

macro_rules! primitives {
    ($($Small:ty)+) => {$(
        impl Operand for $Small {
            type Plain = Self;

            #[inline]
            fn plain(self) -> Self {
                self
            }

            #[inline]
            fn as_int(&self) -> Cow<'_, Int> {
                Cow::Owned(Int::from(*self))
            }

            #[inline]
            fn is_nought(self) -> bool {
                self == 0
            }

            #[inline]
            fn has_flipped_sign(self) -> bool {
                false
            }
        }

        // A divisor beyond the type leaves the primitive as it is.
        implement_assign! { RemAssign rem_assign:
            |a: $Small, b: BigUint| *a %= &b;
            |a: $Small, b: &BigUint| if let Ok(divisor) = <$Small>::try_from(b) {
                check_divisor(divisor == 0);
                *a %= divisor;
            };
        }
    )+};
}
primitives!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
