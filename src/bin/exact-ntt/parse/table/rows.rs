//! Splits a table into rows and cells, and guesses its separator.
//!
//! The `csv` crate handles quoting, but returns copies of the fields. A fault needs a slice of the
//! input to find its line and column, so `Rows::locate` finds each field again from its length.

use std::io;

use crate::parse::comments::starts_comment;
use crate::parse::fault::{Parsed, Problem};
use crate::parse::numeral::Numeral;
use crate::parse::options::Separator;
use crate::parse::syntax::{
    after, is_bracket, is_numeric, is_quote, is_space, lines, offset, trim, unquote,
};
use crate::parse::titles::is_number;

/// In the order in which they are tried: those that are rarer inside a cell come first.
const SEPARATORS: [Separator; 5] =
    [Separator::Tab, Separator::Semicolon, Separator::Pipe, Separator::Comma, Separator::Space];

impl Separator {
    /// Guesses the separator, unless a first line such as `sep=;` declares it. Each line votes for
    /// the first of `SEPARATORS` that splits a number off it. A tie goes to the one with the vote
    /// furthest down, since titles stand at the top.
    pub fn of(text: &str) -> Parsed<'_, Self> {
        let rows = || lines(text).filter(|line| !starts_comment(line));
        let declared = rows().next().and_then(|line| unquote(line).strip_prefix("sep="));
        let is_declared = |s: &Self| declared.is_some_and(|mark| mark.as_bytes() == [*s as u8]);
        if let Some(separator) = SEPARATORS.into_iter().find(is_declared) {
            return Ok(separator);
        }
        let mut votes = [(0, 0); SEPARATORS.len()];
        for (number, line) in
            text.split('\n').filter(|line| !starts_comment(trim(line))).enumerate()
        {
            if let Some(index) = SEPARATORS.iter().position(|separator| separator.parts(line)) {
                votes[index] = (votes[index].0 + 1, number);
            }
        }
        let winner = votes.into_iter().zip(SEPARATORS).max_by_key(|&(votes, _)| votes);
        let Some(((1.., _), separator)) = winner else { return Ok(Self::Comma) };

        // `a 1,234` and `7 1,5` have two cells either way.
        let fits_spaces = |line: &str| {
            let words = || line.split(' ').filter(|word| !word.is_empty());
            let is_one = |word: &str| !word.contains(',') || Numeral::parse(word, 10).is_ok();
            line.contains(' ')
                && !line.contains(", ")
                && (words().all(is_one) || words().all(is_numeric))
        };
        match rows().find(|line| line.contains(',')) {
            Some(row) if separator == Self::Comma && rows().all(fits_spaces) => {
                Err(Problem::TwoSeparators.at(row))
            }
            _ => Ok(separator),
        }
    }

    /// Whether this cuts the line into several cells, of which one is a number.
    fn parts(self, line: &str) -> bool {
        let line = line.split_once(" # ").map_or(line, |(row, _)| row);
        let line = if self == Self::Space { trim(line) } else { line };
        let mut is_quoted = false;
        let mut cells = line.split(|c| {
            is_quoted ^= c == '"';
            !is_quoted && c == char::from(self as u8)
        });
        let is_value = |cell: &str| is_number(unquote(trim(cell).trim_matches(is_bracket)));
        line.contains(char::from(self as u8))
            && cells.any(|cell| cell.len() < line.len() && is_value(cell))
    }
}

pub struct Row<'a> {
    pub text: &'a str,
    /// Trimmed, with their quotes.
    pub cells: Vec<&'a str>,
    pub is_comment: bool,
    /// Whether an empty row stands above it.
    pub starts_paragraph: bool,
}

/// An iterator over the rows that have a non-empty cell.
pub struct Rows<'a> {
    records: csv::Reader<io::Cursor<&'a str>>,
    record: csv::ByteRecord,
    rest: &'a str,
    separator: Separator,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, separator: Separator) -> Self {
        // The crate would skip a byte-order mark, and the places would no longer match.
        let rest = text.trim_start_matches('\u{feff}');
        let records = csv::ReaderBuilder::new()
            .delimiter(separator as u8)
            .has_headers(false)
            .flexible(true)
            .from_reader(io::Cursor::new(rest));
        Self { records, record: csv::ByteRecord::new(), rest, separator }
    }

    /// The cells of the record that was just read, as slices of the text.
    fn locate(&mut self) -> Parsed<'a, (&'a str, Vec<&'a str>)> {
        let start = self.rest.trim_start_matches('\n');
        let (mut rest, mut cells) = (start, Vec::<&str>::with_capacity(self.record.len()));
        for field in &self.record {
            // A quoted field has lost the quotes around it, and one of each pair inside.
            let quotes = || 2 + field.iter().filter(|&&byte| byte == b'"').count();
            let len = field.len() + if rest.starts_with('"') { quotes() } else { 0 };
            // A stray quote would swallow the rows below it.
            let is_whole = |(cell, tail): &(&str, &str)| {
                (cell.ends_with('"') || !cell.contains('\n'))
                    && tail.bytes().take(1).all(|end| end == b'\n' || end == self.separator as u8)
            };
            let open_quote = || Problem::OpenQuote.in_line(start, rest);
            let (cell, tail) =
                rest.split_at_checked(len).filter(is_whole).ok_or_else(open_quote)?;
            // To the crate, the quote of `a, "b, c"` is plain text, since a space precedes it.
            let is_open = |cell: &str| cell.starts_with(" \"") && !trim(cell)[1..].ends_with('"');
            match cells.last_mut().filter(|last| is_open(last)) {
                Some(last) => *last = &start[offset(start, last)..offset(start, tail)],
                None => cells.push(cell),
            }
            rest = tail.get(1..).unwrap_or(tail);
        }
        self.rest = rest;
        Ok((&start[..cells.last().map_or(0, |last| offset(start, after(start, last)))], cells))
    }

    /// Removes what is no part of the cells: a comment at the end, and the frame of a matrix.
    fn tidy(&self, text: &str, cells: &mut Vec<&'a str>) {
        cells.iter_mut().for_each(|cell| *cell = trim(cell));
        if text.contains('#') {
            self.cut_comment(cells);
        }
        let is_frame = |c| is_bracket(c) || is_space(c);
        if text.starts_with(['[', '{', ']', '}']) {
            if let Some(first) = cells.iter().position(|c| !c.is_empty())
                && let Some(last) = cells.iter().rposition(|c| !c.is_empty())
            {
                cells[first] = cells[first].trim_start_matches(is_frame);
                cells[last] = cells[last].trim_end_matches(is_frame);
                cells.truncate(last + 1);
            }
        } else if self.separator == Separator::Pipe && text.starts_with('|') {
            cells.remove(0);
            cells.pop_if(|cell| cell.is_empty());
        }
    }

    /// A `#` starts a comment after a number, or with a space on either side in the last cell.
    /// Anywhere else it is text, as in `Item #2`.
    fn cut_comment(&self, cells: &mut Vec<&'a str>) {
        let mut previous = "";
        for (index, &cell) in cells.iter().enumerate() {
            let at = cell.find(" #").map(|space| space + 1).or(cell.starts_with('#').then_some(0));
            if let Some((kept, comment)) = at.map(|at| cell.split_at(at)) {
                let is_comment = match self.separator {
                    Separator::Space => comment == "#" || is_numeric(previous),
                    _ => is_numeric(kept) || index + 1 == cells.len() && comment.starts_with("# "),
                };
                if is_comment
                    && starts_comment(comment)
                    && !(cell.starts_with(is_quote) && cell.ends_with(is_quote))
                {
                    cells.truncate(index + 1);
                    cells[index] = trim(kept);
                    return;
                }
            }
            previous = if cell.is_empty() { previous } else { cell };
        }
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Parsed<'a, Row<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut starts_paragraph = false;
        // With records of any length, and text that is in memory, reading cannot fail.
        while self.records.read_byte_record(&mut self.record).ok()? {
            starts_paragraph |= self.rest.starts_with('\n');
            let (text, mut cells) = match self.locate() {
                Ok((text, cells)) => (trim(text), cells),
                Err(fault) => return Some(Err(fault)),
            };
            let is_comment = starts_comment(text);
            if !is_comment {
                self.tidy(text, &mut cells);
            }
            cells.retain(|cell| !cell.is_empty() || self.separator != Separator::Space);
            if cells.iter().any(|cell| !trim(cell).is_empty()) {
                return Some(Ok(Row { text, cells, is_comment, starts_paragraph }));
            }
            starts_paragraph = true;
        }
        None
    }
}
