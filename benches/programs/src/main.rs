//! Races whole programs on num-bigint and on its stand-in. Start it with `scripts/race --programs`.

#![expect(clippy::duplicate_mod, reason = "the same source is compiled on both crates")]

use std::hint::black_box;
use std::process::ExitCode;

use exact_ntt::{Backend, Context};
use harness::{Job, Program, Race, Run, Setting, Target};

#[path = "."]
mod ours {
    use num_bigint as big;
    pub mod programs;
}

#[path = "."]
mod theirs {
    use original as big;
    pub mod programs;
}

/// A program on one of the crates.
struct Entry {
    title: &'static str,
    /// What the size counts.
    unit: &'static str,
    size: usize,
    run: fn(usize) -> String,
}

const PEER: &str = "num-bigint 0.4.8";

fn main() -> ExitCode {
    let unswept_jobs = vec![Job { name: "programs", run: race }];
    Program { unswept_jobs, setting: Some(setting), ..Program::default() }.main()
}

fn race(run: &mut Run) {
    // `scripts/race --only WORD` sets this.
    let word = std::env::var("ONLY_PROGRAMS").unwrap_or_default().to_lowercase();
    let mut race = Race { title: "", peer: PEER, unit: "", target: Target::None };
    let mut duels = Vec::new();
    for (ours, theirs) in ours::programs::ALL.iter().zip(theirs::programs::ALL) {
        if !ours.title.to_lowercase().contains(&word) {
            continue;
        }
        (race.title, race.unit) = (ours.title, ours.unit);
        duels.extend(run.race(race, &[ours.size], |timer, size| {
            let (mut found, mut expected) = (String::new(), String::new());
            let duel = timer.duel(
                || found = (ours.run)(black_box(size)),
                || expected = (theirs.run)(black_box(size)),
            );
            assert!(found == expected, "the results differ: {}", ours.title);
            duel
        }));
    }
    assert!(!duels.is_empty(), "no program's title has {word:?}");
    run.heading("All of them");
    run.judge(Race { target: Target::Speedup { mean: 2.0, worst: 0.9 }, ..race }, &duels);
}

fn setting() -> Setting {
    Setting {
        backend: Context::new().expect("EXACT_NTT_BACKEND is valid").backend().to_string(),
        best_backend: Backend::available().last().unwrap_or(Backend::Portable).to_string(),
        versions: format!("{}, {PEER}", harness::rustc()),
        peers_without_avx512: false,
    }
}
