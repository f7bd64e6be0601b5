//! Exact products of coefficients wider than a word, by Kronecker substitution.
//!
//! Each polynomial is evaluated at 2^slot, the two integers are multiplied, and the product is cut
//! into slots again. A slot holds any coefficient of the product with its sign, in two's
//! complement: a negative one borrows 1 from the slot above. In decimal, with slots of two digits,
//! (3x − 2)(x + 4) is 298·104 = 30,992, and the slots 3, 09, 92 are read as 3x² + 10x − 8.

use std::iter::Sum;
use std::ops::Mul;

use super::linear::whole_coefficients;
use super::{Coefficient, Convolve, Word};
use crate::backend::memory::{collect, try_collect, with_capacity, zeros};
use crate::cancel::poll_step;
use crate::choose::wide_terms::is_plain_for_double_words;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::modular::Int192;

/// An integer of any width, read as sign and magnitude.
pub trait Wide {
    /// Whether it is below 0.
    fn negative(&self) -> bool;
    /// The length of the magnitude in bits.
    fn width(&self) -> u64;
    /// A limb of the magnitude, or 0 above its top.
    fn limb(&self, index: usize) -> u64;

    /// Fills `limbs`, which hold the magnitude.
    fn write_limbs(&self, limbs: &mut [u64]) {
        limbs.iter_mut().enumerate().for_each(|(index, limb)| *limb = self.limb(index));
    }
}

fn widest<T: Wide>(values: &[T]) -> u64 {
    values.iter().map(T::width).max().unwrap_or(0)
}

/// The bits that hold any sum of `overlap` products of integers this wide, with its sign.
pub fn slot_bits(a_width: u64, b_width: u64, overlap: usize) -> u64 {
    a_width + b_width + u64::from(overlap.next_power_of_two().ilog2()) + 1
}

/// Gives `emit` the index, sign and magnitude of each coefficient of a·b, in order. Neither
/// operand is empty.
pub fn for_each_coefficient<T: Wide>(
    context: &mut Context,
    a: &[T],
    b: &[T],
    emit: impl FnMut(usize, bool, &[u64]) -> Result<()>,
) -> Result<()> {
    let (a_width, b_width) = (widest(a), widest(b));
    match a_width.max(b_width) {
        ..64 => by_words::<T, i64>(context, a, b, emit),
        64 if !a.iter().chain(b).any(T::negative) => by_words::<T, u64>(context, a, b, emit),
        _ => by_slots(context, a, b, slot_bits(a_width, b_width, a.len().min(b.len())), emit),
    }
}

/// For values that fit `W`. Their products need no room between them, so this is much the faster.
fn by_words<T: Wide, W: Word>(
    context: &mut Context,
    a: &[T],
    b: &[T],
    mut emit: impl FnMut(usize, bool, &[u64]) -> Result<()>,
) -> Result<()> {
    let word = |x: &T| if x.negative() { x.limb(0).wrapping_neg() } else { x.limb(0) };
    let words = |values: &[T]| collect(values.iter().map(word).map(W::from_low_bits));
    let first = words(a)?;
    let second = if std::ptr::eq(a, b) { None } else { Some(words(b)?) };
    let product = whole_coefficients(context, &first, second.as_ref().unwrap_or(&first))?;
    product.into_iter().map(Int192::from_limbs).enumerate().try_for_each(|(index, value)| {
        poll_step(index, size_of_val(&value))?;
        let magnitude = if value.is_negative() { value.negated() } else { value };
        emit(index, value.is_negative(), &magnitude.limbs())
    })
}

fn by_slots<T: Wide>(
    context: &mut Context,
    a: &[T],
    b: &[T],
    slot: u64,
    mut emit: impl FnMut(usize, bool, &[u64]) -> Result<()>,
) -> Result<()> {
    let first = Slots::pack(a, slot)?;
    let second = if std::ptr::eq(a, b) { None } else { Some(Slots::pack(b, slot)?) };
    let count = a.len() + b.len() - 1;
    let product = first.mul(context, second.as_ref().unwrap_or(&first), count)?;
    drop((first, second));
    let mut magnitude = zeros(slot.div_ceil(64) as usize)?;
    (0..count).try_for_each(|index| {
        poll_step(index, size_of_val(&magnitude[..]))?;
        emit(index, product.unpack(index, &mut magnitude), &magnitude)
    })
}

/// The value of a polynomial at 2^`slot`, as sign and magnitude.
struct Slots {
    negative: bool,
    limbs: Vec<u64>,
    slot: u64,
}

impl Slots {
    /// The limbs for `count` slots, and one more so that every word in them can be reached in two.
    fn room(count: usize, slot: u64) -> Result<usize> {
        let len = (count as u128 * u128::from(slot)).div_ceil(64) + 1;
        usize::try_from(len).map_err(|_| Error::OutOfMemory { bytes: 8 * len })
    }

    /// The limb in which slot `index` starts, and the bit within that.
    fn start(&self, index: usize) -> (usize, u64) {
        let bit = index as u64 * self.slot;
        ((bit / 64) as usize, bit % 64)
    }

    /// Complements the words of one slot if `negate`, and clears the bits past its end.
    fn complement_and_cut(&self, words: &mut [u64], negate: bool) {
        if negate {
            words.iter_mut().for_each(|word| *word = !*word);
        }
        words[words.len() - 1] &= u64::MAX >> (self.slot.wrapping_neg() % 64);
    }

    /// Whether the slots below `index` add up to a negative number, and so borrow from it.
    fn borrow(&self, index: usize) -> bool {
        let below = (index as u64 * self.slot).checked_sub(1);
        below.is_some_and(|bit| self.limbs[(bit / 64) as usize] >> (bit % 64) & 1 == 1)
    }

    fn pack<T: Wide>(values: &[T], slot: u64) -> Result<Self> {
        // The whole has the sign of its leading coefficient.
        let negative = values.iter().rfind(|x| x.width() > 0).is_some_and(T::negative);
        let mut slots = Self { negative, limbs: zeros(Self::room(values.len(), slot)?)?, slot };
        let mut words = zeros(slot.div_ceil(64) as usize)?;
        for (index, value) in values.iter().enumerate() {
            poll_step(index, size_of_val(&words[..]))?;
            // The slot holds ±|x| less a borrow, and −|x| is the complement of |x| − 1.
            let negate = value.negative() != negative;
            value.write_limbs(&mut words);
            ripple(&mut words, negate != slots.borrow(index), u64::overflowing_sub);
            slots.complement_and_cut(&mut words, negate);
            let (first, shift) = slots.start(index);
            let limbs = &mut slots.limbs[first..=first + words.len()];
            limbs[0] |= words[0] << shift;
            for (limb, (low, high)) in limbs[1..].iter_mut().zip(words.iter().zip(&words[1..])) {
                *limb = high << shift | low >> 1 >> (63 - shift);
            }
            limbs[words.len()] = words[words.len() - 1] >> 1 >> (63 - shift);
        }
        Ok(slots)
    }

    /// The product, which has `count` slots.
    fn mul(&self, context: &mut Context, other: &Self, count: usize) -> Result<Self> {
        // The top slot of a factor is partly empty, which matters where slots are few.
        let [a, b] = [self, other].map(|factor| {
            &factor.limbs
                [..factor.limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)]
        });
        let mut limbs = zeros(Self::room(count, self.slot)?.max(a.len() + b.len()))?;
        context.mul(&mut limbs[..a.len() + b.len()], a, b)?;
        Ok(Self { negative: self.negative != other.negative, limbs, slot: self.slot })
    }

    /// Writes the magnitude of a coefficient, and returns its sign.
    fn unpack(&self, index: usize, magnitude: &mut [u64]) -> bool {
        // A negative slot has its top bit set, which the next one sees as a borrow.
        let (negate, (first, shift)) = (self.borrow(index + 1), self.start(index));
        let limbs = &self.limbs[first..];
        for (word, (low, high)) in magnitude.iter_mut().zip(limbs.iter().zip(&limbs[1..])) {
            *word = low >> shift | high << 1 << (63 - shift);
        }
        self.complement_and_cut(magnitude, negate);
        ripple(magnitude, self.borrow(index) != negate, u64::overflowing_add);
        negate != self.negative
    }
}

/// Adds or subtracts a carry of 1 by `step`, wrapping.
fn ripple(words: &mut [u64], mut carry: bool, step: fn(u64, u64) -> (u64, bool)) {
    for word in words {
        (*word, carry) = step(*word, carry.into());
        if !carry {
            break;
        }
    }
}

macro_rules! double_words {
    ($($integer:ty),+) => {$(
        impl Wide for $integer {
            fn negative(&self) -> bool {
                (*self).min(0) != 0
            }

            fn width(&self) -> u64 {
                (128 - self.abs_diff(0).leading_zeros()).into()
            }

            fn limb(&self, index: usize) -> u64 {
                if index < 2 { (self.abs_diff(0) >> (64 * index)) as u64 } else { 0 }
            }
        }

        impl Coefficient for $integer {}

        impl Convolve for $integer {
            fn convolve(context: &mut Context, a: &[Self], b: &[Self]) -> Result<Vec<Self>> {
                exact_double_words(context, a, b)
            }
        }
    )+};
}
double_words!(i128, u128);

fn exact_double_words<T>(context: &mut Context, a: &[T], b: &[T]) -> Result<Vec<T>>
where
    T: Wide + Copy + TryFrom<u128> + TryFrom<i128> + Mul<Output = T> + Sum,
{
    if a.is_empty() || b.is_empty() {
        return Ok(Vec::new());
    }
    let (count, overlap) = (a.len() + b.len() - 1, a.len().min(b.len()));
    if is_plain_for_double_words(&context.settings, a.len(), b.len())
        && slot_bits(widest(a), widest(b), overlap) <= 128
    {
        return try_collect((0..count).map(|k| {
            let pairs =
                a[k.saturating_sub(b.len() - 1)..].iter().zip(b[..b.len().min(k + 1)].iter().rev());
            Ok(pairs.map(|(&x, &y)| x * y).sum())
        }));
    }
    let mut product = with_capacity(count)?;
    for_each_coefficient(context, a, b, |index, negative, magnitude| {
        let Some(value) = narrow(negative, magnitude) else {
            return Err(Error::Overflow { index });
        };
        product.push(value);
        Ok(())
    })?;
    Ok(product)
}

/// The primitive with this sign and these limbs, if it holds them.
pub fn narrow<T: TryFrom<u128> + TryFrom<i128>>(negative: bool, limbs: &[u64]) -> Option<T> {
    let (low, high) = limbs.split_at(limbs.len().min(2));
    let magnitude = low.iter().rfold(0, |above, &limb| above << 64 | u128::from(limb));
    if high.iter().any(|&limb| limb != 0) {
        None
    } else if negative {
        T::try_from(0i128.checked_sub_unsigned(magnitude)?).ok()
    } else {
        T::try_from(magnitude).ok()
    }
}
