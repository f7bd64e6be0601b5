//! The tool's reader: any bytes give a value or a message, and plain text gives what rug reads.
#![no_main]

mod tool;

use rug::Integer;
use tool::parse::{Format, Options, Reading};
use tool::{accepted, formula, limits, memory, parse, residue, values};

fn as_text(values: values::Values) -> Vec<String> {
    values.into_big().unwrap().iter().map(ToString::to_string).collect()
}

/// The values of decimal numbers with single spaces between them.
fn plain(text: &str) -> Option<Vec<String>> {
    let is_plain = text.bytes().all(|byte| b"0123456789- ".contains(&byte));
    let value = |word: &str| Some(word.parse::<Integer>().ok()?.to_string());
    is_plain.then(|| text.split(' ').map(value).collect())?
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = parse::decode(bytes.to_vec()).unwrap();
    let usual = Options { takes_polynomial: true, checks: true, ..Options::default() };
    let list = |options| accepted(Reading::new(options).list(text.clone())).map(as_text);
    let integer = |options| accepted(Reading::new(options).integer(text.clone()));
    if let Some(expected) = plain(&text) {
        assert_eq!(list(usual).as_ref(), Some(&expected));
        assert!(expected.len() > 1 || integer(usual).unwrap().to_string() == expected[0]);
    }

    // The length chooses the options, so that every byte is text.
    let choice = bytes.len();
    let options = Options {
        format: [Format::Auto, Format::Hex, Format::Auto, Format::Digits, Format::Flint]
            [choice % 5],
        has_header: [None, None, Some(true), Some(false)][choice % 4],
        line: choice.is_multiple_of(7).then(|| 2.try_into().unwrap()),
        is_literal: choice.is_multiple_of(11),
        ..usual
    };
    let column = ["1", "2", "a"][choice % 3].parse().unwrap();
    integer(options);
    list(options);
    list(Options { column: Some(&column), ..options });
    accepted(Reading::new(options).factors(text.clone()));
});
