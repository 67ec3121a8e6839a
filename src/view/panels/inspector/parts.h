/* The parts of the inspector, a file each. */
#pragma once

#include "replay/lane.h"
#include "view/cells/grid.h"

/* Cuts the rows that it used off the area. */
void put_facts(Area *body, const Lane *lane, Block block);
void draw_bookkeeping(Area body, const Lane *lane, Block block);
