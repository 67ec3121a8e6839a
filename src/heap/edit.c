#include "heap/edit.h"

#include "heap/index/index.h"

static void change_structure(Heap *heap, const Retile *change) {
    if (heap->observer.before_retile) {
        heap->observer.before_retile(heap->observer.context, change);
    }
    if (heap->rewind) {
        heap->rewind->retiles[heap->rewind->retile_count++] = *change;
    }
    if (!heap->storage.index) {
        return;
    }
    if (heap->storage.supply_nodes && index_wants_nodes(heap->storage.index)) {
        heap->storage.supply_nodes(heap->storage.context);
    }
    index_retile(heap->storage.index, change);
}

void heap_relabel(Heap *heap, Block block, Block relabelled) {
    change_structure(heap, &(Retile){.gone = {block}, .come = {relabelled}});
}

static void write_blocks(Heap *heap, const Block blocks[2]) {
    for (int i = 0; i < 2 && blocks[i].size; i++) {
        heap->layout->write(heap, blocks[i]);
    }
}

void heap_retile(Heap *heap, const Retile *change) {
    change_structure(heap, change);
    const Block *swallowed = &change->gone[1];
    if (swallowed->size && heap->state.rover == swallowed->at) {
        heap->state.rover = change->come[0].at;
    }
    if (!heap_heeds_writes(heap)) {
        return;
    }
    if (swallowed->size && heap->layout->swallow) {
        heap->layout->swallow(heap, swallowed->at);
    }
    write_blocks(heap, change->come);
}

void heap_untile(Heap *heap, const Retile *change) {
    Retile reverse = {.gone = {change->come[0], change->come[1]},
                      .come = {change->gone[0], change->gone[1]}};
    change_structure(heap, &reverse);
    /* Side storage follows from the blocks, so it is rewritten instead of being saved. */
    if (heap->shape.side_width) {
        write_blocks(heap, reverse.come);
    }
}

Block heap_mark(Heap *heap, Block block, bool used, uint32_t tag) {
    Block marked = {.at = block.at, .size = block.size, .tag = tag, .used = used};
    heap_retile(heap, &(Retile){.gone = {block}, .come = {marked}});
    return marked;
}

Block heap_merge(Heap *heap, Block low, Block high) {
    Block merged = hole_at(low.at, low.size + high.size);
    heap_retile(heap, &(Retile){.gone = {low, high}, .come = {merged}});
    return merged;
}

void heap_fill(Heap *heap, uint32_t at, uint32_t length, uint8_t value) {
    if (length && heap_keeps_data(heap)) {
        heap_will_write(heap, at, length);
        memset(heap->storage.bytes + at, value, length);
    }
}

void rewind_begin(Heap *heap, Rewind *rewind) {
    rewind->state = heap->state;
    rewind->store_count = rewind->retile_count = 0;
    heap->rewind = rewind;
}

void rewind_roll_back(Heap *heap) {
    const Rewind *rewind = heap->rewind;
    heap->rewind = NULL;
    for (int i = rewind->store_count - 1; i >= 0; i--) {
        const Overwrite *store = &rewind->stores[i];
        heap_store(heap, store->at, store->width, store->old);
    }
    for (int i = rewind->retile_count - 1; i >= 0; i--) {
        heap_untile(heap, &rewind->retiles[i]);
    }
    heap->state = rewind->state;
}
