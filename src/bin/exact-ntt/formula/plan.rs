//! Bounds the size of a formula's parts before computing them, so that `3^(10^8) + 9^9^9` is
//! refused at once.
//!
//! Planning turns each node into a `Plan`: a bound on its size, and a closure that computes it.
//! Small values are computed on the spot. So are exponents and quotients, on which later sizes
//! depend. Each operation is also charged to a budget of bits that all formulas of an input share.
//!
//! The bound is on the 1-norm, the sum of the coefficients' magnitudes, since ‖fg‖ ≤ ‖f‖·‖g‖. So
//! `(x+1)^100` has degree 100 and a norm of at most 2^100. Floats only estimate sizes here; no
//! value passes through one.

use exact_ntt::{BigInt, BigModulus, Result, Ring};

use super::failure::{Cause, Computed};
use super::function::{Call, Function};
use super::terms::{Arithmetic, Polynomial};
use super::tree::{Division, Formula, Operation};
use crate::limits;

/// Smaller parts are computed while planning, which makes their sizes exact: `(2-1)^(10^10)` is 1.
const AT_ONCE_BITS: f64 = 4096.0;
/// What a coefficient, or a step of a modular power, costs at least.
const WORD_BITS: f64 = 64.0;

/// An upper bound on the size of a polynomial.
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

    /// The size of the residue, if there is a modulus.
    fn within(self, ring: Arithmetic) -> Self {
        Self { log: ring.modulus.map_or(self.log, |m| self.log.min(m.bits() as f64)), ..self }
    }

    /// The memory that such a value takes when it is multiplied.
    fn bits(self) -> f64 {
        if self.is_monomial { self.log } else { (self.degree + 1.0) * (self.log + WORD_BITS) }
    }
}

fn log2(value: &BigInt) -> f64 {
    // The top two limbs are all that a float can tell.
    let (lower, top) = value.limbs().split_at(value.limbs().len().saturating_sub(2));
    let top = top.iter().rfold(0.0, |high, &limb| high * 2f64.powi(64) + limb as f64);
    top.max(1.0).log2() + 64.0 * lower.len() as f64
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

/// Plans one operation of a formula.
pub struct Planner<'r, 'a, 'm> {
    /// The bits that the input's formulas have been charged for.
    pub spent: &'r mut f64,
    pub numbers: &'r [BigInt],
    pub formula: &'r Formula<'a>,
    pub ring: Arithmetic<'m>,
}

impl<'a, 'm> Planner<'_, 'a, 'm> {
    pub fn plan(&mut self) -> Computed<'a, Plan<'m>> {
        let ring = self.ring;
        match &self.formula.operation {
            Operation::Number(index) => {
                let value = self.numbers[*index].try_clone()?;
                // A literal adds four times its size to the budget, so that sums and products of
                // long literals are not refused: their cost is bounded by the input's length.
                *self.spent -= 4.0 * value.bits() as f64;
                Ok(Plan::known(ring.monomial(0, value)?))
            }
            Operation::Variable => Ok(Plan::known(ring.monomial(1, 1.into())?)),
            Operation::Sum(parts) => self.sum(parts),
            Operation::Product(factors) => {
                // A quotient needs exact operands, so nothing is reduced before the last division.
                let last = factors.iter().rposition(|(division, _)| division.is_some());
                let ring_at = |index| if Some(index) <= last { Arithmetic::EXACT } else { ring };
                let mut plans = Vec::new();
                for (index, (division, factor)) in factors.iter().enumerate() {
                    let mut plan = self.operand(factor, ring_at(index))?;
                    if let Some(division) = *division {
                        let dividend = self.product(plans.split_off(0), Arithmetic::EXACT)?;
                        let value = self.divide(division, dividend, plan.run()?)?;
                        plan = Plan::known(ring_at(index + 1).sum(value.terms)?);
                    }
                    plans.push(plan);
                }
                self.product(plans, ring)
            }
            Operation::Power(operands) => self.power(operands),
            Operation::Call(function, operands) => self.call(*function, operands),
            Operation::Factorial(operand) | Operation::Primorial(operand) => {
                let is_factorial = matches!(self.formula.operation, Operation::Factorial(_));
                let n = self.small_operand(operand)?.filter(|n| !n.is_negative());
                let n = n.ok_or(Cause::BadFactorial.at(self.formula.text))?;
                if is_factorial && ring.modulus.is_some_and(|modulus| n >= *modulus) {
                    return Ok(Plan::known(Polynomial::default()));
                }
                let n = u64::try_from(&n).unwrap_or(u64::MAX);
                // n! < (n/e)^n · e·√n and n# < 2^(1.5n). A step modulo a word or in the sieve is
                // cheap, but there are still n of them.
                let count = n.max(1) as f64;
                let log = count * (count / std::f64::consts::E).log2() + count.log2() / 2.0 + 1.5;
                let is_word = ring.modulus.is_some_and(|modulus| modulus.bits() <= 64);
                let work = if is_word || !is_factorial { 4.0 * count } else { 2.0 * log };
                let size = Size { log: if is_factorial { log } else { 1.5 * count }, ..Size::ONE };
                let compute =
                    if is_factorial { Arithmetic::factorial } else { Arithmetic::primorial };
                self.admit(size.within(ring), work, true, move || compute(ring, n))
            }
        }
    }

    /// The operands are exact, and computed now, since the cost of the call depends on them.
    fn call(&mut self, function: Function, operands: &[Formula<'a>]) -> Computed<'a, Plan<'m>> {
        let (text, ring, mut values) = (self.formula.text, self.ring, [BigInt::ZERO; 2]);
        for (value, operand) in values.iter_mut().zip(operands) {
            let constant = self.operand(operand, Arithmetic::EXACT)?.run()?.into_constant();
            *value = constant.ok_or(Cause::VariableOperand.at(text))?;
        }
        let [x, y] = values;
        let Call { log, work, compute } =
            function.call(x, y, ring.modulus).map_err(|cause| cause.at(text))?;
        // The value may be exact before it is reduced, so the limits see its full size.
        self.admit(Size { log, ..Size::ONE }, work, true, move || ring.monomial(0, compute()?))
    }

    fn operand(&mut self, formula: &Formula<'a>, ring: Arithmetic<'m>) -> Computed<'a, Plan<'m>> {
        Planner { spent: self.spent, numbers: self.numbers, formula, ring }.plan()
    }

    /// The value of an exponent or of the operand of `!` or `#`, unless it has the variable. It is
    /// never reduced, and is computed now because the size of the result depends on it.
    fn small_operand(&mut self, formula: &Formula<'a>) -> Computed<'a, Option<BigInt>> {
        let plan = self.operand(formula, Arithmetic::EXACT)?;
        if plan.size.degree > 0.0 {
            return Ok(None);
        } else if plan.size.log > limits::FORMULA_EXPONENT_BITS as f64 {
            return Err(Cause::HugeExponent.at(formula.text));
        }
        Ok(plan.run()?.into_constant())
    }

    /// Tests an operation against the limits, and computes it at once if it is small. `work` is any
    /// cost in bits beyond what the size suggests.
    fn admit(
        &mut self,
        size: Size,
        work: f64,
        has_known_operands: bool,
        compute: impl FnOnce() -> Result<Polynomial> + 'm,
    ) -> Computed<'a, Plan<'m>> {
        self.afford(size, work)?;
        if has_known_operands && size.bits().max(work) <= AT_ONCE_BITS {
            return Ok(Plan::known(compute()?));
        }
        Ok(Plan { size, is_known: false, compute: Box::new(compute) })
    }

    /// Checks one value against the limits on degree and size, and charges for it.
    fn afford(&mut self, size: Size, work: f64) -> Computed<'a, ()> {
        if size.degree > limits::FORMULA_DEGREE as f64 {
            return Err(Cause::TooHighDegree.at(self.formula.text));
        } else if size.bits() > limits::FORMULA_VALUE_BITS as f64 {
            return Err(Cause::TooLarge.at(self.formula.text));
        }
        self.charge(size.bits().max(work))
    }

    /// Adds to the bits spent, and fails once they exceed the budget.
    pub fn charge(&mut self, bits: f64) -> Computed<'a, ()> {
        *self.spent += bits;
        let is_over = *self.spent > limits::FORMULA_TOTAL_BITS as f64;
        if is_over { Err(Cause::TooMuchWork.at(self.formula.text)) } else { Ok(()) }
    }

    fn sum(&mut self, terms: &[(bool, Formula<'a>)]) -> Computed<'a, Plan<'m>> {
        let ring = self.ring;
        let plan =
            |(is_subtracted, term): &(bool, _)| Ok((*is_subtracted, self.operand(term, ring)?));
        let parts = terms.iter().map(plan).collect::<Computed<Vec<_>>>()?;
        let sizes = || parts.iter().map(|(_, part)| part.size);
        let degree = sizes().map(|size| size.degree).fold(0.0, f64::max);
        let log = sizes().map(|size| size.log).fold(0.0, f64::max) + (parts.len() as f64).log2();
        let is_monomial = degree == 0.0 || parts.len() == 1 && parts[0].1.size.is_monomial;
        let (work, are_known) =
            (sizes().map(Size::bits).sum(), parts.iter().all(|(_, p)| p.is_known));
        let compute =
            move || ring.signed_sum(parts.into_iter().map(|(sign, p)| Ok((sign, p.run()?))));
        // A sum is stored sparsely, so the limits treat it as one term. Its real `is_monomial` is
        // restored afterwards, since a product or a power of it may be dense.
        let size = Size { degree, log, is_monomial: true }.within(ring);
        let mut plan = self.admit(size, work, are_known, compute)?;
        plan.size.is_monomial &= plan.is_known || is_monomial;
        Ok(plan)
    }

    fn product(&mut self, factors: Vec<Plan<'m>>, ring: Arithmetic<'m>) -> Computed<'a, Plan<'m>> {
        let size = factors.iter().fold(Size::ONE, |all, Plan { size, .. }| Size {
            degree: all.degree + size.degree,
            log: all.log + size.log,
            is_monomial: all.is_monomial && size.is_monomial,
        });
        let are_known = factors.iter().all(|factor| factor.is_known);
        let compute =
            move || ring.product(factors.into_iter().map(Plan::run).collect::<Result<_>>()?);
        self.admit(size.within(ring), 0.0, are_known, compute)
    }

    /// Divides now, since only the result shows its size and whether it is exact.
    fn divide(
        &mut self,
        kind: Division,
        dividend: Plan,
        by: Polynomial,
    ) -> Computed<'a, Polynomial> {
        let (text, size, own) = (self.formula.text, dividend.size, Size::of(&by.terms));
        let (_, lower) = by.terms.split_last().ok_or(Cause::ZeroDivisor.at(text))?;
        // Each step of a long division may multiply the coefficients by the divisor's lower terms.
        let growth = (size.degree - own.degree + 1.0).max(0.0) * Size::of(lower).log;
        let (degree, log) = (size.degree.max(own.degree), size.log.max(own.log) + growth);
        self.afford(Size { degree, log, is_monomial: size.is_monomial && own.degree == 0.0 }, 0.0)?;
        match (kind, dividend.run()?.div_rem(by)?) {
            (Division::Exact, (_, rest)) if !rest.terms.is_empty() => Err(Cause::Inexact.at(text)),
            (Division::Remainder, (_, value)) | (_, (value, _)) => Ok(value),
        }
    }

    fn power(&mut self, [base, exponent]: &[Formula<'a>; 2]) -> Computed<'a, Plan<'m>> {
        let (text, ring) = (self.formula.text, self.ring);
        let base = self.operand(base, ring)?;
        let misplaced = Cause::VariableExponent.at(text);
        let exponent = self.small_operand(exponent)?.ok_or(misplaced)?;
        let is_constant = base.size.degree == 0.0;
        let (base, exponent) = match ring.modulus {
            Some(modulus) if exponent.is_negative() && is_constant => {
                // An inverse costs about as much as some tens of products.
                self.charge(WORD_BITS * modulus.bits() as f64)?;
                let value = base.run()?.into_constant().unwrap_or_default();
                let inverse = BigModulus::new(modulus.try_clone()?)?.inverse(&value);
                let inverse = inverse.ok_or(Cause::NotInvertible.at(text))?;
                (Plan::known(ring.monomial(0, inverse)?), -exponent)
            }
            _ if exponent.is_negative() => return Err(Cause::NegativePower.at(text)),
            // For 0, 1 and −1, only the parity of a large exponent matters.
            None if is_constant && base.size.log == 0.0 && exponent.bits() > 2 => {
                (base, (2 + exponent.limbs()[0] % 2).into())
            }
            _ => (base, exponent),
        };
        let count = u64::try_from(&exponent).unwrap_or(u64::MAX) as f64;
        let Size { degree, log, is_monomial } = base.size;
        let size = Size { degree: degree * count, log: log * count, is_monomial }.within(ring);
        // A modular power costs a product for each bit of the exponent, unless the coefficient is
        // 1.
        let modulus = ring.modulus.filter(|_| log > 0.0);
        let work = exponent.bits() as f64 * modulus.map_or(0.0, |m| WORD_BITS.max(m.bits() as f64));
        self.admit(size, work, base.is_known, move || ring.pow(base.run()?, &exponent))
    }
}
