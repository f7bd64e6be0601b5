//! The built-in rings against `rug`, and the provided methods of the trait.

use exact_ntt::{BigInt, BigModulus, ComplexNumbers, Error, Integers, Poly, Ring};
use num_complex::Complex64;
use quickcheck::{Gen, QuickCheck};
use rug::Integer;
use rug::ops::RemRounding;

use crate::support::message;
use crate::support::rings::{Fermat, integers, modulus};

/// Whether a ring of residues modulo `m` agrees with `rug` on unreduced `a` and `b`.
fn agrees<R: Ring<Element: ToString>>(ring: &R, m: u128, a: &R::Element, b: &R::Element) -> bool {
    let wide = |x: &R::Element| x.to_string().parse::<Integer>().unwrap();
    let (x, y, m) = (wide(a), wide(b), Integer::from(m));
    let results = [
        (ring.add(a, b), x.clone() + &y),
        (ring.sub(a, b), x.clone() - &y),
        (ring.mul(a, b), x.clone() * &y),
        (ring.neg(a), -x.clone()),
        (ring.reduce(a.clone()), x.clone()),
        (ring.pow(a, 3), x.clone() * &x * &x),
        (ring.integer(u64::MAX), u64::MAX.into()),
    ];
    results.into_iter().all(|(ours, exact)| wide(&ours) == exact.rem_euc(&m))
        && ring.inverse(a).map(|inverse| wide(&inverse)) == x.invert(&m).ok()
}

#[test]
fn residues_agree_with_rug() {
    fn words(m: u64, shift: u8, a: u64, b: u64) -> bool {
        let m = (m >> (shift % 64)).max(1);
        agrees(&modulus(m), m.into(), &a, &b)
    }
    fn big(m: u128, shift: u8, a: i128, b: i128) -> bool {
        let m = (m >> (shift % 128)).max(1);
        agrees(&BigModulus::new(m.into()).unwrap(), m, &a.into(), &b.into())
    }
    let seeded = || QuickCheck::new().rng(Gen::from_size_and_seed(100, 4)).tests(1000);
    seeded().quickcheck(words as fn(_, _, _, _) -> _);
    seeded().quickcheck(big as fn(_, _, _, _) -> _);
}

#[test]
fn a_big_modulus_is_positive() {
    assert_eq!(BigModulus::new(0.into()), Err(Error::ZeroModulus));
    assert_eq!(BigModulus::new((-7).into()), Err(Error::NegativeModulus));
}

#[test]
fn a_big_modulus_is_a_field_only_if_prime() {
    let gcd = |m: &str| {
        let one = Poly::one(BigModulus::new(m.parse().unwrap()).unwrap());
        one.gcd(&one)
    };
    assert!(gcd("2").is_ok());
    assert!(gcd("618970019642690137449562111").is_ok()); // 2^89 − 1
    // 2^64, 2^67 − 1, and the least composite that passes the first thirteen prime bases.
    for m in ["1", "18446744073709551616", "147573952589676412927", "3317044064679887385961981"] {
        let expected =
            format!("the integers modulo {m} are not an exact field; use a prime modulus");
        assert_eq!(message(gcd(m)), expected);
    }
}

#[test]
fn integers_divide_only_exactly() {
    let inverses: Vec<_> = integers(&[-1, 0, 1, 2]).iter().map(|x| Integers.inverse(x)).collect();
    assert_eq!(inverses, [Some(BigInt::from(-1)), None, Some(BigInt::from(1)), None]);
    let divide = |a: i64, b: i64| Integers.divide(&a.into(), &b.into());
    assert_eq!([divide(-6, 3), divide(7, 3), divide(0, 0)], [Some(BigInt::from(-2)), None, None]);
}

#[test]
fn complex_numbers_allow_for_rounding() {
    let (ring, i) = (ComplexNumbers, Complex64::I);
    assert_eq!(ring.inverse(&(2.0 * i)), Some(-0.5 * i));
    assert_eq!(ring.inverse(&Complex64::ZERO), None);
    assert!(ring.same(&i, &Complex64::cis(std::f64::consts::FRAC_PI_2)));
    assert!(!ring.same(&i, &(i + 1e-6)));
}

#[test]
fn provided_methods_follow_from_the_required_ones() {
    assert_eq!([0, 1, 65_540].map(|n| Fermat.integer(n)), [0, 1, 3]);
    assert_eq!([Fermat.pow(&0, 0), Fermat.pow(&2, 16), Fermat.neg(&1)], [1, 65_536, 65_536]);
    assert_eq!([Fermat.divide(&6, &2), Fermat.divide(&6, &0)], [Some(3), None]);
}

#[test]
fn wide_residues_are_exact_at_each_end_of_each_width() {
    let big = |x: &BigInt| x.to_string().parse::<Integer>().unwrap();
    // Up to 17 limbs they are reduced on the stack, and with 2 to 4 by unrolled code.
    for limbs in [1, 2, 3, 4, 5, 17, 18] {
        let [low, high]: [BigInt; 2] = [limbs - 1, limbs].map(|n| BigInt::from(1) << (64 * n));
        for m in [&low + 1, &low * 2, &high / 2 + 1, &high / 3, &high - 1, low] {
            let ring = BigModulus::new(m.clone()).unwrap();
            let edges = [&m - 1, &m - 2, &m / 2, &m / 3 + 1, 1.into(), 0.into(), -&m, &m * &m + 5];
            for (a, b) in edges.iter().flat_map(|a| edges.iter().map(move |b| (a, b))) {
                let found = [ring.add(a, b), ring.sub(a, b), ring.mul(a, b)].map(|x| big(&x));
                let exact = [big(a) + big(b), big(a) - big(b), big(a) * big(b)];
                assert_eq!(found, exact.map(|x| x.rem_euc(big(&m))));
            }
            // Long sums of the largest products: the value at −1 of an odd number of terms −1.
            let full = Poly::new(ring.clone(), vec![&m - 1; 2001]);
            assert_eq!(full.evaluate(&(&m - 1)), &m - 1);
        }
    }
}
