//! Products modulo x^n ± 1 and any word or a power of two, against schoolbook.

use exact_ntt::convolve::{self, WrappedRing};
use exact_ntt::{Error, TransformError};

use crate::support::transforms::*;
use crate::support::*;

/// Coefficient k of a·b modulo x^len ± 1 and `modulus`, which is at most 2^64.
fn coefficient(a: &[u64], b: &[u64], k: usize, len: usize, negacyclic: bool, modulus: u128) -> u64 {
    let mut sum = 0;
    for (i, &x) in a.iter().enumerate() {
        for j in ((k + len - i % len) % len..b.len()).step_by(len) {
            let term = u128::from(x) * u128::from(b[j]) % modulus;
            sum += if negacyclic && (i + j) / len % 2 == 1 { modulus - term } else { term };
        }
    }
    (sum % modulus) as u64
}

/// Checks that `found` is `times` such products: all of a short one, and a spread of a long one.
fn assert_product(
    found: &[u64],
    [a, b]: [&[u64]; 2],
    times: u128,
    negacyclic: bool,
    modulus: u128,
) {
    let len = found.len();
    for k in (0..len).step_by(len / 13 + 1).chain([len - 1]) {
        let expected = u128::from(coefficient(a, b, k, len, negacyclic, modulus)) * times % modulus;
        assert_eq!(
            found[k],
            expected as u64,
            "{:?}",
            (k, len, a.len(), times, negacyclic, modulus)
        );
    }
}

/// Random words, the extremes of both readings of the top bit, and small digits of both signs.
fn operands<W: TestWord>(len: usize) -> Vec<Vec<u64>> {
    let digits = random(len, 255, 2).iter().map(|x| x.wrapping_sub(128) & W::MAX).collect();
    // Its first words look small, and the others are not.
    let deceptive = (0..len).map(|i| if i < 20 { 1 } else { W::MAX / 2 + 1 }).collect();
    let constants =
        [W::MAX, W::MAX / 2, W::MAX / 2 + 1, W::MAX - W::MAX / 8 - 1].map(|x| vec![x; len]);
    [random(len, W::MAX, 1), digits, deceptive].into_iter().chain(constants).collect()
}

fn wraps<W: TestWord>() {
    for len in [1, 2, 7, 16, 32, 64, 100, 128, 1024] {
        let operands = operands::<W>(len);
        let odd_shapes = [random(3 * len + 1, W::MAX, 3), random(len / 2, W::MAX, 4), vec![]];
        let pairs = operands.iter().zip(&operands).chain(operands.iter().zip(&operands[1..]));
        for (a, b) in pairs.chain(odd_shapes.iter().zip(&operands)) {
            let (x, y, modulus) = (words::<W>(a), words::<W>(b), u128::from(W::MAX) + 1);
            let cyclic = wide(&convolve::wrapping_cyclic(&x, &y, len).unwrap());
            let negacyclic = wide(&convolve::wrapping_negacyclic(&x, &y, len).unwrap());
            assert_eq!([cyclic.len(), negacyclic.len()], [len; 2]);
            assert_product(&cyclic, [a, b], 1, false, modulus);
            assert_product(&negacyclic, [a, b], 1, true, modulus);
        }
    }
}

#[test]
fn wrapping_products() {
    on_each_backend(|| {
        wraps::<u32>();
        wraps::<u64>();
        let a = random(1 << 17, u64::MAX, 5);
        assert_product(
            &convolve::wrapping_negacyclic(&a, &a, a.len()).unwrap(),
            [&a, &a],
            1,
            true,
            1 << 64,
        );
    });
    assert_eq!(convolve::wrapping_negacyclic(&[-1, 2, 5], &[3, i32::MIN], 2), Ok(vec![-18, 6]));
    assert_eq!(convolve::wrapping_cyclic(&[1u32], &[1], 0), Err(Error::ZeroLength));
    assert_eq!(convolve::wrapping_negacyclic(&[1u32], &[1], 0), Err(Error::ZeroLength));
}

#[test]
fn sums_of_products_modulo_anything() {
    let moduli = [1, 2, 3329, 8192, 12_289, FRIENDLY, UNFRIENDLY, 1 << 40, GOLDILOCKS, u64::MAX];
    on_each_backend(|| {
        for (len, negacyclic) in
            [(1, true), (8, true), (128, true), (128, false), (77, true), (509, false)]
        {
            for modulus in moduli.map(u128::from).into_iter().chain([1 << 64]) {
                let word = u64::try_from(modulus).ok();
                let ring = match (word, negacyclic) {
                    (Some(modulus), true) => WrappedRing::negacyclic(len, modulus),
                    (Some(modulus), false) => WrappedRing::cyclic(len, modulus),
                    (None, true) => WrappedRing::wrapping_negacyclic(len),
                    (None, false) => WrappedRing::wrapping_cyclic(len),
                };
                let (ring, largest) = (ring.unwrap(), vec![word.map_or(1 << 63, |m| m - 1); len]);
                let (a, b) = (random(len, u64::MAX, 6), random(2 * len + 1, u64::MAX, 7));
                for (a, b, counts) in [(&a, &b, [0, 2]), (&largest, &largest, [32, 33])] {
                    let (x, y) = (ring.transform(a).unwrap(), ring.transform(b).unwrap());
                    for count in counts {
                        let sum = ring.sum_of_products(vec![(&x, &y); count]).unwrap();
                        assert_eq!(sum.len(), len);
                        assert_product(&sum, [a, b], count as u128, negacyclic, modulus);
                    }
                    if let Some(m) = word.filter(|_| negacyclic) {
                        assert_product(
                            &convolve::negacyclic(a, b, len, m).unwrap(),
                            [a, b],
                            1,
                            true,
                            modulus,
                        );
                    }
                }
            }
        }
    });
}

#[test]
fn different_terms_of_narrow_words() {
    let (ring, operands) =
        (WrappedRing::<u32>::wrapping_negacyclic(256).unwrap(), operands::<u32>(256));
    let transformed: Vec<_> = operands.iter().map(|x| ring.transform(&words(x)).unwrap()).collect();
    let sum = ring.sum_of_products(transformed.iter().zip(&transformed[1..])).unwrap();
    for (k, &found) in sum.iter().enumerate() {
        let terms = operands.windows(2).map(|x| coefficient(&x[0], &x[1], k, 256, true, 1 << 32));
        assert_eq!(found, terms.sum::<u64>() as u32);
    }
}

#[test]
fn bad_rings_and_foreign_operands_are_refused() {
    assert_eq!(WrappedRing::<u32>::wrapping_cyclic(0).unwrap_err(), Error::ZeroLength);
    assert_eq!(WrappedRing::cyclic(4, 0).unwrap_err(), Error::ZeroModulus);
    assert_eq!(WrappedRing::negacyclic(4, -5).unwrap_err(), Error::NegativeModulus);
    for len in [usize::MAX, usize::MAX / 2 + 1] {
        assert!(message(WrappedRing::<u64>::wrapping_negacyclic(len)).contains("too long"));
    }

    let ring = WrappedRing::negacyclic(4, 17).unwrap();
    let own = ring.transform(&[-1, 2]).unwrap();
    let twin = WrappedRing::negacyclic(4, 17).unwrap().transform(&[]).unwrap();
    assert_eq!(ring.sum_of_products([(&own, &own), (&own, &twin)]), Ok(vec![1, 13, 4, 0]));
    for other in
        [WrappedRing::cyclic(4, 17), WrappedRing::negacyclic(4, 19), WrappedRing::negacyclic(3, 17)]
    {
        let foreign = other.unwrap().transform(&[1]).unwrap();
        for pair in [(&own, &foreign), (&foreign, &own)] {
            assert_eq!(ring.sum_of_products([pair]), Err(TransformError::ForeignOperand.into()));
        }
    }
}
