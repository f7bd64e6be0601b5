//! The Chinese remainder theorem, for moduli that are coprime or not.
//!
//! A set of congruences is solved by an arithmetic progression, or by nothing. Words add one
//! congruence at a time to the progression. Big integers do so by divide and conquer, over a
//! product tree of the moduli.

use std::ops::Range;

use crate::backend::carry::{divide_words, mul_add};
use crate::backend::memory::collect;
use crate::bigint::{BigInt, natural};
use crate::error::{Result, TransformError, check_length};
use crate::modular::{Modulus, gcd};

/// So few congruences are joined one after another, without a tree.
const MODULI_IN_TURN: usize = 3;

/// Solves x ≡ `residues[i]` modulo `moduli[i]`, for all i at once.
///
/// Returns (x, m), where m is the least common multiple of the moduli and x < m. The residues
/// need not be reduced. No congruences give (0, 1).
///
/// ```
/// assert_eq!(exact_ntt::crt::solve(&[7, 13], &[12, 18])?, (31, 36));
/// assert!(exact_ntt::crt::solve(&[7, 14], &[12, 18]).is_err());
/// # Ok::<(), exact_ntt::Error>(())
/// ```
///
/// # Errors
/// The slices differ in length, a modulus is 0, [`TransformError::Inconsistent`], or
/// [`TransformError::ModulusOverflow`] where m does not fit a word.
pub fn solve(residues: &[u64], moduli: &[u64]) -> Result<(u64, u64)> {
    check_length(moduli.len(), residues.len())?;
    let (mut x, mut period) = (0, 1u64);
    for (index, (&residue, &modulus)) in residues.iter().zip(moduli).enumerate() {
        let gap = Modulus::new(modulus)?.sub(residue, x);
        let shared = gcd(period, modulus);
        if !gap.is_multiple_of(shared) {
            return Err(TransformError::Inconsistent { index }.into());
        }
        let rest = Modulus::nonzero(modulus / shared);
        let longer = period.checked_mul(rest.value());
        let longer = longer.ok_or(TransformError::ModulusOverflow { index })?;
        let inverse = rest.inverse(period / shared).expect("the shared factor is divided out");
        (x, period) = (x + period * rest.mul(gap / shared, inverse), longer);
    }
    Ok((x, period))
}

/// [`solve`], for integers of any size. The residues may be negative.
///
/// The time is nearly linear in the total length of the moduli.
///
/// ```
/// use exact_ntt::{BigInt, crt};
///
/// let moduli = [BigInt::from(1u128 << 100), BigInt::from(6)];
/// let (x, m) = crt::solve_big(&[BigInt::from(-1), BigInt::from(5)], &moduli)?;
/// assert_eq!(m, BigInt::from(3u128 << 100));
/// assert_eq!(x, m - 1);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
///
/// # Errors
/// The slices differ in length, a modulus is not positive, [`TransformError::Inconsistent`], or
/// memory runs out.
pub fn solve_big(residues: &[BigInt], moduli: &[BigInt]) -> Result<(BigInt, BigInt)> {
    check_length(moduli.len(), residues.len())?;
    moduli.iter().try_for_each(BigInt::check_modulus)?;
    if moduli.len() > MODULI_IN_TURN {
        let all = Progression { start: BigInt::ZERO, step: BigInt::from(1) };
        let Progression { start, step } =
            Congruences::new(residues, moduli)?.solve(&all, 0..moduli.len())?;
        return Ok((start, step));
    }
    let Some(first) = moduli.first() else { return Ok((BigInt::ZERO, 1.into())) };
    let mut terms = Progression { start: residues[0].rem_euclid(first)?, step: first.try_clone()? };
    for index in 1..moduli.len() {
        terms = terms.at(&terms.indices(&residues[index], &moduli[index], index)?)?;
    }
    Ok((terms.start, terms.step))
}

/// The integers start + step·t, for all t.
struct Progression {
    start: BigInt,
    step: BigInt,
}

impl Progression {
    /// The terms of this progression whose index lies in the progression `t`.
    #[inline(always)]
    fn at(&self, t: &Self) -> Result<Self> {
        let start = self.step.try_mul(&t.start)?.plus(&self.start)?;
        Ok(Self { start, step: self.step.try_mul(&t.step)? })
    }

    /// The least of the [indices](Self::indices) modulo a word, if that is coprime to the step.
    fn index_by_word(&self, residue: &BigInt, m: u64) -> Option<u64> {
        let reduced = |x: &BigInt| match natural::rem_limb(x.limbs(), m) {
            rest @ 1.. if x.is_negative() => m - rest,
            rest => rest,
        };
        let step = Some(reduced(&self.step)).filter(|&step| step > 0)?;
        let (1, inverse) = natural::word_gcd_and_cofactor(step, m) else { return None };
        let (gap, borrows) = reduced(residue).overflowing_sub(reduced(&self.start));
        let (low, high) = mul_add(if borrows { gap.wrapping_add(m) } else { gap }, inverse, 0, 0);
        Some(divide_words(high, low, m).1)
    }

    /// The t for which step·t ≡ residue − start. There are some if gcd(step, modulus) divides the
    /// right side; otherwise the error names the congruence's `index`.
    #[inline(always)]
    fn indices(&self, residue: &BigInt, modulus: &BigInt, index: usize) -> Result<Self> {
        if let [m] = *modulus.limbs()
            && let Some(t) = self.index_by_word(residue, m)
        {
            return Ok(Self { start: t.into(), step: m.into() });
        }
        let (shared, inverse) = self.step.gcd_and_cofactor(modulus)?;
        let mut gap = residue.try_sub(&self.start)?;
        let mut step = modulus.try_clone()?;
        if shared.limbs() != [1] {
            let rest;
            (gap, rest) = gap.div_rem(&shared)?;
            if !rest.is_zero() {
                return Err(TransformError::Inconsistent { index }.into());
            }
            step = step.try_div(&shared)?;
        }
        Ok(Self { start: gap.try_mul(&inverse)?.rem_euclid(&step)?, step })
    }
}

/// Congruences, and a tree of the products of their moduli.
///
/// The terms of a progression that satisfy some congruences are a progression again, whether the
/// moduli are coprime or not. So solve the first half, and look among its solutions for those of
/// the second. Each half needs the terms only modulo the product of its moduli, which keeps the
/// numbers as short as that product. Only single moduli take a gcd.
struct Congruences<'a> {
    residues: &'a [BigInt],
    moduli: &'a [BigInt],
    /// The product for each range of two or more but the whole, at the index of its middle.
    products: Vec<BigInt>,
}

fn halves(range: &Range<usize>) -> [Range<usize>; 2] {
    let middle = range.start.midpoint(range.end);
    [range.start..middle, middle..range.end]
}

impl<'a> Congruences<'a> {
    fn new(residues: &'a [BigInt], moduli: &'a [BigInt]) -> Result<Self> {
        let products = collect(moduli.iter().map(|_| BigInt::ZERO))?;
        let mut congruences = Self { residues, moduli, products };
        halves(&(0..moduli.len())).iter().try_for_each(|half| congruences.multiply_up(half))?;
        Ok(congruences)
    }

    fn multiply_up(&mut self, range: &Range<usize>) -> Result<()> {
        if range.len() > 1 {
            let [first, second] = halves(range);
            self.multiply_up(&first)?;
            self.multiply_up(&second)?;
            self.products[second.start] = self.product(&first).try_mul(self.product(&second))?;
        }
        Ok(())
    }

    fn product(&self, range: &Range<usize>) -> &BigInt {
        match range.len() {
            1 => &self.moduli[range.start],
            _ => &self.products[range.start.midpoint(range.end)],
        }
    }

    /// The indices t for which start + step·t satisfies the congruences in `range`, which is not
    /// empty.
    fn solve(&self, terms: &Progression, range: Range<usize>) -> Result<Progression> {
        if range.len() == 1 {
            return terms.indices(
                &self.residues[range.start],
                &self.moduli[range.start],
                range.start,
            );
        }
        let solve_reduced = |terms: &Progression, half: Range<usize>| {
            let product = self.product(&half);
            let (start, step) = (terms.start.remainder(product)?, terms.step.remainder(product)?);
            self.solve(&Progression { start, step }, half)
        };
        let [first, second] = halves(&range);
        let t = solve_reduced(terms, first)?;
        t.at(&solve_reduced(&terms.at(&t)?, second)?)
    }
}
