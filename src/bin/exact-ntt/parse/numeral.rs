//! One number: its sign, its radix and its digit groups, as in `-0xff`, `1_000` or `1,234,567`.
//!
//! A `Numeral` is checked and stripped to bare digits first, which is cheap enough to use as a test
//! of whether some text is a number. `Reading::value` does the costly conversion. Groups are
//! checked strictly, lest two numbers be read as one: `1 234` is a number, but `12 34` is not.

use std::borrow::Cow;
use std::iter::once;

use exact_ntt::BigInt;

use super::fault::{Parsed, Problem};
use super::messages::Note;
use super::reading::Reading;
use super::scientific;
use super::syntax::{first_char, is_minus, is_space, split_digits};
use crate::memory::string_with_capacity;
use crate::residue;

/// A well-formed integer that is still text.
pub struct Numeral<'a> {
    /// The text, if it is a float whose exponent adds zeros that may stand for other digits.
    rounded: Option<&'a str>,
    negative: bool,
    radix: u32,
    /// Not empty, and nothing but digits of the radix.
    digits: Cow<'a, str>,
}

impl<'a> Numeral<'a> {
    /// Reads a number that is written on one line, in `radix` unless it starts with `0x`.
    pub fn parse(text: &'a str, radix: u32) -> Parsed<'a, Self> {
        let (negative, radix, body) = split_prefix(text, radix);
        let mut rounded = None;
        let digits = match split_digits(body, radix) {
            ("", "") => return Err(Problem::NoDigits.at(text)),
            (digits, "") => Cow::Borrowed(digits),
            _ if body.contains("...") || body.contains('…') => {
                return Err(Problem::Ellipsis.at(text));
            }
            (_, rest) if radix == 10 && rest.starts_with(['.', 'e', 'E']) => {
                let (digits, may_be_rounded) = scientific::digits(text, body)?;
                rounded = may_be_rounded.then_some(text);
                digits
            }
            _ => {
                let digits = join_groups(once((text, body)), radix)?;
                if body.contains(is_space) && !is_evenly_spaced(body, radix) {
                    return Err(Problem::Groups.at(text));
                }
                Cow::Owned(digits)
            }
        };
        Ok(Self { rounded, negative, radix, digits })
    }

    /// Reads a number that is wrapped over several lines.
    pub fn join(first: &'a str, others: impl Iterator<Item = &'a str> + Clone) -> Parsed<'a, Self> {
        let (negative, radix, body) = split_prefix(first, 10);
        let digits =
            join_groups(once((first, body)).chain(others.map(|line| (line, line))), radix)?;
        Ok(Self { rounded: None, negative, radix, digits: digits.into() })
    }

    /// Reads digits in any layout, for a user who has said that they are one number.
    pub fn gather(text: &'a str, radix: u32) -> Parsed<'a, Self> {
        let (negative, radix, body) = split_prefix(text, radix);
        // Colons may separate single bytes, as in `b1:7f`. In `0010: b17f` the first group is an
        // offset.
        let has_colons = radix == 16 && body.contains(':');
        let marks = if radix == 16 { ":_'’" } else { ",_'’" };
        // A point may follow the first group, as in π. But `12.0` is 12 rather than 120.
        let decimals = split_digits(body, 10).1.strip_prefix('.').filter(|_| radix == 10);
        let has_point = decimals.is_some_and(|rest| rest.contains(|c| matches!(c, '1'..='9')));
        let parts = body.splitn(if has_point { 2 } else { 1 }, '.');
        let mut digits = string_with_capacity(body.len())?;
        for group in parts.flat_map(|part| part.split(|c| is_space(c) || marks.contains(c))) {
            match first_char(split_digits(group, radix).1) {
                "" if has_colons && ![0, 2].contains(&group.len()) => {
                    return Err(Problem::NotAByte.at(group));
                }
                "" => digits.push_str(group),
                stray => return Err(Problem::BadDigit.within(group, stray)),
            }
        }
        if digits.is_empty() {
            return Err(Problem::NoDigits.at(text));
        }
        Ok(Self { rounded: None, negative, radix, digits: digits.into() })
    }
}

impl Reading<'_> {
    /// The value of a number. Under `--check`, its residue is compared with that of the digits.
    pub(super) fn value(&mut self, numeral: &Numeral) -> Parsed<'static, BigInt> {
        let Numeral { rounded, negative, radix, ref digits } = *numeral;
        let magnitude = BigInt::from_str_radix(digits, radix)?;
        if self.options.checks && residue::of_digits(digits, radix) != Some(residue::of(&magnitude))
        {
            return Err(Problem::Misread.at(""));
        }
        rounded.inspect(|text| self.note(Note::Rounded, text));
        Ok(if negative { -magnitude } else { magnitude })
    }
}

/// The fast path for cells: the value of up to 19 decimal digits, with an optional minus.
#[inline]
pub fn plain_value(text: &str) -> Option<i128> {
    const WORD_DIGITS: usize = 19;
    let digits = text.strip_prefix('-').unwrap_or(text);
    if !(1..=WORD_DIGITS).contains(&digits.len()) {
        return None;
    }
    let append =
        |value: u64, byte: u8| byte.is_ascii_digit().then(|| 10 * value + u64::from(byte - b'0'));
    let magnitude = i128::from(digits.bytes().try_fold(0, append)?);
    Some(if digits.len() < text.len() { -magnitude } else { magnitude })
}

/// Whether the number is negative, its radix, and the text after its sign and `0x`.
pub fn split_prefix(text: &str, radix: u32) -> (bool, u32, &str) {
    let negative = text.starts_with(is_minus);
    let unsigned = text.strip_prefix(|c| c == '+' || is_minus(c)).unwrap_or(text);
    match unsigned.as_bytes() {
        [b'0', b'x' | b'X', ..] => (negative, 16, &unsigned[2..]),
        _ => (negative, radix, unsigned),
    }
}

/// The separator between groups of digits. A number uses one kind throughout.
#[derive(Clone, Copy, PartialEq)]
enum GroupMark {
    Underscore,
    Space,
    /// A comma or an apostrophe, which stands only before three digits.
    Thousands,
}

impl GroupMark {
    fn starting(text: &str) -> Option<Self> {
        match text.chars().next()? {
            '_' => Some(Self::Underscore),
            ',' | '\'' | '’' => Some(Self::Thousands),
            c => is_space(c).then_some(Self::Space),
        }
    }
}

/// The digits of the lines, without the marks between their groups. Each line comes as a pair: the
/// whole, to be quoted in a fault, and the part to read.
fn join_groups<'a>(
    lines: impl Iterator<Item = (&'a str, &'a str)> + Clone,
    radix: u32,
) -> Parsed<'a, String> {
    let mut digits = string_with_capacity(lines.clone().map(|(_, part)| part.len()).sum())?;
    let (mut kind, mut group_len, mut last_line) = (None, 0, "");
    for (line, mut rest) in lines {
        last_line = line;
        loop {
            let group;
            (group, rest) = split_digits(rest, radix);
            digits.push_str(group);
            group_len += group.len();
            if rest.is_empty() {
                break;
            }
            // A group has ended. What follows must be the number's one kind of mark.
            let place = first_char(rest);
            let is_group_of_three = match kind {
                None => group_len <= 3 && !digits.starts_with('0'),
                Some(_) => group_len == 3,
            };
            let problem = match GroupMark::starting(rest) {
                None if place == "/" && !digits.is_empty() => Problem::Slash,
                None => Problem::BadDigit,
                Some(mark) if kind.is_some_and(|kind| kind != mark) => Problem::Groups,
                Some(mark) if group_len == 0 && (mark != GroupMark::Space || digits.is_empty()) => {
                    Problem::BadDigit
                }
                Some(GroupMark::Thousands) if !is_group_of_three => Problem::Commas,
                mark => {
                    (kind, group_len, rest) = (mark, 0, &rest[place.len()..]);
                    continue;
                }
            };
            return Err(problem.within(line, place));
        }
    }
    // The last group has no mark after it, so it is judged here.
    match kind {
        _ if digits.is_empty() => Err(Problem::NoDigits.at(last_line)),
        Some(GroupMark::Thousands) if group_len != 3 => Err(Problem::Commas.at(last_line)),
        Some(GroupMark::Underscore) if group_len == 0 => Err(Problem::BadDigit
            .within(last_line, last_line.rmatches('_').next().unwrap_or(last_line))),
        _ => Ok(digits),
    }
}

/// Whether the spaces group the digits of one number, rather than separate several numbers. The
/// groups must have one usual width, though the first or the last may be shorter.
fn is_evenly_spaced(body: &str, radix: u32) -> bool {
    let mut widths = body.split(is_space).map(str::len).filter(|&width| width > 0);
    let (Some(first), Some(last)) = (widths.next(), widths.next_back()) else { return true };
    let is_usual = |width: usize| match radix {
        10 => (3..=10).contains(&width),
        _ => width.is_power_of_two() && (2..=16).contains(&width),
    };
    !body.contains('\t')
        && match widths.next() {
            // Two groups of five digits are as likely two numbers.
            None => first <= last && if radix == 10 { last == 3 } else { is_usual(last) },
            Some(width) => {
                is_usual(width) && first.max(last) == width && widths.all(|other| other == width)
            }
        }
}
