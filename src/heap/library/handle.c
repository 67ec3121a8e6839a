/* heapstep/allocator.h: pointers and names outside, offsets and rules inside. */
#include "heap/heap.h"
#include "heap/index/index.h"
#include "heapstep/allocator.h"

#include <stdalign.h>
#include <string.h>

/* The blocks that the least workspace has a table for. A split adds at most one for each halving.
 */
enum { TABLED_BLOCKS = 1024, MOST_BLOCKS_ADDED = 32 };

/* Any status array follows it, or a Table. */
struct heapstep_heap {
    Heap core;
};

/* For a layout that keeps its records outside the region. */
typedef struct {
    Index index;
    TreeNode nodes[];
} Table;

/* A block is in at most three trees, whose nodes are at least a quarter full. */
static size_t nodes_for(size_t blocks) {
    return INDEX_SPARE_NODES + 3 * (blocks + MOST_BLOCKS_ADDED) / (TREE_FANOUT / 4 - 1);
}

static bool table_is_full(const Heap *core) {
    const Index *index = core->storage.index;
    return index && nodes_for(index_blocks(index)) > index->pool.capacity;
}

static bool read_number(const char *digits, int32_t *number) {
    enum { MOST_DIGITS = 9 };
    size_t length = strspn(digits, "0123456789");
    *number = 0;
    for (size_t i = 0; i < length && i < MOST_DIGITS; i++) {
        *number = *number * 10 + digits[i] - '0';
    }
    return length > 0 && length <= MOST_DIGITS && !digits[length];
}

static const char *read_config(const heapstep_config *config, Rules *rules) {
    heapstep_config given = config ? *config : (heapstep_config){0};
    const struct {
        const char *name, *error;
    } traits[TRAIT_COUNT] = {
        [TRAIT_LAYOUT] = {given.layout, "there is no such layout"},
        [TRAIT_POLICY] = {given.policy, "there is no such policy"},
        [TRAIT_COALESCE] = {given.coalesce, "there is no such coalescing rule"},
        [TRAIT_REALLOC] = {given.realloc, "there is no such realloc rule"},
        [TRAIT_ORDER] = {given.order, "there is no such order"},
        [TRAIT_HEADER] = {given.header, "a header's size is written in digits"},
        [TRAIT_FOOTER] = {given.footer, "a footer's size is written in digits"},
        [TRAIT_ALIGN] = {given.align, "an alignment is written in digits"},
    };
    *rules = rules_unset();
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        const char *name = traits[trait].name;
        if (!name) {
            continue;
        }
        rules->choice[trait] = trait_find(trait, name, strlen(name));
        if (trait_is_number(trait) ? !read_number(name, &rules->choice[trait])
                                   : rules->choice[trait] == UNSET) {
            return traits[trait].error;
        }
    }
    return rules_conflict(*rules);
}

static const char *plan_heap(const heapstep_config *config, size_t size, Rules *rules,
                             Shape *shape) {
    const char *error = read_config(config, rules);
    if (error) {
        return error;
    }
    if (size > rules_layout(*rules)->largest_region) {
        return "the region is too large for this layout";
    }
    *shape = heap_shape(*rules, (uint32_t)size, false);
    return size < shape_smallest_region(shape) ? "the region is too small for this layout" : NULL;
}

static size_t workspace_for(Rules rules, const Shape *shape, size_t region_size) {
    size_t blocks = region_size / shape->smallest_block;
    size_t nodes = nodes_for(blocks < TABLED_BLOCKS ? blocks : TABLED_BLOCKS);
    size_t table = rules_layout(rules)->read ? 0 : sizeof(Table) + nodes * sizeof(TreeNode);
    return alignof(heapstep_heap) - 1 + sizeof(heapstep_heap) + shape->side_width * region_size +
           table;
}

static Index *start_table(Table *table, size_t size) {
    size_t nodes = (size - sizeof *table) / sizeof(TreeNode);
    table->index = (Index){.pool = {.nodes = table->nodes,
                                    .capacity = nodes < INT32_MAX ? (uint32_t)nodes : INT32_MAX},
                           .sorts_by_size = true};
    return &table->index;
}

const char *heapstep_config_error(const heapstep_config *config, size_t region_size) {
    Rules rules;
    Shape shape;
    return plan_heap(config, region_size, &rules, &shape);
}

size_t heapstep_workspace_size(const heapstep_config *config, size_t region_size) {
    Rules rules;
    Shape shape;
    return plan_heap(config, region_size, &rules, &shape)
               ? 0
               : workspace_for(rules, &shape, region_size);
}

heapstep_heap *heapstep_init(const heapstep_config *config, void *region, size_t region_size,
                             void *workspace, size_t workspace_size) {
    Rules rules;
    Shape shape;
    if (!region || !workspace || plan_heap(config, region_size, &rules, &shape) ||
        workspace_size < workspace_for(rules, &shape, region_size)) {
        return NULL;
    }
    size_t misalignment = -(uintptr_t)workspace % alignof(heapstep_heap);
    heapstep_heap *heap = (void *)((uint8_t *)workspace + misalignment);
    Storage storage = {
        .bytes = region, .side = (uint8_t *)(heap + 1), .keeps_data_up_to = UINT32_MAX};
    if (!rules_layout(rules)->read) {
        storage.index =
            start_table((void *)(heap + 1), workspace_size - misalignment - sizeof *heap);
    }
    heap_init(&heap->core, rules, (uint32_t)region_size, storage);
    return heap;
}

/* A pointer outside the region becomes the region's end, where no payload starts. */
static uint32_t address_of(const Heap *core, const void *pointer) {
    if (!pointer) {
        return NO_ADDRESS;
    }
    uintptr_t offset = (uintptr_t)pointer - (uintptr_t)core->storage.bytes;
    return offset < core->state.size ? (uint32_t)offset : core->state.size;
}

static void *pointer_from(const Heap *core, Outcome outcome) {
    return outcome.address == NO_ADDRESS ? NULL : core->storage.bytes + outcome.address;
}

void *heapstep_malloc(heapstep_heap *heap, size_t size) {
    return heapstep_realloc(heap, NULL, size);
}

void *heapstep_calloc(heapstep_heap *heap, size_t count, size_t size) {
    Heap *core = &heap->core;
    return table_is_full(core)
               ? NULL
               : pointer_from(core, heap_calloc(core, count, (Request){.size = size}));
}

void *heapstep_realloc(heapstep_heap *heap, void *pointer, size_t size) {
    Heap *core = &heap->core;
    if (size && table_is_full(core)) {
        return NULL;
    }
    return pointer_from(core,
                        heap_realloc(core, address_of(core, pointer), (Request){.size = size}));
}

bool heapstep_free(heapstep_heap *heap, void *pointer) {
    return heap_free(&heap->core, address_of(&heap->core, pointer)).result == RESULT_OK;
}

bool heapstep_is_valid(const heapstep_heap *heap, const void *pointer) {
    return heap_block_of(&heap->core, address_of(&heap->core, pointer)).size > 0;
}

bool heapstep_next_block(const heapstep_heap *heap, heapstep_block *block) {
    const Heap *core = &heap->core;
    Block next = block->size ? heap_after(core, hole_at((uint32_t)block->at, (uint32_t)block->size))
                             : heap_first(core);
    if (!next.size) {
        return false;
    }
    *block = (heapstep_block){
        .at = next.at,
        .size = next.size,
        .payload = core->storage.bytes + next.at + heap_header_of(core, next),
        .capacity = heap_capacity(core, next),
        .used = next.used,
    };
    return true;
}

const char *heapstep_verify(const heapstep_heap *heap, size_t *where) {
    uint32_t address;
    const char *broken = heap_verify(&heap->core, &address);
    if (broken && where) {
        *where = address;
    }
    return broken;
}
