//! Choosing how to multiply two numbers, by an estimate of the instructions that each way takes.

use super::{digit_karatsuba, digits, schoolbook};
use crate::backend::{Engine, Quads};
use crate::context::{Algorithm, Context};
use crate::error::Result;
use crate::product::{Bound, Strategy, Target};
use crate::thresholds::product::{
    MAX_KARATSUBA_LIMBS, MIN_KARATSUBA_LIMBS, MIN_LIMB_TRANSFORM_COST, MIN_TRANSFORM_LIMBS,
    SHORT_LIMBS,
};

/// A method that takes no transform.
#[derive(Clone, Copy)]
pub enum Direct {
    /// Schoolbook on limbs.
    Scalar,
    /// Schoolbook on vectors of digits.
    Digits,
    /// Karatsuba on vectors of digits.
    DigitKaratsuba(Quads),
    /// One level of Karatsuba on limbs.
    Halves,
    /// The long factor in pieces of this many limbs.
    Pieces(usize),
}

/// How two numbers are multiplied.
pub enum Method {
    Direct(Direct),
    Transform(Strategy),
}

/// The cheaper schoolbook, and its cost.
#[inline]
fn quadratic(engine: Engine, long: usize, short: usize, is_square: bool) -> (u128, Direct) {
    let (cost, method) = match digits::cost(engine, long, short) {
        Some(cost) => (cost, Direct::Digits),
        None => (schoolbook::cost(long, short), Direct::Scalar),
    };
    (if is_square { cost * 3 / 4 } else { cost }, method)
}

/// The cheapest method without a transform, and its cost.
fn direct(engine: Engine, long: usize, short: usize, is_square: bool) -> (u128, Direct) {
    let plain = quadratic(engine, long, short, is_square);
    // IFMA's digits have no bits to spare for sums, and beat Karatsuba on limbs.
    let quads = engine.quads();
    let has_karatsuba = engine == Engine::Portable || quads.is_some();
    let lengths = MIN_KARATSUBA_LIMBS..=MAX_KARATSUBA_LIMBS;
    if long < SHORT_LIMBS || !lengths.contains(&short) || !has_karatsuba {
        return plain;
    }
    // Sums and copies of limbs take about this many instructions for each, and an allocation more.
    let (per_limb, per_call) = (12, 300);
    let (cost, method) = if long - short >= short.div_ceil(2) {
        let count = long.saturating_add(short / 2) / short;
        let piece = long.div_ceil(count);
        let each = direct(engine, piece.max(short), piece.min(short), false).0;
        (count as u128 * (each + per_limb * short as u128 / 2) + per_call, Direct::Pieces(piece))
    } else if let Some(quads) = quads.filter(|_| long <= digit_karatsuba::MAX_LIMBS) {
        (digit_karatsuba::cost(long, is_square), Direct::DigitKaratsuba(quads))
    } else {
        let half = direct(engine, long.div_ceil(2), long.div_ceil(2), is_square).0;
        (3 * half + per_limb * (long + short) as u128 + per_call, Direct::Halves)
    };
    if cost < plain.0 { (cost, method) } else { plain }
}

impl Context {
    /// The method for factors of these positive lengths, whose product's columns have this `bound`.
    #[inline]
    pub(super) fn method(
        &mut self,
        [long, short]: [usize; 2],
        is_square: bool,
        bound: Bound,
    ) -> Result<Method> {
        let choose = if self.algorithm == Algorithm::Auto { direct } else { quadratic };
        let (cost, direct) = choose(self.engines.wide, long, short, is_square);
        let is_cheap = short < MIN_TRANSFORM_LIMBS || cost <= MIN_LIMB_TRANSFORM_COST;
        if is_cheap && self.algorithm == Algorithm::Auto {
            return Ok(Method::Direct(direct));
        }
        // The transforms' estimate counts three of them, where a square takes two.
        let cost = if is_square { cost * 4 / 3 } else { cost };
        Ok(match self.transform_if_cheaper(cost, Target { bound, modulus: None }, long, short)? {
            Some(strategy) => Method::Transform(strategy),
            None => Method::Direct(direct),
        })
    }
}
