//! Computes formulas. The reader parses one into a `tree`; here it is sized against the limits
//! (`plan`), and only then computed (`terms`).

mod failure;
mod plan;
mod terms;
mod tree;

use exact_ntt::BigInt;

use crate::residue;
use failure::Computed;
pub use failure::{Cause, Failure};
use plan::Planner;
use terms::Arithmetic;
pub use terms::Polynomial;
pub use tree::{Division, Formula, Operation};

/// What a coefficient of 0 is charged, once a polynomial becomes a list.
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

    /// Confirms an exact value. Large powers go through transforms, but modulo a word they need none.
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
