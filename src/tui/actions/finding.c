/* Jumping to the steps that matter: failures, their causes, and where lanes part. */
#include "replay/explain/explanation.h"
#include "replay/landmarks.h"
#include "tui/actions/actions.h"
#include "view/panels/panels.h"

static void notify_none(App *app, const char *finding) {
    const Replay *replay = app_replay(app);
    if (replay_scouted(replay) < scenario_steps(replay->scenario)) {
        app_notify(app, ROLE_TEXT, "%s in the %s steps replayed so far.", finding,
                   grouped(replay_scouted(replay)).text);
    } else {
        app_notify(app, ROLE_TEXT, "%s.", finding);
    }
}

void jump_to_failure(App *app, int direction) {
    Step step = replay_next_failure(app_replay(app), direction);
    if (step) {
        app_stop_at(app, step);
    } else {
        notify_none(app, direction > 0 ? "Nothing fails after this step"
                                       : "Nothing fails before this step");
    }
}

void jump_to_difference(App *app, int direction) {
    const Replay *replay = app_replay(app);
    Step step = replay_first_difference(replay, direction < 0);
    if (step) {
        app_stop_at(app, step);
    } else if (replay_lanes(replay) == 1) {
        app_notify(app, ROLE_TEXT, "There is only one lane; a adds another.");
    } else {
        notify_none(app, direction > 0 ? "The lanes place every block alike"
                                       : "The lanes succeed and fail alike");
    }
}

/* Those of the chosen lane, or else of the first lane after it that has any. */
static void collect_suspects(App *app) {
    const Replay *replay = app_replay(app);
    app->blame.steps.count = app->blame.shown = 0;
    for (int turn = 0; turn < replay_lanes(replay) && !app->blame.steps.count; turn++) {
        int number = (app->scene.lane + turn) % replay_lanes(replay);
        const Lane *lane = replay->lanes.items[number];
        Explanation explanation =
            replay_lane_is_ready(replay, lane) ? explain_step(lane) : (Explanation){0};
        for (size_t i = 0; i < explanation.culprits.count; i++) {
            LIST_PUSH(app->blame.steps,
                      ledger_placed_at(&lane->ledger, explanation.culprits.items[i], replay->step));
            app->scene.lane = number;
        }
        explanation_free(&explanation);
    }
    if (app->blame.steps.count) {
        LIST_PUSH(app->blame.steps, replay->step);
    }
}

/* Whether the step on show is one that the last `w` went to, on the way back to its failure. */
static bool is_following_blame(const App *app) {
    size_t shown = app->blame.shown;
    return shown && shown < app->blame.steps.count &&
           app->blame.steps.items[shown - 1] == app->scene.replay->step;
}

static void show_next_suspect(App *app) {
    size_t left = app->blame.steps.count - ++app->blame.shown;
    app_stop_at(app, app->blame.steps.items[app->blame.shown - 1]);
    if (left) {
        app_notify(app, ROLE_TEXT, "This block is in the way at step %s. w goes %s.",
                   grouped(app->blame.steps.items[app->blame.steps.count - 1]).text,
                   left > 1 ? "to the next one" : "back there");
    }
}

static Block inspected_in_use(const App *app) {
    const Lane *lane = scene_lane(&app->scene);
    bool can_tell = app->scene.inspects && replay_lane_is_ready(app->scene.replay, lane);
    Block block = can_tell ? inspected_block(lane, app->scene.cursor) : (Block){0};
    return block.used ? block : (Block){0};
}

void jump_to_cause(App *app, int direction) {
    (void)direction;
    Block inspected = inspected_in_use(app);
    if (inspected.size) {
        app_stop_at(app, ledger_placed_at(&scene_lane(&app->scene)->ledger, inspected.tag,
                                          app_replay(app)->step));
        return;
    }
    if (!is_following_blame(app)) {
        replay_show_stage(app_replay(app), 0);
        collect_suspects(app);
    }
    if (app->blame.steps.count) {
        show_next_suspect(app);
    } else {
        app_notify(app, ROLE_TEXT, "No block is in a request's way here. f finds a failure.");
    }
}

bool has_cause_to_show(const App *app) {
    const Replay *replay = app->scene.replay;
    bool has_failed = false;
    for (size_t i = 0; i < replay->lanes.count; i++) {
        const Lane *lane = replay->lanes.items[i];
        has_failed |=
            replay_lane_is_ready(replay, lane) && lane->report.outcome.result == RESULT_FAILED;
    }
    return has_failed || is_following_blame(app);
}
