/* A block of the region, and a change to the way blocks tile it. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Addresses are offsets from the region's start, so 0 is a real one. */
#define NO_ADDRESS UINT32_MAX

/* All zeros is "no block". */
typedef struct {
    uint32_t at, size; /* header and footer included */
    /* Only a heap with an index keeps these two. On a block in use, `tag` is the caller's mark. On
     * a hole, they give its place in a free list, which is in order of `shelf` and then of `tag`; a
     * hole that is on no list has the tag 0. */
    uint32_t tag;
    bool used : 1;
    unsigned shelf : 31;
} Block;

/* One or two adjacent blocks replaced by one or two others. Every change of structure is one of
 * these, and swapping its sides undoes it. When the region grows, `gone` is empty. */
typedef struct {
    Block gone[2], come[2];
} Retile;

static inline uint32_t block_end(Block block) {
    return block.at + block.size;
}

static inline bool block_is_hole(Block block) {
    return block.size > 0 && !block.used;
}

static inline Block hole_at(uint32_t at, uint32_t size) {
    return (Block){.at = at, .size = size};
}

/* A block in use that belongs to nobody, and keeps the holes of a prepared region apart. */
static inline bool block_is_reserved(Block block) {
    return block.used && block.tag == 0;
}
