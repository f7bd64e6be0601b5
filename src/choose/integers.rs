//! How to divide, raise, convert and reduce big integers. Lengths are in limbs.

use super::costs::*;
use super::table::Crossover;
use super::{Algorithm, Length, Settings};

/// A dividend this short takes long division, before the settings are read.
pub const TINY_DIVISION_LIMBS: usize = 16;
/// The shortest length that the methods for long numbers work at.
const MIN_LONG_LIMBS: usize = 3;
/// Where one side is this many times the other, a plain product, which streams, is faster than a
/// kept transform.
const UNBALANCED_RATIO: usize = 6;
/// Wider windows of an exponent save few products, and each bit doubles the table of powers.
const MAX_WINDOW_BITS: u32 = 7;
/// The spare limbs that make a block's transforms longer than the block.
const BLOCK_SLACK: usize = 5;

impl Settings {
    /// The back end's value of a crossover.
    #[inline]
    pub fn at(&self, crossover: &Crossover) -> usize {
        crossover.on(self.engines.wide)
    }

    /// Whether to use a method built on transforms, which is the faster from a `crossover` on.
    /// Settings that force an algorithm decide this too.
    #[inline]
    pub fn is_long(&self, len: usize, crossover: &Crossover) -> bool {
        len >= MIN_LONG_LIMBS
            && match self.algorithm {
                Algorithm::Auto => len >= self.at(crossover),
                forced => forced == Algorithm::Transform,
            }
    }
}

/// How a division is done.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DivisionMethod {
    /// A limb of the quotient at a time.
    Long,
    /// By recursion on halves.
    Halving,
    /// By products with a reciprocal, after Barrett.
    Blocks,
}

/// The method for a divisor of this length, and quotients of this length in all.
#[inline]
pub fn division(settings: &Settings, divisor: usize, quotient: usize) -> DivisionMethod {
    if settings.is_long(divisor, &BLOCK_DIVISOR_LIMBS)
        && settings.is_long(quotient, &BLOCK_QUOTIENT_LIMBS)
    {
        return DivisionMethod::Blocks;
    }
    division_without_reciprocal(settings, divisor, quotient)
}

/// The same where a reciprocal is not to be had.
#[inline]
pub fn division_without_reciprocal(
    settings: &Settings,
    divisor: usize,
    quotient: usize,
) -> DivisionMethod {
    let is_short = quotient.min(divisor / 2) < settings.at(&HALVING_LIMBS);
    if is_short { DivisionMethod::Long } else { DivisionMethod::Halving }
}

/// The transform to keep of a factor, for products with up to `other` limbs that may wrap after
/// `period`; or `None` where plain products are faster. Only those can stay within a memory limit.
pub fn kept_transform(
    settings: &Settings,
    factor: usize,
    other: usize,
    period: usize,
) -> Option<Length> {
    let (whole, short) = (factor + other, factor.min(other));
    let pays = settings.is_long(short, &SPECTRUM_LIMBS) && whole <= (UNBALANCED_RATIO + 1) * short;
    let wraps = transform_len(period, whole) < whole;
    let length = if wraps { Length::Cyclic(period) } else { Length::Linear(whole) };
    Some(length).filter(|_| pays && settings.memory_limit.is_none())
}

/// The length of the transforms for products of `whole` limbs that may wrap after `period`.
fn transform_len(period: usize, whole: usize) -> usize {
    period.next_power_of_two().min(whole)
}

/// For a difference that cancels all but `factor_len + 1` limbs of a product: the best period, and
/// the total length of the transforms of one operand.
pub fn residual_period(factor_len: usize, other_len: usize) -> (usize, usize) {
    let len = factor_len + 1;
    let alone = transform_len(len, factor_len + other_len);
    let below = 1 << len.ilog2();
    // The second product has overheads of its own.
    let with_low = len + (len - below).min(other_len) + below / 8;
    if with_low < alone { (below, with_low) } else { (len, alone) }
}

/// The length of Barrett's blocks. Shorter ones need a shorter reciprocal, but more products by the
/// divisor. The candidates are the lengths that split the longest quotient evenly, and those that
/// just fill a transform.
pub fn block_len(divisor_len: usize, quotient_lens: &[usize]) -> usize {
    // In transformed limbs. Newton's steps take five transforms each, and halve on the way down.
    let cost = |&len: &usize| {
        let per_operand = 2 * len + residual_period(divisor_len, len).1;
        let blocks: usize = quotient_lens.iter().map(|quotient| quotient.div_ceil(len)).sum();
        10 * transform_len(len + BLOCK_SLACK, len + len / 2) as u128
            + (1 + 2 * blocks) as u128 * per_operand as u128
    };
    let longest = quotient_lens.iter().fold(1, |longest, &len| len.max(longest));
    let fewest = longest.div_ceil(divisor_len + 1);
    let even = (fewest..fewest + 3).map(|count| longest.div_ceil(count));
    let filling = [0, 1].map(|halvings| {
        ((1usize << divisor_len.ilog2()) >> halvings).saturating_sub(BLOCK_SLACK).max(1)
    });
    even.chain(filling).min_by_key(cost).expect("there are candidates")
}

/// The width of the windows that take the fewest products, for an exponent of so many `bits`, of
/// which so many are `ones`.
pub fn window_bits(bits: u64, ones: u64) -> u32 {
    let products = |width: &u32| (1 << (width - 1)) + ones.min(bits / u64::from(width + 1));
    (1..=MAX_WINDOW_BITS).min_by_key(products).unwrap_or(1)
}
