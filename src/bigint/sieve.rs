//! The sieve of Eratosthenes.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::natural;
use crate::cancel::poll;
use crate::error::Result;

/// The words of a sieve that are crossed out at a time, in the first-level cache.
const SEGMENT_WORDS: usize = 4096;

/// The sieve of the numbers below 4,096, made as the crate is compiled.
const SHORT: [u64; 32] = {
    let (mut words, mut p) = ([0; 32], 3);
    while p < 64 {
        cross_out(&mut words, p * p / 2, p);
        p += 2;
    }
    words[0] |= 1;
    words
};

/// The sieve of the numbers below 2^20, made at its first use. That takes under a millisecond.
static SHARED: OnceLock<[u64; SHARED_WORDS]> = OnceLock::new();
const SHARED_WORDS: usize = 1 << 13;

/// Sets every `step`-th bit from `start` on.
#[inline]
pub const fn cross_out(words: &mut [u64], mut start: usize, step: usize) {
    while start / 64 < words.len() {
        words[start / 64] |= 1 << (start % 64);
        start += step;
    }
}

/// The indices of the bits that are clear, from the lowest up.
#[inline]
pub fn clear_bits(words: &[u64]) -> impl Iterator<Item = u64> + '_ {
    let (mut words, mut clear, mut end) = (words.iter(), 0u64, 0);
    std::iter::from_fn(move || {
        while clear == 0 {
            (clear, end) = (!words.next()?, end + 64);
        }
        let index = end - 64 + u64::from(clear.trailing_zeros());
        clear &= clear - 1;
        Some(index)
    })
}

/// Bit k is clear if 2k + 1 is prime.
pub struct Sieve(Cow<'static, [u64]>);

impl Sieve {
    /// Up to here, a sieve is not made again.
    pub const SHARED_LIMIT: u64 = 128 * SHARED_WORDS as u64 - 1;

    /// A sieve that reaches `limit`.
    #[inline]
    pub fn new(limit: u64) -> Result<Self> {
        match SHARED.get() {
            _ if limit < 128 * SHORT.len() as u64 => Ok(Self(Cow::Borrowed(&SHORT))),
            _ if limit > Self::SHARED_LIMIT => Self::long(limit),
            Some(words) => Ok(Self(Cow::Borrowed(words))),
            None => Self::share(),
        }
    }

    #[cold]
    fn share() -> Result<Self> {
        let sieve = Self::long(Self::SHARED_LIMIT)?;
        SHARED.get_or_init(|| std::array::from_fn(|index| sieve.0[index]));
        Ok(sieve)
    }

    fn long(limit: u64) -> Result<Self> {
        let mut words = natural::zeros(usize::try_from(limit / 128 + 1).unwrap_or(usize::MAX))?;
        let factors = Self::new(limit.isqrt())?;
        for (index, segment) in words.chunks_mut(SEGMENT_WORDS).enumerate() {
            let start = 64 * (index * SEGMENT_WORDS) as u64;
            for p in factors.odd_primes(limit.min(2 * start + 128 * SEGMENT_WORDS as u64).isqrt()) {
                // The odd multiples of p, from p² on, are the bits p² / 2 + p·k.
                let first = (p * p / 2).checked_sub(start).unwrap_or((p + p / 2 - start % p) % p);
                if p >= 64 {
                    cross_out(segment, first as usize, p as usize);
                    continue;
                }
                // The words of a small prime repeat with the period p.
                let mut pattern = [0; 64];
                cross_out(&mut pattern[..p as usize], (first % p) as usize, p as usize);
                for run in segment.chunks_mut(p as usize) {
                    run.iter_mut().zip(pattern).for_each(|(word, bits)| *word |= bits);
                }
            }
            poll(128 * SEGMENT_WORDS)?;
        }
        // The patterns have crossed out their own primes too.
        words[0] = SHORT[0];
        Ok(Self(Cow::Owned(words)))
    }

    /// The least prime from an odd `n` on, among the 64 odd numbers that share its word.
    #[inline]
    pub fn next_odd_prime(&self, n: u64) -> Option<u64> {
        let primes = !self.0[(n / 128) as usize] >> (n / 2 % 64);
        (primes != 0).then(|| n + 2 * u64::from(primes.trailing_zeros()))
    }

    /// The odd primes up to a `limit` that the sieve reaches.
    #[inline]
    pub fn odd_primes(&self, limit: u64) -> impl Iterator<Item = u64> + '_ {
        clear_bits(&self.0).map(|index| 2 * index + 1).take_while(move |&p| p <= limit)
    }
}
