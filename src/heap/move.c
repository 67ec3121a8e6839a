#include "heap/move.h"

#include "heap/edit.h"

static uint32_t lesser(uint64_t one, uint32_t other) {
    return one < other ? (uint32_t)one : other;
}

DataMove move_plan(const Heap *heap, Block old, uint64_t size) {
    DataMove move = {.from = heap_payload(heap, old),
                     .length = lesser(size, heap_capacity(heap, old))};
    if (heap_keeps_data(heap)) {
        const uint8_t *data = heap->storage.bytes + move.from;
        move.head = lesser(move.length, 2 * heap->shape.link);
        move.tail = lesser(move.length - move.head, heap->shape.hole_footer - heap->shape.footer);
        memcpy(move.head_bytes, data, move.head);
        memcpy(move.tail_bytes, data + move.length - move.tail, move.tail);
    }
    return move;
}

static void put_data(Heap *heap, uint32_t at, const uint8_t *data, uint32_t length) {
    if (length) {
        heap_will_write(heap, at, length);
        memmove(heap->storage.bytes + at, data, length);
    }
}

void move_middle(Heap *heap, const DataMove *move, Block to) {
    if (heap_keeps_data(heap) && heap_payload(heap, to) != move->from) {
        put_data(heap, heap_payload(heap, to) + move->head,
                 heap->storage.bytes + move->from + move->head,
                 move->length - move->head - move->tail);
    }
}

void move_fringes(Heap *heap, const DataMove *move, Block to) {
    if (heap_keeps_data(heap)) {
        uint32_t at = heap_payload(heap, to);
        put_data(heap, at, move->head_bytes, move->head);
        put_data(heap, at + move->length - move->tail, move->tail_bytes, move->tail);
    }
}
