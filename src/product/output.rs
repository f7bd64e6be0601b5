//! The forms that a product's coefficients can be written in.

use crate::modular::Modulus;

/// Where coefficients go, one to an element.
pub enum Output<'a> {
    /// The limbs of Σ c_k·2^(64k) plus the given carry. What passes the last limb is returned.
    Limbs(&'a mut [u64], u128),
    /// Modulo the modulus, or else modulo 2^32.
    Narrow(&'a mut [u32], Option<Modulus>),
    /// Modulo the modulus, or else modulo 2^64.
    Wide(&'a mut [u64], Option<Modulus>),
    /// Three limbs in two's complement, which always suffice.
    Whole(&'a mut [[u64; 3]]),
    /// Garner's digits, of as many primes as fit a word, for a later recombination into the same
    /// words. Each tile holds its first digits, then its second ones.
    #[cfg(not(exact_ntt_bundle))]
    Digits(&'a mut [u64]),
}

impl Output<'_> {
    pub fn len(&self) -> usize {
        match self {
            Self::Limbs(words, _) | Self::Wide(words, _) => words.len(),
            Self::Narrow(words, _) => words.len(),
            Self::Whole(triples) => triples.len(),
            Self::Digits(words) => words.len(),
        }
    }

    /// Removes and returns up to `len` elements from the start, to which `carry` is to be added.
    pub(super) fn take(&mut self, len: usize, carry: u128) -> Self {
        fn front<'a, T>(slice: &mut &'a mut [T], len: usize) -> &'a mut [T] {
            slice.split_off_mut(..len.min(slice.len())).unwrap_or_default()
        }
        match self {
            Self::Limbs(limbs, own) => Self::Limbs(front(limbs, len), std::mem::take(own) + carry),
            Self::Narrow(words, modulus) => Self::Narrow(front(words, len), *modulus),
            Self::Wide(words, modulus) => Self::Wide(front(words, len), *modulus),
            Self::Whole(triples) => Self::Whole(front(triples, len)),
            Self::Digits(words) => Self::Digits(front(words, len)),
        }
    }

    /// The same output under a shorter borrow, so that [`Self::take`] leaves `self` whole.
    pub(super) fn reborrow(&mut self) -> Output<'_> {
        match self {
            Self::Limbs(limbs, carry) => Output::Limbs(limbs, *carry),
            Self::Narrow(words, modulus) => Output::Narrow(words, *modulus),
            Self::Wide(words, modulus) => Output::Wide(words, *modulus),
            Self::Whole(triples) => Output::Whole(triples),
            Self::Digits(words) => Output::Digits(words),
        }
    }
}
