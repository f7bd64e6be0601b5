//! The ring of a wrapped product, and how a transform's coefficients are brought into it.

use std::borrow::Cow;

use crate::backend::memory::{collect, zeros};
use crate::cancel::poll;
use crate::context::Context;
use crate::convolve::linear::Reduced;
use crate::convolve::word::{self, Word};
use crate::error::{Error, Result};
use crate::modular::{Int192, Modulus};
use crate::product::{Bound, Factor, Length, Operand, Output, Plan, Target};

/// Polynomials modulo x^`len` − 1 or x^`len` + 1, and modulo a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wrap {
    pub len: usize,
    /// Whether x^`len` is −1.
    pub negacyclic: bool,
    /// `None` stands for 2^32 or 2^64, by the width of the words.
    pub modulus: Option<Modulus>,
}

impl Wrap {
    pub fn new(len: usize, negacyclic: bool, modulus: Option<Modulus>) -> Result<Self> {
        if len == 0 { Err(Error::ZeroLength) } else { Ok(Self { len, negacyclic, modulus }) }
    }

    /// Adds `values` to `sums`, or with `negated` subtracts them.
    pub fn add<W: Word>(self, sums: &mut [W], values: &[W], negated: bool) {
        for (sum, &value) in sums.iter_mut().zip(values) {
            let (x, y) = (sum.to_i128() as u64, value.to_i128() as u64);
            *sum = W::from_low_bits(match (self.modulus, negated) {
                (None, false) => x.wrapping_add(y),
                (None, true) => x.wrapping_sub(y),
                (Some(modulus), false) => modulus.add(x, word::residue(value, modulus)),
                (Some(modulus), true) => modulus.sub(x, word::residue(value, modulus)),
            });
        }
    }

    /// The `len` reduced coefficients of a polynomial of any length.
    pub fn fold<W: Word>(self, values: &[W]) -> Result<Vec<W>> {
        let mut folded = zeros::<W>(self.len)?;
        for (turn, values) in values.chunks(self.len).enumerate() {
            self.add(&mut folded, values, self.negacyclic && turn % 2 == 1);
            poll(size_of_val(values))?;
        }
        Ok(folded)
    }

    /// The values, folded if there are more than `len`.
    pub fn shorten<W: Word>(self, values: &[W]) -> Result<Cow<'_, [W]>> {
        Ok(if values.len() > self.len { self.fold(values)?.into() } else { values.into() })
    }

    /// Gives `work` the values as the pipeline must see them.
    pub fn with_operand<W: Word, T>(
        self,
        context: &mut Context,
        values: &[W],
        work: impl FnOnce(&mut Context, Operand<'_>) -> Result<T>,
    ) -> Result<T> {
        if let Some(modulus) = self.modulus {
            let reduced = Reduced::new(context, values, modulus)?;
            return work(context, reduced.operand());
        }
        // Either reading of the top bit gives the same residues. Small values of both signs need
        // fewer primes if they are read as signed; others are split faster as unsigned.
        let (words, max) = (word::words(values), u64::MAX >> (64 - 8 * size_of::<W>()));
        let is_large = |x: &W| (max / 8..max - max / 8).contains(&(x.to_i128() as u64 & max));
        let operand = if values.iter().take(8).any(is_large) {
            Operand::unsigned(words, max)
        } else {
            Operand::measure(context.engines.wide, words, true)
        };
        work(context, operand)
    }

    /// A plan whose transform wraps just as the ring does, if there is one.
    pub fn wrapping_plan(self, context: &mut Context, bound: Bound) -> Option<Plan> {
        if !self.len.is_power_of_two() {
            return None;
        }
        let length = if self.negacyclic { Length::Negacyclic } else { Length::Cyclic };
        let bound = Bound { signed: bound.signed || self.negacyclic, ..bound };
        let plan = context.plan(Target { bound, modulus: self.modulus }, length(self.len)).ok()?;
        (plan.len() == self.len).then_some(plan)
    }

    /// The coefficients of a sum of products on a [plan that wraps](Self::wrapping_plan).
    pub fn sum<W: Word>(
        self,
        context: &mut Context,
        plan: &Plan,
        bound: Bound,
        terms: &[[Factor<'_>; 2]],
    ) -> Result<Vec<W>> {
        // The pipeline reduces no negative coefficients, so those are taken whole and reduced here.
        let Some(modulus) = self.modulus.filter(|_| self.negacyclic && !plan.is_friendly()) else {
            let mut sum = zeros(self.len)?;
            context.sum_of_products(plan, terms, 0, word::output(&mut sum, self.modulus))?;
            return Ok(sum);
        };
        // Adding a multiple of the modulus that is at least the bound spares a branch on each sign.
        let excess = modulus.neg(bound.magnitude.residue(modulus));
        let offset = bound.magnitude.plus(Int192::unsigned(excess.into()));
        if let Some(offset) = offset.narrow::<i64>().map(i64::cast_unsigned) {
            let mut sum = zeros(self.len)?;
            context.sum_of_products(plan, terms, 0, Output::Wide(&mut sum, None))?;
            let residue = |&x: &u64| modulus.reduce(x.wrapping_add(offset));
            return collect(sum.iter().map(residue).map(W::from_low_bits));
        }
        let mut sum = zeros(self.len)?;
        context.sum_of_products(plan, terms, 0, Output::Whole(&mut sum))?;
        let residue = |&x| W::from_low_bits(Int192::from_limbs(x).plus(offset).residue(modulus));
        collect(sum.iter().map(residue))
    }
}
