//! The samplers' distributions, with seeded generators.

use exact_ntt::{RnsPoly, RnsRing};
use rand::SeedableRng;
use rand::rngs::SmallRng;

const DEGREE: usize = 1 << 14;

/// Checks that the samples are spread over 0, 1, 2, … by these weights, to five standard deviations.
fn assert_spread(samples: impl Iterator<Item = i64>, weights: &[f64]) {
    let mut counts = vec![0.0; weights.len()];
    samples.for_each(|sample| counts[usize::try_from(sample).unwrap()] += 1.0);
    for (count, weight) in counts.iter().zip(weights) {
        let expected = DEGREE as f64 * weight / weights.iter().sum::<f64>();
        assert!((count - expected).abs() < 5.0 * expected.sqrt() + 2.0, "{counts:?}");
    }
}

fn shifted(poly: RnsPoly, shift: u32) -> impl Iterator<Item = i64> {
    poly.to_centered().unwrap().into_iter().map(move |c| (c + shift).try_into().unwrap())
}

#[test]
fn uniform_is_uniform_modulo_the_product() {
    let (ring, mut rng) = (RnsRing::new(DEGREE, &[3, 7]).unwrap(), SmallRng::seed_from_u64(1));
    assert_spread(shifted(ring.sample_uniform(&mut rng).unwrap(), 10), &[1.0; 21]);

    // A word reduced modulo this prime would favour the lowest third.
    let p = (3 << 62..).find(|&n| crate::support::transforms::is_prime(n)).unwrap();
    let poly: RnsPoly = RnsRing::new(DEGREE, &[p]).unwrap().sample_uniform(&mut rng).unwrap();
    assert_spread(poly.residues().iter().map(|x| (x >> 62) as i64), &[1.0; 3]);
}

#[test]
fn small_coefficients_follow_their_distributions() {
    let (ring, mut rng) = (RnsRing::new(DEGREE, &[101, 103]).unwrap(), SmallRng::seed_from_u64(2));
    assert_spread(shifted(ring.sample_ternary(&mut rng).unwrap(), 1), &[1.0; 3]);
    for eta in [0, 1, 2, 21, 32, 33, 70] {
        let mut weights = vec![1.0];
        for k in 0..2 * eta {
            weights.push(weights[k as usize] * f64::from(2 * eta - k) / f64::from(k + 1));
        }
        assert_spread(shifted(ring.sample_binomial(eta, &mut rng).unwrap(), eta), &weights);
    }
}

#[test]
fn the_gaussian_follows_its_curve() {
    let (ring, mut rng) = (RnsRing::new(DEGREE, &[101, 103]).unwrap(), SmallRng::seed_from_u64(3));
    for sigma in [1e-300, 0.3, 1.0, 1.01, 3.2, 19.5] {
        let weights = (-200..=200).map(|x| (-(f64::from(x) / sigma).powi(2) / 2.0).exp());
        let samples = shifted(ring.sample_gaussian(sigma, &mut rng).unwrap(), 200);
        assert_spread(samples, &weights.collect::<Vec<_>>());
    }

    let (ring, sigma) = (RnsRing::new(DEGREE, &[(1 << 61) - 1]).unwrap(), 2f64.powi(48));
    let samples: Vec<_> = shifted(ring.sample_gaussian(sigma, &mut rng).unwrap(), 0).collect();
    let variance = samples.iter().map(|&x| (x as f64 / sigma).powi(2)).sum::<f64>() / DEGREE as f64;
    assert!((variance - 1.0).abs() < 0.06, "{variance}");
    assert_spread(samples.iter().map(|x| x & 15), &[1.0; 16]);

    for sigma in [0.0, -1.0, f64::NAN, f64::INFINITY, 1.01 * sigma] {
        assert!(crate::support::message(ring.sample_gaussian(sigma, &mut rng)).contains("above 0"));
    }
}
