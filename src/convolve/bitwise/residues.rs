//! The arithmetics that bitwise convolutions run in, as plain code that the compiler vectorizes.

use crate::backend::memory::Plain;
use crate::modular::{Modulus, word_inverse};

/// Arithmetic on residues. Every argument and every result is below the modulus.
pub trait MaskRing: Copy {
    type Residue: Plain + Default;

    /// A word that is below the modulus already.
    fn residue(self, word: u64) -> Self::Residue;
    fn add(self, x: Self::Residue, y: Self::Residue) -> Self::Residue;
    fn sub(self, x: Self::Residue, y: Self::Residue) -> Self::Residue;
    /// x·y / R, for a constant R of the arithmetic's own.
    fn mul(self, x: Self::Residue, y: Self::Residue) -> Self::Residue;
    /// scale·R², so that `mul(mul(x, y), factor(scale))` is x·y·scale.
    fn factor(self, scale: u64) -> Self::Residue;
}

/// An odd modulus below 2^31, on 32-bit lanes, with Montgomery's R = 2^32.
#[derive(Clone, Copy)]
pub struct SmallOdd {
    modulus: u32,
    /// 1 / modulus, modulo R.
    inverse: u32,
}

impl SmallOdd {
    pub fn new(modulus: Modulus) -> Option<Self> {
        let small = i32::try_from(modulus.value()).ok().filter(|m| m % 2 == 1)? as u32;
        Some(Self { modulus: small, inverse: word_inverse(small.into()) as u32 })
    }
}

impl MaskRing for SmallOdd {
    type Residue = u32;

    #[inline(always)]
    fn residue(self, word: u64) -> u32 {
        debug_assert!(word < u64::from(self.modulus));
        word as u32
    }

    // In `add` and `sub`, the wrong candidate is at least the modulus, as it is or by wrapping
    // around. So the minimum is the residue.
    #[inline(always)]
    fn add(self, x: u32, y: u32) -> u32 {
        let sum = x.wrapping_add(y);
        sum.min(sum.wrapping_sub(self.modulus))
    }

    #[inline(always)]
    fn sub(self, x: u32, y: u32) -> u32 {
        let difference = x.wrapping_sub(y);
        difference.min(difference.wrapping_add(self.modulus))
    }

    #[inline(always)]
    fn mul(self, x: u32, y: u32) -> u32 {
        debug_assert!(x < self.modulus && y < self.modulus);
        // Montgomery's reduction: product ≡ multiple modulo R, and both are below modulus·R. So the
        // difference of their high halves is x·y / R modulo the modulus.
        let product = u64::from(x) * u64::from(y);
        let multiple =
            u64::from((product as u32).wrapping_mul(self.inverse)) * u64::from(self.modulus);
        self.sub((product >> 32) as u32, (multiple >> 32) as u32)
    }

    fn factor(self, scale: u64) -> u32 {
        ((u128::from(scale) << 64) % u128::from(self.modulus)) as u32
    }
}

/// Any modulus, with R = 1.
#[derive(Clone, Copy)]
pub struct AnyWord(pub Modulus);

impl MaskRing for AnyWord {
    type Residue = u64;

    #[inline(always)]
    fn residue(self, word: u64) -> u64 {
        debug_assert!(word < self.0.value());
        word
    }

    #[inline(always)]
    fn add(self, x: u64, y: u64) -> u64 {
        self.sub(x, self.0.value() - y)
    }

    #[inline(always)]
    fn sub(self, x: u64, y: u64) -> u64 {
        x.wrapping_sub(y).wrapping_add(if x < y { self.0.value() } else { 0 })
    }

    #[inline(always)]
    fn mul(self, x: u64, y: u64) -> u64 {
        self.0.mul(x, y)
    }

    fn factor(self, scale: u64) -> u64 {
        self.0.reduce(scale)
    }
}

/// The modulus 2^128, with R = 1: room for a word times any length.
#[derive(Clone, Copy)]
pub struct Wrapping;

impl MaskRing for Wrapping {
    type Residue = u128;

    #[inline(always)]
    fn residue(self, word: u64) -> u128 {
        word.into()
    }

    #[inline(always)]
    fn add(self, x: u128, y: u128) -> u128 {
        x.wrapping_add(y)
    }

    #[inline(always)]
    fn sub(self, x: u128, y: u128) -> u128 {
        x.wrapping_sub(y)
    }

    #[inline(always)]
    fn mul(self, x: u128, y: u128) -> u128 {
        x.wrapping_mul(y)
    }

    fn factor(self, scale: u64) -> u128 {
        scale.into()
    }
}
