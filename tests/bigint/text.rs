//! Parsing and printing.

use exact_ntt::{BigInt, IntegerError};
use rug::Integer;

use crate::support::integers::{Operand, on_every_path, oracle, ours, shapes};
use crate::support::{check, seeded};

/// The decimal digits in a leaf of the tree.
const LEAF_DIGITS: u32 = 19 * 74;

fn check_both_ways(x: &BigInt, radix: u32) {
    let text = oracle(x).to_string_radix(radix as i32);
    let size = format!("{} limbs in radix {radix}", x.limbs().len());
    assert!(x.to_str_radix(radix).unwrap() == text, "printing {size}");
    assert!(BigInt::from_str_radix(&text, radix).unwrap() == *x, "parsing {size}");
}

#[test]
fn every_radix_agrees_with_rug() {
    fn property(Operand(x): Operand, radix: u8) {
        check_both_ways(&x, 2 + u32::from(radix) % 35);
        check_both_ways(&x, 10);
    }
    on_every_path(|| check(750, property as fn(_, _)));
}

#[test]
fn every_length_across_the_thresholds_converts() {
    let mut rng = seeded(1);
    for len in (1..445).chain(874..878) {
        shapes(&mut rng, len).iter().for_each(|x| check_both_ways(x, 10));
    }
}

#[test]
fn runs_of_zeros_and_top_digits_survive_rounding() {
    for radix in [3, 10, 24, 36] {
        let power = |exponent: u32| Integer::from(Integer::u_pow_u(radix, exponent));
        for digits in
            [500, 2 * LEAF_DIGITS, 3 * LEAF_DIGITS, 4 * LEAF_DIGITS, 4 * LEAF_DIGITS + 1, 12_000]
        {
            for low in [0, 1, digits / 4, digits / 2, digits / 2 + 1, digits - 1] {
                for x in [power(digits) + power(low), power(digits) - power(low)] {
                    check_both_ways(&ours(&x), radix);
                    check_both_ways(&ours(&(x - 1)), radix);
                }
            }
        }
    }
}

#[test]
fn zeros_inside_decimal_text_are_kept() {
    let power = |exponent| BigInt::from(10).pow(exponent).unwrap();
    let sparse = format!("1{}7", "0".repeat(19_999));
    let square = format!("{}8{}1", "9".repeat(4999), "0".repeat(4999));
    on_every_path(|| {
        for (x, text) in
            [(power(20_000) + 7, &sparse), ((power(5000) - 1).pow(2).unwrap(), &square)]
        {
            assert_eq!(x.to_string(), *text);
            assert_eq!(text.parse(), Ok(x));
        }
    });
}

#[test]
fn signs_case_and_leading_zeros_are_read() {
    for (text, value) in [("0", 0), ("-0", 0), ("+000", 0), ("+17", 17), ("-0017", -17)] {
        assert_eq!(text.parse(), Ok(BigInt::from(value)));
    }
    assert_eq!(BigInt::from_str_radix("zZ", 36), Ok(BigInt::from(1295)));
}

#[test]
fn bad_text_is_refused_with_its_place() {
    let bad = |character, position, radix| {
        Err(IntegerError::BadDigit { character, position, radix }.into())
    };
    for text in ["", "+", "-"] {
        assert_eq!(text.parse::<BigInt>(), Err(IntegerError::NoDigits.into()));
    }
    assert_eq!("--1".parse::<BigInt>(), bad('-', 1, 10));
    assert_eq!("-00x1y".parse::<BigInt>(), bad('x', 3, 10));
    assert_eq!(BigInt::from_str_radix("102", 2), bad('2', 2, 2));
    assert_eq!(BigInt::from_str_radix("fg", 16), bad('g', 1, 16));
    for character in ('\0'..='\u{ff}').chain(['−', '٣']).filter(|c| !c.is_ascii_digit()) {
        for position in 1..45 {
            let text = format!("{}{character}{}", "9".repeat(position), "9".repeat(44 - position));
            assert_eq!(text.parse::<BigInt>(), bad(character, position, 10));
        }
    }
    for radix in [0, 1, 37, 64, u32::MAX] {
        assert_eq!(
            BigInt::from_str_radix("0", radix),
            Err(IntegerError::BadRadix { radix }.into())
        );
        assert_eq!(BigInt::ZERO.to_str_radix(radix), Err(IntegerError::BadRadix { radix }.into()));
    }
}

#[test]
fn format_flags_work_as_for_primitives() {
    macro_rules! same {
        ($value:expr; $($format:literal)+) => {
            $(assert_eq!(format!($format, BigInt::from($value)), format!($format, $value));)+
        };
    }
    for value in [0, 7, -7, 123_456_789_012i64, -123_456_789_012] {
        same!(value; "{}" "{:?}" "{:+}" "{:8}" "{:<8}" "{:*^9}" "{:08}" "{:+020}");
        same!(value.abs(); "{:x}" "{:#X}" "{:#012x}" "{:#b}" "{:#o}" "{:x?}" "{:#06X?}");
    }
    assert_eq!(format!("{:#06X}", BigInt::from(-171)), "-0x0AB");
}
