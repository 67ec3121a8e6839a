/* All that can be seen of a runner, small enough to keep for many steps. */
#pragma once

#include "replay/lane.h"

typedef struct {
    uint64_t bytes, blocks, figures; /* hashes */
    HeapState state;
} Fingerprint;

/* In a region too large to keep its data, only headers and footers count as its bytes. */
Fingerprint fingerprint_of(const Runner *runner);
/* Fails the test, naming the lane, its step and what differs. */
void assert_lane_shows(const Lane *lane, Fingerprint expected);
