#include "view/cells/sheet.h"

#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"

#include <stdlib.h>

enum { LEAST_GAP = 1, MOST_GAP = 3 };

Text *sheet_add(Sheet *sheet, Style style, const char *text) {
    LIST_PUSH(sheet->cells, (SheetCell){.style = style});
    Text *added = &sheet->cells.items[sheet->cells.count - 1].text;
    text_add(added, text);
    return added;
}

void sheet_free(Sheet *sheet) {
    for (size_t i = 0; i < sheet->cells.count; i++) {
        text_free(&sheet->cells.items[i].text);
    }
    free(sheet->cells.items);
    *sheet = (Sheet){0};
}

static int rows_of(const Sheet *sheet) {
    return (int)sheet->cells.count / sheet->columns;
}

static const SheetCell *cell_at(const Sheet *sheet, int row, int column) {
    return &sheet->cells.items[row * sheet->columns + column];
}

static int column_width(const Sheet *sheet, int column) {
    int width = 0;
    for (int row = 0; row < rows_of(sheet); row++) {
        width = max_int(width, string_width(text_string(&cell_at(sheet, row, column)->text)));
    }
    return width;
}

/* Of the names and the columns from `first` up to `end`. */
static int band_width(const Sheet *sheet, int first, int end) {
    int width = column_width(sheet, 0);
    for (int column = first; column < end; column++) {
        width += LEAST_GAP + column_width(sheet, column);
    }
    return width;
}

/* A band has one column at least. */
static int band_end(const Sheet *sheet, int first, int width) {
    int end = sheet->columns;
    while (end > first + 1 && band_width(sheet, first, end) > width) {
        end--;
    }
    return end;
}

int sheet_width(const Sheet *sheet) {
    return band_width(sheet, 1, sheet->columns);
}

int sheet_height(const Sheet *sheet, int width) {
    int bands = 0;
    for (int first = 1; first < sheet->columns; first = band_end(sheet, first, width)) {
        bands++;
    }
    return bands * (rows_of(sheet) + 1) - 1;
}

static void draw_column(Area area, const Sheet *sheet, int column) {
    for (int row = 0; row < rows_of(sheet); row++) {
        const SheetCell *cell = cell_at(sheet, row, column);
        Area place = area_row(area, row);
        (column ? put_right : put)(&place, cell->style, text_string(&cell->text));
    }
}

static void draw_band(Area band, const Sheet *sheet, int first, int end) {
    int spare = band.width - band_width(sheet, first, end);
    int gap = clamp_int(LEAST_GAP + spare / (end - first), LEAST_GAP, MOST_GAP);
    /* Names give way before figures do. */
    draw_column(take_left(&band, max_int(column_width(sheet, 0) + min_int(spare, 0), 0)), sheet, 0);
    for (int column = first; column < end; column++) {
        draw_column(take_left(&band, gap + column_width(sheet, column)), sheet, column);
    }
}

void put_sheet(Area *area, const Sheet *sheet) {
    for (int first = 1; first < sheet->columns;) {
        int end = band_end(sheet, first, area->width);
        take_top(area, first > 1);
        draw_band(take_top(area, rows_of(sheet)), sheet, first, end);
        first = end;
    }
}
