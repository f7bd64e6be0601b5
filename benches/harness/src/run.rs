//! One job's results, printed as Markdown as they come and kept for the data file.

use crate::figures::{Figures, Outcome, Remark};
use crate::sweep::{self, Point};
use crate::{Duel, Target, Timer, show_time};

/// A comparison of two calls over a range of sizes.
#[derive(Clone, Copy)]
pub struct Race<'a> {
    /// What we compute. No two races share both title and peer.
    pub title: &'a str,
    /// What we are compared with.
    pub peer: &'a str,
    /// What a size counts, capitalised: "Limbs".
    pub unit: &'a str,
    pub target: Target,
}

/// Which sizes a race takes.
#[derive(Clone, PartialEq)]
pub enum Sizes {
    Own,
    EveryOther,
    Chosen(Vec<usize>),
    /// A dense grid. Only the worst ratio and the cliffs are printed.
    Sweep,
}

/// A job in progress.
pub struct Run {
    pub timer: Timer,
    sizes: Sizes,
    pub(crate) figures: Figures,
    /// The latest heading, to which notes and tables belong.
    subject: String,
}

impl Run {
    pub(crate) fn new(timer: Timer, sizes: Sizes) -> Self {
        fastrand::seed(1);
        Self { timer, sizes, figures: Figures::default(), subject: String::new() }
    }

    /// Calls `duel` at each size. It must panic if the two sides' results differ.
    pub fn race(
        &mut self,
        race: Race,
        sizes: &[usize],
        mut duel: impl FnMut(Timer, usize) -> Duel,
    ) -> Vec<Duel> {
        let timer = self.timer;
        self.begin(race);
        let duels = self.measure(race, sizes, &mut |size| Outcome::Duel(duel(timer, size)));
        self.conclude(race, &duels)
    }

    /// Times an operation that has no peer: `time` returns what [`Timer::time`] does.
    pub fn solo(
        &mut self,
        title: &str,
        unit: &str,
        sizes: &[usize],
        mut time: impl FnMut(Timer, usize) -> f64,
    ) {
        let (timer, race) = (self.timer, Race { title, peer: "", unit, target: Target::None });
        self.heading(title);
        self.print_columns(&[unit, "exact-ntt"]);
        self.measure(race, sizes, &mut |size| Outcome::Time(time(timer, size)));
    }

    /// Adds a race whose duels the job has timed itself.
    pub fn report(
        &mut self,
        race: Race,
        duels: impl IntoIterator<Item = (usize, Duel)>,
    ) -> Vec<Duel> {
        self.begin(race);
        let duels: Vec<(usize, Duel)> = duels.into_iter().collect();
        duels.iter().for_each(|&(size, duel)| self.add(race, size, Outcome::Duel(duel)));
        self.conclude(race, &duels)
    }

    fn begin(&mut self, Race { title, peer, unit, target }: Race) {
        self.heading(&format!("{title}, against {peer}"));
        self.print_columns(&[unit, "exact-ntt", peer, target.ratio_name()]);
    }

    /// Adds the outcome at each size that the timer's bound allows, and returns the duels.
    fn measure(
        &mut self,
        race: Race,
        sizes: &[usize],
        at: &mut dyn FnMut(usize) -> Outcome,
    ) -> Vec<(usize, Duel)> {
        let sizes = if self.sizes == Sizes::Sweep { sweep::grid(sizes) } else { self.sizes(sizes) };
        let (mut duels, mut points) = (Vec::new(), Vec::new());
        // The last size that ran, with the time of one call of each side.
        let mut last: Option<Point> = None;
        for size in sizes {
            let expected = last.map_or(0.0, |(from, time)| time * size as f64 / from.max(1) as f64);
            let outcome = if self.timer.skips(expected) { Outcome::Skipped } else { at(size) };
            self.add(race, size, outcome);
            if let Outcome::Duel(duel) = outcome {
                duels.push((size, duel));
            }
            if let Some([ours, theirs]) = times(outcome) {
                points.push((size, ours));
                last = Some((size, ours + theirs));
            }
        }
        if self.sizes == Sizes::Sweep {
            let again = |size| times(at(size)).map_or(f64::INFINITY, |[ours, _]| ours);
            for [small, large] in sweep::cliffs(&points, again) {
                let [slow, fast] = [small, large].map(|(size, time)| {
                    format!("{} in {}", show_size(race, size), show_time(time))
                });
                println!("cliff {:6.2}  {}: {slow}, {fast}", small.1 / large.1, race.title);
            }
        }
        duels
    }

    fn add(&mut self, race: Race, size: usize, outcome: Outcome) {
        self.figures.outcome([race.title, race.peer, race.unit], size, outcome);
        let cells = match outcome {
            Outcome::Duel(Duel { ours, theirs, speedup }) => {
                let ratio = race.target.ratio(speedup);
                format!("{} | {} | {ratio:.2}", show_time(ours), show_time(theirs))
            }
            Outcome::Time(time) => show_time(time),
            Outcome::Skipped => "skipped".into(),
        };
        self.print(&format!("| {} | {cells} |", show_count(size)));
    }

    fn conclude(&mut self, race: Race, duels: &[(usize, Duel)]) -> Vec<Duel> {
        let worst = duels.iter().min_by(|a, b| a.1.speedup.total_cmp(&b.1.speedup));
        if let (Sizes::Sweep, Some(&(size, Duel { speedup, .. }))) = (&self.sizes, worst) {
            let (title, peer, size) = (race.title, race.peer, show_size(race, size));
            println!("ratio {speedup:6.2}  {title}: {size}, against {peer}");
        }
        let duels: Vec<Duel> = duels.iter().map(|&(_, duel)| duel).collect();
        self.judge(race, &duels);
        duels
    }

    /// Prints how some duels compare with a race's target. Targets stay out of the data file.
    pub fn judge(&mut self, Race { target, .. }: Race, duels: &[Duel]) {
        let ([mean, worst, verdict], ratio_name) = (target.judge(duels), target.ratio_name());
        self.print(&format!("\n{ratio_name}: mean {mean}, worst {worst}; {verdict}."));
    }

    /// Prints a verdict of the job's own: subject, against, ratio, mean, worst and verdict.
    pub fn summarize(&mut self, cells: [&str; 6]) {
        let cells: Vec<&str> = cells.into_iter().filter(|cell| !cell.is_empty()).collect();
        self.print(&format!("\n{}.", cells.join("; ")));
    }

    /// The job's own sizes, unless the command line thinned or replaced them.
    pub fn sizes(&self, sizes: &[usize]) -> Vec<usize> {
        match &self.sizes {
            Sizes::Chosen(chosen) => chosen.clone(),
            Sizes::EveryOther if sizes.len() > 4 => sizes.iter().copied().step_by(2).collect(),
            _ => sizes.into(),
        }
    }

    pub fn heading(&mut self, heading: &str) {
        self.subject = heading.into();
        self.print(&format!("\n### {heading}"));
    }

    /// Adds a paragraph.
    pub fn text(&mut self, paragraph: &str) {
        self.figures.remark(Remark::Note, &self.subject, paragraph);
        self.print(&format!("\n{paragraph}"));
    }

    /// Starts a table of the job's own, which `row` continues.
    pub fn table(&mut self, columns: &[&str]) {
        self.figures.remark(Remark::Columns, &self.subject, &columns.join(" | "));
        self.print_columns(columns);
    }

    pub fn row(&mut self, cells: &[String]) {
        self.figures.remark(Remark::Row, &self.subject, &cells.join(" | "));
        self.print(&format!("| {} |", cells.join(" | ")));
    }

    fn print_columns(&self, columns: &[&str]) {
        self.print(&format!("\n| {} |\n|{}", columns.join(" | "), "--:|".repeat(columns.len())));
    }

    fn print(&self, line: &str) {
        if self.sizes != Sizes::Sweep {
            println!("{line}");
        }
    }
}

/// The seconds of one call of ours and of one of theirs, if the size was timed.
fn times(outcome: Outcome) -> Option<[f64; 2]> {
    match outcome {
        Outcome::Duel(duel) => Some([duel.ours, duel.theirs]),
        Outcome::Time(time) => Some([time, 0.0]),
        Outcome::Skipped => None,
    }
}

fn show_size(race: Race, size: usize) -> String {
    format!("{} {}", race.unit.to_lowercase(), show_count(size))
}

/// A count with commas between groups of three digits.
pub fn show_count(count: usize) -> String {
    match count {
        0..1000 => count.to_string(),
        _ => format!("{},{:03}", show_count(count / 1000), count % 1000),
    }
}
