/* The stretches of a row that are taken, so that labels never run into each other. */
#pragma once

#include "support/alloc.h"
#include "view/svg/canvas.h"

typedef struct {
    double from, to;
} Stretch;

/* All zeros is an empty row; free(row.items) releases it. */
typedef LIST_OF(Stretch) Row;

bool row_is_clear(const Row *row, Stretch stretch);
/* Writes a text centred on `x`, or as near as the ends of `line` allow, if the row is clear. */
bool row_try_text(Row *row, Canvas canvas, Box line, double x, Font font, const char *text);
