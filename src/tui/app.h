/* The state of the interactive program. Keys change it, and each frame is drawn from it alone. */
#pragma once

#include "study/quiz/quiz.h"
#include "tui/document.h"
#include "tui/line.h"
#include "tui/playback.h"
#include "tui/tui.h"
#include "view/chrome/picker.h"
#include "view/scene.h"

typedef struct App App;

/* Who has the screen and the keys. Each is a file in modes/. */
typedef struct {
    void (*draw)(App *app, Area screen);
    /* `spot` is what lies under the mouse. */
    void (*take)(App *app, Key key, Spot spot);
} Mode;

extern const Mode STEPPING_MODE, PICKER_MODE, HELP_MODE, PROMPT_MODE, CONFIRM_MODE, QUIZ_MODE;

/* Something to be typed in. */
typedef struct {
    const char *label, *hint;
    /* Acts on the answer. On false, the prompt stays open and shows the diagnostic. */
    bool (*answer)(App *app, const char *text, Diagnostic *diagnostic);
} Question;

/* One way to answer a confirmation. A list of them ends in zeros, and has an "n", which Esc gives.
 */
typedef struct {
    const char *key, *label;
    void (*act)(App *app); /* may be NULL */
} Answer;

/* Writes the file at `editing.path`. */
typedef bool Writer(App *app, Diagnostic *diagnostic);

struct App {
    const Settings *options;
    const Mode *mode;
    Document document;
    Scene scene;
    Playback playback;
    bool has_seen_stages; /* of the step on show, so that the next stage is the next step's */
    struct {
        StepList steps; /* those that placed the blocks in a request's way, and then the request */
        size_t shown;
    } blame;
    struct {
        PickerItems items;
        int chosen;
    } picker;
    int help_scroll;
    struct {
        const Question *question;
        Line line;
        Diagnostic mistake;
    } prompt;
    struct {
        Text question;
        const Answer *answers;
        const Mode *beneath;
    } confirmation;
    struct {
        Recall statements;
        Text path;              /* being saved or exported to */
        Writer *write;          /* what waits for leave to overwrite it */
        void (*then)(App *app); /* what waits for the typing to be saved or given up */
    } editing;
    struct {
        Text text; /* shown until the next key */
        Style style;
    } notice;
    struct {
        Quiz run;
        Line line; /* a number being typed */
        bool shows_rules;
        bool opens_each_scenario;
    } quiz;
    Theme theme;
    bool uses_mouse;
    bool is_pasting;
    bool is_done;
};

/* Takes over the request's scenario. The app must not move afterwards. */
void app_start(App *app, const TuiRequest *request);
void app_free(App *app);

void app_draw(App *app, Area screen);
/* `screen` is the last frame drawn. */
void app_take(App *app, Input input, Area screen);
/* Plays and replays for a moment. True when the screen may have changed. */
bool app_advance(App *app);
/* Seconds until app_advance has something to do; negative for never. */
double app_wait(const App *app);

/* For modes and actions. */

/* Before a frame: enough for a lesson to be ready at once, so that it shows no progress bar. */
static const double HEAD_START = 0.02;

#define EMPTY_HEAP_ORIGIN "empty heap"

static inline Replay *app_replay(App *app) {
    return &app->document.replay;
}

/* A click on a key that is drawn on the screen stands for that key. */
static inline Key key_meant(Key key, Spot spot) {
    return key == CLICK && spot.kind == SPOT_KEY ? spot.value : key;
}

/* Takes the scenario over. On failure, what was open stays, and a notice says why. */
bool app_open(App *app, Scenario *scenario, const char *source);
/* Clamps to the steps that there are. */
void app_seek(App *app, int64_t step);
/* As app_seek, and pauses. */
void app_stop_at(App *app, int64_t step);
void app_notify(App *app, Style style, const char *format, ...) PRINTF_LIKE(3);
/* Adds the scenario's warnings to the notice. */
void app_add_warnings(App *app);
void app_report(App *app, const Diagnostic *diagnostic, const char *origin);

/* Each is in the file of its mode. */
void open_picker(App *app);
void picker_free(App *app);
/* Asks about the steps after the one on show, or at the end about all of them. */
void open_quiz(App *app);
void open_prompt(App *app, const Question *question, const char *text, Recall *recall);
void open_confirmation(App *app, const Answer *answers, const char *format, ...) PRINTF_LIKE(3);
void draw_confirmation(const App *app, Area screen);
