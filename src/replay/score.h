/* What a run has come to so far, for comparing it with other runs of the same steps. */
#pragma once

#include "replay/figures.h"

typedef struct {
    uint64_t steps, failed, visited;
    Step first_failure; /* 0 for none, and in a total */
    /* A digest of which steps failed. Runs that agree in it held the same blocks at every step. */
    uint64_t failures;
    bool grows;
    uint64_t region, peak_live;
    /* Padding, metadata and side storage when live bytes first reached their peak. By the end, a
     * tidy program has freed all that there was to measure. */
    uint64_t overhead;
    /* Over the heap after each request and free, whatever came of it. So every lane is measured at
     * the same steps, and checks and writes weigh nothing. */
    uint64_t samples;
    double fragmentation_sum, peak_fragmentation;
} Score;

/* The runner must be at step 0. */
Score score_start(const Runner *runner);
/* Call after every step. Constant time. */
void score_consider(Score *score, const Runner *runner);
/* A total starts as all zeros. */
void score_add(Score *total, const Score *score);
