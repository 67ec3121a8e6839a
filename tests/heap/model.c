#include "model.h"

#include "testing.h"

#include <string.h>

#define NONE UINT32_MAX

Model model_of(const Heap *heap) {
    return (Model){.blocks = {heap_first(heap)},
                   .count = 1,
                   .size = heap->state.size,
                   .rover = heap->shape.prefix,
                   .like = heap};
}

static bool is_policy(const Policy *policy, const char *name) {
    return strcmp(policy->label.name, name) == 0;
}

static uint64_t need_for(const Model *model, uint64_t size) {
    const Shape *shape = &model->like->shape;
    uint64_t need = shape->header + (size < UINT32_MAX ? size : UINT32_MAX) + shape->footer;
    return (need + shape->align - 1) / shape->align * shape->align;
}

/* An index off either end, NONE among them, is no hole. */
static bool is_hole(const Model *model, uint32_t i) {
    return i < model->count && !model->blocks[i].used;
}

static uint32_t index_of(const Model *model, uint32_t at) {
    for (uint32_t i = 0; i < model->count; i++) {
        if (model->blocks[i].at == at) {
            return i;
        }
    }
    return NONE;
}

static uint32_t index_of_payload(const Model *model, uint32_t address) {
    uint32_t i = index_of(model, address - model->like->shape.header);
    return is_hole(model, i) ? NONE : i;
}

bool model_is_valid(const Model *model, uint32_t address) {
    return index_of_payload(model, address) != NONE;
}

static void insert_hole(Model *model, uint32_t i, uint32_t size) {
    assert_true(model->count < MODEL_BLOCKS);
    memmove(model->blocks + i + 1, model->blocks + i, (model->count++ - i) * sizeof(Block));
    model->blocks[i] = hole_at(block_end(model->blocks[i - 1]), size);
}

static void cut(Model *model, uint32_t i, uint32_t low_size) {
    uint32_t rest = model->blocks[i].size - low_size;
    model->blocks[i].size = low_size;
    insert_hole(model, i + 1, rest);
}

static void absorb_next(Model *model, uint32_t i) {
    Block *block = &model->blocks[i];
    if (model->rover == block[1].at) {
        model->rover = block->at;
    }
    block->size += block[1].size;
    memmove(block + 1, block + 2, (--model->count - i - 1) * sizeof(Block));
}

static void release(Model *model, uint32_t i) {
    int32_t rule = model->like->rules.choice[TRAIT_COALESCE];
    model->blocks[i] = hole_at(model->blocks[i].at, model->blocks[i].size);
    if (rule != COALESCE_NONE && is_hole(model, i + 1)) {
        absorb_next(model, i);
    }
    if (rule == COALESCE_BOTH && is_hole(model, i - 1)) {
        absorb_next(model, i - 1);
    }
}

static uint32_t search(const Model *model, const Policy *policy, uint64_t need, uint32_t *visited) {
    uint32_t start = is_policy(policy, "next") ? index_of(model, model->rover) : 0;
    uint32_t chosen = NONE;
    for (*visited = 0; *visited < model->count;) {
        uint32_t i = (start + (*visited)++) % model->count;
        uint32_t size = model->blocks[i].size;
        if (!is_hole(model, i) || size < need) {
            continue;
        }
        if (is_policy(policy, "first") || is_policy(policy, "next")) {
            return i;
        }
        if (chosen == NONE || (is_policy(policy, "worst") ? size > model->blocks[chosen].size
                                                          : size < model->blocks[chosen].size)) {
            chosen = i;
        }
    }
    return chosen;
}

static uint32_t grow(Model *model, uint64_t need) {
    uint64_t amount = need > 4096 ? need : 4096;
    if (!heap_grows(model->like) || model->size + amount > model->like->layout->largest_region) {
        return NONE;
    }
    model->size += (uint32_t)amount;
    insert_hole(model, model->count, (uint32_t)amount);
    if (is_hole(model, model->count - 2)) {
        absorb_next(model, model->count - 2);
    }
    return model->count - 1;
}

static uint32_t run_beside(const Model *model, uint32_t i, int direction) {
    uint32_t run = 0;
    for (i += direction; i < model->count && model->blocks[i].used; i += direction) {
        run += model->blocks[i].size;
    }
    return run;
}

static bool takes_high_end(const Model *model, const Policy *policy, uint32_t i) {
    bool open_ended = heap_grows(model->like) && i == model->count - 1;
    return is_policy(policy, "edge") && !open_ended &&
           run_beside(model, i, 1) < run_beside(model, i, -1);
}

static bool splits(const Model *model, uint32_t i, uint64_t need) {
    return model->blocks[i].size - need >= need_for(model, 1);
}

static Outcome claim(Model *model, uint32_t i, uint32_t tag, uint32_t visited) {
    model->blocks[i].used = true;
    model->blocks[i].tag = tag;
    return (Outcome){RESULT_OK, model->blocks[i].at + model->like->shape.header, visited};
}

Outcome model_malloc(Model *model, Request request) {
    if (request.size == 0) {
        return no_block(RESULT_OK);
    }
    const Policy *policy = request.policy ? request.policy : model->like->policy;
    uint64_t need = need_for(model, request.size);
    uint32_t visited;
    uint32_t i = search(model, policy, need, &visited);
    if (i != NONE) {
        model->rover = model->blocks[i].at;
    } else {
        i = grow(model, need);
    }
    if (i == NONE) {
        return (Outcome){RESULT_FAILED, NO_ADDRESS, visited};
    }
    if (splits(model, i, need)) {
        bool high = takes_high_end(model, policy, i);
        cut(model, i, (uint32_t)(high ? model->blocks[i].size - need : need));
        i += high;
    }
    return claim(model, i, request.tag, visited);
}

Outcome model_free(Model *model, uint32_t address) {
    if (address == NO_ADDRESS) {
        return no_block(RESULT_OK);
    }
    if (!model_is_valid(model, address)) {
        return no_block(RESULT_INVALID);
    }
    release(model, index_of_payload(model, address));
    return no_block(RESULT_OK);
}

static Outcome by_copying(Model *model, uint32_t address, Request request) {
    Outcome outcome = model_malloc(model, request);
    if (outcome.result == RESULT_OK) {
        model_free(model, address);
    }
    return outcome;
}

static Outcome by_merging(Model *model, uint32_t address, Request request) {
    Model before = *model;
    model_free(model, address);
    Outcome outcome = model_malloc(model, request);
    if (outcome.result != RESULT_OK) {
        *model = before;
    }
    return outcome;
}

static Outcome in_place(Model *model, uint32_t address, Request request) {
    uint32_t i = index_of_payload(model, address);
    uint64_t need = need_for(model, request.size);
    const Block *block = &model->blocks[i];
    if (block->size < need && is_hole(model, i + 1) && block->size + block[1].size >= need) {
        absorb_next(model, i);
    }
    if (block->size < need) {
        return by_copying(model, address, request);
    }
    if (splits(model, i, need)) {
        cut(model, i, (uint32_t)need);
        release(model, i + 1);
    }
    return claim(model, i, request.tag, 0);
}

Outcome model_realloc(Model *model, uint32_t address, Request request) {
    if (address == NO_ADDRESS) {
        return model_malloc(model, request);
    }
    if (request.size == 0 || !model_is_valid(model, address)) {
        return model_free(model, address);
    }
    switch (model->like->rules.choice[TRAIT_REALLOC]) {
    case REALLOC_INPLACE:
        return in_place(model, address, request);
    case REALLOC_MERGE:
        return by_merging(model, address, request);
    default:
        return by_copying(model, address, request);
    }
}

bool model_matches(const Model *model, const Heap *heap) {
    Block block = heap_first(heap);
    for (uint32_t i = 0; i < model->count; i++, block = heap_after(heap, block)) {
        const Block *expected = &model->blocks[i];
        if (block.at != expected->at || block.size != expected->size ||
            block.used != expected->used || (heap->storage.index && block.tag != expected->tag)) {
            print_error("expected a %s block of %u B at %u\n", expected->used ? "used" : "free",
                        expected->size, expected->at);
            return false;
        }
    }
    return !block.size && heap->state.size == model->size && heap->state.rover == model->rover;
}
