/* Addresses along a map. Each number starts in the cell where its address does. */
#include "replay/units.h"
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/map/map.h"

static Area ruler_row(const Map *map, int cell) {
    int start = cell - cell % map_width(map);
    return map_take_piece(map, BAND_RULER, &(CellRange){start, start + map_width(map)});
}

static void try_number(Area row, int x, Style style, Numeral number) {
    int width = string_width(number.text);
    if (x >= 0 && x + width <= row.width && area_is_blank(row, x - 1, x + width + 1)) {
        take_left(&row, x);
        put(&row, style, number.text);
    }
}

static void mark_address(const Map *map, uint32_t address, Style style) {
    int cell = scale_cell(map->scale, address);
    if (address >= map->scale->window.from && cell < map->scale->cells) {
        try_number(ruler_row(map, cell), cell % map_width(map), style,
                   shown_address(map->lane, address));
    }
}

static void mark_end(const Map *map, uint32_t address) {
    int last = max_int(scale_cell(map->scale, address) - 1, 0);
    Numeral number = shown_address(map->lane, address);
    try_number(ruler_row(map, last), last % map_width(map) + 1 - string_width(number.text),
               ROLE_QUIET, number);
}

static void mark_blocks(const Map *map, Range range) {
    for (uint32_t at = range.from; at < range.to;) {
        Span span = span_at(map->lane, at);
        if (span.block.size) {
            mark_address(map, span.block.at, ROLE_QUIET);
        }
        at = span.block.size ? block_end(span.block) : span.range.to;
    }
}

/* Round numbers, at least `spacing` cells apart. */
static void mark_round_numbers(const Map *map, Range range, int spacing) {
    uint64_t least =
        (uint64_t)range_size(map->scale->window) * (uint64_t)spacing / (uint64_t)map->scale->cells;
    uint64_t interval = ruler_interval(map->lane, least + 1);
    for (uint64_t at = range.from - range.from % interval; at < range.to; at += interval) {
        mark_address(map, (uint32_t)at, ROLE_QUIET);
    }
}

static void draw_gutter(const Map *map, Range range) {
    for (int strip = 0; strip < map->shape.strips; strip++) {
        int cell = strip * map_width(map);
        uint32_t address = scale_address(map->scale, cell);
        Area bar = map_take_piece(map, BAND_BAR, &(CellRange){cell, cell + 1});
        Area row = area_part(map->area, 0, bar.y - map->area.y, map->shape.gutter - 1, 1);
        if (address < range.to) {
            put_right(&row, ROLE_QUIET, shown_address(map->lane, address).text);
        }
    }
}

void draw_ruler(const Map *map, const Explanation *explanation) {
    Range range = lane_range(map->lane, map->scale->window);
    if (map->shape.gutter) {
        draw_gutter(map, range);
    }
    if (!map->shape.heights[BAND_RULER] || !range_size(range)) {
        return;
    }
    /* The first to claim a place keeps it. */
    if (explanation->notes.count && !map->scale->is_dense) {
        mark_address(map, explanation->notes.items[0].from, ROLE_TEXT);
    }
    mark_address(map, range.from, ROLE_QUIET);
    mark_end(map, range.to);
    int digits = string_width(lane_address(map->lane, range.to).text);
    if (map->scale->is_dense) {
        mark_round_numbers(map, range, digits + 6);
        return;
    }
    mark_blocks(map, range);
    if (range_size(range) * 3ULL <= (uint64_t)map->scale->cells) {
        mark_round_numbers(map, range, digits + 1);
    }
}
