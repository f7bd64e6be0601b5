//! A long product of limbs by one transform, in little memory.
//!
//! The [pipeline](super::pipeline) keeps residues for every prime, a spare buffer for the second
//! factor, and every prime's twiddles. With six primes that is four times the product's size. Three
//! changes bring it to 2.5, for a little more work:
//!
//! - The digits of the first two primes are *parked* in the product's own limbs, which are idle
//!   until the end. The later primes take their buffers again.
//! - The second factor goes to the next prime's buffer. After the last there is only half a buffer,
//!   so that prime takes the factor's rows in two turns.
//! - Each prime's twiddles are made anew, in the same place.
//!
//! ```text
//!               buffer 0   buffer 1   buffer 2   buffer 3   half     product
//! prime 1       prime 0    a, a·b     b
//! prime 2       a, a·b     b                                         digits 0 and 1
//! prime 5       prime 2    prime 3    prime 4    a, a·b     b        digits 0 and 1
//! ```

use super::columns::Columns;
use super::garner::PrimeResidues;
use super::pipeline::Job;
use super::{Operand, Output};
use crate::backend::Lanes;
use crate::backend::memory::{cast, cast_mut};
use crate::choose::{Basis, Geometry, Plan};
use crate::context::Context;
use crate::error::Result;
use crate::transform::{Directions, Lazy, ProductField, fill_table};

/// The arguments of [`Plan::convolve_lean`].
struct Lean<'a> {
    context: &'a mut Context,
    plan: &'a Plan,
    factors: [Operand<'a>; 2],
    output: Output<'a>,
}

impl Job for Lean<'_> {
    fn run_on<L: Lanes, F: ProductField<Lanes = L>>(self, lanes: L) -> Result<u128> {
        let Self { context, plan, factors, mut output } = self;
        let (geometry, space) = (plan.geometry, plan.lean_space(context.threads()));
        let (parked, stride) = (space.parked, geometry.stride());
        let bytes = space.vectors() * size_of::<L::Vector>();
        context.allow_growth(bytes.saturating_sub(context.scratch.work.bytes()));
        let Context { scratch, workers, .. } = context;
        scratch.work.reserve(bytes)?;
        let (buffers, rest) = scratch.work.view_mut::<L::Vector>().split_at_mut(space.buffers);
        let (table, rest) = rest.split_at_mut(space.table);
        let (table, dropped) = (cast_mut(table), &mut rest[..space.dropped]);

        for (position, prime) in plan.basis.primes().iter().enumerate() {
            let field = F::new(Lazy::new(lanes, prime.modulus.value()));
            fill_table(field, prime.modulus, table)?;
            let buffer = position.checked_sub(parked).unwrap_or(position);
            let (result, spare) = buffers[buffer * stride..].split_at_mut(stride);
            let columns = Columns::new(field, prime, geometry, table, workers);
            columns.convolve(result, spare, factors, dropped)?;
            if position + 1 == parked {
                let (Output::Limbs(limbs, _), Basis::Exact { primes, signed }) =
                    (&mut output, plan.basis)
                else {
                    unreachable!("only products of limbs are lean")
                };
                let first =
                    Plan { basis: Basis::Exact { primes: &primes[..parked], signed }, ..*plan };
                let residues = PrimeResidues::new::<F>(lanes, &first, cast(buffers));
                residues.recombine(0, Output::Digits(limbs), workers)?;
            }
        }
        let mut residues = PrimeResidues::new::<F>(lanes, plan, cast(buffers));
        residues.parked = parked;
        residues.recombine(0, output, workers)
    }
}

impl<L: Lanes, F: ProductField<Lanes = L>> Columns<'_, F> {
    /// Writes the scaled coefficients of a·b, tight. As many rows of b as `spare` holds are
    /// transformed at a time.
    fn convolve(
        &self,
        result: &mut [L::Vector],
        spare: &mut [L::Vector],
        [a, b]: [Operand<'_>; 2],
        dropped: &mut [L::Vector],
    ) -> Result<()> {
        let Geometry { kept, row, .. } = self.geometry;
        let (is_square, directions) = (a.is(&b), Directions { forward: true, inverse: true });
        let turn = if is_square { kept } else { kept.min(spare.len() / row * row) };
        self.forward(result, &a, dropped)?;
        for skipped in (0..kept).step_by(turn) {
            let geometry = Geometry { kept: kept.min(skipped + turn), ..self.geometry };
            let part = Self { geometry, skipped, ..*self };
            let spare = if is_square { &mut [] } else { &mut spare[..turn] };
            if !is_square {
                part.forward(spare, &b, dropped)?;
            }
            part.rows(
                &mut result[skipped..],
                [spare, &mut []],
                directions,
                &|values, [b, _], at| {
                    part.multiply(values, [None, (!is_square).then(|| cast(b))], false, at);
                },
            )?;
        }
        self.inverse(result, dropped)
    }
}

impl Plan {
    /// Writes a·b to [`Output::Limbs`], and returns the carry. The geometry must be large.
    pub(super) fn convolve_lean(
        &self,
        context: &mut Context,
        factors: [Operand<'_>; 2],
        mut output: Output<'_>,
    ) -> Result<u128> {
        debug_assert!(self.geometry.is_large());
        self.run(Lean { context, plan: self, factors, output: output.reborrow() })
    }
}
