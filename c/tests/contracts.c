/* Calls every function that the preload takes over, and prints digests of all that GMP's manual
 * promises. They must be the same with the preload and without. */
#include <gmp.h>
#include <string.h>

#include "check.h"

static unsigned long digest;

static void note(const void *start, size_t bytes) {
    for (size_t i = 0; i < bytes; i++) digest = digest * 1000003 + ((const unsigned char *)start)[i] + 1;
}
static void note_word(long word) { note(&word, sizeof word); }
static void note_limbs(const mp_limb_t *limbs, size_t len) { note(limbs, 8 * len); }
static void note_mpz(const mpz_t x) { note_word(x->_mp_size), note_limbs(x->_mp_d, mpz_size(x)); }

/* An allocator that sees a wrong size, and a write past the end. */
static void *allocate(size_t bytes) {
    size_t *block = malloc(bytes + 24);
    block[0] = bytes;
    memset(block + 2, 0x5a, bytes + 8);
    return block + 2;
}
static void release(void *start, size_t bytes) {
    size_t *block = (size_t *)start - 2;
    CHECK(block[0] == bytes && !memcmp((char *)start + bytes, "ZZZZZZZZ", 8));
    free(block);
}
static void *reallocate(void *start, size_t bytes, size_t new_bytes) {
    void *moved = memcpy(allocate(new_bytes), start, bytes < new_bytes ? bytes : new_bytes);
    release(start, bytes);
    return moved;
}
#define WITH(type, name, len) \
    for (type *name = allocate(sizeof(type) * (len)); name; release(name, sizeof(type) * (len)), name = NULL)

static void mpn_arithmetic(const mp_limb_t *a, size_t a_len, const mp_limb_t *b, size_t b_len) {
    WITH(mp_limb_t, product, a_len + b_len) {
        note_word(mpn_mul(product, a, a_len, b, b_len)), note_limbs(product, a_len + b_len);
        note_word(mpn_mul(product, a, a_len, a, b_len)), note_limbs(product, a_len + b_len);
    }
    WITH(mp_limb_t, product, 2 * b_len) {
        mpn_mul_n(product, a, b, b_len), note_limbs(product, 2 * b_len);
        mpn_sqr(product, b, b_len), note_limbs(product, 2 * b_len);
    }
    WITH(mp_limb_t, quotient, a_len - b_len + 1) WITH(mp_limb_t, rest, b_len) WITH(mp_limb_t, copy, a_len) {
        mpn_tdiv_qr(quotient, rest, 0, a, a_len, b, b_len);
        note_limbs(quotient, a_len - b_len + 1), note_limbs(rest, b_len);
        mpn_copyi(copy, a, a_len);
        mpn_tdiv_qr(quotient, copy, 0, copy, a_len, b, b_len);
        note_limbs(quotient, a_len - b_len + 1), note_limbs(copy, b_len);
    }
}

static void roots(const mpz_t x) {
    const mp_limb_t *a = mpz_limbs_read(x);
    size_t len = mpz_size(x), half = (len + 1) / 2;
    WITH(mp_limb_t, root, half) WITH(mp_limb_t, rest, len) {
        note_word(mpn_sqrtrem(root, NULL, a, len) != 0), note_limbs(root, half);
        note_limbs(rest, mpn_sqrtrem(root, rest, a, len)), note_limbs(root, half);
        mpn_copyi(rest, a, len);
        note_limbs(rest, mpn_sqrtrem(root, rest, rest, len)), note_limbs(root, half);
    }
    for (int in_place = 0; in_place < 3; in_place++) {
        mpz_t v[3];
        mpz_inits(v[0], v[1], v[2], NULL);
        mpz_set(v[in_place], x), mpz_sqrtrem(v[0], v[1], v[in_place]), note_mpz(v[0]), note_mpz(v[1]);
        mpz_set(v[in_place], x), mpz_sqrt(v[0], v[in_place]), note_mpz(v[0]);
        mpz_clears(v[0], v[1], v[2], NULL);
    }
}

static void raw_text(const mpz_t x, int base) {
    size_t len = mpz_size(x), room = 2;
    for (mp_limb_t rest = ~0UL; rest; rest /= base) room += len;
    WITH(unsigned char, digits, room + 2) WITH(mp_limb_t, limbs, len + 3) {
        mpn_copyi(limbs, mpz_limbs_read(x), len);
        digits[0] = digits[1] = 0;
        size_t count = 2 + mpn_get_str(digits + 2, base, limbs, len), zeros = 0;
        if (!(base & (base - 1))) CHECK(!mpn_cmp(limbs, mpz_limbs_read(x), len));
        while (!digits[zeros]) zeros++;
        note(digits + zeros, count - zeros);
        CHECK((size_t)mpn_set_str(limbs, digits + zeros, count - zeros, base) == len);
        note_limbs(limbs, len);
        size_t padded = mpn_set_str(limbs, digits + zeros - 2, count - zeros + 2, base);
        while (!limbs[padded - 1]) padded--;
        note_limbs(limbs, padded);
    }
}

static void text(const mpz_t x, int base) {
    char *fresh = mpz_get_str(NULL, base, x);
    size_t len = strlen(fresh);
    note(fresh, len);
    WITH(char, own, mpz_sizeinbase(x, abs(base)) + 2) CHECK(!strcmp(mpz_get_str(own, base, x), fresh));
    mpz_t y;
    mpz_init(y);
    note_word(mpz_set_str(y, fresh, abs(base))), note_mpz(y);
    /* What GMP takes for a prefix, skips or refuses, at the start and further on. */
    for (const char *odd = "0 +-Z_\x80"; *odd && len > 2; odd++)
        for (size_t place = 0; place < len; place += len / 2 + 1) {
            char digit = fresh[place];
            fresh[place] = *odd;
            if (mpz_set_str(y, fresh, base == 10 ? 0 : abs(base))) note_word(-1);
            else note_mpz(y);
            fresh[place] = digit;
        }
    mpz_clear(y), release(fresh, len + 1);
}

/* Each output is a new variable, or either input. */
static void mpz_arithmetic(const mpz_t a, const mpz_t b) {
    void (*one[])(mpz_ptr, mpz_srcptr, mpz_srcptr) = {
        mpz_mul, mpz_tdiv_q, mpz_tdiv_r, mpz_fdiv_q, mpz_fdiv_r, mpz_mod, mpz_divexact};
    void (*two[])(mpz_ptr, mpz_ptr, mpz_srcptr, mpz_srcptr) = {mpz_tdiv_qr, mpz_fdiv_qr};
    for (size_t f = 0; f < COUNT(one) + COUNT(two); f++)
        for (int output = 0; output < 3; output++) {
            mpz_t v[3];
            mpz_init_set(v[0], a), mpz_init_set(v[1], b), mpz_init(v[2]);
            if (f >= COUNT(one)) {
                two[f - COUNT(one)](v[output], v[(output + 1) % 3], v[0], v[1]);
            } else {
                if (one[f] == mpz_divexact) mpz_mul(v[0], a, b);
                one[f](v[output], v[0], v[1]);
                if (output == 2 && mpz_sgn(v[1])) one[f](v[1], v[1], v[1]);
            }
            for (int i = 0; i < 3; i++) note_mpz(v[i]), mpz_clear(v[i]);
        }
}

/* Random limbs, long runs, all ones, or a power of two. */
static void operand(mpz_t x, size_t len, int shape, gmp_randstate_t random) {
    mpz_set_ui(x, 0);
    if (shape == 0) mpz_urandomb(x, random, 64 * len - 9), mpz_setbit(x, 64 * len - 9);
    if (shape == 1) mpz_rrandomb(x, random, 64 * len);
    if (shape == 2) mpz_setbit(x, 64 * len), mpz_sub_ui(x, x, 1);
    if (shape == 3) mpz_setbit(x, 64 * (len - 1));
}

/* The arguments are lengths in limbs. From 2,000 on, only roots and text are tried. */
int main(int count, char **arguments) {
    static const int bases[] = {10, 3, 16, 36, 62, -11, 100, 255, 256};
    mp_set_memory_functions(allocate, reallocate, release);
    gmp_randstate_t random;
    gmp_randinit_default(random);
    mpz_t a, b;
    mpz_inits(a, b, NULL);
    for (int i = 1; i < count; i++) {
        size_t len = strtoul(arguments[i], NULL, 10);
        size_t lens[][2] = {{len, len}, {2 * len - 1, len}, {5 * len, len}, {4 * len - 1, 3 * len}};
        for (int shape = 0; shape < 4; shape++) {
            for (int pair = 0; pair < (len < 2000 ? 4 : 0); pair++) {
                operand(a, lens[pair][0], shape, random);
                operand(b, lens[pair][1], (shape + pair * i) % 4, random);
                mpn_arithmetic(mpz_limbs_read(a), mpz_size(a), mpz_limbs_read(b), mpz_size(b));
                if (shape & 1) mpz_neg(a, a);
                if ((pair + i) & 1) mpz_neg(b, b);
                mpz_arithmetic(a, b), mpz_arithmetic(b, a);
            }
            operand(a, len, shape, random);
            roots(a);
            mpz_mul(b, a, a), roots(b), mpz_add(b, b, a), mpz_add(b, b, a), roots(b);
            for (size_t k = 0; k < COUNT(bases); k++) {
                if (bases[k] > 0) raw_text(a, bases[k]);
                mpz_mul_si(b, a, k & 1 ? 1 : -1);
                if (bases[k] <= 62) text(shape & 1 ? a : b, bases[k]);
            }
        }
        printf("%zu limbs: %016lx\n", len, digest);
    }
    mpz_clears(a, b, NULL);
    return 0;
}
