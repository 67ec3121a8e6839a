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

void quit(App *app, int direction) {
    (void)direction;
    app->is_done = true;
}
