//! Seeded properties against GMP. quickcheck favours the extremes of each type.

use std::fmt::Debug;

use exact_ntt::{Error, Word};
use quickcheck::{Gen, QuickCheck, Testable};
use rug::Integer;

use crate::support::products::*;

fn check(size: usize, property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(size, 2026)).tests(60).quickcheck(property);
}

/// `shift` shrinks the values, so that every number of primes occurs.
fn words_agree<W>(a: Vec<W>, b: Vec<W>, modulus: W, shift: u8)
where
    W: Word + Debug + Into<Integer> + TryFrom<Integer> + std::ops::Shr<u32, Output = W>,
{
    let bits = 8 * size_of::<W>() as u32;
    let shrink = |values: Vec<W>| {
        values.into_iter().map(|x| x >> (u32::from(shift) % bits)).collect::<Vec<_>>()
    };
    let (a, b) = (shrink(a), shrink(b));
    let truth = schoolbook(&a, &b);
    let word = |value: Integer| <W as TryFrom<Integer>>::try_from(value).ok();
    let wrap = |c: &Integer| {
        word(c.clone().keep_bits(bits)).or(word(c.clone().keep_signed_bits(bits))).unwrap()
    };
    let exact: Result<Vec<W>, _> = (truth.iter().enumerate())
        .map(|(index, c)| word(c.clone()).ok_or(Error::Overflow { index }))
        .collect();
    let m: Integer = modulus.into();
    let modular = (m > 0)
        .then(|| truth.iter().map(|c| word(c.clone().modulo(&m)).unwrap()).collect::<Vec<_>>());
    for mut context in all_contexts() {
        assert_eq!(context.exact(&a, &b), exact, "{context:?}");
        assert_eq!(context.wrapping(&a, &b), Ok(truth.iter().map(wrap).collect()), "{context:?}");
        assert_eq!(context.modular(&a, &b, modulus).ok(), modular, "{context:?}");
    }
}

#[test]
fn every_word_type() {
    check(200, words_agree::<u32> as fn(_, _, _, _));
    check(200, words_agree::<i32> as fn(_, _, _, _));
    check(200, words_agree::<u64> as fn(_, _, _, _));
    check(200, words_agree::<i64> as fn(_, _, _, _));
    check(100, words_agree::<usize> as fn(_, _, _, _));
}

#[test]
fn limbs() {
    fn agree(a: Vec<u64>, b: Vec<u64>) -> bool {
        all_contexts().iter_mut().all(|context| mul(context, &a, &b) == limb_product(&a, &b))
    }
    check(100, agree as fn(_, _) -> _);
    check(2000, agree as fn(_, _) -> _);
}
