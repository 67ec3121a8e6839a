/* The main mode: the scene, and the table of actions. */
#include "tui/actions/actions.h"
#include "view/chrome/bottom_line.h"

#include <stdlib.h>

static void draw(App *app, Area screen) {
    app->scene.is_altered = document_is_altered(&app->document);
    app->scene.speed = app->playback.is_playing ? playback_speed(&app->playback) : 0;
    if (!app->scene.presents) {
        KeyHints hints = key_bar_hints(app);
        draw_key_bar(take_bottom(&screen, 1), &hints);
        free(hints.items);
    }
    draw_scene(screen, &app->scene);
}

static void take(App *app, Key key, Spot spot) {
    if (!run_mouse(app, key, spot)) {
        run_action(app, key == '=' ? '+' : key);
    }
}

const Mode STEPPING_MODE = {draw, take};
