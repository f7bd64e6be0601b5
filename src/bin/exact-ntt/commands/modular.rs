//! `ntt`, `crt` and `primes`.

use anyhow::{Result, ensure};
use clap::{Args, value_parser};
use exact_ntt::{Modulus, Ntt, crt, modular};

use super::job::Job;
use crate::input::{Operand, Part};
use crate::values::Values;

/// Transform a list modulo a prime: X[k] = Σ a[j]·w^(jk), in natural order
#[derive(Args)]
#[command(after_help = "\
Examples:
  exact-ntt ntt 1,2,3,4 --mod 17
  exact-ntt ntt 10,7,15,6 --mod 17 --root 4 --inverse")]
pub struct Transform {
    /// A list, a file that holds one, or - for standard input. Its length n must divide P − 1
    #[arg(allow_hyphen_values = true)]
    list: Operand,
    /// A prime below 2^64
    #[arg(long = "mod", value_name = "P", allow_hyphen_values = true)]
    prime: Operand,
    /// Undo the transform, dividing by n
    #[arg(long)]
    inverse: bool,
    /// The root w, of order n [default: g^((P − 1)/n), for the smallest primitive root g]
    #[arg(long, value_name = "W", allow_hyphen_values = true)]
    root: Option<Operand>,
}

impl Transform {
    pub fn run(&self, job: &mut Job) -> Result<()> {
        let prime = job.reader.word((&self.prime, "the modulus"), Part::Setting)?;
        let modulus = Modulus::new(prime)?;
        let read_root = |root| job.reader.integer((root, "the root"), Part::Setting);
        let root = self.root.as_ref().map(read_root).transpose()?;
        let [list] = job.reader.lists([(&self.list, "the list")], Part::Sequence)?;
        let mut values = list.residues(modulus)?;
        drop(list);
        job.console.stage("transforming");
        let plan = match root {
            Some(root) => {
                let root = u64::try_from(root.rem_euclid(&prime.into())?)?;
                Ntt::with_root(values.len(), prime, root)?
            }
            None => Ntt::new(values.len(), prime)?,
        };
        if self.inverse { plan.inverse(&mut values) } else { plan.forward(&mut values) }?;
        job.print_list(&Values::from_words(&values)?)
    }
}

/// Solve congruences: the least x with these residues, then the lcm of the moduli
#[derive(Args)]
#[command(after_help = "\
Example:
  exact-ntt crt 7,13 12,18")]
pub struct Crt {
    /// A list, a file that holds one, or - for standard input
    #[arg(allow_hyphen_values = true)]
    residues: Operand,
    /// A list of as many positive integers, coprime or not
    #[arg(allow_hyphen_values = true)]
    moduli: Operand,
}

impl Crt {
    pub fn run(&self, job: &mut Job) -> Result<()> {
        let operands = [(&self.residues, "the residues"), (&self.moduli, "the moduli")];
        let [residues, moduli] = job.reader.lists(operands, Part::List)?;
        let (residues, moduli) = (residues.into_big()?, moduli.into_big()?);
        let (given, needed) = (residues.len(), moduli.len());
        ensure!(given == needed, "there are {given} residues for {needed} moduli");
        job.console.stage("solving");
        let (solution, modulus) = crt::solve_big(&residues, &moduli)?;
        job.print(&solution)?;
        job.print(&modulus)
    }
}

/// List the largest primes of a given size that have a transform of a given length
#[derive(Args)]
#[command(after_help = "\
Example:
  exact-ntt primes --bits 30 --length 2^23 --count 2")]
pub struct Primes {
    /// The primes have exactly B bits
    #[arg(long, value_name = "B", value_parser = value_parser!(u32).range(2..=64))]
    bits: u32,
    /// N divides each prime less 1. A negacyclic transform needs twice its degree
    #[arg(long, alias = "len", value_name = "N", allow_hyphen_values = true)]
    length: Operand,
    /// How many to list
    #[arg(long, value_name = "K", default_value = "1", allow_hyphen_values = true)]
    count: Operand,
}

impl Primes {
    pub fn run(&self, job: &mut Job) -> Result<()> {
        let length = job.reader.word((&self.length, "the length"), Part::Setting)?;
        let count = job.reader.count((&self.count, "the count"))?;
        job.console.stage("searching");
        job.print_list(&Values::from_words(&modular::ntt_primes(self.bits, length, count)?)?)
    }
}
