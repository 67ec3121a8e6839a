/* Bookkeeping values as the bytes hold them, for showing. */
#pragma once

#include "heap/heap.h"

/* In a heap that keeps no data, all but the bookkeeping reads as 0. */
void heap_read_bytes(const Heap *heap, uint32_t at, uint32_t length, uint8_t *out);

static inline uint8_t heap_byte(const Heap *heap, uint32_t at) {
    uint8_t byte;
    heap_read_bytes(heap, at, 1, &byte);
    return byte;
}

int64_t heap_word(const Heap *heap, uint32_t at, Word word);
/* One field of the header or footer at `at`. */
int64_t heap_field(const Heap *heap, uint32_t at, Field field);
/* An entry of the status array, in a layout that has one. */
uint32_t heap_status(const Heap *heap, uint32_t at);
