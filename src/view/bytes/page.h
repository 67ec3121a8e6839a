/* What the byte view shows of one lane: each byte's value and span, and what is marked on it. */
#pragma once

#include "replay/explain/explanation.h"
#include "replay/span.h"

typedef enum {
    MARK_WRITTEN, /* by the step or stage on show */
    MARK_STATUS,  /* its status entry was written */
    MARK_DAMAGED, /* misuse would have destroyed it */
    MARK_CURSOR,
    MARK_COUNT
} ByteMark;

/* In order, and none touches the next. */
typedef LIST_OF(Range) Ranges;

typedef struct {
    const Lane *lane; /* NULL when it has no heap to show */
    int number;       /* of the lane */
    Ranges marks[MARK_COUNT];
} Page;

/* `cursor` may be NO_ADDRESS. The caller frees the result. */
Page page_new(const Lane *lane, int number, const Explanation *explanation, uint32_t cursor);
void page_free(Page *page);

/* Whether any byte of a range has the mark. Logarithmic. */
bool page_has_mark(const Page *page, ByteMark mark, Range range);

static inline bool page_marks_byte(const Page *page, ByteMark mark, uint32_t address) {
    return page_has_mark(page, mark, (Range){address, address + 1});
}

static inline uint32_t page_size(const Page *page) {
    return page->lane ? lane_heap(page->lane)->state.size : 0;
}

static inline bool page_has_status(const Page *page) {
    return page->lane && lane_heap(page->lane)->shape.side_width;
}

/* A region that is too large to keep its data has values for its bookkeeping alone. */
enum { NOT_KEPT = -1 };
/* The byte at an address in the region, or NOT_KEPT. */
int page_value(const Page *page, uint32_t address);

/* The addresses around this one that have its span and its marks, or that lie beyond the region
 * as it does. Logarithmic. */
Range page_stretch(const Page *page, uint32_t address);

/* The address that the view should show first of all. */
uint32_t page_focus(const Page *page, const Explanation *explanation);
