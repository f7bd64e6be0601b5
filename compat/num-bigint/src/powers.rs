//! Powers, roots, and their modular kin.

use exact_ntt::{Error, IntegerError};
use num_integer::Roots;
use num_traits::{Pow, ToPrimitive, Zero};

use crate::error::{fail, or_panic};
use crate::operators::implement;
use crate::wrapper::Wrapper;
use crate::{BigInt, BigUint, Int};

#[inline]
fn power<B: Wrapper>(base: &B, exponent: u64) -> B {
    B::wrap_unflipped(or_panic(Int::pow(base.stored(), exponent)))
}

/// Beyond a `u64`, only 0, 1 and −1 have a power, and only the exponent's parity matters.
#[inline]
fn big_power<B: Wrapper>(base: &B, exponent: &BigUint) -> B {
    let exponent = exponent.to_u64().unwrap_or_else(|| {
        assert!(base.stored().bits() <= 1, "memory overflow");
        2 + u64::from(exponent.bit(0))
    });
    power(base, exponent)
}

fn check_modulus(modulus: &BigUint) {
    assert!(!modulus.is_zero(), "attempt to calculate with zero modulus!");
}

macro_rules! exponents {
    ($Big:ty: $($Exponent:ty)+, |$base:ident, $exponent:ident| $power:expr) => {$(
        implement! { Pow pow -> $Big:
            |$base: &$Big, $exponent: &$Exponent| $power;
            |base: &$Big, exponent: $Exponent| Pow::pow(base, &exponent);
            |base: $Big, exponent: &$Exponent| Pow::pow(&base, exponent);
            |base: $Big, exponent: $Exponent| Pow::pow(&base, &exponent);
        }
    )+};
}

macro_rules! powers {
    ($($Big:ident)+) => {$(
        exponents!($Big: u8 u16 u32 u64 usize, |base, exponent| power(base, *exponent as u64));
        exponents!($Big: u128, |base, exponent| big_power(base, &BigUint::from(*exponent)));
        exponents!($Big: BigUint, |base, exponent| big_power(base, exponent));

        impl $Big {
            /// This to the power `exponent`, with 0⁰ = 1.
            #[inline]
            pub fn pow(&self, exponent: u32) -> Self {
                power(self, exponent.into())
            }

            /// The square root, rounded down. It panics for a negative number.
            #[inline]
            pub fn sqrt(&self) -> Self {
                assert!(!self.is_below_zero(), "square root is imaginary");
                Self::wrap(or_panic(self.value().isqrt()))
            }

            /// The cube root, rounded toward zero.
            #[inline]
            pub fn cbrt(&self) -> Self {
                self.nth_root(3)
            }

            /// The root of degree `n`, rounded toward zero. It panics if `n` is 0, or if it is even
            /// and the number negative.
            #[inline]
            pub fn nth_root(&self, n: u32) -> Self {
                assert!(n % 2 == 1 || !self.is_below_zero(), "root of degree {n} is imaginary");
                assert!(n > 0, "root degree n must be at least 1");
                Self::wrap(or_panic(self.value().iroot(n)))
            }
        }

        impl Roots for $Big {
            #[inline]
            fn nth_root(&self, n: u32) -> Self {
                self.nth_root(n)
            }

            #[inline]
            fn sqrt(&self) -> Self {
                self.sqrt()
            }
        }
    )+};
}
powers!(BigUint BigInt);

impl BigUint {
    /// This to the power `exponent`, reduced into `[0, modulus)`. It panics for a modulus of 0.
    pub fn modpow(&self, exponent: &Self, modulus: &Self) -> Self {
        check_modulus(modulus);
        Self(or_panic(self.value().pow_mod(&exponent.value(), &modulus.value())))
    }

    /// The x in `[0, modulus)` for which `self * x` is 1 modulo `modulus`, if the two are coprime.
    /// It panics for a modulus of 0.
    pub fn modinv(&self, modulus: &Self) -> Option<Self> {
        check_modulus(modulus);
        match self.value().inverse_mod(&modulus.value()) {
            Ok(inverse) => Some(Self(inverse)),
            Err(Error::Integer(IntegerError::NotInvertible { .. })) => None,
            Err(error) => fail(error),
        }
    }
}

impl BigInt {
    /// This to the power `exponent`, reduced so that it has the sign of `modulus` or is 0. It
    /// panics for a negative exponent or a modulus of 0.
    pub fn modpow(&self, exponent: &Self, modulus: &Self) -> Self {
        assert!(!exponent.is_below_zero(), "negative exponentiation is not supported!");
        check_modulus(modulus.magnitude());
        let power = self.stored().pow_mod(exponent.stored(), &modulus.magnitude().value());
        let power = Self::wrap(or_panic(power));
        if modulus.is_below_zero() && !power.is_zero() { power + modulus } else { power }
    }

    /// The x with the sign of `modulus` for which `self * x` is 1 modulo `modulus`, if the two are
    /// coprime. It panics for a modulus of 0. As in the original, a modulus of ±1 gives itself in
    /// place of 0 if only one of the two is negative.
    pub fn modinv(&self, modulus: &Self) -> Option<Self> {
        let inverse = Self::from(self.magnitude().modinv(modulus.magnitude())?);
        let inverse = if self.is_below_zero() { -inverse } else { inverse };
        Some(if self.is_below_zero() == modulus.is_below_zero() {
            inverse
        } else {
            inverse + modulus
        })
    }
}
