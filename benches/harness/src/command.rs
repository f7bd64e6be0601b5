//! The command line of a program of races.

use std::error::Error;
use std::process::{Command, ExitCode, Stdio};

use pico_args::Arguments;

use crate::figures::Figures;
use crate::run::Sizes;
use crate::{Job, Probe, Run, Setting, Timer};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const USAGE: &str = "usage: [--list] [--quick | --brief | --sweep] [--sizes N,N,...] \
                     [--slowest SECONDS] [--record] [JOB_PREFIX...]";

/// Marks the process that runs one job for another.
const CHILD: &str = "--child";

/// A set of jobs, with what the command line needs to know of them.
#[derive(Default)]
pub struct Program {
    pub jobs: Vec<Job>,
    /// More jobs, which time no range of sizes. A sweep leaves them out.
    pub unswept_jobs: Vec<Job>,
    pub probes: Vec<Probe>,
    /// For a program whose figures belong in the data file.
    pub setting: Option<fn() -> Setting>,
}

impl Program {
    /// Does what the command line says.
    pub fn main(&self) -> ExitCode {
        let Err(error) = self.obey(Arguments::from_env()) else { return ExitCode::SUCCESS };
        eprintln!("race: {error}");
        ExitCode::FAILURE
    }

    fn obey(&self, mut arguments: Arguments) -> Result<()> {
        if let Some(name) = arguments.opt_value_from_str::<_, String>("--probe")? {
            let probe = self.probes.iter().find(|probe| probe.name == name);
            let values = (probe.ok_or("no such probe")?.measure)(arguments.free_from_str()?);
            values.iter().for_each(|value| println!("{value}"));
            return Ok(());
        }
        let [record, list, child] = ["--record", "--list", CHILD].map(|f| arguments.contains(f));
        let (timer, sizes) = pace(&mut arguments)?;
        if record && sizes != Sizes::Own {
            return Err("only whole jobs are recorded: drop --quick, --sweep and --sizes".into());
        }
        let setting = record.then(|| self.setting.ok_or("these races are not recorded"));
        let setting = setting.transpose()?.map(|setting| setting());
        let prefixes: Vec<String> =
            arguments.finish().iter().map(|prefix| prefix.to_string_lossy().into()).collect();

        let sweeps = sizes == Sizes::Sweep;
        let unswept = if sweeps { &[][..] } else { &self.unswept_jobs };
        match select(&[&self.jobs, unswept].concat(), &prefixes)?[..] {
            ref chosen if list => chosen.iter().for_each(|job| println!("{}", job.name)),
            [job] if child || !sweeps => run_here(job, Run::new(timer, sizes), setting)?,
            ref chosen => run_apart(chosen, &prefixes, sweeps)?,
        }
        Ok(())
    }
}

/// How long to time, and at which sizes.
fn pace(arguments: &mut Arguments) -> Result<(Timer, Sizes)> {
    let (mut timer, sizes) = match ["--quick", "--brief", "--sweep"].map(|f| arguments.contains(f))
    {
        [false, false, false] => (Timer::THOROUGH, Sizes::Own),
        [true, false, false] => (Timer::QUICK, Sizes::EveryOther),
        [false, true, false] => (Timer::BRIEF, Sizes::Own),
        [false, false, true] => (Timer::SWEEP, Sizes::Sweep),
        _ => return Err(format!("choose one of --quick, --brief and --sweep\n{USAGE}").into()),
    };
    timer.slowest = arguments.opt_value_from_str("--slowest")?.or(timer.slowest);
    match arguments
        .opt_value_from_fn("--sizes", |list| list.split(',').map(str::parse).collect())?
    {
        Some(_) if sizes == Sizes::Sweep => Err("a sweep chooses its own sizes".into()),
        Some(chosen) => Ok((timer, Sizes::Chosen(chosen))),
        None => Ok((timer, sizes)),
    }
}

/// The jobs that the prefixes stand for; all, if there are none. A whole name stands for itself.
fn select(jobs: &[Job], prefixes: &[String]) -> Result<Vec<Job>> {
    let mut chosen = if prefixes.is_empty() { jobs.to_vec() } else { Vec::new() };
    for prefix in prefixes {
        let is_name = jobs.iter().any(|job| job.name == prefix);
        let fits =
            |job: &&Job| if is_name { job.name == prefix } else { job.name.starts_with(prefix) };
        let before = chosen.len();
        chosen.extend(jobs.iter().filter(fits));
        if chosen.len() == before {
            return Err(format!("no job of this build starts with {prefix:?}\n{USAGE}").into());
        }
    }
    Ok(chosen)
}

/// Runs a job, and records it if there is a setting to record it under.
fn run_here(job: Job, mut run: Run, setting: Option<Setting>) -> Result<()> {
    if let Some(setting) = &setting {
        // If the job fails, the file must not keep its old figures.
        Figures::default().store(setting, job.name)?;
    }
    (job.run)(&mut run);
    if let Some(setting) = &setting {
        run.figures.describe(setting, run.timer);
        run.figures.store(setting, job.name)?;
    }
    Ok(())
}

/// Gives each job a process, so that none inherits a back end, tables or scratch from another.
fn run_apart(jobs: &[Job], prefixes: &[String], sweeps: bool) -> Result<()> {
    let options: Vec<String> = std::env::args().skip(1).filter(|a| !prefixes.contains(a)).collect();
    let (mut failed, mut findings) = (Vec::new(), String::new());
    for job in jobs {
        let mut command = Command::new(std::env::current_exe()?);
        command.args(&options).args([CHILD, job.name]);
        if sweeps {
            eprintln!("Sweeping {}", job.name);
            command.stdout(Stdio::piped());
        }
        let output = command.spawn()?.wait_with_output()?;
        findings += &String::from_utf8_lossy(&output.stdout);
        if !output.status.success() {
            failed.push(job.name);
        }
    }
    if sweeps {
        print_findings(&findings);
    }
    if failed.is_empty() { Ok(()) } else { Err(format!("failed: {}", failed.join(", ")).into()) }
}

/// Prints what the jobs of a sweep found, worst first. Each line starts with its kind and a ratio
/// of fixed width, so sorting the text sorts the ratios.
fn print_findings(findings: &str) {
    let sorted = |kind| {
        let mut lines: Vec<&str> = findings.lines().filter_map(|l| l.strip_prefix(kind)).collect();
        lines.sort_unstable();
        lines
    };
    println!("\nEach race's worst ratio, the other side's time over ours:");
    sorted("ratio").iter().for_each(|line| println!("{line}"));
    let cliffs = sorted("cliff");
    println!(
        "\nPlaces where a smaller input takes much longer than a larger one: {}",
        cliffs.len()
    );
    cliffs.iter().rev().for_each(|line| println!("{line}"));
}
