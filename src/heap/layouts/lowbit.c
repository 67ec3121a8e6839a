/* Capacities are even, which leaves their lowest bit free to say "in use". */
#include "heap/edit.h"

enum { HEADER = 4, IN_USE = 1 };

static Shape lowbit_shape(Rules rules, uint32_t capacity) {
    (void)rules, (void)capacity;
    return (Shape){
        .header = HEADER,
        .align = 2,
        .header_words = {{HEADER, WORD_UNSIGNED}},
        .fields = {{"capacity", 1, 31, FIELD_UNSHIFTED}, {"in use", 0, 1, FIELD_NUMBER}},
    };
}

static Block lowbit_read(const Heap *heap, uint32_t at) {
    uint32_t header = (uint32_t)heap_load(heap, at, HEADER);
    return (Block){
        .at = at, .size = (header & ~(uint32_t)IN_USE) + HEADER, .used = header & IN_USE};
}

static void lowbit_write(Heap *heap, Block block) {
    heap_store(heap, block.at, HEADER, (block.size - HEADER) | (block.used ? IN_USE : 0));
}

const Layout LOWBIT_LAYOUT = {
    .label = {"lowbit", "low bit", NULL,
              "4 B header: an even capacity, its low bit set when in use; merges forward only"},
    .coalesce = COALESCE_NEXT,
    .realloc = REALLOC_INPLACE,
    .largest_region = LARGEST_REGION,
    .largest_because = "addresses have 31 bits",
    .finds_previous = "by a walk from the start",
    .shape = lowbit_shape,
    .read = lowbit_read,
    .write = lowbit_write,
};
