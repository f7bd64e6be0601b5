//! Integers, lists and polynomials, from text as people save it.
//!
//! The reader decides once what kind of text it has, and then parses all of it as that kind:
//!
//! ```text
//! bytes ─ encoding ─ --line ─┬─ with --column: a table                                  table/
//!                            └─ comments ─ titles ─ `name =` ─┬─ one integer            integer.rs
//!                                                             ├─ a polynomial           formula/
//!                                                             └─ a list            list.rs, layout.rs
//! ```
//!
//! Whatever it drops, joins or skips that may have been data gets a note. Where two readings are
//! plausible it refuses, and names the option that settles it.
//!
//! Every piece of text that is passed around is a slice of the one decoded input, so a fault
//! finds its line and column from its address and nothing has to count them on the way.

mod cell;
mod comments;
mod encoding;
mod fault;
mod formula;
mod integer;
mod layout;
mod list;
mod numeral;
mod options;
mod scientific;
mod source_code;
mod syntax;
mod table;
mod titles;

use exact_ntt::BigInt;

use crate::values::Values;
pub use encoding::{decode, is_binary};
pub use fault::Refusal;
use fault::{Parsed, Problem};
pub use formula::{Polynomial, looks_like_formula};
pub use options::{Column, Format, Options, Separator};
pub use syntax::{is_minus, is_space};

/// The reading of one input, and what was learnt on the way.
#[derive(Default)]
pub struct Reading<'o> {
    options: Options<'o>,
    /// What was assumed, and the advice that goes with it.
    notes: Vec<(String, &'static str)>,
    /// The variable, if the input was a polynomial written as a formula.
    pub variable: Option<char>,
    /// Whether the values stand in brackets or after a name, where `1ULL` is no typing slip.
    in_source_code: bool,
    /// The estimated size of all that the input's formulas have computed.
    formula_bits: f64,
}

impl<'o> Reading<'o> {
    pub fn new(options: Options<'o>) -> Self {
        Self { options, ..Self::default() }
    }

    /// The one integer of a text.
    pub fn integer(&mut self, text: String) -> Result<BigInt, Refusal> {
        self.read(text, Self::whole_integer)
    }

    /// All the values of a list or of a table's column, or the coefficients of a polynomial.
    pub fn list(&mut self, text: String) -> Result<Values, Refusal> {
        self.read(text, Self::whole_list)
    }

    /// One polynomial, or one a line as `poly factor` prints them.
    pub fn factors(&mut self, text: String) -> Result<Vec<Values>, Refusal> {
        self.read(text, Self::stacked_lists)
    }

    /// The value of a formula, modulo the options' modulus if there is one.
    pub fn formula(&mut self, text: String) -> Result<Polynomial, Refusal> {
        self.read(text, Self::whole_formula)
    }

    /// What was assumed about the input, for the user to confirm.
    pub fn notes(&self) -> impl Iterator<Item = String> {
        self.notes.iter().map(|(assumption, advice)| format!("{assumption}; {advice}"))
    }

    /// One note of each kind covers an input. The advice tells the kinds apart.
    fn note(&mut self, advice: &'static str, assumption: impl FnOnce() -> String) {
        if self.notes.iter().all(|&(_, given)| given != advice) {
            self.notes.push((assumption(), advice));
        }
    }

    fn read<T>(
        &mut self,
        mut text: String,
        parse: impl for<'t> FnOnce(&mut Self, &'t str) -> Parsed<'t, T>,
    ) -> Result<T, Refusal> {
        if let Some(number) = self.options.line.map(usize::from) {
            let missing = || Problem::NoLine { number, lines: text.lines().count() }.at("");
            let line = text.lines().nth(number - 1).ok_or_else(|| missing().refusal(&text))?;
            // The lines above stay, empty, so that a fault has its true line number.
            text = "\n".repeat(number - 1) + line;
        }
        // In a table, a `#` may be part of any cell.
        if self.options.column.is_none() {
            text = self.blank_comments(text);
        }
        parse(self, &text).map_err(|fault| fault.refusal(&text))
    }
}
