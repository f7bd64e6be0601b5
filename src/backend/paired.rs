//! 64-bit lanes on an instruction set whose multiplier takes only 32 bits.
//!
//! Write x = x₁·2^32 + x₀ and y likewise. Then x·y = x₁y₁·2^64 + (x₁y₀ + x₀y₁)·2^32 + x₀y₀: four
//! products of halves, of which the middle two are the *cross terms*. [`PairedLanes`] has the
//! instructions for that, and [`Emulated64`] builds ordinary [`Lanes`] from them.

use super::memory::{Plain, cast, cast_mut, read};
use super::{EntryPoints, Lanes, MultiwordLanes};

/// 32-bit lanes whose neighbours can be taken in pairs, as 64-bit words.
pub trait PairedLanes: MultiwordLanes<Word = u32> {
    /// `[u64; COUNT / 2]`.
    type Pairs: Plain;

    /// x + y, wrapping.
    fn add_pairs(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// x − y, wrapping.
    fn sub_pairs(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// The products of the low halves.
    fn mul_halves(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// x / 2^32.
    fn shift_down(self, x: Self::Vector) -> Self::Vector;
    /// x·2^32, wrapping.
    fn shift_up(self, x: Self::Vector) -> Self::Vector;
    /// The halves of x, exchanged.
    fn swap_halves(self, x: Self::Vector) -> Self::Vector;
    /// The bits that x and y share.
    fn and(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// [`Lanes::where_less`], for pairs.
    fn where_pair_less(self, x: Self::Vector, y: Self::Vector, value: Self::Vector)
    -> Self::Vector;
    /// [`Lanes::correct`], for pairs with x < 2·`bound` ≤ 2^64.
    fn correct_pairs(self, x: Self::Vector, bound: Self::Vector) -> Self::Vector;
    /// [`Lanes::zip`], for pairs.
    fn zip_pairs(self, x: Self::Vector, y: Self::Vector) -> [Self::Vector; 2];
    /// [`Lanes::unzip`], for pairs.
    fn unzip_pairs(self, x: Self::Vector, y: Self::Vector) -> [Self::Vector; 2];

    /// x·y, wrapping.
    #[inline(always)]
    fn mul_pairs(self, x: Self::Vector, y: Self::Vector) -> Self::Vector {
        Emulated64(self).add_cross_terms(self.mul_halves(x, y), Emulated64(self).cross_terms(x, y))
    }

    /// x·y − u·v, wrapping.
    #[inline(always)]
    fn sub_products(self, [x, y]: [Self::Vector; 2], [u, v]: [Self::Vector; 2]) -> Self::Vector {
        let lowest = self.sub_pairs(self.mul_halves(x, y), self.mul_halves(u, v));
        let doubled = Emulated64(self);
        let cross_terms = self.sub(doubled.cross_terms(x, y), doubled.cross_terms(u, v));
        doubled.add_cross_terms(lowest, cross_terms)
    }

    /// [`Lanes::comparable`], for pairs.
    #[inline(always)]
    fn comparable_pairs(self, x: Self::Vector) -> Self::Vector {
        x
    }
}

/// Half as many lanes as `L` has, of 64 bits.
#[derive(Clone, Copy)]
pub struct Emulated64<L>(pub L);

impl<L: PairedLanes> Emulated64<L> {
    /// x·y as its lowest 32 bits, its next 32 bits (both with junk above), and its high word.
    #[inline(always)]
    pub fn mul_parts(self, x: L::Vector, y: L::Vector) -> [L::Vector; 3] {
        let Self(lanes) = self;
        let (x_high, y_high) = (lanes.swap_halves(x), lanes.swap_halves(y));
        let lowest = lanes.mul_halves(x, y);
        // A product of halves leaves room to add two more halves.
        let first = self.add(lanes.mul_halves(x_high, y), lanes.shift_down(lowest));
        let carried = lanes.and(first, self.splat(u32::MAX.into()));
        let middle = self.add(lanes.mul_halves(x, y_high), carried);
        let high = self.add(lanes.mul_halves(x_high, y_high), lanes.shift_down(first));
        [lowest, middle, self.add(high, lanes.shift_down(middle))]
    }

    /// [`Lanes::mul_shoup`], but in [0, 4p).
    #[inline(always)]
    pub fn mul_shoup_roughly(
        self,
        x: L::Vector,
        w: L::Vector,
        quotient: L::Vector,
        p: L::Vector,
    ) -> L::Vector {
        self.0.sub_products([x, w], [self.mul_high_roughly(x, quotient), p])
    }

    /// [`Lanes::mul_high`], or up to 2 less: it drops three terms that are each below 1.
    #[inline(always)]
    fn mul_high_roughly(self, x: L::Vector, y: L::Vector) -> L::Vector {
        let Self(lanes) = self;
        let (x_high, y_high) = (lanes.swap_halves(x), lanes.swap_halves(y));
        let first = lanes.shift_down(lanes.mul_halves(x_high, y));
        let second = lanes.shift_down(lanes.mul_halves(x, y_high));
        self.add(self.add(lanes.mul_halves(x_high, y_high), first), second)
    }

    /// The two products of a low half and a high half, each modulo 2^32.
    #[inline(always)]
    fn cross_terms(self, x: L::Vector, y: L::Vector) -> L::Vector {
        self.0.mul_low(x, self.0.swap_halves(y))
    }

    /// `lowest` + 2^32 times both halves of `cross_terms`, wrapping.
    #[inline(always)]
    fn add_cross_terms(self, lowest: L::Vector, cross_terms: L::Vector) -> L::Vector {
        // The high half is in place, and the low one needs 2^32 − 1 times itself more.
        let rest = self.0.mul_halves(cross_terms, self.splat(u32::MAX.into()));
        self.add(self.add(lowest, cross_terms), rest)
    }
}

impl<L: PairedLanes> Lanes for Emulated64<L> {
    type Word = u64;
    type Vector = L::Vector;
    /// The low words, then the high ones.
    type Sum = [L::Vector; 2];
    type Wide = L::Pairs;

    const BITS: u32 = 64;
    const LEVELS_PER_PASS: u32 = 1;

    #[inline(always)]
    fn enter<R>(self, entry: impl EntryPoints, kernel: impl FnOnce() -> R) -> R {
        self.0.enter(entry, kernel)
    }

    #[inline(always)]
    fn splat(self, word: u64) -> L::Vector {
        self.repeat(&[word])
    }

    #[inline(always)]
    fn add(self, x: L::Vector, y: L::Vector) -> L::Vector {
        self.0.add_pairs(x, y)
    }

    #[inline(always)]
    fn sub(self, x: L::Vector, y: L::Vector) -> L::Vector {
        self.0.sub_pairs(x, y)
    }

    #[inline(always)]
    fn min(self, x: L::Vector, y: L::Vector) -> L::Vector {
        self.add(y, self.where_less(self.comparable(x), self.comparable(y), self.sub(x, y)))
    }

    /// Only for x < 2·`bound` ≤ β, as in all lazy arithmetic.
    #[inline(always)]
    fn correct(self, x: L::Vector, bound: L::Vector) -> L::Vector {
        self.0.correct_pairs(x, bound)
    }

    #[inline(always)]
    fn mul_shoup(self, x: L::Vector, w: L::Vector, quotient: L::Vector, p: L::Vector) -> L::Vector {
        // Even with its correction, this costs less than an exact estimate.
        self.correct(self.mul_shoup_roughly(x, w, quotient, p), self.add(p, p))
    }

    #[inline(always)]
    fn mul_add(self, sum: Self::Sum, x: L::Vector, y: L::Vector) -> Self::Sum {
        let [lowest, middle, high] = self.mul_parts(x, y);
        let lowest = self.0.and(lowest, self.splat(u32::MAX.into()));
        let low = self.add(sum[0], self.add(lowest, self.0.shift_up(middle)));
        let carry = self.where_less(self.comparable(low), self.comparable(sum[0]), self.splat(1));
        [low, self.add(self.add(sum[1], high), carry)]
    }

    #[inline(always)]
    fn reduce_sum(self, sum: Self::Sum, p: L::Vector, negated_inverse: L::Vector) -> L::Vector {
        let multiple = self.mul_low(sum[0], negated_inverse);
        // The low word of the multiple of p rounds the sum's low word up to 0 or β.
        let carry =
            self.where_less(self.comparable(self.splat(0)), self.comparable(sum[0]), self.splat(1));
        self.add(self.add(sum[1], carry), self.mul_high(multiple, p))
    }

    #[inline(always)]
    fn sum_to_wide(self, sum: Self::Sum, _: Self::Sum) -> L::Pairs {
        read(&sum)
    }

    #[inline(always)]
    fn load_u32(self, words: &[u32]) -> L::Vector {
        let mut padded = [self.splat(0)];
        cast_mut(&mut padded)[..Self::COUNT].copy_from_slice(&words[..Self::COUNT]);
        self.0.zip(padded[0], self.splat(0))[0]
    }

    #[inline(always)]
    fn halves(self, words: L::Pairs) -> (L::Vector, L::Vector) {
        (read(&[words]), self.splat(0))
    }

    #[inline(always)]
    fn zip(self, x: L::Vector, y: L::Vector) -> [L::Vector; 2] {
        self.0.zip_pairs(x, y)
    }

    #[inline(always)]
    fn unzip(self, x: L::Vector, y: L::Vector) -> [L::Vector; 2] {
        self.0.unzip_pairs(x, y)
    }

    #[inline(always)]
    fn repeat(self, words: &[u64]) -> L::Vector {
        self.0.repeat(cast(words))
    }

    #[inline(always)]
    fn max_of_halves(self, x: L::Vector, y: L::Vector) -> L::Vector {
        self.0.max_of_halves(x, y)
    }

    #[inline(always)]
    fn mul_low(self, x: L::Vector, y: L::Vector) -> L::Vector {
        self.0.mul_pairs(x, y)
    }

    #[inline(always)]
    fn mul_high(self, x: L::Vector, y: L::Vector) -> L::Vector {
        self.mul_parts(x, y)[2]
    }

    #[inline(always)]
    fn where_less(self, x: L::Vector, y: L::Vector, value: L::Vector) -> L::Vector {
        self.0.where_pair_less(x, y, value)
    }

    #[inline(always)]
    fn comparable(self, x: L::Vector) -> L::Vector {
        self.0.comparable_pairs(x)
    }
}
