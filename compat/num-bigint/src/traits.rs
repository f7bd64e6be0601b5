//! The simple traits of the standard library and of `num-traits`.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::iter::{self, Product, Sum};
use std::ops::{Add, Mul};

use num_traits::bounds::LowerBounded;
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, ConstOne, ConstZero, One, Signed, Unsigned,
    Zero,
};

use crate::error::or_panic;
use crate::wrapper::Wrapper;
use crate::{BigInt, BigUint, Int};

/// Hashes a value below 2^62 as one word. A longer one starts with its length and the top bit set,
/// so that no value's words are the start of another's. The library's own hash would need a copy of
/// a flipped value.
#[inline]
fn hash(value: &impl Wrapper, state: &mut impl Hasher) {
    let sign = u64::from(value.is_below_zero()) << 62;
    match *value.limbs() {
        [] => state.write_u64(0),
        [limb] if limb >> 62 == 0 => state.write_u64(sign | limb),
        ref limbs => {
            state.write_u64(1 << 63 | sign | limbs.len() as u64);
            u64::hash_slice(limbs, state);
        }
    }
}

/// Up to this many limbs, a running product costs less than a tree.
const RUN_LIMBS: usize = 32;

/// Multiplies short runs of the factors in place, and hands those to the library's balanced tree.
fn product<B: Wrapper + One + Mul<T, Output = B>, T>(factors: impl Iterator<Item = T>) -> B {
    let mut factors = factors.peekable();
    let mut runs = iter::from_fn(|| {
        let mut run = B::one() * factors.next()?;
        while let Some(factor) = factors.next_if(|_| run.limbs().len() < RUN_LIMBS) {
            run = run * factor;
        }
        Some(run.into_int())
    });
    let Some(first) = runs.next() else { return B::one() };
    let Some(second) = runs.next() else { return B::wrap(first) };
    B::wrap(or_panic(Int::try_product([first, second].into_iter().chain(runs))))
}

macro_rules! checked {
    ($Big:ident: $($Checked:ident $checked:ident |$a:ident, $b:ident| $result:expr;)+) => {$(
        impl $Checked for $Big {
            #[inline]
            fn $checked(&self, $b: &Self) -> Option<Self> {
                let $a = self;
                $result
            }
        }
    )+};
}

macro_rules! traits {
    ($($Big:ident)+) => {$(
        impl Default for $Big {
            #[inline]
            fn default() -> Self {
                Self::ZERO
            }
        }

        impl Eq for $Big {}

        impl PartialOrd for $Big {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl Hash for $Big {
            #[inline]
            fn hash<H: Hasher>(&self, state: &mut H) {
                hash(self, state);
            }
        }

        impl Zero for $Big {
            #[inline]
            fn zero() -> Self {
                Self::ZERO
            }

            #[inline]
            fn is_zero(&self) -> bool {
                self.stored().is_zero()
            }
        }

        impl One for $Big {
            #[inline]
            fn one() -> Self {
                Self::ONE
            }

            #[inline]
            fn is_one(&self) -> bool {
                matches!(self.limbs(), [1]) && !self.is_below_zero()
            }
        }

        impl ConstZero for $Big {
            const ZERO: Self = Self::ZERO;
        }

        impl ConstOne for $Big {
            const ONE: Self = Self::ONE;
        }

        impl<T> Sum<T> for $Big
        where
            Self: Add<T, Output = Self>,
        {
            #[inline]
            fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
                terms.fold(Self::ZERO, Self::add)
            }
        }

        impl<T> Product<T> for $Big
        where
            Self: Mul<T, Output = Self>,
        {
            fn product<I: Iterator<Item = T>>(factors: I) -> Self {
                product(factors)
            }
        }

        checked! { $Big:
            CheckedAdd checked_add |a, b| Some(a + b);
            CheckedSub checked_sub |a, b| (Self::IS_SIGNED || a >= b).then(|| a - b);
            CheckedMul checked_mul |a, b| Some(a * b);
            CheckedDiv checked_div |a, b| (!b.is_zero()).then(|| a / b);
        }
    )+};
}
traits!(BigUint BigInt);

impl Unsigned for BigUint {}

impl LowerBounded for BigUint {
    #[inline]
    fn min_value() -> Self {
        Self::ZERO
    }
}

impl Signed for BigInt {
    #[inline]
    fn abs(&self) -> Self {
        Self::wrap(Int::abs(self.stored().clone()))
    }

    #[inline]
    fn abs_sub(&self, other: &Self) -> Self {
        if self > other { self - other } else { Self::ZERO }
    }

    #[inline]
    fn signum(&self) -> Self {
        self.sign().unit().into()
    }

    #[inline]
    fn is_positive(&self) -> bool {
        !self.is_below_zero() && !self.is_zero()
    }

    #[inline]
    fn is_negative(&self) -> bool {
        self.is_below_zero()
    }
}
