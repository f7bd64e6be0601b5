//! Signed arithmetic for primes p = P·2^16 + 1, on the multiplier of 16-bit halves.
//!
//! Values lie around zero, so a difference needs no multiple of p added. A correction moves a
//! value one *step* towards zero; tight values are within one step of it, and loose ones within two.
//! The step is p, or 2p for a *roomy* prime of 29 bits. There a value can gain two products between
//! corrections, so the assembly skips some.
//!
//! Write x = x₀ + x₁·2^16 with signed halves. Then x·w ≡ x₀·w₀ + x₁·w₁, for w₀ = w and
//! w₁ ≡ w·2^16. The table holds each wᵢ as qᵢ·P + rᵢ, in numbers of 16 bits. So
//!
//! ```text
//! x·w ≡ s·P + (x₀·r₀ + x₁·r₁)      where s = x₀·q₀ + x₁·q₁
//! s·P ≡ s₀·P − s₁                  since 2^16·P ≡ −1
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

use super::arithmetic::{Arithmetic, Twiddle};
use super::butterflies::Butterflies;
use super::lazy::Lazy;
use super::products::ProductField;
use crate::backend::memory::{Packed, cast};
use crate::backend::{EntryPoints, SignedLanes};
use crate::modular::Modulus;
use crate::transform::{LeafFactors, Row};

const BIAS: u32 = 1 << 15;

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

/// A word with these halves.
#[inline(always)]
fn word(low: i32, high: i32) -> u32 {
    low as u16 as u32 | (high as u32) << 16
}

impl<L: SignedLanes> Centered<L> {
    #[inline(always)]
    fn lanes(self) -> L {
        self.0.lanes()
    }

    #[inline(always)]
    fn multiple(self) -> i32 {
        (self.0.modulus() >> 16) as i32
    }

    #[inline(always)]
    fn step(self) -> u64 {
        Self::offset(self.0.modulus()) * self.0.modulus()
    }

    /// The step, the bias, and the halves P and −1.
    #[inline(always)]
    fn constants(self) -> [L::Vector; 3] {
        let lanes = self.lanes();
        [lanes.constant(self.step()), lanes.splat(BIAS), lanes.splat(word(self.multiple(), -1))]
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

    /// A remainder r and a quotient q with q·P + r ≡ `w` < p, |r| ≤ P/2 + 1, and q an `i16`.
    #[inline(always)]
    fn divide(self, w: i32) -> (i32, i32) {
        // A product with this reciprocal divides numbers of 30 bits exactly.
        let reciprocal = (1u64 << 44).div_ceil(self.multiple() as u64);
        let quotient = (((w + self.multiple() / 2) as u64 * reciprocal) >> 44) as i32;
        // Taking 2^16 off the quotient and 1 off the remainder subtracts p.
        let wraps = i32::from(quotient >= 1 << 15);
        (w - quotient * self.multiple() - wraps, quotient - (wraps << 16))
    }
}

impl<L: SignedLanes> Butterflies for Centered<L> {
    type Value = L::Vector;
    /// The halves r₀ and r₁, then q₀ and q₁.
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
    fn factor(self, &[remainders, quotients]: &[u32; 2]) -> Self::Factor {
        [self.lanes().splat(remainders), self.lanes().splat(quotients)]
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
    fn mul(self, x: L::Vector, [remainders, quotients]: Self::Factor) -> L::Vector {
        let (lanes, [_, bias, reducer]) = (self.lanes(), self.constants());
        let halves = lanes.xor(x, bias);
        let coarse = lanes.xor(lanes.add(lanes.dot_halves(halves, quotients), bias), bias);
        lanes.add(lanes.dot_halves(coarse, reducer), lanes.dot_halves(halves, remainders))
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
    fn scheduled_blocks<const INVERSE: bool>(
        self,
        values: &mut [Packed<L::Vector>],
        table: &[[u32; 2]],
        first: usize,
    ) -> usize {
        self.blocks::<INVERSE>(values, table, first)
    }
}

impl<L: SignedLanes> ProductField for Centered<L> {
    type Lanes = L;

    const TWIDDLE_BITS: u32 = 16;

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
    fn entry(self, w: u64, _: Modulus) -> [u32; 2] {
        let (low_remainder, low_quotient) = self.divide(w as i32);
        // (q·P + r)·2^16 ≡ r·2^16 − q.
        let shifted = (low_remainder << 16) - low_quotient;
        let p = self.0.modulus() as i32;
        let (remainder, quotient) = self.divide(shifted + if shifted < 0 { p } else { 0 });
        [word(low_remainder, remainder), word(low_quotient, quotient)]
    }

    #[inline(always)]
    fn offset(p: u64) -> u64 {
        if p >> 16 <= MAX_ROOMY { 2 } else { 1 }
    }

    /// The quotient that Shoup's product has for β mod p is the fraction of β/p.
    #[inline(always)]
    fn reduce_words(self, words: L::Wide, radix: Twiddle<u32>) -> L::Vector {
        let (lanes, shift) = (self.lanes(), self.0.modulus().ilog2() + 1);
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
