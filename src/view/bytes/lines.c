#include "view/bytes/lines.h"

#include "support/bounds.h"

#include <string.h>

static Range overlap(Range a, Range b) {
    return (Range){max_u32(a.from, b.from), min_u32(a.to, b.to)};
}

/* The whole rows around an address in which no lane changes its span or its marks. */
static Range unbroken_rows(const Folding *folding, uint32_t address) {
    Range rows = folding->window;
    for (int i = 0; i < folding->page_count; i++) {
        rows = overlap(rows, page_stretch(&folding->pages[i], address));
    }
    uint32_t spare = folding->per_row - 1;
    return (Range){(rows.from + spare) & ~spare, rows.to & ~spare};
}

/* Whether each lane has one value all through a range that lies within one of its spans. */
static bool is_level(const Folding *folding, uint32_t from, uint32_t size) {
    for (int i = 0; i < folding->page_count; i++) {
        const Page *page = &folding->pages[i];
        if (from >= page_size(page) || page_value(page, from) == NOT_KEPT) {
            continue;
        }
        const Heap *heap = lane_heap(page->lane);
        if (!heap_keeps_data(heap) ||
            memcmp(heap->storage.bytes + from, heap->storage.bytes + from + 1, size - 1) != 0) {
            return false;
        }
    }
    return true;
}

/* Each end is pushed out by strides that double while they succeed, and then halve. */
static Range level_rows(const Folding *folding, Range run, Range limit) {
    uint32_t row = folding->per_row;
    for (uint32_t stride = row; stride >= row;) {
        bool grows = stride <= limit.to - run.to && is_level(folding, run.to - 1, stride + 1);
        run.to += grows ? stride : 0;
        stride = grows ? 2 * stride : stride / 2;
    }
    for (uint32_t stride = row; stride >= row;) {
        bool grows =
            stride <= run.from - limit.from && is_level(folding, run.from - stride, stride + 1);
        run.from -= grows ? stride : 0;
        stride = grows ? 2 * stride : stride / 2;
    }
    return run;
}

Range line_at(const Folding *folding, uint32_t address) {
    uint32_t start = address - address % folding->per_row;
    Range row = {start, start + folding->per_row};
    Range limit = unbroken_rows(folding, address);
    if (limit.from <= row.from && row.to <= limit.to && is_level(folding, start, range_size(row))) {
        Range run = level_rows(folding, row, limit);
        if (range_size(run) >= folding->least_fold) {
            return run;
        }
    }
    return overlap(row, folding->window);
}

/* Moves from the start of a line by as many of `lines` as there are, and returns how many. */
static int move_by(const Folding *folding, uint32_t *at, int lines) {
    int moved = 0;
    for (; moved < lines && *at < folding->window.to; moved++) {
        *at = line_at(folding, *at).to;
    }
    for (; moved > lines && *at > folding->window.from; moved--) {
        *at = line_at(folding, *at - 1).from;
    }
    return moved;
}

/* The view stays at the top while that shows the focus with a line to spare. */
static uint32_t unscrolled_start(const Folding *folding, int lines, uint32_t focus) {
    uint32_t at = folding->window.from;
    move_by(folding, &at, max_int(lines - 1, 1));
    if (focus < at || focus >= folding->window.to) {
        return folding->window.from;
    }
    at = line_at(folding, focus).from;
    move_by(folding, &at, -(lines / 4));
    return at;
}

uint32_t first_on_show(const Folding *folding, int lines, uint32_t focus, int *scroll) {
    uint32_t end = unscrolled_start(folding, lines, focus);
    move_by(folding, &end, lines);
    uint32_t start = end;
    move_by(folding, &start, -lines);
    if (*scroll > 0) {
        *scroll = move_by(folding, &end, *scroll);
    }
    *scroll = move_by(folding, &start, *scroll);
    return start;
}
