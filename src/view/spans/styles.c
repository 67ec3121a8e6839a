#include "view/spans/styles.h"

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

Style span_label_style(const Lane *lane, Span span) {
    return span.kind == SPAN_HOLE ? ROLE_HOLE_LABEL : span_style(lane, span);
}

static Style shade_for(uint64_t free, uint64_t size) {
    if (free == 0) {
        return ROLE_SHADE_FULL;
    }
    return free >= size ? ROLE_HOLE : (Style)(ROLE_SHADE_1 + 4 * (size - free) / size);
}

Style range_shade(const Lane *lane, Range range) {
    return shade_for(hole_bytes_in(lane, range), range_size(range));
}

Style patch_style(const Lane *lane, Patch patch) {
    switch (patch.kind) {
    case PATCH_FRAME:
        /* A patch does not tell the parts outside the blocks apart. */
        return lane_heap(lane)->shape.prefix ? ROLE_FRAME : ROLE_RESERVED;
    case PATCH_HOLE:
        return ROLE_HOLE;
    case PATCH_BLOCK:
        return SOLID | span_style(lane, span_of_block((Block){.tag = patch.origin, .used = true}));
    case PATCH_MIXED:
        return shade_for(patch.size - patch.used, patch.size);
    default:
        return ROLE_TEXT;
    }
}
