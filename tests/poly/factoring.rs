//! Roots and factors, against exhaustive search and known factorisations.

use exact_ntt::{Error, Modulus, Poly};

use crate::schoolbook;
use crate::support::rings::{PRIMES, Source, lengths, modulus, poly};
use crate::support::{FRIENDLY, message};

/// Berlekamp's criterion: f is irreducible if it is square-free and a ↦ a^p − a has rank n − 1.
fn is_irreducible(f: &Poly<Modulus>) -> bool {
    let (ring, n) = (*f.ring(), f.degree().unwrap());
    let mul =
        |a: &Poly<Modulus>, b: &Poly<Modulus>| schoolbook::div_rem(&schoolbook::mul(a, b), f).1;
    let x = Poly::new(ring, vec![0, 1]);
    let x_to_the_p = (0..64).rev().fold(Poly::one(ring), |power, bit| {
        let square = mul(&power, &power);
        if ring.value() >> bit & 1 == 1 { mul(&square, &x) } else { square }
    });
    // Gaussian elimination, with one row for each leading power.
    let mut rows: Vec<Option<Poly<Modulus>>> = vec![None; n];
    let (mut image, mut power) = (Poly::one(ring), Poly::one(ring));
    for _ in 1..n {
        (image, power) = (mul(&image, &x_to_the_p), mul(&x, &power));
        let mut row = &image - &power;
        while let Some(pivot) = row.degree().and_then(|degree| rows[degree].as_ref()) {
            row = schoolbook::div_rem(&row, pivot).1;
        }
        let Some(degree) = row.degree() else { return false };
        rows[degree] = Some(row);
    }
    schoolbook::gcd(f, &f.derivative().unwrap()).degree() == Some(0)
}

/// Factors `f`, checks the result in full, and returns it.
fn checked_factors(f: &Poly<Modulus>) -> Vec<(Poly<Modulus>, usize)> {
    let factors = f.factor().unwrap();
    let mut product = Poly::new(*f.ring(), vec![*f.leading_coefficient().unwrap()]);
    for (factor, multiplicity) in &factors {
        assert_eq!(factor.leading_coefficient(), Some(&1));
        assert!(*multiplicity > 0 && is_irreducible(factor), "{factor}");
        product *= factor.pow(*multiplicity as u64).unwrap();
    }
    assert_eq!(&product, f);
    let key = |f: &Poly<Modulus>| {
        (f.degree(), f.coefficients().iter().rev().copied().collect::<Vec<_>>())
    };
    assert!(factors.is_sorted_by(|a, b| key(&a.0) < key(&b.0)));
    factors
}

#[test]
fn the_oracle_tells_reducible_from_irreducible() {
    let irreducible =
        |bits: &u64| is_irreducible(&poly(2, &[0, 1, 2, 3, 4].map(|i| bits >> i & 1)));
    assert_eq!((2..32).filter(irreducible).collect::<Vec<_>>(), [2, 3, 7, 11, 13, 19, 25, 31]);
}

#[test]
fn every_small_polynomial_over_tiny_fields() {
    for (p, digits) in [(2u64, 10), (3, 6), (5, 4)] {
        for code in 1..p.pow(digits) {
            let f = poly(p, &(0..digits).map(|i| code / p.pow(i) % p).collect::<Vec<_>>());
            checked_factors(&f);
            let roots: Vec<_> = (0..p).filter(|x| f.evaluate(x) == 0).collect();
            assert_eq!(f.roots().unwrap(), roots);
        }
    }
}

#[test]
fn random_polynomials_with_repeated_factors() {
    for p in PRIMES {
        let mut source = Source::new(modulus(p));
        for degree in lengths(129) {
            checked_factors(&source.monic(degree));
        }
        let powers = [1, 2, 3, 4, 6, 7, 9, 12].map(|times| source.monic(4).pow(times).unwrap());
        checked_factors(&-Poly::product(source.ring, powers).unwrap());
    }
}

#[test]
fn large_factors_of_equal_degree() {
    for p in [FRIENDLY, u64::MAX - 58, 257, 3, 2] {
        let mut source = Source::new(modulus(p));
        for degree in [2, 7, 22] {
            let mut candidates = std::iter::repeat_with(|| source.monic(degree));
            let irreducible = candidates.find(is_irreducible).unwrap();
            let shifts = (0..5).map(|shift| irreducible.taylor_shift(&shift).unwrap());
            let factors = checked_factors(&Poly::product(modulus(p), shifts).unwrap());
            assert!(factors.iter().all(|(factor, _)| factor.degree() == Some(degree)));
        }
    }
    // 2 has order 131 modulo 263, so the cyclotomic polynomial splits in two.
    assert_eq!(checked_factors(&poly(2, &[1; 263])).len(), 2);
}

#[test]
fn planted_roots_are_found_once_each() {
    for p in PRIMES {
        let mut source = Source::new(modulus(p));
        let mut candidates = std::iter::repeat_with(|| source.monic(3));
        let rootless = candidates.find(is_irreducible).unwrap();
        for count in lengths(129) {
            let mut roots = source.elements(count);
            roots.extend_from_within(..count / 3);
            let f = Poly::from_roots(modulus(p), &roots).unwrap() * &rootless;
            roots.sort_unstable();
            roots.dedup();
            assert_eq!(f.roots().unwrap(), roots);
        }
    }
}

#[test]
fn a_field_and_a_nonzero_polynomial_are_needed() {
    assert_eq!(poly(15, &[1, 1]).roots(), Err(Error::NotPrime { modulus: 15 }));
    assert_eq!(poly(4, &[1]).factor(), Err(Error::NotPrime { modulus: 4 }));
    assert!(message(poly(7, &[]).roots()).starts_with("the zero polynomial"));
    assert!(message(poly(7, &[7]).factor()).starts_with("the zero polynomial"));
}
