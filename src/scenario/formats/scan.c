#include "scenario/formats/scan.h"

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

Slice take_line(const char **next) {
    Slice line = {*next, *next + strcspn(*next, "#\n")};
    *next = end_of_line(line.end) + 1;
    return slice_trimmed(line);
}

Slice take_word(Slice *line) {
    Slice word = {line->start, line->start};
    while (word.end < line->end && !is_blank(*word.end)) {
        word.end++;
    }
    *line = slice_trimmed((Slice){word.end, line->end});
    return word;
}
