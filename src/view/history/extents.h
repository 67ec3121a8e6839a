/* What the histories of several lanes add up to. */
#pragma once

#include "view/history/measures.h"
#include "view/map/scale.h"
#include "view/scene.h"

/* The scales, which all lanes share so that they can be compared. */
typedef struct {
    Range window;
    uint32_t largest_region;
    uint32_t tops[MEASURE_COUNT];
} Extents;

/* Unless the scene is zoomed, the window reaches as far as any region ever grows. */
Extents extents_of(const Scene *scene, LaneGroup lanes);
/* The most failed and invalid steps that any lane's history holds. */
Tally mishaps_of(LaneGroup lanes);
