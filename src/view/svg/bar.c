/* The bar: every span when each can be seen, and shades where blocks are too small. */
#include "support/bounds.h"
#include "view/spans/styles.h"
#include "view/svg/figure.h"

/* In pixels. On a dense scale, a narrower block is part of a shade. */
enum { STANDS_OUT = 8, SHADE_WIDTH = 2 };

static const char *const KINDS[] = {
    [SPAN_FRAME] = "frame",       [SPAN_HEADER] = "header",     [SPAN_PAYLOAD] = "payload",
    [SPAN_PADDING] = "padding",   [SPAN_FOOTER] = "footer",     [SPAN_HOLE] = "hole",
    [SPAN_RESERVED] = "reserved", [SPAN_UNUSABLE] = "unusable", [SPAN_HEADS] = "heads",
    [SPAN_LINKS] = "links",
};

/* `edges` gathers the lines between blocks, which are drawn last. */
static void draw_span(const LaneFigure *figure, Box bar, Span span, Text *edges) {
    Box box = figure_box(figure, bar, span.range);
    svg_area(figure->canvas, box, span_style(figure->lane, span), KINDS[span.kind]);
    label_span(figure, span, box);
    bool ends_block = !span.block.size || span.range.to == block_end(span.block);
    if (ends_block && span.range.to < figure_range(figure).to) {
        path_add_line(edges, box_right(box), box.y, 0, box.height);
    }
}

static void draw_every_span(const LaneFigure *figure, Box bar, Range range, Text *edges) {
    for (uint32_t at = range.from; at < range.to;) {
        Span span = span_at(figure->lane, at);
        draw_span(figure, bar, span, edges);
        at = span.range.to;
    }
}

/* The block at an address if it is wide enough to be drawn as itself, and otherwise no block. */
static Block large_block_at(const LaneFigure *figure, uint32_t address) {
    Block block = heap_block_at(lane_heap(figure->lane), address);
    double width = figure_x(figure, block_end(block)) - figure_x(figure, block.at);
    return width >= STANDS_OUT ? block : (Block){0};
}

/* The sliver that starts at an address. It stops short of a large block. */
static Range sliver_from(const LaneFigure *figure, uint32_t from) {
    uint32_t bytes = range_size(figure->scale->window) / (BAND_WIDTH / SHADE_WIDTH) + 1;
    uint32_t to = from + min_u32(bytes, figure_range(figure).to - from);
    Block large = large_block_at(figure, to - 1);
    return (Range){from, large.size ? large.at : to};
}

/* Shades as far as the next large block, and returns where that is. Each shade is laid under those
 * that follow it, as shapes that only touch let the page show between them. */
static uint32_t draw_shades(const LaneFigure *figure, Box bar, uint32_t at) {
    uint32_t end = figure_range(figure).to;
    Style before = ROLE_TEXT;
    uint32_t stop = at;
    while (stop < end && !large_block_at(figure, stop).size) {
        stop = sliver_from(figure, stop).to;
    }
    for (; at < stop; at = sliver_from(figure, at).to) {
        Style shade = range_shade(figure->lane, sliver_from(figure, at));
        if (shade != before) {
            svg_rectangle(figure->canvas, figure_box(figure, bar, (Range){at, stop}),
                          paint_of(shade, figure->canvas.theme).paper, "shade");
        }
        before = shade;
    }
    *figure->has_shades = true;
    return stop;
}

static void draw_dense(const LaneFigure *figure, Box bar, Range range, Text *edges) {
    for (uint32_t at = range.from; at < range.to;) {
        Block block = large_block_at(figure, at);
        if (block.size) {
            draw_span(figure, bar, span_of_block(block), edges);
            at = block_end(block);
        } else {
            at = draw_shades(figure, bar, at);
            path_add_line(edges, figure_x(figure, at), bar.y, 0, bar.height);
        }
    }
}

/* Along the top only, so that the labels still say whose bytes they are. */
static void mark_damage(const LaneFigure *figure, Box bar) {
    bar.height /= 5;
    for (size_t i = 0; i < figure->explanation->notes.count; i++) {
        const Note *note = &figure->explanation->notes.items[i];
        Box box = figure_box(figure, bar, (Range){note->from, note->to});
        if (note->tone == TONE_DAMAGE && box.width > 0) {
            box.width = box.width > SHADE_WIDTH ? box.width : SHADE_WIDTH;
            svg_area(figure->canvas, box, ROLE_DAMAGE, "damage");
        }
    }
}

double band_of_bar(const LaneFigure *figure, double top) {
    Box bar = band_box(top, figure->is_compact ? 56 : 84);
    Range range = figure_range(figure);
    if (!range_size(range)) {
        return bar.height;
    }
    Text edges = {0};
    (figure->scale->is_dense ? draw_dense : draw_every_span)(figure, bar, range, &edges);
    mark_damage(figure, bar);
    svg_stroke(figure->canvas, &edges, paint_of(ROLE_TEXT, figure->canvas.theme).ink, 1);
    svg_outline(figure->canvas, figure_box(figure, bar, range), ROLE_TEXT, 1);
    return bar.height;
}
