//! Strips the source code that surrounds values, as in `const int t[2] = {1ULL, 2ULL};`.
//!
//! No language is parsed. There is one heuristic for each wrapping: `split_name` for the
//! declaration up to `=`, `strip_opening` for the bracket or a call such as `np.array(`,
//! `strip_call` for `mpz(3)`, and `strip_type` for suffixes. Calls are matched against lists of
//! known names, since an unknown one may change the values.

use super::syntax::{
    head, is_bare_hex, is_bracket, is_delimiter, is_quote, is_space, starts_error_code, trim,
    unquote,
};

/// A name or a type is no longer than this.
const NAME_CHARS: usize = 200;
/// The calls that make a list of their arguments, in that order. Other calls, such as `range(1, 5)`
/// and gp's `Pol([1, 2])`, are refused.
#[rustfmt::skip]
const LIST_MAKERS: [&str; 15] = [
    "array", "asarray", "tensor", "list", "tuple", "vec!", "vec", "vector", "c", "aslist", "of",
    "listof", "arrayof", "from", "polrev",
];
/// How the names of integer types start: `int64`, `BigInt`, `mpz_class`, `UINT64_C`.
const INTEGER_TYPES: [&str; 9] =
    ["int", "uint", "float", "long", "big", "mpz", "fmpz", "zz", "any"];

/// Splits `name = value`, with `=`, `:=`, `<-` or `:`. The name may be a whole declaration.
pub fn split_name(text: &str) -> (Option<&str>, &str) {
    let text = text.trim_start_matches(is_space);
    let text = text.strip_prefix(">>> ").unwrap_or(text);
    let split = |end: usize, sign: &str| {
        let name = trim(&text[..end]);
        let is_name = name.starts_with(|c: char| c.is_alphabetic() || "_%$\"'".contains(c))
            && name.ends_with(|c: char| c.is_alphanumeric() || "_])>\"'".contains(c));
        is_name.then(|| (Some(name), text[end + sign.len()..].trim_start_matches(is_space)))
    };
    let (mut open, mut at_colon, mut last) = (Vec::new(), None, ' ');
    for (index, c) in head(text, NAME_CHARS).char_indices() {
        let rest = &text[index..];
        let sign = [":=", "<-", "="].into_iter().find(|sign| rest.starts_with(sign));
        match (c, sign) {
            (_, Some(sign)) if open.is_empty() => {
                return split(index, sign).unwrap_or((None, text));
            }
            ('[' | '(' | '<', _) => open.push(c),
            (']' | ')' | '>', _) if open.pop().is_some() => {}
            // Values must not pass for part of a name, as in `a [1, 2] b = 3` or `x - 1 = 0`.
            (',', _) if open.last() == Some(&'[') => break,
            ('\n', _) => break,
            _ if !open.is_empty() => {}
            ('0'..='9', _) if last == ' ' => break,
            ('-', _) if index < 2 || last == ' ' => break,
            // The first colon ends the name, unless `=` follows. In `ab:cd` it parts bytes.
            (':', _) if last != ':' && !rest.starts_with("::") => {
                let is_letter = index == 1 && rest[1..].starts_with(is_space);
                let is_byte =
                    is_bare_hex(&text[..index]) && !is_letter && !text.starts_with(is_quote);
                if is_byte || starts_error_code(text) {
                    break;
                }
                at_colon = at_colon.or(split(index, ":"));
            }
            _ if c.is_alphanumeric() || is_space(c) || "_.:&*-%$\"'".contains(c) => {}
            _ => break,
        }
        last = c;
    }
    at_colon.unwrap_or((None, text))
}

/// The length that a declaration such as `int t[4]` gives its array.
pub fn declared_len(name: &str) -> Option<usize> {
    let (declaration, len) = name.strip_suffix(']')?.rsplit_once('[')?;
    len.parse().ok().filter(|_| trim(declaration).contains(' '))
}

/// The bracket that opens a list, perhaps after a call such as `np.array`, and the text after it.
pub fn strip_opening(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start_matches(is_space);
    let text = text.strip_prefix('&').unwrap_or(text);
    let start = head(text, NAME_CHARS).split('\n').next()?;
    // `new int[] {`, `[]int{` and `vector<int> v{`.
    let is_type = |kind: &str| {
        (kind.contains("[]") || kind.contains('<')) && kind.starts_with(|c: char| !c.is_numeric())
    };
    let typed = start.find('{').filter(|&at| is_type(&start[..at]));
    let at = typed.or(start.find(['[', '(', '{']))?;
    let (maker, (bracket, inside)) = (&text[..at], text[at..].split_at(1));
    let opens = match bracket {
        _ if typed.is_some() => true,
        "(" if maker.is_empty() => !opens_formula(inside),
        "[" if is_integer_type(maker) => maker.starts_with(char::is_uppercase),
        // `a[3]` and `c[3]` are elements of a list.
        "[" => ["", "vec!", "List"].contains(&maker),
        _ => maker.is_empty() || LIST_MAKERS.contains(&&*last_segment(maker)),
    };
    opens.then_some((bracket, inside))
}

/// Whether the `(` before this text belongs to a formula, as in `(1+2)*3`.
fn opens_formula(inside: &str) -> bool {
    closing_parenthesis(inside).is_some_and(|end| {
        let is_end = |c| is_space(c) || is_bracket(c) || c == ';';
        !inside[..end].contains(is_delimiter) && !inside[end..].chars().all(is_end)
    })
}

/// Where the parenthesis that was opened just before this text is closed.
pub fn closing_parenthesis(inside: &str) -> Option<usize> {
    let mut depth = 1;
    inside.bytes().position(|byte| {
        depth += i64::from(byte == b'(') - i64::from(byte == b')');
        depth == 0
    })
}

/// The end of a path such as `np.array` or `Vec::from`, in lower case; empty if it is no path.
fn last_segment(path: &str) -> String {
    let is_path = path.starts_with(char::is_alphabetic)
        && path.chars().all(|c| c.is_alphanumeric() || "_.:!".contains(c));
    path.rsplit(['.', ':']).next().filter(|_| is_path).unwrap_or("").to_ascii_lowercase()
}

fn is_integer_type(path: &str) -> bool {
    let name = last_segment(path.trim_end_matches("::from"));
    INTEGER_TYPES.iter().any(|start| name.starts_with(start))
}

/// The number inside a call such as `np.int64(3)` or `mpz(3)`.
pub fn strip_call(cell: &str) -> &str {
    match cell.strip_suffix(')').and_then(|call| call.split_once('(')) {
        Some((kind, inside)) if is_integer_type(kind) && !inside.contains(',') => unquote(inside),
        _ => cell,
    }
}

/// The number without its type suffix: `1ULL`, `1_u64`, `1n`. In C, `-1U` wraps around to a
/// positive value, so it keeps its suffix and is refused.
pub fn strip_type(cell: &str) -> &str {
    const WIDTHS: [&str; 6] = ["8", "16", "32", "64", "128", "size"];
    let number = match cell.rsplit_once(['u', 'i']) {
        Some((number, width)) if WIDTHS.contains(&width) => number.trim_end_matches('_'),
        _ => cell.strip_suffix('n').unwrap_or(cell.trim_end_matches(['u', 'U', 'l', 'L'])),
    };
    let wraps = cell.starts_with('-') && cell[number.len()..].contains(['u', 'U']);
    if wraps || !number.contains(|c: char| c.is_ascii_digit()) { cell } else { number }
}
