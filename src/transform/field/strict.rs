//! Arithmetics for primes that fill the lane, where every value is kept in [0, p).
//!
//! Shoup's remainder, below 2p, would not fit. Montgomery's product does: it subtracts from x·w
//! the multiple of p that has the same low word, and keeps the difference of the high words, which
//! is x·w / β. Twiddles are stored times β to make up for that.

use super::arithmetic::{Arithmetic, LaneModulus, Twiddle};
use crate::backend::{Emulated64, LaneWord, Lanes, PairedLanes};
use crate::modular::Modulus;

/// Arithmetic for any odd p < β, on lanes whose multiplier is as wide as their words.
#[derive(Clone, Copy)]
pub struct Montgomery<L>(LaneModulus<L>);

impl<L: Lanes> Montgomery<L> {
    pub fn new(lanes: L, p: u64) -> Self {
        debug_assert!(p % 2 == 1 && L::BITS == 8 * size_of::<L::Word>() as u32);
        Self(LaneModulus::new(lanes, p))
    }
}

impl<L: Lanes> Arithmetic for Montgomery<L> {
    type Lanes = L;
    const LOOSE: u64 = 1;

    #[inline(always)]
    fn base(self) -> LaneModulus<L> {
        self.0
    }

    /// The value is w·β mod p, and the quotient is that over p, modulo β.
    fn prepare(self, w: u64, prime: Modulus) -> Twiddle<L::Word> {
        let value = Self::times_radix(w, prime);
        let quotient = value.wrapping_mul(self.0.inverse);
        Twiddle { value: LaneWord::truncate(value), quotient: LaneWord::truncate(quotient) }
    }

    #[inline(always)]
    fn mul(self, x: L::Vector, w: Twiddle<L::Vector>) -> L::Vector {
        let lanes = self.lanes();
        // This multiple of p has the same low word as x·w, and both high words are below p.
        let multiple = lanes.mul_high(lanes.mul_low(x, w.quotient), self.multiple(1));
        self.sub(lanes.mul_high(x, w.value), multiple)
    }

    #[inline(always)]
    fn product(self, x: L::Vector, y: L::Vector) -> L::Vector {
        let quotient = self.lanes().mul_low(y, self.lanes().constant(self.0.inverse));
        self.mul(x, Twiddle { value: y, quotient })
    }

    #[inline(always)]
    fn add(self, x: L::Vector, y: L::Vector) -> L::Vector {
        let (lanes, p) = (self.lanes(), self.multiple(1));
        // x − (p − y). Subtracting the comparable form of y gives the comparable form of p − y.
        lanes.sub_comparable(lanes.comparable(x), lanes.sub(p, lanes.comparable(y)), p)
    }

    #[inline(always)]
    fn sub(self, x: L::Vector, y: L::Vector) -> L::Vector {
        let lanes = self.lanes();
        lanes.sub_comparable(lanes.comparable(x), lanes.comparable(y), self.multiple(1))
    }
}

/// The Goldilocks prime, φ² − φ + 1 with φ = 2^32.
pub const GOLDILOCKS: u64 = 0xffff_ffff_0000_0001;

/// [`Montgomery`] modulo [`GOLDILOCKS`], whose division by β = φ² takes no general product, since
/// 1/φ = 1 − φ and 1/φ² = −φ.
#[derive(Clone, Copy)]
pub struct Goldilocks<L>(pub L);

impl<L: PairedLanes> Arithmetic for Goldilocks<L> {
    type Lanes = Emulated64<L>;
    const LOOSE: u64 = 1;

    #[inline(always)]
    fn base(self) -> LaneModulus<Emulated64<L>> {
        let inverse = const { LaneModulus::new((), GOLDILOCKS).inverse };
        LaneModulus { lanes: Emulated64(self.0), p: GOLDILOCKS, inverse }
    }

    fn prepare(self, w: u64, prime: Modulus) -> Twiddle<u64> {
        Montgomery(self.base()).prepare(w, prime)
    }

    #[inline(always)]
    fn mul(self, x: L::Vector, w: Twiddle<L::Vector>) -> L::Vector {
        self.product(x, w.value)
    }

    #[inline(always)]
    fn product(self, x: L::Vector, y: L::Vector) -> L::Vector {
        let (halves, lanes, p) = (self.0, self.lanes(), self.multiple(1));
        // x·y / φ² = high − lowest·φ − middle·(φ − 1), and each term is below p.
        let [lowest, middle, high] = lanes.mul_parts(x, y);
        let rest = lanes.sub_staying_comparable(lanes.comparable(high), halves.shift_up(lowest), p);
        let middle = halves.mul_halves(middle, lanes.splat(u32::MAX.into()));
        lanes.comparable(lanes.sub_staying_comparable(rest, middle, p))
    }

    #[inline(always)]
    fn add(self, x: L::Vector, y: L::Vector) -> L::Vector {
        Montgomery(self.base()).add(x, y)
    }

    #[inline(always)]
    fn sub(self, x: L::Vector, y: L::Vector) -> L::Vector {
        Montgomery(self.base()).sub(x, y)
    }
}
