//! Primality, by the test of Baillie, Pomerance, Selfridge and Wagstaff.
//!
//! After trial division, a number must pass two tests that every prime does: the strong test to
//! base 2, and the strong Lucas test with Selfridge's parameters. Each has its own rare liars, and
//! no composite is known to pass both.

mod lucas;
mod word;

use super::sieve::{Sieve, clear_bits, cross_out};
use super::{BigInt, natural};
use crate::cancel::{poll, poll_step};
use crate::error::Result;

/// Trial division goes at least this far, and never beyond the second.
const TRIAL_LIMITS: [u64; 2] = [47, 1 << 24];

impl BigInt {
    /// Whether this passes the Baillie–PSW test. `false` is certain: the number is composite, or
    /// below 2. `true` is certain below 2^64, where every case has been checked. Above that it is
    /// no proof, though no composite that passes has ever been found.
    ///
    /// A prime takes about as long as three modular powers, and most composites far less.
    ///
    /// # Errors
    /// [`OutOfMemory`](crate::Error::OutOfMemory).
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert!(((BigInt::from(1) << 521) - 1).is_probable_prime()?);
    /// assert!(!BigInt::from(3_215_031_751u64).is_probable_prime()?);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn is_probable_prime(&self) -> Result<bool> {
        if self.is_negative() || !self.bit(0) {
            return Ok(*self == 2.into());
        } else if let [n] = *self.limbs() {
            return word::is_prime(n);
        }
        // Trial division pays while a prime is more likely to spare the test than to cost as much.
        let limit = trial_limit(self.bits().saturating_pow(2) / 128);
        let has_factor = self.any_remainder(&Sieve::new(limit)?, limit, |_, rest| rest == 0)?;
        Ok(!has_factor && self.passes_both_tests()?)
    }

    /// The least number above this one that [`is_probable_prime`](Self::is_probable_prime); 2 for
    /// any below 2.
    ///
    /// # Errors
    /// [`OutOfMemory`](crate::Error::OutOfMemory).
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// let googol = BigInt::from(10).pow(100)?;
    /// assert_eq!(googol.next_prime()? - googol, BigInt::from(267));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn next_prime(&self) -> Result<Self> {
        let word = match *self.limbs() {
            _ if self.is_negative() => Some(2),
            [] | [1] => Some(2),
            [n] => word::next_prime(n)?,
            _ => None,
        };
        Self::either(word.map(Self::from), || self.long_next_prime())
    }

    fn long_next_prime(&self) -> Result<Self> {
        // Sieves a window of odd numbers, about four times the mean gap between primes. One
        // remainder serves them all, so more primes pay than in a single test.
        let limit = trial_limit(self.bits().saturating_pow(3) / 4096);
        let (sieve, words) = (Sieve::new(limit)?, self.bits().div_ceil(48) as usize);
        let mut start = self.try_add(&1.into())?.try_or(&1.into())?;
        loop {
            let found = natural::with_scratch(words, |window| {
                window.fill(0);
                start.any_remainder(&sieve, limit, |p, rest| {
                    // start + 2k ≡ 0 modulo p.
                    let gap = if rest == 0 { 0 } else { p - rest };
                    cross_out(window, ((gap + p * (gap % 2)) / 2) as usize, p as usize);
                    false
                })?;
                for index in clear_bits(window) {
                    let candidate = start.try_add(&(2 * index).into())?;
                    if candidate.passes_both_tests()? {
                        return Ok(Some(candidate));
                    }
                }
                Ok(None)
            })?;
            match found {
                Some(prime) => return Ok(prime),
                None => start.increase(&(128 * words).into())?,
            }
        }
    }

    /// Whether `test` holds for any odd prime up to `limit` and this number's remainder by it.
    fn any_remainder(
        &self,
        sieve: &Sieve,
        limit: u64,
        mut test: impl FnMut(u64, u64) -> bool,
    ) -> Result<bool> {
        // One pass over the limbs serves as many primes as fit a word.
        let (mut primes, mut group) = (sieve.odd_primes(limit).peekable(), [0; 16]);
        loop {
            let (mut product, mut len) = (1u64, 0);
            while let Some(p) = primes.next_if(|&p| product.checked_mul(p).is_some()) {
                (product, group[len], len) = (product * p, p, len + 1);
            }
            if len == 0 {
                return Ok(false);
            }
            let rest = natural::rem_limb(self.limbs(), product);
            if group[..len].iter().any(|&p| test(p, rest % p)) {
                return Ok(true);
            }
            poll(64 + 8 * self.limbs().len())?;
        }
    }

    /// Both tests, for an odd number above 2.
    fn passes_both_tests(&self) -> Result<bool> {
        Ok(passes_base_two(self)? && lucas::passes(self)?)
    }
}

fn trial_limit(wanted: u64) -> u64 {
    wanted.clamp(TRIAL_LIMITS[0], TRIAL_LIMITS[1])
}

/// With n − 1 = d·2^s for an odd d: 2^d is 1, or one of its first s repeated squares is −1.
fn passes_base_two(n: &BigInt) -> Result<bool> {
    let minus_one = n.try_sub(&1.into())?;
    let twos = natural::trailing_zeros(minus_one.limbs());
    let mut power = BigInt::from(2).pow_mod_odd(&minus_one.try_shr(twos)?, n)?.moved();
    if power == 1.into() {
        return Ok(true);
    }
    for step in 1..twos {
        if power == minus_one {
            break;
        }
        power = power.try_mul(&power)?.remainder(n)?;
        poll_step(step as usize, 64)?;
    }
    Ok(power == minus_one)
}

#[cfg(test)]
mod tests {
    use super::{BigInt, lucas, passes_base_two, word};
    use crate::modular::is_prime;

    /// The odd numbers from 101 to 60,000 on which one test is wrong.
    fn liars(test: fn(u64) -> crate::Result<bool>) -> Vec<u64> {
        (101..60_000).step_by(2).filter(|&n| test(n) != Ok(is_prime(n))).collect()
    }

    #[test]
    fn each_test_alone_has_exactly_its_known_pseudoprimes() {
        let base_two = [2047, 3277, 4033, 4681, 8321, 15841, 29341, 42799, 49141, 52633];
        assert_eq!(
            [word::passes_base_two, |n: u64| passes_base_two(&n.into())].map(liars),
            [base_two; 2]
        );
        let lucas = [5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199, 40309, 58519];
        assert_eq!([word::passes_lucas, |n: u64| lucas::passes(&n.into())].map(liars), [lucas; 2]);
    }

    #[test]
    fn a_square_that_passes_base_two_is_refused() {
        for square in [1093 * 1093, 3511 * 3511].map(BigInt::from) {
            assert_eq!((passes_base_two(&square), lucas::passes(&square)), (Ok(true), Ok(false)));
        }
    }
}
