//! How a transform is laid out in memory, and where it is truncated.
//!
//! 300,000 × 300,000 terms on eight lanes are 75,000 vectors of product. The tree has `size` 2^17,
//! seen as 32 rows of 4,096 vectors, of which 19 are kept. Strips take 1,024 vectors of each row.

use crate::backend::memory::Layout;
use crate::transform::MAX_LEAF;

/// Beyond this many levels the leaves grow instead, which keeps a table of twiddles within 32 MiB.
pub const MAX_LEVELS: u32 = 22;
/// A transform has this many rows or twice as many, and is truncated to whole rows: more than half
/// of them are kept, so rounding up wastes less than 2 / `MIN_ROWS`.
const MIN_ROWS: usize = 32;
/// The rows of a shorter transform are done before another thread has woken.
const MIN_SHARED_VECTORS: usize = 4096;
/// The most of each row that a strip takes. Less hides the streams from the hardware's prefetcher;
/// more costs memory. Rows from half this size are cut into strips, for threads to share.
const PIECE_BYTES: usize = 64 << 10;
/// Rows of fewer vectors than this are avoided, at the price of coarser truncation.
const SHORT_ROW: usize = 16;
/// Shorter rows are joined up to this length, where no truncation falls between them.
pub const JOINED_ROW: usize = 4 * SHORT_ROW;

/// The most rows in a geometry.
pub const MAX_ROWS: usize = 2 * MIN_ROWS;

/// How many coefficients a transform must hold. It may hold more: see [`Plan::len`](super::Plan::len).
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Length {
    /// No product is longer than this.
    Linear(usize),
    /// Products are taken modulo x^n − 1, for a power of two n of at least this.
    Cyclic(usize),
    /// Likewise modulo x^n + 1. Unless the modulus is friendly, the bound must be a signed one and
    /// the output have no modulus.
    Negacyclic(usize),
}

impl Length {
    pub fn get(self) -> usize {
        let (Self::Linear(len) | Self::Cyclic(len) | Self::Negacyclic(len)) = self;
        len
    }
}

/// The dimensions of a transform, in vectors. All but `kept` are powers of two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Geometry {
    /// The whole tree.
    pub size: usize,
    /// The part that is computed: whole rows, and more than half of `size`.
    pub kept: usize,
    /// The blocks where the truncated top levels stop.
    pub row: usize,
    /// How much of each row a strip takes.
    pub width: usize,
    /// The blocks that are multiplied by schoolbook.
    pub leaf: usize,
    /// The number of the block at the top of the tree: 0 for x^n − 1, and 1 for x^n + 1.
    pub top: usize,
}

impl Geometry {
    /// `None` where roots of unity of order 2^`two_adicity` don't reach.
    pub fn new(layout: Layout, two_adicity: u32, length: Length) -> Option<Self> {
        let (len, top) = (length.get(), usize::from(matches!(length, Length::Negacyclic(_))));
        // No memory is this large, and below it no size in bytes overflows.
        if len > usize::MAX >> 8 {
            return None;
        }
        let vectors = (len + layout.count - 1) >> layout.count.ilog2();
        let size = vectors.next_power_of_two().max(4);
        let leaf = (size << top >> two_adicity.min(MAX_LEVELS)).max(1);
        if leaf > MAX_LEAF || 4 * leaf > size {
            return None;
        }
        // Rows of 4^k leaves need no pass of radix 2.
        let row = leaf << (((size >> leaf.ilog2()) / MIN_ROWS).max(4).ilog2() & !1);
        let row = row.max(SHORT_ROW.min(size / 8));
        let kept = match length {
            Length::Linear(_) => (vectors.max(1) + row - 1) & !(row - 1),
            _ => size,
        };
        // Short rows are mostly overhead: join them as far as the truncation allows.
        let row = row.max((1 << kept.trailing_zeros()).min(size / 2).min(JOINED_ROW));
        let piece = PIECE_BYTES >> layout.bytes.ilog2();
        let width = if 2 * row < piece { row } else { piece.min(row / 4) };
        Some(Self { size, kept, row, width, leaf, top })
    }

    /// The room for the rows that are not kept: a strip of them for each thread that gets a strip.
    pub fn dropped(&self, threads: usize) -> usize {
        ((self.size - self.kept) >> self.row.ilog2())
            * self.width.saturating_mul(threads).min(self.row)
    }

    /// The distance from one prime's residues to the next one's. The gap keeps them in different
    /// cache sets, and lets the last coefficients be read as four whole vectors.
    pub fn stride(&self) -> usize {
        self.kept + 4
    }

    /// Whether it has several strips.
    pub fn is_large(&self) -> bool {
        self.width < self.row
    }

    /// Whether threads gain by sharing its rows, and its strips if it has several.
    pub fn is_worth_sharing(&self) -> bool {
        self.kept >= MIN_SHARED_VECTORS
    }

    /// The entries in each prime's table of twiddles.
    pub fn twiddles(&self) -> usize {
        (self.size << self.top) / self.leaf / 2
    }
}
