//! Transforms modulo primes of several limbs, against Horner's rule on `rug` integers.

use exact_ntt::{Error, TransformError, WideNtt};
use rug::Integer;
use rug::integer::{IsPrime, Order};

use crate::support::transforms::{random, reversed, to_limbs};
use crate::support::*;

const BN254: &str = "30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001";
const BLS12_381: &str = "73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001";
const BLS12_377: &str = "12ab655e9a2ca55660b44d1e5c37b00159aa76fed00000010a11800000000001";
const PALLAS: &str = "40000000000000000000000000000000224698fc094cf91b992d30ed00000001";
const STARK: &str = "800000000000011000000000000000000000000000000000000000000000001";

fn hex(digits: &str) -> Integer {
    Integer::from_str_radix(digits, 16).unwrap()
}

fn integer<const N: usize>(limbs: &[u64; N]) -> Integer {
    Integer::from_digits(limbs, Order::Lsf)
}

/// The nearest prime to 2^`bits` that is 1 modulo 2^12, from below or with `sign` 1 from above.
fn prime_beside(bits: usize, sign: i32) -> Integer {
    let mut candidates = (1..).map(|k| (Integer::from(1) << bits) + sign * (k << 12) + 1i32);
    candidates.find(|n| n.is_probably_prime(30) != IsPrime::No).unwrap()
}

/// Random residues, random limbs, and the extremes of both.
fn inputs<const N: usize>(len: usize, p: &Integer) -> Vec<Vec<[u64; N]>> {
    let limbs = random(len * N, u64::MAX, 1).as_chunks::<N>().0.to_vec();
    let residues = limbs.iter().map(|x| to_limbs(&(integer(x) % p))).collect();
    let (largest, bits) = (to_limbs(&(p.clone() - 1)), random(len, 1, 2));
    let some_of = |value| bits.iter().map(|&bit| if bit == 1 { value } else { [0; N] }).collect();
    let constant = |value| vec![value; len];
    vec![
        residues,
        limbs,
        constant(largest),
        constant([u64::MAX; N]),
        some_of(largest),
        some_of(to_limbs(p)),
    ]
}

fn after<const N: usize>(
    values: &[[u64; N]],
    change: impl FnOnce(&mut [[u64; N]]) -> exact_ntt::Result<()>,
) -> Vec<[u64; N]> {
    let mut values = values.to_vec();
    change(&mut values).unwrap();
    values
}

fn check_plan<const N: usize>(p: &Integer, len: usize, kinds_of_input: usize) {
    let plans = {
        let mut plans = Vec::new();
        on_each_backend(|| plans.push(WideNtt::<N>::new(len, to_limbs(p)).unwrap()));
        plans
    };
    let (root, shift) = (integer(&plans[0].root()), [u64::MAX - 1; N]);
    for input in inputs::<N>(len, p).into_iter().take(kinds_of_input) {
        let integers: Vec<_> = input.iter().map(integer).collect();
        let reduced: Vec<_> = integers.iter().map(|x| to_limbs(&(x.clone() % p))).collect();
        let squares: Vec<_> =
            integers.iter().map(|x| to_limbs(&(x.clone().square() % p))).collect();
        let value_at = |k: usize, shift: Integer| {
            let x = root.clone().pow_mod(&k.into(), p).unwrap() * shift % p;
            to_limbs(&integers.iter().rfold(Integer::ZERO, |sum, c| (sum * &x + c) % p))
        };
        // Every value of a short transform, and a spread of a long one's.
        let places = (0..len).rev().step_by(if len <= 64 { 1 } else { len / 7 });
        let expected: Vec<_> =
            places.map(|k| (k, value_at(k, 1.into()), value_at(k, integer(&shift)))).collect();
        for ntt in &plans {
            let values = after(&input, |x| ntt.forward(x));
            let permuted = after(&input, |x| ntt.forward_bit_reversed(x));
            let on_coset = after(&input, |x| ntt.forward_coset(x, shift));
            for &(k, value, shifted) in &expected {
                assert_eq!((values[k], on_coset[k]), (value, shifted), "{ntt:?} at {k}");
            }
            assert!((0..len).all(|k| permuted[reversed(k, len)] == values[k]), "{ntt:?}");
            assert_same(&after(&values, |x| ntt.inverse(x)), &reduced, ntt);
            assert_same(&after(&permuted, |x| ntt.inverse_bit_reversed(x)), &reduced, ntt);
            assert_same(&after(&on_coset, |x| ntt.inverse_coset(x, shift)), &reduced, ntt);
            assert_same(
                &after(&input, |x| ntt.inverse(x).and_then(|()| ntt.forward(x))),
                &reduced,
                ntt,
            );
            assert_same(&after(&input, |x| ntt.mul_transformed(x, &input)), &squares, ntt);
        }
    }
}

/// The largest and the smallest primes of N limbs, and one that leaves limbs empty.
fn check_width<const N: usize>() {
    for p in [prime_beside(64 * N, -1), prime_beside(64 * N - 64, 1), 12_289.into()] {
        for len in [1, 2, 8, 64, 512] {
            check_plan::<N>(&p, len, 6);
        }
    }
}

#[test]
fn every_width_at_its_extremes() {
    check_width::<2>();
    check_width::<3>();
    check_width::<4>();
    check_width::<5>();
    check_width::<6>();
}

#[test]
fn the_fields_of_curves_at_every_length() {
    for bits in 0..=13 {
        check_plan::<4>(&hex([BN254, BLS12_381][bits % 2]), 1 << bits, 2);
    }
}

#[test]
fn default_roots_come_from_the_usual_generators() {
    for (p, generator) in [(BN254, 5), (BLS12_381, 7), (BLS12_377, 22), (PALLAS, 5), (STARK, 3)] {
        let p = hex(p);
        let root = Integer::from(generator).pow_mod(&((p.clone() - 1) >> 16), &p).unwrap();
        assert_eq!(WideNtt::<4>::new(1 << 16, to_limbs(&p)).unwrap().root(), to_limbs(&root));
    }
}

#[test]
fn the_callers_root_must_have_the_order() {
    let p = hex(BN254);
    let (prime, root) =
        (to_limbs::<4>(&p), integer(&WideNtt::<4>::new(8, to_limbs(&p)).unwrap().root()));
    let power = |k: u32| root.clone().pow_mod(&k.into(), &p).unwrap();
    let ntt = WideNtt::with_root(8, prime, to_limbs(&(power(3) + &p))).unwrap();
    let mut x = [[0; 4]; 8];
    x[1][0] = 1;
    assert!((0..8).map(|k| to_limbs(&power(3 * k))).eq(after(&x, |x| ntt.forward(x))));
    for (len, root) in [(8, power(2)), (4, power(1)), (1, power(4)), (2, 0.into()), (2, 1.into())] {
        let error = WideNtt::with_root(len, prime, to_limbs(&root)).unwrap_err();
        assert_eq!(error, TransformError::WrongWideOrder { order: len }.into());
    }
}

#[test]
fn composites_and_even_numbers_are_refused() {
    let accepts = |n: &Integer| match WideNtt::<4>::with_root(1, to_limbs(n), [1, 0, 0, 0]) {
        Ok(_) => true,
        Err(error) => {
            assert_eq!(error.to_string(), format!("the modulus {n} is not an odd prime"));
            false
        }
    };
    // The last five pass the strong test to base 2, and the first of those to all bases up to 41.
    let power = |bits: u32| Integer::from(1) << bits;
    let composites =
        [0.into(), 1.into(), 2.into(), 9.into(), power(200), prime_beside(100, 1).square()];
    let liars = [
        "3317044064679887385961981".parse().unwrap(),
        power(64) + 1,
        power(128) + 1,
        power(67) - 1,
        power(251) - 1,
    ];
    assert!(!composites.iter().chain(&liars).any(accepts));
    for start in [power(64) - 300u32, power(127) - 300u32, power(256) - 600u32] {
        for n in (0..600u32).map(|step| start.clone() + step) {
            assert_eq!(accepts(&n), n.is_probably_prime(30) != IsPrime::No, "{n}");
        }
    }
}

#[test]
fn bad_lengths_and_shifts_are_refused() {
    let prime = to_limbs::<4>(&hex(BN254));
    assert_eq!(WideNtt::new(0, prime).unwrap_err(), Error::ZeroLength);
    assert!(message(WideNtt::new(12, prime)).contains("not a power of two"));
    assert!(message(WideNtt::new(1 << 29, prime)).contains("up to 2^28"));
    assert!(message(WideNtt::<4>::new(1 << 50, to_limbs(&hex(STARK)))).contains("too long"));

    let (ntt, mut six) = (WideNtt::new(4, prime).unwrap(), [1, 2, 3, 4, 5, 6].map(|x| [x; 4]));
    let results = [
        ntt.forward(&mut six),
        ntt.inverse(&mut six),
        ntt.forward_bit_reversed(&mut six),
        ntt.inverse_bit_reversed(&mut six),
        ntt.forward_coset(&mut six, [3; 4]),
        ntt.inverse_coset(&mut six, [3; 4]),
        ntt.mul_transformed(&mut six[..4], &[[0; 4]; 6]),
    ];
    for result in results {
        assert_eq!(result, Err(Error::WrongLength { expected: 4, found: 6 }));
    }
    for shift in [[0; 4], prime] {
        assert!(message(ntt.forward_coset(&mut six[..4], shift)).contains("shift is 0"));
        assert!(message(ntt.inverse_coset(&mut six[..4], shift)).contains("shift is 0"));
    }
    assert_eq!(six, [1, 2, 3, 4, 5, 6].map(|x| [x; 4]));
}
