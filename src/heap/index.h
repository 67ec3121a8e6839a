/* An index of a heap's blocks. It finds what the plain walk finds, in logarithmic time, keeps each
 * block's tag, and answers the range queries of a map. */
#pragma once

#include "heap/block.h"
#include "heap/tree.h"

/* The nodes that one heap operation, or one block laid, may take from the pool. */
enum { INDEX_SPARE_NODES = 48 };

/* Zero it, fill in the pool's `nodes` and `capacity`, and do not move it afterwards. */
typedef struct Index {
    NodePool pool;
    bool sorts_by_size; /* without it, a search for the smallest fit looks at each hole that fits */
    Tree by_address;
    Tree by_size;
    Block unsorted; /* the newest hole, kept out of `by_size` as it is often gone at once */
    uint32_t holes;
} Index;

/* Before each operation, the caller enlarges the pool while this is true. */
static inline bool index_wants_nodes(const Index *index) {
    return index->pool.touched + INDEX_SPARE_NODES > index->pool.capacity;
}

void index_clear(Index *index);
void index_retile(Index *index, const Retile *change);
/* A hint that the block at this address will soon be asked for. */
void index_prefetch(const Index *index, uint32_t address);

/* The address must lie within the blocks. */
Block index_block_at(Index *index, uint32_t address);
/* The first hole of at least `size` bytes that starts at or after `from`. */
Block index_hole_from(Index *index, uint32_t from, uint32_t size);
/* The last hole that starts before `address`. */
Block index_hole_before(Index *index, uint32_t address);
/* Blocks that start below an address, and bytes of holes (metadata included) below it. */
uint32_t index_blocks_below(Index *index, uint32_t address);
uint32_t index_hole_bytes_below(Index *index, uint32_t address);
/* The smallest hole of at least `size` bytes; the lowest of equals. */
Block index_smallest_hole(Index *index, uint32_t size);

static inline uint32_t index_blocks(const Index *index) {
    return index->by_address.entries;
}

static inline uint32_t index_hole_bytes(const Index *index) {
    return index->by_address.total;
}

static inline uint32_t index_largest_hole(const Index *index) {
    return (uint32_t)index->by_address.largest;
}
