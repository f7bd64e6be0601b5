//! The two commands: tuning, and checking.

mod crossovers;
mod fit;
mod grid;
mod jobs;
mod table;

use std::process::ExitCode;

use harness::Timer;

use crate::backend::Backend;
use crate::context::Context;
use table::Table;

/// The chosen method's time over the best one's, at worst, that the check lets pass.
const TARGET: f64 = 1.15;
/// A regret above this may be the machine's noise, so it is measured again, at more length.
const SUSPECT: f64 = 1.07;
/// A method that is made of others is timed with the table's choice of those. So the prices are
/// measured twice: the second time with the choices that the first time gave.
const ROUNDS: u64 = 2;

/// One job, and how much slower the chosen method is than the best.
struct Regret {
    ratio: f64,
    description: String,
}

pub fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (options, names): (Vec<_>, Vec<_>) =
        arguments.iter().partition(|word| word.starts_with('-'));
    let named: Result<Vec<Backend>, _> = names
        .iter()
        .map(|name| name.parse().and_then(Context::with_backend).map(|context| context.backend()))
        .collect();
    let available: Vec<_> = Backend::available().collect();
    let outcome = match (named, &options[..]) {
        (Err(error), _) => Err(error.to_string()),
        (Ok(named), [check]) if *check == "--check" => {
            run_check(if named.is_empty() { &available } else { &named })
        }
        (Ok(named), []) if named.is_empty() => tune(&available),
        _ => Err("usage: scripts/tune, or scripts/tune --check [BACKEND...]".into()),
    };
    outcome.map_or_else(
        |message| {
            eprintln!("{message}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn context(backend: Backend) -> Context {
    Context::with_backend(backend).expect("the CPU has this back end")
}

/// Back ends borrow each other's kernels, and with them their prices, so all are tuned together.
fn tune(backends: &[Backend]) -> Result<(), String> {
    let mut table = Table::read()?;
    for round in 1..=ROUNDS {
        let mut samples = Vec::new();
        for &backend in backends {
            println!("Timing every method on {backend}, round {round} of {ROUNDS}");
            let mut context = context(backend);
            grid::each_job(round, &mut |job| samples.push(job.sample(&mut context, &table)));
        }
        fit::set_prices(&mut table, backends, &samples);
    }
    for &backend in backends {
        println!("Searching for the crossovers on {backend}");
        context(backend).scope(|| crossovers::search(&mut table, backend));
    }
    table.write(backends)
}

/// The grid has other sizes than those that tuning saw.
fn run_check(backends: &[Backend]) -> Result<(), String> {
    let mut passes = true;
    for &backend in backends {
        let (mut context, mut regrets) = (context(backend), Vec::new());
        grid::each_job(0, &mut |job| {
            regrets.push(confirmed(|timer| job.regret(&mut context, timer)))
        });
        context.scope(|| crossovers::check(backend, &mut regrets));
        regrets.sort_by(|a, b| b.ratio.total_cmp(&a.ratio));
        let mean = regrets.iter().map(|regret| regret.ratio).sum::<f64>() / regrets.len() as f64;
        let over = regrets.iter().filter(|regret| regret.ratio > TARGET).count();
        println!(
            "{backend}: worst regret {:.2}, mean {mean:.3}; {over} of {} jobs are over {TARGET}",
            regrets[0].ratio,
            regrets.len()
        );
        for regret in &regrets[..over.max(3)] {
            println!("  {:.2}  {}", regret.ratio, regret.description);
        }
        passes &= over == 0;
    }
    if passes { Ok(()) } else { Err(format!("The worst regret is over {TARGET}.")) }
}

/// A quick measurement, or if that looks bad, the median of three longer ones.
fn confirmed(mut measure: impl FnMut(Timer) -> Regret) -> Regret {
    let first = measure(Timer::TUNING);
    if first.ratio <= SUSPECT {
        return first;
    }
    let mut repeats = [Timer::QUICK; 3].map(measure);
    repeats.sort_by(|a, b| a.ratio.total_cmp(&b.ratio));
    let [_, median, _] = repeats;
    median
}
