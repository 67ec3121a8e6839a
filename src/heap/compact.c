/* Compaction: one hole travels up through the region, and swallows those that it meets. */
#include "heap/edit.h"
#include "heap/list.h"
#include "heap/move.h"

/* Swaps a hole that is on no list with the block after it. Returns the block's new self. */
static Block slide(Heap *heap, Block hole, Block block) {
    Move move = move_plan(heap, block, block.size);
    Block both = heap_merge(heap, hole, heap_mark(heap, block, false, 0));
    Block part = hole_at(hole.at, block.size);
    move_middle(heap, &move, part);
    heap_retile(heap,
                &(Retile){.gone = {both}, .come = {part, hole_at(block_end(part), hole.size)}});
    Block moved = heap_mark(heap, part, true, block.tag);
    move_fringes(heap, &move, moved);
    TELL(heap, EVENT_SLIDE, .block = moved, .other = block);
    return moved;
}

static Block first_hole(const Heap *heap) {
    Block block = heap_first(heap);
    while (block.used) {
        block = heap_after(heap, block);
    }
    return block;
}

uint32_t heap_compact(Heap *heap, MoveListener *listener, void *context) {
    Block hole = heap_halves(heap) ? (Block){0} : first_hole(heap);
    if (!hole.size) {
        return 0;
    }
    Event gathered = {.kind = EVENT_GATHER};
    list_remove(heap, &hole);
    for (Block next = heap_after(heap, hole); next.size;) {
        /* Read first, for the same reason as in heap_release. */
        Block beyond = heap_after(heap, next);
        if (next.used) {
            Block moved = slide(heap, hole, next);
            hole.at = block_end(moved);
            gathered.amount += moved.size;
            gathered.visited++;
            listener(context, moved);
        } else {
            list_remove(heap, &next);
            hole = heap_merge(heap, hole, next);
        }
        next = beyond;
    }
    hole = list_add(heap, hole);
    heap->state.rover = hole.at;
    TELL(heap, EVENT_GATHER, .block = hole, .amount = gathered.amount, .visited = gathered.visited);
    return (uint32_t)gathered.amount;
}
