/* What the colours of some lanes' maps mean. */
#pragma once

#include "view/cells.h"
#include "view/map/scale.h"

/* Names only what these lanes can show, and cuts the columns that it used off the row. */
void put_legend(Area *row, LaneGroup lanes, bool shows_status);
/* The same for a dense scale. */
void put_shade_legend(Area *row);
void put_damage_legend(Area *row);
