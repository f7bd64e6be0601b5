//! Far terms of linear recurrences, by Bostan and Mori's method.
//!
//! Graeffe's step writes P(x) / Q(x) as P(x)·Q(−x) / V(x²), where V(x²) = Q(x)·Q(−x). The
//! denominator is now even, so a term of the series depends on half of the numerator only, and
//! its index halves.

use crate::backend::memory::try_collect;
use crate::error::Result;
use crate::poly::Poly;
use crate::poly::cost::shape;
use crate::poly::middle::middle_product;
use crate::poly::power::check_room;
use crate::poly::recurrence::fraction::Fraction;
use crate::poly::series::quotient;
use crate::poly::spectra::{PolyFactor, PreparedPoly, ProductPlan};
use crate::rings::Ring;
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::Kind;
use crate::rings::slices::{alternate, negate, padded, reversed, sub_from, tail, zeros};

/// In this many first steps over the integers, the fraction is brought to lowest terms and
/// [`check_growth`] is skipped: every second or fourth term may stay small although the whole
/// sequence does not.
const CANCELLING_STEPS: usize = 3;

/// The term a(index) of the sequence that starts with `initial` and continues by
/// a(n) = c(0)·a(n − 1) + c(1)·a(n − 2) + …, for the `coefficients` c.
///
/// With d coefficients it takes O(d log d log index), by Bostan and Mori's method.
///
/// # Errors
/// Unless there are as many initial terms as coefficients; and if the numbers outgrow memory.
///
/// ```
/// use exact_ntt::{Modulus, recurrence_term};
///
/// let ring = Modulus::new(1_000_000_007)?;
/// assert_eq!(recurrence_term(ring, &[1, 1], &[0, 1], 10)?, 55);
/// assert_eq!(recurrence_term(ring, &[1, 1], &[0, 1], 1_000_000_000_000_000_000)?, 209_783_453);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn recurrence_term<R: Ring>(
    ring: R,
    coefficients: &[R::Element],
    initial: &[R::Element],
    mut index: u64,
) -> Result<R::Element> {
    let mut fraction = Fraction::new(&ring, coefficients, initial)?;
    let mut steps = 0;
    while index > 0 && !fraction.numerator.is_zero() {
        if steps < CANCELLING_STEPS {
            fraction.cancel()?;
        } else {
            check_growth(&fraction.denominator, index)?;
        }
        let Fraction { numerator: p, denominator: q } = &mut fraction;
        let needed = usize::try_from(index).map_or(usize::MAX, |index| index.saturating_add(1));
        p.truncate(needed);
        q.truncate(needed);
        let mirrored = Mirrored::new(q, p.len())?;
        (*p, *q) = (mirrored.half_product(p, index % 2 == 1)?, mirrored.half_product(q, false)?);
        (index, steps) = (index / 2, steps + 1);
    }
    fraction.numerator.try_coefficient(0)
}

/// The `count` terms from a(start) on, of the sequence that [`recurrence_term`] describes.
///
/// With d coefficients it takes O(d log d log start + count log d).
///
/// # Errors
/// Unless there are as many initial terms as coefficients; and if the numbers outgrow memory.
///
/// ```
/// use exact_ntt::{Modulus, recurrence_terms};
///
/// let ring = Modulus::new(1_000_000_007)?;
/// assert_eq!(recurrence_terms(ring, &[1, 1], &[0, 1], 10, 4)?, [55, 89, 144, 233]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn recurrence_terms<R: Ring>(
    ring: R,
    coefficients: &[R::Element],
    initial: &[R::Element],
    start: u64,
    count: usize,
) -> Result<Vec<R::Element>> {
    let mut fraction = Fraction::new(&ring, coefficients, initial)?;
    if count == 0 || fraction.numerator.is_zero() {
        return zeros(&ring, count);
    }
    fraction.cancel()?;
    // The d terms from a(start) on are a middle product of P with some terms of 1 / Q. They are the
    // initial terms of a sequence with the same Q, whose series gives the rest.
    let (p, q) = (&fraction.numerator.coefficients, &fraction.denominator.coefficients);
    let order = p.len().max(q.len() - 1);
    let end = u128::from(start) + order as u128;
    let window = reciprocal_window(fraction.denominator.try_clone()?, end, order + p.len() - 1)?;
    let mut numerator = ring.convolve(&middle_product(&ring, &window, p)?, q)?;
    numerator.truncate(order);
    quotient(&ring, &numerator, q, count)
}

/// The `len` terms of 1 / q before x^end, with zeros for negative powers.
fn reciprocal_window<R: Ring>(mut q: Poly<R>, end: u128, len: usize) -> Result<Vec<R::Element>> {
    let ring = q.ring.clone();
    if end <= (len + q.len()) as u128 {
        let series = quotient(&ring, &[ring.one()], &q.coefficients, end as usize)?;
        let known = tail(&series, series.len().saturating_sub(len));
        let mut window = padded(&ring, known, len)?;
        window.rotate_right(len - known.len());
        return Ok(window);
    }
    check_growth(&q, u64::try_from(end).unwrap_or(u64::MAX))?;

    // 1 / Q(x) = Q(−x) / V(x²), so this needs deg Q more terms of 1 / V(x²) than it returns. Those
    // at even powers come from 1 / V, by recursion, and the others are zero.
    let reach = len + q.len() - 1;
    let halved = Mirrored::new(&q, 0)?.half_product(&q, false)?;
    let below = reciprocal_window(halved, end.div_ceil(2), reach.div_ceil(2))?;
    let mut spread = zeros(&ring, reach)?;
    let even_powers = spread.iter_mut().rev().skip(usize::from(end.is_multiple_of(2))).step_by(2);
    even_powers.zip(below.into_iter().rev()).for_each(|(to, from)| *to = from);
    negate_odd_terms(&ring, q.coefficients.iter_mut())?;
    middle_product(&ring, &spread, &q.coefficients)
}

/// Fails early if the denominator will outgrow memory on the way to `index`. Each step squares its
/// Mahler measure, which is at least its largest coefficient over 2^degree.
fn check_growth<R: Ring>(q: &Poly<R>, index: u64) -> Result<()> {
    let measure = q.widest_bits().saturating_sub(q.len() as u64);
    check_room::<R>(1, u128::from(measure) * u128::from(index / q.len() as u64))
}

/// Q(−x), ready for products of which every other term is wanted.
#[allow(clippy::large_enum_variant, reason = "a box would cost each step an allocation")]
enum Mirrored<R: Ring> {
    /// Its terms from the top down, for one dot product to each term wanted.
    Reversed(Vec<R::Element>),
    /// As even(x²) + x·odd(x²), with `len` terms.
    Halves { plan: ProductPlan<R>, even: PreparedPoly<R>, odd: PreparedPoly<R>, len: usize },
}

impl<R: Ring> Mirrored<R> {
    /// For products with Q itself, and with up to `other_len` terms.
    fn new(q: &Poly<R>, other_len: usize) -> Result<Self> {
        let (ring, len) = (&q.ring, q.len());
        if ring.hints().kind() == Kind::Finite && len <= 2 * shape(ring).product_steps(len, [0; 2])
        {
            let mut terms = reversed(ring, &q.coefficients)?;
            negate_odd_terms(ring, terms.iter_mut().rev())?;
            return Ok(Self::Reversed(terms));
        }
        let plan = ProductPlan::linear(ring, (len + len.max(other_len)) / 2 + 1, 2)?;
        let mut odd = zeros(ring, len / 2)?;
        sub_from(ring, &mut odd, &alternate(ring, &q.coefficients, 1)?)?;
        let (even, odd) =
            (plan.prepare(&alternate(ring, &q.coefficients, 0)?)?, plan.prepare(&odd)?);
        Ok(Self::Halves { plan, even, odd, len })
    }

    /// The even or the odd terms of p(x)·Q(−x).
    fn half_product(&self, p: &Poly<R>, is_odd: bool) -> Result<Poly<R>> {
        let (ring, terms, parity) = (&p.ring, &p.coefficients, usize::from(is_odd));
        let half = match self {
            Self::Reversed(q) => {
                try_collect((parity..p.len() + q.len() - 1).step_by(2).map(|k| {
                    let terms = tail(terms, (k + 1).saturating_sub(q.len()));
                    Elementwise::scalar(ring)
                        .dot(terms.iter().zip(&q[q.len().saturating_sub(k + 1)..]))
                }))?
            }
            Self::Halves { plan, even, odd, len } => {
                let same = alternate(ring, terms, parity)?;
                let mut other = alternate(ring, terms, 1 - parity)?;
                if !is_odd {
                    // x^(2i + 1)·x^(2j + 1) = (x²)^(i + j + 1), so this product moves up one term.
                    other = padded(ring, &other, other.len() + 1)?;
                    other.rotate_right(1);
                }
                let mut half = zeros(ring, (p.len() + len) / 2)?;
                let pairs =
                    [(PolyFactor::Terms(&same[..]), even), (PolyFactor::Terms(&other), odd)];
                plan.sum(&pairs, 0, &mut half)?;
                half
            }
        };
        Ok(p.with_coefficients(half))
    }
}

/// Turns the terms of f(x), from x⁰ up, into those of f(−x).
fn negate_odd_terms<'a, R: Ring<Element: 'a>>(
    ring: &R,
    terms: impl Iterator<Item = &'a mut R::Element>,
) -> Result<()> {
    terms.skip(1).step_by(2).try_for_each(|term| negate(ring, std::slice::from_mut(term)))
}
