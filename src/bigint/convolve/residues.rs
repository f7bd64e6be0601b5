//! From wide coefficients to their residues modulo many primes.
//!
//! A coefficient is cut into digits d_j of 28 bits, and its residue is Σ d_j·(2^(28j) mod p). That
//! is one sum of products and one Montgomery reduction for every 32 digits, with each lane on a
//! coefficient of its own. A negative one is taken in two's complement, where the sign is one more
//! digit, with a negative weight.

use super::weights::{
    BLOCK, INPUT_DIGIT_BITS, MIN_SHARED_RESIDUES, SHARED_TERMS, TILE_TERMS, TileRow, Weights,
    weighted_sums,
};
use crate::backend::memory::{Aligned, collect, read, write, zeros};
use crate::backend::{Engine, Lanes, PairedLanes, Task};
use crate::bigint::BigInt;
use crate::cancel::poll_step;
use crate::context::{Context, recycle, recycled};
use crate::error::Result;
use crate::transform::{Arithmetic, Lazy};

/// The digits in one reduced sum: 32·2^28·p is the 2βp that [`Lanes::reduce_sum`] accepts.
pub const DIGITS_PER_SUM: usize = 32;

/// Residues of some coefficients, in [0, p), with a row for each prime. Its memory is recycled.
pub struct ResidueMatrix {
    memory: Aligned,
    rows: usize,
    stride: usize,
    is_recycled: bool,
}

impl ResidueMatrix {
    /// Room for `rows` rows of `len` residues, with any contents.
    pub fn new(context: &Context, rows: usize, len: usize) -> Result<Self> {
        // An odd number of cache lines keeps the rows of a tile in different cache sets.
        let stride = (len.div_ceil(TILE_TERMS) | 1) * TILE_TERMS;
        let bytes = stride.saturating_mul(4 * rows);
        let mut memory = recycled(bytes);
        memory.reserve(bytes)?;
        Ok(Self { memory, rows, stride, is_recycled: context.memory_limit().is_none() })
    }

    /// Its rows, each padded to whole tiles.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        self.memory.view()[..self.rows * self.stride].chunks_exact(self.stride)
    }

    /// [`Self::rows`], for writing.
    pub fn rows_mut(&mut self) -> impl ExactSizeIterator<Item = &mut [u32]> {
        self.memory.view_mut()[..self.rows * self.stride].chunks_exact_mut(self.stride)
    }
}

impl Drop for ResidueMatrix {
    fn drop(&mut self) {
        if self.is_recycled {
            recycle(std::mem::take(&mut self.memory));
        }
    }
}

/// Writes the residues of `values`, of at most `width` bits, to a row for each prime. The rows
/// have room for whole tiles.
pub fn reduce_wide<'a>(
    context: &Context,
    engine: Engine,
    weights: &Weights,
    (values, width): (&[BigInt], u64),
    rows: impl ExactSizeIterator<Item = &'a mut [u32]>,
) -> Result<()> {
    let mut rows = collect(rows)?;
    debug_assert!(rows.len() == weights.primes.len());
    let workers = context.workers.only_if(values.len() * rows.len() >= MIN_SHARED_RESIDUES);
    if workers.count() == 1 {
        return engine.run(Reduction { weights, values, width, rows: &mut rows });
    }
    let jobs = values.chunks(SHARED_TERMS).map(|values| {
        let len = values.len().next_multiple_of(TILE_TERMS);
        (values, collect(rows.iter_mut().map(|row| row.split_off_mut(..len).unwrap_or(&mut []))))
    });
    workers.share(jobs, |(values, rows)| {
        engine.run(Reduction { weights, values, width, rows: &mut rows? })
    })
}

struct Reduction<'a, 'b> {
    weights: &'a Weights,
    values: &'a [BigInt],
    width: u64,
    rows: &'a mut [&'b mut [u32]],
}

impl Task for Reduction<'_, '_> {
    type Output = Result<()>;

    fn run<L: Lanes>(self, _: L) -> Result<()> {
        unreachable!("many primes are used only on 32-bit lanes");
    }

    fn run_32<L: PairedLanes>(self, lanes: L) -> Result<()> {
        let Self { weights, values, width, rows } = self;
        let count = width.div_ceil(INPUT_DIGIT_BITS).max(1) as usize;
        // The last digit may start in the top limb, and end in one that is always zero.
        let mut limbs = zeros::<[u64; TILE_TERMS]>(width.div_ceil(64).max(1) as usize + 1)?;
        let mut digits = zeros::<TileRow>(count)?;
        let fields = collect(weights.primes.iter().map(|p| Lazy::new(lanes, p.modulus.value())))?;
        kernel!(lanes, {
            for (tile, values) in values.chunks(TILE_TERMS).enumerate() {
                poll_step(tile, size_of_val(&digits[..]) * fields.len())?;
                let signs = cut_into_digits(values, &mut limbs, &mut digits);
                let blocks = fields.chunks(BLOCK).zip(rows.chunks_mut(BLOCK));
                for ((fields, rows), weights) in blocks.zip(weights.to_residues.blocks()) {
                    for lane in (0..values.len()).step_by(L::COUNT) {
                        let column = tile * TILE_TERMS + lane;
                        reduce_vector(fields, weights, (&digits, &signs), lane, rows, column);
                    }
                }
            }
            Ok(())
        })
    }
}

/// Sets `digits` to those of each value modulo 2^(28·`digits.len()`), and returns 1 for each that
/// is negative. The lowest digit may be as much as 2^28, as it does not carry.
#[inline(always)]
fn cut_into_digits(
    values: &[BigInt],
    limbs: &mut [[u64; TILE_TERMS]],
    digits: &mut [TileRow],
) -> TileRow {
    let mut signs = [0; TILE_TERMS];
    limbs.fill([0; TILE_TERMS]);
    for (lane, value) in values.iter().enumerate().take(TILE_TERMS) {
        debug_assert!(value.bits() <= digits.len() as u64 * INPUT_DIGIT_BITS);
        signs[lane] = u32::from(value.is_negative());
        for (row, &limb) in limbs.iter_mut().zip(value.limbs()) {
            row[lane] = limb;
        }
    }
    for (place, digits) in digits.iter_mut().enumerate() {
        let start = place * INPUT_DIGIT_BITS as usize;
        let (low, high, shift) = (limbs[start / 64], limbs[start / 64 + 1], start % 64);
        for lane in 0..TILE_TERMS {
            let bits = (low[lane] >> shift | high[lane] << 1 << (63 - shift)) as u32;
            digits[lane] = (bits ^ signs[lane].wrapping_neg()) & ((1 << INPUT_DIGIT_BITS) - 1);
        }
    }
    for (digit, sign) in digits[0].iter_mut().zip(signs) {
        *digit += sign;
    }
    signs
}

/// Reduces the vector that starts at `lane` of a tile modulo a block of primes, and writes the
/// residues, in [0, p), to `column` of those primes' rows.
#[inline(always)]
fn reduce_vector<L: PairedLanes>(
    fields: &[Lazy<L>],
    weights: &[[u32; BLOCK]],
    (digits, signs): (&[TileRow], &TileRow),
    lane: usize,
    rows: &mut [&mut [u32]],
    column: usize,
) {
    let (lanes, count) = (fields[0].lanes(), digits.len());
    let (signs, end) = (read(&signs[lane..]), count.min(DIGITS_PER_SUM));
    let sums = weighted_sums(lanes, &digits[..end], lane, &weights[..end]);
    let mut residues = [signs; BLOCK];
    for k in 0..BLOCK {
        let Some(field) = fields.get(k) else { break };
        let sign_weight = lanes.splat(field.modulus() as u32 - weights[count][k]);
        residues[k] = field.reduce_sum(lanes.mul_add(sums[k], signs, sign_weight));
    }
    for start in (DIGITS_PER_SUM..count).step_by(DIGITS_PER_SUM) {
        let end = count.min(start + DIGITS_PER_SUM);
        let sums = weighted_sums(lanes, &digits[start..end], lane, &weights[start..end]);
        for k in 0..BLOCK {
            let Some(field) = fields.get(k) else { break };
            residues[k] = field.tighten(field.add(residues[k], field.reduce_sum(sums[k])));
        }
    }
    for (k, residue) in residues.into_iter().enumerate() {
        let (Some(field), Some(row)) = (fields.get(k), rows.get_mut(k)) else { break };
        debug_assert!(field.within(&[residue], field.max_tight()));
        write(&mut row[column..], field.finish(residue));
    }
}
