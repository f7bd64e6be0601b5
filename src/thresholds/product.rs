//! The transform, the products built on it, and the memory that they keep.

/// The most of each row that a strip takes. Less hides the streams from the hardware's prefetcher;
/// more costs memory. Rows from half this size are cut into strips, for threads to share.
pub const PIECE_BYTES: usize = 64 << 10;

/// How much of the next row is fetched during work on this one. Both, of two operands, must fit the
/// second-level cache.
pub const ROW_AHEAD_BYTES: usize = 256 << 10;

/// How far ahead of a sequential loop memory is fetched. The hardware stops at each page.
pub const STREAM_AHEAD_BYTES: usize = 4 << 10;

/// Rows of fewer vectors than this are avoided, at the price of coarser truncation.
pub const SHORT_ROW: usize = 16;

/// Short rows are transformed in runs of at least this many vectors.
pub const MIN_RUN: usize = 256;

/// A transform has this many rows or twice as many, and is truncated to whole rows: more than half
/// of them are kept, so rounding up wastes less than 2 / `MIN_ROWS`.
pub const MIN_ROWS: usize = 32;

/// Beyond this many levels the leaves grow instead, which keeps a table of twiddles within 32 MiB.
pub const MAX_LEVELS: u32 = 22;

/// The smallest memory limit that leaves room for the smallest pieces on every back end.
pub const MIN_MEMORY_LIMIT: usize = 64 << 10;

/// What a thread's own context may keep between calls.
pub const RETAINED_BYTES: usize = (512 << 20) - RECYCLED_BYTES;

/// What a thread may keep of the spectra that it has dropped.
pub const RECYCLED_BYTES: usize = 48 << 20;

/// How many of those it may keep: enough for every step of a Newton iteration.
pub const RECYCLED_SPECTRA: usize = 64;

/// Where both sequences are shorter than this, a call allocates nothing but its result.
pub const SHORT_TERMS: usize = 64;

/// Up to this many pairs of terms, dividing after each product beats preparing the modulus.
pub const DIVIDING_PAIRS: usize = 16;

/// A quadratic wrapping product takes its factors in pieces this long, which stay in the cache.
pub const WRAPPING_PIECE_TERMS: usize = 1024;

/// From this many pairs of terms on, it pays to look whether the values are small.
pub const MEASURED_PAIRS: usize = 100;

/// Against a sequence shorter than this a transform never wins, so none is planned.
pub const MIN_TRANSFORM_TERMS: usize = 16;

/// Where both numbers are shorter than this, a call allocates nothing.
pub const SHORT_LIMBS: usize = 32;

/// From this length on, a square gains from taking the products of different blocks only once.
pub const MIN_BLOCK_SQUARE_LIMBS: usize = 14;

/// Against a factor shorter than this, converting to vector digits costs more than it saves.
pub const MIN_VECTOR_LIMBS: usize = 12;

/// The same for digits of 28 bits.
pub const MIN_NARROW_DIGIT_LIMBS: usize = 15;

/// Likewise where the two lengths multiply to less than this.
pub const MIN_VECTOR_AREA: usize = 550;

/// Without a transform, a product of more pairs of limbs than this is done in pieces, so that it
/// can be cancelled between them.
pub const MAX_DIRECT_AREA: usize = 1 << 25;

/// From this length of the shorter factor, the norms of the actual limbs may save a prime.
pub const NORM_LIMBS: usize = 1 << 21;

/// Likewise for sequences. Before it, the square roots of the norms cost too much of the product.
pub const NORM_TERMS: usize = 256;

/// The norms' bound grows with the root of the longer length, so for uniform values it is no better
/// than the plain one once the lengths differ by this factor.
pub const NORM_LOPSIDEDNESS: usize = 9;

/// Norms are taken only if a bound this many times smaller would save work. They gain a factor of 3
/// on uniform values, and of about 16 on normally distributed ones.
pub const NORM_GAIN: usize = 16;

/// No transform takes fewer instructions than this for each prime, planning included.
pub const MIN_TRANSFORM_COST: u128 = 5000;

/// Against a factor shorter than this a transform never wins, so none is planned.
pub const MIN_TRANSFORM_LIMBS: usize = 56;

/// Up to this length, a plain product costs less than the shortest transform.
pub const PLAIN_PLAN_LEN: usize = 16;

/// Against a sequence shorter than this, a plain loop over 128-bit integers is the fastest.
pub const PLAIN_DOUBLE_WORD_TERMS: usize = 32;

/// The rows of a shorter transform are done before another thread has woken.
pub const MIN_SHARED_VECTORS: usize = 4096;

/// The operations on words between two looks at whether a call is cancelled: a millisecond or less.
pub const WORK_BETWEEN_CHECKS: usize = 1 << 20;

/// A plain pass over this much fresh memory ends in well under half a second.
pub const UNINTERRUPTED_BYTES: usize = 128 << 20;

/// How long a thread that waits for its assistants sleeps between two such looks.
#[cfg(feature = "rayon")]
pub const WAIT_BETWEEN_CHECKS: std::time::Duration = std::time::Duration::from_millis(10);

/// The parts that a long output is written in, for threads to share and for cancelling between.
pub const OUTPUT_PARTS: usize = 32;

/// More tables than this means that the caller runs through many primes: start afresh.
pub const MAX_TABLES: usize = 192;

/// Factors below this are found by trial division.
pub const TRIAL_LIMIT: u64 = 128;

/// Pollard's walk takes one gcd for this many steps.
pub const RHO_BATCH: u64 = 64;

/// Runs of blocks this small go level by level; those of two operands fit the first-level cache.
pub const BATCH_BYTES: usize = 8 << 10;

/// With fewer 32-bit lanes than this, the CPU's own 64-bit multiplier does more than they can.
pub const MIN_LANES_TO_PAIR: usize = 8;

/// Vectors taken through one step of a pointwise product before the next. All steps in one loop
/// make a chain too long for the CPU to overlap.
pub const POINTWISE_STAGE: usize = 32;

/// A wide term counts as narrow, and a sequence as mostly padding, at this fraction of the widest.
pub const NARROW_FRACTION: u64 = 4;

/// Products of up to this many bits fit inside a `BigInt`, so padding to them costs little.
pub const HARMLESS_PADDING_BITS: u64 = 256;

/// Against fewer terms than this, multiplying term by term takes about linear time already.
pub const FEW_TERMS: usize = 8;

/// How many sets of weights for many primes a context keeps. The largest takes 200 KB.
pub const CACHED_WEIGHTS: usize = 32;

/// From this many residues of wide terms on, threads share their reduction and recombination.
pub const MIN_SHARED_RESIDUES: usize = 1 << 16;

/// The wide terms in one thread's job: whole tiles.
pub const SHARED_TERMS: usize = 1024;

/// How far ahead each row of residues is fetched. There are too many for the hardware to follow.
pub const TILE_AHEAD_BYTES: usize = 256;

/// Under a memory limit, polynomials keep transforms only of up to this fraction of it, since a
/// Newton step holds a dozen at once.
pub const KEPT_SPECTRUM_FRACTION: usize = 16;

/// Up to this many terms of one word each, a plain loop beats measuring them for a transform.
pub const FEW_WORDS: usize = 88;

/// Up to this size, the allocator's `calloc` is slower than `malloc` and clearing.
pub const CLEARED_BYTES: usize = 1 << 10;

/// Against a factor shorter than this, Karatsuba's sums cost more than they save.
pub const MIN_KARATSUBA_LIMBS: usize = 24;

/// Against a factor longer than this a transform always wins, so Karatsuba is not considered.
pub const MAX_KARATSUBA_LIMBS: usize = 1500;

/// Likewise for sequences of small terms. Its scratch then fits the smallest memory limit.
pub const MAX_KARATSUBA_TERMS: usize = 640;

/// No transform of limbs takes fewer instructions than this, so a cheaper product plans none.
pub const MIN_LIMB_TRANSFORM_COST: u128 = 40_000;

/// Modulo 2, the lengths of the shorter factor at which the carry-less multiplier beats both
/// vectors and transforms.
pub const BINARY_TERMS: std::ops::Range<usize> = SHORT_TERMS..300_000;

/// Up to this length it beats transforms that are kept, too.
pub const PLAIN_BINARY_PLAN_LEN: usize = 1 << 14;

/// Below this many words, carry-less schoolbook beats a level of Karatsuba.
pub const CARRYLESS_WORDS: usize = 24;
