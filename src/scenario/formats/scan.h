/* Picking lines, words and numbers out of a text in which anything else may stand too. */
#pragma once

#include "support/slice.h"

#include <stdint.h>

/* Moves the cursor past `word`, if that is what comes next. */
static inline bool scan_word(const char **cursor, const char *word) {
    const char *next = *cursor;
    for (; *word; word++, next++) {
        if (*next != *word) {
            return false;
        }
    }
    *cursor = next;
    return true;
}

static inline bool starts_with_word(const char *cursor, const char *word) {
    return scan_word(&cursor, word);
}

static inline bool ends_with_word(Slice slice, const char *word) {
    return slice_length(slice) >= strlen(word) && starts_with_word(slice.end - strlen(word), word);
}

static inline bool is_name_letter(char letter) {
    return is_letter(letter) || is_digit(letter) || letter == '_';
}

static inline const char *skip_name(const char *cursor) {
    while (is_name_letter(*cursor)) {
        cursor++;
    }
    return cursor;
}

/* Decimal, hex after 0x, or a spelling of NULL. A negative number wraps, as size_t would have it.
 * Fails, and leaves the cursor, when there is none or it does not fit in 64 bits. */
bool scan_number(const char **cursor, uint64_t *number);

/* The line that starts here, without its newline or the blanks before that. */
Slice line_from(const char *start);
/* Where the line after it starts. */
const char *line_after(Slice line);
/* Where `word` first stands in the slice, or NULL. */
const char *find_word(Slice slice, const char *word);

/* These two are for the formats that people type or paste, in which # starts a remark. */

/* The line at `*next`, trimmed and without its remark. Moves `*next` to the line after it. */
Slice take_line(const char **next);
/* Cuts the first word off a trimmed line, which stays trimmed. Empty when none is left. */
Slice take_word(Slice *line);
