/* Shared by the layouts whose footer is a copy of the header. */
#pragma once

#include "heap/edit.h"

static inline uint32_t previous_by_footer(const Heap *heap, uint32_t at) {
    return at - heap->layout->read(heap, at - heap->shape.hole_footer).size;
}

static inline const char *verify_footer(const Heap *heap, Block block, Block previous) {
    (void)previous;
    uint32_t width = heap->shape.footer;
    bool agree =
        heap_load(heap, block.at, width) == heap_load(heap, block_end(block) - width, width);
    return agree ? NULL : "a footer differs from its header";
}
