/* What the colours of some lanes' maps mean. */
#pragma once

#include "view/cells/grid.h"
#include "view/map/plan.h"

typedef struct {
    Style style;
    const char *name, *short_name;
    bool is_shown;
} LegendEntry;

typedef struct {
    LegendEntry entries[9];
} MapLegend;

/* Shows only what these lanes can have. */
MapLegend map_legend(LaneGroup lanes, bool shows_status);

/* Cuts the columns that it used off the row. */
void put_legend(Area *row, LaneGroup lanes, bool shows_status);
/* That, or for a dense plan what its shades mean. */
void put_plan_legend(Area *row, LaneGroup lanes, const MapPlan *plan);
void put_damage_legend(Area *row);
/* Only the entry for reserved and unusable bytes, if these lanes have any. */
void put_reserved_legend(Area *row, LaneGroup lanes);
