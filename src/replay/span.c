#include "replay/span.h"

#include "heap/lists/list.h"
#include "support/bounds.h"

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

bool span_is_bookkeeping(Span span) {
    return span.kind == SPAN_FRAME || span.kind == SPAN_HEADER || span.kind == SPAN_FOOTER ||
           span.kind == SPAN_HEADS || span.kind == SPAN_LINKS;
}

bool span_has_bytes(const Lane *lane, Span span) {
    return heap_keeps_data(lane_heap(lane)) || span_is_bookkeeping(span);
}

Range lane_range(const Lane *lane, Range window) {
    uint32_t size = lane_heap(lane)->state.size;
    return (Range){min_u32(window.from, size), min_u32(window.to, size)};
}

static uint32_t hole_bytes_below(const Lane *lane, uint32_t address) {
    const Heap *heap = lane_heap(lane);
    if (address <= heap->shape.prefix) {
        return 0;
    }
    return address >= heap->state.end ? index_hole_bytes(heap->storage.index)
                                      : index_hole_bytes_below(heap->storage.index, address);
}

uint32_t hole_bytes_in(const Lane *lane, Range range) {
    return hole_bytes_below(lane, range.to) - hole_bytes_below(lane, range.from);
}
