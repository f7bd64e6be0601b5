//! Series with few nonzero terms, on both sides of where recurrences give way to fast products.

use exact_ntt::{BigModulus, Integers, Poly, Ring};

use crate::schoolbook::{self, cut};
use crate::support::FRIENDLY;
use crate::support::rings::{LARGEST_PRIME, Sample, Source, big_field, modulus, poly};

/// Numbers of nonzero terms. The estimate of cost changes its choice between two of them.
const NONZEROS: [usize; 7] = [0, 1, 2, 5, 12, 40, 150];

/// `constant` and up to `count` more terms below x^`reach`, at multiples of `stride`.
fn scattered<R: Sample>(
    source: &mut Source<R>,
    constant: u64,
    [count, reach, stride]: [usize; 3],
) -> Poly<R> {
    let mut coefficients = vec![source.ring.zero(); reach];
    for i in 0..count {
        coefficients[(1 + i * i * 37 + i) % (reach / stride) * stride] = source.element();
    }
    coefficients[0] = source.ring.integer(constant);
    Poly::new(source.ring.clone(), coefficients)
}

fn shapes(terms: usize) -> impl Iterator<Item = [usize; 3]> {
    let shapes = move |count| [[count, terms, 1], [count, terms / 9, 1], [count, terms, 7]];
    NONZEROS.into_iter().flat_map(shapes)
}

#[test]
fn quotients_multiply_back() {
    fn check<R: Sample>(mut source: Source<R>, terms: usize) {
        for shape in shapes(terms) {
            let f = -scattered(&mut source, 1, shape);
            for a in [Poly::one(source.ring.clone()), scattered(&mut source, 3, [9, terms, 14])] {
                assert_eq!(cut(a.div_series(&f, terms).unwrap() * &f, terms), a, "{shape:?}");
            }
            let divisor =
                f + Poly::new(source.ring.clone(), vec![source.ring.zero(), source.ring.one()])
                    .pow(terms as u64)
                    .unwrap();
            let (quotient, remainder) = (source.poly(terms), source.poly(terms));
            let found = (&quotient * &divisor + &remainder).div_rem(&divisor);
            assert_eq!(found.unwrap(), (quotient, remainder), "{shape:?}");
        }
    }
    for m in [FRIENDLY, LARGEST_PRIME, 1 << 32, 2] {
        check(Source::new(modulus(m)), 2500);
    }
    check(Source::new(big_field()), 300);
    check(Source::new(Integers), 200);
}

#[test]
fn exponentials_solve_their_equation() {
    fn check<R: Sample>(mut source: Source<R>, terms: usize) {
        for shape in shapes(terms) {
            let f = scattered(&mut source, 0, shape);
            let g = f.exp_series(terms).unwrap();
            assert_eq!(g.derivative().unwrap(), cut(f.derivative().unwrap() * &g, terms - 1));
            assert_eq!(g.coefficient(0), source.ring.one());
            let h = f + Poly::one(source.ring.clone());
            assert_eq!(h.log_series(terms).unwrap().exp_series(terms).unwrap(), h, "{shape:?}");
        }
    }
    [FRIENDLY, LARGEST_PRIME].into_iter().for_each(|p| check(Source::new(modulus(p)), 2500));
    check(Source::new(big_field()), 300);
}

#[test]
fn powers_and_roots_match_products() {
    fn check<R: Sample>(mut source: Source<R>, terms: usize, exponent: u64) {
        for shape in shapes(terms) {
            let f = scattered(&mut source, 2, shape);
            assert_eq!(
                f.pow_series(exponent, terms).unwrap(),
                schoolbook::pow(&f, exponent, terms)
            );
            assert_eq!(f.pow(4).unwrap(), (&f * &f) * (&f * &f), "{shape:?}");
            // Over the integers, 1 + 4·g has a root for every g.
            let one = Poly::one(source.ring.clone());
            let f = scattered(&mut source, 0, shape).scaled(&source.ring.integer(4)) + one;
            let root = f.sqrt_series(terms).unwrap();
            assert_eq!((cut(&root * &root, terms), root.coefficient(0)), (f, source.ring.one()));
        }
    }
    // The last two have indices without an inverse.
    for m in [FRIENDLY, LARGEST_PRIME, 101, 103 * 1009] {
        check(Source::new(modulus(m)), 200, 1_000_003);
    }
    check(Source::new(big_field()), 90, 77);
    check(Source::new(Integers), 90, 21);
}

#[test]
fn long_binomials_come_from_the_recurrence() {
    let (ring, n) = (modulus(FRIENDLY), 100_000);
    let row = poly(FRIENDLY, &[1, 1]).pow(n).unwrap();
    assert_eq!((row.degree(), row.evaluate(&2)), (Some(n as usize), ring.pow(3, n)));
}

#[test]
fn a_word_as_a_big_modulus_gives_the_same_roots() {
    for p in [2, 3, 17, 257] {
        let ring = BigModulus::new(p.into()).unwrap();
        for terms in (0..p.min(40)).flat_map(|c| [[c, 0, 1], [c, 1, 1], [0, 0, c]]) {
            let big = Poly::new(ring.clone(), terms.map(|c| ring.integer(c)).to_vec());
            assert_eq!(
                big.sqrt_series(9).map(|root| root.to_string()),
                poly(p, &terms).sqrt_series(9).map(|root| root.to_string())
            );
        }
    }
    let root = Source::new(big_field()).poly(20);
    let found = (&root * &root).sqrt_series(20).unwrap();
    assert!(found == root || found == -&root);
    assert!(found.coefficient(0) < (-found).coefficient(0));
}
