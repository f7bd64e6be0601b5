//! The loops around the assembly of [`Centered`], which takes four columns, blocks or leaves at a
//! time. Whatever does not come in such groups is left to the generic kernels. The passes on
//! blocks return how many vectors at the start they have left.

use std::cell::Cell;

use super::Centered;
use crate::backend::memory::{CacheAligned, Packed};
use crate::backend::{SCHEDULED, Scheduled, ScheduledPass, SignedLanes, Windows};
use crate::transform::field::Butterflies;
use crate::transform::pass::parts;
use crate::transform::twiddles::mirror;
use crate::transform::{Arithmetic, LeafFactors, Row};

/// So many groups of leaves are laid out before any is multiplied. By then the stores have reached
/// the cache, and can be read back unaligned.
const GROUPS_AHEAD: usize = 8;

/// The first `len` vectors of four rows, in groups.
#[inline(always)]
fn in_groups<'a, T>(rows: &[&'a [T]], len: usize) -> [&'a [[T; SCHEDULED]]; 4] {
    let groups = |row: usize| rows[row][..len].as_chunks().0;
    [groups(0), groups(1), groups(2), groups(3)]
}

impl<L: SignedLanes> Centered<L> {
    #[inline(always)]
    fn pass(self, is_inverse: bool) -> ScheduledPass {
        ScheduledPass { is_inverse, is_roomy: self.step() > self.0.modulus() }
    }

    /// It leaves out block 0, where the generic kernel skips most products.
    #[inline(always)]
    pub(super) fn columns<'a, const INVERSE: bool>(
        self,
        from: &[Row<'a, L::Vector>],
        to: &[Row<'a, L::Vector>],
        twiddles: &[Option<[L::Vector; 2]>],
    ) -> bool {
        let &[_, Some(own), Some(left), Some(right)] = twiddles else { return false };
        let (pass, len, twiddles) = (self.pass(INVERSE), to[0].len(), &[own, left, right]);
        if !len.is_multiple_of(SCHEDULED) {
            return false;
        }
        let (from, to) = (in_groups(from, len), in_groups(to, len));
        for i in 0..len / SCHEDULED {
            let group = |rows: [&'a [_]; 4]| [&rows[0][i], &rows[1][i], &rows[2][i], &rows[3][i]];
            let kernel = Scheduled::Columns { pass, from: group(from), to: group(to), twiddles };
            self.lanes().run_scheduled(self.constants(), kernel);
        }
        true
    }

    /// It leaves out block 0, as [`Self::columns`] does.
    #[inline(always)]
    pub(super) fn long_blocks<const INVERSE: bool>(
        self,
        values: &mut [Packed<L::Vector>],
        table: &[[u32; 2]],
        first: usize,
        len: usize,
    ) -> usize {
        if !len.is_multiple_of(4 * SCHEDULED) {
            return values.len();
        }
        let (skipped, families) = (usize::from(first == 0), table.as_chunks::<2>().0);
        for (number, block) in (first..).zip(values.chunks_exact_mut(len)).skip(skipped) {
            let number = if INVERSE { mirror(number) } else { number };
            let children = &families[number];
            let twiddles = [
                None,
                Some(self.factor(&table[number])),
                Some(self.factor(&children[usize::from(INVERSE)])),
                Some(self.factor(&children[usize::from(!INVERSE)])),
            ];
            let rows = parts::<_, 4>(Cell::from_mut(block).as_slice_of_cells());
            self.columns::<INVERSE>(&rows, &rows, &twiddles);
        }
        skipped * len
    }

    /// It leaves out the first group of the table, which [`mirror`] does not reverse as a whole.
    #[inline(always)]
    pub(super) fn single_columns<const INVERSE: bool>(
        self,
        values: &mut [Packed<L::Vector>],
        table: &[[u32; 2]],
        first: usize,
    ) -> usize {
        if !(first | (values.len() / 4)).is_multiple_of(SCHEDULED) {
            return values.len();
        }
        let (pass, skipped) = (self.pass(INVERSE), usize::from(first == 0));
        for (group, values) in (first / SCHEDULED..).zip(values.as_chunks_mut().0).skip(skipped) {
            let group = if INVERSE { mirror(group) } else { group };
            let (parents, children) = (&table.as_chunks().0[group], &table.as_chunks().0[group]);
            let kernel = Scheduled::Blocks { pass, values, parents, children };
            self.lanes().run_scheduled(self.constants(), kernel);
        }
        skipped * 4 * SCHEDULED
    }

    #[inline(always)]
    pub(super) fn leaves(
        self,
        values: &mut [L::Vector],
        factors: LeafFactors<'_, L::Vector>,
        parents: &[[u32; 2]],
    ) -> bool {
        let (groups, []) = values.as_chunks_mut::<SCHEDULED>() else { return false };
        let (lanes, zero) = (self.lanes(), self.lanes().splat(0));
        let mut space = CacheAligned::<[Windows<_>; GROUPS_AHEAD]>([[zero; _]; _]);
        for (start, groups) in (0..).step_by(GROUPS_AHEAD).zip(groups.chunks_mut(GROUPS_AHEAD)) {
            let a = factors.a.map_or(&*groups, |a| &a.as_chunks().0[start..][..groups.len()]);
            let b = factors.b.map_or(&*groups, |b| &b.as_chunks().0[start..][..groups.len()]);
            let parents = &parents.as_chunks().0[start..][..groups.len()];
            for (((a, b), parents), windows) in a.iter().zip(b).zip(parents).zip(&mut space.0) {
                lanes
                    .run_scheduled(self.constants(), Scheduled::Windows { a, b, parents, windows });
            }
            for (group, windows) in groups.iter_mut().zip(&space.0) {
                let mut terms = [zero; SCHEDULED];
                let products = if factors.accumulate { &mut terms } else { &mut *group };
                lanes.run_scheduled(self.leaf_constants(), Scheduled::Leaves { windows, products });
                if factors.accumulate {
                    for (sum, term) in group.iter_mut().zip(terms) {
                        *sum = self.correct(lanes.add(*sum, term));
                    }
                }
            }
        }
        true
    }
}
