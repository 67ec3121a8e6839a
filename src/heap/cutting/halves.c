/* The buddy system: every block is half of one twice its size, and merges only with the other half.
 * A region that is no power of two is a row of such blocks, one for each bit of its size. */
#include "heap/cutting/cutting.h"
#include "heap/edit.h"

static uint64_t block_for(const Shape *shape, uint64_t bytes) {
    uint64_t size = shape->smallest_block;
    while (size < bytes && size <= UINT64_MAX / 2) {
        size *= 2;
    }
    return size < bytes ? UINT64_MAX : size;
}

/* The lower half stays what the block was, and the upper one becomes a hole. */
static Block halve(Heap *heap, Block block) {
    Block low = block;
    low.size /= 2;
    Block high = hole_at(block_end(low), low.size);
    heap_retile(heap, &(Retile){.gone = {block}, .come = {low, high}});
    TELL(heap, EVENT_HALVE, .block = low, .other = high);
    return low;
}

static void split(Heap *heap, Block hole, Block part) {
    while (hole.size > part.size) {
        hole = halve(heap, hole);
    }
}

/* What starts where the buddy does, or no block if the region ends before the buddy would. */
static Block buddy_of(const Heap *heap, Block block) {
    uint32_t at = block.at ^ block.size;
    return at + block.size <= heap->state.end ? heap_block_at(heap, at) : (Block){0};
}

static Block merge_buddies(Heap *heap, Block hole) {
    for (;;) {
        Block buddy = buddy_of(heap, hole);
        bool stays = !block_is_hole(buddy) || buddy.size != hole.size;
        TELL(heap, EVENT_BUDDY, .block = hole, .other = buddy, .stays = stays);
        if (stays) {
            return hole;
        }
        Block low = buddy.at < hole.at ? buddy : hole;
        Block high = buddy.at < hole.at ? hole : buddy;
        hole = heap_merge(heap, low, high);
        TELL(heap, EVENT_MERGE, .block = hole, .low = low, .high = high);
    }
}

static void coalesce(Heap *heap, Block hole, Block low, Block high) {
    (void)low, (void)high;
    merge_buddies(heap, hole);
}

/* It can double while it is a lower half, and its buddy is one hole. */
static bool can_reach(const Heap *heap, Block block, uint64_t need) {
    for (; block.size < need; block.size *= 2) {
        Block buddy = buddy_of(heap, block);
        if (!block_is_hole(buddy) || buddy.size != block.size || buddy.at < block.at) {
            return false;
        }
    }
    return true;
}

static Block resize(Heap *heap, Block old, uint64_t need, uint32_t tag) {
    bool stays = can_reach(heap, old, need);
    TELL(heap, EVENT_WEIGH, .block = old, .need = need, .stays = stays);
    if (!stays) {
        return (Block){0};
    }
    Block block = heap_mark(heap, old, true, tag);
    while (block.size > need) {
        block = halve(heap, block);
    }
    while (block.size < need) {
        Block doubled = block;
        doubled.size *= 2;
        heap_retile(heap, &(Retile){.gone = {block, buddy_of(heap, block)}, .come = {doubled}});
        block = doubled;
    }
    TELL(heap, EVENT_RESIZE, .block = block, .low = old, .need = need);
    return block;
}

/* A block must start at a multiple of its size. */
static uint64_t growth(const Heap *heap, uint64_t need) {
    uint64_t size = need > GROWTH_STEP ? need : GROWTH_STEP;
    return size > LARGEST_REGION ? size : size + (size - heap->state.end % size) % size;
}

static Block cover(Heap *heap, uint32_t from, Block before) {
    Observer observer = heap->observer;
    uint32_t end = heap->state.end;
    while (from < end) {
        uint32_t size = heap->layout->largest_region;
        while (from % size || size > end - from) {
            size /= 2;
        }
        heap_lay(heap, hole_at(from, size));
        /* No buddy may be sought where there is no block yet, and these merges are no stages. */
        heap->state.end = from + size;
        heap->observer.event = NULL;
        before = merge_buddies(heap, hole_at(from, size));
        heap->observer = observer;
        heap->state.end = end;
        from += size;
    }
    return before;
}

const Cutting CUT_IN_HALVES = {block_for, split, coalesce, resize, growth, cover};
