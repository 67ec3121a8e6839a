/* malloc and calloc: measure, search, choose an edge, split, claim. */
#include "heap/cutting/cutting.h"
#include "heap/edit.h"
#include "heap/lists/list.h"

/* No block is this large, so a larger need searches the same and finds nothing. */
static uint32_t searchable(uint64_t need) {
    return need > LARGEST_REGION ? UINT32_MAX : (uint32_t)need;
}

static Event weigh_edges(const Heap *heap, Block hole) {
    Event edge = {
        EVENT_EDGE,
        .block = hole,
        .low_run = heap->finder->run_below(heap, hole),
        .high_run = heap->finder->run_above(heap, hole),
        .open_ended = heap_grows(heap) && block_end(hole) == heap->state.end,
    };
    edge.takes_high = !edge.open_ended && edge.high_run < edge.low_run;
    return edge;
}

static Block part_to_take(const Heap *heap, const Policy *policy, Block hole, uint32_t need) {
    if (hole.size - need < heap->shape.smallest_block) {
        return hole_at(hole.at, hole.size);
    }
    if (!policy->hugs_edge) {
        return hole_at(hole.at, need);
    }
    Event edge = weigh_edges(heap, hole);
    if (heap->observer.event) {
        heap->observer.event(heap->observer.context, &edge);
    }
    return hole_at(edge.takes_high ? block_end(hole) - need : hole.at, need);
}

Block heap_foresee(const Heap *heap, const Policy *policy, uint64_t need) {
    Heap unobserved = *heap;
    unobserved.observer = (Observer){0};
    Block hole = policy->pick(heap, searchable(need)).block;
    return hole.size ? part_to_take(&unobserved, policy, hole, (uint32_t)need) : hole;
}

uint64_t heap_measure(const Heap *heap, uint64_t size) {
    uint64_t need = heap_need(heap, size);
    TELL(heap, EVENT_MEASURE, .amount = size, .need = need);
    return need;
}

Place heap_find_place(Heap *heap, const Policy *policy, uint64_t need) {
    policy = policy && !heap->layout->policy ? policy : heap->policy;
    Pick pick = policy->pick(heap, searchable(need));
    TELL(heap, EVENT_SEARCH, .block = pick.block, .need = need, .policy = policy,
         .from = heap_search_start(heap, searchable(need),
                                   policy->roves ? heap->state.rover : NO_ADDRESS)
                     .at,
         .visited = pick.visited);
    Place place = {.hole = pick.block, .visited = pick.visited};
    if (place.hole.size) {
        heap->state.rover = place.hole.at;
    } else if (heap_grows(heap)) {
        place.hole = heap_grow(heap, need);
    }
    if (place.hole.size) {
        place.block = part_to_take(heap, policy, place.hole, (uint32_t)need);
    }
    return place;
}

Outcome heap_take_place(Heap *heap, Place place, uint64_t need, uint32_t tag) {
    if (!place.block.size) {
        return (Outcome){RESULT_FAILED, NO_ADDRESS, place.visited};
    }
    if (place.block.size < place.hole.size) {
        heap->cutting->split(heap, place.hole, place.block);
    } else {
        list_take(heap, &place.hole);
        TELL(heap, EVENT_WHOLE, .block = place.block, .need = need);
    }
    Block block = heap_mark(heap, place.block, true, tag);
    TELL(heap, EVENT_CLAIM, .block = block);
    return (Outcome){RESULT_OK, heap_payload(heap, block), place.visited};
}

Outcome heap_malloc(Heap *heap, Request request) {
    if (request.size == 0) {
        return no_block(RESULT_OK);
    }
    uint64_t need = heap_measure(heap, request.size);
    return heap_take_place(heap, heap_find_place(heap, request.policy, need), need, request.tag);
}

Outcome heap_calloc(Heap *heap, uint64_t count, Request request) {
    if (count && request.size > UINT64_MAX / count) {
        return no_block(RESULT_FAILED);
    }
    request.size *= count;
    Outcome outcome = heap_malloc(heap, request);
    if (outcome.address != NO_ADDRESS) {
        heap_fill(heap, outcome.address, (uint32_t)request.size, 0);
        TELL(heap, EVENT_ZERO, .block = heap_block_of(heap, outcome.address),
             .amount = request.size);
    }
    return outcome;
}
