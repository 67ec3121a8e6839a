/* Whose bytes lie at an address, and what they are for. */
#pragma once

#include "replay/explain/phrases.h"
#include "replay/span.h"

/* A span, or all memory on one side of the region. The parts tile all addresses. */
typedef struct {
    int64_t from, to;
    bool is_in_region;
    Span span; /* if it is */
} Part;

/* Logarithmic. */
Part part_at(const Telling *telling, int64_t address);
/* "b's header", "free space", "memory beyond the region". */
void say_whose(const Telling *telling, int64_t address);
/* Some bytes of a part: "b's 4 B header" for all of it, or "2 B of b's header". */
void say_bytes_of(const Telling *telling, Part part, uint64_t bytes);
/* What a note can cover of a range: the bytes inside the region, or no block. */
Block within_region(const Telling *telling, int64_t from, int64_t to);
