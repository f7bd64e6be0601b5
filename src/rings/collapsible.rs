//! The transform in its plainest form: the even/odd recursion on a set that squaring halves.

use std::sync::Arc;

use crate::backend::memory::{try_collect, with_capacity};
use crate::error::{AlgebraError, Error, Result, check_length};
use crate::rings::elementwise::Elementwise;
use crate::rings::pairing::{check_neighbours_differ, pair_up};
use crate::rings::slices::{self, alternate, geometric, horner, invert_leading, reduced};
use crate::rings::{Ring, report};

/// A list of 2^k points that squaring halves, again and again, until one is left.
///
/// Its points come in pairs ±x. With p(x) = u(x²) + x·v(x²), the values of u and v on the squared
/// set give p(x) and p(−x), so evaluation and interpolation take O(n log n) operations. This is
/// the reference for the tuned transforms, and the transform for any other [`Ring`].
///
/// ```
/// use exact_ntt::{CollapsibleSet, Modulus};
///
/// let set = CollapsibleSet::from_root(Modulus::new(17)?, 4, 4)?;
/// assert_eq!(set.points(), [1, 4, 16, 13]);
/// assert_eq!(set.squared().unwrap().points(), [1, 16]);
/// assert_eq!(set.evaluate(&[1, 2, 3, 4])?, [10, 7, 15, 6]);
/// assert_eq!(set.interpolate(&[10, 7, 15, 6])?, [1, 2, 3, 4]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct CollapsibleSet<R: Ring>(Arc<Level<R>>);

#[derive(Debug)]
struct Level<R: Ring> {
    ring: R,
    points: Vec<R::Element>,
    /// For each point of the squared set, the indices of its square roots x and −x.
    pairs: Vec<[usize; 2]>,
    squared: Option<CollapsibleSet<R>>,
}

impl<R: Ring> CollapsibleSet<R> {
    /// The points 1, root, root², …, root^(len − 1).
    ///
    /// # Errors
    /// Unless `len` is a power of two and `root` a primitive root of unity of that order.
    pub fn from_root(ring: R, root: R::Element, len: usize) -> Result<Self> {
        let one = ring.one();
        Self::coset(ring, one, root, len)
    }

    /// The points shift, shift·root, …, shift·root^(len − 1).
    ///
    /// # Errors
    /// Unless `len` is a power of two and `root` a primitive root of unity of that order; and if
    /// `shift` makes points coincide, as 0 does.
    pub fn coset(ring: R, shift: R::Element, root: R::Element, len: usize) -> Result<Self> {
        if !len.is_power_of_two() {
            return Err(AlgebraError::NotPowerOfTwo { len }.into());
        }
        let kernel = Elementwise::scalar(&ring);
        let (root, one) = (kernel.reduced(&root)?, ring.one());
        let halfway = kernel.pow(&root, len as u64 / 2)?;
        let is_primitive = match len {
            1 => ring.same(&root, &one),
            _ => ring.same(&halfway, &kernel.neg(&one)?) && !ring.same(&halfway, &one),
        };
        if !is_primitive {
            return Err(AlgebraError::WrongOrder { root: report::quote(&root), order: len }.into());
        }
        let points = geometric(&ring, kernel.reduced(&shift)?, &root, len)?;
        Self::from_points(ring, &points)
    }

    /// The given points, in their order.
    ///
    /// Checking them takes O(n log n). Over a ring of your own that holds for the natural and
    /// the bit-reversed order; others take up to n² comparisons.
    ///
    /// # Errors
    /// If there are none, or one is repeated; otherwise [`AlgebraError::NotCollapsible`] says which
    /// squaring fails to halve them. Real points fail by the second, since no square is negative:
    ///
    /// ```
    /// use exact_ntt::{BigInt, CollapsibleSet, Integers};
    ///
    /// let points = [1, -1, 2, -2].map(BigInt::from);
    /// let error = CollapsibleSet::from_points(Integers, &points).unwrap_err();
    /// assert!(error.to_string().contains("squaring 2 fails"));
    /// ```
    pub fn from_points(ring: R, points: &[R::Element]) -> Result<Self> {
        if points.is_empty() {
            return Err(Error::ZeroLength);
        }
        Self::collapse(&ring, reduced(&ring, points)?, 1).or_else(|error| {
            if matches!(error, Error::Algebra(_)) {
                check_neighbours_differ(&ring, &reduced(&ring, points)?)?;
            }
            Err(error)
        })
    }

    /// Builds the set and all its squared sets; the next squaring is number `squaring`.
    fn collapse(ring: &R, points: Vec<R::Element>, squaring: u32) -> Result<Self> {
        let mut level = Level { ring: ring.clone(), points, pairs: Vec::new(), squared: None };
        if level.points.len() > 1 {
            level.pairs = pair_up(ring, &level.points, squaring)?;
            let roots = level.pairs.iter().map(|&[plus, _]| &level.points[plus]);
            let squares = try_collect(roots.map(|x| Elementwise::scalar(ring).mul(x, x)))?;
            level.squared = Some(Self::collapse(ring, squares, squaring + 1)?);
        }
        Ok(Self(Arc::new(level)))
    }

    /// The ring of the points.
    pub fn ring(&self) -> &R {
        &self.0.ring
    }

    /// The points, reduced.
    pub fn points(&self) -> &[R::Element] {
        &self.0.points
    }

    /// The set of the squares, in the order in which they first occur; `None` for a single point.
    pub fn squared(&self) -> Option<&Self> {
        self.0.squared.as_ref()
    }

    /// The values at [`Self::points`] of a polynomial with any number of coefficients.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    pub fn evaluate(&self, coefficients: &[R::Element]) -> Result<Vec<R::Element>> {
        self.evaluate_reduced(&reduced(self.ring(), coefficients)?)
    }

    fn evaluate_reduced(&self, coefficients: &[R::Element]) -> Result<Vec<R::Element>> {
        let Level { ring, points, pairs, squared } = &*self.0;
        let Some(squared) = squared else {
            return try_collect(std::iter::once(horner(ring, coefficients, &points[0])));
        };
        let even = squared.evaluate_reduced(&alternate(ring, coefficients, 0)?)?;
        let odd = squared.evaluate_reduced(&alternate(ring, coefficients, 1)?)?;
        let (kernel, mut values) = (Elementwise::scalar(ring), slices::zeros(ring, points.len())?);
        for (&[plus, minus], (u, v)) in pairs.iter().zip(even.iter().zip(&odd)) {
            let xv = kernel.mul(&points[plus], v)?;
            values[plus] = kernel.add(u, &xv)?;
            values[minus] = kernel.sub(u, &xv)?;
        }
        Ok(values)
    }

    /// The n coefficients of the polynomial of degree below n that takes these values.
    ///
    /// # Errors
    /// Unless there is a value for each point, and each difference x − (−x) is invertible.
    pub fn interpolate(&self, values: &[R::Element]) -> Result<Vec<R::Element>> {
        check_length(self.points().len(), values.len())?;
        let sets = std::iter::successors(Some(self), |set| set.squared());
        let weights = try_collect(sets.map(Self::inverse_differences))?;
        self.interpolate_reduced(&reduced(self.ring(), values)?, &weights)
    }

    /// 1 / 2x for each pair ±x.
    fn inverse_differences(&self) -> Result<Vec<R::Element>> {
        let Level { ring, points, pairs, .. } = &*self.0;
        let difference =
            |&[i, j]: &[usize; 2]| Elementwise::scalar(ring).sub(&points[i], &points[j]);
        let mut weights = try_collect(pairs.iter().map(difference))?;
        let inverted = invert_leading(ring, &mut weights)?;
        match weights.get(inverted) {
            Some(bad) => Err(report::not_invertible(ring, "a difference of two points", bad)),
            None => Ok(weights),
        }
    }

    /// `weights` holds the inverse differences of this set and of each squared set.
    fn interpolate_reduced(
        &self,
        values: &[R::Element],
        weights: &[Vec<R::Element>],
    ) -> Result<Vec<R::Element>> {
        let Level { ring, points, pairs, squared } = &*self.0;
        let Some(squared) = squared else {
            return reduced(ring, values);
        };
        let kernel = Elementwise::scalar(ring);
        let (mut even, mut odd) = (with_capacity(pairs.len())?, with_capacity(pairs.len())?);
        for (&[plus, minus], weight) in pairs.iter().zip(&weights[0]) {
            // Solve p(±x) = u ± x·v.
            let v = kernel.mul(&kernel.sub(&values[plus], &values[minus])?, weight)?;
            even.push(kernel.sub(&values[plus], &kernel.mul(&points[plus], &v)?)?);
            odd.push(v);
        }
        let even = squared.interpolate_reduced(&even, &weights[1..])?;
        let odd = squared.interpolate_reduced(&odd, &weights[1..])?;
        let mut coefficients = with_capacity(points.len())?;
        coefficients.extend(even.into_iter().zip(odd).flat_map(|(u, v)| [u, v]));
        Ok(coefficients)
    }
}
