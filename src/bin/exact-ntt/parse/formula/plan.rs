//! Bounds the size of every part of a formula before any large part is computed, so that
//! `3^(10^8) + 9^9^9` is refused at once.
//!
//! The bound is on the sum of the coefficients' magnitudes, since that of a product is at most the
//! product of the factors'. Floats estimate sizes here; no value passes through one.

use exact_ntt::{BigInt, BigModulus, Result, Ring};

use super::syntax::{Formula, Operation};
use super::terms::{Arithmetic, Polynomial};
use crate::limits;
use crate::parse::fault::{Parsed, Problem};

/// Smaller parts are computed while planning, which makes their sizes exact: `(2-1)^(10^10)` is 1.
const AT_ONCE_BITS: f64 = 4096.0;
/// What a coefficient, or a step of a modular power, costs at least.
const WORD_BITS: f64 = 64.0;

#[derive(Clone, Copy)]
struct Size {
    degree: f64,
    /// The base-2 logarithm of the sum of the coefficients' magnitudes.
    log: f64,
    is_monomial: bool,
}

impl Size {
    const ONE: Self = Self { degree: 0.0, log: 0.0, is_monomial: true };

    fn of(value: &Polynomial) -> Self {
        let widest = value.terms.iter().map(|(_, value)| log2(value)).fold(0.0, f64::max);
        let log = widest + (value.terms.len().max(1) as f64).log2();
        Self { degree: value.degree() as f64, log, is_monomial: value.terms.len() <= 1 }
    }

    /// The memory that such a value takes when it is multiplied.
    fn bits(self) -> f64 {
        if self.is_monomial { self.log } else { (self.degree + 1.0) * (self.log + WORD_BITS) }
    }
}

fn log2(value: &BigInt) -> f64 {
    match value.limbs() {
        [] => 0.0,
        [.., low, high] => {
            (*high as f64 + *low as f64 / 2f64.powi(64)).log2()
                + 64.0 * (value.limbs().len() - 1) as f64
        }
        [only] => (*only as f64).log2(),
    }
}

pub struct Plan {
    size: Size,
    step: Step,
}

enum Step {
    Known(Polynomial),
    Sum(Vec<(bool, Plan)>),
    Product(Vec<Plan>),
    Power(Box<Plan>, BigInt),
    Factorial(u64),
}

impl Plan {
    fn known(value: Polynomial) -> Self {
        Self { size: Size::of(&value), step: Step::Known(value) }
    }

    fn is_known(&self) -> bool {
        matches!(self.step, Step::Known(_))
    }

    pub fn degree(&self) -> f64 {
        self.size.degree
    }

    pub fn run(self, arithmetic: Arithmetic) -> Result<Polynomial> {
        match self.step {
            Step::Known(value) => Ok(value),
            Step::Sum(parts) => {
                let mut terms = Vec::with_capacity(parts.len());
                for (is_subtracted, part) in parts {
                    let signed =
                        |(power, c): (usize, BigInt)| (power, if is_subtracted { -c } else { c });
                    terms.extend(part.run(arithmetic)?.terms.into_iter().map(signed));
                }
                arithmetic.sum(terms)
            }
            Step::Product(factors) => {
                let factors = factors.into_iter().map(|factor| factor.run(arithmetic));
                arithmetic.product(factors.collect::<Result<_>>()?)
            }
            Step::Power(base, exponent) => arithmetic.pow(base.run(arithmetic)?, &exponent),
            Step::Factorial(n) => arithmetic.factorial(n),
        }
    }
}

pub struct Planner {
    /// The bits that the input's formulas have been charged for.
    pub spent: f64,
    /// Whether to confirm each number's value against its digits.
    pub checks: bool,
}

impl Planner {
    pub fn plan<'a>(&mut self, formula: &Formula<'a>, arithmetic: Arithmetic) -> Parsed<'a, Plan> {
        let text = formula.text;
        // Each operation gives the size of its result, and any work beyond what that size suggests.
        let (step, mut size, work, has_known_operands) = match &formula.operation {
            Operation::Number(numeral) => {
                let value = numeral.value(self.checks)?;
                // What was written out in full is paid for, however often it is copied.
                self.spent -= 4.0 * value.bits() as f64;
                return Ok(Plan::known(arithmetic.monomial(0, value)?));
            }
            Operation::Variable => return Ok(Plan::known(arithmetic.monomial(1, 1.into())?)),
            Operation::Sum(parts) => {
                let plan = |(sign, part): &(bool, _)| Ok((*sign, self.plan(part, arithmetic)?));
                let parts = parts.iter().map(plan).collect::<Parsed<Vec<_>>>()?;
                let most = |field: fn(&Size) -> f64| {
                    parts.iter().map(|(_, part)| field(&part.size)).fold(0.0, f64::max)
                };
                let (degree, log) = (most(|size| size.degree), most(|size| size.log));
                let is_monomial = degree == 0.0 || parts.len() == 1 && parts[0].1.size.is_monomial;
                let size = Size { degree, log: log + (parts.len() as f64).log2(), is_monomial };
                let work = parts.iter().map(|(_, part)| part.size.bits()).sum();
                let are_known = parts.iter().all(|(_, part)| part.is_known());
                (Step::Sum(parts), size, work, are_known)
            }
            Operation::Product(factors) => {
                let factors = factors.iter().map(|factor| self.plan(factor, arithmetic));
                let factors = factors.collect::<Parsed<Vec<_>>>()?;
                let size = factors.iter().fold(Size::ONE, |all, Plan { size, .. }| Size {
                    degree: all.degree + size.degree,
                    log: all.log + size.log,
                    is_monomial: all.is_monomial && size.is_monomial,
                });
                let are_known = factors.iter().all(Plan::is_known);
                (Step::Product(factors), size, 0.0, are_known)
            }
            Operation::Power(operands) => {
                let (base, exponent) = self.power(text, operands, arithmetic)?;
                let count = u64::try_from(&exponent).unwrap_or(u64::MAX) as f64;
                let Size { degree, log, is_monomial } = base.size;
                let size = Size { degree: degree * count, log: log * count, is_monomial };
                // The coefficient of x^N takes no steps.
                let step_bits = arithmetic
                    .modulus
                    .filter(|_| log > 0.0)
                    .map_or(0.0, |m| WORD_BITS.max(m.bits() as f64));
                let (work, is_known) = (exponent.bits() as f64 * step_bits, base.is_known());
                (Step::Power(Box::new(base), exponent), size, work, is_known)
            }
            Operation::Factorial(operand) => {
                let n = self.small_operand(operand)?.filter(|n| !n.is_negative());
                let n = n.ok_or(Problem::BadFactorial.at(text))?;
                if arithmetic.modulus.is_some_and(|modulus| n >= *modulus) {
                    return Ok(Plan::known(Polynomial::default()));
                }
                let n = u64::try_from(&n).unwrap_or(u64::MAX);
                // n! < (n/e)^n · e·√n. A step modulo a word is cheap, but there are still n of them.
                let count = n.max(1) as f64;
                let log = count * (count / std::f64::consts::E).log2() + count.log2() / 2.0 + 1.5;
                let is_word = arithmetic.modulus.is_some_and(|modulus| modulus.bits() <= 64);
                let work = if is_word { 4.0 * count } else { 2.0 * log };
                (Step::Factorial(n), Size { log, ..Size::ONE }, work, true)
            }
        };
        if let Some(modulus) = arithmetic.modulus {
            size.log = size.log.min(modulus.bits() as f64);
        }
        // A sum stays sparse; anything else is computed densely.
        let bits = if matches!(step, Step::Sum(_)) { size.log } else { size.bits() };
        let work = bits.max(work);
        if size.degree > limits::FORMULA_DEGREE as f64 {
            return Err(Problem::TooHighDegree.at(text));
        } else if bits > limits::FORMULA_VALUE_BITS as f64 {
            return Err(Problem::TooLarge.at(text));
        }
        self.charge(text, work)?;
        let plan = Plan { size, step };
        let is_small = has_known_operands && work <= AT_ONCE_BITS;
        Ok(if is_small { Plan::known(plan.run(arithmetic)?) } else { plan })
    }

    pub fn charge<'a>(&mut self, text: &'a str, bits: f64) -> Parsed<'a, ()> {
        self.spent += bits;
        let is_over = self.spent > limits::FORMULA_TOTAL_BITS as f64;
        if is_over { Err(Problem::TooMuchWork.at(text)) } else { Ok(()) }
    }

    /// The base and the exponent of a power, changed so that the exponent is not negative.
    fn power<'a>(
        &mut self,
        text: &'a str,
        [base, exponent]: &[Formula<'a>; 2],
        arithmetic: Arithmetic,
    ) -> Parsed<'a, (Plan, BigInt)> {
        let base = self.plan(base, arithmetic)?;
        let misplaced = Problem::VariableExponent.within(text, exponent.text);
        let exponent = self.small_operand(exponent)?.ok_or(misplaced)?;
        let is_constant = base.size.degree == 0.0;
        match arithmetic.modulus {
            Some(modulus) if exponent.is_negative() && is_constant => {
                // An inverse costs about as much as some tens of products.
                self.charge(text, WORD_BITS * modulus.bits() as f64)?;
                let value = base.run(arithmetic)?.into_constant().unwrap_or_default();
                let inverse = BigModulus::new(modulus.try_clone()?)?.inverse(&value);
                let inverse = inverse.ok_or(Problem::NotInvertible.at(text))?;
                Ok((Plan::known(arithmetic.monomial(0, inverse)?), -exponent))
            }
            _ if exponent.is_negative() => Err(Problem::NegativePower.at(text)),
            // The powers of 0, 1 and −1 repeat.
            None if is_constant && base.size.log == 0.0 && exponent.bits() > 2 => {
                Ok((base, (2 + exponent.limbs()[0] % 2).into()))
            }
            _ => Ok((base, exponent)),
        }
    }

    /// The value of an exponent or of a factorial's operand, unless it has the variable. It is
    /// never reduced, and is computed now because the size of the result depends on it.
    fn small_operand<'a>(&mut self, formula: &Formula<'a>) -> Parsed<'a, Option<BigInt>> {
        let exact = Arithmetic { modulus: None };
        let plan = self.plan(formula, exact)?;
        if plan.size.degree > 0.0 {
            return Ok(None);
        } else if plan.size.log > limits::FORMULA_EXPONENT_BITS as f64 {
            return Err(Problem::HugeExponent.at(formula.text));
        }
        Ok(plan.run(exact)?.into_constant())
    }
}
