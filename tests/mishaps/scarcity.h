/* What tests need to use preload/scarce_memory.c, which is built as SCARCE_MEMORY. */
#pragma once

#include "testing.h"

#include <stdbool.h>
#include <stdlib.h>

/* A sanitizer brings an allocator of its own. */
static inline void skip_unless_allocations_can_fail(void) {
#if !defined(__GLIBC__) || defined(SANITIZED)
    print_message("allocations can be made to fail only with glibc, and without a sanitizer\n");
    skip();
#endif
}

static inline bool is_thorough(void) {
    return getenv("FAIL_THOROUGHLY") != NULL;
}

/* Each of the first few allocations, and then ever fewer of them. */
static inline int next_to_fail(int nth) {
    return nth + 1 + nth / (is_thorough() ? 200 : 2);
}
