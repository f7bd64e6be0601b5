//! The hypotheses of `docs/exactness.md`, and the lane operations at the ends of their ranges.

use rug::Integer;
use rug::integer::{IsPrime, Order};

use crate::backend::memory::{Layout, cast, read};
use crate::backend::{Backend, Engines, LaneWord, Lanes, Task};
use crate::choose::{
    Basis, Bound, FEW_PRIMES, Geometry, Length, MAX_PRIMES, MAX_ROWS, Prime, ROOMY_PRIMES,
    TWO_LANE_BITS, built_in,
};
use crate::modular::Int192;
use crate::transform::field::centered::MAX_ROOMY;
use crate::transform::{Arithmetic, Lazy, Twiddle, is_centerable};

/// Those of every back end, whether or not this CPU has it.
const LAYOUTS: [Layout; 5] = [
    Layout { bits: 32, count: 4, bytes: 16 },
    Layout { bits: 32, count: 8, bytes: 32 },
    Layout { bits: 32, count: 16, bytes: 64 },
    Layout { bits: 52, count: 8, bytes: 64 },
    Layout { bits: 64, count: 4, bytes: 32 },
];

/// Each family of built-in primes, with the width of its lanes.
fn families() -> [(u32, &'static [Prime]); 4] {
    [(32, &ROOMY_PRIMES), (32, built_in(32)), (52, built_in(52)), (64, built_in(64))]
}

fn integer(triple: Int192) -> Integer {
    Integer::from_digits(&triple.limbs(), Order::Lsf)
}

#[test]
fn primes_fit_their_lanes() {
    for Layout { bits, count, .. } in LAYOUTS {
        let radix = 1u128 << bits;
        for p in built_in(bits).iter().map(|prime| prime.modulus.value() as u128) {
            assert_ne!(Integer::from(p).is_probably_prime(40), IsPrime::No, "H1: {p}");
            assert!(4 * p <= radix && radix < 6 * p, "H1: {p}");
        }
        // For the largest p that H1 allows, since a caller's prime may be that.
        assert!(count as u128 * (radix / 4) <= if count == 16 { 4 } else { 2 } * radix, "H3");
    }
}

#[test]
fn primes_of_32_bit_lanes_are_centerable() {
    for (primes, whole) in [(built_in(32), 4), (&ROOMY_PRIMES, 8)] {
        for p in primes.iter().map(|prime| prime.modulus.value()) {
            assert_ne!(Integer::from(p).is_probably_prime(40), IsPrime::No, "H1: {p}");
            assert!(is_centerable(p) && (1 << 32) / p == whole, "H1: {p}");
            assert_eq!(p >> 16 <= MAX_ROOMY, whole == 8, "H1: {p}");
        }
    }
}

#[test]
fn garner_constants_and_columns() {
    for (bits, primes) in families() {
        let radix = Integer::from(1) << bits;
        assert!(primes.len() <= MAX_PRIMES.min(6), "H4");
        let mut weight = Integer::from(1);
        for (i, prime) in primes.iter().enumerate() {
            let p = Integer::from(prime.modulus.value());
            assert_eq!(integer(prime.weight), weight);
            for (j, earlier) in primes[..i].iter().enumerate() {
                let sum =
                    &weight * Integer::from(prime.garner[j]) + &radix * integer(earlier.weight);
                assert!(prime.garner[j] < p && sum.is_divisible(&p), "H4: {p}, {j}");
            }
            let difference = &weight * Integer::from(prime.garner[i]) - radix.clone().square();
            assert!(prime.garner[i] < p && difference.is_divisible(&p), "H4: {p}");
            weight *= p;
            assert_eq!(integer(prime.product()), weight);
        }
        let columns = primes.chunks(64 / bits as usize);
        assert!(columns.len() <= 3, "H5");
        for column in columns {
            let radix: Integer =
                column.iter().map(|prime| Integer::from(prime.modulus.value())).product();
            assert!(radix.significant_bits() <= 62, "H5");
        }
    }
}

#[test]
fn sums_of_few_digits_fit_a_word() {
    for primes in [&built_in(32)[..FEW_PRIMES], &ROOMY_PRIMES] {
        assert!(
            primes[1..].iter().map(|prime| prime.modulus.value()).sum::<u64>() + 1 < 1 << 32,
            "H7"
        );
        let mut sums = [0u128; 2];
        for (i, Prime { modulus, weight, .. }) in primes.iter().enumerate() {
            assert!(integer(*weight).significant_bits() as usize <= 32 * i.max(1), "H7");
            for k in 0..4 {
                let piece = (weight.low >> (32 * k)) as u32;
                sums[k % 2] += u128::from(modulus.value() - 1) * u128::from(piece);
            }
        }
        assert!(sums.iter().all(|sum| sum >> 64 == 0), "H7");
    }
    const { assert!(3 << TWO_LANE_BITS <= 1u128 << 64, "H7") };
}

#[test]
fn the_fewest_primes_that_hold_the_bound() {
    let count = |bits, bound| Basis::exact(bits, bound).map(|basis| basis.primes().len());
    for bits in [32, 52, 64] {
        for (index, prime) in built_in(bits).iter().enumerate() {
            for signed in [false, true] {
                let mut limbs = [0; 3];
                ((integer(prime.product()) - 1u32) >> u32::from(signed))
                    .write_digits(&mut limbs, Order::Lsf);
                let largest = Int192::from_limbs(limbs);
                assert_eq!(count(bits, Bound { magnitude: largest, signed }), Some(index + 1));
                let beyond = Bound { magnitude: largest.plus(Int192::unsigned(1)), signed };
                assert!(count(bits, beyond).is_none_or(|count| count == index + 2));
            }
        }
    }
    let limbs = |bits, len| count(bits, Bound::new(len, u64::MAX, u64::MAX));
    assert_eq!([limbs(32, 2_344_425), limbs(32, 2_344_426)], [Some(5), Some(6)]);
    assert_eq!([limbs(52, 4_193_456), limbs(52, 4_193_457)], [Some(3), None]);
    assert_eq!([limbs(32, 1 << 50), limbs(64, 1 << 50)], [Some(6), Some(3)]);
}

#[test]
fn every_shape() {
    // Shapes differ only by the first seven bits of the length.
    let lengths = (0..32)
        .flat_map(|shift| (0..=128usize).flat_map(move |top| [top << shift, (top << shift) + 1]));
    for (len, layout) in lengths.flat_map(|len| LAYOUTS.map(|layout| (len, layout))) {
        for two_adicity in 0..=33 {
            for length in [Length::Linear(len), Length::Cyclic(len), Length::Negacyclic(len)] {
                let Some(geometry) = Geometry::new(layout, two_adicity, length) else {
                    assert!(two_adicity < 22 || len > 1 << 29, "no geometry for {len}");
                    continue;
                };
                let Geometry { size, kept, row, width, leaf, top } = geometry;
                assert!(
                    [size, row, width, leaf].iter().all(|len| len.is_power_of_two()),
                    "{geometry:?}"
                );
                assert!(((size << top) / leaf).ilog2() <= two_adicity, "H2: {geometry:?}");
                assert!(kept * layout.count >= len && kept % row == 0, "H6: {geometry:?}");
                assert!(
                    size / 2 < kept && kept <= size && size / row <= MAX_ROWS,
                    "H6: {geometry:?}"
                );
                assert!(
                    row % (2 * leaf) == 0 && row % width == 0 && width % 2 == 0,
                    "H6: {geometry:?}"
                );
                assert!(kept == size || matches!(length, Length::Linear(_)));
            }
        }
    }
}

struct Extremes;

impl Task for Extremes {
    type Output = ();

    fn run<L: Lanes>(self, lanes: L) {
        let radix = 1u128 << L::BITS;
        let built_in = built_in(L::BITS).iter().map(|prime| prime.modulus.value());
        for p in built_in.chain([3, (radix / 4 - 1) as u64]) {
            let field = Lazy::new(lanes, p);
            // Asserts that every lane is tight, and is `expected` / `scale` modulo p.
            let check = |vector: L::Vector, scale: u128, expected: Integer| {
                for &lane in cast::<_, L::Word>(&[vector]) {
                    let lane: u64 = lane.into();
                    let difference = Integer::from(lane) * scale - &expected;
                    assert!(lane < 2 * p && difference.is_divisible(&p.into()), "{lane} mod {p}");
                }
            };
            for x in [0, 1, p - 1, p, 2 * p - 1, 2 * p, 4 * p - 1] {
                check(field.tighten(lanes.constant(x)), 1, x.into());
            }
            for w in [0, 1, p / 2, p - 1] {
                let twiddle = Twiddle::new::<L>(w, p).splat(lanes);
                for x in [0, p, 4 * p - 1, (radix - 1) as u64] {
                    check(field.mul(lanes.constant(x), twiddle), 1, Integer::from(x) * w);
                }
                // The largest sum of a leaf, then one as large as Garner's.
                let (window, factors) =
                    ([L::Word::truncate(p - 1); 32], [L::Word::truncate(w); 16]);
                let sum = lanes.convolve(lanes.zero_sum(), &window, &factors);
                check(field.reduce_sum(sum), radix, Integer::from(p - 1) * w * L::COUNT);
                let digit = (radix / 4 - 1) as u64;
                let sum = (0..7).fold(lanes.zero_sum(), |sum, _| {
                    lanes.mul_add(sum, lanes.constant(digit), read(&factors))
                });
                check(field.reduce_sum(sum), radix, Integer::from(digit) * w * 7);
            }
        }
    }
}

#[test]
fn lane_operations_at_the_ends_of_their_ranges() {
    for backend in Backend::available() {
        let engine = Engines::detect(backend).unwrap().wide;
        assert!(LAYOUTS.contains(&engine.layout()));
        engine.run(Extremes);
    }
}
