/* What the C tests share. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#define CHECK(condition)                                                                           \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition), exit(1)))

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* All the memory that the process has mapped, used or not. */
static inline size_t mapped_bytes(void) {
    size_t pages = 0;
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file && fscanf(file, "%zu", &pages) == 1 && fclose(file) == 0);
    return pages * (size_t)sysconf(_SC_PAGESIZE);
}

static inline int thread_count(void) {
    char line[4096];
    int count = 0;
    FILE *file = fopen("/proc/self/status", "r");
    while (file && fgets(line, sizeof line, file) && sscanf(line, "Threads: %d", &count) != 1) {}
    CHECK(file && fclose(file) == 0 && count > 0);
    return count;
}

/* Lets the process map only so many more bytes; or any number again, for 0. */
static inline void allow_bytes(size_t more) {
    struct rlimit limit;
    CHECK(getrlimit(RLIMIT_AS, &limit) == 0);
    limit.rlim_cur = more ? mapped_bytes() + more : limit.rlim_max;
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
}
