//! Parsing and printing.

use std::fmt::Write;
use std::iter;

use super::{BigInt, BigUint, seeded};

/// Reads a number from each line, and prints it with the running total.
pub fn short(lines: usize) -> String {
    let (mut rng, mut total) = (seeded(), BigInt::default());
    let (mut line, mut output) = (String::new(), String::new());
    for _ in 0..lines {
        line.clear();
        line.push(if rng.bool() { '-' } else { '+' });
        let len = rng.usize(1..=40);
        line.extend(iter::repeat_with(|| char::from(rng.u8(b'0'..=b'9'))).take(len));
        let number: BigInt = line.parse().unwrap();
        total += &number;
        writeln!(output, "{number} {total}").unwrap();
    }
    output
}

pub fn huge(digits: usize) -> String {
    let mut rng = seeded();
    let text: String = (0..digits).map(|_| rng.digit(10)).collect();
    let number: BigUint = text.parse().unwrap();
    (&number * &number).to_string()
}
