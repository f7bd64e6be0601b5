//! Convolutions over bit masks.

use exact_ntt::{Context, Error, Result, convolve};

use crate::support::products::{backends, random, random_below};
use crate::support::{FRIENDLY, assert_same, check};
use crate::{MODULI, mul_add};

type Call = fn(&mut Context, &[u64], &[u64], u64) -> Result<Vec<u64>>;
type Combine = fn(usize, usize) -> Option<usize>;

const OPERATIONS: [(Call, Combine); 4] = [
    (Context::xor, |i, j| Some(i ^ j)),
    (Context::and, |i, j| Some(i & j)),
    (Context::or, |i, j| Some(i | j)),
    (Context::subset, |i, j| (i & j == 0).then_some(i | j)),
];

fn by_definition(a: &[u64], b: &[u64], m: u64, combine: Combine) -> Vec<u64> {
    let len = if a.len().min(b.len()) == 0 { 0 } else { a.len().max(b.len()).next_power_of_two() };
    let mut product = vec![0; len];
    for (j, &y) in b.iter().enumerate().filter(|&(_, &y)| y != 0) {
        for (k, &x) in a.iter().enumerate().filter_map(|(i, x)| Some((combine(i, j)?, x))) {
            product[k] = mul_add(product[k], x, y, m);
        }
    }
    product
}

fn agrees(a: &[u64], b: &[u64], m: u64) {
    for (index, (call, combine)) in OPERATIONS.into_iter().enumerate() {
        let expected = by_definition(a, b, m, combine);
        for mut context in backends() {
            assert_same(&call(&mut context, a, b, m).unwrap(), &expected, (index, a.len(), m));
        }
    }
}

#[test]
fn short_operands_match_the_definitions() {
    for m in MODULI {
        for (a, b) in [(0, 5), (1, 1), (2, 1), (3, 5), (64, 64), (65, 128), (256, 129)] {
            agrees(&random(a, 1), &random_below(b, 2, m), m);
            agrees(&vec![m - 1; a], &vec![m - 1; b], m);
        }
    }
    fn property(a: Vec<u64>, b: Vec<u64>, m: u64, shift: u8) {
        agrees(&a, &b, (m >> (shift % 64)).max(1));
    }
    check(50, property as fn(_, _, _, _));
}

#[test]
fn long_operands_match_where_one_is_sparse() {
    for (len, m) in [(512, 6), (1024, u64::MAX), (2048, (1 << 31) - 1), (1 << 14, FRIENDLY)] {
        let mut sparse = vec![0; len];
        random(40, 3).into_iter().for_each(|x| sparse[x as usize % len] = x % m);
        agrees(&random_below(len, 1, m), &sparse, m);
    }
}

#[test]
fn signed_words_and_bad_moduli() {
    assert_eq!(convolve::xor(&[-1, 2], &[3, i32::MIN], 10), Ok(vec![1, 4]));
    assert_eq!(convolve::and(&[-1i64, 2], &[3, 4], 7), Ok(vec![6, 1]));
    assert_eq!(convolve::or(&[1u32], &[], 0), Err(Error::ZeroModulus));
    assert_eq!(convolve::subset(&[1], &[1], -1), Err(Error::NegativeModulus));
}
