/* The textbook searches, block by block or along a free list. They define what the index must
 * answer. */
#include "heap/heap.h"
#include "heap/lists/list.h"

static bool fits(Block block, uint32_t need) {
    return !block.used && block.size >= need;
}

static Pick first_fit(const Heap *heap, uint32_t need, uint32_t from) {
    Block start = heap_search_start(heap, need, from);
    Pick pick = {0};
    for (Block block = start; block.size && (pick.visited == 0 || block.at != start.at);
         block = heap_search_next(heap, need, block)) {
        pick.visited++;
        if (fits(block, need)) {
            pick.block = block;
            break;
        }
    }
    return pick;
}

static Pick extreme_fit(const Heap *heap, uint32_t need, bool smallest) {
    Pick pick = {0};
    for (Block block = heap_search_start(heap, need, NO_ADDRESS); block.size;
         block = heap->shape.lists ? list_after(heap, block) : heap_after(heap, block)) {
        /* No higher size class can hold a smaller hole. */
        if (smallest && pick.block.size && heap->shape.lists > 1 &&
            list_class(heap, block.size) > list_class(heap, pick.block.size)) {
            break;
        }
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
