/* A stretch of the text being read, and the ASCII tests on it, which ignore the locale. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef struct {
    const char *start, *end;
} Slice;

/* The arguments for "%.*s", cut short so that a message stays readable. */
#define SLICE_SHOWN(slice) slice_shown_length(slice), (slice).start

static inline bool is_blank(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\f' || letter == '\v';
}

static inline bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

static inline int lower_case(int letter) {
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

static inline bool is_letter(char letter) {
    return lower_case(letter) >= 'a' && lower_case(letter) <= 'z';
}

/* 16 for a letter that is no digit, even in hex. */
static inline unsigned digit_value(char letter) {
    if (is_digit(letter)) {
        return (unsigned)(letter - '0');
    }
    int lower = lower_case(letter);
    return lower >= 'a' && lower <= 'f' ? (unsigned)(lower - 'a' + 10) : 16;
}

static inline const char *skip_blanks(const char *cursor) {
    while (is_blank(*cursor)) {
        cursor++;
    }
    return cursor;
}

static inline const char *skip_digits(const char *cursor) {
    while (is_digit(*cursor)) {
        cursor++;
    }
    return cursor;
}

static inline const char *end_of_line(const char *cursor) {
    return cursor + strcspn(cursor, "\n");
}

static inline Slice slice_of(const char *string) {
    return (Slice){string, string + strlen(string)};
}

static inline size_t slice_length(Slice slice) {
    return (size_t)(slice.end - slice.start);
}

/* Whether it is this word, in any case. */
static inline bool slice_is(Slice slice, const char *word) {
    for (; slice.start < slice.end; slice.start++, word++) {
        if (lower_case(*slice.start) != lower_case(*word)) {
            return false;
        }
    }
    return *word == '\0';
}

/* As a string, which the caller frees. */
char *slice_copy(Slice slice);
Slice slice_trimmed(Slice slice);
/* Cuts what precedes the first `separator` off `rest`, and returns it trimmed. When there is no
 * separator it takes everything, and `rest->start` becomes NULL. */
Slice slice_cut(Slice *rest, char separator);
/* Whether it is one of these space-separated words, in any case. */
bool slice_is_among(Slice slice, const char *words);
int slice_shown_length(Slice slice);
