//! A list of integers: in brackets, on one line, or on many.
//!
//! After any name (`a =`) and opening brackets (`np.array([`), the text alternates between *gaps*
//! of spaces, commas and semicolons, and *cells*. A cell is a number or a formula, and may hold
//! spaces around an operator: `1 - 2` is one cell, but `1 -2` is two. `layout.rs` then decides from
//! the gaps whether the cells were one list. Polynomials as formulas and in FLINT's format branch
//! off first.

use super::fault::{Parsed, Problem};
use super::formula::is_polynomial;
use super::layout::{Layout, is_monic, is_r_vector};
use super::messages::Note;
use super::numeral::{Numeral, plain_value};
use super::options::Format;
use super::reading::Reading;
use super::source_code::{closing_parenthesis, declared_len, split_name, strip_opening};
use super::syntax::{
    JUDGED_CHARS, first_char, head, is_bracket, is_delimiter, is_infix, is_minus, is_numeric,
    is_quote, is_space, line_around, lines, split_digits, trim, unquote,
};
use super::titles::is_title;
use crate::values::Values;

/// The most brackets around one list, as in `array([[1, 2]])`.
const MAX_DEPTH: usize = 3;

impl Reading<'_> {
    pub(super) fn whole_list<'a>(&mut self, text: &'a str) -> Parsed<'a, Values> {
        if let Some(column) = self.options.column {
            return self.column(text, column);
        } else if self.options.format == Format::Digits {
            return Ok(Values::Big(vec![self.whole_integer(text)?]));
        }
        let (name, body) = split_name(text);
        let (untrimmed, body) = (body, trim(body));
        if self.options.format == Format::Flint {
            return self.flint(body);
        } else if let Some(coefficients) = self.polynomial(body)? {
            return Ok(coefficients);
        } else if is_flint(body) {
            return Err(Problem::MayBeFlint.at(body));
        }

        self.refuse_offsets(body)?;
        let top = lines(text).next().filter(|top| name.is_some() && top.len() < trim(text).len());
        if let Some(top) = top.filter(|top| plain_value(split_name(top).1).is_some()) {
            self.note(Note::Count, top);
        }
        let (brackets, inside) = open_brackets(body)?;
        self.in_source_code = name.is_some() || !brackets.is_empty();
        let is_c = brackets == ["{"] && name.is_some_and(|name| name.contains(' '));
        let mut layout = Layout::new(untrimmed, brackets.last().copied());
        let (values, end) = self.cells(inside, &mut layout, is_c)?;
        check_closing(text, end, &brackets)?;
        layout.judge(&values, self)?;
        match name.and_then(|name| Some((name, declared_len(name)?))) {
            Some((name, declared)) if declared != values.len() => {
                Err(Problem::WrongCount { declared, found: values.len() }.at(name))
            }
            _ if values.is_empty() && brackets.is_empty() => Err(Problem::NoNumbers.at(text)),
            _ => Ok(values),
        }
    }

    /// A list for each line, if the lines are polynomials as `poly factor` prints them.
    pub(super) fn stacked_lists<'a>(&mut self, text: &'a str) -> Parsed<'a, Vec<Values>> {
        // All are monic, but for a leading coefficient on the first line.
        let are_all = |is_factor: fn(&str) -> bool| {
            let is_leading = |line: &str| Numeral::parse(line, 10).is_ok() && !line.contains(' ');
            lines(text).take(1).all(|line| is_factor(line) || is_leading(line))
                && lines(text).skip(1).all(is_factor)
        };
        let is_stacked = lines(text).nth(1).is_some()
            && self.options.column.is_none()
            && self.header.is_none()
            && (are_all(|line| is_monic(line) && !line.contains(is_delimiter))
                || are_all(|line| is_polynomial(line) && !line.starts_with(['+', '-'])));
        if is_stacked {
            return lines(text).map(|line| self.whole_list(line)).collect();
        }
        Ok(vec![self.whole_list(text)?])
    }

    /// Reads cells up to a bracket or the end. Returns their values, and the text that is left.
    fn cells<'a>(
        &mut self,
        text: &'a str,
        layout: &mut Layout<'a>,
        is_c: bool,
    ) -> Parsed<'a, (Values, &'a str)> {
        let (mut values, mut rest) = (Values::default(), text);
        let is_r = is_r_vector(text);
        // A no-break or thin space groups digits, unless the text has no other separator.
        let wide_spaces_join = text.contains([' ', '\t', '\n', ',', ';']);
        loop {
            let gap;
            (gap, rest) = rest.split_at(gap_len(rest));
            // R starts each line with the index of its first value.
            if is_r && let Some(row) = rest.strip_prefix(&format!("[{}]", values.len() + 1)) {
                rest = row.trim_start_matches(' ');
            }
            let cell;
            (cell, rest) = rest.split_at(cell_len(rest, wide_spaces_join));
            if cell.is_empty() {
                layout.end(gap);
                return Ok((values, rest));
            }
            layout.add(gap, cell)?;
            if is_c && cell.len() > 1 && cell.starts_with('0') && is_numeric(cell) {
                return Err(Problem::Octal.at(cell));
            } else if !unquote(cell).is_empty() {
                self.push_cell(cell, &mut values).map_err(|fault| {
                    let is_several = !self.in_source_code && lines(text).nth(1).is_some();
                    match line_around(text, cell) {
                        line if is_several && is_polynomial(line) => Problem::SeveralLists.at(line),
                        line if is_several && is_title(cell) && line.contains([',', ';', '\t']) => {
                            Problem::TextInTable.at(cell)
                        }
                        _ => fault,
                    }
                })?;
            }
        }
    }

    /// Reads FLINT's `length  c0 c1 …` or `length modulus  c0 c1 …`.
    fn flint<'a>(&mut self, text: &'a str) -> Parsed<'a, Values> {
        let (modulus, coefficients) = split_flint(text).ok_or(Problem::NotFlint.at(text))?;
        if let Some(modulus) = modulus
            && Some(&self.cell(modulus)?) != self.options.modulus
        {
            self.note(Note::Modulus { modulus: modulus.into() }, "");
        }
        let mut values = Values::default();
        coefficients.split_whitespace().try_for_each(|cell| self.push_cell(cell, &mut values))?;
        Ok(values)
    }
}

/// The modulus, if there is one, and the coefficients of a polynomial in FLINT's format.
fn split_flint(text: &str) -> Option<(Option<&str>, &str)> {
    let (len, rest) = split_digits(text, 10);
    let extra = rest.split_whitespace().count().checked_sub(len.parse().ok()?)?;
    let (modulus, coefficients) = split_digits(trim(rest), 10);
    match extra {
        0 => Some((None, rest)),
        // Two spaces after the length mean that there is no modulus, so the count is wrong.
        1 if !rest.starts_with("  ") && !modulus.is_empty() => Some((Some(modulus), coefficients)),
        _ => None,
    }
}

/// Whether the text looks like FLINT's `3  1 2 3`: one double space, and a length that is right.
fn is_flint(text: &str) -> bool {
    head(text, JUDGED_CHARS).split_once("  ").is_some_and(|(start, _)| {
        let (len, modulus) = start.split_once(' ').unwrap_or((start, ""));
        let values = &text[start.len() + 2..];
        split_digits(modulus, 10).1.is_empty()
            && !values.contains('\n')
            && !values.split(' ').any(str::is_empty)
            && len.parse() == Ok(values.split(' ').count())
    })
}

/// The brackets that open a list, outermost first, and the text after them.
fn open_brackets(mut text: &str) -> Parsed<'_, (Vec<&str>, &str)> {
    let mut brackets = Vec::new();
    while let Some((bracket, inside)) = strip_opening(text) {
        if brackets.len() == MAX_DEPTH || is_r_vector(text) {
            break;
        }
        brackets.push(bracket);
        // JSON's `{"values": [1, 2]}`.
        text = match split_name(inside) {
            (Some(key), list) if key.starts_with(is_quote) && list.starts_with('[') => list,
            _ => inside,
        };
    }
    // Magma names the ring of the values: `[ Integers() | 1, 2 ]`.
    match head(text, JUDGED_CHARS).split_once('|').map(|(ring, _)| (trim(ring), ring.len())) {
        Some(("Integers()" | "IntegerRing()" | "Z", len)) => Ok((brackets, &text[len + 1..])),
        Some((ring, _)) if ring.starts_with(char::is_uppercase) && !brackets.is_empty() => {
            Err(Problem::OtherRing.at(ring))
        }
        _ => Ok((brackets, text)),
    }
}

/// Checks that `end`, a slice of `text`, closes the brackets and holds nothing else.
fn check_closing<'a>(text: &'a str, end: &'a str, open: &[&'a str]) -> Parsed<'a, ()> {
    // gp marks a column vector with `~`.
    let skip_gap = |rest: &'a str| rest.trim_start_matches(|c| is_space(c) || ",;~".contains(c));
    let word = |rest: &'a str| rest.split(|c| is_space(c) || c == ',' || c == ')').next();
    let mut rest = skip_gap(end);
    for &bracket in open.iter().rev() {
        // numpy adds `dtype=int64` after the values.
        while let Some(keyword) = word(rest).filter(|word| bracket == "(" && word.contains('=')) {
            rest = skip_gap(&rest[keyword.len()..]);
        }
        match (bracket, first_char(rest)) {
            ("[", "]") | ("(", ")") | ("{", "}") => rest = skip_gap(&rest[1..]),
            (_, "") => return Err(Problem::Unclosed.in_line(text, bracket)),
            _ => return Err(Problem::Bracket.in_line(text, rest)),
        }
    }
    match word(rest) {
        _ if rest.is_empty() => Ok(()),
        Some(stray) if !open.is_empty() && !rest.starts_with([']', '}', ')']) => {
            Err(Problem::AfterList.at(stray))
        }
        _ => Err(Problem::Bracket.in_line(text, rest)),
    }
}

/// The length of the spaces, delimiters and line ends at the start of the text.
#[inline]
fn gap_len(text: &str) -> usize {
    if let [b' ' | b'\n' | b',', b'0'..=b'9' | b'-', ..] = text.as_bytes() {
        return 1;
    }
    text.find(|c| !is_space(c) && !is_delimiter(c)).unwrap_or(text.len())
}

/// The length of the cell at the start of the text: a quotation, a number or a formula.
#[inline]
fn cell_len(text: &str, wide_spaces_join: bool) -> usize {
    let sign = usize::from(text.starts_with('-'));
    let mut end = sign + split_digits(&text[sign..], 10).0.len();
    // Nearly every cell is plain digits, with the next one close behind.
    if let [b' ' | b'\n' | b',', b'0'..=b'9', ..] | [b' ' | b'\n' | b',', b'-', b'0'..=b'9', ..] =
        text.as_bytes()[end..]
        && end > sign
    {
        return end;
    } else if let Some(inside) = text.strip_prefix(is_quote) {
        let len = inside.find(|c| is_quote(c) || c == '\n').unwrap_or(inside.len());
        let closing = first_char(&inside[len..]).trim_end_matches('\n');
        return text.len() - inside.len() + len + closing.len();
    }
    loop {
        end += text[end..].bytes().take_while(u8::is_ascii_alphanumeric).count();
        let (cell, rest) = text.split_at(end);
        let Some(c) = rest.chars().next() else { return end };
        let between_digits = |gap: usize| {
            cell.ends_with(|c: char| c.is_ascii_hexdigit())
                && rest[gap..].starts_with(|c: char| c.is_ascii_hexdigit())
        };
        end += match c {
            '(' => closing_parenthesis(&rest[1..]).map_or(rest.len(), |len| len + 2),
            // An operator joins its neighbours, unless it is the sign of the next value: `1 -2`.
            ' ' => {
                let next = rest.trim_start_matches(' ');
                let signed = next.strip_prefix(|c| c == '+' || is_minus(c));
                let is_sign = signed.is_some_and(|value| !value.starts_with([' ', '\n']));
                if !cell.ends_with(is_infix) && (is_sign || !next.starts_with(is_infix)) {
                    return end;
                }
                rest.len() - next.len()
            }
            // A formula goes on after its operator. In a column, `10+` and `-` are no formulas.
            '\n' if cell
                .strip_suffix(is_infix)
                .is_some_and(|c| !split_digits(c, 10).1.is_empty()) =>
            {
                rest.len() - rest.trim_start_matches(is_space).len()
            }
            _ if !c.is_ascii() && wide_spaces_join && between_digits(c.len_utf8()) => c.len_utf8(),
            _ if is_space(c) || is_delimiter(c) || is_bracket(c) => return end,
            _ => c.len_utf8(),
        };
    }
}
