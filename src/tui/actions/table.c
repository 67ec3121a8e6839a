#include "tui/actions/actions.h"

// clang-format off
static const Action ACTIONS[] = {
    {.help = "Moving"},
    {"← →",       "step back, forward",          LEFT,     RIGHT,     take_step,         "step",   0},
    {"space",     "play or pause",               NO_KEY,   ' ',       toggle_play,       "play",   1},
    {"- +",       "play slower, faster",         '-',      '+',       change_speed,      "speed",  4},
    {"PgUp PgDn", "jump back, forward",          PAGE_UP,  PAGE_DOWN, jump_by_page,      NULL,     0},
    {"Home End",  "first, last step",            HOME,     END,       jump_to_end,       NULL,     0},
    {"g",         "go to a step",                NO_KEY,   'g',       ask_for_step,      "go to",  5},
    {.help = "Lanes"},
    {"Tab",       "choose the next lane",        BACK_TAB, TAB,       choose_lane,       "lane",   3},
    {"p P",       "change its policy",           'P',      'p',       change_policy,     "policy", 2},
    {"l L",       "change its layout",           'L',      'l',       change_layout,     "layout", 2},
    {"c",         "change how it merges",        'C',      'c',       change_coalescing, NULL,     0},
    {"R",         "change how it reallocates",   NO_KEY,   'R',       change_realloc,    NULL,     0},
    {"a",         "add a lane",                  NO_KEY,   'a',       add_lane,          "add",    6},
    {"x",         "remove the lane",             NO_KEY,   'x',       remove_lane,       "remove", 6},
    {.help = "Looking"},
    {"b",         "the bytes, in hex",           NO_KEY,   'b',       toggle_bytes,      "bytes",  3},
    {"h",         "history and plots",           NO_KEY,   'h',       toggle_history,    "history", 3},
    {.help = "What if"},
    {":",         "type a statement",            NO_KEY,   ':',       ask_for_statement, "type",   2},
    {"u",         "undo what was typed",         NO_KEY,   'u',       undo_typing,       NULL,     0},
    {"U",         "restore the original",        NO_KEY,   'U',       restore_original,  NULL,     0},
    {"s",         "save as a .heap file",        NO_KEY,   's',       ask_to_save,       NULL,     0},
    {"r",         "reload the file",             NO_KEY,   'r',       reload,            NULL,     0},
    {.help = "Program"},
    {"o",         "open another lesson",         NO_KEY,   'o',       show_picker,       "open",   7},
    {"?",         "this help",                   F1,       '?',       show_help,         "help",   0},
    {"q",         "quit",                        NO_KEY,   'q',       quit,              "quit",   0},
};
// clang-format on

bool run_action(App *app, Key key) {
    for (const Action *action = ACTIONS; action < ACTIONS + COUNT_OF(ACTIONS); action++) {
        if (action->run && (key == action->forth || key == action->back)) {
            action->run(app, key == action->forth ? 1 : -1);
            return true;
        }
    }
    return false;
}

KeyHints help_hints(void) {
    KeyHints hints = {0};
    for (const Action *action = ACTIONS; action < ACTIONS + COUNT_OF(ACTIONS); action++) {
        LIST_PUSH(hints, (KeyHint){.keys = action->keys, .label = action->help});
    }
    return hints;
}

KeyHints key_bar_hints(const App *app) {
    KeyHints hints = {0};
    for (const Action *action = ACTIONS; action < ACTIONS + COUNT_OF(ACTIONS); action++) {
        if (action->hint) {
            bool pauses = action->run == toggle_play && app->playback.is_playing;
            LIST_PUSH(hints, (KeyHint){action->keys, pauses ? "pause" : action->hint, action->rank,
                                       action->forth});
        }
    }
    return hints;
}
