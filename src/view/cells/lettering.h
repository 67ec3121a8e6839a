/* Text in cells, measured by width. What does not fit ends in an ellipsis, and a control character
 * never reaches a cell. */
#pragma once

#include "support/text.h"
#include "view/cells/grid.h"

/* These write in the area's first row, and cut the columns that they used off the area. */
void put(Area *row, Style style, const char *text);
void putf(Area *row, Style style, const char *format, ...) PRINTF_LIKE(3);
void put_right(Area *row, Style style, const char *text);
/* Always takes `columns`. */
void put_column(Area *row, int columns, Style style, const char *text);
void put_right_column(Area *row, int columns, Style style, const char *text);

void put_centred(Area row, Style style, const char *text);

/* Breaks at spaces and newlines, and cuts the rows that it used off the area. */
void put_wrapped(Area *area, Style style, const char *text);
int wrapped_rows(const char *text, int width);
