/* Which steps go on a worksheet. */
#pragma once

#include "replay/lane.h"

typedef struct {
    StepList steps; /* in order; the caller frees its items */
    bool is_all;    /* no other step has anything to ask */
} Selection;

/* At most `most` steps up to `last` that have something to ask: spread over the run, and as varied
 * in their questions as that allows. Moves the lane, which should have been scouted. */
Selection select_steps(Lane *lane, Step last, uint32_t most);
