//! The table of costs. `scripts/tune` measures the numbers, and rewrites them and these notes:
//!
//! - portable: measured on AMD EPYC (family 26 model 2).
//! - avx2: measured on AMD EPYC (family 26 model 2).
//! - avx512: measured on AMD EPYC (family 26 model 2).
//! - avx512ifma: measured on AMD EPYC (family 26 model 2).
//! - neon: not measured; a copy of avx2's column.
//!
//! Prices are in picoseconds. They are fitted to the times of whole products, so work that always
//! goes together may be priced on one row, and 0 on another. A column also has 0 for work that its
//! lanes never do.

use super::table::{Crossover, Price, row};

// Transforms, in the column of the lanes that they run on. The unit is a vector modulo one prime.
//                                                portable     avx2   avx512     ifma     neon
/// A product, or a sum of products.
pub const TRANSFORM_CALL: Price =            row([ 107000,   83300,   78900,    7830,   83300]);
/// Each of its primes.
pub const TRANSFORM_PRIME: Price =           row([ 163000,   52300,   39400,   38300,   52300]);
/// Each transform of each prime.
pub const TRANSFORM_START: Price =           row([      0,   63500,   93300,  106000,   63500]);
/// Each row of each transform.
pub const TRANSFORM_ROW: Price =             row([  25400,   10700,    9360,    8320,   10700]);
/// A vector at one level.
pub const BUTTERFLY: Price =                 row([   2380,     453,     445,     337,     453]);
/// A vector of the whole tree, if it is truncated.
pub const TRUNCATED_VECTOR: Price =          row([      0,     210,     440,     475,     210]);
/// A vector, for each doubling of the memory beyond a megabyte.
pub const DISTANT_VECTOR: Price =            row([      0,     405,     584,     631,     405]);
/// Reading a vector of an operand.
pub const SPLIT_VECTOR: Price =              row([   2080,     825,     733,     531,     825]);
/// Multiplying a vector of leaves.
pub const LEAF_VECTOR: Price =               row([  22200,    9180,   14600,   10600,    9180]);
/// The same again for each vector in a leaf, if there are several.
pub const LONG_LEAF_VECTOR: Price =          row([   8950,    3840,    6580,    4750,    3840]);
/// Clearing the room for such leaves.
pub const LONG_LEAF_CALL: Price =            row([  79400,       0,       0,  234000,       0]);
/// A vector of results, for each pair of primes.
pub const GARNER_VECTOR: Price =             row([   3630,     699,     550,     619,     699]);
/// A vector of residues that stays on the lanes.
pub const RESULT_VECTOR: Price =             row([   2620,     639,     180,    1620,     639]);
/// One result modulo 30 to 62 bits, on 32-bit lanes.
pub const TWO_LANE_RESULT: Price =           row([      0,    1460,     532,       0,    1460]);
/// One result that is put together in scalar code.
pub const SCALAR_RESULT: Price =             row([   1010,    2390,    2460,    3040,    2390]);
/// A vector of low words, for each prime.
pub const LOW_WORD_VECTOR: Price =           row([   4080,    1670,    2220,    2430,    1670]);
/// One limb of a product of limbs.
pub const LIMB_RESULT: Price =               row([      0,     678,     146,    1380,     678]);

// Schoolbook on limbs. Scalar code has its prices in the column of the back end.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const ROWS_CALL: Price =                 row([   3440,    5080,    4410,    4550,    5080]);
/// A limb of the long factor, in each pass over it.
pub const ROWS_LIMB: Price =                 row([    950,     270,     416,     459,     270]);
/// A pair of limbs.
pub const ROWS_PAIR: Price =                 row([    202,     344,     321,     311,     344]);
/// A pair of limbs in a short square.
pub const ROWS_SQUARE_PAIR: Price =          row([    150,     326,     298,     246,     326]);

// Schoolbook on digits.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const DIGITS_CALL: Price =               row([      0,   34500,   51600,   66700,   34500]);
/// A limb of either factor.
pub const DIGITS_LIMB: Price =               row([      0,    1910,    2030,    1680,    1910]);
/// A pair of vectors.
pub const DIGITS_PAIR: Price =               row([      0,    2950,    6080,    2600,    2950]);
/// A limb of a square's factor.
pub const DIGITS_SQUARE_LIMB: Price =        row([      0,    7230,    7450,    4690,    7230]);
/// A pair of vectors in a square.
pub const DIGITS_SQUARE_PAIR: Price =        row([      0,    1220,    2010,    1370,    1220]);

// Karatsuba's method on AVX2's lanes, for limbs and for small terms.
//                                                portable     avx2   avx512     ifma     neon
/// A run of a schoolbook product at the bottom.
pub const KARATSUBA_ROW: Price =             row([      0,   15100,       0,       0,   15100]);
/// A pair of runs there.
pub const KARATSUBA_PAIR: Price =            row([      0,     907,       0,       0,     907]);
/// A run there, in a square.
pub const KARATSUBA_SQUARE_ROW: Price =      row([      0,    8210,       0,       0,    8210]);
/// A pair of runs there, in a square.
pub const KARATSUBA_SQUARE_PAIR: Price =     row([      0,     602,       0,       0,     602]);
/// A product of limbs.
pub const KARATSUBA_LIMB_CALL: Price =       row([      0,   12700,       0,       0,   12700]);
/// A run of its digits.
pub const KARATSUBA_LIMB_RUN: Price =        row([      0,    8280,       0,       0,    8280]);
/// A product of sequences.
pub const KARATSUBA_TERM_CALL: Price =       row([      0,   51900,       0,       0,   51900]);
/// A run of its terms.
pub const KARATSUBA_TERM_RUN: Price =        row([      0,    6400,       0,       0,    6400]);
/// Reducing a result.
pub const KARATSUBA_RESIDUE: Price =         row([      0,    1010,       0,       0,    1010]);

// Products of limbs from shorter ones.
//                                                portable     avx2   avx512     ifma     neon
/// One level of Karatsuba's method.
pub const HALVES_CALL: Price =               row([      0,       0,  173000,   35700,       0]);
/// A limb of either factor.
pub const HALVES_LIMB: Price =               row([   1130,    1080,     465,     920,    1080]);
/// A piece of a long factor.
pub const PIECE_CALL: Price =                row([      0,       0,       0,       0,       0]);
/// A limb of the short factor, for each piece.
pub const PIECE_LIMB: Price =                row([   1290,    1260,    1370,     856,    1260]);

// Sequences, one true coefficient at a time.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const PLAIN_CALL: Price =                row([   7530,    8300,    8320,    8540,    8300]);
/// A result.
pub const PLAIN_TERM: Price =                row([   3800,    3670,    3760,    3740,    3670]);
/// Reducing it.
pub const PLAIN_RESIDUE: Price =             row([      0,       0,       0,       0,       0]);
/// Each word of its true value beyond the first.
pub const PLAIN_DIVISION: Price =            row([   1040,    1320,    1370,    1440,    1320]);
/// A pair of terms.
pub const PLAIN_PAIR: Price =                row([    616,     601,     595,     591,     601]);
/// A result, from signed terms.
pub const SIGNED_PLAIN_TERM: Price =         row([   2240,    2140,    2160,    2010,    2140]);
/// A pair of those.
pub const SIGNED_PLAIN_PAIR: Price =         row([    730,     732,     718,     767,     732]);
/// A result of which only the low word is wanted.
pub const LOW_PLAIN_TERM: Price =            row([    333,       0,      45,      12,       0]);
/// A pair of terms for it.
pub const LOW_PLAIN_PAIR: Price =            row([    197,     302,     290,     295,     302]);

// Sequences, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product of residues on vectors.
pub const LANES_CALL: Price =                row([      0,   45800,   50500,       0,   45800]);
/// A group of its results.
pub const LANES_GROUP: Price =               row([      0,   10800,   11600,       0,   10800]);
/// A term of the short factor in a whole row, for each group.
pub const LANES_ROW: Price =                 row([      0,    1060,     873,       0,    1060]);
/// A term after the last whole row, for each group.
pub const LANES_REST: Price =                row([      0,    1280,    1560,       0,    1280]);
/// A product of residues in scalar code.
pub const WORDS_CALL: Price =                row([  31000,   31100,   31800,   31900,   31100]);
/// A result whose sum fits two words.
pub const DOUBLE_WORD_TERM: Price =          row([   2570,    2790,    2950,    2970,    2790]);
/// A pair of terms in such a sum.
pub const DOUBLE_WORD_PAIR: Price =          row([    442,     441,     438,     435,     441]);
/// A result whose sum takes three.
pub const TRIPLE_WORD_TERM: Price =          row([   5310,    5550,    5760,    5850,    5550]);
/// A pair of terms in such a sum.
pub const TRIPLE_WORD_PAIR: Price =          row([    627,     622,     609,     618,     622]);
/// A product with one or two terms, by Shoup's method.
pub const TWO_TERMS_CALL: Price =            row([  10500,   10800,   11000,   10900,   10800]);
/// A term of its long factor.
pub const TWO_TERMS_TERM: Price =            row([   1680,    1830,    1920,    1970,    1830]);

// Low words, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_WORDS_CALL: Price =            row([      0,    9780,   16000,       0,    9780]);
/// A group of 64-bit results.
pub const LOW_WORDS_GROUP: Price =           row([   8780,    8270,    8670,       0,    8270]);
/// A term of the short factor, for each group.
pub const LOW_WORDS_ROW: Price =             row([   2860,    2460,     746,       0,    2460]);
/// A group of 32-bit results.
pub const NARROW_WORDS_GROUP: Price =        row([   7220,   13000,   11000,       0,   13000]);
/// A term of the short factor, for each group.
pub const NARROW_WORDS_ROW: Price =          row([   5080,    1000,     747,       0,    1000]);
/// A group of results from values that fit an `i32`.
pub const HALF_WORDS_GROUP: Price =          row([   6080,   11000,    7830,       0,   11000]);
/// A term of the short factor, for each group.
pub const HALF_WORDS_ROW: Price =            row([   3990,     874,    1020,       0,     874]);
/// Finding the range of two factors.
pub const RANGE_CALL: Price =                row([  44100,   38600,   36600,   37300,   38600]);
/// A term of either.
pub const RANGE_TERM: Price =                row([    367,      15,       0,       0,      15]);

// Sequences modulo 2, on the carry-less multiplier.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const CARRYLESS_CALL: Price =            row([      0,   40400,   44800,   44400,   40400]);
/// A term of either factor.
pub const CARRYLESS_TERM: Price =            row([      0,     274,     188,     176,     274]);
/// A pair of words at the bottom.
pub const CARRYLESS_PAIR: Price =            row([      0,    1030,     988,    1010,    1030]);

// Middle products.
//                                                portable     avx2   avx512     ifma     neon
/// Cutting the middle out of a whole product.
pub const MIDDLE_CALL: Price =               row([  44800,   53900,   62300,   62000,   53900]);
/// A term of that product.
pub const MIDDLE_TERM: Price =               row([   1400,     357,     202,     213,     357]);
/// A block of a cyclic one.
pub const MIDDLE_BLOCK: Price =              row([ 122000,   35800,     929,       0,   35800]);

// Sequences of big integers.
//                                                portable     avx2   avx512     ifma     neon
/// A product by schoolbook.
pub const WIDE_CALL: Price =                 row([  34400,   37600,   36100,   44600,   37600]);
/// A result of it.
pub const WIDE_TERM: Price =                 row([   6850,    6560,    6410,    7240,    6560]);
/// A pair of terms of up to four limbs.
pub const UNROLLED_PAIR: Price =             row([    631,     486,     499,     555,     486]);
/// A pair of limbs of those.
pub const UNROLLED_LIMB_PAIR: Price =        row([    510,     535,     541,     521,     535]);
/// A pair of wider terms, besides their product.
pub const WIDE_PAIR: Price =                 row([      0,       0,       0,       0,       0]);
/// A limb of that product.
pub const WIDE_PAIR_LIMB: Price =            row([    963,    1030,     965,    1130,    1030]);
/// A result of over four limbs, by any method.
pub const HEAP_TERM: Price =                 row([  17900,   21100,   19800,   20700,   21100]);
/// Reducing a result by division, besides two products of limbs.
pub const DIVIDED_TERM: Price =              row([  13300,   13400,   16700,   15700,   13400]);
/// A limb of the modulus in that division.
pub const DIVIDED_LIMB: Price =              row([  12500,   11000,    9370,   11600,   11000]);
/// A product of terms that are turned into words.
pub const AS_WORDS_CALL: Price =             row([  47800,   51700,   50300,   76700,   51700]);
/// A result of a product of terms that fit words.
pub const WORDS_TERM: Price =                row([   3910,    3170,    2960,    3660,    3170]);
/// The same if the result may not fit one.
pub const WIDE_WORDS_TERM: Price =           row([   7380,    6300,    6370,    7130,    6300]);
/// A product by Kronecker's substitution.
pub const KRONECKER_CALL: Price =            row([   4460,   47500,   23200,   51100,   47500]);
/// A result of it.
pub const KRONECKER_TERM: Price =            row([  25100,   26100,   29700,   30400,   26100]);
/// A limb of the packed product.
pub const KRONECKER_LIMB: Price =            row([      0,       0,       0,       0,       0]);
/// A product modulo many primes.
pub const MANY_PRIMES_CALL: Price =          row([      0,  303000,  350000,       0,  303000]);
/// Each of the primes.
pub const MANY_PRIMES_PRIME: Price =         row([      0,       0,       0,       0,       0]);
/// A tile of 16 results.
pub const TILE_CALL: Price =                 row([      0,  114000,  119000,       0,  114000]);
/// A prime, for each such tile.
pub const TILE_PRIME: Price =                row([      0,   19600,   14500,       0,   19600]);
/// A prime and 28 bits of the terms, for each tile of an operand or of results.
pub const TILE_PAIR: Price =                 row([      0,     759,     411,       0,     759]);

// Big integers. Lengths are in limbs.
//                                                portable     avx2   avx512     ifma     neon
/// The shorter factor from which anything but rows of limbs is worth a thought.
pub const VECTOR_LIMBS: Crossover =          row([     21,      24,      11,       8,      24]);
/// From this quotient on, by twice as long a divisor, halving beats long division.
pub const HALVING_LIMBS: Crossover =         row([     16,      20,      20,      20,      20]);
/// From here on, a Newton step finds a reciprocal faster than a division does.
pub const NEWTON_LIMBS: Crossover =          row([     74,      38,      53,      38,      38]);
/// From this shorter factor on, a kept transform beats plain products.
pub const SPECTRUM_LIMBS: Crossover =        row([    543,     204,     106,     204,     204]);
/// From this divisor on, Barrett's blocks beat halving.
pub const BLOCK_DIVISOR_LIMBS: Crossover =   row([   1109,      54,      54,      54,      54]);
/// From this quotient on, their reciprocal repays its cost.
pub const BLOCK_QUOTIENT_LIMBS: Crossover =  row([   1702,     548,     311,     234,     548]);
/// From this length of the top that it would take, a half-gcd recurses.
pub const HALF_GCD_LIMBS: Crossover =        row([    125,      78,      78,      62,      78]);
/// The same for a whole gcd, whose Lehmer's steps build no whole matrix.
pub const GCD_RECURSION_LIMBS: Crossover =   row([    137,      80,      47,      47,      80]);
/// From this modulus on, a prepared division beats Montgomery's reduction.
pub const MONTGOMERY_LIMBS: Crossover =      row([    245,      86,     145,      51,      86]);
/// From here on, a whole product beats the rows of its low half.
pub const LOW_PRODUCT_LIMBS: Crossover =     row([    299,      39,      29,      52,      39]);
/// Up to this many groups of digits, Horner's rule reads text faster than a tree.
pub const HORNER_GROUPS: Crossover =         row([    209,     209,     172,     142,     209]);
/// Up to here, dividing by the base again and again prints faster than a tree.
pub const DIVISION_LIMBS: Crossover =        row([     49,      49,      62,      62,      49]);
/// Up to this many one-word terms, a plain loop beats measuring a sequence.
pub const FEW_WORDS: Crossover =             row([    128,      86,      71,      86,      86]);

// Polynomials. These three are the picoseconds that make the choices best, not measured prices.
//                                                portable     avx2   avx512     ifma     neon
/// A product of two residues, added to a sum in a plain loop.
pub const WORD_STEP: Crossover =             row([    252,     447,     447,     447,     447]);
/// The same where the loop runs on vectors.
pub const VECTOR_STEP: Crossover =           row([   1255,     630,     446,     630,     630]);
/// A product of two limbs in such a loop over big integers.
pub const LIMB_STEP: Crossover =             row([    794,     336,     252,     252,     336]);

// Polynomials. Each is how many fast products the plain method may cost before the fast one wins.
//                                                portable     avx2   avx512     ifma     neon
/// A gcd, by Euclid's steps.
pub const GCD_PRODUCTS: Crossover =          row([     14,       7,      10,      10,       7]);
/// The same where those steps run on vectors.
pub const VECTOR_GCD_PRODUCTS: Crossover =   row([     40,      86,     126,     186,      86]);

// Polynomials. Lengths are in terms.
//                                                portable     avx2   avx512     ifma     neon
/// Up to this fall in degree, a half-gcd takes Euclid's steps, not products of matrices.
pub const PLAIN_FALL: Crossover =            row([     49,      99,      62,      62,      99]);
/// The same where those steps run on vectors.
pub const VECTOR_PLAIN_FALL: Crossover =     row([    182,     234,     234,     234,     234]);
