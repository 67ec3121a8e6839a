/* The terminal: cells out, keys in. Only this folder knows curses. */
#pragma once

#include "support/text.h"
#include "tui/keys.h"
#include "view/cells/grid.h"

typedef struct Terminal Terminal;

/* NULL when there is no terminal that can show a screen; `problem` then has a cause and a remedy.
 */
Terminal *terminal_open(Text *problem);
/* Puts everything back as it was found. */
void terminal_close(Terminal *terminal);

/* The best that this terminal can do for a theme. */
Display terminal_display(const Terminal *terminal, Theme theme, bool ascii);
/* Blank, and as large as the terminal. The caller frees it. */
Grid terminal_grid(const Terminal *terminal);
void terminal_paint(Terminal *terminal, const Grid *grid, Display display);
/* Takes in a new size, and makes the next paint start from nothing. */
void terminal_reset(Terminal *terminal);
/* Hands the terminal back until the next paint. */
void terminal_leave(Terminal *terminal);

/* The descriptor to wait on for input. */
int terminal_input(const Terminal *terminal);
bool terminal_is_gone(const Terminal *terminal);
/* True while this process is a background job. */
bool terminal_is_anothers(const Terminal *terminal);
/* NO_KEY when nothing is waiting. */
Input terminal_read(Terminal *terminal);
/* While it is off, the terminal's own text selection works. */
void terminal_use_mouse(Terminal *terminal, bool is_on);
