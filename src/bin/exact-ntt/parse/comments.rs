//! Comments, and what only looks like one.

use super::Reading;
use super::fault::quote;
use super::syntax::{head, is_bracket, is_delimiter, is_minus, is_space, trim};

/// A comment shows what it is within this many characters.
const JUDGED_CHARS: usize = 40;

/// Whether the text starts with a comment or a Markdown code fence, which lasts to the line's end.
pub fn starts_comment(text: &str) -> bool {
    let is_language = |word: &str| !word.starts_with(|c: char| !c.is_alphabetic() && c != '`');
    text.starts_with("//")
        || text.strip_prefix("```").is_some_and(|rest| is_language(first_word(rest)))
        || text.strip_prefix('#').is_some_and(|rest| !is_failed_cell(first_word(rest)))
}

fn first_word(text: &str) -> &str {
    let text = head(text, JUDGED_CHARS);
    text.split(|c| is_space(c) || is_delimiter(c) || is_bracket(c) || c == '"').next().unwrap_or("")
}

/// What follows `#` where a spreadsheet's formula failed, in any language: `DIV/0!`, `WERT!`, `N/A`.
fn is_failed_cell(word: &str) -> bool {
    let is_shouted = word.contains(char::is_uppercase) && !word.contains(char::is_lowercase);
    is_shouted && (word.ends_with(['!', '?']) || word.starts_with("N/") || word == "NV")
}

/// `#12`, `#ff0000` and the `// 2` of `7 // 2` may be data as well as comments.
fn may_be_data(before: &str, comment: &str) -> bool {
    if let Some(divisor) = comment.strip_prefix("//") {
        let is_digit = |c: char| c.is_ascii_digit();
        return before.trim_end_matches(' ').ends_with(is_digit)
            && trim(divisor).parse::<u64>().is_ok();
    }
    let word = first_word(&comment[1..]).trim_start_matches(is_minus);
    word.starts_with(|c: char| c.is_ascii_digit())
        || word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_hexdigit())
}

impl Reading<'_> {
    /// Overwrites the comments with spaces. What remains keeps its line and column.
    pub(super) fn blank_comments(&mut self, text: String) -> String {
        const MARKS: [char; 3] = ['#', '/', '`'];
        // A search for one character uses vectors, and most long inputs have none of these.
        if !MARKS.iter().any(|&mark| text.contains(mark)) {
            return text;
        }
        let last_block_end = text.rfind("*/").unwrap_or(0);
        let (mut comments, mut next) = (Vec::new(), 0);
        while let Some(start) = text[next..].find(MARKS).map(|found| next + found) {
            let (before, rest) = text.split_at(start);
            let is_glued = before.ends_with(|c| !is_space(c) && !is_delimiter(c) && !is_bracket(c));
            let len = if rest.starts_with("/*") && last_block_end >= start + 2 {
                rest[2..].find("*/").map(|inside| inside + 4)
            } else if starts_comment(rest) {
                let line = &rest[..rest.find('\n').unwrap_or(rest.len())];
                let is_doubtful = may_be_data(before, line);
                // `16#ff` and `7//2` are no 16 and 7.
                let is_comment = !is_glued || rest.starts_with('#') && !is_doubtful;
                if is_comment && is_doubtful {
                    self.note_comment(line);
                }
                // Nothing in the rest of the line is looked at again, whichever it is.
                next = start + line.len();
                is_comment.then_some(line.len())
            } else {
                None
            };
            next = next.max(start + len.unwrap_or(1));
            comments.extend(len.map(|len| start..start + len));
        }
        let mut bytes = text.into_bytes();
        for comment in comments {
            bytes[comment].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
        }
        String::from_utf8(bytes).expect("whole characters were overwritten")
    }

    /// Says that something was skipped as a comment, though it may have been data.
    pub(super) fn note_comment(&mut self, comment: &str) {
        self.note("it may be data", || format!("took {} for a comment", quote(comment, 0)));
    }
}
