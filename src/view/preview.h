/* A glimpse of a scenario. */
#pragma once

#include "replay/replay.h"
#include "view/cells/grid.h"

/* Moves the replay to the step, of the first few thousand, at which its first lane has the most
 * blocks, and draws that. */
void draw_preview(Area area, Replay *replay);
