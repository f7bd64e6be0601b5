/* exact-ntt: exact products of big integers and integer polynomials. MIT licence.
 *
 * Link with `pkg-config --cflags --libs exact-ntt`.
 *
 * - A call returns EXACT_NTT_OK, which is 0, or the code of what went wrong.
 * - An array is a pointer and a length in elements. The pointer may be NULL only if the length is 0.
 * - Inputs may overlap each other. An output must overlap no other argument, unless its call says so.
 * - A call that refuses its arguments writes nothing. After EXACT_NTT_OVERFLOW or
 *   EXACT_NTT_OUT_OF_MEMORY its outputs have unspecified values.
 * - Memory that grows with the input gives EXACT_NTT_OUT_OF_MEMORY when it is refused. A process that
 *   cannot get even a few hundred bytes may abort.
 * - Any number of threads may make calls at once, and so may the child of a fork. A signal handler
 *   must not make a call, nor leave one by longjmp.
 * - Nothing is promised to run in constant time.
 */
#ifndef EXACT_NTT_H
#define EXACT_NTT_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Errors and settings ---- */

/* What a call returns. Later versions may add codes. */
enum exact_ntt_status {
    EXACT_NTT_OK = 0,
    /* A pointer is NULL, or is not aligned for its type. */
    EXACT_NTT_BAD_POINTER = 1,
    /* An output overlaps another argument. */
    EXACT_NTT_OVERLAP = 2,
    /* A length does not suit the call, or an output is too short. */
    EXACT_NTT_BAD_LENGTH = 3,
    /* The modulus is 0; or a plan's is no prime, or lacks the root of unity. */
    EXACT_NTT_BAD_MODULUS = 4,
    /* Any other bad argument, or a bad value of the environment variable EXACT_NTT_BACKEND. */
    EXACT_NTT_BAD_ARGUMENT = 5,
    EXACT_NTT_DIVISION_BY_ZERO = 6,
    /* A true coefficient does not fit its type. */
    EXACT_NTT_OVERFLOW = 7,
    EXACT_NTT_OUT_OF_MEMORY = 8,
    /* A bug in the library. Please report it, with the message. */
    EXACT_NTT_INTERNAL_ERROR = 9
};

/* The cause of the calling thread's last failure, in UTF-8, or "" if it has had none. The text
 * stays until that thread fails again or ends. Do not free it. */
const char *exact_ntt_error_message(void);

/* The library's version, such as "0.1.0". Do not free it. */
const char *exact_ntt_version(void);

/* Shares the calling thread's long calls among `count` threads, or among all cores for 0. Each thread
 * starts with 1. After this call it keeps all of its scratch, until it releases that or ends.
 * The workers start with the first long call, and get the caller's signal mask of that moment. They
 * end when the caller ends, or sets another count. */
int exact_ntt_set_threads(size_t count);

/* Frees the tables and the scratch that the calling thread keeps between calls: up to 512 MiB. */
int exact_ntt_release_memory(void);

/* ---- Natural numbers ----
 *
 * A number is an array of 64-bit limbs, least significant first, as for GMP's mpn functions. It may be
 * empty, or have zero limbs on top.
 */

/* Writes a * b to the a_len + b_len limbs of `product`. Either factor may be the longer. */
int exact_ntt_mul(uint64_t *product, const uint64_t *a, size_t a_len, const uint64_t *b, size_t b_len);

/* Writes a * a to the 2 * a_len limbs of `square`. */
int exact_ntt_square(uint64_t *square, const uint64_t *a, size_t a_len);

/* Writes a / b, rounded down, to the a_len - b_len + 1 limbs of `quotient`, and what is left to the
 * b_len limbs of `remainder`. It needs a_len >= b_len, and a top limb of b that is not 0. */
int exact_ntt_div_rem(uint64_t *quotient, uint64_t *remainder, const uint64_t *a, size_t a_len,
                      const uint64_t *b, size_t b_len);

/* Writes the decimal digits of a, without leading zeros, and then '\0'. `text` has room for
 * `capacity` bytes; 20 * a_len + 2 are always enough. */
int exact_ntt_to_decimal(char *text, size_t capacity, const uint64_t *a, size_t a_len);

/* Reads the text_len decimal digits of `text`, which has no sign or space and needs no '\0'. Writes
 * all `len` limbs of the number, with zeros on top; text_len / 19 + 1 are always enough. */
int exact_ntt_from_decimal(uint64_t *limbs, size_t len, const char *text, size_t text_len);

/* ---- Convolutions ----
 *
 * result[k] is the sum of a[i] * b[k - i]: the product of two polynomials, lowest term first.
 * `result` has a_len + b_len - 1 terms, or none if a or b is empty.
 */

/* The convolution modulo any modulus >= 1, in [0, modulus). The terms need not be reduced. */
int exact_ntt_convolve_mod(uint64_t *result, const uint64_t *a, size_t a_len, const uint64_t *b,
                           size_t b_len, uint64_t modulus);
int exact_ntt_convolve_mod_u32(uint32_t *result, const uint32_t *a, size_t a_len, const uint32_t *b,
                               size_t b_len, uint32_t modulus);

/* The convolution over the integers. It gives EXACT_NTT_OVERFLOW only where a true coefficient does
 * not fit, whatever the sums on the way. */
int exact_ntt_convolve_exact(int64_t *result, const int64_t *a, size_t a_len, const int64_t *b,
                             size_t b_len);

/* ---- Transforms ----
 *
 * A plan holds the tables for one kind of transform, one length and one prime. It never changes, so
 * threads may share it. Values may be any words, and come out in [0, prime). Each call has a twin on
 * 32-bit words, with the same results, which is several times as fast.
 */

typedef struct exact_ntt_plan exact_ntt_plan;
typedef struct exact_ntt_plan_u32 exact_ntt_plan_u32;

enum exact_ntt_kind {
    /* For products modulo x^len - 1, where len is any divisor of prime - 1. The transform is
     * X[k] = the sum of a[j] * w^(j * k), in natural order, for a root w of order len. The default root
     * is g^((prime - 1) / len), where g is the smallest primitive root. */
    EXACT_NTT_CYCLIC = 0,
    /* For products modulo x^len + 1, where len is a power of two. The transform is
     * X[k] = a(w^(2 * rev(k) + 1)), where rev reverses the bits of k, for a root w of order 2 * len.
     * If the prime has none, w has the highest order 2 * m that it has, and block k of len / m values
     * holds a modulo x^(len / m) - w^(2 * rev(k) + 1). The default root is the smallest.
     * With len 256, the primes 3329 and 8380417 give the transforms of ML-KEM and ML-DSA. */
    EXACT_NTT_NEGACYCLIC = 1
};

/* Sets *plan to a new plan of an exact_ntt_kind. A root of 0 asks for the default. A prime that
 * has no root for this length is an EXACT_NTT_BAD_MODULUS. */
int exact_ntt_plan_new(exact_ntt_plan **plan, int kind, size_t len, uint64_t prime, uint64_t root);
int exact_ntt_plan_new_u32(exact_ntt_plan_u32 **plan, int kind, size_t len, uint32_t prime,
                           uint32_t root);

/* Frees a plan that no call is using. As for free(), NULL is allowed. */
int exact_ntt_plan_free(exact_ntt_plan *plan);
int exact_ntt_plan_free_u32(exact_ntt_plan_u32 *plan);

/* Transforms the values in place. `len` must be the plan's, here and below. */
int exact_ntt_forward(const exact_ntt_plan *plan, uint64_t *values, size_t len);
int exact_ntt_forward_u32(const exact_ntt_plan_u32 *plan, uint32_t *values, size_t len);

/* Undoes the forward transform, its scaling included. */
int exact_ntt_inverse(const exact_ntt_plan *plan, uint64_t *values, size_t len);
int exact_ntt_inverse_u32(const exact_ntt_plan_u32 *plan, uint32_t *values, size_t len);

/* Replaces a by a * b, where both are transformed. They may be the same array, for a square. */
int exact_ntt_mul_transformed(const exact_ntt_plan *plan, uint64_t *a, const uint64_t *b, size_t len);
int exact_ntt_mul_transformed_u32(const exact_ntt_plan_u32 *plan, uint32_t *a, const uint32_t *b,
                                  size_t len);

#ifdef __cplusplus
}
#endif

#endif
