#include "study/duel/tiling.h"

#include "replay/runner.h"
#include "support/bounds.h"

/* A map of this many bytes fills a screen, and a block of this many has room for its label. */
enum { DRAWN_REGION = 96, DRAWN_UNIT = 16 };

static uint32_t multiple_from(uint32_t least, uint32_t factor) {
    return (least + factor - 1) / factor * factor;
}

static Tiling tiling_of(const Shape *shape, uint64_t region, uint32_t unit, uint32_t units) {
    uint32_t overhead = shape->header + shape->footer;
    return (Tiling){{REGION_FIXED, region}, unit, overhead / unit + 1, units, overhead};
}

static Tiling drawable_tiling(const Shape *shape, uint32_t units) {
    uint32_t least_unit = max_u32((DRAWN_REGION + units - 1) / units, shape->smallest_block);
    uint32_t unit = multiple_from(least_unit, max_u32(DRAWN_UNIT, shape->align));
    return tiling_of(shape, shape->prefix + units * unit + shape->suffix, unit, units);
}

/* One with no unit when the region does not have that many. */
static Tiling tiling_within(const Shape *shape, uint32_t region, uint32_t units) {
    uint32_t room = region - shape->prefix - shape->suffix;
    uint32_t unit = room / units / shape->align * shape->align;
    return unit ? tiling_of(shape, region, unit, units) : (Tiling){0};
}

static bool both_can_start(const Rules lanes[SIDE_COUNT], Region region) {
    Text problem = {0};
    bool can = runner_can_start(lanes[LOSER], region, &problem) &&
               runner_can_start(lanes[WINNER], region, &problem);
    text_free(&problem);
    return can;
}

TilingList tilings_for(const Rules lanes[SIDE_COUNT], Region region, uint32_t most_units) {
    TilingList tilings = {0};
    bool is_given = region.kind == REGION_FIXED;
    if (is_given && !both_can_start(lanes, region)) {
        return tilings;
    }
    uint32_t size = is_given ? (uint32_t)region.size : DRAWN_REGION;
    Shape shape = heap_shape(lanes[WINNER], size, false);
    for (uint32_t units = tilings_least_units(region); units <= most_units; units++) {
        Tiling tiling =
            is_given ? tiling_within(&shape, size, units) : drawable_tiling(&shape, units);
        if (!tiling.unit || tiling.least > tiling.most || !both_can_start(lanes, tiling.region)) {
            continue;
        }
        /* Rounding can give the same unit again, and this tiling then holds all of the last. */
        if (is_given && tilings.count && tilings.items[tilings.count - 1].unit == tiling.unit) {
            tilings.count--;
        }
        LIST_PUSH(tilings, tiling);
    }
    return tilings;
}
