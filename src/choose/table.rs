//! Reading the table of [`costs`](super::costs).

use super::Time;
use crate::backend::Engine;

/// A number for each back end, in the order of [`Backend`](crate::Backend)'s variants.
#[derive(Clone, Copy)]
pub struct TableRow {
    values: [u32; 5],
    /// Where it stands in `costs.rs`, by which a [trial] knows it.
    #[cfg(any(test, exact_ntt_tune))]
    pub line: u32,
}

/// The picoseconds that one unit of some work takes.
pub type Price = TableRow;

/// The size at which one method gives way to another, where neither has prices.
pub type Crossover = TableRow;

#[track_caller]
pub(super) const fn row(values: [u32; 5]) -> TableRow {
    TableRow {
        values,
        #[cfg(any(test, exact_ntt_tune))]
        line: std::panic::Location::caller().line(),
    }
}

impl TableRow {
    /// Its value in the column of these lanes.
    #[inline(always)]
    pub fn on(&self, engine: Engine) -> usize {
        let column = engine.backend() as usize;
        #[cfg(any(test, exact_ntt_tune))]
        if let Some(value) = super::trial::value(self.line, column) {
            return value as usize;
        }
        self.values[column] as usize
    }
}

/// The time for so many units of each kind of work, on these lanes.
#[inline(always)]
pub(super) fn time_of<const N: usize>(engine: Engine, work: [(&Price, u64); N]) -> Time {
    let mut time = 0;
    for (price, count) in work {
        time += price.on(engine) as Time * Time::from(count);
    }
    time
}
