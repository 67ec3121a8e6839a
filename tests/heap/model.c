#include "heap/lists/list.h"
#include "model_parts.h"
#include "testing.h"

#include <string.h>

Model model_of(const Heap *heap) {
    Model model = {.size = heap->state.size, .rover = heap->state.rover, .like = heap};
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        model.blocks[model.count++] = block.used ? block : hole_at(block.at, block.size);
        if (!block.used && heap->shape.lists) {
            model.list[model.listed++] = block.at;
        }
    }
    if (sorts_list(&model)) {
        sort_list(&model);
    }
    return model;
}

static bool is_buddy(const Model *model) {
    return strcmp(model->like->layout->label.name, "buddy") == 0;
}

static bool is_table(const Model *model) {
    return strcmp(model->like->layout->label.name, "table") == 0;
}

static uint64_t rounded(uint64_t size, uint64_t unit) {
    return (size + unit - 1) / unit * unit;
}

static bool is_policy(const Policy *policy, const char *name) {
    return strcmp(policy->label.name, name) == 0;
}

static uint64_t need_for(const Model *model, uint64_t size) {
    const Shape *shape = &model->like->shape;
    uint64_t need = model->like->rules.choice[TRAIT_ALIGN];
    size = size < UINT32_MAX ? size : UINT32_MAX;
    if (is_table(model)) {
        return rounded(size, need) + shape->header;
    }
    if (is_buddy(model)) {
        while (need < size + shape->header) {
            need *= 2;
        }
        return need;
    }
    uint64_t as_hole = shape->hole_header + 2 * shape->link + shape->hole_footer;
    need = shape->header + size + shape->footer;
    return rounded(need > as_hole ? need : as_hole, shape->align);
}

static uint32_t index_of_payload(const Model *model, uint32_t address) {
    uint32_t i = index_of(model, address - model->like->shape.header);
    return is_hole(model, i) ? NONE : i;
}

bool model_is_valid(const Model *model, uint32_t address) {
    return index_of_payload(model, address) != NONE;
}

static void merge_listed(Model *model, uint32_t i) {
    uint32_t size = model->blocks[i].size;
    unlist(model, i + 1);
    uint32_t place = unlist(model, i);
    absorb_next(model, i);
    relist(model, i, place, size);
}

static void release(Model *model, uint32_t i, bool may_sort) {
    int32_t rule = model->like->rules.choice[TRAIT_COALESCE];
    model->blocks[i] = hole_at(model->blocks[i].at, model->blocks[i].size);
    if (is_buddy(model)) {
        merge_buddies(model, i);
        return;
    }
    enlist(model, i);
    if (sorts_list(model) && may_sort) {
        sort_list(model);
    }
    if (rule != COALESCE_NONE && is_hole(model, i + 1)) {
        merge_listed(model, i);
    }
    if (rule == COALESCE_BOTH && is_hole(model, i - 1)) {
        merge_listed(model, --i);
    }
    if (!sorts_list(model)) {
        unlist(model, i);
        enlist(model, i);
    }
}

static uint32_t place_of_rover(const Model *model, const uint32_t *order, uint32_t count) {
    for (uint32_t place = 0; place < count; place++) {
        if (model->blocks[order[place]].at == model->rover) {
            return place;
        }
    }
    return 0;
}

static uint32_t search(const Model *model, const Policy *policy, uint64_t need, uint32_t *visited) {
    uint32_t order[MODEL_BLOCKS];
    uint32_t count = search_order(model, need, order);
    uint32_t start = is_policy(policy, "next") ? place_of_rover(model, order, count) : 0;
    bool seeks_largest = is_policy(policy, "worst");
    uint32_t chosen = NONE;
    for (*visited = 0; *visited < count;) {
        uint32_t i = order[(start + *visited) % count];
        uint32_t size = model->blocks[i].size;
        if (chosen != NONE && !seeks_largest &&
            class_of(model, size) > class_of(model, model->blocks[chosen].size)) {
            break;
        }
        ++*visited;
        if (!is_hole(model, i) || size < need) {
            continue;
        }
        if (is_policy(policy, "first") || is_policy(policy, "next")) {
            return i;
        }
        if (chosen == NONE || (seeks_largest ? size > model->blocks[chosen].size
                                             : size < model->blocks[chosen].size)) {
            chosen = i;
        }
    }
    return chosen;
}

static uint32_t sizes_looked_at(const Model *model, uint64_t need, uint32_t chosen) {
    uint32_t count = 0;
    for (; need <= (chosen == NONE ? model->size : model->blocks[chosen].size); need *= 2) {
        count++;
    }
    return count;
}

static uint32_t grow(Model *model, uint64_t need) {
    if (is_buddy(model) && heap_grows(model->like)) {
        return grow_buddies(model, need);
    }
    uint64_t amount = need > 4096 ? need : 4096;
    if (!heap_grows(model->like) || model->size + amount > model->like->layout->largest_region) {
        return NONE;
    }
    model->size += (uint32_t)amount;
    insert_hole(model, model->count, (uint32_t)amount);
    enlist(model, model->count - 1);
    if (is_hole(model, model->count - 2)) {
        merge_listed(model, model->count - 2);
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
    return model->blocks[i].size - need >= (is_table(model) ? 1 : need_for(model, 1));
}

/* A rover on a listed hole that is used up passes to the next. */
static void use_up(Model *model, uint32_t i) {
    uint32_t order[MODEL_BLOCKS];
    uint32_t count = search_order(model, 1, order);
    if (model->like->shape.lists && model->rover == model->blocks[i].at) {
        uint32_t next = place_of_rover(model, order, count) + 1;
        model->rover = next < count ? model->blocks[order[next]].at : NONE;
    }
    unlist(model, i);
}

/* Returns the index of the part that is taken. */
static uint32_t split(Model *model, const Policy *policy, uint32_t i, uint32_t need) {
    Block hole = model->blocks[i];
    bool high = takes_high_end(model, policy, i);
    uint32_t place = unlist(model, i);
    cut(model, i, high ? hole.size - need : need);
    relist(model, i + !high, place, hole.size);
    if (model->like->shape.lists && model->rover == hole.at) {
        model->rover = model->blocks[i + !high].at;
    }
    return i + high;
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
    const Policy *policy =
        request.policy && !is_buddy(model) ? request.policy : model->like->policy;
    uint64_t need = need_for(model, request.size);
    uint32_t visited;
    uint32_t i = search(model, policy, need, &visited);
    visited = is_buddy(model) ? sizes_looked_at(model, need, i) : visited;
    if (i != NONE) {
        model->rover = model->blocks[i].at;
    } else {
        i = grow(model, need);
    }
    if (i == NONE) {
        return (Outcome){RESULT_FAILED, NO_ADDRESS, visited};
    }
    if (is_buddy(model)) {
        resize_buddy(model, i, need);
    } else if (splits(model, i, need)) {
        i = split(model, policy, i, (uint32_t)need);
    } else {
        use_up(model, i);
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
    release(model, index_of_payload(model, address), true);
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
    release(model, index_of_payload(model, address), false);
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
    if (is_buddy(model)) {
        return resize_buddy(model, i, need) ? claim(model, i, request.tag, 0)
                                            : by_copying(model, address, request);
    }
    if (block->size < need && is_hole(model, i + 1) && block->size + block[1].size >= need) {
        use_up(model, i + 1);
        absorb_next(model, i);
    }
    if (block->size < need) {
        return by_copying(model, address, request);
    }
    if (splits(model, i, need)) {
        cut(model, i, (uint32_t)need);
        release(model, i + 1, true);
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

uint32_t model_compact(Model *model) {
    if (is_buddy(model)) {
        return compact_buddies(model);
    }
    uint32_t at = model->blocks[0].at;
    uint32_t end = block_end(model->blocks[model->count - 1]);
    uint32_t kept = 0;
    uint32_t moved = 0;
    for (uint32_t i = 0; i < model->count; i++) {
        if (model->blocks[i].used) {
            moved += model->blocks[i].at == at ? 0 : model->blocks[i].size;
            model->blocks[kept] = model->blocks[i];
            model->blocks[kept].at = at;
            at = block_end(model->blocks[kept++]);
        }
    }
    if (at < end) {
        model->blocks[kept] = hole_at(at, end - at);
        model->count = kept + 1;
        model->listed = 0;
        enlist(model, kept);
        model->rover = at;
    }
    return moved;
}

uint32_t model_address_of(const Model *model, uint32_t tag) {
    uint32_t i = 0;
    while (!model->blocks[i].used || model->blocks[i].tag != tag) {
        i++;
    }
    return model->blocks[i].at + model->like->shape.header;
}

static bool lists_match(const Model *model, const Heap *heap) {
    uint32_t order[MODEL_BLOCKS];
    uint32_t count = search_order(model, 1, order);
    Block hole = list_first_from(heap, 0);
    for (uint32_t place = 0; place < count; place++, hole = list_after(heap, hole)) {
        if (!hole.size || hole.at != model->blocks[order[place]].at) {
            print_error("expected the hole at %u in place %u\n", model->blocks[order[place]].at,
                        place);
            return false;
        }
    }
    return !hole.size;
}

bool model_matches(const Model *model, const Heap *heap) {
    Block block = heap_first(heap);
    for (uint32_t i = 0; i < model->count; i++, block = heap_after(heap, block)) {
        const Block *expected = &model->blocks[i];
        if (block.at != expected->at || block.size != expected->size ||
            block.used != expected->used ||
            (heap->storage.index && block.used && block.tag != expected->tag)) {
            print_error("expected a %s block of %u B at %u\n", expected->used ? "used" : "free",
                        expected->size, expected->at);
            return false;
        }
    }
    return !block.size && heap->state.size == model->size && heap->state.rover == model->rover &&
           (!heap->shape.lists || lists_match(model, heap));
}
