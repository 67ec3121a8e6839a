/* A 16-bit capacity and a lock byte. Nothing points back, so merging sweeps from the start. */
#include "heap/edit.h"

enum { PREFIX = 4, CAPACITY = 2, HEADER = CAPACITY + 1 };

static Shape lockbyte_shape(Rules rules, uint32_t capacity) {
    (void)rules, (void)capacity;
    return (Shape){
        .prefix = PREFIX,
        .header = HEADER,
        .align = 1,
        .prefix_words = {{PREFIX, WORD_UNSIGNED}},
        .header_words = {{CAPACITY, WORD_UNSIGNED}, {1, WORD_UNSIGNED}},
        .fields = {{"capacity", 0, 16, FIELD_NUMBER}, {"lock", 16, 8, FIELD_NUMBER}},
    };
}

static void lockbyte_frame(Heap *heap, uint32_t old_size) {
    (void)old_size;
    heap_store(heap, 0, PREFIX, heap->state.size);
}

static const char *lockbyte_verify_frame(const Heap *heap, uint32_t *where) {
    *where = 0;
    bool agrees = heap_load(heap, 0, PREFIX) == heap->state.size;
    return agrees ? NULL : "the region's size is misrecorded";
}

static Block lockbyte_read(const Heap *heap, uint32_t at) {
    return (Block){.at = at,
                   .size = (uint32_t)heap_load(heap, at, CAPACITY) + HEADER,
                   .used = heap_load(heap, at + CAPACITY, 1) != 0};
}

static void lockbyte_write(Heap *heap, Block block) {
    heap_store(heap, block.at, HEADER, (block.size - HEADER) | (uint32_t)block.used << 16);
}

static const char *lockbyte_verify(const Heap *heap, Block block, Block previous) {
    (void)previous;
    return heap_load(heap, block.at + CAPACITY, 1) > 1 ? "a lock byte is neither 0 nor 1" : NULL;
}

const Layout LOCKBYTE_LAYOUT = {
    .label = {"lockbyte", "lock byte", NULL, "3 B header: a 16-bit capacity and a lock byte"},
    .coalesce = COALESCE_BOTH,
    .realloc = REALLOC_INPLACE,
    .largest_region = PREFIX + HEADER + UINT16_MAX,
    .largest_because = "its size field has 16 bits",
    .finds_previous = "by a sweep from the start",
    .shape = lockbyte_shape,
    .frame = lockbyte_frame,
    .read = lockbyte_read,
    .write = lockbyte_write,
    .verify = lockbyte_verify,
    .verify_frame = lockbyte_verify_frame,
};
