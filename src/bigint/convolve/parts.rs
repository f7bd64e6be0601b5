//! Sequences that are mostly zeros, or whose terms differ widely in width.
//!
//! The fast methods give every coefficient the room of the widest. Where that would be mostly
//! padding, the operands are taken apart, by width or by position, and the products of the parts
//! are added up. One huge term among many small ones then costs one small product, and the huge
//! term times each of the others.

use super::dense::mul_dense;
use super::few_words::mul_few_words;
use super::{reduce_all, zero_terms};
use crate::backend::memory::{with_capacity, zeros};
use crate::bigint::{BigInt, natural};
use crate::cancel::poll;
use crate::choose::wide_terms::{Extent, NARROW_FRACTION, WideShape, may_be_few_words};
use crate::choose::{Settings, Time};
use crate::context::Context;
use crate::error::Result;

/// Products of up to this many bits fit inside a `BigInt`, so padding to them costs little.
const HARMLESS_PADDING_BITS: u64 = 256;
/// Against fewer terms than this, multiplying term by term takes about linear time already.
const FEW_TERMS: usize = 8;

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

/// The time for multiplying both `parts` by `other`, in eighths of that for the `whole`.
fn eighths(settings: &Settings, parts: [&[Term<'_>]; 2], whole: &Extent, other: &Extent) -> Time {
    let time = |own| WideShape::new([own, *other], 0).time(settings);
    (time(extent(parts[0])) / 2 + time(extent(parts[1])) / 2) / (time(*whole) / 16).max(1)
}

/// All coefficients of a·b, modulo `modulus` if there is one.
pub fn mul_sequences(
    context: &mut Context,
    a: &[BigInt],
    b: &[BigInt],
    modulus: Option<&BigInt>,
) -> Result<Vec<BigInt>> {
    if a.is_empty() || b.is_empty() {
        return Ok(Vec::new());
    }
    if may_be_few_words(&context.settings, a.len().max(b.len()))
        && let Some(product) = mul_few_words(context.settings.engines.narrow, a, b)?
    {
        return reduce_all(product, modulus);
    }
    let (x, is_square) = (Extent::of(a), std::ptr::eq(a, b));
    let y = if is_square { x } else { Extent::of(b) };
    if !x.is_mostly_padding() && !y.is_mostly_padding() && x.count.min(y.count) > 0 {
        let shape = WideShape::new([x, y], modulus.map_or(0, BigInt::bits));
        let method = WideShape { is_square, ..shape }.method(&context.settings).method;
        return mul_dense(context, method, [(a, &x), (b, &y)], modulus);
    }
    let terms = |values| select(<[BigInt]>::iter(values).enumerate(), |x| !x.is_zero());
    let (first, second) = (terms(a)?, if is_square { None } else { Some(terms(b)?) });
    let mut sums = zero_terms(a.len() + b.len() - 1)?;
    add_product(context, &mut sums, &first, second.as_ref().unwrap_or(&first))?;
    reduce_all(sums, modulus)
}

/// Adds a·b to `sums`. Splits an operand and recurses where that is estimated to pay, and otherwise
/// multiplies term by term or by a dense method.
fn add_product(
    context: &mut Context,
    sums: &mut [BigInt],
    a: &[Term<'_>],
    b: &[Term<'_>],
) -> Result<()> {
    if a.is_empty() || b.is_empty() {
        return Ok(());
    }
    let (x, y) = (extent(a), extent(b));
    let shape = WideShape { is_square: std::ptr::eq(a, b), ..WideShape::new([x, y], 0) };
    let dense = shape.method(&context.settings);
    let termwise = shape.termwise_time(&context.settings) < dense.time;
    let is_linear = termwise && a.len().min(b.len()) < FEW_TERMS;
    if x.product_bits(&y) > HARMLESS_PADDING_BITS && !is_linear {
        let sides = [(a, &x, b, &y), (b, &y, a, &x)];
        // Narrow terms and wide ones, if that clearly lowers the cost.
        for (terms, own, others, other) in sides {
            let is_narrow = |x: &BigInt| x.bits() <= own.width / NARROW_FRACTION;
            let narrow = select(terms.iter().copied(), is_narrow)?;
            let wide = select(terms.iter().copied(), |x| !is_narrow(x))?;
            if !narrow.is_empty() && eighths(&context.settings, [&narrow, &wide], own, other) < 6 {
                add_product(context, sums, &narrow, others)?;
                return add_product(context, sums, &wide, others);
            }
        }
        // The halves of the longer operand, if they cost little more than the whole. The gain
        // comes further down, where clusters of wide terms stand alone.
        for (terms, own, others, other) in sides {
            let middle = terms[0].0 + own.span / 2;
            let (low, high) = terms.split_at(terms.partition_point(|term| term.0 < middle));
            let may_gain = own.span >= other.span && own.is_mostly_padding();
            if may_gain && eighths(&context.settings, [low, high], own, other) < 9 {
                add_product(context, sums, low, others)?;
                return add_product(context, sums, high, others);
            }
        }
    }
    if termwise {
        return add_termwise(context, sums, a, b, x.width + y.width);
    }
    let (first, second) = (spread(a)?, if std::ptr::eq(a, b) { None } else { Some(spread(b)?) });
    let sides = [(&first[..], &x), (&second.as_ref().unwrap_or(&first)[..], &y)];
    let product = mul_dense(context, dense.method, sides, None)?;
    for (sum, term) in sums[a[0].0 + b[0].0..].iter_mut().zip(product) {
        *sum = term.plus(sum)?;
    }
    Ok(())
}

/// Adds a·b to `sums`, one pair of terms at a time. No pair's product exceeds `width` bits.
fn add_termwise(
    context: &mut Context,
    sums: &mut [BigInt],
    a: &[Term<'_>],
    b: &[Term<'_>],
    width: u64,
) -> Result<()> {
    let mut room = zeros(width.div_ceil(64) as usize + 1)?;
    for &(i, x) in a {
        for &(j, y) in b {
            let product = &mut room[..x.limbs().len() + y.limbs().len()];
            context.mul(product, x.limbs(), y.limbs())?;
            let negative = x.is_negative() != y.is_negative();
            sums[i + j].add_limbs(negative, natural::trimmed(product))?;
            poll(8 * product.len())?;
        }
    }
    Ok(())
}

/// The dense form of a list of terms: all coefficients from its first index to its last.
fn spread(terms: &[Term<'_>]) -> Result<Vec<BigInt>> {
    let (first, last) = (terms[0].0, terms[terms.len() - 1].0);
    let mut coefficients = zero_terms(last - first + 1)?;
    for &(index, x) in terms {
        coefficients[index - first] = x.try_clone()?;
    }
    Ok(coefficients)
}
