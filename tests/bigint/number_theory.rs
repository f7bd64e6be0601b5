//! Primes, Jacobi symbols, roots and counting numbers.

use exact_ntt::{BigInt, Error, IntegerError};
use rug::integer::IsPrime;
use rug::{Complete, Integer};

use crate::support::integers::{Operand, on_every_path, oracle, ours, random, shapes};
use crate::support::{STRONG_PSEUDOPRIMES, check, seeded};

fn is_prime(n: impl Into<BigInt>) -> bool {
    n.into().is_probable_prime().unwrap()
}

#[test]
fn short_numbers_are_prime_where_rug_says_so() {
    let starts = [20, 32, 64, 127, 128].map(|bits| (BigInt::ONE << bits) - 3000);
    for start in starts.into_iter().chain([BigInt::from(-3)]) {
        for n in (0..6000).map(|step| &start + step) {
            let expected = !n.is_negative() && oracle(&n).is_probably_prime(30) != IsPrime::No;
            assert_eq!(n.is_probable_prime(), Ok(expected), "{n}");
            assert_eq!(
                oracle(&n.next_prime().unwrap()),
                oracle(&n).max(Integer::ZERO).next_prime()
            );
        }
    }
}

#[test]
fn known_pseudoprimes_are_refused() {
    // The least strong pseudoprimes to the first 12 and 13 prime bases.
    let strong: [u128; 2] = [318_665_857_834_031_151_167_461, 3_317_044_064_679_887_385_961_981];
    // Strong Lucas pseudoprimes, plain ones, extra strong ones, and the squares of Wieferich's primes.
    let others = [
        5459,
        5777,
        10877,
        16109,
        18971,
        22499,
        24569,
        25199,
        40309,
        58519,
        75077,
        97439,
        323,
        377,
        1159,
        1829,
        3827,
        989,
        3239,
        27971,
        29681,
        1093 * 1093,
        3511 * 3511,
    ];
    assert!(!STRONG_PSEUDOPRIMES.into_iter().any(is_prime));
    assert!(!strong.into_iter().chain(others).any(is_prime));
    // Most strong pseudoprimes have this form.
    assert!(!(2..8u64).any(|k| (3..66_000).any(|p| is_prime(p * (k * (p - 1) + 1)))));
    // Composite numbers of Fermat, and of Mersenne with a prime exponent, all pass to base 2.
    assert!(!(5..=11).any(|k| is_prime((BigInt::from(1) << (1 << k)) + 1)));
    let exponents = (2..700).filter(|&p| is_prime(p) && is_prime((BigInt::from(1) << p) - 1));
    assert_eq!(Vec::from_iter(exponents), [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607]);
}

#[test]
fn primes_of_every_short_length_agree_with_rug() {
    let mut rng = seeded(1);
    for start in (1..=8).flat_map(|len| shapes(&mut rng, len)) {
        let prime = ours(&oracle(&start).next_prime());
        on_every_path(|| {
            assert!(is_prime(prime.clone()) && !is_prime(&prime * &prime) && !is_prime(-&prime))
        });
        assert_eq!(start.next_prime(), Ok(prime));
    }
    // A gap of 1,132, which is longer than the first window of the sieve.
    let before_gap = BigInt::from(1_693_182_318_746_371u64);
    assert_eq!(before_gap.next_prime(), Ok(before_gap + 1132));
}

#[test]
#[ignore = "slow"]
fn long_primes_pass() {
    // Beyond Montgomery's reduction; n − 1 or n + 1 has many factors 2.
    assert!(is_prime((BigInt::from(1) << 9689) - 1) && !is_prime((BigInt::from(1) << 9697) - 1));
    assert!(is_prime((BigInt::from(3) << 3912) + 1));
    // It sieves with the primes up to 200,000.
    assert_eq!(BigInt::from(10).pow(300).unwrap().next_prime().unwrap() % 1000, 331.into());
}

#[test]
fn symbols_agree_with_rug() {
    fn property(Operand(a): Operand, Operand(n): Operand) {
        let n = n.abs() | 1;
        assert_eq!(a.jacobi(&n).map(i32::from), Ok(oracle(&a).jacobi(&oracle(&n))));
    }
    on_every_path(|| check(500, property as fn(_, _)));
    for (a, n) in (-70..70).flat_map(|a| (1..70).map(move |n| (a, n))) {
        property(Operand(a.into()), Operand(n.into()));
    }
    let mut rng = seeded(2);
    for len in (1..40).chain([239, 241, 700]) {
        property(Operand(random(&mut rng, len)), Operand(random(&mut rng, len)));
    }
    let symbol = |n: i32| BigInt::from(3).jacobi(&n.into()).unwrap_err();
    assert_eq!(
        [8, 0, -7].map(symbol),
        [IntegerError::EvenModulus.into(), Error::ZeroModulus, Error::NegativeModulus]
    );
}

#[test]
fn factorials_and_fibonacci_numbers_agree_with_rug() {
    for n in (0..1600).chain([4095, 4096, 4097, 30_011, 600_000]) {
        assert!(
            oracle(&BigInt::factorial(n.into()).unwrap()) == Integer::factorial(n).complete(),
            "{n}"
        );
        assert!(
            oracle(&BigInt::fibonacci(n.into()).unwrap()) == Integer::fibonacci(n).complete(),
            "{n}"
        );
    }
}

#[test]
fn binomials_agree_with_rug() {
    let agree = |n: u64, k: u32| {
        let expected = Integer::from(n).binomial(k);
        assert!(oracle(&BigInt::binomial(n, k.into()).unwrap()) == expected, "{n} over {k}");
        if let Some(others) = n.checked_sub(k.into()) {
            assert!(oracle(&BigInt::binomial(n, others).unwrap()) == expected, "{n} over {others}");
        }
    };
    (0..200).for_each(|n| (0..=n as u32 + 1).for_each(|k| agree(n, k)));
    for k in [0, 1, 2, 3, 31, 64, 65, 66, 81, 243, 4096, 5000] {
        let near_dense = 13 * u64::from(k);
        for n in [
            2 * u64::from(k),
            near_dense.max(1) - 1,
            near_dense,
            (1 << 32) - 1,
            1 << 32,
            3u64.pow(40),
            1 << 63,
            u64::MAX,
        ] {
            agree(n, k);
        }
    }
    // On both sides of the end of the shared sieve.
    agree((1 << 20) - 1, 290_000);
    agree(1_100_000, 290_000);
}

#[test]
fn results_beyond_any_memory_are_refused_at_once() {
    for n in [1 << 44, u64::MAX] {
        for result in [
            BigInt::factorial(n),
            BigInt::fibonacci(n),
            BigInt::binomial(n, n / 2),
            BigInt::binomial(n, n / 20),
        ] {
            assert!(matches!(result, Err(Error::Integer(IntegerError::TooLarge { .. }))), "{n}");
        }
    }
}

#[test]
fn roots_are_exact_on_both_sides_of_each_power() {
    let agree = |x: &BigInt, degree: u32| {
        assert_eq!(oracle(&x.iroot(degree).unwrap()), oracle(x).root(degree), "{x}, {degree}");
    };
    let mut rng = seeded(3);
    let long = [1, 2, 5].into_iter().flat_map(|len| shapes(&mut rng, len));
    let near_powers_of_two =
        (1..64).flat_map(|bits| [(1u64 << bits) - 1, 1 << bits, 3 << (bits - 1)]);
    for root in (2..300).chain([2_642_245]).chain(near_powers_of_two).map(BigInt::from).chain(long)
    {
        for degree in [1, 2, 3, 4, 5, 7, 16, 40, 63, 64, 65] {
            let power = ours(&rug::ops::Pow::pow(oracle(&root), degree));
            [&power - 1, &power + 1, power].iter().for_each(|x| agree(x, degree));
        }
    }
    // The first guess at a word's root must never be too low.
    for root in (300..2_642_246u64).step_by(97) {
        assert_eq!(BigInt::from(root.pow(3)).iroot(3), Ok(root.into()));
    }
    fn property(Operand(x): Operand, degree: u8) {
        for degree in [3, 2 * u32::from(degree) + 1, u32::MAX] {
            assert_eq!(oracle(&x.iroot(degree).unwrap()), oracle(&x).root(degree));
        }
    }
    check(300, property as fn(_, _));
    assert_eq!(BigInt::from(8).iroot(0), Err(IntegerError::ZeroDegree.into()));
    assert_eq!(BigInt::from(-16).iroot(4), Err(IntegerError::NegativeSquareRoot.into()));
}
