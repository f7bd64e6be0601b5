//! Products modulo x^n ± 1: by a transform that wraps in the same way, or by folding a full
//! product.

use std::borrow::Cow;

use crate::backend::memory::zeros;
use crate::cancel::{WORK_BETWEEN_CHECKS, poll};
use crate::choose::transforms::{Load, fastest_plan};
use crate::choose::{Bound, Length, Plan, Settings, Target, Wanted, sequences};
use crate::context::Context;
use crate::convolve::linear::{self, Measured};
use crate::convolve::word::{self, Word};
use crate::error::{Error, Result};
use crate::modular::{Int192, Modulus};
use crate::product::{Factor, Operand, Output};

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

    /// Writes the `len` reduced coefficients of a polynomial of any length.
    pub fn fold<W: Word>(self, folded: &mut [W], values: &[W]) -> Result<()> {
        folded.fill(W::from_low_bits(0));
        for (turn, values) in values.chunks(self.len).enumerate() {
            self.add(folded, values, self.negacyclic && turn % 2 == 1);
            poll(size_of_val(values))?;
        }
        Ok(())
    }

    /// The values, folded if there are more than `len`.
    pub fn shorten<W: Word>(self, values: &[W]) -> Result<Cow<'_, [W]>> {
        if values.len() <= self.len {
            return Ok(values.into());
        }
        let mut folded = zeros(self.len)?;
        self.fold(&mut folded, values).map(|()| folded.into())
    }

    /// [`Self::write`], into a new vector.
    pub fn product<W: Word>(self, context: &mut Context, a: &[W], b: &[W]) -> Result<Vec<W>> {
        let mut product = zeros(self.len)?;
        self.write(context, &mut product, a, b).map(|()| product)
    }

    /// Writes the `len` coefficients of a·b.
    pub fn write<W: Word>(
        self,
        context: &mut Context,
        product: &mut [W],
        a: &[W],
        b: &[W],
    ) -> Result<()> {
        let _watch = context.watch();
        let (a, b) = (self.shorten(a)?, self.shorten(b)?);
        if self.len.is_power_of_two()
            && sequences::is_worth_wrapping(
                &context.settings,
                self.modulus,
                self.len,
                [a.len(), b.len()],
            )
        {
            let (a, b) = (self.measure(context, &a)?, self.measure(context, &b)?);
            let (a, b) = (a.operand(), b.operand());
            let bound = a.bound(&b);
            if let Some(plan) = self.wrapping_plan(&context.settings, bound) {
                return self.sum(context, &plan, bound, &[[a, b].map(Factor::Words)], product);
            }
        }
        self.fold(product, &linear::product(context, &a, &b, Wanted::modulo(self.modulus))?)
    }

    /// The values with their range, from which a plan's primes are chosen.
    pub fn measure<'a, W: Word>(
        self,
        context: &Context,
        values: &'a [W],
    ) -> Result<Measured<'a, W>> {
        if self.modulus.is_some() {
            return Measured::new(context, values, self.modulus);
        }
        // Either reading of the top bit gives the same residues. Small values of both signs need
        // fewer primes if they are read as signed; others are split faster as unsigned.
        let (words, max) = (word::words(values), u64::MAX >> (64 - 8 * size_of::<W>()));
        let is_large = |x: &W| (max / 8..max - max / 8).contains(&(x.to_i128() as u64 & max));
        let Operand { max, signed, .. } = if values.iter().take(8).any(is_large) {
            Operand::unsigned(words, max)
        } else {
            Operand::measure(context.settings.engines.wide, words, true)
        };
        Ok(Measured { values: values.into(), max, signed })
    }

    /// A plan whose transform wraps just as the ring does, if there is one.
    pub fn wrapping_plan(self, settings: &Settings, bound: Bound) -> Option<Plan> {
        let length = if self.negacyclic { Length::Negacyclic } else { Length::Cyclic };
        let bound = Bound { signed: bound.signed || self.negacyclic, ..bound };
        let target = Target { bound, wanted: Wanted::modulo(self.modulus) };
        let load = Load::product(2, self.len, self.len);
        fastest_plan(settings, target, length(self.len), load, |plan| plan.len() == self.len).method
    }

    /// Writes the coefficients of a sum of products on a [plan that wraps](Self::wrapping_plan).
    pub fn sum<W: Word>(
        self,
        context: &mut Context,
        plan: &Plan,
        bound: Bound,
        terms: &[[Factor<'_>; 2]],
        sum: &mut [W],
    ) -> Result<()> {
        // Negacyclic coefficients may be negative, and the pipeline cannot reduce those. So unless
        // the transform is modulo the modulus itself, they are computed exactly and reduced here.
        let Some(modulus) = self.modulus.filter(|_| self.negacyclic && !plan.is_friendly()) else {
            let output = word::output(sum, self.modulus);
            return plan.sum_of_products(context, terms, 0, output).map(drop);
        };
        // Adding a multiple of the modulus that is at least the bound makes every coefficient
        // non-negative, with no branch on its sign.
        let excess = modulus.neg(bound.magnitude.residue(modulus));
        let offset = bound.magnitude.plus(Int192::unsigned(excess.into()));
        if let Some(offset) = offset.narrow::<i64>().map(i64::cast_unsigned) {
            let mut words = zeros::<u64>(self.len)?;
            plan.sum_of_products(context, terms, 0, Output::Wide(&mut words, None))?;
            return set_each(sum, &words, |x| modulus.reduce(x.wrapping_add(offset)));
        }
        let mut triples = zeros(self.len)?;
        plan.sum_of_products(context, terms, 0, Output::Whole(&mut triples))?;
        set_each(sum, &triples, |x| Int192::from_limbs(x).plus(offset).residue(modulus))
    }
}

/// Sets each word to the `residue` of a value.
fn set_each<W: Word, T: Copy>(
    words: &mut [W],
    values: &[T],
    residue: impl Fn(T) -> u64,
) -> Result<()> {
    for (words, values) in
        words.chunks_mut(WORK_BETWEEN_CHECKS).zip(values.chunks(WORK_BETWEEN_CHECKS))
    {
        words.iter_mut().zip(values).for_each(|(word, &x)| *word = W::from_low_bits(residue(x)));
        poll(words.len())?;
    }
    Ok(())
}
