/* Bookkeeping values as the bytes hold them, for showing. */
#pragma once

#include "heap/heap.h"

int64_t heap_word(const Heap *heap, uint32_t at, Word word);
/* One field of the header or footer at `at`. */
int64_t heap_field(const Heap *heap, uint32_t at, Field field);
/* An entry of the status array, in a layout that has one. */
uint32_t heap_status(const Heap *heap, uint32_t at);
