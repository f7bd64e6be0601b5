//! The command-line tool.
//!
//! A command in `commands/` gets its operands from `input/`, which reads files and has `parse/`
//! turn their text into values. It calls the library and formats the result into a `Report`. Only
//! when all of that has succeeded does `output/` write anything.

mod bundle;
mod commands;
mod console;
mod crash;
mod disagreement;
mod formula;
mod input;
mod limits;
mod memory;
mod output;
mod parse;
#[path = "../../backend/process.rs"]
mod process;
mod report;
mod residue;
mod rings;
mod sequences;
mod threads;
mod values;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, anyhow};
use clap::builder::RangedU64ValueParser;
use clap::{CommandFactory, Error, Parser, ValueHint};
use exact_ntt::Context;

use commands::{Command, Job};
use console::Console;
use disagreement::exit_status;
use input::{FileOptions, Reader};
use output::Output;
use report::Report;

const ALL_CORES: usize = 0;
const COMMON: &str = "Common options";

/// Exact products of big integers and integer polynomials.
#[derive(Parser)]
#[command(
    version,
    after_help = "\
An operand is a literal, a file, or - for standard input.
Exit status: 0 success, 1 bad input or failure, 2 usage, 3 --check disagrees, 101 a bug.

Examples:
  exact-ntt mul a.txt b.txt -o product.txt
  exact-ntt conv 1,2,3 4,5 --mod 998244353"
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Write the result to FILE, which is replaced only once the result is whole
    #[arg(short, long, global = true, help_heading = COMMON)]
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
    /// Print integers in hexadecimal
    #[arg(long, global = true, help_heading = COMMON)]
    hex: bool,
    /// Use N threads [default: one for each core]
    #[arg(long, global = true, help_heading = COMMON, value_name = "N")]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=limits::THREADS))]
    threads: Option<usize>,
    #[command(flatten)]
    file_options: FileOptions,
}

fn main() -> ExitCode {
    let arguments = parse_arguments();
    let Err(error) = crash::guard(|| run(arguments)) else { return ExitCode::SUCCESS };
    console::tell("error", format_args!("{error:#}"));
    exit_status(&error).into()
}

/// Parses the command line, or exits. clap's errors quote the arguments, so after an error it
/// parses them again with control characters escaped, and prints the error from that run.
fn parse_arguments() -> Arguments {
    Arguments::try_parse().unwrap_or_else(|error| {
        let shown = std::env::args_os().map(|word| console::escaped(&word.to_string_lossy()));
        Arguments::try_parse_from(shown).err().unwrap_or(Error::new(error.kind())).exit()
    })
}

fn context(threads: Option<usize>) -> Result<Context> {
    let mut context = Context::new().map_err(|error| anyhow!("EXACT_NTT_BACKEND: {error}"))?;
    match threads {
        Some(count) => context.set_threads(count)?,
        // If the system has no threads to give, one will do.
        None => context.set_threads(ALL_CORES).or_else(|_| context.set_threads(1))?,
    }
    Ok(context)
}

fn run(arguments: Arguments) -> Result<()> {
    let output = Output::new(arguments.output.as_deref())?;
    let context = context(arguments.threads)?;
    let (backend, threads) = (context.backend(), context.threads());
    context.install();
    let mut report = Report::new(arguments.hex, threads);
    let console = Console::new();
    let reader = Reader::new(&console, &arguments.file_options, threads);
    let mut job = Job { console: &console, reader, report: &mut report, backend, threads };
    arguments.command.run(&mut job, Arguments::command)?;
    job.reader.finish()?;
    drop(console);
    output.write(&report)
}
