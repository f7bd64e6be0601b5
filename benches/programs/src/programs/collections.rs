//! Many short numbers, and numbers as sets.

use std::collections::HashMap;

use num_traits::{One, Signed, Zero};

use super::{BigInt, BigUint, seeded};

/// Moves amounts between accounts, and charges a fee for an overdraft.
pub fn ledger(entries: usize) -> String {
    let mut rng = seeded();
    let (mut accounts, mut fees) = (vec![BigInt::zero(); 64], BigInt::zero());
    for _ in 0..entries {
        let (from, to) = (rng.usize(..64), rng.usize(..64));
        let amount = BigInt::from(rng.u32(..1_000_000)) * 100 + 99;
        accounts[from] -= &amount;
        accounts[to] += &amount;
        if accounts[from].is_negative() {
            fees += &amount / 50;
        }
    }
    format!("{fees} {}", accounts.iter().map(|balance| balance.abs()).sum::<BigInt>())
}

pub fn sort(count: usize) -> String {
    let mut rng = seeded();
    let mut numbers: Vec<BigInt> =
        (0..count).map(|_| BigInt::from(rng.i64(..)) << rng.u32(..128)).collect();
    numbers.sort();
    numbers.dedup();
    format!("{} {}", numbers.len(), numbers[numbers.len() / 3])
}

/// Counts how often each sum of two powers turns up.
pub fn hash(count: usize) -> String {
    let mut rng = seeded();
    let powers: Vec<BigUint> = (0..150u32).map(|n| BigUint::from(n).pow(1 + n % 13)).collect();
    let mut counts: HashMap<BigUint, u32> = HashMap::new();
    for _ in 0..count {
        *counts.entry(&powers[rng.usize(..150)] + &powers[rng.usize(..150)]).or_default() += 1;
    }
    format!("{} {:?}", counts.len(), counts.iter().max_by_key(|&(sum, count)| (count, sum)))
}

/// Counts the primes that are sums of a subset of some weights.
pub fn bit_sets(bits: usize) -> String {
    let mut rng = seeded();
    let mask = (BigUint::one() << bits) - 1u32;
    let mut sums = BigUint::one();
    for _ in 0..1000 {
        sums = (&sums | (&sums << (3 * rng.usize(..bits / 20) + 300))) & &mask;
        sums |= BigUint::from(rng.u8(..));
    }
    let (mut primes, bits) = (&mask ^ BigUint::from(3u32), bits as u64);
    for n in 2..bits {
        if primes.bit(n) {
            (n * n..bits).step_by(n as usize).for_each(|multiple| primes.set_bit(multiple, false));
        }
    }
    (sums & primes).count_ones().to_string()
}
