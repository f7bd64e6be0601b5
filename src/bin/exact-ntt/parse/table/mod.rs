//! Reads one column of a table, for `--column`. `rows.rs` guesses the separator and splits the
//! rows, and `header.rs` finds where the data starts.

mod header;
mod rows;

use super::comments::{goes_on_as_row, is_banner, may_be_failed};
use super::fault::{Parsed, Problem};
use super::messages::Note;
use super::options::{Column, Separator};
use super::reading::Reading;
use super::syntax::{offset, unquote};
use super::titles::is_number;
use crate::values::Values;
use header::Heading;
use rows::{Row, Rows};

impl Reading<'_> {
    /// Reads the values in one column. It may end above the others, but has no gaps.
    pub(super) fn column<'a>(&mut self, text: &'a str, column: &Column) -> Parsed<'a, Values> {
        let separator = self.options.separator.map_or_else(|| Separator::of(text), Ok)?;
        let Heading { index, width, first_row } = self.heading(text, separator, column)?;
        if index >= width {
            return Err(Problem::NoColumn { name: (index + 1).to_string() }.at(first_row));
        }
        // `gap` is the first empty cell, which becomes a fault if a value follows it.
        let (mut values, mut gap, mut has_rows) = (Values::default(), None, false);
        for row in Rows::new(text, separator) {
            let row = row?;
            has_rows |= !row.is_comment;
            if row.is_comment && row.cells.len() == width && !is_banner(text, row.text) {
                // A comment that has the shape of a row may be one: `#Fehler,6`, `#ff0000,6`.
                let own = unquote(row.cells[index]);
                let is_word =
                    own.strip_prefix('#').is_some_and(|word| word.starts_with(char::is_alphabetic));
                let is_row = goes_on_as_row(row.text);
                let is_failed = may_be_failed(own) || is_word && is_row && width > 1;
                if is_failed && has_rows {
                    return Err(Problem::FailedCell.at(own));
                } else if is_number(own.trim_start_matches('#'))
                    || own == "#" && is_row && has_rows && width > 1
                    || is_failed && is_row && matches!(column, Column::Number(_))
                {
                    self.note(Note::Comment, row.text);
                }
            }
            if row.is_comment || offset(text, row.text) < offset(text, first_row) {
                continue;
            }
            let cell = self.pick(&row, index, width, separator)?;
            if unquote(cell).is_empty() {
                gap.get_or_insert(Problem::EmptyCell.in_line(text, cell));
            } else if let Some(gap) = gap {
                return Err(gap);
            } else if cell.contains(" //") {
                return Err(Problem::DivisionOrComment.at(cell));
            } else if separator == Separator::Semicolon && cell.contains(',') {
                // Where semicolons part the cells, a comma is a decimal mark.
                let (whole, decimals) = unquote(cell).split_once(',').unwrap_or_default();
                if !["0", "00"].contains(&decimals) {
                    return Err(Problem::Fraction.at(cell));
                }
                self.push_cell(whole, &mut values)?;
            } else {
                self.push_cell(cell, &mut values)?;
            }
        }
        if values.is_empty() { Err(Problem::EmptyColumn.at(text)) } else { Ok(values) }
    }

    /// The cell at `index`. Refuses a row of totals, and one whose width suggests shifted cells.
    fn pick<'a>(
        &mut self,
        row: &Row<'a>,
        index: usize,
        expected: usize,
        separator: Separator,
    ) -> Parsed<'a, &'a str> {
        let found = row.cells.len();
        if is_total(row.cells[0]) {
            return Err(Problem::TotalRow.at(row.text));
        } else if row.cells.iter().skip(expected).any(|cell| !cell.is_empty())
            || found < expected && separator == Separator::Space
        {
            return Err(Problem::RowWidth { expected, found }.at(row.text));
        } else if found < expected {
            self.note(Note::ShortRow, row.text);
        }
        Ok(row.cells.get(index).unwrap_or(&&row.text[row.text.len()..]))
    }
}

fn is_total(label: &str) -> bool {
    let label = unquote(label).trim_end_matches(':');
    let words = ["total", "totals", "sum", "subtotal", "grand total", "summe", "gesamt"];
    words.iter().any(|word| label.eq_ignore_ascii_case(word))
}
