/* The bytes of a heap that keeps none. Its bookkeeping follows from its blocks, so the layout is
 * asked to write it afresh, onto a scratchpad that covers only the bytes in question. */
#include "heap/decode.h"
#include "heap/edit.h"
#include "heap/lists/list.h"

static void paint(const Heap *heap, Scratchpad *pad) {
    Heap painter = *heap;
    painter.observer = (Observer){0};
    painter.rewind = NULL;
    painter.pad = pad;
    memset(pad->bytes, 0, pad->length);
    if (heap->layout->frame) {
        heap->layout->frame(&painter, 0);
    }
    if (pad->at < heap->shape.prefix) {
        list_write_heads(&painter);
    }
    /* From the block before, which may leave a note in the next header. */
    uint32_t first = pad->at < heap->state.end ? pad->at : heap->state.end - 1;
    Block block = heap_block_at(heap, first);
    block = block.size ? heap_before(heap, block) : block;
    block = block.size ? block : heap_first(heap);
    while (block.size && block.at < pad->at + pad->length) {
        heap->layout->write(&painter, block);
        list_write_links(&painter, block);
        /* While the region grows, there is a moment when its new space holds no block. */
        Block next = heap_after(heap, block);
        block = next.at > block.at ? next : (Block){0};
    }
}

void heap_read_bytes(const Heap *heap, uint32_t at, uint32_t length, uint8_t *out) {
    if (heap_keeps_data(heap)) {
        memcpy(out, heap->storage.bytes + at, length);
    } else {
        paint(heap, &(Scratchpad){out, at, length});
    }
}

/* NULL off the scratchpad. */
static uint8_t *pad_byte(const Scratchpad *pad, uint32_t at) {
    return at - pad->at < pad->length ? &pad->bytes[at - pad->at] : NULL;
}

uint64_t derived_load(const Heap *heap, uint32_t at, uint32_t width) {
    uint8_t bytes[sizeof(uint64_t)] = {0};
    if (!heap->pad) {
        heap_read_bytes(heap, at, width, bytes);
    }
    for (uint32_t i = 0; heap->pad && i < width; i++) {
        const uint8_t *byte = pad_byte(heap->pad, at + i);
        bytes[i] = byte ? *byte : 0;
    }
    return get_integer(bytes, width);
}

void derived_store(const Heap *heap, uint32_t at, uint32_t width, uint64_t value) {
    for (uint32_t i = 0; heap->pad && i < width; i++) {
        uint8_t *byte = pad_byte(heap->pad, at + i);
        if (byte) {
            *byte = (uint8_t)(value >> (8 * i));
        }
    }
}
