#include "view/strip.h"

#include "view/map/legend.h"
#include "view/map/map.h"
#include "view/window.h"

void draw_strips(Area area, const Replay *replay) {
    LaneGroup lanes = {replay, 0, replay_lanes(replay)};
    if (area.width == 0) {
        return;
    }
    Scale scale = scale_new(lanes, whole_range(replay), area.width, WISH_NAMES);
    for (int i = 0; i < lanes.count; i++) {
        Map map = {group_lane(lanes, i), i, &scale, area_row(area, i),
                   .shape = {.strips = 1, .heights = {[BAND_BAR] = 1}}};
        if (map.lane) {
            draw_bar(&map);
        }
    }
    scale_free(&scale);
}

void draw_strip_legend(Area row, const Replay *replay) {
    put_legend(&row, (LaneGroup){replay, 0, replay_lanes(replay)}, false);
}
