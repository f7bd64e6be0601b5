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
pub const TRANSFORM_CALL: Price =            row([  82700,   90600,  101000,    8990,   90600]);
/// Each of its primes.
pub const TRANSFORM_PRIME: Price =           row([ 172000,       0,       0,   14200,       0]);
/// Each transform of each prime.
pub const TRANSFORM_START: Price =           row([      0,   69800,   88600,  107000,   69800]);
/// Each row of each transform.
pub const TRANSFORM_ROW: Price =             row([  23500,    8750,    8200,    7320,    8750]);
/// A vector at one level.
pub const BUTTERFLY: Price =                 row([   2180,     418,     397,     312,     418]);
/// A vector of the whole tree, if it is truncated.
pub const TRUNCATED_VECTOR: Price =          row([      0,     248,     414,     412,     248]);
/// A vector, for each doubling of the memory beyond a megabyte.
pub const DISTANT_VECTOR: Price =            row([      0,     322,     522,     542,     322]);
/// Reading a vector of an operand.
pub const SPLIT_VECTOR: Price =              row([    962,     355,     523,     325,     355]);
/// Multiplying a vector of leaves.
pub const LEAF_VECTOR: Price =               row([  20800,    8200,   12900,    9460,    8200]);
/// The same again for each vector in a leaf, if there are several.
pub const LONG_LEAF_VECTOR: Price =          row([   8190,    3760,    5940,    4180,    3760]);
/// Clearing the room for such leaves.
pub const LONG_LEAF_CALL: Price =            row([  39200,       0,       0,  174000,       0]);
/// A vector of results, for each pair of primes.
pub const GARNER_VECTOR: Price =             row([   3260,     574,     460,     395,     574]);
/// A vector of residues that stays on the lanes.
pub const RESULT_VECTOR: Price =             row([   1320,     762,     252,    1250,     762]);
/// One result modulo 30 to 62 bits, on 32-bit lanes.
pub const TWO_LANE_RESULT: Price =           row([      0,    1270,     443,       0,    1270]);
/// One result that is put together in scalar code.
pub const SCALAR_RESULT: Price =             row([    576,    2160,    2230,    2690,    2160]);
/// A vector of low words, for each prime.
pub const LOW_WORD_VECTOR: Price =           row([   3610,    1400,    1860,    1920,    1400]);
/// One limb of a product of limbs.
pub const LIMB_RESULT: Price =               row([      0,     748,     305,    1540,     748]);

// Schoolbook on limbs. Scalar code has its prices in the column of the back end.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const ROWS_CALL: Price =                 row([   5630,    5770,    6220,    6230,    5770]);
/// A limb of the long factor, in each pass over it.
pub const ROWS_LIMB: Price =                 row([    486,     314,     252,     380,     314]);
/// A pair of limbs.
pub const ROWS_PAIR: Price =                 row([    250,     300,     312,     281,     300]);
/// A pair of limbs in a short square.
pub const ROWS_SQUARE_PAIR: Price =          row([    203,     286,     294,     224,     286]);

// Schoolbook on digits.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const DIGITS_CALL: Price =               row([      0,   44500,   49900,   59900,   44500]);
/// A limb of either factor.
pub const DIGITS_LIMB: Price =               row([      0,    1600,    1850,    1550,    1600]);
/// A pair of vectors.
pub const DIGITS_PAIR: Price =               row([      0,    2660,    5400,    2300,    2660]);
/// A limb of a square's factor.
pub const DIGITS_SQUARE_LIMB: Price =        row([      0,    6920,    7250,    4200,    6920]);
/// A pair of vectors in a square.
pub const DIGITS_SQUARE_PAIR: Price =        row([      0,    1020,    1660,    1230,    1020]);

// Karatsuba's method on AVX2's lanes, for limbs and for small terms.
//                                                portable     avx2   avx512     ifma     neon
/// A run of a schoolbook product at the bottom.
pub const KARATSUBA_ROW: Price =             row([      0,   13900,       0,       0,   13900]);
/// A pair of runs there.
pub const KARATSUBA_PAIR: Price =            row([      0,     696,       0,       0,     696]);
/// A run there, in a square.
pub const KARATSUBA_SQUARE_ROW: Price =      row([      0,    6660,       0,       0,    6660]);
/// A pair of runs there, in a square.
pub const KARATSUBA_SQUARE_PAIR: Price =     row([      0,     497,       0,       0,     497]);
/// A product of limbs.
pub const KARATSUBA_LIMB_CALL: Price =       row([      0,    3790,       0,       0,    3790]);
/// A run of its digits.
pub const KARATSUBA_LIMB_RUN: Price =        row([      0,    9980,       0,       0,    9980]);
/// A product of sequences.
pub const KARATSUBA_TERM_CALL: Price =       row([      0,   37000,       0,       0,   37000]);
/// A run of its terms.
pub const KARATSUBA_TERM_RUN: Price =        row([      0,    8380,       0,       0,    8380]);
/// Reducing a result.
pub const KARATSUBA_RESIDUE: Price =         row([      0,     936,       0,       0,     936]);

// Products of limbs from shorter ones.
//                                                portable     avx2   avx512     ifma     neon
/// One level of Karatsuba's method.
pub const HALVES_CALL: Price =               row([      0,       0,  173000,   28200,       0]);
/// A limb of either factor.
pub const HALVES_LIMB: Price =               row([   1130,     974,     321,     861,     974]);
/// A piece of a long factor.
pub const PIECE_CALL: Price =                row([      0,       0,       0,       0,       0]);
/// A limb of the short factor, for each piece.
pub const PIECE_LIMB: Price =                row([    939,    1030,    1100,     677,    1030]);

// Sequences, one true coefficient at a time.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const PLAIN_CALL: Price =                row([   7250,    7770,    7670,    7720,    7770]);
/// A result.
pub const PLAIN_TERM: Price =                row([   4130,    3900,    3950,    3990,    3900]);
/// Reducing it.
pub const PLAIN_RESIDUE: Price =             row([      0,       0,       0,       0,       0]);
/// Each word of its true value beyond the first.
pub const PLAIN_DIVISION: Price =            row([   1140,    1150,    1050,    1190,    1150]);
/// A pair of terms.
pub const PLAIN_PAIR: Price =                row([    527,     519,     517,     513,     519]);
/// A result, from signed terms.
pub const SIGNED_PLAIN_TERM: Price =         row([   2380,    2460,    2410,    2470,    2460]);
/// A pair of those.
pub const SIGNED_PLAIN_PAIR: Price =         row([    676,     661,     652,     657,     661]);
/// A result of which only the low word is wanted.
pub const LOW_PLAIN_TERM: Price =            row([   3210,    2710,    2870,    2900,    2710]);
/// A pair of terms for it.
pub const LOW_PLAIN_PAIR: Price =            row([    165,     247,     198,     197,     247]);

// Sequences, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product of residues on vectors.
pub const LANES_CALL: Price =                row([      0,   41800,   45100,       0,   41800]);
/// A group of its results.
pub const LANES_GROUP: Price =               row([      0,    9580,   11300,       0,    9580]);
/// A term of the short factor in a whole row, for each group.
pub const LANES_ROW: Price =                 row([      0,     960,     770,       0,     960]);
/// A term after the last whole row, for each group.
pub const LANES_REST: Price =                row([      0,    1220,    1430,       0,    1220]);
/// A product of residues in scalar code.
pub const WORDS_CALL: Price =                row([  32400,   30800,   30800,   31200,   30800]);
/// A result whose sum fits two words.
pub const DOUBLE_WORD_TERM: Price =          row([   2500,    2620,    2570,    2660,    2620]);
/// A pair of terms in such a sum.
pub const DOUBLE_WORD_PAIR: Price =          row([    398,     389,     390,     385,     389]);
/// A result whose sum takes three.
pub const TRIPLE_WORD_TERM: Price =          row([   5000,    5030,    5000,    5290,    5030]);
/// A pair of terms in such a sum.
pub const TRIPLE_WORD_PAIR: Price =          row([    586,     565,     565,     561,     565]);
/// A product with one or two terms, by Shoup's method.
pub const TWO_TERMS_CALL: Price =            row([  23000,   22500,   22300,   22700,   22500]);
/// A term of its long factor.
pub const TWO_TERMS_TERM: Price =            row([   1320,    1430,    1410,    1430,    1430]);

// Low words, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_WORDS_CALL: Price =            row([  16700,   20900,   21500,       0,   20900]);
/// A group of 64-bit results.
pub const LOW_WORDS_GROUP: Price =           row([   8590,    3420,    5800,       0,    3420]);
/// A term of the short factor, for each group.
pub const LOW_WORDS_ROW: Price =             row([   2660,    2260,     660,       0,    2260]);
/// A group of 32-bit results.
pub const NARROW_WORDS_GROUP: Price =        row([   3570,    3570,    5090,       0,    3570]);
/// A term of the short factor, for each group.
pub const NARROW_WORDS_ROW: Price =          row([   4580,     946,     685,       0,     946]);
/// A group of results from values that fit an `i32`.
pub const HALF_WORDS_GROUP: Price =          row([   7870,    4920,    5890,       0,    4920]);
/// A term of the short factor, for each group.
pub const HALF_WORDS_ROW: Price =            row([   3730,     803,     892,       0,     803]);
/// Finding the range of two factors.
pub const RANGE_CALL: Price =                row([  44500,   52700,   51700,   53400,   52700]);
/// A term of either.
pub const RANGE_TERM: Price =                row([    361,     115,      34,      26,     115]);

// Sequences modulo 2, on the carry-less multiplier.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const CARRYLESS_CALL: Price =            row([      0,   39800,   41800,   41500,   39800]);
/// A term of either factor.
pub const CARRYLESS_TERM: Price =            row([      0,     247,     162,     157,     247]);
/// A pair of words at the bottom.
pub const CARRYLESS_PAIR: Price =            row([      0,     922,     879,     879,     922]);

// Middle products.
//                                                portable     avx2   avx512     ifma     neon
/// Cutting the middle out of a whole product.
pub const MIDDLE_CALL: Price =               row([  40300,   62400,   65700,   65300,   62400]);
/// A term of that product.
pub const MIDDLE_TERM: Price =               row([   1760,     322,     213,     229,     322]);
/// A block of a cyclic one.
pub const MIDDLE_BLOCK: Price =              row([  64000,   12200,       0,       0,   12200]);

// Sequences of big integers.
//                                                portable     avx2   avx512     ifma     neon
/// A product by schoolbook.
pub const WIDE_CALL: Price =                 row([  34300,   36500,   36100,   37900,   36500]);
/// A result of it.
pub const WIDE_TERM: Price =                 row([   5820,    5810,    5040,    5080,    5810]);
/// A pair of terms of up to four limbs.
pub const UNROLLED_PAIR: Price =             row([    490,     440,     428,     449,     440]);
/// A pair of limbs of those.
pub const UNROLLED_LIMB_PAIR: Price =        row([    477,     481,     475,     473,     481]);
/// A pair of wider terms, besides their product.
pub const WIDE_PAIR: Price =                 row([      0,       0,       0,       0,       0]);
/// A limb of that product.
pub const WIDE_PAIR_LIMB: Price =            row([   1030,     921,     916,    1060,     921]);
/// A result of over four limbs, by any method.
pub const HEAP_TERM: Price =                 row([  15300,   17800,   16000,   19200,   17800]);
/// Reducing a result by division, besides two products of limbs.
pub const DIVIDED_TERM: Price =              row([   7020,    9920,    9830,    7570,    9920]);
/// A limb of the modulus in that division.
pub const DIVIDED_LIMB: Price =              row([  11400,   10100,    8360,   10800,   10100]);
/// A product of terms that are turned into words.
pub const AS_WORDS_CALL: Price =             row([  53400,   56000,   55900,   58800,   56000]);
/// A result of a product of terms that fit words.
pub const WORDS_TERM: Price =                row([   3310,    3140,    2970,    3120,    3140]);
/// The same if the result may not fit one.
pub const WIDE_WORDS_TERM: Price =           row([   6070,    5780,    4920,    5100,    5780]);
/// A product by Kronecker's substitution.
pub const KRONECKER_CALL: Price =            row([      0,   42800,   32000,   39800,   42800]);
/// A result of it.
pub const KRONECKER_TERM: Price =            row([  24100,   26200,   26400,   28700,   26200]);
/// A limb of the packed product.
pub const KRONECKER_LIMB: Price =            row([      0,       0,       0,       0,       0]);
/// A product modulo many primes.
pub const MANY_PRIMES_CALL: Price =          row([      0,  300000,  271000,       0,  300000]);
/// Each of the primes.
pub const MANY_PRIMES_PRIME: Price =         row([      0,       0,    3890,       0,       0]);
/// A tile of 16 results.
pub const TILE_CALL: Price =                 row([      0,   90200,   86800,       0,   90200]);
/// A prime, for each such tile.
pub const TILE_PRIME: Price =                row([      0,   18400,   12800,       0,   18400]);
/// A prime and 28 bits of the terms, for each tile of an operand or of results.
pub const TILE_PAIR: Price =                 row([      0,     676,     363,       0,     676]);

// Big integers. Lengths are in limbs.
//                                                portable     avx2   avx512     ifma     neon
/// From this quotient on, by twice as long a divisor, halving beats long division.
pub const HALVING_LIMBS: Crossover =         row([     25,      32,      32,      20,      32]);
/// From here on, a Newton step finds a reciprocal faster than a division does.
pub const NEWTON_LIMBS: Crossover =          row([     38,      74,      53,      38,      74]);
/// From this shorter factor on, a kept transform beats plain products.
pub const SPECTRUM_LIMBS: Crossover =        row([    543,     147,     106,     106,     147]);
/// From this divisor on, Barrett's blocks beat halving.
pub const BLOCK_DIVISOR_LIMBS: Crossover =   row([    820,      54,      54,      40,      54]);
/// From this quotient on, their reciprocal repays its cost.
pub const BLOCK_QUOTIENT_LIMBS: Crossover =  row([   2260,     548,     311,     413,     548]);
/// From this length of the top that it would take, a half-gcd recurses.
pub const HALF_GCD_LIMBS: Crossover =        row([    125,      78,      78,      78,      78]);
/// The same for a whole gcd, whose Lehmer's steps build no whole matrix.
pub const GCD_RECURSION_LIMBS: Crossover =   row([    179,      80,      47,      47,      80]);
/// From this modulus on, a prepared division beats Montgomery's reduction.
pub const MONTGOMERY_LIMBS: Crossover =      row([    414,     188,     188,      86,     188]);
/// From here on, a whole product beats the rows of its low half.
pub const LOW_PRODUCT_LIMBS: Crossover =     row([    400,      52,      52,      52,      52]);
/// Up to this many groups of digits, Horner's rule reads text faster than a tree.
pub const HORNER_GROUPS: Crossover =         row([    209,     142,     172,     117,     142]);
/// Up to here, dividing by the base again and again prints faster than a tree.
pub const DIVISION_LIMBS: Crossover =        row([     39,      31,      49,      49,      31]);
/// Up to this many one-word terms, a plain loop beats measuring a sequence.
pub const FEW_WORDS: Crossover =             row([    105,      71,      86,      71,      71]);

// Polynomials. These three are the picoseconds that make the choices best, not measured prices.
//                                                portable     avx2   avx512     ifma     neon
/// A product of two residues, added to a sum in a plain loop.
pub const WORD_STEP: Crossover =             row([    252,     447,     447,     447,     447]);
/// The same where the loop runs on vectors.
pub const VECTOR_STEP: Crossover =           row([   1255,     446,     316,     446,     446]);
/// A product of two limbs in such a loop over big integers.
pub const LIMB_STEP: Crossover =             row([    596,     336,     252,     336,     336]);

// Polynomials. Each is how many fast products the plain method may cost before the fast one wins.
//                                                portable     avx2   avx512     ifma     neon
/// A gcd, by Euclid's steps.
pub const GCD_PRODUCTS: Crossover =          row([     14,       7,      10,      10,       7]);
/// The same where those steps run on vectors.
pub const VECTOR_GCD_PRODUCTS: Crossover =   row([     59,      59,     186,     273,      59]);

// Polynomials. Lengths are in terms.
//                                                portable     avx2   avx512     ifma     neon
/// Up to this fall in degree, a half-gcd takes Euclid's steps, not products of matrices.
pub const PLAIN_FALL: Crossover =            row([     49,      78,      99,      62,      78]);
/// The same where those steps run on vectors.
pub const VECTOR_PLAIN_FALL: Crossover =     row([    234,     234,     234,     234,     234]);
