//! Changes of modulus: dropping a prime, taking other primes, and scaling by a fraction.
//!
//! All are exact, and work on words. Rescaling subtracts the centred residue modulo the last prime,
//! which makes the division by that prime exact. The other two write each coefficient as
//! x = Σ yⱼ·Qⱼ − v·Q (see `lift`), so that its residue modulo a new prime is a dot product of the
//! *coordinates* yⱼ and v with constants. Scaling multiplies those constants by the fraction, and
//! `rounding` sums their fractional parts.

use super::poly::{RnsForm, RnsPoly};
use super::ring::{Channel, RnsRing};
use super::rounding::FractionSum;
use super::words::{ModularWeights, TOGETHER, Together, difference, residue, runs};
use crate::backend::memory::{collect, push, try_collect, with_capacity, zeros};
use crate::bigint::BigInt;
use crate::cancel::poll;
use crate::error::{Error, Result, TransformError};
use crate::modular::WordFactor;

/// Coefficients whose digits are found before any is converted, so that they stay in the
/// first-level cache while each new prime takes its turn.
const CONVERSION_COEFFICIENTS: usize = 64;

/// These act on the centred coefficients x, in (−Q/2, Q/2], exactly. They round to the nearest
/// integer, and halves upward. Each takes either form, and returns the same.
impl<F: RnsForm> RnsPoly<F> {
    /// x divided by the ring's last prime and rounded, in the [ring](RnsRing::prefix) without that
    /// prime: the rescaling of CKKS.
    ///
    /// ```
    /// let ring = exact_ntt::RnsRing::new(2, &[97, 17])?;
    /// let smaller = ring.from_signed(&[170, -26])?.rescale()?;
    /// assert_eq!(smaller, ring.prefix(1)?.from_signed(&[10, -2])?);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// The ring has only one prime, or memory runs out.
    pub fn rescale(&self) -> Result<Self> {
        let (degree, kept) = (self.ring().degree(), self.ring().primes().len() - 1);
        let (ring, last) = (self.ring().prefix(kept)?, &self.ring().channels()[kept]);
        let (q, half) = (last.prime.value(), last.prime.value() / 2);
        // With r = (x + half) mod q, the result is (x + half − r) / q, and that division is exact.
        let mut rests = collect(self.residues()[kept * degree..].iter().copied())?;
        if F::TRANSFORMED {
            last.plan.inverse(&mut rests)?;
        }
        rests.iter_mut().for_each(|rest| *rest = difference(*rest, q - half, q));

        let mut residues = with_capacity(kept * degree)?;
        for (channel, row) in self.rows().take(kept) {
            let (prime, p) = (channel.prime, channel.prime.value());
            let reciprocal = WordFactor::new(prime.inverse(q).expect("the primes differ"), prime);
            // Congruent to `half`, and at least q, so that subtracting r stays positive.
            let offset = u128::from(q) + u128::from(prime.sub(half, q));
            if !F::TRANSFORMED && offset + u128::from(p) <= u128::from(u64::MAX) {
                let offset = offset as u64;
                let quotient = |(&x, &rest): (&u64, &u64)| reciprocal.times(x + (offset - rest));
                residues.extend(row.iter().zip(&rests).map(quotient));
                continue;
            }
            let (start, half) = (residues.len(), prime.reduce(half));
            residues.extend(rests.iter().map(|&rest| difference(prime.reduce(rest), half, p)));
            if F::TRANSFORMED {
                channel.plan.forward(&mut residues[start..])?;
            }
            for (excess, &x) in residues[start..].iter_mut().zip(row) {
                *excess = reciprocal.times(difference(x, *excess, p));
            }
        }
        Ok(Self::new(ring, residues))
    }

    /// x modulo the primes of another ring, which may share any with this one: a base extension.
    ///
    /// ```
    /// use exact_ntt::RnsRing;
    ///
    /// let (small, large) = (RnsRing::new(2, &[17])?, RnsRing::new(2, &[17, 97])?);
    /// assert_eq!(small.from_signed(&[8, 9])?.to_ring(&large)?, large.from_signed(&[8, -8])?);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// The rings differ in degree, or memory runs out.
    pub fn to_ring(&self, target: &RnsRing) -> Result<Self> {
        let mut result = self.zero_in(target)?;
        let (lift, mut new_rows) = (self.ring().lift(), Vec::new());
        for (channel, row) in result.rows_mut() {
            match self.rows().find(|(own, _)| own.prime == channel.prime) {
                Some((_, own)) => row.copy_from_slice(own),
                None => {
                    let weights = lift.cofactors.iter().map(|c| residue(c, channel.prime));
                    let last = channel.prime.neg(residue(&lift.modulus, channel.prime));
                    push(&mut new_rows, NewRow::new(channel, row, weights.chain([last]))?)?;
                }
            }
        }
        self.fill_rows(new_rows, None)?;
        Ok(result)
    }

    /// x·`numerator` / `denominator`, rounded, modulo the primes of `target`: the scaling of BFV.
    ///
    /// ```
    /// let ring = exact_ntt::RnsRing::new(2, &[17, 97])?;
    /// let scaled = ring.from_signed(&[5, -5])?.scale_rounded(&3.into(), &2.into(), &ring)?;
    /// assert_eq!(scaled, ring.from_signed(&[8, -7])?);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// The denominator is 0, the rings differ in degree, or memory runs out.
    pub fn scale_rounded(
        &self,
        numerator: &BigInt,
        denominator: &BigInt,
        target: &RnsRing,
    ) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let mut result = self.zero_in(target)?;
        let numerator =
            if denominator.is_negative() { &-numerator.try_clone()? } else { numerator };
        let (lift, denominator) = (self.ring().lift(), denominator.try_clone()?.abs());

        // Each coordinate of x has a weight, Qⱼ or −Q. Scaled, that has an integer part, which
        // only matters modulo the new primes, and a fraction, which only matters for rounding.
        let (mut integers, mut remainders) = (Vec::new(), Vec::new());
        for weight in lift.cofactors.iter().chain([&-lift.modulus.try_clone()?]) {
            let (mut integer, mut remainder) = weight.try_mul(numerator)?.div_rem(&denominator)?;
            if remainder.is_negative() {
                (integer, remainder) = (integer.minus(&1.into())?, remainder.plus(&denominator)?);
            }
            push(&mut integers, integer)?;
            push(&mut remainders, remainder)?;
        }
        let fractions = FractionSum::new(remainders, denominator.try_shr(1)?, &denominator)?;
        let new_rows = result.rows_mut().map(|(channel, row)| {
            let weights = integers.iter().map(|integer| residue(integer, channel.prime));
            NewRow::new(channel, row, weights.chain([1, channel.prime.reduce_wide(1 << lift.bits)]))
        });
        self.fill_rows(try_collect(new_rows)?, Some(&fractions))?;
        Ok(result)
    }

    /// The zero of a ring that this polynomial can move to.
    fn zero_in(&self, target: &RnsRing) -> Result<Self> {
        let (expected, found) = (self.ring().degree(), target.degree());
        if expected != found {
            return Err(TransformError::DifferentDegrees { expected, found }.into());
        }
        target.zero()
    }

    /// [`convert`], in this polynomial's form.
    fn fill_rows(&self, mut rows: Vec<NewRow<'_>>, fractions: Option<&FractionSum>) -> Result<()> {
        if !rows.is_empty() {
            convert(self.ring(), &self.coefficient_rows()?, &mut rows, fractions)?;
        }
        if F::TRANSFORMED {
            rows.into_iter().try_for_each(|new| new.channel.plan.forward(new.row))?;
        }
        Ok(())
    }
}

/// A row of a result that is still to be computed, with the weight of each coordinate.
struct NewRow<'a> {
    channel: &'a Channel,
    row: &'a mut [u64],
    weights: ModularWeights,
}

impl<'a> NewRow<'a> {
    fn new(
        channel: &'a Channel,
        row: &'a mut [u64],
        weights: impl Iterator<Item = u64>,
    ) -> Result<Self> {
        Ok(Self { channel, row, weights: ModularWeights::new(weights, channel.prime)? })
    }
}

/// Sets each entry of the `rows` to the dot product of their weights with the coordinates of that
/// coefficient. With `fractions`, their rounded sum is two more coordinates: its low and high
/// parts.
fn convert(
    ring: &RnsRing,
    coefficients: &[u64],
    rows: &mut [NewRow<'_>],
    fractions: Option<&FractionSum>,
) -> Result<()> {
    let (lift, degree, own) = (ring.lift(), ring.degree(), ring.primes().len() + 1);
    let (run, width) = (lift.run(), own + fractions.map_or(0, |_| 2));
    let mut scratch = zeros(lift.scratch_len().max(fractions.map_or(0, FractionSum::scratch_len)))?;
    let mut batch =
        zeros::<Together>(CONVERSION_COEFFICIENTS.min(degree).div_ceil(TOGETHER) * width)?;
    for start in (0..degree).step_by(CONVERSION_COEFFICIENTS) {
        for (group, coordinates) in batch.chunks_exact_mut(width).enumerate() {
            let (coordinates, extra) = coordinates.split_at_mut(own);
            let first = start + group * TOGETHER;
            lift.coordinates(coordinates, coefficients, degree, first, &mut scratch);
            let Some(fractions) = fractions else { continue };
            let floors = fractions.floors(coordinates, run, &mut scratch);
            for (index, sum) in floors.into_iter().enumerate() {
                extra[0][index] = sum as u64 & u64::MAX >> (64 - lift.bits);
                extra[1][index] = (sum >> lift.bits) as u64;
            }
        }
        poll(batch.len() * TOGETHER * rows.len())?;
        for NewRow { row, weights, .. } in &mut *rows {
            let (groups, short) = row[start..].as_chunks_mut::<TOGETHER>();
            for (entries, coordinates) in groups.iter_mut().zip(runs(&batch, width)) {
                *entries = weights.apply(coordinates, run);
            }
            if !short.is_empty() {
                short.copy_from_slice(&weights.apply(&batch, run)[..degree]);
            }
        }
    }
    Ok(())
}
