//! The table of costs. `scripts/tune` measures the numbers, and rewrites them and these notes:
//!
//! - portable: measured on AMD EPYC (family 25 model 1).
//! - avx2: measured on AMD EPYC (family 25 model 1).
//! - avx512: measured on AMD EPYC (family 26 model 2); prices scaled to the CPU above.
//! - avx512ifma: measured on AMD EPYC (family 26 model 2); prices scaled to the CPU above.
//! - neon: not measured; a copy of avx2's column.
//!
//! Prices are in picoseconds. They are fitted to the times of whole products, so work that always
//! goes together may be priced on one row, and 0 on another. A column also has 0 for work that its
//! lanes never do.

use super::table::{Crossover, Price, row};

// Transforms, in the column of the lanes that they run on. The unit is a vector modulo one prime.
//                                                portable     avx2   avx512     ifma     neon
/// A product, or a sum of products.
pub const TRANSFORM_CALL: Price =            row([  56500,  103000,  145155,       0,  103000]);
/// Each of its primes.
pub const TRANSFORM_PRIME: Price =           row([ 274000,  126000,   26651,   60918,  126000]);
/// Each transform of each prime.
pub const TRANSFORM_START: Price =           row([      0,   77800,  112674,  134447,   77800]);
/// Each row of each transform.
pub const TRANSFORM_ROW: Price =             row([  18300,   10200,   11719,    8947,   10200]);
/// A vector at one level.
pub const BUTTERFLY: Price =                 row([   2840,     516,     580,     448,     516]);
/// A vector of the whole tree, if it is truncated.
pub const TRUNCATED_VECTOR: Price =          row([      0,     245,     581,     732,     245]);
/// A vector, for each doubling of the memory beyond a megabyte.
pub const DISTANT_VECTOR: Price =            row([      0,     371,     865,     869,     371]);
/// Reading a vector of an operand.
pub const SPLIT_VECTOR: Price =              row([      0,    1360,     867,     913,    1360]);
/// Multiplying a vector of leaves.
pub const LEAF_VECTOR: Price =               row([  19700,    9030,   17252,   12017,    9030]);
/// The same again for each vector in a leaf, if there are several.
pub const LONG_LEAF_VECTOR: Price =          row([  10600,    4260,    8340,    5782,    4260]);
/// Clearing the room for such leaves.
pub const LONG_LEAF_CALL: Price =            row([  47200,       0,       0,  311727,       0]);
/// A vector of results, for each pair of primes.
pub const GARNER_VECTOR: Price =             row([   6580,     826,     680,     813,     826]);
/// A vector of residues that stays on the lanes.
pub const RESULT_VECTOR: Price =             row([  20200,    1110,       0,    2297,    1110]);
/// One result modulo 30 to 62 bits, on 32-bit lanes.
pub const TWO_LANE_RESULT: Price =           row([      0,    2050,     660,       0,    2050]);
/// One result that is put together in scalar code.
pub const SCALAR_RESULT: Price =             row([  13700,    3640,    3271,    3807,    3640]);
/// A vector of low words, for each prime.
pub const LOW_WORD_VECTOR: Price =           row([  37100,    3290,    3343,    3641,    3290]);
/// One limb of a product of limbs.
pub const LIMB_RESULT: Price =               row([  11300,    1790,     606,    1975,    1790]);

// Schoolbook on limbs. Scalar code has its prices in the column of the back end.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const ROWS_CALL: Price =                 row([   4430,    5200,    5973,    5271,    5200]);
/// A limb of the long factor, in each pass over it.
pub const ROWS_LIMB: Price =                 row([   1180,     546,     144,     711,     546]);
/// A pair of limbs.
pub const ROWS_PAIR: Price =                 row([    271,     427,     466,     363,     427]);
/// A pair of limbs in a short square.
pub const ROWS_SQUARE_PAIR: Price =          row([    205,     387,     451,     282,     387]);

// Schoolbook on digits.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const DIGITS_CALL: Price =               row([      0,   48500,   64606,   80906,   48500]);
/// A limb of either factor.
pub const DIGITS_LIMB: Price =               row([      0,    2450,    2415,    2214,    2450]);
/// A pair of vectors.
pub const DIGITS_PAIR: Price =               row([      0,    3250,    7805,    3236,    3250]);
/// A limb of a square's factor.
pub const DIGITS_SQUARE_LIMB: Price =        row([      0,   10900,    8722,    5829,   10900]);
/// A pair of vectors in a square.
pub const DIGITS_SQUARE_PAIR: Price =        row([      0,    1350,    2868,    1678,    1350]);

// Karatsuba's method on AVX2's lanes, for limbs and for small terms.
//                                                portable     avx2   avx512     ifma     neon
/// A run of a schoolbook product at the bottom.
pub const KARATSUBA_ROW: Price =             row([      0,   18900,       0,       0,   18900]);
/// A pair of runs there.
pub const KARATSUBA_PAIR: Price =            row([      0,     878,       0,       0,     878]);
/// A run there, in a square.
pub const KARATSUBA_SQUARE_ROW: Price =      row([      0,   10400,       0,       0,   10400]);
/// A pair of runs there, in a square.
pub const KARATSUBA_SQUARE_PAIR: Price =     row([      0,     577,       0,       0,     577]);
/// A product of limbs.
pub const KARATSUBA_LIMB_CALL: Price =       row([      0,    9270,       0,       0,    9270]);
/// A run of its digits.
pub const KARATSUBA_LIMB_RUN: Price =        row([      0,   13800,       0,       0,   13800]);
/// A product of sequences.
pub const KARATSUBA_TERM_CALL: Price =       row([      0,   60500,       0,       0,   60500]);
/// A run of its terms.
pub const KARATSUBA_TERM_RUN: Price =        row([      0,   16200,       0,       0,   16200]);
/// Reducing a result.
pub const KARATSUBA_RESIDUE: Price =         row([      0,     532,       0,       0,     532]);

// Products of limbs from shorter ones.
//                                                portable     avx2   avx512     ifma     neon
/// One level of Karatsuba's method.
pub const HALVES_CALL: Price =               row([   7080,   91000,  503285,   36050,   91000]);
/// A limb of either factor.
pub const HALVES_LIMB: Price =               row([   1170,     868,       0,    1100,     868]);
/// A piece of a long factor.
pub const PIECE_CALL: Price =                row([      0,       0,       0,       0,       0]);
/// A limb of the short factor, for each piece.
pub const PIECE_LIMB: Price =                row([   1310,    1150,    1678,     882,    1150]);

// Sequences, one true coefficient at a time.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const PLAIN_CALL: Price =                row([   7500,    8030,    9660,    9340,    8030]);
/// A result.
pub const PLAIN_TERM: Price =                row([   3960,    3550,    3843,    3974,    3550]);
/// Reducing it.
pub const PLAIN_RESIDUE: Price =             row([    369,     278,       0,       0,     278]);
/// Each word of its true value beyond the first.
pub const PLAIN_DIVISION: Price =            row([   1580,    1260,    1595,    1761,    1260]);
/// A pair of terms.
pub const PLAIN_PAIR: Price =                row([    507,     635,     772,     759,     635]);
/// A result, from signed terms.
pub const SIGNED_PLAIN_TERM: Price =         row([   3310,    3650,    3058,    3082,    3650]);
/// A pair of those.
pub const SIGNED_PLAIN_PAIR: Price =         row([   1010,     906,     927,     954,     906]);

// Low words, by rows.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_ROWS_CALL: Price =             row([   6930,    7890,    4711,    4736,    7890]);
/// A term of the short factor.
pub const LOW_ROWS_ROW: Price =              row([   3760,    3460,    4284,    4295,    3460]);
/// A pair of 32-bit words.
pub const NARROW_ROWS_PAIR: Price =          row([    205,     166,     164,     158,     166]);
/// A pair of 64-bit words.
pub const LOW_ROWS_PAIR: Price =             row([    427,     404,     375,     377,     404]);

// Sequences, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product of residues on vectors.
pub const LANES_CALL: Price =                row([      0,   35700,   58062,       0,   35700]);
/// A group of its results.
pub const LANES_GROUP: Price =               row([      0,   18700,   16181,       0,   18700]);
/// A term of the short factor in a whole row, for each group.
pub const LANES_ROW: Price =                 row([      0,    1160,    1059,       0,    1160]);
/// A term after the last whole row, for each group.
pub const LANES_REST: Price =                row([      0,    1360,    1892,       0,    1360]);
/// A product of residues in scalar code.
pub const WORDS_CALL: Price =                row([  39500,   36300,   35100,   34981,   36300]);
/// A result whose sum fits two words.
pub const DOUBLE_WORD_TERM: Price =          row([   2970,    3040,    3594,    3641,    3040]);
/// A pair of terms in such a sum.
pub const DOUBLE_WORD_PAIR: Price =          row([    549,     591,     542,     543,     591]);
/// A result whose sum takes three.
pub const TRIPLE_WORD_TERM: Price =          row([   5430,    5160,    6699,    7091,    5160]);
/// A pair of terms in such a sum.
pub const TRIPLE_WORD_PAIR: Price =          row([    789,     828,     792,     774,     828]);
/// A product with one or two terms, by Shoup's method.
pub const TWO_TERMS_CALL: Price =            row([  13500,   12800,   13088,   13207,   12800]);
/// A term of its long factor.
pub const TWO_TERMS_TERM: Price =            row([   2170,    2150,    2165,    2202,    2150]);

// Low words, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_WORDS_CALL: Price =            row([  13300,   28400,   30340,       0,   28400]);
/// A group of 64-bit results.
pub const LOW_WORDS_GROUP: Price =           row([  15900,    8780,   10470,       0,    8780]);
/// A term of the short factor, for each group.
pub const LOW_WORDS_ROW: Price =             row([   5340,    3050,     915,       0,    3050]);
/// A group of 32-bit results.
pub const NARROW_WORDS_GROUP: Price =        row([  10600,    4960,    5818,       0,    4960]);
/// A term of the short factor, for each group.
pub const NARROW_WORDS_ROW: Price =          row([   6380,    1190,     997,       0,    1190]);
/// A group of results from values that fit an `i32`.
pub const HALF_WORDS_GROUP: Price =          row([  13000,   11700,    9530,       0,   11700]);
/// A term of the short factor, for each group.
pub const HALF_WORDS_ROW: Price =            row([   6860,    1000,    1249,       0,    1000]);
/// Finding the range of two factors.
pub const RANGE_CALL: Price =                row([  43400,   47100,   43308,   40691,   47100]);
/// A term of either.
pub const RANGE_TERM: Price =                row([     11,      61,       0,       0,      61]);

// Sequences modulo 2, on the carry-less multiplier.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const CARRYLESS_CALL: Price =            row([      0,   52500,   53064,   53780,   52500]);
/// A term of either factor.
pub const CARRYLESS_TERM: Price =            row([      0,     367,     220,     216,     367]);
/// A pair of words at the bottom.
pub const CARRYLESS_PAIR: Price =            row([      0,    1080,    1225,    1225,    1080]);

// Middle products.
//                                                portable     avx2   avx512     ifma     neon
/// Cutting the middle out of a whole product.
pub const MIDDLE_CALL: Price =               row([  53400,   40100,   80906,   79836,   40100]);
/// A term of that product.
pub const MIDDLE_TERM: Price =               row([    600,     366,     355,     354,     366]);
/// A block of a cyclic one.
pub const MIDDLE_BLOCK: Price =              row([      0,   56800,   36408,   20702,   56800]);

// Sequences of big integers.
//                                                portable     avx2   avx512     ifma     neon
/// A product by schoolbook.
pub const WIDE_CALL: Price =                 row([  43000,   47400,   42595,   44499,   47400]);
/// A result of it.
pub const WIDE_TERM: Price =                 row([   8130,    7580,    8222,    8091,    7580]);
/// A pair of terms of up to four limbs.
pub const UNROLLED_PAIR: Price =             row([    789,     697,     616,     605,     697]);
/// A pair of limbs of those.
pub const UNROLLED_LIMB_PAIR: Price =        row([    693,     647,     665,     677,     647]);
/// A pair of wider terms, besides their product.
pub const WIDE_PAIR: Price =                 row([      0,       0,       0,       0,       0]);
/// A limb of that product.
pub const WIDE_PAIR_LIMB: Price =            row([    959,     918,    1056,    1416,     918]);
/// A result of over four limbs, by any method.
pub const HEAP_TERM: Price =                 row([  30000,   30500,   29625,   28079,   30500]);
/// Reducing a result by division, besides two products of limbs.
pub const DIVIDED_TERM: Price =              row([  29900,   34300,   20702,   18918,   34300]);
/// A limb of the modulus in that division.
pub const DIVIDED_LIMB: Price =              row([  13300,   10100,   12730,   14635,   10100]);
/// A product of terms that are turned into words.
pub const AS_WORDS_CALL: Price =             row([  69600,   70300,   61155,   61394,   70300]);
/// A result of a product of terms that fit words.
pub const WORDS_TERM: Price =                row([   3950,    4030,    3783,    3855,    4030]);
/// The same if the result may not fit one.
pub const WIDE_WORDS_TERM: Price =           row([   8190,    7190,    7102,    7043,    7190]);
/// A product by Kronecker's substitution.
pub const KRONECKER_CALL: Price =            row([ 114000,   55100,   38074,   43547,   55100]);
/// A result of it.
pub const KRONECKER_TERM: Price =            row([  30500,   32700,   34028,   36050,   32700]);
/// A limb of the packed product.
pub const KRONECKER_LIMB: Price =            row([      0,       0,       0,       0,       0]);
/// A product modulo many primes.
pub const MANY_PRIMES_CALL: Price =          row([      0,  383000,  349801,       0,  383000]);
/// Each of the primes.
pub const MANY_PRIMES_PRIME: Price =         row([      0,       0,    6568,       0,       0]);
/// A tile of 16 results.
pub const TILE_CALL: Price =                 row([      0,  137000,  126119,       0,  137000]);
/// A prime, for each such tile.
pub const TILE_PRIME: Price =                row([      0,   24600,   18799,       0,   24600]);
/// A prime and 28 bits of the terms, for each tile of an operand or of results.
pub const TILE_PAIR: Price =                 row([      0,     862,     517,       0,     862]);

// Big integers. Lengths are in limbs.
//                                                portable     avx2   avx512     ifma     neon
/// The shorter factor from which a short product repays the time to choose a method.
pub const VECTOR_LIMBS: Crossover =          row([     24,      14,      14,      10,      14]);
/// From this quotient on, by twice as long a divisor, halving beats long division.
pub const HALVING_LIMBS: Crossover =         row([     16,      16,      25,      16,      16]);
/// From here on, a Newton step finds a reciprocal faster than a division does.
pub const NEWTON_LIMBS: Crossover =          row([    271,     196,      53,      53,     196]);
/// From this shorter factor on, a kept transform beats plain products.
pub const SPECTRUM_LIMBS: Crossover =        row([   1444,     204,     204,     147,     204]);
/// From this divisor on, Barrett's blocks beat halving.
pub const BLOCK_DIVISOR_LIMBS: Crossover =   row([   1500,      40,      54,      54,      40]);
/// From this quotient on, their reciprocal repays its cost.
pub const BLOCK_QUOTIENT_LIMBS: Crossover =  row([   3000,     413,     413,     176,     413]);
/// From this length of the top that it would take, a half-gcd recurses.
pub const HALF_GCD_LIMBS: Crossover =        row([    125,      78,      78,      62,      78]);
/// The same for a whole gcd, whose Lehmer's steps build no whole matrix.
pub const GCD_RECURSION_LIMBS: Crossover =   row([    234,      80,      47,      47,      80]);
/// From this modulus on, a prepared division beats Montgomery's reduction.
pub const MONTGOMERY_LIMBS: Crossover =      row([    318,      66,     188,      66,      66]);
/// From here on, a whole product beats the rows of its low half.
pub const LOW_PRODUCT_LIMBS: Crossover =     row([    166,      39,      39,      29,      39]);
/// Up to this many groups of digits, Horner's rule reads text faster than a tree.
pub const HORNER_GROUPS: Crossover =         row([    253,     172,     172,     172,     172]);
/// Up to here, dividing by the base again and again prints faster than a tree.
pub const DIVISION_LIMBS: Crossover =        row([     62,      62,      62,      49,      62]);
/// Up to this many one-word terms, a plain loop beats measuring a sequence.
pub const FEW_WORDS: Crossover =             row([    128,      86,      86,      86,      86]);

// Polynomials. These three are the picoseconds that make the choices best, not measured prices.
//                                                portable     avx2   avx512     ifma     neon
/// A product of two residues, added to a sum in a plain loop.
pub const WORD_STEP: Crossover =             row([    794,     596,     447,     447,     596]);
/// The same where the loop runs on vectors.
pub const VECTOR_STEP: Crossover =           row([    889,     446,     446,     630,     446]);
/// A product of two limbs in such a loop over big integers.
pub const LIMB_STEP: Crossover =             row([    794,     447,     447,     336,     447]);

// Polynomials. Each is how many fast products the plain method may cost before the fast one wins.
//                                                portable     avx2   avx512     ifma     neon
/// A gcd, by Euclid's steps.
pub const GCD_PRODUCTS: Crossover =          row([      5,       7,      10,      10,       7]);
/// The same where those steps run on vectors.
pub const VECTOR_GCD_PRODUCTS: Crossover =   row([     27,      59,     186,     400,      59]);

// Polynomials. Lengths are in terms.
//                                                portable     avx2   avx512     ifma     neon
/// Up to this fall in degree, a half-gcd takes Euclid's steps, not products of matrices.
pub const PLAIN_FALL: Crossover =            row([    158,      78,      78,      62,      78]);
/// The same where those steps run on vectors.
pub const VECTOR_PLAIN_FALL: Crossover =     row([    234,     182,     234,     234,     182]);
