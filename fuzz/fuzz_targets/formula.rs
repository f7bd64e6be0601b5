//! Formulas: any text gives a value within the limits or a message, and a formula that is built
//! from the bytes gives what rug computes.
#![no_main]

mod tool;

use exact_ntt::BigInt;
use rug::Integer;
use rug::ops::Pow;
use tool::formula::Polynomial;
use tool::parse::{Options, Reading};
use tool::{accepted, formula, limits, memory, parse, residue, values};

/// Where polynomials are compared.
const POINT: u32 = 1_000_003;

/// Evaluates the text, exactly and modulo a few numbers, and gives its value at the point.
fn evaluate(text: &str) -> Option<Integer> {
    let read = |modulus: Option<&BigInt>| {
        let options = Options { modulus, checks: true, ..Options::default() };
        accepted(Reading::new(options).formula(text.to_owned()))
    };
    let at_point = |value: Polynomial| -> Integer {
        assert!(value.degree() as u64 <= limits::FORMULA_DEGREE);
        let term = |(power, c): &(usize, BigInt)| {
            // A number that was written out is not limited.
            assert!(
                c.bits() <= limits::FORMULA_VALUE_BITS + 1
                    || !text.contains(['^', '*', '!', '#', '/', '%'])
            );
            c.to_string().parse::<Integer>().unwrap() * Integer::from(POINT).pow(*power as u32)
        };
        value.terms.iter().map(term).sum()
    };
    let exact = read(None).map(at_point);
    for modulus in [1, 12, 998_244_353, u128::MAX] {
        if let (Some(reduced), Some(exact)) = (read(Some(&modulus.into())).map(at_point), &exact) {
            assert!(reduced.is_congruent(exact, &modulus.into()));
        }
    }
    exact
}

/// A formula with brackets around every part, and its value at the point.
fn build(bytes: &mut impl Iterator<Item = u8>, depth: u32) -> (String, Integer) {
    let byte = bytes.next().unwrap_or(0);
    let (kind, n) = (byte % if depth == 0 { 3 } else { 8 }, u32::from(byte / 8));
    let mut operand = || build(bytes, depth - 1);
    match kind {
        0 => (n.to_string(), n.into()),
        1 => ("x".into(), POINT.into()),
        2 => (format!("{n}!"), Integer::factorial(n).into()),
        3 | 4 => match operand() {
            (a, x) if kind == 3 => (format!("(-{a})"), -x),
            (a, x) => (format!("({a}^{})", n / 4), x.pow(n / 4)),
        },
        _ => match (operand(), operand(), kind) {
            ((a, x), (b, y), 5) => (format!("({a}+{b})"), x + y),
            ((a, x), (b, y), 6) => (format!("({a}-{b})"), x - y),
            ((a, x), (b, y), _) => (format!("({a}*{b})"), x * y),
        },
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    evaluate(&String::from_utf8_lossy(bytes));
    let (text, expected) = build(&mut bytes.iter().copied(), 4);
    // Without a power, it is far within the limits.
    match evaluate(&text) {
        Some(value) => assert_eq!(value, expected, "{text}"),
        None => assert!(text.contains('^'), "{text}"),
    }
});
