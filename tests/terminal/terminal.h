/* Drives the real program on a pty, and reads its screen through libvterm.
 *
 *     Terminal *terminal = terminal_start((Launch){.arguments = {"anatomy"}, .columns = 100});
 *     terminal_wait_for(terminal, "step 0");
 *     terminal_type(terminal, "q");
 *     assert_int_equal(terminal_wait_for_exit(terminal), 0);
 *     terminal_assert_restored(terminal);
 *     terminal_close(terminal);
 *
 * The screen advances only inside the waiting functions. A wait that runs out of time fails the
 * test and prints the screen. Rows and columns count from 0, and texts are UTF-8. */
#pragma once

#include "testing.h"

#include <stdbool.h>
#include <vterm.h>

typedef struct Terminal Terminal;

enum { LAUNCH_WORDS = 24 };

/* The program runs in the project's root, as a foreground job. Of the test's environment it sees
 * nothing: it has TERM=xterm-256color, LANG=C.UTF-8, a plain PATH and a HOME that is not there. */
typedef struct {
    const char *arguments[LAUNCH_WORDS];
    const char *environment[LAUNCH_WORDS]; /* "NAME=value" sets, and "NAME" unsets */
    int columns, rows;                     /* 80 and 24 when left 0 */
    const char *input;                     /* piped to standard input; NULL for the terminal */
    bool ignores_hangup;                   /* as under nohup */
    const char *program;                   /* NULL for heapstep */
} Launch;

Terminal *terminal_start(Launch launch);
/* Kills the program if it still runs. */
void terminal_close(Terminal *terminal);

/* Acting. */

/* Sends bytes as they are: "n", "\r", "\x03" for Ctrl-C. */
void terminal_type(Terminal *terminal, const char *bytes);
/* Sends a key such as VTERM_KEY_LEFT as an xterm would, in the mode that the program has set. */
void terminal_press(Terminal *terminal, VTermKey key);

typedef enum { MOUSE_LEFT = 1, MOUSE_MIDDLE, MOUSE_RIGHT, MOUSE_WHEEL_UP, MOUSE_WHEEL_DOWN } Button;

/* Press and release. As on a real terminal, nothing is sent unless the program has asked. */
void terminal_click(Terminal *terminal, Button button, int row, int column);
/* Presses the left button, moves along the row a cell at a time, and releases. */
void terminal_drag(Terminal *terminal, int row, int from_column, int to_column);
/* Writes to the screen behind the program's back, as another process might. */
void terminal_scribble(Terminal *terminal, const char *bytes);
void terminal_resize(Terminal *terminal, int columns, int rows);
/* SIGCONT is a shell's `fg`. */
void terminal_signal(Terminal *terminal, int number);
/* Closes the window: the pty goes away, and the program gets SIGHUP. */
void terminal_hang_up(Terminal *terminal);

/* Waiting. A text matches within one row. */

void terminal_wait_for(Terminal *terminal, const char *text);
void terminal_wait_until_gone(Terminal *terminal, const char *text);
void terminal_wait_until(Terminal *terminal, bool (*holds)(Terminal *terminal, const void *context),
                         const void *context, const char *description);
/* Until the program has read all input and sleeps. A text can show before the rest of its frame,
 * so call this before reading other cells. Without Linux's /proc, it only reads what has come. */
void terminal_settle(Terminal *terminal);
/* Lets time pass, for a test that nothing happens. */
void terminal_watch(Terminal *terminal, int milliseconds);
/* Until it is suspended, as by Ctrl-Z. */
void terminal_wait_for_stop(Terminal *terminal);
/* The status as a shell gives it: 128 + N after death by signal N. */
int terminal_wait_for_exit(Terminal *terminal);

/* Reading. */

enum { DEFAULT_COLOUR = -1, DIRECT_COLOUR = 1 << 24 };

/* libvterm does not record "dim". */
typedef struct {
    uint32_t glyph;             /* ' ' when blank; 0 in the right half of a wide character */
    int foreground, background; /* a palette index, DEFAULT_COLOUR, or DIRECT_COLOUR | 0xRRGGBB */
    bool bold, underline, italic, reverse;
} TerminalCell;

typedef struct {
    int row, column; /* both -1 for "nowhere" */
} Spot;

TerminalCell terminal_cell(Terminal *terminal, int row, int column);
/* Without trailing blanks. The caller frees it. */
char *terminal_row(Terminal *terminal, int row);
/* All rows, each ending in a newline. The caller frees it. */
char *terminal_screen(Terminal *terminal);
/* Where the text first starts, in reading order. */
Spot terminal_find(Terminal *terminal, const char *text);
/* The same, from a given row down. */
Spot terminal_find_from(Terminal *terminal, int row, const char *text);
bool terminal_shows(Terminal *terminal, const char *text);
void terminal_print(Terminal *terminal);

/* All that the program has written, less any NUL padding. Valid until the next call that waits or
 * acts. */
const char *terminal_raw(Terminal *terminal);

/* How often the program has gone to sleep so far. Without Linux's /proc, always 0. */
long terminal_sleeps(Terminal *terminal);

typedef struct {
    bool alternate_screen, cursor_hidden, mouse_reported;
    bool termios_changed; /* since the start; unknown, and false, after a hang-up */
} TerminalModes;

TerminalModes terminal_modes(Terminal *terminal);
/* Fails the test unless every mode is as the program found it. */
void terminal_assert_restored(Terminal *terminal);
