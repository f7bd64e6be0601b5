//! Fast products of the integers of `rug` and `num-bigint`, with the features of those names.
//! `num-bigint` is version 0.5 of that crate, and the feature `num-bigint-04` serves version 0.4.
//!
//! Their types also convert to and from [`BigInt`] with `From`. A conversion allocates as those
//! crates do, so it aborts when memory runs out.

use super::{BigInt, natural};
use crate::error::Result;

/// An integer of another crate: `rug::Integer`, `num_bigint::BigInt` or `num_bigint::BigUint`.
pub trait Foreign: sealed::Foreign {}

mod sealed {
    use std::borrow::Cow;

    use super::BigInt;

    pub trait Foreign: Sized {
        /// Whether its own product with any other factor beats ours and the conversions.
        fn is_short(&self) -> bool;
        fn own_product(&self, other: &Self) -> Self;
        fn sign_and_limbs(&self) -> (bool, Cow<'_, [u64]>);
        fn from_product(product: &BigInt) -> Self;
    }
}

/// a · b, for the integers of another crate. Short factors go to that crate's own product.
///
/// # Errors
/// [`OutOfMemory`](crate::Error::OutOfMemory), for the product and its scratch.
///
/// ```
/// # #[cfg(feature = "rug")] {
/// let a = rug::Integer::from(rug::Integer::factorial(50_000));
/// let b = a.clone() + 1;
/// assert_eq!(exact_ntt::interop::mul(&a, &b)?, a * b);
/// # }
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[inline]
pub fn mul<T: Foreign>(a: &T, b: &T) -> Result<T> {
    if a.is_short() || b.is_short() {
        return Ok(a.own_product(b));
    }
    mul_long(a, b)
}

#[cold]
fn mul_long<T: Foreign>(a: &T, b: &T) -> Result<T> {
    let ((a_negative, a), (b_negative, b)) = (a.sign_and_limbs(), b.sign_and_limbs());
    Ok(T::from_product(&BigInt::signed(a_negative != b_negative, natural::mul(&a, &b)?)))
}

/// Conversions of values, by way of those of references.
macro_rules! from_values {
    ($($Source:ty => $Target:ty),+) => {$(
        impl From<$Source> for $Target {
            fn from(value: $Source) -> Self {
                Self::from(&value)
            }
        }
    )+};
}

#[cfg(feature = "rug")]
mod with_rug {
    use std::borrow::Cow;

    use rug::Integer;
    use rug::integer::Order;

    use super::{BigInt, Foreign, sealed};
    use crate::backend::memory::cast;

    /// From here on our product is clearly faster than GMP's, on vector back ends.
    const SHORT_BITS: usize = 400 * 64;

    impl From<&Integer> for BigInt {
        fn from(value: &Integer) -> Self {
            Self::signed(value.is_negative(), value.to_digits(Order::Lsf))
        }
    }

    impl From<&BigInt> for Integer {
        fn from(value: &BigInt) -> Self {
            let magnitude = Self::from_digits(value.limbs(), Order::Lsf);
            if value.is_negative() { -magnitude } else { magnitude }
        }
    }

    from_values!(Integer => BigInt, BigInt => Integer);

    impl Foreign for Integer {}

    impl sealed::Foreign for Integer {
        #[inline]
        fn is_short(&self) -> bool {
            // The capacity is read without a call, which counts beside a product of single limbs.
            self.capacity() < SHORT_BITS || size_of_val(self.as_limbs()) < SHORT_BITS / 8
        }

        #[inline]
        fn own_product(&self, other: &Self) -> Self {
            Self::from(self * other)
        }

        fn sign_and_limbs(&self) -> (bool, Cow<'_, [u64]>) {
            let own = self.as_limbs();
            let same_width = size_of_val(own) == 8 * own.len();
            let limbs =
                if same_width { cast(own).into() } else { self.to_digits(Order::Lsf).into() };
            (self.is_negative(), limbs)
        }

        fn from_product(product: &BigInt) -> Self {
            product.into()
        }
    }
}

/// The trait for the two integers of `num-bigint`, given how each is made of a product.
#[cfg(any(feature = "num-bigint", feature = "num-bigint-04"))]
macro_rules! foreign_num_bigint {
    ($($Foreign:ty: $from_product:expr),+) => {$(
        impl Foreign for $Foreign {}

        impl sealed::Foreign for $Foreign {
            #[inline]
            fn is_short(&self) -> bool {
                self.iter_u64_digits().len() < SHORT_LIMBS
            }

            #[inline]
            fn own_product(&self, other: &Self) -> Self {
                self * other
            }

            fn sign_and_limbs(&self) -> (bool, Cow<'_, [u64]>) {
                let value = BigInt::from(self);
                (value.is_negative(), value.into_limbs().into())
            }

            fn from_product(product: &BigInt) -> Self {
                $from_product(product)
            }
        }
    )+};
}

/// Everything for one version of `num-bigint`. The versions differ in nothing that is used here.
#[cfg(any(feature = "num-bigint", feature = "num-bigint-04"))]
macro_rules! with_num_bigint {
    ($krate:ident) => {
        use std::borrow::Cow;

        use $krate::{BigInt as Signed, BigUint, Sign};

        use super::{BigInt, Foreign, sealed};
        use crate::error::{Error, IntegerError, Result};

        /// From here on our product is clearly the faster.
        const SHORT_LIMBS: usize = 128;

        fn magnitude(value: &BigInt) -> BigUint {
            let halves = value.limbs().iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]);
            BigUint::new(halves.collect())
        }

        impl From<&BigUint> for BigInt {
            fn from(value: &BigUint) -> Self {
                Self::from_limbs(value.to_u64_digits())
            }
        }

        impl From<&Signed> for BigInt {
            fn from(value: &Signed) -> Self {
                Self::signed(value.sign() == Sign::Minus, value.magnitude().to_u64_digits())
            }
        }

        impl From<&BigInt> for Signed {
            fn from(value: &BigInt) -> Self {
                let sign = if value.is_negative() { Sign::Minus } else { Sign::Plus };
                Self::from_biguint(sign, magnitude(value))
            }
        }

        impl TryFrom<&BigInt> for BigUint {
            type Error = Error;
            fn try_from(value: &BigInt) -> Result<Self> {
                if value.is_negative() {
                    let (bits, target) = (value.bits(), "BigUint");
                    return Err(IntegerError::OutOfRange { negative: true, bits, target }.into());
                }
                Ok(magnitude(value))
            }
        }

        impl TryFrom<BigInt> for BigUint {
            type Error = Error;
            fn try_from(value: BigInt) -> Result<Self> {
                Self::try_from(&value)
            }
        }

        from_values!(BigUint => BigInt, Signed => BigInt, BigInt => Signed);

        foreign_num_bigint!(BigUint: magnitude, Signed: Signed::from);
    };
}

#[cfg(feature = "num-bigint")]
mod with_num_bigint_05 {
    with_num_bigint!(num_bigint);
}

#[cfg(feature = "num-bigint-04")]
mod with_num_bigint_04 {
    with_num_bigint!(num_bigint_04);
}
