//! Composition and reversion of series.

use exact_ntt::{Integers, Poly, Ring};

use crate::support::rings::{Fermat, Sample, Source, integer_poly, modulus, poly};
use crate::support::{FRIENDLY, UNFRIENDLY, check, message, on_each_backend};
use crate::truncated_product;

fn by_horner<R: Ring>(outer: &Poly<R>, inner: &Poly<R>, terms: usize) -> Poly<R> {
    let ring = outer.ring();
    let composed = outer.coefficients().iter().rfold(Vec::new(), |sum, c| {
        let mut product = truncated_product(ring, &sum, inner.coefficients(), terms);
        product.iter_mut().take(1).for_each(|constant| *constant = ring.add(constant, c));
        product
    });
    Poly::new(ring.clone(), composed)
}

fn compose_and_revert<R: Sample>(mut source: Source<R>, longest: usize) {
    let ring = source.ring.clone();
    let lengths = [0, 1, 2, 3, 16, 17, 18, 31, 32, 33, 42, 43, 65, 100, 129];
    for terms in lengths.into_iter().filter(|&terms| terms <= longest) {
        for (outer, inner) in [(terms, terms), (17, terms), (terms + 9, 3), (40, 2), (terms, 0)] {
            let outer = source.poly(outer);
            for constant in [ring.zero(), source.element()] {
                let inner = source.series(constant, inner.saturating_sub(1));
                assert_eq!(
                    outer.compose_series(&inner, terms),
                    Ok(by_horner(&outer, &inner, terms))
                );
            }
        }
        let start = vec![ring.zero(), ring.neg(&ring.one())];
        let series = Poly::new(ring.clone(), [start, source.elements(terms)].concat());
        let (reverted, mut x) = (
            series.revert_series(terms).unwrap(),
            Poly::new(ring.clone(), vec![ring.zero(), ring.one()]),
        );
        x.truncate(terms);
        assert_eq!(by_horner(&series, &reverted, terms), x);
        assert!(reverted.coefficients().len() <= terms);
    }
}

#[test]
fn short_series_match_horner_over_every_kind_of_ring() {
    for m in [FRIENDLY, u64::MAX - 58, 43, 2, 1 << 32, 1] {
        compose_and_revert(Source::new(modulus(m)), 129);
    }
    compose_and_revert(Source::new(Fermat), 43);
    compose_and_revert(Source::new(Integers), 18);
}

#[test]
fn long_series_undo_each_other_on_every_backend() {
    on_each_backend(|| {
        for (m, terms) in [(FRIENDLY, 4096), (UNFRIENDLY, 1100), (257, 700)] {
            let mut source = Source::new(modulus(m));
            let inner = poly(m, &[vec![0, 5], source.elements(terms)].concat());
            let (outer, reverted) = (source.poly(terms), inner.revert_series(terms).unwrap());
            let composed = outer.compose_series(&inner, terms).unwrap();
            assert_eq!(composed.compose_series(&reverted, terms), Ok(outer));
            // 1 + g + g² + … = 1 / (1 − g).
            let sum = poly(m, &vec![1; terms]).compose_series(&inner, terms);
            assert_eq!(sum, (poly(m, &[1]) - inner).inverse_series(terms));
        }
    });
}

#[test]
fn any_series_composes() {
    fn property(m: u64, outer: Vec<u64>, inner: Vec<u64>, order: u8, terms: u8) -> bool {
        let inner = [vec![0; usize::from(order % 4)], inner].concat();
        let (outer, inner, terms) =
            (poly(m.max(1), &outer), poly(m.max(1), &inner), usize::from(terms));
        outer.compose_series(&inner, terms) == Ok(by_horner(&outer, &inner, terms))
    }
    check(60, property as fn(_, _, _, _, _) -> _);
}

#[test]
fn errors_name_their_cause() {
    assert!(message(poly(7, &[3, 1]).revert_series(5)).contains("constant term is 3, not 0"));
    assert!(message(poly(7, &[0, 0, 1]).revert_series(5)).starts_with("the coefficient of x, 0,"));
    assert!(
        message(integer_poly(&[0, 2]).revert_series(5)).starts_with("the coefficient of x, 2,")
    );
    assert!(message(poly(7, &[1]).compose_series(&poly(5, &[1]), 3)).contains("different rings"));
    assert!(message(poly(7, &[0, 1, 1]).revert_series(usize::MAX)).starts_with("out of memory"));
    let square = poly(7, &[0, 0, 1]);
    assert_eq!(square.compose_series(&square, usize::MAX), Ok(poly(7, &[0, 0, 0, 0, 1])));
}
