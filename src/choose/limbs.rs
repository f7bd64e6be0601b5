//! How to multiply two natural numbers.

use super::costs::*;
use super::table::time_of;
use super::transforms::{TransformShape, may_win};
use super::{Algorithm, Fastest, Method, Offers, Settings, Target, Time};
use crate::backend::{Engine, Quads};
use crate::direct::karatsuba;
use crate::direct::limbs::{SHORT_LIMBS, digits, rows};
use crate::error::Result;

/// Against a shorter factor than this, no back end beats rows of limbs.
const MIN_VECTOR_LIMBS: usize = 8;
/// With a factor this long, comparing the prices takes no time to speak of.
const PRICED_LIMBS: usize = 200;
/// Short factors whose lengths multiply to less than this are done before a choice would be made.
const MIN_VECTOR_AREA: usize = 600;
/// Against a factor outside these lengths, no back end gains from Karatsuba's method.
const KARATSUBA_LIMBS: std::ops::Range<usize> = 24..2000;
/// Without a transform, a product of more pairs of limbs than this is done in pieces, so that it
/// can be cancelled between them.
const MAX_DIRECT_AREA: usize = 1 << 25;

/// From this length of the shorter factor, the norms of the actual limbs may save a prime.
pub const NORM_LIMBS: usize = 1 << 21;
/// The longest factors of any limbs that the roomy primes hold.
const ROOMY_LIMBS: usize = 109_692;

/// A method that takes no transform.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LimbMethod {
    /// Schoolbook on limbs.
    Rows,
    /// Schoolbook on vectors of digits.
    Digits(Engine),
    /// Karatsuba on vectors of digits.
    Karatsuba(Quads),
    /// One level of Karatsuba on limbs.
    Halves,
    /// The long factor in pieces of this many limbs.
    Pieces(usize),
}

/// A product of two numbers, neither of them empty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LimbShape {
    pub long: usize,
    pub short: usize,
    pub is_square: bool,
}

/// Whether the method is [`LimbMethod::Rows`], without a look at the prices.
#[inline]
pub fn is_short(settings: &Settings, a: usize, b: usize) -> bool {
    let (long, short) = (a.max(b), a.min(b));
    let is_short = short < MIN_VECTOR_LIMBS
        || (long < SHORT_LIMBS && a * b < MIN_VECTOR_AREA)
        || (long < PRICED_LIMBS && short < settings.at(&VECTOR_LIMBS));
    is_short && (settings.algorithm != Algorithm::Transform || short == 0)
}

/// The time of [`karatsuba`]'s products at the bottom, for factors of so many runs.
#[inline]
pub(super) fn karatsuba_time(engine: Engine, runs: usize, is_square: bool) -> Time {
    let (count, len) = karatsuba::base_products(runs);
    let (row, pair) = if is_square {
        (&KARATSUBA_SQUARE_ROW, &KARATSUBA_SQUARE_PAIR)
    } else {
        (&KARATSUBA_ROW, &KARATSUBA_PAIR)
    };
    time_of(engine, [(row, count * len), (pair, count * len * len)])
}

impl LimbShape {
    /// For different factors of these lengths, in any order.
    #[inline]
    pub fn new(a: usize, b: usize) -> Self {
        Self { long: a.max(b), short: a.min(b), is_square: false }
    }

    /// The method, if no limbs, however small, would allow a faster one.
    #[inline(never)]
    pub fn method_for_any_limbs(self, settings: &Settings) -> Option<LimbMethod> {
        let direct = self.direct_method(settings);
        (!self.may_transform(settings, direct.time)).then_some(direct.method)
    }

    /// If the norms of the limbs are worth measuring: the length of the all-ones factors whose faster
    /// primes they may allow. For typical limbs they allow lengths whose mean is three times that.
    pub fn overlap_to_reach(self, engine: Engine) -> Option<usize> {
        let Self { long, short, .. } = self;
        #[cfg(not(exact_ntt_bundle))]
        if engine.is_signed()
            && short > ROOMY_LIMBS
            && (long as u64 / 9) < (ROOMY_LIMBS as u64).pow(2) / short as u64
        {
            return Some(ROOMY_LIMBS);
        }
        (short > NORM_LIMBS && (long as u64) < 1 << 32).then_some(NORM_LIMBS)
    }

    /// The fastest method, where the product's coefficients are as `target` says.
    pub fn method(
        self,
        settings: &Settings,
        target: Target,
    ) -> Result<Fastest<Method<LimbMethod>>> {
        let direct = self.direct_method(settings);
        if self.may_transform(settings, direct.time) {
            return self.as_transform(target).against(settings, direct);
        }
        Ok(direct.into())
    }

    #[inline(always)]
    fn may_transform(self, settings: &Settings, to_beat: Time) -> bool {
        // Sums of products of limbs have over 128 bits.
        may_win(settings, to_beat, 130, [self.long, self.short], 2 - u64::from(self.is_square))
    }

    /// The time of the fastest method, for any limbs.
    pub fn time(self, settings: &Settings) -> Time {
        let settings = Settings { algorithm: Algorithm::Auto, ..*settings };
        self.method(&settings, Target::limbs(self.short))
            .map_or(u64::MAX.into(), |fastest| fastest.time)
    }

    pub fn as_transform(self, target: Target) -> TransformShape {
        TransformShape {
            lens: [self.long, self.short],
            operands: 2 - u64::from(self.is_square),
            target,
        }
    }

    /// The fastest method without a transform.
    #[inline]
    pub fn direct_method(self, settings: &Settings) -> Fastest<LimbMethod> {
        let mut fastest = Fastest::or_else(LimbMethod::Rows);
        self.offer_direct(settings, &mut fastest);
        if self.long.saturating_mul(self.short) > MAX_DIRECT_AREA {
            fastest.method = LimbMethod::Pieces((MAX_DIRECT_AREA / self.short).max(1));
        }
        fastest
    }

    /// Offers every method without a transform.
    pub fn offer_direct(self, settings: &Settings, offers: &mut impl Offers<LimbMethod>) {
        let (Self { long, short, is_square }, engines) = (self, settings.engines);
        let (own, a, b) = (engines.wide, long as u64, short as u64);
        let pair = if is_square && long <= SHORT_LIMBS { &ROWS_SQUARE_PAIR } else { &ROWS_PAIR };
        let passes = a.saturating_mul(b.div_ceil(rows::ROWS as u64));
        let work = [(&ROWS_CALL, 1), (&ROWS_LIMB, passes), (pair, a.saturating_mul(b))];
        offers.offer(time_of(own, work), LimbMethod::Rows);
        if is_short(settings, long, short) && offers.to_beat() < Time::MAX {
            return;
        }

        // IFMA's digits leave those of other lanes no chance, and have no bits to spare for sums.
        let short_lanes = if own.layout().bits == 52 { own } else { engines.short };
        for engine in
            [Some(own), Some(short_lanes).filter(|&lanes| lanes != own)].into_iter().flatten()
        {
            if digits::accepts(engine, long, short) {
                let pairs =
                    (digits::vectors(engine, a) + 1).saturating_mul(digits::vectors(engine, b));
                let work = match is_square {
                    true => {
                        [(&DIGITS_CALL, 1), (&DIGITS_SQUARE_LIMB, a), (&DIGITS_SQUARE_PAIR, pairs)]
                    }
                    false => [(&DIGITS_CALL, 1), (&DIGITS_LIMB, a + b), (&DIGITS_PAIR, pairs)],
                };
                offers.offer(time_of(engine, work), LimbMethod::Digits(engine));
            }
        }
        if !KARATSUBA_LIMBS.contains(&short) || settings.algorithm != Algorithm::Auto {
            return;
        }

        let quads = short_lanes.quads();
        if long - short >= short.div_ceil(2) {
            // Pieces about as long as the short factor, since Karatsuba's method wants them so.
            let count = long.saturating_add(short / 2) / short;
            let piece = long.div_ceil(count);
            let each = Self::new(piece, short).direct_method(settings).time
                + time_of(own, [(&PIECE_CALL, 1), (&PIECE_LIMB, b)]);
            offers.offer(count as Time * each, LimbMethod::Pieces(piece));
        } else if let Some(quads) = quads.filter(|_| long <= karatsuba::limbs::MAX_LIMBS) {
            let runs = karatsuba::limbs::runs(long);
            let time = time_of(
                short_lanes,
                [(&KARATSUBA_LIMB_CALL, 1), (&KARATSUBA_LIMB_RUN, runs as u64)],
            );
            offers.offer(
                time + karatsuba_time(short_lanes, runs, is_square),
                LimbMethod::Karatsuba(quads),
            );
        } else {
            // Halves save a quarter at most, unless they can take a method that the whole cannot.
            let sums = time_of(own, [(&HALVES_CALL, 1), (&HALVES_LIMB, a + b)]);
            if sums < offers.to_beat() / 4 {
                let half = Self { long: long.div_ceil(2), short: long.div_ceil(2), is_square };
                offers.offer(sums + 3 * half.direct_method(settings).time, LimbMethod::Halves);
            }
        }
    }
}
