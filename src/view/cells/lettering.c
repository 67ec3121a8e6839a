#include "view/cells/lettering.h"

#include "support/unicode.h"

#include <string.h>

static void add_accent(Cell *cell, uint32_t accent) {
    for (int i = 0; cell && i < MOST_ACCENTS; i++) {
        if (!cell->accents[i]) {
            cell->accents[i] = accent;
            return;
        }
    }
}

static uint32_t next_showable(const char **cursor, const char *end) {
    uint32_t character = utf8_next(cursor, end);
    return character == UTF8_BROKEN || is_control(character) ? '?' : character;
}

/* Returns the columns used. */
static int put_bytes(Area row, Style style, const char *text, const char *end) {
    int x = 0;
    Cell *base = NULL;
    while (text < end) {
        uint32_t character = next_showable(&text, end);
        int width = char_width(character);
        if (width == 0) {
            add_accent(base, character);
            continue;
        }
        if (x + width > row.width) {
            break;
        }
        area_set(row, x, 0, style, character);
        if (width == 2) {
            area_set(row, x + 1, 0, style, WIDE_TAIL);
        }
        base = area_cell(row, x, 0);
        x += width;
    }
    return x;
}

static int put_unfinished(Area row, Style style, const char *text, const char *end) {
    int used = put_bytes(area_part(row, 0, 0, row.width - 1, 1), style, text, end);
    area_set(row, used, 0, style, U'…');
    return used + 1;
}

void put(Area *row, Style style, const char *text) {
    const char *end = text + strlen(text);
    take_left(row, string_width(text) <= row->width ? put_bytes(*row, style, text, end)
                                                    : put_unfinished(*row, style, text, end));
}

void putf(Area *row, Style style, const char *format, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&text, format, arguments);
    va_end(arguments);
    put(row, style, text_string(&text));
    text_free(&text);
}

void put_right(Area *row, Style style, const char *text) {
    Area place = take_right(row, string_width(text));
    put(&place, style, text);
}

void put_column(Area *row, int columns, Style style, const char *text) {
    Area column = take_left(row, columns);
    put(&column, style, text);
}

void put_right_column(Area *row, int columns, Style style, const char *text) {
    Area column = take_left(row, columns);
    put_right(&column, style, text);
}

void put_centred(Area row, Style style, const char *text) {
    take_left(&row, (row.width - string_width(text)) / 2);
    put(&row, style, text);
}

/* Where the line that starts at `text` ends. It takes at least one character. */
static const char *line_end(const char *text, int width) {
    const char *end = text + strcspn(text, "\n");
    const char *last_space = NULL;
    int used = 0;
    for (const char *cursor = text; cursor < end;) {
        const char *here = cursor;
        /* A number stays with its unit. */
        bool before_unit = here[0] == ' ' && here[1] == 'B' && strchr(" ,.;:)", here[2]);
        last_space = *here == ' ' && !before_unit ? here : last_space;
        used += char_width(next_showable(&cursor, end));
        if (used > width && here > text) {
            return last_space > text ? last_space : here;
        }
    }
    return end;
}

static const char *next_line(const char *end) {
    end += strspn(end, " ");
    return end + (*end == '\n');
}

void put_wrapped(Area *area, Style style, const char *text) {
    while (*text && area->height > 0) {
        const char *end = line_end(text, area->width);
        Area row = take_top(area, 1);
        if (area->height == 0 && *next_line(end)) {
            put_unfinished(row, style, text, text + strcspn(text, "\n"));
        } else {
            put_bytes(row, style, text, end);
        }
        text = next_line(end);
    }
}

int wrapped_rows(const char *text, int width) {
    int rows = 0;
    for (; *text; rows++) {
        text = next_line(line_end(text, width));
    }
    return rows;
}
