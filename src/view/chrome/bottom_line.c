#include "view/chrome/bottom_line.h"

#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"

#include <string.h>

static int hints_width(const KeyHints *hints, int worst_rank) {
    int width = 0;
    for (size_t i = 0; i < hints->count; i++) {
        const KeyHint *hint = &hints->items[i];
        width +=
            hint->rank <= worst_rank ? string_width(hint->keys) + string_width(hint->label) + 3 : 0;
    }
    return width;
}

void draw_key_bar(Area row, const KeyHints *hints) {
    int worst_rank = 0;
    for (size_t i = 0; i < hints->count; i++) {
        int rank = hints->items[i].rank;
        worst_rank = rank > worst_rank && hints_width(hints, rank) <= row.width ? rank : worst_rank;
    }
    take_left(&row, 1);
    for (size_t i = 0; i < hints->count; i++) {
        const KeyHint *hint = &hints->items[i];
        if (hint->rank <= worst_rank) {
            Area whole = row;
            put(&row, ROLE_ACCENT | BOLD, hint->keys);
            putf(&row, ROLE_QUIET, " %s", hint->label);
            area_spot(take_left(&whole, row.x - whole.x),
                      (Spot){.kind = SPOT_KEY, .value = hint->key});
            take_left(&row, 2);
        }
    }
}

/* Cuts the rows that the text needs off the bottom of the screen, and writes it there. */
static void put_at_bottom(Area *screen, Style style, const char *text) {
    Area rows =
        take_bottom(screen, min_int(wrapped_rows(text, screen->width - 2), screen->height / 2));
    area_fill(rows, ROLE_TEXT, ' ');
    area_spot(rows, (Spot){0});
    rows = area_inset(rows, 1, 0);
    put_wrapped(&rows, style, text);
}

void draw_notice(Area screen, Style style, const char *text) {
    put_at_bottom(&screen, style, text);
}

/* Cuts the bottom row off the screen, and blanks it. */
static Area take_last_row(Area *screen) {
    Area row = take_bottom(screen, 1);
    area_fill(row, ROLE_TEXT, ' ');
    area_spot(row, (Spot){0});
    return row;
}

void draw_question(Area screen, const char *question, const KeyHints *answers) {
    draw_key_bar(take_last_row(&screen), answers);
    put_at_bottom(&screen, ROLE_WARNING | BOLD, question);
}

/* The line scrolls sideways to keep its cursor in view, with a little of what follows it. */
static const char *first_shown(const PromptLine *prompt, int width) {
    enum { LEAST_AHEAD = 3 };
    const char *first = prompt->text;
    const char *cursor = prompt->text + prompt->cursor;
    int ahead = clamp_int(string_width(cursor), LEAST_AHEAD, width / 3);
    for (int over = text_width(first, prompt->cursor) + ahead - width;
         over > 0 && first < cursor;) {
        over -= char_width(utf8_next(&first, cursor));
    }
    return first;
}

/* Marks the word at which the mistake was found, or the gap where something is missing. */
static void mark_mistake(Area row, const PromptLine *prompt, const char *first) {
    const char *end = prompt->text + strlen(prompt->text);
    const char *fault = skip_characters(prompt->text, end, prompt->mistake_at - 1);
    if (!prompt->mistake_at || fault < first) {
        return;
    }
    take_left(&row, text_width(first, (size_t)(fault - first)));
    int width = max_int(text_width(fault, strcspn(fault, " (),;")), 1);
    for (int x = 0; x < min_int(width, row.width); x++) {
        area_cell(row, x, 0)->style = ROLE_BAD | UNDERLINE | BOLD;
    }
}

static void mark_cursor(Area row, const PromptLine *prompt, const char *first) {
    int x = text_width(first, (size_t)(prompt->text + prompt->cursor - first));
    const Cell *next = area_cell(row, x + 1, 0);
    area_emphasise(area_part(row, x, 0, next && next->glyph == WIDE_TAIL ? 2 : 1, 1), REVERSE);
}

void draw_prompt(Area screen, const PromptLine *prompt) {
    Area row = area_inset(take_last_row(&screen), 1, 0);
    put_at_bottom(&screen, prompt->is_mistake ? ROLE_BAD : ROLE_QUIET, prompt->remark);
    put(&row, ROLE_ACCENT | BOLD, prompt->label);
    const char *first = first_shown(prompt, row.width - 1);
    put(&row, ROLE_QUIET, first > prompt->text ? "…" : " ");
    Area line = row;
    put(&line, ROLE_TEXT, first);
    mark_mistake(row, prompt, first);
    mark_cursor(row, prompt, first);
}
