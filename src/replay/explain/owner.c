#include "replay/explain/owner.h"

static Part part_in_block(const Telling *telling, Block block, int64_t address) {
    uint32_t data = block.at + heap_header_of(telling->heap, block);
    uint32_t footer = data + heap_capacity(telling->heap, block);
    uint32_t padding =
        block.used ? data + runner_request(telling->lane->viewer, block.tag) : footer;
    if (address < data) {
        return (Part){PART_HEADER, block.at, data, block};
    }
    if (address >= footer) {
        return (Part){PART_FOOTER, footer, block_end(block), block};
    }
    return address < padding ? (Part){PART_DATA, data, padding, block}
                             : (Part){PART_PADDING, padding, footer, block};
}

Part part_at(const Telling *telling, int64_t address) {
    const Heap *heap = telling->heap;
    if (address < 0) {
        return (Part){.kind = PART_BEFORE_REGION, .from = INT64_MIN, .to = 0};
    }
    if (address < heap->shape.prefix) {
        return (Part){.kind = PART_REGION_HEADER, .from = 0, .to = heap->shape.prefix};
    }
    if (address >= heap->state.size) {
        return (Part){.kind = PART_BEYOND_REGION, .from = heap->state.size, .to = INT64_MAX};
    }
    if (address >= heap->state.end) {
        return (Part){.kind = PART_REGION_END, .from = heap->state.end, .to = heap->state.size};
    }
    return part_in_block(telling, heap_block_at(heap, (uint32_t)address), address);
}

static const char *const NOUNS[] = {
    [PART_BEFORE_REGION] = "memory before the region",
    [PART_REGION_HEADER] = "header",
    [PART_HEADER] = "header",
    [PART_DATA] = "data",
    [PART_PADDING] = "padding",
    [PART_FOOTER] = "footer",
    [PART_REGION_END] = "end",
    [PART_BEYOND_REGION] = "memory beyond the region",
};

static bool is_free_space(Part part) {
    return part.kind == PART_DATA && !part.block.used;
}

static bool has_owner(Part part) {
    return part.kind != PART_BEFORE_REGION && part.kind != PART_BEYOND_REGION &&
           !is_free_space(part);
}

static void say_owner(const Telling *telling, Part part) {
    if (block_is_reserved(part.block)) {
        say(telling, "a reserved block's ");
    } else if (part.block.used) {
        say(telling, "%s's ", name_of(telling, part.block.tag).text);
    } else if (has_owner(part)) {
        say(telling, part.block.size ? "a hole's " : "the region's ");
    }
}

static void say_part(const Telling *telling, Part part) {
    say_owner(telling, part);
    say(telling, "%s", is_free_space(part) ? "free space" : NOUNS[part.kind]);
}

void say_whose(const Telling *telling, int64_t address) {
    say_part(telling, part_at(telling, address));
}

void say_bytes_of(const Telling *telling, Part part, uint64_t bytes) {
    bool is_bookkeeping = has_owner(part) && part.kind != PART_DATA && part.kind != PART_PADDING;
    if (is_bookkeeping && bytes == (uint64_t)(part.to - part.from)) {
        say_owner(telling, part);
        say(telling, "%s %s", bytes_of(telling, bytes).text, NOUNS[part.kind]);
    } else {
        say(telling, "%s of ", bytes_of(telling, bytes).text);
        say_part(telling, part);
    }
}

Block within_region(const Telling *telling, int64_t from, int64_t to) {
    from = from < 0 ? 0 : from;
    to = to > telling->heap->state.size ? telling->heap->state.size : to;
    return from < to ? hole_at((uint32_t)from, (uint32_t)(to - from)) : (Block){0};
}
