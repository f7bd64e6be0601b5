//! Modular powers.
//!
//! An odd modulus takes Montgomery's products, and a power of two takes the low half of plain ones.
//! Any other is split into those two kinds, and the Chinese remainder theorem joins the results.

use super::BigInt;
use super::natural::{self, OddModulus, OddWord};
use crate::backend::carry::mul_add;
use crate::cancel::poll;
use crate::choose::costs::LOW_PRODUCT_LIMBS;
use crate::choose::integers::window_bits;
use crate::context::Context;
use crate::error::{IntegerError, Result};
use crate::limbs;
use crate::modular::word_inverse;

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

    /// This modulo 2^`bits`, for at least one bit.
    fn low_bits(&self, bits: u64) -> Result<Self> {
        let len = bits.div_ceil(64) as usize;
        Self::overwritten(false, len, |low| {
            self.write_magnitude(low);
            if self.is_negative() {
                natural::negate(low);
            }
            low[len - 1] &= u64::MAX >> (bits.wrapping_neg() % 64);
            Ok(())
        })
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

    pub(super) fn pow_mod_odd(&self, exponent: &Self, modulus: &Self) -> Result<Self> {
        let (m, len) = (modulus.limbs(), modulus.limbs().len());
        if let [word] = *m {
            let base = self.rem_euclid(modulus)?.limbs().first().copied().unwrap_or(0);
            return Ok(OddWord::new(word).pow(base, exponent.limbs())?.into());
        }
        let mut odd = OddModulus::new(m, exponent.bits())?;
        let base = self.try_shl(odd.scale())?.rem_euclid(modulus)?;
        let power = if *self == 2.into() && len > 3 {
            power_of_two(&mut odd, &base, exponent, len)?
        } else {
            window_power(
                &base,
                exponent,
                len,
                #[inline(always)]
                |room, a, b| odd.mul(room, a, b),
            )?
        };
        Self::from_residue(&mut odd, power.limbs())
    }

    /// The number that a residue stands for.
    pub(super) fn from_residue(odd: &mut OddModulus, residue: &[u64]) -> Result<Self> {
        if odd.scale() == 0 {
            return Self::from_slice(false, residue);
        }
        let len = (odd.scale() / 64) as usize;
        natural::with_scratch(2 * len, |room| {
            room.fill(0);
            room[..residue.len()].copy_from_slice(residue);
            odd.reduce(room)?;
            Self::from_slice(false, &room[..len])
        })
    }

    /// Fills `limbs` with the lowest of the magnitude, and zeros above it.
    #[inline(always)]
    pub(crate) fn write_magnitude(&self, limbs: &mut [u64]) {
        for (index, limb) in limbs.iter_mut().enumerate() {
            *limb = self.limbs().get(index).copied().unwrap_or(0);
        }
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
        let low_products = 5..Context::local_settings().at(&LOW_PRODUCT_LIMBS);
        let power = window_power(&base, &exponent, len, |room, a, b| {
            if len <= 4 {
                match len {
                    1 => mul_low_unrolled::<1>(room, a, b),
                    2 => mul_low_unrolled::<2>(room, a, b),
                    3 => mul_low_unrolled::<3>(room, a, b),
                    _ => mul_low_unrolled::<4>(room, a, b),
                }
            } else if std::ptr::eq(a, b) && low_products.contains(&(len / 2)) {
                // (x + y·β)² = x² + 2xy·β modulo β², and only the low half of xy is needed.
                let ((x, y), half) = (a.split_at(len.div_ceil(2)), len / 2);
                let (square, cross) = room.split_at_mut(2 * x.len());
                limbs::square(square, x)?;
                natural::mul_low(&mut cross[..half], &x[..half], y);
                natural::shift_left_in_place(&mut cross[..half], 1);
                natural::add(&mut square[x.len()..len], &cross[..half]);
            } else if low_products.contains(&len) {
                natural::mul_low(&mut room[..len], a, b);
            } else {
                limbs::mul(room, a, b)?;
            }
            Ok(())
        })?;
        power.low_bits(bits)
    }
}

/// Writes a·b modulo B^N.
#[inline(always)]
fn mul_low_unrolled<const N: usize>(product: &mut [u64], a: &[u64], b: &[u64]) {
    let mut sum = [0; N];
    for (row, &factor) in b[..N].iter().enumerate() {
        let mut carry = 0;
        for (limb, &x) in sum[row..].iter_mut().zip(&a[..N]) {
            (*limb, carry) = mul_add(x, factor, *limb, carry);
        }
    }
    product[..N].copy_from_slice(&sum);
}

/// 2 to a positive power, as a residue. A product by 2 is only a sum, so it takes no table.
fn power_of_two(
    odd: &mut OddModulus,
    two: &BigInt,
    exponent: &BigInt,
    len: usize,
) -> Result<BigInt> {
    natural::with_scratch(4 * len, |scratch| {
        let (mut power, mut next) = scratch.split_at_mut(2 * len);
        two.write_magnitude(&mut power[..len]);
        for bit in (0..exponent.bits() - 1).rev() {
            poll(16 * len)?;
            odd.mul(next, &power[..len], &power[..len])?;
            if natural::bit_field(exponent.limbs(), bit, 1) == 1 {
                odd.add(&mut power[..len], &next[..len], &next[..len]);
            } else {
                std::mem::swap(&mut power, &mut next);
            }
        }
        BigInt::from_slice(false, &power[..len])
    })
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
    let width = window_bits(exponent.bits(), exponent.count_ones());
    let (exponent, bits) = (exponent.limbs(), exponent.bits());
    natural::with_scratch((4 + (1 << (width - 1))) * len, |scratch| {
        let (mut power, scratch) = scratch.split_at_mut(2 * len);
        let (mut next, table) = scratch.split_at_mut(2 * len);

        // Entry k of the table is base^(2k + 1).
        base.write_magnitude(&mut table[..len]);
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
