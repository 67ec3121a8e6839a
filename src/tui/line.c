#include "tui/line.h"

#include "support/unicode.h"

#include <stdlib.h>
#include <string.h>

void line_set(Line *line, const char *text) {
    text_clear(&line->text);
    text_add(&line->text, text);
    line->cursor = line->text.length;
}

/* A combining accent shares its letter's cell, so the cursor never stops between them. */
static bool is_inside_cell(const Line *line, size_t at) {
    if (at == 0 || at == line->text.length) {
        return false;
    }
    const char *cursor = line->text.bytes + at;
    return utf8_continues(*cursor) ||
           char_width(utf8_next(&cursor, line->text.bytes + line->text.length)) == 0;
}

static size_t character_before(const Line *line) {
    size_t at = line->cursor;
    while (at > 0 && is_inside_cell(line, --at)) {
    }
    return at;
}

static size_t character_after(const Line *line) {
    size_t at = line->cursor;
    while (at < line->text.length && is_inside_cell(line, ++at)) {
    }
    return at;
}

void line_go_to_column(Line *line, size_t column) {
    const char *start = text_string(&line->text);
    const char *cursor = start;
    for (; column > 1 && *cursor; column--) {
        utf8_next(&cursor, start + line->text.length);
    }
    line->cursor = (size_t)(cursor - start);
}

static size_t word_before(const Line *line) {
    size_t at = line->cursor;
    while (at > 0 && line->text.bytes[at - 1] == ' ') {
        at--;
    }
    while (at > 0 && line->text.bytes[at - 1] != ' ') {
        at--;
    }
    return at;
}

/* Replaces some bytes by a character, or by nothing for NO_KEY. */
static void replace(Line *line, size_t from, size_t to, Key character) {
    Text edited = {0};
    text_add_bytes(&edited, text_string(&line->text), from);
    if (character != NO_KEY) {
        text_add_char(&edited, character);
    }
    line->cursor = edited.length;
    text_add(&edited, text_string(&line->text) + to);
    text_free(&line->text);
    line->text = edited;
}

static void recall(Line *line, size_t back) {
    if (!line->recall || back > line->recall->count) {
        return;
    }
    if (line->back == 0) {
        text_clear(&line->draft);
        text_add(&line->draft, text_string(&line->text));
    }
    line->back = back;
    line_set(line,
             back ? line->recall->items[line->recall->count - back] : text_string(&line->draft));
}

static bool move(Line *line, Key key) {
    if (key == LEFT || key == CONTROL('B')) {
        line->cursor = character_before(line);
    } else if (key == RIGHT || key == CONTROL('F')) {
        line->cursor = character_after(line);
    } else if (key == HOME || key == CONTROL('A')) {
        line->cursor = 0;
    } else if (key == END || key == CONTROL('E')) {
        line->cursor = line->text.length;
    } else if (key == UP || key == CONTROL('P')) {
        recall(line, line->back + 1);
    } else if (key == DOWN || key == CONTROL('N')) {
        recall(line, line->back - 1);
    } else {
        return false;
    }
    return true;
}

bool line_edit(Line *line, Key key) {
    key = key == TAB ? ' ' : key;
    if (key == BACKSPACE) {
        replace(line, character_before(line), line->cursor, NO_KEY);
    } else if (key == DELETE || key == CONTROL('D')) {
        replace(line, line->cursor, character_after(line), NO_KEY);
    } else if (key == CONTROL('W')) {
        replace(line, word_before(line), line->cursor, NO_KEY);
    } else if (key == CONTROL('U')) {
        replace(line, 0, line->cursor, NO_KEY);
    } else if (key == CONTROL('K')) {
        replace(line, line->cursor, line->text.length, NO_KEY);
    } else if (key < UTF8_BROKEN && !is_control(key)) {
        replace(line, line->cursor, line->cursor, key);
    } else {
        return move(line, key);
    }
    return true;
}

void line_remember(Line *line) {
    Recall *lines = line->recall;
    const char *text = text_string(&line->text);
    line->back = 0;
    if (lines && *text && (!lines->count || strcmp(lines->items[lines->count - 1], text) != 0)) {
        LIST_PUSH(*lines, must_copy(text, line->text.length));
    }
}

void line_free(Line *line) {
    text_free(&line->text);
    text_free(&line->draft);
    *line = (Line){0};
}

void recall_free(Recall *recall) {
    for (size_t i = 0; i < recall->count; i++) {
        free(recall->items[i]);
    }
    free(recall->items);
    *recall = (Recall){0};
}
