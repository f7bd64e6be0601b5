//! Both tests on one word, where making integers would take as long as the arithmetic.

use std::hint::select_unpredictable;

use super::lucas::selfridge_q;
use crate::bigint::natural::{OddWord, word_gcd_and_cofactor};
use crate::bigint::sieve::Sieve;
use crate::error::Result;

/// Division by a constant is only a product.
const TRIAL_PRIMES: [u64; 16] = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59];

/// Whether an odd n is prime.
pub fn is_prime(n: u64) -> Result<bool> {
    if n <= Sieve::SHORT_LIMIT {
        return Ok(Sieve::new(n)?.has_odd_prime(n));
    }
    Ok(TRIAL_PRIMES.iter().all(|&p| !n.is_multiple_of(p))
        && passes_base_two(n)?
        && passes_lucas(n)?)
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
