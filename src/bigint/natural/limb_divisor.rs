//! Division by one limb.

use super::{add, join, shift_right, shift_right_in_place};
use crate::backend::carry::{divide_words, mul_add};
use crate::modular::{divide_wide, rarely, wide_reciprocal, word_inverse};

/// Up to this many limbs, the CPU's own division is faster than finding a reciprocal first.
const DIRECT_LIMBS: usize = 8;

/// Divides `a` by the divisor into `quotient`, which is as long, or with `None` divides `quotient`
/// in place. Returns the remainder.
#[inline(always)]
pub fn div_limb(quotient: &mut [u64], a: Option<&[u64]>, divisor: u64) -> u64 {
    if divisor.is_power_of_two() {
        let rest = rem_limb(a.unwrap_or(quotient), divisor);
        match a {
            Some(a) => shift_right(quotient, a, divisor.ilog2().into()),
            None => shift_right_in_place(quotient, divisor.ilog2().into()),
        }
        return rest;
    } else if quotient.len() > DIRECT_LIMBS {
        a.inspect(|a| quotient.copy_from_slice(a));
        return LimbDivisor::new(divisor).divide_long(quotient);
    }
    let mut rest = 0;
    for (index, limb) in quotient.iter_mut().enumerate().rev() {
        (*limb, rest) = divide_words(rest, a.map_or(*limb, |a| a[index]), divisor);
    }
    rest
}

/// a /= divisor for an odd divisor, and returns whether that was exact; otherwise a has no meaning.
///
/// This is Hensel's division, from the lowest limb up: each limb of the quotient is the lowest
/// remaining limb of `a` times 1 / divisor modulo B.
#[inline]
pub fn div_odd_limb(a: &mut [u64], divisor: u64) -> bool {
    let (inverse, mut borrow) = (word_inverse(divisor), 0);
    for limb in a {
        let (rest, wrapped) = limb.overflowing_sub(borrow);
        *limb = rest.wrapping_mul(inverse);
        borrow = mul_add(*limb, divisor, 0, 0).1 + u64::from(wrapped);
    }
    borrow == 0
}

/// a modulo the divisor.
pub fn rem_limb(a: &[u64], divisor: u64) -> u64 {
    let append = |rest, &limb: &u64| divide_words(rest, limb, divisor).1;
    match *a {
        [lowest, ..] if divisor.is_power_of_two() => lowest & (divisor - 1),
        [ref below @ .., low, high] if a.len() > DIRECT_LIMBS => {
            let prepared = LimbDivisor::new(divisor);
            let rest = below.iter().rfold([low, high], |rest, &limb| prepared.fold(rest, limb).0);
            rest.iter().rfold(0, append)
        }
        _ => a.iter().rfold(0, append),
    }
}

/// A divisor of one limb, prepared for many divisions.
#[derive(Clone, Copy)]
pub struct LimbDivisor {
    /// The divisor, shifted left until its top bit is set.
    normal: u64,
    shift: u32,
    reciprocal: u64,
}

impl LimbDivisor {
    /// For a positive divisor.
    #[inline]
    pub const fn new(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let normal = divisor << shift;
        Self { normal, shift, reciprocal: wide_reciprocal(normal) }
    }

    /// Divides a by the divisor N times, and returns the remainders. The divisions share one pass,
    /// in which they overlap in time.
    #[inline(always)]
    pub fn divide<const N: usize>(self, a: &mut [u64]) -> [u64; N] {
        let mut rests = [0; N];
        for limb in a.iter_mut().rev() {
            for rest in &mut rests {
                // Shifting the dividend as much as the divisor keeps the quotient.
                let spill = *limb >> 1 >> (63 - self.shift);
                let dividend = join(*rest | spill, *limb << self.shift);
                (*limb, *rest) = divide_wide(dividend, self.normal, self.reciprocal);
            }
        }
        rests.map(|rest| rest >> self.shift)
    }

    /// A step of long division whose remainder is any two limbs, so that the next step waits for
    /// only one product. With the normal divisor d and its reciprocal v, B² = (B + v)·d + r, so a
    /// top limb h can be replaced by h·r two limbs lower. If that sum overflows, B·d is taken off,
    /// and the flag is set. The quotient thus gains h·(B + v), and B more with the flag.
    #[inline(always)]
    fn fold(self, [low, high]: [u64; 2], limb: u64) -> ([u64; 2], bool) {
        let r = self.reciprocal.wrapping_mul(self.normal).wrapping_neg();
        let (sum, overflows) = (u128::from(high) * u128::from(r)).overflowing_add(join(low, limb));
        let high = (sum >> 64) as u64;
        let high = std::hint::select_unpredictable(overflows, high.wrapping_sub(self.normal), high);
        ([sum as u64, high], overflows)
    }

    /// One division of two limbs or more, by [`Self::fold`]. Returns the remainder.
    #[inline(never)]
    fn divide_long(self, a: &mut [u64]) -> u64 {
        let shifted = |high: u64, low: u64| (join(high, low) << (self.shift % 64) >> 64) as u64;
        let top = a.len() - 1;
        let mut rest = [shifted(a[top], a[top - 1]), shifted(0, a[top])];
        a[top] = 0;
        // The quotient's two lowest limbs so far, to which later steps still add.
        let (mut lower, mut upper) = (0, 0u64);
        for index in (0..top).rev() {
            let (next, overflows) =
                self.fold(rest, shifted(a[index], *a.get(index.wrapping_sub(1)).unwrap_or(&0)));
            let (low, high) = mul_add(rest[1], self.reciprocal, 0, 0);
            let middle =
                u128::from(high + u64::from(overflows)) + u128::from(rest[1]) + u128::from(lower);
            if let Some((limb, above)) =
                a[index + 1..].get_mut(1..).and_then(<[u64]>::split_first_mut)
            {
                let carries;
                (*limb, carries) = upper.overflowing_add((middle >> 64) as u64);
                if carries {
                    add(rarely(above), &[1]);
                }
            }
            (rest, lower, upper) = (next, low, middle as u64);
        }
        (a[0], a[1]) = (lower, upper);
        let is_large = rest[1] >= self.normal;
        let high = if is_large { rest[1] - self.normal } else { rest[1] };
        let (last, rest) = divide_wide(join(high, rest[0]), self.normal, self.reciprocal);
        add(a, &[last, is_large.into()]);
        rest >> self.shift
    }
}
