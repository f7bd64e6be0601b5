//! Transforms and low-degree extensions of every column of a matrix.

use super::columns::MATRIX_PIECE_WORDS;
use super::{Ntt, NttWord, check_power_of_two};
use crate::backend::memory::{collect, zeros};
use crate::cancel::poll;
use crate::context::{Context, Workers};
use crate::error::{Error, Result, TransformError};
use crate::transform::plan::{RowBlock, copy_rows_reversed, reverse_rows};

/// Waking threads costs more than they save on a matrix of fewer words.
const MIN_SHARED_MATRIX_WORDS: usize = 1 << 17;

/// The order of the rows of a transformed matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Order {
    /// Row k holds the values at w^k.
    Natural,
    /// Row k holds the values at w^j, where j is k with its bits in reverse. This saves a pass over
    /// the matrix, and needs a power of two of rows.
    BitReversed,
}

/// Every column of a row-major matrix at once. The matrix has [`len`](Self::len) rows of any
/// `width`. A large one is shared among the threads of the [installed](Context::install) context.
///
/// If a transform in place is cancelled or runs out of memory, the matrix is left with unspecified
/// values.
impl<W: NttWord> Ntt<W> {
    /// [`forward`](Self::forward) on each column. The results' rows are in this `order`.
    ///
    /// ```
    /// use exact_ntt::{Ntt, Order};
    ///
    /// let mut rows = [1u32, 1, 2, 0, 3, 0, 4, 0];
    /// Ntt::new(4, 17)?.forward_columns(&mut rows, 2, Order::Natural)?;
    /// assert_eq!(rows, [10, 1, 6, 1, 15, 1, 7, 1]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// `width` is 0, `rows` does not have `len` times that many values, the order is bit-reversed
    /// but `len` is no power of two, or memory runs out.
    pub fn forward_columns(&self, rows: &mut [W], width: usize, order: Order) -> Result<()> {
        self.check_matrix(rows, width)?;
        self.check_order(order)?;
        if !self.takes_whole_rows(width, order) {
            return each_column(rows, width, |column| self.forward(column));
        }
        let block = top_block(width, false);
        with_workers(rows.len(), |workers| self.transform_columns(workers, rows, block))?;
        if order == Order::Natural {
            reverse_rows(rows, width)?;
        }
        Ok(())
    }

    /// Undoes [`forward_columns`](Self::forward_columns), given rows in this `order`, and fails
    /// where it does.
    ///
    /// ```
    /// use exact_ntt::{Ntt, Order};
    ///
    /// let mut rows = [10u32, 1, 15, 1, 6, 1, 7, 1];
    /// Ntt::new(4, 17)?.inverse_columns(&mut rows, 2, Order::BitReversed)?;
    /// assert_eq!(rows, [1, 1, 2, 0, 3, 0, 4, 0]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn inverse_columns(&self, rows: &mut [W], width: usize, order: Order) -> Result<()> {
        self.check_matrix(rows, width)?;
        self.check_order(order)?;
        if !self.takes_whole_rows(width, order) {
            return each_column(rows, width, |column| self.inverse(column));
        }
        if order == Order::Natural {
            reverse_rows(rows, width)?;
        }
        let block = top_block(width, true);
        with_workers(rows.len(), |workers| self.transform_columns(workers, rows, block))
    }

    /// [`extend`](Self::extend) on each column. `rows` are in natural order, and the result, which
    /// has the `target`'s number of rows, is in this `order`.
    ///
    /// ```
    /// use exact_ntt::{Ntt, Order};
    ///
    /// // The columns are x + 1 and 5, at 1 and −1.
    /// let (small, large) = (Ntt::<u32>::new(2, 17)?, Ntt::new(4, 17)?);
    /// let extended = small.extend_columns(&[2, 5, 0, 5], 2, &large, 1, Order::Natural)?;
    /// assert_eq!(extended, [2, 5, 14, 5, 0, 5, 5, 5]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`extend`](Self::extend) and for [`forward_columns`](Self::forward_columns).
    pub fn extend_columns(
        &self,
        rows: &[W],
        width: usize,
        target: &Self,
        shift: W,
        order: Order,
    ) -> Result<Vec<W>> {
        self.check_matrix(rows, width)?;
        let shift = self.check_extension(target, shift)?;
        target.check_order(order)?;
        let bytes = target.len() as u128 * width as u128 * size_of::<W>() as u128;
        let mut extended =
            zeros(target.len().checked_mul(width).ok_or(Error::OutOfMemory { bytes })?)?;

        // First the coefficients, at the top of the result.
        let (len, coefficients) = (rows.len(), &mut extended[..rows.len()]);
        if self.len().is_power_of_two() {
            copy_rows_reversed(coefficients, rows, width)?;
            self.inverse_columns(coefficients, width, Order::BitReversed)?;
        } else {
            coefficients.copy_from_slice(rows);
            self.inverse_columns(coefficients, width, Order::Natural)?;
        }
        with_workers(len, |workers| self.scale_rows(workers, coefficients, width, shift))?;
        if self.len() == 1 || !self.len().is_power_of_two() || !target.len().is_power_of_two() {
            target.forward_columns(&mut extended, width, order)?;
            return Ok(extended);
        }

        // The upper levels of the target's tree would only add zeros, and so copy the coefficients
        // into each of its blocks of that length. Each block is one coset, and a short transform.
        with_workers(len, |workers| {
            let (coefficients, others) = extended.split_at_mut(len);
            let block = RowBlock { is_reduced: true, ..top_block(width, false) };
            for (coset, number) in others.chunks_mut(len).zip(1..) {
                let pieces = coset.chunks_mut(MIN_SHARED_MATRIX_WORDS);
                let pieces = pieces.zip(coefficients.chunks(MIN_SHARED_MATRIX_WORDS));
                workers.share(pieces, |(to, from)| {
                    to.copy_from_slice(from);
                    poll(to.len())
                })?;
                target.transform_columns(workers, coset, RowBlock { number, ..block })?;
            }
            target.transform_columns(workers, coefficients, block)
        })?;
        if order == Order::Natural {
            reverse_rows(&mut extended, width)?;
        }
        Ok(extended)
    }

    fn check_matrix(&self, values: &[W], width: usize) -> Result<()> {
        if width > 0 && self.len().checked_mul(width) == Some(values.len()) {
            return Ok(());
        }
        Err(TransformError::MatrixSize { rows: self.len(), width, found: values.len() }.into())
    }

    fn check_order(&self, order: Order) -> Result<()> {
        if order == Order::BitReversed { check_power_of_two(self.len()) } else { Ok(()) }
    }

    /// Whether butterflies on rows apply, and beat the plan's own transform of a single column.
    fn takes_whole_rows(&self, width: usize, order: Order) -> bool {
        self.len() > 1 && self.len().is_power_of_two() && (width, order) != (1, Order::Natural)
    }

    /// Multiplies row j of reduced `values` by `ratio`^j.
    fn scale_rows(
        &self,
        workers: &Workers,
        values: &mut [W],
        width: usize,
        ratio: u64,
    ) -> Result<()> {
        let prime = self.prime;
        if prime.reduce(ratio) == 1 {
            return Ok(());
        }
        // Every piece takes the same powers, times the power at which it starts.
        let rows = (MATRIX_PIECE_WORDS / width).next_power_of_two().min(self.len());
        let (mut powers, mut step) = (zeros(rows * width)?, 1);
        for row in powers.chunks_exact_mut(width) {
            row.fill(W::truncate(step));
            step = prime.mul(step, ratio);
        }
        let starts = std::iter::successors(Some(1), |&start| Some(prime.mul(start, step)));
        let pieces = values.chunks_mut(powers.len()).zip(starts);
        workers.share(pieces, |(piece, start)| {
            self.kernel.multiply_scaled(piece, &powers[..piece.len()], start);
            poll(piece.len())
        })
    }
}

/// The whole tree, on words that may be unreduced.
fn top_block(width: usize, inverse: bool) -> RowBlock {
    RowBlock { width, number: 0, inverse, divides: inverse, is_reduced: false }
}

/// Runs `work` with the calling thread's workers, if a matrix of this many `words` is worth it.
fn with_workers(words: usize, work: impl FnOnce(&Workers) -> Result<()>) -> Result<()> {
    Context::with_local(|context| work(context.workers.only_if(words >= MIN_SHARED_MATRIX_WORDS)))
}

/// Runs `transform` on a copy of each column in turn.
fn each_column<W: NttWord>(
    rows: &mut [W],
    width: usize,
    transform: impl Fn(&mut [W]) -> Result<()>,
) -> Result<()> {
    if width == 1 {
        return transform(rows);
    }
    for start in 0..width {
        let mut column = collect(rows[start..].iter().step_by(width).copied())?;
        transform(&mut column)?;
        rows[start..].iter_mut().step_by(width).zip(column).for_each(|(x, value)| *x = value);
    }
    Ok(())
}
