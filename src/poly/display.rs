//! Polynomials as text.

use std::fmt::{self, Display};

use crate::poly::Poly;
use crate::rings::Ring;

/// Writes the terms from the highest down, as in `3x^3 - 15x^2 + 18x`, honouring width and fill.
///
/// Residues appear in `[0, modulus)`; [`Poly::centered`] gives them signs.
impl<R: Ring<Element: Display>> Display for Poly<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.width().is_none() {
            return self.write_terms(f);
        }
        let mut text = String::new();
        self.write_terms(&mut text)?;
        f.pad(&text)
    }
}

impl<R: Ring<Element: Display>> Poly<R> {
    fn write_terms(&self, f: &mut impl fmt::Write) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        let zero = self.ring.zero();
        let terms = self.coefficients.iter().enumerate().rev().filter(|(_, c)| **c != zero);
        for (power, coefficient) in terms {
            let (negative, magnitude) = split_sign(coefficient.to_string());
            f.write_str(match (Some(power) == self.degree(), negative) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            })?;
            if power == 0 || magnitude != "1" {
                f.write_str(&magnitude)?;
            }
            match power {
                0 => {}
                1 => f.write_str("x")?,
                _ => write!(f, "x^{power}")?,
            }
        }
        Ok(())
    }
}

/// Whether a coefficient's text is negative, and the rest. A sum such as `1-2i` gets brackets.
fn split_sign(text: String) -> (bool, String) {
    let magnitude = text.strip_prefix('-');
    if magnitude.unwrap_or(&text).contains(['+', '-', ' ', '/']) {
        return (false, format!("({text})"));
    }
    match magnitude {
        Some(magnitude) => (true, magnitude.to_owned()),
        None => (false, text),
    }
}
