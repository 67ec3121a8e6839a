#include "view/cells/print.h"

#include "support/unicode.h"
#include "view/cells/glyphs.h"

#include <string.h>

static void add_colour(int colour, int code, Text *out) {
    if (colour >= 8) {
        text_addf(out, ";%d;5;%d", code + 8, colour);
    } else if (colour != DEFAULT_COLOUR) {
        text_addf(out, ";%d", code + colour);
    }
}

static void change_style(Style from, Style to, Display display, Text *out) {
    if (from == to || !display.colours) {
        return;
    }
    Look look = look_of(to, display);
    text_addf(out, "\033[0%s%s%s", look.flags & BOLD ? ";1" : "",
              look.flags & UNDERLINE ? ";4" : "", look.flags & REVERSE ? ";7" : "");
    add_colour(look.ink, 30, out);
    add_colour(look.paper, 40, out);
    text_add(out, "m");
}

static bool is_blank(const Cell *cell, Display display) {
    bool has_no_paper = !display.colours || style_role(cell->style) < ROLE_SELECTED;
    return has_no_paper && cell_glyph(cell, display) == ' ';
}

void print_row(const Grid *grid, int y, Display display, Text *out) {
    int end = grid->width;
    while (end > 0 && is_blank(grid_cell(grid, end - 1, y), display)) {
        end--;
    }
    Style style = ROLE_TEXT;
    for (int x = 0; x < end; x++) {
        const Cell *cell = grid_cell(grid, x, y);
        if (cell->glyph == WIDE_TAIL) {
            continue;
        }
        change_style(style, cell->style, display, out);
        style = cell->style;
        text_add_char(out, cell_glyph(cell, display));
        for (int i = 0; i < MOST_ACCENTS && cell->accents[i]; i++) {
            text_add_char(out, cell->accents[i]);
        }
    }
    change_style(style, ROLE_TEXT, display, out);
}

void print_text(const char *text, Style style, Display display, Text *out) {
    change_style(ROLE_TEXT, style, display, out);
    for (const char *end = text + strlen(text); text < end;) {
        uint32_t character = utf8_next(&text, end);
        character = character == UTF8_BROKEN ? '?' : character;
        text_add_char(out, display.ascii ? glyph_in_ascii(character) : character);
    }
    change_style(style, ROLE_TEXT, display, out);
}
