/* A question answered by one key, over whatever was on the screen. */
#include "tui/app.h"
#include "view/chrome/bottom_line.h"

#include <stdlib.h>

void open_confirmation(App *app, const Answer *answers, const char *format, ...) {
    Text question = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&question, format, arguments);
    va_end(arguments);
    text_clear(&app->confirmation.question);
    text_add_visible(&app->confirmation.question, question.bytes, question.length);
    text_free(&question);
    app->confirmation.answers = answers;
    app->confirmation.beneath = app->mode;
    app->playback.is_playing = false;
    app->mode = &CONFIRM_MODE;
}

void draw_confirmation(const App *app, Area screen) {
    KeyHints hints = {0};
    for (const Answer *answer = app->confirmation.answers; answer->key; answer++) {
        LIST_PUSH(hints, (KeyHint){answer->key, answer->label, 0, (Key)*answer->key});
    }
    draw_question(screen, text_string(&app->confirmation.question), &hints);
    free(hints.items);
}

static void draw(App *app, Area screen) {
    app->confirmation.beneath->draw(app, screen);
    draw_confirmation(app, screen);
}

static Key meaning_of(Key key) {
    if (key == ESCAPE) {
        return 'n';
    }
    return key >= 'A' && key <= 'Z' ? key - 'A' + 'a' : key;
}

/* Other keys do nothing, so that a stray or repeated one cannot lose anything. */
static void take(App *app, Key key, Spot spot) {
    key = meaning_of(key_meant(key, spot));
    const Answer *answer = app->confirmation.answers;
    while (answer->key && (Key)*answer->key != key) {
        answer++;
    }
    if (answer->key) {
        app->mode = app->confirmation.beneath;
    }
    if (answer->act) {
        answer->act(app);
    }
}

const Mode CONFIRM_MODE = {draw, take};
