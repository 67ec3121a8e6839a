/* An explanation's notes: a bracket under the bytes, and words under that. Crowded ones stack. */
#include "view/svg/figure.h"
#include "view/svg/row.h"
#include "view/tones.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_TIERS = 2, GAP = 4, BRACKET_HEIGHT = 8, WORDS_HEIGHT = 19, WORDS_SIZE = 15 };
enum { TIER_HEIGHT = GAP + BRACKET_HEIGHT + WORDS_HEIGHT, NARROWEST_BRACKET = 11 };

typedef struct {
    double top;
    Row brackets, words;
} Tier;

static void draw_bracket(Canvas canvas, Stretch stretch, double y, Style style) {
    double width = stretch.to - stretch.from;
    if (width < NARROWEST_BRACKET) {
        svg_pointer(canvas, stretch.from + width / 2, y, style);
        return;
    }
    Text path = {0};
    path_add(&path, 'M', stretch.from + 1.5, y);
    path_add(&path, 'l', 0, BRACKET_HEIGHT - 2);
    path_add(&path, 'l', width - 3, 0);
    path_add(&path, 'l', 0, 2 - BRACKET_HEIGHT);
    svg_stroke(canvas, &path, paint_of(style, canvas.theme).ink,
               style_role(style) == ROLE_QUIET ? 1 : 2);
}

/* With no words, the bracket goes alone. */
static bool try_tier(const LaneFigure *figure, Tier *tier, const Note *note, const char *words) {
    Stretch stretch = {figure_x(figure, note->from), figure_x(figure, note->to)};
    bool is_strong = note->tone != TONE_QUIET && note->tone != TONE_PLAIN;
    Style style = tone_style(note->tone) | (is_strong ? BOLD : 0);
    Box line = band_box(tier->top + GAP + BRACKET_HEIGHT, WORDS_HEIGHT);
    Font font = svg_font(figure->canvas, style, WORDS_SIZE, ALIGN_CENTRE);
    if (!row_is_clear(&tier->brackets, stretch) ||
        (words && !row_try_text(&tier->words, figure->canvas, line, (stretch.from + stretch.to) / 2,
                                font, words))) {
        return false;
    }
    LIST_PUSH(tier->brackets, stretch);
    draw_bracket(figure->canvas, stretch, tier->top + GAP, style);
    return true;
}

/* Short of room, a note is cut after its first clause, and then to its bracket. */
static void draw_note(const LaneFigure *figure, Tier *tiers, const Note *note) {
    char words[sizeof note->text + 8];
    snprintf(words, sizeof words, "%s%s", note->tone == TONE_FOCUS ? "" : tone_sign(note->tone),
             note->text);
    int usable = note->tone == TONE_QUIET ? 1 : MOST_TIERS;
    for (char *cut = words + strlen(words); cut; cut = strstr(words, ", ")) {
        *cut = '\0';
        for (int tier = 0; tier < usable; tier++) {
            if (try_tier(figure, &tiers[tier], note, words)) {
                return;
            }
        }
    }
    if (note->tone != TONE_QUIET) {
        try_tier(figure, &tiers[0], note, NULL);
    }
}

double band_of_marks(const LaneFigure *figure, double top) {
    Range window = figure->scale->window;
    Tier tiers[MOST_TIERS] = {{.top = top}, {.top = top + TIER_HEIGHT}};
    for (size_t i = 0; i < figure->explanation->notes.count; i++) {
        const Note *note = &figure->explanation->notes.items[i];
        if (note->to > window.from && note->from < window.to) {
            draw_note(figure, tiers, note);
        }
    }
    double height = GAP;
    for (int tier = 0; tier < MOST_TIERS; tier++) {
        height = tiers[tier].brackets.count ? (tier + 1) * TIER_HEIGHT : height;
        free(tiers[tier].brackets.items);
        free(tiers[tier].words.items);
    }
    return height;
}
