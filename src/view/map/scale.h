/* Which cell an address falls in. Lanes share a scale, so that equal addresses line up.
 *
 * The scale is as even as it can be while every span of every lane has a cell of its own. When
 * there are too many spans for that, it is plainly linear, and called dense. */
#pragma once

#include "replay/replay.h"
#include "replay/span.h"

/* Some neighbouring lanes of a replay. Those that are not ready are passed over. */
typedef struct {
    const Replay *replay;
    int first, count;
} LaneGroup;

/* The lane at a place in the group, or NULL when it has no heap to show. */
const Lane *group_lane(LaneGroup group, int place);

typedef struct {
    uint32_t address;
    double position; /* in cells */
} Stop;

typedef struct {
    Range window;
    int cells;
    bool is_dense;
    LIST_OF(Stop) stops; /* the scale is linear between them */
} Scale;

/* What a scale makes room for, if it can: every span, then the names of blocks too, then the values
 * of headers too. */
typedef enum { WISH_SPANS, WISH_NAMES, WISH_VALUES, WISH_COUNT } Wish;

/* The window must not be empty. The caller frees the result. */
Scale scale_new(LaneGroup lanes, Range window, int cells, Wish wish);
void scale_free(Scale *scale);

/* From 0 to `cells`: where an address starts, and the nearest cell to that. */
double scale_position(const Scale *scale, uint32_t address);
int scale_cell(const Scale *scale, uint32_t address);
/* The address at which a cell starts. */
uint32_t scale_address(const Scale *scale, int cell);

typedef struct {
    int from, to;
} CellRange;

/* At least one cell when the range touches the window, and none otherwise. */
CellRange scale_cells(const Scale *scale, Range range);
