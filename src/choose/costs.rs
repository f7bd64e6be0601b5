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
pub const TRANSFORM_CALL: Price =            row([  98400,  120000,  133000,   34200,  120000]);
/// Each of its primes.
pub const TRANSFORM_PRIME: Price =           row([ 153000,   17600,       0,       0,   17600]);
/// Each transform of each prime.
pub const TRANSFORM_START: Price =           row([      0,   70200,   85600,  114000,   70200]);
/// Each row of each transform.
pub const TRANSFORM_ROW: Price =             row([  23800,    8750,    8050,    7940,    8750]);
/// A vector at one level.
pub const BUTTERFLY: Price =                 row([   2170,     441,     429,     344,     441]);
/// A vector of the whole tree, if it is truncated.
pub const TRUNCATED_VECTOR: Price =          row([      0,     209,     438,     451,     209]);
/// A vector, for each doubling of the memory beyond a megabyte.
pub const DISTANT_VECTOR: Price =            row([      0,     328,     533,     556,     328]);
/// Reading a vector of an operand.
pub const SPLIT_VECTOR: Price =              row([   1950,     611,     779,     610,     611]);
/// Multiplying a vector of leaves.
pub const LEAF_VECTOR: Price =               row([  20700,    8440,   13100,    9290,    8440]);
/// The same again for each vector in a leaf, if there are several.
pub const LONG_LEAF_VECTOR: Price =          row([   8110,    3620,    6270,    4350,    3620]);
/// Clearing the room for such leaves.
pub const LONG_LEAF_CALL: Price =            row([  37200,       0,       0,  210000,       0]);
/// A vector of results, for each pair of primes.
pub const GARNER_VECTOR: Price =             row([   2530,     567,     458,     309,     567]);
/// A vector of residues that stays on the lanes.
pub const RESULT_VECTOR: Price =             row([   1900,     448,       0,    1340,     448]);
/// One result modulo 30 to 62 bits, on 32-bit lanes.
pub const TWO_LANE_RESULT: Price =           row([      0,    1250,     417,       0,    1250]);
/// One result that is put together in scalar code.
pub const SCALAR_RESULT: Price =             row([    626,    2170,    2320,    2860,    2170]);
/// A vector of low words, for each prime.
pub const LOW_WORD_VECTOR: Price =           row([   4510,    1470,    2000,    2080,    1470]);
/// One limb of a product of limbs.
pub const LIMB_RESULT: Price =               row([      0,     761,     374,    1860,     761]);

// Schoolbook on limbs. Scalar code has its prices in the column of the back end.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const ROWS_CALL: Price =                 row([   5390,    5920,    6380,    5800,    5920]);
/// A limb of the long factor, in each pass over it.
pub const ROWS_LIMB: Price =                 row([    646,     334,     351,     668,     334]);
/// A pair of limbs.
pub const ROWS_PAIR: Price =                 row([    217,     303,     304,     255,     303]);
/// A pair of limbs in a short square.
pub const ROWS_SQUARE_PAIR: Price =          row([    170,     293,     288,     201,     293]);

// Schoolbook on digits.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const DIGITS_CALL: Price =               row([      0,   45900,   54100,   62800,   45900]);
/// A limb of either factor.
pub const DIGITS_LIMB: Price =               row([      0,    1550,    1780,    1740,    1550]);
/// A pair of vectors.
pub const DIGITS_PAIR: Price =               row([      0,    2800,    5890,    2420,    2800]);
/// A limb of a square's factor.
pub const DIGITS_SQUARE_LIMB: Price =        row([      0,    6470,    7100,    4830,    6470]);
/// A pair of vectors in a square.
pub const DIGITS_SQUARE_PAIR: Price =        row([      0,    1150,    1860,    1220,    1150]);

// Karatsuba's method on AVX2's lanes, for limbs and for small terms.
//                                                portable     avx2   avx512     ifma     neon
/// A run of a schoolbook product at the bottom.
pub const KARATSUBA_ROW: Price =             row([      0,   15000,       0,       0,   15000]);
/// A pair of runs there.
pub const KARATSUBA_PAIR: Price =            row([      0,     738,       0,       0,     738]);
/// A run there, in a square.
pub const KARATSUBA_SQUARE_ROW: Price =      row([      0,    6820,       0,       0,    6820]);
/// A pair of runs there, in a square.
pub const KARATSUBA_SQUARE_PAIR: Price =     row([      0,     561,       0,       0,     561]);
/// A product of limbs.
pub const KARATSUBA_LIMB_CALL: Price =       row([      0,    5630,       0,       0,    5630]);
/// A run of its digits.
pub const KARATSUBA_LIMB_RUN: Price =        row([      0,    9470,       0,       0,    9470]);
/// A product of sequences.
pub const KARATSUBA_TERM_CALL: Price =       row([      0,   53600,       0,       0,   53600]);
/// A run of its terms.
pub const KARATSUBA_TERM_RUN: Price =        row([      0,    7700,       0,       0,    7700]);
/// Reducing a result.
pub const KARATSUBA_RESIDUE: Price =         row([      0,     980,       0,       0,     980]);

// Products of limbs from shorter ones.
//                                                portable     avx2   avx512     ifma     neon
/// One level of Karatsuba's method.
pub const HALVES_CALL: Price =               row([      0,       0,  174000,   33800,       0]);
/// A limb of either factor.
pub const HALVES_LIMB: Price =               row([   1100,     998,     409,     817,     998]);
/// A piece of a long factor.
pub const PIECE_CALL: Price =                row([      0,       0,       0,       0,       0]);
/// A limb of the short factor, for each piece.
pub const PIECE_LIMB: Price =                row([   1350,    1010,    1290,     727,    1010]);

// Sequences, one true coefficient at a time.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const PLAIN_CALL: Price =                row([   7070,    7860,    7860,    8020,    7860]);
/// A result.
pub const PLAIN_TERM: Price =                row([   4440,    4560,    4620,    4670,    4560]);
/// Reducing it.
pub const PLAIN_RESIDUE: Price =             row([      0,       0,       0,       0,       0]);
/// A pair of terms.
pub const PLAIN_PAIR: Price =                row([    526,     549,     558,     558,     549]);
/// A result, from signed terms.
pub const SIGNED_PLAIN_TERM: Price =         row([   2440,    2640,    2660,    2580,    2640]);
/// A pair of those.
pub const SIGNED_PLAIN_PAIR: Price =         row([    687,     686,     681,     687,     686]);
/// A result of which only the low word is wanted.
pub const LOW_PLAIN_TERM: Price =            row([   3310,    2920,    3120,    3100,    2920]);
/// A pair of terms for it.
pub const LOW_PLAIN_PAIR: Price =            row([    166,     260,     205,     206,     260]);

// Sequences, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product of residues on vectors.
pub const LANES_CALL: Price =                row([      0,   47300,   51600,       0,   47300]);
/// A group of its results.
pub const LANES_GROUP: Price =               row([      0,    9470,    9990,       0,    9470]);
/// A term of the short factor in a whole row, for each group.
pub const LANES_ROW: Price =                 row([      0,     980,     811,       0,     980]);
/// A term after the last whole row, for each group.
pub const LANES_REST: Price =                row([      0,    1270,    1490,       0,    1270]);
/// A product of residues in scalar code.
pub const WORDS_CALL: Price =                row([  31700,   29100,   29900,   29800,   29100]);
/// A result whose sum fits two words.
pub const DOUBLE_WORD_TERM: Price =          row([   2510,    2530,    2510,    2730,    2530]);
/// A pair of terms in such a sum.
pub const DOUBLE_WORD_PAIR: Price =          row([    397,     403,     411,     402,     403]);
/// A result whose sum takes three.
pub const TRIPLE_WORD_TERM: Price =          row([   3860,    4320,    4450,    4610,    4320]);
/// A pair of terms in such a sum.
pub const TRIPLE_WORD_PAIR: Price =          row([    587,     591,     604,     601,     591]);
/// A product with one or two terms, by Shoup's method.
pub const TWO_TERMS_CALL: Price =            row([  22300,   21500,   22200,   21600,   21500]);
/// A term of its long factor.
pub const TWO_TERMS_TERM: Price =            row([   1330,    1510,    1460,    1550,    1510]);

// Low words, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_WORDS_CALL: Price =            row([  17200,   22200,   22600,       0,   22200]);
/// A group of 64-bit results.
pub const LOW_WORDS_GROUP: Price =           row([   8950,    3590,    6680,       0,    3590]);
/// A term of the short factor, for each group.
pub const LOW_WORDS_ROW: Price =             row([   2670,    2400,     692,       0,    2400]);
/// A group of 32-bit results.
pub const NARROW_WORDS_GROUP: Price =        row([   3450,    8470,    9280,       0,    8470]);
/// A term of the short factor, for each group.
pub const NARROW_WORDS_ROW: Price =          row([   4610,     965,     707,       0,     965]);
/// A group of results from values that fit an `i32`.
pub const HALF_WORDS_GROUP: Price =          row([   7330,    5490,    6900,       0,    5490]);
/// A term of the short factor, for each group.
pub const HALF_WORDS_ROW: Price =            row([   3770,     852,     930,       0,     852]);
/// Finding the range of two factors.
pub const RANGE_CALL: Price =                row([  46100,   57800,   57500,   56800,   57800]);
/// A term of either.
pub const RANGE_TERM: Price =                row([    424,      60,       0,       0,      60]);

// Sequences modulo 2, on the carry-less multiplier.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const CARRYLESS_CALL: Price =            row([      0,   41900,   44900,   45600,   41900]);
/// A term of either factor.
pub const CARRYLESS_TERM: Price =            row([      0,     244,     160,     161,     244]);
/// A pair of words at the bottom.
pub const CARRYLESS_PAIR: Price =            row([      0,     979,     918,     939,     979]);

// Middle products.
//                                                portable     avx2   avx512     ifma     neon
/// Cutting the middle out of a whole product.
pub const MIDDLE_CALL: Price =               row([  40900,   67200,   75000,   75700,   67200]);
/// A term of that product.
pub const MIDDLE_TERM: Price =               row([   1720,     385,     262,     275,     385]);
/// A block of a cyclic one.
pub const MIDDLE_BLOCK: Price =              row([ 122000,   23800,    2940,       0,   23800]);

// Sequences of big integers.
//                                                portable     avx2   avx512     ifma     neon
/// A product by schoolbook.
pub const WIDE_CALL: Price =                 row([  35200,   37700,   40100,   40500,   37700]);
/// A result of it.
pub const WIDE_TERM: Price =                 row([   5750,    5740,    5480,    5330,    5740]);
/// A pair of terms of up to four limbs.
pub const UNROLLED_PAIR: Price =             row([    509,     456,     466,     505,     456]);
/// A pair of limbs of those.
pub const UNROLLED_LIMB_PAIR: Price =        row([    496,     505,     499,     481,     505]);
/// A pair of wider terms, besides their product.
pub const WIDE_PAIR: Price =                 row([      0,       0,       0,       0,       0]);
/// A limb of that product.
pub const WIDE_PAIR_LIMB: Price =            row([    980,     985,     908,     933,     985]);
/// A result of over four limbs, by any method.
pub const HEAP_TERM: Price =                 row([  16800,   19200,   19900,   19000,   19200]);
/// Reducing a result by division, besides two products of limbs.
pub const DIVIDED_TERM: Price =              row([   5160,    7440,    8860,    7280,    7440]);
/// A limb of the modulus in that division.
pub const DIVIDED_LIMB: Price =              row([  12100,   11300,    9770,   11300,   11300]);
/// A product of terms that are turned into words.
pub const AS_WORDS_CALL: Price =             row([  55300,   58900,   62300,   63300,   58900]);
/// A result of a product of terms that fit words.
pub const WORDS_TERM: Price =                row([   3050,    2950,    3010,    3000,    2950]);
/// The same if the result may not fit one.
pub const WIDE_WORDS_TERM: Price =           row([   5800,    5300,    4960,    5110,    5300]);
/// A product by Kronecker's substitution.
pub const KRONECKER_CALL: Price =            row([  12100,   38900,   33800,   57000,   38900]);
/// A result of it.
pub const KRONECKER_TERM: Price =            row([  23700,   27400,   28600,   29700,   27400]);
/// A limb of the packed product.
pub const KRONECKER_LIMB: Price =            row([      0,       0,       0,       0,       0]);
/// A product modulo many primes.
pub const MANY_PRIMES_CALL: Price =          row([      0,  248000,  299000,       0,  248000]);
/// Each of the primes.
pub const MANY_PRIMES_PRIME: Price =         row([      0,       0,       0,       0,       0]);
/// A tile of 16 results.
pub const TILE_CALL: Price =                 row([      0,  123000,   86900,       0,  123000]);
/// A prime, for each such tile.
pub const TILE_PRIME: Price =                row([      0,   16000,   15600,       0,   16000]);
/// A prime and 28 bits of the terms, for each tile of an operand or of results.
pub const TILE_PAIR: Price =                 row([      0,     745,     390,       0,     745]);

// Big integers. Lengths are in limbs.
//                                                portable     avx2   avx512     ifma     neon
/// From this quotient on, by twice as long a divisor, halving beats long division.
pub const HALVING_LIMBS: Crossover =         row([     13,      25,      20,      20,      25]);
/// From here on, a Newton step finds a reciprocal faster than a division does.
pub const NEWTON_LIMBS: Crossover =          row([    376,      74,      53,      74,      74]);
/// From this shorter factor on, a kept transform beats plain products.
pub const SPECTRUM_LIMBS: Crossover =        row([    543,     147,     106,     283,     147]);
/// From this divisor on, Barrett's blocks beat halving.
pub const BLOCK_DIVISOR_LIMBS: Crossover =   row([    820,      40,      54,      40,      40]);
/// From this quotient on, their reciprocal repays its cost.
pub const BLOCK_QUOTIENT_LIMBS: Crossover =  row([   1702,     413,     413,     176,     413]);
/// From this length of the top that it would take, a half-gcd recurses.
pub const HALF_GCD_LIMBS: Crossover =        row([     99,      78,      78,      62,      78]);
/// The same for a whole gcd, whose Lehmer's steps build no whole matrix.
pub const GCD_RECURSION_LIMBS: Crossover =   row([     61,      47,      47,      47,      47]);
/// From this modulus on, a prepared division beats Montgomery's reduction.
pub const MONTGOMERY_LIMBS: Crossover =      row([    318,     145,     188,      86,     145]);
/// From here on, a whole product beats the rows of its low half.
pub const LOW_PRODUCT_LIMBS: Crossover =     row([    400,      39,      52,      39,      39]);
/// Up to this many groups of digits, Horner's rule reads text faster than a tree.
pub const HORNER_GROUPS: Crossover =         row([    209,     172,     172,     117,     172]);
/// Up to here, dividing by the base again and again prints faster than a tree.
pub const DIVISION_LIMBS: Crossover =        row([     39,      49,      49,      49,      49]);
/// Up to this many one-word terms, a plain loop beats measuring a sequence.
pub const FEW_WORDS: Crossover =             row([    105,      86,      71,      86,      86]);

// Polynomials. These two are the picoseconds that make the choices best, not measured prices.
//                                                portable     avx2   avx512     ifma     neon
/// A product of two residues, added to a sum in a plain loop.
pub const WORD_STEP: Crossover =             row([    189,     447,     336,     336,     447]);
/// A product of two limbs in such a loop over big integers.
pub const LIMB_STEP: Crossover =             row([    447,     336,     189,     252,     336]);

// Polynomials. Each is how many fast products the plain method may cost before the fast one wins.
//                                                portable     avx2   avx512     ifma     neon
/// A gcd, by Euclid's steps.
pub const GCD_PRODUCTS: Crossover =          row([     52,      10,      10,       7,      10]);
/// The same where those steps run on vectors.
pub const VECTOR_GCD_PRODUCTS: Crossover =   row([      9,      59,     126,     126,      59]);

// Polynomials. Lengths are in terms.
//                                                portable     avx2   avx512     ifma     neon
/// Up to this fall in degree, a half-gcd takes Euclid's steps, not products of matrices.
pub const PLAIN_FALL: Crossover =            row([     49,      62,     125,      78,      62]);
/// The same where those steps run on vectors.
pub const VECTOR_PLAIN_FALL: Crossover =     row([    110,     182,     234,     182,     182]);
