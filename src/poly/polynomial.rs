//! The coefficient form.

use std::hash::{Hash, Hasher};

use crate::backend::memory::collect;
use crate::bigint::BigInt;
use crate::error::Result;
use crate::modular::Modulus;
use crate::rings::elementwise::Elementwise;
use crate::rings::slices::{copies, head, tail};
use crate::rings::{Integers, Ring, report};

/// A polynomial over a [`Ring`], stored as its coefficients from x⁰ up.
///
/// Costs are given for word moduli, where a product takes O(n log n); other rings pay for their
/// own [`Ring::convolve`]. A method that returns a `Result` fails if memory runs out or if its
/// operands belong to different rings, besides the errors that it lists. Each operator panics
/// where its `try_` twin, or [`Poly::div_rem`], fails.
///
/// ```
/// use exact_ntt::{Modulus, Poly};
///
/// let ring = Modulus::new(1_000_000_007)?;
/// let product = Poly::new(ring, vec![1, 2]) * Poly::new(ring, vec![3, 0, 1]);
/// assert_eq!(product.to_string(), "2x^3 + x^2 + 6x + 3");
/// assert_eq!(product.evaluate(&10), 2163);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Poly<R: Ring> {
    pub(super) ring: R,
    /// Reduced, and the last is not zero.
    pub(super) coefficients: Vec<R::Element>,
}

impl<R: Ring<Element: Eq> + Eq> Eq for Poly<R> {}

/// Only the coefficients are hashed, so the ring need not have a hash.
impl<R: Ring<Element: Hash>> Hash for Poly<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.coefficients.hash(state);
    }
}

impl<R: Ring> Poly<R> {
    /// The polynomial with these coefficients, from x⁰ up. They are reduced, and trailing zeros
    /// are dropped.
    pub fn new(ring: R, coefficients: Vec<R::Element>) -> Self {
        let reduced = coefficients.into_iter().map(|c| ring.reduce(c)).collect();
        Self::from_reduced(&ring, reduced)
    }

    /// The polynomial 0.
    pub fn zero(ring: R) -> Self {
        Self { ring, coefficients: Vec::new() }
    }

    /// The polynomial 1.
    pub fn one(ring: R) -> Self {
        Self::from_reduced(&ring, vec![ring.one()])
    }

    pub(super) fn from_reduced(ring: &R, coefficients: Vec<R::Element>) -> Self {
        let mut poly = Self { ring: ring.clone(), coefficients };
        poly.truncate(usize::MAX);
        poly
    }

    /// The ring of the coefficients.
    pub fn ring(&self) -> &R {
        &self.ring
    }

    /// The coefficients from x⁰ up to the degree; none for the zero polynomial.
    pub fn coefficients(&self) -> &[R::Element] {
        &self.coefficients
    }

    /// [`Self::coefficients`], without a copy.
    pub fn into_coefficients(self) -> Vec<R::Element> {
        self.coefficients
    }

    /// The coefficient of x^index, which is zero past the degree.
    pub fn coefficient(&self, index: usize) -> R::Element {
        self.coefficients.get(index).cloned().unwrap_or_else(|| self.ring.zero())
    }

    /// [`Self::coefficient`], with an error where memory runs out.
    pub(super) fn try_coefficient(&self, index: usize) -> Result<R::Element> {
        let copy = |c| Elementwise::scalar(&self.ring).copy(c);
        self.coefficients.get(index).map_or_else(|| Ok(self.ring.zero()), copy)
    }

    /// The same coefficient as text, for an error.
    pub(super) fn quote_coefficient(&self, index: usize) -> String {
        report::quote(self.coefficients.get(index).unwrap_or(&self.ring.zero()))
    }

    /// The highest coefficient that is not zero, if any.
    pub fn leading_coefficient(&self) -> Option<&R::Element> {
        self.coefficients.last()
    }

    /// The highest power of x with a coefficient that is not zero. The zero polynomial has none.
    pub fn degree(&self) -> Option<usize> {
        self.len().checked_sub(1)
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// Drops the terms from x^terms up.
    pub fn truncate(&mut self, terms: usize) {
        let zero = self.ring.zero();
        let last = head(&self.coefficients, terms).iter().rposition(|c| *c != zero);
        self.coefficients.truncate(last.map_or(0, |index| index + 1));
    }

    /// Whether the constant term is `value`.
    pub(super) fn starts_with(&self, value: &R::Element) -> bool {
        self.coefficients.first().unwrap_or(&self.ring.zero()) == value
    }

    /// The number of coefficients.
    pub(super) fn len(&self) -> usize {
        self.coefficients.len()
    }

    /// The lowest power of x with a coefficient that is not zero.
    pub(super) fn order(&self) -> Option<usize> {
        let zero = self.ring.zero();
        self.coefficients.iter().position(|c| *c != zero)
    }

    /// The most bits in a coefficient, over the integers; otherwise 0.
    pub(super) fn widest_bits(&self) -> u64 {
        self.coefficients.iter().map(|c| self.ring.hints().bits(c)).max().unwrap_or(0)
    }

    /// A polynomial over the same ring, from reduced coefficients.
    pub(super) fn with_coefficients(&self, coefficients: Vec<R::Element>) -> Self {
        Self::from_reduced(&self.ring, coefficients)
    }

    /// A copy, or an error if memory runs out.
    pub(super) fn try_clone(&self) -> Result<Self> {
        self.shifted_down(0)
    }

    /// The quotient by x^places.
    pub(super) fn shifted_down(&self, places: usize) -> Result<Self> {
        Ok(self.with_coefficients(copies(&self.ring, tail(&self.coefficients, places).iter())?))
    }

    /// The product with x^places.
    pub(super) fn shifted_up(self, places: usize) -> Result<Self> {
        self.spread(1, places as u128)
    }
}

impl Poly<Modulus> {
    /// The same polynomial over the integers, with coefficients in (−m/2, m/2].
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let poly = Poly::new(Modulus::new(101)?, vec![100, 0, 1]);
    /// assert_eq!(poly.centered()?.to_string(), "x^2 - 1");
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn centered(&self) -> Result<Poly<Integers>> {
        let m = self.ring.value();
        let lift = |&c: &u64| if c > m / 2 { -BigInt::from(m - c) } else { BigInt::from(c) };
        Ok(Poly::from_reduced(&Integers, collect(self.coefficients.iter().map(lift))?))
    }
}
