/* An explanation's notes: under the bar when there is a row for them, and otherwise on it. */
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/map/map.h"
#include "view/tones.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static CellRange cells_of(const Map *map, const Note *note) {
    return scale_cells(map->scale, (Range){note->from, note->to});
}

/* Centres the words under a piece, or slides them aside: as long as one still covers the other, or
 * when they may roam, as long as they touch. */
static bool try_words(Area row, Area piece, Style style, const char *words) {
    int width = string_width(words);
    int start = piece.x - row.x;
    bool roams = style_role(style) == tone_style(TONE_FOCUS);
    int centred = clamp_int(start + (piece.width - width) / 2, 0, row.width - width);
    int reach = (roams ? piece.width + width - 2 : abs(piece.width - width)) / 2 + 1;
    for (int turn = 0; turn <= 2 * reach; turn++) {
        int x = centred + (turn % 2 ? (turn + 1) / 2 : -turn / 2);
        if (x >= 0 && x + width <= row.width && area_is_blank(row, x - 1, x + width + 1)) {
            take_left(&row, x);
            put(&row, style, words);
            return true;
        }
    }
    return false;
}

static bool try_rows(const Map *map, Area piece, const Note *note, int length) {
    const char *sign = note->tone == TONE_GOOD ? "▲ " : tone_sign(note->tone);
    char words[sizeof note->text + 8];
    snprintf(words, sizeof words, "%s%.*s", sign, length, note->text);
    Style style = tone_style(note->tone) | (note->tone == TONE_GOOD ? BOLD : 0);
    for (int y = 0; y < piece.height; y++) {
        Area row = area_row(map->area, piece.y - map->area.y + y);
        if (length == 0) {
            words[strcspn(words, " ")] = '\0';
            return *words && try_words(row, piece, style, words);
        }
        if (try_words(row, piece, style, words) ||
            try_words(row, piece, style, words + strlen(sign))) {
            return true;
        }
    }
    return false;
}

/* Short of room, a note is cut after its first clause, and then to its sign. */
static void write_note(const Map *map, const Note *note) {
    Area piece = map_widest_piece(map, BAND_MARKS, cells_of(map, note));
    const char *comma = strstr(note->text, ", ");
    if (piece.width && !try_rows(map, piece, note, (int)strlen(note->text)) &&
        !(comma && try_rows(map, piece, note, (int)(comma - note->text)))) {
        try_rows(map, piece, note, 0);
    }
}

static bool is_word(const Cell *cell) {
    return cell && cell->glyph != FILL && cell->glyph != U'─' && cell->glyph != U'└' &&
           cell->glyph != U'┘';
}

/* Shows how far a note reaches, in the cells that no words have taken. */
static void draw_bracket(const Map *map, const Note *note) {
    CellRange cells = cells_of(map, note);
    for (int cell = cells.from; cell < cells.to && cells.to - cells.from > 1; cell++) {
        Area place = map_take_piece(map, BAND_MARKS, &(CellRange){cell, cell + 1});
        Area row = area_row(map->area, place.y - map->area.y);
        int x = place.x - row.x;
        if (!area_is_blank(row, x, x + 1) || is_word(area_cell(row, x - 1, 0)) ||
            is_word(area_cell(row, x + 1, 0))) {
            continue;
        }
        uint32_t glyph = cell == cells.to - 1 ? U'┘' : U'─';
        area_set(row, x, 0, tone_style(note->tone), cell == cells.from ? U'└' : glyph);
    }
}

static void mark_on_bar(const Map *map, const Note *note) {
    CellRange cells = cells_of(map, note);
    bool is_focus = note->tone == TONE_FOCUS;
    map_fill(map, BAND_BAR, (CellRange){cells.from, min_int(cells.from + 1, cells.to)},
             is_focus ? ROLE_SELECTED | BOLD : ROLE_CHANGED, is_focus ? U'▶' : FILL);
    for (cells.from++; cells.from < cells.to;) {
        area_emphasise(map_take_piece(map, BAND_BAR, &cells), UNDERLINE);
    }
}

static void cross_out(Area area) {
    for (int y = 0; y < area.height; y++) {
        for (int x = 0; x < area.width; x++) {
            uint32_t glyph = area_cell(area, x, y)->glyph;
            area_cell(area, x, y)->style = ROLE_DAMAGE;
            area_cell(area, x, y)->glyph = glyph == U'▏' ? FILL : glyph;
        }
    }
}

/* Labels stay, to say whose bytes they are, and so does the lower part of a tall bar. */
static void mark_damage(const Map *map, const Note *note) {
    for (CellRange cells = cells_of(map, note); cells.from < cells.to;) {
        Area piece = map_take_piece(map, BAND_BAR, &cells);
        cross_out(take_top(&piece, max_int(1, (piece.height - 1) / 2)));
    }
}

void draw_marks(const Map *map, const Explanation *explanation) {
    bool has_row = map->shape.heights[BAND_MARKS] > 0;
    for (size_t i = 0; i < explanation->notes.count; i++) {
        const Note *note = &explanation->notes.items[i];
        if (note->tone == TONE_DAMAGE) {
            mark_damage(map, note);
        }
        if (has_row) {
            write_note(map, note);
        } else if (note->tone != TONE_QUIET && note->tone != TONE_BAD &&
                   note->tone != TONE_DAMAGE) {
            mark_on_bar(map, note);
        }
    }
    for (size_t i = 0; has_row && i < explanation->notes.count; i++) {
        if (explanation->notes.items[i].tone != TONE_QUIET) {
            draw_bracket(map, &explanation->notes.items[i]);
        }
    }
}
