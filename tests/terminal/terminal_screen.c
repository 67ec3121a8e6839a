/* Reading the emulator's screen. */
#include "support/text.h"
#include "terminal_private.h"

#include <stdio.h>
#include <string.h>

#define RIGHT_HALF UINT32_MAX

/* The first spot beyond the screen. */
static Spot screen_size(const Terminal *terminal) {
    Spot size;
    vterm_get_size(terminal->vterm, &size.row, &size.column);
    return size;
}

static VTermScreenCell emulated_cell(Terminal *terminal, int row, int column) {
    VTermScreenCell cell = {0};
    if (!vterm_screen_get_cell(terminal->screen, (VTermPos){row, column}, &cell)) {
        terminal_fail(terminal, "asked for a cell outside the screen", "");
    }
    cell.chars[1] = cell.chars[0] ? cell.chars[1] : 0;
    cell.chars[0] = cell.chars[0] ? cell.chars[0] : ' ';
    return cell;
}

static int colour_number(const VTermColor *colour) {
    if (colour->type & VTERM_COLOR_DEFAULT_MASK) {
        return DEFAULT_COLOUR;
    }
    if (VTERM_COLOR_IS_INDEXED(colour)) {
        return colour->indexed.idx;
    }
    return DIRECT_COLOUR | colour->rgb.red << 16 | colour->rgb.green << 8 | colour->rgb.blue;
}

TerminalCell terminal_cell(Terminal *terminal, int row, int column) {
    VTermScreenCell cell = emulated_cell(terminal, row, column);
    return (TerminalCell){
        .glyph = cell.chars[0] == RIGHT_HALF ? 0 : cell.chars[0],
        .foreground = colour_number(&cell.fg),
        .background = colour_number(&cell.bg),
        .bold = cell.attrs.bold,
        .underline = cell.attrs.underline,
        .italic = cell.attrs.italic,
        .reverse = cell.attrs.reverse,
    };
}

static void add_cell(Text *text, Terminal *terminal, int row, int column) {
    VTermScreenCell cell = emulated_cell(terminal, row, column);
    if (cell.chars[0] == RIGHT_HALF) {
        return;
    }
    for (int i = 0; i < VTERM_MAX_CHARS_PER_CELL && cell.chars[i]; i++) {
        text_add_char(text, cell.chars[i]);
    }
}

static Text padded_row(Terminal *terminal, int row) {
    Text text = {0};
    for (int column = 0; column < screen_size(terminal).column; column++) {
        add_cell(&text, terminal, row, column);
    }
    return text;
}

char *terminal_row(Terminal *terminal, int row) {
    Text text = padded_row(terminal, row);
    while (text.length && text.bytes[text.length - 1] == ' ') {
        text.bytes[--text.length] = '\0';
    }
    return text.bytes;
}

char *terminal_screen(Terminal *terminal) {
    Text text = {0};
    for (int row = 0; row < screen_size(terminal).row; row++) {
        char *line = terminal_row(terminal, row);
        text_addf(&text, "%s\n", line);
        free(line);
    }
    return text.bytes;
}

static int column_of_byte(Terminal *terminal, int row, size_t offset) {
    Text before = {0};
    int column = -1;
    while (before.length <= offset) {
        add_cell(&before, terminal, row, ++column);
    }
    text_free(&before);
    return column;
}

Spot terminal_find_from(Terminal *terminal, int row, const char *text) {
    for (; row < screen_size(terminal).row; row++) {
        Text line = padded_row(terminal, row);
        const char *match = strstr(text_string(&line), text);
        int column = match ? column_of_byte(terminal, row, (size_t)(match - line.bytes)) : -1;
        text_free(&line);
        if (column >= 0) {
            return (Spot){row, column};
        }
    }
    return (Spot){-1, -1};
}

Spot terminal_find(Terminal *terminal, const char *text) {
    return terminal_find_from(terminal, 0, text);
}

bool terminal_shows(Terminal *terminal, const char *text) {
    return terminal_find(terminal, text).row >= 0;
}

void terminal_print(Terminal *terminal) {
    Spot size = screen_size(terminal);
    fprintf(stderr, "The screen, %dx%d:\n", size.column, size.row);
    for (int row = 0; row < size.row; row++) {
        char *line = terminal_row(terminal, row);
        fprintf(stderr, "%3d|%s\n", row, line);
        free(line);
    }
    if (terminal->job.ended) {
        fprintf(stderr, "The program has ended with status %d.\n", terminal->job.status);
    }
}

void terminal_fail(Terminal *terminal, const char *problem, const char *detail) {
    terminal_print(terminal);
    fail_msg("%s%s", problem, detail);
}
