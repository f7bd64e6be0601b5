//! What every command is given: the reader of operands, the console, and the report to print to.

use std::fmt::Display;

use anyhow::Result;
use exact_ntt::{Backend, BigInt};

use crate::console::Console;
use crate::input::Reader;
use crate::report::Report;
use crate::values::Values;

const PRINTING: &str = "converting to text";

pub struct Job<'a> {
    pub console: &'a Console,
    pub reader: Reader<'a>,
    pub report: &'a mut Report,
    pub backend: Backend,
    pub threads: usize,
}

impl Job<'_> {
    pub(super) fn print(&mut self, value: &BigInt) -> Result<()> {
        self.console.stage(PRINTING);
        self.report.integer(value)
    }

    /// Prints a polynomial in the variable of the formulas that were read.
    pub(super) fn print_formula(&mut self, polynomial: &impl Display) -> Result<()> {
        self.console.stage(PRINTING);
        Ok(match self.reader.variable.filter(|&variable| variable != 'x') {
            Some(other) => {
                self.report.line(polynomial.to_string().replace('x', &other.to_string()))
            }
            None => self.report.line(polynomial),
        }?)
    }

    pub(super) fn print_list(&mut self, values: &Values) -> Result<()> {
        self.console.stage(PRINTING);
        self.report.list(values)
    }
}
