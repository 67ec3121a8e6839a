/* A table of text, with a column of names at the left and the others set to the right. Columns that
 * do not fit go in a further band below, which repeats the names. */
#pragma once

#include "support/alloc.h"
#include "support/text.h"
#include "view/cells/grid.h"

typedef struct {
    Text text;
    Style style;
} SheetCell;

typedef struct {
    int columns;
    LIST_OF(SheetCell) cells; /* row after row */
} Sheet;

/* Adds the next cell, and returns its text, which can be added to until the next one is. */
Text *sheet_add(Sheet *sheet, Style style, const char *text);
void sheet_free(Sheet *sheet);

/* The least that it needs for one band. */
int sheet_width(const Sheet *sheet);
int sheet_height(const Sheet *sheet, int width);
/* Cuts the rows that it used off the area. */
void put_sheet(Area *area, const Sheet *sheet);
