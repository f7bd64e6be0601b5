//! The integers that sequences are made of.

use crate::backend::memory::Plain;
use crate::modular::{Int192, Modulus};

/// A primitive integer of 32 or 64 bits. It also seals [`Word`](crate::Word).
pub trait Machine: Plain + Ord + TryFrom<i128> {
    /// Whether it is in two's complement.
    const SIGNED: bool;
    /// Its value.
    fn to_i128(self) -> i128;
    /// The low bits of `value`.
    fn from_low_bits(value: u64) -> Self;
}

macro_rules! machine_integers {
    ($($word:ty),*) => {$(
        impl Machine for $word {
            const SIGNED: bool = <$word>::MIN != 0;
            #[inline]
            fn to_i128(self) -> i128 {
                self as i128
            }
            #[inline]
            fn from_low_bits(value: u64) -> Self {
                value as Self
            }
        }
    )*};
}
machine_integers!(u32, u64, usize, i32, i64);

/// x·y.
#[inline]
pub fn product<W: Machine>(x: W, y: W) -> Int192 {
    let product = x.to_i128().wrapping_mul(y.to_i128());
    if W::SIGNED { Int192::signed(product) } else { Int192::unsigned(product as u128) }
}

/// x mod `modulus`.
#[inline]
pub fn residue<W: Machine>(x: W, modulus: Modulus) -> u64 {
    if W::SIGNED {
        modulus.reduce_signed(x.to_i128() as i64)
    } else {
        modulus.reduce(x.to_i128() as u64)
    }
}

/// Σ a[i]·b[n − 1 − i], for slices of n words: one coefficient of a product.
#[inline]
pub fn reversed_dot<W: Machine>(a: &[W], b: &[W]) -> Int192 {
    let pairs = a.iter().zip(b.iter().rev());
    pairs.fold(Int192::unsigned(0), |sum, (&x, &y)| sum.plus(product(x, y)))
}
