//! Finds where the data of a table starts. Above it may stand, in this order:
//!
//! ```text
//! Report of 2024     titles
//! time,voltage       the header
//! s,mV               rules and units
//! 0,12               the first row of data
//! ```
//!
//! Any other row below the header is data, and is refused if its cell is no number.

use super::rows::{Row, Rows};
use crate::parse::comments::starts_comment;
use crate::parse::fault::{Parsed, Problem};
use crate::parse::messages::Note;
use crate::parse::options::{Column, Format, Separator};
use crate::parse::reading::Reading;
use crate::parse::syntax::{is_bare_hex, lines, unquote};
use crate::parse::titles::{is_number, is_rule, is_title, is_year};

/// Words that usually head a column of labels.
#[rustfmt::skip]
const LABEL_HEADERS: [&str; 16] = [
    "name", "id", "label", "key", "index", "item", "product", "category", "country", "region",
    "city", "state", "year", "month", "date", "time",
];

/// A header is looked for in this many of the comments above the data.
const HEADER_COMMENTS: usize = 100;

/// What the top of a table says about the rest.
pub struct Heading<'a> {
    /// The column to read, from 0.
    pub index: usize,
    /// How many cells a row has.
    pub width: usize,
    pub first_row: &'a str,
}

impl<'a> Row<'a> {
    fn cell(&self, index: usize) -> Option<&'a str> {
        self.cells.get(index).map(|cell| unquote(cell))
    }

    fn values(&self) -> impl Iterator<Item = &'a str> {
        self.cells.iter().map(|cell| unquote(cell))
    }

    fn has_label_header(&self) -> bool {
        LABEL_HEADERS.iter().any(|word| unquote(self.cells[0]).eq_ignore_ascii_case(word))
    }

    /// The column of this name. Case is ignored, unless that leaves several matches.
    fn find(&self, name: &str) -> Parsed<'a, Option<usize>> {
        let places = |is_named: &dyn Fn(&str) -> bool| -> Vec<usize> {
            (0..self.cells.len()).filter(|&i| is_named(unquote(self.cells[i]))).collect()
        };
        let alike = places(&|cell| cell.to_lowercase() == name.to_lowercase());
        match (&alike[..], &places(&|cell| cell == name)[..]) {
            ([], _) => Ok(None),
            (&[index], _) | (_, &[index]) => Ok(Some(index)),
            _ => Err(Problem::RepeatedColumn.at(self.text)),
        }
    }

    /// Whether this row, which stands between the header and the row `data`, gives units. If it
    /// differs from `data` only in our column, as `a,TBD` does from `b,5`, it is a row of data with
    /// a missing value instead.
    fn is_units(&self, index: usize, data: &Row) -> bool {
        let own = self.cell(index).unwrap_or("");
        let differs = |(other, below): (&str, &str)| match other {
            _ if other == own => false,
            "" => !below.is_empty() && !is_number(below),
            _ => is_number(below),
        };
        (is_title(own) || own == "-")
            && (own.starts_with(['(', '[']) || self.values().zip(data.values()).any(differs))
    }
}

impl Reading<'_> {
    /// Finds the column and the first row of data, and notes the lines skipped above it.
    pub(super) fn heading<'a>(
        &mut self,
        text: &'a str,
        separator: Separator,
        column: &Column,
    ) -> Parsed<'a, Heading<'a>> {
        let is_row = |row: &Parsed<Row>| !row.as_ref().is_ok_and(|row| row.is_comment);
        let mut rows = Rows::new(text, separator).filter(is_row);
        let is_framing =
            |line: &str| starts_comment(line) || is_rule(line) || ["]", "}"].contains(&line);
        let last = lines(text).rfind(|line| !is_framing(line));
        let last = last.and_then(|line| Rows::new(line, separator).next()?.ok());
        let last_width = last.map_or(1, |row| row.cells.len());
        // A title is words that do not split into as many cells as the last row has.
        let is_prose = |row: &Row| {
            let width = row.cells.len();
            let is_uncut = width != last_width && (width == 1 || separator == Separator::Space);
            is_uncut && is_title(row.text) || is_rule(row.text) || row.text.starts_with("sep=")
        };
        let has_header = self.options.has_header.filter(|_| self.options.line.is_none());

        // First skip to a header that `--column NAME` or `--header` identifies. It needs no note.
        let (mut skipped, mut header) = (Vec::new(), None);
        let index = match column {
            Column::Number(number) => number.get() - 1,
            Column::Name(name) => {
                let (index, row) = find_header(text, separator, name)?;
                header = Some(row);
                index
            }
        };
        let is_full =
            |row: &Row| row.values().skip(1).any(|cell| !cell.is_empty()) || last_width == 1;
        let is_told = header.is_some() || has_header == Some(true);
        if is_told && !header.as_ref().is_some_and(|row| row.is_comment) {
            for row in rows.by_ref() {
                let row = row?;
                let is_named = header.as_ref().map(|named| std::ptr::eq(named.text, row.text));
                if is_named.unwrap_or_else(|| !is_prose(&row) && is_full(&row)) {
                    header = Some(row);
                    break;
                }
                skipped.push(row.text);
            }
        }

        // Then gather the rows of words, down to the first that has a value in any cell.
        let is_hex = |cell: &str| self.options.format == Format::Hex && is_bare_hex(cell);
        let has_value = |row: &Row| {
            row.values().any(is_number)
                || row
                    .cell(index)
                    .is_some_and(|own| is_hex(own) || !["", "-"].contains(&own) && !is_title(own))
        };
        let mut words = Vec::new();
        let data = loop {
            let row = rows.next().ok_or(Problem::EmptyColumn.at(text))??;
            if has_header == Some(false) || !is_prose(&row) && has_value(&row) {
                break row;
            }
            words.push(row);
        };

        // Sort those into titles, the header, units, and rows whose value is missing.
        let (mut width, mut missing) = (header.as_ref().map(|row| row.cells.len()), None);
        for row in &words {
            if row.starts_paragraph && !is_told {
                width = None;
            }
            let (own, cells) = (row.cell(index), row.cells.len());
            let is_text = is_prose(row) || own.is_none();
            let fits = cells == last_width || cells >= data.cells.len();
            let is_open = width.is_none() || !is_told && row.has_label_header();
            if !is_text && own != Some("") && is_open && cells > 1 && is_full(row) && fits {
                (width, missing) = (Some(cells), None);
            } else if !is_text && (own == Some("") || !is_open && !row.is_units(index, &data)) {
                missing = missing.or(Some(row.text));
            }
            skipped.push(row.text);
        }

        // With no header above it, the first row of numbers may be one.
        let mut first_row = missing.unwrap_or(data.text);
        if width.is_none()
            && has_header.is_none()
            && let Some(next) = rows.next().transpose()?
            && self.is_numeric_header(&data, &next, index)?
        {
            skipped.push(data.text);
            first_row = next.text;
        }
        skipped.retain(|line| !line.starts_with("sep=") && !is_rule(line));
        self.note_titles(&skipped);
        Ok(Heading { index, width: width.unwrap_or(data.cells.len()), first_row })
    }

    /// Whether the first row is a header although it holds numbers. Only pandas' `,0,1,2` surely
    /// is. Any other row is data, with a note on weak evidence of a header and an error on strong.
    fn is_numeric_header<'a>(
        &mut self,
        first: &Row<'a>,
        next: &Row,
        index: usize,
    ) -> Parsed<'a, bool> {
        let (corner, own) = (first.cell(0).unwrap_or(""), first.cell(index).unwrap_or(""));
        let lacks_corner = corner.is_empty() && next.cell(0) != Some("");
        // pandas numbers the columns that have no names, and leaves the corner empty.
        if lacks_corner && first.values().skip(1).zip(0..).all(|(cell, n)| cell.parse() == Ok(n)) {
            return Ok(true);
        }
        let is_word = |cell: &str| !is_number(cell) && is_title(cell);
        let has_word = first.values().any(is_word);
        let signs = [
            first.has_label_header(),
            has_word && is_year(own) && !next.cell(index).is_some_and(is_year),
            first
                .values()
                .zip(next.values())
                .any(|(cell, below)| is_word(cell) && is_number(below)),
        ];
        let count = signs.into_iter().filter(|&sign| sign).count();
        // In hexadecimal, `a,b` is a row of numbers.
        if count >= 2
            || lacks_corner && index > 0
            || is_bare_hex(own) && first.values().all(is_word)
        {
            return Err(Problem::MayBeHeader.at(first.text));
        } else if count == 1 {
            self.note(Note::FirstRow, first.text);
        }
        Ok(false)
    }
}

/// The column's index, and the row that names it.
fn find_header<'a>(
    text: &'a str,
    separator: Separator,
    name: &str,
) -> Parsed<'a, (usize, Row<'a>)> {
    let (mut comments, mut likely, mut has_numbers) = (Vec::new(), None, false);
    for row in Rows::new(text, separator) {
        let row = row?;
        if row.is_comment {
            comments.extend(row.text.strip_prefix('#').filter(|_| likely.is_none()));
        } else if let Some(index) = row.find(name)? {
            return Ok((index, row));
        } else if !has_numbers {
            has_numbers = row.values().any(is_number);
            likely = likely.filter(|_| has_numbers).or(Some(row.text));
        }
    }
    // numpy writes its header as a comment.
    let nearest = comments.into_iter().rev().take(HEADER_COMMENTS);
    for row in nearest.filter_map(|line| Rows::new(line, separator).next()?.ok()) {
        if let Some(index) = row.find(name)? {
            return Ok((index, Row { is_comment: true, ..row }));
        }
    }
    let no_column = Problem::NoColumn { name: format!("named \"{name}\"") };
    Err(likely.map_or(Problem::NoNumbers.at(text), |row| no_column.at(row)))
}
