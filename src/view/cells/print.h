/* Cells and text as plain output, with ANSI colours when the display has any. */
#pragma once

#include "support/text.h"
#include "view/cells/grid.h"

/* Adds one row, without trailing blanks or a newline. */
void print_row(const Grid *grid, int y, Display display, Text *out);
/* Adds text that holds no control characters but newlines. */
void print_text(const char *text, Style style, Display display, Text *out);
