//! The trait that polynomials and collapsible sets are written over.

use std::fmt::Debug;

use crate::error::Result;
use crate::rings::hints::{NoHints, RingHints};
use crate::rings::karatsuba;

/// A commutative ring with 1. The ring is a value, so a modulus can be chosen at run time.
///
/// [`Modulus`](crate::Modulus), [`Integers`](crate::Integers), [`BigModulus`](crate::BigModulus),
/// [`Quotient`](crate::Quotient) and [`ComplexNumbers`](crate::ComplexNumbers) implement it.
/// Six methods make your own:
///
/// ```
/// use exact_ntt::{CollapsibleSet, Ring};
///
/// /// The field of nine elements a + bi, with a and b modulo 3.
/// #[derive(Clone, Debug, PartialEq)]
/// struct Nine;
///
/// impl Ring for Nine {
///     type Element = (u8, u8);
///     fn zero(&self) -> (u8, u8) { (0, 0) }
///     fn one(&self) -> (u8, u8) { (1, 0) }
///     fn add(&self, x: &(u8, u8), y: &(u8, u8)) -> (u8, u8) {
///         ((x.0 + y.0) % 3, (x.1 + y.1) % 3)
///     }
///     fn sub(&self, x: &(u8, u8), y: &(u8, u8)) -> (u8, u8) {
///         self.add(x, &(2 * y.0, 2 * y.1))
///     }
///     fn mul(&self, x: &(u8, u8), y: &(u8, u8)) -> (u8, u8) {
///         ((x.0 * y.0 + 2 * x.1 * y.1) % 3, (x.0 * y.1 + x.1 * y.0) % 3)
///     }
///     fn inverse(&self, x: &(u8, u8)) -> Option<(u8, u8)> {
///         (*x != (0, 0)).then(|| self.pow(x, 7))
///     }
/// }
///
/// let set = CollapsibleSet::from_root(Nine, (1, 1), 8)?;
/// assert_eq!(set.evaluate(&[(0, 0), (1, 0)])?, set.points());
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub trait Ring: Clone + Debug + PartialEq {
    /// An element. Reduced elements that are the same must compare equal.
    type Element: Clone + Debug + PartialEq;

    /// 0.
    fn zero(&self) -> Self::Element;

    /// 1.
    fn one(&self) -> Self::Element;

    /// a + b.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// a − b.
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// a · b.
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// 1 / a, or `None` where the ring has no such element.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element>;

    /// The standard form of `a`, in which every method must return its result.
    ///
    /// All input passes through here. The default suits types with one form for each element.
    fn reduce(&self, a: Self::Element) -> Self::Element {
        a
    }

    /// Whether two points are the same. The default is `==`; a ring that rounds allows for it.
    fn same(&self, a: &Self::Element, b: &Self::Element) -> bool {
        a == b
    }

    /// −a.
    fn neg(&self, a: &Self::Element) -> Self::Element {
        self.sub(&self.zero(), a)
    }

    /// The only q with q · b = a, or `None`. The default finds it where b is invertible.
    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element> {
        Some(self.mul(a, &self.inverse(b)?))
    }

    /// The sum of `n` ones.
    fn integer(&self, n: u64) -> Self::Element {
        bits_from_top(n).fold(self.zero(), |sum, bit| {
            let doubled = self.add(&sum, &sum);
            if bit { self.add(&doubled, &self.one()) } else { doubled }
        })
    }

    /// base^exponent, with 0^0 = 1.
    fn pow(&self, base: &Self::Element, exponent: u64) -> Self::Element {
        bits_from_top(exponent).fold(self.one(), |power, bit| {
            let square = self.mul(&power, &power);
            if bit { self.mul(&square, base) } else { square }
        })
    }

    /// The `a.len() + b.len() − 1` coefficients of a product of polynomials; none if either
    /// operand is empty.
    ///
    /// Every fast algorithm of [`Poly`](crate::Poly) rests on this one. The default is
    /// Karatsuba's, in O(n^1.59) operations.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    fn convolve(&self, a: &[Self::Element], b: &[Self::Element]) -> Result<Vec<Self::Element>> {
        karatsuba::convolve(self, a, b)
    }

    /// What the crate knows about its own rings. No other crate can name the type to override it.
    #[doc(hidden)]
    #[inline]
    fn hints(&self) -> &dyn RingHints<Self::Element> {
        &NoHints
    }

    /// The ring, if its type has only one value. An empty sum or product of polynomials has no
    /// operand to take the ring from.
    #[doc(hidden)]
    fn only_ring_of_its_type() -> Option<Self> {
        None
    }
}

/// The binary digits of `n`, from its highest 1 down.
pub(crate) fn bits_from_top(n: u64) -> impl Iterator<Item = bool> {
    (0..u64::BITS - n.leading_zeros()).rev().map(move |place| n >> place & 1 == 1)
}
