/* What programs do around GMP's calls: signals, jumps, threads, forks and limits. The argument names
 * the scene. It prints how many long calls it saw to their end, which the preload must have taken. */
#define _GNU_SOURCE
#include <gmp.h>
#include <link.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <string.h>
#include <sys/time.h>
#include <sys/wait.h>

#include "check.h"

enum { MOST_LIMBS = 600000, KINDS = 5, MIB = 1 << 20 };
static const mp_limb_t PRIME = (1UL << 61) - 1;
static mp_limb_t a[2 * MOST_LIMBS], b[MOST_LIMBS];
static _Atomic long finished;

/* Room for the results of one thread. */
typedef struct {
    mp_limb_t x[2 * MOST_LIMBS + 1], y[2 * MOST_LIMBS];
    unsigned char digits[20 * MOST_LIMBS];
} Room;
static Room rooms[4];

/* As rand(), which holds a lock that a jump would leave locked. */
static unsigned draw(void) {
    static _Atomic mp_limb_t count;
    return a[count++ % COUNT(a)] >> 33;
}

static mp_limb_t residue(const mp_limb_t *limbs, size_t len) { return mpn_mod_1(limbs, len, PRIME); }
static mp_limb_t mul_add(mp_limb_t x, mp_limb_t y, mp_limb_t z) {
    return (__extension__(unsigned __int128) x * y + z) % PRIME;
}

/* One long call or two, checked modulo a prime. Nothing but the preload allocates in here. */
static void compute(Room *room, unsigned kind, size_t len) {
    mp_limb_t *x = room->x, *y = room->y;
    switch (kind % KINDS) {
    case 0:
        mpn_mul_n(x, a, b, len);
        CHECK(residue(x, 2 * len) == mul_add(residue(a, len), residue(b, len), 0));
        break;
    case 1:
        mpn_sqr(x, a, len);
        CHECK(residue(x, 2 * len) == mul_add(residue(a, len), residue(a, len), 0));
        break;
    case 2:
        mpn_tdiv_qr(x, y, 0, a, 2 * len, b, len);
        CHECK(residue(a, 2 * len) == mul_add(residue(x, len + 1), residue(b, len), residue(y, len)));
        CHECK(mpn_cmp(y, b, len) < 0);
        break;
    case 3: {
        mp_limb_t rest = residue(y, mpn_sqrtrem(x, y, a, 2 * len));
        CHECK(residue(a, 2 * len) == mul_add(residue(x, len), residue(x, len), rest));
        break;
    }
    default:
        mpn_copyi(x, a, len);
        size_t count = mpn_get_str(room->digits, 10, x, len);
        CHECK((size_t)mpn_set_str(y, room->digits, count, 10) == len && !mpn_cmp(y, a, len));
    }
    finished++;
}

static void compute_all(Room *room, size_t len) {
    for (int kind = 0; kind < KINDS; kind++) compute(room, kind, len);
}

static void set_alarm(void (*handler)(int), long first_microseconds, long period) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    struct itimerval timer = {{0, period}, {0, first_microseconds}};
    CHECK(!sigaction(SIGALRM, &action, NULL) && !setitimer(ITIMER_REAL, &timer, NULL));
}

static pthread_t start(void *(*run)(void *), void *argument) {
    pthread_t thread;
    CHECK(!pthread_create(&thread, NULL, run, argument));
    return thread;
}

static sigjmp_buf landing;
static void jump(int signal) { siglongjmp(landing, signal); }

/* Jumps out of calls at random moments. Later calls must be right, and memory must not pile up. */
static void jumps(void) {
    static size_t settled;
    static volatile int round;
    for (round = 0; round < 1500; round++) {
        if (!sigsetjmp(landing, 1)) {
            set_alarm(jump, 1 + draw() % (round % 2 ? 300 : 3000), 0);
            for (;;) compute(rooms, draw(), round % 100 ? 4000 + draw() % 20000 : MOST_LIMBS);
        }
        if (round % 4 == 0) compute(rooms, round, 4000);
        if (round == 100) settled = mapped_bytes();
    }
    compute_all(rooms, 4000);
    CHECK(mapped_bytes() < settled + 100 * MIB);
    sigset_t blocked;
    CHECK(!sigprocmask(SIG_BLOCK, NULL, &blocked) && !sigismember(&blocked, SIGINT));
}

static void *jump_and_end(void *unused) {
    sigset_t alarm;
    sigemptyset(&alarm), sigaddset(&alarm, SIGALRM);
    if (!sigsetjmp(landing, 1)) {
        pthread_sigmask(SIG_UNBLOCK, &alarm, NULL);
        set_alarm(jump, 1 + draw() % 2000, 0);
        for (;;) compute(rooms, draw(), 20000);
    }
    return unused;
}

static void *cancellable(void *room) {
    pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL);
    for (;;) mpn_mul_n(((Room *)room)->x, a, b, 20000);
    return NULL;
}

static void *busy(void *room) {
    compute_all(room, 10000);
    return NULL;
}

/* Threads that run side by side, end right after a jump, or are cancelled. Each frees its memory. */
static void threads(void) {
    sigset_t alarm;
    sigemptyset(&alarm), sigaddset(&alarm, SIGALRM), pthread_sigmask(SIG_BLOCK, &alarm, NULL);
    size_t settled = 0;
    /* No thread should be cancelled or jump while the loader binds a function. */
    compute_all(rooms, 4000);
    for (int round = 0; round < 40; round++) {
        pthread_t all[] = {start(cancellable, rooms + 1), start(jump_and_end, NULL),
                           start(busy, rooms + 2), start(busy, rooms + 3)};
        usleep(2000 + draw() % 3000);
        CHECK(!pthread_cancel(all[0]));
        for (size_t i = 0; i < COUNT(all); i++) CHECK(!pthread_join(all[i], NULL));
        if (round == 10) settled = mapped_bytes();
    }
    /* The threads of the preload itself have arenas of `malloc`, and end in their own time. */
    CHECK(getenv("EXACT_NTT_GMP_THREADS") || mapped_bytes() < settled + 20 * MIB);
}

static void compute_in_handler(int signal) {
    mpn_mul_n(rooms[1].x, b, a, 1500);
    CHECK(signal && residue(rooms[1].x, 3000) == mul_add(residue(a, 1500), residue(b, 1500), 0));
}

/* GMP's allocator: a stack, so that it works in a handler and under a limit. */
static char arena[200 * MIB];
static _Atomic size_t arena_used;
static void *allocate(size_t bytes) { return arena + (arena_used += bytes) - bytes; }
static void release(void *block, size_t bytes) { arena_used -= block ? bytes : 0; }

/* A handler computes and returns, as gp's break loop does. */
static void handlers(void) {
    mp_set_memory_functions(allocate, NULL, release);
    set_alarm(compute_in_handler, 1500, 1500);
    for (int round = 0; round < 4; round++) compute_all(rooms, 30000);
    set_alarm(SIG_IGN, 0, 0);
}

static void leave(int signal) { printf("%ld\n", finished), exit(!signal); }

static void exits(void) {
    compute_all(rooms, 4000);
    set_alarm(leave, 3000, 0);
    for (;;) mpn_sqr(rooms->x, a, MOST_LIMBS / 10);
}

static void *endless(void *room) {
    for (;;) compute_all(room, 5000);
    return NULL;
}

/* Forks while another thread is in a call, and at first before any call has ended. */
static void forks(void) {
    start(endless, rooms + 1);
    for (int round = 0, status; round < 20; round++) {
        pid_t child = fork();
        if (child == 0) alarm(60), compute(rooms, round, 40000), _exit(0);
        CHECK(waitpid(child, &status, 0) == child && status == 0);
        compute(rooms, round, 40000);
    }
}

__attribute__((noinline)) static void grow_stack(void) {
    volatile char deep[MIB];
    deep[0] = deep[MIB - 1] = 0, (void)deep;
}

/* Our memory runs out, at one place after another, and GMP's does not. */
static void limits(void) {
    mp_set_memory_functions(allocate, NULL, release);
    grow_stack();
    for (size_t bytes = 1; bytes < 12 * MIB; bytes += bytes + MIB / 8) {
        allow_bytes(bytes);
        compute_all(rooms, 30000);
        allow_bytes(0);
    }
    compute_all(rooms, 50000);
}

static int call_under_lock(struct dl_phdr_info *object, size_t size, void *room) {
    CHECK(object && size && !pthread_join(start(busy, room), NULL));
    return 1;
}

/* The first calls are made while another thread holds a lock of the dynamic loader. */
static void loader(void) {
    alarm(60);
    dl_iterate_phdr(call_under_lock, rooms);
}

/* Threads start only on request. */
static void alone(void) {
    compute_all(rooms, 60000);
    CHECK((thread_count() > 1) == (getenv("EXACT_NTT_GMP_THREADS") != NULL));
}

int main(int count, char **arguments) {
    const struct { const char *name; void (*run)(void); } scenes[] = {
        {"jumps", jumps}, {"threads", threads}, {"handlers", handlers}, {"exits", exits},
        {"forks", forks}, {"limits", limits},   {"loader", loader},     {"alone", alone}};
    mp_limb_t state = 1;
    for (size_t i = 0; i < COUNT(a); i++) b[i / 2] = ~(a[i] = state = state * 6364136223846793005 + 1);
    for (size_t i = 0; i < COUNT(scenes) && count == 2; i++)
        if (!strcmp(arguments[1], scenes[i].name)) scenes[i].run();
    CHECK(finished > 0);
    printf("%ld\n", finished);
    return 0;
}
