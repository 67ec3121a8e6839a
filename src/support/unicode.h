/* UTF-8, and how many terminal cells text takes. Text is UTF-8 throughout, whatever the locale. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_LONGEST = 4, UTF8_BROKEN = 0x110000 };

/* Decodes the character at *cursor, which must be before `end`, and moves past it. A byte that
 * starts no valid sequence is consumed alone and gives UTF8_BROKEN. */
uint32_t utf8_next(const char **cursor, const char *end);
/* The same in text that ends in NUL. */
uint32_t utf8_next_in_string(const char **cursor);
size_t utf8_encode(uint32_t character, char bytes[UTF8_LONGEST]);
/* That many characters on, or `end` if there are fewer. */
const char *skip_characters(const char *cursor, const char *end, size_t count);

static inline bool is_ascii(char byte) {
    return (unsigned char)byte < 0x80;
}

/* Whether the byte is inside a character, after its first. */
static inline bool utf8_continues(char byte) {
    return ((unsigned char)byte & 0xc0) == 0x80;
}

/* The first byte that is not ASCII, or not valid UTF-8; `end` if there is none. Both pass over
 * ASCII a word at a time. */
const char *skip_ascii(const char *cursor, const char *end);
const char *skip_utf8(const char *cursor, const char *end);

/* True for characters that steer a terminal instead of showing on it. */
bool is_control(uint32_t character);

/* 0, 1 or 2. A character that the locale cannot show counts as 1, the width of its stand-in. */
int char_width(uint32_t character);
int text_width(const char *bytes, size_t length);
int string_width(const char *string);
