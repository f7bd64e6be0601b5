//! Formulas: `2^255-19`, `100!`, `3x^2 - 2x + 1`. One parser serves integers, the entries of lists
//! and polynomials.

mod syntax;

use exact_ntt::BigInt;

use super::fault::{Parsed, Problem};
use super::messages::Note;
use super::options::Format;
use super::reading::Reading;
use super::source_code::split_name;
use super::syntax::{is_delimiter, is_minus, is_operator, is_space, trim};
use crate::formula::{Formula, Polynomial};
use crate::values::Values;
use syntax::{Parser, split_call};

/// Whether text that parses with this variable was meant as a polynomial. `12k` and `a-1` were not.
fn is_meant(text: &str, variable: &str) -> bool {
    ["x", "X"].contains(&variable)
        || text.contains(" - ")
        || text.contains(|c| is_operator(c) && !is_minus(c))
        || ["y", "z", "t"].contains(&variable)
            && text.get(1..).is_some_and(|t| t.contains(is_minus))
}

/// Whether the text is a well-formed polynomial.
pub fn is_polynomial(text: &str) -> bool {
    let mut parser = Parser::new(text, false);
    parser.formula().is_ok() && parser.variable.is_some_and(|(name, _)| is_meant(text, name))
}

/// Whether an argument that starts with a letter, after any minus sign, is a formula rather than
/// the name of a file or an option: `x`, `-t^2`, `x/2`, `fib(9)/2`.
pub fn looks_like_formula(argument: &str) -> bool {
    let mut chars = argument.strip_prefix('-').unwrap_or(argument).chars();
    if split_call(chars.as_str()).is_some() {
        return true;
    }
    match (chars.next(), chars.as_str().trim_start_matches(is_space).chars().next()) {
        (Some('x'), None | Some('/' | '%' | '(' | '²' | '³')) => true,
        (Some(letter), Some(next)) if letter.is_alphabetic() && is_operator(next) => {
            is_meant(argument, letter.encode_utf8(&mut [0; 4]))
        }
        _ => false,
    }
}

impl Reading<'_> {
    /// The value of a formula without a variable.
    pub(super) fn constant<'a>(&mut self, text: &'a str) -> Parsed<'a, BigInt> {
        let mut parser = Parser::new(text, true);
        parser.takes_calls = self.is_typed();
        let formula = parser.formula()?;
        if let Some((name, _)) = parser.variable {
            return Err(Problem::NotAnInteger.within(text, name));
        }
        Ok(self.evaluate(&parser, &formula, None)?.into_constant().unwrap_or_default())
    }

    /// The coefficients, if the text is a formula with a variable.
    pub(super) fn polynomial<'a>(&mut self, text: &'a str) -> Parsed<'a, Option<Values>> {
        // sympy's `Poly(x**2 + 1, x, domain='ZZ')`.
        let call = text.strip_prefix("Poly(").filter(|call| call.ends_with("domain='ZZ')"));
        let text = call.and_then(|call| call.split(',').next()).unwrap_or(text);
        // A plain list stops the parser at its second value.
        let mut parser = Parser::new(text.trim_end_matches(';'), false);
        let formula = parser.formula();
        let is_list = formula.as_ref().is_err_and(|fault| fault.place.starts_with(is_delimiter));
        let name = parser.variable.map(|(name, _)| name).filter(|name| is_meant(text, name));
        let Some(name) = name.filter(|_| !is_list && self.options.format == Format::Auto) else {
            return Ok(None);
        };
        if !self.options.takes_polynomial {
            return Err(Problem::NotAnInteger.in_line(text, name));
        }
        let letter = name.chars().next();
        if std::mem::replace(&mut self.variable, letter).is_some_and(|other| Some(other) != letter)
        {
            return Err(Problem::SecondVariable.in_line(text, name));
        }
        // Only an exact value can be confirmed modulo another prime.
        let modulus = self.options.modulus.filter(|_| !self.options.checks);
        let value = self.evaluate(&parser, &formula?, modulus)?;
        Ok(Some(Values::narrowest(value.into_coefficients()?)?))
    }

    /// Evaluates the operand of `calc`, with or without a variable.
    pub(super) fn whole_formula<'a>(&mut self, text: &'a str) -> Parsed<'a, Polynomial> {
        let body = trim(split_name(text).1).trim_end_matches(';');
        if body.is_empty() {
            return Err(Problem::NoNumbers.at(text));
        }
        let mut parser = Parser::new(body, true);
        parser.takes_calls = true;
        let formula = parser.formula()?;
        self.variable = parser.variable.and_then(|(name, _)| name.chars().next());
        self.evaluate(&parser, &formula, self.options.modulus)
    }

    fn evaluate<'a>(
        &mut self,
        parser: &Parser,
        formula: &Formula<'a>,
        modulus: Option<&BigInt>,
    ) -> Parsed<'a, Polynomial> {
        let numbers = parser.numerals.iter().map(|numeral| self.value(numeral));
        let numbers = numbers.collect::<Parsed<Vec<_>>>()?;
        let value = formula.evaluate(&numbers, modulus, &mut self.formula_bits)?;
        if self.options.checks && modulus.is_none() {
            formula.confirm(&numbers, &value)?;
        }
        // MATLAB and TeX start a comment with `%`.
        if !self.is_typed() && formula.text.contains(" %") {
            self.note(Note::Remainder, formula.text);
        }
        Ok(value)
    }
}
