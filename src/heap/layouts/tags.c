/* Boundary tags: the capacity at both ends of a block, negative while it is in use. */
#include "heap/edit.h"
#include "heap/layouts/footer.h"

enum { TAG = 4, MARKER = '+', PREFIX = 1 + TAG };

static Shape tags_shape(Rules rules, uint32_t capacity) {
    (void)rules, (void)capacity;
    return (Shape){
        .prefix = PREFIX,
        .header = TAG,
        .footer = TAG,
        .align = 1,
        .prefix_words = {{1, WORD_CHARACTER}, {TAG, WORD_SIGNED}},
        .header_words = {{TAG, WORD_SIGNED}},
        .fields = {{"capacity, negative when in use", 0, 32, FIELD_SIGNED}},
    };
}

static void tags_frame(Heap *heap, uint32_t old_size) {
    (void)old_size;
    heap_store(heap, 0, 1, MARKER);
    heap_store(heap, 1, TAG, heap->state.size);
}

static const char *tags_verify_frame(const Heap *heap, uint32_t *where) {
    *where = 0;
    if (heap_load(heap, 0, 1) != MARKER) {
        return "the region does not start with its marker";
    }
    *where = 1;
    return heap_load(heap, 1, TAG) == heap->state.size ? NULL : "the region's size is misrecorded";
}

static Block tags_read(const Heap *heap, uint32_t at) {
    uint32_t tag = (uint32_t)heap_load(heap, at, TAG);
    bool used = tag >> 31;
    return (Block){.at = at, .size = (used ? -tag : tag) + 2 * TAG, .used = used};
}

static void tags_write(Heap *heap, Block block) {
    uint32_t capacity = block.size - 2 * TAG;
    uint32_t tag = block.used ? -capacity : capacity;
    heap_store(heap, block.at, TAG, tag);
    heap_store(heap, block_end(block) - TAG, TAG, tag);
}

static void tags_swallow(Heap *heap, uint32_t at) {
    heap_store(heap, at - TAG, 2 * TAG, 0);
}

const Layout TAGS_LAYOUT = {
    .label = {"tags", "boundary tags", NULL,
              "boundary tags: a 4 B header and footer hold the capacity, negative when in use"},
    .coalesce = COALESCE_BOTH,
    .realloc = REALLOC_INPLACE,
    .largest_region = LARGEST_REGION,
    .largest_because = "its sizes are signed 32-bit numbers",
    .finds_previous = "by its footer",
    .shape = tags_shape,
    .frame = tags_frame,
    .read = tags_read,
    .write = tags_write,
    .previous = previous_by_footer,
    .swallow = tags_swallow,
    .verify = verify_footer,
    .verify_frame = tags_verify_frame,
};
