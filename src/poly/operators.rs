//! Operators on values and references. Each calls a checked method, and panics on its error.

use std::borrow::Borrow;
use std::iter::{Product, Sum};
use std::ops::Neg;

use crate::error::Result;
use crate::operators::{operators, or_panic};
use crate::poly::{PointValues, Poly};
use crate::rings::Ring;

impl<R: Ring> Poly<R> {
    fn add_in_place(&mut self, other: &Self) -> Result<()> {
        self.add_or_sub(other, false)
    }

    fn sub_in_place(&mut self, other: &Self) -> Result<()> {
        self.add_or_sub(other, true)
    }
}

operators! {
    Poly<R>, [[R: Ring] Poly<R>, [R: Ring] &Poly<R>], (|right| &right), {
        Add add, AddAssign add_assign: try_add add_in_place;
        Sub sub, SubAssign sub_assign: try_sub sub_in_place;
        Mul mul, MulAssign mul_assign: try_mul;
        Div div, DivAssign div_assign: quotient;
        Rem rem, RemAssign rem_assign: remainder;
    }
}

operators! {
    PointValues<R>, [[R: Ring] PointValues<R>, [R: Ring] &PointValues<R>], (|right| &right), {
        Add add, AddAssign add_assign: try_add;
        Sub sub, SubAssign sub_assign: try_sub;
        Mul mul, MulAssign mul_assign: try_mul;
    }
}

impl<R: Ring> Neg for &Poly<R> {
    type Output = Poly<R>;
    #[track_caller]
    fn neg(self) -> Poly<R> {
        or_panic(self.try_neg())
    }
}

impl<R: Ring> Neg for Poly<R> {
    type Output = Poly<R>;
    #[track_caller]
    fn neg(self) -> Poly<R> {
        -&self
    }
}

/// The ring of a sum or a product of no polynomials.
#[track_caller]
fn ring_of_nothing<R: Ring>() -> R {
    R::only_ring_of_its_type().expect(
        "an empty sum or product of polynomials has no ring; \
         fold from `Poly::zero(ring)`, or call `Poly::product(ring, factors)`",
    )
}

/// Panics where `+` does. An empty sum is 0 over [`Integers`](crate::Integers) and
/// [`ComplexNumbers`](crate::ComplexNumbers), and otherwise panics, since it cannot know its ring.
///
/// ```
/// use exact_ntt::{Modulus, Poly};
///
/// let ring = Modulus::new(101)?;
/// let lines = [1, 2, 3].map(|c| Poly::new(ring, vec![c, 1]));
/// assert_eq!(lines.iter().sum::<Poly<_>>().to_string(), "3x + 6");
/// assert_eq!(lines.iter().product::<Poly<_>>().to_string(), "x^3 + 6x^2 + 11x + 6");
/// # Ok::<(), exact_ntt::Error>(())
/// ```
impl<R: Ring, T: Borrow<Poly<R>>> Sum<T> for Poly<R> {
    #[track_caller]
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        let mut terms = terms.peekable();
        let ring = terms.peek().map_or_else(ring_of_nothing, |first| first.borrow().ring.clone());
        terms.fold(Self::zero(ring), |sum, term| sum + term.borrow())
    }
}

/// [`Poly::product`], which is also its checked twin. An empty product is 1 over
/// [`Integers`](crate::Integers) and [`ComplexNumbers`](crate::ComplexNumbers), and otherwise
/// panics.
impl<R: Ring> Product for Poly<R> {
    #[track_caller]
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        let mut factors = factors.peekable();
        let ring = factors.peek().map_or_else(ring_of_nothing, |first| first.ring.clone());
        or_panic(Poly::product(ring, factors))
    }
}

impl<'a, R: Ring> Product<&'a Poly<R>> for Poly<R> {
    #[track_caller]
    fn product<I: Iterator<Item = &'a Self>>(factors: I) -> Self {
        factors.map(|factor| or_panic(factor.try_clone())).product()
    }
}
