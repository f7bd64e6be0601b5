//! `mul`, `div` and `pow`.

use anyhow::{Result, ensure};
use clap::Args;
use exact_ntt::complex::check_product;
use exact_ntt::{BigInt, IntegerError};

use super::job::Job;
use crate::input::Operand;
use crate::limits;

/// Multiply two integers
#[derive(Args)]
#[command(after_help = "\
Examples:
  exact-ntt mul 123 -456
  exact-ntt mul a.txt b.txt --check -o product.txt")]
pub struct Mul {
    /// An integer, a file that holds one, or - for standard input
    #[arg(allow_hyphen_values = true)]
    a: Operand,
    /// The other factor
    #[arg(allow_hyphen_values = true)]
    b: Operand,
    /// Reduce modulo M, of any size
    #[arg(long = "mod", value_name = "M", allow_hyphen_values = true)]
    modulus: Option<Operand>,
    /// Confirm the result through the complex FFT, and the digits read and printed by residues
    #[arg(long)]
    check: bool,
}

impl Mul {
    pub fn run(&self, job: &mut Job) -> Result<()> {
        job.check_digits(self.check);
        let modulus = job.reader.modulus(self.modulus.as_ref())?;
        let [a, b] =
            job.reader.integers([(&self.a, "the first factor"), (&self.b, "the second factor")])?;
        job.console.stage("multiplying");
        let mut product = a.try_mul(&b)?;
        let verdict =
            self.check.then(|| job.check(|| check_product(&a, &b, &product))).transpose()?;
        drop((a, b));
        if let Some(modulus) = modulus {
            let residue = product.rem_euclid(&modulus)?;
            if self.check {
                // Check the reduction too: product − residue must be a multiple of the modulus.
                let multiple = product.try_sub(&residue)?;
                let (quotient, _) = multiple.div_rem(&modulus)?;
                _ = job.check(|| check_product(&quotient, &modulus, &multiple))?;
            }
            product = residue;
        }
        job.print(&product)?;
        if let Some(verdict) = verdict {
            job.vouch(verdict);
        }
        Ok(())
    }
}

/// Divide two integers: the quotient, rounded toward zero, then the remainder
#[derive(Args)]
#[command(after_help = "\
Example:
  exact-ntt div -17 5")]
pub struct Div {
    /// An integer, a file that holds one, or - for standard input
    #[arg(allow_hyphen_values = true)]
    dividend: Operand,
    /// Any integer but 0
    #[arg(allow_hyphen_values = true)]
    divisor: Operand,
    /// Taken only so that the refusal can say what to do instead.
    #[arg(long = "mod", hide = true, allow_hyphen_values = true)]
    modulus: Option<Operand>,
}

impl Div {
    pub fn run(&self, job: &mut Job) -> Result<()> {
        ensure!(
            self.modulus.is_none(),
            "div takes no --mod; to divide modulo M, use calc 'A*B^-1' --mod M"
        );
        let operands = [(&self.dividend, "the dividend"), (&self.divisor, "the divisor")];
        let [dividend, divisor] = job.reader.integers(operands)?;
        job.console.stage("dividing");
        let (quotient, remainder) = dividend.div_rem(&divisor)?;
        drop((dividend, divisor));
        job.print(&quotient)?;
        job.print(&remainder)
    }
}

/// Raise an integer to a power
#[derive(Args)]
#[command(after_help = "\
Examples:
  exact-ntt pow 2 100
  exact-ntt pow 3 10^18 --mod 10^9+7")]
pub struct Pow {
    /// An integer, a file that holds one, or - for standard input
    #[arg(allow_hyphen_values = true)]
    base: Operand,
    /// An integer from 0 up
    #[arg(allow_hyphen_values = true)]
    exponent: Operand,
    /// Reduce modulo M, of any size
    #[arg(long = "mod", value_name = "M", allow_hyphen_values = true)]
    modulus: Option<Operand>,
}

impl Pow {
    pub fn run(&self, job: &mut Job) -> Result<()> {
        let [base, exponent] =
            job.reader.integers([(&self.base, "the base"), (&self.exponent, "the exponent")])?;
        let modulus = job.reader.modulus(self.modulus.as_ref())?;
        ensure!(!exponent.is_negative(), IntegerError::NegativeExponent.to_string());
        job.console.stage("raising to the power");
        let power = match modulus {
            Some(modulus) => base.pow_mod(&exponent, &modulus)?,
            None => base.pow(word_exponent(&base, &exponent)?)?,
        };
        job.print(&power)
    }
}

/// A `u64` exponent that gives the same power. Fails if the power would be over the size limit.
fn word_exponent(base: &BigInt, exponent: &BigInt) -> Result<u64> {
    let word = u64::try_from(exponent);
    if base.bits() <= 1 {
        // For 0, 1 and −1, only the parity of a huge exponent matters.
        return Ok(word.unwrap_or_else(|_| 2 + exponent.limbs()[0] % 2));
    }
    let word = word.unwrap_or(u64::MAX);
    ensure!(
        word.saturating_mul(base.bits() - 1) < limits::POWER_BITS,
        "the result is too large: the limit is {} bits, about ten billion digits",
        limits::POWER_BITS
    );
    Ok(word)
}
