//! Polynomials as text.

use std::fmt::{self, Display, Write};

use crate::cancel::poll;
use crate::poly::Poly;
use crate::rings::Ring;

/// Writes the terms from the highest down, as in `3x^3 - 15x^2 + 18x`, honouring width and fill.
///
/// Residues appear in `[0, modulus)`; [`Poly::centered`] gives them signs. It fails where
/// memory runs out or the call is cancelled, on which `to_string` panics.
impl<R: Ring<Element: Display>> Display for Poly<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.width().is_none() {
            return self.write_terms(f);
        }
        let mut text = Text::default();
        self.write_terms(&mut text)?;
        f.pad(&text.0)
    }
}

impl<R: Ring<Element: Display>> Poly<R> {
    fn write_terms(&self, f: &mut impl Write) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        let (zero, mut text) = (self.ring.zero(), Text::default());
        let terms = self.coefficients.iter().enumerate().rev().filter(|(_, c)| **c != zero);
        for (power, coefficient) in terms {
            poll(64).map_err(|_| fmt::Error)?;
            text.0.clear();
            write!(text, "{coefficient}")?;
            // A coefficient that is itself a sum or a fraction keeps its sign, inside brackets.
            let unsigned = text.0.strip_prefix('-').unwrap_or(&text.0);
            let is_compound = unsigned.contains(['+', '-', ' ', '/']);
            let negative = !is_compound && text.0.starts_with('-');
            f.write_str(match (Some(power) == self.degree(), negative) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            })?;
            if is_compound {
                write!(f, "({})", text.0)?;
            } else if power == 0 || unsigned != "1" {
                f.write_str(unsigned)?;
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

/// A string that fails to grow with an error, where `String` would abort.
#[derive(Default)]
struct Text(String);

impl Write for Text {
    fn write_str(&mut self, more: &str) -> fmt::Result {
        self.0.try_reserve(more.len()).map_err(|_| fmt::Error)?;
        self.0.write_str(more)
    }
}
