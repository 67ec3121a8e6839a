/* The regions and request sizes that a search tries. A tiling cuts a region into equal units, and
 * its requests are those whose blocks, in the winner's layout, take a whole number of units. */
#pragma once

#include "study/duel/duel.h"

typedef struct {
    Region region;
    uint32_t unit;
    uint32_t least, most; /* units in a block */
    uint32_t overhead;    /* bytes of a block that its request does not get */
} Tiling;

typedef LIST_OF(Tiling) TilingList;

/* Where the region can be chosen, one unit has no duel that two would not show better. */
static inline uint32_t tilings_least_units(Region region) {
    return region.kind == REGION_FIXED ? 1 : 2;
}

/* The tilings of up to `most_units` units in which both lanes can run, coarsest first. With
 * REGION_UNSET each gets a region of its own, at a size that draws well. Free the items. */
TilingList tilings_for(const Rules lanes[SIDE_COUNT], Region region, uint32_t most_units);

static inline uint64_t tiling_request(const Tiling *tiling, uint32_t units) {
    return (uint64_t)units * tiling->unit - tiling->overhead;
}
