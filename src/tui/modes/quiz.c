/* The quiz has the whole screen, and none of the usual keys: most would give an answer away. */
#include "view/panels/quiz/quiz.h"

#include "scenario/language/size.h"
#include "support/slice.h"
#include "tui/actions/actions.h"
#include "view/chrome/bottom_line.h"

#include <stdlib.h>

static void begin(App *app, Step start) {
    if (quiz_start(&app->quiz.run, app_replay(app), app->scene.lane, start)) {
        app->mode = &QUIZ_MODE;
        app->quiz.shows_rules = false;
        line_free(&app->quiz.line);
    } else {
        app_notify(app, ROLE_TEXT, "No quiz: %s has nothing to predict in this lane.",
                   start ? "the rest of the scenario" : "the scenario");
    }
}

void open_quiz(App *app) {
    Replay *replay = app_replay(app);
    Step step = replay->step;
    for (int tried = 0; tried < replay_lanes(replay) && !lane_runs(scene_lane(&app->scene));
         tried++) {
        choose_lane(app, 1);
    }
    if (!lane_runs(scene_lane(&app->scene))) {
        app_notify(app, ROLE_WARNING, "No quiz: no lane can run.");
        return;
    }
    app_stop_at(app, step);
    begin(app, step < scenario_steps(replay->scenario) ? step : 0);
    if (app->mode != &QUIZ_MODE) {
        app_seek(app, step);
    }
}

static void close_quiz(App *app) {
    quiz_free(&app->quiz.run);
    app->mode = &STEPPING_MODE;
}

/* With nothing answered, there is no score to show. */
static void end_quiz(App *app) {
    quiz_end(&app->quiz.run);
    if (!app->quiz.run.marks.total.answered) {
        close_quiz(app);
    }
}

static void add_phase_hints(const Quiz *quiz, KeyHints *hints) {
    if (quiz->phase == QUIZ_ASKING) {
        LIST_PUSH(*hints, quiz_poser(quiz)->offer_count ? (KeyHint){"letter", "answer", 1, NO_KEY}
                                                        : (KeyHint){"Enter", "answer", 0, ENTER});
        LIST_PUSH(*hints, (KeyHint){"→", "skip", 0, RIGHT});
        return;
    }
    LIST_PUSH(*hints, (KeyHint){"Enter", "go on", 0, ENTER});
    if (quiz->phase == QUIZ_SHOWING || quiz_is_at_last_poser(quiz)) {
        LIST_PUSH(*hints, (KeyHint){"↑ ↓", "stages", 1, DOWN});
    }
}

static KeyHints hints_for(const App *app) {
    KeyHints hints = {0};
    if (app->quiz.shows_rules) {
        LIST_PUSH(hints, (KeyHint){"Esc", "back to the quiz", 0, ESCAPE});
    } else if (app->quiz.run.phase == QUIZ_OVER) {
        LIST_PUSH(hints, (KeyHint){"r", "try again", 0, 'r'});
        LIST_PUSH(hints, (KeyHint){"Esc", "leave the quiz", 0, ESCAPE});
    } else {
        add_phase_hints(&app->quiz.run, &hints);
        LIST_PUSH(hints, (KeyHint){"?", "rules", 2, '?'});
        LIST_PUSH(hints, (KeyHint){"Esc", "end", 0, ESCAPE});
    }
    LIST_PUSH(hints, (KeyHint){"q", "quit", 0, 'q'});
    return hints;
}

static void draw(App *app, Area screen) {
    KeyHints hints = hints_for(app);
    draw_key_bar(take_bottom(&screen, 1), &hints);
    free(hints.items);
    draw_quiz(screen, &app->scene,
              &(QuizView){&app->quiz.run, text_string(&app->quiz.line.text), app->quiz.line.cursor,
                          app->quiz.shows_rules});
}

/* As a size in a scenario, but commas may group the digits, as they do on the screen. */
static bool read_bytes(const char *typed, uint64_t *bytes, Diagnostic *diagnostic) {
    Text plain = {0};
    for (const char *at = typed; *at; at++) {
        bool groups = *at == ',' && at > typed && is_digit(at[-1]) && skip_digits(at + 1) == at + 4;
        text_add_bytes(&plain, at, !groups);
    }
    bool is_read = size_read(text_string(&plain), bytes, diagnostic);
    text_free(&plain);
    return is_read;
}

static void submit_number(App *app) {
    const char *typed = text_string(&app->quiz.line.text);
    Diagnostic diagnostic = {0};
    uint64_t bytes = 0;
    if (read_bytes(typed, &bytes, &diagnostic)) {
        quiz_answer(&app->quiz.run, bytes);
    } else {
        app_notify(app, ROLE_WARNING, "Type a number of bytes, such as 24, 20 + 4 or 2K.");
    }
    diagnostic_free(&diagnostic);
}

static void take_answer(App *app, Key key) {
    Quiz *quiz = &app->quiz.run;
    if (key == RIGHT || key == PAGE_DOWN || key == TAB) {
        quiz_skip(quiz);
    } else if (quiz_poser(quiz)->offer_count) {
        quiz_answer(quiz, key >= 'a' && key <= 'z' ? key - 'a' + 'A' : key);
    } else if (key == ENTER) {
        submit_number(app);
    } else if (key != LEFT) {
        line_edit(&app->quiz.line, key);
    }
    if (quiz->phase != QUIZ_ASKING) {
        line_free(&app->quiz.line);
    }
}

static void take_after_answer(Quiz *quiz, Key key) {
    if (key == ENTER || key == ' ' || key == RIGHT || key == PAGE_DOWN || key == TAB) {
        quiz_go_on(quiz);
    } else if (key == DOWN || key == UP) {
        quiz_take_stage(quiz, key == DOWN ? 1 : -1);
    }
}

/* Enter does nothing here, so that one press too many cannot sweep the score away. */
static void take_at_score(App *app, Key key) {
    if (key == 'r') {
        begin(app, app->quiz.run.start);
    } else if (key == ESCAPE || key == 'Q') {
        close_quiz(app);
    }
}

static void take(App *app, Key key, Spot spot) {
    Quiz *quiz = &app->quiz.run;
    key = key_meant(key, spot);
    if (key == 'q' || key == 'v' || key == 't') {
        run_action(app, key);
    } else if (app->quiz.shows_rules) {
        app->quiz.shows_rules = key == DRAG;
    } else if (quiz->phase == QUIZ_OVER) {
        take_at_score(app, key);
    } else if (key == '?' || key == F1) {
        app->quiz.shows_rules = true;
    } else if (key == ESCAPE || key == 'Q') {
        end_quiz(app);
    } else if (quiz->phase == QUIZ_ASKING) {
        take_answer(app, key);
    } else {
        take_after_answer(quiz, key);
    }
}

const Mode QUIZ_MODE = {draw, take};
