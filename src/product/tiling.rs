//! Running a product as its strategy tiles it: one transform, a stream of them, or pieces.
//!
//! - *Whole*: one transform holds the product.
//! - *Lean*: the same in less memory, for long products of limbs. `lean.rs` runs it.
//! - *Streamed*: the short operand is transformed once, and overlapping windows of the long one are
//!   multiplied by it in turn (overlap-save).
//! - *Pieces*: to keep within a memory limit, both operands are cut up, and each block of the
//!   output is a sum of products of their pieces.

use super::{Factor, Operand, Output, Spectrum};
use crate::choose::{Plan, Strategy, Tiling, transforms};
use crate::context::Context;
use crate::error::Result;

impl Strategy {
    /// The spectrum of `operand` for products with `other_len` words, if it can be reused.
    pub fn prepare(
        &self,
        context: &mut Context,
        operand: Operand<'_>,
        other_len: usize,
    ) -> Result<Option<Spectrum>> {
        match self.tiling {
            Tiling::Streamed if operand.len() > other_len => Ok(None),
            Tiling::Whole | Tiling::Streamed => self.plan.transform(context, operand).map(Some),
            Tiling::Lean if context.memory_limit().is_none() => {
                self.plan.transform(context, operand).map(Some)
            }
            _ => Ok(None),
        }
    }

    /// Writes all coefficients of a·b, and returns the carry of [`Output::Limbs`].
    pub fn convolve(
        &self,
        context: &mut Context,
        a: Operand<'_>,
        b: Operand<'_>,
        output: Output<'_>,
    ) -> Result<u128> {
        debug_assert_eq!(output.len(), a.len() + b.len() - 1);
        let (plan, (long, short)) = (&self.plan, if a.len() < b.len() { (b, a) } else { (a, b) });
        let (work, spectrum) = self.buffers(context.threads());
        match self.tiling {
            Tiling::Whole => {
                plan.sum_of_products(context, &[[long, short].map(Factor::Words)], 0, output)
            }
            Tiling::Streamed => {
                plan.make_room(context, work, spectrum);
                let memory = std::mem::take(&mut context.scratch.spectrum);
                let mut spectrum = plan.transform_into(context, short, memory)?;
                let carry = spectrum.stream(context, long, short.len(), output);
                context.scratch.spectrum = std::mem::take(&mut spectrum.memory);
                carry
            }
            Tiling::Lean => plan.convolve_lean(context, [long, short], output),
            Tiling::Pieces => {
                plan.make_room(context, work, spectrum);
                plan.convolve_pieces(context, long, short, output)
            }
        }
    }
}

impl Spectrum {
    /// Whether this spectrum of `len` words is a good way to multiply by `other_len` words.
    pub fn suits(&self, context: &Context, len: usize, other_len: usize) -> bool {
        transforms::suits(&context.settings, context.held_bytes(), &self.plan, len, other_len)
    }

    /// The product of `a` and this spectrum of `len` words, by overlap-save. Its plan is cyclic or
    /// holds the whole product.
    pub fn stream(
        &self,
        context: &mut Context,
        a: Operand<'_>,
        len: usize,
        mut output: Output<'_>,
    ) -> Result<u128> {
        let (plan, total) = (self.plan(), output.len());
        debug_assert!(total <= plan.len() || plan.is_cyclic());
        // What wraps in a window spoils only its first len − 1 coefficients.
        let step = if total <= plan.len() { total } else { plan.len() - len + 1 };
        (0..total).step_by(step).try_fold(0, |carry, first| {
            let start = first.saturating_sub(len - 1);
            let term = [Factor::Words(a.window(start..first + step)), Factor::Spectrum(self)];
            plan.sum_of_products(context, &[term], first - start, output.take(step, carry))
        })
    }
}

impl Plan {
    /// Frees the scratch if it would pass the memory limit in growing to serve this plan with these
    /// sizes of `work` and `spectrum`.
    pub(super) fn make_room(&self, context: &mut Context, work: usize, spectrum: usize) {
        if context.memory_limit().is_none() {
            return;
        }
        let (scratch, bits) = (&context.scratch, self.twiddle_bits());
        let tables = self.basis.primes().iter().map(|prime| {
            self.table_bytes().saturating_sub(scratch.table_bytes(prime.modulus.value(), bits))
        });
        let growth = work.saturating_sub(scratch.work.bytes())
            + spectrum.saturating_sub(scratch.spectrum.bytes())
            + tables.sum::<usize>();
        context.allow_growth(growth);
    }

    /// Cuts `b` and the output into pieces of half the cyclic transform's length. Piece k of the
    /// output is the sum over j of piece j of `b` times pieces k − j − 1 and k − j of `a`. Of each
    /// such product only the upper half is wanted, which does not wrap (a middle product). The sum
    /// is taken on the transforms, so each piece of the output is inverted and recombined only
    /// once.
    fn convolve_pieces(
        &self,
        context: &mut Context,
        a: Operand<'_>,
        b: Operand<'_>,
        mut output: Output<'_>,
    ) -> Result<u128> {
        let piece = self.len() / 2;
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
            self.evaluate(context, &term, piece, output.take(piece, carry))
        })
    }
}
