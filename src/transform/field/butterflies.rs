//! The little that the butterflies and their traversal need of an arithmetic.

use super::arithmetic::{Arithmetic, Twiddle, VectorOf, WordOf};
use crate::backend::memory::{Packed, Plain};
use crate::backend::{EntryPoints, Lanes};
use crate::transform::Row;

/// Runs of blocks this small go level by level; those of two operands fit the first-level cache.
pub const BATCH_BYTES: usize = 8 << 10;

/// Sums, differences and products by twiddles, on *tight* and *loose* values; see the
/// [table](super). Every [`Arithmetic`] has them, and so have `Centered` and primes of several
/// limbs.
pub trait Butterflies: Copy {
    /// One residue for each lane.
    type Value: Plain;
    /// A twiddle, as a table holds it.
    type Entry: Copy;
    /// A twiddle, as [`Self::mul`] takes it.
    type Factor: Copy;

    /// See [`Lanes::LEVELS_PER_PASS`].
    const LEVELS_PER_PASS: u32;
    /// See [`BATCH_BYTES`].
    const BATCH_BYTES: usize = BATCH_BYTES;

    /// See [`Lanes::enter`].
    fn enter(self, entry: impl EntryPoints, kernel: impl FnOnce());
    /// The same twiddle for every lane. An entry by value would pass through a general register,
    /// at three instructions for each word where a load takes one.
    fn factor(self, entry: &Self::Entry) -> Self::Factor;
    /// Tight + tight, loose.
    fn add(self, x: Self::Value, y: Self::Value) -> Self::Value;
    /// Tight − tight, loose.
    fn sub(self, x: Self::Value, y: Self::Value) -> Self::Value;
    /// Loose · twiddle, tight.
    fn mul(self, x: Self::Value, w: Self::Factor) -> Self::Value;
    /// Loose to tight.
    fn tighten(self, x: Self::Value) -> Self::Value;
    /// Whether all values are `tight`, or else loose, for assertions.
    fn in_range(self, values: &[Packed<Self::Value>], tight: bool) -> bool;

    /// If it has assembly for a pass between these rows, with these twiddles in heap order, runs
    /// that. Returns whether it had.
    #[inline(always)]
    fn scheduled_columns<'a, const INVERSE: bool>(
        self,
        _from: &[Row<'a, Self::Value>],
        _to: &[Row<'a, Self::Value>],
        _twiddles: &[Option<Self::Factor>],
    ) -> bool {
        false
    }

    /// Likewise for a pass of radix 4 on blocks of `len` vectors, from block `first` on. Returns the
    /// blocks at the start that are still to do.
    #[inline(always)]
    fn scheduled_blocks<'a, const INVERSE: bool>(
        self,
        values: &'a mut [Packed<Self::Value>],
        _table: &[Self::Entry],
        _first: usize,
        _len: usize,
    ) -> &'a mut [Packed<Self::Value>] {
        values
    }
}

impl<A: Arithmetic> Butterflies for A {
    type Value = VectorOf<A>;
    /// The value and its quotient.
    type Entry = [WordOf<A>; 2];
    type Factor = Twiddle<VectorOf<A>>;

    const LEVELS_PER_PASS: u32 = A::Lanes::LEVELS_PER_PASS;

    #[inline(always)]
    fn enter(self, entry: impl EntryPoints, kernel: impl FnOnce()) {
        self.lanes().enter(entry, kernel);
    }

    #[inline(always)]
    fn factor(self, &[value, quotient]: &Self::Entry) -> Self::Factor {
        Twiddle { value, quotient }.splat(self.lanes())
    }

    #[inline(always)]
    fn add(self, x: VectorOf<A>, y: VectorOf<A>) -> VectorOf<A> {
        Arithmetic::add(self, x, y)
    }

    #[inline(always)]
    fn sub(self, x: VectorOf<A>, y: VectorOf<A>) -> VectorOf<A> {
        Arithmetic::sub(self, x, y)
    }

    #[inline(always)]
    fn mul(self, x: VectorOf<A>, w: Self::Factor) -> VectorOf<A> {
        Arithmetic::mul(self, x, w)
    }

    #[inline(always)]
    fn tighten(self, x: VectorOf<A>) -> VectorOf<A> {
        Arithmetic::tighten(self, x)
    }

    fn in_range(self, values: &[Packed<VectorOf<A>>], tight: bool) -> bool {
        self.within(values, if tight { self.max_tight() } else { self.max_loose() })
    }
}
