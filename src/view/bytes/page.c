#include "view/bytes/page.h"

#include "heap/decode.h"
#include "support/bounds.h"

#include <stdlib.h>

static int compare_starts(const void *a, const void *b) {
    uint32_t first = ((const Range *)a)->from;
    uint32_t second = ((const Range *)b)->from;
    return (first > second) - (first < second);
}

static void sort_and_join(Ranges *ranges) {
    if (ranges->count == 0) {
        return;
    }
    qsort(ranges->items, ranges->count, sizeof *ranges->items, compare_starts);
    Range *last = ranges->items;
    for (size_t i = 1; i < ranges->count; i++) {
        if (ranges->items[i].from <= last->to) {
            last->to = max_u32(last->to, ranges->items[i].to);
        } else {
            *++last = ranges->items[i];
        }
    }
    ranges->count = (size_t)(last - ranges->items) + 1;
}

static void add_range(Ranges *ranges, uint32_t from, uint32_t to) {
    if (from < to) {
        LIST_PUSH(*ranges, (Range){from, to});
    }
}

/* Status entries are written when a block comes into use, and when it goes out of use. */
static void add_blocks_in_use(Ranges *ranges, const Block blocks[2]) {
    for (int i = 0; i < 2; i++) {
        if (blocks[i].used) {
            add_range(ranges, blocks[i].at, block_end(blocks[i]));
        }
    }
}

static void mark_writes(Page *page) {
    const Journal *journal = &page->lane->journal;
    Bookmark start = lane_start_of_change(page->lane);
    for (size_t i = start.writes; i < journal->writes.count; i++) {
        Write write = journal->writes.items[i];
        add_range(&page->marks[MARK_WRITTEN], write.at, write.at + write.length);
    }
    for (size_t i = start.retiles; page_has_status(page) && i < journal->retiles.count; i++) {
        add_blocks_in_use(&page->marks[MARK_STATUS], journal->retiles.items[i].change.gone);
        add_blocks_in_use(&page->marks[MARK_STATUS], journal->retiles.items[i].change.come);
    }
}

Page page_new(const Lane *lane, int number, const Explanation *explanation, uint32_t cursor) {
    Page page = {.lane = lane, .number = number};
    if (!lane) {
        return page;
    }
    mark_writes(&page);
    for (size_t i = 0; i < explanation->notes.count; i++) {
        const Note *note = &explanation->notes.items[i];
        if (note->tone == TONE_DAMAGE) {
            add_range(&page.marks[MARK_DAMAGED], note->from, note->to);
        }
    }
    if (cursor < page_size(&page)) {
        add_range(&page.marks[MARK_CURSOR], cursor, cursor + 1);
    }
    for (ByteMark mark = 0; mark < MARK_COUNT; mark++) {
        sort_and_join(&page.marks[mark]);
    }
    return page;
}

void page_free(Page *page) {
    for (ByteMark mark = 0; mark < MARK_COUNT; mark++) {
        free(page->marks[mark].items);
    }
    *page = (Page){0};
}

/* The position of the first range that ends after an address. */
static size_t first_reaching(const Ranges *ranges, uint32_t address) {
    size_t low = 0;
    for (size_t high = ranges->count; low < high;) {
        size_t middle = (low + high) / 2;
        if (ranges->items[middle].to > address) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

/* The first address in a range that has the mark, or NO_ADDRESS. */
static uint32_t first_marked(const Page *page, ByteMark mark, Range range) {
    const Ranges *ranges = &page->marks[mark];
    size_t next = first_reaching(ranges, range.from);
    uint32_t at = next < ranges->count ? max_u32(ranges->items[next].from, range.from) : range.to;
    return at < range.to ? at : NO_ADDRESS;
}

bool page_has_mark(const Page *page, ByteMark mark, Range range) {
    return first_marked(page, mark, range) != NO_ADDRESS;
}

int page_value(const Page *page, uint32_t address) {
    bool is_kept = span_has_bytes(page->lane, span_at(page->lane, address));
    return is_kept ? heap_byte(lane_heap(page->lane), address) : NOT_KEPT;
}

static void narrow_to_mark(const Ranges *ranges, uint32_t address, Range *stretch) {
    size_t next = first_reaching(ranges, address);
    if (next > 0) {
        stretch->from = max_u32(stretch->from, ranges->items[next - 1].to);
    }
    if (next < ranges->count) {
        Range range = ranges->items[next];
        bool is_inside = range.from <= address;
        stretch->from = max_u32(stretch->from, is_inside ? range.from : 0);
        stretch->to = min_u32(stretch->to, is_inside ? range.to : range.from);
    }
}

Range page_stretch(const Page *page, uint32_t address) {
    if (address >= page_size(page)) {
        return (Range){page_size(page), UINT32_MAX};
    }
    Range stretch = span_at(page->lane, address).range;
    for (ByteMark mark = 0; mark < MARK_COUNT; mark++) {
        narrow_to_mark(&page->marks[mark], address, &stretch);
    }
    return stretch;
}

/* A search notes the blocks that it passed over before the one that it came to. */
static Range subject_of(const Explanation *explanation) {
    for (size_t i = 0; i < explanation->notes.count; i++) {
        const Note *note = &explanation->notes.items[i];
        if (note->tone == TONE_FOCUS || note->tone == TONE_GOOD) {
            return (Range){note->from, note->to};
        }
    }
    const Note *first = explanation->notes.items;
    return explanation->notes.count ? (Range){first->from, first->to} : (Range){0};
}

static uint32_t first_written(const Page *page, Range range) {
    return min_u32(first_marked(page, MARK_WRITTEN, range), first_marked(page, MARK_STATUS, range));
}

uint32_t page_focus(const Page *page, const Explanation *explanation) {
    Range all = {0, page_size(page)};
    Range subject = subject_of(explanation);
    const uint32_t wishes[] = {first_marked(page, MARK_CURSOR, all),
                               first_marked(page, MARK_DAMAGED, all), first_written(page, subject),
                               first_written(page, all)};
    for (size_t i = 0; i < COUNT_OF(wishes); i++) {
        if (wishes[i] != NO_ADDRESS) {
            return wishes[i];
        }
    }
    return subject.from;
}
