#include "scenario/formats/logs/scan.h"

/* 16 for a letter that is no digit. */
static unsigned digit_value(char letter) {
    if (is_digit(letter)) {
        return (unsigned)(letter - '0');
    }
    int lower = lower_case(letter);
    return lower >= 'a' && lower <= 'f' ? (unsigned)(lower - 'a' + 10) : 16;
}

static bool scan_digits(const char **cursor, unsigned base, uint64_t *number) {
    const char *start = *cursor;
    uint64_t value = 0;
    for (unsigned digit; (digit = digit_value(**cursor)) < base; ++*cursor) {
        if (value >> 60 && value > (UINT64_MAX - digit) / base) {
            return false;
        }
        value = value * base + digit;
    }
    *number = value;
    return *cursor > start;
}

bool scan_number(const char **cursor, uint64_t *number) {
    const char *next = *cursor;
    if (scan_word(&next, "(nil)") || scan_word(&next, "nil") || scan_word(&next, "NULL")) {
        *number = 0;
    } else {
        bool is_negative = scan_word(&next, "-");
        if (!scan_digits(&next, scan_word(&next, "0x") ? 16 : 10, number)) {
            return false;
        }
        *number = is_negative ? 0 - *number : *number;
    }
    *cursor = next;
    return true;
}

Slice line_from(const char *start) {
    Slice line = {start, strchr(start, '\n')};
    while (line.end > start && is_blank(line.end[-1])) {
        line.end--;
    }
    return line;
}

const char *line_after(Slice line) {
    return skip_blanks(line.end) + 1;
}

const char *find_word(Slice slice, const char *word) {
    for (const char *at; (at = memchr(slice.start, *word, slice_length(slice)));) {
        if (at + strlen(word) <= slice.end && starts_with_word(at, word)) {
            return at;
        }
        slice.start = at + 1;
    }
    return NULL;
}

static bool is_caption(const char *statement) {
    statement = skip_blanks(statement);
    return slice_is_among((Slice){statement, skip_name(statement)}, "say title");
}

/* Whether a scenario would have a comment or a caption on this line. */
static bool has_prose(Slice line) {
    for (const char *at = line.start; at < line.end; at++) {
        bool starts_statement = at == line.start || at[-1] == ';';
        if (*at == '#' || starts_with_word(at, "//") || (starts_statement && is_caption(at))) {
            return true;
        }
    }
    return false;
}

/* Follows the C comments of a text, from its start onwards. */
typedef struct {
    Slice rest;
    const char *last_end; /* of the last comment found */
} Comments;

/* Whether a comment reaches into this line. One that is never closed is a program's output. */
static bool is_in_comment(Comments *comments, Slice line) {
    while (comments->rest.start < line.end) {
        const char *open = find_word((Slice){comments->rest.start, line.end}, "/*");
        const char *close = open ? find_word((Slice){open + 2, comments->rest.end}, "*/") : NULL;
        if (close) {
            comments->rest.start = comments->last_end = close + 2;
        } else {
            comments->rest.start = open ? comments->rest.end : line.end;
        }
    }
    return comments->last_end > line.start;
}

bool has_telltale_line(const char *text, char key, bool (*is_telltale)(Slice line)) {
    Comments comments = {.last_end = text};
    for (const char *at = strchr(text, key); at; at = strchr(at, key)) {
        while (at > text && at[-1] != '\n') {
            at--;
        }
        Slice line = line_from(at);
        if (is_telltale(line) && !has_prose(line)) {
            comments.rest = comments.rest.start ? comments.rest : slice_of(text);
            if (!is_in_comment(&comments, line)) {
                return true;
            }
        }
        at = line.end;
    }
    return false;
}
