//! Cutting coefficients into pieces so small that their convolution rounds to the exact one.
//!
//! This is Kronecker substitution with balanced digits. Each coefficient is cut into signed pieces
//! of `width` bits, and gets a row of places that is long enough for a product of two coefficients.
//! One convolution of the rows, laid end to end, then holds every coefficient of the result in a
//! row of its own. The width is the largest for which Percival's bound on the rounding error is
//! below 1/2.

use num_complex::Complex64;

use crate::cancel::poll_step;
use crate::complex::integer::SignMagnitude;
use crate::complex::radix2::{Radix2, relative_error, zeros};
use crate::error::Result;

/// One product of pieces any wider than this already misses the bound.
const WIDEST_PIECE: u32 = 26;

/// Covers the few roundings in evaluating the bound itself, many times over.
const BOUND_MARGIN: f64 = 1.0 + 1e-9;

/// All that a split needs to know of an operand.
#[derive(Clone, Copy)]
pub struct OperandSize {
    terms: u128,
    bits: u64,
}

impl OperandSize {
    /// An empty operand counts as one zero.
    pub fn of(operand: &[impl SignMagnitude]) -> Self {
        let bits = operand.iter().map(SignMagnitude::bits).max().unwrap_or(0);
        Self { terms: operand.len().max(1) as u128, bits }
    }
}

/// A way to cut two operands, decided from their extents alone.
#[derive(Clone, Copy)]
pub struct Split {
    /// Pieces stand for powers of 2^`width`, and are at most 2^(`width` − 1) in magnitude.
    pub width: u32,
    /// The places in a row.
    pub stride: u64,
    /// The transforms have length 2^`levels`.
    levels: u32,
    /// No place of the result is further than this from its true value.
    pub error_bound: f64,
}

impl Split {
    /// The widest pieces that round exactly, or else the narrowest there are.
    pub fn choose(a: OperandSize, b: OperandSize) -> Self {
        let mut splits = (1..=WIDEST_PIECE).rev().map(|width| Self::new(a, b, width));
        splits.find(Self::is_exact).unwrap_or_else(|| Self::new(a, b, 1))
    }

    fn new(a: OperandSize, b: OperandSize, width: u32) -> Self {
        let pieces = |operand: OperandSize| piece_count(operand.bits, width);
        let stride = pieces(a) + pieces(b) - 1;
        let levels = ((a.terms + b.terms - 1) * u128::from(stride)).next_power_of_two().ilog2();
        let largest_piece = f64::from(1u32 << (width - 1));
        let norm = |operand: OperandSize| {
            largest_piece * (operand.terms as f64 * pieces(operand) as f64).sqrt()
        };
        let error_bound = norm(a) * norm(b) * relative_error(levels) * BOUND_MARGIN;
        Self { width, stride, levels, error_bound }
    }

    pub fn is_exact(&self) -> bool {
        self.error_bound < 0.5
    }

    /// The rows of the operands' convolution, end to end, not yet rounded.
    pub fn convolve<'a, T: SignMagnitude + 'a>(
        &self,
        a: impl Iterator<Item = &'a T>,
        b: impl Iterator<Item = &'a T>,
    ) -> Result<Vec<Complex64>> {
        // One request for both, so that the system refuses what it could not hold together.
        let mut places = zeros(2 << self.levels)?;
        let len = places.len() / 2;
        let radix2 = Radix2::new(len)?;
        let (first, second) = places.split_at_mut(len);
        self.cut(first, a)?;
        self.cut(second, b)?;
        radix2.forward(second)?;
        radix2.convolve(first, second)?;
        places.truncate(len);
        Ok(places)
    }

    fn cut<'a, T: SignMagnitude + 'a>(
        &self,
        rows: &mut [Complex64],
        operand: impl Iterator<Item = &'a T>,
    ) -> Result<()> {
        let (width, base) = (u64::from(self.width), 1i64 << self.width);
        let rows = rows.chunks_mut(self.stride as usize);
        for (index, (row, coefficient)) in rows.zip(operand).enumerate() {
            let sign = if coefficient.is_negative() { -1 } else { 1 };
            let mut carry = 0;
            for place in 0..piece_count(coefficient.bits(), self.width) {
                poll_step(index + place as usize, 16)?;
                let digit = (coefficient.window(place * width) as i64 & (base - 1)) + carry;
                carry = i64::from(digit > base / 2);
                let piece = digit - carry * base;
                debug_assert!(piece.abs() <= base / 2);
                row[place as usize].re = (sign * piece) as f64;
            }
            debug_assert_eq!(carry, 0);
        }
        Ok(())
    }
}

/// With a spare bit on top, the last piece leaves no carry.
fn piece_count(bits: u64, width: u32) -> u64 {
    bits / u64::from(width) + 1
}

#[cfg(test)]
mod tests {
    use std::iter::repeat_n;

    use super::{OperandSize, Split};

    #[test]
    fn the_largest_pieces_stay_within_the_bound() {
        for (terms, width) in [(1, 24), (7, 22), (512, 18), (30_000, 15)] {
            let piece = 1u64 << (width - 1);
            let extent = OperandSize { terms: terms as u128, bits: u64::from(width) - 1 };
            let split = Split::new(extent, extent, width);
            assert!(split.is_exact() && split.stride == 1);
            let operand = piece - 1;
            let places = split.convolve(repeat_n(&operand, terms), repeat_n(&operand, terms));
            for (index, place) in places.unwrap().iter().enumerate().take(2 * terms - 1) {
                let ramp = (index + 1).min(2 * terms - 1 - index) as u64;
                let error = (place - (ramp * operand * operand) as f64).norm();
                assert!(error <= split.error_bound, "{error} at {index} of {terms} terms");
            }
        }
    }

    #[test]
    fn the_bound_is_percivals() {
        // Two million-digit numbers. By hand: 255,533 pieces of up to 2^12 each, 57 passes, and
        // 255,533 · 2^24 · (57 + 58·√5 + 57·4) · 2^−53 = 0.19738.
        let number = OperandSize { terms: 1, bits: 3_321_928 };
        let split = Split::choose(number, number);
        assert_eq!((split.width, split.levels), (13, 19));
        assert!((split.error_bound - 0.19738).abs() < 1e-5, "{}", split.error_bound);
    }
}
