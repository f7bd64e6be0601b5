//! Quotients of power series. Division with remainder is one too, with the coefficients reversed.
//!
//! A divisor with few nonzero terms takes a recurrence (`sparse.rs`). Any other takes blockwise
//! Newton iteration (`blocks.rs`), which multiplies by the divisor's inverse. Over the integers
//! that inverse may be far larger than the quotient, or have fractions. So there are two more
//! methods: lifting from images modulo primes, and divide and conquer.

use crate::choose::poly::{IntegerQuotient, SHORTEST_BLOCK, integer_quotient};
use crate::error::{Error, Result};
use crate::poly::Poly;
use crate::poly::blocks::{Blocks, RunningProduct};
use crate::poly::cost::{is_recurrence_within, sampled_bits, shape};
use crate::poly::lifting::{lift_until, word_residues};
use crate::poly::sparse::{SparseTerms, stride};
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::Kind;
use crate::rings::slices::{change_each, copies, head, negate, padded, scale, sub_from, tail};
use crate::rings::{Ring, report};

impl<R: Ring> Poly<R> {
    /// The first `terms` terms of the power series 1 / self, in O(n log n), or in O(n k) if self
    /// has few nonzero terms, k.
    ///
    /// # Errors
    /// Unless the constant term is invertible.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let inverse = Poly::new(Modulus::new(15)?, vec![2, 1]).inverse_series(4)?;
    /// assert_eq!(inverse.coefficients(), [8, 11, 2, 14]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn inverse_series(&self, terms: usize) -> Result<Self> {
        Self::one(self.ring.clone()).div_series(self, terms)
    }

    /// The first `terms` terms of the power series self / divisor, in O(n log n), or in O(n k) if
    /// the divisor has few nonzero terms, k.
    ///
    /// # Errors
    /// Unless the divisor's constant term is invertible.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let ring = Modulus::new(101)?;
    /// let (x, divisor) = (Poly::new(ring, vec![0, 1]), Poly::new(ring, vec![1, 100, 100]));
    /// let fibonacci = x.div_series(&divisor, 8)?;
    /// assert_eq!(fibonacci.coefficients(), [0, 1, 1, 2, 3, 5, 8, 13]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn div_series(&self, divisor: &Self, terms: usize) -> Result<Self> {
        report::check_same_ring(&self.ring, &divisor.ring)?;
        // Modulo a composite, a polynomial quotient may be longer than the dividend: 1 / (1 − 2x)
        // has 64 terms modulo 2^64.
        let may_vanish = self.ring.hints().kind() == Kind::Finite;
        let longest_whole = self.len() + if may_vanish { 64 * divisor.len() } else { 0 };
        series_or_polynomial(
            [terms, longest_whole],
            |terms| self.quotient_in_stride(divisor, terms),
            |quotient| Ok(quotient.try_mul(divisor)? == *self),
        )
    }

    /// Series in x^s are divided as series in x, and the quotient is spread out.
    fn quotient_in_stride(&self, divisor: &Self, terms: usize) -> Result<Self> {
        let ring = &self.ring;
        let (a, f) = (head(&self.coefficients, terms), head(&divisor.coefficients, terms.max(1)));
        let stride = match stride(ring, a, stride(ring, f, 0)) {
            1 => return Ok(self.with_coefficients(quotient(ring, a, f, terms)?)),
            0 => terms.max(1),
            stride => stride,
        };
        let a = copies(ring, a.iter().step_by(stride))?;
        let f = copies(ring, f.iter().step_by(stride))?;
        let quotient = quotient(ring, &a, &f, terms.div_ceil(stride))?;
        self.with_coefficients(quotient).spread(stride as u128, 0)
    }
}

/// `series(terms)`. If memory cannot hold that many terms, the series may yet be a polynomial of at
/// most `longest_whole` terms, which `is_whole` recognizes.
pub fn series_or_polynomial<R: Ring>(
    [terms, longest_whole]: [usize; 2],
    series: impl Fn(usize) -> Result<Poly<R>>,
    is_whole: impl Fn(&Poly<R>) -> Result<bool>,
) -> Result<Poly<R>> {
    match series(terms) {
        Err(error @ Error::OutOfMemory { .. }) if longest_whole < terms => {
            let start = series(longest_whole)?;
            if is_whole(&start)? { Ok(start) } else { Err(error) }
        }
        result => result,
    }
}

/// Exactly `terms` terms of dividend / divisor.
pub fn quotient<R: Ring>(
    ring: &R,
    dividend: &[R::Element],
    divisor: &[R::Element],
    terms: usize,
) -> Result<Vec<R::Element>> {
    let unit = report::invert(ring, "the constant term", divisor.first().unwrap_or(&ring.zero()))?;
    let mut series = padded(ring, dividend, terms)?;
    let dividend = if dividend == [ring.one()] { Dividend::One } else { Dividend::Any };
    Division { ring, divisor, unit: Some(&unit) }.start(&mut series, dividend)?;
    Ok(series)
}

/// Divides `series` in place; `unit` is the inverse of the divisor's constant term.
pub fn divide<R: Ring>(
    ring: &R,
    series: &mut [R::Element],
    divisor: &[R::Element],
    unit: &R::Element,
) -> Result<()> {
    Division { ring, divisor, unit: Some(unit) }.run(series, Dividend::Any).map(drop)
}

/// Divides `series` in place over the integers, by a divisor with any constant term but 0. Returns
/// the number of terms before the first fraction; the others are left in no particular state.
pub fn divide_exactly<R: Ring>(
    ring: &R,
    series: &mut [R::Element],
    divisor: &[R::Element],
) -> Result<usize> {
    let unit = Elementwise::scalar(ring).inverse(&divisor[0])?;
    Division { ring, divisor, unit: unit.as_ref() }.start(series, Dividend::Any)
}

/// Dividing 1 is cheaper, since the first block is then the inverse itself.
#[derive(Clone, Copy, PartialEq)]
enum Dividend {
    One,
    Any,
}

/// A divisor, with the methods that divide a series by it in place.
struct Division<'a, R: Ring> {
    ring: &'a R,
    divisor: &'a [R::Element],
    /// The inverse of the divisor's constant term. Only over the integers may there be none.
    unit: Option<&'a R::Element>,
}

impl<R: Ring> Division<'_, R> {
    /// Divides in place, and returns the number of terms before the first fraction.
    fn start(&self, series: &mut [R::Element], dividend: Dividend) -> Result<usize> {
        let (ring, divisor) = (self.ring, head(self.divisor, series.len()));
        if ring.hints().kind() == Kind::Growing
            && dividend == Dividend::Any
            && !self.is_plain(series, dividend)
        {
            match integer_quotient([sampled_bits(ring, series), sampled_bits(ring, divisor)]) {
                IntegerQuotient::Images(bits) if divide_by_primes(ring, series, divisor, bits)? => {
                    return Ok(series.len());
                }
                _ => {}
            }
        }
        self.run(series, dividend)
    }

    /// Whether the recurrence is the fastest way.
    fn is_plain(&self, series: &[R::Element], dividend: Dividend) -> bool {
        let (ring, terms, divisor) = (self.ring, series.len(), head(self.divisor, series.len()));
        // Over the integers, the terms of an inverse usually gain a bit or more each.
        let bits =
            if dividend == Dividend::One { terms as u64 } else { sampled_bits(ring, series) };
        let steps =
            shape(ring).block_steps(terms, divisor.len(), [bits, sampled_bits(ring, divisor)]);
        is_recurrence_within(ring, divisor, terms, steps)
    }

    /// [`Self::start`] without the attempt modulo primes. The recursive methods call this.
    fn run(&self, series: &mut [R::Element], dividend: Dividend) -> Result<usize> {
        if self.is_plain(series, dividend) {
            self.by_recurrence(series)
        } else if self.ring.hints().kind() == Kind::Growing && dividend == Dividend::Any {
            self.by_halves(series)
        } else {
            self.by_blocks(series, dividend).map(|()| series.len())
        }
    }

    fn by_recurrence(&self, series: &mut [R::Element]) -> Result<usize> {
        let ring = self.ring;
        let mut sparse = SparseTerms::new(ring, head(self.divisor, series.len()), 1)?;
        negate(ring, &mut sparse.weights)?;
        // Scaling by 1 / f₀ beforehand takes a product out of the serial chain from term to term.
        if let Some(unit) = self.unit.filter(|&unit| *unit != ring.one()) {
            scale(ring, &mut sparse.weights, unit)?;
            scale(ring, series, unit)?;
        }
        sparse.recur(ring, series, &[], |_, term| {
            Ok(self.unit.is_some()
                || Elementwise::scalar(ring).divide_assign(term, &self.divisor[0])?)
        })
    }

    /// Divide and conquer: finds the low half of the quotient, subtracts its product with the
    /// divisor from the high half of the dividend, and divides that.
    ///
    /// Over the integers the divisor's inverse has terms of Θ(n) bits even where the quotient's
    /// are small, so this way avoids it, for a factor of log n in the number of operations.
    fn by_halves(&self, series: &mut [R::Element]) -> Result<usize> {
        let (ring, divisor) = (self.ring, head(self.divisor, series.len()));
        let (low, high) = series.split_at_mut(series.len() / 2);
        let found = self.run(low, Dividend::Any)?;
        if found < low.len() {
            return Ok(found);
        }
        let reaching = tail(low, low.len().saturating_sub(divisor.len()));
        sub_from(ring, high, &ring.convolve(reaching, divisor)?[reaching.len()..])?;

        // If the quotient gains a bit or more with each term, the inverse is no larger, and blocks
        // are faster.
        let [first, last] = [0, found - 1].map(|index| ring.hints().bits(&low[index]));
        let grows = last > 2 * first + found as u64 && divisor.len() > high.len();
        if grows && self.unit.is_some() && high.len() >= SHORTEST_BLOCK {
            return self.by_blocks(high, Dividend::Any).map(|()| found + high.len());
        }
        Ok(found + self.run(high, Dividend::Any)?)
    }

    /// Each block of the quotient is (the dividend's block − the feedback) / divisor, which needs
    /// the inverse only to the length of a block.
    fn by_blocks(&self, series: &mut [R::Element], dividend: Dividend) -> Result<()> {
        let (ring, divisor) = (self.ring, head(self.divisor, series.len()));
        // More blocks need less padding, but the pointwise products grow as the square of their
        // number. For an inverse, two beat four.
        let counts = if dividend == Dividend::One { [2, 3, 5] } else { [3, 4, 5] };
        let blocks = Blocks::new(ring, series.len(), &counts, divisor.len())?;
        let (block, plan) = (blocks.len, &blocks.plan);
        let mut scratch = padded(ring, &[ring.one()], block)?;
        // The inverse to the length of a block, and the first block of the quotient.
        let (inverse, first) = if dividend == Dividend::One {
            self.run(&mut series[..block], Dividend::One)?;
            (plan.prepare(&series[..block])?, None)
        } else {
            self.run(&mut scratch, Dividend::One)?;
            let inverse = plan.prepare(&scratch)?;
            scratch.swap_with_slice(&mut series[..block]);
            plan.mul(&scratch, &inverse, 0, &mut series[..block])?;
            (inverse, Some(plan.prepare(&series[..block])?))
        };
        let mut running = RunningProduct::new(&blocks, divisor, first.as_ref().unwrap_or(&inverse));
        for start in (block..series.len()).step_by(block) {
            let rest = &mut scratch[..block.min(series.len() - start)];
            let (so_far, next) = series[..start + rest.len()].split_at_mut(start);
            running.next_block(so_far, rest)?;
            change_each(
                ring,
                rest,
                next,
                #[inline(always)]
                |kernel, known, term| kernel.sub(term, known).map(|rest| *known = rest),
            )?;
            plan.mul(rest, &inverse, 0, next)?;
        }
        Ok(())
    }
}

/// Over the integers, lifts a quotient of up to about `bits` bits from its images modulo primes,
/// and checks it by one product. Returns whether it succeeded and replaced `series`.
fn divide_by_primes<R: Ring>(
    ring: &R,
    series: &mut [R::Element],
    divisor: &[R::Element],
    bits: u64,
) -> Result<bool> {
    let image = |prime| {
        let (a, f) = (word_residues(ring, series, prime)?, word_residues(ring, divisor, prime)?);
        Ok(Poly::from_reduced(&prime, quotient(&prime, &a, &f, series.len())?))
    };
    let is_right = |q: &Poly<R>| {
        let (product, zero) = (ring.convolve(&q.coefficients, divisor)?, ring.zero());
        Ok(series.iter().enumerate().all(|(i, c)| c == product.get(i).unwrap_or(&zero)))
    };
    let Some(mut found) = lift_until(ring, bits, image, is_right)? else {
        return Ok(false);
    };
    let (low, high) = series.split_at_mut(found.len());
    low.swap_with_slice(&mut found.coefficients);
    high.fill(ring.zero());
    Ok(true)
}
