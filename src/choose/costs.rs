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
pub const TRANSFORM_CALL: Price =            row([  85300,  101000,  122000,       0,  101000]);
/// Each of its primes.
pub const TRANSFORM_PRIME: Price =           row([ 179000,   32100,   22400,   51200,   32100]);
/// Each transform of each prime.
pub const TRANSFORM_START: Price =           row([      0,   66100,   94700,  113000,   66100]);
/// Each row of each transform.
pub const TRANSFORM_ROW: Price =             row([  27900,   10300,    9850,    7520,   10300]);
/// A vector at one level.
pub const BUTTERFLY: Price =                 row([   2520,     486,     487,     376,     486]);
/// A vector of the whole tree, if it is truncated.
pub const TRUNCATED_VECTOR: Price =          row([      0,     256,     488,     616,     256]);
/// A vector, for each doubling of the memory beyond a megabyte.
pub const DISTANT_VECTOR: Price =            row([    116,     490,     727,     731,     490]);
/// Reading a vector of an operand.
pub const SPLIT_VECTOR: Price =              row([    774,     841,     729,     768,     841]);
/// Multiplying a vector of leaves.
pub const LEAF_VECTOR: Price =               row([  23300,    9310,   14500,   10100,    9310]);
/// The same again for each vector in a leaf, if there are several.
pub const LONG_LEAF_VECTOR: Price =          row([   9390,    3990,    7010,    4860,    3990]);
/// Clearing the room for such leaves.
pub const LONG_LEAF_CALL: Price =            row([  57600,       0,       0,  262000,       0]);
/// A vector of results, for each pair of primes.
pub const GARNER_VECTOR: Price =             row([   3960,     646,     572,     684,     646]);
/// A vector of residues that stays on the lanes.
pub const RESULT_VECTOR: Price =             row([   2590,     238,       0,    1930,     238]);
/// One result modulo 30 to 62 bits, on 32-bit lanes.
pub const TWO_LANE_RESULT: Price =           row([      0,    1450,     555,       0,    1450]);
/// One result that is put together in scalar code.
pub const SCALAR_RESULT: Price =             row([   1220,    2560,    2750,    3200,    2560]);
/// A vector of low words, for each prime.
pub const LOW_WORD_VECTOR: Price =           row([   6250,    1880,    2810,    3060,    1880]);
/// One limb of a product of limbs.
pub const LIMB_RESULT: Price =               row([      0,    1130,     509,    1660,    1130]);

// Schoolbook on limbs. Scalar code has its prices in the column of the back end.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const ROWS_CALL: Price =                 row([   3620,    4340,    5020,    4430,    4340]);
/// A limb of the long factor, in each pass over it.
pub const ROWS_LIMB: Price =                 row([    593,     425,     121,     598,     425]);
/// A pair of limbs.
pub const ROWS_PAIR: Price =                 row([    274,     332,     391,     305,     332]);
/// A pair of limbs in a short square.
pub const ROWS_SQUARE_PAIR: Price =          row([    238,     313,     379,     238,     313]);

// Schoolbook on digits.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const DIGITS_CALL: Price =               row([      0,   59400,   54300,   68000,   59400]);
/// A limb of either factor.
pub const DIGITS_LIMB: Price =               row([      0,    1700,    2030,    1860,    1700]);
/// A pair of vectors.
pub const DIGITS_PAIR: Price =               row([      0,    3160,    6560,    2720,    3160]);
/// A limb of a square's factor.
pub const DIGITS_SQUARE_LIMB: Price =        row([      0,    7140,    7330,    4900,    7140]);
/// A pair of vectors in a square.
pub const DIGITS_SQUARE_PAIR: Price =        row([      0,    1300,    2410,    1410,    1300]);

// Karatsuba's method on AVX2's lanes, for limbs and for small terms.
//                                                portable     avx2   avx512     ifma     neon
/// A run of a schoolbook product at the bottom.
pub const KARATSUBA_ROW: Price =             row([      0,   16100,       0,       0,   16100]);
/// A pair of runs there.
pub const KARATSUBA_PAIR: Price =            row([      0,    1020,       0,       0,    1020]);
/// A run there, in a square.
pub const KARATSUBA_SQUARE_ROW: Price =      row([      0,    7690,       0,       0,    7690]);
/// A pair of runs there, in a square.
pub const KARATSUBA_SQUARE_PAIR: Price =     row([      0,     744,       0,       0,     744]);
/// A product of limbs.
pub const KARATSUBA_LIMB_CALL: Price =       row([      0,   26400,       0,       0,   26400]);
/// A run of its digits.
pub const KARATSUBA_LIMB_RUN: Price =        row([      0,    6970,       0,       0,    6970]);
/// A product of sequences.
pub const KARATSUBA_TERM_CALL: Price =       row([      0,   65800,       0,       0,   65800]);
/// A run of its terms.
pub const KARATSUBA_TERM_RUN: Price =        row([      0,    4400,       0,       0,    4400]);
/// Reducing a result.
pub const KARATSUBA_RESIDUE: Price =         row([      0,     966,       0,       0,     966]);

// Products of limbs from shorter ones.
//                                                portable     avx2   avx512     ifma     neon
/// One level of Karatsuba's method.
pub const HALVES_CALL: Price =               row([      0,       0,  423000,   30300,       0]);
/// A limb of either factor.
pub const HALVES_LIMB: Price =               row([   1240,    1110,       0,     925,    1110]);
/// A piece of a long factor.
pub const PIECE_CALL: Price =                row([      0,       0,       0,       0,       0]);
/// A limb of the short factor, for each piece.
pub const PIECE_LIMB: Price =                row([   1460,    1310,    1410,     742,    1310]);

// Sequences, one true coefficient at a time.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const PLAIN_CALL: Price =                row([   6850,    7780,    8120,    7850,    7780]);
/// A result.
pub const PLAIN_TERM: Price =                row([   3760,    3180,    3230,    3340,    3180]);
/// Reducing it.
pub const PLAIN_RESIDUE: Price =             row([      0,       0,       0,       0,       0]);
/// Each word of its true value beyond the first.
pub const PLAIN_DIVISION: Price =            row([   1340,    1320,    1340,    1480,    1320]);
/// A pair of terms.
pub const PLAIN_PAIR: Price =                row([    625,     645,     649,     638,     645]);
/// A result, from signed terms.
pub const SIGNED_PLAIN_TERM: Price =         row([   2560,    2700,    2570,    2590,    2700]);
/// A pair of those.
pub const SIGNED_PLAIN_PAIR: Price =         row([    785,     761,     779,     801,     761]);

// Low words, by rows.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_ROWS_CALL: Price =             row([   3880,    4810,    3960,    3980,    4810]);
/// A term of the short factor.
pub const LOW_ROWS_ROW: Price =              row([   2980,    3040,    3600,    3610,    3040]);
/// A pair of 32-bit words.
pub const NARROW_ROWS_PAIR: Price =          row([    163,     153,     138,     133,     153]);
/// A pair of 64-bit words.
pub const LOW_ROWS_PAIR: Price =             row([    355,     312,     315,     317,     312]);

// Sequences, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product of residues on vectors.
pub const LANES_CALL: Price =                row([      0,   43700,   48800,       0,   43700]);
/// A group of its results.
pub const LANES_GROUP: Price =               row([      0,   12100,   13600,       0,   12100]);
/// A term of the short factor in a whole row, for each group.
pub const LANES_ROW: Price =                 row([      0,    1120,     889,       0,    1120]);
/// A term after the last whole row, for each group.
pub const LANES_REST: Price =                row([      0,    1290,    1590,       0,    1290]);
/// A product of residues in scalar code.
pub const WORDS_CALL: Price =                row([  33300,   28600,   29500,   29400,   28600]);
/// A result whose sum fits two words.
pub const DOUBLE_WORD_TERM: Price =          row([   2610,    2860,    3020,    3060,    2860]);
/// A pair of terms in such a sum.
pub const DOUBLE_WORD_PAIR: Price =          row([    462,     459,     455,     456,     459]);
/// A result whose sum takes three.
pub const TRIPLE_WORD_TERM: Price =          row([   5410,    5420,    5630,    5960,    5420]);
/// A pair of terms in such a sum.
pub const TRIPLE_WORD_PAIR: Price =          row([    652,     660,     666,     651,     660]);
/// A product with one or two terms, by Shoup's method.
pub const TWO_TERMS_CALL: Price =            row([  10800,   10600,   11000,   11100,   10600]);
/// A term of its long factor.
pub const TWO_TERMS_TERM: Price =            row([   1750,    1800,    1820,    1850,    1800]);

// Low words, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_WORDS_CALL: Price =            row([   8170,   20100,   25500,       0,   20100]);
/// A group of 64-bit results.
pub const LOW_WORDS_GROUP: Price =           row([  14900,    7540,    8800,       0,    7540]);
/// A term of the short factor, for each group.
pub const LOW_WORDS_ROW: Price =             row([   3270,    2710,     769,       0,    2710]);
/// A group of 32-bit results.
pub const NARROW_WORDS_GROUP: Price =        row([   1500,    6180,    4890,       0,    6180]);
/// A term of the short factor, for each group.
pub const NARROW_WORDS_ROW: Price =          row([   4830,    1110,     837,       0,    1110]);
/// A group of results from values that fit an `i32`.
pub const HALF_WORDS_GROUP: Price =          row([  11900,   10200,    8010,       0,   10200]);
/// A term of the short factor, for each group.
pub const HALF_WORDS_ROW: Price =            row([   4510,     910,    1050,       0,     910]);
/// Finding the range of two factors.
pub const RANGE_CALL: Price =                row([  35600,   34900,   36400,   34200,   34900]);
/// A term of either.
pub const RANGE_TERM: Price =                row([    189,      98,       0,       0,      98]);

// Sequences modulo 2, on the carry-less multiplier.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const CARRYLESS_CALL: Price =            row([      0,   42800,   44600,   45200,   42800]);
/// A term of either factor.
pub const CARRYLESS_TERM: Price =            row([      0,     280,     186,     182,     280]);
/// A pair of words at the bottom.
pub const CARRYLESS_PAIR: Price =            row([      0,    1060,    1030,    1030,    1060]);

// Middle products.
//                                                portable     avx2   avx512     ifma     neon
/// Cutting the middle out of a whole product.
pub const MIDDLE_CALL: Price =               row([  40900,   58800,   68000,   67100,   58800]);
/// A term of that product.
pub const MIDDLE_TERM: Price =               row([   1500,     403,     298,     297,     403]);
/// A block of a cyclic one.
pub const MIDDLE_BLOCK: Price =              row([ 109000,   32100,   30600,   17400,   32100]);

// Sequences of big integers.
//                                                portable     avx2   avx512     ifma     neon
/// A product by schoolbook.
pub const WIDE_CALL: Price =                 row([  34400,   35800,   35800,   37400,   35800]);
/// A result of it.
pub const WIDE_TERM: Price =                 row([   7520,    6780,    6910,    6800,    6780]);
/// A pair of terms of up to four limbs.
pub const UNROLLED_PAIR: Price =             row([    555,     461,     517,     508,     461]);
/// A pair of limbs of those.
pub const UNROLLED_LIMB_PAIR: Price =        row([    542,     566,     559,     569,     566]);
/// A pair of wider terms, besides their product.
pub const WIDE_PAIR: Price =                 row([      0,       0,       0,       0,       0]);
/// A limb of that product.
pub const WIDE_PAIR_LIMB: Price =            row([    918,    1020,     887,    1190,    1020]);
/// A result of over four limbs, by any method.
pub const HEAP_TERM: Price =                 row([  22100,   21900,   24900,   23600,   21900]);
/// Reducing a result by division, besides two products of limbs.
pub const DIVIDED_TERM: Price =              row([  14700,   15400,   17400,   15900,   15400]);
/// A limb of the modulus in that division.
pub const DIVIDED_LIMB: Price =              row([  13800,   12100,   10700,   12300,   12100]);
/// A product of terms that are turned into words.
pub const AS_WORDS_CALL: Price =             row([  50900,   51200,   51400,   51600,   51200]);
/// A result of a product of terms that fit words.
pub const WORDS_TERM: Price =                row([   3270,    3160,    3180,    3240,    3160]);
/// The same if the result may not fit one.
pub const WIDE_WORDS_TERM: Price =           row([   7010,    5950,    5970,    5920,    5950]);
/// A product by Kronecker's substitution.
pub const KRONECKER_CALL: Price =            row([  98400,   40600,   32000,   36600,   40600]);
/// A result of it.
pub const KRONECKER_TERM: Price =            row([  20100,   25900,   28600,   30300,   25900]);
/// A limb of the packed product.
pub const KRONECKER_LIMB: Price =            row([      0,       0,       0,       0,       0]);
/// A product modulo many primes.
pub const MANY_PRIMES_CALL: Price =          row([      0,  333000,  294000,       0,  333000]);
/// Each of the primes.
pub const MANY_PRIMES_PRIME: Price =         row([      0,       0,    5520,       0,       0]);
/// A tile of 16 results.
pub const TILE_CALL: Price =                 row([      0,  103000,  106000,       0,  103000]);
/// A prime, for each such tile.
pub const TILE_PRIME: Price =                row([      0,   20800,   15800,       0,   20800]);
/// A prime and 28 bits of the terms, for each tile of an operand or of results.
pub const TILE_PAIR: Price =                 row([      0,     824,     434,       0,     824]);

// Big integers. Lengths are in limbs.
//                                                portable     avx2   avx512     ifma     neon
/// The shorter factor from which a short product repays the time to choose a method.
pub const VECTOR_LIMBS: Crossover =          row([     24,      24,      14,      10,      24]);
/// From this quotient on, by twice as long a divisor, halving beats long division.
pub const HALVING_LIMBS: Crossover =         row([     20,      16,      25,      16,      16]);
/// From here on, a Newton step finds a reciprocal faster than a division does.
pub const NEWTON_LIMBS: Crossover =          row([    141,      53,      53,      53,      53]);
/// From this shorter factor on, a kept transform beats plain products.
pub const SPECTRUM_LIMBS: Crossover =        row([    543,     204,     204,     147,     204]);
/// From this divisor on, Barrett's blocks beat halving.
pub const BLOCK_DIVISOR_LIMBS: Crossover =   row([    820,      54,      54,      54,      54]);
/// From this quotient on, their reciprocal repays its cost.
pub const BLOCK_QUOTIENT_LIMBS: Crossover =  row([   2260,     727,     413,     176,     727]);
/// From this length of the top that it would take, a half-gcd recurses.
pub const HALF_GCD_LIMBS: Crossover =        row([    125,      78,      78,      62,      78]);
/// The same for a whole gcd, whose Lehmer's steps build no whole matrix.
pub const GCD_RECURSION_LIMBS: Crossover =   row([    234,      80,      47,      47,      80]);
/// From this modulus on, a prepared division beats Montgomery's reduction.
pub const MONTGOMERY_LIMBS: Crossover =      row([    188,     111,     188,      66,     111]);
/// From here on, a whole product beats the rows of its low half.
pub const LOW_PRODUCT_LIMBS: Crossover =     row([    299,      39,      39,      29,      39]);
/// Up to this many groups of digits, Horner's rule reads text faster than a tree.
pub const HORNER_GROUPS: Crossover =         row([    253,     172,     172,     172,     172]);
/// Up to here, dividing by the base again and again prints faster than a tree.
pub const DIVISION_LIMBS: Crossover =        row([     49,      49,      62,      49,      49]);
/// Up to this many one-word terms, a plain loop beats measuring a sequence.
pub const FEW_WORDS: Crossover =             row([    128,      71,      86,      86,      71]);

// Polynomials. These three are the picoseconds that make the choices best, not measured prices.
//                                                portable     avx2   avx512     ifma     neon
/// A product of two residues, added to a sum in a plain loop.
pub const WORD_STEP: Crossover =             row([    252,     596,     447,     447,     596]);
/// The same where the loop runs on vectors.
pub const VECTOR_STEP: Crossover =           row([    889,     889,     446,     630,     889]);
/// A product of two limbs in such a loop over big integers.
pub const LIMB_STEP: Crossover =             row([    596,     336,     447,     336,     336]);

// Polynomials. Each is how many fast products the plain method may cost before the fast one wins.
//                                                portable     avx2   avx512     ifma     neon
/// A gcd, by Euclid's steps.
pub const GCD_PRODUCTS: Crossover =          row([     10,      10,      10,      10,      10]);
/// The same where those steps run on vectors.
pub const VECTOR_GCD_PRODUCTS: Crossover =   row([     40,     126,     186,     400,     126]);

// Polynomials. Lengths are in terms.
//                                                portable     avx2   avx512     ifma     neon
/// Up to this fall in degree, a half-gcd takes Euclid's steps, not products of matrices.
pub const PLAIN_FALL: Crossover =            row([     49,      78,      78,      62,      78]);
/// The same where those steps run on vectors.
pub const VECTOR_PLAIN_FALL: Crossover =     row([    234,     141,     234,     234,     141]);
