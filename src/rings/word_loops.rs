//! Sums and linear recurrences modulo a word, as whole loops on vectors.

use crate::backend::Engine;
use crate::backend::memory::with_capacity;
use crate::cancel::poll_step;
use crate::context::Context;
use crate::error::Result;
use crate::modular::{Modulus, half_product};

/// a + b or a − b, as polynomials of residues, in one pass on vectors.
pub fn sums(modulus: Modulus, a: &[u64], b: &[u64], subtract: bool) -> Result<Vec<u64>> {
    let (m, common) = (modulus.value(), a.len().min(b.len()));
    let mut sums = with_capacity(a.len().max(b.len()))?;
    let difference =
        move |a: u64, b: u64| a.wrapping_sub(b).wrapping_add(if a < b { m } else { 0 });
    let written = &mut sums;
    kernel!(Context::local_settings().engines.wide, {
        let (pairs, sums) = (a.iter().zip(b), written);
        if subtract {
            sums.extend(pairs.map(move |(&a, &b)| difference(a, b)));
            sums.extend(b[common..].iter().map(move |&b| if b == 0 { 0 } else { m - b }));
        } else {
            sums.extend(pairs.map(move |(&a, &b)| difference(a, m - b)));
            sums.extend_from_slice(&b[common..]);
        }
    });
    sums.extend_from_slice(&a[common..]);
    Ok(sums)
}

/// [`recur`] finds this many terms at a time. As many products of residues below 2^30 add up to
/// less than 2^63 − 2^30.
pub const GROUP_TERMS: usize = 8;

/// Adds Σ w_i · `series[k − i]`, over i ≥ 1, to each `series[k]` in turn, and lets `finish` replace
/// it. The modulus is below 2^30. `weights` holds w_1, w_2, …, and then [`GROUP_TERMS`] − 1 zeros.
///
/// What the earlier groups give to a group of terms is summed on vectors. Only the few products
/// within the group wait for each other.
#[inline]
pub fn recur(
    modulus: Modulus,
    series: &mut [u64],
    weights: &[u64],
    finish: impl Fn(usize, u64) -> Result<u64>,
) -> Result<()> {
    debug_assert!(modulus.value() >> 30 == 0);
    let engine = Context::local_settings().engines.wide;
    for start in (0..series.len()).step_by(GROUP_TERMS) {
        poll_step(start / GROUP_TERMS, GROUP_TERMS * weights.len())?;
        let (known, rest) = series.split_at_mut(start);
        let mut sums = group_sums(engine, modulus, known, weights);
        for (i, term) in rest.iter_mut().take(GROUP_TERMS).enumerate() {
            *term = finish(start + i, modulus.reduce(sums[i] + *term))?;
            for (sum, &weight) in sums[i + 1..].iter_mut().zip(weights) {
                *sum += *term * weight;
            }
        }
    }
    Ok(())
}

/// The contribution of the `known` terms to each term of the next group, modulo m but only reduced
/// to below 2^63 + m.
fn group_sums(
    engine: Engine,
    modulus: Modulus,
    known: &[u64],
    weights: &[u64],
) -> [u64; GROUP_TERMS] {
    // The largest multiple of m up to 2^63.
    let excess = (1 << 63) - modulus.reduce(1 << 63);
    kernel!(engine, {
        let mut sums = [0; GROUP_TERMS];
        for (index, terms) in known.rchunks(GROUP_TERMS).enumerate() {
            let Some(weights) = weights.get(index * GROUP_TERMS..) else { break };
            // Unlike `window::slide` this stops where the weights do. Trimming both slices to fit
            // that function costs a seventh of a short recurrence.
            for (&term, weights) in terms.iter().rev().zip(weights.windows(GROUP_TERMS)) {
                for (sum, &weight) in sums.iter_mut().zip(weights) {
                    *sum += half_product(term, weight);
                }
            }
            for sum in &mut sums {
                *sum -= if *sum >> 63 == 0 { 0 } else { excess };
            }
        }
        sums
    })
}
