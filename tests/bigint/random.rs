//! Random integers.

use std::collections::BTreeMap;

use exact_ntt::{BigInt, Error, IntegerError};
use rand::RngExt;
use rand::distr::{Uniform, uniform};

use crate::support::seeded;

#[test]
fn every_bit_below_the_length_varies_and_none_above() {
    let mut rng = seeded(1);
    for bits in [0, 1, 63, 64, 65, 256, 257, 1000] {
        let draws: Vec<_> = (0..64).map(|_| BigInt::random_bits(bits, &mut rng).unwrap()).collect();
        assert_eq!(
            draws.iter().fold(BigInt::ZERO, |any, x| any | x),
            (BigInt::from(1) << bits) - 1
        );
        assert_eq!(draws.iter().fold(BigInt::from(-1), |all, x| all & x), BigInt::ZERO);
    }
}

/// Checks that `draw` gives each of `values` about equally often, and nothing else.
fn assert_uniform(values: std::ops::Range<i32>, mut draw: impl FnMut() -> BigInt) {
    let mut counts = BTreeMap::new();
    (0..1000 * values.len()).for_each(|_| *counts.entry(draw()).or_insert(0) += 1);
    assert!(counts.keys().cloned().eq(values.map(BigInt::from)), "{counts:?}");
    assert!(counts.values().all(|count| (850..1150).contains(count)), "{counts:?}");
}

#[test]
fn bounds_and_ranges_are_uniform() {
    let mut rng = seeded(2);
    for (count, shift) in [(1, 0), (4, 0), (5, 0), (3, 63), (4, 62), (5, 700)] {
        let bound = BigInt::from(count) << shift;
        assert_uniform(0..count, || BigInt::random_below(&bound, &mut rng).unwrap() >> shift);
    }
    assert_uniform(-3..2, || rng.random_range(BigInt::from(-3)..BigInt::from(2)));
    assert_uniform(-3..3, || rng.random_range(BigInt::from(-3)..=BigInt::from(2)));
}

#[test]
fn empty_ranges_and_huge_lengths_are_errors() {
    let (mut rng, one) = (seeded(3), BigInt::from(1));
    assert_eq!(BigInt::random_below(&BigInt::ZERO, &mut rng), Err(Error::ZeroModulus));
    assert_eq!(BigInt::random_below(&-&one, &mut rng), Err(Error::NegativeModulus));
    assert_eq!(Uniform::<BigInt>::new(&one, &one).err(), Some(uniform::Error::EmptyRange));
    let too_large = IntegerError::TooLarge { bits: u64::MAX.into(), limit: BigInt::MAX_BITS };
    assert_eq!(BigInt::random_bits(u64::MAX, &mut rng), Err(too_large.into()));
}
