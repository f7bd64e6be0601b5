//! Composition of power series in O(n log² n), by Kinoshita and Li's method, and its transpose, the
//! power projection that reversion needs.
//!
//! The powers of a series g are the coefficients of one series in two variables:
//! Σ g(x)^k·y^k = 1 / Q, with Q(x, y) = 1 − y·g(x). Graeffe's step multiplies numerator and
//! denominator by Q(−x, y):
//!
//! ```text
//!    1         Q(−x, y)
//! ─────── = ─────────────      where Q′(x², y) = Q(x, y) · Q(−x, y).
//! Q(x, y)     Q′(x², y)
//! ```
//!
//! Q′ has twice the degree in y, but only half as many of its terms in x matter. So each of the
//! log n levels holds about n coefficients and costs a few products of that length:
//!
//! ```text
//! ▪▪▪▪▪▪▪▪  →  ▪▪▪▪  →  ▪▪  → …     a row for each power of y,
//!              ▪▪▪▪     ▪▪          a column for each power of x
//!                       ▪▪
//!                       ▪▪
//! ```
//!
//! Composition goes down to one column and multiplies by the factors Q(−x, y) on the way back.
//! Reversion multiplies on the way down, which gives one coefficient of every power of g.

use crate::error::Result;
use crate::poly::Poly;
use crate::poly::spectra::{PolyFactor, PreparedPoly, ProductPlan};
use crate::rings::Ring;
use crate::rings::slices::{add_to, alternate, copy_into, padded, sub_from, zeros};

/// Exactly `terms` terms of outer(g), for a g without a constant term, and at most `terms` terms of
/// `outer`.
pub fn compose<R: Ring>(
    outer: &[R::Element],
    g: &Poly<R>,
    terms: usize,
) -> Result<Vec<R::Element>> {
    let mut composed = substitute(outer, Table::denominator(g, terms)?)?.values;
    composed.truncate(terms);
    Ok(composed)
}

/// The rows y^(d − r + 1) to y^d of F(y) / Q(x, y), where F = Σ outer_i·y^(d − i) is the reverse of
/// `outer`, and Q is the `denominator`, of r rows.
///
/// For Q = 1 − y·g that is the single row Σ outer_i·g^i = outer(g). Since
/// F / Q = Q(−x, y)·F / Q′(x², y) and Q has degree r in y, the recursion needs 2r rows of F / Q′.
fn substitute<'a, R: Ring>(
    outer: &[R::Element],
    denominator: Table<'a, R>,
) -> Result<Table<'a, R>> {
    let (ring, rows, width) = (denominator.ring, denominator.rows(), denominator.width);
    if width == 1 {
        // Q(0, y) = 1, so these are the top coefficients of F.
        let mut column = Table::zeros(ring, rows, 1)?;
        copy_into(ring, column.values.iter_mut().step_by(2).rev(), outer)?;
        return Ok(column);
    }
    // The way back multiplies 2r rows by r rows and needs only the middle r of the 3r. So the
    // product may be cyclic, with the last third wrapping onto the first.
    let (stride, third) = (denominator.half_stride(), rows * denominator.half_stride());
    let plan = if 3 * third < (2 * third).next_power_of_two() {
        ProductPlan::linear(ring, 3 * third, 2)?
    } else {
        ProductPlan::cyclic(ring, 2 * third, 2)?
    };
    // Powers of y above d do not matter, so Q′ need not have more rows than `outer` has terms.
    let (step, next) = GraeffeStep::new(plan, denominator, outer.len().next_power_of_two())?;
    let mut below = substitute(outer, next)?.values;
    if below.len() == third {
        // Q′ was cut to r > d rows. The r rows below those are negative powers of y: zeros.
        below = padded(ring, &below, 2 * third)?;
        below.rotate_right(third);
    }

    // below(x²)·Q(−x) has the even columns below·(1 + y·even), and the odd ones below·y·odd. The
    // factor y is why each product is read from one row earlier. The lower half of `below` is free
    // once it is transformed, and takes the products.
    let prepared = step.plan.prepare(&below)?;
    let mut result = Table::zeros(ring, rows, width)?;
    let (half, own) = below.split_at_mut(third);
    for (parity, factor) in [&step.even, &step.odd].into_iter().enumerate() {
        step.plan.sum(&[(PolyFactor::Prepared(factor), &prepared)], third - stride, half)?;
        if parity == 0 {
            add_to(ring, half, own)?;
        }
        result.set_columns(parity, half)?;
    }
    Ok(result)
}

/// Power projection: the coefficient of x^index in each of g⁰, g¹, …, g^index, and perhaps some
/// zeros after them.
///
/// That is the coefficient of x^index in P / Q with P = 1, which Bostan and Mori's method finds as
/// in `recurrence/terms.rs`, here with polynomials in y for coefficients.
pub fn coefficient_of_powers<R: Ring>(g: &Poly<R>, index: usize) -> Result<Vec<R::Element>> {
    let ring = &g.ring;
    let mut denominator = Table::denominator(g, index + 1)?;
    let mut numerator = Table::zeros(ring, 1, index + 1)?;
    numerator.values[0] = ring.one();
    while numerator.width > 1 {
        let (rows, stride) = (numerator.rows(), numerator.half_stride());
        let plan = ProductPlan::linear(ring, 2 * rows * stride, 2)?;
        let (step, next) = GraeffeStep::new(plan, denominator, usize::MAX)?;
        // Q′(x²) is even, so of P(x)·Q(−x) only the columns with the parity of the last one matter.
        // They are same·(1 + y·even) + other·y·odd.
        let parity = (numerator.width - 1) % 2;
        let (same, mut other) = (numerator.columns(parity)?, numerator.columns(1 - parity)?);
        if parity == 0 {
            // x^(2i + 1)·x^(2j + 1) = (x²)^(i + j + 1), so this product moves up one column.
            other.rotate_right(1);
        }
        numerator = Table::zeros(ring, 2 * rows, stride / 2)?;
        let pairs =
            [(PolyFactor::Terms(&same[..]), &step.even), (PolyFactor::Terms(&other), &step.odd)];
        step.plan.sum(&pairs, 0, &mut numerator.values[stride..])?;
        add_to(ring, &mut numerator.values, &same)?;
        denominator = next;
    }
    alternate(ring, &numerator.values, 0)
}

/// A polynomial in y whose coefficients, the rows, are series in x of `width` terms.
///
/// Rows lie 2·`width` apart, so a product of tables is one product of their values in which no row
/// runs into the next (Kronecker's substitution). A product leaves junk in the gaps.
struct Table<'a, R: Ring> {
    ring: &'a R,
    values: Vec<R::Element>,
    width: usize,
}

impl<'a, R: Ring> Table<'a, R> {
    fn zeros(ring: &'a R, rows: usize, width: usize) -> Result<Self> {
        Ok(Self { ring, values: zeros(ring, width.saturating_mul(2 * rows))?, width })
    }

    /// The first denominator, 1 − y·g. Every denominator has the form 1 + y·T, and its table holds
    /// only T.
    fn denominator(g: &'a Poly<R>, width: usize) -> Result<Self> {
        let mut table = Self::zeros(&g.ring, 1, width)?;
        sub_from(&g.ring, &mut table.values[..width], &g.coefficients)?;
        Ok(table)
    }

    fn rows(&self) -> usize {
        self.values.len() / (2 * self.width)
    }

    /// The distance between rows in the result of [`Self::columns`].
    fn half_stride(&self) -> usize {
        2 * self.width.div_ceil(2)
    }

    /// The even (`parity` 0) or the odd columns, laid out as a table of half the width, with zeros
    /// in the gaps.
    fn columns(&self, parity: usize) -> Result<Vec<R::Element>> {
        let (stride, count) = (self.half_stride(), (self.width + 1 - parity) / 2);
        let mut half = zeros(self.ring, self.rows() * stride)?;
        let rows = self.values.chunks_exact(2 * self.width);
        for (to, from) in half.chunks_exact_mut(stride).zip(rows) {
            let columns = from[parity..].chunks_exact(2).map(|pair| &pair[0]);
            copy_into(self.ring, &mut to[..count], columns)?;
        }
        Ok(half)
    }

    /// The inverse of [`Self::columns`]. It leaves the gaps alone.
    fn set_columns(&mut self, parity: usize, half: &[R::Element]) -> Result<()> {
        let (stride, count) = (self.half_stride(), (self.width + 1 - parity) / 2);
        let rows = self.values.chunks_exact_mut(2 * self.width);
        for (to, from) in rows.zip(half.chunks_exact(stride)) {
            let columns = to[parity..].chunks_exact_mut(2).map(|pair| &mut pair[0]);
            copy_into(self.ring, columns, &from[..count])?;
        }
        Ok(())
    }
}

/// The factor Q(−x, y) = 1 + y·(even(x²) + x·odd(x²)) of one level, ready for products.
struct GraeffeStep<R: Ring> {
    plan: ProductPlan<R>,
    even: PreparedPoly<R>,
    odd: PreparedPoly<R>,
}

impl<R: Ring> GraeffeStep<R> {
    /// The step for the `denominator` Q, and the next denominator Q′, cut to `most_rows`.
    fn new<'a>(
        plan: ProductPlan<R>,
        denominator: Table<'a, R>,
        most_rows: usize,
    ) -> Result<(Self, Table<'a, R>)> {
        let (ring, stride) = (denominator.ring, denominator.half_stride());
        let (even, mut odd) = (denominator.columns(0)?, denominator.columns(1)?);
        let mut negated = zeros(ring, odd.len())?;
        sub_from(ring, &mut negated, &odd)?;
        let step = Self { even: plan.prepare(&even)?, odd: plan.prepare(&negated)?, plan };

        // (1 + y·T(x))·(1 + y·T(−x)) = 1 + y·(2E + y·(E² − x²·O²)), for T = E(x²) + x·O(x²).
        let mut next = Table::zeros(ring, most_rows.min(2 * denominator.rows()), stride / 2)?;
        if next.width > 1 {
            odd.rotate_right(1);
            let pairs = [
                (PolyFactor::Prepared(&step.even), &step.even),
                (PolyFactor::Terms(&odd), &step.odd),
            ];
            step.plan.sum(&pairs, 0, &mut next.values[stride..])?;
            add_to(ring, &mut next.values, &even)?;
            add_to(ring, &mut next.values, &even)?;
        }
        Ok((step, next))
    }
}
