/* Why no hole was large enough for a request. */
#pragma once

#include "replay/runner.h"

typedef enum {
    SHORTAGE_TOO_FEW_BYTES,
    SHORTAGE_IN_PIECES, /* enough is free, but blocks in use stand between the holes */
    SHORTAGE_UNMERGED   /* adjacent holes would do, had they been merged */
} ShortageKind;

typedef struct {
    ShortageKind kind;
    uint32_t free, holes; /* in the whole heap */
    /* Unless there are too few bytes: the stretch, from a hole to a hole, that is large enough and
     * has the fewest blocks in use; the lowest of equals. */
    Block stretch;
    uint32_t blockers;
} Shortage;

/* `size` was asked for, and takes a block of `need`. `released` is a block in use that the request
 * had let go of before it searched, or no block. Takes time in proportion to the holes. */
Shortage shortage_of(const Runner *runner, uint64_t size, uint64_t need, Block released);
