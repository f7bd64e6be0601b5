//! Transforms of any length, as one convolution (Bluestein's algorithm).
//!
//! The transform is X\[k\] = Σ a\[j\]·w^(jk), and a convolution needs exponents that depend on k −
//! j alone. With the triangular numbers T(i) = i·(i − 1)/2, which unlike i²/2 are always whole,
//!
//! j·k = T(j + 1) + T(k) − T(k − j).
//!
//! So multiply a\[j\] by the *chirp* w^T(j + 1), convolve with the *filter* w^−T(i), and multiply
//! entry k by w^T(k). The filter has period n if n is odd, and else changes sign after n entries,
//! so n of them are enough: the upper half of the product is added to the lower, or subtracted.

use super::{NttWord, check_room};
use crate::backend::memory::{collect, try_collect};
use crate::convolve::Prepared;
use crate::error::Result;
use crate::modular::Modulus;
use crate::transform::plan::Kernel;

/// The transform of one length n ≥ 2, in natural order.
pub struct Chirp<W> {
    prime: Modulus,
    /// w^T(i), for i from 0 to n.
    chirp: Vec<W>,
    /// w^−T(i), for i below n.
    filter: Prepared<W>,
}

/// The first `len` values of `root`^T(i).
fn triangular_powers<W: NttWord>(prime: Modulus, root: u64, len: usize) -> Result<Vec<W>> {
    let (mut power, mut step) = (1, 1);
    try_collect((0..len).map(|_| {
        let value = W::truncate(power);
        (power, step) = (prime.mul(power, step), prime.mul(step, root));
        Ok(value)
    }))
}

impl<W: NttWord> Chirp<W> {
    /// The transform by a `root` of order `len`.
    pub fn new(prime: Modulus, root: u64, len: usize) -> Result<Self> {
        // The chirp, the filter, and at least twice that for the filter's transform.
        check_room::<W>(len.saturating_mul(4))?;
        let filter = triangular_powers(prime, prime.pow(root, len as u64 - 1), len)?;
        Ok(Self {
            prime,
            chirp: triangular_powers(prime, root, len + 1)?,
            filter: Prepared::new(&filter, len, W::truncate(prime.value()))?,
        })
    }

    /// Transforms n words of any size. An error leaves them untouched.
    pub fn forward(&self, values: &mut [W], pointwise: &dyn Kernel<W>) -> Result<()> {
        let (prime, len) = (self.prime, values.len());
        let mut weighted = collect(values.iter().copied())?;
        pointwise.multiply(&mut weighted, None, &self.chirp[1..]);
        let product = self.filter.mul(&weighted)?;
        values.copy_from_slice(&product[..len]);
        let wrap = if len % 2 == 1 { Modulus::add } else { Modulus::sub };
        for (value, &wrapped) in values.iter_mut().zip(&product[len..]) {
            *value = W::truncate(wrap(prime, (*value).into(), wrapped.into()));
        }
        pointwise.multiply(values, None, &self.chirp[..len]);
        Ok(())
    }
}
