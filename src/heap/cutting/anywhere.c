/* The usual way: a block is cut to size, and holes merge with their neighbours. */
#include "heap/cutting/cutting.h"
#include "heap/edit.h"
#include "heap/lists/list.h"

static uint64_t block_for(const Shape *shape, uint64_t bytes) {
    return (bytes + shape->align - 1) & ~(uint64_t)(shape->align - 1);
}

static void split(Heap *heap, Block hole, Block part) {
    bool has_rover = heap->shape.lists && heap->state.rover == hole.at;
    ListPlace place = list_remove(heap, &hole);
    bool takes_low = part.at == hole.at;
    Block rest = hole_at(takes_low ? block_end(part) : hole.at, hole.size - part.size);
    heap_retile(heap, &(Retile){.gone = {hole},
                                .come = {takes_low ? part : rest, takes_low ? rest : part}});
    rest = list_put_back(heap, rest, place);
    heap->state.rover = has_rover ? rest.at : heap->state.rover;
    TELL(heap, EVENT_SPLIT, .block = part, .other = rest);
}

static Block merge_unlisted(Heap *heap, Block low, Block high) {
    Block merged = heap_merge(heap, low, high);
    TELL(heap, EVENT_MERGE, .block = merged, .low = low, .high = high);
    return merged;
}

typedef struct {
    bool low, high;
} Merges;

static Merges weigh_neighbours(const Heap *heap, Block hole, Block low, Block high) {
    int32_t rule = heap->rules.choice[TRAIT_COALESCE];
    bool merges_low = block_is_hole(low) && rule == COALESCE_BOTH;
    bool merges_high = block_is_hole(high) && rule != COALESCE_NONE;
    TELL(heap, EVENT_NEIGHBOURS, .block = hole, .low = low, .high = high, .merges_low = merges_low,
         .merges_high = merges_high);
    return (Merges){merges_low, merges_high};
}

static Block enlist(Heap *heap, Block hole) {
    hole = list_add(heap, hole);
    if (list_is_sorted(heap)) {
        list_sort(heap);
        hole = heap_block_at(heap, hole.at);
    }
    TELL(heap, EVENT_LIST, .block = hole);
    return hole;
}

static Block merge_in_place(Heap *heap, Block low, Block high) {
    list_remove(heap, &high);
    ListPlace place = list_remove(heap, &low);
    Block merged = list_put_back(heap, heap_merge(heap, low, high), place);
    TELL(heap, EVENT_MERGE, .block = merged, .low = low, .high = high);
    return merged;
}

/* A list by size is sorted before anything merges, and a merged hole has its lower part's place. */
static void list_and_merge(Heap *heap, Block hole) {
    hole = enlist(heap, hole);
    Block low = heap_before(heap, hole);
    Block high = heap_after(heap, hole);
    Merges merges = weigh_neighbours(heap, hole, low, high);
    if (merges.low) {
        hole = merge_in_place(heap, low, hole);
    }
    if (merges.high) {
        merge_in_place(heap, hole, high);
    }
}

static void coalesce(Heap *heap, Block hole, Block low, Block high) {
    if (list_is_sorted(heap)) {
        list_and_merge(heap, hole);
        return;
    }
    Merges merges = weigh_neighbours(heap, hole, low, high);
    if (merges.low) {
        list_remove(heap, &low);
        hole = merge_unlisted(heap, low, hole);
    }
    if (merges.high) {
        list_remove(heap, &high);
        hole = merge_unlisted(heap, hole, high);
    }
    if (heap->shape.lists) {
        enlist(heap, hole);
    }
}

/* `annexed` is the hole that follows, or no block when the old one is large enough alone. */
static Block cut_to_size(Heap *heap, Block old, Block annexed, uint32_t need, uint32_t tag) {
    uint32_t room = old.size + annexed.size;
    bool splits = room - need >= heap->shape.smallest_block;
    Block block = {.at = old.at, .size = splits ? need : room, .tag = tag, .used = true};
    Block rest = splits ? hole_at(block_end(block), room - need) : (Block){0};
    /* Read first, for the same reason as in heap_release. */
    Block beyond = heap_after(heap, annexed.size ? annexed : old);
    if (annexed.size) {
        list_take(heap, &annexed);
    }
    heap_retile(heap, &(Retile){.gone = {old, annexed}, .come = {block, rest}});
    TELL(heap, EVENT_RESIZE, .block = block, .other = rest, .low = old, .high = annexed,
         .need = need);
    if (splits) {
        coalesce(heap, rest, block, beyond);
    }
    return block;
}

static Block resize(Heap *heap, Block old, uint64_t need, uint32_t tag) {
    Block next = heap_after(heap, old);
    Block annexed = old.size < need && block_is_hole(next) ? next : (Block){0};
    bool stays = old.size + annexed.size >= need;
    TELL(heap, EVENT_WEIGH, .block = old, .high = next, .need = need, .stays = stays);
    return stays ? cut_to_size(heap, old, annexed, (uint32_t)need, tag) : (Block){0};
}

static uint64_t growth(const Heap *heap, uint64_t need) {
    (void)heap;
    return need > GROWTH_STEP ? need : GROWTH_STEP;
}

static Block cover(Heap *heap, uint32_t from, Block before) {
    Block added = hole_at(from, heap->state.end - from);
    heap_lay(heap, added);
    if (!block_is_hole(before)) {
        return list_add(heap, added);
    }
    ListPlace place = list_remove(heap, &before);
    return list_put_back(heap, heap_merge(heap, before, added), place);
}

const Cutting CUT_ANYWHERE = {block_for, split, coalesce, resize, growth, cover};
