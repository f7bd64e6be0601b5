//! Finding each point's negative in a set.

use crate::backend::memory::{collect, with_capacity};
use crate::cancel::poll;
use crate::error::{AlgebraError, Result};
use crate::rings::elementwise::Elementwise;
use crate::rings::{Ring, report};

/// The indices of x and −x for every such pair, in the order of their first members.
///
/// `squaring` is the number by which an error names this step.
pub fn pair_up<R: Ring>(ring: &R, points: &[R::Element], squaring: u32) -> Result<Vec<[usize; 2]>> {
    let (len, kernel) = (points.len(), Elementwise::scalar(ring));
    let opposite = |i: usize, negative: &R::Element, j: usize| {
        ring.same(negative, &points[j]) && !ring.same(&points[i], &points[j])
    };
    // Among the powers of a root of unity, point half + i is the negative of point i. Try that
    // first.
    let half = len / 2;
    let mut paired = 0;
    while paired < half && opposite(paired, &kernel.neg(&points[paired])?, half + paired) {
        paired += 1;
    }
    if 2 * paired == len {
        return collect((0..half).map(|i| [i, half + i]));
    }

    let sorted = sorted_keys(ring, points)?;
    let mut taken = collect(points.iter().map(|_| false))?;
    let mut pairs = with_capacity(half)?;
    for (i, point) in points.iter().enumerate() {
        if taken[i] {
            continue;
        }
        // Search outwards from where the negative should be.
        let negative = kernel.neg(point)?;
        let wanted = (ring.hints().sort_key(&negative), i);
        let start = sorted.partition_point(|&entry| entry < wanted);
        let nearest = (0..len).flat_map(|step| [start + step, start.wrapping_sub(step + 1)]);
        let mut candidates = nearest.filter_map(|place| sorted.get(place)).map(|&(_, j)| j);
        let Some(j) = candidates.find(|&j| !taken[j] && opposite(i, &negative, j)) else {
            let point = report::quote(point);
            return Err(AlgebraError::NotCollapsible { squaring, len, point }.into());
        };
        taken[j] = true;
        taken[i] = true;
        pairs.push([i, j]);
        poll(len.min(1 << 12))?;
    }
    Ok(pairs)
}

/// Fails if points that sort next to each other are the same.
pub fn check_neighbours_differ<R: Ring>(ring: &R, points: &[R::Element]) -> Result<()> {
    let sorted = sorted_keys(ring, points)?;
    let mut neighbours = sorted.windows(2).map(|pair| (pair[0].1, pair[1].1));
    let repeat = neighbours.find(|&(i, j)| ring.same(&points[i], &points[j]));
    repeat.map_or(Ok(()), |(i, j)| Err(report::repeated_point(points, i, j)))
}

/// Each point's sort key and index, in ascending order.
fn sorted_keys<R: Ring>(ring: &R, points: &[R::Element]) -> Result<Vec<(u64, usize)>> {
    let keys = points.iter().enumerate().map(|(i, point)| (ring.hints().sort_key(point), i));
    let mut keys = collect(keys)?;
    keys.sort_unstable();
    Ok(keys)
}
