//! The commands. Each reads its operands, calls the library, and adds its result to the report.

mod bundle;
mod calc;
mod check;
mod conv;
mod integers;
mod job;
mod meta;
mod modular;
mod poly;

use anyhow::Result;
use clap::Subcommand;

pub use job::Job;

#[derive(Subcommand)]
pub enum Command {
    Mul(integers::Mul),
    Conv(conv::Conv),
    Div(integers::Div),
    Pow(integers::Pow),
    Calc(calc::Calc),
    Ntt(modular::Transform),
    Crt(modular::Crt),
    Primes(modular::Primes),
    Poly(poly::Polynomials),
    Info(meta::Info),
    Bundle(bundle::Bundle),
    Completions(meta::Completions),
}

impl Command {
    /// `interface` describes the whole command line, for the completion scripts.
    pub fn run(&self, job: &mut Job, interface: fn() -> clap::Command) -> Result<()> {
        match self {
            Self::Mul(command) => command.run(job),
            Self::Conv(command) => command.run(job),
            Self::Div(command) => command.run(job),
            Self::Pow(command) => command.run(job),
            Self::Calc(command) => command.run(job),
            Self::Ntt(command) => command.run(job),
            Self::Crt(command) => command.run(job),
            Self::Primes(command) => command.run(job),
            Self::Poly(command) => command.run(job),
            Self::Info(command) => command.run(job),
            Self::Bundle(command) => command.run(job),
            Self::Completions(command) => command.run(job, interface()),
        }
    }
}
