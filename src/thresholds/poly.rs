//! Arithmetic, series, evaluation and gcd of polynomials.
//!
//! A *step* is one product of coefficients in a plain loop: see `poly/cost.rs`.

/// The steps that pass in planning and starting one fast product, however short.
pub const CALL_STEPS: usize = 600;

/// The steps that pass while a sum is reduced modulo a word, for each 32 bits of the modulus.
pub const WORD_REDUCTION_STEPS: usize = 8;

/// What a step on big integers costs beyond its products of limbs, counted in those.
pub const STEP_OVERHEAD: usize = 6;

/// What splitting and recombining one limb of a fast product costs, in products of limbs.
pub const LIMB_TRANSFORM_COST: usize = 24;

/// From this length on, a product of integers is no longer quadratic in its shorter factor.
pub const LONG_FACTOR_LIMBS: usize = 50;

/// In shorter blocks of a series, starting the products costs more than their butterflies.
pub const SHORTEST_BLOCK: usize = 256;

/// A block is up to this many times as long as a short divisor, whose feedback is then a quarter of
/// a product. Longer blocks gain less than their extra levels cost.
pub const SHORT_SERIES_BLOCKS: usize = 4;

/// A shorter run of terms does not repay entering a vectorized loop.
pub const VECTOR_RUN_TERMS: usize = 16;

/// From this many products with one factor on, Shoup's method repays its division.
pub const PREPARED_FACTOR_TERMS: usize = 8;

/// A recurrence on vectors takes this many products in the time of one step.
pub const VECTOR_PRODUCTS_PER_STEP: usize = 4;

/// The first block needs an exponential and an inverse, so it pays to keep it short.
pub const EXPONENTIAL_BLOCK_COUNTS: &[usize] = &[4, 5, 6, 7];

/// An exponential by blocks costs about this many quotients.
pub const EXPONENTIAL_QUOTIENTS: usize = 2;

/// Modulo a word, the steps that pass in its first block's inverse and in each block's inversion of
/// the indices, however short the blocks are.
pub const EXPONENTIAL_START_STEPS: usize = 5000;

/// A logarithm and an exponential cost about this many products.
pub const LOGARITHM_POWER_PRODUCTS: usize = 5;

/// The steps that each term of a power's recurrence spends on dividing by its index.
pub const POWER_RECURRENCE_STEPS: usize = 12;

/// Up to here, Horner's rule beats building a table of powers.
pub const HORNER_TERMS: usize = 12;

/// The same where Horner's rule runs on vectors, across many points.
pub const VECTOR_HORNER_TERMS: usize = 500;

/// A longer table of residues' powers would leave the first cache, and saves nothing more.
pub const LONGEST_POWER_TABLE: usize = 512;

/// Over the integers, Horner's rule takes blocks in which the value grows by this many bits.
pub const HORNER_BITS: u64 = 1024;

/// Up to this fall in degree, Euclid's steps in place beat products of matrices: without vectors,
/// and with them.
pub const PLAIN_FALL: [usize; 2] = [40, 112];

/// A half-gcd of moderate degree costs about this many products, in units of what one of Euclid's
/// steps spends on a term: without vectors, and with them.
pub const PLAIN_GCD_PRODUCTS: [usize; 2] = [10, 110];

/// Up to here, n²/4 plain steps find a square root faster than a round of Newton's iteration.
pub const PLAIN_ROOT_TERMS: usize = 100;

/// Lifting is quadratic in the width, so wider quotients of integer polynomials are found by
/// halves.
#[cfg(not(exact_ntt_bundle))]
pub const LIFTED_QUOTIENT_BITS: u64 = 600;

/// Up to this many bits for each point, lifting an interpolant costs less than Newton's form, which
/// is quadratic in the points.
pub const LIFTED_BITS_PER_POINT: u64 = 2;

/// A coefficient that is not yet final is this many bits below its modulus once in 32 times.
pub const SPARE_LIFT_BITS: u64 = 6;

/// Up to here, quadratic formulas beat further levels of the product tree. A power of two.
pub const LEAF_POINTS: usize = 32;

/// The same for big elements, whose every reduction costs as much as a few steps.
pub const BIG_LEAF_POINTS: usize = 8;

/// Up to here, n²/2 plain steps shift a polynomial faster than products do.
pub const PLAIN_SHIFT_TERMS: usize = 16;

/// The same over the integers, where a step is linear in the length of the coefficients.
pub const PLAIN_INTEGER_SHIFT_TERMS: usize = 64;

/// Up to here, the additions and allocations of a split cost more than the products it saves.
pub const SCHOOLBOOK_TERMS: usize = 24;

/// Sums of integer products gather on the stack below this length. Beyond it, the overhead of
/// adding to a `BigInt` no longer shows.
pub const STACK_SUM_LIMBS: usize = 32;

/// The shorter factor of such a product has at most this length; vectors multiply longer ones.
pub const STACK_FACTOR_LIMBS: usize = 8;
