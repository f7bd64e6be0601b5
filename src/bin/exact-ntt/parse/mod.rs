//! Parses integers, lists and polynomials from text as people save it: program output, source code,
//! spreadsheets and pasted web pages.
//!
//! The format is guessed, under three rules. Text is dropped silently only where it cannot be part
//! of a value. Whatever else is dropped or guessed gets a *note*, a warning that `--strict` makes
//! an error. Where two readings are likely and give different values, the text is refused with a
//! *fault*. `messages.rs` lists both kinds.
//!
//! ```text
//! text ─ --line ─┬─ with --column: a table                            table/
//!                └─ comments ─ titles ─ backslashes ─┬─ one integer   integer.rs
//!                                                    ├─ a formula     formula/
//!                                                    └─ a list        list.rs, layout.rs
//! ```
//!
//! Every piece of text that is passed around is a slice of the text being read, so a fault finds
//! its line and column from its address and nothing has to count them on the way.

mod backslashes;
mod cell;
mod comments;
mod encoding;
mod fault;
mod formula;
mod integer;
mod layout;
mod list;
mod messages;
mod numeral;
mod options;
mod reading;
mod scientific;
mod source_code;
mod syntax;
mod table;
mod titles;

use exact_ntt::BigInt;

use crate::formula::Polynomial;
use crate::values::Values;
pub use encoding::{decode, is_binary};
pub use fault::Refusal;
use fault::{Parsed, Problem};
pub use formula::looks_like_formula;
pub use options::{Column, Format, Options, Separator};
use reading::Goal;
pub use reading::Reading;
use syntax::offset;
pub use syntax::{is_minus, is_space};

impl Reading<'_> {
    /// The one integer of a text.
    pub fn integer(&mut self, text: String) -> Result<BigInt, Refusal> {
        self.read(text, Goal::Integer, Self::whole_integer)
    }

    /// All the values of a list or of a table's column, or the coefficients of a polynomial.
    pub fn list(&mut self, text: String) -> Result<Values, Refusal> {
        self.read(text, Goal::List, Self::whole_list)
    }

    /// One polynomial, or one a line as `poly factor` prints them.
    pub fn factors(&mut self, text: String) -> Result<Vec<Values>, Refusal> {
        self.read(text, Goal::List, Self::stacked_lists)
    }

    /// The value of a formula, modulo the options' modulus if there is one.
    pub fn formula(&mut self, text: String) -> Result<Polynomial, Refusal> {
        self.read(text, Goal::Formula, Self::whole_formula)
    }

    /// Runs the stages in the diagram above, with `parse` as the last.
    fn read<T>(
        &mut self,
        mut text: String,
        goal: Goal,
        parse: impl for<'t> FnOnce(&mut Self, &'t str) -> Parsed<'t, T>,
    ) -> Result<T, Refusal> {
        let is_one_number = goal == Goal::List && self.options.format == Format::Digits;
        self.goal = if is_one_number { Goal::Integer } else { goal };
        if let Some(number) = self.options.line.map(usize::from) {
            let missing = || Problem::NoLine { number, lines: text.lines().count() }.at("");
            let line = text.lines().nth(number - 1).ok_or_else(|| missing().refusal(&text))?;
            // The lines above stay, empty, so that a fault has its true line number.
            text = "\n".repeat(number - 1) + line;
        }
        // In a table, any cell may hold a `#` or end in a backslash.
        if self.options.column.is_some() {
            return parse(self, &text).map_err(|fault| fault.refusal(&text));
        }
        let text = self.blank_comments(text)?;
        let data = if goal == Goal::Formula { &text } else { self.skip_titles(&text) };
        let joined = self.join_continued(data).map_err(|fault| fault.refusal(&text))?;
        parse(self, &joined).map_err(|fault| {
            fault.refusal_at(&text, |place| {
                backslashes::origin(data, self.goal, offset(&joined, place))
            })
        })
    }
}
