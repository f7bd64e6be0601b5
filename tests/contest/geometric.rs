//! Values at geometric and at consecutive points.

use exact_ntt::{Integers, Poly, Ring, shift_samples};

use crate::support::rings::{Sample, Source, big_field, integers, modulus, poly};
use crate::support::{FRIENDLY, UNFRIENDLY, message, on_each_backend};
use crate::value;

fn points<R: Ring>(
    ring: &R,
    start: &R::Element,
    ratio: &R::Element,
    count: usize,
) -> Vec<R::Element> {
    std::iter::successors(Some(start.clone()), |x| Some(ring.mul(x, ratio))).take(count).collect()
}

fn geometric_round_trips<R: Sample>(mut source: Source<R>, longest: usize) {
    let ring = source.ring.clone();
    let special =
        [ring.zero(), ring.one(), ring.neg(&ring.one()), ring.integer(3), source.element()];
    let sizes = [
        (0, 3),
        (3, 0),
        (1, 1),
        (2, 2),
        (3, 3),
        (16, 40),
        (17, 17),
        (64, 65),
        (300, 70),
        (257, 257),
    ];
    for (len, count) in sizes.into_iter().filter(|&(len, count)| len.max(count) <= longest) {
        let f = source.poly(len);
        for (start, ratio) in special.iter().flat_map(|a| special.iter().map(move |r| (a, r))) {
            let points = points(&ring, start, ratio, count);
            let values: Vec<_> = points.iter().map(|x| value(&ring, f.coefficients(), x)).collect();
            assert_eq!(f.evaluate_geometric(start, ratio, count).as_ref(), Ok(&values));
            // Both the polynomial and the error are those of any other points.
            let interpolated = Poly::interpolate_geometric(ring.clone(), start, ratio, &values);
            assert_eq!(interpolated, Poly::interpolate(ring.clone(), &points, &values));
            assert!(interpolated.is_err() || len > count || interpolated.as_ref() == Ok(&f));
        }
    }
}

#[test]
fn geometric_points_match_horner() {
    // 3 has order 256 modulo 257 and 16 modulo 17.
    for m in [FRIENDLY, u64::MAX - 58, 257, 17, 2, 1, 1 << 32, 1_000_003 * 999_983] {
        geometric_round_trips(Source::new(modulus(m)), 300);
    }
    geometric_round_trips(Source::new(big_field()), 17);
    geometric_round_trips(Source::new(Integers), 17);
    let f = Source::new(modulus(257)).poly(256);
    let values = f.evaluate_geometric(&1, &3, 256).unwrap();
    assert_eq!(Poly::interpolate_geometric(modulus(257), &1, &3, &values), Ok(f));
    assert!(
        message(poly(7, &[1; 99]).evaluate_geometric(&1, &3, usize::MAX))
            .starts_with("out of memory")
    );
}

#[test]
fn long_runs_on_every_backend() {
    on_each_backend(|| {
        for (m, len) in [(FRIENDLY, 70_001), (UNFRIENDLY, 5000)] {
            let (ring, f) = (modulus(m), Source::new(modulus(m)).poly(len));
            let values = f.evaluate_geometric(&7, &5, len).unwrap();
            for i in [0, 511, 512, len / 2, len - 1] {
                assert_eq!(
                    values[i],
                    value(&ring, f.coefficients(), &ring.mul(7, ring.pow(5, i as u64)))
                );
            }
            assert_eq!(Poly::interpolate_geometric(ring, &7, &5, &values), Ok(f));
        }
    });
}

#[test]
fn shifted_samples_match_horner() {
    let cases = [(FRIENDLY, 700), (u64::MAX - 58, 90), (101, 101), (2, 2), (1, 1), (101 * 103, 90)];
    for (m, longest) in cases {
        let (ring, mut source) = (modulus(m), Source::new(modulus(m)));
        for len in [0, 1, 2, 7, 64, longest].into_iter().filter(|&len| len <= longest) {
            let f = source.elements(len);
            let run = |start: u64, count: usize| -> Vec<_> {
                (0..count as u64).map(|i| value(&ring, &f, &ring.add(start, i))).collect()
            };
            for start in [0, 1, len as u64, len as u64 / 2, m - 1, ring.neg(40), source.element()] {
                for count in [0, 1, 40, 250] {
                    assert_eq!(
                        shift_samples(ring, &run(0, len), &start, count),
                        Ok(run(start, count))
                    );
                }
            }
        }
    }
    assert!(message(shift_samples(modulus(3), &[1; 4], &0, 1)).contains("repeated"));
    assert!(message(shift_samples(modulus(15), &[1; 4], &0, 1)).contains("not invertible"));
    // Triangular numbers have fractions for coefficients.
    let shifted = shift_samples(Integers, &integers(&[0, 1, 3]), &100.into(), 2);
    assert_eq!(shifted, Ok(integers(&[5050, 5151])));
}
