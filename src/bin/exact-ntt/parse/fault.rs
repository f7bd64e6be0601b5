//! Why a text was refused, and where.

pub use super::messages::Problem;
use super::source_code::split_name;
use super::syntax::{head, is_bare_hex, line_around, lines, offset, tail};
use crate::formula::Failure;

/// How many characters a quotation shows on either side of a fault.
const QUOTED_CHARS: usize = 30;

pub type Parsed<'a, T> = Result<T, Fault<'a>>;

/// A problem, with the slices of the input that show it.
pub struct Fault<'a> {
    /// The text to quote.
    text: &'a str,
    /// The part of `text` whose line and column are given.
    pub place: &'a str,
    pub problem: Problem,
}

/// A fault as a finished message, which no longer borrows the input.
#[derive(Debug)]
pub enum Refusal {
    BadInput(String),
    /// The input is good, but `--check` found that its value came out wrong.
    Misread,
}

impl Problem {
    pub fn at(self, text: &str) -> Fault<'_> {
        self.within(text, text)
    }

    pub fn within<'a>(self, text: &'a str, place: &'a str) -> Fault<'a> {
        Fault { text, place, problem: self }
    }

    /// Quotes the whole line of `text` in which `place` starts.
    pub fn in_line<'a>(self, text: &'a str, place: &'a str) -> Fault<'a> {
        self.within(line_around(text, place), place)
    }
}

impl<'a> Fault<'a> {
    /// The message for the user. `input` is the text that was parsed.
    pub fn refusal(&self, input: &str) -> Refusal {
        self.refusal_at(input, |place| place)
    }

    /// The same, if the parsed text was derived from `input`. `locate` maps a place back into
    /// `input`.
    pub fn refusal_at(&self, input: &str, locate: impl FnOnce(&'a str) -> &'a str) -> Refusal {
        use Problem::*;
        let Self { text, place, problem } = self;
        match problem {
            Misread => return Refusal::Misread,
            NoNumbers | EmptyColumn | NoLine { .. } | Library { .. } => {
                return Refusal::BadInput(problem.message(""));
            }
            _ => {}
        }
        let origin = locate(place);
        let before = &input[..offset(input, origin)];
        let line = 1 + before.bytes().filter(|&byte| byte == b'\n').count();
        let column = 1 + before.rsplit('\n').next().map_or(0, |start| start.chars().count());
        let cause = problem.message(&quote(text, offset(text, place)));
        let mut message = format!("line {line}, column {column}: {cause}");
        if matches!(problem, BadDigit) {
            message += &format!(": \"{}\" is not a digit", head(place, 1));
        }
        // Add hints for two likely causes: hexadecimal without `0x`, and an unrecognized header.
        let from_here = &input[offset(input, line_around(input, origin))..];
        if matches!(problem, BadDigit | Groups | SecondNumber | LongExponent | TextInTable) {
            if is_bare_hex(text) || is_bare_hex(split_name(from_here).1) {
                message += "; it may be hexadecimal, which --from hex reads";
            }
            let is_first = lines(&input[..input.len() - from_here.len()]).next().is_none();
            if is_first && lines(from_here).nth(1).is_some() && text.contains(char::is_alphabetic) {
                message += "; if the line is a header, give --header";
            }
        }
        Refusal::BadInput(message)
    }
}

/// The text around the byte at `place`, in quotes.
pub fn quote(text: &str, place: usize) -> String {
    let start = place - tail(&text[..place], QUOTED_CHARS).len();
    let shown = head(&text[start..], 2 * QUOTED_CHARS);
    let cut = |is_cut| if is_cut { "…" } else { "" };
    format!("\"{}{shown}{}\"", cut(start > 0), cut(start + shown.len() < text.len()))
}

impl From<exact_ntt::Error> for Fault<'_> {
    fn from(error: exact_ntt::Error) -> Self {
        Problem::Library { error }.at("")
    }
}

impl<'a> From<Failure<'a>> for Fault<'a> {
    fn from(failure: Failure<'a>) -> Self {
        match failure {
            Failure::Part(text, cause) => Problem::NoValue { cause }.at(text),
            Failure::Library(error) => error.into(),
            Failure::Disagreement => Problem::Misread.at(""),
        }
    }
}
