//! From residues modulo many primes to wide coefficients: the explicit Chinese remainder theorem.
//!
//! Let M be the product of the primes, and y_i = r_i / (M/p_i) modulo p_i for the residues r_i.
//! Then
//!
//! ```text
//! x = Σ y_i·(M/p_i) − q·M,   where q is the integer nearest to Σ y_i/p_i.
//! ```
//!
//! M exceeds 2|x| by a margin, so Σ y_i/p_i is never near a half, and a sum in fixed point rounds
//! to q. Each digit of x is then a dot product of the y_i and q with digits of the constants, plus
//! a carry: one product by a constant matrix. Garner's algorithm would take twice the products.
//!
//! For a result modulo m, the constants M/p_i and −M are reduced modulo m beforehand, which halves
//! their digits. The sum S is then below 2^38·m. A second sum in fixed point estimates S/m, and
//! gives a t with −m ≤ S − t·m < m. Cut into two pieces, t multiplies two more rows of the matrix,
//! −m and −m·2^28. Last, m is added to a negative result. `docs/exactness.md` has the bounds.

use super::residues::ResidueMatrix;
use super::weights::{
    BLOCK, MIN_SHARED_RESIDUES, QUOTIENT_LOW_BITS, RECIPROCAL_BITS, SHARED_TERMS, TILE_TERMS,
    TileRow, Weights, weighted_sums,
};
use crate::backend::memory::{collect, prefetch, read, write, zeros};
use crate::backend::{Engine, Lanes, PairedLanes, Task};
use crate::bigint::BigInt;
use crate::cancel::poll_step;
use crate::choose::Prime;
use crate::context::Context;
use crate::error::Result;
use crate::transform::Twiddle;

/// How far ahead each row of residues is fetched. There are too many for the hardware to follow.
const TILE_AHEAD_BYTES: usize = 256;

/// A word for each coefficient of a tile.
type TileWords = [u64; TILE_TERMS];

/// Sets `output` to the integers with these residues, which are below 2^`bits` in absolute
/// value; reduced, if the weights have a modulus.
pub fn recombine_wide(
    context: &Context,
    engine: Engine,
    weights: &Weights,
    (residues, bits): (&ResidueMatrix, u64),
    output: &mut [BigInt],
) -> Result<()> {
    let digits = match weights.modulus {
        Some(_) => weights.addend.len(),
        None => (bits + 1).div_ceil(weights.digit_bits) as usize,
    };
    let is_large = output.len() * weights.primes.len() >= MIN_SHARED_RESIDUES;
    let workers = context.workers.only_if(is_large);
    let part = if workers.count() == 1 { output.len().max(1) } else { SHARED_TERMS };
    workers.share(output.chunks_mut(part).enumerate(), |(index, output)| {
        engine.run(Recombiner { weights, residues, first: index * part, digits, output })
    })
}

struct Recombiner<'a> {
    weights: &'a Weights,
    residues: &'a ResidueMatrix,
    /// The column of the first output.
    first: usize,
    /// The digits that hold a result and its sign.
    digits: usize,
    output: &'a mut [BigInt],
}

impl Task for Recombiner<'_> {
    type Output = Result<()>;

    fn run<L: Lanes>(self, _: L) -> Result<()> {
        unreachable!("many primes are used only on 32-bit lanes");
    }

    fn run_32<L: PairedLanes>(self, lanes: L) -> Result<()> {
        let Self { weights, residues, first, digits, output } = self;
        let len = (digits * weights.digit_bits as usize).div_ceil(64);
        let mut rows = zeros::<TileRow>(weights.primes.len() + 3)?;
        let mut words = zeros::<TileWords>(digits.next_multiple_of(BLOCK) + len.max(4) + 1)?;
        kernel!(lanes, {
            let (columns, limbs) = words.split_at_mut(digits.next_multiple_of(BLOCK));
            for (tile, output) in output.chunks_mut(TILE_TERMS).enumerate() {
                poll_step(tile, size_of_val(&rows[..]) * digits)?;
                let column = first + tile * TILE_TERMS;
                divide_by_cofactors(lanes, weights, residues, column, &mut rows);
                add_quotients(lanes, weights, &mut rows, output.len());
                let blocks = columns.as_chunks_mut().0.iter_mut();
                for (columns, weights) in blocks.zip(weights.to_digits.blocks()) {
                    sum_block(lanes, &rows, weights, output.len(), columns);
                }
                let signs = carry_into_limbs(weights, &mut columns[..digits], limbs);
                for (lane, value) in output.iter_mut().enumerate().take(TILE_TERMS) {
                    let negative = signs[lane] != 0 && weights.modulus.is_none();
                    if len <= 2 {
                        let low = u128::from(limbs[1][lane]) << 64 | u128::from(limbs[0][lane]);
                        *value = BigInt::from_magnitude(negative, low);
                        continue;
                    }
                    // A fifth limb is often needed only for the sign.
                    if len <= 5 && limbs[4][lane] == 0 {
                        let limbs =
                            [limbs[0][lane], limbs[1][lane], limbs[2][lane], limbs[3][lane]];
                        *value = BigInt::from_padded(negative, limbs);
                        continue;
                    }
                    let magnitude = collect(limbs[..len].iter().map(|row| row[lane]))?;
                    *value = BigInt::signed(negative, magnitude);
                }
            }
            Ok(())
        })
    }
}

/// Sets the first rows to the y_i, in [0, p), of the tile at `column`. Shoup's multiplication takes
/// any word, so the padding of a last, partial tile does no harm.
#[inline(always)]
fn divide_by_cofactors<L: PairedLanes>(
    lanes: L,
    weights: &Weights,
    residues: &ResidueMatrix,
    column: usize,
    rows: &mut [TileRow],
) {
    let constants = weights.primes.iter().zip(&weights.cofactor_inverses);
    for ((row, residues), (Prime { modulus, .. }, inverse)) in
        rows.iter_mut().zip(residues.rows()).zip(constants)
    {
        let p = lanes.constant(modulus.value());
        let Twiddle { value, quotient } = inverse.splat(lanes);
        let residues = &residues[column..][..TILE_TERMS];
        prefetch(residues, TILE_AHEAD_BYTES);
        for lane in (0..TILE_TERMS).step_by(L::COUNT) {
            let y = lanes.mul_shoup(read(&residues[lane..]), value, quotient, p);
            write(&mut row[lane..], lanes.correct(y, p));
        }
    }
}

/// Fills the three rows after the y_i: with q, and modulo m with the two pieces of t.
#[inline(always)]
fn add_quotients<L: PairedLanes>(lanes: L, weights: &Weights, rows: &mut [TileRow], terms: usize) {
    let (count, bits) = (weights.primes.len(), weights.digit_bits);
    let (ys, quotients) = rows.split_at_mut(count);
    let (Some(estimates), [qs, t_lows, t_highs]) = (weights.estimates.blocks().next(), quotients)
    else {
        unreachable!("there is one block of estimates, and there are three more rows");
    };
    let mut sums = [[0; TILE_TERMS]; BLOCK];
    sum_block(lanes, ys, estimates, terms, &mut sums);
    let [_, low_of_q, high_of_q, _] = estimates[count].map(u64::from);
    for lane in 0..TILE_TERMS {
        let q = (sums[0][lane] + (1 << (RECIPROCAL_BITS - 1))) >> RECIPROCAL_BITS;
        // S/m ≈ (high·2^bits + low) / 2^(2·bits), and t is its integer part plus 1.
        let (low, high) = (sums[1][lane] + q * low_of_q, sums[2][lane] + q * high_of_q);
        let t = ((high + (low >> bits)) >> bits) + 1;
        debug_assert!(q <= count as u64 && t >> QUOTIENT_LOW_BITS >> 30 == 0);
        qs[lane] = q as u32;
        t_lows[lane] = (t & ((1 << QUOTIENT_LOW_BITS) - 1)) as u32;
        t_highs[lane] = (t >> QUOTIENT_LOW_BITS) as u32;
    }
}

/// The sums of one block of a matrix, for at least the first `terms` lanes.
#[inline(always)]
fn sum_block<L: PairedLanes>(
    lanes: L,
    rows: &[TileRow],
    weights: &[[u32; BLOCK]],
    terms: usize,
    columns: &mut [TileWords; BLOCK],
) {
    for lane in (0..terms.min(TILE_TERMS)).step_by(L::COUNT) {
        for (column, sum) in columns.iter_mut().zip(weighted_sums(lanes, rows, lane, weights)) {
            write(&mut column[lane..], lanes.sum_to_wide(sum, sum));
        }
    }
}

/// Turns sums of digits into limbs, and returns all ones for each value that was negative. Such a
/// value is negated, or modulo m has m added.
#[inline(always)]
fn carry_into_limbs(
    weights: &Weights,
    columns: &mut [TileWords],
    limbs: &mut [TileWords],
) -> TileWords {
    let bits = weights.digit_bits as usize % 64;
    let mask = (1 << bits) - 1;
    let (mut carries, mut signs) = ([0; TILE_TERMS], [0; TILE_TERMS]);
    for column in &mut *columns {
        for (digit, carry) in column.iter_mut().zip(&mut carries) {
            let sum = *digit + *carry;
            (*digit, *carry) = (sum & mask, sum >> bits);
        }
    }
    for (sign, top) in signs.iter_mut().zip(columns[columns.len() - 1]) {
        *sign = (top >> (bits - 1)).wrapping_neg();
    }

    // A negation flips the bits and adds 1.
    let flip = if weights.modulus.is_none() { mask } else { 0 };
    let (mut carries, mut limb) = ([0; TILE_TERMS], [0; TILE_TERMS]);
    for (place, (column, &addend)) in columns.iter().zip(&weights.addend).enumerate() {
        let (shift, mut digits) = (place * bits % 64, *column);
        for lane in 0..TILE_TERMS {
            let sum = (digits[lane] ^ signs[lane] & flip) + (signs[lane] & addend) + carries[lane];
            (digits[lane], carries[lane]) = (sum & mask, sum >> bits);
            limb[lane] |= digits[lane] << shift;
        }
        if shift + bits >= 64 {
            limbs[place * bits / 64] = limb;
            for (limb, digit) in limb.iter_mut().zip(digits) {
                *limb = digit >> 1 >> (63 - shift);
            }
        }
    }
    limbs[columns.len() * bits / 64] = limb;
    signs
}
