/* Going from step to step. */
#include "support/bounds.h"
#include "support/clock.h"
#include "tui/actions/actions.h"

#include <string.h>

/* Forward from the middle of a step is its end. */
void take_step(App *app, int direction) {
    const Replay *replay = app_replay(app);
    bool finishes = replay->stage && direction > 0;
    app_stop_at(app, (int64_t)replay->step + (finishes ? 0 : direction));
    app->has_seen_stages = finishes;
}

void jump_to_end(App *app, int direction) {
    app_stop_at(app, direction > 0 ? INT64_MAX : 0);
}

void jump_by_page(App *app, int direction) {
    enum { LEAST_STEPS = 10, MOST_PAGES = 50 };
    if (app->scene.presents) {
        take_step(app, direction);
        return;
    }
    int64_t page = max_u32(LEAST_STEPS, scenario_steps(app->document.scenario) / MOST_PAGES);
    app_stop_at(app, app_replay(app)->step + direction * page);
}

static bool go_to_step(App *app, const char *text, Diagnostic *diagnostic) {
    Step last = scenario_steps(app->document.scenario);
    uint64_t number = 0;
    const char *cursor = text + strspn(text, " ");
    bool has_digits = *cursor >= '0' && *cursor <= '9';
    for (; *cursor && strchr("0123456789, ", *cursor) && number <= UINT32_MAX; cursor++) {
        number = *cursor >= '0' ? number * 10 + (uint64_t)(*cursor - '0') : number;
    }
    bool is_share = strcmp(cursor, "%") == 0 && number <= 100;
    if (!has_digits || (!is_share && (*cursor || number > last))) {
        text_addf(&diagnostic->message, "Give a step from 0 to %s, or a share such as 50%%.",
                  grouped(last).text);
        return false;
    }
    app_stop_at(app, (int64_t)(is_share ? number * last / 100 : number));
    return true;
}

void ask_for_step(App *app, int direction) {
    static const Question WHICH_STEP = {"go to step", "", go_to_step};
    (void)direction;
    open_prompt(app, &WHICH_STEP, "", NULL);
}

void toggle_play(App *app, int direction) {
    (void)direction;
    if (app->playback.is_playing) {
        app->playback.is_playing = false;
        return;
    }
    if (app_replay(app)->step == scenario_steps(app->document.scenario)) {
        app_seek(app, 0);
    }
    playback_start(&app->playback, clock_seconds());
}

void change_speed(App *app, int direction) {
    playback_change_pace(&app->playback, direction, clock_seconds());
    if (!app->playback.is_playing) {
        double speed = playback_speed(&app->playback);
        app_notify(app, ROLE_TEXT, "Space plays %g step%s a second.", speed, speed == 1 ? "" : "s");
    }
}
