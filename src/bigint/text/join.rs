//! From groups of digits to limbs: Horner's rule within short leaves, and then a tree of products.
//!
//! ```text
//! 12 | 34 | 56 | 78   →   12·100 + 34 | 56·100 + 78   →   1234·10000 + 5678
//! ```

use super::radix::Base;
use super::tree::{GROUPS_PER_PASS, MAX_ROOTS, Power, batch_len, leaf_span};
use crate::bigint::natural::{self, Multiplier};
use crate::cancel::poll;
use crate::choose::costs::HORNER_GROUPS;
use crate::context::Context;
use crate::error::Result;

/// Turns groups into the limbs of their number. The value of k groups fits k limbs.
#[inline]
pub fn join(groups: &mut [u64], base: Base) -> Result<()> {
    match base {
        _ if groups.len() <= 1 => {}
        Base::Binary { bits: 64 } => {}
        Base::Binary { bits } => pack(groups, bits),
        Base::Other(base) if groups.len() <= Context::local_settings().at(&HORNER_GROUPS) => {
            horner(groups, base)
        }
        Base::Other(base) => join_by_tree(groups, base)?,
    }
    Ok(())
}

/// Closes the gaps between groups of fewer than 64 bits.
fn pack(groups: &mut [u64], bits: u32) {
    for index in 1..groups.len() {
        let start = index as u64 * u64::from(bits);
        let group = u128::from(std::mem::take(&mut groups[index])) << (start % 64);
        let limb = (start / 64) as usize;
        groups[limb] |= group as u64;
        groups[limb + 1] |= (group >> 64) as u64;
    }
}

/// Horner's rule, in place: from the top group down, multiplies by the base and adds the group. The
/// groups are reversed first, so that those still to come lie just above the growing number.
fn horner(groups: &mut [u64], base: u64) {
    groups.reverse();
    let singles = groups.len() % GROUPS_PER_PASS;
    for done in 1..singles {
        take_in::<1>(&mut groups[..=done], base);
    }
    for done in (singles..groups.len()).step_by(GROUPS_PER_PASS) {
        take_in::<GROUPS_PER_PASS>(&mut groups[..done + GROUPS_PER_PASS], base);
    }
}

/// N steps of Horner's rule in one pass. The top N limbs are the next groups, and the number below
/// them grows into their place.
fn take_in<const N: usize>(limbs: &mut [u64], base: u64) {
    let top = limbs.len() - N;
    let groups = std::array::from_fn::<_, N, _>(|index| std::mem::take(&mut limbs[top + index]));
    natural::mul_limb(limbs, base, groups);
}

/// Joins neighbours as low + high · base^span, a level at a time, so that all the products of a
/// level share the power's transform.
fn join_by_tree(groups: &mut [u64], base: u64) -> Result<()> {
    let leaf = leaf_span(base);
    let batch = leaf * batch_len(groups.len().div_ceil(leaf), leaf)?;
    Context::share_jobs(groups.chunks_mut(batch), |leaves| {
        leaves.chunks_mut(leaf).try_for_each(|leaf| {
            horner(leaf, base);
            poll(leaf.len() * leaf.len())
        })
    })?;
    let (mut power, mut span) = (Power::new(base, leaf)?, leaf);
    while groups.len() > MAX_ROOTS * span {
        let by_power = Multiplier::whole(&power.limbs, power.len())?;
        let batch = 2 * span * batch_len(groups.len().div_ceil(2 * span), 2 * span)?;
        Context::share_jobs(groups.chunks_mut(batch), |pairs| {
            let mut room = natural::zeros(by_power.period())?;
            for pair in pairs.chunks_mut(2 * span).filter(|pair| pair.len() > span) {
                let high = natural::trimmed(&pair[span..]);
                let whole = 0..high.len() + power.limbs.len();
                let product = by_power.window_in(&mut room, high, whole)?;
                replace_high(pair, span, product, power.zeros);
            }
            Ok(())
        })?;
        (power, span) = (Power::trimmed(by_power.square()?, 2 * power.zeros), 2 * span);
    }
    // Horner's rule again, over the roots.
    for start in (0..groups.len() - span).step_by(span).rev() {
        let pair = &mut groups[start..];
        let product = natural::mul(natural::trimmed(&pair[span..]), &power.limbs)?;
        replace_high(pair, span, &product, power.zeros);
    }
    Ok(())
}

/// Sets `pair` to its low `span` limbs plus `product`·B^`zeros`, where `product` is its high part
/// times the power without its zero limbs.
fn replace_high(pair: &mut [u64], span: usize, product: &[u64], zeros: usize) {
    let (low, high) = pair[zeros..].split_at_mut(span - zeros);
    let (overlap, rest) = product.split_at(product.len().min(low.len()));
    high[..rest.len()].copy_from_slice(rest);
    high[rest.len()..].fill(0);
    natural::add(&mut pair[zeros..], overlap);
}
