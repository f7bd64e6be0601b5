//! Deterministic primality of words.

use std::cell::Cell;

use super::Modulus;

/// Whether `n` is prime. The answer is certain for every `u64`.
///
/// ```
/// assert!(exact_ntt::modular::is_prime(998_244_353));
/// assert!(!exact_ntt::modular::is_prime((1 << 32) + 1));
/// ```
pub fn is_prime(n: u64) -> bool {
    const SMALL_PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || SMALL_PRIMES.iter().any(|&prime| n.is_multiple_of(prime)) {
        return SMALL_PRIMES.contains(&n);
    }
    // The smallest composite that passes the first four bases is 3,215,031,751;
    // the smallest that passes all twelve is above 2^78.
    let bases = if n < 3_215_031_751 { &SMALL_PRIMES[..4] } else { &SMALL_PRIMES };
    let modulus = Modulus::nonzero(n);
    bases.iter().all(|&base| is_strong_probable_prime(modulus, base))
}

/// [`is_prime`], for a modulus that is asked about again and again: the test takes longer than a
/// short product. Each thread remembers its answers in a small hash table.
pub fn is_prime_cached(n: u64) -> bool {
    thread_local!(static ANSWERS: [Cell<(u64, bool)>; 64] = const { [const { Cell::new((0, false)) }; 64] });
    ANSWERS.with(|answers| {
        let answer = &answers[(n.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 58) as usize];
        if answer.get().0 != n {
            answer.set((n, is_prime(n)));
        }
        answer.get().1
    })
}

/// One round of the Miller–Rabin test.
fn is_strong_probable_prime(modulus: Modulus, base: u64) -> bool {
    let minus_one = modulus.value() - 1;
    let twos = minus_one.trailing_zeros();
    let start = modulus.pow(base, minus_one >> twos);
    let squares = std::iter::successors(Some(start), |&x| Some(modulus.mul(x, x)));
    start == 1 || squares.take(twos as usize).any(|x| x == minus_one)
}
