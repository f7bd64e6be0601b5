// An allocator that fails at its n-th large request, to load in front of glibc's by LD_PRELOAD.
// Python, numpy and Rust all allocate through it, so the wheel under test is the one that ships.

#include <errno.h>
#include <stdatomic.h>
#include <stddef.h>

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t);
void *__libc_realloc(void *, size_t), *__libc_memalign(size_t, size_t);

// Smaller requests are for things of a fixed size, which Rust cannot do without.
enum { LARGE = 16 * 1024 };

static atomic_long countdown;

// Makes the n-th large request from now fail, or none for 0. It returns how many the last count
// still had to go, which is 0 or less if its request came.
long fail_at(long n) { return atomic_exchange(&countdown, n); }

static int fails(size_t size) {
    if (size < LARGE || atomic_fetch_sub(&countdown, 1) != 1) return 0;
    errno = ENOMEM;
    return 1;
}

void *malloc(size_t size) { return fails(size) ? NULL : __libc_malloc(size); }

void *calloc(size_t count, size_t size) {
    return fails(count * size) ? NULL : __libc_calloc(count, size);
}

void *realloc(void *old, size_t size) { return fails(size) ? NULL : __libc_realloc(old, size); }

int posix_memalign(void **start, size_t alignment, size_t size) {
    *start = fails(size) ? NULL : __libc_memalign(alignment, size);
    return *start ? 0 : ENOMEM;
}
