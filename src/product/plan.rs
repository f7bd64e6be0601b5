//! The decisions about one transform, as plain data: lanes, primes and geometry.

use super::basis::{Basis, Prime};
use super::geometry::Geometry;
use super::reduce::TWO_LANE_BITS;
use super::{Bound, Length};
use crate::backend::Engine;
use crate::context::Context;
use crate::error::{Result, TransformError};
use crate::modular::{Modulus, is_prime};
use crate::thresholds::product::MAX_LEVELS;
use crate::transform::MAX_LEAF;

/// What is wanted of a product's coefficients.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    /// Their worst case.
    pub bound: Bound,
    /// If set, only their residues, and the operands are reduced.
    pub modulus: Option<Modulus>,
}

impl Target {
    /// For sums of `count` products of any residues.
    pub fn residues(modulus: Modulus, count: usize) -> Self {
        let max = modulus.value() - 1;
        Self { bound: Bound::new(count, max, max), modulus: Some(modulus) }
    }
}

/// Lanes and primes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moduli {
    pub engine: Engine,
    pub basis: Basis,
}

/// All that is decided before a transform runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    pub(super) engine: Engine,
    pub(super) basis: Basis,
    pub(super) geometry: Geometry,
}

impl Plan {
    /// `None` where the primes' roots of unity don't reach.
    pub(super) fn new(Moduli { engine, basis }: Moduli, length: Length) -> Option<Self> {
        Some(Self {
            engine,
            basis,
            geometry: Geometry::new(engine.layout(), basis.two_adicity(), length)?,
        })
    }

    /// The plan for products modulo `prime` itself, if its roots of unity reach.
    pub fn modulo(engine: Engine, prime: &Prime, length: Length) -> Option<Self> {
        Self::new(Moduli { engine, basis: Basis::Friendly(*prime) }, length)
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

    /// An estimate, in vector instructions, of one product that takes this many transforms.
    pub fn cost(&self, transforms: usize) -> u128 {
        let (layout, geometry) = (self.engine.layout(), self.geometry);
        let per_level = if layout.bits == 64 { 30 } else { 9 };
        // Splitting costs about one level, recombining six, and a leaf depends on its lanes.
        let levels = (geometry.size.ilog2() - geometry.leaf.ilog2()) as usize;
        let per_vector = transforms * (levels + 1) + geometry.leaf * (layout.count * 3 / 4 + 2) + 9;
        let set_up = 2000 + 100 * transforms * (geometry.size >> geometry.row.ilog2());
        let per_prime = geometry.kept as u128 * (per_vector * per_level) as u128 + set_up as u128;
        self.basis.primes().len() as u128 * per_prime
    }

    /// The memory for the residues of all primes.
    pub fn spectrum_bytes(&self) -> usize {
        self.basis.primes().len() * self.geometry.stride() * self.engine.layout().bytes
    }

    /// The memory for one prime's twiddles.
    pub(super) fn table_bytes(&self) -> usize {
        let layout = self.engine.layout();
        self.geometry.twiddles() * 2 * (layout.bytes / layout.count)
    }

    /// The memory for the residues, `spares` more transforms of one prime, and the dropped rows.
    pub(super) fn work_bytes(&self, spares: usize, threads: usize) -> usize {
        let vectors = spares * self.geometry.stride() + self.geometry.dropped(threads);
        self.spectrum_bytes() + vectors * self.engine.layout().bytes
    }
}

impl Context {
    /// The cheapest of the `options` that the lanes and primes for `target` give, with their costs.
    pub(super) fn cheapest<T>(
        &mut self,
        target: Target,
        options: impl Fn(Moduli) -> Option<(u128, T)>,
    ) -> Option<(u128, T)> {
        let (narrow, wide) = (self.engines.narrow, self.engines.wide);
        let exact = |engine: Engine| {
            options(Moduli { engine, basis: Basis::exact(engine.layout().bits, target.bound)? })
        };
        // A modulus that the wide lanes would have to divide by is cheaper on the narrow ones.
        let is_for_narrow =
            |m: Modulus| (wide.layout().bits - 2..TWO_LANE_BITS).contains(&m.value().ilog2());
        let only_narrow = narrow == wide || target.modulus.is_some_and(is_for_narrow);
        let other = if only_narrow { None } else { exact(wide) };
        let best = [exact(narrow), other].into_iter().flatten().min_by_key(|option| option.0);

        let Some(prime) = target.modulus.filter(|m| m.value() > 1 && m.value() % 4 == 1) else {
            return best;
        };
        let p = prime.value();
        let holds_p = |engine: &Engine| p >> (engine.layout().bits - 2) == 0;
        let friendly =
            [narrow, wide, Engine::Portable].into_iter().find(holds_p).and_then(|engine| {
                options(Moduli { engine, basis: Basis::Friendly(Prime::alone(prime)) })
            });
        let cheaper = |option: &(u128, T)| best.as_ref().is_none_or(|best| option.0 < best.0);
        friendly.filter(|option| cheaper(option) && self.is_prime(p)).or(best)
    }

    fn is_prime(&mut self, n: u64) -> bool {
        if self.last_tested.0 != n {
            self.last_tested = (n, self.scratch.has_table(n) || is_prime(n));
        }
        self.last_tested.1
    }

    /// The fastest plan for products of `length` coefficients.
    pub(crate) fn plan(&mut self, target: Target, length: Length) -> Result<Plan> {
        let options = |moduli| Plan::new(moduli, length).map(|plan| (plan.cost(3), plan));
        let best = self.cheapest(target, options);
        // The roots of unity of the built-in primes reach no further.
        let limit = ((MAX_LEAF * self.engines.narrow.layout().count) as u64) << MAX_LEVELS;
        Ok(best.ok_or(TransformError::TooLong { len: length.get(), limit })?.1)
    }
}
