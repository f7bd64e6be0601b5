//! The decisions about a product by transforms, as plain data: lanes, primes, geometry and tiling.

use super::{Basis, Bound, Geometry, Length, Prime};
use crate::backend::Engine;
use crate::modular::Modulus;
use crate::transform::{HALF_BITS, is_centerable};

/// With up to this many primes on 32-bit lanes, a word holds the first digit of Garner's algorithm
/// plus the others times any numbers of 32 bits.
pub const FEW_PRIMES: usize = 5;

/// 32-bit lanes reduce modulo a number of up to this many bits, if there are few enough primes.
pub const TWO_LANE_BITS: u32 = 62;

/// Transforms of up to this many vectors are faster on unsigned values.
const SHORT_VECTORS: usize = 64;

/// What is wanted of a product's coefficients.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wanted {
    /// Their sum as a number, where coefficient k counts 2^(64k) times.
    Limbs,
    /// The low word of each.
    LowWords,
    /// Each whole, in three limbs.
    Whole,
    /// Their residues. The operands are reduced.
    Residues(Modulus),
}

impl Wanted {
    #[inline]
    pub fn modulus(self) -> Option<Modulus> {
        if let Self::Residues(modulus) = self { Some(modulus) } else { None }
    }

    /// Residues, or without a modulus the low words.
    #[inline]
    pub fn modulo(modulus: Option<Modulus>) -> Self {
        modulus.map_or(Self::LowWords, Self::Residues)
    }
}

/// What a plan must deliver.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    /// The worst case of the coefficients.
    pub bound: Bound,
    pub wanted: Wanted,
}

impl Target {
    /// For sums of `count` products of any limbs.
    pub fn limbs(count: usize) -> Self {
        Self { bound: Bound::new(count, u64::MAX, u64::MAX), wanted: Wanted::Limbs }
    }

    /// For sums of `count` products of any residues.
    pub fn residues(modulus: Modulus, count: usize) -> Self {
        let max = modulus.value() - 1;
        Self { bound: Bound::new(count, max, max), wanted: Wanted::Residues(modulus) }
    }
}

/// How the residues that the inverse transforms leave become results. A bundle goes without the
/// methods that only save time in special cases.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Recombination {
    /// Each coefficient on its own, in scalar code. It serves every case.
    Scalar,
    /// The one prime is the modulus.
    Scaled,
    /// The modulus fits a lane.
    SmallResidues,
    /// It fits two lanes of 32 bits.
    #[cfg(not(exact_ntt_bundle))]
    TwoLaneResidues,
    /// The low word of each coefficient, on vectors.
    #[cfg(not(exact_ntt_bundle))]
    LowWords,
    /// Limbs, summed by halves on 32-bit lanes.
    #[cfg(not(exact_ntt_bundle))]
    LimbHalves,
}

/// How a transform holds its residues.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Values {
    /// In [`Lazy`](crate::transform::Lazy), which serves every case.
    Unsigned,
    /// In [`Centered`](crate::transform::Centered).
    #[cfg(not(exact_ntt_bundle))]
    Centered,
}

/// All that is decided before a transform runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    pub engine: Engine,
    pub basis: Basis,
    pub geometry: Geometry,
}

impl Plan {
    /// `None` where the primes' roots of unity don't reach.
    pub fn new(engine: Engine, basis: Basis, length: Length) -> Option<Self> {
        let geometry = Geometry::new(engine.layout(), basis.two_adicity(), length)?;
        Some(Self { engine, basis, geometry })
    }

    /// The same plan modulo another prime, which has at least as many roots of unity.
    pub fn with_prime(self, prime: &Prime) -> Self {
        Self { basis: Basis::Friendly(*prime), ..self }
    }

    /// How many coefficients it holds; for a cyclic plan, where products wrap.
    pub fn len(&self) -> usize {
        self.geometry.kept * self.engine.layout().count
    }

    /// Whether products longer than [`Self::len`] wrap, rather than being undefined.
    pub fn is_cyclic(&self) -> bool {
        self.geometry.kept == self.geometry.size
    }

    /// Whether it computes modulo the caller's modulus itself, and not the true coefficients.
    pub fn is_friendly(&self) -> bool {
        matches!(self.basis, Basis::Friendly(_))
    }

    /// The fastest arithmetic for its lanes and primes. Built-in primes all take the same.
    #[inline]
    pub fn values(&self) -> Values {
        #[cfg(not(exact_ntt_bundle))]
        if self.engine.is_signed() {
            let p = self.basis.primes()[0].modulus.value();
            // Little of a short transform runs in assembly. But only `Centered` splits words for
            // the roomy primes.
            if is_centerable(p) && (self.geometry.size > SHORT_VECTORS || p >> 29 == 0) {
                return Values::Centered;
            }
        }
        Values::Unsigned
    }

    /// The width of the multiplier that its twiddles are prepared for.
    pub fn twiddle_bits(&self) -> u32 {
        #[cfg(not(exact_ntt_bundle))]
        if self.values() == Values::Centered {
            return HALF_BITS;
        }
        self.engine.layout().bits
    }

    /// The fastest way from its residues to what is `wanted`.
    #[inline]
    pub fn recombination(&self, wanted: Wanted) -> Recombination {
        let (bits, primes) = (self.engine.layout().bits, self.basis.primes().len());
        match wanted {
            Wanted::Residues(_) if self.is_friendly() => Recombination::Scaled,
            Wanted::Residues(m) if m.value() >> (bits - 2) == 0 => Recombination::SmallResidues,
            #[cfg(not(exact_ntt_bundle))]
            Wanted::Residues(m)
                if bits == 32 && primes <= FEW_PRIMES && m.value() >> TWO_LANE_BITS == 0 =>
            {
                Recombination::TwoLaneResidues
            }
            #[cfg(not(exact_ntt_bundle))]
            Wanted::LowWords => Recombination::LowWords,
            #[cfg(not(exact_ntt_bundle))]
            Wanted::Limbs if bits == 32 && primes == FEW_PRIMES => Recombination::LimbHalves,
            _ => Recombination::Scalar,
        }
    }

    /// The memory for the residues of all primes.
    pub fn spectrum_bytes(&self) -> usize {
        self.basis.primes().len() * self.geometry.stride() * self.engine.layout().bytes
    }

    /// The memory for one prime's twiddles.
    pub fn table_bytes(&self) -> usize {
        let layout = self.engine.layout();
        self.geometry.twiddles() * 2 * (layout.bytes / layout.count)
    }

    /// The memory for the residues, `spares` more transforms of one prime, and the dropped rows.
    pub fn work_bytes(&self, spares: usize, threads: usize) -> usize {
        let vectors = spares * self.geometry.stride() + self.geometry.dropped(threads);
        self.spectrum_bytes() + vectors * self.engine.layout().bytes
    }

    /// How [`Tiling::Lean`] divides its work space.
    pub fn lean_space(&self, threads: usize) -> LeanSpace {
        let (Geometry { kept, row, .. }, layout) = (self.geometry, self.engine.layout());
        let (parked, half) = (64 / layout.bits as usize, (kept / 2).next_multiple_of(row));
        LeanSpace {
            parked,
            buffers: (self.basis.primes().len() - parked) * self.geometry.stride() + half,
            table: self.table_bytes() / layout.bytes,
            dropped: Geometry { kept: kept - half, ..self.geometry }.dropped(threads),
        }
    }
}

/// The parts of a lean product's work space, in vectors.
#[derive(Clone, Copy)]
pub struct LeanSpace {
    /// The number of primes whose digits fit a limb, and so need no buffers of their own.
    pub parked: usize,
    /// A buffer for each other prime, and half of one more.
    pub buffers: usize,
    pub table: usize,
    pub dropped: usize,
}

impl LeanSpace {
    pub fn vectors(self) -> usize {
        self.buffers + self.table + self.dropped
    }
}

/// How a product is cut into transforms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tiling {
    /// One transform holds it all.
    Whole,
    /// Likewise for limbs, in under two thirds of the memory.
    #[cfg(not(exact_ntt_bundle))]
    Lean,
    /// The short operand is transformed once, and windows of the long one pass through it.
    Streamed,
    /// Both are cut up. Time is quadratic in the number of pieces.
    Pieces,
}

/// The decisions about one product.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strategy {
    pub tiling: Tiling,
    pub plan: Plan,
}

impl Strategy {
    /// The sizes of the work space and of the stored spectrum.
    pub fn buffers(&self, threads: usize) -> (usize, usize) {
        match self.tiling {
            Tiling::Whole => (self.plan.work_bytes(1, threads), 0),
            Tiling::Lean => {
                (self.plan.lean_space(threads).vectors() * self.plan.engine.layout().bytes, 0)
            }
            Tiling::Streamed => (self.plan.work_bytes(0, threads), self.plan.spectrum_bytes()),
            Tiling::Pieces => (self.plan.work_bytes(2, threads), 0),
        }
    }

    /// All the scratch that it needs.
    pub fn bytes(&self, threads: usize) -> usize {
        let (work, spectrum) = self.buffers(threads);
        #[cfg(not(exact_ntt_bundle))]
        if self.tiling == Tiling::Lean {
            return work;
        }
        work + spectrum + self.plan.basis.primes().len() * self.plan.table_bytes()
    }
}
