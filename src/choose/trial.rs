//! For tests and `scripts/tune`: seeing every offer, and trying other values in the table.

use std::cell::Cell;

use super::limbs::{LimbMethod, LimbShape};
use super::sequences::{Magnitudes, SequenceMethod, SequenceShape};
use super::transforms::{LAST_CHOICE, TransformShape, each_basis};
use super::{Method, Offers, Settings, Target, Time};

/// More than `costs.rs` has.
const LINES: usize = 400;

thread_local! {
    static VALUES: [[Cell<Option<u32>>; 5]; LINES] = const { [const { [const { Cell::new(None) }; 5] }; LINES] };
}

/// Makes the row on this `line` have `value` in one column, for the calling thread. `None` gives it
/// its own value back.
pub fn set(line: u32, column: usize, value: Option<u32>) {
    VALUES.with(|values| values[line as usize][column].set(value));
    LAST_CHOICE.set(None);
}

#[inline(always)]
pub fn value(line: u32, column: usize) -> Option<u32> {
    VALUES.with(|values| values[line as usize][column].get())
}

impl LimbShape {
    /// Every method for any limbs.
    pub fn all_methods(self, settings: &Settings) -> Vec<(Time, Method<LimbMethod>)> {
        let mut direct = Vec::new();
        self.offer_direct(settings, &mut direct);
        self.as_transform(Target::limbs(self.short)).all_methods(settings, direct)
    }
}

impl SequenceShape {
    /// Every method for such terms.
    pub fn all_methods(
        self,
        settings: &Settings,
        terms: Magnitudes,
    ) -> Vec<(Time, Method<SequenceMethod>)> {
        let mut direct = Vec::new();
        self.offer_for_any_terms(settings, &mut direct);
        self.offer_for_small_terms(settings, terms, &mut direct);
        self.as_transform(terms).all_methods(settings, direct)
    }
}

impl TransformShape {
    /// The `direct` offers, and every strategy.
    fn all_methods<D>(
        &self,
        settings: &Settings,
        direct: Vec<(Time, D)>,
    ) -> Vec<(Time, Method<D>)> {
        let mut all: Vec<_> =
            direct.into_iter().map(|(time, method)| (time, Method::Direct(method))).collect();
        each_basis(settings, self.target, self.longest(), |engine, basis| {
            self.offer_tilings(settings, engine, basis, &mut |time, found| {
                all.push((time, Method::Transform(found)))
            });
        });
        all
    }
}

impl<M> Offers<M> for Vec<(Time, M)> {
    fn offer(&mut self, time: Time, method: M) {
        self.push((time, method));
    }

    fn to_beat(&self) -> Time {
        Time::MAX
    }
}
