#include "tui/app.h"

#include "scenario/load.h"
#include "support/clock.h"
#include "tui/actions/actions.h"
#include "view/chrome/bottom_line.h"
#include "view/chrome/too_small.h"

#include <stdlib.h>

/* How long the replay may run between looks at the keyboard. */
static const double WORK_SLICE = 0.004;

void app_start(App *app, const TuiRequest *request) {
    *app = (App){.options = request->options,
                 .theme = request->theme,
                 .uses_mouse = !request->no_mouse,
                 .scene.presents = request->presents,
                 .quiz.opens_each_scenario = request->quizzes};
    if (request->scenario && app_open(app, request->scenario, request->source)) {
        app_seek(app, request->step);
        if (request->quizzes) {
            open_quiz(app);
        }
    } else {
        open_picker(app);
    }
}

void app_free(App *app) {
    document_close(&app->document);
    picker_free(app);
    quiz_free(&app->quiz.run);
    line_free(&app->quiz.line);
    line_free(&app->prompt.line);
    diagnostic_free(&app->prompt.mistake);
    text_free(&app->notice.text);
    text_free(&app->confirmation.question);
    recall_free(&app->editing.statements);
    text_free(&app->editing.path);
    free(app->blame.steps.items);
}

void app_add_warnings(App *app) {
    const Scenario *scenario = app->document.scenario;
    for (size_t i = 0; i < scenario->warnings.count; i++) {
        app->notice.style = ROLE_WARNING;
        text_addf(&app->notice.text, "%s%s", app->notice.text.length ? "\n" : "",
                  scenario->warnings.items[i]);
    }
}

bool app_open(App *app, Scenario *scenario, const char *source) {
    Diagnostic diagnostic = {0};
    bool opened = document_open(&app->document, scenario, source, app->options, &diagnostic);
    if (opened) {
        app->mode = &STEPPING_MODE;
        app->scene = (Scene){.replay = app_replay(app), .presents = app->scene.presents};
        app->has_seen_stages = false;
        app->blame.shown = 0;
        app->playback = playback_for(scenario_steps(scenario));
        replay_work(app_replay(app), HEAD_START);
        app_add_warnings(app);
    } else {
        app_report(app, &diagnostic, source ? scenario_origin(source) : "heapstep");
    }
    diagnostic_free(&diagnostic);
    return opened;
}

void app_seek(App *app, int64_t step) {
    Step last = scenario_steps(app->document.scenario);
    step = step < 0 ? 0 : step;
    replay_seek(app_replay(app), step > last ? last : (Step)step);
    app->has_seen_stages = false;
}

void app_stop_at(App *app, int64_t step) {
    app->playback.is_playing = false;
    app_seek(app, step);
}

void app_notify(App *app, Style style, const char *format, ...) {
    text_clear(&app->notice.text);
    app->notice.style = style;
    va_list arguments;
    va_start(arguments, format);
    text_addv(&app->notice.text, format, arguments);
    va_end(arguments);
}

void app_report(App *app, const Diagnostic *diagnostic, const char *origin) {
    text_clear(&app->notice.text);
    app->notice.style = ROLE_BAD;
    diagnostic_add_report(diagnostic, origin, &app->notice.text);
}

static bool is_too_small(Area screen) {
    return screen.width < LEAST_WIDTH || screen.height < LEAST_HEIGHT;
}

void app_draw(App *app, Area screen) {
    if (is_too_small(screen)) {
        draw_too_small(screen);
        if (app->mode == &CONFIRM_MODE) {
            draw_confirmation(app, screen);
        }
        return;
    }
    app->mode->draw(app, screen);
    draw_notice(screen, app->notice.style, text_string(&app->notice.text));
}

void app_take(App *app, Input input, Area screen) {
    if (run_paste(app, input.key)) {
        return;
    }
    if (is_too_small(screen) && input.key == 'q') {
        /* The question may not fit, so a second q is enough. */
        app->is_done = app->mode == &CONFIRM_MODE;
        quit(app, 1);
        return;
    }
    const Cell *cell = area_cell(screen, input.x, input.y);
    text_clear(&app->notice.text);
    app->mode->take(app, input.key, cell ? cell->spot : (Spot){0});
}

static bool play_on(App *app) {
    Replay *replay = app_replay(app);
    Step steps = playback_take_steps(&app->playback, clock_seconds());
    if (steps) {
        /* Play waits for a replay that is slower than it. */
        Step scouted = replay_scouted(replay);
        int64_t next = (int64_t)replay->step + steps;
        app_seek(app, next > scouted && scouted >= replay->step ? scouted : next);
        app->playback.is_playing = replay->step < scenario_steps(replay->scenario);
    }
    return steps > 0;
}

bool app_advance(App *app) {
    if (!app->document.scenario) {
        return false;
    }
    bool has_worked = replay_work(app_replay(app), WORK_SLICE);
    return play_on(app) || has_worked;
}

double app_wait(const App *app) {
    const Scenario *scenario = app->document.scenario;
    if (scenario && replay_scouted(&app->document.replay) < scenario_steps(scenario)) {
        return 0;
    }
    return playback_wait(&app->playback, clock_seconds());
}
