#include "tui/actions/actions.h"

static bool is_playing(const App *app) {
    return app->playback.is_playing;
}

static bool is_inspecting(const App *app) {
    return app->scene.inspects;
}

static bool is_zoomed(const App *app) {
    return range_size(app->scene.zoom) > 0;
}

static bool inspects_a_list(const App *app) {
    const Lane *lane = scene_lane(&app->scene);
    return app->scene.inspects && lane_runs(lane) && lane_heap(lane)->shape.lists;
}

static bool has_typing(const App *app) {
    return document_has_unsaved_typing(&app->document);
}

// clang-format off
static const Action ACTIONS[] = {
    {.help = "Moving"},
    {"← →",       "step back, forward",         LEFT,     RIGHT,     take_step,          "step",    0,  NULL},
    {"↑ ↓",       "go through a step's stages", UP,       DOWN,      take_stage,         "stages",  1,  NULL},
    {"space",     "play or pause",              NO_KEY,   ' ',       toggle_play,        "play",    2,  NULL},
    {"- +",       "play slower, faster",        '-',      '+',       change_speed,       "speed",   1,  is_playing},
    {"PgUp PgDn", "jump back, forward",         PAGE_UP,  PAGE_DOWN, jump_by_page,       NULL,      0,  NULL},
    {"Home End",  "first, last step",           HOME,     END,       jump_to_end,        NULL,      0,  NULL},
    {"g",         "go to a step",               NO_KEY,   'g',       ask_for_step,       "go to",   9,  NULL},
    {.help = "Finding"},
    {"f F",       "next, previous failure",     'F',      'f',       jump_to_failure,    "failure", 7,  NULL},
    {"w",         "why: what is in the way",    NO_KEY,   'w',       jump_to_cause,      "why",     1,  has_cause_to_show},
    {"d D",       "where lanes first differ",    'D',      'd',       jump_to_difference, "differ",  9,  NULL},
    {"/",         "find an address or a name",  NO_KEY,   '/',       ask_for_place,      "find",    3,  is_inspecting},
    {.help = "Lanes"},
    {"Tab",       "choose the next lane",       BACK_TAB, TAB,       choose_lane,        "lane",    5,  NULL},
    {"p P",       "change its policy",          'P',      'p',       change_policy,      "policy",  4,  NULL},
    {"l L",       "change its layout",          'L',      'l',       change_layout,      "layout",  6,  NULL},
    {"c",         "change how it merges",       'C',      'c',       change_coalescing,  NULL,      0,  NULL},
    {"R",         "change how it reallocates",  NO_KEY,   'R',       change_realloc,     NULL,      0,  NULL},
    {"O",         "change its free list's order", NO_KEY, 'O',       change_order,       NULL,      0,  NULL},
    {"a",         "add a lane",                 NO_KEY,   'a',       add_lane,           "add",     10, NULL},
    {"x",         "remove the lane",            NO_KEY,   'x',       remove_lane,        "remove",  10, NULL},
    {.help = "Looking"},
    {"i",         "inspect a block",            NO_KEY,   'i',       toggle_inspector,   "inspect", 3,  NULL},
    {"[ ]",       "previous, next block",       '[',      ']',       move_cursor,        "block",   1,  is_inspecting},
    {"{ }",       "back, on along the free list", '{',    '}',       follow_list,        "list",    1,  inspects_a_list},
    {"z Z",       "zoom in, out",               'Z',      'z',       zoom,               "zoom",    7,  NULL},
    {"< >",       "pan left, right",            '<',      '>',       pan,                "pan",     1,  is_zoomed},
    {"0",         "the whole region",           NO_KEY,   '0',       show_whole_region,  NULL,      0,  NULL},
    {"b",         "the bytes, in hex",          NO_KEY,   'b',       toggle_bytes,       "bytes",   5,  NULL},
    {"k j",       "scroll the bytes or table",  'k',      'j',       scroll_view,        "scroll",  1,  view_scrolls},
    {"h",         "history and plots",          NO_KEY,   'h',       toggle_history,     "history", 5,  NULL},
    {"n",         "compare lanes in a table",   NO_KEY,   'n',       toggle_comparison,  "table",   5,  NULL},
    {"Esc",       "back to the plain map",      NO_KEY,   ESCAPE,    leave_depth,        "back",    1,  has_depth_to_leave},
    {.help = "What if"},
    {":",         "type a statement",           NO_KEY,   ':',       ask_for_statement,  "type",    2,  NULL},
    {"u",         "undo what was typed",        NO_KEY,   'u',       undo_typing,        "undo",    2,  has_typing},
    {"U",         "restore the original",       NO_KEY,   'U',       restore_original,   NULL,      0,  NULL},
    {"s",         "save as a .heap file",       NO_KEY,   's',       ask_to_save,        "save",    2,  has_typing},
    {"r",         "reload the file",            NO_KEY,   'r',       reload,             NULL,      0,  NULL},
    {.help = "Program"},
    {"v",         "present: maps and caption",  NO_KEY,   'v',       toggle_presenting,  "present", 8,  NULL},
    {"Q",         "quiz: predict each step",    NO_KEY,   'Q',       start_quiz,         "quiz",    7,  NULL},
    {"e",         "export as an SVG picture",   NO_KEY,   'e',       ask_to_export,      "export",  6,  NULL},
    {"t",         "dark, light or mono theme",  'T',      't',       change_theme,       NULL,      0,  NULL},
    {"m",         "switch the mouse off or on", NO_KEY,   'm',       toggle_mouse,       NULL,      0,  NULL},
    {"o",         "open another lesson",        NO_KEY,   'o',       show_picker,        "open",    9,  NULL},
    {"?",         "this help",                  F1,       '?',       show_help,          "help",    0,  NULL},
    {"q",         "quit",                       NO_KEY,   'q',       quit,               "quit",    0,  NULL},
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
        if (action->hint && (!action->matters || action->matters(app))) {
            bool pauses = action->run == toggle_play && app->playback.is_playing;
            LIST_PUSH(hints, (KeyHint){action->keys, pauses ? "pause" : action->hint, action->rank,
                                       action->forth});
        }
    }
    return hints;
}
