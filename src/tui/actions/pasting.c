/* Pasted text is typed at the prompt, a statement a line. It never acts as command keys. */
#include "tui/actions/actions.h"

static void type_key(App *app, Key key) {
    text_clear(&app->notice.text);
    app->mode->take(app, key, (Spot){0});
}

/* After a mistake, the later lines gather in the prompt, so that none runs out of turn. */
static void end_pasted_line(App *app) {
    if (app->prompt.mistake.message.length == 0) {
        type_key(app, ENTER);
    }
    if (app->mode == &PROMPT_MODE) {
        type_key(app, END);
        type_key(app, ';');
    }
}

static void take_pasted(App *app, Key key) {
    bool is_text = key >= ' ' && key != BACKSPACE && key < LEFT;
    if (is_text && app->mode == &STEPPING_MODE) {
        ask_for_statement(app, 1);
    }
    if (app->mode == &PROMPT_MODE && (is_text || key == TAB)) {
        type_key(app, is_text ? key : ' ');
    } else if (key == ENTER && asks_for_statement(app)) {
        end_pasted_line(app);
    }
}

bool run_paste(App *app, Key key) {
    if (key == PASTE_START || key == PASTE_END) {
        app->is_pasting = key == PASTE_START;
        return true;
    }
    /* Esc is the way out, should the end mark get lost. */
    app->is_pasting &= key != ESCAPE;
    if (app->is_pasting) {
        take_pasted(app, key);
    }
    return app->is_pasting;
}
