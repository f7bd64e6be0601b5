//! Distinct points, prepared for evaluation and interpolation.
//!
//! Lagrange's formula interpolates as Σ value·M / (M′(point)·(x − point)), with M = Π (x − point).
//! So the points keep their product tree (`tree.rs`) and the weights 1 / M′(point). Over the
//! integers those are fractions; there the interpolant is lifted from its images modulo primes, or
//! found in Newton's form. A collapsible set has its own transform.

use std::fmt;
use std::sync::Arc;

use crate::backend::memory::try_collect;
use crate::cancel::poll;
use crate::choose::poly::LIFTED_BITS_PER_POINT;
use crate::error::{AlgebraError, Error, Result, check_length};
use crate::poly::Poly;
use crate::poly::evaluation::value_at;
use crate::poly::lifting::{lift_until, word_residues};
use crate::poly::tree::Tree;
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::Kind;
use crate::rings::pairing::check_neighbours_differ;
use crate::rings::slices::{head, invert_leading, mul_by, reduced, sub_from, times_indices};
use crate::rings::{CollapsibleSet, Ring, report};

/// The distinct points on which [`PointValues`](crate::PointValues) are given, with what it takes
/// to convert both ways. Clones share it all.
///
/// Made from a [`CollapsibleSet`], they convert in O(n log n); otherwise in O(n log² n).
///
/// ```
/// use exact_ntt::{CollapsibleSet, Modulus, Points};
///
/// let ring = Modulus::new(17)?;
/// let roots = Points::from(CollapsibleSet::from_root(ring, 4, 4)?);
/// assert_eq!(roots, Points::new(ring, &[1, 4, 16, 13])?);
/// assert!(Points::new(ring, &[1, 18]).is_err());
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone)]
pub struct Points<R: Ring>(Arc<Arrangement<R>>);

enum Arrangement<R: Ring> {
    Collapsible(CollapsibleSet<R>),
    /// With M = Π (x − point), the weights are 1 / M′(point).
    Weighted {
        ring: R,
        points: Vec<R::Element>,
        tree: Tree<R>,
        weights: Vec<R::Element>,
    },
    /// Integers, for which those weights are fractions.
    Integral {
        ring: R,
        points: Vec<R::Element>,
    },
}

impl<R: Ring> Points<R> {
    /// Prepares any distinct points, in O(n log² n).
    ///
    /// # Errors
    /// If a point is repeated or, except over the integers, the difference of two is not
    /// invertible.
    pub fn new(ring: R, points: &[R::Element]) -> Result<Self> {
        let points = reduced(&ring, points)?;
        if ring.hints().kind() == Kind::Growing {
            check_neighbours_differ(&ring, &points)?;
            return Ok(Self(Arc::new(Arrangement::Integral { ring, points })));
        }
        let tree = Tree::new(&ring, &points)?;
        let mut weights = match ring.hints().kind() {
            Kind::Rounded => products_of_differences(&ring, &points)?,
            _ => tree.evaluate(&times_indices(&ring, &tree.product()[1..], 1)?, &points)?,
        };
        let inverted = invert_leading(&ring, &mut weights)?;
        if let Some(slope) = weights.get(inverted) {
            return Err(too_close(&ring, &points, inverted, slope)?);
        }
        Ok(Self(Arc::new(Arrangement::Weighted { ring, points, tree, weights })))
    }

    /// The ring of the points.
    pub fn ring(&self) -> &R {
        match &*self.0 {
            Arrangement::Collapsible(set) => set.ring(),
            Arrangement::Weighted { ring, .. } | Arrangement::Integral { ring, .. } => ring,
        }
    }

    /// The points, reduced, in their order.
    pub fn as_slice(&self) -> &[R::Element] {
        match &*self.0 {
            Arrangement::Collapsible(set) => set.points(),
            Arrangement::Weighted { points, .. } | Arrangement::Integral { points, .. } => points,
        }
    }

    pub(super) fn evaluate(&self, poly: &Poly<R>) -> Result<Vec<R::Element>> {
        match &*self.0 {
            Arrangement::Collapsible(set) => set.evaluate(&poly.coefficients),
            Arrangement::Weighted { ring, points, tree, .. }
                if ring.hints().kind() != Kind::Rounded =>
            {
                tree.evaluate(&poly.coefficients, points)
            }
            _ => poly.evaluate_many(self.as_slice()),
        }
    }

    /// The polynomial that takes the values, of which there is one for each point.
    pub(super) fn interpolate(&self, values: &[R::Element]) -> Result<Poly<R>> {
        let mut values = reduced(self.ring(), values)?;
        match &*self.0 {
            Arrangement::Collapsible(set) => values = set.interpolate(&values)?,
            Arrangement::Weighted { ring, points, tree, weights } => {
                mul_by(ring, &mut values, weights)?;
                values = tree.combine(points, &values)?;
            }
            Arrangement::Integral { ring, points } => {
                let narrow = interpolate_by_primes(ring, points, &values)?;
                return narrow.map_or_else(|| newton_form(ring, points, &mut values), Ok);
            }
        }
        Ok(Poly::from_reduced(self.ring(), values))
    }
}

impl<R: Ring> From<CollapsibleSet<R>> for Points<R> {
    fn from(set: CollapsibleSet<R>) -> Self {
        Self(Arc::new(Arrangement::Collapsible(set)))
    }
}

/// Lists of points are equal if they have the same points in the same order.
impl<R: Ring> PartialEq for Points<R> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.ring() == other.ring() && self.as_slice() == other.as_slice())
    }
}

impl<R: Ring> fmt::Debug for Points<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Points").field(self.ring()).field(&self.as_slice()).finish()
    }
}

impl<R: Ring> Poly<R> {
    /// The polynomial of degree below n that takes the n `values` at the `points`, in O(n log² n).
    ///
    /// # Errors
    /// If the lengths differ or a point is repeated. Over the integers, also if the polynomial has
    /// a fraction among its coefficients; elsewhere, if two points' difference is not invertible.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let poly = Poly::interpolate(Modulus::new(998_244_353)?, &[0, 1, 2, 3], &[0, 6, 0, 0])?;
    /// assert_eq!(poly.centered()?.to_string(), "3x^3 - 15x^2 + 18x");
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn interpolate(ring: R, points: &[R::Element], values: &[R::Element]) -> Result<Self> {
        check_length(points.len(), values.len())?;
        Points::new(ring, points)?.interpolate(values)
    }
}

/// M′ at each point, directly: a repeated point then gives an exact zero in a ring that rounds.
fn products_of_differences<R: Ring>(ring: &R, points: &[R::Element]) -> Result<Vec<R::Element>> {
    let kernel = Elementwise::scalar(ring);
    try_collect(points.iter().enumerate().map(|(i, x)| {
        poll(size_of_val(points))?;
        let mut others = points[..i].iter().chain(&points[i + 1..]);
        others.try_fold(ring.one(), |product, y| kernel.mul(&product, &kernel.sub(x, y)?))
    }))
}

/// The error for point `i`, where `slope` = M′(point) has no inverse. It names a repeated point or
/// a single difference, if one is to blame.
fn too_close<R: Ring>(
    ring: &R,
    points: &[R::Element],
    i: usize,
    slope: &R::Element,
) -> Result<Error> {
    let others = points.iter().enumerate().filter(|&(j, _)| j != i);
    if let Some((j, _)) = others.clone().find(|(_, other)| **other == points[i]) {
        return Ok(report::repeated_point(points, i, j));
    }
    let kernel = Elementwise::scalar(ring);
    for (_, other) in others {
        let difference = kernel.sub(other, &points[i])?;
        if kernel.inverse(&difference)?.is_none() {
            return Ok(report::not_invertible(ring, "a difference of two points", &difference));
        }
        poll(64 * size_of_val(other))?;
    }
    Ok(report::not_invertible(ring, "a product of differences of points", slope))
}

/// The interpolant over the integers, lifted from its images modulo primes and checked by
/// evaluation; `None` if its coefficients have more than a few bits for each point.
fn interpolate_by_primes<R: Ring>(
    ring: &R,
    points: &[R::Element],
    values: &[R::Element],
) -> Result<Option<Poly<R>>> {
    let image = |prime| {
        let (xs, ys) = (word_residues(ring, points, prime)?, word_residues(ring, values, prime)?);
        Poly::interpolate(prime, &xs, &ys)
    };
    let bits = LIFTED_BITS_PER_POINT * points.len() as u64;
    // A value y far above 2^bits·|x|^n proves that some coefficient is too wide.
    let width = |c| ring.hints().bits(c);
    let is_too_wide = |(x, y)| width(y) > bits + points.len() as u64 * width(x).max(1);
    if points.iter().zip(values).any(is_too_wide) {
        return Ok(None);
    }
    lift_until(ring, bits, image, |f| Ok(f.evaluate_many(points)? == values))
}

/// Interpolates as low + M·high, where low fits the first half of the points and M vanishes on
/// it. If the result has integer coefficients so have both parts, and every division is exact.
fn newton_form<R: Ring>(
    ring: &R,
    points: &[R::Element],
    values: &mut [R::Element],
) -> Result<Poly<R>> {
    if values.iter().all(|value| *value == values[0]) {
        return Ok(Poly::from_reduced(ring, reduced(ring, head(values, 1))?));
    }
    let (left, right) = points.split_at(points.len() / 2);
    let (left_values, rest) = values.split_at_mut(left.len());
    let low = newton_form(ring, left, left_values)?;
    sub_from(ring, rest, &low.evaluate_many(right)?)?;
    if rest.iter().all(|value| *value == ring.zero()) {
        return Ok(low);
    }
    let vanishing = Poly::from_roots(ring.clone(), left)?;
    for (value, point) in rest.iter_mut().zip(right) {
        let quotient = Elementwise::scalar(ring)
            .divide(value, &value_at(ring, &vanishing.coefficients, point)?)?;
        *value =
            quotient.ok_or_else(|| AlgebraError::NoInterpolant { ring: report::name(ring) })?;
    }
    low.try_add(&vanishing.try_mul(&newton_form(ring, right, rest)?)?)
}
