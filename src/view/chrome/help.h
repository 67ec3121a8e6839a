/* The help page: groups of keys, in as many columns as fit. */
#pragma once

#include "view/cells/grid.h"
#include "view/chrome/hints.h"

/* A hint with no keys is a heading. Returns how far the page can scroll. */
int draw_help(Area area, const KeyHints *hints, int scroll);
