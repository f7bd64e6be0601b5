//! Arithmetics for primes that leave room in the lane, so that sums need no correction.
//!
//! All multiply by Shoup's method. With w′ = ⌊wβ/p⌋ known, q = ⌊xw′/β⌋ is the quotient of xw by p
//! or one less, so xw − qp lies in [0, 2p), and the low halves of the two products determine it.

use super::arithmetic::{Arithmetic, LaneModulus, Twiddle};
use super::strict::Montgomery;
use crate::backend::{Emulated64, LaneWord, Lanes, PairedLanes};
use crate::modular::Modulus;

/// Harvey's lazy arithmetic, for 4p ≤ β: tight is [0, 2p) and loose is [0, 4p).
#[derive(Clone, Copy)]
pub struct Lazy<L>(LaneModulus<L>);

impl<L: Lanes> Lazy<L> {
    /// Arithmetic modulo `p`, which only Montgomery's reductions need to be odd.
    pub fn new(lanes: L, p: u64) -> Self {
        debug_assert!(Self::holds(p));
        Self(LaneModulus::new(lanes, p))
    }

    /// Shoup's quotient for a twiddle w, given the remainder of w·β by an odd p. What is left of
    /// w·β without that divides exactly, so by a product with 1/p.
    #[inline(always)]
    pub fn quotient(self, remainder: u64) -> L::Word {
        let quotient = remainder.wrapping_neg().wrapping_mul(self.0.inverse);
        LaneWord::truncate(quotient & u64::MAX >> (64 - L::BITS))
    }

    /// sum / β, tight, for a sum that [`Lanes::reduce_sum`] accepts.
    #[inline(always)]
    pub fn reduce_sum(self, sum: L::Sum) -> L::Vector {
        let negated_inverse = self.lanes().constant(self.0.inverse.wrapping_neg());
        self.tighten(self.lanes().reduce_sum(sum, self.multiple(1), negated_inverse))
    }
}

impl<L: Lanes> Arithmetic for Lazy<L> {
    type Lanes = L;
    const LOOSE: u64 = 4;

    #[inline(always)]
    fn base(self) -> LaneModulus<L> {
        self.0
    }

    #[inline]
    fn prepare(self, w: u64, prime: Modulus) -> Twiddle<L::Word> {
        if L::BITS != 32 || self.0.p & 1 == 0 {
            return Twiddle::new::<L>(w, prime.value());
        }
        Twiddle { value: LaneWord::truncate(w), quotient: self.quotient(prime.reduce(w << 32)) }
    }

    #[inline(always)]
    fn mul(self, x: L::Vector, w: Twiddle<L::Vector>) -> L::Vector {
        self.lanes().mul_shoup(x, w.value, w.quotient, self.multiple(1))
    }

    #[inline(always)]
    fn product(self, x: L::Vector, y: L::Vector) -> L::Vector {
        let (lanes, p) = (self.lanes(), self.multiple(1));
        // factor·p has the same low word as x·y. Its high word is below p, and x·y's below 2p.
        let factor = lanes.mul_low(lanes.mul_low(x, y), lanes.constant(self.0.inverse));
        self.tighten(lanes.sub(lanes.add(lanes.mul_high(x, y), p), lanes.mul_high(factor, p)))
    }

    #[inline(always)]
    fn dot(self, x: [L::Vector; 2], y: [L::Vector; 2]) -> L::Vector {
        // With each y below p the sum is below 2βp, so one reduction serves both products.
        let (lanes, y) = (self.lanes(), [self.finish(y[0]), self.finish(y[1])]);
        self.reduce_sum(lanes.mul_add(lanes.mul_add(lanes.zero_sum(), x[0], y[0]), x[1], y[1]))
    }
}

/// Arithmetic for 2p ≤ β, as BabyBear and KoalaBear have: tight is [0, p) and loose is [0, 2p).
#[derive(Clone, Copy)]
pub struct Lazy2p<L>(Montgomery<L>);

impl<L: Lanes> Lazy2p<L> {
    pub fn new(lanes: L, p: u64) -> Self {
        debug_assert!(Self::holds(p));
        Self(Montgomery::new(lanes, p))
    }
}

impl<L: Lanes> Arithmetic for Lazy2p<L> {
    type Lanes = L;
    const LOOSE: u64 = 2;

    #[inline(always)]
    fn base(self) -> LaneModulus<L> {
        self.0.base()
    }

    #[inline(always)]
    fn mul(self, x: L::Vector, w: Twiddle<L::Vector>) -> L::Vector {
        let lanes = self.lanes();
        // Shoup's remainder is below 2p, so it fits the lane.
        let multiple = lanes.mul_low(lanes.mul_high(x, w.quotient), self.multiple(1));
        self.tighten(lanes.sub(lanes.mul_low(x, w.value), multiple))
    }

    #[inline(always)]
    fn product(self, x: L::Vector, y: L::Vector) -> L::Vector {
        self.0.product(x, y)
    }
}

/// Arithmetic for 8p ≤ β on emulated lanes: tight is [0, 4p) and loose is [0, 8p). That leaves room
/// for a rough quotient, which saves one product of halves and a correction.
#[derive(Clone, Copy)]
pub struct Lazy8p<L>(Lazy<Emulated64<L>>);

impl<L: PairedLanes> Lazy8p<L> {
    pub fn new(lanes: L, p: u64) -> Self {
        debug_assert!(Self::holds(p));
        Self(Lazy::new(Emulated64(lanes), p))
    }
}

impl<L: PairedLanes> Arithmetic for Lazy8p<L> {
    type Lanes = Emulated64<L>;
    const LOOSE: u64 = 8;

    #[inline(always)]
    fn base(self) -> LaneModulus<Emulated64<L>> {
        self.0.base()
    }

    #[inline(always)]
    fn mul(self, x: L::Vector, w: Twiddle<L::Vector>) -> L::Vector {
        self.lanes().mul_shoup_roughly(x, w.value, w.quotient, self.multiple(1))
    }

    #[inline(always)]
    fn product(self, x: L::Vector, y: L::Vector) -> L::Vector {
        // What is tight here is loose for `Lazy`.
        self.0.product(x, self.0.tighten(y))
    }
}
