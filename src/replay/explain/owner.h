/* Whose bytes lie at an address, and what they are for. */
#pragma once

#include "replay/explain/phrases.h"

typedef enum {
    PART_BEFORE_REGION,
    PART_REGION_HEADER,
    PART_HEADER,
    PART_DATA, /* or a hole's free space */
    PART_PADDING,
    PART_FOOTER,
    PART_REGION_END,
    PART_BEYOND_REGION
} PartKind;

/* The parts tile all addresses, those outside the region too. */
typedef struct {
    PartKind kind;
    int64_t from, to;
    Block block; /* no block for what surrounds the blocks */
} Part;

/* Logarithmic. */
Part part_at(const Telling *telling, int64_t address);
/* "b's header", "free space", "memory beyond the region". */
void say_whose(const Telling *telling, int64_t address);
/* Some bytes of a part: "b's 4 B header" for all of it, or "2 B of b's header". */
void say_bytes_of(const Telling *telling, Part part, uint64_t bytes);
/* What a note can cover of a range: the bytes inside the region, or no block. */
Block within_region(const Telling *telling, int64_t from, int64_t to);
