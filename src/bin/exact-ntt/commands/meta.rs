//! The commands that are about the library and the tool themselves.

use anyhow::Result;
use clap::Args;
use clap_complete::Shell;
use exact_ntt::Backend;

use super::job::Job;
use crate::limits;

/// Print the back end in use, the thread count and the size limits
#[derive(Args)]
#[command(after_help = "\
Set EXACT_NTT_BACKEND to choose another of the available back ends.

Example:
  exact-ntt info")]
pub struct Info;

impl Info {
    pub fn run(&self, job: &mut Job) -> Result<()> {
        let available: Vec<_> = Backend::available().map(Backend::name).collect();
        let lines = [
            format!("version: {}", env!("CARGO_PKG_VERSION")),
            format!("back end: {}", job.backend),
            format!("available back ends: {}", available.join(" ")),
            format!("threads: {}", job.threads),
            format!("input limit: {} bytes", limits::INPUT_BYTES),
            format!("power limit: {} bits", limits::POWER_BITS),
            format!("length limit: {} terms", limits::TERMS),
            format!("formula limit: {} bits", limits::FORMULA_VALUE_BITS),
            format!("formula nesting limit: {} levels", limits::FORMULA_DEPTH),
            format!("solution limit: {} bytes", limits::SOLUTION_BYTES),
        ];
        Ok(job.report.line(lines.join("\n"))?)
    }
}

/// Print the completion script for a shell
#[derive(Args)]
#[command(after_help = "\
Example:
  exact-ntt completions bash -o exact-ntt.bash")]
pub struct Completions {
    /// The shell that will read the script
    shell: Shell,
}

impl Completions {
    pub fn run(&self, job: &mut Job, mut tool: clap::Command) -> Result<()> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut tool, env!("CARGO_BIN_NAME"), &mut script);
        Ok(job.report.text(&String::from_utf8(script)?)?)
    }
}
