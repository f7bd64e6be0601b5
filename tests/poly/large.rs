//! Sizes beyond the schoolbook's reach, and extreme coefficients on every back end.

use exact_ntt::{Backend, Context, Integers, Modulus, Poly, recurrence_term};

use crate::schoolbook::{self, cut};
use crate::support::rings::{LARGEST_PRIME, Source, modulus, poly};
use crate::support::{FRIENDLY, UNFRIENDLY};

#[test]
fn largest_coefficients_on_every_back_end() {
    for backend in Backend::available() {
        Context::with_backend(backend).unwrap().install();
        // Around the sizes of modulus at which a product needs one more prime.
        for m in [
            2,
            509,
            1 << 10,
            1 << 20,
            1 << 25,
            FRIENDLY,
            (1 << 30) - 1,
            1 << 30,
            1 << 40,
            1 << 45,
            1 << 55,
            u64::MAX,
        ] {
            for len in [17, 33, 65, 320, 640] {
                let (ring, full) = (modulus(m), poly(m, &vec![m - 1; len]));
                let square = schoolbook::mul(&full, &full);
                assert_eq!(square.div_series(&full, len).unwrap(), full);
                assert_eq!(square.div_rem(&full).unwrap(), (full.clone(), Poly::zero(ring)));
                let points = full.coefficients();
                assert_eq!(full.evaluate_many(points).unwrap(), vec![full.evaluate(&(m - 1)); len]);
                // With every coefficient −1, the period is len + 1.
                let far = recurrence_term(ring, points, points, 5 * len as u64 + 4);
                assert_eq!(far, Ok(len as u64 % m));
            }
        }
    }
}

fn long_sources() -> impl Iterator<Item = (Source<Modulus>, usize)> {
    let cases = [(FRIENDLY, 70_001), (UNFRIENDLY, 20_001), (LARGEST_PRIME, 8_193)];
    cases.into_iter().map(|(p, len)| (Source::new(modulus(p)), len))
}

#[test]
fn long_series_satisfy_their_equations() {
    for (mut source, terms) in long_sources() {
        let f = source.series(1, terms - 1);
        assert_eq!(cut(f.inverse_series(terms).unwrap() * &f, terms), Poly::one(source.ring));
        assert_eq!(f.log_series(terms).unwrap().exp_series(terms).unwrap(), f);
        assert_eq!(cut(&f * &f, terms).sqrt_series(terms).unwrap(), f);
    }
}

/// Horner's rule runs across 13 points for up to 1364 terms, and across 12 for up to 12.
#[test]
fn few_points_on_both_sides_of_horners_limit() {
    let m = (1 << 30) - 35;
    for (terms, count) in [(12, 12), (13, 12), (1364, 13), (1365, 13)] {
        let (f, points) = (poly(m, &vec![m - 1; terms]), Vec::from_iter(m - count..m));
        assert_eq!(f.evaluate_many(&points).unwrap(), schoolbook::evaluate_many(&f, &points));
    }
}

#[test]
fn many_points_evaluate_and_interpolate() {
    for (mut source, len) in long_sources() {
        let (ring, f) = (source.ring, source.poly(len));
        let points: Vec<_> = (0..len as u64).map(|i| ring.pow(5, i)).collect();
        let values = f.evaluate_many(&points).unwrap();
        assert!(points.iter().zip(&values).step_by(997).all(|(x, y)| f.evaluate(x) == *y));
        assert_eq!(Poly::interpolate(ring, &points, &values).unwrap(), f);
    }
}

#[test]
fn long_gcds_have_a_certificate() {
    for p in [FRIENDLY, 2] {
        let mut source = Source::new(modulus(p));
        let common = source.monic(1000);
        let (a, b) = (source.poly(9000) * &common, source.poly(8000) * &common);
        let (gcd, s, t) = a.extended_gcd(&b).unwrap();
        assert!((&a % &gcd).is_zero() && (&b % &gcd).is_zero());
        assert_eq!(s * a + t * b, gcd);
    }
}

#[test]
fn long_polynomials_with_small_factors() {
    // x^(p^k) − x is the product of all monic irreducibles whose degree divides k.
    for (p, k, count) in [(2u64, 12, 352), (3, 7, 315), (2053, 1, 2053)] {
        let x = poly(p, &[0, 1]);
        let f = x.pow(p.pow(k)).unwrap() - &x;
        let factors = f.factor().unwrap();
        assert_eq!(factors.len(), count);
        assert_eq!(Poly::product(modulus(p), factors.into_iter().map(|pair| pair.0)).unwrap(), f);
        assert_eq!(f.roots().unwrap(), (0..p).collect::<Vec<_>>());
    }
    for p in [2, 3, FRIENDLY] {
        let line = poly(p, &[1, 1]);
        assert_eq!(line.pow(20_000).unwrap().factor().unwrap(), [(line, 20_000)]);
    }
}

#[test]
fn integer_division_stays_as_small_as_its_result() {
    // The divisor's inverse series would take about 180 MB.
    let mut source = Source::new(Integers);
    let (quotient, divisor) = (source.poly(20_000), source.monic(20_000));
    assert_eq!((&quotient * &divisor).div_rem(&divisor).unwrap(), (quotient, Poly::zero(Integers)));
}
