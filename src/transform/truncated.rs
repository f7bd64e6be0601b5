//! The top levels of van der Hoeven's truncated transform, whose cost is smooth in the length.
//!
//! A product of 5 rows of coefficients would need a transform of 8. But it is determined by its
//! residues modulo any 5 of the 8 blocks at that level, so only the first 5, the *kept* rows, are
//! computed:
//!
//! ```text
//!                 x⁸ − 1
//!       x⁴ − 1             x⁴ + 1
//!   x² − 1   x² + 1    x² − i      ·          x stands for a shift by one row
//!   0    1   2    3    4    ·    ·    ·       kept rows
//! ```
//!
//! Forward, that only skips the branches with no kept row. The inverse has 5 residues, and knows
//! that coefficients 5 to 7 are zero. A butterfly relates four values, (low, high) above and
//! (left, right) = low ± w·high below, and any two of them give the others. So it inverts the full
//! block x⁴ − 1 as usual; where `high` is a known zero that yields `right`, three coefficients of
//! x⁴ + 1; and that block is now the same problem, with one residue and three known coefficients.
//!
//! These levels combine only vectors in the same column, so they run on any strip of columns, and
//! the rows need not lie together. Lengths here count rows.

use super::butterfly;
use super::field::ProductField;
use super::pass::{Row, Transform};
use super::tree::radix;
use super::twiddles::mirror;
use crate::backend::Lanes;
use crate::backend::memory::Packed;

type Rows<'a, L> = &'a [Row<'a, <L as Lanes>::Vector>];

impl<L: Lanes, F: ProductField<Lanes = L>> Transform<'_, F> {
    /// Makes the first `kept` rows of residues of the polynomial in the first `filled` > 0 rows.
    /// The other rows are work space. Loose in, loose out. Together the rows are block number
    /// `top`, which is 0 unless all are kept.
    ///
    /// `sources` lists the same slices as `rows`. Its entries get redirected, so that a row is read
    /// from another place instead of being copied there.
    pub fn forward_truncated<'a>(
        self,
        sources: &mut [Row<'a, L::Vector>],
        rows: &[Row<'a, L::Vector>],
        top: usize,
        filled: usize,
        kept: usize,
    ) {
        debug_assert!(self.rows_in_range(&rows[..filled], false));
        self.split(sources, rows, top, filled, kept);
        debug_assert!(self.rows_in_range(&rows[..kept], false));
    }

    /// [`Self::forward_truncated`] for block `number`. Rows are not copied: each is read from its
    /// source, which is either itself or a row of an earlier block. Later blocks go first.
    fn split<'a>(
        self,
        sources: &mut [Row<'a, L::Vector>],
        block: &[Row<'a, L::Vector>],
        number: usize,
        filled: usize,
        kept: usize,
    ) {
        let (field, len, half) = (self.field, block.len(), block.len() / 2);
        if filled == len && kept == len {
            // Nothing is truncated in this block: ordinary passes.
            let mut sources = &*sources;
            if len == 1 {
                block[0].iter().zip(sources[0]).for_each(|(x, source)| x.set(source.get()));
            } else if radix(len, 1) == 2 {
                self.pass_on_rows::<2, false>(sources, block, number * len, len);
                sources = block;
            }
            for step in (1..=len.ilog2() / 2).rev() {
                self.pass_on_rows::<4, false>(sources, block, number * len, 1 << (2 * step));
                sources = block;
            }
            return;
        }
        let ((low, high), (low_sources, high_sources)) =
            (block.split_at(half), sources.split_at_mut(half));
        // Only the first `paired` rows of the low half have a partner that is not zero.
        let (filled, paired) = (filled.min(half), filled.saturating_sub(half));
        let from = [&low_sources[..paired], &*high_sources];
        if kept > half {
            self.map_pairs::<2>(
                from,
                [low, high],
                number,
                #[inline(always)]
                move |x, y, w| butterfly::forward(field, x, y, w),
            );
            // Where the upper half is empty, both children are the lower half.
            for (i, source) in high_sources[..filled].iter_mut().enumerate() {
                *source = if i < paired { high[i] } else { low_sources[i] };
            }
            self.split(high_sources, high, 2 * number + 1, filled, kept - half);
        } else {
            self.fold(from, low, number);
        }
        if paired > 0 {
            low_sources[..paired].copy_from_slice(&low[..paired]);
        }
        self.split(low_sources, low, 2 * number, filled, kept.min(half));
    }

    /// Recovers `rows.len()` times a polynomial of `kept` rows from as many rows of residues. The
    /// other rows, which are fewer, are work space. Tight in, tight out.
    pub fn inverse_truncated(self, rows: Rows<'_, L>, top: usize, kept: usize) {
        debug_assert!(self.rows_in_range(&rows[..kept], true));
        self.solve(rows, top, kept);
        debug_assert!(self.rows_in_range(&rows[..kept], true));
    }

    /// Block `number` holds `known` tight rows of residues, then the loose tail of its coefficients,
    /// scaled as the result will be. Replaces the residues by the coefficients that are missing.
    /// In block 0 the tail is zero, and need not be there.
    fn solve(self, block: Rows<'_, L>, number: usize, known: usize) {
        let (field, len, half) = (self.field, block.len(), block.len() / 2);
        if known == len {
            // Nothing is missing: ordinary inverse passes.
            for step in 1..=len.ilog2() / 2 {
                self.pass_on_rows::<4, true>(block, block, number * len, 1 << (2 * step));
            }
            if radix(len, 1) == 2 {
                self.pass_on_rows::<2, true>(block, block, number * len, len);
            }
            return;
        }
        let (low, high) = block.split_at(half);
        if known >= half {
            // The left child is low + w·high. Where high is known, that gives the right one.
            let paired = known - half;
            let (heads, tails) = ([&low[..paired], high], [&low[paired..], &high[paired..]]);
            self.solve(low, 2 * number, half);
            self.map_pairs::<2>(
                tails,
                tails,
                number,
                #[inline(always)]
                move |left, high, w| {
                    let right = less_product(field, left, high, w);
                    (field.tighten(field.add(left, right)), field.loosen(right))
                },
            );
            if paired > 0 {
                self.solve(high, 2 * number + 1, paired);
                self.map_pairs::<2>(
                    heads,
                    heads,
                    mirror(number),
                    #[inline(always)]
                    move |left, right, w| butterfly::inverse(field, left, right, w),
                );
            }
        } else {
            // Only the left child has residues. Doubling them brings it to this block's scale.
            let heads = [&low[..known], high];
            self.fold([&low[known..], &high[known..]], &low[known..], number);
            self.map_pairs::<1>(
                heads,
                heads,
                0,
                #[inline(always)]
                move |left, _, _| (field.tighten(field.add(left, left)), left),
            );
            self.solve(low, 2 * number, known);
            self.map_pairs::<1>(
                heads,
                heads,
                number,
                #[inline(always)]
                move |left, high, w| (less_product(field, left, high, w), left),
            );
        }
    }

    /// Makes rows of the left child from the halves of block `number`. Loose in, loose out.
    fn fold(self, halves: [Rows<'_, L>; 2], child: Rows<'_, L>, number: usize) {
        self.map_pairs::<1>(
            halves,
            [child; 2],
            number,
            #[inline(always)]
            move |x, y, w| butterfly::forward(self.field, x, y, w),
        );
    }

    /// Gives `step` each vector of the first source, its partner in the second, and entry `twiddle`
    /// of the table. Writes its first `RESULTS` results to the targets.
    fn map_pairs<const RESULTS: usize>(
        self,
        sources: [Rows<'_, L>; 2],
        targets: [Rows<'_, L>; 2],
        twiddle: usize,
        step: impl Fn(L::Vector, L::Vector, Option<F::Factor>) -> (L::Vector, L::Vector),
    ) {
        if sources[0].is_empty() {
            return;
        }
        kernel!(self.field, {
            let w = if twiddle == 0 { None } else { Some(self.twiddle(twiddle)) };
            for (i, xs) in sources[0].iter().enumerate() {
                let (from, to) =
                    (xs.iter().zip(sources[1][i]), targets[0][i].iter().zip(targets[1][i]));
                for ((x, y), (low, high)) in from.zip(to) {
                    let results = step(x.get().0, y.get().0, w);
                    low.set(Packed(results.0));
                    if RESULTS == 2 {
                        high.set(Packed(results.1));
                    }
                }
            }
        });
    }
}

/// x − w·y, tight, for a tight x and a loose y. Without a twiddle, y is the zero tail of block 0.
#[inline(always)]
fn less_product<F: ProductField>(
    field: F,
    x: F::Value,
    y: F::Value,
    w: Option<F::Factor>,
) -> F::Value {
    match w {
        Some(w) => field.tighten(field.sub(x, field.mul(y, w))),
        None => x,
    }
}
