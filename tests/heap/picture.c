/* A heap as text, decoded from its bytes. */
#include "rig.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAP_WIDTH = 96, MOST_LISTED = 64 };

/* No block at the end, or where the bytes make no sense. */
static Block decoded(const Heap *heap, uint32_t at) {
    if (heap->state.end - at < heap->shape.smallest_block) {
        return (Block){0};
    }
    Block block = heap->layout->read ? heap->layout->read(heap, at) : heap_block_at(heap, at);
    return block.size <= heap->state.end - at ? block : (Block){0};
}

static char *list_capacities(const Heap *heap) {
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    assert_non_null(stream);
    const char *separator = "";
    for (Block block = decoded(heap, heap->shape.prefix); block.size;
         block = decoded(heap, block_end(block))) {
        fprintf(stream, block.used ? "%s%u" : "%s(%u)", separator, heap_capacity(heap, block));
        separator = " ";
    }
    fclose(stream);
    return text;
}

static void print_map(const Heap *heap) {
    char map[MAP_WIDTH + 1] = {0};
    memset(map, '?', MAP_WIDTH);
    uint64_t span = heap->state.end - heap->shape.prefix;
    for (Block block = decoded(heap, heap->shape.prefix); block.size;
         block = decoded(heap, block_end(block))) {
        uint64_t from = (uint64_t)(block.at - heap->shape.prefix) * MAP_WIDTH / span;
        uint64_t to = (uint64_t)(block_end(block) - heap->shape.prefix) * MAP_WIDTH / span;
        memset(map + from, block.used ? '#' : '.', to - from);
        map[from] = '|';
    }
    fprintf(stderr, "%s|\n", map);
}

static void print_blocks(const Heap *heap) {
    Block block = decoded(heap, heap->shape.prefix);
    for (int i = 0; block.size && i < MOST_LISTED; i++, block = decoded(heap, block_end(block))) {
        fprintf(stderr, "%8u: %s, capacity %u\n", block.at, block.used ? "used" : "free",
                heap_capacity(heap, block));
    }
}

void print_heap(const Heap *heap) {
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        int choice = heap->rules.choice[trait];
        if (choice != UNSET && trait_is_number(trait)) {
            fprintf(stderr, "%s %d, ", trait_name(trait), choice);
        } else if (choice != UNSET) {
            fprintf(stderr, "%s %s, ", trait_name(trait), trait_choice(trait, choice)->name);
        }
    }
    fprintf(stderr, "%s region of %u B, rover at %u, %s\n", heap_grows(heap) ? "growing" : "fixed",
            heap->state.size, heap->state.rover, heap->storage.index ? "indexed" : "walked");
    print_map(heap);
    print_blocks(heap);
    uint32_t where;
    const char *broken = heap_verify(heap, &where);
    if (broken) {
        fprintf(stderr, "broken at %u: %s\n", where, broken);
    }
}

bool heap_looks_like(const Heap *heap, const char *capacities) {
    char *found = list_capacities(heap);
    bool same = strcmp(found, capacities) == 0;
    if (!same) {
        fprintf(stderr, "expected %s\n   found %s\n", capacities, found);
    }
    free(found);
    uint32_t where;
    return same && !heap_verify(heap, &where);
}
