#include "model_parts.h"
#include "testing.h"

#include <string.h>

bool is_hole(const Model *model, uint32_t i) {
    return i < model->count && !model->blocks[i].used;
}

uint32_t index_of(const Model *model, uint32_t at) {
    for (uint32_t i = 0; i < model->count; i++) {
        if (model->blocks[i].at == at) {
            return i;
        }
    }
    return NONE;
}

void insert_hole(Model *model, uint32_t i, uint32_t size) {
    assert_true(model->count < MODEL_BLOCKS);
    memmove(model->blocks + i + 1, model->blocks + i, (model->count++ - i) * sizeof(Block));
    model->blocks[i] = hole_at(block_end(model->blocks[i - 1]), size);
}

void cut(Model *model, uint32_t i, uint32_t low_size) {
    uint32_t rest = model->blocks[i].size - low_size;
    model->blocks[i].size = low_size;
    insert_hole(model, i + 1, rest);
}

void absorb_next(Model *model, uint32_t i) {
    Block *block = &model->blocks[i];
    if (model->rover == block[1].at) {
        model->rover = block->at;
    }
    block->size += block[1].size;
    memmove(block + 1, block + 2, (--model->count - i - 1) * sizeof(Block));
}
