//! What products need of an arithmetic, beyond its butterflies.

use super::arithmetic::{Arithmetic, Twiddle};
use super::butterflies::Butterflies;
use super::lazy::Lazy;
use crate::backend::Lanes;
use crate::transform::LeafFactors;

type Word<F> = <<F as ProductField>::Lanes as Lanes>::Word;
type Vector<F> = <<F as ProductField>::Lanes as Lanes>::Vector;
type Sum<F> = <<F as ProductField>::Lanes as Lanes>::Sum;

/// An arithmetic that products run on: [`Lazy`], or `Centered` where it can. Splitting and
/// recombining always work in the ranges of `Lazy`.
pub trait ProductField:
    Butterflies<Value = Vector<Self>, Entry = [Word<Self>; 2]> + Send + Sync
{
    /// The instructions it runs on.
    type Lanes: Lanes;

    /// The width of the multiplier that its twiddles are prepared for.
    const TWIDDLE_BITS: u32 = Self::Lanes::BITS;
    /// See [`Self::entry`].
    const TWIDDLE_SHIFTS: [u32; 2] = [0, Self::Lanes::BITS];

    /// The arithmetic with the same lanes and prime as `lazy`.
    fn new(lazy: Lazy<Self::Lanes>) -> Self;
    /// Undoes [`Self::new`].
    fn lazy(self) -> Lazy<Self::Lanes>;
    /// The entry of the table for a twiddle w, given w·2^k mod p for both `TWIDDLE_SHIFTS` k.
    fn entry(self, first: Word<Self>, second: Word<Self>) -> Self::Entry;

    /// Adding this multiple of p takes a tight value into [0, 4p].
    fn offset(_p: u64) -> u64 {
        0
    }

    /// Any words, as loose values of `Lazy`, for a built-in prime and its `radix` β mod p.
    fn reduce_words(
        self,
        words: <Self::Lanes as Lanes>::Wide,
        radix: Twiddle<Word<Self>>,
    ) -> Self::Value;

    /// A loose value of `Lazy`, as a loose one.
    #[inline(always)]
    fn import(self, x: Self::Value) -> Self::Value {
        x
    }

    /// Tight to loose.
    #[inline(always)]
    fn loosen(self, x: Self::Value) -> Self::Value {
        x
    }

    /// Tight to *small*: such that a leaf's sum of products can be reduced.
    fn shrink(self, x: Self::Value) -> Self::Value;
    /// −x, small in and out.
    fn negate(self, x: Self::Value) -> Self::Value;
    /// [`Lanes::convolve`] on small values, from an empty sum.
    fn convolve(self, window: &[Word<Self>], factors: &[Word<Self>]) -> Sum<Self>;
    /// Such a sum divided by β, tight.
    fn reduce(self, sum: Sum<Self>) -> Self::Value;

    /// If it has assembly to multiply these leaves of one vector, runs that. Returns whether it had.
    #[inline(always)]
    fn scheduled_leaves(
        self,
        _values: &mut [Self::Value],
        _factors: LeafFactors<'_, Self::Value>,
        _parents: &[Self::Entry],
    ) -> bool {
        false
    }
}

impl<L: Lanes> ProductField for Lazy<L> {
    type Lanes = L;

    fn new(lazy: Self) -> Self {
        lazy
    }

    #[inline(always)]
    fn lazy(self) -> Self {
        self
    }

    #[inline(always)]
    fn entry(self, w: L::Word, remainder: L::Word) -> [L::Word; 2] {
        [w, self.quotient(remainder.into())]
    }

    /// The low half of a word is below β < 6p, so two corrections make it tight.
    #[inline(always)]
    fn reduce_words(self, words: L::Wide, radix: Twiddle<L::Word>) -> L::Vector {
        let (low, high) = self.lanes().halves(words);
        let low = Arithmetic::tighten(self, low);
        if L::BITS == 64 {
            return low;
        }
        let high = Arithmetic::mul(self, high, radix.splat(self.lanes()));
        self.lanes().add(Arithmetic::tighten(self, low), high)
    }

    #[inline(always)]
    fn shrink(self, x: L::Vector) -> L::Vector {
        self.finish(x)
    }

    #[inline(always)]
    fn negate(self, x: L::Vector) -> L::Vector {
        self.lanes().sub(self.multiple(1), x)
    }

    #[inline(always)]
    fn convolve(self, window: &[L::Word], factors: &[L::Word]) -> L::Sum {
        self.lanes().convolve(self.lanes().zero_sum(), window, factors)
    }

    #[inline(always)]
    fn reduce(self, sum: L::Sum) -> L::Vector {
        self.reduce_sum(sum)
    }
}
