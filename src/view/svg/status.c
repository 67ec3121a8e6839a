/* The status array of a layout that has one, under the bytes that it describes. */
#include "heap/decode.h"
#include "support/bounds.h"
#include "view/svg/figure.h"

#include <stdio.h>

enum { GAP = 3, HEIGHT = 20, ENTRY_SIZE = 11, INDENT = 2 };

/* The first address from `at` on that starts at or beyond `x`, or else `end`. */
static uint32_t address_beyond(const LaneFigure *figure, uint32_t at, uint32_t end, double x) {
    while (at < end) {
        uint32_t middle = at + (end - at) / 2;
        if (figure_x(figure, middle) < x) {
            at = middle + 1;
        } else {
            end = middle;
        }
    }
    return at;
}

/* Entries are shown as densely as they fit, each after a line that marks its own byte. */
static void draw_entries(const LaneFigure *figure, Box band, Range range, Style style) {
    Canvas canvas = figure->canvas;
    Paint paint = paint_of(style, canvas.theme);
    Font font = svg_font(canvas, style, ENTRY_SIZE, ALIGN_LEFT);
    Box box = figure_box(figure, band, range);
    Text lines = {0};
    svg_rectangle(canvas, box, paint.paper, "status");
    for (uint32_t at = range.from; at < range.to;) {
        char entry[16];
        snprintf(entry, sizeof entry, "%u", heap_status(lane_heap(figure->lane), at));
        double x = figure_x(figure, at);
        double end = x + INDENT + type_width(font, entry);
        if (end <= box_right(box)) {
            path_add_line(&lines, x, box.y, 0, box.height);
            double spare = figure_x(figure, at + 1) - end;
            svg_text(canvas, x + INDENT + (spare > INDENT ? (spare - INDENT) / 2 : 0),
                     box.y + box.height / 2, font, entry);
        }
        at = address_beyond(figure, at + 1, range.to, end + 0.5);
    }
    svg_stroke(canvas, &lines, colour_between(paint.paper, paint.ink, 0.4), 0.6);
    svg_outline(canvas, box, ROLE_TEXT, 0.6);
}

/* A few entries picked from thousands would say nothing. */
static void draw_extent(const LaneFigure *figure, Box band, Range range) {
    Box box = figure_box(figure, band, range);
    Font font = svg_font(figure->canvas, ROLE_STATUS, ENTRY_SIZE, ALIGN_CENTRE);
    char words[64];
    snprintf(words, sizeof words, "%s entries", grouped(range_size(range)).text);
    svg_area(figure->canvas, box, ROLE_STATUS, "status");
    if (type_width(font, words) < box.width) {
        svg_text(figure->canvas, box.x + box.width / 2, box.y + box.height / 2, font, words);
    }
}

double band_of_status(const LaneFigure *figure, double top) {
    const Heap *heap = lane_heap(figure->lane);
    if (!heap->shape.side_width) {
        return 0;
    }
    Range range = figure_range(figure);
    Box band = band_box(top + GAP, HEIGHT);
    if (figure->scale->is_dense) {
        draw_extent(figure, band, range);
        return GAP + HEIGHT;
    }
    for (uint32_t at = range.from; at < range.to;) {
        Block block = heap_block_at(heap, at);
        uint32_t end = min_u32(block_end(block), range.to);
        draw_entries(figure, band, (Range){at, end}, block.used ? ROLE_STATUS : ROLE_QUIET);
        at = end;
    }
    return GAP + HEIGHT;
}
