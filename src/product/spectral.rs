//! Products with a chosen length and reusable transforms, for Newton steps and product trees.
//!
//! Make a plan, transform what is used twice with [`Context::transform`], and multiply with
//! [`Context::sum_of_products`]. A cyclic plan wraps at [`Plan::len`], which is at least 16 to 64,
//! by back end. In both kinds of plan, no coefficient may be a sum of more than `overlap` products:
//! the shorter operand's length, summed over the terms.

use super::{Bound, Length, Plan, Target};
use crate::context::Context;
use crate::error::Result;
use crate::modular::Modulus;

impl Context {
    /// A plan for `Operand::limbs` and `Output::Limbs`.
    ///
    /// Under a cyclic plan of n limbs, all n output limbs plus the returned carry are congruent to
    /// the product modulo 2^(64n) − 1. An output that starts at limb k > 0 lacks the carry from
    /// below, which is under 2^64·`overlap`.
    pub(crate) fn limb_plan(&mut self, length: Length, overlap: usize) -> Result<Plan> {
        self.plan(Target { bound: Bound::new(overlap, u64::MAX, u64::MAX), modulus: None }, length)
    }

    /// A plan for `Operand::residues` and an output with this modulus.
    pub(crate) fn modular_plan(
        &mut self,
        modulus: Modulus,
        length: Length,
        overlap: usize,
    ) -> Result<Plan> {
        self.plan(Target::residues(modulus, overlap), length)
    }
}
