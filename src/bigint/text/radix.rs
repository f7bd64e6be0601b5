//! Between characters and groups of digits.

use super::tree::batch_len;
use crate::bigint::natural;
use crate::cancel::{WORK_BETWEEN_CHECKS, poll};
use crate::context::Context;
use crate::error::{Error, IntegerError, Result};

const DIGITS: &[u8; 36] = b"0123456789abcdefghijklmnopqrstuvwxyz";

/// The value of each byte as a digit; too large for any radix where it is none.
const VALUES: [u8; 256] = {
    let mut values = [u8::MAX; 256];
    let mut value = 0;
    while value < DIGITS.len() {
        values[DIGITS[value] as usize] = value as u8;
        values[DIGITS[value].to_ascii_uppercase() as usize] = value as u8;
        value += 1;
    }
    values
};

/// 1 in each byte of a word, which holds eight decimal digits at once.
const BYTES: u64 = 0x0101_0101_0101_0101;
const TEN_TO_THE_8: u64 = 100_000_000;

/// How many values a group can take.
#[derive(Clone, Copy)]
pub enum Base {
    /// 2^bits, up to 2^64.
    Binary { bits: u32 },
    /// Any other number that fits a limb.
    Other(u64),
}

/// A radix from 2 to 256. Those up to 36 have characters.
#[derive(Clone, Copy, PartialEq)]
pub struct Radix {
    radix: u64,
    pub group_len: usize,
}

const DECIMAL: Radix = Radix { radix: 10, group_len: 19 };

/// How many values a group of decimal digits can take.
pub const DECIMAL_BASE: u64 = DECIMAL.radix.pow(DECIMAL.group_len as u32);

impl Radix {
    /// The radix of a text.
    #[inline]
    pub fn new(radix: u32) -> Result<Self> {
        if !(2..=36).contains(&radix) {
            return Err(IntegerError::BadRadix { radix }.into());
        }
        Ok(Self::of(radix))
    }

    #[inline]
    pub fn of(radix: u32) -> Self {
        let group_len = match radix {
            10 => return DECIMAL,
            _ if radix.is_power_of_two() => 64 / radix.ilog2(),
            _ => u64::MAX.ilog(radix.into()),
        };
        Self { radix: radix.into(), group_len: group_len as usize }
    }

    #[inline]
    pub fn base(self) -> Base {
        if self == DECIMAL {
            Base::Other(DECIMAL_BASE)
        } else if self.radix.is_power_of_two() {
            Base::Binary { bits: self.radix.ilog2() * self.group_len as u32 }
        } else {
            Base::Other(self.radix.pow(self.group_len as u32))
        }
    }

    /// How many groups these digits make.
    #[inline]
    pub fn group_count(self, digits: &[u8]) -> usize {
        // Here and below, decimal has a branch of its own, so that it is compiled with constants.
        if self == DECIMAL {
            digits.len().div_ceil(DECIMAL.group_len)
        } else {
            digits.len().div_ceil(self.group_len)
        }
    }

    /// Writes the groups that the digits spell. A bad digit gives the error that `fault` makes.
    #[inline]
    pub fn read(
        self,
        groups: &mut [u64],
        digits: &[u8],
        fault: impl Fn() -> Error + Sync,
    ) -> Result<()> {
        let read = |(groups, digits): (&mut [u64], &[u8])| {
            let valid = if self == DECIMAL {
                DECIMAL.read_groups(groups, digits)
            } else {
                self.read_groups(groups, digits)
            };
            if valid { Ok(()) } else { Err(fault()) }
        };
        let batch = batch_len(groups.len(), 1)?.min(WORK_BETWEEN_CHECKS);
        if batch >= groups.len() {
            return read((groups, digits));
        }
        let batches = groups.chunks_mut(batch).zip(digits.rchunks(batch * self.group_len));
        Context::share_jobs(batches, |job| poll(job.1.len()).and_then(|()| read(job)))
    }

    /// Returns whether all the digits are good.
    #[inline(always)]
    fn read_groups(self, groups: &mut [u64], digits: &[u8]) -> bool {
        let mut valid = true;
        let full = digits.rchunks_exact(self.group_len);
        if let Some(top) = groups.get_mut(full.len()) {
            *top = self.read_group(full.remainder(), &mut valid);
        }
        for (group, digits) in groups.iter_mut().zip(full) {
            *group = self.read_group(digits, &mut valid);
        }
        valid
    }

    #[inline(always)]
    fn read_group(self, digits: &[u8], valid: &mut bool) -> u64 {
        let (singles, eights) =
            if self.radix == 10 { digits.as_rchunks() } else { (digits, &[][..]) };
        let head = singles.iter().fold(0u64, |group, &byte| {
            let digit = u64::from(VALUES[usize::from(byte)]);
            *valid &= digit < self.radix;
            group.wrapping_mul(self.radix).wrapping_add(digit)
        });
        eights.iter().fold(head, |group, &eight| {
            group.wrapping_mul(TEN_TO_THE_8).wrapping_add(read_eight(eight, valid))
        })
    }

    /// The text of a number with these groups, without leading zeros.
    pub fn write(self, negative: bool, groups: &[u64]) -> Result<String> {
        let (&top, groups) = natural::trimmed(groups).split_last().unwrap_or((&0, &[]));
        let top_log =
            if self == DECIMAL { top.checked_ilog10() } else { top.checked_ilog(self.radix) };
        let (start, top_len) = (usize::from(negative), 1 + top_log.unwrap_or(0) as usize);
        let len = start + top_len + groups.len() * self.group_len;
        let mut text = natural::zeros(len)?;
        // If the number is not negative, the first digit overwrites this.
        text[0] = b'-';
        let (head, tail) = text[start..].split_at_mut(top_len);
        if self == DECIMAL {
            DECIMAL.write_group(head, top)
        } else {
            self.write_group(head, top)
        }
        let write = |(text, groups): (&mut [u8], &[u64])| {
            if self == DECIMAL {
                DECIMAL.write_groups(text, groups);
            } else {
                self.write_groups(text, groups);
            }
            Ok(())
        };
        let batch = batch_len(groups.len(), 1)?.min(WORK_BETWEEN_CHECKS);
        if batch >= groups.len() {
            write((tail, groups))?;
        } else {
            let batches = tail.rchunks_mut(batch * self.group_len).zip(groups.chunks(batch));
            Context::share_jobs(batches, |job| poll(job.0.len()).and_then(|()| write(job)))?;
        }
        Ok(String::from_utf8(text).expect("digits are ASCII"))
    }

    #[inline(always)]
    fn write_groups(self, text: &mut [u8], groups: &[u64]) {
        for (digits, &group) in text.rchunks_exact_mut(self.group_len).zip(groups) {
            self.write_group(digits, group);
        }
    }

    #[inline(always)]
    fn write_group(self, mut digits: &mut [u8], mut group: u64) {
        if self.radix == 10 {
            let eights;
            (digits, eights) = digits.as_rchunks_mut();
            for eight in eights.iter_mut().rev() {
                *eight = write_eight(group % TEN_TO_THE_8);
                group /= TEN_TO_THE_8;
            }
        }
        self.spell(digits.iter_mut().rev(), group, |digit| DIGITS[digit]);
    }

    /// Writes a `symbol` for each digit of the group, from the lowest up.
    #[inline(always)]
    pub fn spell<'a>(
        self,
        places: impl Iterator<Item = &'a mut u8>,
        mut group: u64,
        symbol: impl Fn(usize) -> u8,
    ) {
        let mut write = |place: &mut u8, div: &dyn Fn(u64) -> u64| {
            let above = div(group);
            (*place, group) = (symbol((group - above * self.radix) as usize), above);
        };
        if self.radix == 10 {
            places.for_each(|place| write(place, &|rest| rest / 10));
        } else if self.radix.is_power_of_two() {
            places.for_each(|place| write(place, &|rest| rest >> self.radix.ilog2()));
        } else {
            places.for_each(|place| write(place, &|rest| rest / self.radix));
        }
    }
}

/// The value of eight decimal digits, joined in pairs, then fours, within one word.
#[inline]
fn read_eight(bytes: [u8; 8], valid: &mut bool) -> u64 {
    let digits = u64::from_le_bytes(bytes) ^ (u64::from(b'0') * BYTES);
    // Only 0 to 9 stay in the low half of a byte, both as they are and with 6 added.
    *valid &= (digits | digits.wrapping_add(6 * BYTES)) & (0xf0 * BYTES) == 0;
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

/// The eight decimal digits of a value below 10^8, cut into fours, then pairs, within one word.
#[inline]
fn write_eight(value: u64) -> [u8; 8] {
    let fours = (value / 10_000) | (value % 10_000) << 32;
    // ⌊5243x / 2^19⌋ = ⌊x / 100⌋ for x < 10,000, and ⌊103x / 2^10⌋ = ⌊x / 10⌋ for x < 100.
    let hundreds = ((fours * 5243) >> 19) & 0x0000_007f_0000_007f;
    let pairs = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
    let digits = tens | (pairs - 10 * tens) << 8;
    (digits | (u64::from(b'0') * BYTES)).to_le_bytes()
}
