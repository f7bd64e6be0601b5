//! The search for NTT-friendly primes.

use super::is_prime;
use crate::backend::memory::with_capacity;
use crate::cancel::poll;
use crate::error::{Error, Result, TransformError};

/// About the operations on words that finding one prime takes.
const PRIME_SEARCH_WORK: usize = 10_000;

/// The `count` largest primes of exactly `bits` bits that are 1 modulo `len`, descending.
///
/// Each has an [`Ntt`](crate::Ntt) of length `len`. For a complete
/// [`Negacyclic`](crate::Negacyclic) transform, `len` is twice the degree.
///
/// ```
/// assert_eq!(exact_ntt::modular::ntt_primes(30, 1 << 23, 2)?, [998_244_353, 897_581_057]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
///
/// # Errors
/// `bits` is not from 2 to 64, `len` is 0, there are fewer such primes, or memory runs out.
pub fn ntt_primes(bits: u32, len: u64, count: usize) -> Result<Vec<u64>> {
    if !(2..=64).contains(&bits) {
        return Err(TransformError::PrimeBits { bits }.into());
    }
    if len == 0 {
        return Err(Error::ZeroLength);
    }
    let largest = u64::MAX >> (64 - bits);
    let (first, last) = ((largest / 2).div_ceil(len), (largest - 1) / len);
    let candidates = usize::try_from(last + 1 - first).unwrap_or(usize::MAX);
    let mut primes = with_capacity(count.min(candidates))?;
    for prime in (first..=last).rev().map(|k| k * len + 1).filter(|&n| is_prime(n)).take(count) {
        primes.push(prime);
        poll(PRIME_SEARCH_WORK)?;
    }
    if primes.len() < count {
        return Err(TransformError::TooFewPrimes { bits, len, count, found: primes.len() }.into());
    }
    Ok(primes)
}
