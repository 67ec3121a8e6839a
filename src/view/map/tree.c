/* A buddy heap's split tree, above the bar: a row for each size, and a stem down to each block. */
#include "replay/units.h"
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/map/map.h"
#include "view/map/splits.h"
#include "view/spans/styles.h"

#include <stdlib.h>

enum { NARROWEST_FORK = 2, FEWEST_ROWS_FROM_THE_ROOT = 3 };

typedef struct {
    const Map *map;
    const Explanation *explanation;
    SplitTree tree;
    int hidden_levels; /* at the top */
} Sketch;

static int row_of(const Sketch *sketch, const SplitNode *node) {
    return node->level - sketch->hidden_levels;
}

static CellRange cells_of(const Sketch *sketch, const SplitNode *node) {
    return scale_cells(sketch->map->scale, node->range);
}

static int cell_of(const Sketch *sketch, const SplitNode *node) {
    CellRange cells = cells_of(sketch, node);
    return clamp_int((int)node->position, cells.from, cells.to - 1);
}

static Style line_style(const Sketch *sketch, const SplitNode *node) {
    return node_holds_subject(node, sketch->explanation) ? ROLE_ACCENT | BOLD : ROLE_QUIET;
}

static void set_cell(const Sketch *sketch, int cell, int row, Style style, uint32_t glyph) {
    Area column = map_take_piece(sketch->map, BAND_TREE, &(CellRange){cell, cell + 1});
    area_set(column, 0, row, style, glyph);
}

/* From the fork of its parent, across and down. */
static void draw_branch(const Sketch *sketch, const SplitNode *node) {
    const SplitNode *parent = &sketch->tree.nodes.items[node->parent];
    Style style = line_style(sketch, node);
    int row = row_of(sketch, parent);
    int cell = cell_of(sketch, node);
    int fork = cell_of(sketch, parent);
    bool is_low = node->range.from < parent->range.from + range_size(parent->range) / 2;
    if (row < 0) {
        return;
    }
    for (int between = min_int(cell, fork); between < max_int(cell, fork); between++) {
        set_cell(sketch, between, row, style, node_is_half_of(node, parent) ? U'─' : U'┄');
    }
    set_cell(sketch, cell, row, style, is_low ? U'╭' : U'╮');
    while (++row < row_of(sketch, node)) {
        set_cell(sketch, cell, row, style, U'│');
    }
}

/* Without its first cell if a size ends just before it, so that two never read as one. */
static CellRange apart_from_size(const Sketch *sketch, CellRange room, int row) {
    Area first = map_take_piece(sketch->map, BAND_TREE, &(CellRange){room.from, room.to});
    room.from += cell_is_digit(area_cell_before(area_row(first, row)));
    return room;
}

/* Centred on the node's own cell, as far as `room` allows. Returns where it went, if anywhere. */
static Area try_size(const Sketch *sketch, const SplitNode *node, CellRange room, Style style) {
    room = apart_from_size(sketch, room, row_of(sketch, node));
    Numeral size = shown_amount(sketch->map->lane, range_size(node->range));
    int width = string_width(size.text);
    int margin = width + 2 <= room.to - room.from;
    width += 2 * margin;
    int from = clamp_int(cell_of(sketch, node) - width / 2, room.from, room.to - width);
    Area place = map_widest_piece(sketch->map, BAND_TREE, (CellRange){from, from + width});
    if (width > room.to - room.from || place.width < width) {
        return (Area){0};
    }
    place = area_row(place, row_of(sketch, node));
    area_fill(place, style, ' ');
    put_centred(place, style, size.text);
    return place;
}

/* The lower half follows its parent at once. */
static CellRange between_halves(const Sketch *sketch, int place) {
    const SplitNode *nodes = sketch->tree.nodes.items;
    int high = place + 2;
    while (nodes[high].parent != place) {
        high++;
    }
    return (CellRange){cell_of(sketch, &nodes[place + 1]) + 1, cell_of(sketch, &nodes[high])};
}

static void draw_fork(const Sketch *sketch, int place) {
    const SplitNode *node = &sketch->tree.nodes.items[place];
    CellRange room = between_halves(sketch, place);
    int cell = cell_of(sketch, node);
    if (!try_size(sketch, node, room, ROLE_TEXT).width && cell >= room.from && cell < room.to) {
        set_cell(sketch, cell, row_of(sketch, node), line_style(sketch, node), U'┴');
    }
}

static void draw_leaf(const Sketch *sketch, const SplitNode *node) {
    const Map *map = sketch->map;
    int cell = cell_of(sketch, node);
    int row = row_of(sketch, node);
    if (row < 0) {
        return;
    }
    for (int below = row; below < map->shape.heights[BAND_TREE]; below++) {
        set_cell(sketch, cell, below, ROLE_BORDER, U'┊');
    }
    Block block = heap_block_at(lane_heap(map->lane), node->range.from);
    Style style = span_label_style(map->lane, span_of_block(block));
    Area label = try_size(sketch, node, cells_of(sketch, node), style);
    area_spot(label, (Spot){SPOT_ADDRESS, map->number, block.at});
    if (!label.width) {
        set_cell(sketch, cell, row, style, block.used ? U'●' : U'○');
    }
}

static void draw_node(const Sketch *sketch, int place) {
    const SplitNode *node = &sketch->tree.nodes.items[place];
    if (node->kind == NODE_SPLIT) {
        draw_fork(sketch, place);
    } else if (node->kind == NODE_BLOCK) {
        draw_leaf(sketch, node);
    } else {
        set_cell(sketch, cell_of(sketch, node), row_of(sketch, node), ROLE_QUIET, U'▲');
    }
}

/* With very few rows, the lowest forks say most: they pair the buddies. */
static int levels_to_hide(const SplitTree *tree, int rows) {
    return rows < FEWEST_ROWS_FROM_THE_ROOT ? max_int(tree->levels - 1 - rows, 0) : 0;
}

void draw_tree(const Map *map, const Explanation *explanation) {
    int rows = map->shape.heights[BAND_TREE];
    if (!heap_halves(lane_heap(map->lane))) {
        return;
    }
    if (!rows) {
        Area footing = map_footing(map);
        put(&footing, ROLE_QUIET, "Zoom in to see the split tree.");
        return;
    }
    Sketch sketch = {map, explanation, split_tree(map->lane, map->scale, NARROWEST_FORK), 0};
    sketch.hidden_levels = levels_to_hide(&sketch.tree, rows);
    const SplitNode *nodes = sketch.tree.nodes.items;
    for (size_t i = 0; i < sketch.tree.nodes.count; i++) {
        if (nodes[i].parent >= 0) {
            draw_branch(&sketch, &nodes[i]);
        }
    }
    for (int i = 0; i < (int)sketch.tree.nodes.count; i++) {
        draw_node(&sketch, i);
    }
    free(sketch.tree.nodes.items);
}
