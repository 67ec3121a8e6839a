#include "view/map/plan.h"

#include "replay/units.h"
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/lists/listing.h"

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
    return (MapShape){strips, {[BAND_RULER] = ruler, [BAND_BAR] = bar, [BAND_MARKS] = marks}, 0, 0};
}

/* As many cells as possible: bare rows, like lines of text. */
static MapShape bare_rows(const Lane *lane, Range window, int rows) {
    int gutter = max_int(string_width(lane_address(lane, window.to).text), 5) + 1;
    return (MapShape){rows, {[BAND_BAR] = 1}, gutter, 0};
}

/* 0 when bars with rulers cannot hold that many spans. Arrows and trees read best on one strip. */
static int strips_for(int spans, Range window, int width, int rows, bool has_diagram) {
    enum { CELLS_FOR_COMFORT = 3, CELLS_UNDER_A_DIAGRAM = 2 };
    int needed = (spans + width - 1) / width;
    if (needed > max_int(rows / THINNEST_STRIP, 1)) {
        return 0;
    }
    int cells = spans * (has_diagram ? CELLS_UNDER_A_DIAGRAM : CELLS_FOR_COMFORT);
    int comfortable = min_int((cells + width - 1) / width, rows / COMFORTABLE_STRIP);
    int generous =
        (int)min_u32(range_size(window) / (uint32_t)width, (uint32_t)rows / GENEROUS_STRIP);
    return max_int(needed, max_int(comfortable, has_diagram ? 0 : generous));
}

static MapPlan plan_with(MapShape shape, LaneGroup lanes, Range window, int width) {
    int cells = shape.strips * max_int(width - shape.gutter, 1);
    /* A value goes under its header's letter, so it takes a second row. */
    Wish wish = shape.heights[BAND_BAR] > 1 ? WISH_VALUES : WISH_NAMES;
    return (MapPlan){shape, scale_new(lanes, window, cells, wish)};
}

static MapPlan plan_strips(LaneGroup lanes, Range window, int width, int rows, bool has_diagram) {
    int strips = rows < THINNEST_STRIP ? 1
                                       : strips_for(spans_to_allow_for(lanes, window), window,
                                                    width, rows, has_diagram);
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

/* The rows that a lane's lists or tree could use at any step. */
static int diagram_rows(const Lane *lane) {
    enum { MOST_TURNS = 7, MOST_LEVELS = 12 };
    const Heap *heap = lane_heap(lane);
    int blocks = (int)min_u32(lane->most_blocks, INT16_MAX);
    if (heap_halves(heap)) {
        return min_int(blocks, MOST_LEVELS);
    }
    if (heap->shape.lists != 1) {
        return heap->shape.lists ? classes_in_reach(heap) + 2 : 0;
    }
    bool turns = heap->rules.choice[TRAIT_ORDER] != ORDER_ADDRESS;
    return lists_lie_outside(heap) + (turns ? clamp_int(blocks / 2 + 1, 2, MOST_TURNS) : 2);
}

/* On a dense map there are neither arrows nor a tree, and a line will do for all but classes. */
static int footing_for(LaneGroup lanes, int rows, bool is_dense) {
    enum { KEPT_FOR_THE_MAP = 4 };
    int wanted = 0;
    for (int place = 0; place < lanes.count; place++) {
        const Lane *lane = group_lane(lanes, place);
        if (lane) {
            bool is_line = is_dense && lane_heap(lane)->shape.lists <= 1;
            wanted = max_int(wanted, min_int(diagram_rows(lane), is_line ? 1 : rows));
        }
    }
    int spare = rows - KEPT_FOR_THE_MAP;
    int share = is_dense ? (spare + 1) / 2 : (2 * spare + 2) / 3;
    return min_int(max_int(share, rows > THINNEST_STRIP), wanted);
}

/* Whether some lane draws arrows or a tree in line with its bar. */
static bool lines_up(LaneGroup lanes) {
    for (int place = 0; place < lanes.count; place++) {
        const Lane *lane = group_lane(lanes, place);
        if (lane && (lane_heap(lane)->shape.lists == 1 || heap_halves(lane_heap(lane)))) {
            return true;
        }
    }
    return false;
}

MapPlan plan_maps(LaneGroup lanes, Range window, int width, int rows) {
    width = max_int(width, 1);
    int footing = footing_for(lanes, rows, false);
    MapPlan plan = plan_strips(lanes, window, width, rows - footing, footing && lines_up(lanes));
    if (plan.shape.gutter && footing != footing_for(lanes, rows, true)) {
        scale_free(&plan.scale);
        footing = footing_for(lanes, rows, true);
        plan = plan_strips(lanes, window, width, rows - footing, lines_up(lanes));
    }
    plan.shape.footing = footing;
    return plan;
}

void plan_fill_rows(MapPlan *plan, int rows) {
    plan->shape.heights[BAND_BAR] += (rows - map_shape_rows(plan->shape)) / plan->shape.strips;
}

MapShape shape_for_lane(const MapPlan *plan, const Lane *lane) {
    MapShape shape = plan->shape;
    if (!shape.gutter) {
        int wanted = diagram_rows(lane);
        if (heap_halves(lane_heap(lane))) {
            shape.heights[BAND_TREE] = min_int(wanted, shape.footing / shape.strips);
            shape.footing -= shape.heights[BAND_TREE] * shape.strips;
            wanted = !shape.heights[BAND_TREE];
        }
        int unwanted = max_int(shape.footing - wanted, 0) / shape.strips;
        shape.heights[BAND_BAR] += unwanted;
        shape.footing -= unwanted * shape.strips;
    }
    if (lane_heap(lane)->shape.side_width && shape.heights[BAND_BAR] > 1) {
        shape.heights[BAND_BAR]--;
        shape.heights[BAND_STATUS] = 1;
    }
    return shape;
}
