//! The prime factors of a word.

use super::{Modulus, is_prime};

/// Pollard's walk takes one gcd for this many steps.
const RHO_BATCH: u64 = 64;
/// Factors below this are found by trial division.
const TRIAL_LIMIT: u64 = 128;

/// The greatest common divisor.
pub fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// The distinct prime factors of `n` ≥ 1, ascending.
pub fn prime_factors(mut n: u64) -> Vec<u64> {
    let mut primes = Vec::new();
    while n > 1 {
        let mut factor = (2..TRIAL_LIMIT).find(|&small| n.is_multiple_of(small)).unwrap_or(n);
        while !is_prime(factor) {
            factor = proper_divisor(Modulus::nonzero(factor));
        }
        while n.is_multiple_of(factor) {
            n /= factor;
        }
        primes.push(factor);
    }
    primes.sort_unstable();
    primes
}

/// A divisor of a composite, other than 1 and itself, in about n^(1/4) steps.
fn proper_divisor(n: Modulus) -> u64 {
    // One batch may collect every prime factor, so that the gcd is n itself. The same walk is then
    // repeated with a gcd at each step, and if that fails too, with another constant.
    let mut walks = (1..).flat_map(|constant| [(constant, RHO_BATCH), (constant, 1)]);
    walks.find_map(|(constant, batch)| rho(n, constant, batch)).expect("the walks are endless")
}

/// Pollard's rho method on x² + `constant`, with Brent's search for the cycle.
fn rho(n: Modulus, constant: u64, batch: u64) -> Option<u64> {
    let (mut x, mut mark, mut product) = (2, 2, 1);
    for step in 1u64.. {
        x = n.add(n.mul(x, x), constant);
        product = n.mul(product, n.sub(x, mark));
        if step.is_power_of_two() {
            mark = x;
        }
        if step.is_multiple_of(batch) && gcd(product, n.value()) > 1 {
            break;
        }
    }
    (product != 0).then(|| gcd(product, n.value()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn factors_squares_cubes_and_close_pairs() {
        let primes: Vec<u64> = (2..700).filter(|&n| is_prime(n)).collect();
        for (index, &p) in primes.iter().enumerate() {
            assert_eq!(prime_factors(p.pow(2)), [p]);
            assert_eq!(prime_factors(p.pow(5)), [p]);
            primes[..index].iter().for_each(|&q| assert_eq!(prime_factors(p * q), [q, p]));
        }
        assert_eq!(prime_factors(4_294_967_291 * 4_294_967_291), [4_294_967_291]);
        assert_eq!(prime_factors(4_294_967_291 * 4_294_967_279), [4_294_967_279, 4_294_967_291]);
        assert_eq!(prime_factors(u64::MAX), [3, 5, 17, 257, 641, 65_537, 6_700_417]);
        assert!(prime_factors(1).is_empty());
    }
}
