#include "view/preview.h"

#include "replay/title.h"
#include "support/bounds.h"
#include "view/cells/lettering.h"
#include "view/map/map.h"
#include "view/window.h"

enum {
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
    STEPS_CONSIDERED = 50, /* replaying a trace for each frame would take half of a fuzzer's time */
#else
    STEPS_CONSIDERED = 5000,
#endif
    TALLEST_BAR = 7
};

static Step busiest_step(Lane *lane) {
    Step last = min_u32(scenario_steps(lane_scenario(lane)), STEPS_CONSIDERED);
    Step busiest = 0;
    uint32_t most = 0;
    for (Step step = 1; step <= last && lane_runs(lane); step++) {
        lane_seek(lane, step);
        uint32_t blocks = figures_of(lane->viewer).blocks;
        busiest = blocks >= most ? step : busiest;
        most = max_u32(most, blocks);
    }
    return busiest;
}

static void draw_lane(Area area, LaneGroup lanes, int place, const Scale *scale) {
    const Lane *lane = group_lane(lanes, place);
    if (!lane) {
        return;
    }
    Text title = {0};
    replay_add_lane_title(lanes.replay, lane, &title);
    Area row = take_top(&area, 1);
    put(&row, ROLE_QUIET, title.bytes);
    text_free(&title);
    draw_bar(
        &(Map){lane, place, scale, area, {.strips = 1, .heights = {[BAND_BAR] = area.height}}});
}

void draw_preview(Area area, Replay *replay) {
    LaneGroup lanes = {replay, 0, min_int(replay_lanes(replay), area.height / 2)};
    if (area.width == 0 || lanes.count == 0) {
        return;
    }
    Step step = busiest_step(replay->lanes.items[0]);
    for (int place = 0; place < lanes.count; place++) {
        lane_scout(replay->lanes.items[place], step);
    }
    replay_seek(replay, step);
    Scale scale = scale_new(lanes, whole_range(replay), area.width, WISH_NAMES);
    int rows = min_int(area.height / lanes.count, TALLEST_BAR + 2);
    for (int place = 0; place < lanes.count; place++) {
        draw_lane(area_part(area, 0, place * rows, area.width, rows - (rows > 2)), lanes, place,
                  &scale);
    }
    scale_free(&scale);
}
