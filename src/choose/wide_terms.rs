//! How to multiply two sequences of big integers: see `bigint/convolve/`.

use super::costs::*;
use super::limbs::LimbShape;
use super::many_primes::{prime, primes_for};
use super::sequences::{Magnitudes, SequenceShape};
use super::table::time_of;
use super::transforms::{Load, TransformShape, rough_time};
use super::{
    Algorithm, Basis, Bound, Fastest, Offers, Plan, Prime, Settings, Strategy, Target, Time, Wanted,
};
use crate::backend::Engine;
use crate::direct::window::MAX_SHORT_TERMS;
use crate::modular::Modulus;

/// Up to this many limbs, schoolbook pads the terms to one length, for which its loops unroll.
pub const UNROLLED_LIMBS: u64 = 4;
/// A term counts as narrow, and a sequence as mostly padding, at this fraction of the widest.
pub const NARROW_FRACTION: u64 = 4;

/// What the cost of multiplying by some terms depends on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extent {
    /// The terms that are not zero.
    pub count: usize,
    /// The number of places from the first term to the last.
    pub span: usize,
    /// The most bits in a term.
    pub width: u64,
    /// The limbs of all terms together.
    pub limbs: u64,
}

impl Extent {
    /// Whether giving every place the room of the widest term would waste most of that room.
    pub fn is_mostly_padding(&self) -> bool {
        let room = self.span as u128 * u128::from(self.width.div_ceil(64));
        u128::from(NARROW_FRACTION * self.limbs) < room
    }

    /// A B such that every coefficient of a product is below 2^B in absolute value.
    pub fn product_bits(&self, other: &Self) -> u64 {
        let overlap = self.count.min(other.count);
        self.width + other.width + u64::from(overlap.next_power_of_two().ilog2())
    }
}

/// How two sequences of about equally wide terms are multiplied.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "a box would cost each product an allocation")]
pub enum WideMethod {
    Schoolbook,
    /// As sequences of `i64`.
    Words,
    /// Modulo each of so many primes: by transforms, planned for the last prime, which has the
    /// fewest roots of unity, or else by the sliding window.
    ManyPrimes(usize, Option<Strategy>),
    Kronecker,
}

/// A product of two sequences of big integers, neither of them all zeros.
#[derive(Clone, Copy, Debug)]
pub struct WideShape {
    pub sides: [Extent; 2],
    /// The length of the modulus that the results are reduced by, or 0.
    pub modulus_bits: u64,
    pub is_square: bool,
}

/// Whether sequences of 128-bit integers of these lengths take a plain loop, if no sum can overflow.
pub fn is_plain_for_double_words(settings: &Settings, a: usize, b: usize) -> bool {
    (a.max(b) < 64 || a.min(b) < 32) && settings.algorithm != Algorithm::Transform
}

/// Whether to try sequences of up to `len` terms as single words, before they are even measured.
#[inline]
pub fn may_be_few_words(settings: &Settings, len: usize) -> bool {
    len <= FEW_WORDS.on(settings.engines.wide) && settings.algorithm != Algorithm::Transform
}

/// The lanes for many primes, if the back end has any.
pub fn many_primes_engine(settings: &Settings) -> Option<Engine> {
    Some(settings.engines.narrow).filter(|engine| engine.layout().bits == 32)
}

/// A product of numbers of these lengths, which may be beyond any memory.
fn limb_shape(a: impl Into<u128>, b: impl Into<u128>) -> LimbShape {
    let len = |len: u128| len.clamp(1, usize::MAX as u128 >> 9) as usize;
    LimbShape::new(len(a.into()), len(b.into()))
}

impl WideShape {
    /// For different factors.
    pub fn new(sides: [Extent; 2], modulus_bits: u64) -> Self {
        Self { sides, modulus_bits, is_square: false }
    }

    /// The fastest method.
    pub fn method(&self, settings: &Settings) -> Fastest<WideMethod> {
        let mut fastest = Fastest::or_else(WideMethod::Schoolbook);
        self.offer(settings, &mut fastest);
        fastest
    }

    /// The time to multiply each pair of terms that are not zero, taken to be of average length.
    pub fn termwise_time(&self, settings: &Settings) -> Time {
        let [x, y] = self.sides.map(|side| side.limbs.div_ceil(side.count.max(1) as u64));
        let work = [(&WIDE_TERM, 1), (&WIDE_PAIR, 1), (&WIDE_PAIR_LIMB, x + y)];
        let each = time_of(settings.engines.wide, work) + limb_shape(x, y).time(settings);
        (self.sides[0].count as Time * self.sides[1].count as Time).saturating_mul(each)
    }

    /// The time of a product that is not taken apart any further. Its sides may be all zeros.
    pub fn time(&self, settings: &Settings) -> Time {
        match self.termwise_time(settings) {
            0 => 0,
            termwise => termwise.min(self.method(settings).time),
        }
    }

    /// Offers every method.
    pub fn offer(&self, settings: &Settings, offers: &mut impl Offers<WideMethod>) {
        let ([a, b], own) = (self.sides, settings.engines.wide);
        let (terms, bits) = ((a.span + b.span - 1) as u64, a.product_bits(&b));
        let heap = time_of(own, [(&HEAP_TERM, if bits > 256 { terms } else { 0 })]);
        let results = heap + Time::from(terms) * self.division_time(settings);
        let is_forced = settings.algorithm == Algorithm::Transform;
        if !is_forced {
            let [x, y] = [a, b].map(|side| side.width.div_ceil(64));
            let each = match x.max(y) {
                limbs @ ..=UNROLLED_LIMBS => {
                    time_of(own, [(&UNROLLED_PAIR, 1), (&UNROLLED_LIMB_PAIR, limbs * limbs)])
                }
                _ => {
                    // A square takes each product once, for both pairs that have it.
                    let product = limb_shape(x, y).time(settings);
                    let sum = time_of(own, [(&WIDE_PAIR, 1), (&WIDE_PAIR_LIMB, x + y)]);
                    sum + (product >> u32::from(self.is_square && a.span > 1))
                }
            };
            let pairs = (a.span as Time * b.span as Time).saturating_mul(each).min(Time::MAX / 4);
            offers.offer(
                pairs + results + time_of(own, [(&WIDE_CALL, 1), (&WIDE_TERM, terms)]),
                WideMethod::Schoolbook,
            );
        }
        if settings.algorithm == Algorithm::Schoolbook {
            return;
        }

        if a.width.max(b.width) < 64 {
            let (price, wanted) = if bits < 64 {
                (&WORDS_TERM, Wanted::LowWords)
            } else {
                (&WIDE_WORDS_TERM, Wanted::Whole)
            };
            let [x, y] = [a, b].map(|side| (1 << side.width) - 1);
            let magnitudes = Magnitudes {
                max: x.max(y),
                bound: Bound { signed: true, ..Bound::new(a.count.min(b.count), x, y) },
            };
            let converting = results + time_of(own, [(&AS_WORDS_CALL, 1), (price, terms)]);
            let shape = SequenceShape::new(a.span, b.span, wanted);
            let shape = SequenceShape { is_square: self.is_square, is_signed: true, ..shape };
            if converting < offers.to_beat()
                && let Ok(product) = shape.method(settings, magnitudes)
            {
                offers.offer(converting + product.time, WideMethod::Words);
            }
        }
        let many_primes = many_primes_engine(settings).zip(primes_for(bits)).filter(|_| bits >= 64);
        if let Some((engine, count)) = many_primes {
            let converting = heap + self.conversion_time(engine, count, &self.sides, terms);
            if converting < offers.to_beat()
                && let Some((time, strategy)) = self.method_for_each_prime(settings, engine, count)
            {
                offers.offer(
                    converting + count as Time * time,
                    WideMethod::ManyPrimes(count, strategy),
                );
            }
        }
        // A forced transform takes many primes wherever there are enough.
        if a.width.max(b.width) >= 64 && !(is_forced && offers.to_beat() < Time::MAX) {
            let [x, y] = [a, b].map(|side| (side.span as u128 * u128::from(bits + 1)).div_ceil(64));
            let limbs = u64::try_from(x + y).unwrap_or(u64::MAX);
            let packing = results
                + time_of(
                    own,
                    [(&KRONECKER_CALL, 1), (&KRONECKER_TERM, terms), (&KRONECKER_LIMB, limbs)],
                );
            if packing < offers.to_beat() {
                let product = LimbShape { is_square: self.is_square, ..limb_shape(x, y) };
                offers.offer(packing + product.time(settings), WideMethod::Kronecker);
            }
        }
    }

    /// The time to reduce one result by division.
    fn division_time(&self, settings: &Settings) -> Time {
        let len @ 1.. = self.modulus_bits.div_ceil(64) else { return 0 };
        2 * limb_shape(len, len).time(settings)
            + time_of(settings.engines.wide, [(&DIVIDED_TERM, 1), (&DIVIDED_LIMB, len)])
    }

    /// The time to reduce `operands` modulo `count` primes, and to recombine so many `terms`.
    fn conversion_time(
        &self,
        engine: Engine,
        count: usize,
        operands: &[Extent],
        terms: u64,
    ) -> Time {
        let (count, tiles) = (count as u64, terms.div_ceil(16));
        let digits = |terms: u64, bits: u64| terms.div_ceil(16).saturating_mul(bits.div_ceil(28));
        let inputs: u64 = operands.iter().map(|side| digits(side.span as u64, side.width)).sum();
        let outputs =
            digits(terms, if self.modulus_bits > 0 { self.modulus_bits } else { 30 * count });
        let per_prime =
            [(&MANY_PRIMES_PRIME, 1), (&TILE_PRIME, tiles), (&TILE_PAIR, inputs + outputs)];
        time_of(engine, [(&MANY_PRIMES_CALL, 1), (&TILE_CALL, tiles)])
            + Time::from(count) * time_of(engine, per_prime)
    }

    /// The fastest way to multiply modulo each of `count` primes, if their roots of unity reach.
    fn method_for_each_prime(
        &self,
        settings: &Settings,
        engine: Engine,
        count: usize,
    ) -> Option<(Time, Option<Strategy>)> {
        let mut fastest = Fastest::or_else(None);
        let shape = SequenceShape::new(self.sides[0].span, self.sides[1].span, Wanted::LowWords);
        if shape.short <= MAX_SHORT_TERMS && settings.algorithm != Algorithm::Transform {
            fastest.offer(shape.lane_window_time(engine), None);
        }
        let lens = [shape.long, shape.short];
        let operands = 2 - u64::from(self.is_square);
        if rough_time(settings, 1, lens, operands) < fastest.time {
            let last = Modulus::nonzero(prime(count - 1));
            let shape = TransformShape { lens, operands, target: Target::residues(last, 1) };
            shape.offer_tilings(
                settings,
                engine,
                Basis::Friendly(Prime::alone(last)),
                &mut |time, found| fastest.offer(time, Some(found)),
            );
        }
        (fastest.time < Time::MAX).then_some((fastest.time, fastest.method))
    }
}

/// Whether a sum of these `products` is faster under `plan`, on `count` primes, than one product at
/// a time. The second side of each has its transforms already.
pub fn kept_transforms_pay(
    settings: &Settings,
    plan: &Plan,
    count: usize,
    products: &[WideShape],
) -> bool {
    let fresh = products
        .iter()
        .map(|shape| shape.conversion_time(plan.engine, count, &shape.sides[..1], 0));
    let (len, number) = (plan.len() as u64, products.len() as u64);
    let load =
        Load { operands: number, inputs: number * len / 2, products: number, outputs: len * 3 / 4 };
    let together = count as Time
        * plan.time(Wanted::Residues(plan.basis.primes()[0].modulus), load)
        + fresh.sum::<Time>()
        + products[0].conversion_time(plan.engine, count, &[], load.outputs);
    settings.algorithm == Algorithm::Transform
        || together < products.iter().map(|shape| shape.time(settings)).sum::<Time>()
}
