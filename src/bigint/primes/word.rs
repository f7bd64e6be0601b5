//! Primality of one word, where making integers would take as long as the arithmetic. The shortest
//! are read from a sieve, half words take three strong tests, and the rest take both tests.

use std::hint::select_unpredictable;

use super::lucas::selfridge_q;
use crate::backend::carry::mul_add;
use crate::bigint::natural::{OddWord, word_gcd_and_cofactor};
use crate::bigint::sieve::Sieve;
use crate::error::Result;
use crate::modular::word_inverse;

/// Division by a constant is only a product.
const TRIAL_PRIMES: [u64; 16] = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59];

/// Whether an odd n is prime.
#[inline(always)]
pub fn is_prime(n: u64) -> Result<bool> {
    if n <= Sieve::SHARED_LIMIT {
        return Ok(Sieve::new(n)?.next_odd_prime(n) == Some(n));
    } else if TRIAL_PRIMES.iter().any(|&p| n.is_multiple_of(p)) {
        return Ok(false);
    }
    match u32::try_from(n) {
        // The least composite that passes these three bases is 4,759,123,141 (Jaeschke).
        Ok(n) => Ok(passes_bases(n, [2]) && passes_bases(n, [7, 61])),
        Err(_) => Ok(passes_base_two(n)? && passes_lucas(n)?),
    }
}

/// The least prime above n ≥ 2, if a word holds it.
#[inline]
pub fn next_prime(n: u64) -> Result<Option<u64>> {
    let start = n.saturating_add(1) | 1;
    let sieve = (start <= Sieve::SHARED_LIMIT).then(|| Sieve::new(start)).transpose()?;
    if let Some(prime) = sieve.and_then(|sieve| sieve.next_odd_prime(start)) {
        return Ok(Some(prime));
    }
    for odd in (start..u64::MAX).step_by(2) {
        if is_prime(odd)? {
            return Ok(Some(odd));
        }
    }
    Ok(None)
}

/// The strong test to several bases at once, whose products overlap.
fn passes_bases<const N: usize>(n: u32, bases: [u64; N]) -> bool {
    // The residue x·`scale` stands for x, where `scale` is −2^64. A product of two has no high limb,
    // so Montgomery's reduction gives a·b / `scale` in [0, n), without a correction.
    let (n, twos) = (u64::from(n), (n - 1).trailing_zeros());
    let inverse = word_inverse(n);
    let mul = |a: u64, b: u64| mul_add((a * b).wrapping_mul(inverse), n, 0, 0).1;
    let scale = n - n.wrapping_neg() % n;
    let (mut squares, mut powers) = (bases.map(|base| base * scale % n), [scale; N]);
    let mut exponent = (n - 1) >> twos;
    while exponent > 0 {
        for (power, square) in powers.iter_mut().zip(&mut squares) {
            *power = mul(*power, select_unpredictable(exponent & 1 == 1, *square, scale));
            *square = mul(*square, *square);
        }
        exponent >>= 1;
    }
    powers.iter().all(|&power| {
        let squares = std::iter::successors(Some(power), |&x| Some(mul(x, x)));
        power == scale || squares.take(twos as usize).any(|x| x == n - scale)
    })
}

/// As [`super::passes_base_two`].
pub fn passes_base_two(n: u64) -> Result<bool> {
    let (modulus, twos) = (OddWord::new(n), (n - 1).trailing_zeros());
    let power = modulus.pow(2, &[(n - 1) >> twos])?;
    let square = |&x: &u64| Some(modulus.mul_sub(x, modulus.residue(x), 0));
    Ok(power == 1
        || std::iter::successors(Some(power), square).take(twos as usize).any(|x| x == n - 1))
}

/// As [`super::lucas::passes`], for an n below 2^64 − 1.
pub fn passes_lucas(n: u64) -> Result<bool> {
    let Some(q) = selfridge_q(&n.into())? else { return Ok(false) };
    let (1, inverse) = word_gcd_and_cofactor(q.unsigned_abs(), n) else { return Ok(false) };
    let (modulus, twos) = (OddWord::new(n), (n + 1).trailing_zeros());
    let (two, d) = (modulus.residue(2), (n + 1) >> twos);
    let first = modulus.sub(modulus.residue(if q < 0 { n - inverse } else { inverse }), two);
    let (mut even, mut odd) = (two, first);
    for bit in (0..=d.ilog2()).rev() {
        let half = select_unpredictable((d ^ d >> 1) >> bit & 1 == 0, even, odd);
        (even, odd) = (modulus.mul_sub(half, half, two), modulus.mul_sub(even, odd, first));
    }
    let is_unit =
        [odd, even] == [two, first] || [odd, even] == [two, first].map(|x| modulus.sub(0, x));
    let double = |&term: &u64| Some(modulus.mul_sub(term, term, two));
    Ok(is_unit
        || std::iter::successors(Some(odd), double).take(twos as usize - 1).any(|term| term == 0))
}
