//! What only the integers have: gcds with a content, and exact division by any leading coefficient.

use std::collections::HashSet;

use exact_ntt::{BigInt, Integers, Poly};
use rand::Rng;

use crate::schoolbook::{self, cut};
use crate::support::rings::{Source, integer_poly, modulus, poly};
use crate::support::{FRIENDLY, check, message, seeded};

/// `len` signed coefficients of `limbs` limbs.
fn wide(seed: u64, len: usize, limbs: usize) -> Poly<Integers> {
    let mut random = seeded(seed);
    let mut draw = || BigInt::from_limbs((0..limbs).map(|_| random.next_u64()).collect());
    Poly::new(Integers, (0..len).map(|_| draw() - draw()).collect())
}

fn positive(f: Poly<Integers>) -> Poly<Integers> {
    if f.leading_coefficient().is_some_and(BigInt::is_negative) { -f } else { f }
}

/// Euclid's algorithm on primitive pseudo-remainders, in `rug`.
fn plain_gcd(a: &[i64], b: &[i64]) -> Vec<rug::Integer> {
    type Terms = Vec<rug::Integer>;
    let content = |f: &Terms| f.iter().fold(rug::Integer::new(), |gcd, c| gcd.gcd(c));
    let primitive = |mut f: Terms| -> Terms {
        f.truncate(f.iter().rposition(|c| *c != 0).map_or(0, |top| top + 1));
        let divisor = content(&f) * f.last().map_or(0, |top| top.cmp0() as i32);
        f.into_iter().map(|c| c / &divisor).collect()
    };
    let [a, b]: [Terms; 2] = [a, b].map(|f| f.iter().map(|&c| c.into()).collect());
    let common = content(&a).gcd(&content(&b));
    let (mut a, mut b) = (primitive(a), primitive(b));
    while let Some(top) = b.last() {
        while let Some(shift) = a.len().checked_sub(b.len()) {
            let factor = a[a.len() - 1].clone();
            a.iter_mut().for_each(|c| *c *= top);
            a[shift..].iter_mut().zip(&b).for_each(|(c, term)| *c -= &factor * term);
            a = primitive(a);
        }
        std::mem::swap(&mut a, &mut b);
    }
    a.into_iter().map(|c| c * &common).collect()
}

#[test]
fn gcds_match_pseudo_remainders() {
    fn property(a: Vec<i8>, b: Vec<i8>, common: Vec<i16>, lens: u8) -> bool {
        let common: Vec<i64> =
            common.iter().take(1 + usize::from(lens % 5)).map(|&c| c.into()).collect();
        let multiple = |f: &[i8], len: u8| {
            let f: Vec<i64> = f.iter().take((len % 7).into()).map(|&c| i64::from(c % 4)).collect();
            exact_ntt::convolve::exact(&f, &common).unwrap()
        };
        let (a, b) = (multiple(&a, lens), multiple(&b, lens / 7));
        let gcd = integer_poly(&a).gcd(&integer_poly(&b)).unwrap();
        let found = gcd.coefficients().iter().map(ToString::to_string);
        found.eq(plain_gcd(&a, &b).iter().map(ToString::to_string))
    }
    check(1500, property as fn(_, _, _, _) -> _);
}

#[test]
fn wide_and_long_common_factors_are_found() {
    for (len, limbs) in [(1, 40), (2, 1), (3, 40), (40, 5), (700, 1)] {
        // u and x·u + 1 have no common factor.
        let (common, u) = (wide(1, len, limbs), wide(2, len + 3, 2));
        let v = &u * integer_poly(&[0, 1]) + integer_poly(&[1]);
        assert_eq!((&common * &u).gcd(&(&common * v)).unwrap(), positive(common.clone()));
        assert_eq!(common.gcd(&(&common * u)).unwrap(), positive(common));
    }
}

#[test]
fn unlucky_primes_do_not_change_a_gcd() {
    // The first primes that a gcd tries.
    let [p, q, r] = [FRIENDLY as i64, 897_581_057, 880_803_841];
    let line = |constant, slope| integer_poly(&[constant, slope]);
    for unlucky in [p, q, p * q, p * r, q * r] {
        for common in [line(1, 0), line(i64::MAX, 6), line(5, unlucky), line(unlucky, 0)] {
            let (a, b) = (line(3, 1) * &common, line(3 + unlucky, 1) * &common);
            assert_eq!(a.gcd(&b).unwrap(), common);
            assert_eq!((a * line(1, unlucky)).gcd(&-b).unwrap(), common);
        }
    }
}

#[test]
fn division_is_exact_or_refused() {
    for (terms, degree, limbs) in [(1, 0, 1), (3, 2, 1), (40, 300, 1), (700, 70, 1), (300, 300, 3)]
    {
        let small = |len| Source::new(Integers).monic(len).scaled(&6.into());
        for (quotient, divisor) in
            [(wide(1, terms, limbs), wide(2, degree + 1, limbs)), (small(terms - 1), small(degree))]
        {
            let remainder = wide(3, degree, 2);
            let dividend = &quotient * &divisor + &remainder;
            assert_eq!(dividend.div_rem(&divisor).unwrap(), (quotient, remainder));
            for fraction_at in [0, terms / 2, terms - 1] {
                let spoiled =
                    &dividend + integer_poly(&[0, 1]).pow((degree + fraction_at) as u64).unwrap();
                assert!(message(spoiled.div_rem(&divisor)).contains("would need fractions"));
            }
        }
    }
    let short = integer_poly(&[5]);
    assert_eq!(short.div_rem(&integer_poly(&[1, 2])).unwrap(), (integer_poly(&[]), short));
}

#[test]
fn growing_quotients_multiply_back() {
    let mut source = Source::new(Integers);
    let (a, f) = (source.poly(600), source.series(1.into(), 600));
    assert_eq!(cut(a.div_series(&f, 600).unwrap() * f, 600), a);
}

#[test]
fn any_square_may_start_a_series() {
    for (len, limbs) in [(1, 9), (2, 1), (5, 3), (300, 1)] {
        let root = wide(4, len, limbs) * integer_poly(&[0, 1]);
        let root = if root.coefficient(1).is_negative() { -root } else { root };
        let square = &root * &root;
        assert_eq!(square.sqrt_series(2 * len + 5).unwrap(), root);
        // The error spoils only the terms from x^len up.
        let spoiled = square + integer_poly(&[0, 1]).pow(len as u64 + 1).unwrap();
        assert!(message(spoiled.sqrt_series(len + 1)).contains(&format!("*x^{} is not", len + 1)));
        if len > 1 {
            assert_eq!(spoiled.sqrt_series(len).unwrap(), cut(root, len));
        }
    }
    for constant in [-4, -1, 2, 8] {
        assert!(message(integer_poly(&[constant]).sqrt_series(3)).contains("is not a square"));
    }
}

#[test]
fn wide_points_and_shifts_match_horners_rule() {
    let f = wide(5, 300, 2);
    for x in
        [0.into(), 1.into(), (-1).into(), 2.into(), (-1000).into(), wide(6, 1, 3).coefficient(0)]
    {
        assert_eq!(f.evaluate(&x), schoolbook::evaluate(&Integers, f.coefficients(), &x));
        assert_eq!(f.taylor_shift(&x).unwrap().evaluate(&7.into()), f.evaluate(&(x + 7)));
    }
}

/// Horner's rule changes its steps where the point or the terms outgrow a word.
#[test]
fn values_at_the_ends_of_each_width_match_rug() {
    let extremes = |widths: &[u32]| {
        let powers = widths.iter().map(|&bits| BigInt::from(1) << bits);
        Vec::from_iter(powers.flat_map(|power| [&power - 1, 1 - &power, -&power, power]))
    };
    let to_rug = |x: &BigInt| x.to_string().parse::<rug::Integer>().unwrap();
    for x in extremes(&[0, 1, 7, 21, 31, 32, 62, 63, 64, 128, 600]) {
        for c in extremes(&[0, 63, 64, 127, 128, 320]) {
            for (len, odd_sign) in [(1, 1), (2, -1), (9, 1), (10, -1), (70, 1), (70, -1)] {
                let terms = Vec::from_iter((0..len).map(|i| &c * [1, odd_sign][i % 2]));
                let point = to_rug(&x);
                let value =
                    terms.iter().rfold(rug::Integer::new(), |sum, c| sum * &point + to_rug(c));
                assert_eq!(
                    to_rug(&Poly::new(Integers, terms).evaluate(&x)),
                    value,
                    "{x} {c} {len}"
                );
            }
        }
    }
}

#[test]
fn polynomials_sum_multiply_and_hash() {
    let lines = [1, 2, 1].map(|c| integer_poly(&[c, 1]));
    assert_eq!(lines.iter().sum::<Poly<_>>(), integer_poly(&[4, 3]));
    assert_eq!(lines.iter().product::<Poly<_>>(), integer_poly(&[2, 5, 4, 1]));
    assert_eq!(lines[..0].iter().cloned().sum::<Poly<_>>(), Poly::zero(Integers));
    assert_eq!(lines[..0].iter().cloned().product::<Poly<_>>(), Poly::one(Integers));
    assert_eq!(HashSet::from(lines).len(), 2);
    assert_eq!(HashSet::from([poly(7, &[8, 0]), Poly::one(modulus(7)), poly(5, &[1])]).len(), 2);
}

#[test]
#[should_panic(expected = "has no ring")]
fn an_empty_sum_cannot_know_its_modulus() {
    let _: Poly<_> = [poly(7, &[1])][..0].iter().sum();
}

#[test]
fn small_coefficients_are_exact_where_words_stop_holding_them() {
    for bits in (0..=66).chain([127, 128, 192, 255, 256]) {
        for sign in [1, -1] {
            let largest: BigInt = ((BigInt::from(1) << bits) - 1) * sign;
            let full = |len| Poly::new(Integers, vec![largest.clone(); len]);
            let (f, doubled) = (full(8), Poly::new(Integers, vec![&largest * 2; 8]));
            assert_eq!([&f + &f, &f - -&f], [doubled.clone(), doubled]);
            assert_eq!(&f * full(1), schoolbook::mul(&f, &full(1)));
            for shift in [1, -1, 3, 127].map(BigInt::from) {
                let value = schoolbook::evaluate(&Integers, f.coefficients(), &(&shift + 5));
                assert_eq!(f.taylor_shift(&shift).unwrap().evaluate(&5.into()), value);
            }
            let divisor = full(20) + integer_poly(&[0, 1]).pow(20).unwrap();
            let dividend = schoolbook::mul(&full(4), &divisor) + &f;
            assert_eq!(dividend.div_rem(&divisor).unwrap(), (full(4), f));
        }
    }
}
