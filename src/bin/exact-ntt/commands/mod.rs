//! The commands. Each reads its operands, calls the library, and adds its result to the report.

mod bundle;
mod calc;
mod check;
mod conv;
mod integers;
mod meta;
mod modular;
mod poly;

use std::fmt::Display;

use anyhow::Result;
use clap::Subcommand;
use exact_ntt::{Backend, BigInt};

use crate::console::Console;
use crate::input::Reader;
use crate::report::Report;
use crate::values::Values;
pub use check::Disagreement;

const PRINTING: &str = "converting to text";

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

/// What a command works with.
pub struct Job<'a> {
    pub console: &'a Console,
    pub reader: Reader<'a>,
    pub report: &'a mut Report,
    pub backend: Backend,
    pub threads: usize,
}

impl Job<'_> {
    fn print(&mut self, value: &BigInt) -> Result<()> {
        self.console.stage(PRINTING);
        self.report.integer(value)
    }

    /// Prints a polynomial in the variable of the formulas that were read.
    fn print_formula(&mut self, polynomial: &impl Display) -> Result<()> {
        self.console.stage(PRINTING);
        Ok(match self.reader.variable.filter(|&variable| variable != 'x') {
            Some(other) => {
                self.report.line(polynomial.to_string().replace('x', &other.to_string()))
            }
            None => self.report.line(polynomial),
        }?)
    }

    fn print_list(&mut self, values: &Values) -> Result<()> {
        self.console.stage(PRINTING);
        self.report.list(values)
    }
}

impl Command {
    pub fn run(&self, job: &mut Job) -> Result<()> {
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
            Self::Completions(command) => command.run(job),
        }
    }
}
