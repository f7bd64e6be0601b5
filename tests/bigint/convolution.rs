//! Exact products of sequences of `i128`, `u128` and `BigInt`.

use exact_ntt::convolve::{self, Coefficient};
use exact_ntt::{BigInt, BigModulus, Context, Error, Integers, Poly, Ring, recurrence_term};
use rand::RngExt;
use rug::Integer;

use crate::support::integers::{Operand, on_every_path, oracle, ours, random};
use crate::support::{check, on_each_backend, seeded};

fn schoolbook(a: &[BigInt], b: &[BigInt]) -> Vec<BigInt> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    let terms = |values: &[BigInt]| -> Vec<(usize, Integer)> {
        values.iter().map(oracle).enumerate().filter(|(_, x)| *x != 0).collect()
    };
    let (mut sums, b_terms) = (vec![Integer::new(); a.len() + b.len() - 1], terms(b));
    for (i, x) in terms(a) {
        b_terms.iter().for_each(|(j, y)| sums[i + j] += &x * y);
    }
    sums.iter().map(ours).collect()
}

fn big<T: Copy + Into<BigInt>>(values: &[T]) -> Vec<BigInt> {
    values.iter().map(|&value| value.into()).collect()
}

/// Checks both orders and the square of `a`.
fn check_big(a: &[BigInt], b: &[BigInt]) {
    let (product, square) = (schoolbook(a, b), schoolbook(a, a));
    on_every_path(|| {
        assert!(convolve::exact(a, b).unwrap() == product, "{} by {} terms", a.len(), b.len());
        assert!(convolve::exact(b, a).unwrap() == product, "{} by {} terms", b.len(), a.len());
        assert!(convolve::exact(a, a).unwrap() == square, "the square of {} terms", a.len());
    });
}

/// Checks the result, or else the index of the first coefficient that does not fit.
fn check_narrow<T>(a: &[T], b: &[T])
where
    T: Coefficient + Copy + Into<BigInt> + TryFrom<BigInt> + PartialEq + std::fmt::Debug,
{
    let narrow = |(index, x)| T::try_from(x).map_err(|_| Error::Overflow { index });
    let expected = schoolbook(&big(a), &big(b)).into_iter().enumerate().map(narrow).collect();
    on_every_path(|| assert_eq!(convolve::exact(a, b), expected));
}

#[test]
fn big_coefficients_agree_with_schoolbook() {
    fn property(a: Vec<Operand>, b: Vec<Operand>, bits: u16) {
        let cut = |values: &[Operand], len: usize, bits: u64| -> Vec<BigInt> {
            let top = |Operand(x): &Operand| x >> x.bits().saturating_sub(bits);
            values.iter().take(len).map(top).collect()
        };
        check_big(&cut(&a, 8, u64::MAX), &cut(&b, 12, u64::MAX));
        check_big(&cut(&a, 40, (bits % 200).into()), &cut(&b, 40, (bits % 131).into()));
    }
    check(60, property as fn(_, _, _));
}

#[test]
fn double_words_agree_with_schoolbook_or_overflow() {
    fn property(a: Vec<i128>, b: Vec<i128>, shift: u8, spare: u8) {
        // The widths add up to about 128 bits, so that some products fit and some don't.
        let (first, second) = (shift % 128, (127 - shift % 128 + spare % 8).min(127));
        let shifted = |values: &[i128], by: u8| values.iter().map(|x| x >> by).collect::<Vec<_>>();
        let (a, b) = (shifted(&a, first), shifted(&b, second));
        check_narrow(&a, &b);
        let unsigned =
            |values: &[i128]| values.iter().map(|x| x.unsigned_abs()).collect::<Vec<_>>();
        check_narrow(&unsigned(&a), &unsigned(&b));
    }
    check(600, property as fn(_, _, _, _));
}

#[test]
fn extreme_coefficients_fill_their_slots() {
    for bits in [1, 31, 62, 63, 64, 65, 95, 127, 128, 129] {
        let largest = (BigInt::from(1) << bits) - 1;
        for len in [1, 2, 31, 32, 33, 63, 64] {
            let (positive, negative) = (vec![largest.clone(); len], vec![-&largest; len]);
            let alternating: Vec<_> = (0..len).map(|i| &largest * [1, -1][i % 2]).collect();
            check_big(&positive, &negative);
            check_big(&alternating, &positive);
        }
    }
}

#[test]
fn double_words_overflow_exactly_at_their_limits() {
    for len in [1, 2, 31, 32, 63, 64, 65] {
        for nudge in [-1, 0, 1] {
            let share = (i128::MAX / len as i128 - 1) + nudge;
            for share in [share, -share - 1] {
                check_narrow(&vec![share; len], &vec![1; len]);
                check_narrow(&vec![share; len], &vec![-1; len]);
            }
        }
        check_narrow(&vec![u128::MAX / len as u128; len], &vec![1; len + 1]);
        check_narrow(&vec![u128::from(u64::MAX); len], &vec![u64::MAX.into(); len]);
        check_narrow(&vec![(1i128 << 61) - 1; len], &vec![(1 << 61) - 1; len]);
    }
}

#[test]
fn known_hard_cases_come_out_right() {
    let ramp =
        |n: i128, scale: i128| (1..2 * n).map(|k| scale * k.min(2 * n - k)).collect::<Vec<_>>();
    let fitting: [(&[i128], &[i128], Vec<i128>); 6] = [
        (&[], &[1, 2], vec![]),
        (&[0, 0], &[0, 5], vec![0; 3]),
        (&[1 << 126, 1 << 126], &[1, -1], vec![1 << 126, 0, -1 << 126]),
        (&[i128::MIN, i128::MAX], &[1, 1], vec![i128::MIN, -1, i128::MAX]),
        (&[94_906_267], &[94_906_267], vec![9_007_199_515_875_289]),
        (&[(1 << 22) - 1; 512], &[(1 << 22) - 1; 512], ramp(512, ((1i128 << 22) - 1).pow(2))),
    ];
    on_every_path(|| {
        for (a, b, product) in &fitting {
            assert_eq!(convolve::exact(a, b).as_ref(), Ok(product));
            assert_eq!(convolve::exact(&big(a), &big(b)), Ok(big(product)));
        }
        let (a, b) = ([1i128 << 64, -1], [1i128 << 63, 1]);
        let product = vec![BigInt::from(1u128 << 127), BigInt::from(1u64 << 63), BigInt::from(-1)];
        assert_eq!(convolve::exact(&big(&a), &big(&b)), Ok(product));
        assert_eq!(convolve::exact(&a, &b), Err(Error::Overflow { index: 0 }));
        assert_eq!(
            convolve::exact(&[-1i128 << 63; 2], &[-1 << 63; 2]),
            Err(Error::Overflow { index: 1 })
        );
        let sliding = convolve::correlate(&big(&[1, 2, 3, 4]), &big(&[3, 7, 9, 15]));
        assert_eq!(sliding, Ok(big(&[15, 39, 70, 104, 63, 37, 12])));
    });
}

#[test]
fn mixed_widths_and_gaps_agree_with_schoolbook() {
    let mut rng = seeded(4);
    let mut sequence = |len: usize| -> Vec<BigInt> {
        let (zeros, wide) = (rng.random_range(0.0..1.0), rng.random_range(0.0..0.2));
        let coefficient = |_| {
            let limbs = if rng.random_bool(wide) { 1 << rng.random_range(2..8) } else { 1 };
            random(&mut rng, limbs)
                * if rng.random_bool(zeros) { 0 } else { rng.random_range(-2..3) }
        };
        (0..len).map(coefficient).collect()
    };
    for lens in [(150, 150), (300, 3), (300, 40), (1, 100)].repeat(3) {
        check_big(&sequence(lens.0), &sequence(lens.1));
    }
}

/// Giving every term the room of the widest would take 100 GB an operand.
#[test]
fn a_few_huge_coefficients_among_many_tiny_ones_take_little_room() {
    let (len, mut rng) = (100_000, seeded(5));
    let mut a: Vec<_> = (0..len).map(|_| BigInt::from(rng.random::<i8>())).collect();
    for index in [0, 1, len / 2, len - 1] {
        a[index] = random(&mut rng, 125_000);
    }
    let mut sparse = vec![BigInt::ZERO; len];
    (sparse[0], sparse[len - 1]) = (BigInt::from(-1), BigInt::from(3));
    for b in [big(&[5, -4, 3, 2, 1, 9]), sparse] {
        assert!(convolve::exact(&a, &b).unwrap() == schoolbook(&a, &b));
    }
}

/// Packing the gap would take gigabytes, and multiplying term by term minutes.
#[test]
fn clusters_far_apart_multiply_as_if_alone() {
    let (len, gap, mut rng) = (1500, 1_000_000, seeded(6));
    let cluster: Vec<_> = (0..len).map(|_| random(&mut rng, 60)).collect();
    let both = [&cluster[..], &vec![BigInt::ZERO; gap - len], &cluster].concat();
    let alone = convolve::exact(&cluster, &cluster).unwrap();
    let mut expected = vec![BigInt::ZERO; 2 * both.len() - 1];
    for start in [0, gap, gap, 2 * gap] {
        expected[start..].iter_mut().zip(&alone).for_each(|(sum, x)| *sum += x);
    }
    assert!(convolve::exact(&both, &both).unwrap() == expected);
}

/// One GMP product of the sequences' values at 2^`slot`, which no coefficient reaches.
fn assert_is_product(product: &[BigInt], a: &[BigInt], b: &[BigInt], slot: u32) {
    fn value(terms: &[BigInt], slot: u32) -> Integer {
        let (low, high) = terms.split_at(terms.len() / 2);
        match terms {
            [only] => oracle(only),
            _ => value(low, slot) + (value(high, slot) << (low.len() as u32 * slot)),
        }
    }
    assert_eq!(product.len(), a.len() + b.len() - 1);
    assert!(product.iter().all(|x| x.bits() + 1 < u64::from(slot)));
    assert!(value(product, slot) == value(a, slot) * value(b, slot), "{} terms", a.len());
}

#[test]
fn every_method_agrees_with_gmp_with_threads_and_under_a_limit() {
    let mut rng = seeded(7);
    let shapes = [(9, 7), (33, 17), (150, 131), (1300, 20), (2500, 1100)];
    for ((long, short), limbs) in
        shapes.into_iter().flat_map(|s| [1, 2, 3, 4, 5, 17, 37].map(|l| (s, l)))
    {
        let mut terms = |len: usize| -> Vec<BigInt> {
            let term = |_| (random(&mut rng, limbs) >> 7u8) * if rng.random() { 1 } else { -1 };
            (0..len).map(term).collect()
        };
        let (a, b) = (terms(long), terms(short));
        let product = convolve::exact(&a, &b).unwrap();
        assert_is_product(&product, &a, &b, 128 * limbs as u32 + 16);
        let modulus = random(&mut rng, limbs) + 2;
        let reduced = product.iter().map(|x| ours(&oracle(x).modulo(&oracle(&modulus))));
        let (ring, reduced) =
            (BigModulus::new(modulus.clone()).unwrap(), reduced.collect::<Vec<_>>());
        on_each_backend(|| {
            assert!(convolve::exact(&a, &b).unwrap() == product, "{long} terms of {limbs}");
            assert!(ring.convolve(&b, &a).unwrap() == reduced, "{long} terms of {limbs}, reduced");
        });
        let mut context = Context::new().unwrap();
        #[cfg(feature = "rayon")]
        context.set_threads(3).unwrap();
        assert!(context.exact(&a, &b).unwrap() == product);
        context.set_memory_limit(Some(1 << 16)).unwrap();
        assert!(context.exact(&a, &b).unwrap() == product && context.held_bytes() <= 1 << 16);
    }
}

#[test]
fn extreme_coefficients_on_both_sides_of_the_words_and_the_unrolled_widths() {
    for bits in [29, 30, 128, 192, 193, 256, 257] {
        let largest = (BigInt::from(1) << bits) - 1;
        for len in [3, 8, 9, 17] {
            check_big(&vec![largest.clone(); len], &vec![-&largest; len]);
        }
    }
}

#[test]
fn long_products_of_the_largest_words() {
    for largest in [i64::MAX.into(), BigInt::from(1u64 << 63), u64::MAX.into()] {
        let (positive, negative) = (vec![largest.clone(); 200], vec![-&largest; 190]);
        check_big(&positive, &negative);
        check_big(&negative, &negative);
    }
}

/// The transforms of a factor are kept, and extended when the other factor has grown wider.
#[test]
fn newton_steps_reuse_transforms_modulo_many_primes() {
    let mut rng = seeded(8);
    let ring = BigModulus::new((BigInt::from(1) << 255) - 19).unwrap();
    let terms = (0..700).map(|_| random(&mut rng, 4)).collect();
    let (series, points): (_, Vec<_>) =
        (Poly::new(ring.clone(), terms), (0..300).map(BigInt::from).collect());
    let values: Vec<_> = points.iter().map(|point| series.evaluate(point)).collect();
    let recurrence: Vec<_> = (0..70).map(|_| random(&mut rng, 1)).collect();
    let mut sequence: Vec<_> = recurrence.iter().map(oracle).collect();
    while sequence.len() <= 300 {
        let terms = recurrence.iter().zip(sequence.iter().rev()).map(|(c, x)| oracle(c) * x);
        sequence.push(terms.sum());
    }
    on_every_path(|| {
        let mut one = &series * series.inverse_series(1000).unwrap();
        one.truncate(1000);
        assert!(one == Poly::one(ring.clone()));
        assert!(series.evaluate_many(&points).unwrap() == values);
        let term = recurrence_term(Integers, &recurrence, &recurrence, 300).unwrap();
        assert!(oracle(&term) == sequence[300]);
    });
}

#[test]
fn few_words_at_the_limits_of_their_sums() {
    for len in [1, 2, 4, 5, 64, 88, 89] {
        let spare = usize::next_power_of_two(len).ilog2();
        for total in [63, 64, 127, 128].map(|bits| bits - spare) {
            for narrow in [1, total / 2 - 1, total / 2] {
                let [x, y] = [total - narrow, narrow].map(|bits| (BigInt::from(1) << bits) - 1);
                check_big(&vec![-x; len], &vec![y; len]);
            }
        }
    }
}
