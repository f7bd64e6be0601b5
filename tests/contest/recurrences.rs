//! Finding recurrences, and their far terms.

use exact_ntt::{
    BigInt, Error, Integers, Modulus, Ring, find_recurrence, recurrence_term, recurrence_terms,
};

use crate::support::rings::{Sample, Source, big_field, integers, modulus};
use crate::support::{FRIENDLY, UNFRIENDLY, check, message, on_each_backend};

fn stepped<R: Ring>(
    ring: &R,
    coefficients: &[R::Element],
    initial: &[R::Element],
    len: usize,
) -> Vec<R::Element> {
    let mut terms = initial.to_vec();
    while terms.len() < len {
        let products = coefficients.iter().zip(terms.iter().rev()).map(|(c, a)| ring.mul(c, a));
        terms.push(products.fold(ring.zero(), |sum, product| ring.add(&sum, &product)));
    }
    terms
}

/// The length of the shortest recurrence, by Berlekamp and Massey's quadratic method.
fn linear_complexity(ring: Modulus, terms: &[u64]) -> usize {
    let (mut current, mut previous, mut len) = (vec![0; terms.len() + 2], vec![1], 0);
    current[0] = 1;
    for n in 0..terms.len() {
        let error = (0..=len).fold(0, |sum, i| ring.add(sum, ring.mul(current[i], terms[n - i])));
        previous.insert(0, 0);
        let before = current.clone();
        current.iter_mut().zip(&previous).for_each(|(c, &p)| *c = ring.sub(*c, ring.mul(error, p)));
        if let Some(inverse) = ring.inverse(error).filter(|_| 2 * len <= n) {
            (len, previous) = (n + 1 - len, before.iter().map(|&c| ring.mul(c, inverse)).collect());
        }
    }
    len
}

fn finds_the_shortest(p: u64, terms: &[u64]) -> bool {
    let ring = modulus(p);
    let found = find_recurrence(ring, terms).unwrap();
    found.len() == linear_complexity(ring, terms)
        && stepped(&ring, &found, &terms[..found.len()], terms.len()) == terms
}

#[test]
fn every_short_sequence_over_tiny_fields() {
    for (p, longest) in [(2u64, 11), (3, 6)] {
        for len in 0..=longest {
            for code in 0..p.pow(len) {
                let terms: Vec<_> = (0..len).map(|i| code / p.pow(i) % p).collect();
                assert!(finds_the_shortest(p, &terms), "{terms:?} mod {p}");
            }
        }
    }
    assert_eq!(find_recurrence(modulus(15), &[1, 2]), Err(Error::NotPrime { modulus: 15 }));
    assert!(message(find_recurrence(Integers, &[])).contains("not an exact field"));
}

#[test]
fn runs_of_zeros_make_long_quotients() {
    fn property(runs: Vec<(u8, u8)>) -> bool {
        let run = |&(zeros, term): &(u8, u8)| {
            [vec![0; usize::from(zeros % 60)], vec![u64::from(term % 5)]].concat()
        };
        finds_the_shortest(5, &runs.iter().flat_map(run).collect::<Vec<_>>())
    }
    check(40, property as fn(_) -> _);
}

#[test]
fn planted_recurrences_are_found() {
    fn plant<R: Sample>(mut source: Source<R>, order: usize) {
        let (coefficients, initial) = (source.elements(order), source.elements(order));
        for len in [2 * order, 2 * order + 1, 3 * order] {
            let terms = stepped(&source.ring, &coefficients, &initial, len);
            assert_eq!(find_recurrence(source.ring.clone(), &terms).as_ref(), Ok(&coefficients));
        }
    }
    on_each_backend(|| {
        [FRIENDLY, u64::MAX - 58].into_iter().for_each(|p| plant(Source::new(modulus(p)), 601))
    });
    plant(Source::new(big_field()), 40);
}

#[test]
fn runs_of_terms_match_stepping() {
    fn compare<R: Sample>(mut source: Source<R>, longest: usize) {
        let ring = source.ring.clone();
        for order in
            [0, 1, 2, 3, 8, 39, 40, 63, 64, 130].into_iter().filter(|&order| order <= longest)
        {
            let (mut coefficients, initial) = (source.elements(order), source.elements(order));
            for _ in 0..2 {
                let terms = stepped(&ring, &coefficients, &initial, 13 * order + 400);
                for start in [0, 1, order, 2 * order + 1, 7 * order + 30, 12 * order + 99] {
                    let term = recurrence_term(ring.clone(), &coefficients, &initial, start as u64);
                    assert_eq!(term.as_ref(), Ok(&terms[start]));
                    for count in [0, 1, order + 300] {
                        let run = recurrence_terms(
                            ring.clone(),
                            &coefficients,
                            &initial,
                            start as u64,
                            count,
                        );
                        assert_eq!(run.unwrap(), terms[start..][..count]);
                    }
                }
                // Then the denominator is shorter than the numerator.
                coefficients[order / 3..].fill(ring.zero());
            }
        }
    }
    [FRIENDLY, UNFRIENDLY, u64::MAX, 4, 1]
        .into_iter()
        .for_each(|m| compare(Source::new(modulus(m)), 130));
    compare(Source::new(Integers), 8);
    let (ring, last) = (modulus(FRIENDLY), modulus(FRIENDLY).pow(3, u64::MAX));
    assert_eq!(recurrence_terms(ring, &[3], &[1], u64::MAX, 2), Ok(vec![last, ring.mul(last, 3)]));
    assert_eq!(
        recurrence_terms(ring, &[3], &[], 0, 1),
        Err(Error::WrongLength { expected: 1, found: 0 })
    );
}

#[test]
fn roots_that_the_sequence_lacks_take_no_memory() {
    let far =
        |c: &[i64], a: &[i64], index| recurrence_term(Integers, &integers(c), &integers(a), index);
    let index = 1_000_000_000_000;
    assert_eq!(far(&[101, -100], &[1, 1], index), Ok(BigInt::from(1)));
    assert_eq!(far(&[102, -201, 100], &[0, 1, 2], index), Ok(BigInt::from(index)));
    assert_eq!(far(&[100], &[0], index), Ok(BigInt::from(0)));
    // The even terms are 1, and the odd ones powers of 100.
    assert_eq!(far(&[0, 101, 0, -100], &[1, 1, 1, 100], index), Ok(BigInt::from(1)));
    assert!(
        message(far(&[0, 101, 0, -100], &[1, 1, 1, 100], index + 1)).starts_with("out of memory")
    );

    // What is left after cancelling needs several primes.
    let large = BigInt::from(i128::MIN) * BigInt::from(i128::MAX);
    let run =
        recurrence_terms(Integers, &integers(&[99, 100]), &[large.clone(), -&large], index, 2);
    assert_eq!(run, Ok(vec![large.clone(), -large]));
    let fibonacci = recurrence_terms(Integers, &integers(&[1, 1]), &integers(&[0, 1]), 1 << 60, 2);
    assert!(message(fibonacci).starts_with("out of memory"));
}
