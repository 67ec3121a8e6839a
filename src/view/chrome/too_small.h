/* What stands in for everything on a tiny screen. */
#pragma once

#include "view/cells/grid.h"

enum { LEAST_WIDTH = 44, LEAST_HEIGHT = 12 };

void draw_too_small(Area area);
