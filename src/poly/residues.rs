//! Arithmetic modulo a fixed polynomial, by Barrett's reduction.
//!
//! For f of degree n, the reciprocal ⌊x^(2n − 1) / f⌋ is found once. For an a of degree below 2n,
//! the quotient by f is then the top of ⌊a / x^n⌋ times the reciprocal. Polynomials have no
//! carries, so it needs no correction. The remainder has at most n terms, so a cyclic product of
//! that length suffices for quotient · f.

use crate::backend::memory::boxed;
use crate::choose::poly::{BARRETT_QUOTIENT_TERMS, SPARSE_MODULUS_TERMS};
use crate::error::Result;
use crate::poly::Poly;
use crate::poly::sparse::SparseTerms;
use crate::poly::spectra::{PreparedPoly, ProductPlan};
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::Kind;
use crate::rings::slices::{scale, zeros};
use crate::rings::{Ring, bits_from_top, report};

/// The residues modulo a polynomial f, which is not zero and has an invertible leading coefficient.
pub struct Residues<R: Ring> {
    modulus: Poly<R>,
    /// `None` where plain division is as good.
    barrett: Option<Box<Barrett<R>>>,
    /// x^n mod f, if f is short or sparse. Reduction then substitutes it for x^n, in place.
    top_power: Option<SparseTerms<R>>,
}

struct Barrett<R: Ring> {
    long: ProductPlan<R>,
    /// ⌊x^(2n − 1) / f⌋, transformed by the long plan.
    reciprocal: PreparedPoly<R>,
    short: ProductPlan<R>,
    /// f, transformed by the short plan.
    modulus: PreparedPoly<R>,
}

impl<R: Ring> Barrett<R> {
    fn new(f: &Poly<R>) -> Result<Self> {
        let n = f.len() - 1;
        let (long, short) =
            (ProductPlan::linear(&f.ring, 2 * n, 1)?, ProductPlan::cyclic(&f.ring, n, 1)?);
        let reciprocal = Poly::one(f.ring.clone()).shifted_up(2 * n - 1)?.quotient(f)?;
        let reciprocal = long.prepare(&reciprocal.coefficients)?;
        Ok(Self { reciprocal, modulus: short.prepare(&f.coefficients)?, long, short })
    }
}

impl<R: Ring> Residues<R> {
    pub fn new(modulus: Poly<R>) -> Result<Self> {
        let zero = modulus.ring.zero();
        let is_dense =
            modulus.coefficients.iter().filter(|&c| *c != zero).count() > SPARSE_MODULUS_TERMS;
        let is_plain = !is_dense || modulus.len() <= BARRETT_QUOTIENT_TERMS;
        let top_power = is_plain.then(|| Self::top_power(&modulus)).transpose()?;
        // Over the integers the reciprocal is far larger than most quotients.
        let pays = !is_plain && modulus.ring.hints().kind() != Kind::Growing;
        let barrett = pays.then(|| boxed(Barrett::new(&modulus)?)).transpose()?;
        Ok(Self { modulus, barrett, top_power })
    }

    fn top_power(f: &Poly<R>) -> Result<SparseTerms<R>> {
        let (ring, (low, leading)) = (&f.ring, f.coefficients.split_at(f.len() - 1));
        let unit = report::invert(ring, "the modulus's leading coefficient", &leading[0])?;
        let mut terms = SparseTerms::new(ring, low, 0)?;
        scale(ring, &mut terms.weights, &Elementwise::scalar(ring).neg(&unit)?)?;
        Ok(terms)
    }

    /// f.
    pub fn modulus(&self) -> &Poly<R> {
        &self.modulus
    }

    /// n, the degree of f.
    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// a mod f, for any a.
    pub fn reduce(&self, mut a: Poly<R>) -> Result<Poly<R>> {
        let n = self.degree();
        if let Some(top_power) = self.top_power.as_ref().filter(|_| a.len() > n) {
            top_power.substitute(&a.ring, &mut a.coefficients, n)?;
            a.truncate(n);
        }
        match (&self.barrett, a.len().saturating_sub(n)) {
            (_, 0) => Ok(a),
            (Some(barrett), terms) if (BARRETT_QUOTIENT_TERMS..=n).contains(&terms) => {
                let (top, mut quotient) = (&a.coefficients[n..], zeros(&a.ring, terms)?);
                barrett.long.mul(top, &barrett.reciprocal, n - 1, &mut quotient)?;
                a.less_product(&quotient, &barrett.modulus, &barrett.short, n)
            }
            _ => a.remainder(&self.modulus),
        }
    }

    /// a · b mod f.
    pub fn mul(&self, a: &Poly<R>, b: &Poly<R>) -> Result<Poly<R>> {
        self.reduce(a.try_mul(b)?)
    }

    /// base^exponent mod f, for a residue.
    pub fn pow(&self, base: &Poly<R>, exponent: u64) -> Result<Poly<R>> {
        if exponent == 0 {
            return self.reduce(Poly::one(base.ring.clone()));
        }
        bits_from_top(exponent).skip(1).try_fold(base.try_clone()?, |power, bit| {
            let square = self.mul(&power, &power)?;
            if bit { self.mul(&square, base) } else { Ok(square) }
        })
    }
}
