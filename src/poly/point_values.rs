//! The point-value form.

use crate::error::{AlgebraError, Result, check_length};
use crate::poly::{Points, Poly};
use crate::rings::Ring;
use crate::rings::report::check_same_ring;
use crate::rings::slices::{add_to, mul_by, padded, reduced, sub_from};

/// A polynomial given by its values at some [`Points`], where sums and products take linear time.
///
/// It tracks a bound on the degree, and refuses a product that its points could not determine.
/// Each operator panics where its `try_` twin fails.
///
/// ```
/// use exact_ntt::{Modulus, Points, Poly};
///
/// let ring = Modulus::new(101)?;
/// let points = Points::new(ring, &[0, 1, 2, 3])?;
/// let line = Poly::new(ring, vec![1, 1]).to_point_values(&points)?;
/// let square = &line * &line;
/// assert_eq!(square.values(), [1, 4, 9, 16]);
/// assert_eq!(square.to_poly()?.to_string(), "x^2 + 2x + 1");
/// assert!(square.try_mul(&square).is_err()); // Degree 4 needs five points.
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct PointValues<R: Ring> {
    points: Points<R>,
    values: Vec<R::Element>,
    /// Below the number of points; `None` for what is known to be zero.
    degree_bound: Option<usize>,
}

impl<R: Ring> PointValues<R> {
    /// The polynomial that takes the n `values` at the n `points`. Its degree bound is n − 1.
    ///
    /// # Errors
    /// If the lengths differ.
    pub fn new(points: &Points<R>, values: &[R::Element]) -> Result<Self> {
        check_length(points.as_slice().len(), values.len())?;
        let (degree_bound, values) = (values.len().checked_sub(1), reduced(points.ring(), values)?);
        Ok(Self { points: points.clone(), values, degree_bound })
    }

    /// The points.
    pub fn points(&self) -> &Points<R> {
        &self.points
    }

    /// The value at each point.
    pub fn values(&self) -> &[R::Element] {
        &self.values
    }

    /// What the degree is at most; `None` if the polynomial is known to be zero.
    pub fn degree_bound(&self) -> Option<usize> {
        self.degree_bound
    }

    /// The coefficient form.
    ///
    /// # Errors
    /// Over the integers, if a coefficient would be a fraction. On a collapsible set, if the
    /// difference of two opposite points is not invertible.
    pub fn to_poly(&self) -> Result<Poly<R>> {
        let mut poly = self.points.interpolate(&self.values)?;
        // A ring that rounds leaves noise above the bound.
        poly.truncate(self.degree_bound.map_or(0, |degree| degree + 1));
        Ok(poly)
    }

    /// `self + other`.
    ///
    /// # Errors
    /// If their points differ.
    pub fn try_add(&self, other: &Self) -> Result<Self> {
        self.pointwise(other, self.degree_bound.max(other.degree_bound), add_to)
    }

    /// `self − other`.
    ///
    /// # Errors
    /// If their points differ.
    pub fn try_sub(&self, other: &Self) -> Result<Self> {
        self.pointwise(other, self.degree_bound.max(other.degree_bound), sub_from)
    }

    /// `self · other`.
    ///
    /// # Errors
    /// If their points differ, or are no more than the sum of the degree bounds.
    pub fn try_mul(&self, other: &Self) -> Result<Self> {
        let degree_bound = self.degree_bound.zip(other.degree_bound).map(|(a, b)| a + b);
        self.pointwise(other, degree_bound, mul_by)
    }

    fn pointwise(
        &self,
        other: &Self,
        degree_bound: Option<usize>,
        update: impl Fn(&R, &mut [R::Element], &[R::Element]) -> Result<()>,
    ) -> Result<Self> {
        let ring = self.points.ring();
        check_same_ring(ring, other.points.ring())?;
        if self.points != other.points {
            return Err(AlgebraError::DifferentPoints.into());
        }
        check_determined(degree_bound, &self.points)?;
        let mut values = padded(ring, &self.values, self.values.len())?;
        update(ring, &mut values, &other.values)?;
        Ok(Self { points: self.points.clone(), values, degree_bound })
    }
}

/// Equal values on equal points are the same polynomial, whatever the degree bounds.
impl<R: Ring> PartialEq for PointValues<R> {
    fn eq(&self, other: &Self) -> bool {
        self.points == other.points && self.values == other.values
    }
}

impl<R: Ring> Poly<R> {
    /// The point-value form, with the degree as its bound. See [`PointValues`].
    ///
    /// # Errors
    /// Unless there are more points than the degree.
    pub fn to_point_values(&self, points: &Points<R>) -> Result<PointValues<R>> {
        check_same_ring(&self.ring, points.ring())?;
        check_determined(self.degree(), points)?;
        let values = points.evaluate(self)?;
        Ok(PointValues { points: points.clone(), values, degree_bound: self.degree() })
    }
}

fn check_determined<R: Ring>(degree: Option<usize>, points: &Points<R>) -> Result<()> {
    let points = points.as_slice().len();
    match degree {
        Some(degree) if degree >= points => {
            Err(AlgebraError::TooFewPoints { degree, points }.into())
        }
        _ => Ok(()),
    }
}
