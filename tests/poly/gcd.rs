//! Greatest common divisors against Euclid's algorithm.

use exact_ntt::{Error, Poly};

use crate::schoolbook;
use crate::support::message;
use crate::support::rings::{Sample, Source, integer_poly, lengths, over_fields, poly};

fn check_pair<R: Sample>(a: &Poly<R>, b: &Poly<R>) {
    let expected = schoolbook::gcd(a, b);
    assert_eq!(a.gcd(b).unwrap(), expected);
    let (gcd, s, t) = a.extended_gcd(b).unwrap();
    assert_eq!(gcd, expected);
    assert_eq!(&s * a + &t * b, gcd);
    if a.degree().min(b.degree()) > gcd.degree() {
        assert!((s * &gcd).degree() < b.degree() && (t * &gcd).degree() < a.degree());
    }
}

#[test]
fn random_pairs_with_a_common_factor() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        for len in lengths(longest).chain(48..53) {
            for (other, common) in [(len, 0), (len / 2, 1), (0, 5), (len + 1, len / 3)] {
                let common = source.monic(common);
                check_pair(&(source.poly(len) * &common), &(source.poly(other) * &common));
            }
        }
    }
    over_fields!(check);
}

#[test]
fn quotients_of_very_unequal_degrees() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        let degrees = [1, 1, 40, 1, 2, 25, 1, 1, 1, 130, 3, 1, 24, 1, 70, 1, 1, 200, 1, 1];
        for skipped in 0..6 {
            // Euclid's algorithm backwards.
            let (mut a, mut b) = (source.monic(skipped * 9), Poly::zero(source.ring.clone()));
            for &degree in &degrees[skipped..] {
                (a, b) = (source.monic(degree * longest / 513 + 1) * &a + b, a);
            }
            check_pair(&a, &b);
        }
    }
    over_fields!(check);
}

#[test]
fn a_gcd_needs_a_field() {
    assert_eq!(poly(15, &[1, 1]).gcd(&poly(15, &[1])), Err(Error::NotPrime { modulus: 15 }));
    assert_eq!(poly(1, &[]).extended_gcd(&poly(1, &[])), Err(Error::NotPrime { modulus: 1 }));
    let expected = "the integers are not an exact field; use a prime modulus";
    assert_eq!(message(integer_poly(&[1]).extended_gcd(&integer_poly(&[1]))), expected);
}
