//! Greatest common divisors over a field, by the half-gcd method.
//!
//! A step of Euclid's algorithm, (a, b) ← (b, a − q·b), multiplies the pair by a 2×2 matrix, and so
//! does a run of steps. The quotients of a run that lowers the degree by up to k depend only on the
//! top 2k + 1 terms of a and b. So the run's matrix can be found from those terms alone, in two
//! halves:
//!
//! ```text
//! degree  n ──────────────▶ n − k/2 ─────▶ ──────────────▶ n − k
//!           first matrix,            one    second matrix,
//!           from k + 1 terms         step   from about k terms
//! ```
//!
//! Between the halves, fast products apply the first matrix to the 2k + 1 terms; at the end they
//! multiply the two matrices. That makes O(k log² k) in all. The single step is what guarantees
//! progress where a quotient is long.

mod euclid;
mod integers;

use crate::error::Result;
use crate::poly::Poly;
use crate::poly::cost::shape;
use crate::poly::spectra::{PolyFactor, ProductPlan};
use crate::rings::hints::Kind;
use crate::rings::slices::zeros;
use crate::rings::{Ring, report};
use euclid::{divide_once, plain_steps};

/// Two successive remainders, or a column of a matrix.
pub(super) type PolyPair<R> = [Poly<R>; 2];

/// Two columns. It takes a pair of remainders to a later pair.
pub(super) type Matrix<R> = [PolyPair<R>; 2];

impl<R: Ring> Poly<R> {
    /// The greatest common divisor; zero if both are zero.
    ///
    /// Over a field it is monic, and takes O(n log² n). Over the integers it has a positive leading
    /// coefficient and includes the common factor of all coefficients; it takes one such gcd for
    /// every 30 bits of its own coefficients, and is checked by division.
    ///
    /// # Errors
    /// Unless the ring is a field or the integers. A [`Quotient`](crate::Quotient) or a ring of
    /// your own is taken for a field until a leading coefficient turns out to have no inverse.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let ring = Modulus::new(101)?;
    /// let (a, b) = (Poly::from_roots(ring, &[1, 2, 3])?, Poly::from_roots(ring, &[3, 4])?);
    /// assert_eq!(a.gcd(&b)?, Poly::from_roots(ring, &[3])?);
    /// let (gcd, s, t) = a.extended_gcd(&b)?;
    /// assert_eq!(s * a + t * b, gcd);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn gcd(&self, other: &Self) -> Result<Self> {
        if self.ring.hints().kind() == Kind::Growing {
            return self.gcd_over_integers(other);
        }
        self.check_common_field(other)?;
        self.gcd_in_field(other)
    }

    /// The [`Self::gcd`] g, with the s and t of least degree for which s · self + t · other = g.
    ///
    /// # Errors
    /// Unless the ring is a field. Over the integers, s and t would need fractions.
    pub fn extended_gcd(&self, other: &Self) -> Result<(Self, Self, Self)> {
        self.check_common_field(other)?;
        self.extended_gcd_in_field(other)
    }

    /// [`Self::extended_gcd`], without its checks. Where the ring is no field, it is still right
    /// unless it fails.
    pub(super) fn extended_gcd_in_field(&self, other: &Self) -> Result<(Self, Self, Self)> {
        let mut matrix = identity(&self.ring);
        let gcd = last_remainder([self.try_clone()?, other.try_clone()?], &mut matrix)?;
        let unit = gcd.leading_inverse()?;
        let [[s, _], [t, _]] = matrix;
        Ok((gcd.try_scaled(&unit)?, s.try_scaled(&unit)?, t.try_scaled(&unit)?))
    }

    fn check_common_field(&self, other: &Self) -> Result<()> {
        report::check_same_ring(&self.ring, &other.ring)?;
        self.ring.hints().check_field()
    }

    /// [`Self::gcd`], without its checks.
    pub(super) fn gcd_in_field(&self, other: &Self) -> Result<Self> {
        last_remainder([self.try_clone()?, other.try_clone()?], &mut [])?.monic()
    }

    /// The multiple whose leading coefficient is 1, or zero.
    pub(super) fn monic(self) -> Result<Self> {
        let unit = self.leading_inverse()?;
        self.try_scaled(&unit)
    }

    /// 1 over the leading coefficient; 0 for the zero polynomial.
    fn leading_inverse(&self) -> Result<R::Element> {
        let invert = |leading| report::invert(&self.ring, "a leading coefficient", leading);
        self.leading_coefficient().map_or(Ok(self.ring.zero()), invert)
    }
}

fn identity<R: Ring>(ring: &R) -> Matrix<R> {
    let (zero, one) = (Poly::zero(ring.clone()), Poly::one(ring.clone()));
    [[one.clone(), zero.clone()], [zero, one]]
}

/// Runs Euclid's algorithm to its end, and takes the `followers` through the same steps.
fn last_remainder<R: Ring>(
    mut pair: PolyPair<R>,
    followers: &mut [PolyPair<R>],
) -> Result<Poly<R>> {
    while !pair[1].is_zero() {
        divide_once(&mut pair, followers)?;
        if pair[1].is_zero() {
            break;
        }
        let degree = pair[0].len() - 1;
        if shape(&pair[0].ring).is_plain_gcd(degree, followers.len()) {
            plain_steps(&mut pair, 0, followers)?;
        } else {
            let matrix = half_gcd(&pair, degree / 2)?;
            advance(&matrix, &mut pair)?;
            multiply(&matrix, followers)?;
        }
    }
    let [gcd, _] = pair;
    Ok(gcd)
}

/// The matrix that takes (a, b), with deg a > deg b, to the successive remainders (c, d) with
/// deg c ≥ deg a − fall > deg d. Each of them may carry a constant factor.
pub(super) fn half_gcd<R: Ring>([a, b]: &PolyPair<R>, fall: usize) -> Result<Matrix<R>> {
    let mut matrix = identity(&a.ring);
    if b.len() + fall < a.len() {
        return Ok(matrix);
    }
    // Only the top terms matter, and the run ends where the second of them has `goal` terms.
    let ignored = a.len().saturating_sub(2 * fall + 1);
    let mut pair = [a.shifted_down(ignored)?, b.shifted_down(ignored)?];
    let goal = pair[0].len().saturating_sub(fall + 1);
    if fall <= shape(&a.ring).plain_fall() {
        plain_steps(&mut pair, goal, &mut matrix)?;
        return Ok(matrix);
    }

    matrix = half_gcd(&pair, fall / 2)?;
    advance(&matrix, &mut pair)?;
    if pair[1].len() > goal {
        divide_once(&mut pair, &mut matrix)?;
        multiply(&half_gcd(&pair, pair[0].len() - 1 - goal)?, &mut matrix)?;
    }
    Ok(matrix)
}

/// Multiplies a pair of remainders by their half-gcd `matrix`. The high terms cancel, and the
/// degree falls by that of the matrix, so cyclic products of the result's length suffice.
fn advance<R: Ring>(matrix: &Matrix<R>, pair: &mut PolyPair<R>) -> Result<()> {
    let terms = pair[0].len() + 1 - matrix[1][1].len();
    let plan = ProductPlan::cyclic(&pair[0].ring, terms, 2)?;
    apply(matrix, std::slice::from_mut(pair), &plan, terms)
}

/// Multiplies each column by `matrix`.
fn multiply<R: Ring>(matrix: &Matrix<R>, columns: &mut [PolyPair<R>]) -> Result<()> {
    let longest = |columns: &[PolyPair<R>]| columns.as_flattened().iter().map(Poly::len).max();
    let (Some(left), Some(right)) = (longest(matrix), longest(columns)) else {
        return Ok(());
    };
    let terms = left + right - 1;
    apply(matrix, columns, &ProductPlan::linear(&matrix[0][0].ring, terms, 2)?, terms)
}

/// Replaces each column by the first `terms` terms of its product with `matrix`.
fn apply<R: Ring>(
    matrix: &Matrix<R>,
    columns: &mut [PolyPair<R>],
    plan: &ProductPlan<R>,
    terms: usize,
) -> Result<()> {
    let prepare = |[top, bottom]: &PolyPair<R>| -> Result<_> {
        Ok([plan.prepare(&top.coefficients)?, plan.prepare(&bottom.coefficients)?])
    };
    let (left, right) = (prepare(&matrix[0])?, prepare(&matrix[1])?);
    for column in columns {
        let [top, bottom] = prepare(column)?;
        for (row, entry) in column.iter_mut().enumerate() {
            let mut sum = zeros(&entry.ring, terms)?;
            let pairs = [(&left[row], &top), (&right[row], &bottom)];
            plan.sum(&pairs.map(|(a, b)| (PolyFactor::Prepared(a), b)), 0, &mut sum)?;
            *entry = entry.with_coefficients(sum);
        }
    }
    Ok(())
}
