//! A list of integers: in brackets, on one line, or on many.

use super::Reading;
use super::fault::{Parsed, Problem};
use super::formula::is_polynomial;
use super::layout::{Layout, is_monic};
use super::numeral::Numeral;
use super::options::Format;
use super::source_code::{
    check_closing, closing_parenthesis, declared_len, split_name, strip_opening,
};
use super::syntax::{
    first_char, is_bracket, is_delimiter, is_numeric, is_operator, is_quote, is_space, line_around,
    lines, split_digits, trim, unquote,
};
use super::titles::{Goal, is_title};
use crate::values::Values;

/// Brackets nest no deeper around one list: `array([[1, 2]])`.
const MAX_DEPTH: usize = 3;

impl Reading<'_> {
    pub(super) fn whole_list<'a>(&mut self, text: &'a str) -> Parsed<'a, Values> {
        if let Some(column) = self.options.column {
            return self.column(text, column);
        } else if self.options.format == Format::Digits {
            return Ok(Values::Big(vec![self.whole_integer(text)?]));
        }
        let (header, data) = self.skip_titles(text, Goal::List);
        let (name, body) = split_name(data);
        let (untrimmed, body) = (body, trim(body));
        if self.options.format == Format::Flint {
            return self.flint(body);
        } else if let Some(coefficients) = self.polynomial(body)? {
            return Ok(coefficients);
        } else if is_flint(body) {
            return Err(Problem::MayBeFlint.at(body));
        }

        let (brackets, inside) = open_brackets(body);
        self.in_source_code = name.is_some() || !brackets.is_empty();
        let is_c = brackets == ["{"] && name.is_some_and(|name| name.contains(' '));
        let mut layout = Layout::new(untrimmed, brackets.last().copied());
        let (values, end) = self.cells(inside, &mut layout, is_c)?;
        check_closing(text, end, &brackets)?;
        layout.judge(header, &values, self)?;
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
            && self.options.has_header != Some(true)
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
        // A no-break or thin space groups digits, unless nothing else could part the values.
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
            self.note("give it with --mod to compute modulo it", || {
                format!("did not use the modulus {modulus} that stands before the coefficients")
            });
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
        // After a length alone come two spaces, so there the one value too many is no modulus.
        1 if !rest.starts_with("  ") && !modulus.is_empty() => Some((Some(modulus), coefficients)),
        _ => None,
    }
}

/// FLINT's format shows by its one double space, and a length that is right.
fn is_flint(text: &str) -> bool {
    let (start, rest) =
        text.split_at(text.bytes().take_while(|byte| byte.is_ascii_digit()).count());
    let rest = if rest.starts_with("  ") {
        rest
    } else {
        split_digits(rest.strip_prefix(' ').unwrap_or(""), 10).1
    };
    let coefficients = rest.strip_prefix("  ").filter(|_| !start.is_empty());
    coefficients.is_some_and(|values| {
        !values.starts_with(' ')
            && !values.contains("  ")
            && !values.contains('\n')
            && start.parse() == Ok(values.split(' ').count())
    })
}

/// Whether the text starts like `[1] 5 6`, which is how R prints.
pub fn is_r_vector(text: &str) -> bool {
    let first = text.strip_prefix("[1] ").map(|rest| rest.trim_start_matches(' '));
    first.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || "-\"".contains(c)))
}

/// The brackets that open a list, outermost first, and the text after them.
fn open_brackets(mut text: &str) -> (Vec<&str>, &str) {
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
    (brackets, text)
}

/// The length of the spaces, delimiters and line ends at the start of the text.
#[inline]
fn gap_len(text: &str) -> usize {
    if let [b' ' | b'\n' | b',', b'0'..=b'9' | b'-', ..] = text.as_bytes() {
        return 1;
    }
    let is_gap = |at: usize, c| is_space(c) || is_delimiter(c) || text[at..].starts_with("\\\n");
    text.char_indices().find(|&(at, c)| !is_gap(at, c)).map_or(text.len(), |(at, _)| at)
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
            '\\' if rest.starts_with("\\\n") && between_digits(2) => 2,
            '\\' if rest.starts_with("\\\n") => return end,
            '(' => closing_parenthesis(&rest[1..]).map_or(rest.len(), |len| len + 2),
            // An operator joins its neighbours, unless it is the sign of the next value: `1 -2`.
            ' ' => {
                let next = rest.trim_start_matches(' ');
                let is_sign = next.strip_prefix(is_operator).is_some_and(|value| {
                    !value.starts_with(' ') && !next.starts_with(['*', '^', '×'])
                });
                if !cell.ends_with(is_operator) && (is_sign || !next.starts_with(is_operator)) {
                    return end;
                }
                rest.len() - next.len()
            }
            _ if !c.is_ascii() && wide_spaces_join && between_digits(c.len_utf8()) => c.len_utf8(),
            _ if is_space(c) || is_delimiter(c) || is_bracket(c) => return end,
            _ => c.len_utf8(),
        };
    }
}
