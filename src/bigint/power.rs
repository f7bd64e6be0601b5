//! Powers, and products of many factors.

use std::borrow::Borrow;

use super::natural::{self, LOG_FRACTION_BITS};
use super::{BigInt, check_room};
use crate::backend::memory;
use crate::error::Result;
use crate::limbs;

/// Factors of one limb are multiplied in turn until their product has this many limbs. Those
/// products then go into the balanced tree.
const GATHERED_LIMBS: usize = 16;
/// Up to this many bits, a word's power is found faster by one pass for each limb than by squaring.
const LINEAR_POWER_BITS: u128 = 16 * 64;
/// Fewer factors 2 than this, in a power, are not worth two shifts.
const SHIFTED_POWER_BITS: u128 = 128;
/// Up to this many bits, a power's length is bounded by exponent × the base's bits, which may be
/// twice too much. The logarithm for a tight bound would cost more than that wastes.
const ROUGH_POWER_BITS: u128 = 1 << 14;

impl BigInt {
    /// `self` to the power `exponent`, with 0⁰ = 1.
    ///
    /// # Errors
    /// [`TooLarge`](crate::IntegerError::TooLarge) or [`OutOfMemory`](crate::Error::OutOfMemory),
    /// before any work if it is the result that cannot be held.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-3).pow(41)?.to_string(), "-36472996377170786403");
    /// assert!(BigInt::from(10).pow(100_000_000_000_000_000).is_err());
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn pow(&self, exponent: u64) -> Result<Self> {
        let fits =
            |limb: &u64| exponent <= 64 && u64::from(64 - limb.leading_zeros()) * exponent <= 64;
        let negative = self.is_negative() && exponent % 2 == 1;
        let word = self.single_limb().filter(fits).map(|limb| limb.pow(exponent as u32));
        Self::either(word.map(|word| Self::from_limb(negative, word)), || self.long_power(exponent))
    }

    fn long_power(&self, exponent: u64) -> Result<Self> {
        if self.is_zero() || exponent == 0 {
            return Ok(Self::from(u8::from(exponent == 0)));
        } else if exponent == 2 {
            return self.try_mul(self);
        }
        let negative = self.is_negative() && exponent % 2 == 1;
        let twos = natural::trailing_zeros(self.limbs());
        let mut bits = u128::from(self.bits()) * u128::from(exponent);
        if let (..=LINEAR_POWER_BITS, &[base]) = (bits, self.limbs()) {
            return short_power(negative, base, exponent as u32);
        }
        if bits > ROUGH_POWER_BITS {
            let log = natural::log2(self.limbs());
            let times_exponent =
                |log: u128| log.saturating_mul(exponent.into()) >> LOG_FRACTION_BITS;
            check_room(times_exponent(log) + 1)?;
            bits = times_exponent(log + 2) + 1;
        }
        if u128::from(twos) * u128::from(exponent) < SHIFTED_POWER_BITS {
            return power_by_squares(negative, self.limbs(), exponent, bits as u64);
        }
        // The factors 2 need no multiplying.
        let (odd, shift) = (self.try_shr(twos)?, twos * exponent);
        power_by_squares(negative, odd.limbs(), exponent, bits as u64 - shift)?.try_shl(shift)
    }

    /// The product of all the factors, by a balanced tree; 1 for none. It is the checked twin of
    /// [`Iterator::product`].
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// let factorial = BigInt::try_product((1..=25).map(BigInt::from))?;
    /// assert_eq!(factorial.to_string(), "15511210043330985984000000");
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn try_product<T: Borrow<Self>>(factors: impl IntoIterator<Item = T>) -> Result<Self> {
        let mut slots = Vec::new();
        // Factors of one limb first gather in a word, and full words in a short number.
        let (mut word, mut short, mut negative) = (1u64, Self::from(1), false);
        for factor in factors {
            let factor = factor.borrow();
            let &[limb] = factor.limbs() else {
                add_to_tree(&mut slots, factor.try_clone()?)?;
                continue;
            };
            negative ^= factor.is_negative();
            if let Some(product) = word.checked_mul(limb) {
                word = product;
                continue;
            }
            short.multiply(&std::mem::replace(&mut word, limb).into())?;
            if short.limbs().len() >= GATHERED_LIMBS {
                add_to_tree(&mut slots, std::mem::replace(&mut short, Self::from(1)))?;
            }
        }
        short.multiply(&Self::from_magnitude(negative, word.into()))?;
        slots.into_iter().flatten().try_fold(short, |product, next| product.try_mul(&next))
    }
}

/// Adds a factor to a product tree that is kept like a binary counter: slot k holds at most one
/// partial product, of about 2^k limbs, and two that meet are multiplied and move up.
fn add_to_tree(slots: &mut Vec<Option<BigInt>>, mut partial: BigInt) -> Result<()> {
    loop {
        let index = partial.limbs().len().max(1).ilog2() as usize;
        (slots.len()..=index).try_for_each(|_| memory::push(slots, None))?;
        let Some(peer) = slots[index].take() else {
            slots[index] = Some(partial);
            return Ok(());
        };
        partial = partial.try_mul(&peer)?;
    }
}

/// ±`base` to a short power, by products with its highest power that is sure to fit a word.
fn short_power(negative: bool, base: u64, exponent: u32) -> Result<BigInt> {
    let fitting = 64 / (base.ilog2() + 1);
    let (count, first) = ((exponent / fitting) as usize, base.pow(exponent % fitting));
    if count == 0 {
        return Ok(BigInt::from_magnitude(negative, first.into()));
    }
    let factor = base.pow(fitting);
    BigInt::word_product(negative, count + 1, |index| if index == 0 { first } else { factor })
}

/// ±`base` to a positive power, which has at most `bits` bits. From the top of the exponent, each
/// bit squares, and each 1 then multiplies by the base.
fn power_by_squares(negative: bool, base: &[u64], exponent: u64, bits: u64) -> Result<BigInt> {
    if base == [1] || exponent == 1 {
        return BigInt::from_slice(negative, base);
    }
    // The first steps on a base of one limb need no more than a word.
    let (mut steps, mut start) = (exponent.ilog2(), base);
    let word;
    if let [base] = *base {
        let fitting = u64::from(64 / (base.ilog2() + 1));
        steps = (0..steps).find(|&steps| exponent >> steps <= fitting).unwrap_or(steps);
        word = [base.pow((exponent >> steps) as u32)];
        start = &word;
    }
    // A product may have a zero limb on top. The one before the last square has half the bits.
    let room = |bits: u64| bits.div_ceil(64) as usize + 1;
    let other_len = room(if exponent.is_multiple_of(2) { bits.div_ceil(2) } else { bits });
    BigInt::written(
        negative,
        room(bits),
        #[inline(always)]
        |result| {
            natural::with_scratch(
                other_len,
                #[inline(always)]
                |other| square_and_multiply([result, other], start, base, exponent, steps),
            )
        },
    )
}

/// Takes the exponent's lowest `steps` bits. `start` is the power that its other bits give, and the
/// result lands in the first buffer.
#[inline(always)]
fn square_and_multiply(
    [mut power, mut next]: [&mut [u64]; 2],
    start: &[u64],
    base: &[u64],
    exponent: u64,
    steps: u32,
) -> Result<()> {
    // The products alternate between the buffers, so the parity of their number tells where to start.
    let products = steps + (exponent & !(u64::MAX << steps)).count_ones();
    if products % 2 == 1 {
        std::mem::swap(&mut power, &mut next);
    }
    let mut len = start.len();
    power[..len].copy_from_slice(start);
    for bit in (0..steps).rev() {
        limbs::square(&mut next[..2 * len], &power[..len])?;
        len = 2 * len - usize::from(next[2 * len - 1] == 0);
        if exponent >> bit & 1 == 1 {
            limbs::mul(&mut power[..len + base.len()], &next[..len], base)?;
            len += base.len() - usize::from(power[len + base.len() - 1] == 0);
        } else {
            std::mem::swap(&mut power, &mut next);
        }
    }
    Ok(())
}
