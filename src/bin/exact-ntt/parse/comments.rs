//! Comments, and what only looks like one.
//!
//! `//` also divides, `#` also makes a primorial, and a spreadsheet writes `#N/A` or `####` for a
//! value that it cannot show. So a mark starts a comment only where what follows it can neither
//! continue the formula before it nor be a cell of the data.

use super::fault::{Problem, Refusal, quote};
use super::formula::is_polynomial;
use super::reading::{Goal, Reading};
use super::source_code::split_name;
use super::syntax::{
    JUDGED_CHARS, after, head, is_bracket, is_delimiter, is_minus, is_operator, is_prose, is_space,
    lines, offset, tail, trim,
};
use super::titles::is_number;

/// What a mark and the rest of its line are.
enum Verdict {
    Comment,
    /// A comment that may be data, and so gets a note.
    Doubtful,
    Data,
    /// A comment or a division, with different values.
    Ambiguous,
}

/// The place of a mark.
struct Mark<'a> {
    /// The start of what would be the comment.
    rest: &'a str,
    /// The end of the last line before the mark that holds more than comments.
    before: &'a str,
    /// The spaces, line ends and comments between those two.
    gap: &'a str,
    /// The text from the end of the mark's line on.
    below: &'a str,
}

/// Whether a row of a table is a comment or a Markdown code fence.
pub fn starts_comment(row: &str) -> bool {
    row.starts_with("//") || is_fence(row) || row.starts_with('#') && !starts_failed_cell(row)
}

fn is_fence(line: &str) -> bool {
    let language = head(line, JUDGED_CHARS).trim_start_matches('`');
    line.starts_with("```")
        && !language.starts_with(|c: char| !c.is_alphabetic() && !is_space(c))
        && !language.contains(['`', '^', '*'])
}

/// The cells of a line: parted by delimiters if it has any, and else by spaces.
fn cells(line: &str) -> impl Iterator<Item = &str> {
    let (line, is_parting) = (head(line, JUDGED_CHARS), |c| is_delimiter(c) || "\t|".contains(c));
    let has_delimiter = line.contains(is_parting);
    let cells = line.split(move |c| if has_delimiter { is_parting(c) } else { is_space(c) });
    cells.map(|cell| trim(cell).trim_matches(is_bracket)).filter(|cell| !cell.is_empty())
}

/// Whether the cell has the shape of a spreadsheet's error, in any language: `#Div/0!`, `#Н/Д`,
/// `#Fehler`, `####`. So has a comment of one word, unless that is in lower case.
pub fn may_be_failed(cell: &str) -> bool {
    cell.strip_prefix('#').is_some_and(|word| {
        let is_error = word.starts_with(|c: char| c.is_uppercase() || "¡¿".contains(c))
            || word.starts_with(char::is_alphabetic) && word.ends_with(['!', '?'])
            || names_lack(word);
        is_error && !word.contains(' ') || !word.is_empty() && word.bytes().all(|b| b == b'#')
    })
}

/// Whether the text starts with such a cell, and that cannot be meant for a comment.
fn starts_failed_cell(text: &str) -> bool {
    let Some(first) = cells(text).next().filter(|&first| may_be_failed(first)) else {
        return text.starts_with("#N/A");
    };
    let is_row = first.ends_with('#') && after(text, first).starts_with([',', ';', '\t', '|']);
    let has_sign = first.contains(['!', '?', '/']) || names_lack(&first[1..]);
    is_row && cells(text).nth(1).is_some()
        || has_sign && (cells(text).skip(1).all(is_cell) || first.to_uppercase() == first)
}

fn names_lack(word: &str) -> bool {
    ["error", "n/a", "na", "nv", "null"].iter().any(|known| word.eq_ignore_ascii_case(known))
}

fn is_cell(cell: &str) -> bool {
    is_number(cell) || may_be_failed(cell)
}

/// Whether `line`, a slice of `text`, is a row of `#` that frames a comment above or below it.
pub fn is_banner(text: &str, line: &str) -> bool {
    let above = tail(&text[..offset(text, line)], JUDGED_CHARS).lines().next_back();
    let below = head(after(text, line), JUDGED_CHARS).lines().nth(1);
    let is_comment = |other: &str| trim(other).starts_with('#') && trim(other).contains("# ");
    line.bytes().all(|byte| byte == b'#') && above.into_iter().chain(below).any(is_comment)
}

impl<'a> Mark<'a> {
    fn starts_line(&self) -> bool {
        self.before.is_empty() || self.gap.contains('\n') && !self.before.ends_with('\\')
    }

    fn is_glued(&self) -> bool {
        !self.starts_line() && (self.gap.is_empty() || self.before.ends_with('\\'))
    }

    /// What follows the mark, up to any other mark.
    fn remark(&self) -> &'a str {
        let remark = self.rest.trim_start_matches(['#', '/']);
        trim(
            [" #", " //", "/*"].iter().fold(remark, |all, end| all.split(end).next().unwrap_or("")),
        )
    }

    /// Whether the remark could be part of a formula: no words, and no letter but the variable.
    fn is_formula(&self) -> bool {
        let (value, remark) = (split_name(self.before).1, self.remark());
        let is_operand = |c: char| c.is_ascii_digit() || c.is_alphabetic() && value.contains(c);
        let start = remark.trim_start_matches(|c| is_operator(c) || is_space(c) || c == '(');
        !is_prose(remark) && start.starts_with(is_operand)
    }

    /// Judges `//`. `depth` counts the parentheses that are open.
    fn slashes(&self, is_typed: bool, depth: isize) -> Verdict {
        let value = split_name(self.before).1;
        let ends_operand = |c: char| c.is_alphanumeric() || ")!#".contains(c);
        let can_divide = value.ends_with(ends_operand);
        if self.is_glued() {
            let is_spaced = self.rest[2..].starts_with(is_space) && value.ends_with(')');
            let is_comment = is_prose(self.remark()) && (is_spaced || !can_divide);
            return if is_comment { Verdict::Comment } else { Verdict::Data };
        } else if can_divide && is_typed && self.remark().contains(|c: char| c.is_ascii_digit()) {
            return if is_prose(self.remark()) { Verdict::Doubtful } else { Verdict::Data };
        } else if !can_divide || !self.is_formula() || self.starts_line() && is_prose(value) {
            return Verdict::Comment;
        }
        match self.starts_line() {
            true if depth <= 0 && !is_typed => Verdict::Doubtful,
            _ if is_typed || is_prose(value) || depth > 0 && self.rest.contains(')') => {
                Verdict::Data
            }
            _ => Verdict::Ambiguous,
        }
    }

    /// Judges `#`, in `text`.
    fn hash(&self, text: &str, goal: Goal) -> Verdict {
        let word = self.rest[1..].split(|c| is_space(c) || is_delimiter(c)).next().unwrap_or("");
        let is_value = word.trim_start_matches(is_minus).starts_with(|c: char| c.is_ascii_digit())
            || word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_hexdigit());
        let is_worded = self.remark().starts_with(char::is_alphabetic) && is_prose(self.remark());
        let ends_number = self.before.ends_with(|c: char| c.is_ascii_digit() || c == ')');
        let is_cell = || goal == Goal::List && !is_banner(text, trim(self.rest));
        if starts_failed_cell(self.rest) || self.is_glued() && (is_value || !is_worded) {
            // After the end of a list, nothing can be a cell.
            let is_past = self.before.ends_with([']', '}']);
            if is_past { Verdict::Comment } else { Verdict::Data }
        } else if let Some(verdict) = self.as_cell().filter(|_| is_cell()) {
            verdict
        } else if is_value || ends_number && self.is_glued() {
            Verdict::Doubtful
        } else if ends_number && self.remark().starts_with(['+', '*']) && self.is_formula() {
            // `13 # + 1` may be a primorial that has a space too many.
            Verdict::Doubtful
        } else {
            Verdict::Comment
        }
    }

    /// The verdict, if a cell such as `#Fehler` would fit the layout of the values around it.
    fn as_cell(&self) -> Option<Verdict> {
        let first = cells(self.rest).next()?;
        let (count, are_cells) = (cells(self.rest).count(), cells(self.rest).skip(1).all(is_cell));
        let is_parted = trim(after(self.rest, first)).starts_with(is_delimiter);
        let is_word = !first[1..].starts_with(|c: char| is_space(c) || c.is_ascii_digit());
        if !are_cells || !may_be_failed(first) && !(is_parted && is_word && count > 1) {
            return None;
        }
        let is_like = |row: &str| {
            let is_bare = row.ends_with(|c: char| c.is_alphanumeric() || ".\"".contains(c));
            is_parted || is_bare && cells(row).count() == count && !is_polynomial(row)
        };
        let is_last = head(self.below, JUDGED_CHARS).chars().all(is_space);
        let fits = if self.before.is_empty() {
            let next = lines(head(self.below, JUDGED_CHARS)).find(|line| !line.starts_with('#'));
            // Above all the values, a word is more likely their name.
            let verdict = if first.ends_with('#') { Verdict::Data } else { Verdict::Doubtful };
            return next.is_some_and(is_like).then_some(verdict);
        } else if self.before.ends_with(|c| is_delimiter(c) || "[({".contains(c)) {
            is_parted || is_last || self.is_glued() && !self.before.ends_with(is_bracket)
        } else if self.starts_line() {
            is_like(self.before)
        } else {
            let is_spaced =
                !self.before.contains(is_delimiter) && cells(self.before).all(is_number);
            is_spaced && (count + cells(self.before).count() > 2 || is_last || self.gap == "\t")
        };
        fits.then_some(Verdict::Data)
    }
}

impl Reading<'_> {
    /// Overwrites the comments with spaces. What remains keeps its line and column.
    pub(super) fn blank_comments(&mut self, text: String) -> Result<String, Refusal> {
        const MARKS: [char; 3] = ['#', '/', '`'];
        // A search for one character uses vectors, and most long inputs have none of these.
        if !MARKS.iter().any(|&mark| text.contains(mark)) {
            return Ok(text);
        }
        let last_block_end = text.rfind("*/").unwrap_or(0);
        let (mut comments, mut data, mut depth) = (Vec::new(), &text[..0], 0);
        let (mut next, mut line_end, mut comment_end, mut has_remarks) = (0, 0, 0, false);
        while let Some(start) = text[next..].find(MARKS).map(|found| next + found) {
            let (passed, rest) = (&text[next..start], &text[start..]);
            depth += passed.matches('(').count() as isize - passed.matches(')').count() as isize;
            let kept = text[comment_end..start].trim_end_matches(is_space);
            data = if kept.is_empty() { data } else { kept };
            if line_end <= start {
                line_end = rest.find('\n').map_or(text.len(), |len| start + len);
            }
            let (line, below) = rest.split_at(line_end - start);
            let before = tail(data, JUDGED_CHARS).rsplit('\n').next().map_or("", trim);
            let gap = &text[offset(&text, after(&text, data))..start];
            let mark = Mark { rest: head(line, JUDGED_CHARS), before, gap, below };
            let block = rest.strip_prefix("/*").filter(|_| last_block_end >= start + 2);
            let block_end = block.and_then(|inside| inside.find("*/")).map(|len| start + len + 4);
            next = start + if line.starts_with("//") { 2 } else { 1 };
            let verdict = match line.as_bytes() {
                _ if block_end.is_some() => Verdict::Comment,
                [b'#', ..] => mark.hash(&text, self.goal),
                [b'/', b'/', ..] => mark.slashes(self.is_typed(), depth),
                _ if is_fence(line) && !mark.is_glued() => Verdict::Comment,
                _ => Verdict::Data,
            };
            // In `1, // 0` the mark can only start a comment, and then so does that of a last `2 // 1`.
            has_remarks |= line.starts_with("//") && before.ends_with(',') && !mark.starts_line();
            match verdict {
                Verdict::Data => continue,
                Verdict::Ambiguous if !has_remarks => {
                    return Err(Problem::DivisionOrComment.in_line(&text, line).refusal(&text));
                }
                Verdict::Ambiguous | Verdict::Doubtful => self.note_comment(line),
                Verdict::Comment => {}
            }
            comment_end = block_end.unwrap_or(line_end);
            next = comment_end;
            comments.push(start..comment_end);
        }
        let mut bytes = text.into_bytes();
        for comment in comments {
            bytes[comment].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
        }
        Ok(String::from_utf8(bytes).expect("whole characters were overwritten"))
    }

    /// Says that something was skipped as a comment, though it may have been data.
    pub(super) fn note_comment(&mut self, comment: &str) {
        self.note("it may be data", || format!("took {} for a comment", quote(comment, 0)));
    }
}
