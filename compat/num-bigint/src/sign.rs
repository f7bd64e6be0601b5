//! The sign of an integer.

use std::ops::{Mul, Neg};

/// The sign of a [`BigInt`](crate::BigInt), in the order of the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sign {
    /// Below zero.
    Minus,
    /// Zero.
    NoSign,
    /// Above zero.
    Plus,
}

impl Sign {
    /// −1, 0 or 1.
    #[inline]
    pub(crate) fn unit(self) -> i8 {
        self as i8 - 1
    }

    #[inline]
    pub(crate) fn of(value: i8) -> Self {
        match value {
            ..0 => Self::Minus,
            0 => Self::NoSign,
            1.. => Self::Plus,
        }
    }
}

impl Neg for Sign {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self::of(-self.unit())
    }
}

impl Mul for Sign {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::of(self.unit() * other.unit())
    }
}
