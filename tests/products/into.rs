//! Convolutions into a slice of the caller's.

use exact_ntt::{BigInt, Error, convolve};

use crate::support::products::*;
use crate::support::*;

const SHAPES: [(usize, usize); 7] =
    [(1, 1), (3, 40), (64, 64), (300, 7), (513, 512), (9000, 300), (5000, 4000)];

#[test]
fn whatever_the_slice_held_is_replaced() {
    for (a, b) in SHAPES.map(|(a, b)| (random(a, 1), random(b, 2))) {
        let junk = || vec![u64::MAX; a.len() + b.len() - 1];
        for modulus in [2, FRIENDLY, UNFRIENDLY, u64::MAX] {
            let expected = modular_product(&a, &b, modulus);
            for mut context in backends() {
                let mut product = junk();
                context.modular_into(&mut product, &a, &b, modulus).unwrap();
                assert_same(&product, &expected, (&context, modulus));
            }
            let (prepared, mut product) = (convolve::Prepared::new(&b, a.len(), modulus), junk());
            prepared.unwrap().mul_into(&mut product, &a).unwrap();
            assert_same(&product, &expected, modulus);
        }
        let (mut product, low) = (junk(), modular_product(&a, &b, 1 << 63));
        convolve::wrapping_into(&mut product, &a, &b).unwrap();
        assert_same(&product.iter().map(|x| x << 1 >> 1).collect::<Vec<_>>(), &low, "wrapping");
        assert_same(&product, &convolve::wrapping(&a, &b).unwrap(), "wrapping");
    }
}

#[test]
fn wrapped_products_take_their_length_from_the_slice() {
    for (a, b) in SHAPES.map(|(a, b)| (random(a, 3), random(b, 4))) {
        let whole = modular_product(&a, &b, UNFRIENDLY);
        for len in [1, 7, 512, 1000, 20_000] {
            let (mut cyclic, mut negacyclic) = (vec![0; len], vec![0; len]);
            for (k, &term) in whole.iter().enumerate() {
                let signed = if k / len % 2 == 0 { term } else { UNFRIENDLY - term };
                cyclic[k % len] = (cyclic[k % len] + term) % UNFRIENDLY;
                negacyclic[k % len] = (negacyclic[k % len] + signed) % UNFRIENDLY;
            }
            let mut product = vec![u64::MAX; len];
            convolve::cyclic_into(&mut product, &a, &b, UNFRIENDLY).unwrap();
            assert_same(&product, &cyclic, len);
            product.fill(u64::MAX);
            convolve::negacyclic_into(&mut product, &a, &b, UNFRIENDLY).unwrap();
            assert_same(&product, &negacyclic, len);
        }
    }
}

#[test]
fn exact_products_of_any_type() {
    let terms: Vec<i64> = random(300, 5).iter().map(|&x| x as i64 >> 40).collect();
    let expected: Vec<_> = schoolbook(&terms, &terms).iter().map(|x| x.to_i64().unwrap()).collect();
    let mut words = vec![-1; 599];
    convolve::exact_into(&mut words, &terms, &terms).unwrap();
    assert_same(&words, &expected, "words");

    fn widened<T: From<i64>>(values: &[i64]) -> Vec<T> {
        values.iter().map(|&x| x.into()).collect()
    }
    let (mut doubles, mut big) = (vec![-1i128; 599], vec![BigInt::from(-1) << 999; 599]);
    convolve::exact_into(&mut doubles, &widened(&terms), &widened(&terms)).unwrap();
    assert_same(&doubles, &widened(&expected), "i128");
    convolve::exact_into(&mut big, &widened(&terms), &widened(&terms)).unwrap();
    assert_same(&big, &widened(&expected), "BigInt");

    let overflow = convolve::exact_into(&mut [0i32; 3], &[1, 1 << 16], &[1, 1 << 15]);
    assert_eq!(overflow, Err(Error::Overflow { index: 2 }));
}

#[test]
fn a_refused_call_leaves_the_slice_alone() {
    let (mut product, a) = ([9i32; 4], [1, 2]);
    let wrong_length = Err(Error::WrongLength { expected: 3, found: 4 });
    assert_eq!(convolve::modular_into(&mut product, &a, &a, 7), wrong_length);
    assert_eq!(convolve::wrapping_into(&mut product, &a, &a), wrong_length);
    assert_eq!(convolve::exact_into(&mut product, &a, &a), wrong_length);
    assert_eq!(convolve::Prepared::new(&a, 2, 7).unwrap().mul_into(&mut product, &a), wrong_length);
    assert_eq!(convolve::modular_into(&mut product[..3], &a, &a, 0), Err(Error::ZeroModulus));
    assert_eq!(convolve::cyclic_into(&mut product, &a, &a, 0), Err(Error::ZeroModulus));
    assert_eq!(product, [9; 4]);
    assert_eq!(convolve::modular_into(&mut [], &a, &[], 7), Ok(()));
    assert_eq!(convolve::cyclic_into(&mut [], &a, &a, 7), convolve::cyclic(&a, &a, 0, 7).map(drop));
    convolve::cyclic_into(&mut product, &a, &[], 7).unwrap();
    assert_eq!(product, [0; 4]);
}
