//! Factoring, composition, recurrences, and the special convolutions.

/// Each round of the search by degree has this many times the baby steps of the last. Every round
/// needs new tables, so there should be few.
pub const FACTOR_STEP_GROWTH: usize = 6;

/// A gcd costs some tens of products, so it waits until this many degrees have taken one each.
pub const DEGREES_PER_GCD: usize = 96;

/// One product of residues costs about as much as this many terms in a sum of prepared products.
pub const TRANSFORMS_PER_RESIDUE_PRODUCT: usize = 4;

/// From this length of the quotient, Barrett's two products beat a plain division.
pub const BARRETT_QUOTIENT_TERMS: usize = 24;

/// A modulus with up to this many terms that are not zero is divided by directly, in linear time.
pub const SPARSE_MODULUS_TERMS: usize = 8;

/// One product of residues of degree n takes about as long as this many times n word products.
pub const WORD_PRODUCTS_PER_TERM: usize = 100;

/// One of Graeffe's steps, down and back, costs about this many products of series.
pub const GRAEFFE_STEP_PRODUCTS: usize = 4;

/// The fixed cost of a product of series, as a number of terms.
pub const PRODUCT_CALL_TERMS: usize = 24;

/// Up to this many terms, n³/6 plain steps compose two series faster than products do.
pub const PLAIN_COMPOSITION_TERMS: usize = 16;

/// The same steps revert a series, which otherwise takes two compositions.
pub const PLAIN_REVERSION_TERMS: usize = 32;

/// Up to this many terms or points, Horner's rule beats three chirps and a product.
pub const PLAIN_CHIRP_TERMS: usize = 16;

/// Powers that are made together: enough to hide the call, few enough to stay in the cache.
pub const CHIRP_BLOCK: usize = 512;

/// For this many halvings of an integer recurrence, common factors are cancelled and growth is not
/// judged: every second or fourth term may stay small although the whole sequence does not.
pub const CANCELLING_STEPS: usize = 3;

/// Up to this many terms of a middle product, a dot product for each beats transforms.
pub const PLAIN_MIDDLE_TERMS: usize = 6;

/// Below this length of the shorter operand, a middle product is nearly the whole product.
pub const SHORT_MIDDLE_FACTOR: usize = 64;

/// The side of an online product's smallest blocks. Below it, dot products beat transforms.
pub const ONLINE_BLOCK: usize = 32;

/// The ratio of the sides of blocks on successive levels. For each doubling of the length, 4 takes
/// 1.5 transforms and 3 pointwise products; 2 takes 3 and 2, and 8 takes 1 and 4.7.
pub const ONLINE_GROWTH: usize = 4;

/// Up to this many axes, folding a full product is cheaper than transforming short axes.
pub const FOLDED_AXES: usize = 3;

/// The longest axis that is transformed by its definition, with n products for each value.
pub const SHORT_AXIS: usize = 64;
