//! Timing by alternation: a machine's speed drifts, but the ratio of neighbouring turns holds.

use std::fmt;
use std::time::Instant;

/// A first call that takes this many turns is slow in itself, and not for building tables.
const SLOW_CALL: f64 = 30.0;

/// How long and how often each side runs. All times are in seconds.
#[derive(Clone, Copy)]
pub struct Timer {
    /// One side's turn repeats its call for about this long.
    turn: f64,
    /// Slow calls get fewer rounds, to stay near this time in all.
    budget: f64,
    fewest_rounds: usize,
    most_rounds: usize,
    /// Races skip the sizes at which one call of each side would take longer than this.
    pub(crate) slowest: Option<f64>,
}

/// The outcome at one size.
#[derive(Clone, Copy)]
pub struct Duel {
    /// The median time of one of our calls, in seconds.
    pub ours: f64,
    /// The same for the other side.
    pub theirs: f64,
    /// The median over the rounds of their time over ours.
    pub speedup: f64,
}

impl Timer {
    pub(crate) const THOROUGH: Self =
        Self { turn: 0.01, budget: 1.2, fewest_rounds: 3, most_rounds: 15, slowest: None };
    pub const QUICK: Self =
        Self { turn: 0.005, budget: 0.3, fewest_rounds: 1, most_rounds: 7, slowest: None };
    /// For recording every job in minutes.
    pub(crate) const BRIEF: Self =
        Self { turn: 0.002, budget: 0.15, fewest_rounds: 2, most_rounds: 9, slowest: Some(2.0) };
    pub(crate) const SWEEP: Self =
        Self { turn: 0.0005, budget: 0.03, fewest_rounds: 2, most_rounds: 5, slowest: Some(0.05) };

    /// For the tens of thousands of timings that tuning takes.
    pub const TUNING: Self =
        Self { turn: 0.0001, budget: 0.02, fewest_rounds: 3, most_rounds: 7, slowest: None };

    /// Whether to leave out a size at which one call of each side is expected to take `seconds`.
    pub(crate) fn skips(&self, seconds: f64) -> bool {
        self.slowest.is_some_and(|slowest| seconds > slowest)
    }

    /// The median time of one call, warm.
    pub fn time(&self, mut call: impl FnMut()) -> f64 {
        self.medians(&mut [&mut call])[0]
    }

    /// Times two calls, warm. Each should store its result, for the caller to compare afterwards.
    pub fn duel(&self, mut ours: impl FnMut(), mut theirs: impl FnMut()) -> Duel {
        let times = self.rounds(&mut [&mut ours, &mut theirs]);
        Duel::from_rounds(&times[0], &times[1])
    }

    /// The median time of each call, warm.
    pub fn medians(&self, sides: &mut [&mut dyn FnMut()]) -> Vec<f64> {
        self.rounds(sides).into_iter().map(median).collect()
    }

    /// For each side, the time of one call in each round.
    pub fn rounds(&self, sides: &mut [&mut dyn FnMut()]) -> Vec<Vec<f64>> {
        let paces: Vec<(u32, f64)> = sides.iter_mut().map(|side| self.warm_up(side)).collect();
        let round: f64 = paces.iter().map(|&(calls, time)| f64::from(calls) * time).sum();
        let rounds = ((self.budget / round) as usize).clamp(self.fewest_rounds, self.most_rounds);
        let mut times = vec![Vec::new(); sides.len()];
        for _ in 0..rounds {
            for ((side, &(calls, _)), times) in sides.iter_mut().zip(&paces).zip(&mut times) {
                times.push(time_per_call(side, calls));
            }
        }
        times
    }

    /// How many calls fill a turn, and roughly what each takes.
    fn warm_up(&self, side: &mut dyn FnMut()) -> (u32, f64) {
        // The first call builds tables, and says little about the next.
        let mut time = time_per_call(side, 1);
        if time > SLOW_CALL * self.turn {
            return (1, time);
        }
        let mut calls = 1;
        loop {
            time = time_per_call(side, calls);
            if time * f64::from(calls) > self.turn / 4.0 {
                return ((self.turn / time).ceil() as u32, time);
            }
            calls *= 4;
        }
    }
}

/// The method, as the performance page states it.
impl fmt::Display for Timer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { turn, fewest_rounds, most_rounds, .. } = self;
        let turn = turn * 1e3;
        write!(f, "about {turn} ms a turn, for {most_rounds} rounds")?;
        write!(f, " (down to {fewest_rounds} for slow calls)")?;
        let Some(slowest) = self.slowest else { return Ok(()) };
        write!(f, ", without the sizes at which a round was expected to pass {slowest} s")
    }
}

impl Duel {
    /// From each side's time in each round.
    pub fn from_rounds(ours: &[f64], theirs: &[f64]) -> Self {
        let speedups = theirs.iter().zip(ours).map(|(theirs, ours)| theirs / ours).collect();
        Self { ours: median(ours.into()), theirs: median(theirs.into()), speedup: median(speedups) }
    }
}

fn time_per_call(side: &mut dyn FnMut(), calls: u32) -> f64 {
    // Hidden from the optimiser, which could otherwise merge the calls.
    let side = std::hint::black_box(side);
    let start = Instant::now();
    (0..calls).for_each(|_| side());
    start.elapsed().as_secs_f64() / f64::from(calls)
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}

/// A time to three digits, in the unit that suits it.
pub fn show_time(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (scale, unit) = units.into_iter().find(|unit| seconds >= unit.0).unwrap_or((1e-9, "ns"));
    let value = seconds / scale;
    let decimals = usize::from(value < 100.0) + usize::from(value < 10.0);
    format!("{value:.decimals$} {unit}")
}
