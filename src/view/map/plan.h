/* How a map fills the rows that it is given. */
#pragma once

#include "view/map/map.h"

/* Both are the same for all lanes of the group, and steady from one step to the next. */
typedef struct {
    MapShape shape;
    Scale scale;
} MapPlan;

/* The caller frees the scale. */
MapPlan plan_maps(LaneGroup lanes, Range window, int width, int rows);
/* Makes the bars as tall as the rows allow, which from close by is more than looks well. */
void plan_fill_rows(MapPlan *plan, int rows);
/* The plan's shape with this lane's own status row, lists or tree, where there is room. It has the
 * plan's rows. */
MapShape shape_for_lane(const MapPlan *plan, const Lane *lane);
