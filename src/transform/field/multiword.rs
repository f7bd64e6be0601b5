//! Arithmetic modulo a prime of several limbs, on as many numbers at once as there are lanes.
//!
//! A number is cut into D digits of B bits, and digit i of all the numbers makes vector i:
//!
//! ```text
//!             lane 0   lane 1   lane 2   …
//! vector 0    x₀       y₀       z₀            x = x₀ + x₁·2^B + x₂·2^2B + …
//! vector 1    x₁       y₁       z₁
//! ```
//!
//! So carries go from one vector to the next, never between lanes, and the code reads like that
//! for one number. Every digit is below 2^B between steps. Products are Montgomery's, which divide
//! by R = 2^(B·D); twiddles are stored times R, so the values need no special form. D is chosen so
//! that R is at least 16 times any number of the prime's limbs.

use super::arithmetic::LaneModulus;
use super::butterflies::Butterflies;
use crate::backend::memory::{Packed, cast, cast_mut};
use crate::backend::{EntryPoints, LaneWord, Lanes, MultiwordLanes};

/// The digits of the constants that [`Multiword`] needs.
pub struct MultiwordModulus<L: MultiwordLanes, const D: usize> {
    p: [L::Word; D],
    /// −1/p modulo 2^B.
    negated_inverse: u64,
    /// 2p + 1, which added to the complement R − 1 − y gives 2p − y modulo R.
    bias: [L::Word; D],
    /// R − p and R − 2p.
    complements: [[L::Word; D]; 2],
}

impl<L: MultiwordLanes, const D: usize> MultiwordModulus<L, D> {
    /// For an odd `prime`.
    pub fn new<const N: usize>(prime: &[u64; N]) -> Self {
        debug_assert!(prime[0] % 2 == 1 && D * L::DIGIT_BITS as usize >= 64 * N + 4 && D <= 16);
        let p = Multiword::<L, D>::digits(prime);
        // factor·p + addend, modulo R.
        let affine = |factor: i128, mut carry: i128| {
            p.map(|digit| {
                let sum = factor * i128::from(digit.into()) + carry;
                carry = sum >> L::DIGIT_BITS;
                L::Word::truncate(sum as u64 & L::DIGIT_MASK)
            })
        };
        let inverse = LaneModulus::new((), prime[0]).inverse;
        Self {
            p,
            negated_inverse: inverse.wrapping_neg() & L::DIGIT_MASK,
            bias: affine(2, 1),
            complements: [affine(-1, 0), affine(-2, 0)],
        }
    }
}

/// Arithmetic on D digits: tight is [0, 2p) and loose is [0, 4p).
#[derive(Clone, Copy)]
pub struct Multiword<'a, L: MultiwordLanes, const D: usize> {
    pub lanes: L,
    pub modulus: &'a MultiwordModulus<L, D>,
}

/// One number for each lane.
type Numbers<L, const D: usize> = [<L as Lanes>::Vector; D];

impl<L: MultiwordLanes, const D: usize> Multiword<'_, L, D> {
    /// The digits of a number.
    #[inline(always)]
    pub fn digits<const N: usize>(limbs: &[u64; N]) -> [L::Word; D] {
        let mut digits = [L::Word::truncate(0); D];
        for (index, digit) in digits.iter_mut().enumerate() {
            let start = index * L::DIGIT_BITS as usize;
            let limb = |at: usize| u128::from(*limbs.get(start / 64 + at).unwrap_or(&0));
            let window = (limb(1) << 64 | limb(0)) >> (start % 64);
            *digit = L::Word::truncate(window as u64 & L::DIGIT_MASK);
        }
        digits
    }

    /// Puts a number in one lane.
    #[inline(always)]
    pub fn insert<const N: usize>(numbers: &mut Numbers<L, D>, lane: usize, limbs: &[u64; N]) {
        let words = &mut cast_mut::<_, L::Word>(numbers)[lane % L::COUNT..];
        for (index, digit) in Self::digits(limbs).into_iter().enumerate() {
            words[index * L::COUNT] = digit;
        }
    }

    /// The number in one lane, which must fit N limbs.
    #[inline(always)]
    pub fn extract<const N: usize>(numbers: &Numbers<L, D>, lane: usize) -> [u64; N] {
        let (words, mut limbs) = (&cast::<_, L::Word>(numbers)[lane % L::COUNT..], [0; N]);
        for index in 0..D {
            let start = index * L::DIGIT_BITS as usize;
            let window = u128::from(words[index * L::COUNT].into()) << (start % 64);
            for (at, part) in [(0, window as u64), (1, (window >> 64) as u64)] {
                if let Some(limb) = limbs.get_mut(start / 64 + at) {
                    *limb |= part;
                }
            }
        }
        limbs
    }

    /// The same number in every lane.
    #[inline(always)]
    pub fn splat(self, digits: &[L::Word; D]) -> Numbers<L, D> {
        let mut numbers = [self.lanes.constant(0); D];
        for (vector, &digit) in numbers.iter_mut().zip(digits) {
            *vector = self.lanes.splat(digit);
        }
        numbers
    }

    /// x + y modulo R, and whether it reached R. Either may be a plain sum of two numbers.
    #[inline(always)]
    fn carried_sum(self, mut x: Numbers<L, D>, y: Numbers<L, D>) -> (Numbers<L, D>, L::Vector) {
        let (lanes, mut carry) = (self.lanes, self.lanes.constant(0));
        for i in 0..D {
            [x[i], carry] = lanes.split_digit(lanes.add(lanes.add(x[i], y[i]), carry));
        }
        (x, carry)
    }

    /// x − `multiple`·p where that is not negative, and elsewhere x. The multiple is 1 or 2.
    #[inline(always)]
    fn correct(self, mut x: Numbers<L, D>, multiple: usize) -> Numbers<L, D> {
        let (lanes, zero) = (self.lanes, self.lanes.constant(0));
        let (rest, carry) =
            self.carried_sum(x, self.splat(&self.modulus.complements[multiple - 1]));
        for i in 0..D {
            x[i] = lanes.add(x[i], lanes.where_less(zero, carry, lanes.sub(rest[i], x[i])));
        }
        x
    }

    /// Tight to [0, p).
    #[inline(always)]
    pub fn finish(self, x: Numbers<L, D>) -> Numbers<L, D> {
        self.correct(x, 1)
    }

    /// x·y / R, tight, for x ≤ R/2 and a tight y.
    #[inline(always)]
    pub fn product(self, x: &Numbers<L, D>, y: &Numbers<L, D>) -> Numbers<L, D> {
        // Entering again makes this one function, instead of a copy in every caller.
        kernel!(self.lanes, self.montgomery(x, y))
    }

    /// (x·y + m·p) / R, where m < R is chosen digit by digit to make the division exact. That is
    /// below x·y / R + p.
    #[inline(always)]
    fn montgomery(self, x: &Numbers<L, D>, y: &Numbers<L, D>) -> Numbers<L, D> {
        let (mut digits, mut sum) = ([self.lanes.constant(0); D], self.lanes.zero_sum());
        // Spelled out, since the compiler gives up on unrolling a loop around all of this.
        macro_rules! columns {
            ($($k:literal)*) => {$(
                if const { $k < 2 * D } {
                    sum = self.column::<$k>(x, y, &mut digits, sum);
                }
            )*};
        }
        const { assert!(2 * D <= 28) };
        columns!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27);
        let _ = sum;
        digits
    }

    /// Column K of the schoolbook sum x·y + m·p, given the column `below`. The first D columns each
    /// find a digit of m. The others each find a digit of the result, which takes the place in
    /// `digits` of a digit of m that no further column needs.
    #[inline(always)]
    fn column<const K: usize>(
        self,
        x: &Numbers<L, D>,
        y: &Numbers<L, D>,
        digits: &mut Numbers<L, D>,
        below: L::Sum,
    ) -> L::Sum {
        let (lanes, p, first) = (self.lanes, &self.modulus.p, (K + 1).saturating_sub(D));
        let mut sum = lanes.zero_sum();
        for i in first..D.min(K + 1) {
            sum = lanes.mul_add(sum, x[i], y[K - i]);
        }
        for i in first..D.min(K) {
            sum = lanes.mul_add(sum, digits[i], lanes.splat(p[K - i]));
        }
        sum = lanes.carry_into(sum, below);
        let [digit, _] = lanes.split_digit(lanes.low_word(sum));
        if K >= D {
            digits[K % D] = digit;
            return sum;
        }
        let multiple = lanes.mul_low(digit, lanes.constant(self.modulus.negated_inverse));
        [digits[K % D], _] = lanes.split_digit(multiple);
        lanes.mul_add(sum, digits[K % D], lanes.splat(p[0]))
    }
}

impl<L: MultiwordLanes, const D: usize> Butterflies for Multiword<'_, L, D> {
    type Value = Numbers<L, D>;
    /// The digits of w·R mod p.
    type Entry = [L::Word; D];
    type Factor = [L::Word; D];

    const LEVELS_PER_PASS: u32 = 1;

    #[inline(always)]
    fn enter(self, entry: impl EntryPoints, kernel: impl FnOnce()) {
        self.lanes.enter(entry, kernel);
    }

    #[inline(always)]
    fn factor(self, entry: &Self::Entry) -> Self::Factor {
        *entry
    }

    #[inline(always)]
    fn add(self, x: Self::Value, y: Self::Value) -> Self::Value {
        self.carried_sum(x, y).0
    }

    #[inline(always)]
    fn sub(self, x: Self::Value, mut y: Self::Value) -> Self::Value {
        let lanes = self.lanes;
        for (digit, &bias) in y.iter_mut().zip(&self.modulus.bias) {
            *digit = lanes.sub(lanes.constant(L::DIGIT_MASK + bias.into()), *digit);
        }
        self.carried_sum(x, y).0
    }

    #[inline(always)]
    fn mul(self, x: Self::Value, w: Self::Factor) -> Self::Value {
        kernel!(self.lanes, self.montgomery(&x, &self.splat(&w)))
    }

    #[inline(always)]
    fn tighten(self, x: Self::Value) -> Self::Value {
        self.correct(x, 2)
    }

    fn in_range(self, values: &[Packed<Self::Value>], tight: bool) -> bool {
        let is_digit = |word: &L::Word| (*word).into() <= L::DIGIT_MASK;
        let complement = self.modulus.complements[1];
        kernel!(self.lanes, {
            values.iter().all(|&Packed(x)| {
                // A value is loose if tightening it makes it tight.
                let rest = if tight { x } else { self.tighten(x) };
                let (_, carry) = self.carried_sum(rest, self.splat(&complement));
                cast(&x).iter().all(is_digit) && cast::<_, u32>(&[carry]).iter().all(|&c| c == 0)
            })
        })
    }
}
