//! Comments, and what only looks like one.
//!
//! `//` also divides, `#` also makes a primorial, and a spreadsheet writes `#N/A` or `####` for a
//! value that it cannot show. So a mark starts a comment only where what follows it can neither
//! continue the formula before it nor be a cell of the data.
//!
//! `blank_comments` visits each *mark* (`#`, `//`, `/*` or a code fence) and gets a `Verdict` on
//! it. In a file, `7 // seven` has a comment, `7//2` is a division, and `7 // 2` is refused as
//! ambiguous.

use super::fault::{Problem, Refusal};
use super::messages::Note;
use super::reading::{Goal, Reading};
use super::source_code::split_name;
use super::syntax::{
    JUDGED_CHARS, after, head, is_bracket, is_delimiter, is_minus, is_operator, is_prose, is_space,
    lines, offset, tail, trim,
};
use super::titles::is_number;
use Verdict::{Ambiguous, Comment, Data, Doubtful};

/// What a mark and the rest of its line are.
enum Verdict {
    Comment,
    /// A comment that may be data, and so gets a note.
    Doubtful,
    Data,
    /// A comment or a division, with different values.
    Ambiguous,
}

/// A mark, with the text around it. Its lines are cut to the length that is judged.
struct Mark<'a> {
    /// The line from the mark on.
    rest: &'a str,
    /// The last line of data before the mark, without any `name =`.
    before: &'a str,
    /// All the text after the mark's line.
    below: &'a str,
    starts_line: bool,
    /// Whether it follows the data with no space between, as in `13#`.
    is_glued: bool,
}

/// Whether a row of a table is a comment or a Markdown code fence.
pub fn starts_comment(row: &str) -> bool {
    row.starts_with("//") || is_fence(row) || row.starts_with('#') && !starts_failed_cell(row)
}

fn is_fence(line: &str) -> bool {
    let language = || head(line, JUDGED_CHARS).trim_start_matches('`');
    line.starts_with("```")
        && !language().starts_with(char::is_numeric)
        && !language().contains(['`', '^', '*'])
}

/// The cells of a line: parted by delimiters if it has any, and else by spaces.
fn cells(line: &str) -> impl Iterator<Item = &str> {
    let line = head(line, JUDGED_CHARS);
    let marks = if line.contains([',', ';', '\t', '|']) { ",;\t|" } else { " " };
    let cells = line.split(|c| marks.contains(c)).map(|cell| trim(cell).trim_matches(is_bracket));
    cells.filter(|cell| !cell.is_empty())
}

/// Whether the cell has the shape of a spreadsheet's error, in any language: `#Div/0!`, `#Н/Д`,
/// `#Fehler`, `####`. A comment of one capitalized word matches too.
pub fn may_be_failed(cell: &str) -> bool {
    let word = cell.strip_prefix('#').filter(|word| !word.contains(' ')).unwrap_or("");
    word.starts_with(|c: char| c.is_uppercase() || "¡¿".contains(c))
        || word.starts_with(char::is_alphabetic) && word.ends_with(['!', '?'])
        || word.ends_with('#') && !word.contains(char::is_alphanumeric)
        || is_known_error(word)
}

fn is_known_error(word: &str) -> bool {
    ["error", "n/a", "na", "nv", "null", "div/0"]
        .iter()
        .any(|known| word.eq_ignore_ascii_case(known))
}

/// Whether all the cells of a line but the first are numbers or errors.
pub fn goes_on_as_row(line: &str) -> bool {
    cells(line).skip(1).all(|cell| is_number(cell) || may_be_failed(cell))
}

/// Whether the text starts with an error that cannot be meant for a comment.
fn starts_failed_cell(text: &str) -> bool {
    // Some errors go on in words: `#N/A Invalid Security`.
    let first = cells(text).next().and_then(|cell| cell.split(' ').next());
    let Some(first) = first.filter(|&first| may_be_failed(first)) else { return false };
    let is_marked = first.contains(['!', '?', '/']) || is_known_error(&first[1..]);
    is_marked && (goes_on_as_row(text) || first.to_uppercase() == first)
        || first.ends_with('#')
            && cells(text).nth(1).is_some()
            && !after(text, first).starts_with(' ')
}

/// Whether `line`, a slice of `text`, is a row of `#` that frames a comment above or below it.
pub fn is_banner(text: &str, line: &str) -> bool {
    let above = || tail(&text[..offset(text, line)], JUDGED_CHARS).lines().next_back();
    let below = || head(after(text, line), JUDGED_CHARS).lines().nth(1);
    let is_comment = |other: &str| trim(other).starts_with('#') && trim(other).contains("# ");
    line.bytes().all(|byte| byte == b'#') && above().into_iter().chain(below()).any(is_comment)
}

impl Mark<'_> {
    /// What follows the mark, up to any other mark.
    fn remark(&self) -> &str {
        let remark = self.rest.trim_start_matches(['#', '/']);
        let is_mark = |pair: &[u8]| matches!(pair, b" #" | b"//" | b"/*");
        trim(&remark[..remark.as_bytes().windows(2).position(is_mark).unwrap_or(remark.len())])
    }

    /// Whether the remark may go on with the formula: it has no words, and starts with an operand.
    /// After a bare `//`, the operand may stand in the next line.
    fn continues(&self) -> bool {
        let is_operand =
            |c: char| c.is_ascii_digit() || c.is_alphabetic() && self.before.contains(c);
        let start = self.remark().trim_start_matches(|c| is_operator(c) || " (".contains(c));
        start.starts_with(is_operand) && !is_prose(start) && !start.contains([':', '='])
            || trim(self.rest) == "//" && !self.starts_line && lines(self.below).next().is_some()
    }

    /// Judges `//`. `is_inside` says that a parenthesis is open.
    fn slashes(&self, reading: &Reading, is_inside: bool) -> Verdict {
        let can_divide = self.before.ends_with(|c: char| c.is_alphanumeric() || ")!#".contains(c));
        let (remark, is_literal) = (self.remark(), reading.options.is_literal);
        if self.is_glued {
            let is_apart =
                !can_divide || self.before.ends_with(')') && self.rest.starts_with("// ");
            if is_apart && is_prose(remark) { Comment } else { Data }
        } else if !can_divide || self.starts_line && is_prose(self.before) {
            Comment
        } else if !self.continues() {
            // In an argument, `7 // n` and `7 // f(2)` are more likely slips than comments.
            let is_worded = remark.contains(' ') && !remark.contains(char::is_numeric);
            if is_literal && !is_worded { Doubtful } else { Comment }
        } else if reading.is_typed() || is_prose(self.before) || is_inside && remark.contains(')') {
            Data
        } else if self.starts_line && !is_inside {
            Doubtful
        } else {
            Ambiguous
        }
    }

    /// Judges `#`. `has_cells` says that the text is a list, where it may start a cell such as
    /// `#N/A`.
    fn hash(&self, has_cells: bool) -> Verdict {
        let word = self.rest[1..].split(|c| is_space(c) || is_delimiter(c)).next().unwrap_or("");
        let is_value = word.trim_start_matches(is_minus).starts_with(|c: char| c.is_ascii_digit())
            || word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_hexdigit());
        let remark = self.remark();
        let is_worded =
            remark.starts_with(char::is_alphabetic) && (word.is_empty() || is_prose(remark));
        // `13# prime` and `13 # + 1` may be primorials.
        let may_multiply = self.before.ends_with(|c: char| c.is_ascii_digit() || c == ')')
            && (self.is_glued || remark.starts_with(['+', '*']) && self.continues());
        // Microsoft's C library prints `1.#INF` and `-1.#IND` for what is no number.
        let is_in_value = self.is_glued && (is_value || !is_worded || self.before.ends_with('.'));
        // A very narrow column of a spreadsheet shows a single `#`.
        let may_be_cell = has_cells
            && self.rest[1..].trim_start_matches(' ').starts_with([',', ';', '\t'])
            && cells(self.rest).nth(1).is_some()
            && goes_on_as_row(self.rest);
        if self.before.ends_with([']', '}']) {
            Comment
        } else if starts_failed_cell(self.rest) || is_in_value {
            Data
        } else if has_cells && !word.is_empty() && self.fits_layout() {
            // Above all the values, a word is more likely their name.
            if self.before.is_empty() && is_worded { Doubtful } else { Data }
        } else if is_value || may_multiply || may_be_cell {
            Doubtful
        } else {
            Comment
        }
    }

    /// Whether the mark starts an error such as `#Fehler` where the list's layout expects a value.
    fn fits_layout(&self) -> bool {
        let (first, count) = (cells(self.rest).next().unwrap_or(""), cells(self.rest).count());
        let is_parted = trim(after(self.rest, first)).starts_with(is_delimiter);
        let is_word = first[1..].starts_with(char::is_alphabetic);
        let below = head(self.below, JUDGED_CHARS);
        let next = lines(below).find(|line| !line.starts_with('#')).unwrap_or("");
        let row = if self.before.is_empty() { next } else { self.before };
        let is_in_column = cells(row).count() == 1;
        let is_bare =
            !row.ends_with(|c| is_delimiter(c) || is_bracket(c)) && !row.contains(['^', '*']);
        let fits = match self.starts_line {
            _ if is_parted => true,
            true => is_bare && cells(row).count() == count,
            false if row.ends_with(is_delimiter) => self.is_glued || trim(below).is_empty(),
            false => !row.contains(is_delimiter) && is_bare && (count > 1 || !is_in_column),
        };
        fits && goes_on_as_row(self.rest)
            && (may_be_failed(first) || is_word && is_parted && count > 1)
    }
}

impl Reading<'_> {
    /// Overwrites the comments with spaces. What remains keeps its line and column.
    pub(super) fn blank_comments(&mut self, text: String) -> Result<String, Refusal> {
        const MARKS: [char; 3] = ['#', '/', '`'];
        // Searching for one character at a time is vectorized, and most long inputs have no marks.
        if !MARKS.iter().any(|&mark| text.contains(mark)) {
            return Ok(text);
        }
        let last_block_end = text.rfind("*/").unwrap_or(0);
        // `data` is the latest text outside comments, and `depth` counts the open parentheses.
        let (mut comments, mut data, mut depth) = (Vec::new(), &text[..0], 0);
        let (mut next, mut line_end, mut comment_end, mut has_remarks) = (0, 0, 0, false);
        while let Some(start) = text[next..].find(MARKS).map(|found| next + found) {
            let (passed, rest) = (&text[next..start], &text[start..]);
            depth += passed.matches('(').count() as isize - passed.matches(')').count() as isize;
            let kept = text[comment_end..start].trim_end_matches(is_space);
            data = if kept.is_empty() { data } else { kept };
            let block = rest.strip_prefix("/*").filter(|_| last_block_end >= start + 2);
            if let Some(len) = block.and_then(|inside| inside.find("*/")) {
                (next, comment_end) = (start + len + 4, start + len + 4);
                comments.push(start..comment_end);
                continue;
            } else if line_end <= start {
                line_end = rest.find('\n').map_or(text.len(), |len| start + len);
            }
            let line = head(&text[start..line_end], JUDGED_CHARS);
            let len = data.chars().rev().take(JUDGED_CHARS).take_while(|&c| c != '\n').count();
            let before = trim(tail(data, len));
            let gap = &text[offset(&text, data) + data.len()..start];
            // From the end, the search stops in this line, however long the gap is.
            let is_below = gap.bytes().rev().any(|byte| byte == b'\n');
            let is_continued = before.ends_with('\\') && gap == "\n";
            let value = split_name(before).1;
            let mark = Mark {
                rest: line,
                before: if value.is_empty() { before } else { value },
                below: &text[line_end..],
                starts_line: data.is_empty() || is_below && !is_continued,
                is_glued: !data.is_empty() && gap.is_empty() || is_continued,
            };
            let verdict = match line.as_bytes() {
                [b'#', ..] => mark.hash(self.goal == Goal::List && !is_banner(&text, trim(line))),
                [b'/', b'/', ..] => mark.slashes(self, depth > 0),
                _ if is_fence(line) && !mark.is_glued => Comment,
                _ => Data,
            };
            // After a comma, as in `1, // 0`, the mark must start a comment. Once a text has one
            // like that, an ambiguous `2 // 1` is taken for a comment too.
            has_remarks |= line.starts_with("//") && before.ends_with(',') && !mark.starts_line;
            next = start + if line.starts_with("//") { 2 } else { 1 };
            match verdict {
                Data => continue,
                Ambiguous if !has_remarks => {
                    return Err(Problem::DivisionOrComment.in_line(&text, line).refusal(&text));
                }
                Ambiguous | Doubtful => self.note(Note::Comment, line),
                Comment => {}
            }
            (next, comment_end) = (line_end, line_end);
            comments.push(start..line_end);
        }
        let mut bytes = text.into_bytes();
        for comment in comments {
            bytes[comment].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
        }
        Ok(String::from_utf8(bytes).expect("whole characters were overwritten"))
    }
}
