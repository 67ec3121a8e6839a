/* The coloured bar: every span when each has a cell, and shades where blocks are too small. */
#include "support/bounds.h"
#include "view/map/map.h"
#include "view/spans/styles.h"

/* On a dense scale, a block is drawn as itself from this many cells up. */
enum { CELLS_TO_STAND_OUT = 3 };

static void paint_cell(const Map *map, int cell, Style style, uint32_t address) {
    Area column = map_take_piece(map, BAND_BAR, &(CellRange){cell, cell + 1});
    area_fill(column, style, FILL);
    area_spot(column, (Spot){SPOT_ADDRESS, map->number, address});
}

/* A dark line down a block's first column, so that it does not run into the block before. */
static void draw_seam(const Map *map, Span span, CellRange cells, Style style) {
    bool is_one_glyph = cells.to - cells.from == 1 && map->shape.heights[BAND_BAR] == 1;
    if (span_starts_block(span) && span.range.from >= map->scale->window.from && !is_one_glyph) {
        map_fill(map, BAND_BAR, (CellRange){cells.from, cells.from + 1}, style, U'▏');
    }
}

static void draw_span(const Map *map, Span span, CellRange cells) {
    Style style = span_style(map->lane, span);
    for (int cell = cells.from; cell < cells.to; cell++) {
        uint32_t address = max_u32(scale_address(map->scale, cell), span.range.from);
        paint_cell(map, cell, style, min_u32(address, span.range.to - 1));
    }
    draw_seam(map, span, cells, style);
    draw_label(map, span, cells);
}

static void draw_every_span(const Map *map, Range range) {
    for (uint32_t at = range.from; at < range.to;) {
        Span span = span_at(map->lane, at);
        draw_span(map, span, scale_cells(map->scale, span.range));
        at = span.range.to;
    }
}

/* The cells, from this one on, that lie wholly within the block at `address`. */
static CellRange cells_within(const Map *map, int cell, Block block) {
    int end = scale_cell(map->scale, block_end(block));
    end -= scale_address(map->scale, end) > block_end(block);
    return (CellRange){cell, block.size ? end : cell};
}

static void draw_shaded(const Map *map, Range range) {
    int end = scale_cells(map->scale, range).to;
    for (int cell = 0; cell < end;) {
        uint32_t from = min_u32(scale_address(map->scale, cell), range.to - 1);
        Block block = heap_block_at(lane_heap(map->lane), from);
        CellRange within = cells_within(map, cell, block);
        if (within.to - within.from >= CELLS_TO_STAND_OUT) {
            draw_span(map, span_of_block(block), within);
            cell = within.to;
            continue;
        }
        uint32_t to = max_u32(min_u32(scale_address(map->scale, cell + 1), range.to), from + 1);
        paint_cell(map, cell++, range_shade(map->lane, (Range){from, to}), from);
    }
}

void draw_bar(const Map *map) {
    Range range = lane_range(map->lane, map->scale->window);
    if (!range_size(range)) {
        return;
    }
    if (map->scale->is_dense) {
        draw_shaded(map, range);
    } else {
        draw_every_span(map, range);
    }
}
