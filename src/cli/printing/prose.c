#include "cli/printing/prose.h"

#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/print.h"

#include <string.h>

enum { NARROWEST_PARAGRAPH = 24 };

static int put_bytes(Output *output, Style style, const char *bytes, size_t length) {
    Text visible = {0};
    text_add_visible(&visible, bytes, length);
    print_text(text_string(&visible), style, output->display, &output->pending);
    int cells = string_width(text_string(&visible));
    text_free(&visible);
    return cells;
}

int prose_put(Output *output, Style style, const char *text) {
    return put_bytes(output, style, text, strlen(text));
}

int prose_pad(Output *output, int cells) {
    cells = max_int(cells, 0);
    text_addf(&output->pending, "%*s", cells, "");
    return cells;
}

int prose_column(Output *output, int cells, Style style, const char *text) {
    int taken = prose_put(output, style, text);
    return taken + prose_pad(output, cells - taken);
}

int prose_right_column(Output *output, int cells, Style style, const char *text) {
    int taken = prose_pad(output, cells - string_width(text));
    return taken + prose_put(output, style, text);
}

void prose_end_line(Output *output) {
    text_add(&output->pending, "\n");
}

void prose_row(Output *output, const Grid *grid, int y) {
    print_row(grid, y, output->display, &output->pending);
    prose_end_line(output);
}

void prose_heading(Output *output, const char *text) {
    prose_put(output, ROLE_TEXT | BOLD, text);
    prose_end_line(output);
}

/* With the spaces before it. A size keeps its unit: "8 B" is one word. */
static size_t word_length(const char *text) {
    size_t length = strspn(text, " ");
    length += strcspn(text + length, " \n");
    if (strncmp(text + length, " B", 2) == 0 && strchr(" .,;:)", text[length + 2])) {
        length += 1 + strcspn(text + length + 1, " \n");
    }
    return length;
}

/* The bytes of as many words as fit, and of one at least. */
static size_t line_length(const char *text, int room) {
    size_t length = 0;
    while (text[length] && text[length] != '\n') {
        size_t word = word_length(text + length);
        room -= text_width(text + length, word);
        if (room < 0 && length > 0) {
            break;
        }
        length += word;
    }
    return length;
}

void prose_wrap(Output *output, int column, int indent, Style style, const char *text) {
    int right = max_int(output->width, indent + NARROWEST_PARAGRAPH);
    for (;;) {
        size_t length = line_length(text, right - column);
        put_bytes(output, style, text, length);
        prose_end_line(output);
        text += length + strspn(text + length, " \n");
        if (!*text) {
            return;
        }
        column = prose_pad(output, indent);
    }
}

void prose_entry(Output *output, const char *term, int indent, const char *meaning) {
    int taken = prose_pad(output, 2);
    taken += prose_put(output, ROLE_TEXT, term);
    if (meaning[0]) {
        taken += prose_pad(output, max_int(indent - taken, 2));
    }
    prose_wrap(output, taken, indent, ROLE_TEXT, meaning);
}
