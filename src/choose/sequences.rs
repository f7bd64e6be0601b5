//! How to multiply two sequences of words.
//!
//! Small terms allow faster methods, or fewer primes, but finding their range takes a pass over
//! them. So there are two questions: whether that pass can pay at all, and then the method.

use super::costs::*;
use super::limbs::karatsuba_time;
use super::table::{Price, time_of};
use super::transforms::{TransformShape, least_bits, may_win};
use super::{Algorithm, Bound, Fastest, Method, Offers, Settings, Strategy, Target, Time, Wanted};
use crate::backend::{Carryless, Engine, Quads};
use crate::direct::low_words::GROUP_TERMS;
use crate::direct::window::{MAX_SHORT_TERMS, SHORT_TERMS};
use crate::direct::{bits, karatsuba, residues};
use crate::error::Result;
use crate::modular::Modulus;

/// With more terms in the short factor, a window on residues beats [`SequenceMethod::Plain`], in
/// which each addition waits for the one before.
const MAX_PLAIN_TERMS: usize = 6;

/// From this prime on, corrections by 4p and by 2p take any `u32` below 3p.
pub const MIN_SPLIT_PRIME: u64 = (1u64 << 32).div_ceil(9);

/// A method that takes no transform. A bundle has bytes only for those that contests need.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SequenceMethod {
    /// One true coefficient at a time.
    Plain,
    /// Low words, or very few residues, a row of the schoolbook at a time.
    #[cfg(not(exact_ntt_bundle))]
    Rows,
    /// The sliding window on residues, in these lanes.
    LaneWindow(Engine),
    /// The same in scalar code.
    #[cfg(not(exact_ntt_bundle))]
    WordWindow,
    /// Shoup's products by one or two terms.
    #[cfg(not(exact_ntt_bundle))]
    TwoTerms,
    /// The sliding window on wrapping words.
    #[cfg(not(exact_ntt_bundle))]
    LowWords(Engine),
    /// The same on values that fit an `i32`.
    #[cfg(not(exact_ntt_bundle))]
    HalfWords(Engine),
    /// Karatsuba's method on small values.
    #[cfg(not(exact_ntt_bundle))]
    Karatsuba(Quads),
    /// Karatsuba's method on the carry-less multiplier, modulo 2.
    #[cfg(not(exact_ntt_bundle))]
    Carryless(Carryless),
}

/// How the worst case of the coefficients is found.
pub enum Bounding {
    /// From the largest term of each factor.
    Maxima,
    /// From their Euclidean norms too, if that may save work: see `convolve/norms.rs`.
    #[cfg(not(exact_ntt_bundle))]
    Norms,
}

/// A product of two sequences, neither of them empty.
#[derive(Clone, Copy, Debug)]
pub struct SequenceShape {
    pub long: usize,
    pub short: usize,
    pub is_square: bool,
    /// Whether one factor's transform is there already.
    pub is_prepared: bool,
    /// Whether the words have 32 bits.
    pub is_narrow: bool,
    pub is_signed: bool,
    /// Whether true values are wanted, and low words do since the terms are small.
    pub is_fitting: bool,
    pub wanted: Wanted,
}

/// What a pass over both factors finds.
#[derive(Clone, Copy, Debug)]
pub struct Magnitudes {
    /// No term is larger in absolute value.
    pub max: u64,
    pub bound: Bound,
}

impl SequenceShape {
    /// For different factors of these lengths, in any order, made of 64-bit words.
    #[inline]
    pub fn new(a: usize, b: usize, wanted: Wanted) -> Self {
        let (long, short) = (a.max(b), a.min(b));
        let [is_square, is_prepared, is_narrow, is_signed, is_fitting] = [false; 5];
        Self { long, short, is_square, is_prepared, is_narrow, is_signed, is_fitting, wanted }
    }

    /// The product of true values, once a word is known to hold each of them.
    #[inline]
    pub fn fitting_words(self) -> Self {
        Self { wanted: Wanted::LowWords, is_fitting: true, ..self }
    }

    /// The method, if the range of the terms cannot make another one faster. One of them is as large
    /// as `sample`, which usually shows that they are not small.
    #[inline(always)]
    pub fn method_for_any_terms(
        self,
        settings: &Settings,
        sample: u64,
    ) -> Option<Fastest<SequenceMethod>> {
        if settings.algorithm == Algorithm::Transform {
            return None;
        } else if self.is_tiny() {
            let method = match self.wanted {
                // Its set-up is repaid where a product of residues fills more than a word.
                #[cfg(not(exact_ntt_bundle))]
                Wanted::Residues(modulus)
                    if self.long > 1
                        && self.takes_two_terms(modulus)
                        && modulus.value() >> 32 != 0 =>
                {
                    SequenceMethod::TwoTerms
                }
                #[cfg(not(exact_ntt_bundle))]
                Wanted::Residues(_) => SequenceMethod::Rows,
                #[cfg(not(exact_ntt_bundle))]
                Wanted::LowWords if self.long > 1 => SequenceMethod::Rows,
                _ => SequenceMethod::Plain,
            };
            return Some(Fastest { time: 0, method });
        }
        // The window on lanes wins all short products that it serves, except for bits.
        #[cfg(not(exact_ntt_bundle))]
        if let (Wanted::Residues(modulus), engine) = (self.wanted, settings.engines.narrow)
            && self.long < SHORT_TERMS
            && modulus.value() != 2
            && residues::fits_lanes(engine, modulus)
        {
            let method = SequenceMethod::LaneWindow(engine);
            return Some(Fastest { time: self.lane_window_time(engine), method });
        }
        // True values of such terms are likely to fit a word, and low words are always faster.
        #[cfg(not(exact_ntt_bundle))]
        if self.wanted == Wanted::Whole && sample >> 30 == 0 {
            return None;
        }
        let max = self.wanted.modulus().map_or(sample, |modulus| sample.min(modulus.value() - 1));
        let mut any = Fastest::or_else(SequenceMethod::Plain);
        self.offer_for_any_terms(settings, &mut any);
        #[cfg(not(exact_ntt_bundle))]
        if self.time_for_small_terms(settings, max) < any.time {
            return None;
        }
        (!self.may_transform(settings, any.time, max)).then_some(any)
    }

    #[inline(always)]
    fn takes_two_terms(self, modulus: Modulus) -> bool {
        self.short <= 2 && modulus.value() >> 62 == 0
    }

    /// Whether comparing the methods would cost more than any of them saves.
    #[inline(always)]
    fn is_tiny(self) -> bool {
        let pairs = match self.wanted {
            Wanted::Whole if self.long <= 8 => 64,
            Wanted::LowWords => 36,
            _ => 16,
        };
        self.long.saturating_mul(self.short) <= pairs
    }

    /// Whether a transform may take less than `to_beat`, for terms that reach `max`.
    #[inline(always)]
    fn may_transform(self, settings: &Settings, to_beat: Time, max: u64) -> bool {
        let bits = least_bits(self.wanted, max);
        may_win(settings, to_beat, bits, [self.long, self.short], self.operands())
    }

    /// The least time of a direct method that needs small terms, if none exceeds `max`.
    #[inline(always)]
    fn time_for_small_terms(self, settings: &Settings, max: u64) -> Time {
        let (mut time, terms) = (Time::MAX, Magnitudes { max, bound: Bound::new(1, max, 1) });
        if self.wanted == Wanted::Whole {
            self.fitting_words().offer_for_any_terms(settings, &mut time);
            self.fitting_words().offer_for_small_terms(settings, terms, &mut time);
        } else {
            self.offer_for_small_terms(settings, terms, &mut time);
        }
        time
    }

    /// The fastest method for terms of these magnitudes.
    pub fn method(
        self,
        settings: &Settings,
        terms: Magnitudes,
    ) -> Result<Fastest<Method<SequenceMethod>>> {
        let mut direct = Fastest::or_else(SequenceMethod::Plain);
        self.offer_for_any_terms(settings, &mut direct);
        #[cfg(not(exact_ntt_bundle))]
        self.offer_for_small_terms(settings, terms, &mut direct);
        if self.may_transform(settings, direct.time, terms.max) {
            return self.as_transform(terms).against(settings, direct);
        }
        Ok(direct.into())
    }

    /// [`Self::method`] for any residues.
    pub fn method_modulo(
        self,
        settings: &Settings,
        modulus: Modulus,
    ) -> Result<Fastest<Method<SequenceMethod>>> {
        let Target { bound, wanted } = Target::residues(modulus, self.short);
        Self { wanted, ..self }.method(settings, Magnitudes { max: modulus.value() - 1, bound })
    }

    /// A strategy that needs no pass over the factors first. A friendly prime needs no bound, and
    /// splitting reduces any `u32` by itself, if the prime has at least 29 bits.
    #[inline]
    pub fn strategy_for_any_words(self, settings: &Settings) -> Option<Strategy> {
        let modulus = self.wanted.modulus().filter(|_| self.is_narrow && !self.is_signed)?;
        let p = modulus.value();
        // Shorter factors may have a faster method if their terms are small.
        if self.short < 512 || p as u16 != 1 || !(MIN_SPLIT_PRIME..1 << 30).contains(&p) {
            return None;
        }
        match self.method_modulo(settings, modulus).ok()?.method {
            Method::Transform(strategy) if strategy.plan.is_friendly() => Some(strategy),
            _ => None,
        }
    }

    /// How to bound the coefficients.
    #[inline]
    pub fn bounding(self) -> Bounding {
        // Short factors do not repay the square roots. And the norms' bound grows with the root of
        // the longer length, so for uniform values it is no better once that is 9 times the other.
        #[cfg(not(exact_ntt_bundle))]
        if self.wanted.modulus().is_none() && self.short >= 256 && self.long / 9 <= self.short {
            return Bounding::Norms;
        }
        Bounding::Maxima
    }

    fn operands(self) -> u64 {
        2 - u64::from(self.is_square || self.is_prepared)
    }

    pub fn as_transform(self, terms: Magnitudes) -> TransformShape {
        let target = Target { bound: terms.bound, wanted: self.wanted };
        TransformShape { lens: [self.long, self.short], operands: self.operands(), target }
    }

    /// The time of [`SequenceMethod::LaneWindow`].
    #[inline(always)]
    pub fn lane_window_time(self, engine: Engine) -> Time {
        let (lanes, long, short) =
            (engine.layout().count as u64, self.long as u64, self.short as u64);
        let (shift, rest) = (lanes.ilog2() + 1, short & (lanes - 1));
        let (groups, reached) =
            ((long + short + 2 * lanes - 2) >> shift, (long + 4 * lanes - 2) >> shift);
        let rows = reached.min(groups).saturating_mul(short - rest);
        time_of(
            engine,
            [
                (&LANES_CALL, 1),
                (&LANES_GROUP, groups),
                (&LANES_ROW, rows),
                (&LANES_REST, reached.min(groups) * rest),
            ],
        )
    }

    /// The time of a window on low words, in groups of `len`.
    #[inline]
    fn low_words_time(self, engine: Engine, [group, row]: [&Price; 2], len: usize) -> Time {
        let (long, short, len) = (self.long as u64, self.short as u64, len as u64);
        let (groups, rows) =
            ((long + short - 1).div_ceil(len), (long + len).saturating_mul(short) / len);
        time_of(engine, [(&LOW_WORDS_CALL, 1), (group, groups), (row, rows)])
    }

    /// The time to find the [`Magnitudes`].
    #[inline]
    fn range_time(self, engine: Engine) -> Time {
        time_of(engine, [(&RANGE_CALL, 1), (&RANGE_TERM, (self.long + self.short) as u64)])
    }

    /// Offers the methods that take terms of any size.
    #[inline(always)]
    pub fn offer_for_any_terms(
        self,
        settings: &Settings,
        offers: &mut impl Offers<SequenceMethod>,
    ) {
        let (engines, long, short) = (settings.engines, self.long as u64, self.short as u64);
        let (own, terms, pairs) = (engines.wide, long + short - 1, long.saturating_mul(short));
        let [term, pair] = match self.is_signed {
            true => [&SIGNED_PLAIN_TERM, &SIGNED_PLAIN_PAIR],
            false => [&PLAIN_TERM, &PLAIN_PAIR],
        };
        let plain = time_of(own, [(&PLAIN_CALL, 1), (term, terms), (pair, pairs)]);
        let Wanted::Residues(modulus) = self.wanted else {
            offers.offer(plain, SequenceMethod::Plain);
            #[cfg(not(exact_ntt_bundle))]
            if self.wanted == Wanted::LowWords {
                self.offer_low_words(settings, offers);
            }
            return;
        };
        #[cfg(exact_ntt_bundle)]
        offers.offer(plain, SequenceMethod::Plain);
        #[cfg(not(exact_ntt_bundle))]
        if self.short <= MAX_PLAIN_TERMS || self.short > MAX_SHORT_TERMS {
            offers.offer(plain + residues_time(own, modulus, short, terms), SequenceMethod::Plain);
        }
        #[cfg(not(exact_ntt_bundle))]
        if self.is_tiny() {
            let rows = [(&LOW_ROWS_CALL, 1), (&LOW_ROWS_ROW, short), (&PLAIN_PAIR, pairs)];
            let time = time_of(own, rows) + residues_time(own, modulus, 1, pairs);
            offers.offer(time, SequenceMethod::Rows);
        }
        #[cfg(not(exact_ntt_bundle))]
        if modulus.value() == 2
            && own != Engine::Portable
            && settings.algorithm == Algorithm::Auto
            && let Some(multiplier) = Carryless::detect()
        {
            let work = [
                (&CARRYLESS_CALL, 1),
                (&CARRYLESS_TERM, terms),
                (&CARRYLESS_PAIR, bits::word_pairs(long, short)),
            ];
            offers.offer(time_of(own, work), SequenceMethod::Carryless(multiplier));
        }
        if self.short > MAX_SHORT_TERMS {
            return;
        } else if residues::fits_lanes(engines.narrow, modulus) {
            return engines.each_narrow(
                #[inline(always)]
                |engine| {
                    offers.offer(self.lane_window_time(engine), SequenceMethod::LaneWindow(engine));
                },
            );
        }
        #[cfg(not(exact_ntt_bundle))]
        self.offer_on_words(own, modulus, offers);
    }

    /// Offers the methods that find low words, of terms of any size.
    #[inline(always)]
    fn offer_low_words(self, settings: &Settings, offers: &mut impl Offers<SequenceMethod>) {
        let (own, long, short) = (settings.engines.wide, self.long as u64, self.short as u64);
        let range = if self.is_fitting { self.range_time(own) } else { 0 };
        let pair = if self.is_narrow { &NARROW_ROWS_PAIR } else { &LOW_ROWS_PAIR };
        let work =
            [(&LOW_ROWS_CALL, 1), (&LOW_ROWS_ROW, short), (pair, long.saturating_mul(short))];
        offers.offer(range + time_of(own, work), SequenceMethod::Rows);
        if self.short <= MAX_SHORT_TERMS {
            let (prices, group) = match self.is_narrow {
                true => ([&NARROW_WORDS_GROUP, &NARROW_WORDS_ROW], 2 * GROUP_TERMS),
                false => ([&LOW_WORDS_GROUP, &LOW_WORDS_ROW], GROUP_TERMS),
            };
            settings.engines.each_narrow(|engine| {
                let time = range + self.low_words_time(engine, prices, group);
                offers.offer(time, SequenceMethod::LowWords(engine));
            });
        }
    }

    /// Offers the scalar methods for residues and a short factor.
    #[inline]
    fn offer_on_words(
        self,
        own: Engine,
        modulus: Modulus,
        offers: &mut impl Offers<SequenceMethod>,
    ) {
        let (long, short) = (self.long as u64, self.short as u64);
        let (terms, pairs) = (long + short - 1, long.saturating_mul(short));
        let work = match residues::fits_double_word(modulus, self.short) {
            true => [(&WORDS_CALL, 1), (&DOUBLE_WORD_TERM, terms), (&DOUBLE_WORD_PAIR, pairs)],
            false => [(&WORDS_CALL, 1), (&TRIPLE_WORD_TERM, terms), (&TRIPLE_WORD_PAIR, pairs)],
        };
        offers.offer(time_of(own, work), SequenceMethod::WordWindow);
        if self.takes_two_terms(modulus) {
            offers.offer(
                time_of(own, [(&TWO_TERMS_CALL, 1), (&TWO_TERMS_TERM, long)]),
                SequenceMethod::TwoTerms,
            );
        }
    }

    /// Offers the methods without a transform that need terms this small.
    #[cfg(not(exact_ntt_bundle))]
    #[inline(always)]
    pub fn offer_for_small_terms(
        self,
        settings: &Settings,
        terms: Magnitudes,
        offers: &mut impl Offers<SequenceMethod>,
    ) {
        let engines = settings.engines;
        let is_low = self.wanted == Wanted::LowWords;
        if is_low && !self.is_narrow && self.short <= MAX_SHORT_TERMS && terms.max >> 31 == 0 {
            let prices = [&HALF_WORDS_GROUP, &HALF_WORDS_ROW];
            engines.each_narrow(|engine| {
                let time = self.low_words_time(engine, prices, GROUP_TERMS);
                offers
                    .offer(self.range_time(engines.wide) + time, SequenceMethod::HalfWords(engine));
            });
        }
        if let Some(quads) = engines.short.quads()
            && (SHORT_TERMS..=karatsuba::terms::MAX_TERMS).contains(&self.long)
            && settings.algorithm == Algorithm::Auto
        {
            // It finds the low word of each coefficient, so a residue needs that to be all of it.
            let reduces = matches!(self.wanted, Wanted::Residues(_))
                && terms.bound.magnitude.narrow::<u64>().is_some();
            // Terms of both signs lie up to twice as far apart.
            let bits = u64::BITS - terms.max.leading_zeros() + u32::from(terms.bound.signed);
            let runs = karatsuba::terms::runs(self.long);
            if (reduces || is_low) && runs <= karatsuba::max_runs(bits) {
                let residues = if reduces { 2 * self.long as u64 } else { 0 };
                let work = [
                    (&KARATSUBA_TERM_CALL, 1),
                    (&KARATSUBA_TERM_RUN, runs as u64),
                    (&KARATSUBA_RESIDUE, residues),
                ];
                let time = time_of(engines.short, work)
                    + karatsuba_time(engines.short, runs, self.is_square);
                offers.offer(time, SequenceMethod::Karatsuba(quads));
            }
        }
    }
}

/// The time to reduce so many `terms`, each a sum of `count` products of residues.
#[inline]
pub(super) fn residues_time(engine: Engine, modulus: Modulus, count: u64, terms: u64) -> Time {
    let divisions = (2 * modulus.value().ilog2() + count.ilog2()) / 64;
    time_of(
        engine,
        [(&PLAIN_RESIDUE, terms), (&PLAIN_DIVISION, terms.saturating_mul(divisions.into()))],
    )
}

/// Keeps only the least time.
#[cfg(not(exact_ntt_bundle))]
impl Offers<SequenceMethod> for Time {
    #[inline(always)]
    fn offer(&mut self, time: Time, _: SequenceMethod) {
        *self = time.min(*self);
    }

    fn to_beat(&self) -> Time {
        *self
    }
}

/// Whether a product modulo x^`len` ± 1 of factors of these lengths, at most `len`, should
/// take a transform that wraps. It does not if the whole product barely passes `len`, or is sure to
/// need no transform.
pub fn is_worth_wrapping(
    settings: &Settings,
    modulus: Option<Modulus>,
    len: usize,
    [a, b]: [usize; 2],
) -> bool {
    let whole = SequenceShape::new(a, b, Wanted::modulo(modulus));
    let is_long = whole.long >= SHORT_TERMS && settings.algorithm == Algorithm::Auto;
    a + b > len + len / 4
        && (is_long || settings.algorithm == Algorithm::Transform)
        && settings.memory_limit.is_none()
        && whole.method_for_any_terms(settings, u64::MAX).is_none()
}
