#include "heap/lists/list.h"

#include "heap/edit.h"
#include "heap/index/index.h"

enum { SMALLEST_CLASS_LIMIT = 16 };

uint64_t list_class_limit(uint32_t size_class) {
    return (uint64_t)SMALLEST_CLASS_LIMIT << size_class;
}

uint32_t list_class(const Heap *heap, uint64_t size) {
    uint32_t size_class = 0;
    while (size_class + 1 < heap->shape.lists && size > list_class_limit(size_class)) {
        size_class++;
    }
    return size_class;
}

static uint32_t stored_link(const Heap *heap, uint32_t at) {
    uint32_t link = (uint32_t)heap_load(heap, at, heap->shape.link);
    return link ? link : NO_ADDRESS;
}

static uint32_t address_if_in_class(const Heap *heap, Block hole, uint32_t size_class) {
    return hole.size && list_class(heap, hole.size) == size_class ? hole.at : NO_ADDRESS;
}

Block list_first_from(const Heap *heap, uint32_t size_class) {
    if (heap->storage.index) {
        return index_listed_from(heap->storage.index, list_key_of_shelf(size_class), 1);
    }
    for (; size_class < heap->shape.lists; size_class++) {
        uint32_t head = stored_link(heap, size_class * heap->shape.link);
        if (head != NO_ADDRESS) {
            return heap->layout->read(heap, head);
        }
    }
    return (Block){0};
}

Block list_after(const Heap *heap, Block hole) {
    if (heap->storage.index) {
        return index_listed_from(heap->storage.index, list_key(hole) + 1, 1);
    }
    uint32_t next = stored_link(heap, list_next_link_at(heap, hole.at));
    return next == NO_ADDRESS ? list_first_from(heap, list_class(heap, hole.size) + 1)
                              : heap->layout->read(heap, next);
}

uint32_t list_head(const Heap *heap, uint32_t size_class) {
    return address_if_in_class(heap, list_first_from(heap, size_class), size_class);
}

Links list_links(const Heap *heap, Block hole) {
    if (!heap->storage.index) {
        return (Links){stored_link(heap, list_previous_link_at(heap, hole.at)),
                       stored_link(heap, list_next_link_at(heap, hole.at))};
    }
    uint32_t size_class = list_class(heap, hole.size);
    Block previous = index_last_listed_before(heap->storage.index, list_key(hole));
    return (Links){address_if_in_class(heap, previous, size_class),
                   address_if_in_class(heap, list_after(heap, hole), size_class)};
}

static uint32_t listed_below_class(const Heap *heap, uint32_t size_class) {
    Index *index = heap->storage.index;
    return size_class < heap->shape.lists
               ? index_listed_before(index, list_key_of_shelf(size_class))
               : index_listed(index);
}

uint32_t list_length(const Heap *heap, uint32_t size_class) {
    return listed_below_class(heap, size_class + 1) - listed_below_class(heap, size_class);
}

uint32_t list_position(const Heap *heap, Block hole) {
    return index_listed_before(heap->storage.index, list_key(hole)) + 1 -
           listed_below_class(heap, list_class(heap, hole.size));
}
