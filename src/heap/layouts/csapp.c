/* The implicit list of "Computer Systems: A Programmer's Perspective": boundary tags that hold the
 * block's size and an in-use bit, between a prologue block and an epilogue header. */
#include "heap/edit.h"
#include "heap/layouts/footer.h"

enum { TAG = 4, ALIGN = 8, IN_USE = 1, PROLOGUE = 2 * TAG };

static Shape csapp_shape(Rules rules, uint32_t capacity) {
    (void)rules, (void)capacity;
    return (Shape){
        .prefix = TAG + PROLOGUE,
        .suffix = TAG,
        .header = TAG,
        .footer = TAG,
        .align = ALIGN,
        .prefix_words = {{TAG, WORD_UNSIGNED}, {TAG, WORD_UNSIGNED}, {TAG, WORD_UNSIGNED}},
        .header_words = {{TAG, WORD_UNSIGNED}},
        .fields = {{"block size", 3, 29, FIELD_UNSHIFTED},
                   {"spare", 1, 2, FIELD_SPARE},
                   {"in use", 0, 1, FIELD_NUMBER}},
    };
}

static void csapp_frame(Heap *heap, uint32_t old_size) {
    if (old_size == 0) {
        heap_store(heap, 0, TAG, 0);
        heap_store(heap, TAG, TAG, PROLOGUE | IN_USE);
        heap_store(heap, 2 * TAG, TAG, PROLOGUE | IN_USE);
    }
    heap_store(heap, heap->state.end, TAG, IN_USE);
}

static const char *csapp_verify_frame(const Heap *heap, uint32_t *where) {
    *where = TAG;
    if (heap_load(heap, TAG, TAG) != (PROLOGUE | IN_USE) ||
        heap_load(heap, 2 * TAG, TAG) != (PROLOGUE | IN_USE)) {
        return "the prologue has been overwritten";
    }
    *where = heap->state.end;
    return heap_load(heap, *where, TAG) == IN_USE ? NULL : "the epilogue has been overwritten";
}

static Block csapp_read(const Heap *heap, uint32_t at) {
    uint32_t tag = (uint32_t)heap_load(heap, at, TAG);
    return (Block){.at = at, .size = tag & ~(uint32_t)IN_USE, .used = tag & IN_USE};
}

static void csapp_write(Heap *heap, Block block) {
    uint32_t tag = block.size | (block.used ? IN_USE : 0);
    heap_store(heap, block.at, TAG, tag);
    heap_store(heap, block_end(block) - TAG, TAG, tag);
}

const Layout CSAPP_LAYOUT = {
    .label = {"csapp", "CS:APP", "implicit implicit-list",
              "the textbook's implicit list: 4 B header and footer, aligned to 8"},
    .coalesce = COALESCE_BOTH,
    .realloc = REALLOC_COPY,
    .largest_region = LARGEST_REGION,
    .largest_because = "addresses have 31 bits",
    .finds_previous = "by its footer",
    .shape = csapp_shape,
    .frame = csapp_frame,
    .read = csapp_read,
    .write = csapp_write,
    .previous = previous_by_footer,
    .verify = verify_footer,
    .verify_frame = csapp_verify_frame,
};
