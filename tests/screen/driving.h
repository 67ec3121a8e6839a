/* Short forms for tests that drive the screen. */
#pragma once

#include "terminal/terminal.h"

/* Starts the program, and waits until its first frame is whole. */
Terminal *open_screen(Launch launch);
/* Each waits for the text, and then for the rest of its frame. */
void type_and_see(Terminal *terminal, const char *keys, const char *text);
void press_and_see(Terminal *terminal, VTermKey key, const char *text);
/* The cell at which a text starts, from a given row down. */
TerminalCell cell_of(Terminal *terminal, int from_row, const char *text);
/* Sends `keys`, and checks the exit status and the terminal's modes. */
void quit_with(Terminal *terminal, const char *keys);
/* Clicks that many rows below where a text starts. */
void click_on(Terminal *terminal, Button button, const char *text, int rows_below);
/* Writes a file into the test's scratch folder, which is also the home, and opens it at step 2. */
Terminal *open_at_home(void **state, const char *name, const char *text, int columns);
