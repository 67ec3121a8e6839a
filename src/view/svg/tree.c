/* A buddy heap's split tree, above the bar: a row for each size, and a stem down to each block. */
#include "replay/units.h"
#include "view/map/splits.h"
#include "view/spans/styles.h"
#include "view/svg/figure.h"

#include <stdlib.h>

/* In pixels. */
enum { NARROWEST_FORK = 14, LEVEL_HEIGHT = 28, COMPACT_LEVEL_HEIGHT = 22, CHIP_HEIGHT = 18 };
enum { SIZE_SIZE = 13, CHIP_MARGIN = 5, DOT_SIZE = 7 };

typedef struct {
    const LaneFigure *figure;
    double top, pitch;
} Sketch;

static double x_of(Sketch sketch, const SplitNode *node) {
    return PAGE_MARGIN + node->position * BAND_WIDTH / sketch.figure->scale->cells;
}

static double y_of(Sketch sketch, const SplitNode *node) {
    return sketch.top + (node->level + 0.5) * sketch.pitch;
}

static void draw_branch(Sketch sketch, const SplitNode *parent, const SplitNode *node) {
    Canvas canvas = sketch.figure->canvas;
    bool leads = node_holds_subject(node, sketch.figure->explanation);
    Text path = {0};
    path_add(&path, 'M', x_of(sketch, parent), y_of(sketch, parent));
    path_add(&path, 'L', x_of(sketch, node), y_of(sketch, parent));
    path_add(&path, 'L', x_of(sketch, node), y_of(sketch, node));
    uint32_t colour = paint_of(leads ? ROLE_ACCENT : ROLE_QUIET, canvas.theme).ink;
    (node_is_half_of(node, parent) ? svg_stroke : svg_stroke_dashed)(canvas, &path, colour,
                                                                     leads ? 2.2 : 1);
}

static Style style_of(const Lane *lane, const SplitNode *node) {
    if (node->kind != NODE_BLOCK) {
        return ROLE_TEXT;
    }
    Block block = heap_block_at(lane_heap(lane), node->range.from);
    return span_label_style(lane, span_of_block(block));
}

/* With its size if that fits between its branches or over its block, and otherwise as a dot. */
static void draw_node(Sketch sketch, const SplitNode *node) {
    const LaneFigure *figure = sketch.figure;
    double x = x_of(sketch, node);
    double y = y_of(sketch, node);
    if (node->kind == NODE_FOLDED) {
        svg_pointer(figure->canvas, x, y - DOT_SIZE / 2.0, ROLE_QUIET);
        return;
    }
    Style style = style_of(figure->lane, node);
    Font font = svg_font(figure->canvas, style, SIZE_SIZE, ALIGN_CENTRE);
    Numeral size = shown_size(figure->lane, range_size(node->range));
    double width = type_width(font, size.text) + 2 * CHIP_MARGIN;
    bool fits = x - width / 2 >= figure_x(figure, node->range.from) &&
                x + width / 2 <= figure_x(figure, node->range.to);
    Box box = fits ? (Box){x - width / 2, y - CHIP_HEIGHT / 2.0, width, CHIP_HEIGHT}
                   : (Box){x - DOT_SIZE / 2.0, y - DOT_SIZE / 2.0, DOT_SIZE, DOT_SIZE};
    if (fits || node->kind == NODE_BLOCK) {
        svg_area(figure->canvas, box, style, node->kind == NODE_BLOCK ? "leaf" : "fork");
        svg_text(figure->canvas, x, y, font, fits ? size.text : "");
    }
    if (node->kind == NODE_BLOCK) {
        svg_outline(figure->canvas, box, ROLE_TEXT, 0.8);
    }
}

double band_of_tree(const LaneFigure *figure, double top) {
    if (!heap_halves(lane_heap(figure->lane))) {
        return 0;
    }
    Sketch sketch = {figure, top, figure->is_compact ? COMPACT_LEVEL_HEIGHT : LEVEL_HEIGHT};
    SplitTree tree = split_tree(figure->lane, figure->scale,
                                (double)NARROWEST_FORK * figure->scale->cells / BAND_WIDTH);
    double height = tree.levels * sketch.pitch + CHIP_MARGIN;
    for (size_t i = 0; i < tree.nodes.count; i++) {
        const SplitNode *node = &tree.nodes.items[i];
        if (node->parent >= 0) {
            draw_branch(sketch, &tree.nodes.items[node->parent], node);
        }
        if (node->kind == NODE_BLOCK) {
            svg_line(figure->canvas, x_of(sketch, node), y_of(sketch, node), 0,
                     top + height - y_of(sketch, node), ROLE_BORDER);
        }
    }
    for (size_t i = 0; i < tree.nodes.count; i++) {
        draw_node(sketch, &tree.nodes.items[i]);
    }
    free(tree.nodes.items);
    return height;
}
