//! What the butterflies need of an arithmetic, and the steps that all arithmetics share.

use crate::backend::memory::{Plain, cast, read};
use crate::backend::{LaneWord, Lanes};
use crate::modular::{Modulus, word_inverse};

/// The vector type of an [`Arithmetic`].
pub type VectorOf<A> = <<A as Arithmetic>::Lanes as Lanes>::Vector;
/// The word type of an [`Arithmetic`].
pub type WordOf<A> = <<A as Arithmetic>::Lanes as Lanes>::Word;

/// A constant factor, with a precomputed quotient that spares its products a division: words, or
/// vectors of them.
#[derive(Clone, Copy)]
pub struct Twiddle<T> {
    pub value: T,
    pub quotient: T,
}

impl<W: LaneWord> Twiddle<W> {
    /// Prepares `value` < `p` for Shoup's product on lanes `L`: the quotient is ⌊value·β / p⌋.
    #[inline]
    pub fn new<L: Lanes<Word = W>>(value: u64, p: u64) -> Self {
        debug_assert!(value < p);
        let quotient = match L::BITS {
            32 => (value << 32) / p,
            bits => (((value as u128) << bits) / p as u128) as u64,
        };
        Self { value: W::truncate(value), quotient: W::truncate(quotient) }
    }

    /// The same factor in every lane.
    #[inline(always)]
    pub fn splat<L: Lanes<Word = W>>(self, lanes: L) -> Twiddle<L::Vector> {
        Twiddle { value: lanes.splat(self.value), quotient: lanes.splat(self.quotient) }
    }
}

/// A modulus on some lanes: all the state that an arithmetic has.
#[derive(Clone, Copy)]
pub struct LaneModulus<L> {
    pub lanes: L,
    pub p: u64,
    /// 1/p mod 2^64, if p is odd.
    pub inverse: u64,
}

impl<L> LaneModulus<L> {
    pub const fn new(lanes: L, p: u64) -> Self {
        Self { lanes, p, inverse: word_inverse(p) }
    }
}

/// Arithmetic modulo p on *tight* and *loose* values; see the [table](super). Every tight value is
/// a loose one too.
pub trait Arithmetic: Copy + Send + Sync + 'static {
    /// The instructions it runs on.
    type Lanes: Lanes;

    /// Loose values are below this multiple of p, which must not exceed β: 1, 2, 4 or 8.
    const LOOSE: u64;
    /// Tight values are below this multiple of p.
    const TIGHT: u64 = Self::LOOSE.div_ceil(2);

    /// Its lanes and its modulus.
    fn base(self) -> LaneModulus<Self::Lanes>;
    /// x·w, tight, for any x < β and a twiddle from [`Self::prepare`].
    fn mul(self, x: VectorOf<Self>, w: Twiddle<VectorOf<Self>>) -> VectorOf<Self>;
    /// Montgomery's product x·y / β, tight, for x < β, a tight y and an odd p.
    fn product(self, x: VectorOf<Self>, y: VectorOf<Self>) -> VectorOf<Self>;

    /// The sum of two [products](Self::product), tight.
    #[inline(always)]
    fn dot(self, x: [VectorOf<Self>; 2], y: [VectorOf<Self>; 2]) -> VectorOf<Self> {
        self.tighten(self.add(self.product(x[0], y[0]), self.product(x[1], y[1])))
    }

    /// The twiddle that multiplies by `w` < p.
    #[inline]
    fn prepare(self, w: u64, prime: Modulus) -> Twiddle<WordOf<Self>> {
        Twiddle::new::<Self::Lanes>(w, prime.value())
    }

    /// Tight + tight, loose.
    #[inline(always)]
    fn add(self, x: VectorOf<Self>, y: VectorOf<Self>) -> VectorOf<Self> {
        self.lanes().add(x, y)
    }

    /// Tight − tight, loose. Adding a multiple of p first keeps it from going below zero.
    #[inline(always)]
    fn sub(self, x: VectorOf<Self>, y: VectorOf<Self>) -> VectorOf<Self> {
        self.lanes().sub(self.lanes().add(x, self.multiple(Self::TIGHT)), y)
    }

    /// Loose to tight.
    #[inline(always)]
    fn tighten(self, x: VectorOf<Self>) -> VectorOf<Self> {
        if Self::LOOSE == 1 { x } else { self.lanes().correct(x, self.multiple(Self::TIGHT)) }
    }

    /// Tight to [0, p).
    #[inline(always)]
    fn finish(self, x: VectorOf<Self>) -> VectorOf<Self> {
        let x = if Self::TIGHT > 2 { self.lanes().correct(x, self.multiple(2)) } else { x };
        if Self::TIGHT > 1 { self.lanes().correct(x, self.multiple(1)) } else { x }
    }

    /// Loose to [0, p).
    #[inline(always)]
    fn canonical(self, x: VectorOf<Self>) -> VectorOf<Self> {
        self.finish(self.tighten(x))
    }

    /// Its lanes.
    #[inline(always)]
    fn lanes(self) -> Self::Lanes {
        self.base().lanes
    }

    /// p.
    #[inline(always)]
    fn modulus(self) -> u64 {
        self.base().p
    }

    /// `factor`·p in every lane.
    #[inline(always)]
    fn multiple(self, factor: u64) -> VectorOf<Self> {
        self.lanes().constant(factor * self.modulus())
    }

    /// w·β mod p, which cancels the division by β in a Montgomery product.
    fn times_radix(w: u64, prime: Modulus) -> u64 {
        prime.reduce_wide((w as u128) << Self::Lanes::BITS)
    }

    /// The largest tight value.
    fn max_tight(self) -> u64 {
        Self::TIGHT * self.modulus() - 1
    }

    /// The largest loose value.
    fn max_loose(self) -> u64 {
        Self::LOOSE * self.modulus() - 1
    }

    /// Whether the loose values modulo `p` fit a lane.
    fn holds(p: u64) -> bool {
        (Self::LOOSE as u128 * p as u128) >> Self::Lanes::BITS == 0
    }

    /// Whether no lane of these vectors exceeds `max`, for assertions.
    fn within<V: Plain>(self, vectors: &[V], max: u64) -> bool {
        let words = cast::<_, u8>(vectors).chunks_exact(size_of::<WordOf<Self>>());
        let word = |bytes| read::<u8, WordOf<Self>>(bytes).into();
        words.fold(0, |largest: u64, bytes| largest.max(word(bytes))) <= max
    }
}
