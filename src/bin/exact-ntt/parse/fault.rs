//! Why a text was refused, and where.

use std::fmt;

use super::source_code::split_name;
use super::syntax::{head, is_bare_hex, line_around, lines, offset};
use crate::limits;

/// How many characters a quotation shows on either side of a fault.
const QUOTED_CHARS: usize = 30;

pub type Parsed<'a, T> = Result<T, Fault<'a>>;

/// A problem, with the slices of the input that show it.
#[derive(Debug)]
pub struct Fault<'a> {
    /// The text to quote.
    text: &'a str,
    /// The part of `text` whose line and column are given.
    pub place: &'a str,
    pub problem: Problem,
}

/// A fault, told in words that outlive the input.
#[derive(Debug)]
pub enum Refusal {
    BadInput(String),
    /// The input is good, but `--check` found that its value came out wrong.
    Misread,
}

#[derive(Debug)]
pub enum Problem {
    // These concern the whole input, and have no place in it.
    NoNumbers,
    EmptyColumn,
    NoLine { number: usize, lines: usize },
    Misread,
    Library(exact_ntt::Error),
    // One number.
    NoDigits,
    BadDigit,
    NotAByte,
    Fraction,
    LostDigits,
    LongExponent,
    Ellipsis,
    Commas,
    Groups,
    SecondNumber,
    CutShort,
    Octal,
    // Lists.
    EmptyCell,
    Thousands,
    MixedSeparators,
    Repetition,
    Unclosed,
    Bracket,
    AfterList,
    WrongCount { declared: usize, found: usize },
    MayBeFlint,
    NotFlint,
    SeveralLists,
    // Tables.
    Table { columns: usize },
    TextInTable,
    RowWidth { expected: usize, found: usize },
    NoColumn { name: String },
    RepeatedColumn,
    MayBeHeader,
    TwoSeparators,
    OpenQuote,
    TotalRow,
    // Formulas.
    NoOperand,
    NoOperator,
    Division,
    SecondVariable,
    NotAnInteger,
    VariableExponent,
    NegativePower,
    NotInvertible,
    BadFactorial,
    TooDeep,
    TooLarge,
    TooHighDegree,
    HugeExponent,
    TooMuchWork,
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

impl Fault<'_> {
    /// The message for the user. `input` is the text that was parsed.
    pub fn refusal(&self, input: &str) -> Refusal {
        use Problem::*;
        let Self { text, place, problem } = self;
        match problem {
            Misread => return Refusal::Misread,
            NoNumbers | EmptyColumn | NoLine { .. } | Library(_) => {
                return Refusal::BadInput(problem.to_string());
            }
            _ => {}
        }
        let before = &input[..offset(input, place)];
        let line = 1 + before.bytes().filter(|&byte| byte == b'\n').count();
        let column = 1 + before.rsplit('\n').next().map_or(0, |start| start.chars().count());
        let quotation = quote(text, offset(text, place));
        let mut message = format!("line {line}, column {column}: {quotation} {problem}");
        if matches!(problem, BadDigit) {
            message += &format!(": \"{}\" is not a digit", head(place, 1));
        }
        // Two causes show only in the text around the fault.
        let from_here = &input[offset(input, line_around(input, place))..];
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
    let start = text[..place].char_indices().rev().take(QUOTED_CHARS).last().map_or(0, |c| c.0);
    let shown = head(&text[start..], 2 * QUOTED_CHARS);
    let cut = |is_cut| if is_cut { "…" } else { "" };
    format!("\"{}{shown}{}\"", cut(start > 0), cut(start + shown.len() < text.len()))
}

impl fmt::Display for Problem {
    #[rustfmt::skip]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const ALL_OR_ONE: &str = "or put the values in brackets to read them all";
        macro_rules! say {
            ($($message:tt)*) => { write!(f, $($message)*) };
        }
        match self {
            Self::NoNumbers => say!("no number found; it is empty, or all headers and comments"),
            Self::EmptyColumn => say!("no number found; the column is empty"),
            Self::NoLine { number, lines } => say!("there is no line {number}; the last is {lines}"),
            Self::Misread => say!("its value differs from its digits"),
            Self::Library(error) => error.fmt(f),

            Self::NoDigits => say!("is not an integer: it has no digits"),
            Self::BadDigit => say!("is not an integer"),
            Self::NotAByte => say!("is not one byte, though colons part the digits"),
            Self::Fraction => say!("is a fraction, not an integer"),
            Self::LostDigits => say!("may have lost digits to its exponent; write the integer in full"),
            Self::LongExponent => say!("has an exponent that is too large; write a power of 10 as 10^N"),
            Self::Ellipsis => say!("stands for values that were left out; save the whole list"),
            Self::Commas => say!("is not one integer: commas may only group digits in threes; --from digits ignores them"),
            Self::Groups => say!("seems to be two or more numbers, where one integer is needed; --from digits joins them"),
            Self::SecondNumber => say!("seems to be a second number, where one integer is needed; pick one with --line, or join them with --from digits"),
            Self::CutShort => say!("ends in a backslash, but no more digits follow"),
            Self::Octal => say!("is octal in C and decimal elsewhere; write it without the leading 0"),

            Self::EmptyCell => say!("has an empty cell between values"),
            Self::Thousands => say!("may be one number or several; remove its commas, or put a space after each"),
            Self::MixedSeparators => say!("mixes separators, so it may be a matrix, and a group of digits may be one number or several; use one separator throughout"),
            Self::Repetition => say!("may be two values, or one value repeated as in Rust; write the values out, with commas"),
            Self::Unclosed => say!("opens a bracket that is never closed"),
            Self::Bracket => say!("has a bracket out of place; a list has no lists or bracketed values inside"),
            Self::AfterList => say!("follows the end of the list; --line picks one line"),
            Self::WrongCount { declared, found } => say!("declares a length of {declared}, but holds {found}"),
            Self::MayBeFlint => say!("seems to start with its length, as FLINT prints polynomials; read it with --from flint, or part all values alike"),
            Self::NotFlint => say!("is not in FLINT's format: the length, perhaps a modulus, then that many coefficients"),
            Self::SeveralLists => say!("seems to be one of several lists; pick one with --line or a column with --column, {ALL_OR_ONE}"),

            Self::Table { columns } => say!("is a row of a table of {columns} columns; choose one with --column or a row with --line, {ALL_OR_ONE}"),
            Self::TextInTable => say!("is not an integer; to read one column of a table, use --column"),
            Self::RowWidth { expected, found } => say!("has {found} cells, but the table has {expected} columns"),
            Self::NoColumn { name } => say!("has no column {name}"),
            Self::RepeatedColumn => say!("has several columns of that name; give --column a number"),
            Self::MayBeHeader => say!("may be a header or data; say which with --header or --no-header"),
            Self::TwoSeparators => say!("may be parted by commas or by spaces; say which with --separator"),
            Self::OpenQuote => say!("opens a quote that does not close at the end of a cell"),
            Self::TotalRow => say!("seems to be a row of totals; delete it or start it with #"),

            Self::NoOperand => say!("lacks a number here: it has no digits"),
            Self::NoOperator => say!("needs an operator here: one of + - * ^ !"),
            Self::Division => say!("divides, and so may be a fraction; formulas have + - * ^ and !"),
            Self::SecondVariable => say!("has a second variable; a polynomial has one, of one letter"),
            Self::NotAnInteger => say!("has a variable, where an integer is needed"),
            Self::VariableExponent => say!("has a variable in an exponent, so it is no polynomial"),
            Self::NegativePower => say!("has a negative exponent, so it is a fraction, not an integer"),
            Self::NotInvertible => say!("has a negative exponent, but its base has no inverse modulo the modulus"),
            Self::BadFactorial => say!("is not the factorial of an integer from 0 up"),
            Self::TooDeep => say!("nests deeper than the limit of {} levels", limits::FORMULA_DEPTH),
            Self::TooLarge => say!("is too large: a value in a formula has at most {} bits", limits::FORMULA_VALUE_BITS),
            Self::TooHighDegree => say!("is too large: the degree of a formula is at most {}", limits::FORMULA_DEGREE),
            Self::HugeExponent => say!("is too large: an exponent has at most {} bits", limits::FORMULA_EXPONENT_BITS),
            Self::TooMuchWork => say!("is too large: the formulas of one input may compute {} bits in all", limits::FORMULA_TOTAL_BITS),
        }
    }
}

impl From<exact_ntt::Error> for Fault<'_> {
    fn from(error: exact_ntt::Error) -> Self {
        Problem::Library(error).at("")
    }
}
