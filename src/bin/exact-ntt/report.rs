//! A command's result as text, built in memory so that a failure leaves no partial output.

use std::fmt::{self, Display, Write as _};
use std::ops::Range;

use exact_ntt::{BigInt, Result};

use crate::disagreement::Disagreement;
use crate::memory::{out_of_memory, reserve_text};
use crate::values::Values;
use crate::{residue, threads};

/// The fewest values worth a thread: one takes at least 10 ns to print, and a thread 50 µs to
/// start.
const SHARED_VALUES: usize = 20_000;

pub struct Report {
    /// The output, in order. Keeping it in pieces saves copying long numbers into one string.
    pieces: Vec<String>,
    is_hex: bool,
    threads: usize,
    /// Whether to confirm, by residues, that the digits are those of the values.
    pub checks: bool,
}

impl Report {
    pub fn new(is_hex: bool, threads: usize) -> Self {
        Self { pieces: Vec::new(), is_hex, threads, checks: false }
    }

    pub fn pieces(&self) -> &[String] {
        &self.pieces
    }

    /// Adds a line.
    pub fn line(&mut self, line: impl Display) -> Result<()> {
        self.text(format_args!("{line}\n"))
    }

    /// Adds formatted text. The tool's `Display` impls can fail only for lack of memory.
    pub fn text(&mut self, text: impl Display) -> Result<()> {
        let mut piece = Piece::default();
        write!(piece, "{text}").map_err(|_| out_of_memory::<u8>(2 * piece.0.len()))?;
        self.pieces.push(piece.0);
        Ok(())
    }

    /// Adds a line with one integer.
    pub fn integer(&mut self, value: &BigInt) -> anyhow::Result<()> {
        let mut piece = Piece::default();
        piece.push_big(value, self.is_hex)?;
        if self.checks {
            confirm(&piece.0, [residue::of(value)].into_iter())?;
        }
        self.pieces.push(piece.0);
        Ok(self.text("\n")?)
    }

    /// Adds a line of integers with single spaces between them.
    pub fn list(&mut self, values: &Values) -> anyhow::Result<()> {
        let len = values.len();
        let count = self.threads.min(len / SHARED_VALUES).max(1);
        let parts = (0..count).map(|part| part * len / count..(part + 1) * len / count).collect();
        for piece in threads::at_once(self.threads, parts, |part| self.part(values, part)) {
            self.pieces.push(piece?);
        }
        Ok(self.text("\n")?)
    }

    /// Formats one thread's range of a list. Every value but the list's first follows a space.
    fn part(&self, values: &Values, part: Range<usize>) -> anyhow::Result<String> {
        let mut piece = Piece::default();
        for index in part.clone() {
            piece.push(if index == 0 { "" } else { " " })?;
            match values {
                Values::Small(values) => piece.push_small(values[index], self.is_hex)?,
                Values::Big(values) => piece.push_big(&values[index], self.is_hex)?,
            }
        }
        if self.checks {
            confirm(&piece.0, part.map(|index| values.check_residue(index)))?;
        }
        Ok(piece.0)
    }
}

/// Checks that the numbers in `text` have exactly these residues, in this order.
fn confirm(
    text: &str,
    residues: impl Iterator<Item = u64>,
) -> std::result::Result<(), Disagreement> {
    let printed = text.split(' ').filter(|word| !word.is_empty()).map(residue::of_printed);
    if printed.eq(residues.map(Some)) { Ok(()) } else { Err(Disagreement::Printed) }
}

/// A `String` that returns an error, instead of aborting, when it cannot grow.
#[derive(Default)]
struct Piece(String);

impl Piece {
    #[inline]
    fn push(&mut self, text: &str) -> Result<()> {
        reserve_text(&mut self.0, text.len()).map(|()| self.0.push_str(text))
    }

    fn push_small(&mut self, value: i128, is_hex: bool) -> Result<()> {
        match i64::try_from(value) {
            _ if is_hex => self.push_big(&value.into(), is_hex),
            Ok(word) => self.push(itoa::Buffer::new().format(word)),
            Err(_) => self.push(itoa::Buffer::new().format(value)),
        }
    }

    fn push_big(&mut self, value: &BigInt, is_hex: bool) -> Result<()> {
        if is_hex {
            self.push(if value.is_negative() { "-0x" } else { "0x" })?;
            return self.push(value.to_str_radix(16)?.trim_start_matches('-'));
        }
        let digits = value.to_str_radix(10)?;
        if !self.0.is_empty() {
            return self.push(&digits);
        }
        self.0 = digits;
        Ok(())
    }
}

impl fmt::Write for Piece {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text).map_err(|_| fmt::Error)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_wrong_character_fails_the_check() {
        let values = [BigInt::from(-7).pow(75).unwrap(), 0.into(), 255.into()];
        let text = format!("{} 0 0xff", values[0]);
        let passes = |text: &str| confirm(text, values.iter().map(residue::of)).is_ok();
        assert!(passes(&text));
        assert!(!passes(&format!("{text} 0")) && !passes(&text[1..]));
        for (index, right) in text.char_indices() {
            for wrong in "0123456789 ".chars().filter(|&wrong| wrong != right) {
                let (before, after) = (&text[..index], &text[index + 1..]);
                assert!(!passes(&format!("{before}{wrong}{after}")), "{before}{wrong}{after}");
            }
        }
    }
}
