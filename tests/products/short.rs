//! Products of sequences with a short factor.

use exact_ntt::{Algorithm, Error};

use crate::support::products::*;
use crate::support::*;

/// Both sides of 2^30, where the lanes end, and of each width where fewer products fit 128 bits.
const MODULI: [u64; 14] = [
    1,
    2,
    FRIENDLY,
    (1 << 30) - 1,
    1 << 30,
    (1 << 32) + 1,
    1 << 59,
    (1 << 59) + 1,
    1 << 61,
    (1 << 62) - 1,
    1 << 62,
    1 << 63,
    (1 << 63) + 1,
    u64::MAX,
];

#[test]
fn the_largest_residues_at_every_edge_of_a_row_a_piece_and_the_buffer() {
    let shorts = [1, 2, 3, 7, 8, 9, 15, 16, 17, 31, 33, 63, 64, 65];
    let few = shorts.into_iter().flat_map(|short| [(short, short), (63, short), (70, short)]);
    let long = [(2048, 1), (2047, 2), (2049, 17), (4100, 100), (1024, 1024), (3080, 1024)];
    for (long, short) in few.chain(long).chain([(1025, 1025)]) {
        for m in MODULI {
            let (a, b) = (vec![m - 1; long], vec![m - 1; short]);
            let expected: Vec<_> = trapezoid(long, short).map(|count| count % m).collect();
            let (x, y) = (random_below(long, 1, m), random(short, 2));
            let mixed = modular_product(&x, &y, m);
            for mut context in contexts_with(&[Algorithm::Schoolbook]) {
                let case = (context.backend(), long, short, m);
                assert_same(&context.modular(&a, &b, m).unwrap(), &expected, case);
                assert_same(&context.modular(&y, &x, m).unwrap(), &mixed, case);
            }
        }
    }
}

#[test]
fn modulo_two_across_words_pieces_and_levels() {
    let lens = [63, 64, 65, 128, 129, 1472, 1473, 1536, 3000, 6500, 299_999, 300_000];
    for short in lens {
        let longs = [short, short + 1, 2 * short + 70, short + 1600];
        for long in longs.into_iter().take(if short < 10_000 { 4 } else { 1 }) {
            let (a, b) = (random_below(long, 1, 2), random_below(short, 2, 2));
            // Unreduced and negative, with the same parities.
            let [x, y] =
                [&a, &b].map(|bits| Vec::from_iter(bits.iter().map(|&bit| bit as i32 - 4)));
            let counts = exact_ntt::convolve::wrapping(&a, &b).unwrap();
            let expected = Vec::from_iter(counts.iter().map(|count| (count % 2) as i32));
            for mut context in backends() {
                let case = (context.backend(), long, short);
                assert_same(&context.modular(&y, &x, 2).unwrap(), &expected, case);
            }
        }
    }
}

/// Each level of Karatsuba's method takes differences of terms: within runs of eight, and then of
/// halves. They are the largest where the terms alternate between the extremes on every level.
#[test]
fn the_largest_differences_on_both_sides_of_each_level() {
    for len in [63, 64, 65, 152, 153, 256, 257, 304, 305] {
        let half = usize::div_ceil(len, 16) * 8;
        let is_high = |i: usize| {
            let quarter = usize::div_ceil(half, 16) * 8;
            ((i % 8).count_ones() as usize + i / half + i % half / quarter) % 2 == 1
        };
        for max in (26..=29).flat_map(|bits| [(1i64 << bits) - 1, 1 << bits]) {
            for low in [0, -max] {
                let a = Vec::from_iter((0..len).map(|i| if is_high(i) { max } else { low }));
                let (largest, modulus) = (vec![max; len - 7], max + 1);
                for (x, y) in [(&a, &a), (&a, &largest), (&largest, &largest)] {
                    let sums = schoolbook(x, y);
                    let words = Vec::from_iter(sums.iter().map(|sum| sum.to_i64_wrapping()));
                    let residue = |sum: rug::Integer| sum.modulo(&modulus.into()).to_i64_wrapping();
                    let residues = Vec::from_iter(sums.into_iter().map(residue));
                    for mut context in backends() {
                        let case = (context.backend(), len, low, max);
                        assert_same(&context.wrapping(x, y).unwrap(), &words, case);
                        assert_same(&context.modular(x, y, modulus).unwrap(), &residues, case);
                    }
                }
            }
        }
    }
}

#[test]
fn signed_terms_times_one_or_two() {
    let long =
        Vec::from_iter(random(40, 1).into_iter().map(|x| x as i64).chain([i64::MIN, i64::MAX]));
    for m in [(1 << 30) - 1, 1 << 30, (1 << 62) - 1, 1 << 62] {
        for short in [&[m - 1][..], &[-1, -1], &[i64::MIN, m - 1]] {
            let expected = schoolbook(&long, short).into_iter().map(|sum| sum.modulo(&m.into()));
            let expected = Vec::from_iter(expected.map(|sum| sum.to_i64().unwrap()));
            assert_eq!(exact_ntt::convolve::modular(&long, short, m), Ok(expected));
        }
    }
}

/// Signed words below 2p are split by one addition, and two primes give a single column.
#[test]
fn signed_terms_around_twice_each_prime() {
    for p in [998_244_353i64, 985_661_441, 943_718_401] {
        for (x, y) in [2 * p - 1, 2 * p, 2 * p + 1].into_iter().flat_map(|x| [(x, 1), (x, 1 << 25)])
        {
            let (a, b) = ([[x; 35], [-x; 35]].concat(), [y; 70]);
            let expected =
                Vec::from_iter(schoolbook(&a, &b).iter().map(|sum| sum.to_i64().unwrap()));
            for mut context in contexts_with(&[Algorithm::Transform]) {
                assert_same(&context.exact(&a, &b).unwrap(), &expected, (x, y));
            }
        }
    }
}

/// Values that fit an `i32` take 32-bit multipliers, whose sums may wrap only where that is wanted.
#[test]
fn exact_and_wrapping_products_on_both_sides_of_half_a_word() {
    let lens =
        [(10, 9), (10, 10), (17, 16), (63, 63), (64, 2), (2049, 17), (1030, 1024), (1030, 1025)];
    let edge = i64::from(i32::MAX);
    for (long, short) in lens {
        for (x, y) in [(edge, edge), (-edge, 1 << 21), (-edge - 1, 3), (edge + 1, -3), (-1, -1)] {
            let (mut a, b) = (vec![x; long], vec![y; short]);
            a[1] = -x / 3;
            let sums = schoolbook(&a, &b);
            let low = Vec::from_iter(sums.iter().map(|sum| sum.to_i64_wrapping()));
            let overflow = sums.iter().position(|sum| sum.to_i64().is_none());
            let exact = overflow.map_or(Ok(low.clone()), |index| Err(Error::Overflow { index }));
            for mut context in contexts_with(&[Algorithm::Auto, Algorithm::Schoolbook]) {
                let case = (context.backend(), long, short, x, y);
                assert!(context.exact(&b, &a) == exact, "{case:?}");
                assert_same(&context.wrapping(&a, &b).unwrap(), &low, case);
            }
        }
    }
    for mut context in backends() {
        let expected = Vec::from_iter(trapezoid(40, 30).map(|count| -35 * count as i32));
        assert_eq!(context.exact(&[-5; 40], &[7; 30]), Ok(expected));
        assert_eq!(
            context.exact(&[1u32 << 15; 40], &[1 << 15; 30]),
            Err(Error::Overflow { index: 3 })
        );
    }
}
