//! 32-bit words on a back end that has only 64-bit lanes.

use std::sync::Arc;

use super::kernel::{Kernel, RowBlock, multiply_words, scale_words};
use super::reversal::reverse_by_swaps;
use crate::backend::memory::collect;
use crate::error::Result;
use crate::modular::Modulus;

/// A kernel for `u32` that transforms a copy of the values in `u64`.
pub struct Widened {
    pub kernel: Arc<dyn Kernel<u64>>,
    pub prime: Modulus,
}

fn on_copy(values: &mut [u32], work: impl FnOnce(&mut [u64]) -> Result<()>) -> Result<()> {
    let mut copy = collect(values.iter().map(|&value| value.into()))?;
    work(&mut copy)?;
    for (value, result) in values.iter_mut().zip(copy) {
        *value = result as u32;
    }
    Ok(())
}

impl Kernel<u32> for Widened {
    fn forward(&self, values: &mut [u32]) -> Result<()> {
        on_copy(values, |copy| self.kernel.forward(copy))
    }

    fn inverse(&self, values: &mut [u32]) -> Result<()> {
        on_copy(values, |copy| self.kernel.inverse(copy))
    }

    fn multiply(&self, values: &mut [u32], a: Option<&[u32]>, b: &[u32]) {
        multiply_words(self.prime, values, a, b);
    }

    fn multiply_scaled(&self, values: &mut [u32], b: &[u32], factor: u64) {
        scale_words(self.prime, values, b, factor);
    }

    fn transform_rows(&self, values: &mut [u32], block: RowBlock) -> Result<()> {
        on_copy(values, |copy| self.kernel.transform_rows(copy, block))
    }

    fn lanes(&self) -> usize {
        self.kernel.lanes()
    }

    fn bit_reverse(&self, values: &mut [u32]) -> Result<()> {
        reverse_by_swaps(values)
    }
}
