//! Digits of 32 and 64 bits, always with the least significant first.

use std::iter::FusedIterator;
use std::ops::Range;

use crate::wrapper::Wrapper;
use crate::{BigInt, BigUint, Int, Sign};

/// This many digits of 32 bits fit inside an integer, without an allocation.
pub const INLINE_DIGITS: usize = 8;

macro_rules! iterator {
    ($Digits:ident $Digit:ident, |$limbs:ident, $index:ident| $digit:expr) => {
        #[doc = concat!("The `", stringify!($Digit), "` digits of a magnitude, from the lowest.")]
        pub struct $Digits<'a> {
            limbs: &'a [u64],
            indices: Range<usize>,
        }

        impl<'a> $Digits<'a> {
            #[inline]
            fn new(value: &'a BigUint) -> Self {
                let len = value.bits().div_ceil($Digit::BITS.into()) as usize;
                Self { limbs: value.limbs(), indices: 0..len }
            }

            #[inline]
            fn digit(&self, $index: usize) -> $Digit {
                let $limbs = self.limbs;
                $digit
            }
        }

        impl Iterator for $Digits<'_> {
            type Item = $Digit;

            #[inline]
            fn next(&mut self) -> Option<$Digit> {
                self.indices.next().map(|index| self.digit(index))
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$Digit> {
                self.indices.nth(n).map(|index| self.digit(index))
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.indices.size_hint()
            }

            #[inline]
            fn count(self) -> usize {
                self.len()
            }

            #[inline]
            fn last(mut self) -> Option<$Digit> {
                self.next_back()
            }
        }

        impl DoubleEndedIterator for $Digits<'_> {
            #[inline]
            fn next_back(&mut self) -> Option<$Digit> {
                self.indices.next_back().map(|index| self.digit(index))
            }
        }

        impl ExactSizeIterator for $Digits<'_> {}

        impl FusedIterator for $Digits<'_> {}
    };
}
iterator!(U32Digits u32, |limbs, index| (limbs[index / 2] >> (index % 2 * 32)) as u32);
iterator!(U64Digits u64, |limbs, index| limbs[index]);

impl BigUint {
    /// The number with these digits, least significant first.
    #[inline]
    pub fn new(digits: Vec<u32>) -> Self {
        Self::from_slice(&digits)
    }

    /// The number with these digits, least significant first.
    pub fn from_slice(slice: &[u32]) -> Self {
        if slice.len() <= INLINE_DIGITS {
            let mut bytes = [[0; 4]; INLINE_DIGITS];
            bytes.iter_mut().zip(slice).for_each(|(bytes, digit)| *bytes = digit.to_le_bytes());
            return Self::from_bytes_le(bytes.as_flattened());
        }
        let (pairs, top) = slice.as_chunks();
        let limbs = pairs.iter().map(|&[low, high]| u64::from(high) << 32 | u64::from(low));
        Self(Int::from_limbs(limbs.chain(top.iter().map(|&low| low.into())).collect()))
    }

    /// Becomes the number with these digits, least significant first.
    #[inline]
    pub fn assign_from_slice(&mut self, slice: &[u32]) {
        *self = Self::from_slice(slice);
    }

    /// The digits, least significant first; none for 0.
    #[inline]
    pub fn to_u32_digits(&self) -> Vec<u32> {
        self.iter_u32_digits().collect()
    }

    /// The digits, least significant first; none for 0.
    #[inline]
    pub fn to_u64_digits(&self) -> Vec<u64> {
        self.limbs().into()
    }

    /// The digits, least significant first; none for 0.
    #[inline]
    pub fn iter_u32_digits(&self) -> U32Digits<'_> {
        U32Digits::new(self)
    }

    /// The digits, least significant first; none for 0.
    #[inline]
    pub fn iter_u64_digits(&self) -> U64Digits<'_> {
        U64Digits::new(self)
    }
}

impl BigInt {
    /// `sign` times the number with these digits, least significant first.
    #[inline]
    pub fn new(sign: Sign, digits: Vec<u32>) -> Self {
        Self::from_slice(sign, &digits)
    }

    /// `sign` times the number with these digits, least significant first.
    #[inline]
    pub fn from_slice(sign: Sign, slice: &[u32]) -> Self {
        Self::from_biguint(sign, BigUint::from_slice(slice))
    }

    /// Becomes `sign` times the number with these digits, least significant first.
    #[inline]
    pub fn assign_from_slice(&mut self, sign: Sign, slice: &[u32]) {
        *self = Self::from_slice(sign, slice);
    }

    /// The sign, and the digits of the magnitude, least significant first.
    #[inline]
    pub fn to_u32_digits(&self) -> (Sign, Vec<u32>) {
        (self.sign(), self.magnitude().to_u32_digits())
    }

    /// The sign, and the digits of the magnitude, least significant first.
    #[inline]
    pub fn to_u64_digits(&self) -> (Sign, Vec<u64>) {
        (self.sign(), self.magnitude().to_u64_digits())
    }

    /// The digits of the magnitude, least significant first.
    #[inline]
    pub fn iter_u32_digits(&self) -> U32Digits<'_> {
        self.magnitude().iter_u32_digits()
    }

    /// The digits of the magnitude, least significant first.
    #[inline]
    pub fn iter_u64_digits(&self) -> U64Digits<'_> {
        self.magnitude().iter_u64_digits()
    }
}
