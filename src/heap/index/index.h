/* An index of a heap's blocks. It finds what the plain walk finds, in logarithmic time, keeps each
 * block's tag, and answers the range queries of a map. */
#pragma once

#include "heap/block.h"
#include "heap/index/tree.h"
#include "heap/rules.h"

/* The nodes that one change of structure may take from the pool. */
enum { INDEX_SPARE_NODES = 48 };

/* Zero it, fill in the pool's `nodes` and `capacity`, and do not move it afterwards. */
typedef struct Index {
    NodePool pool;
    bool sorts_by_size; /* without it, a search for the smallest fit looks at each hole that fits */
    Tree by_address;
    Tree by_size;
    Block unsorted; /* the newest hole, kept out of `by_size` as it is often gone at once */
    uint32_t holes;
    /* For a heap with a free list, whose ties in `by_size` then go by their place in it. */
    int32_t order; /* an Order, or UNSET */
    Tree by_place;
    Tree misfiled; /* in a list by size, the holes that wait for the next sort; not in `by_size` */
} Index;

/* Before each change, the pool must be enlarged while this is true. */
static inline bool index_wants_nodes(const Index *index) {
    return index->pool.touched + INDEX_SPARE_NODES > index->pool.capacity;
}

void index_clear(Index *index, int32_t order);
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

/* Free lists, in lists.c. A key is a place in the list. */

enum { LAST_SHELF = 0x7fffffff };

static inline uint64_t list_key_of_shelf(uint32_t shelf) {
    return (uint64_t)shelf << 32;
}

static inline uint64_t list_key(Block hole) {
    return list_key_of_shelf(hole.shelf) | hole.tag;
}

static inline bool order_is_by_size(int32_t order) {
    return order == ORDER_SIZE || order == ORDER_SIZE_DOWN;
}

/* Where a sort by size puts a hole. */
static inline uint32_t shelf_by_size(int32_t order, uint32_t size) {
    return order == ORDER_SIZE ? size : LAST_SHELF - size;
}

static inline uint32_t index_listed(const Index *index) {
    return index->by_place.entries;
}

void index_enter_listed(Index *index, Block hole);
void index_drop_listed(Index *index, Block hole);
/* The first listed hole of at least `size` bytes, at this key or after it. */
Block index_listed_from(Index *index, uint64_t key, uint32_t size);
/* How many holes are listed before a key, and the last of them. */
uint32_t index_listed_before(Index *index, uint64_t key);
Block index_last_listed_before(Index *index, uint64_t key);
/* The smallest of at least `size` bytes; the earliest of equals. */
Block index_smallest_listed(Index *index, uint32_t size);
Block index_misfiled_from(Index *index, uint64_t key);
Block index_last_misfiled(Index *index);
