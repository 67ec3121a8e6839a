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

void toggle_comparison(App *app, int direction) {
    (void)direction;
    toggle_view(app, VIEW_COMPARISON);
}

bool view_scrolls(const App *app) {
    return app->scene.view == VIEW_BYTES || app->scene.view == VIEW_COMPARISON;
}

void scroll_view(App *app, int direction) {
    app->scene.scroll += direction;
}

void toggle_presenting(App *app, int direction) {
    (void)direction;
    app->scene.presents = !app->scene.presents;
    if (app->scene.presents) {
        app_notify(app, ROLE_QUIET, "Presenting: PgUp and PgDn step, and v goes back.");
    }
}

void change_theme(App *app, int direction) {
    app->theme = (Theme)(((int)app->theme + THEME_COUNT + direction) % THEME_COUNT);
    app_notify(app, ROLE_TEXT, "Theme: %s.", theme_name(app->theme));
}

void toggle_mouse(App *app, int direction) {
    (void)direction;
    app->uses_mouse = !app->uses_mouse;
    app_notify(app, ROLE_TEXT,
               app->uses_mouse ? "Mouse on." : "Mouse off: the terminal can select text.");
}

bool has_depth_to_leave(const App *app) {
    const Scene *scene = &app->scene;
    return scene->replay->stage || scene->inspects || scene->view != VIEW_MAP ||
           range_size(scene->zoom);
}

/* One layer at a time, the most fleeting first. */
void leave_depth(App *app, int direction) {
    Scene *scene = &app->scene;
    if (scene->replay->stage) {
        app_seek(app, scene->replay->step);
    } else if (scene->inspects) {
        scene->inspects = false;
    } else if (scene->view != VIEW_MAP) {
        scene->view = VIEW_MAP;
    } else if (range_size(scene->zoom)) {
        show_whole_region(app, direction);
    } else {
        scene->presents = false;
    }
}
