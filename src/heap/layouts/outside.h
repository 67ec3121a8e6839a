/* Shared by the layouts whose records are outside the region. A block in use may have a header,
 * which only notes its size, and a hole has none. */
#pragma once

#include "heap/edit.h"

enum {
    OUTSIDE_TRAITS = TRAIT_BIT(TRAIT_HEADER) | TRAIT_BIT(TRAIT_ALIGN) | TRAIT_BIT(TRAIT_BASE),
    NOTED_SIZE = 4
};

static inline Shape outside_shape(Rules rules) {
    Shape shape = {.header = (uint32_t)rules.choice[TRAIT_HEADER], .holes_differ = true};
    if (shape.header >= NOTED_SIZE) {
        shape.header_words[0] = (Word){NOTED_SIZE, WORD_UNSIGNED};
        shape.fields[0] = (Field){"capacity", 0, 8 * NOTED_SIZE, FIELD_NUMBER};
    }
    return shape;
}

static inline const char *outside_conflict(Rules rules) {
    if (rules.choice[TRAIT_HEADER] > LARGEST_HEADER) {
        return "a header has at most 1,024 bytes";
    }
    return rules.choice[TRAIT_ALIGN] == 0 ? "the least alignment is 1, which rounds nothing" : NULL;
}

static inline void outside_write(Heap *heap, Block block) {
    uint32_t header = heap_header_of(heap, block);
    uint32_t noted = header >= NOTED_SIZE ? NOTED_SIZE : 0;
    heap_fill(heap, block.at + noted, header - noted, 0);
    if (noted) {
        heap_store(heap, block.at, noted, heap_capacity(heap, block));
    }
}
