//! `Integer` and `Euclid`: the kinds of division, and divisors in common.

use num_integer::{ExtendedGcd, Integer};
use num_traits::{CheckedEuclid, Euclid, Signed, Zero};

use crate::error::check_divisor;
use crate::wrapper::Wrapper;
use crate::{BigInt, BigUint, Int};

/// Runs one of the library's divisions that give a quotient and a remainder.
#[inline]
fn divide<B: Wrapper>(a: &B, b: &B, division: impl Fn(&Int, &Int) -> (Int, Int)) -> (B, B) {
    check_divisor(b.stored().is_zero());
    let (quotient, rest) = division(a.stored(), b.stored());
    (B::wrap_unflipped(quotient), B::wrap_unflipped(rest))
}

macro_rules! integer {
    ($Big:ident { $($own:item)* }) => {
        impl Integer for $Big {
            #[inline]
            fn div_rem(&self, other: &Self) -> (Self, Self) {
                divide(self, other, Integer::div_rem)
            }

            #[inline]
            fn div_mod_floor(&self, other: &Self) -> (Self, Self) {
                if !Self::IS_SIGNED {
                    return self.div_rem(other);
                }
                divide(self, other, Integer::div_mod_floor)
            }

            #[inline]
            fn div_floor(&self, other: &Self) -> Self {
                if self.is_below_zero() == other.is_below_zero() {
                    return self / other;
                }
                self.div_mod_floor(other).0
            }

            #[inline]
            fn mod_floor(&self, other: &Self) -> Self {
                if !Self::IS_SIGNED {
                    return self % other;
                }
                check_divisor(other.is_zero());
                Self::wrap(self.stored().mod_floor(other.stored()))
            }

            #[inline]
            fn gcd(&self, other: &Self) -> Self {
                Self::wrap(Integer::gcd(self.stored(), other.stored()))
            }

            #[inline]
            fn lcm(&self, other: &Self) -> Self {
                Self::wrap(Integer::lcm(self.stored(), other.stored()))
            }

            #[inline]
            fn gcd_lcm(&self, other: &Self) -> (Self, Self) {
                let (gcd, lcm) = self.stored().gcd_lcm(other.stored());
                (Self::wrap(gcd), Self::wrap(lcm))
            }

            #[inline]
            fn is_multiple_of(&self, other: &Self) -> bool {
                Integer::is_multiple_of(self.stored(), other.stored())
            }

            #[inline]
            fn is_even(&self) -> bool {
                self.stored().is_even()
            }

            #[inline]
            fn is_odd(&self) -> bool {
                self.stored().is_odd()
            }

            #[inline]
            fn inc(&mut self) {
                *self += 1u32;
            }

            #[inline]
            fn dec(&mut self) {
                *self -= 1u32;
            }

            $($own)*
        }

        impl Euclid for $Big {
            #[inline]
            fn div_euclid(&self, v: &Self) -> Self {
                if self.is_below_zero() { self.div_rem_euclid(v).0 } else { self / v }
            }

            #[inline]
            fn rem_euclid(&self, v: &Self) -> Self {
                if !self.is_below_zero() {
                    return self % v;
                }
                check_divisor(v.is_zero());
                Self::wrap(Euclid::rem_euclid(self.stored(), v.stored()))
            }

            #[inline]
            fn div_rem_euclid(&self, v: &Self) -> (Self, Self) {
                if !self.is_below_zero() {
                    return self.div_rem(v);
                }
                divide(self, v, Euclid::div_rem_euclid)
            }
        }

        impl CheckedEuclid for $Big {
            #[inline]
            fn checked_div_euclid(&self, v: &Self) -> Option<Self> {
                (!v.is_zero()).then(|| self.div_euclid(v))
            }

            #[inline]
            fn checked_rem_euclid(&self, v: &Self) -> Option<Self> {
                (!v.is_zero()).then(|| self.rem_euclid(v))
            }

            /// As in the original, this one panics for a divisor of 0.
            #[inline]
            fn checked_div_rem_euclid(&self, v: &Self) -> Option<(Self, Self)> {
                Some(self.div_rem_euclid(v))
            }
        }
    };
}

integer!(BigUint {});

integer!(BigInt {
    /// The cofactors of Euclid's algorithm, by the library's faster one.
    fn extended_gcd(&self, other: &Self) -> ExtendedGcd<Self> {
        if self.is_zero() && other.is_zero() {
            return ExtendedGcd { gcd: Self::ZERO, x: Self::ONE, y: Self::ZERO };
        }
        let ExtendedGcd { gcd, x, y } = self.stored().extended_gcd(other.stored());
        ExtendedGcd { gcd: Self::wrap(gcd), x: Self::wrap(x), y: Self::wrap(y) }
    }

    fn extended_gcd_lcm(&self, other: &Self) -> (ExtendedGcd<Self>, Self) {
        let extended = self.extended_gcd(other);
        let lcm = if self.is_zero() { Self::ZERO } else { (self / &extended.gcd * other).abs() };
        (extended, lcm)
    }
});
