/* realloc, under each of its three rules. */
#include "heap/edit.h"

/* Returns how many bytes of the old payload the new one takes. */
static uint32_t move_data(Heap *heap, Block from, Block to, uint64_t size) {
    uint32_t capacity = heap_capacity(heap, from);
    uint32_t length = size < capacity ? (uint32_t)size : capacity;
    if (heap_keeps_data(heap)) {
        uint8_t *bytes = heap->storage.bytes;
        heap_will_write(heap, heap_payload(heap, to), length);
        memmove(bytes + heap_payload(heap, to), bytes + heap_payload(heap, from), length);
    }
    return length;
}

static Outcome realloc_by_copying(Heap *heap, Block old, Request request, uint64_t need) {
    Place place = heap_find_place(heap, request.policy, need);
    Outcome outcome = heap_take_place(heap, place, need, request.tag);
    if (outcome.result == RESULT_OK) {
        uint32_t length = move_data(heap, old, place.block, request.size);
        TELL(heap, EVENT_COPY, .block = place.block, .other = old, .amount = length);
        heap_release(heap, old);
    }
    return outcome;
}

/* `annexed` is the hole that follows, or no block when the old one is large enough alone. */
static Block resize(Heap *heap, Block old, Block annexed, uint32_t need, uint32_t tag) {
    uint32_t room = old.size + annexed.size;
    bool splits = room - need >= heap->shape.smallest_block;
    Block block = {.at = old.at, .size = splits ? need : room, .tag = tag, .used = true};
    Block rest = splits ? hole_at(block_end(block), room - need) : (Block){0};
    /* Read first, for the same reason as in heap_release. */
    Block beyond = heap_after(heap, annexed.size ? annexed : old);
    heap_retile(heap, &(Retile){.gone = {old, annexed}, .come = {block, rest}});
    TELL(heap, EVENT_RESIZE, .block = block, .other = rest, .low = old, .high = annexed,
         .need = need);
    if (splits) {
        heap_coalesce(heap, rest, block, beyond);
    }
    return block;
}

static Outcome realloc_in_place(Heap *heap, Block old, Request request, uint64_t need) {
    Block next = heap_after(heap, old);
    Block annexed = old.size < need && block_is_hole(next) ? next : (Block){0};
    bool stays = old.size + annexed.size >= need;
    TELL(heap, EVENT_WEIGH, .block = old, .high = next, .need = need, .stays = stays);
    if (!stays) {
        return realloc_by_copying(heap, old, request, need);
    }
    Block block = resize(heap, old, annexed, (uint32_t)need, request.tag);
    return (Outcome){RESULT_OK, heap_payload(heap, block), 0};
}

static Outcome realloc_by_merging(Heap *heap, Block old, Request request, uint64_t need) {
    Rewind rewind;
    rewind_begin(heap, &rewind);
    heap_release(heap, old);
    Place place = heap_find_place(heap, request.policy, need);
    if (!place.block.size) {
        rewind_roll_back(heap);
        TELL(heap, EVENT_ROLLBACK, .block = old);
        return (Outcome){RESULT_FAILED, NO_ADDRESS, place.visited};
    }
    heap->rewind = NULL;
    /* The data moves before the split, whose header could land in the middle of it. */
    if (place.block.at != old.at) {
        uint32_t length = move_data(heap, old, place.block, request.size);
        TELL(heap, EVENT_COPY, .block = place.block, .other = old, .amount = length);
    }
    return heap_take_place(heap, place, need, request.tag);
}

Outcome heap_realloc(Heap *heap, uint32_t address, Request request) {
    static Outcome (*const RULES[])(Heap *, Block, Request, uint64_t) = {
        [REALLOC_INPLACE] = realloc_in_place,
        [REALLOC_MERGE] = realloc_by_merging,
        [REALLOC_COPY] = realloc_by_copying,
    };
    if (address == NO_ADDRESS) {
        return heap_malloc(heap, request);
    }
    if (request.size == 0) {
        return heap_free(heap, address);
    }
    Block old = heap_block_of(heap, address);
    if (!old.size) {
        return no_block(RESULT_INVALID);
    }
    TELL(heap, EVENT_CHECK, .block = old);
    uint64_t need = heap_measure(heap, request.size);
    return RULES[heap->rules.choice[TRAIT_REALLOC]](heap, old, request, need);
}
