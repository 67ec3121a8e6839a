/* free: check, release, merge. */
#include "heap/edit.h"

static Block merge_holes(Heap *heap, Block low, Block high) {
    Block merged = heap_merge(heap, low, high);
    TELL(heap, EVENT_MERGE, .block = merged, .low = low, .high = high);
    return merged;
}

void heap_coalesce(Heap *heap, Block hole, Block low, Block high) {
    int32_t rule = heap->rules.choice[TRAIT_COALESCE];
    bool merges_low = block_is_hole(low) && rule == COALESCE_BOTH;
    bool merges_high = block_is_hole(high) && rule != COALESCE_NONE;
    TELL(heap, EVENT_NEIGHBOURS, .block = hole, .low = low, .high = high, .merges_low = merges_low,
         .merges_high = merges_high);
    if (merges_low) {
        hole = merge_holes(heap, low, hole);
    }
    if (merges_high) {
        merge_holes(heap, hole, high);
    }
}

void heap_release(Heap *heap, Block block) {
    /* Read first: in a status array, a cleared block cannot be told from the holes beside it. */
    Block low = heap_before(heap, block);
    Block high = heap_after(heap, block);
    Block hole = heap_mark(heap, block, false, 0);
    TELL(heap, EVENT_RELEASE, .block = hole, .other = block);
    heap_coalesce(heap, hole, low, high);
}

Outcome heap_free(Heap *heap, uint32_t address) {
    if (address == NO_ADDRESS) {
        return no_block(RESULT_OK);
    }
    Block block = heap_block_of(heap, address);
    if (!block.size) {
        return no_block(RESULT_INVALID);
    }
    TELL(heap, EVENT_CHECK, .block = block);
    heap_release(heap, block);
    return no_block(RESULT_OK);
}
