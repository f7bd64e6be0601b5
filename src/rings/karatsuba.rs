//! Products of polynomials over a ring that offers nothing but its arithmetic.

use crate::backend::memory::try_collect;
use crate::choose::poly::SCHOOLBOOK_TERMS;
use crate::error::Result;
use crate::rings::Ring;
use crate::rings::elementwise::Elementwise;
use crate::rings::slices::{add_to, padded, sub_from, zeros};

/// a · b, in O(n^1.59) operations.
pub fn convolve<R: Ring>(ring: &R, a: &[R::Element], b: &[R::Element]) -> Result<Vec<R::Element>> {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if short.is_empty() {
        return Ok(Vec::new());
    }
    let len = long.len() + short.len() - 1;
    if short.len() <= SCHOOLBOOK_TERMS {
        return try_collect((0..len).map(|k| {
            let first = k.saturating_sub(long.len() - 1).min(short.len());
            Elementwise::scalar(ring)
                .dot(short[first..].iter().zip(long[..=k - first].iter().rev()))
        }));
    }

    let half = long.len().div_ceil(2);
    let mut product = zeros(ring, len)?;
    if short.len() <= half {
        for (i, piece) in long.chunks(half).enumerate() {
            add_to(ring, &mut product[i * half..], &convolve(ring, piece, short)?)?;
        }
        return Ok(product);
    }

    // With halves a = a₀ + x^half·a₁ and b alike, the middle part a₀b₁ + a₁b₀ of the product is
    // (a₀ + a₁)(b₀ + b₁) − a₀b₀ − a₁b₁: three products of halves instead of four.
    let sum_of_halves = |operand: &[R::Element]| -> Result<_> {
        let mut sum = padded(ring, operand, half)?;
        add_to(ring, &mut sum, &operand[half..])?;
        Ok(sum)
    };
    let low = convolve(ring, &long[..half], &short[..half])?;
    let high = convolve(ring, &long[half..], &short[half..])?;
    let mut middle = convolve(ring, &sum_of_halves(long)?, &sum_of_halves(short)?)?;
    sub_from(ring, &mut middle, &low)?;
    sub_from(ring, &mut middle, &high)?;
    for (i, part) in [low, middle, high].iter().enumerate() {
        add_to(ring, &mut product[i * half..], part)?;
    }
    Ok(product)
}
