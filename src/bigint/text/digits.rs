//! The values of the digits in a radix up to 256, where text has their characters.

use super::radix::Radix;
use super::{join, split};
use crate::bigint::{BigInt, natural};
use crate::cancel::poll_step;
use crate::error::{IntegerError, Result};

fn digit_radix(radix: u32) -> Result<Radix> {
    if !(2..=256).contains(&radix) {
        return Err(IntegerError::BadDigitRadix { radix }.into());
    }
    Ok(Radix::of(radix))
}

impl BigInt {
    /// The digits of the magnitude in a radix from 2 to 256, least significant first; none for 0.
    /// It takes as long as [`to_str_radix`](Self::to_str_radix).
    ///
    /// # Errors
    /// [`IntegerError::BadDigitRadix`] and [`OutOfMemory`](crate::Error::OutOfMemory).
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(3723).to_digits(60)?, [3, 2, 1]);
    /// assert_eq!(BigInt::from_digits(&[3, 2, 1], 60)?, BigInt::from(3723));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn to_digits(&self, radix: u32) -> Result<Vec<u8>> {
        let notation = digit_radix(radix)?;
        if radix == 10 && !self.is_zero() {
            // Text is written eight digits at a time.
            let mut digits = self.to_str_radix(10)?.into_bytes();
            digits.reverse();
            digits.pop_if(|last| *last == b'-');
            digits.iter_mut().for_each(|digit| *digit -= b'0');
            return Ok(digits);
        }
        split::split(self.limbs(), notation.base(), |groups| {
            let groups = natural::trimmed(groups);
            let mut digits = natural::zeros(groups.len() * notation.group_len)?;
            for (index, run) in digits.chunks_exact_mut(notation.group_len).enumerate() {
                notation.spell(run.iter_mut(), groups[index], |digit| digit as u8);
                poll_step(index, 8 * run.len())?;
            }
            digits.truncate(digits.iter().rposition(|&digit| digit != 0).map_or(0, |top| top + 1));
            Ok(digits)
        })
    }

    /// The non-negative integer with these digits, least significant first, in a radix from 2 to
    /// 256.
    ///
    /// # Errors
    /// [`IntegerError::BadDigitRadix`], [`IntegerError::LargeDigit`] and
    /// [`OutOfMemory`](crate::Error::OutOfMemory).
    pub fn from_digits(digits: &[u8], radix: u32) -> Result<Self> {
        let notation = digit_radix(radix)?;
        if let Some(index) = digits.iter().position(|&digit| u32::from(digit) >= radix) {
            return Err(IntegerError::LargeDigit { digit: digits[index], index, radix }.into());
        }
        Self::overwritten(false, notation.group_count(digits), |groups| {
            let append = |group: u64, &digit: &u8| group * u64::from(radix) + u64::from(digit);
            for (index, run) in digits.chunks(notation.group_len).enumerate() {
                groups[index] = run.iter().rfold(0, append);
                poll_step(index, 4 * run.len())?;
            }
            join::join(groups, notation.base())
        })
    }
}
