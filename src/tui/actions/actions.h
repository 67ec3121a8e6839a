/* Everything that a key can do while stepping. One table drives dispatch, the key bar and help. */
#pragma once

#include "tui/app.h"
#include "view/chrome/hints.h"

/* `direction` is -1 for an action's `back` key, and otherwise 1. */
typedef void Handler(App *app, int direction);

typedef struct {
    const char *keys; /* as shown; NULL for a heading */
    const char *help;
    Key back, forth;
    Handler *run;
    const char *hint;                /* for the key bar; NULL keeps it off */
    int rank;                        /* see KeyHint */
    bool (*matters)(const App *app); /* when the hint is shown; NULL for always */
} Action;

/* False when the key does nothing. */
bool run_action(App *app, Key key);
/* False when the key is not the mouse's. */
bool run_mouse(App *app, Key key, Spot spot);
/* The caller frees both. */
KeyHints help_hints(void);
KeyHints key_bar_hints(const App *app);

/* moving.c */
Handler take_step, jump_to_end, jump_by_page, ask_for_step, toggle_play, change_speed;
/* staging.c */
Handler take_stage;
/* finding.c */
Handler jump_to_failure, jump_to_difference, jump_to_cause;
bool has_cause_to_show(const App *app);
/* inspecting.c */
Handler toggle_inspector, move_cursor, follow_list, ask_for_place, zoom, pan, show_whole_region;
void inspect_at(App *app, uint32_t address);
void zoom_about(App *app, uint32_t address, int direction);
/* lanes.c */
Handler choose_lane, change_policy, change_layout, change_coalescing, change_realloc, change_order,
    add_lane, remove_lane;
/* editing.c */
Handler ask_for_statement, undo_typing, restore_original, reload;
bool asks_for_statement(const App *app);
/* pasting.c. False when the key is no part of a paste. */
bool run_paste(App *app, Key key);
/* writing.c */
/* Sets `editing.path` from a typed name: ~/ is the home folder, and a bare name gets the ending. */
void choose_path(App *app, const char *name, const char *ending);
/* Writes that path, or asks first if it exists. `warning` follows the question. */
bool write_or_ask(App *app, Writer *write, const char *warning, Diagnostic *diagnostic);
/* exporting.c */
Handler ask_to_export;
/* saving.c */
Handler ask_to_save;
/* Runs `then`, at once unless there is unsaved typing. `deed` starts the question: "Quit". */
void ask_before_losing_typing(App *app, const char *deed, void (*then)(App *app));
/* looking.c */
Handler toggle_bytes, toggle_history, toggle_comparison, scroll_view, toggle_presenting,
    change_theme, toggle_mouse, leave_depth;
bool view_scrolls(const App *app);
bool has_depth_to_leave(const App *app);
/* program.c */
Handler show_picker, show_help, start_quiz, quit;
