//! `calc`.

use anyhow::Result;
use clap::Args;
use exact_ntt::{Integers, Poly};

use super::job::Job;
use crate::input::Operand;

/// Evaluate a formula of + - * / // % ^ ! # and functions, with at most one variable
#[derive(Args)]
#[command(after_help = "\
The functions are factorial(n), binomial(n, k), fibonacci(n), is_probable_prime(n), next_prime(n),
jacobi(a, n) and iroot(x, degree).

Quote a formula that has spaces, brackets, *, ! or #, so that the shell leaves it alone.

Examples:
  exact-ntt calc 2^127-1
  exact-ntt calc 3^10^18 --mod 1e9+7")]
pub struct Calc {
    /// A formula, a file that holds one, or - for standard input
    #[arg(allow_hyphen_values = true)]
    formula: Operand,
    /// Reduce modulo M, of any size, at every step. A negative exponent then inverts
    #[arg(long = "mod", value_name = "M", allow_hyphen_values = true)]
    modulus: Option<Operand>,
}

impl Calc {
    pub fn run(&self, job: &mut Job) -> Result<()> {
        job.reader.modulus(self.modulus.as_ref())?;
        let value = job.reader.formula((&self.formula, "the formula"))?;
        if value.degree() == 0 {
            return job.print(&value.into_constant().unwrap_or_default());
        }
        job.print_formula(&Poly::new(Integers, value.into_coefficients()?))
    }
}
