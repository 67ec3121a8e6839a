/* A policy's questions about free lists, answered from the index. */
#include "heap/index/index.h"
#include "heap/lists/list.h"

/* Where the lists that could hold `need` bytes begin. */
static uint64_t lowest_key(const Heap *heap, uint32_t need) {
    return list_key_of_shelf(list_class(heap, need));
}

static uint32_t entries_from(Index *index, uint64_t key) {
    return index_listed(index) - index_listed_before(index, key);
}

static Pick first_fit(const Heap *heap, uint32_t need, uint32_t from) {
    Index *index = heap->storage.index;
    uint64_t lowest = lowest_key(heap, need);
    uint64_t start = from == NO_ADDRESS ? lowest : list_key(heap_search_start(heap, need, from));
    start = start < lowest ? lowest : start;
    uint32_t wrapped = 0;
    Block hole = index_listed_from(index, start, need);
    if (!hole.size) {
        hole = index_listed_from(index, lowest, need);
        wrapped = entries_from(index, lowest);
    }
    if (!hole.size) {
        return (Pick){.visited = wrapped};
    }
    return (Pick){hole, wrapped + index_listed_before(index, list_key(hole)) + 1 -
                            index_listed_before(index, start)};
}

static Pick smallest_fit(const Heap *heap, uint32_t need) {
    Index *index = heap->storage.index;
    Pick pick = {index_smallest_listed(index, need), entries_from(index, lowest_key(heap, need))};
    if (pick.block.size && heap->shape.lists > 1) {
        pick.visited -= entries_from(index, list_key_of_shelf(pick.block.shelf + 1U));
    }
    return pick;
}

static Pick largest_fit(const Heap *heap, uint32_t need) {
    Index *index = heap->storage.index;
    uint32_t largest = index_largest_hole(index);
    return (Pick){index_listed_from(index, 0, largest > need ? largest : need),
                  entries_from(index, lowest_key(heap, need))};
}

const Finder LIST_INDEX_FINDER = {first_fit, smallest_fit, largest_fit, indexed_run_below,
                                  indexed_run_above};
