
#include "view/history/extents.h"

#include "support/bounds.h"

static const History *history_at(LaneGroup lanes, int place) {
    const Lane *lane = group_lane(lanes, place);
    return lane ? lane->history : NULL;
}

static void extend(Extents *extents, const Figures *figures) {
    extents->largest_region = max_u32(extents->largest_region, figures->region);
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        extents->tops[measure] = max_u32(extents->tops[measure], measure_of(figures, measure));
    }
}

Extents extents_of(const Scene *scene, LaneGroup lanes) {
    Extents extents = {.tops[MEASURE_FRAGMENTATION] = 100};
    for (int place = 0; place < lanes.count; place++) {
        const History *history = history_at(lanes, place);
        for (size_t i = 0; history && i < history->samples.count; i++) {
            extend(&extents, &history->samples.items[i].figures);
        }
    }
    bool is_zoomed = range_size(scene->zoom) > 0;
    extents.window = is_zoomed ? scene_window(scene) : (Range){0, extents.largest_region};
    return extents;
}

Tally mishaps_of(LaneGroup lanes) {
    Tally all = {0};
    for (int place = 0; place < lanes.count; place++) {
        const History *history = history_at(lanes, place);
        if (history) {
            Tally last = history->samples.items[history->samples.count - 1].figures.tally;
            all.failed = max_u32(all.failed, last.failed);
            all.invalid = max_u32(all.invalid, last.invalid);
        }
    }
    return all;
}
