/* What the files of this folder share. */
#pragma once

#include "tui/terminal/terminal.h"

#include <curses.h>

/* The fewest that a colour terminal has. */
enum { MOST_PAIRS = 64 };

typedef struct {
    int16_t ink, paper;
} Pair;

struct Terminal {
    SCREEN *screen;
    FILE *keyboard;
    bool is_utf8;
    bool wants_mouse, reports_mouse;
    bool is_dragging;
    Pair pairs[MOST_PAIRS]; /* pair 0 is the default colours */
    int pair_count;
    Theme paired_for;
};

/* Makes the terminal's mouse reporting match `is_on`. */
void report_mouse(Terminal *terminal, bool is_on);
