//! Operands: a literal, a file, or `-` for standard input.

use std::ffi::OsString;
use std::io::Read;
use std::path::Path;

use anyhow::{Result, anyhow, bail, ensure};
use clap::builder::{OsStringValueParser, TryMapValueParser, TypedValueParser, ValueParserFactory};

use crate::limits;
use crate::memory::reserve;
use crate::parse;

/// This many bytes are read first, so that a binary file is refused without reading it all.
const FIRST_READ: u64 = 4096;

/// An argument that stands for an integer, a list or a polynomial.
#[derive(Clone, Debug)]
pub struct Operand(OsString);

impl ValueParserFactory for Operand {
    type Parser = TryMapValueParser<OsStringValueParser, fn(OsString) -> Result<Self>>;

    /// Operands may start with a hyphen, so an unknown option arrives here.
    fn value_parser() -> Self::Parser {
        OsStringValueParser::new().try_map(|argument| match argument.as_encoded_bytes() {
            _ if argument.to_str().is_some_and(parse::looks_like_formula) => Ok(Self(argument)),
            [b'-', b'-' | b'a'..=b'z' | b'A'..=b'Z', ..] => bail!("there is no such option"),
            _ => Ok(Self(argument)),
        })
    }
}

impl Operand {
    pub fn path(&self) -> &Path {
        Path::new(&self.0)
    }

    /// The argument, if it is a literal rather than a path or `-`. Digits, signs, commas and spaces
    /// alone are always a literal, so a file named `12` needs `./12`. Other text is one if it looks
    /// like a value, has no extension and names no existing file.
    pub fn literal(&self) -> Option<&str> {
        let text = self.0.to_str().filter(|&text| text != "-")?;
        if text.chars().all(|c| c.is_ascii_digit() || "+-, ".contains(c)) {
            return Some(text);
        }
        let is_word = |part: &str| part.chars().all(char::is_alphabetic) && !part.is_empty();
        let has_extension =
            self.path().extension().and_then(|end| end.to_str()).is_some_and(is_word);
        let starts_value = |c: char| c.is_numeric() || parse::is_minus(c) || "+[({\"'".contains(c);
        let is_value = text.trim_start_matches(parse::is_space).starts_with(starts_value)
            || text.contains([',', '[', '(', '=', '^']) && !text.contains(['/', '\\'])
            || text.strip_prefix('.').is_some_and(|rest| rest.starts_with(char::is_numeric))
            || parse::looks_like_formula(text);
        (is_value && !has_extension && !self.path().exists()).then_some(text)
    }
}

/// All the text of a source, decoded.
pub fn read_text(mut source: impl Read, likely_bytes: u64) -> Result<String> {
    let too_large =
        || anyhow!("it is over the limit of {} bytes for an input", limits::INPUT_BYTES);
    ensure!(likely_bytes <= limits::INPUT_BYTES, too_large());
    let mut bytes = Vec::new();
    let first_read = source.by_ref().take(FIRST_READ).read_to_end(&mut bytes)? as u64;
    ensure!(!parse::is_binary(&bytes), "it is not text; save it as plain text or CSV");
    if first_read == FIRST_READ {
        reserve(&mut bytes, usize::try_from(likely_bytes.saturating_sub(FIRST_READ))?)?;
        source.take(limits::INPUT_BYTES - FIRST_READ + 1).read_to_end(&mut bytes)?;
        ensure!(bytes.len() as u64 <= limits::INPUT_BYTES, too_large());
    }
    Ok(parse::decode(bytes)?)
}
