//! Online convolution, also called relaxed multiplication.
//!
//! Term n of the product is due as soon as the operands' terms n arrive. The products a(i)·b(j) are
//! shared out by min(i, j). Those near the axes are added up directly. The others lie in square
//! blocks, whose side grows fourfold from level to level:
//!
//! ```text
//! j ↑ ·aaabbbb…
//!   │ ·aaabbbb…       ·  added up directly
//!   │ ·aaaaaaa…       a  blocks of side B, with min(i, j) from B to 4B
//!   │ ·aaaaaaa…       b  blocks of side 4B, from 4B to 16B
//!   │ ·aaaaaaa…
//!   │ ········…
//!   └──────────→ i
//! ```
//!
//! Blocks I, J ≥ 1 of side B first matter for term (I + J)·B, and both are complete by then. So
//! every B terms a level transforms one new block of each operand, and adds up the six or fewer
//! products with I + J = n / B before one inverse transform.

use std::fmt;
use std::marker::PhantomData;

use super::word::{self, Word, reversed_dot};
use crate::backend::memory::{collect, push, try_collect, with_capacity, zeros};
use crate::choose::{Length, Plan, Target, transforms};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{Int192, Modulus};
use crate::product::{Factor, Operand, Spectrum};

/// The side of an online product's smallest blocks. Below it, dot products beat transforms.
const ONLINE_BLOCK: usize = 32;
/// The ratio of the sides of blocks on successive levels. For each doubling of the length, 4 takes
/// 1.5 transforms and 3 pointwise products; 2 takes 3 and 2, and 8 takes 1 and 4.7.
const ONLINE_GROWTH: usize = 4;

/// A product modulo any modulus whose operands arrive a term at a time, so that each may depend on
/// the product's earlier terms. n terms take O(n log² n) in all.
///
/// ```
/// use exact_ntt::convolve::Online;
///
/// // Catalan numbers: c(n + 1) = Σ c(i)·c(n − i).
/// let (mut square, mut catalan) = (Online::new(1_000_000_007u32)?, vec![1]);
/// for n in 0..6 {
///     catalan.push(square.push(catalan[n], catalan[n])?);
/// }
/// assert_eq!(catalan, [1, 1, 2, 5, 14, 42, 132]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub struct Online<W> {
    modulus: Modulus,
    /// The residues of both operands so far.
    operands: [Vec<u64>; 2],
    /// What the blocks have contributed to each term. Each level adds at most two residues.
    pending: Vec<u128>,
    levels: Vec<OnlineLevel>,
    word: PhantomData<W>,
}

/// The blocks of one size.
struct OnlineLevel {
    plan: Plan,
    /// The transforms of both operands' blocks 1 to 3, and then of their latest three.
    spectra: Vec<[Spectrum; 2]>,
    /// The last I + J whose products have been added, so that a `push` that is repeated after an
    /// error does not add them twice.
    done: usize,
}

impl<W: Word> Online<W> {
    /// An empty product modulo `modulus`.
    ///
    /// # Errors
    /// [`Error::ZeroModulus`](crate::Error::ZeroModulus) or
    /// [`Error::NegativeModulus`](crate::Error::NegativeModulus).
    pub fn new(modulus: W) -> Result<Self> {
        let (modulus, operands) = (word::modulus(modulus)?, [Vec::new(), Vec::new()]);
        Ok(Self { modulus, operands, pending: Vec::new(), levels: Vec::new(), word: PhantomData })
    }

    /// Takes the terms a\[n\] and b\[n\], and returns Σ a\[i\]·b\[n − i\] in `[0, modulus)`.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory). The terms are then not taken, and may be
    /// pushed again.
    pub fn push(&mut self, a: W, b: W) -> Result<W> {
        let n = self.operands[0].len();
        if n.is_multiple_of(ONLINE_BLOCK) {
            self.make_room(n)?;
            Context::with_local(|context| self.add_blocks(context, n))?;
        }
        for (operand, term) in self.operands.iter_mut().zip([a, b]) {
            operand.push(word::residue(term, self.modulus));
        }
        // The pairs with a small i, and then the others with a small j.
        let [a, b] = &self.operands;
        let first = ONLINE_BLOCK.min(n + 1);
        let second = ONLINE_BLOCK.min(n + 1 - first);
        let sum = Int192::unsigned(self.pending[n])
            .plus(reversed_dot(&a[..first], &b[n + 1 - first..]))
            .plus(reversed_dot(&b[..second], &a[n + 1 - second..]));
        Ok(W::from_low_bits(sum.residue(self.modulus)))
    }

    /// Reserves room for the next block of terms, and for the products of the blocks due at `n`.
    fn make_room(&mut self, n: usize) -> Result<()> {
        let needed = 2 * n + ONLINE_BLOCK;
        if self.pending.len() < needed {
            for operand in &mut self.operands {
                let mut longer = with_capacity(needed + ONLINE_BLOCK)?;
                longer.extend_from_slice(operand);
                *operand = longer;
            }
            let mut longer = zeros(2 * needed)?;
            longer[n..self.pending.len()].copy_from_slice(&self.pending[n..]);
            self.pending = longer;
        }
        Ok(())
    }

    /// Adds the products of blocks that first matter for term `n`.
    fn add_blocks(&mut self, context: &mut Context, n: usize) -> Result<()> {
        let (modulus, band) = (self.modulus, ONLINE_GROWTH - 1);
        let sides =
            std::iter::successors(Some(ONLINE_BLOCK), |side| side.checked_mul(ONLINE_GROWTH));
        let due = sides.take_while(|&side| n.is_multiple_of(side) && n / side >= 2);
        for (index, side) in due.enumerate() {
            if index == self.levels.len() {
                let plan = transforms::reusable_plan(
                    &context.settings,
                    Target::residues(modulus, 2 * band * side),
                    Length::Linear(2 * side),
                )?;
                let spectra = with_capacity(2 * band)?;
                push(&mut self.levels, OnlineLevel { plan, spectra, done: 1 })?;
            }
            let (level, sum) = (&mut self.levels[index], n / side);
            if level.done == sum {
                continue;
            }
            let [a, b] = self.operands.each_ref().map(|operand| {
                level.plan.transform(context, Operand::residues(&operand[n - side..], modulus))
            });
            // The list is blocks 1 to 3 and the latest three, so the k-th from its start and the
            // k-th from its end have I + J = `sum`. Once it is full, the newest block displaces the
            // oldest of the latest three.
            let newest = [a?, b?];
            let kept = level.spectra.iter().enumerate();
            let outdated = (level.spectra.len() == 2 * band).then_some(band);
            let kept = kept.filter(|&(i, _)| Some(i) != outdated).map(|(_, x)| x);
            let blocks = try_collect(kept.chain([&newest]).map(Ok))?;
            let pairs = blocks.iter().zip(blocks.iter().rev());
            let factors = collect(pairs.map(|(x, y)| [&x[0], &y[1]].map(Factor::Spectrum)))?;
            let mut product = zeros::<u64>(2 * side)?;
            let output = word::output(&mut product, Some(modulus));
            level.plan.sum_of_products(context, &factors, 0, output)?;

            // Nothing fails from here on.
            self.pending[n..].iter_mut().zip(product).for_each(|(sum, x)| *sum += u128::from(x));
            if let Some(index) = outdated {
                level.spectra.remove(index);
            }
            level.spectra.push(newest);
            level.done = sum;
        }
        Ok(())
    }
}

impl<W> fmt::Debug for Online<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Online")
            .field("modulus", &self.modulus.value())
            .field("terms", &self.operands[0].len())
            .finish_non_exhaustive()
    }
}
