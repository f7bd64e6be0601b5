//! `<<` and `>>`, by every primitive.

use std::ops::{Shl, ShlAssign, Shr, ShrAssign};

use super::{implement, implement_assign};
use crate::wrapper::Wrapper;
use crate::{BigInt, BigUint, Int};

/// The length of a left shift of `value`. Only 0 can move further than a `u64` counts.
#[inline]
fn leftward<T: TryInto<u64> + Default + PartialOrd>(value: &Int, bits: T) -> u64 {
    assert!(bits >= T::default(), "attempt to shift left with negative");
    bits.try_into().unwrap_or_else(|_| {
        assert!(value.is_zero(), "capacity overflow");
        0
    })
}

/// The length of a right shift. No number is longer than a `u64` counts.
#[inline]
fn rightward<T: TryInto<u64> + Default + PartialOrd>(_: &Int, bits: T) -> u64 {
    assert!(bits >= T::default(), "attempt to shift right with negative");
    bits.try_into().unwrap_or(u64::MAX)
}

macro_rules! shift {
    ($Big:ty, $Bits:ty, $Op:ident $op:ident $Assign:ident $assign:ident $length:ident) => {
        implement_assign! { $Assign $assign:
            |a: $Big, bits: $Bits| {
                let bits = $length(a.stored(), bits);
                a.int_mut().$assign(bits);
            };
            |a: $Big, bits: &$Bits| a.$assign(*bits);
        }
        implement! { $Op $op -> $Big:
            |a: $Big, bits: $Bits| {
                let bits = $length(a.stored(), bits);
                <$Big>::wrap(a.into_int().$op(bits))
            };
            |a: &$Big, bits: $Bits| {
                let bits = $length(a.stored(), bits);
                if a.is_flipped() {
                    flipped(a.stored(), bits, Int::$op)
                } else {
                    <$Big>::wrap(a.stored().$op(bits))
                }
            };
            |a: $Big, bits: &$Bits| a.$op(*bits);
            |a: &$Big, bits: &$Bits| a.$op(*bits);
        }
    };
}

#[cold]
fn flipped<B: Wrapper>(stored: &Int, bits: u64, shift: fn(Int, u64) -> Int) -> B {
    B::wrap(shift(-stored, bits))
}

macro_rules! shifts {
    ($($Bits:ty)+) => {$(
        shift!(BigUint, $Bits, Shl shl ShlAssign shl_assign leftward);
        shift!(BigUint, $Bits, Shr shr ShrAssign shr_assign rightward);
        shift!(BigInt, $Bits, Shl shl ShlAssign shl_assign leftward);
        shift!(BigInt, $Bits, Shr shr ShrAssign shr_assign rightward);
    )+};
}
shifts!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
