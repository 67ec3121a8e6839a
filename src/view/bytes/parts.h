/* What a line of bytes and the status line under it share. */
#pragma once

#include "view/bytes/row.h"

/* The parts of a row, from the left. */
typedef struct {
    Area sign, address, bytes, letters, owners;
} RowParts;

RowParts row_parts(Area row, Columns columns);

static inline int byte_column(Columns columns, uint32_t address) {
    return (int)(address % (uint32_t)columns.per_row);
}

static inline Area byte_place(Area bytes, Columns columns, uint32_t address) {
    return area_part(bytes, byte_column(columns, address) * columns.pitch, 0, columns.pitch, 1);
}

static inline bool is_fold(Columns columns, Range line) {
    return range_size(line) > (uint32_t)columns.per_row;
}

static inline Style mark_emphasis(const Page *page, ByteMark mark, uint32_t address) {
    return page_marks_byte(page, mark, address) ? WRITTEN_FLAGS : 0;
}

/* The words that stand for a fold, between dashes. */
void draw_fold_band(Area band, Style style, Style flags, const char *words);
