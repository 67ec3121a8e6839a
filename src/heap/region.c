/* The region as a whole: its measurements, its first hole and its growth. */
#include "heap/cutting/cutting.h"
#include "heap/edit.h"
#include "heap/index/index.h"
#include "heap/lists/list.h"

static uint64_t round_up(uint64_t size, uint32_t unit) {
    return (size + unit - 1) / unit * unit;
}

static const Cutting *cutting_of(const Layout *layout) {
    return layout->cutting ? layout->cutting : &CUT_ANYWHERE;
}

static uint64_t need_for(const Shape *shape, const Cutting *cutting, uint64_t size) {
    uint32_t overhead = shape->header + shape->footer;
    if (size > UINT64_MAX - overhead - shape->align - shape->grain) {
        return UINT64_MAX;
    }
    size = shape->grain ? round_up(size, shape->grain) : size;
    uint64_t need = cutting->block_for(shape, size + overhead);
    return need > shape->smallest_block ? need : shape->smallest_block;
}

Shape heap_shape(Rules rules, uint32_t size, bool grows) {
    const Layout *layout = rules_layout(rules);
    Shape shape = layout->shape(rules_resolved(rules), grows ? layout->largest_region : size);
    if (!shape.smallest_block) {
        shape.smallest_block = (uint32_t)round_up(shape.header + 1 + shape.footer, shape.align);
    }
    if (!shape.holes_differ) {
        shape.hole_header = shape.header;
        shape.hole_footer = shape.footer;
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
    return need_for(&heap->shape, heap->cutting, size);
}

uint64_t heap_region_for_request(Rules rules, uint32_t region, uint32_t size) {
    Shape shape = heap_shape(rules, region, false);
    return shape.prefix + need_for(&shape, cutting_of(rules_layout(rules)), size) + shape.suffix;
}

static uint64_t hole_for(const Shape *shape, uint64_t capacity) {
    uint64_t size = round_up(shape->hole_header + capacity + shape->hole_footer, shape->align);
    return size > shape->smallest_block ? size : shape->smallest_block;
}

static uint64_t holes_with_frame(const Shape *shape, const Holes *holes) {
    uint64_t size =
        shape->prefix + (holes->count - 1) * need_for(shape, &CUT_ANYWHERE, 1) + shape->suffix;
    for (uint32_t i = 0; i < holes->count; i++) {
        size += hole_for(shape, holes->capacities[i]);
    }
    return size;
}

/* A larger region can have a larger frame, so the sum is taken until it stays the same. */
uint64_t heap_region_for_holes(Rules rules) {
    uint64_t size = 0;
    for (uint64_t guess = 1; size != guess && size <= LARGEST_REGION;) {
        guess = size;
        Shape shape = heap_shape(rules, (uint32_t)guess, false);
        size = holes_with_frame(&shape, &rules.holes);
    }
    return size;
}

/* Whatever its order, a free list starts out with the lowest hole in front. */
static void lay_holes(Heap *heap) {
    const Holes *holes = &heap->rules.holes;
    Block laid[MOST_HOLES];
    uint32_t at = heap->shape.prefix;
    for (uint32_t i = 0; i < holes->count; i++) {
        if (i > 0) {
            Block reserved = {.at = at, .size = (uint32_t)heap_need(heap, 1), .used = true};
            heap_lay(heap, reserved);
            at = block_end(reserved);
        }
        laid[i] = hole_at(at, (uint32_t)hole_for(&heap->shape, holes->capacities[i]));
        heap_lay(heap, laid[i]);
        at = block_end(laid[i]);
    }
    bool from_last = heap->rules.choice[TRAIT_ORDER] == ORDER_LIFO;
    for (uint32_t i = 0; i < holes->count; i++) {
        list_add(heap, laid[from_last ? holes->count - 1 - i : i]);
    }
    if (list_is_sorted(heap)) {
        list_sort(heap);
    }
}

static void write_frame(Heap *heap, uint32_t old_size) {
    if (heap->layout->frame) {
        heap->layout->frame(heap, old_size);
    }
}

void heap_restart(Heap *heap, HeapState state) {
    heap->state = state;
    if (heap->storage.index) {
        index_clear(heap->storage.index, heap->rules.choice[TRAIT_ORDER]);
    }
    write_frame(heap, 0);
}

void heap_lay(Heap *heap, Block block) {
    heap_retile(heap, &(Retile){.come = {block}});
}

static const Finder *finder_for(const Heap *heap) {
    if (!heap->storage.index) {
        return &WALK_FINDER;
    }
    return heap->shape.lists ? &LIST_INDEX_FINDER : &INDEX_FINDER;
}

void heap_init(Heap *heap, Rules rules, uint32_t size, Storage storage) {
    *heap = (Heap){
        .rules = rules_resolved(rules),
        .layout = rules_layout(rules),
        .policy = rules_policy(rules),
        .cutting = cutting_of(rules_layout(rules)),
        .shape = heap_shape(rules, size, storage.extend != NULL),
        .storage = storage,
    };
    const Shape *shape = &heap->shape;
    uint32_t usable = (size - shape->prefix - shape->suffix) & ~(shape->align - 1);
    heap->finder = finder_for(heap);
    heap_restart(heap, (HeapState){.size = size,
                                   .end = shape->prefix + usable,
                                   .rover = shape->lists ? NO_ADDRESS : shape->prefix});
    if (rules.holes.count) {
        lay_holes(heap);
    } else {
        heap->cutting->cover(heap, shape->prefix, (Block){0});
    }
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
    uint64_t amount = heap->cutting->growth(heap, need);
    if (amount > heap->layout->largest_region - heap->state.size) {
        return (Block){0};
    }
    /* The request can no longer fail, so there is nothing more to roll back. */
    heap->rewind = NULL;
    Block last = heap_last(heap);
    extend_region(heap, (uint32_t)amount);
    /* In some layouts a block leaves a note in the next header, and this one had no next. */
    if (heap_heeds_writes(heap)) {
        heap->layout->write(heap, last);
    }
    Block hole = heap->cutting->cover(heap, block_end(last), last);
    TELL(heap, EVENT_GROW, .block = hole, .amount = amount);
    return hole;
}
