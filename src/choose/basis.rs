//! The primes, and how many of them a product needs.
//!
//! A *basis* is the list of primes that a product is computed modulo: the first few of a built-in
//! family, enough that their product exceeds any coefficient, or else one *friendly* prime, which
//! is the modulus that the caller wants and has the roots of unity for a transform of its own.

use crate::backend::Engine;
use crate::modular::{Int192, Modulus};

/// The most primes in a basis.
pub const MAX_PRIMES: usize = 6;

/// A limit on the coefficients of a product.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bound {
    /// No coefficient is larger in absolute value.
    pub magnitude: Int192,
    /// Whether one may be negative.
    pub signed: bool,
}

impl Bound {
    /// For sums of `count` products of words up to `a` and `b`.
    pub fn new(count: usize, a: u64, b: u64) -> Self {
        Self {
            magnitude: Int192::unsigned(a as u128 * b as u128).times(count as u64),
            signed: false,
        }
    }

    /// Whether residues modulo `modulus` tell all the values apart.
    fn fits(self, modulus: Int192) -> bool {
        self.magnitude < modulus && (!self.signed || self.magnitude.times(2) < modulus)
    }
}

/// Prime number i of a basis, with its step of Garner's algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prime {
    pub modulus: Modulus,
    /// W_i, the product of the earlier primes: the weight of digit i.
    pub weight: Int192,
    /// Modulo this prime: −β·W_j / W_i for the digits j < i, then β² / W_i for the residue. One β
    /// makes up for the digit's own reduction, and the second for that of the leaves.
    pub garner: [u64; MAX_PRIMES],
}

impl Prime {
    const fn new(modulus: Modulus, bits: u32, earlier: &[Self]) -> Self {
        let radix = modulus.reduce_wide(1 << bits);
        let (weight, scale) = match earlier.last() {
            Some(last) => {
                let reciprocal = modulus.inverse(last.product().residue(modulus));
                (last.product(), modulus.mul(radix, reciprocal.expect("the primes differ")))
            }
            None => (Int192::unsigned(1), radix),
        };
        let mut garner = [0; MAX_PRIMES];
        let mut j = 0;
        while j < earlier.len() {
            garner[j] = modulus.neg(modulus.mul(scale, earlier[j].weight.residue(modulus)));
            j += 1;
        }
        garner[j] = modulus.mul(scale, radix);
        Self { modulus, weight, garner }
    }

    /// The prime of a friendly basis, which needs no step of Garner's algorithm.
    #[inline]
    pub const fn alone(modulus: Modulus) -> Self {
        Self { modulus, weight: Int192::unsigned(1), garner: [0; MAX_PRIMES] }
    }

    /// The product of this prime and the earlier ones.
    pub const fn product(&self) -> Int192 {
        self.weight.times(self.modulus.value())
    }
}

const fn family<const N: usize>(bits: u32, values: [u64; N]) -> [Prime; N] {
    let mut primes = [Prime::new(Modulus::nonzero(values[0]), bits, &[]); N];
    let mut i = 1;
    while i < N {
        primes[i] = Prime::new(Modulus::nonzero(values[i]), bits, primes.split_at(i).0);
        i += 1;
    }
    primes
}

/// The largest primes below β/4 with 2^22 dividing p − 1.
static PRIMES_32: [Prime; 6] =
    family(32, [998_244_353, 985_661_441, 943_718_401, 935_329_793, 918_552_577, 897_581_057]);
/// The largest primes below β/8 with 2^19 dividing p − 1. They hold less, but leave room to skip
/// corrections: see [`Centered`](crate::transform::Centered).
pub static ROOMY_PRIMES: [Prime; 5] =
    family(32, [531_628_033, 524_812_289, 518_520_833, 517_472_257, 498_597_889]);
/// The largest primes below β/4 with 2^32 dividing p − 1.
static PRIMES_52: [Prime; 3] =
    family(52, [0x3_fff3_0000_0001, 0x3_ffed_0000_0001, 0x3_ffeb_0000_0001]);
/// Likewise.
static PRIMES_64: [Prime; 3] =
    family(64, [0x3fff_ffee_0000_0001, 0x3fff_ffb4_0000_0001, 0x3fff_ffa0_0000_0001]);

/// The built-in primes for a multiplier of this width.
pub fn built_in(bits: u32) -> &'static [Prime] {
    match bits {
        32 => &PRIMES_32,
        #[cfg(not(exact_ntt_bundle))]
        52 => &PRIMES_52,
        _ => &PRIMES_64,
    }
}

/// The primes that a product is computed modulo.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    /// Enough built-in primes to recover the true coefficients.
    Exact { primes: &'static [Prime], signed: bool },
    /// One prime with roots of unity of its own, modulo which the result is wanted.
    Friendly(Prime),
}

impl std::fmt::Debug for Basis {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} primes", self.primes().len())
    }
}

impl Basis {
    /// The fewest built-in primes that hold `bound`, if any do.
    pub fn exact(bits: u32, bound: Bound) -> Option<Self> {
        let primes = built_in(bits);
        let last = primes.iter().position(|prime| bound.fits(prime.product()))?;
        Some(Self::Exact { primes: &primes[..=last], signed: bound.signed })
    }

    /// As many roomy primes instead, if they hold `bound` and have the roots for `len` coefficients
    /// in leaves of one vector.
    #[inline]
    pub fn roomy(self, engine: Engine, bound: Bound, len: usize) -> Option<Self> {
        let primes = ROOMY_PRIMES.get(..self.primes().len()).filter(|_| engine.is_signed())?;
        let roomy = Self::Exact { primes, signed: bound.signed };
        let has_roots = len <= engine.layout().count << roomy.two_adicity();
        (has_roots && bound.fits(primes.last()?.product())).then_some(roomy)
    }

    pub fn primes(&self) -> &[Prime] {
        match self {
            Self::Exact { primes, .. } => primes,
            Self::Friendly(prime) => std::slice::from_ref(prime),
        }
    }

    /// About the length of the product of the primes, and no more.
    pub fn bits(&self) -> u32 {
        self.primes().len() as u32 * self.primes()[0].modulus.value().ilog2()
    }

    /// The largest k such that every prime has a root of unity of order 2^k.
    pub fn two_adicity(&self) -> u32 {
        self.primes()
            .iter()
            .fold(0, |bits, prime| bits | (prime.modulus.value() - 1))
            .trailing_zeros()
    }
}
