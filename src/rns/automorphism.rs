//! The substitution x ↦ x^k, for odd k.
//!
//! In coefficient form it permutes the residues and negates some, as x^n = −1. In evaluation form
//! it only permutes them: entry i is the value at ψ^(2·rev(i) + 1), where rev reverses the bits,
//! and the image's value at ψ^j is the polynomial's at ψ^(j·k). The top bits of i are the low bits
//! of j, and those alone determine the low bits of j·k. So each aligned block of 16 entries comes
//! from one such block, in one of 16 orders, and the permutation needs only a small table.

use std::hint::select_unpredictable;

use super::poly::{RnsForm, RnsPoly};
use super::words::difference;
use crate::backend::memory::{collect, with_capacity};
use crate::error::{Result, TransformError};
use crate::modular::Modulus;
use crate::ntt::reverse_bits;

/// The entries in a block.
const BLOCK: usize = 16;

impl<F: RnsForm> RnsPoly<F> {
    /// a(x^`exponent`), for an odd exponent. In evaluation form it only permutes the values.
    ///
    /// ```
    /// let ring = exact_ntt::RnsRing::new(4, &[17, 97])?;
    /// let a = ring.from_signed(&[1, 2, 3, 4])?;
    /// assert_eq!(a.automorphism(-1)?, ring.from_signed(&[1, -4, -3, -2])?);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`TransformError::EvenExponent`], or memory runs out.
    pub fn automorphism(&self, exponent: i64) -> Result<Self> {
        if exponent % 2 == 0 {
            return Err(TransformError::EvenExponent { exponent }.into());
        }
        // Only its residue modulo 2n matters, and wrapping arithmetic keeps that.
        let (exponent, degree) = (exponent as usize, self.ring().degree());
        let has_blocks = F::TRANSFORMED && degree >= BLOCK;
        let permutation =
            has_blocks.then(|| ValuePermutation::new(degree, exponent)).transpose()?;
        let mut image = with_capacity(self.residues().len())?;
        for (channel, row) in self.rows() {
            match &permutation {
                Some(permutation) if channel.plan.leaf_len() == 1 => {
                    permutation.append(&mut image, row)
                }
                _ if F::TRANSFORMED => {
                    let (start, mut coefficients) = (image.len(), collect(row.iter().copied())?);
                    channel.plan.inverse(&mut coefficients)?;
                    append_substituted(&mut image, &coefficients, exponent, channel.prime);
                    channel.plan.forward(&mut image[start..])?;
                }
                _ => append_substituted(&mut image, row, exponent, channel.prime),
            }
        }
        Ok(Self::new(self.ring().clone(), image))
    }
}

/// Appends the coefficients of the image. That of x^i comes from x^(i / exponent), where x^n = −1.
fn append_substituted(image: &mut Vec<u64>, coefficients: &[u64], exponent: usize, prime: Modulus) {
    let degree = coefficients.len();
    let step = Modulus::nonzero(2 * degree as u64).inverse(exponent as u64);
    let (step, p) = (step.expect("the exponent is odd") as usize, prime.value());
    image.extend((0..degree).map(|index| {
        let power = index.wrapping_mul(step);
        let coefficient = coefficients[power & (degree - 1)];
        select_unpredictable(power & degree == 0, coefficient, difference(0, coefficient, p))
    }));
}

/// Where each value of the image comes from.
struct ValuePermutation {
    /// For each block, the block that it comes from, and which of the `orders` it takes.
    blocks: Vec<(usize, usize)>,
    orders: [[u8; BLOCK]; BLOCK],
}

impl ValuePermutation {
    fn new(degree: usize, exponent: usize) -> Result<Self> {
        let (low_bits, high_bits) = (BLOCK.ilog2(), (degree / BLOCK).ilog2());
        let blocks = collect((0..degree / BLOCK).map(|block| {
            let half_power = (2 * reverse_bits(block, high_bits) + 1).wrapping_mul(exponent) / 2;
            // Its low bits, reversed, are the source block. The next four carry into the index
            // within the block, and so select the order.
            (reverse_bits(half_power, high_bits), (half_power >> high_bits) % BLOCK)
        }))?;
        let mut orders = [[0; BLOCK]; BLOCK];
        for (carry, order) in orders.iter_mut().enumerate() {
            for (index, source) in order.iter_mut().enumerate() {
                let power =
                    reverse_bits(index, low_bits).wrapping_mul(exponent).wrapping_add(carry);
                *source = reverse_bits(power, low_bits) as u8;
            }
        }
        Ok(Self { blocks, orders })
    }

    fn append(&self, image: &mut Vec<u64>, values: &[u64]) {
        let values = values.as_chunks::<BLOCK>().0;
        for &(source, order) in &self.blocks {
            let block = &values[source];
            image.extend(self.orders[order].iter().map(|&index| block[usize::from(index) % BLOCK]));
        }
    }
}
