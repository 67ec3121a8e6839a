/* A glimpse of a scenario. */
#pragma once

#include "replay/replay.h"
#include "view/cells.h"

/* Moves the replay to an early step at which its first lane has the most blocks, and draws that. */
void draw_preview(Area area, Replay *replay);
