//! The Chinese remainder theorem, against search and `rug`.

use exact_ntt::{BigInt, Error, TransformError, crt};
use rug::Integer;
use rug::integer::Order;

use crate::support::integers::ours;
use crate::support::transforms::*;
use crate::support::*;

fn integers(values: &[u64]) -> Vec<BigInt> {
    values.iter().copied().map(BigInt::from).collect()
}

/// Solves with words and with integers, which must agree.
fn solve(residues: &[u64], moduli: &[u64]) -> exact_ntt::Result<(u64, u64)> {
    let solution = crt::solve(residues, moduli);
    let as_integers = solution.clone().map(|(x, m)| (x.into(), m.into()));
    assert_eq!(crt::solve_big(&integers(residues), &integers(moduli)), as_integers);
    solution
}

#[test]
fn known_systems() {
    assert_eq!(solve(&[7, 13], &[12, 18]), Ok((31, 36)));
    assert_eq!(solve(&[7, 14], &[12, 18]), Err(TransformError::Inconsistent { index: 1 }.into()));
    assert_eq!(solve(&[], &[]), Ok((0, 1)));
    assert_eq!(solve(&[u64::MAX, 5], &[1, 1]), Ok((0, 1)));
    let halves = [(1 << 32) - 1, (1 << 32) + 1, u64::MAX];
    assert_eq!(solve(&[u64::MAX - 1; 3], &halves), Ok((u64::MAX - 1, u64::MAX)));
}

#[test]
fn bad_systems() {
    assert_eq!(solve(&[1, 1], &[3, 0]), Err(Error::ZeroModulus));
    assert_eq!(solve(&[1], &[3, 5]), Err(Error::WrongLength { expected: 2, found: 1 }));
    assert_eq!(crt::solve_big(&[1.into()], &[(-3).into()]), Err(Error::NegativeModulus));
    let overflow = TransformError::ModulusOverflow { index: 2 };
    assert_eq!(crt::solve(&[0; 4], &[1 << 63, 2, 3, 5]), Err(overflow.into()));
}

#[test]
fn small_systems_match_a_search() {
    for seed in 0..2000 {
        let moduli: Vec<_> = random(seed as usize % 6, 9, seed).iter().map(|m| m + 1).collect();
        let residues = random(moduli.len(), 30, !seed);
        let holds = |x: u64, count| (0..count).all(|i| x % moduli[i] == residues[i] % moduli[i]);
        let smallest = |count| (0..2520).find(|&x| holds(x, count));
        let period = (1..).find(|m: &u64| moduli.iter().all(|&d| m.is_multiple_of(d))).unwrap();
        let expected = match (0..moduli.len()).find(|&index| smallest(index + 1).is_none()) {
            Some(index) => Err(TransformError::Inconsistent { index }.into()),
            None => Ok((smallest(moduli.len()).unwrap(), period)),
        };
        assert_eq!(solve(&residues, &moduli), expected);
    }
}

fn recovers(x: &Integer, moduli: &[Integer]) -> bool {
    let period = moduli.iter().fold(Integer::from(1), Integer::lcm);
    let residues: Vec<_> = moduli.iter().map(|m| ours(&(Integer::from(x % m) - m))).collect();
    let solution = crt::solve_big(&residues, &moduli.iter().map(ours).collect::<Vec<_>>());
    solution == Ok((ours(&Integer::from(x % &period)), ours(&period)))
}

#[test]
fn a_number_is_recovered_from_its_residues() {
    fn property(x: Vec<u64>, shared: u128, moduli: Vec<(Vec<u64>, bool)>) -> bool {
        let moduli = moduli.iter().map(|(limbs, shares)| {
            (Integer::from_digits(limbs, Order::Lsf) + 1) * if *shares { shared | 1 } else { 1 }
        });
        recovers(&Integer::from_digits(&x.repeat(9), Order::Lsf), &moduli.collect::<Vec<_>>())
    }
    check(100, property as fn(_, _, _) -> bool);
}

#[test]
fn many_moduli_and_long_moduli() {
    let number = |len, seed| Integer::from_digits(&random(len, u64::MAX, seed), Order::Lsf);
    assert!(recovers(&number(3000, 0), &(0..3000).map(|seed| number(1, seed)).collect::<Vec<_>>()));
    let moduli = [1, 2, 3].map(|seed| number(400, seed) * number(100, 4));
    assert!(recovers(&number(1500, 0), &moduli));
}
