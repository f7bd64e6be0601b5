//! Bitwise logic in two's complement.

use exact_ntt::{BigInt, Error, IntegerError};

use crate::support::integers::{Operand, oracle, shapes};
use crate::support::{check, seeded};

fn agree(Operand(a): Operand, Operand(b): Operand) {
    let (x, y) = (oracle(&a), oracle(&b));
    assert_eq!(oracle(&(&a & &b)), x.clone() & &y);
    assert_eq!(oracle(&(&a | &b)), x.clone() | &y);
    assert_eq!(oracle(&(&a ^ &b)), x.clone() ^ &y);
    assert_eq!((oracle(&!&a), oracle(&!b)), (!x, !y));
}

#[test]
fn operators_agree_with_rug() {
    check(3000, agree as fn(_, _));
    let mut rng = seeded(1);
    let magnitudes = (1..=5).flat_map(|len| shapes(&mut rng, len)).chain([BigInt::ZERO]);
    let values: Vec<_> = magnitudes.flat_map(|x| [-&x, x]).map(Operand).collect();
    for a in &values {
        values.iter().for_each(|b| agree(a.clone(), b.clone()));
    }
}

#[test]
fn assigning_forms_take_primitives() {
    let mut x = BigInt::from(-100);
    x &= -7;
    x |= &BigInt::from(3);
    x ^= 0x50u8;
    assert_eq!(x, BigInt::from(((-100 & -7) | 3) ^ 0x50));
}

#[test]
fn single_bits_agree_with_rug() {
    fn property(Operand(a): Operand, index: u16) {
        let lowest = oracle(&a).find_one(0);
        assert_eq!(a.trailing_zeros(), lowest.map(u64::from));
        let (lowest, bits) = (lowest.unwrap_or(0), a.bits() as u32);
        for index in [u32::from(index % 700), lowest, lowest + 1, bits.saturating_sub(1), bits] {
            assert_eq!(a.bit(index.into()), oracle(&a).get_bit(index));
            for value in [false, true] {
                let mut changed = a.clone();
                changed.set_bit(index.into(), value).unwrap();
                assert_eq!(oracle(&changed), *oracle(&a).set_bit(index, value));
            }
        }
    }
    check(2000, property as fn(_, _));
}

#[test]
fn bits_beyond_any_memory_are_the_sign() {
    let mut x = BigInt::from(-5);
    assert!(x.bit(u64::MAX) && !BigInt::from(5).bit(u64::MAX));
    assert_eq!(x.set_bit(u64::MAX, true), Ok(()));
    let result = x.set_bit(u64::MAX, false);
    assert!(matches!(result, Err(Error::Integer(IntegerError::TooLarge { .. }))), "{result:?}");
    assert_eq!(x, BigInt::from(-5));
}
