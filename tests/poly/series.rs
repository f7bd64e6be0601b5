//! Power series and linear recurrences.

use exact_ntt::{BigInt, Error, Integers, Poly, recurrence_term};

use crate::schoolbook::{self, cut};
use crate::support::rings::{
    Fermat, LARGEST_PRIME, Sample, Source, big_field, integer_poly, integers, lengths, modulus,
    over_rings, poly,
};
use crate::support::{FRIENDLY, UNFRIENDLY, message, on_each_backend};

/// Lengths around powers of two, and where the number of blocks changes.
fn precisions(longest: usize) -> impl Iterator<Item = usize> {
    lengths(longest).chain([160, 161, 192, 193, 320, 321].into_iter().filter(move |&n| n < longest))
}

#[test]
fn quotients_multiply_back() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        let minus_one = source.ring.neg(&source.ring.one());
        for terms in precisions(longest) {
            for more in [0, 63, 64, 65, terms / 2, terms + 1] {
                let (a, f) = (source.poly(terms / 2 + 2), source.series(minus_one.clone(), more));
                let times_f = |g: Poly<R>| {
                    assert!(g.coefficients().len() <= terms);
                    cut(schoolbook::mul(&f, &g), terms)
                };
                let one = Poly::one(source.ring.clone());
                assert_eq!(times_f(f.inverse_series(terms).unwrap()), cut(one, terms));
                assert_eq!(times_f(a.div_series(&f, terms).unwrap()), cut(a, terms));
            }
        }
    }
    over_rings!(check);
}

/// A divisor of ones and a quotient of minus ones keep every weight and term at m − 1, so the
/// unreduced sums of a recurrence are the largest possible.
#[test]
fn dense_recurrences_hold_the_largest_residues() {
    on_each_backend(|| {
        for m in [2, 3, FRIENDLY, (1 << 30) - 1, 1 << 30] {
            for (len, terms) in [(8, 30), (9, 9), (9, 41), (17, 100), (200, 200), (700, 700)] {
                let (f, g) = (poly(m, &vec![1; len]), poly(m, &vec![m - 1; terms]));
                assert_eq!(schoolbook::mul(&f, &g).div_series(&f, terms), Ok(g));
            }
        }
    });
}

#[test]
fn an_inverse_needs_an_invertible_constant() {
    assert_eq!(poly(15, &[2, 1]).inverse_series(4).unwrap(), poly(15, &[8, 11, 2, 14]));
    for terms in [0, 4, 1000] {
        let expected = "the constant term, 6, is not invertible in the integers modulo 15";
        assert_eq!(message(poly(15, &[6, 1]).inverse_series(terms)), expected);
        assert!(message(poly(7, &[]).inverse_series(terms)).starts_with("the constant term, 0,"));
    }
}

#[test]
fn exp_solves_its_equation_and_log_undoes_it() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        for terms in precisions(longest) {
            for more in [0, 1, 127, 128, 129, terms + 1] {
                let f = source.series(source.ring.zero(), more);
                let g = f.exp_series(terms).unwrap();
                if terms == 0 {
                    assert!(g.is_zero());
                    continue;
                }
                assert_eq!(g.coefficient(0), source.ring.one());
                let slope = schoolbook::mul(&f.derivative().unwrap(), &g);
                assert_eq!(g.derivative().unwrap(), cut(slope, terms - 1));
                assert_eq!(g.log_series(terms).unwrap(), cut(f, terms));
            }
        }
    }
    for m in [FRIENDLY, UNFRIENDLY, LARGEST_PRIME, 1031 * 1033] {
        check(Source::new(modulus(m)), 1025);
    }
    check(Source::new(modulus(257)), 257);
    check(Source::new(modulus(2)), 2);
    check(Source::new(Fermat), 257);
    check(Source::new(big_field()), 129);
    check(Source::new(Integers), 2);
}

#[test]
fn exp_and_log_name_their_limits() {
    let expected = "the series has no logarithm: its constant term is 2, not 1";
    assert_eq!(message(poly(7, &[2, 1]).log_series(3)), expected);
    let expected = "the series has no exponential: its constant term is 1, not 0";
    assert_eq!(message(poly(7, &[1, 1]).exp_series(3)), expected);
    for (m, terms, limit) in
        [(7, 8, 7), (35, 6, 5), (211 * 223, 1000, 211), (FRIENDLY, 1 << 60, FRIENDLY)]
    {
        let expected = format!(
            "{terms} terms are too many: {limit} is not invertible in the integers modulo {m}, \
             so the limit is {limit}"
        );
        assert_eq!(message(poly(m, &[0, 1]).exp_series(terms)), expected);
        assert_eq!(message(poly(m, &[1, 1]).log_series(terms)), expected);
    }
}

#[test]
fn impossible_lengths_are_errors() {
    let f = poly(LARGEST_PRIME, &[1, 1]);
    for terms in [1 << 60, usize::MAX / 2 + 2] {
        let results = [
            f.inverse_series(terms),
            f.log_series(terms),
            f.sqrt_series(terms),
            f.pow_series(u64::MAX, terms),
            poly(LARGEST_PRIME, &[0, 1]).exp_series(terms),
            poly(LARGEST_PRIME, &[0, 1]).pow_series(terms as u64 - 1, terms),
        ];
        assert!(results.iter().all(|result| matches!(result, Err(Error::OutOfMemory { .. }))));
    }
    assert_eq!(f.pow_series(2, usize::MAX).unwrap(), &f * &f);
}

#[test]
fn powers_match_repeated_squaring() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        for terms in [0, 1, 2, 3, 4, 33, longest / 3] {
            for (zeros, exponent) in [(0, 0), (0, 1), (0, 16), (0, 17), (2, 0), (2, 5), (1, 20)] {
                let coefficients = [vec![source.ring.zero(); zeros], source.elements(terms)];
                let f = Poly::new(source.ring.clone(), coefficients.concat());
                let expected = schoolbook::pow(&f, exponent, terms);
                assert_eq!(f.pow_series(exponent, terms).unwrap(), expected);
            }
        }
    }
    over_rings!(check);
}

#[test]
fn exponents_reach_ten_to_the_eighteenth() {
    for m in [FRIENDLY, UNFRIENDLY, 131, 2, 1 << 32, 15] {
        for exponent in [10u64.pow(18), u64::MAX] {
            for constant in [0, 1, 6] {
                let f = Source::new(modulus(m)).series(constant, 140);
                assert_eq!(
                    f.pow_series(exponent, 140).unwrap(),
                    schoolbook::pow(&f, exponent, 140)
                );
            }
        }
    }
    // The number of leading zeros is 2^64, which a word would take for none.
    assert!(poly(FRIENDLY, &[0, 0, 0, 0, 1]).pow_series(1 << 62, 9).unwrap().is_zero());
    let huge = 10i64.pow(18);
    assert_eq!(integer_poly(&[1, 1]).pow_series(huge as u64, 2).unwrap(), integer_poly(&[1, huge]));
    assert!(message(integer_poly(&[2, 1]).pow_series(huge as u64, 2)).starts_with("out of memory"));
}

#[test]
fn square_roots_of_squares_come_back() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        let ring = source.ring.clone();
        for terms in lengths(longest) {
            for zeros in [0, 3] {
                let lowest = [vec![ring.zero(); zeros], vec![ring.one()]].concat();
                let root = Poly::new(ring.clone(), [lowest, source.elements(terms)].concat());
                let found = schoolbook::mul(&root, &root).sqrt_series(terms);
                assert_eq!(found.unwrap(), cut(root, terms));
            }
        }
    }
    for m in [FRIENDLY, UNFRIENDLY, u64::MAX, 15, 3, 2] {
        check(Source::new(modulus(m)), 513);
    }
    check(Source::new(Fermat), 257);
    check(Source::new(Integers), 257);
}

#[test]
fn the_lowest_coefficient_takes_its_smaller_root() {
    for p in [3, 5, 7, 17, 257] {
        for a in 1..p {
            let expected = (1..p).find(|root| root * root % p == a);
            assert_eq!(poly(p, &[a, 1]).sqrt_series(9).ok().map(|g| g.coefficient(0)), expected);
        }
    }
    for p in [FRIENDLY, LARGEST_PRIME, u64::MAX - (1 << 32) + 2] {
        let root = poly(p, &[0, 123_456_789, 5]);
        assert_eq!((&root * &root).sqrt_series(9).unwrap(), root);
    }
}

#[test]
fn a_missing_square_root_is_named() {
    let no_root = |term| format!("the series has no square root: its term {term} is not a square");
    assert_eq!(message(poly(7, &[0, 0, 3]).sqrt_series(5)), no_root("3*x^2"));
    assert_eq!(message(poly(7, &[0, 1]).sqrt_series(5)), no_root("1*x^1"));
    assert_eq!(message(poly(2, &[1, 0, 1, 1]).sqrt_series(5)), no_root("1*x^3"));
    assert_eq!(message(integer_poly(&[1, 1]).sqrt_series(5)), no_root("1*x^1"));
    assert_eq!(poly(15, &[4]).sqrt_series(5), Err(Error::NotPrime { modulus: 15 }));
    assert!(message(poly(8, &[1]).sqrt_series(5)).contains("2, is not invertible"));
    assert!(message(Poly::new(Fermat, vec![4]).sqrt_series(5)).contains("scale the series"));
    assert!(poly(7, &[]).sqrt_series(5).unwrap().is_zero());
}

#[test]
fn recurrences_match_stepping() {
    fn check<R: Sample>(mut source: Source<R>, longest: usize) {
        let ring = source.ring.clone();
        for order in lengths(longest / 4 + 1) {
            let (coefficients, mut terms) = (source.elements(order), source.elements(order));
            while terms.len() < 3 * order + 9 {
                let products =
                    coefficients.iter().zip(terms.iter().rev()).map(|(c, a)| ring.mul(c, a));
                terms.push(products.fold(ring.zero(), |sum, product| ring.add(&sum, &product)));
            }
            for index in [0, 1, order.saturating_sub(1), order, terms.len() - 2, terms.len() - 1] {
                let term =
                    recurrence_term(ring.clone(), &coefficients, &terms[..order], index as u64);
                assert_eq!(term.unwrap(), terms[index]);
            }
        }
    }
    over_rings!(check);
}

#[test]
fn far_terms_come_at_once_or_are_refused() {
    let ring = modulus(FRIENDLY);
    assert_eq!(recurrence_term(ring, &[3], &[1], u64::MAX), Ok(ring.pow(3, u64::MAX)));
    let wrong_length = Err(Error::WrongLength { expected: 2, found: 1 });
    assert_eq!(recurrence_term(ring, &[1, 1], &[1], 0), wrong_length);
    let far = |c: &[i64]| recurrence_term(Integers, &integers(c), &integers(&[0, 1]), 1 << 60);
    assert_eq!(far(&[2, -1]), Ok(BigInt::from(1u64 << 60)));
    assert!(message(far(&[1, 1])).starts_with("out of memory"));
}
