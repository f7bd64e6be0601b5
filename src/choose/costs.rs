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
pub const TRANSFORM_CALL: Price =            row([ 129000,   79200,   92400,       0,   79200]);
/// Each of its primes.
pub const TRANSFORM_PRIME: Price =           row([ 194000,   34600,       0,   86100,   34600]);
/// Each transform of each prime.
pub const TRANSFORM_START: Price =           row([      0,   88200,   96600,  108000,   88200]);
/// Each row of each transform.
pub const TRANSFORM_ROW: Price =             row([  25400,   10500,    6790,    6500,   10500]);
/// A vector at one level.
pub const BUTTERFLY: Price =                 row([   2980,     464,      53,     374,     464]);
/// A vector of the whole tree, if it is truncated.
pub const TRUNCATED_VECTOR: Price =          row([      0,     472,    1350,     857,     472]);
/// A vector, for each doubling of the memory beyond a megabyte.
pub const DISTANT_VECTOR: Price =            row([      0,     881,    2420,    1140,     881]);
/// Reading a vector of an operand.
pub const SPLIT_VECTOR: Price =              row([   2090,       0,     886,       0,       0]);
/// Multiplying a vector of leaves.
pub const LEAF_VECTOR: Price =               row([  22700,   12200,   23300,   11500,   12200]);
/// The same again for each vector in a leaf, if there are several.
pub const LONG_LEAF_VECTOR: Price =          row([   9870,    4560,    7010,    5380,    4560]);
/// Clearing the room for such leaves.
pub const LONG_LEAF_CALL: Price =            row([  42500,       0,       0,  256000,       0]);
/// A vector of results, for each pair of primes.
pub const GARNER_VECTOR: Price =             row([   2660,    1600,    2440,    2190,    1600]);
/// A vector of residues that stays on the lanes.
pub const RESULT_VECTOR: Price =             row([    483,    1870,    5070,    5170,    1870]);
/// One result modulo 30 to 62 bits, on 32-bit lanes.
pub const TWO_LANE_RESULT: Price =           row([      0,     764,     207,       0,     764]);
/// One result that is put together in scalar code.
pub const SCALAR_RESULT: Price =             row([      0,    5180,    4780,    4830,    5180]);
/// A vector of low words, for each prime.
pub const LOW_WORD_VECTOR: Price =           row([   3000,    3000,    3000,    3000,    3000]);
/// One limb of a product of limbs.
pub const LIMB_RESULT: Price =               row([  19600,     599,      60,    2810,     599]);

// Schoolbook on limbs. Scalar code has its prices in the column of the back end.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const ROWS_CALL: Price =                 row([   9950,   11800,   13500,   13500,   11800]);
/// A limb of the long factor, in each pass over it.
pub const ROWS_LIMB: Price =                 row([   1080,     600,     504,     844,     600]);
/// A pair of limbs.
pub const ROWS_PAIR: Price =                 row([    296,     368,     383,     319,     368]);
/// A pair of limbs in a short square.
pub const ROWS_SQUARE_PAIR: Price =          row([    268,     528,     440,     314,     528]);

// Schoolbook on digits.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const DIGITS_CALL: Price =               row([      0,   39100,   50900,   82500,   39100]);
/// A limb of either factor.
pub const DIGITS_LIMB: Price =               row([      0,    2210,    2220,    2550,    2210]);
/// A pair of vectors.
pub const DIGITS_PAIR: Price =               row([      0,    3590,    7930,    2960,    3590]);
/// A limb of a square's factor.
pub const DIGITS_SQUARE_LIMB: Price =        row([      0,   10400,   10300,    8270,   10400]);
/// A pair of vectors in a square.
pub const DIGITS_SQUARE_PAIR: Price =        row([      0,    1510,    2470,    1310,    1510]);

// Karatsuba's method on AVX2's lanes, for limbs and for small terms.
//                                                portable     avx2   avx512     ifma     neon
/// A run of a schoolbook product at the bottom.
pub const KARATSUBA_ROW: Price =             row([      0,   19300,       0,       0,   19300]);
/// A pair of runs there.
pub const KARATSUBA_PAIR: Price =            row([      0,    1150,       0,       0,    1150]);
/// A run there, in a square.
pub const KARATSUBA_SQUARE_ROW: Price =      row([      0,   12400,       0,       0,   12400]);
/// A pair of runs there, in a square.
pub const KARATSUBA_SQUARE_PAIR: Price =     row([      0,     763,       0,       0,     763]);
/// A product of limbs.
pub const KARATSUBA_LIMB_CALL: Price =       row([      0,   39600,       0,       0,   39600]);
/// A run of its digits.
pub const KARATSUBA_LIMB_RUN: Price =        row([      0,    8370,       0,       0,    8370]);
/// A product of sequences.
pub const KARATSUBA_TERM_CALL: Price =       row([      0,   88900,       0,       0,   88900]);
/// A run of its terms.
pub const KARATSUBA_TERM_RUN: Price =        row([      0,    2590,       0,       0,    2590]);
/// Reducing a result.
pub const KARATSUBA_RESIDUE: Price =         row([      0,    1220,       0,       0,    1220]);

// Products of limbs from shorter ones.
//                                                portable     avx2   avx512     ifma     neon
/// One level of Karatsuba's method.
pub const HALVES_CALL: Price =               row([      0,       0,  198000,  215000,       0]);
/// A limb of either factor.
pub const HALVES_LIMB: Price =               row([   1860,    1780,    1030,     498,    1780]);
/// A piece of a long factor.
pub const PIECE_CALL: Price =                row([   4490,    4390,       0,       0,    4390]);
/// A limb of the short factor, for each piece.
pub const PIECE_LIMB: Price =                row([   1630,     905,    1570,    1130,     905]);

// Sequences, one true coefficient at a time.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const PLAIN_CALL: Price =                row([   9020,   11400,   11200,    9940,   11400]);
/// A result.
pub const PLAIN_TERM: Price =                row([   3010,    3100,    2540,    3680,    3100]);
/// Reducing it.
pub const PLAIN_RESIDUE: Price =             row([   3830,    2690,    4710,    3140,    2690]);
/// A pair of terms.
pub const PLAIN_PAIR: Price =                row([    507,     698,     550,     461,     698]);
/// A result, from signed terms.
pub const SIGNED_PLAIN_TERM: Price =         row([   3000,    3000,    3000,    3000,    3000]);
/// A pair of those.
pub const SIGNED_PLAIN_PAIR: Price =         row([    700,     700,     700,     700,     700]);
/// A result of which only the low word is wanted.
pub const LOW_PLAIN_TERM: Price =            row([   2000,    2000,    2000,    2000,    2000]);
/// A pair of terms for it.
pub const LOW_PLAIN_PAIR: Price =            row([    400,     400,     400,     400,     400]);

// Sequences, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product of residues on vectors.
pub const LANES_CALL: Price =                row([      0,   59900,   66400,       0,   59900]);
/// A group of its results.
pub const LANES_GROUP: Price =               row([      0,   11200,   12400,       0,   11200]);
/// A term of the short factor in a whole row, for each group.
pub const LANES_ROW: Price =                 row([      0,    1260,    1050,       0,    1260]);
/// A term after the last whole row, for each group.
pub const LANES_REST: Price =                row([      0,    1680,    1860,       0,    1680]);
/// A product of residues in scalar code.
pub const WORDS_CALL: Price =                row([  46900,   41400,   48600,   40800,   41400]);
/// A result whose sum fits two words.
pub const DOUBLE_WORD_TERM: Price =          row([   3210,    3140,    3220,    3250,    3140]);
/// A pair of terms in such a sum.
pub const DOUBLE_WORD_PAIR: Price =          row([    465,     500,     500,     477,     500]);
/// A result whose sum takes three.
pub const TRIPLE_WORD_TERM: Price =          row([   5360,    6560,    6400,    6090,    6560]);
/// A pair of terms in such a sum.
pub const TRIPLE_WORD_PAIR: Price =          row([    639,     694,     667,     637,     694]);
/// A product with one or two terms, by Shoup's method.
pub const TWO_TERMS_CALL: Price =            row([  30600,   27500,   27000,   28700,   27500]);
/// A term of its long factor.
pub const TWO_TERMS_TERM: Price =            row([   1670,    1820,    1800,    1820,    1820]);

// Low words, by the sliding window.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const LOW_WORDS_CALL: Price =            row([  30000,   30000,   30000,   30000,   30000]);
/// A group of 64-bit results.
pub const LOW_WORDS_GROUP: Price =           row([   6000,    6000,    6000,    6000,    6000]);
/// A term of the short factor, for each group.
pub const LOW_WORDS_ROW: Price =             row([   2500,    2500,    2500,    2500,    2500]);
/// A group of 32-bit results.
pub const NARROW_WORDS_GROUP: Price =        row([   6000,    6000,    6000,    6000,    6000]);
/// A term of the short factor, for each group.
pub const NARROW_WORDS_ROW: Price =          row([   1200,    1200,    1200,    1200,    1200]);
/// A group of results from values that fit an `i32`.
pub const HALF_WORDS_GROUP: Price =          row([   6000,    6000,    6000,    6000,    6000]);
/// A term of the short factor, for each group.
pub const HALF_WORDS_ROW: Price =            row([   1200,    1200,    1200,    1200,    1200]);
/// Finding the range of two factors.
pub const RANGE_CALL: Price =                row([  30000,   30000,   30000,   30000,   30000]);
/// A term of either.
pub const RANGE_TERM: Price =                row([    100,     100,     100,     100,     100]);

// Sequences modulo 2, on the carry-less multiplier.
//                                                portable     avx2   avx512     ifma     neon
/// A product.
pub const CARRYLESS_CALL: Price =            row([      0,   55300,   65200,   74000,   55300]);
/// A term of either factor.
pub const CARRYLESS_TERM: Price =            row([      0,     287,     311,     337,     287]);
/// A pair of words at the bottom.
pub const CARRYLESS_PAIR: Price =            row([      0,    1220,    1460,    1580,    1220]);

// Middle products.
//                                                portable     avx2   avx512     ifma     neon
/// Cutting the middle out of a whole product.
pub const MIDDLE_CALL: Price =               row([  42200,   60400,   87300,   56300,   60400]);
/// A term of that product.
pub const MIDDLE_TERM: Price =               row([   1970,     538,     492,       0,     538]);
/// A block of a cyclic one.
pub const MIDDLE_BLOCK: Price =              row([ 155000,  174000,  183000,       0,  174000]);

// Sequences of big integers.
//                                                portable     avx2   avx512     ifma     neon
/// A product by schoolbook.
pub const WIDE_CALL: Price =                 row([  45300,   49800,   69900,   54100,   49800]);
/// A result of it.
pub const WIDE_TERM: Price =                 row([   8750,    4830,    9740,    8210,    4830]);
/// A pair of terms of up to four limbs.
pub const UNROLLED_PAIR: Price =             row([    204,     405,     744,     667,     405]);
/// A pair of limbs of those.
pub const UNROLLED_LIMB_PAIR: Price =        row([    901,     770,     494,     682,     770]);
/// A pair of wider terms, besides their product.
pub const WIDE_PAIR: Price =                 row([      0,       0,       0,       0,       0]);
/// A limb of that product.
pub const WIDE_PAIR_LIMB: Price =            row([    861,     959,      63,     347,     959]);
/// A result of over four limbs, by any method.
pub const HEAP_TERM: Price =                 row([  31500,   40100,   77000,    5280,   40100]);
/// Reducing a result by division, besides two products of limbs.
pub const DIVIDED_TERM: Price =              row([   1490,       0,       0,    3550,       0]);
/// A limb of the modulus in that division.
pub const DIVIDED_LIMB: Price =              row([  20600,   16600,   17800,   13400,   16600]);
/// A product of terms that are turned into words.
pub const AS_WORDS_CALL: Price =             row([  60000,   60000,   60000,   60000,   60000]);
/// A result of a product of terms that fit words.
pub const WORDS_TERM: Price =                row([   4560,    2650,    6780,    4500,    2650]);
/// The same if the result may not fit one.
pub const WIDE_WORDS_TERM: Price =           row([  11800,    5130,   12400,   11600,    5130]);
/// A product by Kronecker's substitution.
pub const KRONECKER_CALL: Price =            row([   7170,   92500,  123000,   31900,   92500]);
/// A result of it.
pub const KRONECKER_TERM: Price =            row([  37700,   28200,   38500,   32400,   28200]);
/// A limb of the packed product.
pub const KRONECKER_LIMB: Price =            row([      0,       0,       0,       0,       0]);
/// A product modulo many primes.
pub const MANY_PRIMES_CALL: Price =          row([      0,  273000,  272000,       0,  273000]);
/// Each of the primes.
pub const MANY_PRIMES_PRIME: Price =         row([      0,       0,   20700,       0,       0]);
/// A tile of 16 results.
pub const TILE_CALL: Price =                 row([      0,   67700,  243000,       0,   67700]);
/// A prime, for each such tile.
pub const TILE_PRIME: Price =                row([      0,   40400,   10000,       0,   40400]);
/// A prime and 28 bits of the terms, for each tile of an operand or of results.
pub const TILE_PAIR: Price =                 row([      0,     906,     596,       0,     906]);

// Big integers. Lengths are in limbs.
//                                                portable     avx2   avx512     ifma     neon
/// From this quotient on, by twice as long a divisor, halving beats long division.
pub const HALVING_LIMBS: Crossover =         row([     20,      25,      20,      20,      25]);
/// From here on, a Newton step finds a reciprocal faster than a division does.
pub const NEWTON_LIMBS: Crossover =          row([    102,     102,     271,     102,     102]);
/// From this shorter factor on, a kept transform beats plain products.
pub const SPECTRUM_LIMBS: Crossover =        row([    392,     147,     106,     106,     147]);
/// From this divisor on, Barrett's blocks beat halving.
pub const BLOCK_DIVISOR_LIMBS: Crossover =   row([    606,      73,      54,      73,      73]);
/// From this quotient on, their reciprocal repays its cost.
pub const BLOCK_QUOTIENT_LIMBS: Crossover =  row([   3000,     413,     413,     413,     413]);
/// From this length of the top that it would take, a half-gcd recurses.
pub const HALF_GCD_LIMBS: Crossover =        row([    125,      78,      78,      62,      78]);
/// The same for a whole gcd, whose Lehmer's steps build no whole matrix.
pub const GCD_RECURSION_LIMBS: Crossover =   row([    137,      80,      61,      47,      80]);
/// From this modulus on, a prepared division beats Montgomery's reduction.
pub const MONTGOMERY_LIMBS: Crossover =      row([    245,      66,     145,      86,      66]);
/// From here on, a whole product beats the rows of its low half.
pub const LOW_PRODUCT_LIMBS: Crossover =     row([    400,      39,      39,      93,      39]);
/// Up to this many groups of digits, Horner's rule reads text faster than a tree.
pub const HORNER_GROUPS: Crossover =         row([    253,     172,     172,     142,     172]);
/// Up to here, dividing by the base again and again prints faster than a tree.
pub const DIVISION_LIMBS: Crossover =        row([     49,      49,      49,      78,      49]);
/// Up to this many one-word terms, a plain loop beats measuring a sequence.
pub const FEW_WORDS: Crossover =             row([    128,      86,     105,      86,      86]);

// Polynomials. These two are the picoseconds that make the choices best, not measured prices.
//                                                portable     avx2   avx512     ifma     neon
/// A product of two residues, added to a sum in a plain loop.
pub const WORD_STEP: Crossover =             row([    336,     596,     596,     447,     596]);
/// A product of two limbs in such a loop over big integers.
pub const LIMB_STEP: Crossover =             row([   1057,     447,     252,     252,     447]);

// Polynomials. Each is how many fast products the plain method may cost before the fast one wins.
//                                                portable     avx2   avx512     ifma     neon
/// A gcd, by Euclid's steps.
pub const GCD_PRODUCTS: Crossover =          row([     52,       7,      10,       5,       7]);
/// The same where those steps run on vectors.
pub const VECTOR_GCD_PRODUCTS: Crossover =   row([    273,     126,     186,     186,     126]);

// Polynomials. Lengths are in terms.
//                                                portable     avx2   avx512     ifma     neon
/// Up to this fall in degree, a half-gcd takes Euclid's steps, not products of matrices.
pub const PLAIN_FALL: Crossover =            row([     99,      78,      99,      78,      78]);
/// The same where those steps run on vectors.
pub const VECTOR_PLAIN_FALL: Crossover =     row([    182,     234,     141,     182,     234]);
