#include "view/map/shape.h"

#include "support/bounds.h"
#include "support/unicode.h"

/* Rows of a strip, its ruler and marks included. */
enum { THINNEST_STRIP = 3, COMFORTABLE_STRIP = 5, GENEROUS_STRIP = 12, TALLEST_BAR = 15 };

static uint32_t blocks_to_allow_for(const Lane *lane, Range window) {
    const Heap *heap = lane_heap(lane);
    Range range = lane_range(lane, window);
    if (range.from == 0 && range.to == heap->state.size) {
        return lane->most_blocks;
    }
    Index *index = heap->storage.index;
    return index_blocks_below(index, range.to) - index_blocks_below(index, range.from) + 1;
}

static int spans_to_allow_for(LaneGroup lanes, Range window) {
    uint32_t most = 1;
    for (int place = 0; place < lanes.count; place++) {
        const Lane *lane = group_lane(lanes, place);
        if (lane) {
            const Shape *shape = &lane_heap(lane)->shape;
            uint32_t parts = 1U + (shape->header > 0) + (shape->footer > 0) + (shape->align > 1);
            most = max_u32(most, min_u32(blocks_to_allow_for(lane, window), 1 << 20) * parts);
        }
    }
    return (int)most;
}

static MapShape bars(int strips, int rows) {
    int each = rows / strips;
    int ruler = each >= 2;
    int marks = each >= 3;
    int bar = min_int(each - ruler - marks, TALLEST_BAR);
    /* A spare row lets crowded notes stack. */
    marks += bar >= 8;
    bar -= bar >= 8;
    return (MapShape){strips, {[BAND_RULER] = ruler, [BAND_BAR] = bar, [BAND_MARKS] = marks}, 0};
}

/* As many cells as possible: bare rows, like lines of text. */
static MapShape bare_rows(const Lane *lane, Range window, int rows) {
    int gutter = max_int(string_width(lane_address(lane, window.to).text), 5) + 1;
    return (MapShape){rows, {[BAND_BAR] = 1}, gutter};
}

/* 0 when bars with rulers cannot hold that many spans. */
static int strips_for(int spans, Range window, int width, int rows) {
    enum { CELLS_FOR_COMFORT = 3 };
    int needed = (spans + width - 1) / width;
    if (needed > max_int(rows / THINNEST_STRIP, 1)) {
        return 0;
    }
    int comfortable =
        min_int((spans * CELLS_FOR_COMFORT + width - 1) / width, rows / COMFORTABLE_STRIP);
    int generous =
        (int)min_u32(range_size(window) / (uint32_t)width, (uint32_t)rows / GENEROUS_STRIP);
    return max_int(needed, max_int(comfortable, generous));
}

static MapPlan plan_with(MapShape shape, LaneGroup lanes, Range window, int width) {
    return (MapPlan){shape,
                     scale_new(lanes, window, shape.strips * max_int(width - shape.gutter, 1))};
}

MapPlan plan_maps(LaneGroup lanes, Range window, int width, int rows) {
    int strips = rows < THINNEST_STRIP
                     ? 1
                     : strips_for(spans_to_allow_for(lanes, window), window, width, rows);
    if (strips) {
        MapPlan plan = plan_with(bars(strips, rows), lanes, window, width);
        if (!plan.scale.is_dense || rows < THINNEST_STRIP) {
            return plan;
        }
        scale_free(&plan.scale);
    }
    const Lane *any = lanes.replay->lanes.items[lanes.first];
    return plan_with(bare_rows(any, window, rows), lanes, window, width);
}

void plan_fill_rows(MapPlan *plan, int rows) {
    plan->shape.heights[BAND_BAR] += (rows - map_shape_rows(plan->shape)) / plan->shape.strips;
}

MapShape shape_for_lane(const MapPlan *plan, const Lane *lane) {
    MapShape shape = plan->shape;
    if (lane_heap(lane)->shape.side_width && shape.heights[BAND_BAR] > 1) {
        shape.heights[BAND_BAR]--;
        shape.heights[BAND_STATUS] = 1;
    }
    return shape;
}
