//! The last levels of a transform, whose blocks are no longer than a vector.
//!
//! A butterfly pairs coefficient k of a block with coefficient k + n/2. Once a block fits one
//! vector, both lie in the same register, where no arithmetic instruction combines them. So two
//! vectors are taken together and *zipped*, which brings all low halves into the first and all
//! high halves into the second. With four lanes, and blocks a and b:
//!
//! ```text
//!                a0 a1 a2 a3    b0 b1 b2 b3
//! zip            a0 b0 a1 b1    a2 b2 a3 b3    butterflies with the twiddles of a, b, a, b
//! zip            a0 a2 b0 b2    a1 a3 b1 b3    butterflies with those of their four children
//! zip            a0 a1 a2 a3    b0 b1 b2 b3    in order again
//! ```
//!
//! After k zips, lane i belongs to block i mod 2^k, so a level's twiddles are a run of the table,
//! repeated. The inverse takes the same steps backwards, with unzips.

use crate::backend::memory::Aligned;
use crate::backend::{LaneWord, Lanes};
use crate::cancel::poll_step;
use crate::error::Result;
use crate::transform::field::{Arithmetic, Twiddle, WordOf};
use crate::transform::twiddles::mirror;
use crate::transform::{Slot, Twiddles, butterfly};

/// The pairs that go through the levels together. One alone is a chain of dependent instructions
/// that leaves the vector units idle.
pub const GROUP: usize = 4;

/// The twiddles that the shortest transform reads, once it is padded to a group.
const MIN_TWIDDLES: usize = 2 * GROUP * 16;

/// Two neighbouring vectors.
pub type VectorPair<A> = [Slot<A>; 2];

type Group<A> = [VectorPair<A>; GROUP];

/// Where leaves inside the vectors lie, and their range.
#[derive(Clone, Copy, PartialEq)]
pub enum LeafOrder {
    /// In order, and in [0, p) when they come from the forward transform.
    Finished,
    /// As the butterflies leave and take them, which is enough for a pointwise product.
    Raw,
}

/// A plan's twiddles with values and quotients apart, so that a run of either loads as a vector.
pub struct TwiddleColumns {
    /// Four columns of `len` words: values and quotients, forward and then inverse.
    memory: Aligned,
    len: usize,
}

impl TwiddleColumns {
    #[inline(never)]
    pub fn new<W: LaneWord>(twiddles: &Twiddles, minus_one: Twiddle<W>) -> Result<Self> {
        let len = twiddles.len().max(MIN_TWIDDLES);
        let mut memory = Aligned::new(len.saturating_mul(4 * size_of::<W>()))?;
        let (forward, inverse) = memory.view_mut::<W>().split_at_mut(2 * len);
        for (block, &[value, quotient]) in twiddles.entries().iter().enumerate() {
            (forward[block], forward[len + block]) = (value, quotient);
            (inverse[mirror(block)], inverse[len + mirror(block)]) = (value, quotient);
            poll_step(block, 8)?;
        }
        // Block 0 has the twiddle 1, and the table no entry for −1.
        (inverse[0], inverse[len]) = (minus_one.value, minus_one.quotient);
        Ok(Self { memory, len })
    }

    /// The twiddles w of the blocks, or for the `inverse` their −1/w.
    #[inline]
    pub fn get<W: LaneWord>(&self, inverse: bool) -> Twiddle<&[W]> {
        let columns = &self.memory.view::<W>()[usize::from(inverse) * 2 * self.len..];
        Twiddle { value: &columns[..self.len], quotient: &columns[self.len..][..self.len] }
    }
}

/// The levels inside the vectors, in one direction.
#[derive(Clone, Copy)]
pub struct Shuffled<'a, A: Arithmetic> {
    pub field: A,
    /// From [`TwiddleColumns::get`].
    pub twiddles: Twiddle<&'a [WordOf<A>]>,
    /// How many levels have butterflies. An incomplete transform only shuffles through the others.
    pub count: u32,
    pub leaves: LeafOrder,
}

impl<A: Arithmetic> Shuffled<'_, A> {
    /// Splits a power of two of pairs, from number `first` on: loose in, loose or [0, p) out. The
    /// `INVERSE` undoes that, up to a factor of 2^`count`: tight in, tight out.
    #[inline(never)]
    pub fn run<const INVERSE: bool>(&self, pairs: &mut [VectorPair<A>], first: usize) {
        const { assert!(A::Lanes::COUNT <= 16) };
        if pairs.len() < GROUP {
            let mut padded = [pairs[0]; GROUP];
            padded[..pairs.len()].copy_from_slice(pairs);
            self.run::<INVERSE>(&mut padded, first);
            return pairs.copy_from_slice(&padded[..pairs.len()]);
        }
        let field = self.field;
        let max = if INVERSE { field.max_tight() } else { field.max_loose() };
        debug_assert!(field.within(pairs, max));
        let groups = pairs.as_chunks_mut().0;
        kernel!(self.field.lanes(), {
            // Copied in here, where it goes to registers. A copy in memory would read two
            // fields at once, and wait until the stores of both had left the pipeline.
            let levels = *self;
            for (index, group) in groups.iter_mut().enumerate() {
                let first = first + index * GROUP;
                *group =
                    if INVERSE { levels.join(*group, first) } else { levels.split(*group, first) };
            }
        });
        let is_finished = !INVERSE && self.leaves == LeafOrder::Finished;
        debug_assert!(field.within(pairs, if is_finished { field.modulus() - 1 } else { max }));
    }

    #[inline(always)]
    fn split(self, mut group: Group<A>, first: usize) -> Group<A> {
        self.level::<2, false>(&mut group, first);
        self.level::<4, false>(&mut group, first);
        self.level::<8, false>(&mut group, first);
        self.level::<16, false>(&mut group, first);
        if self.leaves == LeafOrder::Finished {
            for vector in group.as_flattened_mut() {
                vector.0 = self.field.canonical(vector.0);
            }
            self.shuffle::<false>(&mut group);
        }
        group
    }

    #[inline(always)]
    fn join(self, mut group: Group<A>, first: usize) -> Group<A> {
        if self.leaves == LeafOrder::Finished {
            self.shuffle::<true>(&mut group);
        }
        self.level::<16, true>(&mut group, first);
        self.level::<8, true>(&mut group, first);
        self.level::<4, true>(&mut group, first);
        self.level::<2, true>(&mut group, first);
        group
    }

    /// The level that has `PERIOD` blocks in each pair, if the vectors are that long.
    #[inline(always)]
    fn level<const PERIOD: usize, const INVERSE: bool>(self, group: &mut Group<A>, first: usize) {
        if const { PERIOD <= A::Lanes::COUNT } {
            if !INVERSE {
                self.shuffle::<INVERSE>(group);
            }
            if PERIOD.ilog2() <= self.count {
                self.butterflies::<PERIOD, INVERSE>(group, first);
            }
            if INVERSE {
                self.shuffle::<INVERSE>(group);
            }
        }
    }

    #[inline(always)]
    fn shuffle<const INVERSE: bool>(self, group: &mut Group<A>) {
        let lanes = self.field.lanes();
        for [x, y] in group {
            [x.0, y.0] = if INVERSE { lanes.unzip(x.0, y.0) } else { lanes.zip(x.0, y.0) };
        }
    }

    #[inline(always)]
    fn butterflies<const PERIOD: usize, const INVERSE: bool>(
        self,
        group: &mut Group<A>,
        first: usize,
    ) {
        let (field, lanes) = (self.field, self.field.lanes());
        let values = &self.twiddles.value.as_chunks::<PERIOD>().0[first..first + GROUP];
        let quotients = &self.twiddles.quotient.as_chunks::<PERIOD>().0[first..first + GROUP];
        for (i, [x, y]) in group.iter_mut().enumerate() {
            let w =
                Twiddle { value: lanes.repeat(&values[i]), quotient: lanes.repeat(&quotients[i]) };
            (x.0, y.0) = if INVERSE {
                butterfly::inverse(field, x.0, y.0, Some(w))
            } else {
                butterfly::forward(field, x.0, y.0, Some(w))
            };
        }
    }
}
