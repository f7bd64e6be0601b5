//! Signed arithmetic for primes p = P·2^16 + 1, on the multiplier of 16-bit halves.
//!
//! Values lie around zero, so a difference needs no multiple of p added. A correction moves a
//! value one *step* towards zero; tight values are within one step of it, and loose ones within two.
//! The step is p, or 2p for a *roomy* prime of 29 bits. There a value can gain two products between
//! corrections, so the assembly skips some.
//!
//! The product is Montgomery's, by 2^16. Write x = x₀ + x₁·2^16 with signed halves. The table holds
//! w·2^16 ≡ l₀ + h₀·2^16 and w·2^32 ≡ l₁ + h₁·2^16, both within ±p/2. Then
//!
//! ```text
//! x·w ≡ H + L / 2^16        where H = x₀·h₀ + x₁·h₁ and L = x₀·l₀ + x₁·l₁
//! L / 2^16 ≡ L₁ − L₀·P      for the halves of L, since 2^16·P ≡ −1
//! ```
//!
//! Each of the three sums of two products is one instruction, and the two that make up the result
//! are about p/2 at most. The second line is the reduction of Longa and Naehrig (K-RED). With 7
//! instructions for Shoup's 8, a forward butterfly takes 11 where [`Lazy`] takes 13.
//!
//! The signed halves of x are those of x + 2^15, with bit 15 flipped. To spare that addition, loose
//! values are stored with 2^15 added: the *bias*. A forward butterfly passes it on from its first
//! input to both outputs.

mod scheduled;
#[cfg(test)]
mod tests;

use super::arithmetic::{Arithmetic, Twiddle};
use super::butterflies::Butterflies;
use super::lazy::Lazy;
use super::products::ProductField;
use crate::backend::memory::{Packed, cast};
use crate::backend::{EntryPoints, SignedLanes};
use crate::transform::{LeafFactors, Row};

/// The width of its multiplier.
pub const HALF_BITS: u32 = 16;
pub const BIAS: u32 = 1 << 15;

/// The values of P for which a product by a twiddle is at most p − `BIAS` in absolute value. The
/// assembly needs that margin, since it corrects values with their bias on.
pub const MULTIPLES: std::ops::RangeInclusive<u64> = 7..=16_375;
/// Up to this P, the same holds for values that are twice as large.
pub const MAX_ROOMY: u64 = 8_180;

/// Whether [`Centered`] takes the prime.
#[inline]
pub fn is_centerable(p: u64) -> bool {
    p as u16 == 1 && MULTIPLES.contains(&(p >> 16))
}

/// See the [module](self).
#[derive(Clone, Copy)]
pub struct Centered<L>(Lazy<L>);

impl<L: SignedLanes> Centered<L> {
    #[inline(always)]
    fn lanes(self) -> L {
        self.0.lanes()
    }

    /// p or 2p.
    #[inline(always)]
    fn step(self) -> u64 {
        Self::offset(self.0.modulus()) * self.0.modulus()
    }

    /// The step, the bias, and the halves −P and 1.
    #[inline(always)]
    fn constants(self) -> [L::Vector; 3] {
        let (lanes, reducer) = (self.lanes(), (2 << 16) - (self.0.modulus() >> 16) as u32);
        [lanes.constant(self.step()), lanes.splat(BIAS), lanes.splat(reducer)]
    }

    /// The step, p and 1/p mod β.
    #[inline(always)]
    fn leaf_constants(self) -> [L::Vector; 3] {
        let (lanes, base) = (self.lanes(), self.0.base());
        [lanes.constant(self.step()), lanes.constant(base.p), lanes.constant(base.inverse)]
    }

    /// x without a bias, moved one step towards zero.
    #[inline(always)]
    fn correct(self, x: L::Vector) -> L::Vector {
        self.lanes().sub(x, self.lanes().with_sign(self.lanes().constant(self.step()), x))
    }
}

impl<L: SignedLanes> Butterflies for Centered<L> {
    type Value = L::Vector;
    /// The halves h₀ and h₁, then l₀ and l₁.
    type Entry = [u32; 2];
    type Factor = [L::Vector; 2];

    const LEVELS_PER_PASS: u32 = L::LEVELS_PER_PASS;
    /// The assembly loses less to the second-level cache than to starting and ending short loops.
    const BATCH_BYTES: usize = 32 << 10;

    #[inline(always)]
    fn enter(self, entry: impl EntryPoints, kernel: impl FnOnce()) {
        self.lanes().enter(entry, kernel);
    }

    #[inline(always)]
    fn factor(self, &[highs, lows]: &[u32; 2]) -> Self::Factor {
        [self.lanes().splat(highs), self.lanes().splat(lows)]
    }

    #[inline(always)]
    fn add(self, x: L::Vector, y: L::Vector) -> L::Vector {
        self.lanes().add(self.loosen(x), y)
    }

    #[inline(always)]
    fn sub(self, x: L::Vector, y: L::Vector) -> L::Vector {
        self.lanes().sub(self.loosen(x), y)
    }

    #[inline(always)]
    fn mul(self, x: L::Vector, [highs, lows]: Self::Factor) -> L::Vector {
        let (lanes, [_, bias, reducer]) = (self.lanes(), self.constants());
        let halves = lanes.xor(x, bias);
        let low = lanes.xor(lanes.add(lanes.dot_halves(halves, lows), bias), bias);
        lanes.add(lanes.dot_halves(low, reducer), lanes.dot_halves(halves, highs))
    }

    #[inline(always)]
    fn tighten(self, x: L::Vector) -> L::Vector {
        self.correct(self.lanes().sub(x, self.lanes().splat(BIAS)))
    }

    fn in_range(self, values: &[Packed<L::Vector>], tight: bool) -> bool {
        let (bias, limit) = if tight { (0, 1) } else { (BIAS, 2) };
        let size = |word: &u32| word.wrapping_sub(bias).cast_signed().unsigned_abs();
        let largest = cast::<_, u32>(values).iter().map(size).max().unwrap_or(0);
        u64::from(largest) <= limit * self.step()
    }

    #[inline(always)]
    fn scheduled_columns<'a, const INVERSE: bool>(
        self,
        from: &[Row<'a, L::Vector>],
        to: &[Row<'a, L::Vector>],
        twiddles: &[Option<Self::Factor>],
    ) -> bool {
        self.columns::<INVERSE>(from, to, twiddles)
    }

    #[inline(always)]
    fn scheduled_blocks<'a, const INVERSE: bool>(
        self,
        values: &'a mut [Packed<L::Vector>],
        table: &[[u32; 2]],
        first: usize,
        len: usize,
    ) -> &'a mut [Packed<L::Vector>] {
        let left = match len {
            4 => self.single_columns::<INVERSE>(values, table, first),
            // These are one group of columns each, and a loop of known length saves checks.
            16 => self.long_blocks::<INVERSE>(values, table, first, 16),
            _ => self.long_blocks::<INVERSE>(values, table, first, len),
        };
        &mut values[..left]
    }
}

impl<L: SignedLanes> ProductField for Centered<L> {
    type Lanes = L;

    const TWIDDLE_BITS: u32 = HALF_BITS;
    const TWIDDLE_SHIFTS: [u32; 2] = [HALF_BITS, 2 * HALF_BITS];

    #[inline(always)]
    fn new(lazy: Lazy<L>) -> Self {
        debug_assert!(is_centerable(lazy.modulus()));
        Self(lazy)
    }

    #[inline(always)]
    fn lazy(self) -> Lazy<L> {
        self.0
    }

    #[inline(always)]
    fn entry(self, first: u32, second: u32) -> [u32; 2] {
        let p = self.0.modulus() as u32;
        let halves = |x: u32| (x + BIAS).wrapping_sub(if x > p / 2 { p } else { 0 }) ^ BIAS;
        let (first, second) = (halves(first), halves(second));
        [first >> 16 | second & !0xffff, first & 0xffff | second << 16]
    }

    #[inline(always)]
    fn offset(p: u64) -> u64 {
        if p >> 16 <= MAX_ROOMY { 2 } else { 1 }
    }

    /// The quotient that Shoup's product has for β mod p is the fraction of β/p.
    #[inline(always)]
    fn reduce_words(self, words: L::Wide, radix: Twiddle<u32>) -> L::Vector {
        let (lanes, shift) = (self.lanes(), self.0.modulus().ilog2() + 1);
        debug_assert_eq!((1 << 32) / self.0.modulus(), 1 << (32 - shift));
        lanes.reduce_words(words, self.0.multiple(1), shift, lanes.splat(radix.quotient))
    }

    #[inline(always)]
    fn import(self, x: L::Vector) -> L::Vector {
        self.loosen(self.lanes().sub(x, self.0.multiple(2)))
    }

    #[inline(always)]
    fn loosen(self, x: L::Vector) -> L::Vector {
        self.lanes().add(x, self.lanes().splat(BIAS))
    }

    #[inline(always)]
    fn shrink(self, x: L::Vector) -> L::Vector {
        x
    }

    #[inline(always)]
    fn negate(self, x: L::Vector) -> L::Vector {
        self.lanes().sub(self.lanes().splat(0), x)
    }

    #[inline(always)]
    fn convolve(self, window: &[u32], factors: &[u32]) -> L::Sum {
        self.lanes().convolve_signed(window, factors)
    }

    /// The sum is at most 8 steps squared, so its high word is within two steps of zero. That of
    /// the multiple is within p/2.
    #[inline(always)]
    fn reduce(self, sum: L::Sum) -> L::Vector {
        let (lanes, [_, p, inverse]) = (self.lanes(), self.leaf_constants());
        let [high, multiple] = lanes.high_words(sum, p, inverse);
        self.correct(lanes.sub(self.correct(high), multiple))
    }

    fn scheduled_leaves(
        self,
        values: &mut [L::Vector],
        factors: LeafFactors<'_, L::Vector>,
        parents: &[[u32; 2]],
    ) -> bool {
        kernel!(self.lanes(), self.leaves(values, factors, parents))
    }
}
