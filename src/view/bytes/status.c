/* The status entries under a line of bytes. */
#include "heap/decode.h"
#include "view/bytes/parts.h"
#include "view/cells/lettering.h"

#include <stdio.h>

static Style entry_style(uint32_t entry) {
    return entry ? ROLE_STATUS : ROLE_QUIET;
}

static void draw_status_fold(Area band, const Page *page, Range line) {
    uint32_t first = heap_status(lane_heap(page->lane), line.from);
    char words[48] = "all 0";
    if (first) {
        snprintf(words, sizeof words, "%u down to %u", first,
                 heap_status(lane_heap(page->lane), line.to - 1));
    }
    draw_fold_band(band, entry_style(first), mark_emphasis(page, MARK_STATUS, line.from), words);
}

/* An entry starts under its own byte. One that is too long takes the next one's place too. */
static void draw_entries(Area bytes, Columns columns, const Page *page, Range line) {
    const Heap *heap = lane_heap(page->lane);
    for (uint32_t at = line.from; at < line.to; at++) {
        Area place = byte_place(bytes, columns, at);
        area_fill(place, entry_style(heap_status(heap, at)), ' ');
        area_spot(place, (Spot){SPOT_ADDRESS, page->number, at});
    }
    int end = (byte_column(columns, line.to - 1) + 1) * columns.pitch;
    int free_from = 0;
    for (uint32_t at = line.from; at < line.to; at++) {
        char entry[16];
        int width = snprintf(entry, sizeof entry, "%u", heap_status(heap, at));
        int x = byte_column(columns, at) * columns.pitch + (width == 1 ? 2 : 1);
        if (x >= free_from && x + width <= end) {
            Area place = area_part(bytes, x, 0, width, 1);
            put(&place, entry_style(heap_status(heap, at)) | mark_emphasis(page, MARK_STATUS, at),
                entry);
            free_from = x + width + 1;
        }
    }
}

void draw_status_line(Area row, Columns columns, const Page *page, Range line) {
    RowParts parts = row_parts(row, columns);
    line = lane_range(page->lane, line);
    put_right(&parts.address, ROLE_QUIET, "status");
    if (page_has_mark(page, MARK_STATUS, line)) {
        area_fill(parts.sign, ROLE_CHANGED, FILL);
    }
    if (is_fold(columns, line)) {
        draw_status_fold(parts.bytes, page, line);
    } else {
        draw_entries(parts.bytes, columns, page, line);
    }
}
