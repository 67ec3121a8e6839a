/* The invariant check. It trusts nothing: blocks are decoded from the bytes, within bounds. */
#include "heap/heap.h"
#include "heap/index/index.h"
#include "heap/lists/list.h"

static const char *verify_extent(const Heap *heap, Block block) {
    if (block.size < heap->shape.smallest_block) {
        return "a block is smaller than the smallest that the layout allows";
    }
    if (block.size > heap->state.end - block.at) {
        return "a block runs past the end of the region";
    }
    return block.size % heap->shape.align ? "a block's size is not aligned" : NULL;
}

static const char *verify_block(const Heap *heap, Block block, Block previous) {
    const char *broken = verify_extent(heap, block);
    if (!broken && heap->layout->verify) {
        broken = heap->layout->verify(heap, block, previous);
    }
    if (broken) {
        return broken;
    }
    if (block_is_hole(block) && block_is_hole(previous) && !heap_halves(heap) &&
        heap->rules.choice[TRAIT_COALESCE] == COALESCE_BOTH) {
        return "two adjacent holes were not merged";
    }
    Block indexed = heap->storage.index ? index_block_at(heap->storage.index, block.at) : block;
    bool agrees =
        indexed.at == block.at && indexed.size == block.size && indexed.used == block.used;
    return agrees ? NULL : "the index disagrees with the region's bytes";
}

static const char *verify_blocks(const Heap *heap, uint32_t *holes, uint32_t *where) {
    bool rover_on_block = heap->shape.lists && heap->state.rover == NO_ADDRESS;
    Block previous = {0};
    for (*where = heap->shape.prefix; *where < heap->state.end; *where = block_end(previous)) {
        if (heap->state.end - *where < heap->shape.smallest_block) {
            return "the last block stops short of the end of the region";
        }
        Block block =
            heap->layout->read ? heap->layout->read(heap, *where) : heap_block_at(heap, *where);
        const char *broken = verify_block(heap, block, previous);
        if (broken) {
            return broken;
        }
        rover_on_block |= block.at == heap->state.rover;
        *holes += !block.used;
        previous = block;
    }
    *where = heap->state.rover;
    return rover_on_block ? NULL : "the rover is not at the start of a block";
}

const char *heap_verify(const Heap *heap, uint32_t *where) {
    uint32_t holes = 0;
    const char *broken = verify_blocks(heap, &holes, where);
    if (!broken && heap->shape.lists) {
        broken = list_verify(heap, holes, where);
    }
    if (!broken && heap->layout->verify_frame) {
        broken = heap->layout->verify_frame(heap, where);
    }
    return broken;
}
