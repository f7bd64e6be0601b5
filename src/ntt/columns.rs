//! How a kernel is run on every column of a row-major matrix.
//!
//! A butterfly of all columns at once combines two whole rows by one twiddle. So a matrix is just
//! a long vector whose transform stops at leaves of one row, and nothing is transposed. Two cases
//! need more, and both cut the tree in two:
//!
//! ```text
//!  top      each group of rows counts as one wide row     [  group 0   ][  group 1   ] …
//!  bottom   each group is a block, with its own rows      [r][r][r][r]
//! ```
//!
//! - Rows that are no whole number of vectors. A group of enough rows is one, so the top runs in
//!   place. Only the bottom is copied, a group at a time, into rows that are padded.
//! - Threads. They share the top by strips of its wide rows, and then take a group each.

use super::{Ntt, NttWord};
use crate::backend::memory::{Aligned, collect};
use crate::context::Workers;
use crate::error::Result;
use crate::transform::plan::RowBlock;

/// A matrix is cut into pieces of about this many words to be copied, padded or scaled, so that
/// each stays in the first-level cache.
pub const MATRIX_PIECE_WORDS: usize = 2048;
/// Threads take a matrix in this many blocks each, so that one that is delayed holds up few.
const MATRIX_BLOCKS_PER_THREAD: usize = 4;

impl<W: NttWord> Ntt<W> {
    /// Transforms a `block` of at least two rows, of any width.
    pub(super) fn transform_columns(
        &self,
        workers: &Workers,
        values: &mut [W],
        block: RowBlock,
    ) -> Result<()> {
        let rows = values.len() / block.width;
        let wanted = (workers.count() * MATRIX_BLOCKS_PER_THREAD).next_power_of_two();
        let groups = wanted.min(rows / (2 * self.kernel.lanes()));
        if workers.count() == 1 || groups < 2 {
            return self.columns_on_one_thread(values, block);
        }
        let top = |values: &mut [W], top| self.columns_in_strips(workers, values, top);
        in_two_parts(values, block, groups, top, |values, len, bottom| {
            let groups = values.chunks_mut(len).zip(bottom.number..);
            workers.share(groups, |(group, number)| {
                self.columns_on_one_thread(group, RowBlock { number, ..bottom })
            })
        })
    }

    fn columns_on_one_thread(&self, values: &mut [W], block: RowBlock) -> Result<()> {
        if block.fills_vectors(values.len(), self.kernel.lanes()) {
            return self.kernel.transform_rows(values, block);
        }
        let group_rows =
            (MATRIX_PIECE_WORDS / block.width).next_power_of_two().max(2 * self.kernel.lanes());
        let groups = values.len() / block.width / group_rows;
        if groups < 2 {
            return self.columns_padded(values, values.len(), block);
        }
        let top = |values: &mut [W], top| self.kernel.transform_rows(values, top);
        in_two_parts(values, block, groups, top, |values, len, first| {
            self.columns_padded(values, len, first)
        })
    }

    /// Transforms blocks of `len` words, from `first` on, each in a copy whose rows fill vectors.
    fn columns_padded(&self, values: &mut [W], len: usize, first: RowBlock) -> Result<()> {
        let (width, rows, pair) = (first.width, len / first.width, 2 * self.kernel.lanes());
        let mut block = RowBlock { width: width.next_power_of_two(), ..first };
        if block.width > pair || !block.fills_vectors(rows * block.width, self.kernel.lanes()) {
            block.width = width.next_multiple_of(pair);
        }
        let mut memory = Aligned::new(rows * block.width * size_of::<W>())?;
        // The padding starts as zeros, and the transform of zeros leaves it so.
        let copy = &mut memory.view_mut::<W>()[..rows * block.width];
        for (values, number) in values.chunks_mut(len).zip(first.number..) {
            for (copy, row) in copy.chunks_exact_mut(block.width).zip(values.chunks_exact(width)) {
                copy[..width].copy_from_slice(row);
            }
            self.kernel.transform_rows(copy, RowBlock { number, ..block })?;
            for (copy, row) in copy.chunks_exact(block.width).zip(values.chunks_exact_mut(width)) {
                row.copy_from_slice(&copy[..width]);
            }
        }
        Ok(())
    }

    /// Transforms a few wide rows. Each thread copies one strip at a time, and transforms the copy.
    fn columns_in_strips(
        &self,
        workers: &Workers,
        values: &mut [W],
        block: RowBlock,
    ) -> Result<()> {
        // A job has many strips, which spreads the cost of allocating its list of rows and its
        // buffer.
        let count = values.len() / block.width;
        let job_width = (block.width / count).next_multiple_of(2 * self.kernel.lanes());
        let mut rows =
            collect(values.chunks_mut(block.width).map(|row| row.chunks_mut(job_width)))?;
        let jobs = (0..block.width)
            .step_by(job_width)
            .map(|_| collect(rows.iter_mut().map(|row| row.next().unwrap_or_default())));
        workers.share(jobs, |parts| {
            let mut parts = parts?;
            let mut memory = Aligned::new(count * MATRIX_PIECE_WORDS * size_of::<W>())?;
            for start in (0..parts[0].len()).step_by(MATRIX_PIECE_WORDS) {
                let width = MATRIX_PIECE_WORDS.min(parts[0].len() - start);
                let strip = &mut memory.view_mut::<W>()[..count * width];
                for (piece, part) in strip.chunks_exact_mut(width).zip(&parts) {
                    piece.copy_from_slice(&part[start..][..width]);
                }
                self.kernel.transform_rows(strip, RowBlock { width, ..block })?;
                for (piece, part) in strip.chunks_exact(width).zip(&mut parts) {
                    part[start..][..width].copy_from_slice(piece);
                }
            }
            Ok(())
        })
    }
}

/// Runs the `top` of a block down to a number of `groups`, and the `bottom` on those, in the
/// block's direction. The bottom gets a group's length and the first group's block.
fn in_two_parts<W>(
    values: &mut [W],
    block: RowBlock,
    groups: usize,
    top: impl FnOnce(&mut [W], RowBlock) -> Result<()>,
    bottom: impl FnOnce(&mut [W], usize, RowBlock) -> Result<()>,
) -> Result<()> {
    let len = values.len() / groups;
    let upper = RowBlock { width: len, ..block };
    let lower = RowBlock { number: block.number * groups, divides: false, ..block };
    if block.inverse {
        bottom(values, len, lower)?;
        top(values, RowBlock { is_reduced: true, ..upper })
    } else {
        top(values, upper)?;
        bottom(values, len, RowBlock { is_reduced: true, ..lower })
    }
}
