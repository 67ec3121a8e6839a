#include "view/bytes/parts.h"

#include "support/unicode.h"
#include "view/cells/lettering.h"

RowParts row_parts(Area row, Columns columns) {
    RowParts parts = {.sign = take_left(&row, 1)};
    take_left(&row, 1);
    parts.address = take_left(&row, columns.address);
    take_left(&row, 1);
    parts.bytes = take_left(&row, columns.per_row * columns.pitch);
    take_left(&row, columns.has_letters);
    parts.letters = take_left(&row, columns.has_letters ? columns.per_row : 0);
    take_left(&row, 1);
    parts.owners = row;
    return parts;
}

void draw_fold_band(Area band, Style style, Style flags, const char *words) {
    int width = string_width(words);
    area_fill(band, style, ' ');
    for (int x = 1; x < (band.width - width) / 2 - 1; x++) {
        area_set(band, x, 0, style, U'┄');
        area_set(band, band.width - 1 - x, 0, style, U'┄');
    }
    put_centred(band, style | flags, words);
}
