//! Random polynomials.

use rand::distr::{Distribution, Uniform};
use rand::{Rng, RngExt};

use super::poly::{RnsForm, RnsPoly};
use super::ring::RnsRing;
use crate::backend::memory::{collect, try_collect};
use crate::cancel::poll;
use crate::error::{Result, TransformError};

/// Sampling, with the feature `rand`. Each distribution but the Gaussian is exact if the
/// generator's bits are uniform; secrets need a cryptographic generator. Each method fails with
/// [`Error::OutOfMemory`](crate::Error::OutOfMemory) where memory runs out.
///
/// ```
/// use exact_ntt::{RnsPoly, RnsRing};
///
/// let (ring, mut rng) = (RnsRing::new(256, &[7681, 12289])?, rand::rng());
/// let a: RnsPoly = ring.sample_uniform(&mut rng)?;
/// let (secret, noise) = (ring.sample_ternary(&mut rng)?, ring.sample_binomial(2, &mut rng)?);
/// let b = &a * &secret + &noise;
/// assert_eq!(b - a * secret, noise);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
impl RnsRing {
    /// A uniform element of the ring, in either form.
    pub fn sample_uniform<F: RnsForm>(&self, rng: &mut (impl Rng + ?Sized)) -> Result<RnsPoly<F>> {
        let mut poly = self.zero()?;
        for (channel, row) in poly.rows_mut() {
            let residues = below(channel.prime.value());
            row.fill_with(|| residues.sample(rng));
        }
        Ok(poly)
    }

    /// A polynomial whose coefficients are uniform on −1, 0 and 1.
    pub fn sample_ternary(&self, rng: &mut (impl Rng + ?Sized)) -> Result<RnsPoly> {
        let trits = below(3);
        self.from_signed(&collect((0..self.degree()).map(|_| trits.sample(rng) as i64 - 1))?)
    }

    /// A polynomial whose coefficients are each the heads in `eta` coin tosses, less the heads in
    /// `eta` more: the centred binomial distribution, of variance `eta` / 2.
    pub fn sample_binomial(&self, eta: u32, rng: &mut (impl Rng + ?Sized)) -> Result<RnsPoly> {
        let draws = (0..self.degree())
            .map(|_| poll(eta as usize / 16).map(|()| heads(eta, rng) - heads(eta, rng)));
        self.from_signed(&try_collect(draws)?)
    }

    /// A polynomial whose coefficients are each x with a probability in proportion to
    /// exp(−x² / 2`sigma`²): the discrete Gaussian. From 1 up, `sigma` is its standard deviation,
    /// to six digits. The probabilities are computed in `f64`, so each is off by about 2^−53.
    ///
    /// ```
    /// let ring = exact_ntt::RnsRing::new(256, &[7681])?;
    /// let noise = ring.sample_gaussian(3.2, &mut rand::rng())?;
    /// assert!(noise.to_centered()?.iter().all(|x| x.bits() <= 6));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// `sigma` is not a number above 0 and up to 2^48.
    pub fn sample_gaussian(&self, sigma: f64, rng: &mut (impl Rng + ?Sized)) -> Result<RnsPoly> {
        if !(sigma > 0.0 && sigma <= (1u64 << 48) as f64) {
            return Err(TransformError::GaussianWidth.into());
        }
        self.from_signed(&try_collect((0..self.degree()).map(|_| Ok(gaussian(sigma, rng))))?)
    }
}

/// One discrete Gaussian, by rejection from a staircase whose steps halve in height.
fn gaussian(sigma: f64, rng: &mut (impl Rng + ?Sized)) -> i64 {
    // Step s is at least s·sigma from 0, so there the curve over the staircase is at most
    // 2^s·exp(−s²/2), whose largest value is 1.214.
    const LARGEST_RATIO: f64 = 1.25;
    let width = sigma.ceil() as u64;
    let within_step = below(width);
    loop {
        let bits = rng.next_u64();
        let (is_negative, step) = (bits >> 63 == 1, (bits | 1 << 62).trailing_zeros());
        let size = (u64::from(step) * width + within_step.sample(rng)) as i64;
        let ratio = (1u64 << step) as f64 * (-(size as f64 / sigma).powi(2) / 2.0).exp();
        // Zero would otherwise be drawn with both signs.
        if rng.random::<f64>() * LARGEST_RATIO < ratio && !(is_negative && size == 0) {
            return if is_negative { -size } else { size };
        }
    }
}

/// The uniform distribution below `bound` ≥ 1. Unlike `random_range`, it has no bias.
fn below(bound: u64) -> Uniform<u64> {
    Uniform::new(0, bound).expect("the range is not empty")
}

fn heads(tosses: u32, rng: &mut (impl Rng + ?Sized)) -> i64 {
    let batches = (0..tosses).step_by(32).map(|done| (tosses - done).min(32));
    batches.map(|count| i64::from((rng.next_u32() >> (32 - count)).count_ones())).sum()
}
