//! The top levels of a transform, which turn an operand into independent rows and back.
//!
//! See the operand as a matrix of up to 64 long *rows*. The top levels combine only vectors in the
//! same column. Run one after another over the whole matrix, each would be a trip to main memory.
//! So they all run on one *strip* of columns, narrow enough for the cache, before the next:
//!
//! ```text
//!               strip 0   strip 1   strip 2
//! kept rows    [ ....... | ####### | ....... ]
//!              [ ....... | ####### | ....... ]
//!              [ ....... | ####### | ....... ]
//! dropped row            [ ####### ]
//! ```
//!
//! The rows that truncation drops are needed only on the way, so they exist for one strip at a
//! time. The operand's words are reduced straight into the strip. Threads share out the strips.

use std::array::from_fn;
use std::cell::Cell;

use super::Operand;
use super::split::Splitter;
use crate::backend::Lanes;
use crate::backend::memory::{Plain, cast_mut};
use crate::cancel::poll;
use crate::choose::{Geometry, MAX_ROWS};
use crate::context::Workers;
use crate::error::Result;
use crate::transform::{ProductField, Row, Transform};

/// The top levels modulo one prime.
#[derive(Clone, Copy)]
pub struct Columns<'a, F: ProductField> {
    pub transform: Transform<'a, F>,
    pub splitter: Splitter<F>,
    pub geometry: Geometry,
    /// So many vectors at the start are dropped too, in a large forward transform. Buffers begin
    /// after them.
    pub skipped: usize,
    pub workers: &'a Workers,
}

impl<L: Lanes, F: ProductField<Lanes = L>> Columns<'_, F> {
    /// Writes the operand's kept rows, loose, to the start of `buffer`.
    pub fn forward(
        &self,
        buffer: &mut [L::Vector],
        operand: &Operand<'_>,
        dropped: &mut [L::Vector],
    ) -> Result<()> {
        let (Geometry { kept, row, width, top, .. }, transform) = (self.geometry, self.transform);
        debug_assert!(operand.len() <= self.geometry.size * L::COUNT);
        let filled = ((operand.len().saturating_sub(1) / L::COUNT) >> row.ilog2()) + 1;
        if width == row {
            self.splitter.split(&mut buffer[..filled * row], operand, 0);
        }
        let load = |index, column, piece: &mut _| {
            if index < filled {
                self.splitter.split(piece, operand, index * row + column);
            }
        };
        self.each_strip(buffer, dropped, &load, &|sources, rows| {
            transform.forward_truncated(sources, rows, top, filled, kept >> row.ilog2());
        })
    }

    /// Turns the kept rows at the start of `buffer` into scaled coefficients. Tight in, tight out.
    pub fn inverse(&self, buffer: &mut [L::Vector], dropped: &mut [L::Vector]) -> Result<()> {
        let kept = self.geometry.kept >> self.geometry.row.ilog2();
        self.each_strip(buffer, dropped, &|_, _, _| {}, &|_, rows| {
            self.transform.inverse_truncated(rows, self.geometry.top, kept)
        })
    }

    /// Calls `work` on each strip, with its piece of every row. In a large transform, which has
    /// several strips, `load` first fills each piece.
    fn each_strip(
        &self,
        buffer: &mut [L::Vector],
        dropped: &mut [L::Vector],
        load: LoadStrip<'_, L::Vector>,
        work: TransformStrip<'_, L::Vector>,
    ) -> Result<()> {
        let Geometry { size, kept, row, .. } = self.geometry;
        let count = size >> row.ilog2();
        if self.geometry.is_large() {
            return self.each_of_many_strips(
                &mut buffer[..kept - self.skipped],
                dropped,
                load,
                work,
            );
        }
        let (kept, dropped) = (buffer[..kept].chunks_mut(row), dropped.chunks_mut(row));
        // Initializing a list of `MAX_ROWS` slices would take much of a short transform's time.
        match count {
            ..=8 => with_rows::<_, 8>(kept, dropped, count, work),
            9..=16 => with_rows::<_, 16>(kept, dropped, count, work),
            _ => with_rows::<_, MAX_ROWS>(kept, dropped, count, work),
        }
        Ok(())
    }

    #[inline(never)]
    fn each_of_many_strips(
        &self,
        kept: &mut [L::Vector],
        dropped: &mut [L::Vector],
        load: LoadStrip<'_, L::Vector>,
        work: TransformStrip<'_, L::Vector>,
    ) -> Result<()> {
        let Geometry { size, row, width, .. } = self.geometry;
        let mut rows = kept.chunks_mut(row);
        let mut rows: [_; MAX_ROWS] =
            from_fn(|_| rows.next().unwrap_or_default().chunks_mut(width));
        let jobs =
            (0..row).step_by(width).map(|column| (column, rows.each_mut().map(Iterator::next)));
        self.workers.share_with_space(jobs, dropped, |(column, pieces), dropped| {
            let (skipped, dropped) = dropped.split_at_mut(self.skipped / row * width);
            let kept = pieces.into_iter().flatten().map(|piece| &mut *piece);
            let pieces = skipped.chunks_mut(width).chain(kept).chain(dropped.chunks_mut(width));
            let loaded = pieces.enumerate().map(|(index, piece)| {
                load(index, column, piece);
                piece
            });
            with_rows::<_, MAX_ROWS>(loaded, [].into_iter(), size / row, work);
            poll(size / row * width * size_of::<L::Vector>())
        })
    }
}

/// Fills one row's part of a strip, given the row's index, the strip's first column, and the part.
type LoadStrip<'a, V> = &'a (dyn Fn(usize, usize, &mut [V]) + Sync);

/// Transforms one strip. The second argument holds the strip's part of each row. The first lists
/// the same slices, for [`Transform::forward_truncated`] to redirect.
type TransformStrip<'a, V> = &'a (dyn for<'r> Fn(&mut [Row<'r, V>], &[Row<'r, V>]) + Sync);

/// Lists `count` rows for `work`, from the `first` ones and then the `rest`.
#[inline(always)]
fn with_rows<'a, 'b: 'a, V: Plain, const MAX: usize>(
    first: impl Iterator<Item = &'b mut [V]>,
    rest: impl Iterator<Item = &'a mut [V]>,
    count: usize,
    work: TransformStrip<'_, V>,
) {
    let mut rows: [Row<'a, V>; MAX] = [&[]; MAX];
    let mut places = rows[..count].iter_mut();
    let cells = |row: &'a mut [V]| Cell::from_mut(cast_mut(row)).as_slice_of_cells();
    first.zip(&mut places).for_each(|(row, place)| *place = cells(row));
    rest.zip(places).for_each(|(row, place)| *place = cells(row));
    work(&mut { rows }[..count], &rows[..count]);
}
