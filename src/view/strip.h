/* Lanes as a line each, for output without a screen. */
#pragma once

#include "replay/explain/explanation.h"
#include "replay/replay.h"
#include "view/cells/grid.h"

/* Draws the map of lane i in row i, all on one scale. A lane that is not ready stays blank. */
void draw_strips(Area area, const Replay *replay);
/* One row on what the parts of those maps look like. */
void draw_strip_legend(Area row, const Replay *replay);
