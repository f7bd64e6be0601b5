//! Bytes, and digits in a radix up to 256. The suffix `le` puts the least significant first, and
//! `be` the most significant.

use exact_ntt::Error;
use num_traits::{FromBytes, ToBytes, Zero};

use crate::error::{fail, or_panic};
use crate::wrapper::Wrapper;
use crate::{BigInt, BigUint, Int, Sign};

fn check_radix(radix: u32) {
    assert!((2..=256).contains(&radix), "The radix must be within 2...256");
}

fn reversed(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.reverse();
    bytes
}

impl BigUint {
    /// The number with these bytes, least significant first.
    #[inline]
    pub fn from_bytes_le(bytes: &[u8]) -> Self {
        Self(or_panic(Int::from_bytes_le(bytes)))
    }

    /// The number with these bytes, most significant first.
    #[inline]
    pub fn from_bytes_be(bytes: &[u8]) -> Self {
        Self(or_panic(Int::from_bytes_be(bytes)))
    }

    /// The bytes, least significant first; `[0]` for 0.
    #[inline]
    pub fn to_bytes_le(&self) -> Vec<u8> {
        if self.is_zero() { vec![0] } else { or_panic(self.0.to_bytes_le()) }
    }

    /// The bytes, most significant first; `[0]` for 0.
    #[inline]
    pub fn to_bytes_be(&self) -> Vec<u8> {
        if self.is_zero() { vec![0] } else { or_panic(self.0.to_bytes_be()) }
    }

    /// The number with these digits, least significant first, if all are below `radix`. It panics
    /// for a radix outside 2 to 256.
    pub fn from_radix_le(buf: &[u8], radix: u32) -> Option<Self> {
        check_radix(radix);
        match Int::from_digits(buf, radix) {
            Ok(value) => Some(Self(value)),
            Err(Error::Integer(_)) => None,
            Err(error) => fail(error),
        }
    }

    /// [`from_radix_le`](Self::from_radix_le), with the most significant digit first.
    pub fn from_radix_be(buf: &[u8], radix: u32) -> Option<Self> {
        Self::from_radix_le(&reversed(buf.into()), radix)
    }

    /// The digits, least significant first; `[0]` for 0. For any other number it panics if the
    /// radix is outside 2 to 256.
    pub fn to_radix_le(&self, radix: u32) -> Vec<u8> {
        if self.is_zero() {
            return vec![0];
        }
        check_radix(radix);
        or_panic(self.0.to_digits(radix))
    }

    /// [`to_radix_le`](Self::to_radix_le), with the most significant digit first.
    pub fn to_radix_be(&self, radix: u32) -> Vec<u8> {
        reversed(self.to_radix_le(radix))
    }
}

/// The methods of `BigInt` that are those of `BigUint` with a sign beside them.
macro_rules! with_sign {
    ($($from_bytes:ident $to_bytes:ident $from_radix:ident $to_radix:ident),+) => {
        impl BigInt {$(
            #[doc = concat!("`sign` times [`BigUint::", stringify!($from_bytes), "`].")]
            #[inline]
            pub fn $from_bytes(sign: Sign, bytes: &[u8]) -> Self {
                Self::from_biguint(sign, BigUint::$from_bytes(bytes))
            }

            #[doc = concat!("The sign, and [`BigUint::", stringify!($to_bytes), "`].")]
            #[inline]
            pub fn $to_bytes(&self) -> (Sign, Vec<u8>) {
                (self.sign(), self.magnitude().$to_bytes())
            }

            #[doc = concat!("`sign` times [`BigUint::", stringify!($from_radix), "`].")]
            #[inline]
            pub fn $from_radix(sign: Sign, buf: &[u8], radix: u32) -> Option<Self> {
                Some(Self::from_biguint(sign, BigUint::$from_radix(buf, radix)?))
            }

            #[doc = concat!("The sign, and [`BigUint::", stringify!($to_radix), "`].")]
            #[inline]
            pub fn $to_radix(&self, radix: u32) -> (Sign, Vec<u8>) {
                (self.sign(), self.magnitude().$to_radix(radix))
            }
        )+}
    };
}
with_sign! {
    from_bytes_le to_bytes_le from_radix_le to_radix_le,
    from_bytes_be to_bytes_be from_radix_be to_radix_be
}

impl BigInt {
    /// The number with this two's complement, least significant byte first.
    #[inline]
    pub fn from_signed_bytes_le(digits: &[u8]) -> Self {
        Self::from_complement(BigUint::from_bytes_le(digits), digits.last(), digits.len())
    }

    /// The number with this two's complement, most significant byte first.
    #[inline]
    pub fn from_signed_bytes_be(digits: &[u8]) -> Self {
        Self::from_complement(BigUint::from_bytes_be(digits), digits.first(), digits.len())
    }

    /// Extends the sign bit in the `top` one of `len` bytes.
    #[inline]
    fn from_complement(bytes: BigUint, top: Option<&u8>, len: usize) -> Self {
        match top {
            Some(0x80..) => Self::from(bytes) + (Self::NEG_ONE << (8 * len as u64)),
            _ => bytes.into(),
        }
    }

    /// The shortest two's complement of at least one byte, least significant first.
    pub fn to_signed_bytes_le(&self) -> Vec<u8> {
        if self.is_below_zero() {
            let mut bytes = (!self).to_signed_bytes_le();
            bytes.iter_mut().for_each(|byte| *byte = !*byte);
            return bytes;
        }
        let mut bytes = self.magnitude().to_bytes_le();
        if let Some(0x80..) = bytes.last() {
            bytes.push(0);
        }
        bytes
    }

    /// The shortest two's complement of at least one byte, most significant first.
    pub fn to_signed_bytes_be(&self) -> Vec<u8> {
        reversed(self.to_signed_bytes_le())
    }
}

macro_rules! byte_traits {
    ($($Big:ty: $from_le:ident $from_be:ident $to_le:ident $to_be:ident;)+) => {$(
        impl FromBytes for $Big {
            type Bytes = [u8];

            fn from_le_bytes(bytes: &[u8]) -> Self {
                Self::$from_le(bytes)
            }

            fn from_be_bytes(bytes: &[u8]) -> Self {
                Self::$from_be(bytes)
            }
        }

        impl ToBytes for $Big {
            type Bytes = Vec<u8>;

            fn to_le_bytes(&self) -> Vec<u8> {
                self.$to_le()
            }

            fn to_be_bytes(&self) -> Vec<u8> {
                self.$to_be()
            }
        }
    )+};
}
byte_traits! {
    BigUint: from_bytes_le from_bytes_be to_bytes_le to_bytes_be;
    BigInt: from_signed_bytes_le from_signed_bytes_be to_signed_bytes_le to_signed_bytes_be;
}
