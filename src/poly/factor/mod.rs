//! Roots and irreducible factors modulo a prime word.
//!
//! The three usual stages split a polynomial by the multiplicity of its factors (`square_free.rs`),
//! then by their degree (`distinct_degree.rs`), and then at random (`equal_degree.rs`).

mod distinct_degree;
mod equal_degree;
mod frobenius;
mod power_table;
mod square_free;

use crate::backend::memory::{collect, with_capacity};
use crate::error::{AlgebraError, Result};
use crate::modular::Modulus;
use crate::poly::Poly;
use crate::poly::factor::frobenius::{x, x_to_the_p};
use crate::poly::residues::Residues;
use crate::rings::Ring;

/// A polynomial over a prime field.
type FieldPoly = Poly<Modulus>;

/// Arithmetic modulo such a polynomial, of degree 1 or more.
type FieldResidues = Residues<Modulus>;

impl Poly<Modulus> {
    /// The distinct roots, in ascending order, in O(n log² n log p) expected time.
    ///
    /// # Errors
    /// If the modulus is not prime or the polynomial is zero.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// assert_eq!(Poly::new(Modulus::new(13)?, vec![1, 0, 1]).roots()?, [5, 8]);
    /// assert!(Poly::new(Modulus::new(11)?, vec![1, 0, 1]).roots()?.is_empty());
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn roots(&self) -> Result<Vec<u64>> {
        let monic = self.monic_over_field()?;
        if monic.degree() == Some(0) {
            return Ok(Vec::new());
        }
        // x^p − x is the product of x − r over the whole field.
        let residues = Residues::new(monic.try_clone()?)?;
        let vanishing = x_to_the_p(&residues)?.try_sub(&x(&residues)?)?;
        let lines = equal_degree::split(monic.gcd_in_field(&vanishing)?, 1)?;
        let mut roots = collect(lines.iter().map(|line| self.ring.neg(line.coefficient(0))))?;
        roots.sort_unstable();
        Ok(roots)
    }

    /// The monic irreducible factors, each with its multiplicity. The polynomial is their product
    /// times its leading coefficient. They come by degree, then by coefficients from the top.
    ///
    /// If the largest factor has degree d, it takes up to d products of polynomials and
    /// √d · n² products of words, by Kaltofen and Shoup's method. So it is close to linear where
    /// all factors are small, and **more than quadratic** for a random polynomial.
    ///
    /// # Errors
    /// If the modulus is not prime or the polynomial is zero.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let factors = Poly::new(Modulus::new(2)?, vec![1, 1, 0, 1, 1]).factor()?;
    /// let text: Vec<_> = factors.iter().map(|(f, times)| format!("({f})^{times}")).collect();
    /// assert_eq!(text, ["(x + 1)^2", "(x^2 + x + 1)^1"]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn factor(&self) -> Result<Vec<(Self, usize)>> {
        let mut factors = with_capacity(self.len())?;
        for (part, multiplicity) in square_free::split(self.monic_over_field()?)? {
            for (product, degree) in distinct_degree::split(part)? {
                let irreducibles = equal_degree::split(product, degree)?;
                factors.extend(irreducibles.into_iter().map(|factor| (factor, multiplicity)));
            }
        }
        factors.sort_unstable_by(|(a, _), (b, _)| {
            let from_top = || a.coefficients.iter().rev().cmp(b.coefficients.iter().rev());
            a.len().cmp(&b.len()).then_with(from_top)
        });
        // A factor occurs once for each nonzero digit of its multiplicity in base p. Add those up.
        factors.dedup_by(|(later, more), (factor, multiplicity)| {
            *multiplicity += if later == factor { *more } else { 0 };
            later == factor
        });
        // Copy, to free the unused capacity.
        collect(factors.into_iter())
    }

    fn monic_over_field(&self) -> Result<Self> {
        self.ring.hints().check_field()?;
        if self.is_zero() {
            return Err(AlgebraError::ZeroPolynomial.into());
        }
        self.try_clone()?.monic()
    }
}
