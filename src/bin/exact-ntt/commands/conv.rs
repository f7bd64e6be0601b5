//! `conv`.

use anyhow::{Result, ensure};
use clap::Args;
use exact_ntt::complex::Shape;

use super::job::Job;
use crate::input::{Operand, Part};
use crate::sequences;

/// Convolve two lists: multiply polynomials, given from x^0 up
#[derive(Args)]
#[command(after_help = "\
Examples:
  exact-ntt conv 1,2,3 -4,5
  exact-ntt conv a.txt b.txt --mod 2^255-19 --check
  exact-ntt conv 1,2,3,4 5,6,7,8 --mod 17 --negacyclic 4")]
pub struct Conv {
    /// A list, a file that holds one, or - for standard input
    #[arg(allow_hyphen_values = true)]
    a: Operand,
    /// The other list
    #[arg(allow_hyphen_values = true)]
    b: Operand,
    /// Reduce modulo M, of any size
    #[arg(long = "mod", value_name = "M", allow_hyphen_values = true)]
    modulus: Option<Operand>,
    /// Reduce modulo x^N − 1
    #[arg(long, group = "shape", value_name = "N", allow_hyphen_values = true)]
    cyclic: Option<Operand>,
    /// Reduce modulo x^N + 1
    #[arg(long, group = "shape", value_name = "N", allow_hyphen_values = true)]
    negacyclic: Option<Operand>,
    /// Print the sliding dot products of the signal A and the pattern B, as numpy's "full" mode
    #[arg(long, group = "shape")]
    correlate: bool,
    /// Confirm the result through the complex FFT, and the digits read and printed by residues
    #[arg(long)]
    check: bool,
}

impl Conv {
    pub fn run(&self, job: &mut Job) -> Result<()> {
        job.check_digits(self.check);
        let modulus = job.reader.modulus(self.modulus.as_ref())?;
        let modulus = modulus.as_ref();
        let shape = self.shape(job)?;
        let operands = [(&self.a, "the first list"), (&self.b, "the second list")];
        let [a, b] = job.reader.lists(operands, Part::Sequence)?;
        job.console.stage("convolving");
        if !self.check {
            return job.print_list(&sequences::product(a, b, shape, modulus)?);
        }
        let product = sequences::product(a.try_clone()?, b.try_clone()?, shape, modulus)?;
        let verdict = if sequences::are_uneven(&a, &b, &product) {
            job.console.note("the values differ so in size that each is checked modulo 2^64 − 59");
            job.check(|| sequences::check_residues(a, b, &product, shape, modulus))?
        } else {
            job.check(|| sequences::check(a, b, &product, shape, modulus))?
        };
        job.print_list(&product)?;
        job.vouch(verdict);
        Ok(())
    }

    fn shape(&self, job: &mut Job) -> Result<Shape> {
        let Some(len) = self.cyclic.as_ref().or(self.negacyclic.as_ref()) else {
            return Ok(if self.correlate { Shape::Correlation } else { Shape::Linear });
        };
        let len = job.reader.count((len, "the length"))?;
        ensure!(len > 0, exact_ntt::Error::ZeroLength);
        Ok(if self.cyclic.is_some() { Shape::Cyclic(len) } else { Shape::Negacyclic(len) })
    }
}
