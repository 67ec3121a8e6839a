/* What the files of this folder share. */
#pragma once

#include "tui/terminal/terminal.h"

#include <curses.h>

/* The colour pairs that the palette needs with 8 colours, and with 256. */
enum { BASIC_PAIRS = 64, MOST_PAIRS = 256 };

typedef struct {
    int16_t ink, paper;
} Pair;

struct Terminal {
    SCREEN *screen;
    FILE *keyboard;
    bool is_utf8;
    bool has_colours; /* and can mix them with its default ones */
    bool wants_mouse, reports_mouse;
    bool marks_pastes;
    Pair pairs[MOST_PAIRS]; /* pair 0 is the default colours */
    int pair_count;
    Theme paired_for;
};

/* Makes the terminal's mouse reporting match `is_on`. */
void report_mouse(Terminal *terminal, bool is_on);
/* While on, pasted text comes between PASTE_START and PASTE_END. */
void mark_pastes(Terminal *terminal, bool is_on);

/* The next byte of a character or sequence that has begun, or ERR when it is too long in coming. */
int read_following_byte(void);
/* What an ESC that curses did not recognise stands for, taking the bytes that belong to it. */
Input read_after_escape(void);
