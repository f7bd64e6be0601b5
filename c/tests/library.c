/* The C library, against GMP and the definitions. It is compiled as C and as C++. */
#include <exact_ntt.h>
#include <gmp.h>
#include <pthread.h>
#include <string.h>

#include "check.h"

#define OK(call) CHECK((call) == EXACT_NTT_OK)
#define FAILS(call, code, words) CHECK((call) == (code) && strstr(exact_ntt_error_message(), words))

__extension__ typedef unsigned __int128 u128;

static const uint64_t GUARD = 0x5555aaaa5555aaaa;

/* Limbs with long runs of ones and zeros, and a guard above them. */
static uint64_t *limbs(size_t len) {
    uint64_t *a = (uint64_t *)malloc(8 * (len + 1));
    if (len) mpn_random2(a, len);
    a[len] = GUARD;
    return a;
}

static void check_integers(size_t a_len, size_t b_len) {
    size_t len = a_len + b_len;
    uint64_t *a = limbs(a_len), *b = limbs(b_len), *found = limbs(len), *expected = limbs(len);
    mpn_mul(expected, a, a_len, b, b_len);
    OK(exact_ntt_mul(found, b, b_len, a, a_len));
    CHECK(!memcmp(found, expected, 8 * (len + 1)));
    mpn_sqr(expected, b, b_len);
    OK(exact_ntt_square(found, b, b_len));
    CHECK(!memcmp(found, expected, 8 * (len + 1)));
    mpn_tdiv_qr(expected + b_len, expected, 0, a, a_len, b, b_len);
    OK(exact_ntt_div_rem(found + b_len, found, a, a_len, b, b_len));
    CHECK(!memcmp(found, expected, 8 * (len + 1)));

    mpz_t view;
    char *digits = mpz_get_str(NULL, 10, mpz_roinit_n(view, a, a_len));
    size_t count = strlen(digits);
    char *text = (char *)malloc(count + 1);
    FAILS(exact_ntt_to_decimal(text, count, a, a_len), EXACT_NTT_BAD_LENGTH, "has room for");
    OK(exact_ntt_to_decimal(text, count + 1, a, a_len));
    CHECK(!strcmp(text, digits));
    FAILS(exact_ntt_from_decimal(found, a_len - 1, text, count), EXACT_NTT_BAD_LENGTH, "needs");
    OK(exact_ntt_from_decimal(found, len, text, count));
    CHECK(!memcmp(found, a, 8 * a_len) && mpn_zero_p(found + a_len, b_len) && found[len] == GUARD);
    free(a), free(b), free(found), free(expected), free(digits), free(text);
}

static void check_zero(void) {
    uint64_t a[2] = {7, 7}, product[2] = {1, 1};
    char text[2];
    OK(exact_ntt_mul(product, a, 2, NULL, 0));
    CHECK(product[0] == 0 && product[1] == 0);
    OK(exact_ntt_square(NULL, NULL, 0));
    OK(exact_ntt_to_decimal(text, 2, NULL, 0));
    CHECK(!strcmp(text, "0"));
    OK(exact_ntt_from_decimal(a, 2, "000", 3));
    CHECK(a[0] == 0 && a[1] == 0);
    OK(exact_ntt_convolve_mod(NULL, a, 2, NULL, 0, 5));
}

static void check_convolutions(size_t a_len, size_t b_len, uint64_t modulus) {
    size_t len = a_len + b_len - 1;
    uint64_t *a = limbs(a_len), *b = limbs(b_len), *found = limbs(len);
    OK(exact_ntt_convolve_mod(found, a, a_len, b, b_len, modulus));
    for (size_t k = 0; k < len; k++) {
        u128 sum = 0;
        for (size_t i = 0; i < a_len; i++)
            if (k - i < b_len) sum += (u128)a[i] * b[k - i] % modulus;
        CHECK(found[k] == sum % modulus);
    }
    CHECK(found[len] == GUARD);
    free(a), free(b), free(found);
}

static void check_other_words(void) {
    uint32_t a[] = {1, 2, UINT32_MAX}, b[] = {4, 5}, residues[4], expected[] = {4, 6, 1, 1};
    OK(exact_ntt_convolve_mod_u32(residues, a, 3, b, 2, 7));
    CHECK(!memcmp(residues, expected, sizeof expected));
    int64_t big[] = {1LL << 62, 1LL << 62}, signs[] = {1, -1}, ones[] = {1, 1}, exact[3];
    OK(exact_ntt_convolve_exact(exact, big, 2, signs, 2));
    CHECK(exact[0] == big[0] && exact[1] == 0 && exact[2] == -big[0]);
    FAILS(exact_ntt_convolve_exact(exact, big, 2, ones, 2), EXACT_NTT_OVERFLOW, "index 1");
}

/* A product and a square through both sizes of word, against the schoolbook. */
static void check_plan(int kind, size_t len, uint32_t prime) {
    exact_ntt_plan *plan;
    exact_ntt_plan_u32 *narrow;
    OK(exact_ntt_plan_new(&plan, kind, len, prime, 0));
    OK(exact_ntt_plan_new_u32(&narrow, kind, len, prime, 0));
    for (size_t other = 0; other <= len; other += len) {
        uint64_t *a = limbs(2 * len), *expected = (uint64_t *)calloc(len, 8);
        uint32_t *x = (uint32_t *)malloc(8 * len);
        for (size_t i = 0; i < 2 * len; i++) x[i] = (uint32_t)(a[i] %= prime);
        for (size_t i = 0; i < len; i++)
            for (size_t j = 0; j < len; j++) {
                uint64_t term = a[i] * a[other + j] % prime;
                expected[(i + j) % len] += kind && i + j >= len ? prime - term : term;
            }
        for (size_t start = 0; start <= len; start += len) {
            OK(exact_ntt_forward(plan, a + start, len));
            OK(exact_ntt_forward_u32(narrow, x + start, len));
        }
        for (size_t i = 0; i < len; i++) CHECK(a[i] == x[i]);
        OK(exact_ntt_mul_transformed(plan, a, a + other, len));
        OK(exact_ntt_mul_transformed_u32(narrow, x, x + other, len));
        OK(exact_ntt_inverse(plan, a, len));
        OK(exact_ntt_inverse_u32(narrow, x, len));
        for (size_t i = 0; i < len; i++) CHECK(a[i] == expected[i] % prime && a[i] == x[i]);
        free(a), free(expected), free(x);
    }
    OK(exact_ntt_plan_free(plan));
    OK(exact_ntt_plan_free_u32(narrow));
}

/* The transform of x lists the points. */
static void check_points(int kind, uint64_t root, uint64_t p0, uint64_t p1, uint64_t p2, uint64_t p3) {
    exact_ntt_plan *plan;
    uint64_t values[] = {0, 1, 0, 0};
    OK(exact_ntt_plan_new(&plan, kind, 4, 17, root));
    OK(exact_ntt_forward(plan, values, 4));
    CHECK(values[0] == p0 && values[1] == p1 && values[2] == p2 && values[3] == p3);
    OK(exact_ntt_plan_free(plan));
}

static void check_refusals(void) {
    uint64_t a[8] = {1, 2, 3, 0, 0, 0, 7, 8}, out[8] = {0};
    const uint64_t *misaligned = (const uint64_t *)((uintptr_t)a + 1);
    FAILS(exact_ntt_mul(NULL, a, 1, a, 1), EXACT_NTT_BAD_POINTER, "`product` is a null");
    FAILS(exact_ntt_mul(out, a, 1, NULL, 1), EXACT_NTT_BAD_POINTER, "`b` is a null");
    FAILS(exact_ntt_square(out, misaligned, 1), EXACT_NTT_BAD_POINTER, "misaligned");
    FAILS(exact_ntt_mul(out, a, SIZE_MAX, a, 2), EXACT_NTT_BAD_LENGTH, "no memory holds");
    FAILS(exact_ntt_mul(a + 1, a, 2, a + 6, 1), EXACT_NTT_OVERLAP, "`product` overlaps `a`");
    FAILS(exact_ntt_square(a, a + 3, 2), EXACT_NTT_OVERLAP, "`square` overlaps `a`");
    FAILS(exact_ntt_div_rem(out, out + 1, a, 3, a, 2), EXACT_NTT_OVERLAP, "`remainder`");
    FAILS(exact_ntt_div_rem(out, a, a, 3, a + 6, 2), EXACT_NTT_OVERLAP, "`remainder` overlaps `a`");
    FAILS(exact_ntt_div_rem(out, out + 4, a, 3, a + 3, 2), EXACT_NTT_DIVISION_BY_ZERO, "by zero");
    FAILS(exact_ntt_div_rem(out, out + 4, a, 3, NULL, 0), EXACT_NTT_DIVISION_BY_ZERO, "by zero");
    FAILS(exact_ntt_div_rem(out, out + 4, a, 3, a + 2, 2), EXACT_NTT_BAD_LENGTH, "top limb");
    FAILS(exact_ntt_div_rem(out, out + 4, a, 1, a, 2), EXACT_NTT_BAD_LENGTH, "fewer");
    FAILS(exact_ntt_to_decimal((char *)a, 40, a + 4, 1), EXACT_NTT_OVERLAP, "`text`");
    FAILS(exact_ntt_from_decimal(out, 1, "-1", 2), EXACT_NTT_BAD_ARGUMENT, "'-' at position 0");
    FAILS(exact_ntt_from_decimal(out, 1, "12 3", 4), EXACT_NTT_BAD_ARGUMENT, "position 2");
    FAILS(exact_ntt_from_decimal(out, 1, "1\xff", 2), EXACT_NTT_BAD_ARGUMENT, "'\\xff' at position 1");
    FAILS(exact_ntt_from_decimal(out, 1, "", 0), EXACT_NTT_BAD_ARGUMENT, "no digits");
    FAILS(exact_ntt_convolve_mod(out, a, 2, a, 2, 0), EXACT_NTT_BAD_MODULUS, "modulus is 0");
    FAILS(exact_ntt_convolve_mod(a + 4, a, 2, a + 6, 2, 5), EXACT_NTT_OVERLAP, "`b`");

    exact_ntt_plan *plan = NULL;
    FAILS(exact_ntt_plan_new(NULL, EXACT_NTT_CYCLIC, 4, 17, 0), EXACT_NTT_BAD_POINTER, "`plan`");
    FAILS(exact_ntt_plan_new(&plan, 2, 4, 17, 0), EXACT_NTT_BAD_ARGUMENT, "kind 2");
    FAILS(exact_ntt_plan_new(&plan, EXACT_NTT_CYCLIC, 4, 21, 0), EXACT_NTT_BAD_MODULUS, "not prime");
    FAILS(exact_ntt_plan_new(&plan, EXACT_NTT_CYCLIC, 5, 17, 0), EXACT_NTT_BAD_MODULUS, "17");
    FAILS(exact_ntt_plan_new(&plan, EXACT_NTT_CYCLIC, 0, 17, 0), EXACT_NTT_BAD_LENGTH, "is 0");
    FAILS(exact_ntt_plan_new(&plan, EXACT_NTT_NEGACYCLIC, 6, 13, 0), EXACT_NTT_BAD_LENGTH, "6");
    FAILS(exact_ntt_plan_new(&plan, EXACT_NTT_CYCLIC, 4, 17, 3), EXACT_NTT_BAD_ARGUMENT, "order");
    FAILS(exact_ntt_forward(plan, a, 4), EXACT_NTT_BAD_POINTER, "`plan`");
    OK(exact_ntt_plan_free(plan));
    OK(exact_ntt_plan_new(&plan, EXACT_NTT_CYCLIC, 4, 17, 0));
    FAILS(exact_ntt_inverse(plan, a, 3), EXACT_NTT_BAD_LENGTH, "expected 4");
    FAILS(exact_ntt_mul_transformed(plan, a, a + 3, 4), EXACT_NTT_OVERLAP, "`a` overlaps `b`");
    OK(exact_ntt_plan_free(plan));
    CHECK(mpn_zero_p(out, 8) && a[0] == 1 && a[1] == 2 && a[4] == 0);
    /* Neighbours do not overlap. */
    OK(exact_ntt_mul(a + 2, a, 2, a + 6, 2));
}

static void check_memory(void) {
    size_t len = 1 << 20;
    uint64_t *a = limbs(len), *out = limbs(3 * len);
    exact_ntt_plan *plan;
    OK(exact_ntt_square(out, a, len));
    size_t held = mapped_bytes();
    OK(exact_ntt_release_memory());
    CHECK(mapped_bytes() < held - 8 * len);
    allow_bytes(1 << 20);
    FAILS(exact_ntt_square(out, a, len), EXACT_NTT_OUT_OF_MEMORY, "out of memory");
    FAILS(exact_ntt_to_decimal((char *)out, 24 * len, a, len), EXACT_NTT_OUT_OF_MEMORY, "memory");
    FAILS(exact_ntt_convolve_mod(out, a, len, a, len, ~0ULL), EXACT_NTT_OUT_OF_MEMORY, "memory");
    FAILS(exact_ntt_plan_new(&plan, 0, 1 << 27, 2013265921, 0), EXACT_NTT_OUT_OF_MEMORY, "memory");
    allow_bytes(0);
    free(a), free(out);
}

static void *on_other_thread(void *unused) {
    CHECK(!*exact_ntt_error_message());
    FAILS(exact_ntt_square(NULL, NULL, 1), EXACT_NTT_BAD_POINTER, "null");
    return unused;
}

static void check_threads(void) {
    CHECK(thread_count() == 1);
    OK(exact_ntt_set_threads(3));
    check_integers(100000, 70000);
    CHECK(thread_count() > 1);
    pthread_t thread;
    FAILS(exact_ntt_convolve_mod(NULL, NULL, 0, NULL, 0, 0), EXACT_NTT_BAD_MODULUS, "modulus");
    CHECK(!pthread_create(&thread, NULL, on_other_thread, NULL) && !pthread_join(thread, NULL));
    CHECK(strstr(exact_ntt_error_message(), "modulus"));
}

int main(void) {
    check_memory();
    static const size_t lens[] = {1, 2, 5, 33, 700, 9000};
    for (size_t i = 0; i < COUNT(lens); i++)
        for (size_t j = 0; j <= i; j++) check_integers(lens[i], lens[j]);
    static const uint64_t moduli[] = {1, 2, 998244353, 1000000007, UINT64_MAX};
    for (size_t i = 0; i < COUNT(moduli); i++) {
        check_convolutions(1, 1, moduli[i]);
        check_convolutions(300, 900, moduli[i]);
    }
    check_zero();
    check_other_words();
    check_plan(EXACT_NTT_CYCLIC, 512, 2013265921);
    check_plan(EXACT_NTT_CYCLIC, 15, 2013265921);
    check_plan(EXACT_NTT_NEGACYCLIC, 256, 8380417);
    check_plan(EXACT_NTT_NEGACYCLIC, 256, 3329);
    check_points(EXACT_NTT_CYCLIC, 0, 1, 13, 16, 4);
    check_points(EXACT_NTT_CYCLIC, 4, 1, 4, 16, 13);
    check_points(EXACT_NTT_NEGACYCLIC, 0, 2, 15, 8, 9);
    check_points(EXACT_NTT_NEGACYCLIC, 8, 8, 9, 2, 15);
    check_refusals();
    check_threads();
    puts(exact_ntt_version());
    return 0;
}
