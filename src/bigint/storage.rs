//! Where a [`BigInt`] keeps its limbs: inside itself up to 256 bits, and on the heap beyond.
//!
//! One allocation costs more than a product of short numbers, and more than a coefficient's share
//! of a polynomial product. So every new value that fits is made inline. A value that shrinks in
//! place keeps its heap memory, since a running sum will soon need it again. One number may thus
//! have either form, and nothing outside this file can tell which.
//!
//! Each operator inlines its case of single limbs into the caller, and calls a function for the
//! rest. What then costs most is moving a result. The compiler moves it as vectors, and a CPU cannot
//! load a vector from several fresh stores until they have reached the cache. So fresh results are
//! [moved](BigInt::moved) a word at a time.

use std::hint::select_unpredictable;

use super::BigInt;
use super::natural::{self, Buffer, JUNK};
use crate::backend::memory::in_register;
use crate::cancel::poll;
use crate::error::Result;
use InlineLen::{Four, One, Three, Two, Zero};

/// How many limbs fit inside a `BigInt`.
pub const INLINE_LIMBS: usize = 4;

/// The magnitude of a small value, with zeros on top.
pub type Padded = [u64; INLINE_LIMBS];

/// A sign, which is never set for zero, and a magnitude, whose first `len` limbs end with one that
/// is not zero. `repr(u8)` gives the sign the same place in both forms, so that reading it takes no
/// branch.
#[repr(u8)]
pub enum Storage {
    /// The other limbs are zero.
    Inline { negative: bool, len: InlineLen, limbs: Padded },
    /// The other limbs have any values.
    Heap { negative: bool, len: usize, limbs: Buffer },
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
    pub const ZERO: Self = Self::Inline { negative: false, len: Zero, limbs: [0; INLINE_LIMBS] };
}

/// The limbs with zeros on top, if there are few enough. A `memcpy` would cost a call.
#[inline(always)]
fn pad(limbs: &[u64]) -> Option<Padded> {
    let word = in_register;
    match *limbs {
        [] => Some([0; INLINE_LIMBS]),
        [a] => Some([a, 0, 0, 0]),
        [a, b] => Some([word(a), b, 0, 0]),
        [a, b, c] => Some([a, word(b), c, 0]),
        [a, b, c, d] => Some([a, word(b), word(c), d]),
        _ => None,
    }
}

/// Clears the limbs from `start` to `end`, and first makes room for them.
#[inline]
fn add_zeros(limbs: &mut Buffer, start: usize, end: usize) -> Result<()> {
    if end > limbs.len() {
        limbs.grow(end)?;
    }
    match &mut limbs[start..end] {
        // The usual case, for which `fill` would call `memset`.
        [top] => *top = 0,
        above => above.fill(0),
    }
    Ok(())
}

/// The same limbs, loaded one by one.
#[inline(always)]
pub fn by_words([a, b, c, d]: Padded) -> Padded {
    [in_register(a), in_register(b), in_register(c), in_register(d)]
}

impl BigInt {
    /// The integer with this sign and a small magnitude.
    #[inline(always)]
    pub(crate) fn from_padded(negative: bool, limbs: Padded) -> Self {
        // Without branches: the lengths of a polynomial's coefficients follow no pattern.
        let [a, b, c, d] = limbs;
        let count = |above: u64| u8::from(above != 0);
        let len = match count(a | b | c | d) + count(b | c | d) + count(c | d) + count(d) {
            0 => Zero,
            1 => One,
            2 => Two,
            3 => Three,
            _ => Four,
        };
        Self(Storage::Inline { negative: negative & (a | b | c | d != 0), len, limbs })
    }

    /// The integer with this sign and a magnitude of one limb.
    #[inline(always)]
    pub(super) fn from_limb(negative: bool, limb: u64) -> Self {
        Self::from_padded(negative, [limb, 0, 0, 0])
    }

    /// The integer with this sign and magnitude, which may have zeros on top.
    #[inline(always)]
    pub(crate) fn signed(negative: bool, mut limbs: Vec<u64>) -> Self {
        natural::trim(&mut limbs);
        match pad(&limbs) {
            Some(padded) => Self::from_padded(negative, padded),
            None => Self(Storage::Heap { negative, len: limbs.len(), limbs: limbs.into() }),
        }
    }

    /// The same for the first `len` limbs of a buffer.
    #[inline(always)]
    pub(super) fn from_buffer(negative: bool, len: usize, limbs: Buffer) -> Self {
        if len > INLINE_LIMBS && limbs[len - 1] != 0 {
            return Self(Storage::Heap { negative, len, limbs });
        }
        let magnitude = natural::trimmed(&limbs[..len]);
        match pad(magnitude) {
            Some(padded) => Self::from_padded(negative, padded),
            None => Self(Storage::Heap { negative, len: magnitude.len(), limbs }),
        }
    }

    /// [`Self::signed`], with a copy of the magnitude.
    #[inline(always)]
    pub(crate) fn from_slice(negative: bool, limbs: &[u64]) -> Result<Self> {
        let limbs = if limbs.len() > INLINE_LIMBS { natural::trimmed(limbs) } else { limbs };
        Ok(match pad(limbs) {
            Some(padded) => Self::from_padded(negative, padded),
            None => {
                Self(Storage::Heap { negative, len: limbs.len(), limbs: Buffer::copied(limbs)? })
            }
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
        Self::built::<{ 2 * INLINE_LIMBS + 1 }, true>(negative, len, write)
    }

    /// [`Self::written`], where `write` sets every limb, and seldom leaves two zeros on top.
    #[inline(always)]
    pub(super) fn overwritten(
        negative: bool,
        len: usize,
        write: impl FnOnce(&mut [u64]) -> Result<()>,
    ) -> Result<Self> {
        Self::built::<{ INLINE_LIMBS + 1 }, false>(negative, len, write)
    }

    /// Both of those. Up to `STACK` limbs are written on the stack.
    #[inline(always)]
    fn built<const STACK: usize, const CLEARED: bool>(
        negative: bool,
        len: usize,
        write: impl FnOnce(&mut [u64]) -> Result<()>,
    ) -> Result<Self> {
        let mut short = [0; STACK];
        let mut long = if len > STACK { Some(Buffer::new(len, CLEARED)?) } else { None };
        let room = &mut long.as_deref_mut().unwrap_or(&mut short)[..len];
        if cfg!(debug_assertions) && !CLEARED {
            room.fill(JUNK);
        }
        write(room)?;
        match (long, short.as_slice()) {
            // A zero on top is as likely as not, so it takes no branch.
            (Some(long), _) => {
                Ok(Self::from_buffer(negative, len - usize::from(long[len - 1] == 0), long))
            }
            (_, &[a, b, c, d, ref above @ ..])
                if above.iter().all(|&limb| in_register(limb) == 0) =>
            {
                Ok(Self::from_padded(negative, by_words([a, b, c, d])))
            }
            _ => Self::from_slice(negative, &short[..len]),
        }
    }

    /// The same value, read and written a word at a time.
    #[inline(always)]
    pub(super) fn moved(self) -> Self {
        Self(match self.0 {
            Storage::Inline { negative, len, limbs } => {
                Storage::Inline { negative, len, limbs: by_words(limbs) }
            }
            Storage::Heap { negative, len, limbs } => {
                Storage::Heap { negative, len: in_register(len as u64) as usize, limbs }
            }
        })
    }

    /// The `inlined` result, or else that of the call.
    #[inline(always)]
    pub(super) fn either(
        inlined: Option<Self>,
        call: impl FnOnce() -> Result<Self>,
    ) -> Result<Self> {
        match inlined {
            Some(result) => Ok(result),
            None => call().map(Self::moved),
        }
    }

    /// Becomes the `inlined` result, or else lets the call change it.
    #[inline(always)]
    pub(super) fn assign(
        &mut self,
        inlined: Option<Self>,
        call: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        match inlined {
            Some(result) => *self = result,
            None => call(self)?,
        }
        Ok(())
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
            Storage::Inline { len: Zero | One, limbs: [limb, ..], .. } => Some(limb),
            _ => None,
        }
    }

    /// The magnitudes of both, if each is a [single limb](Self::single_limb).
    #[inline(always)]
    pub(super) fn single_limbs(&self, other: &Self) -> Option<(u64, u64)> {
        Some((self.single_limb()?, other.single_limb()?))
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

    /// Lets `change` work in place on the magnitude, cut or padded with zeros to `len`
    /// limbs. `change` returns whether the sign flips. An error changes nothing.
    #[inline(always)]
    pub(super) fn update(
        &mut self,
        len: usize,
        change: impl FnOnce(&mut [u64]) -> bool,
    ) -> Result<()> {
        let Storage::Heap { negative, len: own, limbs } = &mut self.0 else {
            return self.update_inline(len, change);
        };
        poll(len)?;
        if len > *own {
            add_zeros(limbs, *own, len)?;
        }
        let room = &mut limbs[..len];
        *negative ^= change(room);
        *own = len;
        if room.last().is_none_or(|&top| top == 0) {
            *own = natural::trimmed(room).len();
            *negative &= *own > 0;
        }
        Ok(())
    }

    /// [`Self::update`] by way of a copy.
    #[inline(never)]
    fn update_inline(&mut self, len: usize, change: impl FnOnce(&mut [u64]) -> bool) -> Result<()> {
        let (own, mut flips) = (self.limbs(), false);
        let changed = Self::written(false, len, |room| {
            room.iter_mut().zip(own).for_each(|(limb, &own)| *limb = in_register(own));
            flips = change(room);
            Ok(())
        })?;
        *self = changed.with_sign(self.is_negative() != flips);
        Ok(())
    }

    /// The same magnitude with this sign.
    #[inline(always)]
    pub(crate) fn with_sign(self, is_negative: bool) -> Self {
        let mut result = self.moved();
        result.set_sign(is_negative);
        result
    }

    #[inline(always)]
    pub(crate) fn set_sign(&mut self, is_negative: bool) {
        let is_negative = is_negative & !self.is_zero();
        let (Storage::Inline { negative, .. } | Storage::Heap { negative, .. }) = &mut self.0;
        *negative = is_negative;
    }

    /// The little-endian limbs of the magnitude, with no zero on top; none for 0.
    #[inline]
    pub fn limbs(&self) -> &[u64] {
        match &self.0 {
            Storage::Inline { len, limbs, .. } => &limbs[..*len as usize],
            Storage::Heap { len, limbs, .. } => &limbs[..*len],
        }
    }

    /// The limbs, for a change that leaves the top one above zero.
    #[inline(always)]
    pub(super) fn limbs_mut(&mut self) -> &mut [u64] {
        match &mut self.0 {
            Storage::Inline { len, limbs, .. } => &mut limbs[..*len as usize],
            Storage::Heap { len, limbs, .. } => &mut limbs[..*len],
        }
    }

    /// [`limbs`](Self::limbs), with no copy of a magnitude of over 256 bits.
    pub fn into_limbs(self) -> Vec<u64> {
        match self.0 {
            Storage::Inline { .. } => self.limbs().to_vec(),
            Storage::Heap { len, limbs, .. } => limbs.into_vec(len),
        }
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Storage::Inline { len: Zero, .. } | Storage::Heap { len: 0, .. })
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
        self.inline_copy().map_or_else(|| Self::from_slice(self.is_negative(), self.limbs()), Ok)
    }

    /// A copy of an inline value, by vectors: that is the faster unless the value is fresh.
    #[inline(always)]
    pub(crate) fn inline_copy(&self) -> Option<Self> {
        let Storage::Inline { negative, len, limbs } = self.0 else { return None };
        Some(Self(Storage::Inline { negative, len, limbs }))
    }

    #[inline(never)]
    fn long_clone(&self) -> Self {
        let (negative, limbs) = (self.is_negative(), self.limbs());
        match pad(limbs) {
            Some(padded) => Self::from_padded(negative, padded),
            None => {
                Self(Storage::Heap { negative, len: limbs.len(), limbs: Buffer::cloned(limbs) })
            }
        }
    }
}

impl Clone for BigInt {
    #[inline(always)]
    fn clone(&self) -> Self {
        match self.0 {
            Storage::Inline { negative, len, limbs } => {
                Self(Storage::Inline { negative, len, limbs: by_words(limbs) })
            }
            Storage::Heap { .. } => self.long_clone().moved(),
        }
    }

    /// It keeps its own memory, if that has room.
    #[inline]
    fn clone_from(&mut self, source: &Self) {
        match &mut self.0 {
            Storage::Heap { negative, len, limbs } if limbs.len() >= source.limbs().len() => {
                (*negative, *len) = (source.is_negative(), source.limbs().len());
                limbs[..*len].copy_from_slice(source.limbs());
            }
            _ => *self = source.clone(),
        }
    }
}
