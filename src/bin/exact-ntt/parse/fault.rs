//! Why a text was refused, and where.

use std::fmt;

use super::source_code::split_name;
use super::syntax::{head, is_bare_hex, line_around, lines, offset, tail};
use crate::limits::{
    FORMULA_DEGREE, FORMULA_DEPTH, FORMULA_EXPONENT_BITS, FORMULA_TOTAL_BITS, FORMULA_VALUE_BITS,
};

/// How many characters a quotation shows on either side of a fault.
const QUOTED_CHARS: usize = 30;
const ALL_OR_ONE: &str = "or put the values in brackets to read them all";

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

/// Declares each problem together with its message, which follows a quotation of the input.
macro_rules! problems {
    ($($name:ident $({ $($field:ident: $kind:ty),* })? => $message:literal,)*) => {
        #[derive(Debug)]
        pub enum Problem {
            $($name $({ $($field: $kind),* })?,)*
        }

        impl fmt::Display for Problem {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    $(Self::$name $({ $($field),* })? => write!(f, $message),)*
                }
            }
        }
    };
}

problems! {
    // These concern the whole input, and have no place in it.
    NoNumbers => "no number found; it is empty, or all headers and comments",
    EmptyColumn => "no number found; the column is empty",
    NoLine { number: usize, lines: usize } => "there is no line {number}; the last is {lines}",
    Misread => "its value differs from its digits",
    Library { error: exact_ntt::Error } => "{error}",

    NoDigits => "is not an integer: it has no digits",
    BadDigit => "is not an integer",
    NotAByte => "is not one byte, though colons part the digits",
    Fraction => "is a fraction, not an integer",
    LostDigits => "may have lost digits to its exponent; write the integer in full",
    LongExponent => "has an exponent that is too large; write a power of 10 as 10^N",
    Ellipsis => "stands for values that were left out; save the whole list",
    Commas => "is not one integer: commas may only group digits in threes; --from digits ignores them",
    Groups => "seems to be two or more numbers, where one integer is needed; --from digits joins them",
    SecondNumber => "seems to be a second number, where one integer is needed; pick one with --line, or join them with --from digits",
    CutShort => "ends in a backslash, but no more digits follow",
    Offsets => "seems to be a line of a dump, which starts with its offset; save the digits alone, as xxd -p does",
    FailedCell => "is not a number; if it is a comment and no spreadsheet's error, put a space after one #",
    Slash => "is a fraction or a date, not an integer; to divide, put the dividend in brackets",
    Octal => "is octal in C and decimal elsewhere; write it without the leading 0",

    EmptyCell => "has an empty cell between values",
    Thousands => "may be one number or several; remove its commas, or put a space after each",
    MixedSeparators => "mixes separators, so it may be a matrix, and a group of digits may be one number or several; use one separator throughout",
    OneValueOrTwo => "ends in a value that may go on in the next line, or be followed by another; join the lines, or end this one with a comma",
    OtherRing => "names a ring other than the integers; save the values alone, and give --mod",
    Repetition => "may be two values, or one value repeated as in Rust; write the values out, with commas",
    Unclosed => "opens a bracket that is never closed",
    Bracket => "has a bracket out of place; a list has no lists or bracketed values inside",
    AfterList => "follows the end of the list; --line picks one line",
    WrongCount { declared: usize, found: usize } => "declares a length of {declared}, but holds {found}",
    MayBeFlint => "seems to start with its length, as FLINT prints polynomials; read it with --from flint, or part all values alike",
    NotFlint => "is not in FLINT's format: the length, perhaps a modulus, then that many coefficients",
    SeveralLists => "seems to be one of several lists; pick one with --line or a column with --column, {ALL_OR_ONE}",

    Table { columns: usize } => "is a row of a table of {columns} columns; choose one with --column or a row with --line, {ALL_OR_ONE}",
    TextInTable => "is not an integer; to read one column of a table, use --column",
    RowWidth { expected: usize, found: usize } => "has {found} cells, but the table has {expected} columns",
    NoColumn { name: String } => "has no column {name}",
    RepeatedColumn => "has several columns of that name; give --column a number",
    MayBeHeader => "may be a header or data; say which with --header or --no-header",
    TwoSeparators => "may be parted by commas or by spaces; say which with --separator",
    OpenQuote => "opens a quote that does not close at the end of a cell",
    TotalRow => "seems to be a row of totals; delete it or start it with #",

    NoOperand => "lacks a number here: it has no digits",
    NoOperator => "needs an operator here: one of + - * / // % ^ ! #",
    DivisionOrComment => "may be a division, or a value and a comment; write // without spaces to divide, or start the comment with #",
    Inexact => "divides with a remainder, so it is a fraction; // rounds down, and with --mod a power ^-1 inverts",
    ZeroDivisor => "divides by zero",
    Percent => "may be a percentage; for a remainder, put a space on both sides of %, or on neither",
    OpenDivisor => "may have its last factor inside the divisor or outside it; add brackets",
    DoubleFactorial => "may be a double factorial, which formulas lack, or one operation after another; write that as (3!)!",
    SecondVariable => "has a second variable; a polynomial has one, of one letter",
    NotAnInteger => "has a variable, where an integer is needed",
    VariableExponent => "has a variable in an exponent, so it is no polynomial",
    NegativePower => "has a negative exponent, so it is a fraction, not an integer",
    NotInvertible => "has a negative exponent, but its base has no inverse modulo the modulus",
    BadFactorial => "is not the factorial or primorial of an integer from 0 up",
    TooDeep => "nests deeper than the limit of {FORMULA_DEPTH} levels",
    TooLarge => "is too large: a value in a formula has at most {FORMULA_VALUE_BITS} bits",
    TooHighDegree => "is too large: the degree of a formula is at most {FORMULA_DEGREE}",
    HugeExponent => "is too large: an exponent has at most {FORMULA_EXPONENT_BITS} bits",
    TooMuchWork => "is too large: the formulas of one input may compute {FORMULA_TOTAL_BITS} bits in all",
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

    /// The same, where the parsed text was made from `input`, in which `locate` finds a place.
    pub fn refusal_at(&self, input: &str, locate: impl FnOnce(&'a str) -> &'a str) -> Refusal {
        use Problem::*;
        let Self { text, place, problem } = self;
        match problem {
            Misread => return Refusal::Misread,
            NoNumbers | EmptyColumn | NoLine { .. } | Library { .. } => {
                return Refusal::BadInput(problem.to_string());
            }
            _ => {}
        }
        let origin = locate(place);
        let before = &input[..offset(input, origin)];
        let line = 1 + before.bytes().filter(|&byte| byte == b'\n').count();
        let column = 1 + before.rsplit('\n').next().map_or(0, |start| start.chars().count());
        let quotation = quote(text, offset(text, place));
        let mut message = format!("line {line}, column {column}: {quotation} {problem}");
        if matches!(problem, BadDigit) {
            message += &format!(": \"{}\" is not a digit", head(place, 1));
        }
        // Two causes show only in the text around the fault.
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
