#include "view/map/legend.h"

#include "support/unicode.h"
#include "view/cells/lettering.h"

static int entries_width(const LegendEntry *entries, size_t count) {
    int width = 0;
    for (size_t i = 0; i < count; i++) {
        width += entries[i].is_shown ? string_width(entries[i].name) + 5 : 0;
    }
    return width;
}

static void put_entries(Area *row, const LegendEntry *entries, size_t count) {
    bool is_roomy = entries_width(entries, count) <= row->width;
    for (size_t i = 0; i < count; i++) {
        const char *name = is_roomy ? entries[i].name : entries[i].short_name;
        if (entries[i].is_shown && string_width(name) + 4 <= row->width) {
            put(row, ROLE_TEXT, " ");
            put_swatch(row, entries[i].style, is_roomy ? 2 : 1);
            putf(row, ROLE_QUIET, is_roomy ? " %s " : " %s", name);
        }
    }
    put(row, ROLE_TEXT, is_roomy || !row->width ? "" : " ");
}

static void put_shade_legend(Area *row) {
    const LegendEntry entries[] = {
        {ROLE_PAYLOAD, "one large block", "block", true},
        {ROLE_CHANGED, "this step", "now", true},
    };
    put(row, ROLE_QUIET, " free ");
    put_swatch(row, ROLE_HOLE, 2);
    for (Style shade = ROLE_SHADE_1; shade <= ROLE_SHADE_FULL; shade++) {
        put_swatch(row, shade, 2);
    }
    put(row, ROLE_QUIET, " in use ");
    put_entries(row, entries, COUNT_OF(entries));
}

/* The parts that at least one of some lanes can have. */
typedef struct {
    bool header, footer, padding, links, frame, reserved, unusable, status;
} Parts;

static void add_parts_of(const Heap *heap, Parts *parts) {
    const Shape *shape = &heap->shape;
    parts->header |= shape->header > 0;
    parts->footer |= shape->hole_footer > 0;
    parts->padding |= shape->grain ? shape->grain > 1 : heap_need(heap, 1) > 1;
    parts->links |= shape->link > 0;
    parts->frame |= shape->prefix + shape->suffix > 0;
    parts->reserved |= heap_reserved_blocks(heap) > 0;
    parts->unusable |= heap->state.end + shape->suffix < heap->state.size;
    parts->status |= shape->side_width > 0;
}

MapLegend map_legend(LaneGroup lanes, bool shows_status) {
    Parts has = {0};
    for (int place = 0; place < lanes.count; place++) {
        const Lane *lane = group_lane(lanes, place);
        if (lane) {
            add_parts_of(lane_heap(lane), &has);
        }
    }
    const char *nobodys = has.reserved ? "reserved" : "unusable";
    return (MapLegend){{
        {ROLE_HEADER, "header", "header", has.header},
        {with_hue(ROLE_PAYLOAD, 1), "in use", "used", true},
        {with_hue(ROLE_PADDING, 1), "padding", "pad", has.padding},
        {ROLE_FOOTER, "footer", "footer", has.footer},
        {ROLE_HOLE, "free", "free", true},
        {ROLE_LINK, "links", "links", has.links},
        {ROLE_FRAME, "region header", "region", has.frame},
        {ROLE_RESERVED, has.reserved && has.unusable ? "reserved or unusable" : nobodys, nobodys,
         has.reserved || has.unusable},
        {ROLE_STATUS, "status array", "status", has.status && shows_status},
    }};
}

void put_legend(Area *row, LaneGroup lanes, bool shows_status) {
    MapLegend legend = map_legend(lanes, shows_status);
    put_entries(row, legend.entries, COUNT_OF(legend.entries));
}

void put_plan_legend(Area *row, LaneGroup lanes, const MapPlan *plan) {
    if (plan->scale.is_dense) {
        put_shade_legend(row);
    } else {
        put_legend(row, lanes, plan->shape.heights[BAND_BAR] > 1);
    }
}

void put_reserved_legend(Area *row, LaneGroup lanes) {
    MapLegend legend = map_legend(lanes, false);
    for (size_t i = 0; i < COUNT_OF(legend.entries); i++) {
        if (legend.entries[i].style == ROLE_RESERVED) {
            put_entries(row, &legend.entries[i], 1);
        }
    }
}

void put_damage_legend(Area *row) {
    const LegendEntry entry = {ROLE_DAMAGE, "misused bytes", "misused", true};
    put_entries(row, &entry, 1);
}
