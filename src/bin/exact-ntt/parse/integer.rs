//! A text that holds one integer, on one line or wrapped over many.

use exact_ntt::BigInt;

use super::fault::{Parsed, Problem, quote};
use super::numeral::{Numeral, split_prefix};
use super::options::Format;
use super::reading::{Goal, Reading};
use super::source_code::split_name;
use super::syntax::{
    JUDGED_CHARS, head, is_delimiter, is_division, is_operator, is_space, lines, trim, unquote,
};

/// Narrower lines are a list, however even they are.
const MIN_BLOCK_WIDTH: usize = 4;
/// Narrower lines of digit groups are a table.
const MIN_GROUPED_BLOCK_WIDTH: usize = 20;

/// The advice with every note that digits were joined.
const JOIN_ADVICE: &str = "--from digits joins them without a note";

impl Reading<'_> {
    pub(super) fn whole_integer<'a>(&mut self, text: &'a str) -> Parsed<'a, BigInt> {
        let (name, body) = split_name(text);
        self.in_source_code = name.is_some();
        // R numbers even a single value.
        let body = body.strip_prefix("[1] ").unwrap_or(body);
        // A spreadsheet ends a line with a delimiter for each empty column.
        let bare = |line: &'a str| trim(trim(line).trim_end_matches(is_delimiter));
        let mut others = lines(body);
        let first = others.next().ok_or(Problem::NoNumbers.at(text))?;
        self.refuse_offsets(body)?;
        if matches!(self.options.format, Format::Hex | Format::Digits) {
            return self.gathered(unquote(trim(body).trim_end_matches(';')));
        }
        let is_formula = || bare(first).chars().skip(1).any(|c| is_operator(c) || is_division(c));
        let Some(second) = others.clone().next() else {
            let (value, cell) = (self.cell(bare(first))?, bare(first));
            if may_be_list(cell) {
                self.note(JOIN_ADVICE, || {
                    format!("joined the groups of {} into one number", quote(cell, 0))
                });
            }
            return Ok(value);
        };
        // After `n = 1234`, the next line is as likely another number as more digits.
        let is_named = name.is_some() && lines(text).next().is_some_and(|top| top.ends_with(first));
        if !is_named && !self.has_backslashes && is_block(first, others.clone()) && !is_formula() {
            let count = 1 + others.clone().count();
            self.note(JOIN_ADVICE, || {
                format!("joined {count} evenly wrapped lines into one number")
            });
            return self.value(&Numeral::join(first, others)?);
        }
        // Only a formula can go on. A first line that is no number is the better thing to report.
        match Numeral::parse(unquote(bare(first)), 10) {
            Err(fault) if !is_formula() && !first.ends_with(['(', '!', '#']) => Err(fault),
            Ok(_) => Err(Problem::SecondNumber.at(second)),
            Err(_) => self.cell(bare(body)).map_err(|fault| match fault.problem {
                Problem::SeveralLists => Problem::SecondNumber.in_line(body, fault.place),
                _ => fault,
            }),
        }
    }

    /// Reads digits in any layout. Those of π are published with a point, and end in an ellipsis.
    fn gathered<'a>(&mut self, text: &'a str) -> Parsed<'a, BigInt> {
        let (radix, known) = (self.options.format.radix(), text.strip_suffix("..."));
        let known = known.or(text.strip_suffix('…')).filter(|_| radix == 10).unwrap_or(text);
        let numeral = Numeral::gather(known, radix)?;
        if known.len() < text.len() || known.contains('.') {
            self.note("all its digits were read as one integer", || {
                format!("dropped the point or the ellipsis of {}", quote(text, 0))
            });
        }
        self.value(&numeral)
    }

    /// Refuses the lines of a dump, whose first words rise and are not as wide as the other words.
    /// Where only the first holds, or there is one line, they may be digits and get a note.
    pub(super) fn refuse_offsets<'a>(&mut self, text: &'a str) -> Parsed<'a, ()> {
        let is_gathered = self.goal == Goal::Integer && self.options.format != Format::Auto;
        let first = lines(text).next().unwrap_or(text);
        let Some((start, group)) =
            split_offset(first).filter(|_| is_gathered || first.starts_with("0000"))
        else {
            return Ok(());
        };
        let offsets =
            || lines(text).map(|line| split_offset(line).map_or(line, |(start, _)| start));
        let is_rising = offsets()
            .map(|offset| u64::from_str_radix(offset, 16).ok())
            .is_sorted_by(|a, b| a.is_some() && a < b);
        let stands_out = |line: &str| {
            split_offset(line)
                .map_or(line.len() == start.len(), |(own, group)| own.len() != group.len())
        };
        let is_several = lines(text).nth(1).is_some();
        if is_several && is_rising && lines(text).all(stands_out) {
            return Err(Problem::Offsets.at(first));
        } else if is_gathered
            && is_rising
            && start.starts_with("000")
            && (is_several || start.len() > group.len())
        {
            self.note("it may be the offset of a dump", || format!("took {start} for digits"));
        }
        Ok(())
    }
}

/// The first two words of a line.
fn split_offset(line: &str) -> Option<(&str, &str)> {
    let mut words = head(line, JUDGED_CHARS).split_whitespace();
    words.next().zip(words.next())
}

/// Whether the groups of a number could be a list, as the tool itself prints one.
fn may_be_list(number: &str) -> bool {
    let is_value =
        |group: &str| !group.starts_with('0') && group.bytes().all(|b| b.is_ascii_digit());
    number.contains(' ') && number.split(' ').skip(1).all(is_value)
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
