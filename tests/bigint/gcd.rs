//! Greatest common divisors and modular inverses.

use exact_ntt::{BigInt, Error, IntegerError};
use rand::RngExt;
use rug::Integer;

use crate::support::integers::{Operand, on_every_path, oracle, ours, random, shapes};
use crate::support::{check, message, seeded};

/// Checks the gcd, and the inverse of each number modulo the other.
fn agree(a: &BigInt, b: &BigInt) {
    let gcd = ours(&oracle(a).gcd(&oracle(b)));
    let sizes = (a.bits(), b.bits());
    assert!(a.gcd(b).unwrap() == gcd, "{sizes:?} bits");
    for (x, modulus) in [(a, b), (b, a)].into_iter().filter(|(_, modulus)| !modulus.is_zero()) {
        let modulus = modulus.clone().abs();
        let expected = match oracle(x).invert(&oracle(&modulus)) {
            Ok(inverse) => Ok(ours(&inverse)),
            Err(_) => Err(IntegerError::NotInvertible { factor: gcd.clone() }.into()),
        };
        assert!(x.inverse_mod(&modulus) == expected, "{sizes:?} bits");
    }
}

#[test]
fn any_operands_agree_with_rug() {
    fn property(Operand(a): Operand, Operand(b): Operand, Operand(shared): Operand) {
        agree(&a, &b);
        agree(&(&a * &shared), &(&b * &shared));
        agree(&a, &(&a + &shared));
    }
    on_every_path(|| check(60, property as fn(_, _, _)));
}

#[test]
fn every_short_length_in_bits_agrees_with_rug() {
    let mut rng = seeded(1);
    for bits in 0..=260 {
        for shorter in [0, 0, 0, 1, 30, 33, 63, 65] {
            let a = random(&mut rng, 5) >> (320 - bits);
            agree(&a, &(random(&mut rng, 5) >> (320 - bits + shorter)));
        }
    }
    for a in -12..=12 {
        (-12..=12).for_each(|b| agree(&a.into(), &b.into()));
    }
}

#[test]
fn extreme_shapes_agree_on_both_sides_of_each_threshold() {
    let mut rng = seeded(2);
    for len in [1, 2, 3, 4, 5, 159, 160, 161, 239, 240, 241, 479, 481] {
        let shapes = shapes(&mut rng, len);
        for (index, a) in shapes.iter().enumerate() {
            shapes[index..].iter().for_each(|b| agree(a, &(b - 2)));
        }
    }
}

/// Builds pairs backwards from the quotients of Euclid's algorithm: all ones, as for Fibonacci's
/// numbers, or ones among others around the widths that a word's steps can take.
#[test]
fn chosen_quotients_agree_with_rug() {
    let widths: [&[u32]; 4] =
        [&[0], &[0, 0, 1, 30, 31, 32, 33], &[0, 62, 63, 64, 65, 128], &[0, 2, 3000]];
    let mut rng = seeded(3);
    for widths in widths {
        let (mut a, mut b) = (Integer::from(1), Integer::new());
        while a.significant_bits() < 30_000 {
            let quotient = Integer::from(1) << widths[rng.random_range(0..widths.len())];
            (a, b) = (quotient * &a + b, a);
        }
        on_every_path(|| agree(&ours(&a), &ours(&b)));
    }
}

#[test]
fn long_and_lopsided_operands_agree_with_rug() {
    let mut rng = seeded(4);
    for (a, b, shared) in [(9000, 9000, 0), (3000, 2900, 1500), (20_000, 300, 2), (20_000, 1, 0)] {
        let shared = random(&mut rng, shared) + 1;
        agree(&(random(&mut rng, a) * &shared), &(random(&mut rng, b) * &shared));
    }
}

#[test]
fn a_missing_inverse_names_its_cause() {
    let invert = |x: i32, modulus: i32| BigInt::from(x).inverse_mod(&modulus.into());
    assert_eq!(invert(3, 0), Err(Error::ZeroModulus));
    assert_eq!(invert(3, -7), Err(Error::NegativeModulus));
    assert_eq!(invert(3, 1), Ok(BigInt::ZERO));
    assert!(message(invert(-26, 91)).ends_with("the common factor 13"));
    let huge = BigInt::from(1) << 10_000;
    assert!(message(BigInt::ZERO.inverse_mod(&huge)).ends_with("a common factor of 10001 bits"));
}
