//! `bundle`.

use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::{Args, ValueHint};

use super::job::Job;
use crate::bundle::{BundleStyle, bundle};
use crate::console::tell;
use crate::threads;

/// The lowest limit on a submission among the large judges.
const JUDGE_LIMIT: usize = 65_536;

/// Print a contest solution and the parts of the library that it uses, as one Rust file
#[derive(Args)]
#[command(after_help = "\
Example:
  exact-ntt bundle solution.rs -o submission.rs")]
pub struct Bundle {
    /// A program that uses `exact_ntt`, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    solution: PathBuf,

    /// Keep the library's names, layout and comments, at over three times the size
    #[arg(long)]
    readable: bool,
}

impl Bundle {
    pub fn run(&self, job: &mut Job) -> Result<()> {
        let (name, solution) = job.reader.file(&self.solution)?;
        job.console.stage("bundling");
        let style = if self.readable { BundleStyle::Readable } else { BundleStyle::Minified };
        let bundle = threads::with_whole_stack(|| bundle(&solution, style))
            .and_then(|bundle| bundle)
            .with_context(|| format!("cannot bundle {name}"))?;
        job.report.text(&bundle)?;
        job.console.note(format_args!("the bundle has {} bytes", bundle.len()));
        if bundle.len() > JUDGE_LIMIT {
            tell(
                "warning",
                format_args!("that is over the {JUDGE_LIMIT} bytes that some judges allow"),
            );
        }
        Ok(())
    }
}
