/* Finding a shortest duel, by trying every scenario of one step, then of two, and so on. */
#pragma once

#include "study/duel/duel.h"

typedef struct {
    Region region;       /* REGION_UNSET leaves it to the search */
    uint32_t most_units; /* see tiling.h */
    Step most_steps;
    uint64_t most_effort; /* operations run; not seconds, so that every machine answers alike */
    bool reallocates;     /* besides malloc and free */
} SearchBounds;

/* The usual bounds. Reallocs take part when either lane names its realloc rule. */
SearchBounds search_bounds_for(const Rules lanes[SIDE_COUNT], Region region);

/* Fills in the region and moves of `duel`, whose lanes are set. Among the shortest it takes one
 * with the fewest units. Whether it finds one or not, no scenario within the bounds is a duel in
 * `*steps_ruled_out` steps or fewer. */
bool duel_search(Duel *duel, const SearchBounds *bounds, DuelWatcher watcher,
                 Step *steps_ruled_out);

/* Adds the scenarios that these bounds allow, to follow "scenarios of". */
void search_add_scope(const SearchBounds *bounds, Text *out);
