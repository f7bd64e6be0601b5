//! What an instruction set must offer for the transform to run on it.

use super::EntryPoints;
use super::memory::{Plain, read};

/// What one lane holds: `u32` or `u64`.
pub trait LaneWord: Plain + Ord + Into<u64> {
    /// The low bits of `value`.
    fn truncate(value: u64) -> Self;
}

impl LaneWord for u32 {
    #[inline(always)]
    fn truncate(value: u64) -> Self {
        value as u32
    }
}

impl LaneWord for u64 {
    #[inline(always)]
    fn truncate(value: u64) -> Self {
        value
    }
}

/// Arithmetic on vectors of words. A value of this type proves that the CPU has the instructions.
///
/// Below, β is 2^[`BITS`](Self::BITS), and p is a modulus with 4p ≤ β.
/// The methods are only fast when inlined into a `kernel!`.
pub trait Lanes: Copy + Send + Sync + 'static {
    /// One lane.
    type Word: LaneWord;
    /// `COUNT` words.
    type Vector: Plain;
    /// `COUNT` double words, each a sum of products, in the back end's own layout.
    type Sum: Plain;
    /// `[u64; COUNT]`.
    type Wide: Plain;

    /// The width of the multiplier.
    const BITS: u32;
    /// The number of lanes.
    const COUNT: usize = size_of::<Self::Vector>() / size_of::<Self::Word>();
    /// How many levels of butterflies, 1 or 2, share one pass over memory. Where a product takes
    /// a dozen instructions memory is never the limit, and two levels would only spill registers.
    const LEVELS_PER_PASS: u32 = 2;

    /// Runs `kernel` with this instruction set switched on. Call it through `kernel!`.
    fn enter<R>(self, entry: impl EntryPoints, kernel: impl FnOnce() -> R) -> R;

    /// `word` in every lane.
    fn splat(self, word: Self::Word) -> Self::Vector;
    /// x + y, wrapping.
    fn add(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// x − y, wrapping.
    fn sub(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// The smaller of x and y, unsigned.
    fn min(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;

    /// Shoup's product: x·w mod p in [0, 2p), for x < β, w < p and `quotient` = ⌊w·β / p⌋.
    fn mul_shoup(
        self,
        x: Self::Vector,
        w: Self::Vector,
        quotient: Self::Vector,
        p: Self::Vector,
    ) -> Self::Vector;

    /// sum + x·y, for x, y < β. On 32-bit lanes it wraps modulo 2^64.
    fn mul_add(self, sum: Self::Sum, x: Self::Vector, y: Self::Vector) -> Self::Sum;

    /// [`Self::mul_add`], with x taken from the start of `words` and one factor for all lanes.
    #[inline(always)]
    fn mul_add_words(self, sum: Self::Sum, words: &[Self::Word], y: Self::Word) -> Self::Sum {
        self.mul_add(sum, read(words), self.splat(y))
    }

    /// Montgomery's reduction: sum / β mod p in [0, 3p), for odd p, `negated_inverse` = −1/p mod β,
    /// and sum ≤ max(2β, `COUNT`·p)·p.
    fn reduce_sum(
        self,
        sum: Self::Sum,
        p: Self::Vector,
        negated_inverse: Self::Vector,
    ) -> Self::Vector;

    /// The lanes of `sum` as 64-bit words, which they must fit.
    ///
    /// IFMA keeps the low and high 52 bits of its products apart, and uses this only where the
    /// lanes are successive digits of one number. It adds each high part to the next lane, and
    /// that of the last lane of `below`, the vector before, to the first.
    fn sum_to_wide(self, sum: Self::Sum, below: Self::Sum) -> Self::Wide;

    /// The first `COUNT` words.
    fn load_u32(self, words: &[u32]) -> Self::Vector;
    /// The remainders and quotients of the words by β.
    fn halves(self, words: Self::Wide) -> (Self::Vector, Self::Vector);

    /// x·y mod β, for x, y < β.
    fn mul_low(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// ⌊x·y / β⌋, for x, y < β.
    fn mul_high(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;

    /// x₀ y₀ x₁ y₁ …, in two vectors.
    fn zip(self, x: Self::Vector, y: Self::Vector) -> [Self::Vector; 2];
    /// Undoes [`Self::zip`]: the even lanes of x and y, then the odd ones.
    fn unzip(self, x: Self::Vector, y: Self::Vector) -> [Self::Vector; 2];
    /// `words` over and over. Their number is a power of two from 2 to `COUNT`.
    fn repeat(self, words: &[Self::Word]) -> Self::Vector;

    /// A cheap upper bound on x and y, less than 2^32 above the larger: each 32-bit half may be
    /// the larger of the two halves, since not every instruction set has a maximum of 64 bits.
    fn max_of_halves(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// `value` where x < y, and elsewhere 0, for [`comparable`](Self::comparable) x and y.
    fn where_less(self, x: Self::Vector, y: Self::Vector, value: Self::Vector) -> Self::Vector;

    /// Prepares unsigned x for [`Self::where_less`]. AVX2 compares 64-bit lanes only as signed
    /// numbers, so there this flips the top bit; elsewhere it does nothing. It is its own inverse,
    /// so the compiler drops it between two steps that both compare.
    #[inline(always)]
    fn comparable(self, x: Self::Vector) -> Self::Vector {
        x
    }

    /// x − y mod p in [0, p), for x < p and y ≤ p that are given in comparable form.
    #[inline(always)]
    fn sub_comparable(self, x: Self::Vector, y: Self::Vector, p: Self::Vector) -> Self::Vector {
        self.add(self.sub(x, y), self.where_less(x, y, p))
    }

    /// x − y mod p in [0, p), for x < p and y ≤ p. Only x and the result are in comparable form.
    #[inline(always)]
    fn sub_staying_comparable(
        self,
        x: Self::Vector,
        y: Self::Vector,
        p: Self::Vector,
    ) -> Self::Vector {
        // A difference that borrowed has wrapped around, and so exceeds x.
        let difference = self.sub(x, y);
        self.add(difference, self.where_less(x, difference, p))
    }

    /// The low bits of `value` in every lane.
    #[inline(always)]
    fn constant(self, value: u64) -> Self::Vector {
        self.splat(Self::Word::truncate(value))
    }

    /// x − bound where x ≥ bound, else x: a difference that wraps around loses to x.
    #[inline(always)]
    fn correct(self, x: Self::Vector, bound: Self::Vector) -> Self::Vector {
        self.min(x, self.sub(x, bound))
    }

    /// The empty sum.
    #[inline(always)]
    fn zero_sum(self) -> Self::Sum {
        read(&[0u64; 16])
    }

    /// Adds one vector of a convolution: lane i gains Σ `factors[j]`·`window[COUNT + i − j]`,
    /// over the first `COUNT` factors.
    #[inline(always)]
    fn convolve(self, sum: Self::Sum, window: &[Self::Word], factors: &[Self::Word]) -> Self::Sum {
        let (window, factors) = (&window[..2 * Self::COUNT], &factors[..Self::COUNT]);
        let mut sum = sum;
        for j in 0..Self::COUNT {
            sum = self.mul_add_words(sum, &window[Self::COUNT - j..], factors[j]);
        }
        sum
    }
}
