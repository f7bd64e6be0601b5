//! The integers' arithmetic for inner loops.
//!
//! Most coefficients are short, and then handling a `BigInt` costs more than computing with it. So
//! each method first tries single limbs, in registers, and writes its result straight into place.

use super::Integers;
use crate::bigint::{BigInt, natural};
use crate::error::Result;
use crate::modular::Int192;
use crate::rings::Ring;
use crate::rings::checked::{CheckedArithmetic, Factors};

/// The most limbs in the shorter factor of a product that [`MediumSums`] takes. Longer factors are
/// multiplied faster on vectors.
const STACK_FACTOR_LIMBS: usize = 8;
/// The limbs in each of the [`MediumSums`]. For longer products, the overhead of adding to a
/// `BigInt` no longer shows.
const STACK_SUM_LIMBS: usize = 32;

/// ±magnitude in two's complement, without a branch on the sign.
#[inline(always)]
fn twos_complement(negative: bool, magnitude: u128) -> Int192 {
    let mask = u128::from(negative).wrapping_neg();
    let (low, carry) = (magnitude ^ mask).overflowing_add(negative.into());
    Int192 { high: (mask as u64).wrapping_add(carry.into()), low }
}

/// a ± b, if both have at most one limb. Unlike the operators, it takes no branch on the signs.
#[inline(always)]
fn small_sum(a: &BigInt, b: &BigInt, subtract: bool) -> Option<BigInt> {
    let a = twos_complement(a.is_negative(), a.single_limb()?.into()).low;
    let b = twos_complement(b.is_negative() != subtract, b.single_limb()?.into()).low;
    let sum = a.wrapping_add(b) as i128;
    Some(BigInt::from_magnitude(sum < 0, sum.unsigned_abs()))
}

/// Two sums on the stack, of the positive and of the negative products of a few limbs. Keeping them
/// apart spares each step a comparison, a negation and an allocation.
struct MediumSums([[u64; STACK_SUM_LIMBS]; 2]);

impl MediumSums {
    /// Adds ±long·short. The factors have fewer than [`STACK_SUM_LIMBS`] limbs together, which
    /// leaves one for the carries.
    fn add(&mut self, negative: bool, long: &[u64], short: &[u64]) {
        for (index, &factor) in short.iter().enumerate() {
            let (row, above) = self.0[usize::from(negative)][index..].split_at_mut(long.len());
            let top = natural::add_mul_limb(row, long, factor);
            // Add `top` to two limbs at once: a carry out of two is rare, so its branch is
            // predictable.
            let (wide, rest) = above.split_at_mut(2);
            let (next, overflows) = natural::join(wide[1], wide[0]).overflowing_add(top.into());
            (wide[0], wide[1]) = (next as u64, (next >> 64) as u64);
            if overflows {
                natural::add(rest, &[1]);
            }
        }
    }

    fn add_to(&mut self, sum: &mut BigInt) -> Result<()> {
        let [positive, negative] = &mut self.0;
        let len = natural::trimmed(positive).len().max(natural::trimmed(negative).len());
        let is_negative = natural::distance(&mut positive[..len], &negative[..len]);
        sum.add_limbs(is_negative, &positive[..len])
    }
}

/// a / divisor for an odd divisor, if that is exact.
fn divide_by_odd_limb(negative: bool, a: &[u64], divisor: u64) -> Result<Option<BigInt>> {
    let mut is_exact = false;
    let quotient = BigInt::written(negative, a.len(), |quotient| {
        quotient.copy_from_slice(a);
        is_exact = natural::div_odd_limb(quotient, divisor);
        Ok(())
    })?;
    Ok(is_exact.then_some(quotient))
}

impl CheckedArithmetic<BigInt> for Integers {
    #[inline]
    fn reduced_copy(&self, a: &BigInt) -> Result<BigInt> {
        a.try_clone()
    }

    #[inline(always)]
    fn set_copy(&self, out: &mut BigInt, a: &BigInt) -> Result<()> {
        match a.inline_copy() {
            Some(copy) => *out = copy,
            None => *out = a.try_clone()?,
        }
        Ok(())
    }

    #[inline(always)]
    fn set_sum(&self, out: &mut BigInt, a: &BigInt, b: &BigInt, subtract: bool) -> Result<()> {
        match small_sum(a, b, subtract) {
            Some(sum) => *out = sum,
            None if a.is_zero() => {
                self.set_copy(out, b)?;
                out.set_sign(b.is_negative() != subtract);
            }
            None => match a.inline_sum(b.is_negative() != subtract, b) {
                Some(sum) => *out = sum,
                None => *out = if subtract { a.try_sub(b) } else { a.try_add(b) }?,
            },
        }
        Ok(())
    }

    #[inline(always)]
    fn add_in(&self, sum: &mut BigInt, a: &BigInt, subtract: bool) -> Result<()> {
        match small_sum(sum, a, subtract) {
            Some(small) => *sum = small,
            None => sum.add_long(a.is_negative() != subtract, a)?,
        }
        Ok(())
    }

    #[inline(always)]
    fn set_product(&self, out: &mut BigInt, a: &BigInt, b: &BigInt) -> Result<()> {
        let negative = a.is_negative() != b.is_negative();
        if let (Some(x), Some(y)) = (a.single_limb(), b.single_limb()) {
            *out = BigInt::from_magnitude(negative, u128::from(x) * u128::from(y));
            return Ok(());
        }
        match (a.padded(), b.single_limb()) {
            (Some(&(mut limbs @ [.., 0])), Some(factor)) => {
                natural::mul_limb(&mut limbs, factor, [0]);
                *out = BigInt::from_padded(negative, limbs);
            }
            _ => out.set_product(a, b)?,
        }
        Ok(())
    }

    #[inline]
    fn add_product_in(&self, sum: &mut BigInt, a: &BigInt, b: &BigInt) -> Result<()> {
        sum.add_product(a, b)
    }

    #[inline(always)]
    fn accumulate(&self, sum: &mut BigInt, pairs: Factors<'_, '_, BigInt>) -> Result<()> {
        // Products go to one of three sums by size: `small` for single limbs, `medium`, or `sum`
        // itself. The first are below 2^128, so 2^63 of them fit an `Int192`.
        let (mut small, mut medium) = (Int192::unsigned(0), None);
        let is_few = pairs.size_hint().1.is_some_and(|count| count < 4);
        for (a, b) in pairs {
            let negative = a.is_negative() != b.is_negative();
            if let (Some(x), Some(y)) = (a.single_limb(), b.single_limb()) {
                small = small.plus(twos_complement(negative, u128::from(x) * u128::from(y)));
                continue;
            }
            let (x, y) = (a.limbs(), b.limbs());
            let (long, short) = if x.len() < y.len() { (y, x) } else { (x, y) };
            if is_few || short.len() > STACK_FACTOR_LIMBS || x.len() + y.len() >= STACK_SUM_LIMBS {
                sum.add_product(a, b)?;
            } else {
                let empty = || MediumSums([[0; STACK_SUM_LIMBS]; 2]);
                medium.get_or_insert_with(empty).add(negative, long, short);
            }
        }
        if let Some(medium) = &mut medium {
            medium.add_to(sum)?;
        }
        let own = sum.single_limb().map(|limb| twos_complement(sum.is_negative(), limb.into()));
        let small = own.map_or(small, |own| small.plus(own));
        if own.is_some() {
            *sum = BigInt::from_triple(small);
        } else if small != Int192::unsigned(0) {
            sum.increase(&BigInt::from_triple(small))?;
        }
        Ok(())
    }

    fn inverse_of(&self, a: &BigInt) -> Result<Option<BigInt>> {
        Ok(self.inverse(a))
    }

    #[inline]
    fn divide_in(&self, a: &mut BigInt, b: &BigInt) -> Result<bool> {
        let negative = a.is_negative() != b.is_negative();
        let quotient = match (a.limbs(), b.limbs()) {
            (_, []) => None,
            ([], _) => return Ok(true),
            (&[x], &[y]) => {
                if x % y == 0 {
                    *a = BigInt::from_padded(negative, [x / y, 0, 0, 0]);
                }
                return Ok(x % y == 0);
            }
            (limbs, &[y]) => {
                let twos = y.trailing_zeros();
                let by_odd = divide_by_odd_limb(negative, limbs, y >> twos)?;
                match by_odd.filter(|_| limbs[0].trailing_zeros() >= twos) {
                    Some(quotient) if twos > 0 => Some(quotient.try_shr(twos.into())?),
                    quotient => quotient,
                }
            }
            _ => Some(a.div_rem(b)?).filter(|(_, rest)| rest.is_zero()).map(|pair| pair.0),
        };
        Ok(quotient.map(|quotient| *a = quotient).is_some())
    }
}
