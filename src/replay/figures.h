/* A heap in numbers. live + padding + metadata + free = region, always. */
#pragma once

#include "replay/runner.h"

typedef struct {
    Tally tally;
    uint32_t region;
    uint32_t padding, metadata, free;
    uint32_t largest_free;
    uint32_t blocks, holes;
    uint64_t side; /* bytes of bookkeeping outside the region */
} Figures;

/* Constant time. */
Figures figures_of(const Runner *runner);

/* Both from 0 to 1. */
double figures_fragmentation(const Figures *figures);
double figures_utilization(const Figures *figures);

/* Rounded, but to 0 or 100 only when exactly so. */
int whole_percent(double share);
/* Of the bytes that blocks in use offer, the share that nobody asked for. */
int padding_percent(const Figures *figures);
