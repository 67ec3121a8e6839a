#include "model_parts.h"

/* Whether block `i` is a lower half, and the next block the whole of the upper one, and free. */
static bool precedes_free_buddy(const Model *model, uint32_t i) {
    const Block *block = &model->blocks[i];
    return is_hole(model, i + 1) && block[1].size == block->size &&
           block->at % (2 * block->size) == 0;
}

uint32_t merge_buddies(Model *model, uint32_t i) {
    for (;;) {
        i -= is_hole(model, i - 1) && precedes_free_buddy(model, i - 1);
        if (!precedes_free_buddy(model, i)) {
            return i;
        }
        absorb_next(model, i);
    }
}

uint32_t grow_buddies(Model *model, uint64_t need) {
    uint64_t size = need > 4096 ? need : 4096;
    uint64_t end = (model->size + size - 1) / size * size + size;
    if (end > model->like->layout->largest_region) {
        return NONE;
    }
    for (; model->size < end; model->size += 4096) {
        insert_hole(model, model->count, 4096);
        merge_buddies(model, model->count - 1);
    }
    return model->count - 1;
}

bool resize_buddy(Model *model, uint32_t i, uint64_t need) {
    Model before = *model;
    while (model->blocks[i].size > need) {
        cut(model, i, model->blocks[i].size / 2);
    }
    while (model->blocks[i].size < need && precedes_free_buddy(model, i)) {
        absorb_next(model, i);
    }
    bool stays = model->blocks[i].size == need;
    *model = stays ? *model : before;
    return stays;
}

uint32_t compact_buddies(Model *model) {
    Model before = *model;
    uint32_t packed = 0;
    uint32_t moved = 0;
    for (const Block *block = before.blocks; block < before.blocks + before.count; block++) {
        uint32_t at = (packed + block->size - 1) / block->size * block->size;
        packed = block->used ? at + block->size : packed;
        if (!block->used || at == block->at) {
            continue;
        }
        uint32_t i = index_of(model, at);
        while (model->blocks[i].size > block->size) {
            cut(model, i, model->blocks[i].size / 2);
        }
        model->blocks[i] = (Block){at, block->size, block->tag, true};
        i = index_of(model, block->at);
        model->blocks[i] = hole_at(block->at, block->size);
        merge_buddies(model, i);
        moved += block->size;
    }
    return moved;
}
