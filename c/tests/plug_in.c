/* A program without GMP loads it privately, uses it, unloads it, and does all that again. */
#include <dlfcn.h>
#include <gmp.h>

#include "check.h"

#define FROM(library, function) (__extension__(__typeof__(&function)) dlsym(library, #function))

int main(void) {
    for (int round = 0; round < 2; round++) {
        void *gmp = dlopen("libgmp.so.10", RTLD_NOW | RTLD_LOCAL);
        CHECK(gmp);
        mpz_t x;
        FROM(gmp, __gmpz_init)(x);
        FROM(gmp, __gmpz_fac_ui)(x, 100000);
        printf("%lu\n", FROM(gmp, __gmpz_fdiv_ui)(x, 1000003));
        FROM(gmp, __gmpz_clear)(x);
        CHECK(dlclose(gmp) == 0);
    }
    return 0;
}
