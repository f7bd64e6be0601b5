//! The coefficient form: sums, products, division, calculus and text.

use exact_ntt::{ComplexNumbers, Error, Integers, Poly};
use num_complex::Complex64;
use quickcheck::{Gen, QuickCheck};

use crate::schoolbook;
use crate::support::rings::{Sample, Source, integer_poly, lengths, modulus, over_rings, poly};
use crate::support::{FRIENDLY, message, on_each_backend};

#[test]
fn trailing_zeros_do_not_count() {
    assert_eq!(poly(7, &[8, 2, 7, 0]), poly(7, &[1, 2]));
    assert_eq!(
        [&[][..], &[7], &[1], &[0, 1]].map(|c| poly(7, c).degree()),
        [None, None, Some(0), Some(1)]
    );
    assert_eq!(poly(6, &[1, 2]) * poly(6, &[1, 3]), poly(6, &[1, 5]));
    assert_eq!(poly(6, &[1, 2]).scaled(&3), poly(6, &[3]));
    assert_eq!(poly(7, &[1, 2]).coefficient(5), 0);
}

#[test]
fn text_reads_as_on_paper() {
    let text = |coefficients: &[i64]| integer_poly(coefficients).to_string();
    assert_eq!(text(&[0, 18, -15, 3]), "3x^3 - 15x^2 + 18x");
    assert_eq!([text(&[]), text(&[-1]), text(&[1, 1])], ["0", "-1", "x + 1"]);
    assert_eq!(text(&[-1, -1, 0, -1]), "-x^3 - x - 1");
    assert_eq!(format!("{:>9}", poly(7, &[6, 1])), "    x + 6");
    assert_eq!(poly(6, &[3, 4]).centered().unwrap().to_string(), "-2x + 3");
    let complex = Poly::new(ComplexNumbers, vec![Complex64::ONE, Complex64::new(-1.0, 2.0)]);
    assert_eq!(complex.to_string(), "(-1+2i)x + (1+0i)");
}

#[test]
fn sums_and_products_match_the_schoolbook() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        for len in lengths(longest) {
            for other in [0, 1, 24, 25, len] {
                let (a, b, x) = (source.poly(len), source.poly(other), source.element());
                assert_eq!(&a * &b, schoolbook::mul(&a, &b));
                assert_eq!(
                    (&a + &b).evaluate(&x),
                    source.ring.add(&a.evaluate(&x), &b.evaluate(&x))
                );
                assert_eq!(&b - &a, -&a + &b);
                assert_eq!(&a + &b - &a, b);
            }
        }
    }
    over_rings!(check);
}

#[test]
fn linear_work_on_extreme_residues_of_each_width() {
    on_each_backend(|| {
        for m in [2, (1 << 30) - 1, 1 << 30, (1 << 63) - 1, 1 << 63, u64::MAX] {
            let (edges, wide) = ([m - 1, 0, 1, m / 2, m - 2], u128::from(m));
            for len in [7, 8, 41] {
                let a = Vec::from_iter((0..len).map(|i| edges[i % 5]));
                let b = Vec::from_iter((0..len + 9).map(|i| edges[i / 5 % 5]));
                let expected = |formula: &dyn Fn(u128, u128) -> u128| {
                    let pairs = a.iter().chain(&[0; 9]).zip(&b);
                    let terms = pairs.map(|(&x, &y)| (formula(x.into(), y.into()) % wide) as u64);
                    poly(m, &Vec::from_iter(terms))
                };
                let (f, g) = (poly(m, &a), poly(m, &b));
                assert_eq!([&f + &g, &g + &f], [(); 2].map(|()| expected(&|x, y| x + y)));
                assert_eq!(&f - &g, expected(&|x, y| x + wide - y));
                assert_eq!(&g - &f, expected(&|x, y| y + wide - x));
                assert_eq!(-&g, expected(&|_, y| wide - y));
                for c in edges {
                    assert_eq!(f.clone().scaled(&c), expected(&|x, _| x * u128::from(c)));
                }
            }
        }
    });
}

#[test]
fn division_matches_the_schoolbook() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        for degree in lengths(longest) {
            for terms in [0, 1, 32, 33, 64, 65, degree, longest + 100] {
                let (divisor, quotient) = (-source.monic(degree), source.poly(terms));
                let remainder = source.poly(degree);
                let dividend = schoolbook::mul(&quotient, &divisor) + &remainder;
                assert_eq!(dividend.div_rem(&divisor).unwrap(), (quotient, remainder));
            }
        }
    }
    over_rings!(check);
}

#[test]
fn division_holds_for_any_modulus() {
    fn property(m: u64, shift: u8, a: Vec<u64>, b: Vec<u64>) -> bool {
        let m = (m >> (shift % 64)).max(1);
        let (a, b) = (poly(m, &a), poly(m, &b));
        match b.leading_coefficient().and_then(|&leading| modulus(m).inverse(leading)) {
            Some(_) => (&a / &b, &a % &b) == schoolbook::div_rem(&a, &b),
            None => a.div_rem(&b).is_err(),
        }
    }
    let mut seeded = QuickCheck::new().rng(Gen::from_size_and_seed(400, 6)).tests(300);
    seeded.quickcheck(property as fn(_, _, _, _) -> _);
}

#[test]
fn division_names_what_it_cannot_invert() {
    assert_eq!(poly(7, &[1]).div_rem(&poly(7, &[7])), Err(Error::DivisionByZero));
    let expected = "the divisor's leading coefficient, 2, is not invertible in the integers";
    let fraction = message(integer_poly(&[2, 3]).div_rem(&integer_poly(&[1, 2])));
    assert_eq!(fraction, format!("the quotient would need fractions, since {expected}"));
    // A dividend too short to need the inverse changes nothing.
    assert_eq!(message(poly(6, &[]).div_rem(&poly(6, &[1, 2]))), format!("{expected} modulo 6"));
}

#[test]
#[should_panic(expected = "division by zero")]
fn the_operator_panics_on_a_zero_divisor() {
    let _ = poly(7, &[1]) / poly(7, &[]);
}

#[test]
fn operands_must_share_their_ring() {
    let (a, b) = (poly(5, &[1]), poly(7, &[1]));
    let results = [
        a.try_add(&b),
        a.try_sub(&b),
        a.try_mul(&b),
        a.gcd(&b),
        a.div_series(&b, 1),
        a.div_rem(&b).map(|pair| pair.0),
        Poly::product(modulus(5), [b.clone()]),
    ];
    for result in results {
        assert!(message(result).ends_with("the integers modulo 5 and the integers modulo 7"));
    }
}

#[test]
fn powers_and_long_products_match_the_schoolbook() {
    fn check<R: Sample>(mut source: Source<R>, _: usize) {
        for (len, exponent) in [(0, 0), (0, 3), (1, 70), (2, 0), (2, 33), (9, 1), (9, 12)] {
            let base = source.poly(len);
            assert_eq!(base.pow(exponent).unwrap(), schoolbook::pow(&base, exponent, usize::MAX));
        }
        for count in lengths(33) {
            let factors: Vec<_> = (0..count).map(|i| source.monic(i % 5)).collect();
            let one = Poly::one(source.ring.clone());
            let expected = factors.iter().fold(one, |product, f| schoolbook::mul(&product, f));
            assert_eq!(Poly::product(source.ring.clone(), factors).unwrap(), expected);
        }
    }
    over_rings!(check);
}

#[test]
fn a_huge_power_is_refused_only_if_it_is_large() {
    let huge = 10u64.pow(18);
    assert!(message(poly(FRIENDLY, &[1, 1]).pow(huge)).starts_with("out of memory"));
    assert!(message(poly(4, &[1, 1, 2]).pow(u64::MAX)).starts_with("out of memory"));
    assert!(message(integer_poly(&[2]).pow(huge)).starts_with("out of memory"));
    assert!(message(integer_poly(&[1, 1]).pow(100_000_000)).starts_with("out of memory"));
    assert_eq!(poly(4, &[1, 2]).pow(huge + 1).unwrap(), poly(4, &[1, 2]));
    assert_eq!(integer_poly(&[-1]).pow(huge).unwrap(), Poly::one(Integers));
}

#[test]
fn taylor_shift_matches_horners_rule() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        for len in lengths(longest).chain([258]) {
            let (ring, f, shift) = (source.ring.clone(), source.poly(len), source.element());
            let line = Poly::new(ring.clone(), vec![shift.clone(), ring.one()]);
            let expected =
                f.coefficients().iter().rev().fold(Poly::zero(ring.clone()), |sum, c| {
                    schoolbook::mul(&line, &sum) + Poly::new(ring.clone(), vec![c.clone()])
                });
            assert_eq!(f.taylor_shift(&shift).unwrap(), expected);
        }
    }
    over_rings!(check);
}

#[test]
fn the_integral_undoes_the_derivative() {
    assert_eq!(integer_poly(&[9, 18, -15, 3]).derivative().unwrap(), integer_poly(&[18, -30, 9]));
    assert_eq!(integer_poly(&[18, -30, 9]).integral().unwrap(), integer_poly(&[0, 18, -15, 3]));
    assert_eq!(poly(3, &[1, 1, 1, 1]).derivative().unwrap(), poly(3, &[1, 2]));
    assert_eq!(poly(3, &[]).integral().unwrap(), poly(3, &[]));
    let f = Source::new(modulus(FRIENDLY)).series(0, 5000);
    assert_eq!(f.derivative().unwrap().integral().unwrap(), f);

    assert_eq!(poly(5, &[1; 4]).integral().unwrap(), poly(5, &[0, 1, 3, 2, 4]));
    let expected =
        "6 terms are too many: 5 is not invertible in the integers modulo 5, so the limit is 5";
    assert_eq!(message(poly(5, &[1; 5]).integral()), expected);
    assert!(message(integer_poly(&[1, 1]).integral()).contains("2 is not invertible"));
}

#[test]
fn modulo_one_everything_is_zero() {
    let zero = poly(1, &[1, 2, 3]);
    let results = [
        zero.pow(0),
        zero.pow_series(0, 200),
        zero.inverse_series(200),
        zero.log_series(200),
        zero.exp_series(200),
        zero.sqrt_series(200),
        zero.taylor_shift(&5),
        Poly::from_roots(modulus(1), &[0; 200]),
    ];
    assert!(results.into_iter().all(|result| result.unwrap().is_zero()));
    assert_eq!(zero.evaluate_many(&[5; 200]).unwrap(), [0; 200]);
}
