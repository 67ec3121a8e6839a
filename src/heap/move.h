/* Moving a block's data while the space at both ends of the move is free.
 *
 * A hole can keep links at the start of what was its payload, and a footer at the end. So the data
 * at both fringes is set aside before the block is released, and written once the new one is in
 * use. */
#pragma once

#include "heap/heap.h"

enum { WIDEST_FRINGE = 16 };

typedef struct {
    uint32_t from, length; /* of the data */
    uint32_t head, tail;   /* how much of it is set aside, at each end */
    uint8_t head_bytes[WIDEST_FRINGE], tail_bytes[WIDEST_FRINGE];
} DataMove;

/* Of as much of a block's data as `size` bytes hold. */
DataMove move_plan(const Heap *heap, Block old, uint64_t size);
/* Before the new block is split off, since that can write a header into the old data. */
void move_middle(Heap *heap, const DataMove *move, Block to);
void move_fringes(Heap *heap, const DataMove *move, Block to);
