//! The plain radix-2 transform, and the bound on a convolution's rounding error.

use num_complex::Complex64;

use crate::backend::memory;
use crate::cancel::poll;
use crate::complex::roots::{ROOT_ERROR, ROUNDING_ERROR, root};
use crate::error::{Error, Result};

/// Transforms of one power-of-two length. Spectra are in bit-reversed order.
#[derive(Clone)]
pub struct Radix2 {
    /// Block j of any level splits x^2m − w² into x^m ∓ w, with w = `twiddles[j]`.
    twiddles: Vec<Complex64>,
}

impl Radix2 {
    pub fn new(len: usize) -> Result<Self> {
        debug_assert!(len.is_power_of_two());
        let twiddle = |block| root(reverse_bits(block, len / 2) as u128, len as u128);
        Ok(Self { twiddles: memory::try_collect((0..len / 2).map(twiddle).map(Ok))? })
    }

    pub fn forward(&self, values: &mut [Complex64]) -> Result<()> {
        self.split(values, 0)
    }

    /// Replaces `values` by their cyclic convolution with the sequence that has this `spectrum`.
    pub fn convolve(&self, values: &mut [Complex64], spectrum: &[Complex64]) -> Result<()> {
        self.forward(values)?;
        values.iter_mut().zip(spectrum).for_each(|(value, factor)| *value *= factor);
        self.merge(values, 0)?;
        // This scaling, by a power of two, does not round.
        let scale = 1.0 / values.len() as f64;
        values.iter_mut().for_each(|value| *value *= scale);
        Ok(())
    }

    fn split(&self, values: &mut [Complex64], block: usize) -> Result<()> {
        let (low, high) = values.split_at_mut(values.len() / 2);
        for (x, y) in low.iter_mut().zip(&mut *high) {
            let turned = *y * self.twiddles[block];
            (*x, *y) = (*x + turned, *x - turned);
        }
        if low.len() > 1 {
            poll(size_of_val(low))?;
            self.split(low, 2 * block)?;
            self.split(high, 2 * block + 1)?;
        }
        Ok(())
    }

    fn merge(&self, values: &mut [Complex64], block: usize) -> Result<()> {
        let (low, high) = values.split_at_mut(values.len() / 2);
        if low.len() > 1 {
            self.merge(low, 2 * block)?;
            self.merge(high, 2 * block + 1)?;
            poll(size_of_val(low))?;
        }
        for (x, y) in low.iter_mut().zip(high) {
            (*x, *y) = (*x + *y, (*x - *y) * self.twiddles[block].conj());
        }
        Ok(())
    }
}

/// Percival's bound: no output of a convolution of length 2^`levels` is off by more than this
/// times the operands' Euclidean norms. See docs/cross-check.md.
pub fn relative_error(levels: u32) -> f64 {
    let passes = f64::from(3 * levels);
    let product_error = 5f64.sqrt() * ROUNDING_ERROR;
    // A product of factors 1 + x is at most the exponential of the sum of the x.
    (passes * (ROUNDING_ERROR + ROOT_ERROR) + (passes + 1.0) * product_error).exp_m1()
}

/// The place of `index` in the bit-reversed order of `len` values.
pub fn reverse_bits(index: usize, len: usize) -> usize {
    index.reverse_bits().checked_shr(usize::BITS - len.ilog2()).unwrap_or(0)
}

/// `len` zeros, or an error if they do not fit in memory.
pub fn zeros(len: u128) -> Result<Vec<Complex64>> {
    let bytes = len.saturating_mul(size_of::<Complex64>() as u128);
    let len = usize::try_from(len).map_err(|_| Error::OutOfMemory { bytes })?;
    memory::collect(std::iter::repeat_n(Complex64::ZERO, len))
}
