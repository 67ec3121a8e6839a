#include "view/map/spans.h"

#include "heap/decode.h"
#include "support/bounds.h"

#include <inttypes.h>

static Span part_of_block(const Lane *lane, Block block, uint32_t address) {
    const Heap *heap = lane_heap(lane);
    uint32_t payload = block.at + heap_header_of(heap, block);
    uint32_t footer = payload + heap_capacity(heap, block);
    if (address < payload) {
        return (Span){SPAN_HEADER, {block.at, payload}, block};
    }
    if (address >= footer) {
        return (Span){SPAN_FOOTER, {footer, block_end(block)}, block};
    }
    if (!block.used) {
        return (Span){SPAN_HOLE, {payload, footer}, block};
    }
    if (block_is_reserved(block)) {
        return (Span){SPAN_RESERVED, {payload, footer}, block};
    }
    uint32_t padding = min_u32(payload + runner_request(lane->viewer, block.tag), footer);
    return address < padding ? (Span){SPAN_PAYLOAD, {payload, padding}, block}
                             : (Span){SPAN_PADDING, {padding, footer}, block};
}

Span span_at(const Lane *lane, uint32_t address) {
    const Heap *heap = lane_heap(lane);
    if (address < heap->shape.prefix) {
        return (Span){.kind = SPAN_FRAME, .range = {0, heap->shape.prefix}};
    }
    if (address >= heap->state.end) {
        return (Span){.kind = SPAN_FRAME, .range = {heap->state.end, heap->state.size}};
    }
    return part_of_block(lane, heap_block_at(heap, address), address);
}

Span span_of_block(Block block) {
    SpanKind in_use = block_is_reserved(block) ? SPAN_RESERVED : SPAN_PAYLOAD;
    return (Span){block.used ? in_use : SPAN_HOLE, {block.at, block_end(block)}, block};
}

static unsigned hue_of(const Lane *lane, Block block) {
    return scenario_op(lane_scenario(lane), block.tag)->lineage;
}

Style span_style(const Lane *lane, Span span) {
    switch (span.kind) {
    case SPAN_HEADER:
        return span.block.used ? ROLE_HEADER : ROLE_HOLE_HEADER;
    case SPAN_FOOTER:
        return span.block.used ? ROLE_FOOTER : ROLE_HOLE_FOOTER;
    case SPAN_PAYLOAD:
        return with_hue(ROLE_PAYLOAD, hue_of(lane, span.block));
    case SPAN_PADDING:
        return with_hue(ROLE_PADDING, hue_of(lane, span.block));
    case SPAN_HOLE:
        return ROLE_HOLE;
    default:
        return ROLE_FRAME;
    }
}

Range lane_range(const Lane *lane, Range window) {
    uint32_t size = lane_heap(lane)->state.size;
    return (Range){min_u32(window.from, size), min_u32(window.to, size)};
}

Style shade_for(uint64_t free, uint64_t size) {
    if (free == 0) {
        return ROLE_SHADE_FULL;
    }
    return free >= size ? ROLE_HOLE : (Style)(ROLE_SHADE_1 + 4 * (size - free) / size);
}

uint32_t hole_bytes_below(const Lane *lane, uint32_t address) {
    const Heap *heap = lane_heap(lane);
    if (address <= heap->shape.prefix) {
        return 0;
    }
    return address >= heap->state.end ? index_hole_bytes(heap->storage.index)
                                      : index_hole_bytes_below(heap->storage.index, address);
}

static void add_words(const Heap *heap, uint32_t at, const Word *words, Text *out) {
    for (const Word *word = words; word->width; at += word->width, word++) {
        int64_t value = heap_word(heap, at, *word);
        text_add(out, word == words ? "" : " ");
        if (word->kind == WORD_CHARACTER) {
            text_add_char(out, (uint32_t)value);
        } else {
            text_addf(out, "%" PRId64, value);
        }
    }
}

static void add_fields(const Heap *heap, Span span, Text *out) {
    for (const Field *field = heap->shape.fields; field->name; field++) {
        if (field->kind != FIELD_SPARE &&
            (field->kind != FIELD_OF_PREVIOUS || span.kind != SPAN_FOOTER)) {
            text_addf(out, "%s%" PRId64, field == heap->shape.fields ? "" : "/",
                      heap_field(heap, span.range.from, *field));
        }
    }
}

void span_add_value(const Lane *lane, Span span, Text *out) {
    const Heap *heap = lane_heap(lane);
    if (span.kind == SPAN_FRAME && span.range.from == 0) {
        add_words(heap, heap->shape.lists * heap->shape.link, heap->shape.prefix_words, out);
    } else if (span.kind != SPAN_RESERVED && (span.kind != SPAN_FRAME || heap->shape.suffix)) {
        add_fields(heap, span, out);
    }
}
