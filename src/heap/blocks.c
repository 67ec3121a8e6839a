/* Finding blocks: from the index when there is one, and otherwise from the region's bytes. */
#include "heap/heap.h"

#include "heap/index.h"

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
    if (block.at > heap->shape.prefix && heap->layout->previous && !heap->storage.index) {
        return heap->layout->read(heap, heap->layout->previous(heap, block.at));
    }
    return heap_block_at(heap, block.at - 1);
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

Block heap_examined_after(const Heap *heap, const Event *search, Block block) {
    Block next = block.size ? heap_after(heap, block) : block_starting(heap, search->from);
    return next.size ? next : heap_first(heap);
}

Block heap_block_of(const Heap *heap, uint32_t address) {
    Block block = heap_block_at(heap, address);
    return block.used && heap_payload(heap, block) == address ? block : (Block){0};
}
