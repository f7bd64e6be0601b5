//! One pass over memory: one or two levels of butterflies on a run of blocks.
//!
//! A pass of radix 4 cuts a block into quarters and takes one vector from each, a *column*. Two
//! levels of butterflies then run in registers before the column is stored again:
//!
//! ```text
//! block j    | a . . . | b . . . | c . . . | d . . . |
//! level 0    (a, c) and (b, d) with twiddle j
//! level 1    (a, b) with twiddle 2j, and (c, d) with twiddle 2j + 1
//! ```
//!
//! Every lane and every column of a block has the same twiddles, so they are loaded once.

use std::cell::Cell;

use super::butterfly;
use super::field::Butterflies;
use super::twiddles::mirror;
use crate::backend::memory::Packed;

/// The place of one vector in memory, at any alignment.
pub type Slot<A> = Packed<<A as Butterflies>::Value>;

/// A run of vectors. They are cells, so that a pass may read one row and write another, or the
/// same one.
pub type Row<'a, V> = &'a [Cell<Packed<V>>];

/// The transform modulo one prime.
#[derive(Clone, Copy)]
pub struct Transform<'a, A: Butterflies> {
    pub field: A,
    /// From [`Twiddles::entries`](super::Twiddles::entries).
    pub twiddles: &'a [A::Entry],
    /// The length of the blocks where splitting stops: 1 or even. Every block is a power of two of
    /// leaves.
    pub leaf: usize,
}

/// The twiddles of one block in heap order: its own at 1, its children's at 2 and 3, and so on.
type Heap<A, const RADIX: usize> = [Option<<A as Butterflies>::Factor>; RADIX];

impl<A: Butterflies> Transform<'_, A> {
    /// Entry `index` of the table, in every lane.
    #[inline(always)]
    pub fn twiddle(self, index: usize) -> A::Factor {
        self.field.factor(&self.twiddles[index])
    }

    /// Splits each block of `len` vectors into `RADIX` blocks (loose in, loose out), or with
    /// `INVERSE` joins them (tight in, tight out). `values` starts at `offset`.
    pub(super) fn pass<const RADIX: usize, const INVERSE: bool>(
        self,
        values: &mut [Slot<A>],
        offset: usize,
        len: usize,
    ) {
        debug_assert!(len >= RADIX && values.len().is_multiple_of(len));
        debug_assert!(self.field.in_range(values, INVERSE));
        // Only the rows of a matrix give blocks of other lengths.
        let first = if len.is_power_of_two() { offset >> len.ilog2() } else { offset / len };
        let (pass, blocks) = (Pass::<A, RADIX, INVERSE>(self), &mut *values);
        kernel!(self.field, {
            #[cfg(not(exact_ntt_bundle))]
            let blocks = match RADIX {
                4 => self.field.scheduled_blocks::<INVERSE>(blocks, self.twiddles, first, len),
                _ => blocks,
            };
            if len == RADIX {
                pass.single_columns(blocks.as_chunks_mut().0, first);
            } else {
                pass.long_blocks(blocks, first, len);
            }
        });
        debug_assert!(self.field.in_range(values, INVERSE));
    }

    /// [`Self::pass`] from `sources` to `rows`, on blocks of `len` rows, each of an even number of
    /// vectors.
    pub(super) fn pass_on_rows<const RADIX: usize, const INVERSE: bool>(
        self,
        sources: &[Row<'_, A::Value>],
        rows: &[Row<'_, A::Value>],
        offset: usize,
        len: usize,
    ) {
        debug_assert!(self.rows_in_range(sources, INVERSE));
        let pass = Pass::<A, RADIX, INVERSE>(self);
        kernel!(self.field, {
            let (mut start, mut number) = (0, offset >> len.trailing_zeros());
            while let Some(block) = rows.get(start..start + len) {
                let sources = &sources[start..][..len];
                if number == 0 {
                    pass.block_of_rows(sources, block, &pass.twiddles::<true>(0));
                } else {
                    pass.block_of_rows(sources, block, &pass.twiddles::<false>(number));
                }
                (start, number) = (start + len, number + 1);
            }
        });
    }

    /// [`Butterflies::in_range`], for rows.
    pub(super) fn rows_in_range(self, rows: &[Row<'_, A::Value>], tight: bool) -> bool {
        rows.iter().flat_map(|&row| row).all(|vector| self.field.in_range(&[vector.get()], tight))
    }
}

/// The `RADIX` equal parts of `values`.
#[inline(always)]
pub(super) fn parts<T, const RADIX: usize>(values: &[T]) -> [&[T]; RADIX] {
    let (len, mut parts) = (values.len() / RADIX, [values; RADIX]);
    for (index, part) in parts.iter_mut().enumerate() {
        *part = &values[index * len..][..len];
    }
    parts
}

/// A column is `RADIX` evenly spaced vectors of a block. Two are worked on at a time, because one
/// alone is a chain of dependent instructions that leaves the vector units idle.
#[derive(Clone, Copy)]
struct Pass<'a, A: Butterflies, const RADIX: usize, const INVERSE: bool>(Transform<'a, A>);

impl<A: Butterflies, const RADIX: usize, const INVERSE: bool> Pass<'_, A, RADIX, INVERSE> {
    /// Blocks of `RADIX` vectors, from block `number` on. Each is a single column.
    #[inline(always)]
    fn single_columns(self, mut blocks: &mut [[Slot<A>; RADIX]], mut number: usize) {
        if let (0, Some((root, _))) = (number, blocks.split_first_mut()) {
            [*root] = self.butterflies([*root], [&self.twiddles::<true>(0)]);
            (blocks, number) = (&mut blocks[1..], 1);
        }
        let (pairs, last) = blocks.as_chunks_mut::<2>();
        for pair in pairs {
            let twiddles = [&self.twiddles::<false>(number), &self.twiddles::<false>(number + 1)];
            (*pair, number) = (self.butterflies(*pair, twiddles), number + 2);
        }
        if let [block] = last {
            [*block] = self.butterflies([*block], [&self.twiddles::<false>(number)]);
        }
    }

    /// Blocks of `len` vectors, from block `number` on.
    #[inline(always)]
    fn long_blocks(self, mut values: &mut [Slot<A>], mut number: usize, len: usize) {
        while let Some((block, rest)) = values.split_at_mut_checked(len) {
            let rows = parts(Cell::from_mut(block).as_slice_of_cells());
            if number == 0 {
                self.columns(rows, rows, &self.twiddles::<true>(0));
            } else {
                self.columns(rows, rows, &self.twiddles::<false>(number));
            }
            (values, number) = (rest, number + 1);
        }
    }

    /// One block, made of rows that need not lie together.
    #[inline(always)]
    fn block_of_rows(
        self,
        sources: &[Row<'_, A::Value>],
        block: &[Row<'_, A::Value>],
        twiddles: &Heap<A, RADIX>,
    ) {
        let (sources, block) = (parts::<_, RADIX>(sources), parts::<_, RADIX>(block));
        for i in 0..block[0].len() {
            let (mut from, mut to) = ([block[0][i]; RADIX], [block[0][i]; RADIX]);
            for part in 0..RADIX {
                (from[part], to[part]) = (sources[part][i], block[part][i]);
            }
            #[cfg(not(exact_ntt_bundle))]
            if self.0.field.scheduled_columns::<INVERSE>(&from, &to, twiddles) {
                continue;
            }
            self.columns(from, to, twiddles);
        }
    }

    /// The butterflies between rows of the same even length.
    #[inline(always)]
    fn columns(
        self,
        from: [Row<'_, A::Value>; RADIX],
        to: [Row<'_, A::Value>; RADIX],
        twiddles: &Heap<A, RADIX>,
    ) {
        let mut len = usize::MAX;
        for row in 0..RADIX {
            len = len.min(from[row].len()).min(to[row].len());
        }
        for pair in 0..len / 2 {
            let mut columns = [[from[0][0].get(); RADIX]; 2];
            for row in 0..RADIX {
                let [x, y] = &from[row][..len].as_chunks().0[pair];
                (columns[0][row], columns[1][row]) = (x.get(), y.get());
            }
            let columns = self.butterflies(columns, [twiddles; 2]);
            for row in 0..RADIX {
                let [x, y] = &to[row][..len].as_chunks().0[pair];
                x.set(columns[0][row]);
                y.set(columns[1][row]);
            }
        }
    }

    /// The twiddles of block `number`. In the `ROOT` block, number 0, the first of each level is 1.
    #[inline(always)]
    fn twiddles<const ROOT: bool>(self, number: usize) -> Heap<A, RADIX> {
        let mut twiddles = [None; RADIX];
        for (node, twiddle) in twiddles.iter_mut().enumerate().skip(1) {
            let level = node.ilog2();
            let child = node - (1 << level);
            let index = match (INVERSE, ROOT) {
                (false, _) => (number << level) + child,
                (true, true) => mirror(child),
                (true, false) => (mirror(number) << level) + ((1 << level) - 1 - child),
            };
            if !ROOT || child != 0 {
                *twiddle = Some(self.0.twiddle(index));
            }
        }
        twiddles
    }

    /// Every level of the pass, on `N` columns in registers.
    #[inline(always)]
    fn butterflies<const N: usize>(
        self,
        mut columns: [[Slot<A>; RADIX]; N],
        twiddles: [&Heap<A, RADIX>; N],
    ) -> [[Slot<A>; RADIX]; N] {
        // Spelled out, since the compiler gives up on unrolling a loop around all of this.
        const { assert!(RADIX == 2 || RADIX == 4) };
        if RADIX == 4 && INVERSE {
            self.level(&mut columns, twiddles, 1);
        }
        self.level(&mut columns, twiddles, 0);
        if RADIX == 4 && !INVERSE {
            self.level(&mut columns, twiddles, 1);
        }
        columns
    }

    /// Level 0 pairs the halves of a column, and level 1 the quarters within each half.
    #[inline(always)]
    fn level<const N: usize>(
        self,
        columns: &mut [[Slot<A>; RADIX]; N],
        twiddles: [&Heap<A, RADIX>; N],
        level: usize,
    ) {
        let gap = RADIX >> (level + 1);
        for (x, twiddles) in columns.iter_mut().zip(twiddles) {
            for pair in 0..RADIX / 2 {
                let (low, w) = (pair + pair / gap * gap, twiddles[(1 << level) + pair / gap]);
                (x[low].0, x[low + gap].0) = if INVERSE {
                    butterfly::inverse(self.0.field, x[low].0, x[low + gap].0, w)
                } else {
                    butterfly::forward(self.0.field, x[low].0, x[low + gap].0, w)
                };
            }
        }
    }
}
