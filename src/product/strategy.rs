//! Tiling a product with transforms: one, a stream of them, or pieces that fit a memory limit.
//!
//! One transform of the whole product costs n·log n even if a factor is short. *Streaming*
//! transforms the short factor once, cyclically, and passes windows of the long one through it
//! (overlap-save), for n·log(short). Each way's cost is estimated, and the cheapest is taken.

use std::cell::Cell;

use super::basis::{Basis, Prime};
use super::plan::Moduli;
use super::{Factor, Length, Operand, Output, Plan, Spectrum, Target};
use crate::backend::{Engine, Engines};
use crate::context::{Algorithm, Context};
use crate::error::{Error, Result};
use crate::thresholds::product::MIN_TRANSFORM_COST;

/// How a product is cut into transforms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tiling {
    /// One transform holds it all.
    Whole,
    /// The short operand is transformed once, and windows of the long one pass through it.
    Streamed,
    /// Both are cut up. Time is quadratic in the number of pieces.
    Pieces,
}

/// The decisions about one product.
#[derive(Clone, Copy, Debug)]
pub struct Strategy {
    pub tiling: Tiling,
    pub plan: Plan,
}

impl Strategy {
    /// The sizes of the work space and of the stored spectrum.
    fn buffers(&self, threads: usize) -> (usize, usize) {
        match self.tiling {
            Tiling::Whole => (self.plan.work_bytes(1, threads), 0),
            Tiling::Streamed => (self.plan.work_bytes(0, threads), self.plan.spectrum_bytes()),
            Tiling::Pieces => (self.plan.work_bytes(2, threads), 0),
        }
    }

    /// All the scratch that it needs.
    pub fn bytes(&self, threads: usize) -> usize {
        let (work, spectrum) = self.buffers(threads);
        work + spectrum + self.plan.basis.primes().len() * self.plan.table_bytes()
    }

    fn cost(&self, long: usize, short: usize) -> u128 {
        let (plan, total) = (&self.plan, long + short - 1);
        match self.tiling {
            Tiling::Whole => plan.cost(3),
            Tiling::Streamed => {
                let windows = total.div_ceil(plan.len() - short + 1) as u128;
                windows * plan.cost(2) + plan.cost(3) - plan.cost(2)
            }
            Tiling::Pieces => {
                let pieces = |len: usize| len.div_ceil(plan.len() / 2) as u128;
                ((pieces(long) + 1) * pieces(short)).saturating_mul(plan.cost(2))
            }
        }
    }

    /// The cheapest that stays within `limit` bytes, and its cost.
    fn best(
        moduli: Moduli,
        long: usize,
        short: usize,
        threads: usize,
        limit: usize,
    ) -> Option<(u128, Self)> {
        let total = long.checked_add(short)? - 1;
        let option = |tiling, length| {
            let strategy = Self { tiling, plan: Plan::new(moduli, length)? };
            (limit == usize::MAX || strategy.bytes(threads) <= limit)
                .then(|| (strategy.cost(long, short), strategy))
        };
        let whole = option(Tiling::Whole, Length::Linear(total));
        if whole.is_some() && long < 2 * short {
            return whole;
        }
        let cyclic = |tiling, log: u32| option(tiling, Length::Cyclic(1 << log));
        // Windows far longer than the short operand gain nothing, once set-up is negligible.
        let logs = short.ilog2() + 1..total.ilog2().min(short.ilog2().max(6) + 6) + 1;
        let streamed = logs.filter_map(|log| cyclic(Tiling::Streamed, log));
        let unbroken = streamed.chain(whole).min_by_key(|option| option.0);
        if limit == usize::MAX && whole.is_some() {
            return unbroken;
        }
        let pieces = (0..=total.ilog2()).rev().find_map(|log| cyclic(Tiling::Pieces, log));
        unbroken.into_iter().chain(pieces).min_by_key(|option| option.0)
    }
}

/// All that a choice of strategy depends on. The numbers are the lengths, threads and memory limit.
type Question = (Engines, Target, [usize; 4]);

thread_local! {
    /// The last strategy and its cost. Choosing one takes a tenth of a short product's time.
    static LAST_CHOICE: Cell<Option<(Question, u128, Strategy)>> = const { Cell::new(None) };
}

impl Context {
    /// How to multiply operands of these positive lengths by transforms, unless the quadratic
    /// method, at `quadratic_cost` instructions, is to be used.
    pub(crate) fn transform_if_cheaper(
        &mut self,
        quadratic_cost: u128,
        target: Target,
        a: usize,
        b: usize,
    ) -> Result<Option<Strategy>> {
        let to_beat = match self.algorithm {
            Algorithm::Auto if quadratic_cost > MIN_TRANSFORM_COST => quadratic_cost,
            Algorithm::Auto | Algorithm::Schoolbook => return Ok(None),
            Algorithm::Transform => u128::MAX,
        };
        let (threads, limit) = (self.threads(), self.memory_limit.unwrap_or(usize::MAX));
        let question = (self.engines, target, [a, b, threads, limit]);
        if let Some((_, cost, strategy)) = LAST_CHOICE.get().filter(|last| last.0 == question) {
            return Ok((cost <= to_beat).then_some(strategy));
        }
        let options = |moduli| Strategy::best(moduli, a.max(b), a.min(b), threads, limit);
        let too_large = Error::OutOfMemory { bytes: (a as u128 + b as u128) * 8 };
        let (cost, strategy) = self.cheapest(target, options).ok_or(too_large)?;
        LAST_CHOICE.set(Some((question, cost, strategy)));
        Ok((cost <= to_beat).then_some(strategy))
    }

    /// How to multiply operands of these positive lengths modulo `prime` itself, and the cost.
    pub(crate) fn strategy_modulo(
        &self,
        engine: Engine,
        prime: &Prime,
        long: usize,
        short: usize,
    ) -> Option<(u128, Strategy)> {
        let moduli = Moduli { engine, basis: Basis::Friendly(*prime) };
        Strategy::best(moduli, long, short, self.threads(), self.memory_limit.unwrap_or(usize::MAX))
    }

    /// The spectrum of `operand` for products with `other_len` words, if `strategy` can reuse one.
    pub(crate) fn prepare(
        &mut self,
        strategy: &Strategy,
        operand: Operand<'_>,
        other_len: usize,
    ) -> Result<Option<Spectrum>> {
        match strategy.tiling {
            Tiling::Streamed if operand.len() > other_len => Ok(None),
            Tiling::Whole | Tiling::Streamed => self.transform(&strategy.plan, operand).map(Some),
            Tiling::Pieces => Ok(None),
        }
    }

    /// Whether a spectrum of `len` words is a good way to multiply by `other_len` words.
    pub(crate) fn suits(&self, spectrum: &Spectrum, len: usize, other_len: usize) -> bool {
        let plan = spectrum.plan();
        let (total, capacity) = (len + other_len - 1, plan.len());
        let streams = plan.is_cyclic() && 3 * len <= 2 * capacity;
        let bytes = Strategy { tiling: Tiling::Whole, plan: *plan }.bytes(self.threads());
        (total <= capacity || streams)
            && other_len >= (capacity - len).div_ceil(8).max(1)
            && self.memory_limit.is_none_or(|limit| self.held_bytes() + bytes <= limit)
    }

    /// Frees the scratch if it would pass the memory limit in growing to serve `plan` with these
    /// sizes of `work` and `spectrum`.
    pub(super) fn make_room(&mut self, plan: &Plan, work: usize, spectrum: usize) {
        if self.memory_limit.is_none() {
            return;
        }
        let (scratch, bits) = (&self.scratch, plan.engine.layout().bits);
        let tables = plan.basis.primes().iter().map(|prime| {
            plan.table_bytes().saturating_sub(scratch.table_bytes(prime.modulus.value(), bits))
        });
        let growth = work.saturating_sub(scratch.work.bytes())
            + spectrum.saturating_sub(scratch.spectrum.bytes())
            + tables.sum::<usize>();
        self.allow_growth(growth);
    }

    /// Writes all coefficients of a·b, and returns the carry of [`Output::Limbs`].
    pub(crate) fn convolve(
        &mut self,
        strategy: &Strategy,
        a: Operand<'_>,
        b: Operand<'_>,
        output: Output<'_>,
    ) -> Result<u128> {
        debug_assert_eq!(output.len(), a.len() + b.len() - 1);
        let (plan, (long, short)) =
            (&strategy.plan, if a.len() < b.len() { (b, a) } else { (a, b) });
        let (work, spectrum) = strategy.buffers(self.threads());
        self.make_room(plan, work, spectrum);
        match strategy.tiling {
            Tiling::Whole => {
                self.sum_of_products(plan, &[[long, short].map(Factor::Words)], 0, output)
            }
            Tiling::Streamed => {
                let memory = std::mem::take(&mut self.scratch.spectrum);
                let mut spectrum = self.transform_into(plan, short, memory)?;
                let carry = self.stream(long, &spectrum, short.len(), output);
                self.scratch.spectrum = std::mem::take(&mut spectrum.memory);
                carry
            }
            Tiling::Pieces => self.convolve_pieces(plan, long, short, output),
        }
    }

    /// The product of `a` and a spectrum of `len` words, by overlap-save. The spectrum's plan is
    /// cyclic or holds the whole product.
    pub(crate) fn stream(
        &mut self,
        a: Operand<'_>,
        spectrum: &Spectrum,
        len: usize,
        mut output: Output<'_>,
    ) -> Result<u128> {
        let (plan, total) = (spectrum.plan(), output.len());
        debug_assert!(total <= plan.len() || plan.is_cyclic());
        // What wraps in a window spoils only its first len − 1 coefficients.
        let step = if total <= plan.len() { total } else { plan.len() - len + 1 };
        (0..total).step_by(step).try_fold(0, |carry, first| {
            let start = first.saturating_sub(len - 1);
            let term = [Factor::Words(a.window(start..first + step)), Factor::Spectrum(spectrum)];
            self.sum_of_products(plan, &[term], first - start, output.take(step, carry))
        })
    }

    /// Each block of the output is a sum of middle products, so it is recombined only once.
    fn convolve_pieces(
        &mut self,
        plan: &Plan,
        a: Operand<'_>,
        b: Operand<'_>,
        mut output: Output<'_>,
    ) -> Result<u128> {
        let piece = plan.len() / 2;
        (0..output.len().div_ceil(piece)).try_fold(0, |carry, block| {
            let mut pieces_of_b =
                block.saturating_sub(a.len().div_ceil(piece))..b.len().div_ceil(piece);
            pieces_of_b.end = pieces_of_b.end.min(block + 1);
            let term = |index| {
                let j = pieces_of_b.clone().nth(index)?;
                let window = match (block - j) * piece {
                    0 => Operand { leading_zeros: piece, ..a.window(0..piece) },
                    middle => a.window(middle - piece..middle + piece),
                };
                Some([window, b.window(j * piece..(j + 1) * piece)].map(Factor::Words))
            };
            self.evaluate(plan, &term, piece, output.take(piece, carry))
        })
    }
}
