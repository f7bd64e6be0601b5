//! All that the reader may tell the user. In a message, `{text}` is a quotation of the input.

use crate::formula::Cause;
use crate::limits::FORMULA_DEPTH;

const ALL_OR_ONE: &str = "or put the values in brackets to read them all";
const QUIET_TITLES: &str = "--header or a leading # skips a line without a note";

/// Declares an enum, each of whose variants stands beside its message.
macro_rules! messages {
    ($text:ident, $(#[$doc:meta])* $enum:ident {
        $($name:ident $({ $($field:ident: $kind:ty),* })? => $message:literal,)*
    }) => {
        $(#[$doc])*
        pub enum $enum {
            $($name $({ $($field: $kind),* })?,)*
        }

        impl $enum {
            pub fn message(&self, $text: &str) -> String {
                match self {
                    $(Self::$name $({ $($field),* })? => format!($message),)*
                }
            }
        }
    };
}

messages!(text, /** Why a text is refused. */ Problem {
    // These concern the whole input, and have no place in it.
    NoNumbers => "no number found; it is empty, or all headers and comments",
    EmptyColumn => "no number found; the column is empty",
    NoLine { number: usize, lines: usize } => "there is no line {number}; the last is {lines}",
    Misread => "its value differs from its digits",
    Library { error: exact_ntt::Error } => "{error}",

    NoDigits => "{text} is not an integer: it has no digits",
    BadDigit => "{text} is not an integer",
    NotAByte => "{text} is not one byte, though colons part the digits",
    Fraction => "{text} is a fraction, not an integer",
    LostDigits => "{text} may have lost digits to its exponent; write the integer in full",
    LongExponent => "{text} has an exponent that is too large; write a power of 10 as 10^N",
    Ellipsis => "{text} stands for values that were left out; save the whole list",
    Commas => "{text} is not one integer: commas may only group digits in threes; --from digits ignores them",
    Groups => "{text} seems to be two or more numbers, where one integer is needed; --from digits joins them",
    SecondNumber => "{text} seems to be a second number, where one integer is needed; pick one with --line, or join them with --from digits",
    CutShort => "{text} ends in a backslash, but no more digits follow",
    Offsets => "{text} seems to be a line of a dump, which starts with its offset; save the digits alone, as xxd -p does",
    FailedCell => "{text} is not a number; if it is a comment and no spreadsheet's error, put a space after one #",
    Slash => "{text} is a fraction or a date, not an integer; to divide, put the dividend in brackets",
    Octal => "{text} is octal in C and decimal elsewhere; write it without the leading 0",

    EmptyCell => "{text} has an empty cell between values",
    Thousands => "{text} may be one number or several; remove its commas, or put a space after each",
    MixedSeparators => "{text} mixes separators, so it may be a matrix, and a group of digits may be one number or several; use one separator throughout",
    OneValueOrTwo => "{text} ends in a value that may go on in the next line, or be followed by another; join the lines, or end this one with a comma",
    OtherRing => "{text} names a ring other than the integers; save the values alone, and give --mod",
    Repetition => "{text} may be two values, or one value repeated as in Rust; write the values out, with commas",
    Unclosed => "{text} opens a bracket that is never closed",
    Bracket => "{text} has a bracket out of place; a list has no lists or bracketed values inside",
    AfterList => "{text} follows the end of the list; --line picks one line",
    WrongCount { declared: usize, found: usize } => "{text} declares a length of {declared}, but holds {found}",
    MayBeFlint => "{text} seems to start with its length, as FLINT prints polynomials; read it with --from flint, or part all values alike",
    NotFlint => "{text} is not in FLINT's format: the length, perhaps a modulus, then that many coefficients",
    SeveralLists => "{text} seems to be one of several lists; pick one with --line or a column with --column, {ALL_OR_ONE}",

    Table { columns: usize } => "{text} is a row of a table of {columns} columns; choose one with --column or a row with --line, {ALL_OR_ONE}",
    TextInTable => "{text} is not an integer; to read one column of a table, use --column",
    RowWidth { expected: usize, found: usize } => "{text} has {found} cells, but the table has {expected} columns",
    NoColumn { name: String } => "{text} has no column {name}",
    RepeatedColumn => "{text} has several columns of that name; give --column a number",
    MayBeHeader => "{text} may be a header or data; say which with --header or --no-header",
    TwoSeparators => "{text} may be parted by commas or by spaces; say which with --separator",
    OpenQuote => "{text} opens a quote that does not close at the end of a cell",
    TotalRow => "{text} seems to be a row of totals; delete it or start it with #",

    NoOperand => "{text} lacks a number here: it has no digits",
    SecondValue => "{text} seems to be a second value, since no operator joins it to the line above; pick one with --line",
    NoOperator => "{text} needs an operator here: one of + - * / // % ^ ! #",
    DivisionOrComment => "{text} may be a division, or a value and a comment; write // without spaces to divide, or start the comment with #",
    Percent => "{text} may be a percentage; for a remainder, put a space on both sides of %, or on neither",
    OpenDivisor => "{text} may have its last factor inside the divisor or outside it; add brackets",
    DoubleFactorial => "{text} may be a double factorial, which formulas lack, or one operation after another; write that as (3!)!",
    OperandCount => "{text} has the wrong number of operands: binomial, jacobi and iroot take two, and the other functions one",
    SecondVariable => "{text} has a second variable; a polynomial has one, of one letter",
    NotAnInteger => "{text} has a variable, where an integer is needed",
    NoValue { cause: Cause } => "{text} {cause}",
    TooDeep => "{text} nests deeper than the limit of {FORMULA_DEPTH} levels",
});

messages!(text, /** What was dropped or guessed, and how to settle it. */ Note {
    Comment => "took {text} for a comment; it may be data",
    Title => "skipped the header line {text}; {QUIET_TITLES}",
    Titles { count: usize, last: String } => "skipped {count} header lines, {text} to {last}; {QUIET_TITLES}",
    Groups => "joined the groups of {text} into one number; --from digits joins them without a note",
    Block { lines: usize } => "joined {lines} evenly wrapped lines into one number; --from digits joins them without a note",
    Point => "dropped the point or the ellipsis of {text}; all its digits were read as one integer",
    Offset => "took {text} for digits; it may be the offset of a dump",
    Rounded => "took {text} to be exact; the program that wrote it may have rounded it",
    Decimals { whole: String } => "read {whole}.000 as {whole}; a point never groups thousands here",
    Remainder => "took the % of {text} for a remainder; if it starts no comment, write it without spaces",
    TwoSeparators => "took both commas and spaces to part values; use one separator throughout",
    Thousands => "took commas that may group thousands to part values; a space after every comma makes that plain",
    Uneven { lines: usize } => "read {lines} lines of unequal lengths as one list; put it in brackets to read it without a note",
    Count => "took {text} for the first value, though it may be the length; brackets or --header settle that",
    Modulus { modulus: String } => "did not use the modulus {modulus} that stands before the coefficients; give it with --mod to compute modulo it",
    FirstRow => "took {text} for data, though it may be a header; say what it is with --header or --no-header",
    ShortRow => "took the last cells of {text} to be empty; end a short row with a separator for each empty cell",
});
