//! A text that holds one integer, on one line or wrapped over many.

use exact_ntt::BigInt;

use super::Reading;
use super::fault::{Parsed, Problem, quote};
use super::numeral::{Numeral, split_prefix};
use super::options::Format;
use super::source_code::split_name;
use super::syntax::{is_delimiter, is_space, lines, trim, unquote};
use super::titles::Goal;

/// Narrower lines are a list, however even they are.
const MIN_BLOCK_WIDTH: usize = 4;
/// Narrower lines of digit groups are a table.
const MIN_GROUPED_BLOCK_WIDTH: usize = 20;

/// The advice with every note that digits were joined.
const JOIN_ADVICE: &str = "--from digits joins them without a note";

impl Reading<'_> {
    pub(super) fn whole_integer<'a>(&mut self, text: &'a str) -> Parsed<'a, BigInt> {
        let (_, data) = self.skip_titles(text, Goal::Integer);
        let (name, body) = split_name(data);
        self.in_source_code = name.is_some();
        // R numbers even a single value.
        let body = body.strip_prefix("[1] ").unwrap_or(body);
        let mut others = lines(body);
        let first = others.next().ok_or(Problem::NoNumbers.at(text))?;
        let numeral = if matches!(self.options.format, Format::Hex | Format::Digits) {
            let digits = unquote(trim(body).trim_end_matches(';'));
            Numeral::gather(digits, self.options.format.radix())?
        } else if first.ends_with('\\') {
            join_continued(first, others)?
        } else if let Some(second) = others.clone().next() {
            // After `n = 1234`, the next line is as likely another number as more digits.
            let is_named =
                name.is_some() && lines(data).next().is_some_and(|top| top.ends_with(first));
            if is_named || !is_block(first, others.clone()) {
                // A line that is no number at all is the better thing to report.
                Numeral::parse(unquote(first.trim_end_matches(is_delimiter)), 10)?;
                return Err(Problem::SecondNumber.at(second));
            }
            let count = 1 + others.clone().count();
            self.note(JOIN_ADVICE, || {
                format!("joined {count} evenly wrapped lines into one number")
            });
            Numeral::join(first, others)?
        } else {
            // A spreadsheet ends the line with a delimiter for each empty column.
            let cell = trim(first.trim_end_matches(is_delimiter));
            let value = self.cell(cell)?;
            if may_be_list(cell) {
                self.note(JOIN_ADVICE, || {
                    format!("joined the groups of {} into one number", quote(cell, 0))
                });
            }
            return Ok(value);
        };
        numeral.value(self.options.checks)
    }
}

/// Whether the groups of a number could be a list, as the tool itself prints one.
fn may_be_list(number: &str) -> bool {
    let is_value =
        |group: &str| !group.starts_with('0') && group.bytes().all(|b| b.is_ascii_digit());
    number.contains(' ') && number.split(' ').skip(1).all(is_value)
}

/// Reads lines of which all but the last end in a backslash.
pub fn join_continued<'a>(
    first: &'a str,
    others: impl Iterator<Item = &'a str> + Clone,
) -> Parsed<'a, Numeral<'a>> {
    let mut from_last = others.clone().skip_while(|line| line.ends_with('\\'));
    match (from_last.next(), from_last.next()) {
        (None, _) => Err(Problem::CutShort.at(others.last().unwrap_or(first))),
        (_, Some(extra)) => Err(Problem::SecondNumber.at(extra)),
        _ => {
            let unwrap = |line: &'a str| trim(line.strip_suffix('\\').unwrap_or(line));
            Numeral::join(unwrap(first), others.map(unwrap))
        }
    }
}

/// Whether there are three or more lines of one width, but for a shorter last one. The first may
/// be wider by its sign and `0x`.
fn is_block<'a>(first: &str, mut others: impl DoubleEndedIterator<Item = &'a str>) -> bool {
    let width_of = |line: &str| line.chars().count();
    let (Some(second), Some(last)) = (others.next(), others.next_back()) else { return false };
    let width = width_of(second);
    let is_grouped = second.contains(|c| c == ',' || is_space(c));
    width >= if is_grouped { MIN_GROUPED_BLOCK_WIDTH } else { MIN_BLOCK_WIDTH }
        && (width_of(split_prefix(first, 10).2)..=width_of(first)).contains(&width)
        && width_of(last) <= width
        && others.all(|line| width_of(line) == width)
}
