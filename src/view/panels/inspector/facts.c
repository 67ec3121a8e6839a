/* A block's measurements, and its place in a list or beside its buddy. */
#include "heap/lists/list.h"
#include "replay/units.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/lists/listing.h"
#include "view/panels/inspector/parts.h"

/* Facts flow along a row, and on to the next when it is full. */
typedef struct {
    Area rest, row;
} Flow;

static void put_fact(Flow *flow, const char *name, const char *value) {
    if (string_width(name) + 1 + string_width(value) > flow->row.width) {
        flow->row = take_top(&flow->rest, 1);
    }
    putf(&flow->row, ROLE_QUIET, "%s ", name);
    put(&flow->row, ROLE_TEXT, value);
    take_left(&flow->row, 2);
}

static void put_link(Flow *flow, const Lane *lane, const char *name, uint32_t link) {
    put_fact(flow, name, link == NO_ADDRESS ? "none" : shown_address(lane, link).text);
}

static void put_listing(Flow *flow, const Lane *lane, Block hole) {
    const Heap *heap = lane_heap(lane);
    uint32_t size_class = list_class(heap, hole.size);
    if (!list_has(hole)) {
        put_fact(flow, "list", "on none just now");
        return;
    }
    if (heap->shape.lists > 1) {
        Shelf shelf = {.first = size_class, .last = size_class};
        put_fact(flow, "class", shelf_range(lane, shelf, false).text);
    }
    Text place = {0};
    text_addf(&place, "%s of %s", ordinal(list_position(heap, hole)).text,
              grouped(list_length(heap, size_class)).text);
    put_fact(flow, "listed", place.bytes);
    text_free(&place);
    Links links = list_links(heap, hole);
    put_link(flow, lane, "next", links.next);
    put_link(flow, lane, "prev", links.previous);
}

static void put_buddy(Flow *flow, const Lane *lane, Block block) {
    const Heap *heap = lane_heap(lane);
    uint32_t at = block.at ^ block.size;
    if (at + block.size > heap->state.end) {
        put_fact(flow, "buddy", "none");
        return;
    }
    Block buddy = heap_block_at(heap, at);
    const char *state = buddy.used ? "in use" : "free";
    Text words = {0};
    text_addf(&words, "at %s, %s", shown_address(lane, at).text,
              buddy.size < block.size ? "split" : state);
    put_fact(flow, "buddy", words.bytes);
    text_free(&words);
}

void put_facts(Area *body, const Lane *lane, Block block) {
    const Heap *heap = lane_heap(lane);
    uint32_t capacity = heap_capacity(heap, block);
    Flow flow = {.rest = *body};
    put_fact(&flow, "address", shown_address(lane, block.at + heap_header_of(heap, block)).text);
    put_fact(&flow, "capacity", shown_size(lane, capacity).text);
    if (block.used && !block_is_reserved(block)) {
        uint32_t request = runner_request(lane->viewer, block.tag);
        put_fact(&flow, "request", shown_size(lane, request).text);
        put_fact(&flow, "padding", shown_size(lane, capacity - request).text);
        put_fact(&flow, "born at step", grouped(block.tag).text);
    }
    if (!block.used && heap->shape.lists) {
        put_listing(&flow, lane, block);
    }
    if (heap_halves(heap)) {
        put_buddy(&flow, lane, block);
    }
    *body = flow.rest;
}
