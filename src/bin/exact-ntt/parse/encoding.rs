//! Decodes the bytes of a file, and normalizes line ends, byte-order marks and full-width ASCII.

use exact_ntt::Result;

use crate::memory::{reserve_text, string_with_capacity};

/// How much of a file is looked at to tell its encoding.
const SAMPLE_BYTES: usize = 4096;

type CodeUnit = fn([u8; 2]) -> u16;

/// Decodes UTF-8, UTF-16 or a legacy code page.
pub fn decode(bytes: Vec<u8>) -> Result<String> {
    let text = match utf16_byte_order(&bytes) {
        Some(unit) => from_utf16(&bytes, unit)?,
        None => String::from_utf8(bytes).or_else(|error| from_code_page(error.as_bytes()))?,
    };
    // The usual case. Unlike `all`, a fold has no early exit, so the compiler vectorizes it.
    if text.bytes().fold(true, |is_plain, byte| is_plain & byte.is_ascii() & (byte != b'\r')) {
        return Ok(text);
    }
    let mut text = unify_line_ends(text)?;
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    // East Asian keyboards type full-width forms such as `１２`. In UTF-8 they all start with 0xEF.
    if text.as_bytes().contains(&0xef) {
        let narrow = |c| match c {
            '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(c) - 0xfee0) as u8),
            _ => c,
        };
        text = to_string(text.chars().map(narrow), text.len())?;
    }
    Ok(text)
}

/// Whether a file that starts with these bytes is no text in any encoding that `decode` reads.
pub fn is_binary(start: &[u8]) -> bool {
    let sample = sample(start);
    match utf16_byte_order(sample) {
        Some(_) => sample.as_chunks().0.contains(&[0, 0]),
        None => sample.contains(&0),
    }
}

fn sample(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len().min(SAMPLE_BYTES)]
}

/// How to read a code unit, if the text is UTF-16: it has a byte-order mark, or most units are
/// ASCII.
fn utf16_byte_order(bytes: &[u8]) -> Option<CodeUnit> {
    let units = sample(bytes).as_chunks::<2>().0;
    [u16::from_le_bytes as CodeUnit, u16::from_be_bytes].into_iter().find(|unit| {
        let ascii = units.iter().filter(|&&pair| (1..0x80).contains(&unit(pair))).count();
        units.first().is_some_and(|&first| unit(first) == 0xfeff) || 2 * ascii > units.len()
    })
}

fn from_utf16(bytes: &[u8], unit: CodeUnit) -> Result<String> {
    let (units, half_unit) = bytes.as_chunks::<2>();
    let whole = char::decode_utf16(units.iter().map(|&pair| unit(pair)));
    let whole = whole.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER));
    to_string(whole.chain(half_unit.iter().map(|_| char::REPLACEMENT_CHARACTER)), units.len())
}

/// Decodes invalid UTF-8 as Latin-1. Numbers are ASCII in every code page, and 0xA0 is the no-break
/// space in most. Other bytes can only belong to a title, where a wrong guess is harmless.
fn from_code_page(bytes: &[u8]) -> Result<String> {
    let latin1 = |&byte: &u8| if byte < 0xa0 { char::REPLACEMENT_CHARACTER } else { byte.into() };
    let chunks = bytes.utf8_chunks();
    let chars = chunks.flat_map(|c| c.valid().chars().chain(c.invalid().iter().map(latin1)));
    to_string(chars, bytes.len())
}

fn to_string(chars: impl Iterator<Item = char>, likely_bytes: usize) -> Result<String> {
    let mut text = string_with_capacity(likely_bytes + SAMPLE_BYTES)?;
    for c in chars {
        reserve_text(&mut text, c.len_utf8())?;
        text.push(c);
    }
    Ok(text)
}

fn unify_line_ends(text: String) -> Result<String> {
    let mut unified = string_with_capacity(text.len())?;
    let mut lines = text.split(['\r', '\u{85}', '\u{2028}', '\u{2029}']);
    unified.extend(lines.next());
    for line in lines {
        if !line.starts_with('\n') {
            unified.push('\n');
        }
        unified.push_str(line);
    }
    Ok(unified)
}
