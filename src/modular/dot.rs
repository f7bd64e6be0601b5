//! Sums of products modulo a word, with one reduction in all.

use super::{Modulus, half_product};

/// start + Σ a · b mod m, for fewer than 2^32 pairs. If `is_narrow`, the factors are below 2^32 and
/// the loop can be vectorized.
#[inline(always)]
pub fn word_dot(
    modulus: Modulus,
    is_narrow: bool,
    start: u64,
    pairs: impl Iterator<Item = (u64, u64)>,
) -> u64 {
    let (mut total, mut carries) = (u128::from(start), 0u64);
    if is_narrow {
        // A vector lane has no carry flag. So sum the products modulo 2^64, and their high halves
        // apart; the two together give the sum of the low halves.
        let (mut wrapped, mut high) = (0u64, 0);
        for (a, b) in pairs {
            let product = half_product(a, b);
            (wrapped, high) = (wrapped.wrapping_add(product), high + (product >> 32));
        }
        total += (u128::from(high) << 32) + u128::from(wrapped.wrapping_sub(high << 32));
    } else {
        for (a, b) in pairs {
            let (wrapped, carry) = total.overflowing_add(u128::from(a) * u128::from(b));
            (total, carries) = (wrapped, carries + u64::from(carry));
        }
    }
    if carries != 0 {
        let high = modulus.reduce_wide(u128::from(carries) << 64 | total >> 64);
        total = u128::from(high) << 64 | u128::from(total as u64);
    }
    if total >> 64 == 0 { modulus.reduce(total as u64) } else { modulus.reduce_wide(total) }
}
