/* free: check, release, merge. */
#include "heap/cutting/cutting.h"
#include "heap/edit.h"
#include "heap/lists/list.h"

void heap_release(Heap *heap, Block block) {
    /* Read first: in a status array, a cleared block cannot be told from the holes beside it. */
    Block low = heap_before(heap, block);
    Block high = heap_after(heap, block);
    Block hole = heap_mark(heap, block, false, 0);
    TELL(heap, EVENT_RELEASE, .block = hole, .other = block);
    heap->cutting->coalesce(heap, hole, low, high);
}

Outcome heap_free(Heap *heap, uint32_t address) {
    if (address == NO_ADDRESS) {
        return no_block(RESULT_OK);
    }
    Block block = heap_block_of(heap, address);
    if (!block.size) {
        return no_block(RESULT_INVALID);
    }
    list_renumber_if_due(heap);
    TELL(heap, EVENT_CHECK, .block = block);
    heap_release(heap, block);
    return no_block(RESULT_OK);
}
