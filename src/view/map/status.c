/* The status array of a layout that has one, under the bytes that it describes. */
#include "heap/decode.h"
#include "support/bounds.h"
#include "view/cells/lettering.h"
#include "view/map/map.h"

#include <stdio.h>

/* Entries are shown as densely as they fit, each starting over its own byte. Where they count down,
 * a dashed line stands for those that are left out. */
static void draw_entries(const Map *map, Range range, Style style) {
    CellRange cells = scale_cells(map->scale, range);
    map_fill(map, BAND_STATUS, cells, style, ' ');
    const Heap *heap = lane_heap(map->lane);
    uint32_t last_entry = 0;
    int last_end = 0;
    for (int cell = cells.from; cell < cells.to;) {
        uint32_t at = max_u32(scale_address(map->scale, cell), range.from);
        at += scale_cell(map->scale, at) < cell;
        if (at >= range.to) {
            return;
        }
        cell = max_int(cell, scale_cell(map->scale, at));
        char entry[16];
        int width = snprintf(entry, sizeof entry, "%u", heap_status(heap, at));
        Area room = map_take_piece(map, BAND_STATUS, &(CellRange){cell, cells.to});
        if (width + (at > range.from) <= room.width) {
            put(&room, style, entry);
            if (last_entry > heap_status(heap, at) + 1) {
                map_fill(map, BAND_STATUS, (CellRange){last_end, last_end + 1}, style, U'┈');
            }
            last_entry = heap_status(heap, at);
            last_end = cell + width;
        }
        cell += width + 1;
    }
}

void draw_status(const Map *map) {
    const Heap *heap = lane_heap(map->lane);
    if (!map->shape.heights[BAND_STATUS] || !heap->shape.side_width) {
        return;
    }
    Range range = lane_range(map->lane, map->scale->window);
    if (map->scale->is_dense) {
        draw_entries(map, range, ROLE_STATUS);
        return;
    }
    for (uint32_t at = range.from; at < range.to;) {
        Block block = heap_block_at(heap, at);
        uint32_t end = min_u32(block_end(block), range.to);
        draw_entries(map, (Range){at, end}, block.used ? ROLE_STATUS : ROLE_QUIET);
        at = end;
    }
}
