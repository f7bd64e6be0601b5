use exact_ntt::convolve::{self, Prepared};
use exact_ntt::modular::is_prime;
use exact_ntt::{Algorithm, Context, Error};

use crate::support::products::*;
use crate::support::*;

fn check(contexts: &mut [Context], a_len: usize, b_len: usize, modulus: u64) {
    let (a, b) = (random_below(a_len, 1, modulus), random_below(b_len, 2, modulus));
    let expected = modular_product(&a, &b, modulus);
    let (most_a, most_b) = (vec![modulus - 1; a_len], vec![modulus - 1; b_len]);
    let extreme: Vec<u64> = trapezoid(a_len, b_len).map(|x| x % modulus).collect();
    for context in contexts {
        let case = format!("{context:?}: {a_len} × {b_len} mod {modulus}");
        assert_same(&context.modular(&a, &b, modulus).unwrap(), &expected, &case);
        assert_same(&context.modular(&most_a, &most_b, modulus).unwrap(), &extreme, &case);
        if let Ok(modulus) = u32::try_from(modulus) {
            let narrow = |values: &[u64]| values.iter().map(|&x| x as u32).collect::<Vec<_>>();
            assert_same(
                &context.modular(&narrow(&a), &narrow(&b), modulus).unwrap(),
                &narrow(&expected),
                &case,
            );
        }
    }
}

#[test]
fn every_short_length() {
    let mut contexts = all_contexts();
    for len in 1..=140 {
        for modulus in [FRIENDLY, UNFRIENDLY, u64::MAX] {
            check(&mut contexts, len, len, modulus);
            check(&mut contexts, 1 + len / 8, 3 * len, modulus);
        }
    }
}

#[test]
fn moduli_on_both_sides_of_each_lane_width() {
    let mut contexts = backends();
    for bits in [2, 15, 28, 30, 31, 32, 50, 52, 62, 63] {
        for modulus in [(1 << bits) - 1, 1 << bits, (1 << bits) + 1] {
            check(&mut contexts, 700, 333, modulus);
        }
    }
}

/// Moduli just below 2^62 leave the least room for the estimate of a quotient.
#[test]
fn moduli_of_two_lanes() {
    let mut contexts = contexts_with(&[Algorithm::Transform]);
    for (seed, bits) in (0..120).zip([31, 33, 45, 62, 62, 62].into_iter().cycle()) {
        check(&mut contexts, 300, 290, (1 << bits) - 1 - (random(1, seed)[0] >> (66 - bits)));
    }
}

/// Their leaves grow as the roots of unity run out, until several other primes are cheaper.
#[test]
fn primes_with_few_roots_and_composites_that_look_like_them() {
    let mut contexts = contexts_with(&[Algorithm::Transform]);
    let large = [1_073_741_441, 1_073_741_689, 1_125_899_906_842_177, 4_611_686_018_427_387_329];
    for modulus in
        [5, 17, 257, 3329, 7681, 12_289, 257 * 65_537, (1 << 32) + 1].into_iter().chain(large)
    {
        for len in [3, 17, 60, 130, 250, 500, 1000, 2100, 4000] {
            check(&mut contexts, len, len + 1, modulus);
        }
    }
}

/// Primes P·2^16 + 1 have an arithmetic of their own for P from 7 to 16,375, which changes after
/// 8,180. From 2^32/9 on, long factors are not reduced before they are split.
#[test]
fn primes_on_both_sides_of_each_limit_of_the_signed_arithmetic() {
    let mut contexts = contexts_with(&[Algorithm::Transform]);
    let prime = |multiple: u64| Some(multiple << 16 | 1).filter(|&p| is_prime(p));
    for limit in [7, 7_282, 8_181, 16_376] {
        for p in [(1..limit).rev().find_map(prime), (limit..).find_map(prime)].map(Option::unwrap) {
            for len in [40, 511, 512, 3000] {
                check(&mut contexts, len, len + 1, p);
                let words =
                    [vec![u32::MAX; len], random(len, p).iter().map(|&x| x as u32).collect()];
                let [a, b] =
                    words.each_ref().map(|side| Vec::from_iter(side.iter().map(|&x| x.into())));
                let expected = Vec::from_iter(modular_product(&a, &b, p).iter().map(|&x| x as u32));
                for context in &mut contexts {
                    let found = context.modular(&words[0], &words[1], p as u32).unwrap();
                    assert_same(&found, &expected, (&context, p, len));
                }
            }
        }
    }
}

/// The primes of 29 bits have roots for products of up to 2^22 terms.
#[test]
#[ignore = "slow"]
fn past_the_longest_length_of_the_smallest_primes() {
    for mut context in backends() {
        for len in [1 << 21, (1 << 21) + 1] {
            let (a, b) = (vec![UNFRIENDLY - 1; len], vec![UNFRIENDLY - 1; len]);
            let product = context.modular(&a, &b, UNFRIENDLY).unwrap();
            assert!(product.into_iter().eq(trapezoid(len, len)), "{context:?}");
        }
    }
}

#[test]
fn long_sequences() {
    let mut contexts = backends();
    for modulus in [FRIENDLY, UNFRIENDLY, (1 << 61) - 1] {
        check(&mut contexts, 32_768, 32_770, modulus);
        check(&mut contexts, 70_001, 300, modulus);
    }
}

#[test]
#[ignore = "slow"]
fn past_the_longest_length_of_998244353() {
    for mut context in backends() {
        for len in [1 << 24, (1 << 25) + 1] {
            let (a, b) = (vec![FRIENDLY as u32 - 1; len], vec![FRIENDLY as u32 - 1; len]);
            let product = context.modular(&a, &b, FRIENDLY as u32).unwrap();
            assert!(product.into_iter().map(u64::from).eq(trapezoid(len, len)), "{context:?}");
        }
    }
}

/// For each product of built-in primes, the largest constant sequences that it holds and the
/// smallest that it doesn't, unsigned and signed.
#[test]
fn coefficients_at_each_capacity_limit() {
    let families: [&[u128]; 4] = [
        &[531_628_033, 524_812_289, 518_520_833, 517_472_257],
        &[998_244_353, 985_661_441, 943_718_401, 935_329_793],
        &[0x3_fff3_0000_0001, 0x3_ffed_0000_0001],
        &[0x3fff_ffee_0000_0001, 0x3fff_ffb4_0000_0001],
    ];
    let len = 100;
    let capacities = families.iter().flat_map(|primes| {
        (1..=primes.len()).map(|count| primes[..count].iter().product::<u128>())
    });
    let mut contexts = contexts_with(&[Algorithm::Transform]);
    for limit in capacities.flat_map(|capacity| [capacity, capacity / 2]) {
        let x = (limit / len).isqrt();
        for y in [limit / len / x, limit / len / x + 1] {
            for sign in [1, -1] {
                let (a, b) = (vec![sign * x as i64; len as usize], vec![y as i64; len as usize]);
                let truth = schoolbook(&a, &b);
                let low: Vec<i64> = truth.iter().map(|c| c.to_i64_wrapping()).collect();
                let exact: Option<Vec<i64>> = truth.iter().map(|c| c.to_i64()).collect();
                for context in &mut contexts {
                    assert_same(&context.wrapping(&a, &b).unwrap(), &low, (&context, limit));
                    assert_eq!(context.exact(&a, &b).ok(), exact, "{context:?}");
                }
            }
        }
    }
}

#[test]
fn cyclic_products_at_and_beside_powers_of_two() {
    for len in [1, 2, 15, 16, 32, 64, 127, 128, 1000, 1024] {
        for modulus in [FRIENDLY, u64::MAX] {
            let (a, b) = (random(len, 1), random(2 * len + 1, 2));
            let (mut cyclic, mut negacyclic) = (vec![0; len], vec![0; len]);
            let add = |x: u64, y: u64| ((x as u128 + y as u128) % modulus as u128) as u64;
            for (k, c) in modular_product(&a, &b, modulus).into_iter().enumerate() {
                cyclic[k % len] = add(cyclic[k % len], c);
                negacyclic[k % len] =
                    add(negacyclic[k % len], if k / len % 2 == 0 { c } else { modulus - c });
            }
            for mut context in all_contexts() {
                assert_same(&context.cyclic(&a, &b, len, modulus).unwrap(), &cyclic, &context);
                assert_same(
                    &context.negacyclic(&a, &b, len, modulus).unwrap(),
                    &negacyclic,
                    &context,
                );
            }
        }
    }
    assert_eq!(convolve::cyclic(&[], &[1], 2, 5), Ok(vec![0, 0]));
}

#[test]
fn sliding_dot_products_and_sums() {
    for mut context in all_contexts() {
        assert_eq!(
            context.correlate(&[1, 2, 3, 4], &[3, 7, 9, 15]),
            Ok(vec![15, 39, 70, 104, 63, 37, 12])
        );
        assert_eq!(context.count_sums(&[], &[usize::MAX]), Ok(vec![]));
        let list =
            |seed| random_below(300, seed, 500).into_iter().map(|x| x as usize).collect::<Vec<_>>();
        let (a, b) = (list(1), list(2));
        let mut counts = vec![0; a.iter().max().unwrap() + b.iter().max().unwrap() + 1];
        a.iter().for_each(|x| b.iter().for_each(|y| counts[x + y] += 1));
        assert_eq!(context.count_sums(&a, &b), Ok(counts));
    }
}

#[test]
fn bad_input_is_named() {
    assert_eq!(convolve::modular::<u32>(&[], &[], 0), Err(Error::ZeroModulus));
    assert_eq!(convolve::modular(&[1], &[1], -7), Err(Error::NegativeModulus));
    assert_eq!(convolve::cyclic(&[1], &[1], 0, 7), Err(Error::ZeroLength));
    assert_eq!(Prepared::new(&[1], 1, 0).err(), Some(Error::ZeroModulus));
    let impossible = [
        convolve::negacyclic(&[1u64], &[1], 1 << 60, 7).err(),
        convolve::cyclic(&[1u64], &[1], usize::MAX, 7).err(),
        convolve::count_sums(&[usize::MAX], &[1]).err(),
        convolve::count_sums(&[1 << 55], &[1]).err(),
    ];
    for error in impossible {
        assert!(matches!(error, Some(Error::OutOfMemory { .. })), "{error:?}");
    }
}

#[test]
fn a_prepared_factor_may_plan_for_any_length() {
    for len in [2, 100, 5000] {
        let (a, b) = (random(len, 1), random(3 * len, 2));
        let sequence = Prepared::new(&a, usize::MAX, UNFRIENDLY).unwrap();
        assert_same(&sequence.mul(&b).unwrap(), &modular_product(&a, &b, UNFRIENDLY), len);

        let mut product = vec![0; 4 * len];
        exact_ntt::limbs::Prepared::new(&a, usize::MAX).unwrap().mul(&mut product, &b).unwrap();
        assert_same(&product, &limb_product(&a, &b), len);
    }
}

#[test]
fn a_prepared_sequence_takes_any_length() {
    for context in backends() {
        context.install();
        for (len, planned, modulus) in
            [(200, 200, FRIENDLY), (100, 5000, UNFRIENDLY), (256, 257, u64::MAX), (3, 2, 10)]
        {
            let a = random(len, 1);
            let prepared = Prepared::new(&a, planned, modulus).unwrap();
            assert_eq!(prepared.mul(&[]), Ok(vec![]));
            for b in [1, planned, planned + 1, 3 * planned].map(|other| random(other, 2)) {
                assert_same(
                    &prepared.mul(&b).unwrap(),
                    &modular_product(&a, &b, modulus),
                    (len, b.len()),
                );
            }
        }
    }
}
