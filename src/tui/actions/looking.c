/* Choosing what to look at. */
#include "tui/actions/actions.h"

static void toggle_view(App *app, View view) {
    app->scene.view = app->scene.view == view ? VIEW_MAP : view;
    app->scene.scroll = 0;
}

void toggle_bytes(App *app, int direction) {
    (void)direction;
    toggle_view(app, VIEW_BYTES);
}

void toggle_history(App *app, int direction) {
    (void)direction;
    toggle_view(app, VIEW_HISTORY);
}
