/* No bookkeeping in the region. A status array beside it has an entry for each byte: 0 when the
 * byte is free, and otherwise the bytes left in its allocation. */
#include "heap/decode.h"
#include "heap/edit.h"

static uint32_t entry_width(uint32_t capacity) {
    if (capacity <= UINT8_MAX) {
        return 1;
    }
    return capacity <= UINT16_MAX ? 2 : 4;
}

static Shape shadow_shape(Rules rules, uint32_t capacity) {
    (void)rules;
    return (Shape){.align = 1, .side_width = entry_width(capacity)};
}

static const char *shadow_conflict(Rules rules) {
    return rules.choice[TRAIT_COALESCE] == COALESCE_BOTH
               ? NULL
               : "shadow always merges both ways, since a run of zeros is one hole";
}

static uint8_t *entry_at(const Heap *heap, uint32_t at) {
    return heap->storage.side + (size_t)at * heap->shape.side_width;
}

static void shadow_frame(Heap *heap, uint32_t old_size) {
    if (heap_keeps_data(heap)) {
        memset(entry_at(heap, old_size), 0,
               (size_t)(heap->state.size - old_size) * heap->shape.side_width);
    }
}

static Block shadow_read(const Heap *heap, uint32_t at) {
    uint32_t status = heap_status(heap, at);
    if (status) {
        return (Block){.at = at, .size = status, .used = true};
    }
    uint32_t end = at + 1;
    while (end < heap->state.end && heap_status(heap, end) == 0) {
        end++;
    }
    return hole_at(at, end - at);
}

static void shadow_write(Heap *heap, Block block) {
    uint32_t width = heap->shape.side_width;
    uint32_t end = block_end(block);
    uint32_t at = block.at;
    if (!heap_keeps_data(heap)) {
        return;
    }
    if (block.used) {
        for (uint8_t *entry = entry_at(heap, at); at < end; at++, entry += width) {
            put_integer(entry, width, end - at);
        }
        return;
    }
    /* Only the start of a new hole can have been in use, so a large one costs no more. */
    uint32_t stale = heap_status(heap, at);
    memset(entry_at(heap, at), 0, (size_t)(stale < block.size ? stale : block.size) * width);
}

static const char *shadow_verify(const Heap *heap, Block block, Block previous) {
    (void)previous;
    for (uint32_t at = block.at; block.used && at < block_end(block); at++) {
        if (heap_status(heap, at) != block_end(block) - at) {
            return "the status entries of a block do not count down to 1";
        }
    }
    return NULL;
}

const Layout SHADOW_LAYOUT = {
    .label = {"shadow", "status array", NULL,
              "no headers: a status array beside the region has an entry for each byte"},
    .coalesce = COALESCE_BOTH,
    .realloc = REALLOC_INPLACE,
    .largest_region = 64U << 20,
    .largest_because = "its status array is four times as large again",
    .finds_previous = "by the status entry below",
    .shape = shadow_shape,
    .conflict = shadow_conflict,
    .frame = shadow_frame,
    .read = shadow_read,
    .write = shadow_write,
    .verify = shadow_verify,
};
