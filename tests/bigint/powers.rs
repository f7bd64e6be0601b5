//! Powers, square roots and products of many factors.

use exact_ntt::{BigInt, Error, IntegerError};
use rug::Integer;
use rug::ops::Pow;

use crate::support::integers::{Operand, on_every_path, oracle, random, shapes};
use crate::support::{check, seeded};

#[test]
fn powers_agree_with_rug() {
    fn property(Operand(base): Operand, exponent: u8) {
        let exponent = exponent % if base.bits() < 200 { 255 } else { 9 };
        let power = base.pow(exponent.into()).unwrap();
        assert_eq!(oracle(&power), oracle(&base).pow(u32::from(exponent)));
    }
    check(500, property as fn(_, _));
}

#[test]
fn trivial_bases_take_any_exponent() {
    for (base, exponent, power) in
        [(0, 0, 1), (0, u64::MAX, 0), (1, u64::MAX, 1), (-1, u64::MAX, -1), (-1, u64::MAX - 1, 1)]
    {
        assert_eq!(BigInt::from(base).pow(exponent), Ok(BigInt::from(power)));
    }
}

#[test]
fn powers_too_large_to_hold_are_refused() {
    let cases = [(10, 100_000_000_000_000_000), (2, BigInt::MAX_BITS), (i128::MIN, u64::MAX)];
    for (base, exponent) in cases {
        let result = BigInt::from(base).pow(exponent);
        assert!(matches!(result, Err(Error::Integer(IntegerError::TooLarge { .. }))), "{result:?}");
    }
}

#[test]
fn modular_powers_agree_with_rug() {
    fn agree(base: &BigInt, exponent: &BigInt, modulus: &BigInt) {
        let expected = oracle(base).pow_mod(&oracle(exponent), &oracle(modulus)).unwrap();
        assert_eq!(oracle(&base.pow_mod(exponent, modulus).unwrap()), expected);
    }
    fn property(Operand(base): Operand, exponent: u16, Operand(modulus): Operand) {
        agree(&base, &exponent.into(), &(modulus.abs() + 1));
    }
    on_every_path(|| check(200, property as fn(_, _, _)));

    let mut rng = seeded(2);
    for exponent_len in [1, 2, 5, 20] {
        for exponent in shapes(&mut rng, exponent_len) {
            agree(&-random(&mut rng, 7), &exponent, &random(&mut rng, 3));
        }
    }
    // Odd moduli, powers of two and their products, on both sides of each change of method.
    for len in (1..=14).chain([47, 48, 169, 170]) {
        for odd in shapes(&mut rng, len).into_iter().map(|shape| shape | 1) {
            let bits = odd.bits();
            for modulus in [&odd << 1, &odd << 65, &odd << bits, BigInt::from(1) << bits, odd] {
                let exponent = random(&mut rng, if len < 8 { len + 1 } else { 1 }) >> 56;
                for base in [&modulus - 1, random(&mut rng, len), BigInt::from(-6)] {
                    agree(&base, &exponent, &modulus);
                }
                agree(&BigInt::from(2), &(bits - 1).into(), &modulus);
                agree(
                    &BigInt::from(3),
                    &(BigInt::from(1) << if len < 8 { bits } else { 5 }),
                    &modulus,
                );
            }
        }
    }
}

#[test]
fn bad_modular_powers_are_refused() {
    let power = |exponent: i32, modulus: i32| {
        BigInt::from(2).pow_mod(&BigInt::from(exponent), &BigInt::from(modulus))
    };
    assert_eq!(power(3, 0), Err(Error::ZeroModulus));
    assert_eq!(power(3, -5), Err(Error::NegativeModulus));
    assert_eq!(power(-3, 5), Err(IntegerError::NegativeExponent.into()));
}

#[test]
fn square_roots_agree_with_rug() {
    fn property(Operand(x): Operand) {
        let x = x.abs();
        for square in [&x * &x, &x * &x + 1, &x * (&x + 2), x] {
            assert_eq!(oracle(&square.isqrt().unwrap()), oracle(&square).sqrt());
            let (root, rest) = square.isqrt_rem().unwrap();
            assert_eq!((oracle(&root), oracle(&rest)), oracle(&square).sqrt_rem(0.into()));
        }
    }
    on_every_path(|| check(300, property as fn(_)));
    for bits in 0..700 {
        [0, 1].into_iter().for_each(|less| property(Operand((BigInt::from(1) << bits) - less)));
    }
    let mut rng = seeded(3);
    for len in (1..12).chain([39, 40, 41, 80, 81, 1300]) {
        shapes(&mut rng, len).into_iter().map(Operand).for_each(property);
    }
    assert_eq!(BigInt::from(-1).isqrt(), Err(IntegerError::NegativeSquareRoot.into()));
    let negative = BigInt::from(i128::MIN);
    assert_eq!(negative.isqrt_rem(), Err(IntegerError::NegativeSquareRoot.into()));
}

#[test]
fn products_of_many_factors_agree_with_rug() {
    fn property(factors: Vec<Operand>) {
        let factors = factors.iter().map(|Operand(factor)| factor);
        for count in [0, 3, usize::MAX] {
            let factors = factors.clone().filter(|x| count == 3 || !x.is_zero()).take(count);
            let expected: Integer = factors.clone().map(oracle).product();
            assert_eq!(oracle(&factors.product()), expected);
        }
    }
    check(60, property as fn(_));
    let factorial: BigInt = (1..=30_000).map(BigInt::from).product();
    assert!(oracle(&factorial) == Integer::from(Integer::factorial(30_000)));
    // Full words of both signs, on each side of the length where they stop gathering.
    for count in [0, 1, 2, 15, 16, 17, 18, 33] {
        let factor = -BigInt::from(u64::MAX);
        let product = BigInt::try_product(vec![&factor; count]).unwrap();
        assert_eq!(oracle(&product), vec![oracle(&factor); count].into_iter().product::<Integer>());
    }
}
