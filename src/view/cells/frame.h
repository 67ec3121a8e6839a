/* Thin borders, with titles set into them. */
#pragma once

#include "view/cells/grid.h"

/* Returns the inside, a column in from each side. */
Area draw_box(Area box);
/* Draws a line across a box at its row `y`, and returns the stretch that titles can go in. */
Area draw_rule(Area box, int y);
/* Draws a line down a box, from its rule at row `y` to its bottom. */
void draw_divider(Area box, int x, int y);
/* Cuts the title, and the blank on each side of it, off the rule. */
void put_title(Area *rule, Style style, const char *title);
/* A line that is thick as far as `done` of `total`. */
void draw_progress(Area row, uint64_t done, uint64_t total);
