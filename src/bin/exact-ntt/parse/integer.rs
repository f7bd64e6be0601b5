//! A text that holds one integer, on one line or wrapped over many.
//!
//! Several lines may be one wrapped number or a list given by mistake. They are joined, with a
//! note, only if they form a *block*: three or more lines of equal width, of which the last may be
//! shorter. `--from digits` and `--from hex` join any layout, except a hex dump with its offsets.

use exact_ntt::BigInt;

use super::fault::{Fault, Parsed, Problem};
use super::messages::Note;
use super::numeral::{Numeral, split_prefix};
use super::options::Format;
use super::reading::{Goal, Reading};
use super::source_code::split_name;
use super::syntax::{is_delimiter, is_infix, is_space, lines, trim, unquote};

/// The narrowest block. Narrower lines are taken for a list, even if they have equal widths.
const MIN_BLOCK_WIDTH: usize = 4;
/// The narrowest block with spaces or commas in its lines. A narrower one is taken for a table.
const MIN_GROUPED_BLOCK_WIDTH: usize = 20;

impl Reading<'_> {
    pub(super) fn whole_integer<'a>(&mut self, text: &'a str) -> Parsed<'a, BigInt> {
        let (name, body) = split_name(text);
        self.in_source_code = name.is_some();
        // R prints the index `[1]` even before a single value.
        let body = body.strip_prefix("[1] ").unwrap_or(body);
        // A spreadsheet ends a line with a delimiter for each empty column.
        let bare = |line: &'a str| trim(trim(line).trim_end_matches(is_delimiter));
        let mut others = lines(body);
        let first = others.next().ok_or(Problem::NoNumbers.at(text))?;
        self.refuse_offsets(body)?;
        if matches!(self.options.format, Format::Hex | Format::Digits) {
            return self.gathered(unquote(trim(body).trim_end_matches(';')));
        }
        let Some(second) = others.clone().next() else {
            if may_be_list(bare(first)) {
                self.note(Note::Groups, bare(first));
            }
            return match self.cell(bare(first)) {
                // A backslash may stand in place of the space between two groups.
                Err(Fault { problem: Problem::Groups, .. }) if self.has_backslashes => {
                    self.note(Note::Groups, first);
                    self.value(&Numeral::join(first, others)?)
                }
                value => value,
            };
        };
        // After `n = 1234`, the next line is as likely another number as more digits.
        let is_named = name.is_some() && lines(text).next().is_some_and(|top| top.ends_with(first));
        // A formula may continue in the next line without a backslash.
        let is_formula = || first.chars().skip(1).any(|c| is_infix(c) || "(!#".contains(c));
        let numeral = Numeral::parse(unquote(bare(first)), 10);
        if numeral.is_err() && is_formula() {
            self.cell(bare(body))
        } else if is_named || self.has_backslashes || !is_block(first, others.clone()) {
            // A line that is no number at all is the better thing to report.
            numeral.and(Err(Problem::SecondNumber.at(second)))
        } else {
            self.note(Note::Block { lines: 1 + others.clone().count() }, "");
            self.value(&Numeral::join(first, others)?)
        }
    }

    /// Reads digits in any layout. Those of π are published with a point, and end in an ellipsis.
    fn gathered<'a>(&mut self, text: &'a str) -> Parsed<'a, BigInt> {
        let (radix, known) = (self.options.format.radix(), text.strip_suffix("..."));
        let known = known.or(text.strip_suffix('…')).filter(|_| radix == 10).unwrap_or(text);
        if known.len() < text.len() || known.contains('.') {
            self.note(Note::Point, text);
        }
        self.value(&Numeral::gather(known, radix)?)
    }

    /// Refuses a hex dump such as `00000010: b17f 03a2`, whose offsets would be read as data. It
    /// shows by first words that increase and differ in width from the next word. If the widths do
    /// not tell, a first word with leading zeros gets a note under `--from`.
    pub(super) fn refuse_offsets<'a>(&mut self, text: &'a str) -> Parsed<'a, ()> {
        let is_gathered = self.goal == Goal::Integer && self.options.format != Format::Auto;
        let first = lines(text).next().filter(|first| is_gathered || first.starts_with("0000"));
        let (start, Some(group)) = first_words(first.unwrap_or("")) else { return Ok(()) };
        let rows = || lines(text).map(first_words);
        let offsets = rows().map(|(offset, _)| u64::from_str_radix(offset, 16).ok());
        if !offsets.is_sorted_by(|a, b| a.is_some() && a < b) {
            return Ok(());
        }
        // The last line may be an offset alone.
        let stands_out = |(own, next): (&str, Option<&str>)| {
            next.map_or(own.len() == start.len(), |next| own.len() != next.len())
        };
        let is_several = rows().nth(1).is_some();
        if is_several && rows().all(stands_out) {
            return Err(Problem::Offsets.in_line(text, start));
        } else if is_gathered
            && start.starts_with("000")
            && (is_several || start.len() > group.len())
        {
            self.note(Note::Offset, start);
        }
        Ok(())
    }
}

fn first_words(line: &str) -> (&str, Option<&str>) {
    let mut words = line.split_whitespace();
    (words.next().unwrap_or(line).trim_end_matches(':'), words.next())
}

/// Whether a number with spaces, such as `12 345`, could also be a list that the tool printed.
fn may_be_list(number: &str) -> bool {
    let is_value =
        |group: &str| !group.starts_with('0') && group.bytes().all(|b| b.is_ascii_digit());
    number.split_once(' ').is_some_and(|(first, others)| {
        first.ends_with(|c: char| c.is_ascii_hexdigit()) && others.split(' ').all(is_value)
    })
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
