//! The grammar of formulas, parsed by recursive descent:
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/" | "//" | "%") signed | power }     as in 3x or (x+1)(x-1)
//! signed  = ("+" | "-") signed | power                             so -2^2 is -4
//! power   = atom ["!" | "#"] [("^" | "**") signed]                 so 2^3^2 is 2^9
//! atom    = number | variable | "(" sum ")" | function "(" sum { "," sum } ")"
//! ```

use crate::formula::{Division, Formula, Function, Operation};
use crate::limits;
use crate::parse::fault::{Fault, Parsed, Problem};
use crate::parse::numeral::Numeral;
use crate::parse::syntax::{first_char, is_minus, is_space, is_times, offset, split_digits, trim};

const DIVISIONS: [(&str, Division); 4] = [
    ("//", Division::Floor),
    ("/", Division::Exact),
    ("÷", Division::Exact),
    ("%", Division::Remainder),
];

/// Each function's names. `None` is the factorial.
const FUNCTIONS: [(&[&str], Option<Function>); 7] = [
    (&["factorial"], None),
    (&["binomial", "comb"], Some(Function::Binomial)),
    (&["fibonacci", "fib"], Some(Function::Fibonacci)),
    (&["is_probable_prime", "is_prime", "isprime"], Some(Function::IsProbablePrime)),
    (&["next_prime", "nextprime"], Some(Function::NextPrime)),
    (&["jacobi"], Some(Function::Jacobi)),
    (&["iroot"], Some(Function::Root)),
];

/// The function whose call starts the text, and the text after its opening bracket.
pub fn split_call(text: &str) -> Option<(Option<Function>, &str)> {
    let (name, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic() && c != '_')?);
    let is_named = |names: &[&str]| names.iter().any(|known| known.eq_ignore_ascii_case(name));
    let (_, function) = FUNCTIONS.into_iter().find(|(names, _)| is_named(names))?;
    Some((function, rest.trim_start_matches(' ').strip_prefix('(')?))
}

pub struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    /// How many brackets, signs and exponents are open. It bounds every recursion over the result.
    depth: usize,
    /// Whether `1,000` is one number. In a list it is not.
    commas_group: bool,
    /// Whether functions may be called. In a file of data, `fib(10)` is as likely a column's title.
    pub takes_calls: bool,
    /// The first occurrence of the variable, and the latest.
    pub variable: Option<(&'a str, &'a str)>,
    /// The numbers, which stay text until the formula is wanted.
    pub numerals: Vec<Numeral<'a>>,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, commas_group: bool) -> Self {
        Self {
            text,
            rest: text,
            depth: 0,
            commas_group,
            takes_calls: false,
            variable: None,
            numerals: Vec::new(),
        }
    }

    /// Parses the whole text.
    pub fn formula(&mut self) -> Parsed<'a, Formula<'a>> {
        let formula = self.sum()?;
        if trim(self.rest).is_empty() { Ok(formula) } else { Err(self.stray()) }
    }

    /// The fault for what stands where an operator or a closing bracket should.
    fn stray(&self) -> Fault<'a> {
        let next = self.rest.trim_start_matches(is_space);
        let problem = match first_char(next) {
            _ if self.rest[..self.rest.len() - next.len()].contains('\n') => Problem::SecondValue,
            "!" | "#" if self.text[..offset(self.text, next)].ends_with(['!', '#']) => {
                Problem::DoubleFactorial
            }
            _ => Problem::NoOperator,
        };
        problem.in_line(self.text, first_char(next))
    }

    /// The text from the next operator on, or nothing if the formula ends with this line. A line
    /// that could be a formula of its own, such as `-x` below `x + 1`, does not continue the one
    /// above.
    fn peek(&self) -> &'a str {
        let next = self.rest.trim_start_matches(is_space);
        let gap = &self.rest[..self.rest.len() - next.len()];
        let continues = next.starts_with(['+', '*', '/', '^', ')']) || next.starts_with("- ");
        if gap.contains('\n') && !continues { &self.rest[..0] } else { next }
    }

    /// Consumes the next character if it is a wanted operator.
    fn take(&mut self, is_wanted: impl Fn(char) -> bool) -> bool {
        self.peek().strip_prefix(is_wanted).map(|rest| self.rest = rest).is_some()
    }

    /// Skips spaces, and returns the text from the next operand on.
    fn start(&mut self) -> &'a str {
        self.rest = self.rest.trim_start_matches(is_space);
        self.rest
    }

    /// The formula whose text runs from `start` to here.
    fn finish(&self, start: &'a str, operation: Operation<'a>) -> Formula<'a> {
        Formula { text: &start[..start.len() - self.rest.len()], operation }
    }

    /// Calls `parse` one level deeper, within the limit on depth.
    fn nested(
        &mut self,
        parse: fn(&mut Self) -> Parsed<'a, Formula<'a>>,
    ) -> Parsed<'a, Formula<'a>> {
        if self.depth == limits::FORMULA_DEPTH {
            return Err(Problem::TooDeep.in_line(self.text, self.rest));
        }
        self.depth += 1;
        let formula = parse(self);
        self.depth -= 1;
        formula
    }

    /// Consumes a sign, if there is one, and says whether it is a minus.
    fn sign(&mut self) -> Option<bool> {
        if self.take(is_minus) { Some(true) } else { self.take(|c| c == '+').then_some(false) }
    }

    fn sum(&mut self) -> Parsed<'a, Formula<'a>> {
        let start = self.start();
        let mut terms = vec![(false, self.product()?)];
        while let Some(is_subtracted) = self.sign() {
            terms.push((is_subtracted, self.product()?));
        }
        if terms.len() == 1 {
            return Ok(terms.remove(0).1);
        }
        Ok(self.finish(start, Operation::Sum(terms)))
    }

    fn product(&mut self) -> Parsed<'a, Formula<'a>> {
        let start = self.start();
        let mut factors = vec![(None, self.signed()?)];
        loop {
            let next = self.peek();
            if self.take(is_times) {
                factors.push((None, self.signed()?));
            } else if let Some(&(sign, division)) =
                DIVISIONS.iter().find(|(sign, _)| next.starts_with(sign))
            {
                let is_operand = |c: char| c.is_alphanumeric() || c == '(' || is_minus(c);
                if self.rest.starts_with('%') && !next[1..].starts_with(is_operand) {
                    return Err(Problem::Percent.in_line(self.text, next));
                }
                self.rest = &next[sign.len()..];
                factors.push((Some(division), self.signed()?));
            } else if next.starts_with(|c: char| c.is_alphabetic() || c == '(') {
                // `6/2x` is 3x to some and 3/x to others.
                if factors.last().is_some_and(|(division, _)| division.is_some()) {
                    return Err(Problem::OpenDivisor.in_line(self.text, next));
                }
                factors.push((None, self.power()?));
                // Without a variable, `12(3)` is as likely an uncertainty or a footnote.
                if self.variable.is_none_or(|(_, latest)| latest.as_ptr() < start.as_ptr()) {
                    return Err(Problem::NoOperator.in_line(self.text, next));
                }
            } else if factors.len() == 1 {
                return Ok(factors.remove(0).1);
            } else {
                return Ok(self.finish(start, Operation::Product(factors)));
            }
        }
    }

    fn signed(&mut self) -> Parsed<'a, Formula<'a>> {
        let start = self.start();
        let Some(is_negated) = self.sign() else { return self.power() };
        let operand = self.nested(Self::signed)?;
        Ok(self.finish(start, Operation::Sum(vec![(is_negated, operand)])))
    }

    fn power(&mut self) -> Parsed<'a, Formula<'a>> {
        let start = self.start();
        let mut base = self.atom()?;
        // A second `!` is left over and refused: 5!! is 15 to some and 120! to others.
        if self.take(|c| c == '!') {
            base = self.finish(start, Operation::Factorial(Box::new(base)));
        } else if self.take(|c| c == '#') {
            base = self.finish(start, Operation::Primorial(Box::new(base)));
        }
        let next = self.peek();
        let Some(rest) = next.strip_prefix('^').or(next.strip_prefix("**")) else {
            return Ok(base);
        };
        self.rest = rest;
        let exponent = self.nested(Self::signed)?;
        Ok(self.finish(start, Operation::Power(Box::new([base, exponent]))))
    }

    /// Consumes the bracket that closes what began at `start`.
    fn close(&mut self, start: &'a str) -> Parsed<'a, ()> {
        match self.take(|c| c == ')') {
            true => Ok(()),
            false if trim(self.rest).is_empty() => Err(Problem::Unclosed.in_line(self.text, start)),
            false => Err(self.stray()),
        }
    }

    /// The rest of a call, after its opening bracket. Commas there only ever part the operands.
    fn call(&mut self, start: &'a str, function: Option<Function>) -> Parsed<'a, Formula<'a>> {
        let commas_group = std::mem::replace(&mut self.commas_group, false);
        let mut operands = vec![self.nested(Self::sum)?];
        while self.take(|c| c == ',') {
            operands.push(self.nested(Self::sum)?);
        }
        self.commas_group = commas_group;
        self.close(start)?;
        let operation = match (function, operands.len()) {
            (None, 1) => Operation::Factorial(Box::new(operands.remove(0))),
            (Some(function), count) if count == function.arity() => {
                Operation::Call(function, operands)
            }
            _ => return Err(Problem::OperandCount.in_line(self.text, start)),
        };
        Ok(self.finish(start, operation))
    }

    fn atom(&mut self) -> Parsed<'a, Formula<'a>> {
        let start = self.start();
        if let Some(inside) = start.strip_prefix('(') {
            self.rest = inside;
            let formula = self.nested(Self::sum)?;
            return self.close(start).map(|()| formula);
        } else if let Some((function, inside)) = split_call(start).filter(|_| self.takes_calls) {
            self.rest = inside;
            return self.call(start, function);
        } else if start.starts_with(|c: char| c.is_ascii_digit()) {
            let number;
            (number, self.rest) = start.split_at(number_len(start, self.commas_group));
            self.numerals.push(Numeral::parse(number, 10)?);
            return Ok(self.finish(start, Operation::Number(self.numerals.len() - 1)));
        } else if !start.starts_with(char::is_alphabetic) {
            return Err(Problem::NoOperand.in_line(self.text, start));
        }
        let name;
        (name, self.rest) =
            start.split_at(start.find(|c: char| !c.is_alphanumeric()).unwrap_or(start.len()));
        // These letters are constants of mathematics, or slips for 0 and 1.
        if name != first_char(name) || "eEiIjJloOπ".contains(name) {
            return Err(Problem::BadDigit.in_line(self.text, name));
        }
        let (first, _) = self.variable.unwrap_or((name, name));
        self.variable = Some((first, name));
        if name != first {
            return Err(Problem::SecondVariable.in_line(self.text, name));
        }
        Ok(self.finish(start, Operation::Variable))
    }
}

/// The length of the number that starts the text: `12`, `0xff`, `1_000`, `1.5e+3`. In `0x^2` it is
/// the 0 alone.
fn number_len(text: &str, commas_group: bool) -> usize {
    let is_hex = matches!(text.as_bytes(), [b'0', b'x' | b'X', next, ..] if !b"^*/%+- )".contains(next))
        || text.eq_ignore_ascii_case("0x");
    let (mut rest, radix) = if is_hex { (&text[2..], 16) } else { (text, 10) };
    loop {
        rest = split_digits(rest, radix).1;
        rest = &rest[match rest.as_bytes() {
            [b'_' | b'.', ..] | [b'e' | b'E', b'0'..=b'9', ..] => 1,
            [b',', b'0'..=b'9', ..] if commas_group => 1,
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2,
            _ => return text.len() - rest.len(),
        }..];
    }
}
