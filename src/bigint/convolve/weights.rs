//! The constant matrices that take digits to residues, and residues back to digits.
//!
//! Either way the work is a product of a matrix of constants with a *tile*: sixteen coefficients
//! side by side, one to a lane, with a row for each digit or each prime.

use std::any::Any;
use std::sync::Arc;

use crate::backend::PairedLanes;
use crate::backend::memory::{collect, push, read, with_capacity, zeros};
use crate::bigint::{BigInt, natural};
use crate::choose::Prime;
use crate::choose::many_primes::prime;
use crate::context::Context;
use crate::error::Result;
use crate::modular::Modulus;
use crate::transform::Twiddle;

/// From this many residues of wide terms on, threads share their reduction and recombination.
pub const MIN_SHARED_RESIDUES: usize = 1 << 16;
/// The wide terms in one thread's job: whole tiles.
pub const SHARED_TERMS: usize = 1024;
/// How many sets of weights for many primes a context keeps. The largest takes 200 KB.
const CACHED_WEIGHTS: usize = 32;

/// The coefficients in a tile: whole vectors on any lanes.
pub const TILE_TERMS: usize = 16;
/// One digit, or one residue, of each coefficient of a tile.
pub type TileRow = [u32; TILE_TERMS];

/// The results that are summed at once, in registers.
pub const BLOCK: usize = 4;

/// The width of the digits that an operand is cut into.
pub const INPUT_DIGIT_BITS: u64 = 28;
/// The bits after the point in [`Weights::estimates`]' reciprocals of the primes.
pub const RECIPROCAL_BITS: u32 = 54;
/// The width of the low piece of a quotient by the caller's modulus.
pub const QUOTIENT_LOW_BITS: u64 = 28;

/// A matrix of constants, stored by blocks of [`BLOCK`] columns.
pub struct WeightMatrix {
    entries: Vec<[u32; BLOCK]>,
    rows: usize,
}

impl WeightMatrix {
    fn new(rows: usize, columns: usize) -> Result<Self> {
        Ok(Self { entries: zeros(rows * columns.div_ceil(BLOCK))?, rows })
    }

    fn set(&mut self, row: usize, column: usize, value: u64) {
        self.entries[column / BLOCK * self.rows + row][column % BLOCK] = value as u32;
    }

    /// Each block's part of every row.
    pub fn blocks(&self) -> impl Iterator<Item = &[[u32; BLOCK]]> {
        self.entries.chunks_exact(self.rows)
    }
}

/// Σ row·weight for each column of a block, on the vector of the tile that starts at `lane`.
#[inline(always)]
pub fn weighted_sums<L: PairedLanes>(
    lanes: L,
    rows: &[TileRow],
    lane: usize,
    weights: &[[u32; BLOCK]],
) -> [L::Sum; BLOCK] {
    let mut sums = [lanes.zero_sum(); BLOCK];
    for (row, weights) in rows.iter().zip(weights) {
        let x = read(&row[lane..]);
        for (sum, &weight) in sums.iter_mut().zip(weights) {
            *sum = lanes.mul_add(*sum, x, lanes.splat(weight));
        }
    }
    sums
}

/// All that is precomputed for the first few primes, whose product is M, and perhaps a modulus m.
pub struct Weights {
    pub primes: Vec<Prime>,
    pub modulus: Option<BigInt>,
    /// Row j has 2^(28j + 32) modulo each prime: the weight of digit j, in Montgomery's form.
    pub to_residues: WeightMatrix,
    /// For each prime p, the inverse of M/p modulo p.
    pub cofactor_inverses: Vec<Twiddle<u32>>,
    /// The width of the digits of a result.
    pub digit_bits: u64,
    /// Has a row for each prime with the digits of M/p, and one with those of −M. Modulo m these
    /// are reduced, and two more rows hold −m and −m·2^28.
    pub to_digits: WeightMatrix,
    /// For the quotients that `recombine` estimates in fixed point. Column 0 has ⌊2^54/p⌋. Modulo
    /// m, columns 1 and 2 have the low and the high digit of ⌊r·2^(2·`digit_bits`)/m⌋, where r is
    /// the number in the same row of `to_digits`.
    pub estimates: WeightMatrix,
    /// The digits of what is added to a negative result: m, or the 1 that completes a negation.
    pub addend: Vec<u64>,
}

/// The widest digits with which the rows of [`Weights::to_digits`], each times a number below
/// 2^30, and a carry can be summed in 64 bits.
pub const fn result_digit_bits(primes: usize) -> u64 {
    34 - (primes + 4).next_power_of_two().ilog2() as u64
}

impl Weights {
    /// The weights of `count` primes, from the calling thread's cache if they are there.
    pub fn get(context: &mut Context, count: usize, modulus: Option<&BigInt>) -> Result<Arc<Self>> {
        let fits = |w: &Arc<Self>| w.primes.len() == count && w.modulus.as_ref() == modulus;
        let kept =
            context.weights.iter().rev().map(|w| Arc::clone(w) as Arc<dyn Any + Send + Sync>);
        if let Some(known) = kept.filter_map(|w| w.downcast().ok()).find(fits) {
            return Ok(known);
        }
        let weights = Arc::new(Self::new(count, modulus)?);
        if context.weights.len() == CACHED_WEIGHTS {
            context.weights.remove(0);
        }
        push(&mut context.weights, weights.clone())?;
        Ok(weights)
    }

    fn new(count: usize, modulus: Option<&BigInt>) -> Result<Self> {
        let primes = collect((0..count).map(|index| Prime::alone(Modulus::nonzero(prime(index)))))?;
        let mut product = BigInt::from(1);
        for index in 0..count {
            product = product.try_mul(&prime(index).into())?;
        }
        let digit_bits = result_digit_bits(count);
        let digits = (modulus.unwrap_or(&product).bits() + 1).div_ceil(digit_bits) as usize;
        let input_digits = product.bits().div_ceil(INPUT_DIGIT_BITS) as usize + 1;
        let digit = |x: &BigInt, index: usize| {
            natural::bit_field(x.limbs(), index as u64 * digit_bits, digit_bits as u32)
        };

        let mut to_residues = WeightMatrix::new(input_digits, count)?;
        let mut estimates = WeightMatrix::new(count + 1, BLOCK)?;
        let (mut cofactor_inverses, mut rows) = (with_capacity(count)?, with_capacity(count + 3)?);
        for (index, &Prime { modulus: p, .. }) in primes.iter().enumerate() {
            let mut weight = p.reduce(1 << 32);
            for row in 0..input_digits {
                to_residues.set(row, index, weight);
                weight = p.reduce(weight << INPUT_DIGIT_BITS);
            }
            estimates.set(index, 0, (1 << RECIPROCAL_BITS) / p.value());
            let cofactor = product.div_rem(&p.value().into())?.0;
            let inverse = p.inverse(p.reduce_limbs(cofactor.limbs())).expect("the primes differ");
            let quotient = (inverse << 32) / p.value();
            cofactor_inverses.push(Twiddle { value: inverse as u32, quotient: quotient as u32 });
            rows.push(cofactor);
        }
        rows.push(-product);
        if let Some(modulus) = modulus {
            for (index, row) in rows.iter_mut().enumerate() {
                *row = row.rem_euclid(modulus)?;
                let fraction = row.try_shl(2 * digit_bits)?.div_rem(modulus)?.0;
                (0..2).for_each(|place| estimates.set(index, 1 + place, digit(&fraction, place)));
            }
            rows.extend([-modulus.try_clone()?, -modulus.try_shl(QUOTIENT_LOW_BITS)?]);
        }

        // Results are computed modulo this, so negative rows are in two's complement.
        let period = BigInt::from(1).try_shl(digits as u64 * digit_bits + QUOTIENT_LOW_BITS)?;
        let mut to_digits = WeightMatrix::new(rows.len(), digits)?;
        for (index, row) in rows.into_iter().enumerate() {
            let row = if row.is_negative() { row.try_add(&period)? } else { row };
            (0..digits).for_each(|place| to_digits.set(index, place, digit(&row, place)));
        }
        let one = BigInt::from(1);
        let addend = collect((0..digits).map(|place| digit(modulus.unwrap_or(&one), place)))?;
        let modulus = modulus.map(BigInt::try_clone).transpose()?;
        Ok(Self {
            primes,
            modulus,
            to_residues,
            cofactor_inverses,
            digit_bits,
            to_digits,
            estimates,
            addend,
        })
    }
}
