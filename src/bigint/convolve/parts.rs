//! Sequences that are mostly zeros, or whose terms differ widely in width.
//!
//! The fast methods give every coefficient the room of the widest. Where that would be mostly
//! padding, the operands are taken apart, by width or by position, and the products of the parts
//! are added up. One huge term among many small ones then costs one small product, and the huge
//! term times each of the others.

use super::dense::limb_product_cost;
use super::extent::Extent;
use super::few_words::mul_few_words;
use super::{reduce_all, zero_terms};
use crate::backend::memory::{with_capacity, zeros};
use crate::bigint::{BigInt, natural};
use crate::cancel::poll;
use crate::context::{Algorithm, Context};
use crate::error::Result;
use crate::thresholds::product::{FEW_TERMS, HARMLESS_PADDING_BITS, NARROW_FRACTION};

/// A coefficient that is not zero, after its index. Lists of terms are in order.
type Term<'a> = (usize, &'a BigInt);

fn select<'a>(
    terms: impl Iterator<Item = Term<'a>> + Clone,
    wanted: impl Fn(&BigInt) -> bool,
) -> Result<Vec<Term<'a>>> {
    let terms = terms.filter(|(_, x)| wanted(x));
    let mut selected = with_capacity(terms.clone().count())?;
    selected.extend(terms);
    Ok(selected)
}

fn extent(terms: &[Term<'_>]) -> Extent {
    let span = terms.last().map_or(0, |last| last.0 - terms[0].0 + 1);
    Extent::spanning(span, terms.iter().map(|term| term.1))
}

/// The cost of multiplying each pair of terms, taken to be of average length, and adding them up.
fn termwise_cost(a: &Extent, b: &Extent) -> u128 {
    let [x, y] = [a, b].map(|side| u128::from(side.limbs.div_ceil(side.count.max(1) as u64)));
    a.count as u128 * b.count as u128 * (limb_product_cost(x, y) + 5 * (x + y) + 50)
}

impl Context {
    /// All coefficients of a·b, modulo `modulus` if there is one.
    pub(super) fn mul_sequences(
        &mut self,
        a: &[BigInt],
        b: &[BigInt],
        modulus: Option<&BigInt>,
    ) -> Result<Vec<BigInt>> {
        if a.is_empty() || b.is_empty() {
            return Ok(Vec::new());
        }
        if self.algorithm != Algorithm::Transform {
            let product = mul_few_words(self.engines.narrow, a, b)?;
            if let Some(product) = product {
                return reduce_all(product, modulus);
            }
        }
        let (x, is_square) = (Extent::of(a), std::ptr::eq(a, b));
        let y = if is_square { x } else { Extent::of(b) };
        if !x.is_mostly_padding() && !y.is_mostly_padding() && x.count.min(y.count) > 0 {
            return self.mul_dense(
                self.dense_method(&x, &y, modulus).1,
                [(a, &x), (b, &y)],
                modulus,
            );
        }
        let terms = |values| select(<[BigInt]>::iter(values).enumerate(), |x| !x.is_zero());
        let (first, second) = (terms(a)?, if is_square { None } else { Some(terms(b)?) });
        let mut sums = zero_terms(a.len() + b.len() - 1)?;
        self.add_product(&mut sums, &first, second.as_ref().unwrap_or(&first))?;
        reduce_all(sums, modulus)
    }

    /// The cost of a product that is not taken apart any further.
    pub(super) fn product_cost(&self, a: &Extent, b: &Extent, modulus: Option<&BigInt>) -> u128 {
        if a.count == 0 || b.count == 0 {
            return 0;
        }
        self.dense_method(a, b, modulus).0.min(termwise_cost(a, b))
    }

    /// The cost of multiplying both `parts` by `other`, in eighths of that for the `whole`.
    fn eighths(&self, parts: [&[Term<'_>]; 2], whole: &Extent, other: &Extent) -> u128 {
        let costs = parts.map(|part| self.product_cost(&extent(part), other, None));
        (costs[0] / 2 + costs[1] / 2) / (self.product_cost(whole, other, None) / 16).max(1)
    }

    fn add_product(&mut self, sums: &mut [BigInt], a: &[Term<'_>], b: &[Term<'_>]) -> Result<()> {
        if a.is_empty() || b.is_empty() {
            return Ok(());
        }
        let (x, y) = (extent(a), extent(b));
        let (dense_cost, method) = self.dense_method(&x, &y, None);
        let termwise = termwise_cost(&x, &y) < dense_cost;
        let is_linear = termwise && a.len().min(b.len()) < FEW_TERMS;
        if x.product_bits(&y) > HARMLESS_PADDING_BITS && !is_linear {
            let sides = [(a, &x, b, &y), (b, &y, a, &x)];
            // Narrow terms and wide ones, if that clearly lowers the cost.
            for (terms, own, others, other) in sides {
                let is_narrow = |x: &BigInt| x.bits() <= own.width / NARROW_FRACTION;
                let narrow = select(terms.iter().copied(), is_narrow)?;
                let wide = select(terms.iter().copied(), |x| !is_narrow(x))?;
                if !narrow.is_empty() && self.eighths([&narrow, &wide], own, other) < 6 {
                    self.add_product(sums, &narrow, others)?;
                    return self.add_product(sums, &wide, others);
                }
            }
            // The halves of the longer operand, if they cost little more than the whole. The gain
            // comes further down, where clusters of wide terms stand alone.
            for (terms, own, others, other) in sides {
                let middle = terms[0].0 + own.span / 2;
                let (low, high) = terms.split_at(terms.partition_point(|term| term.0 < middle));
                let may_gain = own.span >= other.span && own.is_mostly_padding();
                if may_gain && self.eighths([low, high], own, other) < 9 {
                    self.add_product(sums, low, others)?;
                    return self.add_product(sums, high, others);
                }
            }
        }
        if termwise {
            return self.add_termwise(sums, a, b, x.width + y.width);
        }
        let (first, second) =
            (spread(a)?, if std::ptr::eq(a, b) { None } else { Some(spread(b)?) });
        let sides = [(&first[..], &x), (&second.as_ref().unwrap_or(&first)[..], &y)];
        for (sum, term) in
            sums[a[0].0 + b[0].0..].iter_mut().zip(self.mul_dense(method, sides, None)?)
        {
            *sum = term.plus(sum)?;
        }
        Ok(())
    }

    /// For terms whose widths add up to at most `width`.
    fn add_termwise(
        &mut self,
        sums: &mut [BigInt],
        a: &[Term<'_>],
        b: &[Term<'_>],
        width: u64,
    ) -> Result<()> {
        let mut room = zeros(width.div_ceil(64) as usize + 1)?;
        for &(i, x) in a {
            for &(j, y) in b {
                let product = &mut room[..x.limbs().len() + y.limbs().len()];
                self.mul(product, x.limbs(), y.limbs())?;
                let negative = x.is_negative() != y.is_negative();
                sums[i + j].add_limbs(negative, natural::trimmed(product))?;
                poll(8 * product.len())?;
            }
        }
        Ok(())
    }
}

/// The coefficients from the first term to the last.
fn spread(terms: &[Term<'_>]) -> Result<Vec<BigInt>> {
    let (first, last) = (terms[0].0, terms[terms.len() - 1].0);
    let mut coefficients = zero_terms(last - first + 1)?;
    for &(index, x) in terms {
        coefficients[index - first] = x.try_clone()?;
    }
    Ok(coefficients)
}
