#include "view/map/spans.h"

#include "heap/decode.h"
#include "heap/lists/list.h"
#include "support/bounds.h"
#include "view/units.h"

#include <inttypes.h>
#include <stdio.h>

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
        uint32_t links = min_u32(payload + (list_has(block) ? 2 * heap->shape.link : 0), footer);
        return address < links ? (Span){SPAN_LINKS, {payload, links}, block}
                               : (Span){SPAN_HOLE, {links, footer}, block};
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
    uint32_t heads = heap->shape.lists * heap->shape.link;
    uint32_t unusable = heap->state.end + heap->shape.suffix;
    if (address < heads) {
        return (Span){.kind = SPAN_HEADS, .range = {0, heads}};
    }
    if (address < heap->shape.prefix) {
        return (Span){.kind = SPAN_FRAME, .range = {heads, heap->shape.prefix}};
    }
    if (address >= unusable) {
        return (Span){.kind = SPAN_UNUSABLE, .range = {unusable, heap->state.size}};
    }
    if (address >= heap->state.end) {
        return (Span){.kind = SPAN_FRAME, .range = {heap->state.end, unusable}};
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
    case SPAN_HEADS:
    case SPAN_LINKS:
        return ROLE_LINK;
    case SPAN_RESERVED:
    case SPAN_UNUSABLE:
        return ROLE_RESERVED;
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

Numeral hole_word(const Lane *lane, Block hole) {
    const Heap *heap = lane_heap(lane);
    bool has_place = heap->shape.lists == 1 && list_has(hole);
    return has_place ? ordinal(list_position(heap, hole)) : (Numeral){"free"};
}

bool span_is_bookkeeping(Span span) {
    return span.kind == SPAN_FRAME || span.kind == SPAN_HEADER || span.kind == SPAN_FOOTER ||
           span.kind == SPAN_HEADS || span.kind == SPAN_LINKS;
}

/* As it is stored: an address, or 0 for none. */
static Numeral link_value(const Lane *lane, uint32_t link) {
    return link == NO_ADDRESS ? grouped(0) : lane_address(lane, link);
}

LinkLabels link_labels(const Lane *lane, Block hole, bool in_words) {
    Links links = list_links(lane_heap(lane), hole);
    LinkLabels labels;
    snprintf(labels.next.text, sizeof labels.next.text, "%s%.16s", in_words ? "next " : "→",
             link_value(lane, links.next).text);
    snprintf(labels.previous.text, sizeof labels.previous.text, "%s%.16s", in_words ? "prev " : "←",
             link_value(lane, links.previous).text);
    return labels;
}

void span_add_value(const Lane *lane, Span span, Text *out) {
    const Heap *heap = lane_heap(lane);
    if (span.kind == SPAN_HEADS) {
        for (uint32_t list = 0; list < heap->shape.lists; list++) {
            text_addf(out, "%s%s", list ? " " : "", link_value(lane, list_head(heap, list)).text);
        }
    } else if (span.kind == SPAN_LINKS) {
        LinkLabels labels = link_labels(lane, span.block, true);
        text_addf(out, "%s, %s", labels.next.text, labels.previous.text);
    } else if (span.kind == SPAN_FRAME && span.range.from < heap->shape.prefix) {
        add_words(heap, span.range.from, heap->shape.prefix_words, out);
    } else if (span_is_bookkeeping(span)) {
        add_fields(heap, span, out);
    }
}
