//! Where a [`BigInt`] keeps its limbs: inside itself up to 256 bits, and on the heap beyond.
//!
//! One allocation costs more than a product of short numbers, and more than a coefficient's share
//! of a polynomial product. So every new value that fits is made inline. A value that shrinks in
//! place keeps its heap memory, since a running sum will soon need it again. One number may thus
//! have either form, and nothing outside this file can tell which.

use std::hint::select_unpredictable;

use super::{BigInt, natural};
use crate::cancel::poll;
use crate::error::Result;

/// How many limbs fit inside a `BigInt`.
pub const INLINE_LIMBS: usize = 4;

/// The magnitude of a small value, with zeros on top.
pub type Padded = [u64; INLINE_LIMBS];

/// A sign, which is never set for zero, and a magnitude. `repr(u8)` gives the sign the same place
/// in both forms, so that reading it takes no branch.
#[repr(u8)]
pub enum Storage {
    /// The first `len` limbs end with one that is not zero, and the others are zero.
    Inline { negative: bool, len: InlineLen, limbs: Padded },
    /// The top limb is not zero.
    Heap { negative: bool, limbs: Vec<u64> },
}

/// A length whose type proves it to be in range, which saves a check at each use.
#[derive(Clone, Copy, PartialEq)]
pub enum InlineLen {
    Zero,
    One,
    Two,
    Three,
    Four,
}

impl Storage {
    pub const ZERO: Self =
        Self::Inline { negative: false, len: InlineLen::Zero, limbs: [0; INLINE_LIMBS] };
}

/// The limbs with zeros on top, if there are few enough. A `memcpy` would cost a call.
#[inline(always)]
fn pad(limbs: &[u64]) -> Option<Padded> {
    match *limbs {
        [] => Some([0; INLINE_LIMBS]),
        [a] => Some([a, 0, 0, 0]),
        [a, b] => Some([a, b, 0, 0]),
        [a, b, c] => Some([a, b, c, 0]),
        [a, b, c, d] => Some([a, b, c, d]),
        _ => None,
    }
}

impl BigInt {
    /// The integer with this sign and a small magnitude.
    #[inline(always)]
    pub(crate) fn from_padded(negative: bool, limbs: Padded) -> Self {
        // Without branches: the lengths of a polynomial's coefficients follow no pattern.
        let [a, b, c, d] = limbs;
        let count = |above: u64| u8::from(above != 0);
        let len = match count(a | b | c | d) + count(b | c | d) + count(c | d) + count(d) {
            0 => InlineLen::Zero,
            1 => InlineLen::One,
            2 => InlineLen::Two,
            3 => InlineLen::Three,
            _ => InlineLen::Four,
        };
        Self(Storage::Inline { negative: negative & (len != InlineLen::Zero), len, limbs })
    }

    /// The integer with this sign and magnitude, which may have zeros on top.
    #[inline(always)]
    pub(crate) fn signed(negative: bool, mut limbs: Vec<u64>) -> Self {
        natural::trim(&mut limbs);
        match pad(&limbs) {
            Some(padded) => Self::from_padded(negative, padded),
            None => Self(Storage::Heap { negative, limbs }),
        }
    }

    /// [`Self::signed`], with a copy of the magnitude.
    #[inline(always)]
    pub(crate) fn from_slice(negative: bool, limbs: &[u64]) -> Result<Self> {
        let limbs = if limbs.len() > INLINE_LIMBS { natural::trimmed(limbs) } else { limbs };
        Ok(match pad(limbs) {
            Some(padded) => Self::from_padded(negative, padded),
            None => Self(Storage::Heap { negative, limbs: natural::copy(limbs, 0)? }),
        })
    }

    /// The integer whose magnitude `write` puts into `len` limbs, which start as zeros. Only a
    /// result that needs the heap allocates.
    #[inline(always)]
    pub(crate) fn written(
        negative: bool,
        len: usize,
        write: impl FnOnce(&mut [u64]) -> Result<()>,
    ) -> Result<Self> {
        let (mut short, mut long) = ([0; 2 * INLINE_LIMBS + 1], Vec::new());
        let is_short = len <= short.len();
        if !is_short {
            long = natural::zeros(len)?;
        }
        write(if is_short { &mut short[..len] } else { &mut long })?;
        match short {
            _ if !is_short => Ok(Self::signed(negative, long)),
            [a, b, c, d, ..] if len <= INLINE_LIMBS => {
                Ok(Self::from_padded(negative, [a, b, c, d]))
            }
            _ => Self::from_slice(negative, &short[..len]),
        }
    }

    /// The magnitude, if it is stored inline.
    #[inline(always)]
    pub(crate) fn padded(&self) -> Option<&Padded> {
        match &self.0 {
            Storage::Inline { limbs, .. } => Some(limbs),
            Storage::Heap { .. } => None,
        }
    }

    /// The magnitude, if it has at most one limb and is stored inline.
    #[inline(always)]
    pub(crate) fn single_limb(&self) -> Option<u64> {
        match self.0 {
            Storage::Inline { len: InlineLen::Zero | InlineLen::One, limbs, .. } => Some(limbs[0]),
            _ => None,
        }
    }

    /// The value as an `i64`, for loops that check the range once, at their end. It ORs the
    /// magnitude into `all_bits`, and the result is valid if the top bit of that stays clear.
    #[inline(always)]
    pub(crate) fn to_word(&self, all_bits: &mut u64) -> i64 {
        let magnitude = self.single_limb().unwrap_or_else(|| match *self.limbs() {
            [] => 0,
            [limb] => limb,
            _ => u64::MAX,
        });
        *all_bits |= magnitude;
        let word = magnitude as i64;
        select_unpredictable(self.is_negative(), word.wrapping_neg(), word)
    }

    /// Lets `change` work in place on the magnitude, which gets zeros on top up to `len` limbs, at
    /// least its own length. `change` returns whether the sign flips. An error changes nothing.
    #[inline(always)]
    pub(super) fn update(
        &mut self,
        len: usize,
        change: impl FnOnce(&mut [u64]) -> bool,
    ) -> Result<()> {
        let mut short = [0; 2 * INLINE_LIMBS + 1];
        let mut spilled = Vec::new();
        let room = match &mut self.0 {
            Storage::Heap { limbs, .. } => {
                poll(len)?;
                natural::extend(limbs, len)?;
                &mut limbs[..]
            }
            Storage::Inline { limbs, .. } if len <= short.len() => {
                short[..INLINE_LIMBS].copy_from_slice(limbs);
                &mut short[..len]
            }
            Storage::Inline { limbs, .. } => {
                spilled = natural::copy(limbs, len)?;
                spilled.resize(len, 0);
                &mut spilled[..]
            }
        };
        let flips = change(room);
        match &mut self.0 {
            Storage::Heap { negative, limbs } => {
                natural::trim(limbs);
                *negative = *negative != flips && !limbs.is_empty();
            }
            &mut Storage::Inline { negative, .. } if len <= short.len() => {
                *self = Self::from_slice(negative != flips, &short[..len])?;
            }
            &mut Storage::Inline { negative, .. } => {
                *self = Self::signed(negative != flips, spilled);
            }
        }
        Ok(())
    }

    /// The same magnitude with this sign.
    #[inline]
    pub(crate) fn with_sign(mut self, is_negative: bool) -> Self {
        let is_negative = is_negative & !self.is_zero();
        let (Storage::Inline { negative, .. } | Storage::Heap { negative, .. }) = &mut self.0;
        *negative = is_negative;
        self
    }

    /// The little-endian limbs of the magnitude, with no zero on top; none for 0.
    #[inline]
    pub fn limbs(&self) -> &[u64] {
        match &self.0 {
            Storage::Inline { len, limbs, .. } => &limbs[..*len as usize],
            Storage::Heap { limbs, .. } => limbs,
        }
    }

    /// [`limbs`](Self::limbs), with no copy of a magnitude of over 256 bits.
    pub fn into_limbs(self) -> Vec<u64> {
        match self.0 {
            Storage::Inline { .. } => self.limbs().to_vec(),
            Storage::Heap { limbs, .. } => limbs,
        }
    }

    /// Whether this is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        let (Storage::Inline { negative, .. } | Storage::Heap { negative, .. }) = self.0;
        negative
    }

    /// A copy, or an error where `clone` would abort for want of memory.
    #[inline]
    pub fn try_clone(&self) -> Result<Self> {
        match self.0 {
            Storage::Inline { negative, len, limbs } => {
                Ok(Self(Storage::Inline { negative, len, limbs }))
            }
            Storage::Heap { negative, ref limbs } => Self::from_slice(negative, limbs),
        }
    }
}

impl Clone for BigInt {
    #[inline]
    fn clone(&self) -> Self {
        match self.0 {
            Storage::Inline { negative, len, limbs } => {
                Self(Storage::Inline { negative, len, limbs })
            }
            Storage::Heap { negative, ref limbs } => Self::signed(negative, limbs.clone()),
        }
    }
}
