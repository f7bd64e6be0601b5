//! `poly`: each operation is written once, over the ring that `--mod` selects.

mod arguments;

use std::fmt::Display;

use anyhow::{Result, anyhow, bail, ensure};
use clap::Args;
use exact_ntt::{
    AlgebraError, BigModulus, Error, Integers, Modulus, Poly, find_recurrence, recurrence_term,
};

use super::job::Job;
use crate::input::{Operand, Part};
use crate::limits;
use crate::memory::resized;
use crate::rings::ListRing;
use crate::values::Values;
use arguments::{One, PolyOperation, Series, Two};

const COMPUTING: &str = "computing";

/// Compute with polynomials and power series, over the integers or modulo M
#[derive(Args)]
#[command(after_help = "\
A polynomial is a formula such as 3x^2-1, or the list of its coefficients from x^0 up.

Example:
  exact-ntt poly interpolate 0,1,2,3 0,6,0,0 --pretty")]
pub struct Polynomials {
    #[command(subcommand)]
    operation: PolyOperation,
    /// Compute modulo M, of any size
    #[arg(long = "mod", global = true, value_name = "M", allow_hyphen_values = true)]
    modulus: Option<Operand>,
    /// Print polynomials as formulas, such as 3x^2 - 1
    #[arg(long, global = true, conflicts_with = "hex")]
    pretty: bool,
}

impl Polynomials {
    pub fn run(&self, job: &mut Job) -> Result<()> {
        let (operation, pretty) = (&self.operation, self.pretty);
        let Some(modulus) = job.reader.modulus(self.modulus.as_ref())? else {
            return Calculator { job, ring: Integers, pretty }
                .run(operation)
                .map_err(suggest_modulus);
        };
        match u64::try_from(&modulus) {
            Ok(word) => {
                Calculator { job, ring: Modulus::new(word)?, pretty }.run_on_words(operation)
            }
            Err(_) => Calculator { job, ring: BigModulus::new(modulus)?, pretty }.run(operation),
        }
    }
}

/// Adds the advice to give `--mod` to errors that come from computing over the integers.
fn suggest_modulus(error: anyhow::Error) -> anyhow::Error {
    use AlgebraError::{NoSquareRoot, NotAField, NotInvertible, TooManyTerms};
    match error.downcast_ref() {
        Some(Error::Algebra(TooManyTerms { index, .. })) => anyhow!(
            "the result needs fractions, from a division by {index}; give --mod with a prime"
        ),
        Some(Error::Algebra(NotInvertible { .. })) => {
            anyhow!("{error}; give --mod with a prime, since the result needs fractions")
        }
        Some(Error::Algebra(NotAField { .. })) => {
            anyhow!("this needs a field; give --mod with a prime")
        }
        Some(Error::Algebra(NoSquareRoot { index, .. })) => anyhow!(
            "the series has no square root over the integers, because of its term in x^{index}; \
             if the root needs fractions, give --mod with a prime"
        ),
        Some(Error::OutOfMemory { .. }) => {
            anyhow!("{error}; exact coefficients can grow very large, and --mod keeps them small")
        }
        _ => error,
    }
}

/// Reads the operands of an operation as elements of `ring`, runs it and prints the result.
struct Calculator<'a, 'j, R> {
    job: &'a mut Job<'j>,
    ring: R,
    pretty: bool,
}

impl Calculator<'_, '_, Modulus> {
    /// As `run`, plus the operations that need a modulus below 2^64.
    fn run_on_words(&mut self, operation: &PolyOperation) -> Result<()> {
        match operation {
            PolyOperation::Roots(a) => {
                let roots = self.one(a)?.roots()?;
                self.print_list(roots)
            }
            PolyOperation::Factor(a) => self.factor(a),
            _ => self.run(operation),
        }
    }

    /// Prints lines whose product is `a`: the leading coefficient if needed, then the monic
    /// factors.
    fn factor(&mut self, a: &One) -> Result<()> {
        let a = self.one(a)?;
        let factors = a.factor()?;
        if let Some(&leading) = a.leading_coefficient().filter(|&&c| c != 1 || factors.is_empty()) {
            self.print(Poly::new(self.ring, vec![leading]))?;
        }
        for (factor, multiplicity) in factors {
            (0..multiplicity).try_for_each(|_| self.print(factor.pow(1)?))?;
        }
        Ok(())
    }
}

impl<R: ListRing<Element: Display>> Calculator<'_, '_, R> {
    fn run(&mut self, operation: &PolyOperation) -> Result<()> {
        let ring = self.ring.clone();
        let result = match operation {
            PolyOperation::Add(both) => self.combine(both, Poly::try_add)?,
            PolyOperation::Sub(both) => self.combine(both, Poly::try_sub)?,
            PolyOperation::Mul(both) => self.combine(both, Poly::try_mul)?,
            PolyOperation::Product { factors } => Poly::product(ring, self.factors(factors)?)?,
            PolyOperation::Div(both) => {
                let (quotient, remainder) = self.combine(both, Poly::div_rem)?;
                self.print(quotient)?;
                remainder
            }
            PolyOperation::Pow { base, exponent, terms } => {
                return self.pow(base, exponent, terms.as_ref());
            }
            PolyOperation::Eval { polynomial, points } => {
                let values =
                    self.one(polynomial)?.evaluate_many(&self.list(points, "the points")?)?;
                return self.print_list(values);
            }
            PolyOperation::Interpolate { points, values } => {
                let points = self.list(points, "the points")?;
                Poly::interpolate(ring, &points, &self.list(values, "the values")?)?
            }
            PolyOperation::Derivative(a) => self.one(a)?.derivative()?,
            PolyOperation::Integral(a) => self.one(a)?.integral()?,
            PolyOperation::Shift { polynomial, shift } => {
                let polynomial = self.one(polynomial)?;
                let shift = self.job.reader.integer((shift, "the shift"), Part::Integer)?;
                self.job.console.stage(COMPUTING);
                polynomial.taylor_shift(&ring.elements(Values::Big(vec![shift]))?[0])?
            }
            PolyOperation::Gcd { polynomials, extended: false } => {
                self.combine(polynomials, Poly::gcd)?
            }
            PolyOperation::Gcd { polynomials, extended: true } => {
                let (divisor, s, t) = self.combine(polynomials, Poly::extended_gcd)?;
                return [divisor, s, t].into_iter().try_for_each(|line| self.print(line));
            }
            PolyOperation::Roots(_) | PolyOperation::Factor(_) => {
                bail!("roots and factors need --mod, with a prime below 2^64")
            }
            PolyOperation::Inverse(series) => return self.series(series, Poly::inverse_series),
            PolyOperation::Log(series) => return self.series(series, Poly::log_series),
            PolyOperation::Exp(series) => return self.series(series, Poly::exp_series),
            PolyOperation::Sqrt(series) => return self.series(series, Poly::sqrt_series),
            PolyOperation::Revert(series) => return self.series(series, Poly::revert_series),
            PolyOperation::Compose { polynomials, terms } => {
                return self.compose(polynomials, terms.as_ref());
            }
            PolyOperation::FindRecurrence { sequence } => {
                let sequence = self.list(sequence, "the sequence")?;
                return self.print_list(find_recurrence(ring, &sequence)?);
            }
            PolyOperation::Recurrence { coefficients, initial, index } => {
                let coefficients = self.list(coefficients, "the coefficients")?;
                let initial = self.list(initial, "the initial terms")?;
                let index = self.job.reader.word((index, "the index"), Part::Integer)?;
                self.job.console.stage(COMPUTING);
                let term = recurrence_term(ring, &coefficients, &initial, index)?;
                return self.print_list(vec![term]);
            }
        };
        self.print(result)
    }

    fn combine<T>(
        &mut self,
        both: &Two,
        operation: fn(&Poly<R>, &Poly<R>) -> exact_ntt::Result<T>,
    ) -> Result<T> {
        let (a, b) = self.two(both)?;
        Ok(operation(&a, &b)?)
    }

    fn factors(&mut self, operands: &[Operand]) -> Result<Vec<Poly<R>>> {
        let mut factors = Vec::new();
        for operand in operands {
            let lines = self.job.reader.factors((operand, "a factor"))?;
            // Among other operands, a file is as likely one factor that was wrapped.
            if lines.len() > 1 && operands.len() > 1 {
                let note = format!("read {} lines as a factor each", lines.len());
                self.job.reader.note(&operand.path().display().to_string(), &note)?;
            }
            for line in lines {
                factors.push(self.poly(line)?);
            }
        }
        Ok(factors)
    }

    fn compose(&mut self, both: &Two, terms: Option<&Operand>) -> Result<()> {
        let terms = self.terms(terms)?;
        let (outer, inner) = self.two(both)?;
        if let Some(terms) = terms {
            return self.print_terms(outer.compose_series(&inner, terms)?, terms);
        }
        let terms = whole_terms(outer.degree(), inner.degree().unwrap_or(0) as u64)?;
        self.print(outer.compose_series(&inner, terms)?)
    }

    fn pow(&mut self, base: &One, exponent: &Operand, terms: Option<&Operand>) -> Result<()> {
        let terms = self.terms(terms)?;
        let base = self.one(base)?;
        let exponent = self.job.reader.word((exponent, "the exponent"), Part::Integer)?;
        self.job.console.stage(COMPUTING);
        if let Some(terms) = terms {
            return self.print_terms(base.pow_series(exponent, terms)?, terms);
        }
        // The size test skips top coefficients whose powers vanish: modulo 4, (1 + 2x)^N is 1 or 1
        // + 2x.
        let degree =
            base.coefficients().iter().rposition(|c| !self.ring.power_vanishes(c, exponent));
        whole_terms(degree, exponent)?;
        self.print(base.pow(exponent)?)
    }

    fn series(
        &mut self,
        Series { series, terms }: &Series,
        operation: fn(&Poly<R>, usize) -> exact_ntt::Result<Poly<R>>,
    ) -> Result<()> {
        let terms = self.terms(terms.as_ref())?;
        let [coefficients] =
            self.job.reader.lists([(&series.a, "the series")], Part::Polynomial)?;
        let terms = terms.unwrap_or(coefficients.len());
        self.print_terms(operation(&self.poly(coefficients)?, terms)?, terms)
    }

    fn terms(&mut self, terms: Option<&Operand>) -> Result<Option<usize>> {
        terms.map(|terms| self.job.reader.count((terms, "the number of terms"))).transpose()
    }

    fn list(&mut self, operand: &Operand, role: &str) -> Result<Vec<R::Element>> {
        let [values] = self.job.reader.lists([(operand, role)], Part::List)?;
        self.job.console.stage(COMPUTING);
        Ok(self.ring.elements(values)?)
    }

    fn poly(&self, coefficients: Values) -> Result<Poly<R>> {
        self.job.console.stage(COMPUTING);
        Ok(Poly::new(self.ring.clone(), self.ring.elements(coefficients)?))
    }

    fn one(&mut self, one: &One) -> Result<Poly<R>> {
        let [a] = self.job.reader.lists([(&one.a, "the polynomial")], Part::Polynomial)?;
        self.poly(a)
    }

    fn two(&mut self, Two { first, b }: &Two) -> Result<(Poly<R>, Poly<R>)> {
        let operands = [(&first.a, "the first polynomial"), (b, "the second polynomial")];
        let [a, b] = self.job.reader.lists(operands, Part::Polynomial)?;
        Ok((self.poly(a)?, self.poly(b)?))
    }

    /// The zero polynomial is printed as one coefficient, so that it can be read again.
    fn print(&mut self, poly: Poly<R>) -> Result<()> {
        self.print_terms(poly, 1)
    }

    /// Prints at least `terms` coefficients.
    fn print_terms(&mut self, poly: Poly<R>, terms: usize) -> Result<()> {
        if self.pretty {
            return self.job.print_formula(&poly);
        }
        let len = terms.max(poly.coefficients().len());
        self.print_list(resized(poly.into_coefficients(), len, || self.ring.zero())?)
    }

    fn print_list(&mut self, elements: Vec<R::Element>) -> Result<()> {
        self.job.print_list(&R::values(elements)?)
    }
}

/// degree·times + 1, the number of terms of a power or a composition, if it is within the limit.
fn whole_terms(degree: Option<usize>, times: u64) -> Result<usize> {
    let degree = degree.unwrap_or(0) as u128 * u128::from(times);
    ensure!(
        degree < u128::from(limits::TERMS),
        "the result has degree {degree}, over the limit of {} terms; ask for fewer with --terms",
        limits::TERMS
    );
    Ok(degree as usize + 1)
}
