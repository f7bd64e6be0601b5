//! Division, powers and text of big integers.

/// Up to this many groups, Horner's rule beats a tree, which must first compute a power.
pub const HORNER_GROUPS: usize = 160;

/// Up to this many limbs, dividing by the base again and again beats making fractions.
pub const DIVISION_LIMBS: usize = 40;

/// The most roots. They are handled one after another, which saves the longest power.
pub const MAX_ROOTS: usize = 3;

/// How many groups one pass over a leaf's limbs takes in or gives out. More spill registers.
pub const GROUPS_PER_PASS: usize = 4;

/// The length of the shortest transforms. Below it, multiplying by the base again and again wins.
pub const LOWEST_TRANSFORM: usize = 128;

/// Text of fewer groups is converted before another thread has woken.
pub const SHARED_GROUPS: usize = 8000;

/// The products of a node of this many groups are long enough to use the threads themselves.
pub const SHARED_NODE_GROUPS: usize = 100_000;

/// A level is cut into this many jobs for each thread, so that none waits long for the last.
pub const BATCHES_PER_THREAD: usize = 16;

/// Below this many limbs, one division finds a reciprocal faster than a Newton step does.
pub const NEWTON_LIMBS: usize = 100;

/// From this length of the shorter side, two transforms beat a plain product.
pub const SPECTRUM_LIMBS: usize = 100;

/// Where one side is this many times the other, a plain product, which streams, is faster.
pub const UNBALANCED_RATIO: usize = 6;

/// From this many limbs of a quotient, and twice as many of a divisor, one product beats the rows
/// of long division.
pub const HALVING_LIMBS: usize = 12;

/// By a shorter divisor, a quotient alone is found no faster than with its remainder.
pub const TRUNCATED_DIVISOR_LIMBS: usize = 16;

/// By a shorter divisor, halving is faster than transforms that are kept.
pub const BLOCK_DIVISOR_LIMBS: usize = 150;

/// For a shorter quotient, a reciprocal costs more than it saves.
pub const BLOCK_QUOTIENT_LIMBS: usize = 400;

/// From this length of the top that it would take, a half-gcd recurses. Below, Lehmer's steps win.
pub const HALF_GCD_LIMBS: usize = 40;

/// The same for a whole gcd, whose Lehmer's steps are cheaper, as they build no whole matrix.
pub const GCD_RECURSION_LIMBS: usize = 80;

/// From this length of a modulus, a prepared division beats Montgomery's quadratic reduction.
pub const MONTGOMERY_LIMBS: usize = 170;

/// From this length, a whole product on vectors beats the rows of its low half.
pub const LOW_PRODUCT_LIMBS: usize = 48;

/// Wider windows of an exponent save few products, and each bit doubles the table of powers.
pub const MAX_WINDOW_BITS: u32 = 7;

/// Up to this many bits, a word's power is found faster by one pass for each limb than by squaring.
pub const LINEAR_POWER_BITS: u128 = 8 * 64;

/// A power of up to this many bits takes its room from the base's length, which may be twice too
/// much. A logarithm would cost more than that wastes.
pub const ROUGH_POWER_BITS: u128 = 1 << 14;

/// Beside this many reductions, preparing a modulus costs nothing worth weighing.
pub const WEIGHED_REDUCTIONS: usize = 16;

/// Up to this many limbs of scratch are zeroed on the stack, which is cheaper than allocating.
pub const STACK_LIMBS: usize = 64;

/// Up to this many bytes, filling memory beats asking for it zeroed, which skips the allocator's
/// cache of small blocks.
pub const FILLED_BYTES: usize = 1024;

/// A factor of up to this many limbs is multiplied straight into a sum, a limb at a time.
pub const ROW_BY_ROW_LIMBS: usize = 2;

/// Up to this length, a product of many words grows by one pass for each. A tree then joins those.
pub const GATHERED_LIMBS: usize = 16;
