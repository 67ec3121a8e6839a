#pragma once

#include "support/alloc.h"

#include <stdint.h>

/* A key, or a pair of them, and what it does. */
typedef struct {
    const char *keys, *label;
    int rank;     /* on the key bar, the highest ranks are dropped first */
    uint32_t key; /* what a click on it stands for */
} KeyHint;

typedef LIST_OF(KeyHint) KeyHints;
