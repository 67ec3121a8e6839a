/* cmocka, and the little that tests of every kind use. */
#pragma once

#include "support/alloc.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

static inline void assert_contains(const char *text, const char *piece) {
    if (!strstr(text, piece)) {
        fail_msg("expected \"%s\" in:\n%s", piece, text);
    }
}
