//! Modular powers.
//!
//! An odd modulus takes Montgomery's products, and a power of two takes the low half of plain ones.
//! Any other is split into those two kinds, and the Chinese remainder theorem joins the results.
//! A long odd modulus takes prepared divisions instead, whose products are subquadratic.

use super::BigInt;
use super::natural::{self, Divisor, OddModulus};
use crate::cancel::poll;
use crate::choose::costs::{LOW_PRODUCT_LIMBS, MONTGOMERY_LIMBS};
use crate::choose::integers::window_bits;
use crate::context::Context;
use crate::error::{IntegerError, Result};
use crate::limbs;
use crate::modular::word_inverse;

/// The most reductions that a [`Divisor`] is told to expect. With more, its set-up is negligible.
const WEIGHED_REDUCTIONS: usize = 16;

impl BigInt {
    /// `self` to the power `exponent`, reduced into `[0, modulus)`. Its time depends on the values.
    ///
    /// # Errors
    /// [`ZeroModulus`](crate::Error::ZeroModulus),
    /// [`NegativeModulus`](crate::Error::NegativeModulus), [`IntegerError::NegativeExponent`] and
    /// [`OutOfMemory`](crate::Error::OutOfMemory).
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// let prime = (BigInt::from(1) << 255) - 19;
    /// assert_eq!(BigInt::from(2).pow_mod(&(&prime - 1), &prime)?, BigInt::from(1));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn pow_mod(&self, exponent: &Self, modulus: &Self) -> Result<Self> {
        modulus.check_modulus()?;
        if exponent.is_negative() {
            return Err(IntegerError::NegativeExponent.into());
        }
        match exponent.limbs() {
            [] => return Self::from(1).rem_euclid(modulus),
            [1] => return self.rem_euclid(modulus),
            // Preparing the modulus would cost more than the one product.
            [2] => return self.rem_euclid(modulus)?.pow(2)?.remainder(modulus),
            _ => {}
        }
        let twos = natural::trailing_zeros(modulus.limbs());
        if twos == 0 {
            return self.pow_mod_odd(exponent, modulus);
        }
        let odd = modulus.try_shr(twos)?;
        let low = self.pow_mod_power_of_two(exponent, twos)?;
        if odd.limbs() == [1] {
            return Ok(low);
        }
        // Add the multiple of the odd part that makes the low bits right.
        let power = self.pow_mod_odd(exponent, &odd)?;
        let gap = low.minus(&power)?.low_bits(twos)?;
        let count = gap.try_mul(&odd.inverse_mod_power_of_two(twos)?)?.low_bits(twos)?;
        count.try_mul(&odd)?.plus(&power)
    }

    /// This modulo 2^`bits`.
    fn low_bits(&self, bits: u64) -> Result<Self> {
        self.try_and(&Self::from(-1).try_shl(bits)?.try_not()?)
    }

    /// A number congruent to 1/x modulo 2^`bits`, for an odd x. Each Newton step, y·(2 − x·y),
    /// doubles the bits of y that are right.
    fn inverse_mod_power_of_two(&self, bits: u64) -> Result<Self> {
        if bits <= 64 {
            return Ok(word_inverse(self.limbs()[0]).into());
        }
        let half = self.inverse_mod_power_of_two(bits.div_ceil(2))?;
        let error = Self::from(2).minus(&self.low_bits(bits)?.try_mul(&half)?)?.low_bits(bits)?;
        half.try_mul(&error)?.low_bits(bits)
    }

    fn pow_mod_odd(&self, exponent: &Self, modulus: &Self) -> Result<Self> {
        let (m, len) = (modulus.limbs(), modulus.limbs().len());
        if let [word] = *m {
            let base = self.rem_euclid(modulus)?.limbs().first().copied().unwrap_or(0);
            return Ok(natural::word_power(base, exponent.limbs(), word)?.into());
        } else if Context::local_settings().is_long(len, &MONTGOMERY_LIMBS) {
            let reductions = exponent.bits().min(WEIGHED_REDUCTIONS as u64) as usize;
            let mut divisor = Divisor::new(m, &[len + 1; WEIGHED_REDUCTIONS][..reductions])?;
            return window_power(&self.rem_euclid(modulus)?, exponent, len, |room, a, b| {
                limbs::mul(room, a, b)?;
                let (_, rest) = divisor.div_rem(room)?;
                room[..rest.len()].copy_from_slice(&rest);
                room[rest.len()..len].fill(0);
                Ok(())
            });
        }
        let odd = OddModulus::new(m);
        let base = self.try_shl(64 * len as u64)?.rem_euclid(modulus)?;
        let power = window_power(&base, exponent, len, |room, a, b| odd.mul(room, a, b))?;
        natural::with_scratch(2 * len, |room| {
            room[..power.limbs().len()].copy_from_slice(power.limbs());
            odd.reduce(room);
            Self::from_slice(false, &room[..len])
        })
    }

    fn pow_mod_power_of_two(&self, exponent: &Self, bits: u64) -> Result<Self> {
        let base = self.low_bits(bits)?;
        // The powers of an odd number repeat after 2^bits, and those of an even one soon vanish.
        let exponent = if base.bit(0) { exponent.low_bits(bits)? } else { exponent.try_clone()? };
        if exponent.is_zero() {
            return Ok(Self::from(1));
        } else if !base.bit(0) && exponent >= Self::from(bits) {
            return Ok(Self::ZERO);
        }
        let len = bits.div_ceil(64) as usize;
        let takes_low_half = (5..Context::local_settings().at(&LOW_PRODUCT_LIMBS)).contains(&len);
        let power = window_power(&base, &exponent, len, |room, a, b| {
            if let ([a], [b]) = (a, b) {
                room[0] = a.wrapping_mul(*b);
            } else if takes_low_half {
                natural::mul_low(&mut room[..len], a, b);
            } else {
                limbs::mul(room, a, b)?;
            }
            Ok(())
        })?;
        power.low_bits(bits)
    }
}

/// `base` to a positive power, by sliding windows, where residues have `len` limbs. `mul(room, a,
/// b)` leaves the reduced a·b in the first half of `room`, which has 2·`len` limbs.
///
/// The exponent is read from the top in *windows* that start and end with a 1. Each bit costs a
/// square, and each window one product by an odd power from a table:
///
/// ```text
/// 101 00 111 0 1        x^5, five squares, · x^7, two squares, · x
/// ```
fn window_power(
    base: &BigInt,
    exponent: &BigInt,
    len: usize,
    mut mul: impl FnMut(&mut [u64], &[u64], &[u64]) -> Result<()>,
) -> Result<BigInt> {
    let (exponent, bits) = (exponent.limbs(), exponent.bits());
    let ones: u64 = exponent.iter().map(|limb| u64::from(limb.count_ones())).sum();
    let width = window_bits(bits, ones);
    natural::with_scratch((4 + (1 << (width - 1))) * len, |scratch| {
        let (mut power, scratch) = scratch.split_at_mut(2 * len);
        let (mut next, table) = scratch.split_at_mut(2 * len);

        // Entry k of the table is base^(2k + 1).
        table[..base.limbs().len()].copy_from_slice(base.limbs());
        if width > 1 {
            mul(power, &table[..len], &table[..len])?;
        }
        for start in (len..table.len()).step_by(len) {
            mul(next, &table[start - len..start], &power[..len])?;
            table[start..][..len].copy_from_slice(&next[..len]);
        }

        // The window whose top bit, a 1, is just below `end`: where it starts, and its power.
        let window = |end: u64| {
            let start = end.saturating_sub(width.into());
            let digit = natural::bit_field(exponent, start, (end - start) as u32);
            let zeros = digit.trailing_zeros();
            (start + u64::from(zeros), &table[(digit >> zeros) as usize / 2 * len..][..len])
        };
        let (mut end, first) = window(bits);
        power[..len].copy_from_slice(first);
        let mut pending = None;
        while end > 0 {
            if pending.is_none() && natural::bit_field(exponent, end - 1, 1) == 1 {
                pending = Some(window(end));
            }
            end -= 1;
            poll(16 * len)?;
            mul(next, &power[..len], &power[..len])?;
            match pending.take_if(|(start, _)| *start == end) {
                Some((_, factor)) => mul(power, &next[..len], factor)?,
                None => std::mem::swap(&mut power, &mut next),
            }
        }
        BigInt::from_slice(false, &power[..len])
    })
}
