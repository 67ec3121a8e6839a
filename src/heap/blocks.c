/* Finding blocks: from the index when there is one, and otherwise from the region's bytes. */
#include "heap/heap.h"
#include "heap/index/index.h"
#include "heap/lists/list.h"

static Block block_starting(const Heap *heap, uint32_t at) {
    if (at >= heap->state.end) {
        return (Block){0};
    }
    return heap->storage.index ? index_block_at(heap->storage.index, at)
                               : heap->layout->read(heap, at);
}

Block heap_first(const Heap *heap) {
    return block_starting(heap, heap->shape.prefix);
}

Block heap_last(const Heap *heap) {
    return heap_block_at(heap, heap->state.end - 1);
}

Block heap_after(const Heap *heap, Block block) {
    return block_starting(heap, block_end(block));
}

Block heap_before(const Heap *heap, Block block) {
    bool asks_layout =
        block.at > heap->shape.prefix && heap->layout->previous && !heap->storage.index;
    uint32_t at = asks_layout ? heap->layout->previous(heap, block.at) : NO_ADDRESS;
    return at == NO_ADDRESS ? heap_block_at(heap, block.at - 1) : heap->layout->read(heap, at);
}

Block heap_block_at(const Heap *heap, uint32_t address) {
    if (address < heap->shape.prefix || address >= heap->state.end) {
        return (Block){0};
    }
    if (heap->storage.index) {
        return index_block_at(heap->storage.index, address);
    }
    Block block = heap_first(heap);
    while (block.size && block_end(block) <= address) {
        block = heap_after(heap, block);
    }
    return block;
}

Block heap_search_start(const Heap *heap, uint64_t need, uint32_t rover) {
    Block block = rover == NO_ADDRESS ? (Block){0} : block_starting(heap, rover);
    if (!heap->shape.lists) {
        return block.size ? block : heap_first(heap);
    }
    uint32_t lowest = list_class(heap, need);
    bool is_in_reach = block_is_hole(block) && list_class(heap, block.size) >= lowest;
    return is_in_reach ? block : list_first_from(heap, lowest);
}

Block heap_search_next(const Heap *heap, uint64_t need, Block block) {
    Block next = heap->shape.lists ? list_after(heap, block) : heap_after(heap, block);
    return next.size ? next : heap_search_start(heap, need, NO_ADDRESS);
}

Block heap_examined_after(const Heap *heap, const Event *search, Block block) {
    return block.size ? heap_search_next(heap, search->need, block)
                      : block_starting(heap, search->from);
}

Block heap_block_of(const Heap *heap, uint32_t address) {
    Block block = heap_block_at(heap, address);
    return block.used && heap_payload(heap, block) == address ? block : (Block){0};
}
