/* The region as a whole: its measurements, its first hole and its growth. */
#include "heap/edit.h"
#include "heap/index.h"

static uint64_t round_up(uint64_t size, uint32_t align) {
    return (size + align - 1) & ~(uint64_t)(align - 1);
}

Shape heap_shape(Rules rules, uint32_t size, bool grows) {
    const Layout *layout = rules_layout(rules);
    Shape shape = layout->shape(rules_resolved(rules), grows ? layout->largest_region : size);
    if (!shape.smallest_block) {
        shape.smallest_block = (uint32_t)round_up(shape.header + 1 + shape.footer, shape.align);
    }
    return shape;
}

uint32_t shape_smallest_region(const Shape *shape) {
    return shape->prefix + shape->smallest_block + shape->suffix;
}

uint32_t shape_starting_region(const Shape *shape) {
    return shape->prefix + GROWTH_STEP + shape->suffix;
}

uint64_t heap_need(const Heap *heap, uint64_t size) {
    const Shape *shape = &heap->shape;
    uint32_t overhead = shape->header + shape->footer;
    if (size > UINT64_MAX - overhead - shape->align) {
        return UINT64_MAX;
    }
    return round_up(size + overhead, shape->align);
}

static void write_frame(Heap *heap, uint32_t old_size) {
    if (heap->layout->frame) {
        heap->layout->frame(heap, old_size);
    }
}

void heap_restart(Heap *heap, HeapState state) {
    heap->state = state;
    if (heap->storage.index) {
        index_clear(heap->storage.index);
    }
    write_frame(heap, 0);
}

void heap_lay(Heap *heap, Block block) {
    heap_retile(heap, &(Retile){.come = {block}});
}

void heap_init(Heap *heap, Rules rules, uint32_t size, Storage storage) {
    *heap = (Heap){
        .rules = rules_resolved(rules),
        .layout = rules_layout(rules),
        .policy = rules_policy(rules),
        .finder = storage.index ? &INDEX_FINDER : &WALK_FINDER,
        .shape = heap_shape(rules, size, storage.extend != NULL),
        .storage = storage,
    };
    const Shape *shape = &heap->shape;
    uint32_t usable = (size - shape->prefix - shape->suffix) & ~(shape->align - 1);
    heap_restart(heap,
                 (HeapState){.size = size, .end = shape->prefix + usable, .rover = shape->prefix});
    heap_lay(heap, hole_at(shape->prefix, usable));
}

static void extend_region(Heap *heap, uint32_t amount) {
    uint32_t old_size = heap->state.size;
    heap->state.size += amount;
    heap->state.end += amount;
    if (heap_keeps_data(heap)) {
        heap->storage.extend(heap->storage.context, heap->state.size);
        /* New space is zero, as from the system, even where an undone step has used it before. */
        memset(heap->storage.bytes + old_size, 0, amount);
    }
    write_frame(heap, old_size);
}

Block heap_grow(Heap *heap, uint64_t need) {
    uint64_t amount = need > GROWTH_STEP ? need : GROWTH_STEP;
    if (amount > heap->layout->largest_region - heap->state.size) {
        return (Block){0};
    }
    Block last = heap_last(heap);
    Block added = hole_at(heap->state.end, (uint32_t)amount);
    extend_region(heap, added.size);
    /* In some layouts a block leaves a note in the next header, and this one had no next. */
    if (heap_heeds_writes(heap)) {
        heap->layout->write(heap, last);
    }
    heap_lay(heap, added);
    Block hole = last.used ? added : heap_merge(heap, last, added);
    TELL(heap, EVENT_GROW, .block = hole, .amount = amount);
    return hole;
}
