use exact_ntt::limbs::{self, Prepared};
use exact_ntt::{Algorithm, Context, Error};
use rug::Integer;
use rug::integer::Order;

use crate::support::products::*;
use crate::support::*;

fn check(contexts: &mut [Context], long: usize, short: usize) {
    let (a, b) = (random(long, 1), random(short, 2));
    let (ones, fewer_ones) = (vec![u64::MAX; long], vec![u64::MAX; short]);
    let (product, extreme) = (limb_product(&a, &b), limb_product(&ones, &fewer_ones));
    for context in contexts {
        assert_same(&mul(context, &a, &b), &product, (&context, long, short));
        assert_same(&mul(context, &fewer_ones, &ones), &extreme, (&context, long, short));
    }
}

fn check_square(contexts: &mut [Context], len: usize) {
    for a in [random(len, 3), vec![u64::MAX; len]] {
        let expected = limb_product(&a, &a);
        for context in contexts.iter_mut() {
            let mut square = vec![7; 2 * len];
            context.square(&mut square, &a).unwrap();
            assert_same(&square, &expected, (&context, len));
        }
    }
}

#[test]
fn every_pair_of_short_lengths() {
    let mut contexts = all_contexts();
    for long in 0..=40 {
        (0..=long).for_each(|short| check(&mut contexts, long, short));
    }
}

#[test]
fn every_length_across_the_short_thresholds() {
    let mut contexts = all_contexts();
    for len in 0..=300 {
        check(&mut contexts, len, len);
        check(&mut contexts, 700 + len, len);
        check_square(&mut contexts, len);
    }
}

/// Karatsuba pads a shorter factor, or cuts a longer one into pieces, by the ratio of the lengths.
#[test]
fn every_ratio_that_karatsuba_takes() {
    let mut contexts = backends();
    for short in [23, 24, 25, 33, 66, 67, 107, 108, 109, 181, 216, 217, 523] {
        for eighths in [8, 9, 11, 12, 13, 19, 20, 28, 31, 75] {
            (0..2).for_each(|more| check(&mut contexts, short * eighths / 8 + more, short));
        }
    }
}

/// Karatsuba's differences are the largest where digits of 28 bits alternate between 0 and all ones,
/// by the parity of their index's bits within each run of eight, and from half to half.
#[test]
fn the_largest_differences_of_digits() {
    let mut contexts = backends();
    for len in [32, 66, 67, 84, 105, 108] {
        let (half, pattern) = ((2 * len as u32).div_ceil(7).div_ceil(2) * 8, 0b0110_1001);
        let [a, b] = [0, 1].map(|sign| {
            let is_set = |bit: &u32| (pattern >> (bit / 28 % 8) ^ (bit / 28 / half)) & 1 == sign;
            let mut limbs = vec![0u64; len];
            for bit in (0..64 * len as u32).filter(is_set) {
                limbs[bit as usize / 64] |= 1 << (bit % 64);
            }
            limbs
        });
        for (x, y) in [(&a, &a), (&a, &b), (&b, &b)] {
            for context in &mut contexts {
                assert_same(&mul(context, x, y), &limb_product(x, y), (&context, len));
            }
        }
    }
}

#[test]
fn every_number_of_kept_rows() {
    let mut contexts = backends();
    for size in [1 << 11, 1 << 12] {
        for rows in 32..=64 {
            let total = size / 64 * rows + 1;
            check(&mut contexts, total - total / 2, total / 2);
            check(&mut contexts, total - total / 3, total / 3 + 1);
        }
    }
}

#[test]
fn around_powers_of_two_in_place_and_in_strips() {
    let mut contexts = backends();
    for log in 9..=16 {
        check(&mut contexts, (1 << log) + 1, 1 << log);
        check(&mut contexts, (1 << log) + 1, (1 << log) + 1);
        check(&mut contexts, 7 << (log - 3), 5 << (log - 3));
        check_square(&mut contexts, 11 << (log - 4));
    }
}

/// Products that are mostly all-ones or zero limbs, so that carries run across vectors and tiles.
#[test]
fn carries_that_run_far() {
    let mut contexts = contexts_with(&[Algorithm::Transform]);
    let a = random(300, 5);
    for len in [500, 511, 512, 513, 514, 1500] {
        let power = Integer::from(1) << (64 * len as u32);
        let below = power / Integer::from_digits(&a, Order::Lsf);
        for b in [below.clone(), below + 1u32].map(|b| b.to_digits(Order::Lsf)) {
            for context in &mut contexts {
                assert_same(&mul(context, &a, &b), &limb_product(&a, &b), (&context, len));
            }
        }
    }
}

#[test]
fn long_times_short() {
    let mut contexts = backends();
    for short in [1, 11, 12, 31, 64, 112, 113, 257, 416, 417, 1000, 4097, 20_000] {
        check(&mut contexts, 100_003, short);
    }
}

#[test]
fn long_times_short_across_whole_parts_of_digits() {
    let mut contexts = contexts_with(&[Algorithm::Schoolbook]);
    for long in [335, 336, 337, 623, 624, 625, 672, 1248, 1249] {
        [12, 13, 14, 111, 112, 415, 416]
            .into_iter()
            .for_each(|short| check(&mut contexts, long.max(short), short));
    }
    [112, 113, 416, 417].into_iter().for_each(|len| check_square(&mut contexts, len));
}

/// The longest all-ones operands that five 29-bit primes hold.
#[test]
fn all_ones_at_the_capacity_of_the_smallest_primes() {
    [109_692, 109_693].into_iter().for_each(|len| check(&mut backends(), len, len));
}

/// Equal limbs make the Cauchy–Schwarz bound tight. These straddle what it lets those primes hold.
#[test]
fn norms_allow_the_smallest_primes_only_where_that_is_safe() {
    let len = 130_000;
    let limit = (65536.0 * (109_692.0 / len as f64).sqrt()) as u64;
    for top in [limit - 1, limit + 1] {
        let a = vec![top << 48 | u64::MAX >> 16; len];
        assert_same(&mul(&mut Context::new().unwrap(), &a, &a), &limb_product(&a, &a), top);
    }
}

/// The longest all-ones operands that five 30-bit primes and three 50-bit ones hold, and the
/// length from which the limbs' norms are measured.
#[test]
#[ignore = "slow"]
fn all_ones_at_each_capacity_limit() {
    for mut context in backends() {
        for len in [1 << 21, 2_344_425, 4_193_456].into_iter().flat_map(|limit| [limit, limit + 1])
        {
            let ones = vec![u64::MAX; len];
            assert_same(
                &mul(&mut context, &ones, &ones),
                &all_ones_product(len, len),
                (&context, len),
            );
        }
    }
}

/// Equal limbs make the Cauchy–Schwarz bound tight. These straddle what it lets five primes hold.
#[test]
#[ignore = "slow"]
fn norms_save_a_prime_only_where_that_is_safe() {
    let len = 3_000_000;
    let limit = (65536.0 * (2_344_425.0 / len as f64).sqrt()) as u64;
    for top in [limit - 1, limit + 1] {
        let a = vec![top << 48 | u64::MAX >> 16; len];
        let expected = limb_product(&a, &a);
        for mut context in backends() {
            assert_same(&mul(&mut context, &a, &a), &expected, (&context, top));
        }
    }
}

#[test]
fn a_wrong_length_leaves_the_output_alone() {
    let mut product = [9; 4];
    assert_eq!(
        limbs::mul(&mut product, &[1, 2], &[3]),
        Err(Error::WrongLength { expected: 3, found: 4 })
    );
    assert_eq!(
        limbs::square(&mut product, &[1]),
        Err(Error::WrongLength { expected: 2, found: 4 })
    );
    assert!(Prepared::new(&[1], 1).unwrap().mul(&mut product, &[1]).is_err());
    assert_eq!(product, [9; 4]);
}

#[test]
fn a_prepared_factor_takes_any_length() {
    for context in contexts_with(&[Algorithm::Auto, Algorithm::Transform]) {
        context.install();
        for (len, planned) in
            [(0, 5), (5, 0), (1, 1), (300, 300), (512, 512), (300, 9000), (9000, 300)]
        {
            for a in [random(len, 4), vec![u64::MAX; len]] {
                let prepared = Prepared::new(&a, planned).unwrap();
                for other in [0, 1, planned / 2, planned, planned + 1, 2 * planned + 77, 20_000] {
                    let (b, mut product) = (vec![u64::MAX; other], vec![7; len + other]);
                    prepared.mul(&mut product, &b).unwrap();
                    assert_same(&product, &limb_product(&a, &b), (len, planned, other));
                }
            }
        }
    }
}
