//! How to find a middle product: see `convolve/middle.rs`.

use super::costs::*;
use super::sequences::{SequenceMethod, SequenceShape, residues_time};
use super::table::time_of;
use super::transforms::{Load, fastest_plan, least_bits, may_win};
use super::{Fastest, Length, Offers, Plan, Settings, Target, Time, Wanted};
use crate::error::Result;
use crate::modular::Modulus;

/// So few products of terms are done before the methods would have been compared.
const UNPRICED_PAIRS: usize = 64;
/// About what it takes to compare the cyclic plans, which a short product cannot repay.
const PLANNING_TIME: Time = 400_000;

/// How the middle of a product is found.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "a box would cost each product an allocation")]
pub enum MiddleMethod {
    /// A dot product for each term.
    Dots,
    /// As a part of the whole product, by this method if one suits terms of any size.
    Whole(Option<SequenceMethod>),
    /// By cyclic products under this plan.
    Cyclic(Plan),
}

/// The `middle` terms to which all of a factor of `short` terms contribute. Neither is 0.
#[derive(Clone, Copy, Debug)]
pub struct MiddleShape {
    pub short: usize,
    pub middle: usize,
    pub modulus: Modulus,
}

impl MiddleShape {
    /// The fastest method.
    #[inline]
    pub fn method(self, settings: &Settings) -> Result<MiddleMethod> {
        if self.middle.saturating_mul(self.short) <= UNPRICED_PAIRS {
            return Ok(MiddleMethod::Dots);
        }
        let mut fastest = Fastest::or_else(MiddleMethod::Dots);
        self.offer(settings, &mut fastest).map(|()| fastest.method)
    }

    /// Offers every method.
    pub fn offer(self, settings: &Settings, offers: &mut impl Offers<MiddleMethod>) -> Result<()> {
        let Self { short, middle, modulus } = self;
        let (own, terms, wanted) =
            (settings.engines.wide, middle as u64, Wanted::Residues(modulus));
        let pairs = terms.saturating_mul(short as u64);
        let sums = time_of(own, [(&PLAIN_CALL, 1), (&PLAIN_TERM, terms), (&PLAIN_PAIR, pairs)]);
        offers.offer(sums + residues_time(own, modulus, short as u64, terms), MiddleMethod::Dots);
        let cut_out = time_of(own, [(&MIDDLE_CALL, 1), (&MIDDLE_TERM, terms + 2 * short as u64)]);
        if cut_out >= offers.to_beat() {
            return Ok(());
        }
        let whole = SequenceShape::new(short + middle - 1, short, wanted);
        let (time, direct) = match whole.method_for_any_terms(settings, u64::MAX) {
            Some(direct) => (direct.time, Some(direct.method)),
            None => (whole.method_modulo(settings, modulus)?.time, None),
        };
        offers.offer(cut_out + time, MiddleMethod::Whole(direct));

        // The longer of the middle and the short factor is cut into blocks.
        let (kept, cut) = (short.min(middle), short.max(middle));
        // A cyclic product saves a third of a whole one's length at most.
        let (to_beat, bits) = (offers.to_beat(), least_bits(wanted, modulus.value() - 1));
        let to_beat = to_beat.saturating_add(to_beat / 2).saturating_sub(PLANNING_TIME);
        if settings.memory_limit.is_some() || !may_win(settings, to_beat, bits, [cut, kept], 1) {
            return Ok(());
        }
        let target = Target::residues(modulus, short);
        let longest = (kept + cut - 1).next_power_of_two().ilog2().min(kept.ilog2().max(6) + 6);
        for cycle in (kept.ilog2().max(5) + 1..=longest).map(|log| 1 << log) {
            let blocks = cut.div_ceil(cycle + 1 - kept) as u64;
            // Blocks of the middle are products of their own; those of the factor make one sum.
            let (load, calls) = match short <= middle {
                true => (Load::product(1, cycle, middle / blocks as usize), blocks),
                false => {
                    let inputs = 2 * short as u64 + blocks * terms;
                    (Load { operands: 2 * blocks, inputs, products: blocks, outputs: terms }, 1)
                }
            };
            let found = fastest_plan(settings, target, Length::Cyclic(cycle), load, |_| true);
            if let Some(plan) = found.method {
                let first = plan.time(wanted, Load { operands: load.operands.max(2), ..load });
                let cutting = time_of(own, [(&MIDDLE_BLOCK, blocks)]);
                offers.offer(
                    first + Time::from(calls - 1) * found.time + cutting,
                    MiddleMethod::Cyclic(plan),
                );
            }
        }
        Ok(())
    }
}
