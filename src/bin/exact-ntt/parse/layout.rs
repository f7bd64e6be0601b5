//! Decides from the separators whether the values that were read form one list.
//!
//! `list.rs` reads every value regardless of lines, and reports each *gap*, the text between two
//! values, to a `Layout`. That counts the gaps by kind, and the values in each line. At the end,
//! `judge` refuses the shapes that probably mean something else:
//!
//! ```text
//! 1 2 3 above 4 5 6    a table
//! 3 above 7 8 9        a length and a list, or several lists
//! 1,2;3,4              a matrix
//! 1,5 2,5              numbers with decimal commas
//! ```

use super::fault::{Parsed, Problem};
use super::messages::Note;
use super::numeral::Numeral;
use super::reading::Reading;
use super::syntax::{is_delimiter, is_space, lines, trim, unquote};
use crate::values::Values;

#[derive(Clone, Copy, Default)]
struct Line {
    values: u32,
    /// How many commas or semicolons follow the last value.
    delimiters: u32,
}

/// The last gap of one kind between two values, and how many such there are.
#[derive(Default)]
struct Gaps<'a> {
    last: Option<&'a str>,
    count: usize,
}

#[derive(Default)]
pub struct Layout<'a> {
    text: &'a str,
    /// The innermost bracket around the values.
    bracket: Option<&'a str>,
    finished: Vec<Line>,
    current: Line,
    last_cell: &'a str,
    /// An empty cell, which is a fault once another value follows.
    empty_cell: Option<&'a str>,
    spaces: Gaps<'a>,
    /// Line ends without a delimiter.
    line_ends: Gaps<'a>,
    semicolons: Gaps<'a>,
    /// Commas with no space on either side, which may stand inside a number.
    tight_commas: Gaps<'a>,
    loose_commas: Gaps<'a>,
    /// Whether a tight comma is followed by other than three digits, and so groups no thousands.
    has_plain_comma: bool,
}

impl<'a> Layout<'a> {
    pub fn new(text: &'a str, bracket: Option<&'a str>) -> Self {
        Self { text, bracket, ..Self::default() }
    }

    /// Records a cell, and the gap before it.
    #[inline]
    pub fn add(&mut self, gap: &'a str, cell: &'a str) -> Parsed<'a, ()> {
        let is_first = self.last_cell.is_empty();
        let kind = match gap {
            " " if !is_first => Some(&mut self.spaces),
            "," if !is_first => Some(&mut self.tight_commas),
            _ => self.classify(gap, is_first),
        };
        if let Some(gaps) = kind {
            *gaps = Gaps { last: Some(gap), count: gaps.count + 1 };
        }
        if unquote(cell).is_empty() {
            self.empty_cell.get_or_insert(cell);
            return Ok(());
        } else if let Some(place) = self.empty_cell {
            return Err(Problem::EmptyCell.in_line(self.text, place));
        }
        // `1,000` is more likely one thousand than the list 1, 0.
        let is_padded = || cell.len() == 3 && cell.starts_with('0') && cell.parse::<u8>().is_ok();
        if gap == "," && self.last_cell.len() < 3 && is_padded() {
            return Err(Problem::Thousands.in_line(self.text, cell));
        }
        self.has_plain_comma |= gap == "," && cell.len() != 3;
        self.current.values = self.current.values.saturating_add(1);
        self.last_cell = cell;
        Ok(())
    }

    /// Returns the counter for this kind of gap. Also records a line end or an empty cell within
    /// it.
    fn classify(&mut self, gap: &'a str, is_first: bool) -> Option<&mut Gaps<'a>> {
        let (in_line, below) = gap.split_at(gap.find('\n').unwrap_or(gap.len()));
        let ends_line = !below.is_empty();
        // One delimiter may follow a value. A spreadsheet adds more at the end of a line, for
        // empty columns, and `judge` sees to those.
        let surplus = match (is_first, ends_line && self.bracket.is_none()) {
            (true, _) => gap.matches(is_delimiter).next(),
            (_, true) => below.matches(is_delimiter).next(),
            _ if gap.contains(is_delimiter) => gap.matches(is_delimiter).nth(1),
            _ => gap.matches('\t').nth(1).filter(|_| !ends_line),
        };
        self.empty_cell = self.empty_cell.or(surplus);
        if ends_line {
            self.end(in_line);
        }
        match gap.chars().find(|&c| is_delimiter(c)) {
            _ if is_first => None,
            Some(';') => Some(&mut self.semicolons),
            Some(_) => Some(&mut self.loose_commas),
            None => Some(if ends_line { &mut self.line_ends } else { &mut self.spaces }),
        }
    }

    /// Ends a line, whose last value is followed by `gap`.
    pub fn end(&mut self, gap: &str) {
        let line = std::mem::take(&mut self.current);
        if line.values > 0 {
            let delimiters = gap.lines().next().unwrap_or("").matches(is_delimiter).count() as u32;
            self.finished.push(Line { delimiters, ..line });
        }
    }

    /// Refuses the values unless they are one list.
    pub fn judge(&self, values: &Values, reading: &mut Reading) -> Parsed<'a, ()> {
        let commas = self.tight_commas.count + self.loose_commas.count;
        if self.bracket.is_none() && !is_r_vector(self.text) {
            self.judge_lines(values, reading)?;
        } else if let Some(place) = self.line_ends.last.filter(|_| commas > 0) {
            // `[1, 12` above `34, 5]`, as a terminal wraps it.
            return Err(Problem::OneValueOrTwo.in_line(self.text, place));
        }
        let others = self.spaces.last.or(self.tight_commas.last).or(self.loose_commas.last);
        match (self.semicolons.last, self.tight_commas.last, self.spaces.last) {
            // `1,2;3,4` and `1 2; 3 4`.
            (Some(place), ..) if others.is_some() => {
                return Err(Problem::MixedSeparators.in_line(self.text, place));
            }
            (Some(place), ..) if self.bracket == Some("[") && values.len() == 2 => {
                return Err(Problem::Repetition.in_line(self.text, place));
            }
            // `1,5 2,5`.
            (_, Some(_), Some(place)) if self.tight_commas.count > self.spaces.count => {
                return Err(Problem::MixedSeparators.in_line(self.text, place));
            }
            // `1 234, 567` and `12 1,234`.
            (.., Some(_)) if commas > 0 => reading.note(Note::TwoSeparators, ""),
            // `1,234, 5,678`.
            (_, Some(_), _) if !self.has_plain_comma && self.text.contains(", ") => {
                reading.note(Note::Thousands, "");
            }
            _ => {}
        }
        Ok(())
    }

    /// Judges the lines of a list without brackets. Several lines of several values are refused,
    /// unless they look like one list that was wrapped.
    fn judge_lines(&self, values: &Values, reading: &mut Reading) -> Parsed<'a, ()> {
        let all = &self.finished;
        let columns = all.iter().map(|line| line.values).max().unwrap_or(0);
        let Some((last, above @ [_, ..])) = all.split_last().filter(|_| columns > 1) else {
            return Ok(());
        };
        let widest = all.iter().position(|line| line.values == columns).unwrap_or(0);
        let row = lines(self.text).nth(widest).unwrap_or(self.text);
        let has_commas = row.contains(is_delimiter);
        let is_gap = |c| if has_commas { is_delimiter(c) } else { is_space(c) };
        let header = reading.header.as_deref().unwrap_or_default();
        let names = header.split(is_gap).filter(|name| !name.is_empty()).count();
        let cells = |line: &Line| line.values + line.delimiters;
        let is_continued = above.iter().all(|line| line.delimiters == 1) && last.delimiters == 0;

        // A last row that starts or ends with an empty cell has fewer values, but as many tabs.
        let tabs = |row: &str| row.matches('\t').count();
        let last_row = self.text.rsplit('\n').find(|line| !trim(line).is_empty());
        let is_headed = has_commas && names == cells(&all[widest]) as usize
            || !is_continued && names == columns as usize;
        let is_even = last.values == columns && above.iter().any(|line| line.values == columns)
            || all.iter().all(|line| cells(line) == cells(last))
            || tabs(row) > 0 && last_row.map(tabs) == Some(tabs(row));
        let problem = if is_headed || is_even && !is_continued {
            Problem::Table { columns: columns as usize }
        } else if is_continued {
            return Ok(());
        } else if has_commas && !row.contains(is_space) && Numeral::parse(row, 10).is_ok() {
            Problem::Thousands
        } else if above.iter().any(|line| line.values == 1 || line.delimiters > 1)
            || all.len() == 2 && (!has_commas || all[0].values == 2)
            || starts_with_lengths(all, values)
            || !has_commas && is_monic_stack(self.text)
        {
            Problem::SeveralLists
        } else {
            reading.note(Note::Uneven { lines: all.len() }, "");
            return Ok(());
        };
        Err(problem.at(row))
    }
}

/// Whether the first line counts what is below it, as in a contest's input: `2 3`, `1 2`, `3 4 5`.
fn starts_with_lengths(lines: &[Line], values: &Values) -> bool {
    let (Values::Small(values), [first, below @ ..]) = (values, lines) else { return false };
    let counts = &values[..first.values as usize];
    let widths: Vec<_> = below.iter().take(2).map(|line| i128::from(line.values)).collect();
    let are_degrees = counts.iter().copied().eq(widths.iter().map(|width| width - 1));
    let is_counted = |count: &i128| *count == widths[0] || *count == below.len() as i128;
    let is_length = first.values != below[0].values && is_counted(&counts[0]);
    counts.len() <= 3 && (counts.starts_with(&widths) || are_degrees || is_length)
}

/// Whether these may be the lines of `poly factor`, which are all monic, or the three of
/// `poly gcd --extended`, of which the first is.
fn is_monic_stack(text: &str) -> bool {
    lines(text).all(is_monic) || lines(text).count() == 3 && lines(text).take(1).all(is_monic)
}

/// Whether the line ends as the tool prints a monic polynomial of degree 1 or more.
pub fn is_monic(line: &str) -> bool {
    line.ends_with(" 1") || line.ends_with(" 0x1")
}

/// Whether the text starts like `[1] 5 6`, which is how R prints.
pub fn is_r_vector(text: &str) -> bool {
    let first = text.strip_prefix("[1] ").map(|rest| rest.trim_start_matches(' '));
    first.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || "-\"".contains(c)))
}
