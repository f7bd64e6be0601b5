//! The short cuts for short numbers and for work in place, on both sides of each one's limit.

use exact_ntt::{BigInt, IntegerError};
use rug::integer::Order;
use rug::{Complete, Integer};

use crate::support::integers::{Operand, oracle, ours, shapes};
use crate::support::{check, seeded};

/// Both signs of small words, and of extreme magnitudes of these lengths.
fn values(lens: &[usize]) -> Vec<BigInt> {
    let mut rng = seeded(1);
    let magnitudes = lens.iter().flat_map(|&len| shapes(&mut rng, len));
    let words = [2, 3, 10, 1 << 32, u64::MAX - 1].map(BigInt::from);
    magnitudes.chain(words).flat_map(|x| [-&x, x]).chain([BigInt::ZERO]).collect()
}

/// A new copy, and one that has shrunk in place and so lives on the heap, with old limbs above it.
fn both_forms(x: &BigInt) -> [BigInt; 2] {
    let huge = (BigInt::from(1) << 900) - 1;
    [x.clone(), x + &huge - huge]
}

#[test]
fn every_operator_agrees_with_rug_in_every_form() {
    let values = values(&[1, 2, 4, 5, 7, 8, 10]);
    for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
        let (x, y) = (oracle(a), oracle(b));
        for (form, b) in both_forms(b).iter().enumerate() {
            macro_rules! agree {
                ($($op:tt)+) => {$(
                    let expected = (&x $op &y).complete();
                    for a in both_forms(a) {
                        assert_eq!(oracle(&(&a $op b)), expected, "{x} {} {y}, {form}", stringify!($op));
                        assert_eq!(oracle(&(a $op b)), expected, "{x} {}= {y}, {form}", stringify!($op));
                    }
                )+};
            }
            agree!(+ - * & | ^);
            for mut copy in both_forms(a) {
                copy.clone_from(b);
                assert_eq!(oracle(&copy), y);
            }
            if !b.is_zero() {
                agree!(/ %);
            }
            assert_eq!((a == b, a.cmp(b), a.cmp_abs(b)), (x == y, x.cmp(&y), x.cmp_abs(&y)));
        }
    }
}

#[test]
fn shifts_powers_and_roots_agree_with_rug_in_every_form() {
    for a in values(&[1, 2, 3, 4, 5, 9, 10, 11]) {
        let x = oracle(&a);
        for bits in [0u32, 1, 2, 31, 63, 64, 65, 128, 255, 256, 1000] {
            let expected = [(&x << bits).complete(), (&x >> bits).complete()];
            for (left, right) in both_forms(&a).into_iter().zip(both_forms(&a)) {
                assert_eq!([&left << bits, &right >> bits].each_ref().map(oracle), expected);
                assert_eq!([left << bits, right >> bits].each_ref().map(oracle), expected);
            }
        }
        for form in both_forms(&a) {
            for exponent in [0u32, 1, 2, 3, 16, 17, 32, 33, 64, 65] {
                assert_eq!(
                    oracle(&form.pow(exponent.into()).unwrap()),
                    rug::ops::Pow::pow(x.clone(), exponent)
                );
            }
            assert_eq!(form.isqrt().ok(), (x >= 0).then(|| ours(&x.clone().sqrt())));
            assert_eq!(
                (form.to_string(), format!("{form:+025}")),
                (x.to_string(), format!("{x:+025}"))
            );
            assert_eq!(Some(form.count_ones()), x.clone().abs().count_ones().map(u64::from));
        }
    }
}

#[test]
fn a_vectors_spare_capacity_is_given_back() {
    for (len, spare) in [(3, 1 << 24), (9, 64), (9, 65), (9, 1 << 24)] {
        let mut limbs = Vec::with_capacity(len + spare);
        limbs.resize(len, 7);
        let back = BigInt::from_limbs(limbs).into_limbs();
        assert!(back == vec![7; len] && back.capacity() <= len + 64);
    }
}

#[test]
fn long_numbers_divide_by_every_kind_of_limb() {
    let divisors = [1, 3, 10, 1 << 63, (1 << 63) - 1, (1 << 63) + 1, u64::MAX, 10u64.pow(19)];
    for quotient in values(&[7, 8, 9, 40]) {
        for (d, rest) in divisors.into_iter().flat_map(|d| [(d, 0), (d, d / 2), (d, d - 1)]) {
            let x = oracle(&quotient).abs() * d + rest;
            let expected = (quotient.clone().abs(), BigInt::from(rest));
            assert_eq!((ours(&x) / d, ours(&x) % d), expected);
            assert_eq!(ours(&x).div_rem(&d.into()), Ok(expected));
        }
    }
}

#[test]
fn low_zeros_change_no_gcd_or_quotient() {
    fn property(Operand(a): Operand, Operand(b): Operand, shifts: (u8, u8)) {
        let (a, b) = (a << (3 * u32::from(shifts.0)), (b | 1) << (3 * u32::from(shifts.1)));
        let (quotient, rest) = oracle(&a).div_rem(oracle(&b));
        assert_eq!(oracle(&a.gcd(&b).unwrap()), oracle(&a).gcd(&oracle(&b)));
        assert_eq!((&a / &b, a.div_rem(&b)), (ours(&quotient), Ok((ours(&quotient), ours(&rest)))));
    }
    check(2000, property as fn(_, _, _));
}

#[test]
fn powers_of_two_agree_with_rug() {
    for modulus in values(&[1, 2, 3, 4, 5, 6, 7, 90]).into_iter().filter(|m| *m > BigInt::ZERO) {
        for exponent in [3, 64, u128::MAX].map(Integer::from) {
            let expected = Integer::from(2).pow_mod(&exponent, &oracle(&modulus)).unwrap();
            assert_eq!(BigInt::from(2).pow_mod(&ours(&exponent), &modulus), Ok(ours(&expected)));
        }
    }
}

#[test]
fn digits_of_every_radix_come_back() {
    let values = values(&[1, 2, 8, 70, 300]);
    for (radix, x) in (2..=256).flat_map(|radix| {
        values.iter().skip(radix as usize % 11).step_by(11).map(move |x| (radix, x))
    }) {
        let digits = x.to_digits(radix).unwrap();
        let value = digits.iter().rfold(Integer::new(), |value, &digit| value * radix + digit);
        assert!(digits.last() != Some(&0) && digits.iter().all(|&digit| u32::from(digit) < radix));
        assert_eq!(value.to_digits::<u64>(Order::Lsf), x.limbs(), "radix {radix}");
        assert_eq!(
            BigInt::from_digits(&[digits, vec![0; 30]].concat(), radix),
            Ok(x.clone().abs())
        );
    }
    let large = IntegerError::LargeDigit { digit: 7, index: 1, radix: 7 };
    assert_eq!(BigInt::from_digits(&[6, 7], 7), Err(large.into()));
    for radix in [0, 1, 257] {
        assert_eq!(BigInt::ONE.to_digits(radix), Err(IntegerError::BadDigitRadix { radix }.into()));
    }
}
