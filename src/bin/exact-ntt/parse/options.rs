//! What the user has said about an input.

use std::num::NonZeroUsize;
use std::str::FromStr;

use exact_ntt::BigInt;

use super::syntax::trim;

#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    pub column: Option<&'a Column>,
    pub line: Option<NonZeroUsize>,
    pub format: Format,
    /// Whether the first line is a header, if the user has said.
    pub has_header: Option<bool>,
    pub separator: Option<Separator>,
    /// The command's `--mod`.
    pub modulus: Option<&'a BigInt>,
    /// Whether the text was typed as an argument, where `10-3` is no date or range.
    pub is_literal: bool,
    /// Whether a list stands for a polynomial, and so may be written as a formula.
    pub takes_polynomial: bool,
    /// Whether to confirm, by residues, that each value is what its text says.
    pub checks: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Format {
    /// Whatever the text shows itself to be
    #[default]
    Auto,
    /// Hexadecimal, with or without 0x
    Hex,
    /// The decimal digits of one integer, in any layout
    Digits,
    /// A polynomial as FLINT prints it: the length, perhaps a modulus, then the coefficients
    Flint,
}

impl Format {
    /// The radix of a number without `0x`.
    pub fn radix(self) -> u32 {
        if self == Self::Hex { 16 } else { 10 }
    }
}

/// What parts the cells of a table.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[repr(u8)]
pub enum Separator {
    Tab = b'\t',
    Semicolon = b';',
    Pipe = b'|',
    Comma = b',',
    Space = b' ',
}

/// A column, by its place from 1 or by its header.
#[derive(Clone, Debug)]
pub enum Column {
    Number(NonZeroUsize),
    Name(String),
}

impl FromStr for Column {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.parse().map(NonZeroUsize::new) {
            Ok(number) => number.map(Self::Number).ok_or("columns are numbered from 1"),
            Err(_) => Ok(Self::Name(trim(text).to_owned())),
        }
    }
}
