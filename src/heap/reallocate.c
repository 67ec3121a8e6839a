/* realloc, under each of its three rules. */
#include "heap/cutting/cutting.h"
#include "heap/edit.h"
#include "heap/lists/list.h"
#include "heap/move.h"

static Outcome realloc_by_copying(Heap *heap, Block old, Request request, uint64_t need) {
    Place place = heap_find_place(heap, request.policy, need);
    Outcome outcome = heap_take_place(heap, place, need, request.tag);
    if (outcome.result == RESULT_OK) {
        DataMove move = move_plan(heap, old, request.size);
        move_middle(heap, &move, place.block);
        move_fringes(heap, &move, place.block);
        TELL(heap, EVENT_COPY, .block = place.block, .other = old, .amount = move.length);
        heap_release(heap, old);
    }
    return outcome;
}

static Outcome realloc_in_place(Heap *heap, Block old, Request request, uint64_t need) {
    Block block = heap->cutting->resize(heap, old, need, request.tag);
    return block.size ? (Outcome){RESULT_OK, heap_payload(heap, block), 0}
                      : realloc_by_copying(heap, old, request, need);
}

static Outcome realloc_by_merging(Heap *heap, Block old, Request request, uint64_t need) {
    DataMove move = move_plan(heap, old, request.size);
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
    move_middle(heap, &move, place.block);
    if (place.block.at != old.at) {
        TELL(heap, EVENT_COPY, .block = place.block, .other = old, .amount = move.length);
    }
    Outcome outcome = heap_take_place(heap, place, need, request.tag);
    move_fringes(heap, &move, place.block);
    return outcome;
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
    list_renumber_if_due(heap);
    TELL(heap, EVENT_CHECK, .block = old);
    uint64_t need = heap_measure(heap, request.size);
    return RULES[heap->rules.choice[TRAIT_REALLOC]](heap, old, request, need);
}
