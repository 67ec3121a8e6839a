/* Changing a free list: the links in the region, and the places that the index keeps. */
#include "heap/edit.h"

#include "heap/index/index.h"
#include "heap/lists/list.h"

/* Tags for the front count down from here, and those for the back count up. */
#define MIDDLE_TAG 0x80000000U

static bool writes_links(const Heap *heap) {
    return heap->shape.link && heap_heeds_writes(heap);
}

static void store_link(Heap *heap, uint32_t at, uint32_t target) {
    heap_store(heap, at, heap->shape.link, target == NO_ADDRESS ? 0 : target);
}

/* Makes two holes follow one another. Either may be NO_ADDRESS, for an end of the list. */
static void join(Heap *heap, uint32_t size_class, uint32_t first, uint32_t second) {
    store_link(heap,
               first == NO_ADDRESS ? size_class * heap->shape.link : list_next_link_at(heap, first),
               second);
    if (second != NO_ADDRESS) {
        store_link(heap, list_previous_link_at(heap, second), first);
    }
}

static void link_between(Heap *heap, Block hole, Links links) {
    uint32_t size_class = list_class(heap, hole.size);
    join(heap, size_class, links.previous, hole.at);
    join(heap, size_class, hole.at, links.next);
}

static Block file_under(Heap *heap, Block hole, uint32_t shelf, uint32_t tag) {
    Block filed = {hole.at, hole.size, tag, false, shelf & LAST_SHELF};
    heap_relabel(heap, hole, filed);
    return filed;
}

static uint32_t front_tag(Heap *heap) {
    return MIDDLE_TAG - ++heap->state.listings;
}

static uint32_t back_tag(Heap *heap) {
    return MIDDLE_TAG + ++heap->state.listings;
}

ListPlace list_remove(Heap *heap, Block *hole) {
    ListPlace place = {.hole = *hole};
    if (!heap->shape.lists) {
        return place;
    }
    if (writes_links(heap)) {
        place.links = list_links(heap, *hole);
        join(heap, list_class(heap, hole->size), place.links.previous, place.links.next);
    }
    if (heap->storage.index) {
        *hole = file_under(heap, *hole, 0, 0);
    }
    return place;
}

void list_take(Heap *heap, Block *hole) {
    if (heap->shape.lists && heap->state.rover == hole->at) {
        Block next = list_after(heap, *hole);
        heap->state.rover = next.size ? next.at : NO_ADDRESS;
    }
    list_remove(heap, hole);
}

/* Where the order puts a hole, found by following the links. */
static Links links_by_walking(const Heap *heap, Block hole) {
    int32_t order = heap->rules.choice[TRAIT_ORDER];
    Links links = {NO_ADDRESS, list_head(heap, list_class(heap, hole.size))};
    while (links.next != NO_ADDRESS &&
           (order == ORDER_FIFO || (order == ORDER_ADDRESS && links.next < hole.at))) {
        links = (Links){links.next, list_links(heap, hole_at(links.next, 0)).next};
    }
    return links;
}

static uint32_t tag_by_order(Heap *heap, Block hole) {
    int32_t order = heap->rules.choice[TRAIT_ORDER];
    if (order == ORDER_ADDRESS) {
        return hole.at + 1;
    }
    return order == ORDER_LIFO ? front_tag(heap) : back_tag(heap);
}

Block list_add(Heap *heap, Block hole) {
    if (!heap->shape.lists) {
        return hole;
    }
    if (heap->storage.index) {
        uint32_t shelf = list_is_sorted(heap) ? LAST_SHELF : list_class(heap, hole.size);
        hole = file_under(heap, hole, shelf, tag_by_order(heap, hole));
    }
    if (writes_links(heap)) {
        link_between(heap, hole,
                     heap->storage.index ? list_links(heap, hole) : links_by_walking(heap, hole));
    }
    return hole;
}

Block list_put_back(Heap *heap, Block hole, ListPlace place) {
    if (!heap->shape.lists) {
        return hole;
    }
    if (heap->rules.choice[TRAIT_ORDER] == ORDER_ADDRESS ||
        list_class(heap, hole.size) != list_class(heap, place.hole.size)) {
        return list_add(heap, hole);
    }
    if (heap->storage.index) {
        hole = file_under(heap, hole, place.hole.shelf, place.hole.tag);
    }
    if (writes_links(heap)) {
        link_between(heap, hole, place.links);
    }
    return hole;
}

bool list_is_sorted(const Heap *heap) {
    return order_is_by_size(heap->rules.choice[TRAIT_ORDER]);
}

/* Only holes that are new, or have changed size, can be out of place. Those that stood behind their
 * equals stay behind them, and the others stay in front. */
void list_sort(Heap *heap) {
    Index *index = heap->storage.index;
    int32_t order = heap->rules.choice[TRAIT_ORDER];
    if (heap->rewind) {
        return;
    }
    for (Block hole = index_misfiled_from(index, 0); hole.size;
         hole = index_misfiled_from(index, list_key(hole) + 1)) {
        if (hole.shelf > shelf_by_size(order, hole.size)) {
            file_under(heap, hole, shelf_by_size(order, hole.size), back_tag(heap));
        }
    }
    for (Block hole = index_last_misfiled(index); hole.size; hole = index_last_misfiled(index)) {
        file_under(heap, hole, shelf_by_size(order, hole.size), front_tag(heap));
    }
}

/* First down to the lowest tags and then up to the middle, so that no two holes ever share one. */
void list_renumber_if_due(Heap *heap) {
    Index *index = heap->storage.index;
    if (heap->state.listings < MIDDLE_TAG / 2) {
        return;
    }
    Block hole = index_listed_from(index, 0, 1);
    for (uint32_t tag = 1, shelf = 0; hole.size; hole = list_after(heap, hole)) {
        tag = hole.shelf == shelf ? tag : 1;
        shelf = hole.shelf;
        hole = file_under(heap, hole, shelf, tag++);
    }
    for (hole = index_last_listed_before(index, UINT64_MAX); hole.size;
         hole = index_last_listed_before(index, list_key(hole))) {
        file_under(heap, hole, hole.shelf, MIDDLE_TAG + hole.tag);
    }
    heap->state.listings = index_listed(index);
}

void list_write_heads(Heap *heap) {
    for (uint32_t i = 0; heap->shape.link && i < heap->shape.lists; i++) {
        store_link(heap, i * heap->shape.link, list_head(heap, i));
    }
}

void list_write_links(Heap *heap, Block hole) {
    if (heap->shape.link && list_has(hole)) {
        Links links = list_links(heap, hole);
        store_link(heap, list_next_link_at(heap, hole.at), links.next);
        store_link(heap, list_previous_link_at(heap, hole.at), links.previous);
    }
}
