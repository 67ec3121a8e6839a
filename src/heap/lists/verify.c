/* The invariants of free lists. Links are checked before they are followed. */
#include "heap/edit.h"
#include "heap/index/index.h"
#include "heap/lists/list.h"

static const char *verify_entry(const Heap *heap, uint32_t size_class, uint64_t at,
                                uint32_t previous) {
    const Shape *shape = &heap->shape;
    if (at < shape->prefix || at > heap->state.end - shape->smallest_block) {
        return "a link points outside the blocks";
    }
    Block hole = heap_block_at(heap, (uint32_t)at);
    if (hole.at != at || hole.used) {
        return "a link does not point to a hole";
    }
    if (heap_load(heap, list_previous_link_at(heap, hole.at), shape->link) != previous) {
        return "a hole's link back does not match the link to it";
    }
    if (list_class(heap, hole.size) != size_class) {
        return "a hole is on the list of another size class";
    }
    if (heap->rules.choice[TRAIT_ORDER] == ORDER_ADDRESS && at < previous) {
        return "a free list is not in address order";
    }
    bool agrees = !heap->storage.index ||
                  list_links(heap, hole).previous == (previous ? previous : NO_ADDRESS);
    return agrees ? NULL : "the index disagrees with the links";
}

/* A circle cannot go unnoticed, as the hole that closes it would need two links back. */
static const char *count_linked(const Heap *heap, uint32_t *count, uint32_t *where) {
    for (uint32_t size_class = 0; size_class < heap->shape.lists; size_class++) {
        *where = size_class * heap->shape.link;
        uint32_t previous = 0;
        for (uint64_t at = heap_load(heap, *where, heap->shape.link); at; (*count)++) {
            const char *broken = verify_entry(heap, size_class, at, previous);
            if (broken) {
                return broken;
            }
            previous = (uint32_t)at;
            *where = list_next_link_at(heap, previous);
            at = heap_load(heap, *where, heap->shape.link);
        }
    }
    return NULL;
}

const char *list_verify(const Heap *heap, uint32_t holes, uint32_t *where) {
    uint32_t listed = heap->shape.link ? 0 : index_listed(heap->storage.index);
    const char *broken = heap->shape.link ? count_linked(heap, &listed, where) : NULL;
    return broken || listed == holes ? broken : "a hole is missing from the free list";
}
