#include "replay/explain/owner.h"

Part part_at(const Telling *telling, int64_t address) {
    uint32_t size = telling->heap->state.size;
    if (address < 0) {
        return (Part){.from = INT64_MIN, .to = 0};
    }
    if (address >= size) {
        return (Part){.from = size, .to = INT64_MAX};
    }
    Span span = span_at(telling->lane, (uint32_t)address);
    return (Part){span.range.from, span.range.to, true, span};
}

static const char *noun_of(const Telling *telling, Part part) {
    static const char *const NOUNS[] = {
        [SPAN_FRAME] = "header",    [SPAN_HEADER] = "header",         [SPAN_PAYLOAD] = "data",
        [SPAN_PADDING] = "padding", [SPAN_FOOTER] = "footer",         [SPAN_HOLE] = "free space",
        [SPAN_RESERVED] = "space",  [SPAN_UNUSABLE] = "unusable end", [SPAN_HEADS] = "list head",
        [SPAN_LINKS] = "links",
    };
    if (!part.is_in_region) {
        return part.from < 0 ? "memory before the region" : "memory beyond the region";
    }
    if (part.span.kind == SPAN_HEADS && telling->heap->shape.lists > 1) {
        return "list heads";
    }
    bool is_end = part.span.kind == SPAN_FRAME && part.from == telling->heap->state.end;
    return is_end ? "end" : NOUNS[part.span.kind];
}

static void say_owner(const Telling *telling, Part part) {
    Block block = part.span.block;
    if (block_is_reserved(block)) {
        say(telling, "a reserved block's ");
    } else if (block.used) {
        say(telling, "%s's ", name_of(telling, block.tag).text);
    } else if (part.is_in_region && part.span.kind != SPAN_HOLE) {
        say(telling, block.size ? "a hole's " : "the region's ");
    }
}

static void say_part(const Telling *telling, Part part) {
    say_owner(telling, part);
    say(telling, "%s", noun_of(telling, part));
}

void say_whose(const Telling *telling, int64_t address) {
    say_part(telling, part_at(telling, address));
}

void say_bytes_of(const Telling *telling, Part part, uint64_t bytes) {
    bool is_bookkeeping = part.is_in_region && span_is_bookkeeping(part.span);
    if (is_bookkeeping && bytes == range_size(part.span.range)) {
        say_owner(telling, part);
        say(telling, "%s %s", bytes_of(telling, bytes).text, noun_of(telling, part));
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
