//! Quotients and remainders.

use exact_ntt::{BigInt, Error};
use rug::ops::RemRounding;

use crate::support::integers::{Operand, on_every_path, oracle, ours, shapes};
use crate::support::{check, seeded};

#[test]
fn quotients_agree_with_rug() {
    fn property(Operand(a): Operand, Operand(b): Operand) {
        if b.is_zero() {
            assert_eq!(a.div_rem(&b), Err(Error::DivisionByZero));
            assert_eq!(a.rem_euclid(&b), Err(Error::DivisionByZero));
            return;
        }
        let (quotient, rest) = oracle(&a).div_rem(oracle(&b));
        assert_eq!(a.div_rem(&b), Ok((ours(&quotient), ours(&rest))));
        assert_eq!((oracle(&(&a / &b)), oracle(&(&a % &b))), (quotient, rest));
        assert_eq!(oracle(&a.rem_euclid(&b).unwrap()), oracle(&a).rem_euc(oracle(&b)));
    }
    on_every_path(|| check(1000, property as fn(_, _)));
}

/// Divides q · d + r, built by the oracle, for every shape of q and d and extreme values of r.
fn check_shapes(quotient_len: usize, divisor_len: usize) {
    let mut rng = seeded((quotient_len * divisor_len) as u64);
    for divisor in shapes(&mut rng, divisor_len) {
        for quotient in shapes(&mut rng, quotient_len) {
            let multiple = oracle(&quotient) * oracle(&divisor);
            for rest in [BigInt::ZERO, &divisor - 1, &divisor >> 1, &divisor >> 70] {
                let dividend = ours(&(oracle(&rest) + &multiple));
                assert!(&dividend / &divisor == quotient, "{quotient_len} by {divisor_len} limbs");
                let found = dividend.div_rem(&divisor).unwrap();
                assert!(found == (quotient.clone(), rest), "{quotient_len} by {divisor_len} limbs");
            }
        }
    }
}

#[test]
fn extreme_shapes_divide_on_both_sides_of_each_threshold() {
    for divisor_len in [1, 2, 3, 5, 6, 15, 16, 23, 24, 25, 99, 149, 150, 257] {
        for quotient_len in [1, 2, 3, 10, 11, 12, 22, 23, 63, 96, 398, 399, 400] {
            check_shapes(quotient_len, divisor_len);
        }
    }
}

#[test]
fn extreme_shapes_divide_around_the_periods_of_cyclic_products() {
    on_every_path(|| {
        for divisor_len in [3, 4, 31, 32, 33, 40, 63, 64] {
            [3, 27, 28, 29, 70].into_iter().for_each(|len| check_shapes(len, divisor_len));
        }
    });
    for len in [255, 600, 1023, 1030] {
        check_shapes(len, len);
    }
}

#[test]
fn powers_of_two_divide_in_every_form() {
    let mut rng = seeded(2);
    for a in [1, 2, 4, 5, 8, 9, 40].into_iter().flat_map(|len| shapes(&mut rng, len)) {
        for divisor in [0, 1, 37, 63, 64, 65, 127].map(|bits| BigInt::from(1) << bits) {
            let (quotient, rest) = oracle(&a).div_rem(oracle(&divisor));
            let expected = (ours(&quotient), ours(&rest));
            assert_eq!((&a / &divisor, &a % &divisor), expected);
            assert_eq!((a.clone() / &divisor, a.clone() % &divisor), expected);
            assert_eq!(a.div_rem(&divisor), Ok(expected));
        }
    }
}

#[test]
fn the_rare_correction_is_made() {
    let base: BigInt = BigInt::from(1) << 12800;
    let divisor: BigInt = &base - 1;
    let dividend: BigInt = &divisor * &base - 1;
    on_every_path(|| assert_eq!(dividend.div_rem(&divisor), Ok((&base - 1, &divisor - 1))));
}

#[test]
#[should_panic(expected = "division by zero")]
fn the_operator_panics_on_zero() {
    let _ = BigInt::from(1) / 0;
}
