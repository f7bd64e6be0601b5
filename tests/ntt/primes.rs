//! Primitive roots, roots of unity and the search for primes.

use exact_ntt::modular::{ntt_primes, primitive_root, root_of_unity};
use exact_ntt::{Error, TransformError};

use crate::support::transforms::*;
use crate::support::*;

#[test]
fn primitive_roots_of_small_primes_are_the_smallest() {
    let order = |g, p| std::iter::successors(Some(g), |&x| (x != 1).then(|| x * g % p)).count();
    for p in (2..2000).filter(|&p| is_prime(p)) {
        assert_eq!(primitive_root(p).ok(), (1..p).find(|&g| order(g, p) as u64 == p - 1));
    }
}

#[test]
fn primitive_roots_where_p_minus_one_has_two_large_factors() {
    let factors: Vec<u64> = (3_000_000_000..).filter(|&n| is_prime(n)).take(30).collect();
    let pairs = factors.iter().flat_map(|&q| factors.iter().map(move |&r| (q, r, 2 * q * r + 1)));
    let cases: Vec<_> = pairs.filter(|&(q, r, p)| q <= r && is_prime(p)).collect();
    assert!(cases.len() > 3);
    for (q, r, p) in cases {
        let generates = |&g: &u64| [2, q, r].iter().all(|factor| pow(g, (p - 1) / factor, p) != 1);
        assert_eq!(primitive_root(p).ok(), (2..).find(generates));
    }
}

#[test]
fn roots_of_unity_are_powers_of_the_usual_generators() {
    for (p, g) in [(GOLDILOCKS, 7), (BABY_BEAR, 31), (KOALA_BEAR, 3), (998_244_353, 3)] {
        assert_eq!(root_of_unity(p - 1, p), Ok(g));
        assert_eq!(root_of_unity(1 << 20, p), Ok(pow(g, (p - 1) >> 20, p)));
        for order in [0, 11, 1 << 33, u64::MAX] {
            assert_eq!(
                root_of_unity(order, p),
                Err(TransformError::NoRoot { order, prime: p }.into())
            );
        }
    }
    for modulus in [0, 1, 9] {
        assert_eq!(root_of_unity(1, modulus), Err(Error::NotPrime { modulus }));
    }
}

#[test]
fn the_search_finds_every_prime_and_no_more() {
    for bits in 2..=11 {
        for len in [1, 2, 3, 4, 12, 64, 1024, u64::MAX] {
            let range = (1u64 << (bits - 1)..1 << bits).rev();
            let all: Vec<_> =
                range.filter(|&n| (n - 1).is_multiple_of(len) && is_prime(n)).collect();
            let (found, count) = (all.len(), usize::MAX);
            assert_eq!(ntt_primes(bits, len, found), Ok(all));
            let error = TransformError::TooFewPrimes { bits, len, count, found };
            assert_eq!(ntt_primes(bits, len, count), Err(error.into()));
        }
    }
}

#[test]
fn the_search_at_its_limits() {
    assert_eq!(ntt_primes(64, 1, 1), Ok(vec![u64::MAX - 58]));
    assert_eq!(ntt_primes(64, 1 << 32, 1), Ok(vec![GOLDILOCKS]));
    assert!(message(ntt_primes(64, u64::MAX, 1)).contains("found 0"));
    assert!(matches!(ntt_primes(64, 2, usize::MAX), Err(Error::OutOfMemory { .. })));
    assert_eq!(ntt_primes(30, 0, 1), Err(Error::ZeroLength));
    for bits in [0, 1, 65] {
        assert_eq!(ntt_primes(bits, 2, 1), Err(TransformError::PrimeBits { bits }.into()));
    }
}
