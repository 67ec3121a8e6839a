/* The textbook searches, block by block. They define what the index must answer. */
#include "heap/heap.h"

static bool fits(Block block, uint32_t need) {
    return !block.used && block.size >= need;
}

static Pick first_fit(const Heap *heap, uint32_t need, uint32_t from) {
    Block block = heap_block_at(heap, from);
    for (uint32_t visited = 1;; visited++) {
        if (fits(block, need)) {
            return (Pick){block, visited};
        }
        block = heap_after(heap, block);
        block = block.size ? block : heap_first(heap);
        if (block.at == from) {
            return (Pick){.visited = visited};
        }
    }
}

static Pick extreme_fit(const Heap *heap, uint32_t need, bool smallest) {
    Pick pick = {0};
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        bool better = smallest ? block.size < pick.block.size : block.size > pick.block.size;
        if (fits(block, need) && (better || !pick.block.size)) {
            pick.block = block;
        }
        pick.visited++;
    }
    return pick;
}

static Pick smallest_fit(const Heap *heap, uint32_t need) {
    return extreme_fit(heap, need, true);
}

static Pick largest_fit(const Heap *heap, uint32_t need) {
    return extreme_fit(heap, need, false);
}

static uint32_t run_below(const Heap *heap, Block hole) {
    uint32_t run = 0;
    for (Block block = heap_first(heap); block.at < hole.at; block = heap_after(heap, block)) {
        run = block.used ? run + block.size : 0;
    }
    return run;
}

static uint32_t run_above(const Heap *heap, Block hole) {
    uint32_t run = 0;
    for (Block block = heap_after(heap, hole); block.used; block = heap_after(heap, block)) {
        run += block.size;
    }
    return run;
}

const Finder WALK_FINDER = {first_fit, smallest_fit, largest_fit, run_below, run_above};
