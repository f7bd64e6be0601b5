//! Lanes that hold the digits of numbers too long for one lane.

use super::Lanes;

/// The carries that arithmetic on many digits needs. Each lane belongs to a number of its own.
pub trait MultiwordLanes: Lanes {
    /// The width of a digit. A word has room for the sum of a few digits, and a
    /// [`Sum`](Lanes::Sum) for that of 32 products of digits.
    const DIGIT_BITS: u32;
    /// The largest digit.
    const DIGIT_MASK: u64 = (1 << Self::DIGIT_BITS) - 1;

    /// The lowest digit of x, and the carry out of it.
    fn split_digit(self, x: Self::Vector) -> [Self::Vector; 2];
    /// A word that has the same lowest digit as `sum`.
    fn low_word(self, sum: Self::Sum) -> Self::Vector;
    /// `sum` plus the carry out of the lowest digit of `below`.
    fn carry_into(self, sum: Self::Sum, below: Self::Sum) -> Self::Sum;
}
