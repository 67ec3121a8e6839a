#include "view/svg/row.h"

bool row_is_clear(const Row *row, Stretch stretch) {
    for (size_t i = 0; i < row->count; i++) {
        if (row->items[i].from < stretch.to && stretch.from < row->items[i].to) {
            return false;
        }
    }
    return true;
}

bool row_try_text(Row *row, Canvas canvas, Box line, double x, Font font, const char *text) {
    enum { GAP = 8 };
    double width = type_width(font, text);
    double from = x - width / 2;
    font.alignment = ALIGN_CENTRE;
    if (from < line.x) {
        font.alignment = ALIGN_LEFT;
        from = x = line.x;
    } else if (from + width > box_right(line)) {
        font.alignment = ALIGN_RIGHT;
        x = box_right(line);
        from = x - width;
    }
    if (!*text || !row_is_clear(row, (Stretch){from - GAP, from + width + GAP})) {
        return false;
    }
    LIST_PUSH(*row, (Stretch){from, from + width});
    svg_text(canvas, x, line.y + line.height / 2, font, text);
    return true;
}
