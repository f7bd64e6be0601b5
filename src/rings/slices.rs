//! Operations on slices of reduced ring elements, from which the polynomial algorithms are built.
//!
//! Each function takes the ring's shortcut if its hints offer one, and else runs a loop of
//! [`Elementwise`] steps. So algorithms need not know which kind of ring they compute in.

use std::ops::Range;

use crate::backend::memory::{collect, try_collect, with_capacity};
use crate::cancel::{WORK_BETWEEN_CHECKS, poll, poll_step};
use crate::error::Result;
use crate::modular::WordFactor;
use crate::rings::Ring;
use crate::rings::elementwise::{Elementwise, has_vectors, vectorized};
use crate::rings::hints::{Kind, WordElements};

/// From this many products with one factor on, Shoup's multiplication repays the division that
/// prepares it.
const PREPARED_FACTOR_TERMS: usize = 8;

/// `len` zeros.
pub fn zeros<R: Ring>(ring: &R, len: usize) -> Result<Vec<R::Element>> {
    padded(ring, &[], len)
}

/// The first `len` values, with zeros past their end.
pub fn padded<R: Ring>(ring: &R, values: &[R::Element], len: usize) -> Result<Vec<R::Element>> {
    let mut copy = with_capacity(len)?;
    append_copies(ring, &mut copy, head(values, len).iter())?;
    while copy.len() < len {
        let part = (len - copy.len()).min(WORK_BETWEEN_CHECKS);
        copy.resize_with(copy.len() + part, || ring.zero());
        poll(part)?;
    }
    Ok(copy)
}

/// Puts copies of the values at the end of `copy`, which has room for them.
#[inline]
pub fn append_copies<'a, R: Ring<Element: 'a>>(
    ring: &R,
    copy: &mut Vec<R::Element>,
    mut values: impl Iterator<Item = &'a R::Element>,
) -> Result<()> {
    let Some(big) = ring.hints().checked() else {
        copy.extend(values.cloned());
        return Ok(());
    };
    values.try_for_each(|value| big.set_copy(pushed(copy, ring.zero()), value))
}

/// Sets the values to copies of the `sources`, as far as both go.
#[inline]
pub fn copy_into<'a, R: Ring<Element: 'a>>(
    ring: &R,
    values: impl IntoIterator<Item = &'a mut R::Element>,
    sources: impl IntoIterator<Item = &'a R::Element>,
) -> Result<()> {
    let (kernel, mut pairs) = (Elementwise::scalar(ring), values.into_iter().zip(sources));
    pairs.try_for_each(|(value, source)| kernel.copy(source).map(|copy| *value = copy))
}

/// Appends `value`, and returns a reference to it.
#[inline(always)]
fn pushed<T>(values: &mut Vec<T>, value: T) -> &mut T {
    let index = values.len();
    values.push(value);
    &mut values[index]
}

/// One new element for each item. Each starts as zero in its final place and is filled in by
/// `write`, so big elements are never moved.
#[inline(always)]
fn written<R: Ring, T>(
    ring: &R,
    items: impl ExactSizeIterator<Item = T>,
    mut write: impl FnMut(&mut R::Element, T) -> Result<()>,
) -> Result<Vec<R::Element>> {
    const WORK_PER_ITEM: usize = 64;
    let mut values = with_capacity(items.len())?;
    // A step takes so little time that even a branch shows, so short runs have a loop without one.
    if items.len() <= WORK_BETWEEN_CHECKS / WORK_PER_ITEM {
        for item in items {
            write(pushed(&mut values, ring.zero()), item)?;
        }
        return Ok(values);
    }
    for (index, item) in items.enumerate() {
        write(pushed(&mut values, ring.zero()), item)?;
        poll_step(index, WORK_PER_ITEM)?;
    }
    Ok(values)
}

/// Copies of reduced values.
pub fn copies<'a, R: Ring<Element: 'a>>(
    ring: &R,
    values: impl ExactSizeIterator<Item = &'a R::Element>,
) -> Result<Vec<R::Element>> {
    let mut copy = with_capacity(values.len())?;
    append_copies(ring, &mut copy, values)?;
    Ok(copy)
}

/// A copy of a caller's values, in standard form.
pub fn reduced<R: Ring>(ring: &R, values: &[R::Element]) -> Result<Vec<R::Element>> {
    // Words are usually reduced already.
    if let Some(words) = ring.hints().words()
        && (words.view)(values).iter().all(|&word| word < words.modulus.value())
    {
        return copies(ring, values.iter());
    }
    try_collect(values.iter().map(|value| Elementwise::scalar(ring).reduced(value)))
}

/// The first `len` values, or all if they are fewer.
pub fn head<T>(values: &[T], len: usize) -> &[T] {
    &values[..len.min(values.len())]
}

/// The values from `start` on, or none if they end before it.
pub fn tail<T>(values: &[T], start: usize) -> &[T] {
    &values[start.min(values.len())..]
}

/// The values from last to first.
pub fn reversed<R: Ring>(ring: &R, values: &[R::Element]) -> Result<Vec<R::Element>> {
    copies(ring, values.iter().rev())
}

/// The values at the indices `start`, `start + 2`, `start + 4`, ….
pub fn alternate<R: Ring>(
    ring: &R,
    values: &[R::Element],
    start: usize,
) -> Result<Vec<R::Element>> {
    copies(ring, tail(values, start).iter().step_by(2))
}

/// `change(values[i], others[i])`, as far as both go. `change` must be `#[inline(always)]`.
#[inline(always)]
pub fn change_each<R: Ring>(
    ring: &R,
    values: &mut [R::Element],
    others: &[R::Element],
    change: impl Fn(&Elementwise<'_, R>, &mut R::Element, &R::Element) -> Result<()>,
) -> Result<()> {
    poll(size_of_val(head(values, others.len())))?;
    vectorized(
        ring,
        #[inline(always)]
        move |kernel| {
            for (index, (value, other)) in values.iter_mut().zip(others).enumerate() {
                change(kernel, value, other)?;
                kernel.poll_step(index)?;
            }
            Ok(())
        },
    )
}

/// `sum[i] += terms[i]`, as far as both go.
pub fn add_to<R: Ring>(ring: &R, sum: &mut [R::Element], terms: &[R::Element]) -> Result<()> {
    change_each(
        ring,
        sum,
        terms,
        #[inline(always)]
        |kernel, a, b| kernel.add_assign(a, b),
    )
}

/// `rest[i] −= terms[i]`, as far as both go.
pub fn sub_from<R: Ring>(ring: &R, rest: &mut [R::Element], terms: &[R::Element]) -> Result<()> {
    change_each(
        ring,
        rest,
        terms,
        #[inline(always)]
        |kernel, a, b| kernel.sub_assign(a, b),
    )
}

/// The polynomial a + b, or a − b.
#[inline]
pub fn sums<R: Ring>(
    ring: &R,
    a: &[R::Element],
    b: &[R::Element],
    subtract: bool,
) -> Result<Vec<R::Element>> {
    let (len, zero) = (a.len().max(b.len()), ring.zero());
    if let Some(sums) = ring.hints().quick_sums(a, b, subtract)? {
        return Ok(sums);
    } else if let Some(big) = ring.hints().checked() {
        let pairs = (0..len).map(|i| (a.get(i).unwrap_or(&zero), b.get(i).unwrap_or(&zero)));
        return written(ring, pairs, |out, (a, b)| big.set_sum(out, a, b, subtract));
    }
    let (mut sums, update) = (padded(ring, a, len)?, if subtract { sub_from } else { add_to });
    update(ring, &mut sums, b).map(|()| sums)
}

/// `factor` prepared for Shoup's multiplication, if the modulus is a word below 2^63 that is too
/// wide for vectors, and `uses` products repay it.
#[inline]
fn word_multiplier<R: Ring>(
    ring: &R,
    factor: &R::Element,
    uses: usize,
) -> Option<(WordElements<R::Element>, WordFactor)> {
    let pays = uses >= PREPARED_FACTOR_TERMS && !has_vectors(ring);
    let words = ring.hints().words().filter(|words| pays && words.modulus.value() >> 63 == 0)?;
    let factor = WordFactor::new((words.word)(factor), words.modulus);
    Some((words, factor))
}

/// `sum[i] += factor · terms[i]`, as far as both go.
pub fn add_multiple<R: Ring>(
    ring: &R,
    sum: &mut [R::Element],
    factor: &R::Element,
    terms: &[R::Element],
) -> Result<()> {
    if let Some((words, factor)) = word_multiplier(ring, factor, sum.len().min(terms.len())) {
        poll(size_of_val(terms))?;
        for (sum, &term) in (words.view_mut)(sum).iter_mut().zip((words.view)(terms)) {
            let loose = *sum + WordFactor::sum_of([(factor, term)]);
            *sum = loose.min(loose.wrapping_sub(words.modulus.value()));
        }
        return Ok(());
    }
    // A local copy cannot alias the sums, so the compiler can vectorize the loop.
    let factor = Elementwise::scalar(ring).copy(factor)?;
    change_each(
        ring,
        sum,
        terms,
        #[inline(always)]
        move |kernel, sum, term| kernel.mul_add_assign(sum, &factor, term),
    )
}

/// sum += dense · Σ `weights[i]`·x^`offsets[i]`, as far as `sum` goes. The offsets rise.
pub fn add_sparse<R: Ring>(
    ring: &R,
    sum: &mut [R::Element],
    (offsets, weights): (&[usize], &[R::Element]),
    dense: &[R::Element],
) -> Result<()> {
    let (terms, len) = (offsets.iter().zip(weights), sum.len());
    if has_vectors(ring) {
        let mut reaching = terms.take_while(|(offset, _)| **offset < len);
        return reaching.try_for_each(|(&i, c)| add_multiple(ring, &mut sum[i..], c, dense));
    } else if ring.hints().quick_add_sparse(sum, (offsets, weights), dense)? {
        return Ok(());
    }
    // Without vectors a reduction costs more than a product, so each sum takes only one.
    sum.iter_mut().enumerate().try_for_each(|(k, sum)| {
        poll_step(k, (weights.len() + 1) * size_of::<R::Element>())?;
        let pairs = terms.clone().filter_map(|(&i, c)| Some((c, dense.get(k.checked_sub(i)?)?)));
        Elementwise::scalar(ring).add_dot(sum, pairs)
    })
}

/// Each value times `factor`.
#[inline]
pub fn multiples<R: Ring>(
    ring: &R,
    values: &[R::Element],
    factor: &R::Element,
) -> Result<Vec<R::Element>> {
    if let Some(big) = ring.hints().checked() {
        return written(ring, values.iter(), |out, value| big.set_product(out, value, factor));
    }
    let mut multiples = copies(ring, values.iter())?;
    scale(ring, &mut multiples, factor).map(|()| multiples)
}

/// `values[i] *= factors[i]`, as far as both go.
pub fn mul_by<R: Ring>(ring: &R, values: &mut [R::Element], factors: &[R::Element]) -> Result<()> {
    change_each(
        ring,
        values,
        factors,
        #[inline(always)]
        |kernel, a, b| kernel.mul_assign(a, b),
    )
}

/// `values[i] *= factor`.
pub fn scale<R: Ring>(ring: &R, values: &mut [R::Element], factor: &R::Element) -> Result<()> {
    if let Some((words, factor)) = word_multiplier(ring, factor, values.len()) {
        (words.view_mut)(values)
            .iter_mut()
            .for_each(|value| *value = WordFactor::sum_of([(factor, *value)]));
        return Ok(());
    }
    vectorized(
        ring,
        #[inline(always)]
        move |kernel| {
            let factor = kernel.copy(factor)?;
            for (index, value) in values.iter_mut().enumerate() {
                kernel.mul_assign(value, &factor)?;
                kernel.poll_step(index)?;
            }
            Ok(())
        },
    )
}

/// `values[i] = −values[i]`.
pub fn negate<R: Ring>(ring: &R, values: &mut [R::Element]) -> Result<()> {
    let kernel = Elementwise::scalar(ring);
    values.iter_mut().try_for_each(|value| kernel.neg(value).map(|negative| *value = negative))
}

/// The polynomial's value at `point`, by Horner's rule.
pub fn horner<R: Ring>(
    ring: &R,
    coefficients: &[R::Element],
    point: &R::Element,
) -> Result<R::Element> {
    if let Some(value) = ring.hints().quick_horner(coefficients, point)? {
        return Ok(value);
    }
    let kernel = Elementwise::scalar(ring);
    coefficients.iter().rev().enumerate().try_fold(ring.zero(), |sum, (index, c)| {
        kernel.poll_step(index)?;
        kernel.mul_add(&sum, point, c)
    })
}

/// Replaces f(x) by f(x + shift), by Horner's rule at x + shift: each pass multiplies the terms
/// from `start` up by it.
pub fn shift<R: Ring>(ring: &R, f: &mut [R::Element], shift: &R::Element) -> Result<()> {
    if ring.hints().quick_shift(f, shift)? {
        return Ok(());
    }
    let kernel = Elementwise::scalar(ring);
    let (is_one, is_minus_one) = (*shift == ring.one(), *shift == kernel.neg(&ring.one())?);
    for start in (1..f.len()).rev() {
        poll(size_of_val(&f[start..]))?;
        for i in start..f.len() {
            let (low, high) = f.split_at_mut(i);
            let (sum, term) = (&mut low[i - 1], &high[0]);
            if is_one {
                kernel.add_assign(sum, term)?;
            } else if is_minus_one {
                kernel.sub_assign(sum, term)?;
            } else {
                kernel.mul_add_assign(sum, shift, term)?;
            }
        }
    }
    Ok(())
}

/// Each value times its index, where the first has index `first`.
pub fn times_indices<R: Ring>(
    ring: &R,
    values: &[R::Element],
    first: usize,
) -> Result<Vec<R::Element>> {
    if let Some(big) = ring.hints().checked() {
        let index = |i: usize| ring.integer((first + i) as u64);
        return written(ring, values.iter().enumerate(), |out, (i, c)| {
            big.set_product(out, c, &index(i))
        });
    }
    let mut products = indices(ring, first..first + values.len())?;
    mul_by(ring, &mut products, values)?;
    Ok(products)
}

/// The integers of a range, as elements.
pub fn indices<R: Ring>(ring: &R, range: Range<usize>) -> Result<Vec<R::Element>> {
    collect(range.map(|i| ring.integer(i as u64)))
}

/// first, first · ratio, first · ratio², …: `len` values.
pub fn geometric<R: Ring>(
    ring: &R,
    first: R::Element,
    ratio: &R::Element,
    len: usize,
) -> Result<Vec<R::Element>> {
    let (mut values, mut next) = (with_capacity(len)?, first);
    for index in 1..len {
        poll_step(index, size_of::<R::Element>())?;
        let following = Elementwise::scalar(ring).mul(&next, ratio)?;
        values.push(std::mem::replace(&mut next, following));
    }
    values.extend((len > 0).then_some(next));
    Ok(values)
}

/// Inverts the values before the first that has no inverse, and counts them.
pub fn invert_leading<R: Ring>(ring: &R, values: &mut [R::Element]) -> Result<usize> {
    /// Values that share one inversion: enough to hide its cost, few enough to stay in the cache.
    const BATCH: usize = 2048;
    // Batch inversion multiplies all the values, which could overflow or grow in other rings.
    let may_share = ring.hints().kind() == Kind::Finite;
    for (index, batch) in values.chunks_mut(BATCH).enumerate() {
        if may_share && invert_all(ring, batch)? {
            continue;
        }
        poll(size_of_val(batch))?;
        for (place, value) in batch.iter_mut().enumerate() {
            match Elementwise::scalar(ring).inverse(value)? {
                Some(inverse) => *value = inverse,
                None => return Ok(index * BATCH + place),
            }
        }
    }
    Ok(values.len())
}

/// Montgomery's batch inversion, with three products for each value and one inversion in all:
/// 1/a = b · 1/ab, recursively. If any value has no inverse, it changes nothing and returns false.
fn invert_all<R: Ring>(ring: &R, values: &mut [R::Element]) -> Result<bool> {
    if let [value] = values {
        let inverse = Elementwise::scalar(ring).inverse(value)?;
        return Ok(inverse.map(|inverse| *value = inverse).is_some());
    }
    let (low, high) = values.split_at_mut(values.len().div_ceil(2));
    let mut products = padded(ring, low, low.len())?;
    mul_by(ring, &mut products, high)?;
    if !invert_all(ring, &mut products)? {
        return Ok(false);
    }
    // Each value's inverse is its partner times the inverse of their product.
    low[..high.len()].swap_with_slice(high);
    low[high.len()..].fill_with(|| ring.one());
    mul_by(ring, low, &products)?;
    mul_by(ring, high, &products)?;
    Ok(true)
}
