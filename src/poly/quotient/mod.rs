//! Polynomials modulo a polynomial, as a ring.

mod inverse;

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use crate::backend::memory::try_collect;
use crate::error::{AlgebraError, Error, Result};
use crate::operators::or_panic;
use crate::poly::Poly;
use crate::poly::residues::Residues;
use crate::rings::checked::{CheckedArithmetic, Factors};
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::{Kind, RingHints};
use crate::rings::slices::{copies, copy_into, reduced, zeros};
use crate::rings::{Ring, report};

/// The ring R\[x\] / (f) of polynomials modulo a polynomial f. Clones share f.
///
/// Its elements are [`Poly`]s. Every method accepts any polynomial and returns one of lower degree
/// than f. A polynomial over another ring of the same type, such as another
/// [`Modulus`](crate::Modulus), is taken by its coefficients as they stand. Over a field, an
/// irreducible f gives an extension field; since this is a [`Ring`], it can itself be the
/// coefficients of polynomials and quotients.
///
/// ```
/// use exact_ntt::{Modulus, Poly, Quotient, Ring};
///
/// // The field of 256 elements in which AES computes: x^8 + x^4 + x^3 + x + 1, modulo 2.
/// let bits = |n: u64| (0..9).map(|i| n >> i & 1).collect::<Vec<_>>();
/// let field = Quotient::new(Poly::new(Modulus::new(2)?, bits(0x11b)))?;
/// let byte = |n| field.element(bits(n));
/// assert_eq!(field.mul(&byte(0x57), &byte(0x83)), byte(0xc1));
/// assert_eq!(field.try_inverse(&byte(0x53))?, byte(0xca));
/// # Ok::<(), exact_ntt::Error>(())
/// ```
///
/// The methods of [`Ring`] panic if memory runs out; [`Self::try_mul`] and [`Self::try_inverse`]
/// return the error. Nothing here takes constant time.
#[derive(Clone)]
pub struct Quotient<R: Ring>(Arc<Residues<R>>);

impl<R: Ring> Quotient<R> {
    /// The polynomials modulo `modulus`. A constant gives the ring whose only element is 0.
    ///
    /// # Errors
    /// If `modulus` is zero or its leading coefficient is not invertible.
    pub fn new(modulus: Poly<R>) -> Result<Self> {
        let leading = modulus.leading_coefficient().ok_or(Error::ZeroModulus)?;
        report::invert(&modulus.ring, "the modulus's leading coefficient", leading)?;
        Ok(Self(Arc::new(Residues::new(modulus)?)))
    }

    /// The polynomial f.
    pub fn modulus(&self) -> &Poly<R> {
        self.0.modulus()
    }

    /// The element with these coefficients, from x⁰ up. There may be any number.
    pub fn element(&self, coefficients: Vec<R::Element>) -> Poly<R> {
        self.reduce(Poly::new(self.base().clone(), coefficients))
    }

    /// a · b, in O(n log n) for a modulus of degree n.
    pub fn try_mul(&self, a: &Poly<R>, b: &Poly<R>) -> Result<Poly<R>> {
        self.0.mul(&*self.standard(a)?, &*self.standard(b)?)
    }

    /// 1 / a. Over a field it takes O(n log² n).
    ///
    /// It also finds every inverse there is over the integers, modulo any word, and modulo wide
    /// powers of small primes such as 2^128. Over other rings that are no fields it needs each
    /// leading coefficient in Euclid's algorithm to be invertible, and [`Ring::inverse`] gives
    /// `None` where one is not.
    ///
    /// # Errors
    /// [`AlgebraError::NotInvertible`](crate::AlgebraError::NotInvertible), which names `a` or that
    /// leading coefficient.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly, Quotient, Ring};
    ///
    /// // As in NTRU: modulo x^7 − 1 and 2048.
    /// let ring = Quotient::new(Poly::new(Modulus::new(2048)?, vec![2047, 0, 0, 0, 0, 0, 0, 1]))?;
    /// let f = ring.element(vec![1, 1, 2047]);
    /// assert_eq!(ring.mul(&f, &ring.try_inverse(&f)?), ring.one());
    /// assert!(ring.try_inverse(&ring.element(vec![1, 1])).is_err());
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn try_inverse(&self, a: &Poly<R>) -> Result<Poly<R>> {
        let a = self.standard(a)?;
        let inverse = inverse::invert(&self.0, &a)?;
        inverse.ok_or_else(|| {
            let (element, ring) = (report::quote(&a.coefficients), report::name(self));
            AlgebraError::NotInvertible { role: "the polynomial", element, ring }.into()
        })
    }

    /// The ring of the coefficients.
    fn base(&self) -> &R {
        &self.modulus().ring
    }

    fn is_reduced(&self, a: &Poly<R>) -> bool {
        a.len() < self.modulus().len() && a.ring == *self.base()
    }

    /// `a` as a reduced element of this ring, copied only if it is not one.
    fn standard<'a>(&self, a: &'a Poly<R>) -> Result<Cow<'a, Poly<R>>> {
        Ok(if self.is_reduced(a) { Cow::Borrowed(a) } else { Cow::Owned(self.reduced_copy(a)?) })
    }

    /// The elements side by side, each in a slot of `slot` coefficients.
    fn packed(&self, elements: &[Poly<R>], slot: usize) -> Result<Vec<R::Element>> {
        let mut packed = zeros(self.base(), elements.len().saturating_mul(slot))?;
        for (room, element) in packed.chunks_mut(slot).zip(elements) {
            copy_into(self.base(), room, &self.standard(element)?.coefficients)?;
        }
        Ok(packed)
    }
}

impl<R: Ring> PartialEq for Quotient<R> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.modulus() == other.modulus()
    }
}

impl<R: Ring<Element: Eq> + Eq> Eq for Quotient<R> {}

impl<R: Ring> fmt::Debug for Quotient<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Quotient").field(self.modulus()).finish()
    }
}

impl<R: Ring> Ring for Quotient<R> {
    type Element = Poly<R>;

    fn zero(&self) -> Poly<R> {
        Poly::zero(self.base().clone())
    }

    fn one(&self) -> Poly<R> {
        self.integer(1)
    }

    fn add(&self, a: &Poly<R>, b: &Poly<R>) -> Poly<R> {
        &*or_panic(self.standard(a)) + &*or_panic(self.standard(b))
    }

    fn sub(&self, a: &Poly<R>, b: &Poly<R>) -> Poly<R> {
        &*or_panic(self.standard(a)) - &*or_panic(self.standard(b))
    }

    fn mul(&self, a: &Poly<R>, b: &Poly<R>) -> Poly<R> {
        or_panic(self.try_mul(a, b))
    }

    fn inverse(&self, a: &Poly<R>) -> Option<Poly<R>> {
        or_panic(self.inverse_of(a))
    }

    fn reduce(&self, a: Poly<R>) -> Poly<R> {
        if self.is_reduced(&a) { a } else { or_panic(self.reduced_copy(&a)) }
    }

    fn integer(&self, n: u64) -> Poly<R> {
        self.element(vec![self.base().integer(n)])
    }

    /// Kronecker's substitution: a slot of 2n − 1 coefficients holds a product of two elements, so
    /// one product over the base ring gives all the sums of those.
    fn convolve(&self, a: &[Poly<R>], b: &[Poly<R>]) -> Result<Vec<Poly<R>>> {
        if a.is_empty() || b.is_empty() {
            return Ok(Vec::new());
        }
        let (base, slot) = (self.base(), (2 * self.0.degree()).max(2) - 1);
        let product = base.convolve(&self.packed(a, slot)?, &self.packed(b, slot)?)?;
        let sums = product.chunks(slot).take(a.len() + b.len() - 1);
        try_collect(
            sums.map(|sum| self.0.reduce(Poly::from_reduced(base, copies(base, sum.iter())?))),
        )
    }

    fn hints(&self) -> &dyn RingHints<Poly<R>> {
        self
    }
}

impl<R: Ring> RingHints<Poly<R>> for Quotient<R> {
    fn name(&self) -> Option<String> {
        let (base, modulus) =
            (report::name(self.base()), report::quote(&self.modulus().coefficients));
        Some(format!("the polynomials modulo {modulus} over {base}"))
    }

    fn checked(&self) -> Option<&dyn CheckedArithmetic<Poly<R>>> {
        Some(self)
    }

    fn kind(&self) -> Kind {
        match self.base().hints().kind() {
            Kind::Growing => Kind::Unknown,
            kind => kind,
        }
    }

    fn sort_key(&self, element: &Poly<R>) -> u64 {
        let keys = element.coefficients.iter().map(|c| self.base().hints().sort_key(c));
        keys.fold(0, |key, next| key.rotate_left(7) ^ next)
    }

    fn check_field(&self) -> Result<()> {
        self.base().hints().check_field()
    }
}

impl<R: Ring> CheckedArithmetic<Poly<R>> for Quotient<R> {
    fn reduced_copy(&self, a: &Poly<R>) -> Result<Poly<R>> {
        self.0.reduce(Poly::from_reduced(self.base(), reduced(self.base(), &a.coefficients)?))
    }

    fn set_sum(&self, out: &mut Poly<R>, a: &Poly<R>, b: &Poly<R>, subtract: bool) -> Result<()> {
        if subtract { a.try_sub(b) } else { a.try_add(b) }.map(|sum| *out = sum)
    }

    fn add_in(&self, sum: &mut Poly<R>, a: &Poly<R>, subtract: bool) -> Result<()> {
        sum.add_or_sub(a, subtract)
    }

    fn set_product(&self, out: &mut Poly<R>, a: &Poly<R>, b: &Poly<R>) -> Result<()> {
        self.0.mul(a, b).map(|product| *out = product)
    }

    fn divide_in(&self, a: &mut Poly<R>, b: &Poly<R>) -> Result<bool> {
        Elementwise::scalar(self).times_inverse(a, b)
    }

    fn accumulate(&self, sum: &mut Poly<R>, pairs: Factors<'_, '_, Poly<R>>) -> Result<()> {
        for (a, b) in pairs {
            self.add_in(sum, &a.try_mul(b)?, false)?;
        }
        *sum = self.0.reduce(std::mem::replace(sum, self.zero()))?;
        Ok(())
    }

    fn inverse_of(&self, a: &Poly<R>) -> Result<Option<Poly<R>>> {
        report::if_possible(inverse::invert(&self.0, &*self.standard(a)?)).map(Option::flatten)
    }
}
