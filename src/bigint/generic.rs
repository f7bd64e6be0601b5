//! The traits of `num-traits` and `num-integer`, so that generic code runs on [`BigInt`].
//!
//! Their methods cannot return our errors, so they panic where the operators do.

use num_integer::{ExtendedGcd, Integer, Roots};
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedNeg, CheckedRem, CheckedSub,
    ConstZero, Euclid, FromPrimitive, Num, One, Pow, Signed, ToPrimitive, Zero,
};

use super::BigInt;
use crate::error::{Error, Result};
use crate::operators::or_panic;

impl Zero for BigInt {
    #[inline]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn is_zero(&self) -> bool {
        Self::is_zero(self)
    }
}

impl ConstZero for BigInt {
    const ZERO: Self = Self::ZERO;
}

impl One for BigInt {
    #[inline]
    fn one() -> Self {
        Self::from(1)
    }
}

impl Num for BigInt {
    type FromStrRadixErr = Error;
    fn from_str_radix(text: &str, radix: u32) -> Result<Self> {
        Self::from_str_radix(text, radix)
    }
}

impl Signed for BigInt {
    fn abs(&self) -> Self {
        Self::abs(self.clone())
    }

    fn abs_sub(&self, other: &Self) -> Self {
        if self > other { self - other } else { Self::ZERO }
    }

    fn signum(&self) -> Self {
        Self::from(self.cmp(&Self::ZERO) as i8)
    }

    #[inline]
    fn is_positive(&self) -> bool {
        !Self::is_negative(self) && !Self::is_zero(self)
    }

    #[inline]
    fn is_negative(&self) -> bool {
        Self::is_negative(self)
    }
}

macro_rules! checked {
    ($($Checked:ident $checked:ident $twin:ident),+) => {$(
        impl $Checked for BigInt {
            fn $checked(&self, other: &Self) -> Option<Self> {
                self.$twin(other).ok()
            }
        }
    )+};
}
checked! {
    CheckedAdd checked_add try_add, CheckedSub checked_sub try_sub, CheckedMul checked_mul try_mul,
    CheckedDiv checked_div try_div, CheckedRem checked_rem remainder
}

impl CheckedNeg for BigInt {
    fn checked_neg(&self) -> Option<Self> {
        Some(-self.try_clone().ok()?)
    }
}

impl Euclid for BigInt {
    fn div_euclid(&self, divisor: &Self) -> Self {
        if self.is_negative() { self.div_rem_euclid(divisor).0 } else { self / divisor }
    }

    fn div_rem_euclid(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, rest) = Integer::div_rem(self, divisor);
        match (rest.is_negative(), divisor.is_negative()) {
            (false, _) => (quotient, rest),
            (true, false) => (quotient - 1, rest + divisor),
            (true, true) => (quotient + 1, rest - divisor),
        }
    }

    fn rem_euclid(&self, divisor: &Self) -> Self {
        or_panic(Self::rem_euclid(self, divisor))
    }
}

impl CheckedEuclid for BigInt {
    fn checked_div_euclid(&self, divisor: &Self) -> Option<Self> {
        (!divisor.is_zero()).then(|| self.div_euclid(divisor))
    }

    fn checked_rem_euclid(&self, divisor: &Self) -> Option<Self> {
        Self::rem_euclid(self, divisor).ok()
    }
}

macro_rules! powers {
    ($($Exponent:ty)+) => {$(
        powers!(@on BigInt, $Exponent);
        powers!(@on &BigInt, $Exponent);
    )+};
    (@on $Base:ty, $Exponent:ty) => {
        impl Pow<$Exponent> for $Base {
            type Output = BigInt;
            fn pow(self, exponent: $Exponent) -> BigInt {
                or_panic(BigInt::pow(&self, exponent as u64))
            }
        }

        impl Pow<&$Exponent> for $Base {
            type Output = BigInt;
            fn pow(self, exponent: &$Exponent) -> BigInt {
                Pow::pow(self, *exponent)
            }
        }
    };
}
powers!(u8 u16 u32 u64 usize);

/// Floats are the nearest ones, and infinite beyond their range.
impl ToPrimitive for BigInt {
    fn to_i64(&self) -> Option<i64> {
        self.try_into().ok()
    }

    fn to_u64(&self) -> Option<u64> {
        self.try_into().ok()
    }

    fn to_i128(&self) -> Option<i128> {
        self.try_into().ok()
    }

    fn to_u128(&self) -> Option<u128> {
        self.try_into().ok()
    }

    fn to_f32(&self) -> Option<f32> {
        Some(self.nearest_f32())
    }

    fn to_f64(&self) -> Option<f64> {
        Some(self.nearest_f64())
    }
}

/// A finite float is rounded toward zero.
impl FromPrimitive for BigInt {
    fn from_i64(n: i64) -> Option<Self> {
        Some(n.into())
    }

    fn from_u64(n: u64) -> Option<Self> {
        Some(n.into())
    }

    fn from_i128(n: i128) -> Option<Self> {
        Some(n.into())
    }

    fn from_u128(n: u128) -> Option<Self> {
        Some(n.into())
    }

    fn from_f64(x: f64) -> Option<Self> {
        Self::from_float(x)
    }
}

impl Integer for BigInt {
    #[inline]
    fn div_mod_floor(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, rest) = Integer::div_rem(self, divisor);
        if rest.is_zero() || rest.is_negative() == divisor.is_negative() {
            return (quotient, rest);
        }
        (quotient - 1, rest + divisor)
    }

    #[inline]
    fn div_floor(&self, divisor: &Self) -> Self {
        if self.is_negative() == divisor.is_negative() {
            return self / divisor;
        }
        self.div_mod_floor(divisor).0
    }

    #[inline]
    fn mod_floor(&self, divisor: &Self) -> Self {
        let rest = self % divisor;
        if rest.is_negative() == divisor.is_negative() || rest.is_zero() {
            rest
        } else {
            rest + divisor
        }
    }

    #[inline]
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        or_panic(Self::div_rem(self, divisor))
    }

    #[inline]
    fn gcd(&self, other: &Self) -> Self {
        or_panic(Self::gcd(self, other))
    }

    fn lcm(&self, other: &Self) -> Self {
        self.gcd_lcm(other).1
    }

    fn gcd_lcm(&self, other: &Self) -> (Self, Self) {
        let gcd = Integer::gcd(self, other);
        let lcm = if gcd.is_zero() { Self::ZERO } else { (self / &gcd * other).abs() };
        (gcd, lcm)
    }

    /// The least cofactors, as GMP and Euclid's algorithm give them.
    fn extended_gcd(&self, other: &Self) -> ExtendedGcd<Self> {
        if other.is_zero() {
            return ExtendedGcd { gcd: Signed::abs(self), x: self.signum(), y: Self::ZERO };
        }
        let (gcd, mut x) = or_panic(self.gcd_and_cofactor(&Signed::abs(other)));
        // x is unique only modulo `period`, so take the one nearest 0. In the tie between 1 and −1
        // modulo 2, the one with the sign of `self` gives the smaller |y|.
        let period = (other / &gcd).abs();
        if (&x << 1u8) + u8::from(self.is_negative()) > period {
            x -= period;
        }
        let y = (&gcd - self * &x) / other;
        ExtendedGcd { gcd, x, y }
    }

    #[inline]
    fn is_multiple_of(&self, other: &Self) -> bool {
        if other.is_zero() { self.is_zero() } else { (self % other).is_zero() }
    }

    #[inline]
    fn is_even(&self) -> bool {
        !self.is_odd()
    }

    #[inline]
    fn is_odd(&self) -> bool {
        self.limbs().first().is_some_and(|low| low & 1 == 1)
    }
}

impl Roots for BigInt {
    fn nth_root(&self, n: u32) -> Self {
        or_panic(self.iroot(n))
    }
}
