//! The class `Poly`: what its methods and its operators share.

mod domain;
mod methods;
mod operators;
mod recurrence;

use pyo3::prelude::*;

use crate::failure::{Result, value_error};
use crate::modulus::{Mod, modulus_name};
use crate::scalar::Int;
use crate::values::Values;
use domain::{AnyPoly, Domain, with_poly, with_ring};
pub use recurrence::{find_recurrence, recurrence_term};

/// Computes a `Result` from this polynomial `f`, and from an operand `g` over the same ring.
macro_rules! compute {
    ($py:ident, $words:expr, $f:ident = $this:ident => $body:expr) => {
        run($py, $words, || with_poly!(&$this.0, $f => Ok($body.into())))
    };
    ($py:ident, $words:expr, $f:ident = $this:ident, $g:ident = $other:ident => $body:expr) => {
        run($py, $words, || with_poly!(&$this.0, $f => $other.over($f.ring(), |$g| Ok($body.into()))))
    };
}
use compute;

/// An immutable polynomial with these coefficients, from x**0 up: over the integers, or modulo any
/// positive `mod`.
///
/// It has + - * // % ** and divmod, with ints for constants; pow(f, e, g) reduces modulo g, and
/// inverts for a negative e. f(x) evaluates it, and f[i] is a coefficient. Division needs a divisor
/// whose leading coefficient is invertible. The methods that end in _series return the first
/// `terms` terms of a power series. A constant equals the int f[0] and no other, so that both hash
/// alike; `f - c == 0` tests for a congruence.
///
/// >>> x = Poly([0, 1])
/// >>> (x + 1)**3
/// Poly([1, 3, 3, 1])
/// >>> print((x**3 - 1) // (x - 1))
/// x^2 + x + 1
/// >>> Poly([1, -1, -1], mod=1000).inverse_series(10).coefficients()
/// [1, 1, 2, 3, 5, 8, 13, 21, 34, 55]
#[pyclass(frozen, module = "exact_ntt")]
pub struct Poly(AnyPoly);

impl<R: Domain> From<exact_ntt::Poly<R>> for Poly {
    fn from(poly: exact_ntt::Poly<R>) -> Self {
        Self(R::erase(poly))
    }
}

type PolyOperand = crate::operand::Operand<Poly>;

impl PolyOperand {
    fn words(&self) -> usize {
        match self {
            Self::Poly(poly) => poly.get().words(),
            Self::Constant(constant) => constant.value.limbs().len(),
        }
    }

    /// Gives `work` this operand as a polynomial over `ring`.
    fn over<R: Domain, T>(
        &self,
        ring: &R,
        work: impl FnOnce(&exact_ntt::Poly<R>) -> Result<T>,
    ) -> Result<T> {
        match self {
            Self::Poly(poly) => work(poly.get().over(ring)?),
            Self::Constant(value) => {
                work(&exact_ntt::Poly::new(ring.clone(), vec![ring.element(value)?]))
            }
        }
    }
}

impl Poly {
    fn from_values(values: &Values<'_>, modulus: Option<&Mod>) -> Result<Self> {
        with_ring!(modulus, ring => {
            Ok(exact_ntt::Poly::new(ring.to_owned(), ring.elements(values)?).into())
        })
    }

    fn values(&self) -> Values<'_> {
        with_poly!(&self.0, poly => poly.coefficients().into())
    }

    fn words(&self) -> usize {
        self.values().words()
    }

    fn ring_modulus(&self) -> Option<Mod> {
        with_poly!(&self.0, poly => poly.ring().modulus())
    }

    fn modulus_int(&self) -> Result<Option<Int>> {
        self.ring_modulus().map(|modulus| modulus.value().map(Int)).transpose()
    }

    /// The library's polynomial, which must be over `ring`.
    fn over<R: Domain>(&self, ring: &R) -> Result<&exact_ntt::Poly<R>> {
        match R::recover(&self.0) {
            Some(poly) if poly.ring() == ring => Ok(poly),
            _ => Err(value_error(format!(
                "the polynomials have different moduli, {} and {}",
                modulus_name(ring.modulus().as_ref()),
                modulus_name(self.ring_modulus().as_ref())
            ))),
        }
    }

    /// The library's polynomial, for a `method` that needs a word for its modulus.
    fn over_word(&self, method: &str) -> Result<&exact_ntt::Poly<exact_ntt::Modulus>> {
        Domain::recover(&self.0)
            .ok_or_else(|| value_error(format!("{method} needs a prime modulus below 2**64")))
    }
}
