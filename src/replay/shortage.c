#include "replay/shortage.h"

#include "replay/figures.h"

/* One end of a window that slides from hole to hole. */
typedef struct {
    Block hole;
    uint32_t holes_below;
} Marker;

static Block hole_from(Index *index, uint32_t address, Block released) {
    Block hole = index_hole_from(index, address, 1);
    bool released_is_next = released.size && released.at >= address;
    return released_is_next && (!hole.size || released.at < hole.at) ? released : hole;
}

static Marker next_marker(Index *index, Marker marker, Block released) {
    return (Marker){hole_from(index, block_end(marker.hole), released), marker.holes_below + 1};
}

static uint32_t used_below(Index *index, Marker marker) {
    return index_blocks_below(index, marker.hole.at) - marker.holes_below;
}

static void find_stretch(const Heap *heap, uint32_t need, Block released, Shortage *shortage) {
    Index *index = heap->storage.index;
    bool all_merged = heap->rules.choice[TRAIT_COALESCE] == COALESCE_BOTH;
    uint32_t fewest_possible = all_merged ? 1 : 0;
    Marker low = {hole_from(index, 0, released), 0};
    for (Marker high = low; low.hole.size; low = next_marker(index, low, released)) {
        while (high.hole.size && block_end(high.hole) - low.hole.at < need) {
            high = next_marker(index, high, released);
        }
        if (!high.hole.size) {
            return;
        }
        uint32_t blockers = used_below(index, high) - used_below(index, low);
        if (!shortage->stretch.size || blockers < shortage->blockers) {
            shortage->stretch = hole_at(low.hole.at, block_end(high.hole) - low.hole.at);
            shortage->blockers = blockers;
        }
        if (blockers <= fewest_possible) {
            return;
        }
    }
}

/* For buddies, a stretch must be one aligned block. */
static void find_aligned_stretch(const Heap *heap, uint32_t need, Block released,
                                 Shortage *shortage) {
    Index *index = heap->storage.index;
    for (Block hole = hole_from(index, 0, released); hole.size;) {
        Block stretch = hole_at(hole.at & ~(need - 1), need);
        uint32_t blockers =
            index_blocks_below(index, block_end(stretch)) - index_blocks_below(index, stretch.at);
        for (; hole.size && hole.at < block_end(stretch);
             hole = hole_from(index, block_end(hole), released)) {
            blockers--;
        }
        if (block_end(stretch) <= heap->state.end &&
            (!shortage->stretch.size || blockers < shortage->blockers)) {
            shortage->stretch = stretch;
            shortage->blockers = blockers;
        }
    }
}

static void count_buddy_as_released(const Heap *heap, Block released, Shortage *shortage) {
    shortage->free += released.size;
    shortage->holes++;
    for (Block hole = released;; hole = hole_at(hole.at & ~hole.size, 2 * hole.size)) {
        Block buddy = heap_block_at(heap, hole.at ^ hole.size);
        if (!block_is_hole(buddy) || buddy.size != hole.size) {
            return;
        }
        shortage->holes--;
    }
}

static void count_as_released(const Heap *heap, Block released, Shortage *shortage) {
    int32_t rule = heap->rules.choice[TRAIT_COALESCE];
    uint32_t merges =
        (uint32_t)(rule == COALESCE_BOTH && block_is_hole(heap_before(heap, released))) +
        (rule != COALESCE_NONE && block_is_hole(heap_after(heap, released)));
    shortage->free += heap_capacity(heap, hole_at(released.at, released.size)) +
                      merges * (heap->shape.hole_header + heap->shape.hole_footer);
    shortage->holes += 1 - merges;
}

Shortage shortage_of(const Runner *runner, uint64_t size, uint64_t need, Block released) {
    const Shape *shape = &runner->heap.shape;
    bool halves = heap_halves(&runner->heap);
    Figures figures = figures_of(runner);
    Shortage shortage = {.free = figures.free, .holes = figures.holes};
    if (released.size) {
        (halves ? count_buddy_as_released : count_as_released)(&runner->heap, released, &shortage);
    }
    /* Merging also wins back headers, so it can help even when too few bytes are free. */
    if (index_hole_bytes(&runner->index) + released.size >= need) {
        (halves ? find_aligned_stretch : find_stretch)(&runner->heap, (uint32_t)need, released,
                                                       &shortage);
    }
    if (shortage.stretch.size && shortage.blockers == 0) {
        shortage.kind = SHORTAGE_UNMERGED;
    } else if (shortage.stretch.size &&
               shortage.free + (uint64_t)shortage.holes * (shape->hole_footer - shape->footer) >=
                   size) {
        shortage.kind = SHORTAGE_IN_PIECES;
    }
    return shortage;
}
