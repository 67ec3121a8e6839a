/* Preloaded into the real program, this makes its allocations fail, those of libc and curses too.
 * FAIL_ONLY=N fails the Nth, and FAIL_FROM=N all from the Nth on. With FAIL_AFTER_SIGNAL set, they
 * count from SIGUSR1. It needs glibc. */
#include <errno.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>

#ifdef __GLIBC__
// NOLINTBEGIN(bugprone-reserved-identifier, readability-inconsistent-declaration-parameter-name)
void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *old, size_t size);

static volatile sig_atomic_t is_counting;
static long counted, only, from;

static void start_counting(int number) {
    (void)number;
    is_counting = true;
}

static long setting(const char *name) {
    const char *value = getenv(name);
    return value ? strtol(value, NULL, 10) : 0;
}

__attribute__((constructor)) static void set_up(void) {
    only = setting("FAIL_ONLY");
    from = setting("FAIL_FROM");
    is_counting = !getenv("FAIL_AFTER_SIGNAL");
    signal(SIGUSR1, start_counting);
}

static bool fails(void) {
    counted += is_counting;
    if (is_counting && (counted == only || (from && counted >= from))) {
        errno = ENOMEM;
        return true;
    }
    return false;
}

void *malloc(size_t size) {
    return fails() ? NULL : __libc_malloc(size);
}

void *calloc(size_t count, size_t size) {
    return fails() ? NULL : __libc_calloc(count, size);
}

void *realloc(void *old, size_t size) {
    return fails() ? NULL : __libc_realloc(old, size);
}
// NOLINTEND(bugprone-reserved-identifier, readability-inconsistent-declaration-parameter-name)
#endif
