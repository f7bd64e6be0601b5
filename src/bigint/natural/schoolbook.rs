//! Long division, a limb of the quotient at a time (Knuth's algorithm D).
//!
//! Each limb of the quotient is guessed from the top limbs alone. The guess multiplies by a
//! reciprocal of the divisor's top, as Möller and Granlund do in "Improved division by invariant
//! integers", since a division instruction is slow on many CPUs.

use super::{add, join, sub_mul_limb};
use crate::backend::carry::divide_words;
use crate::modular::rarely;

/// The top two limbs of a divisor whose top bit is set.
#[derive(Clone, Copy)]
struct DivisorTop {
    value: u128,
    /// ⌊(B³ − 1) / value⌋ − B.
    reciprocal: u64,
}

impl DivisorTop {
    #[inline]
    fn new(high: u64, low: u64) -> Self {
        // The reciprocal is the one-limb quotient of (!high, !low, B − 1) by (high, low). That of
        // the top limbs is at most 2 too high.
        let (mut reciprocal, rest) = divide_words(!high, !low, high);
        let value = join(high, low);
        let product = u128::from(reciprocal) * u128::from(low);
        let (excess, fits) = product.overflowing_sub(join(rest, u64::MAX));
        reciprocal -= u64::from(!fits & (excess > 0)) + u64::from(!fits & (excess > value));
        Self { value, reciprocal }
    }

    /// The quotient and remainder of three limbs, the top two of which are below `value`.
    #[inline(always)]
    fn step(self, top: u128, low: u64) -> (u64, u128) {
        debug_assert!(top < self.value);
        let estimate = u128::from(self.reciprocal) * (top >> 64) + top;
        let guess = (estimate >> 64) as u64;
        // The remainder for guess + 1, modulo B². As for one limb, that is often 1 too high.
        let rest = join(top as u64, low).wrapping_sub(self.value);
        let rest = rest.wrapping_sub(self.value.wrapping_mul(guess.into()));
        let too_high = (rest >> 64) as u64 >= estimate as u64;
        let guess = guess.wrapping_add(u64::from(!too_high));
        let rest = std::hint::select_unpredictable(too_high, rest.wrapping_add(self.value), rest);
        if rest < self.value { (guess, rest) } else { rarely((guess + 1, rest - self.value)) }
    }
}

/// Writes the quotient of `a` by two limbs, which is one limb shorter, and returns the remainder.
/// That stays in registers, and the dividend is shifted as it is read.
#[inline]
pub fn divide_by_two_limbs(quotient: &mut [u64], a: &[u64], divisor: u128) -> u128 {
    let shift = divisor.leading_zeros() % 64;
    let shifted = |high: u64, low: u64| (join(high, low) << shift >> 64) as u64;
    let (normal, len) = (divisor << shift, a.len());
    let by_top = DivisorTop::new((normal >> 64) as u64, normal as u64);
    let mut rest = join(shifted(0, a[len - 1]), shifted(a[len - 1], a[len - 2]));
    for (index, digit) in quotient[..len - 1].iter_mut().enumerate().rev() {
        let below = if index == 0 { 0 } else { a[index - 1] };
        (*digit, rest) = by_top.step(rest, shifted(a[index], below));
    }
    rest >> shift
}

/// Divides `rest` by `divisor` and leaves the remainder there, with zeros on top.
///
/// The divisor has its top bit set and exceeds the top limbs of `rest`, which is as long as the
/// divisor and the quotient together.
pub fn divide(quotient: &mut [u64], rest: &mut [u64], divisor: &[u64]) {
    let len = divisor.len();
    debug_assert!(divisor[len - 1] >> 63 == 1 && rest.len() == quotient.len() + len);
    debug_assert!(super::compare(&rest[quotient.len()..], divisor).is_lt());
    let [below @ .., second, first] = divisor else {
        for (index, digit) in quotient.iter_mut().enumerate().rev() {
            let high = std::mem::take(&mut rest[index + 1]);
            (*digit, rest[index]) = divide_words(high, rest[index], divisor[0]);
        }
        return;
    };
    let by_top = DivisorTop::new(*first, *second);
    // The top two limbs of the running remainder stay in registers, with zeros in their place.
    let take_top = |limbs: &mut [u64]| {
        let top = limbs.last_chunk_mut::<2>().map(std::mem::take).unwrap_or_default();
        join(top[1], top[0])
    };
    let mut top = take_top(rest);
    for (index, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut rest[index..=index + len];
        if top == by_top.value {
            // The guess would not fit a limb. The digit is then B − 1 exactly.
            window[len - 1] = top as u64;
            *digit = u64::MAX;
            sub_mul_limb(&mut window[..len], divisor, u64::MAX);
            top = take_top(&mut window[..len]);
            continue;
        }
        let (low, third) = window.split_at_mut(below.len());
        let (guess, left) = by_top.step(top, std::mem::take(&mut third[0]));
        let overdrawn;
        (top, overdrawn) = left.overflowing_sub(sub_mul_limb(low, below, guess).into());
        *digit = guess;
        // About once in 2^63 random digits, the lower limbs make the guess 1 too high.
        if overdrawn {
            *digit -= 1;
            top = top.wrapping_add(by_top.value).wrapping_add(add(low, below).into());
        }
    }
    (rest[len - 2], rest[len - 1]) = (top as u64, (top >> 64) as u64);
}
