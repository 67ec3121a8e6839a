#include "heap/decode.h"

#include "heap/edit.h"

static int64_t sign_extended(uint64_t value, unsigned bits) {
    uint64_t sign = UINT64_C(1) << (bits - 1);
    return (int64_t)((value ^ sign) - sign);
}

int64_t heap_word(const Heap *heap, uint32_t at, Word word) {
    uint64_t value = heap_load(heap, at, word.width);
    return word.kind == WORD_SIGNED ? sign_extended(value, 8U * word.width) : (int64_t)value;
}

int64_t heap_field(const Heap *heap, uint32_t at, Field field) {
    uint64_t header =
        heap_load(heap, at, heap->shape.header_words[0].width + heap->shape.header_words[1].width);
    uint64_t value = header >> field.first_bit & (UINT64_MAX >> (64 - field.bits));
    if (field.kind == FIELD_SIGNED) {
        return sign_extended(value, field.bits);
    }
    return (int64_t)(field.kind == FIELD_UNSHIFTED ? value << field.first_bit : value);
}

uint32_t heap_status(const Heap *heap, uint32_t at) {
    if (!heap_keeps_data(heap)) {
        Block block = heap_block_at(heap, at);
        return block.used ? block_end(block) - at : 0;
    }
    uint32_t width = heap->shape.side_width;
    return (uint32_t)get_integer(heap->storage.side + (size_t)at * width, width);
}
