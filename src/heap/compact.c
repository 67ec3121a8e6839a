/* Compaction: the blocks in use move to the low end, in order. */
#include "heap/edit.h"
#include "heap/lists/list.h"
#include "heap/move.h"

typedef struct {
    MoveListener *listener;
    void *context;
    uint32_t blocks, bytes;
} Gathering;

static void count_move(Heap *heap, Gathering *gathering, Block old, Block moved) {
    gathering->blocks++;
    gathering->bytes += moved.size;
    gathering->listener(gathering->context, moved);
    TELL(heap, EVENT_SLIDE, .block = moved, .other = old);
}

/* The first that starts at or after an address. */
static Block first_in_use(const Heap *heap, uint32_t from) {
    Block block = heap_block_at(heap, from);
    while (block_is_hole(block)) {
        block = heap_after(heap, block);
    }
    return block;
}

/* Swaps a hole that is on no list with the block after it. Returns the block's new self. */
static Block slide(Heap *heap, Block hole, Block block) {
    DataMove move = move_plan(heap, block, block.size);
    Block both = heap_merge(heap, hole, heap_mark(heap, block, false, 0));
    Block part = hole_at(hole.at, block.size);
    move_middle(heap, &move, part);
    heap_retile(heap,
                &(Retile){.gone = {both}, .come = {part, hole_at(block_end(part), hole.size)}});
    Block moved = heap_mark(heap, part, true, block.tag);
    move_fringes(heap, &move, moved);
    return moved;
}

/* Buddies cannot lie side by side at will: each goes to the next multiple of its size. What lies
 * before it there is free, and so has merged into a hole that is large enough. */
static void pack_buddies(Heap *heap, Gathering *gathering) {
    Observer observer = heap->observer;
    uint32_t packed = 0;
    for (Block block = first_in_use(heap, 0); block.size;
         block = first_in_use(heap, block_end(block))) {
        Block part = hole_at((packed + block.size - 1) & ~(block.size - 1), block.size);
        packed = block_end(part);
        if (part.at == block.at) {
            continue;
        }
        heap->observer.event = NULL;
        DataMove move = move_plan(heap, block, block.size);
        heap_take_place(heap, (Place){heap_block_at(heap, part.at), part, 0}, part.size, block.tag);
        move_middle(heap, &move, part);
        heap_release(heap, block);
        heap->observer = observer;
        count_move(heap, gathering, block, heap_block_at(heap, part.at));
    }
}

static Block first_hole(const Heap *heap) {
    Block block = heap_first(heap);
    while (block.used) {
        block = heap_after(heap, block);
    }
    return block;
}

/* One hole travels up through the region, and swallows those that it meets. */
static void pack_tightly(Heap *heap, Gathering *gathering) {
    Block hole = first_hole(heap);
    if (!hole.size) {
        return;
    }
    list_remove(heap, &hole);
    for (Block next = heap_after(heap, hole); next.size;) {
        /* Read first, for the same reason as in heap_release. */
        Block beyond = heap_after(heap, next);
        if (next.used) {
            Block moved = slide(heap, hole, next);
            hole.at = block_end(moved);
            count_move(heap, gathering, next, moved);
        } else {
            list_remove(heap, &next);
            hole = heap_merge(heap, hole, next);
        }
        next = beyond;
    }
    heap->state.rover = list_add(heap, hole).at;
}

uint32_t heap_compact(Heap *heap, MoveListener *listener, void *context) {
    Gathering gathering = {listener, context, 0, 0};
    (heap_halves(heap) ? pack_buddies : pack_tightly)(heap, &gathering);
    TELL(heap, EVENT_GATHER, .amount = gathering.bytes, .visited = gathering.blocks);
    return gathering.bytes;
}
