//! One value, wherever it stands: alone, in a list or in a table.

use exact_ntt::BigInt;

use super::fault::{Parsed, Problem};
use super::messages::Note;
use super::numeral::{Numeral, plain_value};
use super::reading::Reading;
use super::source_code::{strip_call, strip_type};
use super::syntax::{is_minus, is_numeric, is_operator, unquote};
use crate::values::Values;

impl Reading<'_> {
    /// Adds the value in a cell to the others.
    #[inline]
    pub(super) fn push_cell<'a>(&mut self, cell: &'a str, values: &mut Values) -> Parsed<'a, ()> {
        match plain_value(cell).filter(|_| self.options.format.radix() == 10) {
            Some(value) => Ok(values.push_small(value)?),
            None => Ok(values.push(self.cell(cell)?)?),
        }
    }

    /// The value of a number or a formula.
    pub(super) fn cell<'a>(&mut self, cell: &'a str) -> Parsed<'a, BigInt> {
        let radix = self.options.format.radix();
        let text = strip_call(unquote(cell));
        let mut numeral = Numeral::parse(text, radix);
        // Python 2 wrote `12L` anywhere. Other letters after bare digits may be typing slips.
        if numeral.is_err() && (self.in_source_code || text.ends_with('L')) {
            numeral = Numeral::parse(strip_type(text), radix).or(numeral);
        }
        let numeral = match numeral {
            Ok(numeral) => numeral,
            Err(_) if text.starts_with('#') => return Err(Problem::FailedCell.at(text)),
            Err(_) if radix == 10 && self.is_formula(text, cell) => return self.constant(text),
            // Accountants write (2) for −2.
            Err(_) if text.starts_with('(') => return Err(Problem::Bracket.at(text)),
            Err(fault) => return Err(fault),
        };
        // `12.000` is twelve to `printf` and twelve thousand in much of Europe.
        if let Some(whole) = text.strip_suffix(".000") {
            let digits = whole.trim_start_matches(|c: char| !c.is_ascii_digit());
            if digits.len() <= 3 && digits.contains(|c| c != '0') {
                self.note(Note::Decimals { whole: whole.into() }, text);
            }
        }
        self.value(&numeral)
    }

    /// Whether `text`, which is no plain number, is meant as a formula. In a file, digits with only
    /// minus signs or only slashes between them are a date, a range or a ratio.
    fn is_formula(&self, text: &str, cell: &str) -> bool {
        let unsigned = text.trim_start_matches(|c| c == '+' || is_minus(c));
        let is_typed = self.is_typed() || unsigned.starts_with("1e");
        let is_code = is_typed || self.in_source_code && text == cell || text.contains('(');
        let computes = |c| is_operator(c) && !is_minus(c) || "!#%÷".contains(c);
        // `#` is no primorial in `16#ff`, which gives a radix, nor in a table's `5#`, which may be
        // a weight in pounds or start a comment.
        !is_numeric(text)
            && (self.options.column.is_none() || !text.ends_with('#'))
            && !text.split('#').skip(1).any(|digits| digits.starts_with(char::is_alphanumeric))
            && (unsigned.contains(|c| computes(c) || is_typed && (is_minus(c) || c == '('))
                || text.contains(if is_code { "/" } else { "//" }))
    }
}
