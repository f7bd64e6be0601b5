//! Skips the title lines above the data.
//!
//! A title is a leading line of words, such as `Results of run 3`, and skipping it gets a note. The
//! danger is to skip data that looks like words. So a line is skipped only if it passes three
//! tests:
//!
//! - `is_title`: it is mostly words, and no mistyped or missing value such as `l23` or `NaN`.
//! - Not `goes_on`: it does not start a formula or a list that continues in the next line.
//! - Not `may_be_data`: it is no named value (`n = 4`), hexadecimal number or polynomial.

use super::fault::quote;
use super::formula::is_polynomial;
use super::messages::Note;
use super::numeral::{Numeral, split_prefix};
use super::options::Format;
use super::reading::{Goal, Reading};
use super::source_code::{split_name, strip_opening};
use super::syntax::{
    JUDGED_CHARS, after, head, is_bare_hex, is_bracket, is_delimiter, is_infix, is_minus,
    is_numeric, is_prose, is_quote, is_space, lines, offset, starts_error_code, trim,
};

/// A number of this many digits is data, whatever words stand around it.
const DATA_DIGITS: usize = 21;
/// Words that stand for a value, or for the lack of one.
#[rustfmt::skip]
const VALUE_WORDS: [&str; 21] = [
    "nan", "inf", "infinity", "null", "none", "nil", "na", "n/a", "missing", "true", "false",
    "about", "approx", "ca", "circa", "tbd", "tba", "todo", "unknown", "pending", "undefined",
];

impl Reading<'_> {
    /// The text from the first line of data on. If every line looks like a title, none is skipped
    /// except by `--header`, so that the error quotes the first.
    pub(super) fn skip_titles<'a>(&mut self, text: &'a str) -> &'a str {
        let has_header = self.options.has_header.filter(|_| self.options.line.is_none());
        let announced = lines(text).next().filter(|_| has_header == Some(true));
        let text = announced.map_or(text, |header| after(text, header));
        // A row of empty cells is a missing value, unless a title follows.
        let is_empty_row =
            |line: &str| line.chars().all(|c| is_space(c) || is_delimiter(c) || is_quote(c));
        let commas =
            lines(text).next_back().map_or(0, |last| head(last, JUDGED_CHARS).matches(',').count());
        let is_skipped = |line: &&str| {
            let below = head(after(text, line), JUDGED_CHARS);
            has_header != Some(false)
                && is_title(line)
                && !goes_on(line, below, commas)
                && !self.may_be_data(line, after(text, line))
        };
        let mut titles: Vec<_> =
            lines(text).filter(|line| !is_empty_row(line)).take_while(is_skipped).collect();
        let data = titles.last().and_then(|title| lines(after(text, title)).next());
        if data.is_none() {
            titles.clear();
        }
        self.note_titles(&titles);
        self.header = titles.pop().or(announced).map(str::to_owned);
        data.map_or(text.trim_start_matches(is_space), |data| &text[offset(text, data)..])
    }

    /// Whether a line that looks like a title may be data, judging also by the text `below` it.
    fn may_be_data(&self, line: &str, below: &str) -> bool {
        let goal = self.goal;
        let (name, value) = split_name(line);
        let words = || value.split(|c| is_space(c) || is_delimiter(c)).filter(|w| !w.is_empty());
        // One line of single letters is too usual as a header to be taken for hexadecimal.
        let is_hex = is_bare_hex(value)
            && (self.options.format == Format::Hex
                || lines(below).next().is_some_and(is_bare_hex)
                || words().any(|word| word.trim_matches(is_quote).len() > 1)
                    && !head(below, JUDGED_CHARS).contains(['-', '.', '[']));
        let is_long = |word: &str| is_numeric(word) && word.len() >= 4 && !is_year(word);
        let is_data = match name {
            // `Count: 4` above a list describes it. `n = 4` may be the start of the data.
            Some(name)
                if after(line, name).trim_start().starts_with(": ") && goal == Goal::List =>
            {
                words().count() > 1 && words().all(is_number)
            }
            Some(_) if value.is_empty() => {
                !line.ends_with(':') || self.options.format == Format::Hex
            }
            Some(_) if line.contains('=') => {
                split_prefix(value, 10).2.starts_with(char::is_numeric)
            }
            Some(_) => words().next().is_some_and(|first| is_long(first) || words().all(is_number)),
            // In "The result is 12345", the first digits of a wrapped number would be lost.
            None => goal == Goal::Integer && words().next_back().is_some_and(is_long),
        };
        // `x^2` above many numbers is a header. Above a few lines, or other polynomials, it may be
        // a result of the tool's own, such as the quotient of `poly div --pretty`.
        let needed = if line.len() > 1 { 3 } else { 2 };
        let is_formula = is_polynomial(value)
            && (name.is_some()
                || lines(below).take(3).any(is_polynomial)
                || lines(below).take(needed).count() < needed
                    && (line.len() > 1 || goal == Goal::List && !trim(below).contains([' ', ','])));
        is_hex || is_data || is_formula
    }

    /// Tells the user which lines were not read.
    pub(super) fn note_titles(&mut self, titles: &[&str]) {
        match *titles {
            [] => {}
            [only] => self.note(Note::Title, only),
            [first, .., last] => {
                self.note(Note::Titles { count: titles.len(), last: quote(last, 0) }, first)
            }
        }
    }
}

/// Whether the line is the start of a formula or a list that goes on `below`. `commas` counts those
/// of the text's last line: a spreadsheet gives a title as many as every other row.
fn goes_on(line: &str, below: &str, commas: usize) -> bool {
    let value = split_name(line).1;
    // Here operators are decoration or spelling: `-----`, `** Title **`, `Share in %`, `C++`.
    let is_framed = line.starts_with(is_infix) && !line.contains('^') || line.ends_with('%');
    if is_rule(line) || is_prose(line) && is_framed || line.ends_with("++") || line.ends_with("--")
    {
        return false;
    }
    let is_padded = line.ends_with(",,") || line.matches(',').count() == commas || line == "sep=,";
    let is_sum = value.contains(['+', '*']) || value.contains(" - ");
    // `- 5` and `*x` continue a formula, but `-5` and `+5` may be the first value.
    let next = lines(below).next().filter(|next| !is_prose(next) && !is_rule(next)).unwrap_or("");
    let is_signed = next.starts_with(is_minus) || next.starts_with('+') && !is_polynomial(next);
    let operand = next.strip_prefix(is_infix);
    let is_continued = operand.is_some_and(|operand| !is_signed || operand.starts_with(' '));
    line.ends_with(|c| is_infix(c) || "\\(".contains(c))
        || line.ends_with(',') && (!is_padded || line.split(',').any(is_number))
        || is_sum && !is_prose(value) && (is_polynomial(value) || value.contains(char::is_numeric))
        || is_continued && (is_sum || value.contains(['(', '^']) || !is_prose(value))
}

/// Whether the line is words, or a rule drawn under them.
pub fn is_title(line: &str) -> bool {
    let line = head(trim(line), JUDGED_CHARS);
    if opens_list(split_name(line).1) {
        return false;
    }
    let is_gap = |c| is_space(c) || is_delimiter(c) || is_bracket(c) || is_quote(c) || c == '=';
    let parts = || line.split(is_gap).filter(|part| is_word(part) || is_value(part));
    let words = parts().filter(|part| !is_value(part)).count();
    match parts().next() {
        None => is_rule(line),
        Some(_) if parts().any(|part| count_digits(part) >= DATA_DIGITS) => false,
        // A dump's line starts with zeros, and a failed cell with `#`.
        Some(first) if first.starts_with("00") || line.starts_with('#') => false,
        // "2024 survey data" is a title; "12 apples" may be a value.
        Some(first) if is_value(first) => words >= 2 && words + 1 == parts().count(),
        Some(_) => words >= parts().filter(|part| Numeral::parse(part, 10).is_ok()).count(),
    }
}

/// Whether this is a number in any form that the reader knows, though perhaps no integer.
pub fn is_number(word: &str) -> bool {
    let is_formula =
        word.starts_with(|c: char| c.is_ascii_digit()) && word.contains(['^', '*', '!', '#']);
    is_numeric(word) || is_formula || Numeral::parse(word.trim_end_matches('\\'), 10).is_ok()
}

pub fn is_year(word: &str) -> bool {
    word.parse().is_ok_and(|year: u16| (1900..=2100).contains(&year))
}

/// A bracket opens a list unless it only wraps words, as a line of units does.
fn opens_list(line: &str) -> bool {
    strip_opening(line).is_some_and(|(_, inside)| {
        let first = inside.split(|c| is_bracket(c) || is_delimiter(c)).next().map_or("", trim);
        !is_word(first)
            || is_value(first)
            || count_digits(inside) > 0
            || !line.ends_with(is_bracket)
    })
}

/// Whether the line is a horizontal rule, such as `-----` or `|---|---|`.
pub fn is_rule(line: &str) -> bool {
    line.len() >= 3 && line.chars().all(|c| "-=_*~+|:".contains(c) || is_space(c))
}

fn is_word(part: &str) -> bool {
    part.chars().any(is_letter)
}

/// A byte of an unknown code page is most likely a letter.
fn is_letter(c: char) -> bool {
    c.is_alphabetic() || c == char::REPLACEMENT_CHARACTER
}

fn count_digits(part: &str) -> usize {
    part.chars().filter(|c| c.is_numeric()).count()
}

/// Whether this word stands for a value, even a mistyped or missing one: `12`, `l23`, `#N/A`,
/// `NaN`.
fn is_value(part: &str) -> bool {
    let (_, radix, body) = split_prefix(part, 10);
    let letters = || body.chars().filter(|&c| is_letter(c));
    let looks_like_digit = |c| matches!(c, 'O' | 'o' | 'l' | 'I' | char::REPLACEMENT_CHARACTER);
    let digits = count_digits(body);
    radix == 16
        || body.starts_with(|c: char| c.is_numeric() || matches!(c, '#' | '…'))
        || body.starts_with("...")
        || body == "O"
        || digits > letters().count()
        || digits > 0 && letters().all(looks_like_digit)
        || starts_error_code(body)
        || VALUE_WORDS.iter().any(|word| body.trim_end_matches('.').eq_ignore_ascii_case(word))
}
