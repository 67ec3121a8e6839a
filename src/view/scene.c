#include "view/scene.h"

#include "replay/title.h"
#include "replay/units.h"
#include "view/window.h"

Range scene_window(const Scene *scene) {
    return window_within(whole_range(scene->replay), scene->zoom);
}

void scene_add_setting(const Scene *scene, Text *out) {
    const Replay *replay = scene->replay;
    const Layout *layout = replay_common_layout(replay);
    if (range_size(scene->zoom)) {
        Range window = scene_window(scene);
        text_addf(out, "zoom %s to %s", lane_address(scene_lane(scene), window.from).text,
                  lane_address(scene_lane(scene), window.to - 1).text);
    } else if (replay->region.kind == REGION_GROWS) {
        text_add(out, "growing");
    } else {
        text_add(out, shown_size(scene_lane(scene), replay->region.size).text);
    }
    if (layout) {
        text_addf(out, " · %s", layout->label.title);
    }
}
