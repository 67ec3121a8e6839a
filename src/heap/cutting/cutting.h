/* How blocks are cut out of holes and joined again. */
#pragma once

#include "heap/heap.h"

struct Cutting {
    /* The block for this many bytes, bookkeeping included. Saturates. */
    uint64_t (*block_for)(const Shape *shape, uint64_t bytes);
    /* Leaves `part` of a listed hole as a hole that is on no list, and the rest listed. */
    void (*split)(Heap *heap, Block hole, Block part);
    /* Merges a new hole as far as the heap's rule allows, and lists the result. */
    void (*coalesce)(Heap *heap, Block hole, Block low, Block high);
    /* Makes a block in use `need` bytes or a little more, where it is. No block if it cannot. */
    Block (*resize)(Heap *heap, Block old, uint64_t need, uint32_t tag);
    /* How much a region must grow by to hold a block. */
    uint64_t (*growth)(const Heap *heap, uint64_t need);
    /* Makes holes of all from `from` to the end, joined to a hole before them. Returns the last. */
    Block (*cover)(Heap *heap, uint32_t from, Block before);
};

extern const Cutting CUT_ANYWHERE, CUT_IN_HALVES;
