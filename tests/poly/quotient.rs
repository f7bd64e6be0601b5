//! Quotient rings: extension fields, and the key equations of lattice schemes.

use exact_ntt::{
    BigInt, BigModulus, CollapsibleSet, Error, Integers, Modulus, Poly, Quotient, Ring,
};
use rand::RngExt;

use crate::schoolbook;
use crate::support::rings::{Sample, Source, big_field, integer_poly, modulus, poly};
use crate::support::{FRIENDLY, message, seeded};

/// The polynomials modulo x^n + `constant`.
fn binomial<R: Ring>(ring: R, n: usize, constant: i64) -> Quotient<R> {
    let mut f = signed(&ring, &[constant]);
    f.resize(n, ring.zero());
    f.push(ring.one());
    Quotient::new(Poly::new(ring, f)).unwrap()
}

fn signed<R: Ring>(ring: &R, values: &[i64]) -> Vec<R::Element> {
    let part = |value: i64| ring.integer(value.max(0) as u64);
    values.iter().map(|&value| ring.sub(&part(value), &part(-value))).collect()
}

/// Every element, in the order of its digits.
fn elements(ring: &Quotient<Modulus>) -> Vec<Poly<Modulus>> {
    let (m, n) = (ring.modulus().ring().value(), ring.modulus().degree().unwrap() as u32);
    (0..m.pow(n)).map(|i| ring.element((0..n).map(|k| i / m.pow(k) % m).collect())).collect()
}

#[test]
fn small_rings_have_exactly_the_inverses_that_a_search_finds() {
    // Fields; reducible moduli; prime powers; composites; a ring of one element; the base ring
    // again.
    let rings: [(u64, &[u64]); 9] = [
        (2, &[1, 1, 0, 0, 1]),
        (3, &[1, 0, 1]),
        (5, &[4, 0, 0, 2]),
        (4, &[1, 1, 0, 1]),
        (9, &[8, 0, 2]),
        (6, &[1, 1, 1]),
        (12, &[7, 0, 5]),
        (7, &[3]),
        (7, &[3, 2]),
    ];
    for (m, f) in rings {
        let ring = Quotient::new(poly(m, f)).unwrap();
        let all = elements(&ring);
        for a in &all {
            let product = |b| schoolbook::div_rem(&schoolbook::mul(a, b), ring.modulus()).1;
            assert_eq!(ring.inverse(a).as_ref(), all.iter().find(|b| product(b) == ring.one()));
            assert_eq!(ring.mul(a, &all[all.len() / 2]), product(&all[all.len() / 2]));
        }
    }
}

#[test]
fn products_match_the_schoolbook() {
    fn check<R: Sample>(mut source: Source<R>, degrees: &[usize]) {
        for &n in degrees {
            let binomial = binomial(source.ring.clone(), n, 1);
            let x = binomial.element(signed(&source.ring, &[0, 1]));
            let trinomial = binomial.modulus() - binomial.pow(&x, n as u64 * 2 / 3);
            let [dense, trinomial] =
                [-source.monic(n), trinomial].map(|f| Quotient::new(f).unwrap());
            for ring in [dense, binomial, trinomial] {
                let (a, b) = (source.poly(n), source.poly(2 * n + 3));
                let reduce = |f: Poly<R>| schoolbook::div_rem(&f, ring.modulus()).1;
                assert_eq!(ring.mul(&a, &b), reduce(schoolbook::mul(&a, &b)));
                assert_eq!([ring.add(&a, &b), ring.sub(&a, &b)], [&a + &b, &a - &b].map(reduce));
            }
        }
    }
    [FRIENDLY, 1 << 32]
        .into_iter()
        .for_each(|m| check(Source::new(modulus(m)), &[1, 2, 33, 64, 300]));
    check(Source::new(big_field()), &[2, 70]);
    check(Source::new(Integers), &[2, 70]);
}

#[test]
fn an_extension_field_has_polynomials_and_extensions_of_its_own() {
    // 2^31 − 1 has no square root of −1. Adjoining one brings roots of unity of order 2^32.
    let p = (1 << 31) - 1;
    let field = binomial(modulus(p), 2, 1);
    let mut source = Source::new(modulus(p));
    let mut random = |len| Poly::new(field.clone(), (0..len).map(|_| source.poly(2)).collect());
    let (a, b, common) = (random(90), random(70), random(3));
    assert_eq!(&a * &b, schoolbook::mul(&a, &b));
    assert_eq!((&a * &b).div_rem(&b).unwrap(), (a.clone(), Poly::zero(field.clone())));
    assert_eq!((&a * &common).gcd(&(&b * &common)).unwrap(), schoolbook::gcd(&common, &common));

    // 2 + i has norm 5, which is no square, so it is none either.
    let generator = field.element(vec![2, 1]);
    let root = field.pow(&generator, (p * p - 1) / 128);
    let set = CollapsibleSet::from_root(field.clone(), root, 128).unwrap();
    assert_eq!(set.evaluate(a.coefficients()).unwrap(), a.evaluate_many(set.points()).unwrap());

    let square_less = vec![field.neg(&generator), field.zero(), field.one()];
    let tower = Quotient::new(Poly::new(field.clone(), square_less)).unwrap();
    let x = random(2);
    assert_eq!(tower.mul(&x, &tower.try_inverse(&x).unwrap()), tower.one());
    assert_eq!((0..4).fold(x.clone(), |x, _| tower.pow(&x, p)), x);
}

#[test]
fn an_ntru_key_decrypts() {
    let (n, mut random) = (509, seeded(1));
    let mut ternary = || (0..n).map(|_| random.random_range(-1..=1)).collect::<Vec<i64>>();
    let [large, small] = [2048, 3].map(|m| binomial(modulus(m), n, -1));
    let inside =
        |ring: &Quotient<Modulus>, f: &[i64]| ring.element(signed(ring.modulus().ring(), f));
    let with_inverses = |f: Vec<i64>| {
        Some((large.inverse(&inside(&large, &f))?, small.inverse(&inside(&small, &f))?, f))
    };
    let (f_large, f_small, f) =
        std::iter::repeat_with(&mut ternary).take(50).find_map(with_inverses).unwrap();
    let text = ternary();
    let [f, g, blinding, message] = [&f, &ternary(), &ternary(), &text].map(|x| inside(&large, x));

    let key = large.mul(&f_large, &g).scaled(&3);
    assert_eq!(large.mul(&f, &key), g.scaled(&3));
    let ciphertext = large.mul(&blinding, &key) + message;
    let centered = large.mul(&f, &ciphertext).centered().unwrap();
    let centered: Vec<i64> =
        centered.coefficients().iter().map(|c| c.try_into().unwrap()).collect();
    assert_eq!(small.mul(&inside(&small, &centered), &f_small), inside(&small, &text));
}

#[test]
fn wide_moduli_invert_through_their_primes() {
    let two = BigInt::from(2);
    for m in [two.pow(64).unwrap(), two.pow(300).unwrap() * 243 * 1_000_003, 2048.into()] {
        let ring = binomial(BigModulus::new(m).unwrap(), 41, -1);
        let element = |f: &[i64]| ring.element(signed(ring.modulus().ring(), f));
        let f = element(&[1, -1, 0, 6, -6, 1, 0, 6]);
        assert_eq!(ring.mul(&f, &ring.try_inverse(&f).unwrap()), ring.one());
        assert_eq!(ring.inverse(&element(&[1, 3, 2])), None);
    }
}

#[test]
fn over_the_integers_only_units_have_inverses() {
    let ring = binomial(Integers, 16, 1);
    // (1 − x³) / (1 − x) is a cyclotomic unit. The inverse of this power needs many primes.
    for exponent in [1, 90] {
        let unit = ring.pow(&integer_poly(&[1, 1, 1]), exponent);
        assert_eq!(ring.mul(&unit, &ring.try_inverse(&unit).unwrap()), ring.one());
    }
    for other in [&[][..], &[2], &[1, 1], &[3, -1, 4, 1, -5]] {
        assert_eq!(ring.inverse(&integer_poly(other)), None);
    }
}

#[test]
fn bad_moduli_and_elements_are_named() {
    assert_eq!(Quotient::new(poly(7, &[7])), Err(Error::ZeroModulus));
    let expected = "the modulus's leading coefficient, 2, is not invertible in the integers";
    assert_eq!(message(Quotient::new(integer_poly(&[1, 2]))), expected);
    let ring = std::thread::spawn(|| binomial(modulus(7), 2, -1)).join().unwrap();
    let expected = "the polynomial, [1, 1], is not invertible in the polynomials modulo [6, 0, 1] \
                    over the integers modulo 7";
    assert_eq!(message(ring.try_inverse(&poly(7, &[1, 1]))), expected);
    assert_eq!(ring.reduce(poly(100, &[8, 9, 1])), poly(7, &[2, 2]));
    let other = Poly::one(binomial(modulus(7), 2, 1));
    assert!(message(Poly::one(ring).try_add(&other)).contains("different rings"));
}
