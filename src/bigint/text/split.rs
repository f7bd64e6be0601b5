//! From limbs to groups of digits, by Bernstein's scaled remainder tree.
//!
//! The usual tree divides a number by a power of the base, and goes on with the quotient and the
//! remainder. That takes two products a node. This tree divides only once, at the root, and holds
//! each span of groups as the *fraction* whose expansion starts with them. The upper half's
//! fraction is the same, cut shorter. The lower half's is what follows the point after multiplying
//! by a power: the middle of one product. In decimal, with one spare digit:
//!
//! ```text
//! 12345678 / 10^8 = .123456780       upper half  .12345
//!                                    lower half  · 10^4 = 1234.56780  →  .56780
//! ```
//!
//! At a leaf, each multiplication by the base brings the next group in front of the point.
//!
//! The fractions are binary, so they are not exact. Each has a guard limb beyond what its span
//! needs, and is only ever rounded down, modulo 1. All the roundings together take off far less
//! than a unit of its last group. That may still turn …3|000 into …2|999, where | is the end of a
//! leaf. So each leaf also expands one *guard group* past its end, which should equal the top group
//! of the leaf below. Where the guard is 999 but that group is 000, the leaf is 1 short.

use super::radix::{Base, DECIMAL_BASE};
use super::tree::{GROUPS_PER_PASS, MAX_ROOTS, Power, batch_len, leaf_span};
use crate::backend::memory;
use crate::bigint::natural::{self, Divisor, LOG_FRACTION_BITS, LimbDivisor, Multiplier};
use crate::cancel::poll;
use crate::choose::costs::DIVISION_LIMBS;
use crate::context::Context;
use crate::error::Result;

/// Calls `then` with the groups of a trimmed number, lowest first, perhaps with zeros on top.
#[inline]
pub fn split<T>(limbs: &[u64], base: Base, then: impl FnOnce(&[u64]) -> Result<T>) -> Result<T> {
    match base {
        Base::Binary { bits: 64 } => then(limbs),
        Base::Binary { bits } => {
            let count = natural::bits(limbs).div_ceil(bits.into()) as usize;
            let group = |index| natural::bit_field(limbs, index as u64 * u64::from(bits), bits);
            then(&memory::collect((0..count).map(group))?)
        }
        Base::Other(base) if limbs.len() > Context::local_settings().at(&DIVISION_LIMBS) => {
            then(&split_by_tree(limbs, base)?)
        }
        Base::Other(base) => {
            // Every base exceeds 2^56, so there are at most 64/56 groups to a limb.
            let count = limbs.len() + limbs.len() / 7 + 1;
            natural::with_scratch(limbs.len() + count, |scratch| {
                let (rest, groups) = scratch.split_at_mut(limbs.len());
                rest.copy_from_slice(limbs);
                groups.fill(0);
                // A separate inlined copy for decimal makes the reciprocal and the shift constants.
                match base {
                    DECIMAL_BASE => split_by_division(groups, rest, DECIMAL_BASE),
                    _ => split_by_division(groups, rest, base),
                }
                then(groups)
            })
        }
    }
}

/// The quadratic method: divides `rest` by the base until nothing is left, and writes the
/// remainders to `groups`, which start as zeros.
#[inline(always)]
fn split_by_division(mut groups: &mut [u64], mut rest: &mut [u64], base: u64) {
    let divisor = LimbDivisor::new(base);
    while rest.len() > 1 {
        let count = if rest.len() > GROUPS_PER_PASS { GROUPS_PER_PASS } else { 1 };
        let found;
        (found, groups) = groups.split_at_mut(count);
        match found {
            [group] => [*group] = divisor.divide(rest),
            _ => found.copy_from_slice(&divisor.divide::<GROUPS_PER_PASS>(rest)),
        }
        let len = natural::trimmed(rest).len();
        rest = &mut rest[..len];
    }
    if let [top] = *rest {
        groups[0] = top % base;
        if top >= base {
            groups[1] = top / base;
        }
    }
}

/// The limbs in the fraction of a node, given `power` = base^span: its own and a guard limb.
fn fraction_len(power: &Power) -> usize {
    power.len() + 1
}

/// The groups of a long number, by the scaled remainder tree.
fn split_by_tree(limbs: &[u64], base: u64) -> Result<Vec<u64>> {
    // `log2` rounds down, so `count` groups always hold the number.
    let bits = u128::from(natural::bits(limbs)) << LOG_FRACTION_BITS;
    let count = bits.div_ceil(natural::log2(&[base])) as usize;
    let leaf = leaf_span(base).min(count.div_ceil(2));

    // Up the tree: `powers` gets base^span for each level below the roots, and `top` for theirs.
    let (mut top, mut span) = (Power::new(base, leaf)?, leaf);
    let mut powers = memory::with_capacity(count.ilog2() as usize)?;
    while count > MAX_ROOTS * span {
        let square = top.square()?;
        powers.push(std::mem::replace(&mut top, square));
        span *= 2;
    }
    // Down the tree: `fractions` holds one level's nodes, lowest first, in `len` limbs each. Nodes
    // that lie wholly above the number's top group are dropped.
    let mut len = fraction_len(&top);
    let mut fractions = roots(limbs, top, count.div_ceil(span))?;
    for power in powers.into_iter().rev() {
        (fractions, len, span) = (halve(&fractions, len, &power)?, fraction_len(&power), span / 2);
        fractions.truncate(count.div_ceil(span) * len);
    }

    let mut groups = memory::zeros(count.next_multiple_of(leaf))?;
    let batch = batch_len(count.div_ceil(leaf), leaf)?;
    let batches = groups.chunks_mut(batch * leaf).zip(fractions.chunks_mut(batch * len));
    Context::share_jobs(batches, |(groups, fractions)| {
        for (groups, fraction) in groups.chunks_mut(leaf).zip(fractions.chunks_mut(len)) {
            // Expanding destroys the fraction, so its first limb is free to store the guard group.
            fraction[0] = expand(groups, fraction, base);
            poll(leaf * leaf)?;
        }
        Ok(())
    })?;
    // Correct the leaves from the lowest up. Below the lowest, the true expansion is all zeros.
    let mut group_below = 0;
    for (groups, &next) in groups.chunks_mut(leaf).zip(fractions.iter().step_by(len)) {
        // Rounding down can make the guard exceed the true group only by a borrow from this leaf.
        if next > group_below {
            debug_assert!(next - group_below > base / 2);
            increment(groups, base);
        }
        group_below = groups[leaf - 1];
    }
    Ok(groups)
}

/// The fractions of the `count` roots, lowest first: x / power, x / power² and so on, modulo 1.
fn roots(x: &[u64], power: Power, count: usize) -> Result<Vec<u64>> {
    let len = fraction_len(&power);
    let quotient_lens =
        (0..count).map(|root| (x.len() + len).saturating_sub((root + 1) * (len - 1)));
    let mut divisor = Divisor::new(&power.limbs, &memory::collect(quotient_lens)?)?;
    let mut fractions = memory::zeros(count * len)?;
    // `scaled` is x / power^(root + 1) in fixed point, with `len` limbs after the point. The
    // divisor lacks the power's zero limbs, so each dividend is shifted down by as many.
    let mut scaled = divisor.estimate(x, len - power.zeros)?;
    for (root, fraction) in fractions.chunks_mut(len).enumerate() {
        if root > 0 {
            let dividend = scaled.get(power.zeros..).unwrap_or_default();
            scaled = divisor.estimate(natural::trimmed(dividend), 0)?;
        }
        let after_point = len.min(scaled.len());
        fraction[..after_point].copy_from_slice(&scaled[..after_point]);
    }
    Ok(fractions)
}

/// One level down: from each fraction f of `len` limbs, those of its two children, whose span has
/// `power` = base^span. The lower child's is f·power mod 1, and the upper child's is f, truncated.
fn halve(fractions: &[u64], len: usize, power: &Power) -> Result<Vec<u64>> {
    let half_len = fraction_len(power);
    // The power's zero limbs only move the point.
    let point = len - power.zeros;
    let by_power = Multiplier::middle(&power.limbs, point, point - half_len..point)?;
    let count = fractions.len() / len;
    let (mut halves, batch) = (memory::zeros(count * 2 * half_len)?, batch_len(count, len)?);
    let batches = halves.chunks_mut(batch * 2 * half_len).zip(fractions.chunks(batch * len));
    Context::share_jobs(batches, |(halves, fractions)| {
        let mut room = natural::zeros(by_power.period())?;
        for (halves, fraction) in halves.chunks_mut(2 * half_len).zip(fractions.chunks(len)) {
            let (lower, upper) = halves.split_at_mut(half_len);
            let window = point - half_len..point;
            lower.copy_from_slice(by_power.window_in(&mut room, &fraction[..point], window)?);
            upper.copy_from_slice(&fraction[len - half_len..]);
        }
        Ok(())
    })?;
    Ok(halves)
}

/// Fills `groups` with the first digits of the fraction in this base, the first digit on top, and
/// returns the digit after them: the guard group. The fraction is overwritten.
fn expand(groups: &mut [u64], fraction: &mut [u64], base: u64) -> u64 {
    let mut remaining = groups.len();
    let (passes, singles) = groups.as_chunks_mut::<GROUPS_PER_PASS>();
    for group in singles.iter_mut().rev() {
        [*group] = give_out(fraction, base, &mut remaining);
    }
    for groups in passes.iter_mut().rev() {
        *groups = give_out(fraction, base, &mut remaining);
        groups.reverse();
    }
    natural::mul_limb(&mut [fraction[fraction.len() - 1]], base, [0])[0]
}

/// Multiplies the fraction by the base N times, and returns the integer parts: its next N groups. A
/// group takes at most one limb of precision, so only the top `remaining` + 1 limbs are used.
fn give_out<const N: usize>(fraction: &mut [u64], base: u64, remaining: &mut usize) -> [u64; N] {
    let start = fraction.len().saturating_sub(*remaining + 1);
    *remaining -= N;
    natural::mul_limb(&mut fraction[start..], base, [0; N])
}

/// Adds 1, and drops a carry out of the top group.
fn increment(groups: &mut [u64], base: u64) {
    for group in groups {
        *group = if *group == base - 1 { 0 } else { *group + 1 };
        if *group != 0 {
            break;
        }
    }
}
