//! The discrete Fourier transform of any length.

use std::fmt;

use num_complex::Complex64;

use crate::backend::memory;
use crate::cancel::poll_step;
use crate::complex::radix2::{Radix2, reverse_bits, zeros};
use crate::complex::roots::root;
use crate::error::{Error, Result, check_length};

/// A plan for the complex transform of one length: X\[k\] = Σ a\[j\]·w^(jk), w = e^(+2πi/n).
///
/// Input and output are in natural order, and every length takes O(n log n) time. The sign in w
/// makes X the polynomial's values at the powers of w; numpy's `fft` has the other sign.
///
/// ```
/// use exact_ntt::complex::{Complex64, Dft};
///
/// let mut values = [0.0, 18.0, -15.0, 3.0].map(Complex64::from);
/// Dft::new(4)?.forward(&mut values)?;
/// let parts = values.map(|value| (value.re, value.im));
/// assert_eq!(parts, [(6.0, 0.0), (15.0, 15.0), (-36.0, 0.0), (15.0, -15.0)]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone)]
pub struct Dft {
    len: usize,
    radix2: Radix2,
    /// Present unless the length is a power of two.
    chirp: Option<Bluestein>,
}

/// Bluestein's method: as 2jk = j² + k² − (k − j)², a transform is a convolution between two
/// pointwise products.
#[derive(Clone)]
struct Bluestein {
    /// w^(j²/2).
    weights: Vec<Complex64>,
    /// The spectrum of w^(−j²/2), for |j| < n.
    kernel: Vec<Complex64>,
}

impl Dft {
    /// Plans transforms of `len` values.
    ///
    /// # Errors
    /// [`Error::ZeroLength`] or [`Error::OutOfMemory`].
    pub fn new(len: usize) -> Result<Self> {
        if len == 0 {
            return Err(Error::ZeroLength);
        }
        if len.is_power_of_two() {
            return Ok(Self { len, radix2: Radix2::new(len)?, chirp: None });
        }
        let order = 2 * len as u128;
        let mut kernel = zeros(order.next_power_of_two())?;
        let padded = kernel.len();
        let radix2 = Radix2::new(padded)?;
        let weights =
            memory::try_collect((0..len).map(|j| Ok(root((j as u128).pow(2) % order, order))))?;
        for (j, weight) in weights.iter().enumerate() {
            kernel[j] = weight.conj();
            kernel[(padded - j) % padded] = weight.conj();
        }
        radix2.forward(&mut kernel)?;
        Ok(Self { len, radix2, chirp: Some(Bluestein { weights, kernel }) })
    }

    /// Replaces coefficients by their transform.
    ///
    /// # Errors
    /// [`Error::WrongLength`] or [`Error::OutOfMemory`]; the values are then untouched.
    pub fn forward(&self, values: &mut [Complex64]) -> Result<()> {
        check_length(self.len, values.len())?;
        let Some(Bluestein { weights, kernel }) = &self.chirp else {
            self.radix2.forward(values)?;
            for index in 0..self.len {
                values.swap(index, index.max(reverse_bits(index, self.len)));
                poll_step(index, 16)?;
            }
            return Ok(());
        };
        let mut padded = zeros(kernel.len() as u128)?;
        weigh(&mut padded, values, weights);
        self.radix2.convolve(&mut padded, kernel)?;
        weigh(values, &padded, weights);
        Ok(())
    }

    /// Undoes [`forward`](Self::forward): a\[j\] = (1/n)·Σ X\[k\]·w^(−jk).
    ///
    /// # Errors
    /// As for `forward`.
    pub fn inverse(&self, values: &mut [Complex64]) -> Result<()> {
        self.forward(values)?;
        // w^(−j) = w^(n − j).
        values[1..].reverse();
        values.iter_mut().for_each(|value| *value /= self.len as f64);
        Ok(())
    }
}

fn weigh(products: &mut [Complex64], values: &[Complex64], weights: &[Complex64]) {
    for ((product, value), weight) in products.iter_mut().zip(values).zip(weights) {
        *product = value * weight;
    }
}

impl fmt::Debug for Dft {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Dft").field("len", &self.len).finish_non_exhaustive()
    }
}
