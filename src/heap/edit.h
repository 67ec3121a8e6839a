/* The few ways in which the allocator changes a heap. All bookkeeping goes through them, which is
 * what keeps the index, the observer and a pending rollback in step with the bytes. */
#pragma once

#include "heap/heap.h"

#include <string.h>

/* Enough for one release with its merges, of which buddies can have one for each bit of a size. */
enum { REWIND_STORES = 96, REWIND_RETILES = 40 };

typedef struct {
    uint32_t at, width;
    uint64_t old;
} Overwrite;

struct Rewind {
    HeapState state;
    Overwrite stores[REWIND_STORES];
    Retile retiles[REWIND_RETILES];
    int store_count, retile_count;
};

struct Scratchpad {
    uint8_t *bytes;
    uint32_t at, length;
};

/* For a heap that keeps no bytes. */
uint64_t derived_load(const Heap *heap, uint32_t at, uint32_t width);
void derived_store(const Heap *heap, uint32_t at, uint32_t width, uint64_t value);

/* Little-endian and unaligned, whatever the machine is. */
static inline uint64_t get_integer(const uint8_t *bytes, uint32_t width) {
    uint64_t value = 0;
    for (uint32_t i = 0; i < width; i++) {
        value |= (uint64_t)bytes[i] << (8 * i);
    }
    return value;
}

static inline void put_integer(uint8_t *bytes, uint32_t width, uint64_t value) {
    for (uint32_t i = 0; i < width; i++) {
        bytes[i] = (uint8_t)(value >> (8 * i));
    }
}

static inline uint64_t heap_load(const Heap *heap, uint32_t at, uint32_t width) {
    return heap_keeps_data(heap) ? get_integer(heap->storage.bytes + at, width)
                                 : derived_load(heap, at, width);
}

static inline void heap_will_write(const Heap *heap, uint32_t at, uint32_t length) {
    if (heap->observer.before_write) {
        heap->observer.before_write(heap->observer.context, at, length);
    }
}

static inline void heap_store(Heap *heap, uint32_t at, uint32_t width, uint64_t value) {
    heap_will_write(heap, at, width);
    if (!heap_keeps_data(heap)) {
        derived_store(heap, at, width, value);
        return;
    }
    if (heap->rewind) {
        heap->rewind->stores[heap->rewind->store_count++] =
            (Overwrite){at, width, heap_load(heap, at, width)};
    }
    put_integer(heap->storage.bytes + at, width, value);
}

/* Whether anything comes of the layout's writes: bytes, or an observer's knowledge of them. */
static inline bool heap_heeds_writes(const Heap *heap) {
    return heap_keeps_data(heap) || heap->observer.before_write;
}

/* A macro, so that an event is not even built when nobody is watching. */
#define TELL(heap, ...)                                                                            \
    ((heap)->observer.event                                                                        \
         ? (heap)->observer.event((heap)->observer.context, &(Event){__VA_ARGS__})                 \
         : (void)0)

void heap_retile(Heap *heap, const Retile *change);
Block heap_mark(Heap *heap, Block block, bool used, uint32_t tag);
/* Changes what the index keeps of a block, and no byte. */
void heap_relabel(Heap *heap, Block block, Block relabelled);
/* Neither hole may be on a free list. */
Block heap_merge(Heap *heap, Block low, Block high);
/* Marks a block in use as free, and coalesces it. */
void heap_release(Heap *heap, Block block);

/* Where a request is to go: `block` is the part of `hole` that it takes. */
typedef struct {
    Block hole, block;
    uint32_t visited;
} Place;

/* Searches, and grows the region if it must. There is no block when the request fails. */
Place heap_find_place(Heap *heap, const Policy *policy, uint64_t need);
/* Splits the hole and marks the block as in use. */
Outcome heap_take_place(Heap *heap, Place place, uint64_t need, uint32_t tag);
/* heap_need, told to the observer. */
uint64_t heap_measure(const Heap *heap, uint64_t size);

/* Adds room for `need` bytes and returns the last block, or no block at the layout's limit. */
Block heap_grow(Heap *heap, uint64_t need);

void rewind_begin(Heap *heap, Rewind *rewind);
/* Stops recording, and undoes all since rewind_begin. */
void rewind_roll_back(Heap *heap);
