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
pub const TRANSFORM_CALL: Price =            row([  65300,   88400,  145265,       0,   88400]);
/// Each of its primes.
pub const TRANSFORM_PRIME: Price =           row([ 303000,  111000,   26672,   60964,  111000]);
/// Each transform of each prime.
pub const TRANSFORM_START: Price =           row([      0,   85600,  112759,  134549,   85600]);
/// Each row of each transform.
pub const TRANSFORM_ROW: Price =             row([  10700,    9970,   11728,    8954,    9970]);
/// A vector at one level.
pub const BUTTERFLY: Price =                 row([   3090,     509,     580,     448,     509]);
/// A vector of the whole tree, if it is truncated.
pub const TRUNCATED_VECTOR: Price =          row([      0,     368,     581,     733,     368]);
/// A vector, for each doubling of the memory beyond a megabyte.
pub const DISTANT_VECTOR: Price =            row([      0,     298,     866,     870,     298]);
/// Reading a vector of an operand.
pub const SPLIT_VECTOR: Price =              row([      0,    1700,     868,     914,    1700]);
/// Multiplying a vector of leaves.
pub const LEAF_VECTOR: Price =               row([  19100,    9210,   17265,   12026,    9210]);
/// The same again for each vector in a leaf, if there are several.
pub const LONG_LEAF_VECTOR: Price =          row([  10400,    4280,    8347,    5787,    4280]);
/// Clearing the room for such leaves.
pub const LONG_LEAF_CALL: Price =            row([  88800,       0,       0,  311963,       0]);
/// A vector of results, for each pair of primes.
pub const GARNER_VECTOR: Price =             row([      0,     609,     681,     814,     609]);
/// A vector of residues that stays on the lanes.
pub const RESULT_VECTOR: Price =             row([   8140,     769,       0,    2298,     769]);
/// One result modulo 30 to 62 bits, on 32-bit lanes.
pub const TWO_LANE_RESULT: Price =           row([      0,    1650,     661,       0,    1650]);
/// One result that is put together in scalar code.
pub const SCALAR_RESULT: Price =             row([   1260,    2960,    3274,    3810,    2960]);
/// A vector of low words, for each prime.
pub const LOW_WORD_VECTOR: Price =           row([  36800,    3060,    3346,    3644,    3060]);
/// One limb of a product of limbs.
pub const LIMB_RESULT: Price =               row([  16700,    1910,     606,    1977,    1910]);

// Schoolbook on limbs. Scalar code has its prices in the column of the back end.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const ROWS_CALL: Price =                 row([   4820,    5310,    5977,    5275,    5310]);
/// A limb of the long factor, in each pass over it.
pub const ROWS_LIMB: Price =                 row([   1050,     584,     144,     712,     584]);
/// A pair of limbs.
pub const ROWS_PAIR: Price =                 row([    298,     418,     466,     363,     418]);
/// A pair of limbs in a short square.
pub const ROWS_SQUARE_PAIR: Price =          row([    221,     376,     451,     283,     376]);

// Schoolbook on digits.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const DIGITS_CALL: Price =               row([      0,   43600,   64655,   80967,   43600]);
/// A limb of either factor.
pub const DIGITS_LIMB: Price =               row([      0,    2450,    2417,    2215,    2450]);
/// A pair of vectors.
pub const DIGITS_PAIR: Price =               row([      0,    3270,    7811,    3239,    3270]);
/// A limb of a square's factor.
pub const DIGITS_SQUARE_LIMB: Price =        row([      0,   10300,    8728,    5834,   10300]);
/// A pair of vectors in a square.
pub const DIGITS_SQUARE_PAIR: Price =        row([      0,    1370,    2870,    1679,    1370]);

// Karatsuba's method on AVX2's lanes, for limbs and for small terms.
//                                                portable     avx2   avx512     ifma     neon
/// A run of a schoolbook product at the bottom.
pub const KARATSUBA_ROW: Price =             row([      0,   19100,       0,       0,   19100]);
/// A pair of runs there.
pub const KARATSUBA_PAIR: Price =            row([      0,     846,       0,       0,     846]);
/// A run there, in a square.
pub const KARATSUBA_SQUARE_ROW: Price =      row([      0,   11300,       0,       0,   11300]);
/// A pair of runs there, in a square.
pub const KARATSUBA_SQUARE_PAIR: Price =     row([      0,     467,       0,       0,     467]);
/// A product of limbs.
pub const KARATSUBA_LIMB_CALL: Price =       row([      0,       0,       0,       0,       0]);
/// A run of its digits.
pub const KARATSUBA_LIMB_RUN: Price =        row([      0,   13600,       0,       0,   13600]);
/// A product of sequences.
pub const KARATSUBA_TERM_CALL: Price =       row([      0,   46900,       0,       0,   46900]);
/// A run of its terms.
pub const KARATSUBA_TERM_RUN: Price =        row([      0,   12700,       0,       0,   12700]);
/// Reducing a result.
pub const KARATSUBA_RESIDUE: Price =         row([      0,    1260,       0,       0,    1260]);

// Products of limbs from shorter ones.
//                                                portable     avx2   avx512     ifma     neon
/// One level of Karatsuba's method.
pub const HALVES_CALL: Price =               row([   7870,  156000,  503665,   36078,  156000]);
/// A limb of either factor.
pub const HALVES_LIMB: Price =               row([   1240,     827,       0,    1101,     827]);
/// A piece of a long factor.
pub const PIECE_CALL: Price =                row([      0,       0,       0,       0,       0]);
/// A limb of the short factor, for each piece.
pub const PIECE_LIMB: Price =                row([   1300,    1300,    1679,     883,    1300]);

// Sequences, one true coefficient at a time.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const PLAIN_CALL: Price =                row([   8030,   10700,    9668,    9347,   10700]);
/// A result.
pub const PLAIN_TERM: Price =                row([   1910,    1060,    3846,    3977,    1060]);
/// Reducing it.
pub const PLAIN_RESIDUE: Price =             row([   4950,    3860,       0,       0,    3860]);
/// Each word of its true value beyond the first.
pub const PLAIN_DIVISION: Price =            row([   1740,     616,    1596,    1762,     616]);
/// A pair of terms.
pub const PLAIN_PAIR: Price =                row([    539,     768,     773,     760,     768]);
/// A result, from signed terms.
pub const SIGNED_PLAIN_TERM: Price =         row([   2740,    3090,    3060,    3084,    3090]);
/// A pair of those.
pub const SIGNED_PLAIN_PAIR: Price =         row([   1030,     921,     928,     954,     921]);

// Low words, by rows.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_ROWS_CALL: Price =             row([   3650,    7340,    4715,    4739,    7340]);
/// A term of the short factor.
pub const LOW_ROWS_ROW: Price =              row([   4050,    2830,    4287,    4298,    2830]);
/// A pair of 32-bit words.
pub const NARROW_ROWS_PAIR: Price =          row([    196,     170,     164,     158,     170]);
/// A pair of 64-bit words.
pub const LOW_ROWS_PAIR: Price =             row([    421,     385,     375,     377,     385]);

// Sequences, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product of residues on vectors.
pub const LANES_CALL: Price =                row([      0,   40500,   58106,       0,   40500]);
/// A group of its results.
pub const LANES_GROUP: Price =               row([      0,   17000,   16193,       0,   17000]);
/// A term of the short factor in a whole row, for each group.
pub const LANES_ROW: Price =                 row([      0,    1170,    1059,       0,    1170]);
/// A term after the last whole row, for each group.
pub const LANES_REST: Price =                row([      0,    1660,    1893,       0,    1660]);
/// A product of residues in scalar code.
pub const WORDS_CALL: Price =                row([  52800,   38100,   35126,   35007,   38100]);
/// A result whose sum fits two words.
pub const DOUBLE_WORD_TERM: Price =          row([   3790,    4050,    3596,    3644,    4050]);
/// A pair of terms in such a sum.
pub const DOUBLE_WORD_PAIR: Price =          row([    479,     507,     542,     543,     507]);
/// A result whose sum takes three.
pub const TRIPLE_WORD_TERM: Price =          row([   8210,    5500,    6704,    7097,    5500]);
/// A pair of terms in such a sum.
pub const TRIPLE_WORD_PAIR: Price =          row([    538,     746,     793,     775,     746]);
/// A product with one or two terms, by Shoup's method.
pub const TWO_TERMS_CALL: Price =            row([  13100,   13000,   13098,   13217,   13000]);
/// A term of its long factor.
pub const TWO_TERMS_TERM: Price =            row([   2360,    2340,    2167,    2203,    2340]);

// Low words, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_WORDS_CALL: Price =            row([      0,   22200,   30363,       0,   22200]);
/// A group of 64-bit results.
pub const LOW_WORDS_GROUP: Price =           row([   7700,    8240,   10478,       0,    8240]);
/// A term of the short factor, for each group.
pub const LOW_WORDS_ROW: Price =             row([   6720,    3010,     916,       0,    3010]);
/// A group of 32-bit results.
pub const NARROW_WORDS_GROUP: Price =        row([  12500,    7260,    5823,       0,    7260]);
/// A term of the short factor, for each group.
pub const NARROW_WORDS_ROW: Price =          row([   6560,    1130,     997,       0,    1130]);
/// A group of results from values that fit an `i32`.
pub const HALF_WORDS_GROUP: Price =          row([  12900,   11100,    9537,       0,   11100]);
/// A term of the short factor, for each group.
pub const HALF_WORDS_ROW: Price =            row([   7170,    1030,    1250,       0,    1030]);
/// Finding the range of two factors.
pub const RANGE_CALL: Price =                row([  45800,   50800,   43341,   40722,   50800]);
/// A term of either.
pub const RANGE_TERM: Price =                row([     40,      42,       0,       0,      42]);

// Sequences modulo 2, on the carry-less multiplier.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const CARRYLESS_CALL: Price =            row([      0,   55800,   53105,   53820,   55800]);
/// A term of either factor.
pub const CARRYLESS_TERM: Price =            row([      0,     354,     221,     217,     354]);
/// A pair of words at the bottom.
pub const CARRYLESS_PAIR: Price =            row([      0,    1100,    1226,    1226,    1100]);

// Middle products.
//                                                portable     avx2   avx512     ifma     neon
/// Cutting the middle out of a whole product.
pub const MIDDLE_CALL: Price =               row([  46000,   51400,   80967,   79896,   51400]);
/// A term of that product.
pub const MIDDLE_TERM: Price =               row([   2330,     515,     355,     354,     515]);
/// A block of a cyclic one.
pub const MIDDLE_BLOCK: Price =              row([      0,   64100,   36435,   20718,   64100]);

// Sequences of big integers.
//                                                portable     avx2   avx512     ifma     neon
/// A product by schoolbook.
pub const WIDE_CALL: Price =                 row([  43100,   48600,   42627,   44532,   48600]);
/// A result of it.
pub const WIDE_TERM: Price =                 row([   8280,    7290,    8228,    8097,    7290]);
/// A pair of terms of up to four limbs.
pub const UNROLLED_PAIR: Price =             row([    754,     689,     616,     605,     689]);
/// A pair of limbs of those.
pub const UNROLLED_LIMB_PAIR: Price =        row([    686,     629,     666,     678,     629]);
/// A pair of wider terms, besides their product.
pub const WIDE_PAIR: Price =                 row([      0,       0,       0,       0,       0]);
/// A limb of that product.
pub const WIDE_PAIR_LIMB: Price =            row([    915,     926,    1056,    1417,     926]);
/// A result of over four limbs, by any method.
pub const HEAP_TERM: Price =                 row([  33100,   30900,   29648,   28100,   30900]);
/// Reducing a result by division, besides two products of limbs.
pub const DIVIDED_TERM: Price =              row([  28600,   31500,   20718,   18932,   31500]);
/// A limb of the modulus in that division.
pub const DIVIDED_LIMB: Price =              row([  13700,   11300,   12740,   14646,   11300]);
/// A product of terms that are turned into words.
pub const AS_WORDS_CALL: Price =             row([  72100,   69300,   61202,   61440,   69300]);
/// A result of a product of terms that fit words.
pub const WORDS_TERM: Price =                row([   3500,    3810,    3786,    3858,    3810]);
/// The same if the result may not fit one.
pub const WIDE_WORDS_TERM: Price =           row([   8870,    7290,    7108,    7049,    7290]);
/// A product by Kronecker's substitution.
pub const KRONECKER_CALL: Price =            row([  84500,   62800,   38102,   43580,   62800]);
/// A result of it.
pub const KRONECKER_TERM: Price =            row([  31300,   34000,   34054,   36078,   34000]);
/// A limb of the packed product.
pub const KRONECKER_LIMB: Price =            row([      0,       0,       0,       0,       0]);
/// A product modulo many primes.
pub const MANY_PRIMES_CALL: Price =          row([      0,  351000,  350065,       0,  351000]);
/// Each of the primes.
pub const MANY_PRIMES_PRIME: Price =         row([      0,       0,    6573,       0,       0]);
/// A tile of 16 results.
pub const TILE_CALL: Price =                 row([      0,  125000,  126214,       0,  125000]);
/// A prime, for each such tile.
pub const TILE_PRIME: Price =                row([      0,   25800,   18813,       0,   25800]);
/// A prime and 28 bits of the terms, for each tile of an operand or of results.
pub const TILE_PAIR: Price =                 row([      0,     880,     517,       0,     880]);

// Big integers. Lengths are in limbs.
//                                                portable     avx2   avx512     ifma     neon
/// The shorter factor from which a short product repays the time to choose a method.
pub const VECTOR_LIMBS: Crossover =          row([     24,      24,      14,      10,      24]);
/// From this quotient on, by twice as long a divisor, halving beats long division.
pub const HALVING_LIMBS: Crossover =         row([     25,      20,      25,      16,      20]);
/// From here on, a Newton step finds a reciprocal faster than a division does.
pub const NEWTON_LIMBS: Crossover =          row([    141,      74,      53,      53,      74]);
/// From this shorter factor on, a kept transform beats plain products.
pub const SPECTRUM_LIMBS: Crossover =        row([    752,     147,     204,     147,     147]);
/// From this divisor on, Barrett's blocks beat halving.
pub const BLOCK_DIVISOR_LIMBS: Crossover =   row([   1109,      54,      54,      54,      54]);
/// From this quotient on, their reciprocal repays its cost.
pub const BLOCK_QUOTIENT_LIMBS: Crossover =  row([   3000,     548,     413,     176,     548]);
/// From this length of the top that it would take, a half-gcd recurses.
pub const HALF_GCD_LIMBS: Crossover =        row([     99,      78,      78,      62,      78]);
/// The same for a whole gcd, whose Lehmer's steps build no whole matrix.
pub const GCD_RECURSION_LIMBS: Crossover =   row([    179,      80,      47,      47,      80]);
/// From this modulus on, a prepared division beats Montgomery's reduction.
pub const MONTGOMERY_LIMBS: Crossover =      row([    245,      86,     188,      66,      86]);
/// From here on, a whole product beats the rows of its low half.
pub const LOW_PRODUCT_LIMBS: Crossover =     row([    299,      39,      39,      29,      39]);
/// Up to this many groups of digits, Horner's rule reads text faster than a tree.
pub const HORNER_GROUPS: Crossover =         row([    209,     172,     172,     172,     172]);
/// Up to here, dividing by the base again and again prints faster than a tree.
pub const DIVISION_LIMBS: Crossover =        row([     39,      49,      62,      49,      49]);
/// Up to this many one-word terms, a plain loop beats measuring a sequence.
pub const FEW_WORDS: Crossover =             row([    128,      86,      86,      86,      86]);

// Polynomials. These three are the picoseconds that make the choices best, not measured prices.
//                                                portable     avx2   avx512     ifma     neon
/// A product of two residues, added to a sum in a plain loop.
pub const WORD_STEP: Crossover =             row([   1057,     794,     447,     447,     794]);
/// The same where the loop runs on vectors.
pub const VECTOR_STEP: Crossover =           row([   1255,     889,     446,     630,     889]);
/// A product of two limbs in such a loop over big integers.
pub const LIMB_STEP: Crossover =             row([    596,     336,     447,     336,     336]);

// Polynomials. Each is how many fast products the plain method may cost before the fast one wins.
//                                                portable     avx2   avx512     ifma     neon
/// A gcd, by Euclid's steps.
pub const GCD_PRODUCTS: Crossover =          row([     10,      10,      10,      10,      10]);
/// The same where those steps run on vectors.
pub const VECTOR_GCD_PRODUCTS: Crossover =   row([     40,     186,     186,     400,     186]);

// Polynomials. Lengths are in terms.
//                                                portable     avx2   avx512     ifma     neon
/// Up to this fall in degree, a half-gcd takes Euclid's steps, not products of matrices.
pub const PLAIN_FALL: Crossover =            row([    125,      78,      78,      62,      78]);
/// The same where those steps run on vectors.
pub const VECTOR_PLAIN_FALL: Crossover =     row([    234,     182,     234,     234,     182]);
