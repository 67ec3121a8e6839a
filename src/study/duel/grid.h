/* The regions and request sizes that a search tries. A grid cuts a region into equal units, and
 * its requests are those whose blocks, in the winner's layout, take a whole number of units. */
#pragma once

#include "study/duel/duel.h"

typedef struct {
    Region region;
    uint32_t unit;
    uint32_t least, most; /* units in a block */
    uint32_t overhead;    /* bytes of a block that its request does not get */
} Grid;

typedef LIST_OF(Grid) GridList;

/* Where the region can be chosen, one unit has no duel that two would not show better. */
static inline uint32_t grids_least_units(Region region) {
    return region.kind == REGION_FIXED ? 1 : 2;
}

/* The grids of up to `most_units` units in which both lanes can run, coarsest first. With
 * REGION_UNSET each gets a region of its own, at a size that draws well. Free the items. */
GridList grids_for(const Rules lanes[SIDE_COUNT], Region region, uint32_t most_units);

static inline uint64_t grid_request(const Grid *grid, uint32_t units) {
    return (uint64_t)units * grid->unit - grid->overhead;
}
