//! The Frobenius maps a ↦ a^(p^k) on residues modulo a polynomial f of degree n.
//!
//! Such a map fixes the coefficients, so it is the composition a(h) with h = x^(p^k) mod f. Brent
//! and Kung cut a into t blocks of s terms, st ≥ n:
//!
//! ```text
//! a(h) = a₀(h) + a₁(h)·h^s + a₂(h)·h^2s + …
//! ```
//!
//! Given a table of 1, h, …, h^(s − 1), all the aⱼ(h) are one product of matrices. The powers of
//! h^s are kept transformed, so the sum takes t forward transforms and one reduction.

use crate::backend::memory::{collect, with_capacity, zeros};
use crate::choose::poly::frobenius_powers;
use crate::error::Result;
use crate::modular::Modulus;
use crate::poly::Poly;
use crate::poly::factor::power_table::PowerTable;
use crate::poly::factor::{FieldPoly, FieldResidues};
use crate::poly::spectra::{PolyFactor, PreparedPoly, ProductPlan};

/// The map a ↦ a^(p^k), computed in the cheaper of two ways.
#[allow(clippy::large_enum_variant, reason = "there are few of these, and they seldom move")]
pub enum Frobenius {
    /// By k powerings.
    Powering { k: usize },
    /// As a(h). `leaps` holds 1, h^s, h^2s, ….
    Composition { table: PowerTable, plan: ProductPlan<Modulus>, leaps: Vec<PreparedPoly<Modulus>> },
}

impl Frobenius {
    /// The map for `k`, which takes x to `image` and will be applied about `uses` times.
    pub fn new(residues: &FieldResidues, k: usize, image: &FieldPoly, uses: usize) -> Result<Self> {
        let (n, ring, p) = (residues.degree(), image.ring, image.ring.value());
        let Some(s) = frobenius_powers(n, p, k, uses) else { return Ok(Self::Powering { k }) };
        let t = n.div_ceil(s);
        let (mut table, mut power) = (PowerTable::new(ring, s, n)?, Poly::one(ring));
        for exponent in 0..s {
            table.set(exponent, &power.coefficients);
            power = residues.mul(&power, image)?;
        }
        let (plan, mut leaps) = (ProductPlan::linear(&ring, 2 * n - 1, t)?, with_capacity(t)?);
        let mut leap = Poly::one(ring);
        for index in 0..t {
            if index > 0 {
                leap = residues.mul(&leap, &power)?;
            }
            leaps.push(plan.prepare(&leap.coefficients)?);
        }
        Ok(Self::Composition { table, plan, leaps })
    }

    /// a^(p^k), for a residue of the ring that the map was made for.
    pub fn apply(&self, residues: &FieldResidues, a: &FieldPoly) -> Result<FieldPoly> {
        match self {
            Self::Powering { k } => {
                (0..*k).try_fold(a.try_clone()?, |a, _| residues.pow(&a, a.ring.value()))
            }
            Self::Composition { .. } if a.is_zero() => a.try_clone(),
            Self::Composition { table, plan, leaps } => {
                let (n, values) = (residues.degree(), table.evaluate_blocks(&a.coefficients)?);
                let pairs = collect(values.chunks(n).map(PolyFactor::Terms).zip(leaps))?;
                let mut sum = zeros(2 * n - 1)?;
                plan.sum(&pairs, 0, &mut sum)?;
                residues.reduce(a.with_coefficients(sum))
            }
        }
    }
}

/// x mod f.
pub fn x(residues: &FieldResidues) -> Result<FieldPoly> {
    residues.reduce(residues.modulus().with_coefficients(vec![0, 1]))
}

/// x^p mod f.
pub fn x_to_the_p(residues: &FieldResidues) -> Result<FieldPoly> {
    residues.pow(&x(residues)?, residues.modulus().ring.value())
}
