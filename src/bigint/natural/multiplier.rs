//! One factor of many products, of which only a part is wanted.
//!
//! Its transform is kept, which saves a third of each product. And a cyclic transform of n limbs
//! gives the product modulo Bⁿ − 1, in which the limbs from n up *wrap* around and are added to the
//! lowest. That spoils nothing in a *window* above them, so n may be less than the product's
//! length:
//!
//! ```text
//! product      [ low  | window | top ]
//! cyclic       [ low + top | window ]
//! ```

use std::borrow::Cow;
use std::ops::Range;

use super::{add_wrapping, copy};
use crate::backend::memory;
use crate::choose::integers::kept_transform;
use crate::choose::{Target, transforms};
use crate::context::Context;
use crate::error::Result;
use crate::product::{Factor, Operand, Output, Spectrum};

/// A coefficient spans three limbs, so a window is computed from this many limbs below its start.
/// Lower coefficients add at most 1 to it.
const CARRY_LIMBS: usize = 2;

/// A factor that is transformed once, where that pays.
pub struct Multiplier {
    factor: Form,
    /// Room for a product.
    product: Vec<u64>,
    factor_len: usize,
}

#[allow(clippy::large_enum_variant, reason = "there are few of these, and they seldom move")]
enum Form {
    Limbs(Vec<u64>),
    Spectrum(Spectrum),
}

impl Multiplier {
    /// Prepares for whole products with up to `other_len` limbs.
    pub fn whole(factor: &[u64], other_len: usize) -> Result<Self> {
        Self::wrapping(factor, other_len, factor.len() + other_len)
    }

    /// Prepares for this window of products with up to `other_len` limbs.
    pub fn middle(factor: &[u64], other_len: usize, window: Range<usize>) -> Result<Self> {
        // What wraps must land below the window and the limbs that carry into it.
        let from_start = factor.len() + other_len - window.start + CARRY_LIMBS;
        let period = from_start.max(window.end).max(factor.len()).max(other_len);
        Self::wrapping(factor, other_len, period)
    }

    /// Prepares for products that may wrap around, after `period` limbs or more.
    pub fn wrapping(factor: &[u64], other_len: usize, period: usize) -> Result<Self> {
        let factor_len = factor.len();
        let (whole, short) = (factor_len + other_len, factor_len.min(other_len));
        Context::with_local(|context| {
            let Some(length) = kept_transform(&context.settings, factor_len, other_len, period)
            else {
                let factor = Form::Limbs(copy(factor, 0)?);
                return Ok(Self { factor, product: memory::zeros(whole)?, factor_len });
            };
            let plan = transforms::reusable_plan(&context.settings, Target::limbs(short), length)?;
            let spectrum = plan.transform(context, Operand::limbs(&fold(factor, plan.len())?))?;
            let product = memory::zeros(plan.len().min(whole))?;
            Ok(Self { factor: Form::Spectrum(spectrum), product, factor_len })
        })
    }

    /// After how many limbs products wrap; the length of the longest, if none does.
    pub fn period(&self) -> usize {
        self.product.len()
    }

    /// These limbs of the product, or 1 less in the lowest if the window does not start at 0.
    pub fn window(&mut self, other: &[u64], window: Range<usize>) -> Result<&mut [u64]> {
        self.factor.window(&mut self.product, other, window)
    }

    /// [`Self::window`] in the caller's `room` of [`Self::period`] limbs, so that threads can share
    /// the factor.
    pub fn window_in<'a>(
        &self,
        room: &'a mut [u64],
        other: &[u64],
        window: Range<usize>,
    ) -> Result<&'a mut [u64]> {
        self.factor.window(room, other, window)
    }

    /// The product modulo B^period − 1.
    pub fn wrapped(&mut self, other: &[u64]) -> Result<&mut [u64]> {
        let period = self.period();
        let carry = self.factor.compute(&mut self.product, &fold(other, period)?, 0..period)?;
        add_wrapping(&mut self.product, &[carry as u64, (carry >> 64) as u64]);
        Ok(&mut self.product)
    }

    /// The square of a factor that was prepared for whole products with at least its own length.
    pub fn square(mut self) -> Result<Vec<u64>> {
        self.product.truncate(2 * self.factor_len);
        Context::with_local(|context| match &self.factor {
            Form::Limbs(factor) => context.square(&mut self.product, factor),
            Form::Spectrum(spectrum) => {
                let (term, output) =
                    ([Factor::Spectrum(spectrum); 2], Output::Limbs(&mut self.product, 0));
                spectrum.plan().sum_of_products(context, &[term], 0, output).map(drop)
            }
        })?;
        Ok(self.product)
    }
}

impl Form {
    fn window<'a>(
        &self,
        product: &'a mut [u64],
        other: &[u64],
        window: Range<usize>,
    ) -> Result<&'a mut [u64]> {
        self.compute(product, other, window.start.saturating_sub(CARRY_LIMBS)..window.end)?;
        Ok(&mut product[window])
    }

    /// Sets these limbs of the product, with no carry into them. Returns the carry out of them.
    fn compute(&self, product: &mut [u64], other: &[u64], limbs: Range<usize>) -> Result<u128> {
        Context::with_local(|context| match self {
            Form::Limbs(factor) => {
                let (product, above) = product.split_at_mut(factor.len() + other.len());
                above.fill(0);
                context.mul(product, factor, other).map(|()| 0)
            }
            Form::Spectrum(spectrum) => {
                let term = [Factor::Words(Operand::limbs(other)), Factor::Spectrum(spectrum)];
                let output = Output::Limbs(&mut product[limbs.clone()], 0);
                spectrum.plan().sum_of_products(context, &[term], limbs.start, output)
            }
        })
    }
}

/// At most `len` limbs that are congruent to `a` modulo B^len − 1.
fn fold(a: &[u64], len: usize) -> Result<Cow<'_, [u64]>> {
    if a.len() <= len {
        return Ok(Cow::Borrowed(a));
    }
    let mut folded = copy(&a[..len], len)?;
    a[len..].chunks(len).for_each(|part| add_wrapping(&mut folded, part));
    Ok(Cow::Owned(folded))
}
