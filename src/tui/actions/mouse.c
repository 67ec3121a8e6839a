/* What the mouse does, by what lies under it. */
#include "tui/actions/actions.h"

static void press(App *app, Spot spot, bool drags) {
    if (spot.kind == SPOT_SCRUB || (spot.kind == SPOT_STEP && !drags)) {
        app_stop_at(app, spot.value);
    } else if (spot.kind == SPOT_ADDRESS) {
        app->scene.lane = spot.lane;
        inspect_at(app, spot.value);
    } else if (spot.kind == SPOT_LANE && !drags) {
        app->scene.lane = spot.lane;
    } else if (spot.kind == SPOT_KEY && !drags) {
        run_action(app, spot.value);
    }
}

static void turn_wheel(App *app, Spot spot, int direction) {
    bool is_over_lane = spot.kind == SPOT_ADDRESS || spot.kind == SPOT_LANE;
    if (is_over_lane && view_scrolls(app)) {
        scroll_view(app, direction);
    } else if (spot.kind == SPOT_ADDRESS) {
        zoom_about(app, spot.value, -direction);
    } else {
        take_step(app, direction);
    }
}

bool run_mouse(App *app, Key key, Spot spot) {
    if (key == CLICK || key == DRAG) {
        press(app, spot, key == DRAG);
    } else if (key == WHEEL_UP || key == WHEEL_DOWN) {
        turn_wheel(app, spot, key == WHEEL_DOWN ? 1 : -1);
    } else {
        return false;
    }
    return true;
}
