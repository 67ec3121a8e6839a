/* Text for people. Control characters in it are spelled out, so it may be the user's own. */
#pragma once

#include "cli/printing/output.h"
#include "view/cells/grid.h"

/* These add to the current line, and return the cells that they took. */
int prose_put(Output *output, Style style, const char *text);
int prose_pad(Output *output, int cells);
/* Padded to `cells`, on the right or on the left. */
int prose_column(Output *output, int cells, Style style, const char *text);
int prose_right_column(Output *output, int cells, Style style, const char *text);

void prose_end_line(Output *output);
/* Adds a row of cells, and ends the line. */
void prose_row(Output *output, const Grid *grid, int y);
void prose_heading(Output *output, const char *text);

/* Goes on from `column` of the current line, and ends its last line. It breaks at newlines and
 * between words, and indents the lines that follow. */
void prose_wrap(Output *output, int column, int indent, Style style, const char *text);
/* A term, and beside it its meaning, wrapped at `indent`. */
void prose_entry(Output *output, const char *term, int indent, const char *meaning);
