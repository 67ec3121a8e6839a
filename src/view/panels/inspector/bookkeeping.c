/* A block's header and footer, byte by byte and bit by bit. */
#include "heap/decode.h"
#include "replay/units.h"
#include "support/bounds.h"
#include "view/cells/lettering.h"
#include "view/panels/inspector/parts.h"

#include <inttypes.h>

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

void draw_bookkeeping(Area body, const Lane *lane, Block block) {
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
