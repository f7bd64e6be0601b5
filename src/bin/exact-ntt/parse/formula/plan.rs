//! Bounds the size of every part of a formula before any large part is computed, so that
//! `3^(10^8) + 9^9^9` is refused at once.
//!
//! The bound is on the sum of the coefficients' magnitudes, since that of a product is at most the
//! product of the factors'. Floats estimate sizes here; no value passes through one.

use std::mem::take;

use exact_ntt::{BigInt, BigModulus, Result, Ring};

use super::syntax::{Division, Formula, Operation};
use crate::limits;
use crate::parse::fault::{Parsed, Problem};
use crate::parse::reading::Reading;
use crate::sparse::{Arithmetic, Polynomial};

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

    fn of(terms: &[(usize, BigInt)]) -> Self {
        let widest = terms.iter().map(|(_, value)| log2(value)).fold(0.0, f64::max);
        let degree = terms.last().map_or(0.0, |&(power, _)| power as f64);
        Self {
            degree,
            log: widest + (terms.len().max(1) as f64).log2(),
            is_monomial: terms.len() <= 1,
        }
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

/// A part of a formula that is within the limits.
pub struct Plan<'m> {
    size: Size,
    /// Whether the value has been computed already.
    is_known: bool,
    compute: Box<dyn FnOnce() -> Result<Polynomial> + 'm>,
}

impl<'m> Plan<'m> {
    fn known(value: Polynomial) -> Self {
        Self { size: Size::of(&value.terms), is_known: true, compute: Box::new(|| Ok(value)) }
    }

    pub fn degree(&self) -> f64 {
        self.size.degree
    }

    pub fn run(self) -> Result<Polynomial> {
        (self.compute)()
    }
}

/// What an operation will take, before any modulus is considered.
struct Cost {
    size: Size,
    /// Any work beyond what the size suggests, in bits.
    work: f64,
    has_known_operands: bool,
    /// A sum stays sparse; anything else is computed densely.
    is_sparse: bool,
}

impl Cost {
    fn dense(size: Size, work: f64, has_known_operands: bool) -> Self {
        Self { size, work, has_known_operands, is_sparse: false }
    }
}

impl Reading<'_> {
    pub(super) fn plan<'a, 'm>(
        &mut self,
        formula: &Formula<'a>,
        ring: Arithmetic<'m>,
    ) -> Parsed<'a, Plan<'m>> {
        let text = formula.text;
        match &formula.operation {
            Operation::Number(numeral) => {
                let value = self.value(numeral)?;
                // What was written out in full is paid for, however often it is copied.
                self.formula_bits -= 4.0 * value.bits() as f64;
                Ok(Plan::known(ring.monomial(0, value)?))
            }
            Operation::Variable => Ok(Plan::known(ring.monomial(1, 1.into())?)),
            Operation::Sum(parts) => {
                let plan = |(sign, part): &(bool, _)| Ok((*sign, self.plan(part, ring)?));
                let parts = parts.iter().map(plan).collect::<Parsed<Vec<_>>>()?;
                let sizes = || parts.iter().map(|(_, part)| part.size);
                let degree = sizes().map(|size| size.degree).fold(0.0, f64::max);
                let log = sizes().map(|size| size.log).fold(0.0, f64::max);
                let is_monomial = degree == 0.0 || parts.len() == 1 && parts[0].1.size.is_monomial;
                let cost = Cost {
                    size: Size { degree, log: log + (parts.len() as f64).log2(), is_monomial },
                    work: sizes().map(Size::bits).sum(),
                    has_known_operands: parts.iter().all(|(_, part)| part.is_known),
                    is_sparse: true,
                };
                self.admit(text, ring, cost, move || {
                    let mut terms = Vec::with_capacity(parts.len());
                    for (is_subtracted, part) in parts {
                        let signed =
                            |(power, c): (_, BigInt)| (power, if is_subtracted { -c } else { c });
                        terms.extend(part.run()?.terms.into_iter().map(signed));
                    }
                    ring.sum(terms)
                })
            }
            Operation::Product(factors) => {
                // Residues do not tell the quotient, so nothing is reduced before the last division.
                let last = factors.iter().rposition(|(division, _)| division.is_some());
                let ring_at = |index| if Some(index) <= last { Arithmetic::EXACT } else { ring };
                let mut plans = Vec::new();
                for (index, (division, factor)) in factors.iter().enumerate() {
                    let mut plan = self.plan(factor, ring_at(index))?;
                    if let Some(division) = *division {
                        let dividend = self.product(text, take(&mut plans), Arithmetic::EXACT)?;
                        let value = self.divide(text, division, dividend, plan)?;
                        plan = Plan::known(ring_at(index + 1).sum(value.terms)?);
                    }
                    plans.push(plan);
                }
                self.product(text, plans, ring)
            }
            Operation::Power(operands) => {
                let (base, exponent) = self.power(text, operands, ring)?;
                let count = u64::try_from(&exponent).unwrap_or(u64::MAX) as f64;
                let Size { degree, log, is_monomial } = base.size;
                let size = Size { degree: degree * count, log: log * count, is_monomial };
                // The coefficient of x^N takes no steps.
                let modulus = ring.modulus.filter(|_| log > 0.0);
                let step_bits = modulus.map_or(0.0, |m| WORD_BITS.max(m.bits() as f64));
                let cost = Cost::dense(size, exponent.bits() as f64 * step_bits, base.is_known);
                self.admit(text, ring, cost, move || ring.pow(base.run()?, &exponent))
            }
            Operation::Factorial(operand) | Operation::Primorial(operand) => {
                let is_factorial = matches!(formula.operation, Operation::Factorial(_));
                let n = self.small_operand(operand)?.filter(|n| !n.is_negative());
                let n = n.ok_or(Problem::BadFactorial.at(text))?;
                if is_factorial && ring.modulus.is_some_and(|modulus| n >= *modulus) {
                    return Ok(Plan::known(Polynomial::default()));
                }
                let n = u64::try_from(&n).unwrap_or(u64::MAX);
                // n! < (n/e)^n · e·√n and n# < 2^(1.5n). A step modulo a word or in the sieve is
                // cheap, but there are still n of them.
                let count = n.max(1) as f64;
                let log = count * (count / std::f64::consts::E).log2() + count.log2() / 2.0 + 1.5;
                let log = if is_factorial { log } else { 1.5 * count };
                let is_word = ring.modulus.is_some_and(|modulus| modulus.bits() <= 64);
                let work = if is_word || !is_factorial { 4.0 * count } else { 2.0 * log };
                let compute =
                    move || if is_factorial { ring.factorial(n) } else { ring.primorial(n) };
                self.admit(text, ring, Cost::dense(Size { log, ..Size::ONE }, work, true), compute)
            }
        }
    }

    /// Tests an operation against the limits, and computes it at once if it is small.
    fn admit<'a, 'm>(
        &mut self,
        text: &'a str,
        ring: Arithmetic,
        Cost { mut size, work, has_known_operands, is_sparse }: Cost,
        compute: impl FnOnce() -> Result<Polynomial> + 'm,
    ) -> Parsed<'a, Plan<'m>> {
        size.log = ring.modulus.map_or(size.log, |modulus| size.log.min(modulus.bits() as f64));
        let bits = if is_sparse { size.log } else { size.bits() };
        self.afford(text, size.degree, bits, work)?;
        if has_known_operands && bits.max(work) <= AT_ONCE_BITS {
            return Ok(Plan::known(compute()?));
        }
        Ok(Plan { size, is_known: false, compute: Box::new(compute) })
    }

    /// Tests a value of this degree and of so many bits against the limits.
    fn afford<'a>(&mut self, text: &'a str, degree: f64, bits: f64, work: f64) -> Parsed<'a, ()> {
        if degree > limits::FORMULA_DEGREE as f64 {
            return Err(Problem::TooHighDegree.at(text));
        } else if bits > limits::FORMULA_VALUE_BITS as f64 {
            return Err(Problem::TooLarge.at(text));
        }
        self.charge(text, bits.max(work))
    }

    pub(super) fn charge<'a>(&mut self, text: &'a str, bits: f64) -> Parsed<'a, ()> {
        self.formula_bits += bits;
        let is_over = self.formula_bits > limits::FORMULA_TOTAL_BITS as f64;
        if is_over { Err(Problem::TooMuchWork.at(text)) } else { Ok(()) }
    }

    fn product<'a, 'm>(
        &mut self,
        text: &'a str,
        factors: Vec<Plan<'m>>,
        ring: Arithmetic<'m>,
    ) -> Parsed<'a, Plan<'m>> {
        let size = factors.iter().fold(Size::ONE, |all, Plan { size, .. }| Size {
            degree: all.degree + size.degree,
            log: all.log + size.log,
            is_monomial: all.is_monomial && size.is_monomial,
        });
        let cost = Cost::dense(size, 0.0, factors.iter().all(|factor| factor.is_known));
        self.admit(text, ring, cost, move || {
            ring.product(factors.into_iter().map(Plan::run).collect::<Result<_>>()?)
        })
    }

    /// Divides now, since only the result shows its size and whether it is exact.
    fn divide<'a>(
        &mut self,
        text: &'a str,
        division: Division,
        dividend: Plan,
        divisor: Plan,
    ) -> Parsed<'a, Polynomial> {
        let (Size { degree, log, is_monomial }, divisor) = (dividend.size, divisor.run()?);
        let (_, lower) = divisor.terms.split_last().ok_or(Problem::ZeroDivisor.at(text))?;
        // Each step of a long division may multiply the coefficients by the divisor's lower terms.
        let own = Size::of(&divisor.terms);
        let log = log.max(own.log) + (degree - own.degree + 1.0).max(0.0) * Size::of(lower).log;
        let size = Size {
            degree: degree.max(own.degree),
            log,
            is_monomial: is_monomial && own.degree == 0.0,
        };
        self.afford(text, degree, size.bits(), 0.0)?;
        match (division, dividend.run()?.div_rem(divisor)?) {
            (Division::Exact, (_, rest)) if !rest.terms.is_empty() => {
                Err(Problem::Inexact.at(text))
            }
            (Division::Remainder, (_, value)) | (_, (value, _)) => Ok(value),
        }
    }

    /// The base and the exponent of a power, changed so that the exponent is not negative.
    fn power<'a, 'm>(
        &mut self,
        text: &'a str,
        [base, exponent]: &[Formula<'a>; 2],
        ring: Arithmetic<'m>,
    ) -> Parsed<'a, (Plan<'m>, BigInt)> {
        let base = self.plan(base, ring)?;
        let misplaced = Problem::VariableExponent.within(text, exponent.text);
        let exponent = self.small_operand(exponent)?.ok_or(misplaced)?;
        let is_constant = base.size.degree == 0.0;
        match ring.modulus {
            Some(modulus) if exponent.is_negative() && is_constant => {
                // An inverse costs about as much as some tens of products.
                self.charge(text, WORD_BITS * modulus.bits() as f64)?;
                let value = base.run()?.into_constant().unwrap_or_default();
                let inverse = BigModulus::new(modulus.try_clone()?)?.inverse(&value);
                let inverse = inverse.ok_or(Problem::NotInvertible.at(text))?;
                Ok((Plan::known(ring.monomial(0, inverse)?), -exponent))
            }
            _ if exponent.is_negative() => Err(Problem::NegativePower.at(text)),
            // The powers of 0, 1 and −1 repeat.
            None if is_constant && base.size.log == 0.0 && exponent.bits() > 2 => {
                Ok((base, (2 + exponent.limbs()[0] % 2).into()))
            }
            _ => Ok((base, exponent)),
        }
    }

    /// The value of an exponent or of the operand of `!` or `#`, unless it has the variable. It is
    /// never reduced, and is computed now because the size of the result depends on it.
    fn small_operand<'a>(&mut self, formula: &Formula<'a>) -> Parsed<'a, Option<BigInt>> {
        let plan = self.plan(formula, Arithmetic::EXACT)?;
        if plan.size.degree > 0.0 {
            return Ok(None);
        } else if plan.size.log > limits::FORMULA_EXPONENT_BITS as f64 {
            return Err(Problem::HugeExponent.at(formula.text));
        }
        Ok(plan.run()?.into_constant())
    }
}
