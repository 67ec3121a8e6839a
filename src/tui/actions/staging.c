/* Going through the stages of a step. They run on from one step into the next. */
#include "tui/actions/actions.h"

static void next_stage(App *app) {
    Replay *replay = app_replay(app);
    if (replay->step == 0 || app->has_seen_stages) {
        if (replay->step == scenario_steps(replay->scenario)) {
            return;
        }
        app_seek(app, (int64_t)replay->step + 1);
    }
    if (replay_show_stage(replay, replay->stage + 1) == 0) {
        app_notify(app, ROLE_TEXT, "This step has no stages: the allocator had nothing to do.");
    }
    app->has_seen_stages = replay->stage == 0;
}

static void previous_stage(App *app) {
    Replay *replay = app_replay(app);
    int stage = replay->stage ? replay->stage - 1 : replay_show_stage(replay, 0);
    if (stage) {
        replay_show_stage(replay, stage);
    } else {
        app_seek(app, (int64_t)replay->step - 1);
    }
    app->has_seen_stages = stage == 0;
}

void take_stage(App *app, int direction) {
    app->playback.is_playing = false;
    if (direction > 0) {
        next_stage(app);
    } else {
        previous_stage(app);
    }
}
