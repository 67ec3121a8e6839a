/* A policy's questions, answered from the index. `visited` is what the walk would have counted. */
#include "heap/heap.h"
#include "heap/index/index.h"

static Pick first_fit(const Heap *heap, uint32_t need, uint32_t from) {
    Index *index = heap->storage.index;
    bool from_start = from == NO_ADDRESS;
    uint32_t skipped = from_start ? 0 : index_blocks_below(index, from);
    uint32_t wrapped = 0;
    Block hole = index_hole_from(index, from_start ? 0 : from, need);
    if (!hole.size) {
        hole = index_hole_from(index, 0, need);
        wrapped = index_blocks(index);
    }
    if (!hole.size) {
        return (Pick){.visited = index_blocks(index)};
    }
    return (Pick){hole, wrapped + index_blocks_below(index, hole.at + 1) - skipped};
}

static Pick smallest_fit(const Heap *heap, uint32_t need) {
    Index *index = heap->storage.index;
    return (Pick){index_smallest_hole(index, need), index_blocks(index)};
}

static Pick largest_fit(const Heap *heap, uint32_t need) {
    Index *index = heap->storage.index;
    uint32_t largest = index_largest_hole(index);
    return (Pick){index_hole_from(index, 0, largest > need ? largest : need), index_blocks(index)};
}

uint32_t indexed_run_below(const Heap *heap, Block hole) {
    Block other = index_hole_before(heap->storage.index, hole.at);
    return hole.at - (other.size ? block_end(other) : heap->shape.prefix);
}

uint32_t indexed_run_above(const Heap *heap, Block hole) {
    Block other = index_hole_from(heap->storage.index, block_end(hole), 1);
    return (other.size ? other.at : heap->state.end) - block_end(hole);
}

const Finder INDEX_FINDER = {first_fit, smallest_fit, largest_fit, indexed_run_below,
                             indexed_run_above};
