//! Collapsible sets against direct evaluation, over small, 256-bit and complex fields.

use std::f64::consts::TAU;

use exact_ntt::{BigInt, BigModulus, CollapsibleSet, ComplexNumbers, Error, Integers};
use num_complex::Complex64;
use rand::SeedableRng;
use rand::rngs::StdRng;
use rand::seq::SliceRandom;

use crate::schoolbook;
use crate::support::rings::{Fermat, Sample, Source, integers, modulus};
use crate::support::{FRIENDLY, message};

/// Checks evaluation at shorter, equal and longer lengths, interpolation, and the squared set.
pub fn check<R: Sample>(set: &CollapsibleSet<R>) {
    let (ring, len) = (set.ring(), set.points().len());
    let mut source = Source::new(ring.clone());
    for terms in [0, len / 2, len, 2 * len + 1] {
        let mut coefficients = source.elements(terms);
        let direct = set.points().iter().map(|x| schoolbook::evaluate(ring, &coefficients, x));
        let values: Vec<_> = direct.collect();
        assert_eq!(set.evaluate(&coefficients).unwrap(), values);
        if terms <= len {
            coefficients.resize(len, ring.zero());
            assert_eq!(set.interpolate(&values).unwrap(), coefficients);
        }
    }
    let mut squares = Vec::new();
    for square in set.points().iter().map(|x| ring.mul(x, x)) {
        if !squares.contains(&square) {
            squares.push(square);
        }
    }
    assert_eq!(set.squared().map(CollapsibleSet::points), (len > 1).then_some(&squares[..]));
}

fn shuffled<T: Clone>(points: &[T]) -> Vec<T> {
    let mut points = points.to_vec();
    points.shuffle(&mut StdRng::seed_from_u64(4));
    points
}

#[test]
fn roots_cosets_and_shuffled_points_evaluate_and_interpolate() {
    fn check_field<R: Sample>(ring: R, size: u64) {
        for len in (0..8).map(|k| 1 << k) {
            let root = ring.pow(&ring.integer(3), (size - 1) / len as u64);
            check(&CollapsibleSet::from_root(ring.clone(), root.clone(), len).unwrap());
            let coset = CollapsibleSet::coset(ring.clone(), ring.integer(5), root, len).unwrap();
            assert_eq!(coset.points()[0], ring.integer(5));
            check(&coset);
            check(&CollapsibleSet::from_points(ring.clone(), &shuffled(coset.points())).unwrap());
        }
    }
    check_field(modulus(FRIENDLY), FRIENDLY);
    check_field(Fermat, 65_537);
}

#[test]
fn known_values_modulo_17() {
    let set = |root, len| CollapsibleSet::from_root(modulus(17), root, len);
    assert_eq!(set(1, 1).unwrap().evaluate(&[5]).unwrap(), [5]);
    assert_eq!(set(16, 2).unwrap().evaluate(&[5, 7]).unwrap(), [12, 15]);
    assert_eq!(set(13, 4).unwrap().evaluate(&[1, 2, 3, 4]).unwrap(), [10, 6, 15, 7]);
    assert_eq!(set(21, 4).unwrap().evaluate(&[18, 2, 3, 4]).unwrap(), [10, 7, 15, 6]);
    assert_eq!(message(set(3, 4)), "3 is not a primitive root of unity of order 4");
    assert_eq!(message(set(16, 4)), "16 is not a primitive root of unity of order 4");
    assert_eq!(message(set(2, 1)), "2 is not a primitive root of unity of order 1");
    assert_eq!(message(set(2, 6)), "no collapsible set has 6 points; use a power of two");
    let wrong_length = Err(Error::WrongLength { expected: 4, found: 6 });
    assert_eq!(set(4, 4).unwrap().interpolate(&[0; 6]), wrong_length);
}

#[test]
fn an_error_says_which_squaring_fails() {
    let set = |points: &[i64]| CollapsibleSet::from_points(Integers, &integers(points));
    assert_eq!(
        message(set(&[1, -1, 2, -2])),
        "the set is not collapsible: squaring 2 fails to halve its 2 points, \
         since no other is the negative of 1"
    );
    assert!(message(set(&[1, 2])).contains("squaring 1 fails"));
    assert!(message(set(&[1, 0, -1])).contains("3 points, since no other is the negative of 0"));
    assert!(message(set(&[1, -1, 1, -1])).contains("is repeated"));
    assert_eq!(message(set(&[0, 0])), "the point 0 is repeated, at indices 0 and 1");
    assert_eq!(set(&[]).unwrap_err(), Error::ZeroLength);

    // Two cosets of the fourth roots of unity whose fourth powers are not opposite.
    let points = [1, 4, 16, 13, 3, 12, 14, 5];
    assert!(message(CollapsibleSet::from_points(modulus(17), &points)).contains("squaring 3"));
    assert!(message(CollapsibleSet::coset(modulus(17), 0, 4, 4)).contains("repeated"));
}

#[test]
fn interpolation_needs_invertible_differences() {
    let set = CollapsibleSet::from_points(modulus(15), &[3, 12]).unwrap();
    assert_eq!(set.evaluate(&[1, 1]).unwrap(), [4, 13]);
    let expected = "a difference of two points, 6, is not invertible in the integers modulo 15";
    assert_eq!(message(set.interpolate(&[4, 13])), expected);
}

#[test]
fn complex_roots_collapse_in_any_order() {
    let len = 1 << 15;
    let roots: Vec<_> = (0..len).map(|k| Complex64::cis(TAU * k as f64 / len as f64)).collect();
    let coefficients: Vec<_> = (0..len).map(|k| Complex64::from((k % 7) as f64)).collect();
    let from_root = CollapsibleSet::from_root(ComplexNumbers, roots[1], len);
    for set in [from_root, CollapsibleSet::from_points(ComplexNumbers, &shuffled(&roots))] {
        let set = set.unwrap();
        let values = set.evaluate(&coefficients).unwrap();
        let direct = schoolbook::evaluate(&ComplexNumbers, &coefficients, &set.points()[5]);
        assert!((values[5] - direct).norm() < 1e-6);
        let again = set.interpolate(&values).unwrap();
        assert!(again.iter().zip(&coefficients).all(|(a, b)| (a - b).norm() < 1e-6));
    }
    let real = [1.0, -1.0, 2.0, -2.0].map(Complex64::from);
    assert!(message(CollapsibleSet::from_points(ComplexNumbers, &real)).contains("squaring 2"));
}

#[test]
fn fields_of_256_bits_have_a_transform() {
    let bn254 = "21888242871839275222246405745257275088548364400416034343698204186575808495617";
    let bls12 = "52435875175126190479447740508185965837690552500527637822603658699938581184513";
    for (prime, generator) in [(bn254, 5), (bls12, 7)] {
        let prime: BigInt = prime.parse().unwrap();
        let root = BigInt::from(generator).pow_mod(&(&prime / BigInt::from(64)), &prime).unwrap();
        check(&CollapsibleSet::from_root(BigModulus::new(prime).unwrap(), root, 64).unwrap());
    }
}
