/* Copies of a heap taken along the way, so that a jump replays only a short stretch. */
#pragma once

#include "replay/runner.h"

typedef struct {
    HeapState state;
    Tally tally;
    uint32_t *blocks; /* each one's size, the top bit if in use, and any tag and shelf */
    uint8_t *bytes;   /* the whole region, while it is small enough to keep its data */
    size_t cost;      /* memory taken */
} Checkpoint;

typedef struct {
    LIST_OF(Checkpoint) taken;
    size_t cost;
    uint64_t effort;    /* work since the last one, in plain steps */
    unsigned thinnings; /* each doubles the distance between checkpoints */
} Checkpoints;

void checkpoints_free(Checkpoints *checkpoints);
/* Call at step 0 and after every step. Takes one when replaying would cost more than keeping it. */
void checkpoints_consider(Checkpoints *checkpoints, const Runner *runner);
/* The last one at or before a step. */
const Checkpoint *checkpoints_before(const Checkpoints *checkpoints, Step step);
void checkpoint_restore(const Checkpoint *checkpoint, Runner *runner);
