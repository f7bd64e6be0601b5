//! One side of a duel, in terms that both versions of the library share.

use harness::{Duel, Timer};

pub trait Side {
    /// Makes the call once.
    fn run(&mut self);
    /// The last call's result, as words.
    fn finish(self) -> Vec<u64>;
}

/// A side whose call `run` leaves its result in `state`.
pub fn side<T>(state: T, run: impl FnMut(&mut T), words: fn(T) -> Vec<u64>) -> impl Side {
    (state, run, words)
}

impl<T, F: FnMut(&mut T)> Side for (T, F, fn(T) -> Vec<u64>) {
    fn run(&mut self) {
        self.1(&mut self.0);
    }

    fn finish(self) -> Vec<u64> {
        self.2(self.0)
    }
}

/// Sets both sides up on the same random operands, times them and compares their results.
pub fn duel<A: Side, B: Side>(
    timer: Timer,
    new: impl FnOnce() -> A,
    old: impl FnOnce() -> B,
) -> Duel {
    let seed = fastrand::get_seed();
    let mut new = new();
    fastrand::seed(seed);
    let mut old = old();
    let duel = timer.duel(|| new.run(), || old.run());
    assert!(new.finish() == old.finish(), "the two versions disagree");
    duel
}
