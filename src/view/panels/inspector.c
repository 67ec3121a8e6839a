/* The block under the cursor: its measurements, its story, and its header bit by bit. */
#include "heap/decode.h"
#include "heap/lists/list.h"
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/frame.h"
#include "view/lettering.h"
#include "view/lists/listing.h"
#include "view/panels/panels.h"
#include "view/units.h"

#include <inttypes.h>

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

static void put_facts(Area *body, const Lane *lane, Block block) {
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

/* Neighbouring fields differ in more than colour. */
static Style field_style(int place) {
    return place % 2 ? ROLE_TEXT : ROLE_ACCENT | BOLD;
}

/* The field that holds a bit. Every bit of a header is in one. */
static const Field *field_with(const Heap *heap, int bit) {
    const Field *field = heap->shape.fields;
    while (field[1].name && (bit < field->first_bit || bit >= field->first_bit + field->bits)) {
        field++;
    }
    return field;
}

static void put_bits(Area *row, const Heap *heap, Block block, const Field *field, Style style) {
    for (int bit = field->first_bit + field->bits - 1; bit >= field->first_bit; bit--) {
        uint8_t byte = heap_byte(heap, block.at + (uint32_t)bit / 8);
        put(row, style, byte >> (bit % 8) & 1 ? "1" : "0");
    }
}

static void put_meaning(Area *row, const Heap *heap, Block block, const Field *field, Style style) {
    putf(row, style, "%s: %" PRId64, field->name, heap_field(heap, block.at, *field));
}

static void put_bit_numbers(Area *row, const Field *field) {
    Area column = take_left(row, 12);
    if (field->bits == 1) {
        putf(&column, ROLE_QUIET, "bit  %d", field->first_bit);
    } else {
        putf(&column, ROLE_QUIET, "bits %d-%d", field->first_bit + field->bits - 1,
             field->first_bit);
    }
}

/* From the highest bit down: a row for each field if there is room, and otherwise two in all. */
static void put_fields(Area body, const Heap *heap, Block block) {
    int count = 0;
    int widest = 0;
    int bits_in_all = 0;
    for (; heap->shape.fields[count].name; count++) {
        widest = max_int(widest, heap->shape.fields[count].bits);
        bits_in_all += heap->shape.fields[count].bits;
    }
    bool is_tall = body.height >= count && body.width >= widest + 40;
    Area bits = area_row(body, 0);
    Area meanings = area_row(body, body.height > 1);
    for (int bit = bits_in_all - 1, place = 0; bit >= 0; place++) {
        const Field *field = field_with(heap, bit);
        if (is_tall) {
            meanings = area_row(body, place);
            put_bit_numbers(&meanings, field);
            bits = take_left(&meanings, widest + 2);
            take_left(&bits, widest - field->bits);
        }
        if (body.height > 1 || is_tall) {
            put_bits(&bits, heap, block, field, field_style(place));
        }
        put_meaning(&meanings, heap, block, field, field_style(place));
        take_left(&bits, 1);
        take_left(&meanings, 3);
        bit = field->first_bit - 1;
    }
}

static void put_bytes(Area *row, const Lane *lane, const char *name, uint32_t at, uint32_t count) {
    if (count == 0) {
        return;
    }
    putf(row, ROLE_QUIET, "%s at %s:", name, lane_address(lane, at).text);
    for (uint32_t i = 0; i < count; i++) {
        putf(row, ROLE_TEXT, " %02x", heap_byte(lane_heap(lane), at + i));
    }
    take_left(row, 3);
}

static void put_bookkeeping(Area body, const Lane *lane, Block block) {
    const Heap *heap = lane_heap(lane);
    const Shape *shape = &heap->shape;
    Area row = take_top(&body, 1);
    if (shape->side_width) {
        put(&row, ROLE_QUIET, "no header; status entries:");
        for (uint32_t at = block.at; at < block_end(block) && row.width > 0; at++) {
            putf(&row, ROLE_TEXT, " %" PRIu32, heap_status(heap, at));
        }
        return;
    }
    uint32_t footer = heap_footer_of(heap, block);
    if (!heap_header_of(heap, block)) {
        put(&row, ROLE_QUIET, "no header; its record is kept outside the region");
        return;
    }
    put_bytes(&row, lane, "header", block.at, shape->header);
    put_bytes(&row, lane, "footer", block_end(block) - footer, footer);
    put_fields(body, heap, block);
}

static void add_heading(const Lane *lane, Block block, Text *out) {
    text_add(out, block.used ? lane_block_name(lane, block.tag).text : "hole");
    if (block.used && ledger_is_leaked(&lane->ledger, block.tag, lane->step)) {
        text_add(out, ", leaked");
    }
    text_addf(out, ": %s, from %s to %s", shown_size(lane, block.size).text,
              lane_address(lane, block.at).text, lane_address(lane, block_end(block) - 1).text);
}

Block inspected_block(const Lane *lane, uint32_t cursor) {
    const Heap *heap = lane_heap(lane);
    return heap_block_at(heap, min_u32(max_u32(cursor, heap->shape.prefix), heap->state.end - 1));
}

void draw_inspector(Area rule, Area body, const Scene *scene) {
    const Lane *lane = scene_lane(scene);
    if (!replay_lane_is_ready(scene->replay, lane)) {
        put_title(&rule, ROLE_TEXT, "nothing to inspect");
        return;
    }
    Block block = inspected_block(lane, scene->cursor);
    Text heading = {0};
    add_heading(lane, block, &heading);
    put_title(&rule, ROLE_ACCENT | BOLD, heading.bytes);
    text_free(&heading);
    put_facts(&body, lane, block);
    take_top(&body, body.height > 6);
    put_bookkeeping(body, lane, block);
}
