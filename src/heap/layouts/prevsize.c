/* One 64-bit header holds this block's size and the previous block's, so no footer is needed. */
#include "heap/edit.h"

enum { HEADER = 8, SIZE_BITS = 31, IN_USE_BIT = 62 };

#define SIZE_MASK ((UINT64_C(1) << SIZE_BITS) - 1)
#define PREVIOUS_MASK (SIZE_MASK << SIZE_BITS)

static Shape prevsize_shape(Rules rules, uint32_t capacity) {
    (void)rules, (void)capacity;
    return (Shape){
        .header = HEADER,
        .align = 8,
        .header_words = {{HEADER, WORD_UNSIGNED}},
        .fields = {{"block size", 0, SIZE_BITS, FIELD_NUMBER},
                   {"previous size", SIZE_BITS, SIZE_BITS, FIELD_NUMBER},
                   {"in use", IN_USE_BIT, 1, FIELD_NUMBER},
                   {"spare", IN_USE_BIT + 1, 1, FIELD_SPARE}},
    };
}

static uint32_t previous_size(const Heap *heap, uint32_t at) {
    return (uint32_t)(heap_load(heap, at, HEADER) >> SIZE_BITS & SIZE_MASK);
}

static Block prevsize_read(const Heap *heap, uint32_t at) {
    uint64_t header = heap_load(heap, at, HEADER);
    return (Block){
        .at = at, .size = (uint32_t)(header & SIZE_MASK), .used = header >> IN_USE_BIT & 1};
}

static void prevsize_write(Heap *heap, Block block) {
    uint64_t previous = block.at ? previous_size(heap, block.at) : 0;
    heap_store(heap, block.at, HEADER,
               block.size | previous << SIZE_BITS | (uint64_t)block.used << IN_USE_BIT);
    uint32_t next = block_end(block);
    if (next < heap->state.end && previous_size(heap, next) != block.size) {
        uint64_t rest = heap_load(heap, next, HEADER) & ~PREVIOUS_MASK;
        heap_store(heap, next, HEADER, rest | (uint64_t)block.size << SIZE_BITS);
    }
}

static uint32_t prevsize_previous(const Heap *heap, uint32_t at) {
    return at - previous_size(heap, at);
}

static const char *prevsize_verify(const Heap *heap, Block block, Block previous) {
    return previous_size(heap, block.at) == previous.size
               ? NULL
               : "a header has the wrong size for the block before it";
}

const Layout PREVSIZE_LAYOUT = {
    .label = {"prevsize", "previous size", NULL,
              "8 B header: this block's size and the previous block's; aligned to 8"},
    .coalesce = COALESCE_BOTH,
    .realloc = REALLOC_MERGE,
    .largest_region = LARGEST_REGION,
    .largest_because = "its size fields have 31 bits",
    .finds_previous = "by the size in this header",
    .shape = prevsize_shape,
    .read = prevsize_read,
    .write = prevsize_write,
    .previous = prevsize_previous,
    .verify = prevsize_verify,
};
