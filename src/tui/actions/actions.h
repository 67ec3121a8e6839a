/* Everything that a key can do while stepping. One table drives dispatch, the key bar and help. */
#pragma once

#include "tui/app.h"

/* `direction` is -1 for an action's `back` key, and otherwise 1. */
typedef void Handler(App *app, int direction);

typedef struct {
    const char *keys; /* as shown; NULL for a heading */
    const char *help;
    Key back, forth;
    Handler *run;
    const char *hint; /* for the key bar; NULL keeps it off */
    int rank;         /* see KeyHint */
} Action;

/* False when the key does nothing. */
bool run_action(App *app, Key key);
/* The caller frees both. */
KeyHints help_hints(void);
KeyHints key_bar_hints(const App *app);

/* moving.c */
Handler take_step, jump_to_end, jump_by_page, ask_for_step, toggle_play, change_speed;
/* lanes.c */
Handler choose_lane, change_policy, change_layout, change_coalescing, change_realloc, add_lane,
    remove_lane;
/* editing.c */
Handler ask_for_statement, undo_typing, restore_original, ask_to_save, reload;
/* looking.c */
Handler toggle_bytes, toggle_history;
/* program.c */
Handler show_picker, show_help, quit;
