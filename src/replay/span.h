/* A lane's region as a run of spans: stretches of bytes that each have one owner and one use. */
#pragma once

#include "replay/lane.h"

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

static inline bool span_starts_block(Span span) {
    return span.block.size && span.range.from == span.block.at;
}

/* Whether the allocator stores values in it. */
bool span_is_bookkeeping(Span span);
/* Whether its bytes can be read. Those of bookkeeping can, even where no data is kept. */
bool span_has_bytes(const Lane *lane, Span span);

/* The part of a window that this lane's region reaches. */
Range lane_range(const Lane *lane, Range window);
/* How many bytes of a range within the region belong to holes. Logarithmic. */
uint32_t hole_bytes_in(const Lane *lane, Range range);
