//! Cyclic products with many short axes.
//!
//! Folding a full product would nearly double the work for each axis. But modulo a prime with a
//! root of unity of an axis's length, a discrete Fourier transform along that axis makes its
//! slices independent. What is left is a cyclic product on the other axes for each slice.

use super::layout::{fold, volume};
use super::{Grid, add_residues};
use crate::backend::memory::{collect, try_collect, with_capacity, zeros};
use crate::cancel::poll_step;
use crate::convolve::word::{self, Word};
use crate::error::Result;
use crate::modular::{Int192, Modulus, is_prime, primitive_root};

/// Up to this many axes, folding a full product is cheaper than transforming short axes.
const FOLDED_AXES: usize = 3;
/// The longest axis that is transformed by its definition, with n products for each value.
const SHORT_AXIS: usize = 64;

/// The cyclic product of this `shape`, which has no zero and as many axes as the operands.
pub fn cyclic<W: Word>(
    a: Grid<'_, W>,
    b: Grid<'_, W>,
    shape: &[usize],
    modulus: Modulus,
) -> Result<Vec<W>> {
    let p = modulus.value();
    let is_short =
        |len: usize| (2..=SHORT_AXIS).contains(&len) && (p - 1).is_multiple_of(len as u64);
    let has_many_axes = shape.iter().filter(|&&len| len > 1).count() > FOLDED_AXES;
    if !(has_many_axes && shape.iter().any(|&len| is_short(len)) && is_prime(p)) {
        return a.cyclic_by_folding(b, shape, modulus);
    }
    let generator = primitive_root(p)?;
    let transform = |values: &mut [u64], generator| {
        for axis in (0..shape.len()).filter(|&axis| is_short(shape[axis])) {
            let root = modulus.pow(generator, (p - 1) / shape[axis] as u64);
            transform_axis(values, shape[axis], volume(&shape[axis + 1..]), root, modulus)?;
        }
        Result::Ok(())
    };
    let [a, b] = [a, b].map(|grid| -> Result<_> {
        let add = |x: &W, y: &W| Ok(add_residues(*x, *y, modulus));
        let folded = fold(grid.values.into(), grid.shape, shape, add)?;
        let mut residues = collect(folded.iter().map(|&x| word::residue(x, modulus)))?;
        transform(&mut residues, generator)?;
        Ok(residues)
    });
    let (mut a, b) = (a?, b?);

    // The start of each slice, and the positions of a slice's values from its start.
    let (slices, within) = (offsets(shape, is_short)?, offsets(shape, |len| !is_short(len))?);
    let rest = try_collect(shape.iter().copied().filter(|&len| !is_short(len)).map(Ok))?;
    if within.len() == 1 {
        a.iter_mut().zip(&b).for_each(|(x, &y)| *x = modulus.mul(*x, y));
    } else {
        for &slice in &slices {
            let gather = |values: &[u64]| collect(within.iter().map(|&at| values[slice + at]));
            let (x, y) = (gather(&a)?, gather(&b)?);
            let product =
                Grid::new(&x, &rest)?.cyclic_by_folding(Grid::new(&y, &rest)?, &rest, modulus)?;
            within.iter().zip(product).for_each(|(&at, value)| a[slice + at] = value);
        }
    }
    transform(&mut a, modulus.pow(generator, p - 2))?;
    let scale = modulus.pow(slices.len() as u64, p - 2);
    collect(a.into_iter().map(|x| W::from_low_bits(modulus.mul(x, scale))))
}

/// The Fourier transform of every line of `len` values that lie `stride` apart, by its definition.
fn transform_axis(
    values: &mut [u64],
    len: usize,
    stride: usize,
    root: u64,
    modulus: Modulus,
) -> Result<()> {
    let matrix = collect((0..len * len).map(|i| modulus.pow(root, (i / len * (i % len)) as u64)))?;
    let mut line = zeros(len)?;
    for (index, block) in values.chunks_exact_mut(len * stride).enumerate() {
        for start in 0..stride {
            poll_step(index * stride + start, size_of_val(&matrix[..]))?;
            line.iter_mut().enumerate().for_each(|(i, x)| *x = block[start + i * stride]);
            for (i, powers) in matrix.chunks_exact(len).enumerate() {
                let products = line.iter().zip(powers).map(|(&x, &w)| word::product(x, w));
                block[start + i * stride] =
                    products.fold(Int192::unsigned(0), Int192::plus).residue(modulus);
            }
        }
    }
    Ok(())
}

/// The row-major positions of the subarray that spans the axes whose lengths are `chosen`, at index
/// 0 on all the others.
fn offsets(shape: &[usize], chosen: impl Fn(usize) -> bool) -> Result<Vec<usize>> {
    let mut offsets = zeros::<usize>(1)?;
    for &len in shape {
        let count = if chosen(len) { len } else { 1 };
        let mut longer = with_capacity(offsets.len() * count)?;
        longer.extend(offsets.iter().flat_map(|offset| (0..count).map(move |i| offset * len + i)));
        offsets = longer;
    }
    Ok(offsets)
}
