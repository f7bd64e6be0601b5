//! Evaluates formulas. `parse/formula` builds the syntax `tree`, `plan` checks the size of each
//! part against the limits, and `terms` does the arithmetic.

mod failure;
mod function;
mod plan;
mod terms;
mod tree;

use exact_ntt::BigInt;

use crate::residue;
use failure::Computed;
pub use failure::{Cause, Failure};
pub use function::Function;
use plan::Planner;
use terms::Arithmetic;
pub use terms::Polynomial;
pub use tree::{Division, Formula, Operation};

/// The bits charged for each coefficient, zeros too, when a sparse result becomes a dense list.
const COEFFICIENT_BITS: f64 = 64.0;

impl<'a> Formula<'a> {
    /// The value, or its residue. The estimated size of all that is computed is added to `spent`.
    pub fn evaluate(
        &self,
        numbers: &[BigInt],
        modulus: Option<&BigInt>,
        spent: &mut f64,
    ) -> Computed<'a, Polynomial> {
        let mut planner = Planner { spent, numbers, formula: self, ring: Arithmetic { modulus } };
        let plan = planner.plan()?;
        planner.charge(plan.degree() * COEFFICIENT_BITS)?;
        Ok(plan.run()?)
    }

    /// Checks an exact value by evaluating the formula again modulo a word-sized prime. There the
    /// powers of integers need no transforms, so a fault in those would not repeat.
    pub fn confirm(&self, numbers: &[BigInt], value: &Polynomial) -> Computed<'a, ()> {
        let mut unlimited = f64::NEG_INFINITY;
        let expected = self.evaluate(numbers, Some(&residue::PRIME.into()), &mut unlimited)?;
        let residues = |value: &Polynomial| -> Vec<_> {
            let terms = value.terms.iter().map(|(power, value)| (*power, residue::of(value)));
            terms.filter(|&(_, residue)| residue != 0).collect()
        };
        if residues(value) == residues(&expected) { Ok(()) } else { Err(Failure::Disagreement) }
    }
}
