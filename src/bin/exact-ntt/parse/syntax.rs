//! Character classes and string slicing that all stages of the parser share.

/// Heuristics look at only this many characters of a line, so that huge lines cost no more.
pub const JUDGED_CHARS: usize = 400;

/// White space, the invisible marks that copied text brings along, and DOS's end-of-file mark.
pub fn is_space(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}')
        || matches!(c, '\u{feff}' | '\u{1a}')
}

/// The hyphen, the minus sign, and the dashes that word processors put in their place.
pub fn is_minus(c: char) -> bool {
    matches!(c, '-' | '\u{2212}' | '\u{2010}'..='\u{2013}' | '\u{fe63}' | '\u{ff0d}')
}

pub fn is_times(c: char) -> bool {
    matches!(c, '*' | '×' | '·' | '⋅')
}

/// The operators of a polynomial.
pub fn is_operator(c: char) -> bool {
    matches!(c, '+' | '^') || is_minus(c) || is_times(c)
}

/// The binary operators of any formula.
pub fn is_infix(c: char) -> bool {
    is_operator(c) || matches!(c, '/' | '÷' | '%')
}

pub fn is_delimiter(c: char) -> bool {
    matches!(c, ',' | ';')
}

pub fn is_quote(c: char) -> bool {
    matches!(c, '"' | '\'' | '“' | '”' | '‘' | '’')
}

pub fn is_bracket(c: char) -> bool {
    matches!(c, '[' | ']' | '(' | ')' | '{' | '}')
}

#[inline]
pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(is_space),
    }
}

/// The cell without the spaces and the pair of quotes around it.
#[inline]
pub fn unquote(cell: &str) -> &str {
    let cell = trim(cell);
    cell.strip_prefix(is_quote).and_then(|rest| rest.strip_suffix(is_quote)).map_or(cell, trim)
}

/// The lines that are not blank, trimmed.
pub fn lines(text: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    text.split('\n').map(trim).filter(|line| !line.is_empty())
}

/// The whole line of `text` in which `part` starts.
pub fn line_around<'a>(text: &'a str, part: &str) -> &'a str {
    let at = offset(text, part);
    let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
    &text[start..text[at..].find('\n').map_or(text.len(), |len| at + len)]
}

/// Where `part`, a slice of `text`, starts in it.
pub fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// The text that follows `part`, a slice of it.
pub fn after<'a>(text: &'a str, part: &str) -> &'a str {
    &text[offset(text, part) + part.len()..]
}

/// The first character, as a slice.
pub fn first_char(text: &str) -> &str {
    &text[..text.chars().next().map_or(0, char::len_utf8)]
}

/// At most `count` characters from the start.
pub fn head(text: &str, count: usize) -> &str {
    let cut = (text.len() > count).then(|| text.char_indices().nth(count)).flatten();
    cut.map_or(text, |(end, _)| &text[..end])
}

/// At most `count` characters from the end.
pub fn tail(text: &str, count: usize) -> &str {
    &text[text.char_indices().rev().take(count).last().map_or(text.len(), |(start, _)| start)..]
}

/// Whether the text has a word of two or more letters. `0xff` does not count.
pub fn is_prose(text: &str) -> bool {
    let is_word = |part: &str| part.chars().filter(|c| c.is_alphabetic()).count() > 1;
    text.split(|c: char| !c.is_alphanumeric()).any(|part| is_word(part) && !part.starts_with("0x"))
}

/// Splits off the leading digits.
pub fn split_digits(text: &str, radix: u32) -> (&str, &str) {
    let is_digit = |byte: &u8| byte.is_ascii_digit() | (radix == 16) & byte.is_ascii_hexdigit();
    // Whole blocks are tested without a branch, so that the compiler uses vectors.
    let is_whole = |block: &&[u8; 32]| block.iter().fold(true, |all, byte| all & is_digit(byte));
    let blocks = 32 * text.as_bytes().as_chunks().0.iter().take_while(is_whole).count();
    text.split_at(blocks + text.as_bytes()[blocks..].iter().take_while(|b| is_digit(b)).count())
}

/// Whether this is a number, though perhaps no integer: `-12`, `0,5`, `1.2e+3`. A date is none.
pub fn is_numeric(cell: &str) -> bool {
    let body = unquote(cell).trim_start_matches(|c| c == '+' || is_minus(c));
    let (body, exponent) = body.split_once(['e', 'E']).unwrap_or((body, "0"));
    let is_mark = |c: char| matches!(c, '.' | ',' | '_') || is_space(c) && !c.is_ascii();
    body.starts_with(|c: char| c.is_ascii_digit())
        && body.chars().all(|c| c.is_ascii_digit() || is_mark(c))
        && body.matches('.').count() <= 1
        && exponent.parse::<i32>().is_ok()
}

/// Whether this is hexadecimal, in groups perhaps, and cannot be decimal: `B17F`, `00:17:20`.
pub fn is_bare_hex(text: &str) -> bool {
    let is_pair = |group: &str| group.len() == 2;
    text.chars().all(|c| c.is_ascii_hexdigit() || is_space(c) || is_quote(c) || ":,;\\".contains(c))
        && (text.contains(char::is_alphabetic)
            || text.split(':').take_while(|&g| is_pair(g)).count() > 2)
}

/// Whether the text starts as LibreOffice's errors do: `Err:502`, `Fehler:511`.
pub fn starts_error_code(text: &str) -> bool {
    let (word, code) = head(text, 12).split_once(":5").unwrap_or_default();
    word.len() > 2 && word.starts_with(char::is_uppercase) && split_digits(code, 10).0.len() == 2
}
