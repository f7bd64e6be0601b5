//! The matrix product in Brent and Kung's modular composition (see `frobenius.rs`).
//!
//! One matrix is the table of the powers 1, h, …, h^(s − 1), of n coefficients each. The rows of
//! the other are the blocks of s coefficients of a polynomial a. Row j of their product is aⱼ(h),
//! and all rows take about n² products of words.

use crate::backend::memory::zeros;
use crate::cancel::poll;
use crate::context::Context;
use crate::error::Result;
use crate::modular::{Modulus, word_dot};

/// The columns in a *tile*. Its sums for [`ROWS`] blocks fill half the vector registers.
const TILE: usize = 16;
/// The blocks that are multiplied in one pass over a tile.
const ROWS: usize = 2;

/// The coefficients of `powers` residues, each of `terms` terms.
pub struct PowerTable {
    modulus: Modulus,
    powers: usize,
    terms: usize,
    entries: PowerEntries,
}

enum PowerEntries {
    /// For a modulus below 2^31: a tile of columns of every power, then the next tile.
    Tiles(Vec<[u32; TILE]>),
    /// For a larger one: term 0 of every power, then term 1.
    Columns(Vec<u64>),
}

impl PowerTable {
    /// A table of zeros.
    pub fn new(modulus: Modulus, powers: usize, terms: usize) -> Result<Self> {
        let entries = match modulus.value() >> 31 {
            0 => PowerEntries::Tiles(zeros(terms.div_ceil(TILE) * powers)?),
            _ => PowerEntries::Columns(zeros(terms * powers)?),
        };
        Ok(Self { modulus, powers, terms, entries })
    }

    /// Stores the residue with this `exponent`.
    pub fn set(&mut self, exponent: usize, coefficients: &[u64]) {
        match &mut self.entries {
            PowerEntries::Tiles(tiles) => {
                for (tile, terms) in tiles.chunks_mut(self.powers).zip(coefficients.chunks(TILE)) {
                    tile[exponent].iter_mut().zip(terms).for_each(|(to, &c)| *to = c as u32);
                }
            }
            PowerEntries::Columns(columns) => {
                let columns = columns.chunks_mut(self.powers);
                columns.zip(coefficients).for_each(|(column, &c)| column[exponent] = c);
            }
        }
    }

    /// aⱼ(h) for each block aⱼ of `powers` coefficients, one after another.
    pub fn evaluate_blocks(&self, coefficients: &[u64]) -> Result<Vec<u64>> {
        let (modulus, powers, terms) = (self.modulus, self.powers, self.terms);
        let mut values = zeros(coefficients.len().div_ceil(powers) * terms)?;
        // The table is far larger than the coefficients, so it is the one to read only once.
        match &self.entries {
            PowerEntries::Tiles(tiles) => self.by_tiles(tiles, coefficients, &mut values)?,
            PowerEntries::Columns(columns) => {
                for (term, column) in columns.chunks(powers).enumerate() {
                    poll(coefficients.len())?;
                    for (index, block) in coefficients.chunks(powers).enumerate() {
                        let pairs = block.iter().zip(column).map(|(&x, &y)| (x, y));
                        values[index * terms + term] = word_dot(modulus, false, 0, pairs);
                    }
                }
            }
        }
        Ok(values)
    }

    /// [`Self::evaluate_blocks`] on vectors, for a modulus below 2^31.
    fn by_tiles(
        &self,
        tiles: &[[u32; TILE]],
        coefficients: &[u64],
        values: &mut [u64],
    ) -> Result<()> {
        let (modulus, powers, terms) = (self.modulus, self.powers, self.terms);
        // The coefficients, with each group of `ROWS` blocks interleaved.
        let mut factors =
            zeros::<[u32; ROWS]>(coefficients.len().div_ceil(ROWS * powers) * powers)?;
        for (index, block) in coefficients.chunks(powers).enumerate() {
            let group = factors[index / ROWS * powers..].iter_mut();
            group.zip(block).for_each(|(to, &c)| to[index % ROWS] = c as u32);
        }
        // Sums stay in 64 bits by lazy reduction. Folding one to low + high·(2^32 mod p) brings it
        // below 2^32·p ≤ 2^63, and `lap` more products then add at most 2^63.
        let largest = (modulus.value() - 1).max(1);
        let lap = usize::try_from((1 << 63) / (largest * largest)).unwrap_or(usize::MAX);
        let weight = modulus.reduce(1 << 32) as u32;
        let engine = Context::local_settings().engines.narrow;
        for (index, tile) in tiles.chunks(powers).enumerate() {
            poll(TILE * coefficients.len())?;
            for (factors, values) in factors.chunks(powers).zip(values.chunks_mut(ROWS * terms)) {
                let sums = kernel!(engine, tile_sums(tile, factors, lap, weight));
                for (values, sums) in values.chunks_mut(terms).zip(&sums) {
                    let pairs = values[index * TILE..].iter_mut().zip(sums);
                    pairs.for_each(|(value, &sum)| *value = modulus.reduce(sum));
                }
            }
        }
        Ok(())
    }
}

/// Σ factor · entry over the powers, for each block and each column, up to multiples of p.
#[inline(always)]
fn tile_sums(
    tile: &[[u32; TILE]],
    factors: &[[u32; ROWS]],
    lap: usize,
    weight: u32,
) -> [[u64; TILE]; ROWS] {
    let mut sums = [[0u64; TILE]; ROWS];
    for (tile, factors) in tile.chunks(lap).zip(factors.chunks(lap)) {
        for sum in sums.as_flattened_mut() {
            *sum = (*sum & 0xffff_ffff) + (*sum >> 32) * u64::from(weight);
        }
        for (entries, factors) in tile.iter().zip(factors) {
            for (sums, &factor) in sums.iter_mut().zip(factors) {
                for (sum, &entry) in sums.iter_mut().zip(entries) {
                    *sum += u64::from(entry) * u64::from(factor);
                }
            }
        }
    }
    sums
}
