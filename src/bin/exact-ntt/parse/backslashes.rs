//! Joins lines that end in a backslash.
//!
//! Programs such as `bc` wrap their output at any character, even inside a number: `123\` above
//! `456` is 123456. So the lines are joined before any value is read. The result is a new string,
//! and `origin` maps a place in it back to the input, for messages.

use std::borrow::Cow;

use super::fault::{Parsed, Problem};
use super::formula::is_polynomial;
use super::reading::{Goal, Reading};
use super::source_code::split_name;
use super::syntax::{is_space, lines, trim};
use crate::memory::string_with_capacity;

impl Reading<'_> {
    pub(super) fn join_continued<'a>(&mut self, text: &'a str) -> Parsed<'a, Cow<'a, str>> {
        self.has_backslashes = text.contains('\\');
        if !self.has_backslashes {
            return Ok(text.into());
        } else if let Some(last) = lines(text).next_back().filter(|line| line.ends_with('\\')) {
            return Err(Problem::CutShort.at(last));
        }
        let mut joined = string_with_capacity(text.len())?;
        joined.extend(pieces(text, self.goal));
        // In a list without commas, `12\` above an indented `34` may be 1234, or 12 and 34.
        let mut doubtful = text.match_indices('\\').filter(|&(at, _)| is_indented_cut(text, at));
        if self.goal == Goal::List
            && !text.contains(',')
            && let Some((at, _)) = doubtful.next()
            && !is_polynomial(trim(split_name(&joined).1).trim_end_matches(';'))
        {
            return Err(Problem::OneValueOrTwo.in_line(text, &text[at..]));
        }
        Ok(joined.into())
    }
}

/// Maps the offset `at` in the joined text to a slice of `text` that starts at the same character.
pub fn origin(text: &str, goal: Goal, mut at: usize) -> &str {
    let within = pieces(text, goal).find_map(|piece| {
        let rest = piece.get(at..).filter(|rest| !rest.is_empty());
        at = at.saturating_sub(piece.len());
        rest
    });
    within.unwrap_or(&text[text.len()..])
}

/// Whether the backslash at this offset stands between digits, with an indent before the second.
fn is_indented_cut(text: &str, at: usize) -> bool {
    let is_digit = |c: char| c.is_ascii_hexdigit();
    let next = text[at + 1..].trim_start_matches(is_space);
    let gap = &text[at + 1..text.len() - next.len()];
    text[..at].ends_with(is_digit) && next.starts_with(is_digit) && gap.ends_with([' ', '\t'])
}

/// The pieces of the joined text: each line, less a continuing backslash and the padding around it.
fn pieces(text: &str, goal: Goal) -> impl Iterator<Item = &str> {
    let (mut end, mut drops_indent) = (0, false);
    text.split_inclusive('\n').map(move |line| {
        end += line.len();
        let line = if drops_indent { line.trim_start_matches(is_space) } else { line };
        let Some(piece) = line.trim_end_matches(is_space).strip_suffix('\\') else {
            drops_indent &= line.is_empty();
            return line;
        };
        drops_indent = goal != Goal::List || is_indented_cut(text, end - line.len() + piece.len());
        // A space before the backslash is part of one integer only if spaces group its digits.
        let bare = piece.trim_end_matches(' ');
        let is_padded = goal == Goal::Integer && bare.len() < piece.len();
        if is_padded && !split_name(bare).1.contains([' ', '^', '*']) { bare } else { piece }
    })
}
