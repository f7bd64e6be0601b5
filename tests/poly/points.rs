//! Evaluation, interpolation and the point-value form.

use exact_ntt::{CollapsibleSet, ComplexNumbers, Error, Integers, PointValues, Points, Poly};
use num_complex::Complex64;

use crate::schoolbook;
use crate::support::rings::{
    Fermat, LARGEST_PRIME, Sample, Source, big_field, integer_poly, integers, lengths, modulus,
    over_rings, poly,
};
use crate::support::{FRIENDLY, UNFRIENDLY, message};

#[test]
fn evaluation_matches_horners_rule() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        for count in lengths(longest).chain([100, 200]) {
            for terms in [0, 1, 128, 129, count, longest + 100] {
                let (f, points) = (source.poly(terms), source.elements(count));
                assert_eq!(
                    f.evaluate_many(&points).unwrap(),
                    schoolbook::evaluate_many(&f, &points)
                );
            }
        }
    }
    over_rings!(check);
    assert_eq!(poly(7, &[1; 100]).evaluate_many(&[u64::MAX; 99]).unwrap(), [2; 99]);
}

#[test]
fn interpolation_matches_lagranges_formula() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        let ring = source.ring.clone();
        for len in lengths(longest).chain([longest * 3 / 4]) {
            let (start, values) = (source.element(), source.elements(len));
            let points = (0..len as u64).rev().map(|i| ring.add(&start, &ring.integer(i)));
            let points: Vec<_> = points.collect();
            let expected = schoolbook::interpolate(&ring, &points, &values);
            assert_eq!(Poly::interpolate(ring.clone(), &points, &values).unwrap(), expected);

            let vanishing = Poly::from_roots(ring.clone(), &points).unwrap();
            assert_eq!((vanishing.degree(), vanishing.coefficient(len)), (Some(len), ring.one()));
            assert_eq!(schoolbook::evaluate_many(&vanishing, &points), vec![ring.zero(); len]);
        }
    }
    for m in [FRIENDLY, UNFRIENDLY, LARGEST_PRIME, 1031 * 1033, 257, 3, 2] {
        check(Source::new(modulus(m)), m.min(513) as usize);
    }
    check(Source::new(Fermat), 129);
    check(Source::new(big_field()), 65);
}

#[test]
fn integer_values_interpolate_if_the_coefficients_are_integers() {
    let through = |x: &[i64], y: &[i64]| Poly::interpolate(Integers, &integers(x), &integers(y));
    assert_eq!(through(&[0, 1, 2, 3], &[0, 6, 0, 0]).unwrap().to_string(), "3x^3 - 15x^2 + 18x");
    assert_eq!(through(&[0, 2, 7], &[1, 3, 8]).unwrap(), integer_poly(&[1, 1]));
    let expected = "no polynomial over the integers takes these values; it would need fractions";
    assert_eq!(message(through(&[0, 1, 2], &[0, 1, 3])), expected);
    assert_eq!(
        message(through(&[5, 1, 5], &[0; 3])),
        "the point 5 is repeated, at indices 0 and 2"
    );

    let mut source = Source::new(Integers);
    for len in lengths(129) {
        let points = integers(&(0..len as i64).map(|i| 7 * i - 100).collect::<Vec<_>>());
        for f in [source.poly(len), source.poly(len / 3)] {
            let values = schoolbook::evaluate_many(&f, &points);
            assert_eq!(Poly::interpolate(Integers, &points, &values).unwrap(), f);
        }
    }
}

#[test]
fn bad_points_are_named() {
    for len in [3, 300] {
        let mut points: Vec<u64> = (0..len).collect();
        points.push(FRIENDLY + 2);
        let expected = format!("the point 2 is repeated, at indices 2 and {len}");
        assert_eq!(message(Poly::interpolate(modulus(FRIENDLY), &points, &points)), expected);
    }
    let expected = "a difference of two points, 3, is not invertible in the integers modulo 15";
    assert_eq!(message(Poly::interpolate(modulus(15), &[0, 1, 4], &[0; 3])), expected);
    let wrong_length = Err(Error::WrongLength { expected: 2, found: 1 });
    assert_eq!(Poly::interpolate(modulus(7), &[0, 1], &[0]), wrong_length);
}

#[test]
fn complex_points_interpolate() {
    let complex = |values: [f64; 4]| values.map(Complex64::from);
    let (points, values) = (complex([0.0, 1.0, 2.0, 3.0]), complex([0.0, 6.0, 0.0, 0.0]));
    let f = Poly::interpolate(ComplexNumbers, &points, &values).unwrap();
    assert_eq!(f.coefficients(), complex([0.0, 18.0, -15.0, 3.0]));
    assert_eq!(f.evaluate_many(&points).unwrap(), values);
    assert!(
        message(Points::new(ComplexNumbers, &complex([0.1, 0.7, 0.3, 0.1]))).contains("repeated")
    );
}

#[test]
fn point_values_add_and_multiply_like_their_polynomials() {
    fn check<R: Sample>(points: Points<R>) {
        let (mut source, len) = (Source::new(points.ring().clone()), points.as_slice().len());
        let (f, g) = (source.monic(len / 3), source.monic(len - 1 - len / 3));
        let [a, b] = [&f, &g].map(|poly| poly.to_point_values(&points).unwrap());
        assert_eq!(a.values(), schoolbook::evaluate_many(&f, points.as_slice()));
        assert_eq!((&a + &b).to_poly().unwrap(), &f + &g);
        assert_eq!((&a - &b).to_poly().unwrap(), &f - &g);
        assert_eq!((&a * &b).to_poly().unwrap(), schoolbook::mul(&f, &g));
        assert_eq!([&a + &b, &a * &b].map(|c| c.degree_bound()), [g.degree(), Some(len - 1)]);
        assert_eq!(PointValues::new(&points, a.values()).unwrap().to_poly().unwrap(), f);
    }
    let ring = modulus(FRIENDLY);
    check(CollapsibleSet::from_root(ring, ring.pow(3, FRIENDLY >> 8), 256).unwrap().into());
    check(Points::new(modulus(UNFRIENDLY), &(0..300).collect::<Vec<_>>()).unwrap());
    check(Points::new(Integers, &integers(&[0, 1, -1, 2, -2, 9, 4])).unwrap());
    check(Points::new(Fermat, &[5]).unwrap());
}

#[test]
fn point_values_refuse_what_their_points_cannot_determine() {
    let on = |points: &[u64], coefficients: &[u64]| {
        poly(7, coefficients).to_point_values(&Points::new(modulus(7), points).unwrap())
    };
    let line = on(&[1, 2], &[1, 1]).unwrap();
    let too_few = "2 points cannot determine a polynomial of degree 2; use at least 3";
    assert_eq!(message(line.try_mul(&line)), too_few);
    assert_eq!(message(on(&[1, 2], &[1, 1, 1])), too_few);
    assert_eq!((&line * on(&[1, 2], &[]).unwrap()).degree_bound(), None);
    assert_eq!((&line * on(&[8, 9], &[2]).unwrap()).values(), [4, 6]);
    for other in [&[2, 1][..], &[1, 3], &[1, 2, 3]] {
        let expected = "the operands are given on different points";
        assert_eq!(message(line.try_add(&on(other, &[1]).unwrap())), expected);
    }
    assert!(message(poly(5, &[1]).to_point_values(line.points())).contains("different rings"));
    assert!(message(PointValues::new(line.points(), &[1])).starts_with("wrong length"));
}
