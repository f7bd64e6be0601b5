//! Residues modulo one prime, by which `--check` compares digits with values. This is casting out
//! nines with a larger modulus, in plain arithmetic that shares no code with the library.

use exact_ntt::BigInt;

/// 2^64 − 59. A wrong digit always changes the residue; a random fault escapes once in 2^64 times.
pub const PRIME: u64 = u64::MAX - 58;

/// One step of Horner's rule: (high·base + low) mod `PRIME`.
fn append(high: u64, base: u128, low: u64) -> u64 {
    ((u128::from(high) * base + u128::from(low)) % u128::from(PRIME)) as u64
}

fn signed(is_negative: bool, residue: u64) -> u64 {
    if is_negative { (PRIME - residue) % PRIME } else { residue }
}

pub fn of(value: &BigInt) -> u64 {
    let magnitude = value.limbs().iter().rfold(0, |high, &limb| append(high, 1 << 64, limb));
    signed(value.is_negative(), magnitude)
}

/// The residue of a string of decimal or hexadecimal digits; `None` if it is no such string.
pub fn of_digits(digits: &str, radix: u32) -> Option<u64> {
    // Fifteen digits fit a word.
    let mut groups = digits.as_bytes().chunks(15);
    let residue = groups.try_fold(0, |high, group| {
        let digit = |all, &byte| {
            Some(all * u64::from(radix) + u64::from(char::from(byte).to_digit(radix)?))
        };
        let base = u64::from(radix).pow(group.len() as u32);
        Some(append(high, base.into(), group.iter().try_fold(0, digit)?))
    });
    residue.filter(|_| !digits.is_empty())
}

/// The residue of an integer as the tool prints it.
pub fn of_printed(text: &str) -> Option<u64> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let magnitude = match unsigned.strip_prefix("0x") {
        Some(digits) => of_digits(digits, 16),
        None => of_digits(unsigned, 10),
    };
    Some(signed(unsigned.len() < text.len(), magnitude?))
}
