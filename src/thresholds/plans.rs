//! Public transform plans and residue-number rings.

/// Powers are made and used this many at a time, so that they stay in the first-level cache.
pub const SCALING_POWERS: usize = 256;

/// Longer leaves are convolved one by one; up to here, schoolbook on all at once is faster.
pub const MAX_SCHOOLBOOK_LEAF: usize = 16;

/// A matrix is cut into pieces of about this many words to be copied, padded or scaled, so that
/// each stays in the first-level cache.
pub const MATRIX_PIECE_WORDS: usize = 2048;

/// Waking threads costs more than they save on a matrix of fewer words.
pub const MIN_SHARED_MATRIX_WORDS: usize = 1 << 17;

/// Threads take a matrix in this many blocks each, so that one that is delayed holds up few.
pub const MATRIX_BLOCKS_PER_THREAD: usize = 4;

/// How far down a column of wide values to prefetch. No CPU foresees strides longer than a page.
pub const LINE_ENTRIES_AHEAD: usize = 8;

/// A `WrappedRing` takes enough primes for sums of this many products, and adds up longer sums in
/// batches. It costs five bits of capacity, and a batch's inverse transform is 1/32 of its terms.
pub const WRAPPED_BATCH_TERMS: usize = 32;

/// Coefficients whose digits are found before any is converted, so that they stay in the
/// first-level cache while each new prime takes its turn.
pub const CONVERSION_COEFFICIENTS: usize = 64;
