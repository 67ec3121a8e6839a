/* From cells to curses. */
#include "support/bounds.h"
#include "tui/terminal/state.h"
#include "view/cells/glyphs.h"

#include <wchar.h>

enum { DIRECT_COLOURS = 1 << 24 };

static int colours_on_offer(const Terminal *terminal) {
    if (!terminal->has_colours || COLORS < 8 || COLOR_PAIRS < BASIC_PAIRS) {
        return 0;
    }
#ifndef HAVE_INIT_EXTENDED_PAIR
    if (COLORS > 256) {
        return 8;
    }
#endif
    return COLORS >= 256 && COLOR_PAIRS >= MOST_PAIRS ? 256 : 8;
}

Display terminal_display(const Terminal *terminal, Theme theme, bool ascii) {
    return (Display){theme, colours_on_offer(terminal), ascii || !terminal->is_utf8};
}

Grid terminal_grid(const Terminal *terminal) {
    (void)terminal;
    return grid_new(max_int(COLS, 1), max_int(LINES, 1));
}

#ifdef HAVE_INIT_EXTENDED_PAIR
/* A direct-colour terminal has no palette beyond the first eight: its numbers are RGB. True
 * black would be taken for the first of the eight, which can be any dark colour. */
static int native_colour(int colour) {
    enum { NEARLY_BLACK = 0x010101 };
    if (COLORS < DIRECT_COLOURS || colour < 16) {
        return colour;
    }
    return colour_rgb(colour) ? (int)colour_rgb(colour) : NEARLY_BLACK;
}

static void define_pair(short number, Pair pair) {
    init_extended_pair(number, native_colour(pair.ink), native_colour(pair.paper));
}
#else
static void define_pair(short number, Pair pair) {
    init_pair(number, pair.ink, pair.paper);
}
#endif

static short pair_for(Terminal *terminal, Look look) {
    for (int number = 0; number < terminal->pair_count; number++) {
        Pair pair = terminal->pairs[number];
        if (pair.ink == look.ink && pair.paper == look.paper) {
            return (short)number;
        }
    }
    if (terminal->pair_count == min_int(COLOR_PAIRS, MOST_PAIRS)) {
        return 0;
    }
    short number = (short)terminal->pair_count++;
    terminal->pairs[number] = (Pair){look.ink, look.paper};
    define_pair(number, terminal->pairs[number]);
    return number;
}

static void start_pairs(Terminal *terminal, Theme theme) {
    if (terminal->pair_count == 0 || terminal->paired_for != theme) {
        terminal->pairs[0] = (Pair){DEFAULT_COLOUR, DEFAULT_COLOUR};
        terminal->pair_count = 1;
        terminal->paired_for = theme;
        clearok(curscr, TRUE);
    }
}

static attr_t attributes_of(Look look) {
    return (look.flags & BOLD ? A_BOLD : 0) | (look.flags & UNDERLINE ? A_UNDERLINE : 0) |
           (look.flags & REVERSE ? A_REVERSE : 0);
}

static void spell(const Cell *cell, Display display, wchar_t letters[MOST_ACCENTS + 2]) {
    uint32_t glyph = cell_glyph(cell, display);
    int count = 0;
    letters[count++] =
        (wchar_t)(glyph < 0x7f || wcwidth((wchar_t)glyph) > 0 ? glyph : glyph_stand_in(glyph));
    for (int i = 0; i < MOST_ACCENTS && cell->accents[i]; i++) {
        if (wcwidth((wchar_t)cell->accents[i]) == 0) {
            letters[count++] = (wchar_t)cell->accents[i];
        }
    }
    letters[count] = 0;
}

void terminal_paint(Terminal *terminal, const Grid *grid, Display display) {
    start_pairs(terminal, display.theme);
    Style style = ROLE_TEXT;
    attr_t attributes = 0;
    short pair = 0;
    for (int y = 0; y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++) {
            const Cell *cell = grid_cell(grid, x, y);
            if (cell->glyph == WIDE_TAIL) {
                continue;
            }
            if (cell->style != style) {
                style = cell->style;
                attributes = attributes_of(look_of(style, display));
                pair = pair_for(terminal, look_of(style, display));
            }
            wchar_t letters[MOST_ACCENTS + 2];
            cchar_t character;
            spell(cell, display, letters);
            setcchar(&character, letters, attributes, pair, NULL);
            mvadd_wch(y, x, &character);
        }
    }
    refresh();
    report_mouse(terminal, terminal->wants_mouse);
    mark_pastes(terminal, true);
}
