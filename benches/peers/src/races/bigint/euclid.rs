//! Greatest common divisors, inverses and congruences, against GMP.

use exact_ntt::{BigInt, crt};
use rug::ops::RemRounding;
use rug::{Complete, Integer};

use super::against_gmp::{both, compared, number, race, same, same_pair};
use crate::harness::{Race, Run, Target, input};

/// Different operands for each call, since a CPU would learn the branches of one short run of Euclid.
pub fn in_turn<T>(len: usize, make: impl Fn() -> T) -> Vec<T> {
    (0..(600 / len).max(1)).map(|_| make()).collect()
}

fn all_same(ours: Vec<BigInt>, theirs: Vec<Integer>) -> bool {
    ours.into_iter().zip(theirs).all(|(x, y)| same(x, y))
}

const EUCLID_LENS: [usize; 7] = [10, 47, 210, 1_030, 4_700, 21_000, 100_000];

pub fn gcd(run: &mut Run) {
    let duel = |timer, len| {
        let pairs = in_turn(len, || (number(len), number(len)));
        let ours = || pairs.iter().map(|((a, _), (b, _))| a.gcd(b).unwrap()).collect();
        let theirs = || pairs.iter().map(|((_, x), (_, y))| x.gcd_ref(y).complete()).collect();
        compared(timer, ours, theirs, all_same)
    };
    race(run, "`BigInt::gcd`, 10 to 100,000 limbs", &EUCLID_LENS, duel);
    race(run, "`BigInt::gcd`, 1 to 4 limbs", &[1, 2, 4], duel);
    run.text("Below 600 limbs, a time is that of 600 limbs' worth of different operands.");
}

/// Two coprime numbers.
fn coprime(len: usize) -> [(BigInt, Integer); 2] {
    let (a, b) = (number(len).0, number(len).0);
    let shared = a.gcd(&b).unwrap();
    [a, b].map(|x| both(x / &shared))
}

pub fn inverse(run: &mut Run) {
    race(run, "`BigInt::inverse_mod`, 10 to 100,000 limbs", &EUCLID_LENS, |timer, len| {
        let pairs = in_turn(len, || coprime(len));
        let ours = || pairs.iter().map(|[(a, _), (m, _)]| a.inverse_mod(m).unwrap()).collect();
        let invert = |[(_, x), (_, m)]: &[(_, Integer); 2]| x.invert_ref(m).unwrap().complete();
        compared(timer, ours, || pairs.iter().map(invert).collect(), all_same)
    });
}

/// The solution for coprime moduli and their product, by joining halves with one inverse each.
fn solve_with_gmp(residues: &[Integer], moduli: &[Integer]) -> (Integer, Integer) {
    if let ([residue], [modulus]) = (residues, moduli) {
        return (residue.rem_euc(modulus).complete(), modulus.clone());
    }
    let half = moduli.len() / 2;
    let (x, m) = solve_with_gmp(&residues[..half], &moduli[..half]);
    let (y, n) = solve_with_gmp(&residues[half..], &moduli[half..]);
    let count = ((y - &x) * m.invert_ref(&n).unwrap().complete()).rem_euc(&n);
    (count * &m + x, m * n)
}

pub fn solve(run: &mut Run) {
    let duel = |timer, moduli: Vec<(BigInt, Integer)>| {
        let residues = moduli.iter().map(|(m, _)| both(number(m.limbs().len()).0 % m));
        let (residues, their_residues): (Vec<_>, Vec<_>) = residues.unzip();
        let (moduli, their_moduli): (Vec<_>, Vec<_>) = moduli.into_iter().unzip();
        let theirs = || solve_with_gmp(&their_residues, &their_moduli);
        compared(timer, || crt::solve_big(&residues, &moduli).unwrap(), theirs, same_pair)
    };
    race(run, "`crt::solve_big`, two moduli", &[2, 32, 290, 1_563, 19_000], |timer, len| {
        duel(timer, coprime(len).into())
    });
    let on_words =
        Race { title: "`crt::solve`", peer: "GMP", unit: "Moduli", target: Target::None };
    run.race(on_words, &[2, 5], |timer, count| {
        let moduli = &[4001, 4003, 4007, 4013, 4019][..count];
        let residues = input::residues(count, 4001);
        let [x, m] = [&residues[..], moduli]
            .map(|words| Vec::from_iter(words.iter().map(|&word| Integer::from(word))));
        let ours = || crt::solve(&residues, moduli).unwrap();
        compared(timer, ours, || solve_with_gmp(&x, &m), |a, b| b.0 == a.0 && b.1 == a.1)
    });
    race(run, "`crt::solve_big`, primes of one limb", &[5, 90, 3_100], |timer, count| {
        let next = |prime: &Integer| Some(prime.next_prime_ref().complete());
        let primes = std::iter::successors(next(&(Integer::from(1) << 62)), next);
        duel(timer, primes.take(count).map(|prime| both(prime.into())).collect())
    });
}
