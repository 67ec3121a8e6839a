/* Actions on the program as a whole. */
#include "tui/actions/actions.h"

void show_picker(App *app, int direction) {
    (void)direction;
    open_picker(app);
}

void show_help(App *app, int direction) {
    (void)direction;
    app->playback.is_playing = false;
    app->help_scroll = 0;
    app->mode = &HELP_MODE;
}

void start_quiz(App *app, int direction) {
    (void)direction;
    open_quiz(app);
}

static void finish(App *app) {
    app->is_done = true;
}

void quit(App *app, int direction) {
    (void)direction;
    ask_before_losing_typing(app, "Quit", finish);
}
