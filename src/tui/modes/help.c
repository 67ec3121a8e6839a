/* The page of keys. */
#include "view/chrome/help.h"

#include "support/bounds.h"
#include "tui/actions/actions.h"
#include "view/chrome/bottom_line.h"

#include <stdlib.h>

static void draw(App *app, Area screen) {
    KeyHint keys[] = {
        {"↑ ↓", "scroll", 0, DOWN}, {"Esc", "back", 0, ESCAPE}, {"q", "quit", 0, 'q'}};
    draw_key_bar(take_bottom(&screen, 1), &(KeyHints){.items = keys, .count = COUNT_OF(keys)});
    KeyHints hints = help_hints();
    app->help_scroll = min_int(app->help_scroll, draw_help(screen, &hints, app->help_scroll));
    free(hints.items);
}

static void take(App *app, Key key, Spot spot) {
    enum { PAGE = 10 };
    key = key_meant(key, spot);
    if (key == DOWN || key == WHEEL_DOWN || key == PAGE_DOWN) {
        app->help_scroll += key == PAGE_DOWN ? PAGE : 1;
    } else if (key == UP || key == WHEEL_UP || key == PAGE_UP) {
        app->help_scroll = max_int(app->help_scroll - (key == PAGE_UP ? PAGE : 1), 0);
    } else if (key != DRAG) {
        app->mode = app->document.scenario ? &STEPPING_MODE : &PICKER_MODE;
        if (key == 'q') {
            quit(app, 1);
        }
    }
}

const Mode HELP_MODE = {draw, take};
