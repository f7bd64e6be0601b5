//! The table of costs. `scripts/tune` measures the numbers, and rewrites them and these notes:
//!
//! - portable: measured on AMD EPYC (family 25 model 1).
//! - avx2: measured on AMD EPYC (family 25 model 1); `DIGITS_LIMB` on a long factor alone.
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
pub const TRANSFORM_CALL: Price =            row([  52100,   50700,  145155,       0,   50700]);
/// Each of its primes.
pub const TRANSFORM_PRIME: Price =           row([ 253000,  165000,   26651,   60918,  165000]);
/// Each transform of each prime.
pub const TRANSFORM_START: Price =           row([      0,  109000,  112674,  134447,  109000]);
/// Each row of each transform.
pub const TRANSFORM_ROW: Price =             row([  22500,    8950,   11719,    8947,    8950]);
/// A vector at one level.
pub const BUTTERFLY: Price =                 row([   2930,     335,     580,     448,     335]);
/// A vector of the whole tree, if it is truncated.
pub const TRUNCATED_VECTOR: Price =          row([      0,     388,     581,     732,     388]);
/// A vector, for each doubling of the memory beyond a megabyte.
pub const DISTANT_VECTOR: Price =            row([     83,     424,     865,     869,     424]);
/// Reading a vector of an operand.
pub const SPLIT_VECTOR: Price =              row([      0,    1820,     867,     913,    1820]);
/// Multiplying a vector of leaves.
pub const LEAF_VECTOR: Price =               row([  20600,    9000,   17252,   12017,    9000]);
/// The same again for each vector in a leaf, if there are several.
pub const LONG_LEAF_VECTOR: Price =          row([   9440,    4460,    8340,    5782,    4460]);
/// Clearing the room for such leaves.
pub const LONG_LEAF_CALL: Price =            row([ 212000,  525000,       0,  311727,  525000]);
/// A vector of results, for each pair of primes.
pub const GARNER_VECTOR: Price =             row([   5840,     667,     680,     813,     667]);
/// A vector of residues that stays on the lanes.
pub const RESULT_VECTOR: Price =             row([  17400,    2740,       0,    2297,    2740]);
/// One result modulo 30 to 62 bits, on 32-bit lanes.
pub const TWO_LANE_RESULT: Price =           row([      0,    1710,     660,       0,    1710]);
/// One result that is put together in scalar code.
pub const SCALAR_RESULT: Price =             row([  11800,    3790,    3271,    3807,    3790]);
/// A vector of low words, for each prime.
pub const LOW_WORD_VECTOR: Price =           row([  34600,    3300,    3343,    3641,    3300]);
/// One limb of a product of limbs.
pub const LIMB_RESULT: Price =               row([   8640,    1110,     606,    1975,    1110]);

// Schoolbook on limbs. Scalar code has its prices in the column of the back end.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const ROWS_CALL: Price =                 row([   2660,       0,    5973,    5271,       0]);
/// A limb of the long factor, in each pass over it.
pub const ROWS_LIMB: Price =                 row([   1250,    1510,     144,     711,    1510]);
/// A pair of limbs.
pub const ROWS_PAIR: Price =                 row([    253,     256,     466,     363,     256]);
/// A pair of limbs in a short square.
pub const ROWS_SQUARE_PAIR: Price =          row([     91,      67,     451,     282,      67]);

// Schoolbook on digits.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const DIGITS_CALL: Price =               row([      0,   61900,   64606,   80906,   61900]);
/// A limb of either factor.
pub const DIGITS_LIMB: Price =               row([      0,    2700,    2415,    2214,    2700]);
/// A pair of vectors.
pub const DIGITS_PAIR: Price =               row([      0,    3230,    7805,    3236,    3230]);
/// A limb of a square's factor.
pub const DIGITS_SQUARE_LIMB: Price =        row([      0,    9290,    8722,    5829,    9290]);
/// A pair of vectors in a square.
pub const DIGITS_SQUARE_PAIR: Price =        row([      0,    1480,    2868,    1678,    1480]);

// Karatsuba's method on AVX2's lanes, for limbs and for small terms.
//                                                portable     avx2   avx512     ifma     neon
/// A run of a schoolbook product at the bottom.
pub const KARATSUBA_ROW: Price =             row([      0,   18800,       0,       0,   18800]);
/// A pair of runs there.
pub const KARATSUBA_PAIR: Price =            row([      0,     657,       0,       0,     657]);
/// A run there, in a square.
pub const KARATSUBA_SQUARE_ROW: Price =      row([      0,    7340,       0,       0,    7340]);
/// A pair of runs there, in a square.
pub const KARATSUBA_SQUARE_PAIR: Price =     row([      0,     669,       0,       0,     669]);
/// A product of limbs.
pub const KARATSUBA_LIMB_CALL: Price =       row([      0,       0,       0,       0,       0]);
/// A run of its digits.
pub const KARATSUBA_LIMB_RUN: Price =        row([      0,   13600,       0,       0,   13600]);
/// A product of sequences.
pub const KARATSUBA_TERM_CALL: Price =       row([      0,   44500,       0,       0,   44500]);
/// A run of its terms.
pub const KARATSUBA_TERM_RUN: Price =        row([      0,   13400,       0,       0,   13400]);
/// Reducing a result.
pub const KARATSUBA_RESIDUE: Price =         row([      0,     930,       0,       0,     930]);

// Products of limbs from shorter ones.
//                                                portable     avx2   avx512     ifma     neon
/// One level of Karatsuba's method.
pub const HALVES_CALL: Price =               row([  27100,   78000,  503285,   36050,   78000]);
/// A limb of either factor.
pub const HALVES_LIMB: Price =               row([   1270,     668,       0,    1100,     668]);
/// A piece of a long factor.
pub const PIECE_CALL: Price =                row([      0,       0,       0,       0,       0]);
/// A limb of the short factor, for each piece.
pub const PIECE_LIMB: Price =                row([   1660,    1370,    1678,     882,    1370]);

// Sequences, one true coefficient at a time.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const PLAIN_CALL: Price =                row([   8150,    8840,    9660,    9340,    8840]);
/// A result.
pub const PLAIN_TERM: Price =                row([   4030,    3470,    3843,    3974,    3470]);
/// Reducing it.
pub const PLAIN_RESIDUE: Price =             row([    116,     107,       0,       0,     107]);
/// Each word of its true value beyond the first.
pub const PLAIN_DIVISION: Price =            row([   1930,    1370,    1595,    1761,    1370]);
/// A pair of terms.
pub const PLAIN_PAIR: Price =                row([    534,     638,     772,     759,     638]);
/// A result, from signed terms.
pub const SIGNED_PLAIN_TERM: Price =         row([   2530,    3160,    3058,    3082,    3160]);
/// A pair of those.
pub const SIGNED_PLAIN_PAIR: Price =         row([   1290,    1120,     927,     954,    1120]);

// Low words, by rows.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_ROWS_CALL: Price =             row([   7220,    8220,    4711,    4736,    8220]);
/// A term of the short factor.
pub const LOW_ROWS_ROW: Price =              row([   4040,    3690,    4284,    4295,    3690]);
/// A pair of 32-bit words.
pub const NARROW_ROWS_PAIR: Price =          row([    200,     173,     164,     158,     173]);
/// A pair of 64-bit words.
pub const LOW_ROWS_PAIR: Price =             row([    453,     383,     375,     377,     383]);

// Sequences, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product of residues on vectors.
pub const LANES_CALL: Price =                row([      0,   35300,   58062,       0,   35300]);
/// A group of its results.
pub const LANES_GROUP: Price =               row([      0,   16000,   16181,       0,   16000]);
/// A term of the short factor in a whole row, for each group.
pub const LANES_ROW: Price =                 row([      0,    1120,    1059,       0,    1120]);
/// A term after the last whole row, for each group.
pub const LANES_REST: Price =                row([      0,    1050,    1892,       0,    1050]);
/// A product of residues in scalar code.
pub const WORDS_CALL: Price =                row([  41800,   38700,   35100,   34981,   38700]);
/// A result whose sum fits two words.
pub const DOUBLE_WORD_TERM: Price =          row([   2860,    2590,    3594,    3641,    2590]);
/// A pair of terms in such a sum.
pub const DOUBLE_WORD_PAIR: Price =          row([    558,     605,     542,     543,     605]);
/// A result whose sum takes three.
pub const TRIPLE_WORD_TERM: Price =          row([   5620,    5010,    6699,    7091,    5010]);
/// A pair of terms in such a sum.
pub const TRIPLE_WORD_PAIR: Price =          row([    794,     828,     792,     774,     828]);
/// A product with one or two terms, by Shoup's method.
pub const TWO_TERMS_CALL: Price =            row([  13400,   13100,   13088,   13207,   13100]);
/// A term of its long factor.
pub const TWO_TERMS_TERM: Price =            row([   2230,    2130,    2165,    2202,    2130]);

// Low words, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_WORDS_CALL: Price =            row([  18300,   28700,   30340,       0,   28700]);
/// A group of 64-bit results.
pub const LOW_WORDS_GROUP: Price =           row([  11600,    8580,   10470,       0,    8580]);
/// A term of the short factor, for each group.
pub const LOW_WORDS_ROW: Price =             row([   6420,    3070,     915,       0,    3070]);
/// A group of 32-bit results.
pub const NARROW_WORDS_GROUP: Price =        row([   9290,   15200,    5818,       0,   15200]);
/// A term of the short factor, for each group.
pub const NARROW_WORDS_ROW: Price =          row([   6700,    1040,     997,       0,    1040]);
/// A group of results from values that fit an `i32`.
pub const HALF_WORDS_GROUP: Price =          row([  11700,   11500,    9530,       0,   11500]);
/// A term of the short factor, for each group.
pub const HALF_WORDS_ROW: Price =            row([   7200,    1010,    1249,       0,    1010]);
/// Finding the range of two factors.
pub const RANGE_CALL: Price =                row([  41000,   46500,   43308,   40691,   46500]);
/// A term of either.
pub const RANGE_TERM: Price =                row([      0,       0,       0,       0,       0]);

// Sequences modulo 2, on the carry-less multiplier.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const CARRYLESS_CALL: Price =            row([      0,   52100,   53064,   53780,   52100]);
/// A term of either factor.
pub const CARRYLESS_TERM: Price =            row([      0,     363,     220,     216,     363]);
/// A pair of words at the bottom.
pub const CARRYLESS_PAIR: Price =            row([      0,    1180,    1225,    1225,    1180]);

// Middle products.
//                                                portable     avx2   avx512     ifma     neon
/// Cutting the middle out of a whole product.
pub const MIDDLE_CALL: Price =               row([  56500,   47600,   80906,   79836,   47600]);
/// A term of that product.
pub const MIDDLE_TERM: Price =               row([    823,     432,     355,     354,     432]);
/// A block of a cyclic one.
pub const MIDDLE_BLOCK: Price =              row([      0,   90300,   36408,   20702,   90300]);

// Sequences of big integers.
//                                                portable     avx2   avx512     ifma     neon
/// A product by schoolbook.
pub const WIDE_CALL: Price =                 row([  46500,   50000,   42595,   44499,   50000]);
/// A result of it.
pub const WIDE_TERM: Price =                 row([   8080,    7640,    8222,    8091,    7640]);
/// A pair of terms of up to four limbs.
pub const UNROLLED_PAIR: Price =             row([    796,     610,     616,     605,     610]);
/// A pair of limbs of those.
pub const UNROLLED_LIMB_PAIR: Price =        row([    660,     647,     665,     677,     647]);
/// A pair of wider terms, besides their product.
pub const WIDE_PAIR: Price =                 row([      0,       0,       0,       0,       0]);
/// A limb of that product.
pub const WIDE_PAIR_LIMB: Price =            row([    994,     843,    1056,    1416,     843]);
/// A result of over four limbs, by any method.
pub const HEAP_TERM: Price =                 row([  24700,   23600,   29625,   28079,   23600]);
/// Reducing a result by division, besides two products of limbs.
pub const DIVIDED_TERM: Price =              row([      0,       0,   20702,   18918,       0]);
/// A limb of the modulus in that division.
pub const DIVIDED_LIMB: Price =              row([   1420,    3520,   12730,   14635,    3520]);
/// A product of terms that are turned into words.
pub const AS_WORDS_CALL: Price =             row([  67000,   70100,   61155,   61394,   70100]);
/// A result of a product of terms that fit words.
pub const WORDS_TERM: Price =                row([   3710,    3890,    3783,    3855,    3890]);
/// The same if the result may not fit one.
pub const WIDE_WORDS_TERM: Price =           row([   8750,    7230,    7102,    7043,    7230]);
/// A product by Kronecker's substitution.
pub const KRONECKER_CALL: Price =            row([ 127000,   70600,   38074,   43547,   70600]);
/// A result of it.
pub const KRONECKER_TERM: Price =            row([  25700,   32900,   34028,   36050,   32900]);
/// A limb of the packed product.
pub const KRONECKER_LIMB: Price =            row([      0,       0,       0,       0,       0]);
/// A product modulo many primes.
pub const MANY_PRIMES_CALL: Price =          row([      0,  390000,  349801,       0,  390000]);
/// Each of the primes.
pub const MANY_PRIMES_PRIME: Price =         row([      0,       0,    6568,       0,       0]);
/// A tile of 16 results.
pub const TILE_CALL: Price =                 row([      0,  123000,  126119,       0,  123000]);
/// A prime, for each such tile.
pub const TILE_PRIME: Price =                row([      0,   22900,   18799,       0,   22900]);
/// A prime and 28 bits of the terms, for each tile of an operand or of results.
pub const TILE_PAIR: Price =                 row([      0,     906,     517,       0,     906]);

// Big integers. Lengths are in limbs.
//                                                portable     avx2   avx512     ifma     neon
/// The shorter factor from which a short product repays the time to choose a method.
pub const VECTOR_LIMBS: Crossover =          row([     24,      17,      14,      10,      17]);
/// From this quotient on, by twice as long a divisor, halving beats long division.
pub const HALVING_LIMBS: Crossover =         row([     32,      20,      25,      16,      20]);
/// From here on, a Newton step finds a reciprocal faster than a division does.
pub const NEWTON_LIMBS: Crossover =          row([    102,      28,      53,      53,      28]);
/// From this shorter factor on, a kept transform beats plain products.
pub const SPECTRUM_LIMBS: Crossover =        row([   1042,     204,     204,     147,     204]);
/// From this divisor on, Barrett's blocks beat halving.
pub const BLOCK_DIVISOR_LIMBS: Crossover =   row([   1500,      40,      54,      54,      40]);
/// From this quotient on, their reciprocal repays its cost.
pub const BLOCK_QUOTIENT_LIMBS: Crossover =  row([   3000,     413,     413,     176,     413]);
/// From this length of the top that it would take, a half-gcd recurses.
pub const HALF_GCD_LIMBS: Crossover =        row([     99,      78,      78,      62,      78]);
/// The same for a whole gcd, whose Lehmer's steps build no whole matrix.
pub const GCD_RECURSION_LIMBS: Crossover =   row([    179,      80,      47,      47,      80]);
/// From this modulus on, a prepared division beats Montgomery's reduction.
pub const MONTGOMERY_LIMBS: Crossover =      row([    414,      86,     188,      66,      86]);
/// From here on, a whole product beats the rows of its low half.
pub const LOW_PRODUCT_LIMBS: Crossover =     row([    299,      69,      39,      29,      69]);
/// Up to this many groups of digits, Horner's rule reads text faster than a tree.
pub const HORNER_GROUPS: Crossover =         row([    253,     172,     172,     172,     172]);
/// Up to here, dividing by the base again and again prints faster than a tree.
pub const DIVISION_LIMBS: Crossover =        row([     62,      62,      62,      49,      62]);
/// Up to this many one-word terms, a plain loop beats measuring a sequence.
pub const FEW_WORDS: Crossover =             row([    128,      86,      86,      86,      86]);

// Polynomials. These three are the picoseconds that make the choices best, not measured prices.
//                                                portable     avx2   avx512     ifma     neon
/// A product of two residues, added to a sum in a plain loop.
pub const WORD_STEP: Crossover =             row([    447,     596,     447,     447,     596]);
/// The same where the loop runs on vectors.
pub const VECTOR_STEP: Crossover =           row([    889,     446,     446,     630,     446]);
/// A product of two limbs in such a loop over big integers.
pub const LIMB_STEP: Crossover =             row([    794,     447,     447,     336,     447]);

// Polynomials. Each is how many fast products the plain method may cost before the fast one wins.
//                                                portable     avx2   avx512     ifma     neon
/// A gcd, by Euclid's steps.
pub const GCD_PRODUCTS: Crossover =          row([      3,      10,      10,      10,      10]);
/// The same where those steps run on vectors.
pub const VECTOR_GCD_PRODUCTS: Crossover =   row([     27,     126,     186,     400,     126]);

// Polynomials. Lengths are in terms.
//                                                portable     avx2   avx512     ifma     neon
/// Up to this fall in degree, a half-gcd takes Euclid's steps, not products of matrices.
pub const PLAIN_FALL: Crossover =            row([    158,      78,      78,      62,      78]);
/// The same where those steps run on vectors.
pub const VECTOR_PLAIN_FALL: Crossover =     row([    301,     182,     234,     234,     182]);
