/* A lane's region as a run of spans, each of which is drawn in one colour. */
#pragma once

#include "replay/lane.h"
#include "view/palette.h"

typedef struct {
    uint32_t from, to;
} Range;

static inline uint32_t range_size(Range range) {
    return range.to - range.from;
}

typedef enum {
    SPAN_FRAME, /* what lies before the first block or after the last */
    SPAN_HEADER,
    SPAN_PAYLOAD,
    SPAN_PADDING,
    SPAN_FOOTER,
    SPAN_HOLE,
    SPAN_RESERVED, /* the payload of a block that keeps prepared holes apart */
    SPAN_UNUSABLE, /* what is left at the region's end, too little for a block */
    SPAN_HEADS,    /* of the free lists, at the region's start */
    SPAN_LINKS     /* at the start of a listed hole's payload */
} SpanKind;

typedef struct {
    SpanKind kind;
    Range range;
    Block block; /* no block outside the blocks */
} Span;

/* The address must lie in the region. Logarithmic. */
Span span_at(const Lane *lane, uint32_t address);
/* A whole block as one payload or hole, for scales at which its parts cannot be told apart. */
Span span_of_block(Block block);
Style span_style(const Lane *lane, Span span);

/* The part of a window that this lane's region reaches. */
Range lane_range(const Lane *lane, Range window);
/* The hole or shade for a range of which `free` bytes out of `size` belong to holes. */
Style shade_for(uint64_t free, uint64_t size);
/* Bytes of holes below an address, which may be anywhere up to the region's end. */
uint32_t hole_bytes_below(const Lane *lane, uint32_t address);

/* What a hole is called on the map: "free", or its place in a single list, "2nd". */
Numeral hole_word(const Lane *lane, Block hole);

typedef struct {
    Numeral next, previous;
} LinkLabels;

/* "next 96" and "prev 0" in words, and otherwise "→96" and "←0". The hole must be on a list. */
LinkLabels link_labels(const Lane *lane, Block hole, bool in_words);

/* Whether the allocator stores values in it. They can be read even where no data is kept. */
bool span_is_bookkeeping(Span span);
/* Adds the values stored in a span of bookkeeping: "-22", "8/1", "+ 90", "next 96, prev 0". */
void span_add_value(const Lane *lane, Span span, Text *out);
