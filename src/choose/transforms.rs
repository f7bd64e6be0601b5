//! The price of a transform, and the choice of lanes, primes and tiling.
//!
//! One transform of the whole product costs n·log n even if a factor is short. *Streaming*
//! transforms the short factor once, cyclically, and passes windows of the long one through it
//! (overlap-save), for n·log(short). Under a memory limit both factors may have to be cut up.

use std::cell::Cell;

use super::costs::*;
use super::geometry::{JOINED_ROW, MAX_LEVELS};
use super::table::time_of;
use super::{
    Algorithm, Basis, Fastest, Geometry, Length, Method, Offers, Plan, Prime, Recombination,
    Settings, Strategy, Target, Tiling, Time, Wanted,
};
use crate::backend::Engine;
use crate::error::{Error, Result, TransformError};
use crate::modular::is_prime_cached;
use crate::transform::MAX_LEAF;

/// The work in one sum of products under a plan. It has one inverse transform.
#[derive(Clone, Copy)]
pub struct Load {
    /// The operands to transform, and their terms in all.
    pub operands: u64,
    pub inputs: u64,
    /// The products in the sum, and the coefficients of it that are written.
    pub products: u64,
    pub outputs: u64,
}

impl Load {
    /// One product, with so many operands that have no transform yet.
    pub fn product(operands: u64, inputs: usize, outputs: usize) -> Self {
        Self { operands, inputs: inputs as u64, products: 1, outputs: outputs as u64 }
    }
}

/// The part of a product's time that does not depend on its geometry, given the `vectors` that all
/// its transforms hold at each of their `levels`, and the `leaves` that it multiplies.
#[inline]
fn core_time(engine: Engine, primes: u64, [vectors, levels, leaves]: [u64; 3], load: Load) -> Time {
    let shift = engine.layout().count.ilog2();
    let per_prime = [
        (&TRANSFORM_PRIME, 1),
        (&TRANSFORM_START, load.operands + 1),
        (&BUTTERFLY, vectors.saturating_mul(levels)),
        (&SPLIT_VECTOR, load.inputs >> shift),
        (&LEAF_VECTOR, leaves),
        (&GARNER_VECTOR, (load.outputs >> shift).saturating_mul(primes - 1)),
    ];
    time_of(engine, [(&TRANSFORM_CALL, 1)]) + Time::from(primes) * time_of(engine, per_prime)
}

impl Plan {
    /// The time for `load`.
    pub fn time(&self, wanted: Wanted, load: Load) -> Time {
        let (engine, Geometry { size, kept, row, leaf, .. }) = (self.engine, self.geometry);
        let (primes, transforms) = (self.basis.primes().len() as u64, load.operands + 1);
        let (vectors, leaves) = (kept as u64 * transforms, kept as u64 * load.products);
        let doublings = (self.spectrum_bytes() >> 19 | 1).ilog2();
        let per_prime = [
            (&TRANSFORM_ROW, (size >> row.ilog2()) as u64 * transforms),
            (&TRUNCATED_VECTOR, if kept < size { size as u64 * transforms } else { 0 }),
            (&DISTANT_VECTOR, vectors * u64::from(doublings)),
            (&LONG_LEAF_VECTOR, if leaf > 1 { leaves * leaf as u64 } else { 0 }),
            (&LONG_LEAF_CALL, u64::from(leaf > 1)),
        ];
        let levels = (size.ilog2() - leaf.ilog2()).into();
        let time = core_time(engine, primes, [vectors, levels, leaves], load)
            + Time::from(primes) * time_of(engine, per_prime);
        #[cfg(not(exact_ntt_bundle))]
        let time = time + self.results_time(wanted, load.outputs);
        time
    }

    /// The time to turn the digits of so many coefficients into what is `wanted`.
    #[inline]
    fn results_time(&self, wanted: Wanted, count: u64) -> Time {
        let vectors = count >> self.engine.layout().count.ilog2();
        let work = match self.recombination(wanted) {
            _ if wanted == Wanted::Limbs => (&LIMB_RESULT, count),
            Recombination::Scalar => (&SCALAR_RESULT, count),
            Recombination::TwoLaneResidues => (&TWO_LANE_RESULT, count),
            Recombination::LowWords => {
                (&LOW_WORD_VECTOR, vectors * self.basis.primes().len() as u64)
            }
            _ => (&RESULT_VECTOR, vectors),
        };
        time_of(self.engine, [work])
    }
}

/// The scratch that a thread keeps between calls. With its recycled spectra, that makes 512 MiB.
pub const RETAINED_BYTES: usize = 464 << 20;

impl Strategy {
    /// [`Tiling::Lean`] instead of `Whole`, for limbs whose scratch would pass the limit, or be too
    /// large to keep. Its extra work, a twentieth, is less than clearing fresh pages would take.
    #[inline]
    fn lean_if_long(self, settings: &Settings, wanted: Wanted) -> Self {
        let limit = settings.memory_limit.unwrap_or(usize::MAX).min(RETAINED_BYTES);
        let is_lean = (self.tiling, wanted) == (Tiling::Whole, Wanted::Limbs)
            && self.plan.geometry.is_large()
            && self.bytes(settings.threads) > limit;
        if is_lean { Self { tiling: Tiling::Lean, ..self } } else { self }
    }
}

/// A little less than any tiling of a product takes on these lanes, without planning one. The
/// coefficients have at least so many `bits`.
#[inline]
fn least_time(engine: Engine, bits: u32, [long, short]: [u64; 2], operands: u64) -> Time {
    let (shift, is_narrow) = (engine.layout().count.ilog2(), engine.layout().bits == 32);
    let primes = if is_narrow { bits.div_ceil(30) } else { bits.div_ceil(62) }.into();
    let (total, window) = ((long + short) >> shift, (2 * short) >> shift);
    let vectors = 2 * total + (operands - 1) * window;
    let load = Load { operands, inputs: long, products: 1, outputs: long + short };
    core_time(engine, primes, [vectors, (window | 4).ilog2().into(), total], load)
}

/// The `bits` to give [`least_time`], for factors whose terms reach `max`. A modulus that may have
/// roots of unity of its own needs one prime, whatever the terms.
#[inline(always)]
pub(super) fn least_bits(wanted: Wanted, max: u64) -> u32 {
    let may_be_friendly = wanted.modulus().is_some_and(|modulus| modulus.value() % 4 == 1);
    if may_be_friendly { 1 } else { 2 * (max | 1).ilog2() + 1 }
}

/// [`least_time`] on the best lanes.
#[inline(never)]
pub fn rough_time(settings: &Settings, bits: u32, lens: [usize; 2], operands: u64) -> Time {
    let mut least = Time::MAX;
    let lens = lens.map(|len| len as u64);
    settings.engines.each(|engine| least = least.min(least_time(engine, bits, lens, operands)));
    least
}

/// The same for two factors of `len` terms, on the narrow lanes alone, which takes the least time.
#[inline]
pub(super) fn narrow_time(settings: &Settings, bits: u32, len: u64) -> u64 {
    least_time(settings.engines.narrow, bits, [len; 2], 2) as u64
}

/// Calls `visit` with each choice of lanes and primes that serves `target`, the likely best first.
/// The tree of the longest transform has `len` coefficients, rounded up to a power of two.
pub(super) fn each_basis(
    settings: &Settings,
    target: Target,
    len: usize,
    mut visit: impl FnMut(Engine, Basis),
) {
    if let Wanted::Residues(modulus) = target.wanted
        && modulus.value() % 4 == 1
        && is_prime_cached(modulus.value())
    {
        // Lanes with a wider multiplier than the prime needs are only fewer.
        let (basis, mut bits) = (Basis::Friendly(Prime::alone(modulus)), u32::MAX);
        let mut try_lanes = |engine: Engine| {
            let own = engine.layout().bits;
            if own <= bits && modulus.value() >> (own - 2) == 0 {
                bits = own;
                visit(engine, basis);
            }
        };
        settings.engines.each(&mut try_lanes);
        if settings.engines.wide != Engine::Portable {
            try_lanes(Engine::Portable);
        }
    }
    settings.engines.each(|engine| {
        if let Some(basis) = Basis::exact(engine.layout().bits, target.bound) {
            #[cfg(not(exact_ntt_bundle))]
            let basis = basis.roomy(engine, target.bound, len).unwrap_or(basis);
            visit(engine, basis);
        }
    });
}

/// The fastest plan for `load`, among those of this `length` that `accepts` lets through.
pub fn fastest_plan(
    settings: &Settings,
    target: Target,
    length: Length,
    load: Load,
    accepts: impl Fn(&Plan) -> bool,
) -> Fastest<Option<Plan>> {
    let (mut fastest, half) = (Fastest::or_else(None), (length.get() / 2).min(1 << 28));
    let tree = length.get() << u32::from(matches!(length, Length::Negacyclic(_)));
    each_basis(settings, target, tree, |engine, basis| {
        if least_time(engine, basis.bits(), [half as u64; 2], 1) < fastest.time
            && let Some(plan) = Plan::new(engine, basis, length).filter(&accepts)
        {
            fastest.offer(plan.time(target.wanted, load), Some(plan));
        }
    });
    fastest
}

/// The plan for products of this `length` whose transforms are kept and reused.
///
/// A cyclic plan wraps at [`Plan::len`], which is at least 16 to 64, by its lanes. An output of
/// limbs that starts at limb k > 0 lacks the carry from below, which is under 2^64 times the number
/// of products in a coefficient.
pub fn reusable_plan(settings: &Settings, target: Target, length: Length) -> Result<Plan> {
    let load = Load::product(1, length.get(), length.get());
    // The roots of unity of the built-in primes reach no further.
    let limit = ((MAX_LEAF * settings.engines.narrow.layout().count) as u64) << MAX_LEVELS;
    let too_long = TransformError::TooLong { len: length.get(), limit };
    Ok(fastest_plan(settings, target, length, load, |_| true).method.ok_or(too_long)?)
}

/// One whole product, as transforms see it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TransformShape {
    /// Positive, and the longer first.
    pub lens: [usize; 2],
    /// 2, or 1 for a square or a prepared factor.
    pub operands: u64,
    pub target: Target,
}

impl TransformShape {
    /// The most coefficients in a transform that is likely to be chosen.
    pub(super) fn longest(&self) -> usize {
        (self.lens[0] + self.lens[1] - 1).min(self.lens[1].saturating_mul(16))
    }

    /// Offers each tiling on these lanes and primes that stays within the memory limit.
    pub fn offer_tilings(
        &self,
        settings: &Settings,
        engine: Engine,
        basis: Basis,
        offers: &mut dyn FnMut(Time, Strategy),
    ) {
        let (Self { lens: [long, short], operands, target }, limit) =
            (*self, settings.memory_limit);
        let total = long + short - 1;
        let mut offer = |tiling, length| {
            let strategy = Strategy { tiling, plan: Plan::new(engine, basis, length)? };
            #[cfg(not(exact_ntt_bundle))]
            let strategy = strategy.lean_if_long(settings, target.wanted);
            let (len, time) = (strategy.plan.len(), |load| strategy.plan.time(target.wanted, load));
            if limit.is_some_and(|limit| strategy.bytes(settings.threads) > limit) {
                return None;
            }
            let time = match strategy.tiling {
                Tiling::Streamed => {
                    let windows = total.div_ceil(len + 1 - short);
                    let later = Load::product(1, len, total / windows);
                    (windows as Time - 1) * time(later) + time(Load { operands, ..later })
                }
                Tiling::Pieces => {
                    let pieces = |terms: usize| terms.div_ceil(len / 2) as Time;
                    ((pieces(long) + 1) * pieces(short))
                        .saturating_mul(time(Load::product(1, len, 0)))
                }
                _ => time(Load::product(operands, long + (operands as usize - 1) * short, total)),
            };
            offers(time, strategy);
            Some(strategy.plan)
        };
        let whole = offer(Tiling::Whole, Length::Linear(total));
        // Dropping a few rows may cost more than it saves, and so may cutting short rows.
        if let Some(Plan { geometry: Geometry { size, kept, .. }, .. }) = whole {
            if kept < size && 4 * kept >= 3 * size {
                offer(Tiling::Whole, Length::Cyclic(total));
            }
            #[cfg(not(exact_ntt_bundle))]
            if !kept.is_multiple_of(JOINED_ROW) && kept + JOINED_ROW < size {
                let rounded = kept.next_multiple_of(JOINED_ROW);
                offer(Tiling::Whole, Length::Linear(rounded * engine.layout().count));
            }
        }
        if whole.is_some() && long < 2 * short {
            return;
        }
        // Windows far longer than the short operand gain nothing, once set-up is negligible.
        for log in short.ilog2() + 1..=total.ilog2().min(short.ilog2().max(6) + 6) {
            offer(Tiling::Streamed, Length::Cyclic(1 << log));
        }
        if whole.is_none() {
            (0..=total.ilog2())
                .rev()
                .find_map(|log| offer(Tiling::Pieces, Length::Cyclic(1 << log)));
        }
    }

    /// The faster of the best strategy and of a `direct` method, unless the settings force one.
    pub(super) fn against<D>(
        &self,
        settings: &Settings,
        direct: Fastest<D>,
    ) -> Result<Fastest<Method<D>>> {
        let Fastest { time, method } = self.fastest(settings);
        let bytes = (self.lens[0] as u128 + self.lens[1] as u128) * 8;
        let strategy = method.ok_or(Error::OutOfMemory { bytes })?;
        let wins = time < direct.time || settings.algorithm == Algorithm::Transform;
        Ok(if wins { Fastest { time, method: Method::Transform(strategy) } } else { direct.into() })
    }

    fn fastest(&self, settings: &Settings) -> Fastest<Option<Strategy>> {
        if let Some((_, known)) = LAST_CHOICE.get().filter(|last| last.0 == (*settings, *self)) {
            return known;
        }
        let mut fastest = Fastest::or_else(None);
        each_basis(settings, self.target, self.longest(), |engine, basis| {
            if least_time(engine, basis.bits(), self.lens.map(|len| len as u64), self.operands)
                < fastest.time
            {
                self.offer_tilings(settings, engine, basis, &mut |time, found| {
                    fastest.offer(time, Some(found))
                });
            }
        });
        LAST_CHOICE.set(Some(((*settings, *self), fastest)));
        fastest
    }
}

/// Whether to plan a transform for factors of these lengths, against a method that takes `to_beat`.
/// The coefficients have at least so many `bits`.
#[inline(always)]
pub(super) fn may_win(
    settings: &Settings,
    to_beat: Time,
    bits: u32,
    lens: [usize; 2],
    operands: u64,
) -> bool {
    match settings.algorithm {
        Algorithm::Auto => {
            // Most short products are over before a transform would have started.
            let primes = bits.div_ceil(62).into();
            let start = [
                (&TRANSFORM_CALL, 1),
                (&TRANSFORM_PRIME, primes),
                (&TRANSFORM_START, primes * (operands + 1)),
            ];
            time_of(settings.engines.narrow, start) < to_beat
                && rough_time(settings, bits, lens, operands) < to_beat
        }
        forced => forced == Algorithm::Transform,
    }
}

type Choice = ((Settings, TransformShape), Fastest<Option<Strategy>>);

thread_local! {
    /// The last question and its answer, which takes a tenth of a short product's time to find.
    pub(super) static LAST_CHOICE: Cell<Option<Choice>> = const { Cell::new(None) };
}

/// Whether a kept transform of `len` words, under `plan`, is a good way to multiply by `other_len`
/// words, for a context that already holds so many bytes.
pub fn suits(settings: &Settings, held: usize, plan: &Plan, len: usize, other_len: usize) -> bool {
    let (total, capacity) = (len + other_len - 1, plan.len());
    let streams = plan.is_cyclic() && 3 * len <= 2 * capacity;
    let bytes = Strategy { tiling: Tiling::Whole, plan: *plan }.bytes(settings.threads);
    (total <= capacity || streams)
        && other_len >= (capacity - len).div_ceil(8).max(1)
        && settings.memory_limit.is_none_or(|limit| held + bytes <= limit)
}
