#include "model_parts.h"

#include <string.h>

static int32_t order_of(const Model *model) {
    return model->like->rules.choice[TRAIT_ORDER];
}

static uint32_t size_at(const Model *model, uint32_t place) {
    return model->blocks[index_of(model, model->list[place])].size;
}

uint32_t class_of(const Model *model, uint64_t size) {
    uint32_t size_class = 0;
    for (uint64_t limit = 16; size > limit && size_class + 1 < model->like->shape.lists;
         limit *= 2) {
        size_class++;
    }
    return size_class;
}

uint32_t unlist(Model *model, uint32_t i) {
    uint32_t place = 0;
    while (place < model->listed && model->list[place] != model->blocks[i].at) {
        place++;
    }
    if (place < model->listed) {
        memmove(model->list + place, model->list + place + 1,
                (--model->listed - place) * sizeof place);
    }
    return place;
}

static void list_at(Model *model, uint32_t i, uint32_t place) {
    if (order_of(model) != UNSET) {
        memmove(model->list + place + 1, model->list + place,
                (model->listed++ - place) * sizeof place);
        model->list[place] = model->blocks[i].at;
    }
}

void enlist(Model *model, uint32_t i) {
    uint32_t place = order_of(model) == ORDER_LIFO ? 0 : model->listed;
    while (order_of(model) == ORDER_ADDRESS && place &&
           model->list[place - 1] > model->blocks[i].at) {
        place--;
    }
    list_at(model, i, place);
}

void relist(Model *model, uint32_t i, uint32_t place, uint32_t old_size) {
    if (class_of(model, old_size) == class_of(model, model->blocks[i].size)) {
        list_at(model, i, place);
    } else {
        enlist(model, i);
    }
}

bool sorts_list(const Model *model) {
    return order_of(model) == ORDER_SIZE || order_of(model) == ORDER_SIZE_DOWN;
}

/* An insertion sort, which is stable. */
void sort_list(Model *model) {
    for (uint32_t sorted = 1; sorted < model->listed; sorted++) {
        for (uint32_t place = sorted; place > 0; place--) {
            uint32_t before = size_at(model, place - 1);
            if (order_of(model) == ORDER_SIZE ? before <= size_at(model, place)
                                              : before >= size_at(model, place)) {
                break;
            }
            uint32_t moved = model->list[place];
            model->list[place] = model->list[place - 1];
            model->list[place - 1] = moved;
        }
    }
}

uint32_t search_order(const Model *model, uint64_t need, uint32_t *order) {
    uint32_t count = 0;
    for (; order_of(model) == UNSET && count < model->count; count++) {
        order[count] = count;
    }
    for (uint32_t size_class = class_of(model, need); size_class < model->like->shape.lists;
         size_class++) {
        for (uint32_t place = 0; place < model->listed; place++) {
            if (class_of(model, size_at(model, place)) == size_class) {
                order[count++] = index_of(model, model->list[place]);
            }
        }
    }
    return count;
}
