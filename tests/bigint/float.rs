//! Floats, against the standard library's parser and `rug`.

use exact_ntt::BigInt;

use crate::support::integers::oracle;

#[test]
fn ties_round_to_even_and_any_lower_bit_breaks_them() {
    for (precision, shift) in [24, 53].into_iter().flat_map(|p| (0..1030).map(move |s| (p, s))) {
        for low in [-2, -1, 1, 3] {
            let tie = ((BigInt::from(1) << precision) + low) << shift;
            for x in [&tie - 1, -&tie, &tie + 1, tie] {
                let text = x.to_string();
                let expected = (text.parse().unwrap(), text.parse().unwrap());
                assert_eq!((x.nearest_f64(), x.nearest_f32()), expected, "{text}");
            }
        }
    }
    assert_eq!(BigInt::ZERO.nearest_f64().to_bits(), 0);
}

#[test]
fn floats_of_every_exponent_are_cut_toward_zero() {
    for sign_and_exponent in 0..1 << 12 {
        for fraction in [0, 1, 0x9_e377_9b97_f4a7, (1 << 52) - 1] {
            let float = f64::from_bits(sign_and_exponent << 52 | fraction);
            let found = BigInt::from_float(float).map(|x| oracle(&x));
            assert_eq!(found, rug::Integer::from_f64(float), "{float:e}");
        }
    }
}

#[test]
fn constants_equal_conversions() {
    for value in [i64::MIN, -1, 0, 1, i64::MAX] {
        assert_eq!(BigInt::constant(value), BigInt::from(value));
        assert_eq!(BigInt::constant(value).to_string(), value.to_string());
    }
}
