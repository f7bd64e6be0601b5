//! Sums, products, order, shifts and conversions.

use std::hash::{BuildHasher, RandomState};

use exact_ntt::{BigInt, Error, IntegerError};
use rug::integer::Order;

use crate::support::integers::{Operand, on_every_path, oracle, shapes};
use crate::support::{check, seeded};

#[test]
fn sums_products_and_order_agree_with_rug() {
    fn property(Operand(a): Operand, Operand(b): Operand) {
        let (x, y) = (oracle(&a), oracle(&b));
        assert_eq!(oracle(&(&a + &b)), x.clone() + &y);
        assert_eq!(oracle(&(&a - &b)), x.clone() - &y);
        assert_eq!(oracle(&(a.clone() + &b)), x.clone() + &y);
        assert_eq!(oracle(&(a.clone() - &b)), x.clone() - &y);
        assert_eq!(oracle(&(&a * &b)), x.clone() * &y);
        assert_eq!(oracle(&(&a * -&a)), -x.clone().square());
        assert_eq!(oracle(&(-&a + &a)), 0);
        assert_eq!(a.cmp(&b), x.cmp(&y));
        assert_eq!(a.bits(), u64::from(x.significant_bits()));
        assert_eq!(oracle(&a.abs()), x.abs());
    }
    on_every_path(|| check(1000, property as fn(_, _)));
}

/// Both signs of the extreme magnitudes on both sides of the longest that needs no allocation.
#[test]
fn small_values_and_their_neighbours_agree_with_rug() {
    assert_eq!((size_of::<BigInt>(), size_of::<Option<BigInt>>()), (40, 40));
    let mut rng = seeded(5);
    let magnitudes = (1..=6).chain([9, 10]).flat_map(|len| shapes(&mut rng, len));
    let values: Vec<_> = magnitudes.flat_map(|x| [-&x, x]).chain([BigInt::ZERO]).collect();
    let hasher = RandomState::new();
    for a in &values {
        for b in &values {
            let (x, y) = (oracle(a), oracle(b));
            assert_eq!(oracle(&(a + b)), x.clone() + &y);
            assert_eq!(oracle(&(a.clone() - b)), x.clone() - &y);
            assert_eq!(oracle(&(a * b)), x.clone() * &y);
            assert_eq!((a == b, a.cmp(b)), (x == y, x.cmp(&y)));
            if let Ok((quotient, rest)) = a.div_rem(b) {
                assert_eq!((oracle(&quotient), oracle(&rest)), x.div_rem(y));
            }
            // A value that has shrunk in place is the same as one that never grew.
            let shrunk = a.clone() + b - b;
            assert_eq!((&shrunk, hasher.hash_one(&shrunk)), (a, hasher.hash_one(a)));
            assert_eq!(shrunk.into_limbs(), a.clone().into_limbs());
        }
    }
}

#[test]
fn sparse_and_zero_factors_multiply() {
    let power = |bits: u32| BigInt::from(1) << bits;
    on_every_path(|| {
        assert!(power(320_000) * (power(320_000) + 1) == power(640_000) + power(320_000));
        assert_eq!(BigInt::from_limbs(vec![0; 5000]) * power(320_000), BigInt::ZERO);
    });
}

#[test]
fn operators_take_values_references_and_primitives() {
    let mut x = BigInt::from(100);
    x += 5;
    x -= &BigInt::from(-1);
    x *= BigInt::from(-3);
    x /= 4u64;
    x %= 50usize;
    x <<= 3;
    x >>= 1u32;
    assert_eq!(x, BigInt::from((((100 + 5 + 1) * -3 / 4 % 50) << 3) >> 1));
    let terms = [1, -2, 30].map(BigInt::from);
    assert_eq!(terms.iter().sum::<BigInt>(), BigInt::from(29));
    assert_eq!(terms.into_iter().product::<BigInt>(), BigInt::from(-60));
    assert_eq!(BigInt::default(), BigInt::ZERO);
}

#[test]
fn primitives_stand_on_the_left_and_leave_inference_alone() {
    let x = BigInt::from(-7);
    let found = [1 + &x, 1u8 - &x, 3i128 * x.clone(), 50u64 / &x, -50 % x.clone()];
    assert_eq!(found, [-6, 8, -21, -7, -1].map(BigInt::from));
    // Each of these compiles only while there is one way to read it.
    let word = 12u64;
    assert_eq!(((&x + 1).bits(), ((2 + 3) * word).ilog2()), (3, 5));
    assert!(x == (-7).into());
}

#[test]
fn a_long_number_is_multiplied_by_a_limb_in_place() {
    fn property(Operand(a): Operand, factor: i64) {
        // A difference may be short, or 0, in the memory of a long number.
        for x in [a.clone(), a.clone() + factor - &a, a.clone() - &a] {
            let expected = oracle(&x) * factor;
            assert_eq!(oracle(&(x * factor)), expected);
        }
    }
    check(500, property as fn(_, _));
}

#[test]
fn shifts_agree_with_rug() {
    fn property(Operand(a): Operand, bits: u16) {
        let exact = a.bits() as u32;
        for bits in [u32::from(bits % 700), 0, 64, exact, exact.saturating_sub(1)] {
            assert_eq!(oracle(&(&a << bits)), oracle(&a) << bits);
            assert_eq!(oracle(&(&a >> bits)), oracle(&a) >> bits);
        }
    }
    check(1000, property as fn(_, _));
}

#[test]
fn impossible_shifts_are_refused() {
    for bits in [BigInt::MAX_BITS, 1 << 60, u64::MAX] {
        let too_large = IntegerError::TooLarge { bits: u128::from(bits) + 1, limit: 1 << 40 };
        assert_eq!(BigInt::from(1).try_shl(bits), Err(too_large.into()));
        assert_eq!(BigInt::ZERO << bits, BigInt::ZERO);
        assert_eq!(BigInt::from(5) >> bits, BigInt::ZERO);
        assert_eq!(BigInt::from(-5) >> bits, BigInt::from(-1));
    }
}

#[test]
#[should_panic(expected = "negative or impossible shift")]
fn a_negative_shift_panics() {
    let _ = BigInt::from(1) << -1;
}

#[test]
fn primitives_convert_up_to_their_limits() {
    macro_rules! check_limits {
        ($($primitive:ident)+) => {$(
            for (limit, beyond) in [($primitive::MIN, -1), ($primitive::MAX, 1)] {
                let big = BigInt::from(limit);
                assert_eq!(oracle(&big), limit);
                assert_eq!($primitive::try_from(&big), Ok(limit));
                let error: Error = $primitive::try_from(big + beyond).unwrap_err();
                assert!(error.to_string().ends_with(stringify!($primitive)), "{error}");
            }
        )+};
    }
    check_limits!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

#[test]
fn bytes_agree_with_rug() {
    fn property(bytes: Vec<u8>) {
        let (little, big) = (BigInt::from_bytes_le(&bytes), BigInt::from_bytes_be(&bytes));
        for (x, order) in [(little.unwrap(), Order::Lsf), (big.unwrap(), Order::Msf)] {
            let expected = rug::Integer::from_digits(&bytes, order);
            assert_eq!(oracle(&x), expected);
            assert_eq!(x.to_bytes_le().unwrap(), expected.to_digits::<u8>(Order::Lsf));
            assert_eq!((-x).to_bytes_be().unwrap(), expected.to_digits::<u8>(Order::Msf));
        }
    }
    check(300, property as fn(_));
}
