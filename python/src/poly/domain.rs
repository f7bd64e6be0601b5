//! The library's three rings of coefficients, behind one run-time choice.

use exact_ntt::{BigInt, BigModulus, Integers, Modulus, Poly, Result, Ring};

use crate::failure;
use crate::modulus::{Element, Mod};
use crate::values::{Values, residue, try_collect};

pub enum AnyPoly {
    Integer(Poly<Integers>),
    Word(Poly<Modulus>),
    Big(Poly<BigModulus>),
}

/// Evaluates the same expression whatever the polynomial's ring.
macro_rules! with_poly {
    ($any:expr, $poly:ident => $body:expr) => {
        match $any {
            AnyPoly::Integer($poly) => $body,
            AnyPoly::Word($poly) => $body,
            AnyPoly::Big($poly) => $body,
        }
    };
}
pub(super) use with_poly;

/// Evaluates the same expression on the ring that an `Option<&Mod>` stands for.
macro_rules! with_ring {
    ($modulus:expr, $ring:ident => $body:expr) => {
        match $modulus {
            None => {
                let $ring = &exact_ntt::Integers;
                $body
            }
            Some(Mod::Word($ring)) => $body,
            Some(Mod::Big($ring)) => $body,
        }
    };
}
pub(super) use with_ring;

/// A copy of the first `len` terms. Unlike `clone`, it does not abort for want of memory.
pub fn copy_terms<R: Domain>(f: &Poly<R>, len: usize) -> Result<Poly<R>> {
    let terms = f.coefficients();
    Ok(Poly::new(f.ring().clone(), R::copy(&terms[..len.min(terms.len())])?))
}

/// A ring whose elements Python sees as `int`.
pub trait Domain: Ring {
    fn modulus(&self) -> Option<Mod>;

    /// The element that an integer stands for.
    fn image(&self, value: &BigInt) -> Result<Self::Element>;

    /// The element that a scalar stands for, unless it has another modulus.
    fn element(&self, scalar: &Element) -> failure::Result<Self::Element> {
        Ok(self.image(scalar.modulo(self.modulus().as_ref())?)?)
    }

    /// Elements, reduced or not, that the integers stand for.
    fn elements(&self, values: &Values<'_>) -> Result<Vec<Self::Element>>;

    /// A copy that does not abort for want of memory.
    fn copy(elements: &[Self::Element]) -> Result<Vec<Self::Element>>;

    fn erase(poly: Poly<Self>) -> AnyPoly;

    /// The polynomial, if it is over a ring of this type.
    fn recover(poly: &AnyPoly) -> Option<&Poly<Self>>;
}

macro_rules! erasure {
    ($variant:ident) => {
        fn erase(poly: Poly<Self>) -> AnyPoly {
            AnyPoly::$variant(poly)
        }

        fn recover(poly: &AnyPoly) -> Option<&Poly<Self>> {
            if let AnyPoly::$variant(poly) = poly { Some(poly) } else { None }
        }
    };
}

impl Domain for Integers {
    fn modulus(&self) -> Option<Mod> {
        None
    }

    fn image(&self, value: &BigInt) -> Result<BigInt> {
        value.try_clone()
    }

    fn elements(&self, values: &Values<'_>) -> Result<Vec<BigInt>> {
        values.to_big()
    }

    fn copy(elements: &[BigInt]) -> Result<Vec<BigInt>> {
        try_collect(elements.iter().map(BigInt::try_clone))
    }

    erasure!(Integer);
}

impl Domain for Modulus {
    fn modulus(&self) -> Option<Mod> {
        Some(Mod::Word(*self))
    }

    fn image(&self, value: &BigInt) -> Result<u64> {
        Ok(residue(value, *self))
    }

    fn elements(&self, values: &Values<'_>) -> Result<Vec<u64>> {
        values.congruent(*self)
    }

    fn copy(elements: &[u64]) -> Result<Vec<u64>> {
        crate::values::collect(elements.iter().copied())
    }

    erasure!(Word);
}

impl Domain for BigModulus {
    fn modulus(&self) -> Option<Mod> {
        Some(Mod::Big(self.clone()))
    }

    fn image(&self, value: &BigInt) -> Result<BigInt> {
        value.rem_euclid(self.value())
    }

    fn elements(&self, values: &Values<'_>) -> Result<Vec<BigInt>> {
        values.reduced(self)
    }

    fn copy(elements: &[BigInt]) -> Result<Vec<BigInt>> {
        Integers::copy(elements)
    }

    erasure!(Big);
}
