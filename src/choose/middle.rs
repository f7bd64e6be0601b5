//! How to find a middle product: see `convolve/middle.rs`.

use super::costs::*;
use super::sequences::{SequenceShape, residues_time};
use super::table::time_of;
use super::transforms::{Load, fastest_plan, rough_time};
use super::{Algorithm, Fastest, Length, Offers, Plan, Settings, Target, Time};
use crate::error::Result;
use crate::modular::Modulus;

/// How the middle of a product is found.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "a box would cost each product an allocation")]
pub enum MiddleMethod {
    /// A dot product for each term.
    Dots,
    /// As a part of the whole product.
    Whole,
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
    pub fn method(self, settings: &Settings) -> Result<MiddleMethod> {
        let mut fastest = Fastest::or_else(MiddleMethod::Dots);
        self.offer(settings, &mut fastest).map(|()| fastest.method)
    }

    /// Offers every method.
    pub fn offer(self, settings: &Settings, offers: &mut impl Offers<MiddleMethod>) -> Result<()> {
        let Self { short, middle, modulus } = self;
        let (own, terms, target) =
            (settings.engines.wide, middle as u64, Target::residues(modulus, short));
        let pairs = terms.saturating_mul(short as u64);
        let sums = time_of(own, [(&PLAIN_CALL, 1), (&PLAIN_TERM, terms), (&PLAIN_PAIR, pairs)]);
        offers.offer(sums + residues_time(own, modulus, short as u64, terms), MiddleMethod::Dots);
        let cut_out = time_of(own, [(&MIDDLE_CALL, 1), (&MIDDLE_TERM, terms + 2 * short as u64)]);
        if cut_out >= offers.to_beat() {
            return Ok(());
        }
        let whole = SequenceShape::new(short + middle - 1, short, target.wanted);
        offers.offer(cut_out + whole.method_modulo(settings, modulus)?.time, MiddleMethod::Whole);

        // The longer of the middle and the short factor is cut into blocks.
        let (kept, cut) = (short.min(middle), short.max(middle));
        let may_transform =
            settings.algorithm != Algorithm::Schoolbook && settings.memory_limit.is_none();
        if !may_transform || rough_time(settings, 1, [cut, kept], 1) / 2 >= offers.to_beat() {
            return Ok(());
        }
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
                let first =
                    plan.time(target.wanted, Load { operands: load.operands.max(2), ..load });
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
